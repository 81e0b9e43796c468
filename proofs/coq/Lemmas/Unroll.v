(** Upper bounds for a given rule. Run it on symbolic sizes, and close a branch once no later job,
    on any loads that are at least the present ones, can end past the bound. *)
From Semionline Require Export Lemmas.Runs Generated.Rules.

Section Unroll.
  Variables (m : nat) (A : algorithm) (jobs : list Q) (Sum bound : Q).

  Fixpoint stays (s : schedule) (rest : list Q) : Prop :=
    match rest with
    | [] => True
    | p :: later => load s (A Sum s p) + p <= bound /\ stays (s ++ [(p, A Sum s p)]) later
    end.

  Lemma stays_load j rest :
    forall s, stays s rest -> load s j <= bound -> load (continue A Sum s rest) j <= bound.
  Proof.
    induction rest as [|p rest IH]; simpl; auto. intros s [? ?] ?. apply IH; auto.
    rewrite load_place. destruct (Nat.eqb_spec (A Sum s p) j) as [<-|]; auto.
  Qed.

  (** After [s], every job ends within the bound, if none is larger than [last]. *)
  Definition safe (s : schedule) (last : Q) :=
    forall rest, jobs = map fst s ++ rest -> Forall (fun p => p <= last) rest -> stays s rest.

  (** [known] is what else the denominator tells of the first jobs. *)
  Record setting (known : list Q -> Prop) : Prop := {
    working : works_on m A;
    ordered : non_increasing jobs;
    summed : Sum == total jobs;
    prefixes : forall first rest, jobs = first ++ rest -> known first
  }.

  Lemma safe_step known s last :
    setting known ->
    (forall p j, 0 <= p <= last -> total (map fst s) + p <= Sum -> A Sum s p = j ->
       (known (map fst s ++ [p]) -> load s j + p <= bound) /\ safe (s ++ [(p, j)]) p) ->
    safe s last.
  Proof.
    intros [_ N Total Known] Step [|p rest] E Small; [exact I|]. rewrite E in N, Total.
    destruct (sizes_split _ _ _ _ (proj1 N)) as (_ & P & _). apply Forall_inv in Small.
    destruct (Step p (A Sum s p)) as [Now Later]; auto; [rewrite Total; apply room_for_job, N|]. split.
    - apply Now, (Known _ rest). now rewrite <- app_assoc.
    - apply Later; [now rewrite map_app, <- app_assoc|]. apply later_are_smaller. clear - N.
      induction (map fst s); eauto using non_increasing_tail.
  Qed.

  Lemma safe_for_good known s last :
    setting known ->
    (forall t p j, Forall (fun k => 0 <= load t k) (machines m) -> 0 <= p <= last ->
       total (map fst s) + total (map (load t) (machines m)) + p <= Sum ->
       A Sum (s ++ t) p = j -> load (s ++ t) j + p <= bound) ->
    safe s last.
  Proof.
    intros [W [N _] Total _] Step.
    enough (G : forall rest t, valid m t -> jobs = map fst (s ++ t) ++ rest ->
                Forall (fun p => p <= last) rest -> stays (s ++ t) rest).
    { intros rest. specialize (G rest [] (Forall_nil _)). now rewrite app_nil_r in G. }
    induction rest as [|p rest IH]; intros t V E Small; [exact I|].
    apply Forall_cons_iff in Small as [? Small]. split.
    - rewrite E in N, Total. pose proof (room_for_job _ _ _ N) as Room.
      apply sizes_split in N as (N & ? & _). rewrite map_app in N. apply Forall_app in N as [_ N].
      apply Step; auto; [apply Forall_forall; auto using load_nonneg|].
      now rewrite loads_add_up, Total, <- total_app, <- map_app.
    - rewrite <- app_assoc. apply IH; auto using valid_place.
      rewrite app_assoc, (map_app _ (s ++ t)), <- app_assoc. exact E.
  Qed.
End Unroll.

Lemma safe_makespan m A jobs bound last :
  0 <= bound -> (forall p, In p jobs -> p <= last) ->
  (forall Sum, Sum == total jobs -> safe A jobs Sum bound [] last) -> makespan m (run A jobs) <= bound.
Proof.
  intros ? ? Safe. apply makespan_le; auto. intros j _. apply stays_load; auto.
  apply Safe; auto using Qred_correct. now apply Forall_forall.
Qed.

