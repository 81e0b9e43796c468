(** The competitive ratio of each algorithm. [exact_ratio] says that it holds and that no smaller one does.
    A theorem that starts with [forall against] holds for both denominators. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Lemmas.Pigeonhole Lemmas.Loads.

Theorem two_ds_ratio : forall against, exact_ratio against 2 two_ds (3#2).
Proof.
  apply exact_for_both; [lia | lra | unroll |].
  approached_by (fun e => [1 + 4*e; 1 + 2*e; 1 + e; 1]) against [1; 2; 2; 1]%nat.
Qed.

Theorem i2ds_ratio_paper : exact_ratio Paper 2 i2ds (4#3).
Proof. split; [unroll | apply (decreasing_force 2); works]. Qed.

Theorem i2ds_ratio_optimum : exact_ratio Optimum 2 i2ds (7#6).
Proof. split; [unroll | approached_by (fun e => [4; 3 + e; 3 - e; 2]) against [1; 2; 2; 1]%nat]. Qed.

Theorem three_ds_ratio : forall against, exact_ratio against 3 three_ds (3#2).
Proof.
  apply exact_for_both; [lia | lra | unroll |].
  approached_by (fun e => [1 + 6*e; 1 + 4*e; 1 + 3*e; 1 + 2*e; 1 + e; 1]) against [1; 2; 3; 3; 2; 1]%nat.
Qed.

Theorem i3ds_ratio : forall against, exact_ratio against 3 i3ds 2.
Proof.
  apply exact_for_both; [lia | lra | unroll |].
  approached_by (fun e => [1 + e; 1]) against [1; 2]%nat.
Qed.

Theorem i3ds_as_printed_ratio : forall against, exact_ratio against 3 i3ds_as_printed (5#2).
Proof.
  apply exact_for_both; [lia | lra | unroll |].
  approached_by (fun e => [1 + 6*e; 1 + 4*e; 1 + 3*e; 1 + 2*e; 1 + e; 1]) against [1; 2; 3; 3; 2; 1]%nat.
Qed.

(** On equal sizes 2ds and 3ds find a best schedule. *)
Theorem two_ds_optimal_on_equal_sizes : competitive Optimum 2 two_ds equal 1.
Proof. adds_only_below_the_mean. Qed.

Theorem three_ds_optimal_on_equal_sizes : competitive Optimum 3 three_ds equal 1.
Proof. adds_only_below_the_mean. Qed.
