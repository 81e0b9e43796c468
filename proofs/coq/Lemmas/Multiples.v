(** Whole multiples of one size. *)
From Semionline Require Export Lemmas.Schedules.

Definition multiple (x y : Q) := exists n, y == rational n * x.

Lemma rational_plus a b : rational (a + b) == rational a + rational b.
Proof. unfold rational. now rewrite Nat2Z.inj_add, inject_Z_plus. Qed.

Lemma multiple_zero x : multiple x 0.
Proof. exists 0%nat. change (rational 0) with 0. lra. Qed.

Lemma multiple_self x y : y == x -> multiple x y.
Proof. exists 1%nat. change (rational 1) with 1. lra. Qed.

Lemma multiple_plus x a b : multiple x a -> multiple x b -> multiple x (a + b).
Proof. intros [n ?] [k ?]. exists (n + k)%nat. rewrite rational_plus. lra. Qed.

Lemma multiple_max x a b : multiple x a -> multiple x b -> multiple x (Qmax a b).
Proof. intros [n ?] [k ?]. destruct (Q.max_dec a b); [exists n | exists k]; lra. Qed.

Lemma next_multiple x a b : 0 <= x -> multiple x a -> multiple x b -> a < b -> a + x <= b.
Proof.
  intros ? [n N] [k K] ?. destruct (le_lt_dec k n) as [L|L]; apply rational_le in L; [nra|].
  rewrite rational_succ in L. nra.
Qed.

Lemma load_multiple x s j : Forall (multiple x) (map fst s) -> multiple x (load s j).
Proof.
  induction s as [|[p k] s IH]; simpl; intros H; [apply multiple_zero|].
  apply Forall_cons_iff in H as [? ?]. destruct (k =? j)%nat; auto using multiple_plus.
Qed.

Lemma makespan_multiple x m s : Forall (multiple x) (map fst s) -> multiple x (makespan m s).
Proof.
  intros H. unfold makespan.
  induction (machines m); simpl; auto using multiple_zero, multiple_max, load_multiple.
Qed.