Lemma unroll_paper m A r :
  works_on m A -> 0 <= r ->
  (forall jobs Sum B, setting m A jobs Sum (fun _ => True) -> Sum <= rational m * B ->
     safe A jobs Sum (r * B) [] B) ->
  competitive Paper m A non_increasing r.
Proof.
  intros W ? Safe jobs N. pose proof (paper_bound_nonneg m jobs).
  apply (safe_makespan _ _ _ _ (paper_bound m jobs)); [nra | apply paper_bound_job |].
  intros Sum Total. apply Safe; [now split|]. rewrite Total. eapply paper_bound_total, works_on_positive, W.
Qed.

(** The jobs can be added to two loads [a] and [b] within [B]. *)
Fixpoint splits (B a b : Q) (jobs : list Q) : Prop :=
  match jobs with
  | [] => True
  | p :: rest => (a + p <= B /\ splits B (a + p) b rest) \/ (b + p <= B /\ splits B a (b + p) rest)
  end.

Lemma schedule_splits B rest first : forall s a b,
  sizes_at_least 0 (map fst s) -> valid 2 s -> map fst s = first ++ rest ->
  a + load s 1 <= B -> b + load s 2 <= B -> splits B a b first.
Proof.
  induction first as [|p first IH]; [easy|]. intros [|[q j] s] a b N V [= -> E].
  apply Forall_inv_tail in N. apply Forall_cons_iff in V as [J V].
  pose proof (load_nonneg s 1 N). pose proof (load_nonneg s 2 N).
  destruct J as [J|[J|[]]]; simpl in J; subst j; simpl; intros; [left | right];
    (split; [|apply (IH s); auto]; lra).
Qed.

Lemma unroll_optimum A r :
  works_on 2 A -> 0 <= r ->
  (forall jobs Sum B, setting 2 A jobs Sum (splits B 0 0) -> Sum <= 2 * B -> safe A jobs Sum (r * B) [] B) ->
  competitive Optimum 2 A non_increasing r.
Proof.
  intros W ? Safe jobs N other O. pose proof (makespan_nonneg 2 other).
  apply (safe_makespan _ _ _ _ (makespan 2 other)); [nra | intros p; now apply makespan_job, O; apply N |].
  intros Sum Total. apply Safe; [split; auto | rewrite Total; apply (makespan_total 2), O].
  destruct O as [<- V]. intros first rest E.
  apply (schedule_splits _ rest _ other); auto; [apply N | ..];
    rewrite Qplus_0_l; apply makespan_ge; simpl; auto.
Qed.

(** * Tactics *)

Ltac evaluate :=
  cbn [load lightest M index job machines seq total largest fold_right map fst snd app length nth pred
       Nat.eqb andb orb negb splits] in *;
  change (rational 2) with 2 in *; change (rational 3) with 3 in *.

Ltac unfold_rule H :=
  lazymatch type of H with ?A _ _ _ = _ => unfold A, index, job in H end.

(** From [H : A Sum past p = j], one goal for each way through the rule that the context allows. *)
Ltac follow_rule H :=
  unfold_rule H; evaluate;
  repeat (match type of H with
          | context [if ?test then _ else _] =>
              match test with context [?x <=? ?y] => destruct (le_cases x y) end
          end; try (exfalso; lra); evaluate);
  unfold M in H; subst; evaluate.

Ltac works :=
  intros Sum past p;
  lazymatch goal with |- In (?A _ _ _) _ => unfold A end; cbn [lightest];
  repeat match goal with |- context [if ?test then _ else _] => destruct test end; simpl; auto.

Ltac each_machine H := repeat (apply Forall_cons_iff in H as [? H]).

(** Branches on where the other assignment puts each job, only as far as needed. *)
Ltac using_known :=
  lazymatch goal with
  | |- _ \/ _ -> _ => first [intros _; lra | intros [[? Known]|[? Known]]; revert Known; using_known]
  | |- _ => intros _; lra
  end.

Ltac unroll_from Setting :=
  first
    [ apply (safe_for_good _ _ _ _ _ _ _ _ Setting); intros t ? ? Loads ? ? Choice;
      cbn [machines seq] in Loads; each_machine Loads; follow_rule Choice; lra
    | apply (safe_step _ _ _ _ _ _ _ _ Setting); intros ? ? ? ? Choice; follow_rule Choice;
      (split; [using_known | unroll_from Setting]) ].

(** Proves [competitive] on all sizes that never rise; against [Optimum], on two machines only. *)
Ltac unroll :=
  first [apply unroll_paper | apply unroll_optimum];
  [works | easy | intros jobs Sum B Setting ?; unroll_from Setting].
