(** The checker of Game.v is sound. The small jobs have size 1/m, which divides every gap in a packing. *)
From Semionline Require Export Game Lemmas.Runs Lemmas.Multiples.

Lemma non_increasing_snoc l p : non_increasing l -> sizes_at_least p l -> 0 <= p -> non_increasing (l ++ [p]).
Proof.
  intros [N Steps] Least P. split; [apply Forall_app; auto|]. clear N.
  induction Least as [|a [|b l] ? _ IH]; simpl in *; tauto.
Qed.

Lemma makespan_continue m A Sum s rest :
  sizes_at_least 0 rest -> makespan m s <= makespan m (continue A Sum s rest).
Proof.
  destruct (continue_extends A Sum rest s) as (t & -> & <-). intros N.
  apply makespan_le; [apply makespan_nonneg|]. intros j J%(makespan_ge m (s ++ t)).
  rewrite load_app in J. apply (load_nonneg _ j) in N. lra.
Qed.

Lemma packing_assigns m packing : forall jobs,
  length packing = length jobs -> (forall j, In j packing -> In j (machines m)) ->
  assigns m jobs (combine jobs packing).
Proof.
  induction packing as [|j packing IH]; intros [|p jobs] [=] Among; [repeat constructor|].
  destruct (IH jobs) as [E V]; auto using in_cons.
  split; simpl; [now rewrite E | constructor; auto using in_eq].
Qed.

Lemma whole_at_least_one n : 1 <= whole n.
Proof. unfold whole, Qle. simpl. lia. Qed.

