(** Statements that an instance decides. *)
From Semionline Require Export Lemmas.Ratios.

(** Decides the hypotheses of a theorem, and that a list is an assignment, on given jobs. *)
Ltac check_instance :=
  try apply keeps_with_sum; unfold assigns, sizes_at_least; cbn [combine map fst];
  repeat first [apply Forall_cons | apply Forall_nil | progress cbn [kept stepwise length total fold_right] | split];
  first [lra | lia | apply in_machines; simpl; lia].

(** Refutes a comparison of two numbers that can be computed. *)
Ltac absurd_numbers H := vm_compute in H; first [discriminate H | now apply H].

(** Refutes a ratio against [Paper], or an invariant, by what the algorithm does with [jobs]. *)
Ltac fails_on jobs :=
  intros Claim; specialize (Claim (fun _ => total jobs) jobs ltac:(check_instance));
  try specialize (Claim (length jobs) ltac:(simpl; lia)); absurd_numbers Claim.

(** Refutes a ratio against [Optimum], by [jobs] and a better assignment of them. *)
Tactic Notation "loses_on" constr(jobs) "to" uconstr(assignment) :=
  intros Claim;
  specialize (Claim (fun _ => total jobs) jobs ltac:(check_instance) (combine jobs assignment) ltac:(check_instance));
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
  refine (each_assignment _ _ _); cbn [fold_right]; repeat split; intros r ?; unfold within, of_denominator;
  lazymatch goal with |- ~ ?cost <= r * ?bound =>
    let c := eval vm_compute in cost in let b := eval vm_compute in bound in change (~ c <= r * b); lra
  end.

(** Refutes that an instance is hard against [Optimum]: a best assignment has the ratio 1. *)
Ltac best_schedule assignment :=
  lazymatch goal with |- ~ hard_instance _ _ ?jobs _ =>
    intros Hard; apply (Hard (combine jobs assignment) ltac:(check_instance) 1); [easy|];
    refine (each_assignment _ _ _); cbn [fold_right]; now repeat split
  end.
