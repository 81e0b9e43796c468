(** On two machines sd meets the adversary's 10/9, so it is best possible against the optimum. *)
From Semionline Require Import Model Generated.Rules Lemmas.Unroll Theorems.Adversary.

Theorem sd_ratio_optimum : exact_ratio Optimum 2 sd (10#9).
Proof. split; [unroll | apply two_machines_lower_bound; works]. Qed.