Section Soundness.
  Variables (m : nat) (Sum : positive) (r : Q).

  Lemma wins_induction (P : schedule -> Prop) :
    (forall s other, assigns m (map fst s) other -> r * levelled m Sum other <= makespan m s -> P s) ->
    (forall s job, sizes_at_least (whole job) (map fst s) -> total (map fst s) + whole job <= whole Sum ->
       (forall j, In j (machines m) -> P (s ++ [(whole job, j)])) -> P s) ->
    forall t s, wins m Sum r t s = true -> P s.
  Proof.
    intros Stopped Sent. fix IH 1. intros [job replies|packing] s; cbn [wins];
      rewrite !andb_true_iff, !forallb_forall, Qle_bool_iff.
    - intros [[Smaller Room] Answers]. apply (Sent s job); auto.
      + apply Forall_forall. now intros q ?%Smaller%Qle_bool_iff.
      + intros j J%Answers. clear Answers. induction replies as [|[on next] replies Later]; [discriminate J|].
        apply orb_true_iff in J as [J|J]; [|exact (Later J)].
        destruct (Qeq_bool _ _); [exact (IH next _ J) | discriminate J].
    - clear IH. intros [[?%Nat.eqb_eq Among] Won]. eapply Stopped, Won. apply packing_assigns; auto.
      intros j [?%Nat.leb_le ?%Nat.leb_le]%Among%andb_true_iff. now apply in_machines.
  Qed.

  Hypothesis some_machine : (1 <= m)%nat.

  Let small := 1 / rational m.

  Lemma small_size : 0 < small <= 1 /\ rational m * small == 1.
  Proof.
    pose proof (rational_positive m some_machine).
    assert (rational m * small == 1) by (apply Qmult_div_r; lra). nra.
  Qed.

  Lemma share_multiple n : multiple small (whole n / rational m).
  Proof.
    exists (Pos.to_nat n). unfold rational at 2. rewrite positive_nat_Z. unfold small, Qdiv, whole. lra.
  Qed.

  Lemma whole_multiple n : multiple small (whole n).
  Proof.
    exists (Pos.to_nat n * m)%nat. unfold rational. rewrite Nat2Z.inj_mul, inject_Z_mult, positive_nat_Z.
    fold (rational m) (whole n). rewrite <- Qmult_assoc, (proj2 small_size). lra.
  Qed.

  (** What the adversary may have sent so far. *)
  Definition legal jobs :=
    non_increasing jobs /\ sizes_at_least small jobs /\ Forall (multiple small) jobs /\ total jobs <= whole Sum.

  Lemma legal_snoc jobs p :
    legal jobs -> sizes_at_least p jobs -> small <= p -> multiple small p -> total jobs + p <= whole Sum ->
    legal (jobs ++ [p]).
  Proof.
    intros (? & ? & ? & _) ? ? ? ?. pose proof small_size.
    split; [apply non_increasing_snoc; auto; lra|]. unfold sizes_at_least.
    rewrite !Forall_app, total_app. simpl. repeat split; auto. lra.
  Qed.

  (** The instance can be completed so that [other] becomes an assignment within [B]. *)
  Definition completed jobs rest other B :=
    legal (jobs ++ rest) /\ total (jobs ++ rest) == whole Sum /\
    assigns m (jobs ++ rest) other /\ makespan m other <= B.

  Lemma fill_up B n : multiple small B -> whole Sum <= rational m * B ->
    forall s, valid m s -> legal (map fst s) -> makespan m s <= B ->
    whole Sum - total (map fst s) == rational n * small ->
    exists rest other, completed (map fst s) rest other B.
  Proof.
    intros Multiple Room. pose proof small_size. induction n as [|n IH]; intros s V L Within Left.
    - exists [], s. unfold completed. rewrite app_nil_r. change (rational 0) with 0 in Left.
      split; [exact L|]. repeat split; auto. lra.
    - rewrite rational_succ in Left. pose proof (rational_nonneg n). pose proof (rational_nonneg m).
      destruct (lightest_greedy m some_machine) as [Among Least].
      specialize (Among 0 s 0). pose proof (loads_at_least m s _ V (Least 0 s 0)).
      cbv beta in *. set (j := lightest s (machines m)) in *.
      assert (load s j + small <= B) by (apply next_multiple; [lra | apply load_multiple, L | easy | nra]).
      destruct (IH (s ++ [(small, j)])) as (rest & other & Done); rewrite ?map_app in *.
      + now apply valid_place.
      + apply legal_snoc; simpl; [easy | apply L | lra | now apply multiple_self | nra].
      + apply makespan_le; [pose proof (makespan_nonneg m s); lra|]. intros k K%(makespan_ge m s).
        rewrite load_place. destruct (Nat.eqb_spec j k) as [<-|]; lra.
      + rewrite total_app. simpl. lra.
      + exists (small :: rest), other. unfold completed in *. now rewrite <- app_assoc in Done.
  Qed.

  Lemma adversary_wins A t : works_on m A -> forall s, wins m Sum r t s = true -> legal (map fst s) ->
    exists rest other B,
      completed (map fst s) rest other B /\ r * B <= makespan m (continue A (Qred (whole Sum)) s rest).
  Proof.
    intros W s Wins. pattern s. revert t s Wins. pose proof small_size. apply wins_induction.
    - intros s packed [E V] Won L. rewrite <- E in *. pose proof (rational_positive m some_machine).
      destruct (multiple_minus small (total (map fst packed)) (whole Sum)) as [n Left];
        [lra | apply total_multiple, L | apply whole_multiple | apply L |].
      destruct (fill_up (levelled m Sum packed) n) with (s := packed) as (rest & other & Done); auto.
      + apply multiple_max; [apply makespan_multiple, L | apply share_multiple].
      + rewrite <- (Qmult_div_r (whole Sum) (rational m)) at 1 by lra.
        apply Qmult_le_l; [lra | apply Q.le_max_r].
      + apply Q.le_max_l.
      + exists rest, other, (levelled m Sum packed). split; auto.
        eapply Qle_trans; [exact Won | apply makespan_continue].
        now destruct Done as [[[[_ ?]%Forall_app _] _] _].
    - intros s job Smaller Room Next L. pose proof (whole_at_least_one job).
      destruct (Next _ (W (Qred (whole Sum)) s (whole job))) as (rest & other & B & Done & Won);
        rewrite map_app in *; [apply legal_snoc; simpl; auto using whole_multiple; lra|].
      exists (whole job :: rest), other, B. unfold completed in *. now rewrite <- app_assoc in Done.
  Qed.
End Soundness.

Lemma accepted_forces m Sum r t : accepts m Sum r t = true -> forces m (whole Sum) r.
Proof.
  intros [?%Qle_bool_iff Wins]%andb_true_iff A W. pose proof (works_on_positive _ _ W) as Positive.
  pose proof (whole_at_least_one Sum). pose proof (small_size m Positive). pose proof (rational_nonneg m).
  destruct (adversary_wins m Sum r Positive A t W [] Wins)
    as (jobs & other & B & ((N & Least & _) & Total & O & ?) & ?); [repeat split; try constructor; simpl; lra|].
  cbn [map app] in *. exists jobs, other. pose proof (makespan_total _ _ _ O).
  unfold run. rewrite (Qred_complete _ _ Total). repeat (split; [assumption|] || split); try nra.
  revert Least. apply Forall_impl. intros. lra.
Qed.
