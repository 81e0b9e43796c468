(** Statements that an instance, or a family of instances, decides. *)
From Semionline Require Export Lemmas.Unroll.

(** Decides the hypotheses of a theorem, and that a list is an assignment, on given jobs. *)
Ltac check_instance :=
  unfold assigns, decreasing, non_increasing, equal, sizes_at_least, jobs_at_least;
  cbn [stepwise combine map fst length total fold_right];
  repeat first [split | apply Forall_cons | apply Forall_nil];
  first [lra | lia | apply in_machines; simpl; lia].

(** Refutes a comparison of two numbers that can be computed. *)
Ltac absurd_numbers H := vm_compute in H; first [discriminate H | now apply H].

(** Refutes a ratio against [Paper], or an invariant, by what the algorithm does with [jobs]. *)
Ltac fails_on jobs :=
  intros Claim; specialize (Claim jobs ltac:(check_instance));
  try specialize (Claim (length jobs) ltac:(simpl; lia)); absurd_numbers Claim.

(** Refutes a ratio against [Optimum], by [jobs] and a better assignment of them. *)
Tactic Notation "loses_on" constr(jobs) "to" uconstr(assignment) :=
  intros Claim;
  specialize (Claim jobs ltac:(check_instance) (combine jobs assignment) ltac:(check_instance));
  absurd_numbers Claim.

(** * Every schedule of given jobs on two machines *)

Lemma each_assignment (P : schedule -> Prop) jobs :
  fold_right
    (fun p rest (P : schedule -> Prop) =>
       rest (fun s => P ((p, 1%nat) :: s)) /\ rest (fun s => P ((p, 2%nat) :: s)))
    (fun P => P []) jobs P ->
  forall s, assigns 2 jobs s -> P s.
Proof.
  intros Each s [<- V]. revert P Each. induction V as [|[p j] s [J|[J|[]]] _ IH]; intros P; [easy | ..];
    simpl in J; subst j; intros [First Second]; [exact (IH _ First) | exact (IH _ Second)].
Qed.

Ltac hard_in_every_schedule :=
  refine (each_assignment _ _ _); cbn [fold_right]; repeat split; intros r ?; unfold within;
  lazymatch goal with |- ~ ?cost <= r * ?bound =>
    let c := eval vm_compute in cost in let b := eval vm_compute in bound in change (~ c <= r * b); lra
  end.

(** Refutes that an instance is hard against [Optimum]: a best assignment has the ratio 1. *)
Ltac best_schedule assignment :=
  lazymatch goal with |- ~ hard_instance _ _ ?jobs _ =>
    intros Hard; apply (Hard (combine jobs assignment) ltac:(check_instance) 1); [easy|];
    refine (each_assignment _ _ _); cbn [fold_right]; now repeat split
  end.

(** * Ratios that are approached *)

Lemma approached m A (given : list Q -> Prop) r (family : Q -> list Q) assignment :
  (forall e, 0 < e <= 1#100 ->
     let other := combine (family e) assignment in
     (given (family e) /\ assigns m (family e) other) /\ 1 <= makespan m other /\
     forall Sum, Sum == total (family e) ->
       r * makespan m other - 10 * e <= makespan m (continue A Sum [] (family e))) ->
  tight Optimum m A given r.
Proof.
  intros Family r' R C.
  assert (exists e, 0 < e <= 1#100 /\ 10 * e < r - r') as (e & E & ?).
  { destruct (Qlt_le_dec (r - r') (1#5)); [exists ((1#20) * (r - r')) | exists (1#100)]; lra. }
  destruct (Family e E) as ([G O] & ? & Near). specialize (C _ G _ O).
  specialize (Near _ (Qred_correct _)). unfold run in C. nra.
Qed.

Lemma next_job m A Sum s p rest c :
  (forall j, A Sum s p = j -> c <= makespan m (continue A Sum (s ++ [(p, j)]) rest)) ->
  c <= makespan m (continue A Sum s (p :: rest)).
Proof. simpl. auto. Qed.

Ltac compare_makespans :=
  unfold makespan; cbn [continue combine]; evaluate;
  repeat match goal with
         | |- context [Qmax ?a ?b] => generalize (Q.max_spec a b); generalize (Qmax a b); intro
         end;
  lra.

(** No smaller ratio holds: [family e] comes as close as one likes as [e] falls to 0. *)
Tactic Notation "approached_by" constr(family) "against" uconstr(assignment) :=
  apply (approached _ _ _ _ family assignment); intros e ?; cbv beta zeta;
  split; [check_instance | split; [compare_makespans |]]; intros Sum ?;
  repeat (apply next_job; intros ? Choice; follow_rule Choice); compare_makespans.
