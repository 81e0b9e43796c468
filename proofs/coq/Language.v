(** Rules as data, and what they mean. Read it beside spec/rule/syntax.ts and spec/rule/meaning.ts. *)
From Semionline Require Export Model.

Notation "x <=? y" := (Qle_bool x y) (at level 70) : Q_scope.

(** * Syntax *)

(** A rule's l2 is [Load 2], p is [Size], Sum is [Told Sum], p3 is [Job 3] and q3 is [Rank 3]. *)
Inductive variable := Load (machine : nat) | Size | Told (a : amount) | Job (number : nat) | Rank (number : nat).

Inductive term :=
| Just (v : variable)
| Plus (left right : term)
| Times (factor : Q) (t : term)
| Maximum (terms : list term)
| Minimum (terms : list term).

Inductive relation := AtMost | Below | AtLeast | Above | Exactly.

Inductive condition :=
| Compare (left : term) (r : relation) (right : term)
| Index (r : relation) (number : Z)
| Seen
| And (left right : condition)
| Or (left right : condition)
| Not (c : condition).

(** A target is a list of machines, of which the lightest gets the job. *)
Inductive rule := If (c : condition) (target : list nat) (otherwise : rule) | Else (target : list nat).

(** * Meaning *)

(** All that a rule sees when a job arrives. *)
Record moment := { told_amounts : amounts; load_before : nat -> Q; earlier : list Q; present : Q }.

Fixpoint insert (p : Q) (sorted : list Q) : list Q :=
  match sorted with
  | [] => [p]
  | q :: rest => if p <=? q then q :: insert p rest else p :: sorted
  end.

Definition largest_first (sizes : list Q) : list Q := fold_left (fun sorted p => insert p sorted) sizes [].

(** A job or a rank that is not there yet counts as 0. *)
Definition read (now : moment) (v : variable) : Q :=
  match v with
  | Load j => load_before now j
  | Size => present now
  | Told a => told_amounts now a
  | Job k => nth (pred k) (earlier now ++ [present now]) 0
  | Rank k => nth (pred k) (largest_first (earlier now ++ [present now])) 0
  end.

Definition reduce (f : Q -> Q -> Q) (values : list Q) : Q :=
  match values with [] => 0 | first :: rest => fold_right f first rest end.

Fixpoint value (now : moment) (t : term) : Q :=
  match t with
  | Just v => read now v
  | Plus a b => value now a + value now b
  | Times factor a => factor * value now a
  | Maximum terms => reduce Qmax (map (value now) terms)
  | Minimum terms => reduce Qmin (map (value now) terms)
  end.

Definition relates (r : relation) (order : comparison) : bool :=
  match r, order with
  | (AtMost | Below), Lt | (AtMost | AtLeast | Exactly), Eq | (AtLeast | Above), Gt => true
  | _, _ => false
  end.

Fixpoint is_true_at (now : moment) (c : condition) : bool :=
  match c with
  | Compare a r b => relates r (value now a ?= value now b)
  | Index r number => relates r (Z.of_nat (S (length (earlier now))) ?= number)%Z
  | Seen => existsb (Qeq_bool (told_amounts now Max)) (earlier now)
  | And a b => is_true_at now a && is_true_at now b
  | Or a b => is_true_at now a || is_true_at now b
  | Not a => negb (is_true_at now a)
  end.

(** The lightest of the candidates. A tie goes to the first named. *)
Fixpoint lightest (loads : nat -> Q) (candidates : list nat) : nat :=
  match candidates with
  | [] => 0
  | [j] => j
  | j :: others => let k := lightest loads others in if loads j <=? loads k then j else k
  end.

(** The first line that applies wins. *)
Fixpoint choose (now : moment) (lines : rule) : nat :=
  match lines with
  | If c target otherwise => if is_true_at now c then lightest (load_before now) target else choose now otherwise
  | Else target => lightest (load_before now) target
  end.

(** The algorithm that follows a rule. *)
Definition follow (lines : rule) : algorithm := fun told past p =>
  choose {| told_amounts := told; load_before := load past; earlier := map fst past; present := p |} lines.

(** A condition on the loads and the total of all sizes, as [always] and [at_end] take it. *)
Definition on_loads (c : condition) (sum : Q) (loads : nat -> Q) : Prop :=
  is_true_at {| told_amounts := fun _ => sum; load_before := loads; earlier := []; present := 0 |} c = true.

(** * Notation, so that a rule reads as it is written *)

Coercion Just : variable >-> term.
Coercion Told : amount >-> variable.
Declare Scope rule_scope.
Bind Scope rule_scope with term condition.
Delimit Scope rule_scope with rule.
Notation "a + b" := (Plus a b) : rule_scope.
Notation "factor * a" := (Times factor%Q a) : rule_scope.
Notation "a <= b" := (Compare a AtMost b) : rule_scope.
Notation "a < b" := (Compare a Below b) : rule_scope.
Notation "a >= b" := (Compare a AtLeast b) : rule_scope.
Notation "a > b" := (Compare a Above b) : rule_scope.
Notation "a = b" := (Compare a Exactly b) : rule_scope.
Notation "a && b" := (And a b) : rule_scope.
Notation "a || b" := (Or a b) : rule_scope.
Notation "'max_of' ( a , .. , z )" := (Maximum (@cons term a%rule .. (@cons term z%rule nil) ..)) : rule_scope.
Notation "'min_of' ( a , .. , z )" := (Minimum (@cons term a%rule .. (@cons term z%rule nil) ..)) : rule_scope.
Arguments Plus (left right)%rule.
Arguments Times factor%Q t%rule.
Arguments Compare left%rule r right%rule.
Arguments And (left right)%rule.
Arguments Or (left right)%rule.
Arguments Not c%rule.
Arguments If c%rule target%nat otherwise.
Arguments Else target%nat.
Arguments on_loads c%rule.
