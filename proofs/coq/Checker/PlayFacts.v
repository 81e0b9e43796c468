(** What is true of every run. *)
From Semionline Require Export Checker.Play.

Lemma firstn_next {X} (l : list X) d : forall i, (i < length l)%nat -> firstn (S i) l = firstn i l ++ [nth i l d].
Proof. induction l as [|x l IH]; intros [|i] L; try easy. simpl in L. cbn [firstn nth app]. now rewrite <- IH by lia. Qed.

Lemma Forall_firstn {X} (P : X -> Prop) l i : Forall P l -> Forall P (firstn i l).
Proof. rewrite <- (firstn_skipn i l) at 1. now intros []%Forall_app. Qed.

Lemma nth_error_firstn {X} (l : list X) : forall n i, nth_error (firstn n l) i = if (i <? n)%nat then nth_error l i else None.
Proof. induction l; intros [|n] [|i]; try easy; [now destruct (_ <? _)%nat | exact (IHl n i)]. Qed.

Lemma stepwise_nth (R : Q -> Q -> Prop) l : (forall a b c, R a b -> R b c -> R a c) -> stepwise R l ->
  forall i k, (i < k < length l)%nat -> R (nth i l 0) (nth k l 0).
Proof.
  intros T. induction l as [|x l IH]; intros H i [|k] L; simpl in L; try lia.
  destruct i; [|apply IH; [eapply stepwise_tail, H | lia]].
  apply (stepwise_head R T) in H. rewrite Forall_forall in H. simpl. apply H, nth_In. lia.
Qed.

Lemma first_of_in {X} (f : promise -> option X) l x : first_of f l = Some x -> exists p, In p l /\ f p = Some x.
Proof. induction l as [|p l IH]; simpl; [easy|]. destruct (f p) eqn:?; [intros [= <-] | intros (? & ? & ?)%IH]; eauto. Qed.

