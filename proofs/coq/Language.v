(** The words of the rule language that Generated/Rules.v uses. *)
From Semionline Require Export Model.

Notation "x <=? y" := (Qle_bool x y) (at level 70) : Q_scope.
Notation "x <? y" := (negb (Qle_bool y x)) (at level 70) : Q_scope.

Definition M (j : nat) : nat := j.

(** The lightest of the candidates. A tie goes to the first named. *)
Fixpoint lightest (past : schedule) (candidates : list nat) : nat :=
  match candidates with
  | [] => 0
  | [j] => j
  | j :: others => let k := lightest past others in if load past j <=? load past k then j else k
  end.

(** [i], the number of the present job. *)
Definition index (past : schedule) : nat := S (length past).

(** [p1], [p2], ...: the size of job [k], or 0 until it arrives. The present job [p] has arrived. *)
Definition job (past : schedule) (p : Q) (k : nat) : Q := nth (pred k) (map fst past ++ [p]) 0.
