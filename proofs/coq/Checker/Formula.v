(** Linear facts about variables, joined by "and" and "or". It follows proofs/kernel/formula.ts. *)
From Semionline Require Export Lemmas.Schedules.

(** Checker/Play.v gives each variable its value. Positions and ranks count from 0, and machines from 1. *)
Inductive var :=
| VTotal | VBound | VTold (a : amount)
| VJob (position : nat) | VRankAfterJob (position k : nat)
| VGain (j : nat) | VEndLoad (j : nat) | VEndRank (k : nat)
| VSize (x : nat) | VLoad (x j : nat) | VRankBefore (x k : nat) | VRankAfter (x k : nat).

Inductive form := Zero | Var (x : var) | Added (a b : form) | Scale (factor : Z) (a : form).
Coercion Var : var >-> form.

Definition valuation := var -> Q.

Fixpoint eval (v : valuation) (f : form) : Q :=
  match f with
  | Zero => 0
  | Var x => v x
  | Added a b => eval v a + eval v b
  | Scale factor a => inject_Z factor * eval v a
  end.

Definition sum_of (forms : list form) : form := fold_right Added Zero forms.

Lemma eval_sum v forms : eval v (sum_of forms) = total (map (eval v) forms).
Proof. induction forms; simpl; congruence. Qed.

(** [Absurd] is the fact 0 < 0, in a shape that can be recognised. The cases of a choice are made on demand. *)
Inductive part := Fact (smaller larger : form) (strict : bool) | Absurd | Choice (cases : unit -> list (list part)).
Definition formula := list part.

Definition less (strict : bool) (x y : Q) : Prop := if strict then x < y else x <= y.

Inductive true_part (v : valuation) : part -> Prop :=
| true_fact a b strict : less strict (eval v a) (eval v b) -> true_part v (Fact a b strict)
| true_choice cases case : In case (cases tt) -> Forall (true_part v) case -> true_part v (Choice cases).

Definition holds (v : valuation) (f : formula) : Prop := Forall (true_part v) f.

Definition inequality (strict : bool) (a b : form) : formula := [Fact a b strict].
Definition at_most := inequality false.
Definition below := inequality true.
Definition equal (a b : form) : formula := at_most a b ++ at_most b a.
Definition choice (cases : unit -> list formula) : formula := [Choice cases].
Notation "'when' test 'add' f" := (if test then f else @nil part) (at level 59, f at level 59).

Definition is_false : formula -> bool := existsb (fun p => match p with Absurd => true | _ => false end).
Definition is_empty {X} (l : list X) : bool := match l with [] => true | _ => false end.

Definition denial (f : formula) : formula :=
  match f with [Fact a b strict] => inequality (negb strict) b a | _ => [] end.

Fixpoint in_turn (denials : formula) (cases : list formula) : list formula :=
  match cases with
  | [] => []
  | f :: later => (f ++ denials) :: in_turn (denials ++ denial f) later
  end.

Definition any (cases : list formula) : formula :=
  let possible := filter (fun f => negb (is_false f)) cases in
  if existsb is_empty possible then []
  else match possible with [] => [Absurd] | [only] => only | _ => choice (fun _ => in_turn [] possible) end.

Section Truth.
  Variable v : valuation.

  Lemma holds_nil : holds v [].
  Proof. constructor. Qed.

  Lemma holds_app a b : holds v a -> holds v b -> holds v (a ++ b).
  Proof. intros. now apply Forall_app. Qed.

  Lemma holds_each {X} (f : X -> formula) l : (forall x, In x l -> holds v (f x)) -> holds v (flat_map f l).
  Proof. intros. now apply Forall_flat_map, Forall_forall. Qed.

  Lemma holds_when (test : bool) f : (test = true -> holds v f) -> holds v (when test add f).
  Proof. destruct test; auto using holds_nil. Qed.

  Lemma holds_fact strict a b : less strict (eval v a) (eval v b) -> holds v (inequality strict a b).
  Proof. now repeat constructor. Qed.

  Lemma holds_choice cases f : In f (cases tt) -> holds v f -> holds v (choice cases).
  Proof. constructor; [econstructor; eauto | constructor]. Qed.

  Lemma holds_not_false f : holds v f -> is_false f = false.
  Proof. now induction 1 as [|? ? []]. Qed.

  Lemma holds_or_denial f : holds v f \/ holds v (denial f).
  Proof.
    destruct f as [|[a b strict| |] []]; auto using holds_nil.
    enough (less strict (eval v a) (eval v b) \/ less (negb strict) (eval v b) (eval v a)) as [];
      [left; now apply holds_fact | right; now apply holds_fact | destruct strict; simpl; lra].
  Qed.

  Lemma holds_in_turn cases f : In f cases -> holds v f ->
    forall denials, holds v denials -> exists g, In g (in_turn denials cases) /\ holds v g.
  Proof.
    intros I H. induction cases as [|g cases IH]; [easy|]. intros denials D. simpl.
    destruct I as [->|I]; [eauto using holds_app|]. destruct (holds_or_denial g); [eauto using holds_app|].
    destruct (IH I (denials ++ denial g)) as (? & ? & ?); eauto using holds_app.
  Qed.

  Lemma holds_any cases f : In f cases -> holds v f -> holds v (any cases).
  Proof.
    intros I H. unfold any. set (possible := filter _ _).
    assert (P : In f possible) by (apply filter_In; now rewrite holds_not_false).
    destruct (existsb _ _); [constructor|]. destruct (holds_in_turn _ _ P H [] holds_nil) as (g & ? & ?).
    destruct possible as [|only []]; [easy | now destruct P as [->|[]] | now apply (holds_choice _ g)].
  Qed.

  Lemma holds_either a b : holds v a \/ holds v b -> holds v (any [a; b]).
  Proof. intros []; eapply holds_any; eauto; simpl; auto. Qed.
End Truth.

(** Leaves one goal for each fact of a formula. *)
Ltac each_part :=
  repeat lazymatch goal with
         | |- holds _ [] => apply holds_nil
         | |- holds _ (_ ++ _) => apply holds_app
         | |- holds _ (equal _ _) => apply holds_app
         | |- holds _ (when _ add _) => apply holds_when; intro
         | |- holds _ (flat_map _ _) => apply holds_each; intros ? ?
         | |- holds _ (at_most _ _) => apply holds_fact; cbn [less eval]
         | |- holds _ (below _ _) => apply holds_fact; cbn [less eval]
         | |- holds _ (inequality _ _ _) => apply holds_fact; cbn [less eval]
         end.