Section Facts.
  Context {q : question} {p : play} {r : real}.

  Lemma sizes_nonneg : sizes_at_least 0 jobs.
  Proof. apply promises_kept. Qed.

  Lemma final_assigns : assigns m jobs final.
  Proof. apply run_assigns, follow_works, targets. Qed.

  Lemma some_machine : (1 <= m)%nat.
  Proof. eapply works_on_positive, follow_works, targets. Qed.

  Lemma final_length : length final = length jobs.
  Proof. now rewrite <- (proj1 final_assigns), map_length. Qed.

  Lemma first_sizes i : map fst (firstn i final) = firstn i jobs.
  Proof. now rewrite <- firstn_map, (proj1 final_assigns). Qed.

  Lemma size_nonneg i : 0 <= size_at i.
  Proof. apply nth_nonneg, sizes_nonneg. Qed.

  Lemma size_is_job i : (i < length jobs)%nat -> In (size_at i) jobs.
  Proof. apply nth_In. Qed.

  Lemma machine_exists i : (i < length jobs)%nat -> In (machine_at i) (machines m).
  Proof. rewrite <- final_length. intros. now apply Forall_nth with (P := fun job => In (snd job) _); [apply final_assigns|]. Qed.

  Lemma load_step i j : (i < length jobs)%nat ->
    load_at (S i) j == if (machine_at i =? j)%nat then load_at i j + size_at i else load_at i j.
  Proof.
    intros. unfold load_at, machine_at, size_at. rewrite (firstn_next _ (0, 0%nat)) by now rewrite final_length.
    rewrite <- (proj1 final_assigns), (map_nth fst final (0, 0%nat)). destruct (nth i final _). apply load_place.
  Qed.

  Lemma rank_step i k : (i < length jobs)%nat -> middle (rank_at i) (rank_at (S i)) (size_at i) k.
  Proof.
    intros. unfold rank_at. rewrite (firstn_next _ 0) by easy.
    apply rank_middle; [apply Forall_firstn, sizes_nonneg | apply size_nonneg].
  Qed.

  Lemma state_grows i k : (i <= k)%nat -> forall j, load_at i j <= load_at k j /\ rank_at i j <= rank_at k j.
  Proof.
    induction 1 as [|k _ IH]; intros j; [lra|]. specialize (IH j). destruct (le_lt_dec (length jobs) k) as [L|L].
    - unfold load_at, rank_at in *. now rewrite !(firstn_all2 (n := k)), !(firstn_all2 (n := S k)) in * by (rewrite ?final_length; lia).
    - rewrite load_step by easy. pose proof (size_nonneg k). destruct (rank_step k j L) as [? _]. destruct (_ =? _)%nat; lra.
  Qed.

  Lemma loads_total i : total (map (load_at i) (machines m)) == total (firstn i jobs).
  Proof. rewrite <- first_sizes. apply loads_add_up, Forall_firstn, final_assigns. Qed.

  Lemma first_total i : total (firstn i jobs) <= total jobs.
  Proof.
    pose proof sizes_nonneg as N. rewrite <- (firstn_skipn i jobs) in N. apply Forall_app in N as [_ ?%total_nonneg].
    rewrite <- (firstn_skipn i jobs) at 2. rewrite total_app. lra.
  Qed.

  Lemma total_step i : (i < length jobs)%nat -> total (firstn (S i) jobs) == total (firstn i jobs) + size_at i.
  Proof. intros. rewrite (firstn_next _ 0), total_app by easy. unfold size_at. simpl. lra. Qed.

  (** ** The promises *)

  Lemma promised_by {X} (f : promise -> option X) x :
    first_of f given = Some x -> exists promised, f promised = Some x /\ kept m told jobs promised.
  Proof. intros (promised & ? & ?)%first_of_in. eauto using keeps_each, promises_kept. Qed.

  Lemma known_amount a : knows given a = true ->
    match a with Sum => told Sum == total jobs | Max => told Max == largest jobs | _ => True end.
  Proof. intros (promised & K%(keeps_each _ _ _ _ _ promises_kept) & ?)%existsb_exists. now destruct a, promised. Qed.

  Lemma in_order i k : (i < k < length jobs)%nat ->
    match pattern given with
    | Some Decreasing => size_at k < size_at i
    | Some Equal => size_at k == size_at i
    | Some _ => size_at k <= size_at i
    | None => True
    end.
  Proof.
    intros L. destruct (pattern given) eqn:E; [|easy]. apply promised_by in E as ([] & [= <-] & K);
      apply (fun T => stepwise_nth _ _ T K _ _ L); intros; lra.
  Qed.

  Lemma sizes_fall : sorted = true -> falling size_at.
  Proof.
    intros Sorted i. destruct (le_lt_dec (length jobs) (S i)); [unfold size_at at 1; rewrite nth_overflow; auto using size_nonneg|].
    pose proof (in_order i (S i) ltac:(lia)). unfold sorted in Sorted. destruct (pattern given) as [[]|]; easy || lra.
  Qed.

  (** ** The valuations *)

  Lemma values_grounded start culprit later : (start <= culprit)%nat -> grounded (values start culprit later).
  Proof.
    intros L. split; try easy. pose proof size_nonneg. pose proof bound_nonneg.
    assert (forall i j, 0 <= load_at i j) by (intros i j; apply (state_grows 0 i (Nat.le_0_l i) j)).
    assert (forall i k, 0 <= rank_at i k) by (intros; apply rank_nonneg, Forall_firstn, sizes_nonneg).
    intros []; unfold values; try destruct (nth_error _ _); auto using total_nonneg, sizes_nonneg; try easy; [apply promises_kept|].
    destruct (state_grows _ _ L j). lra.
  Qed.

  Lemma values_cut start culprit later n : cut_at n (values start culprit later) (values start culprit (firstn n later)).
  Proof.
    intros x. unfold values. change (culprit :: firstn n later) with (firstn (S n) (culprit :: later)).
    destruct x as [| | | | | | | |x|x|x|x]; try easy; rewrite nth_error_firstn; cbn [level_of];
      change (x <? S n)%nat with (x <=? n)%nat; now destruct (x <=? n)%nat.
  Qed.

  Lemma job_after v a i : is_job v a i -> is_state v (after a (machine_at i)) (S i).
  Proof.
    intros [L Size [Loads _] Ranks _]. split; [|exact Ranks]. intros j. rewrite load_step by easy. simpl.
    destruct (_ =? _)%nat; simpl; now rewrite Loads, ?Size.
  Qed.

  (** Whatever the rule does with a job, the formula of some path to that machine holds. *)
  Lemma some_way a i : exists f, forall v, grounded v -> is_job v a i -> In (machine_at i, f) (ways a) /\ holds v f.
  Proof.
    set (now := {| told_amounts := told; load_before := load_at i; earlier := map fst (firstn i final); present := nth i jobs 0 |}).
    destruct (some_path_taken (amount_form given) (knows given Max && is_ratio aim) a now m lines targets []) as [f F].
    exists f. intros v G [L Size [Loads Before] Ranks Index]. rewrite ways_are. unfold machine_at, final.
    rewrite run_chooses by easy. apply F; [|constructor]. clear F. subst now. rewrite first_sizes.
    split; cbn [present load_before earlier told_amounts]; rewrite <- ?firstn_next, ?firstn_length_le by lia; auto.
    - intros []; simpl; try now rewrite (v_told _ G). destruct (knows given Sum) eqn:K; simpl; [|now rewrite (v_told _ G)].
      now rewrite (v_total _ G), (known_amount _ K).
    - intros k K. rewrite (v_job _ G). unfold size_at. rewrite <- (firstn_skipn (S i) jobs) at 1.
      rewrite app_nth1; [easy|]. rewrite firstn_length_le; destruct (or_later a); lia.
    - intros [K%known_amount (Above & _)%bound_holds]%andb_true_iff. rewrite K, Before. repeat split.
      + pose proof (total_at_most id (largest jobs) jobs (largest_ge jobs)) as Most. rewrite map_id in Most.
        pose proof (rational_nonneg (length jobs)). nra.
      + apply first_rank, Forall_firstn, sizes_nonneg.
      + apply largest_le; [apply largest_nonneg|]. apply Forall_forall, Forall_firstn, Forall_forall, largest_ge.
  Qed.
End Facts.
