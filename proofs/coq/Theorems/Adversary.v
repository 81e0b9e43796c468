(** Lower bounds against the optimum, for every deterministic algorithm that knows Decr and Sum. *)
From Semionline Require Import Model Game Generated.Trees Lemmas.Trees Lemmas.Strict.

Theorem checker_sound : forall m Sum r t, accepts m Sum r t = true -> forces m (whole Sum) r.
Proof. exact accepted_forces. Qed.

(** Whatever is forced is a lower bound, and remains one on strictly decreasing sizes. *)
Theorem forced_bounds : forall m Sum r, forces m Sum r -> 0 < Sum -> 0 < r ->
  lower_bound Optimum m non_increasing r /\ lower_bound Optimum m decreasing r.
Proof. eauto using forced_lower_bound, forced_strictly. Qed.

Theorem two_machines_forced : forces 2 18 (10#9).
Proof. apply (checker_sound 2 18 _ decr_sum_m2). vm_compute. reflexivity. Qed.

Theorem three_machines_forced : forces 3 297 (115#102).
Proof. apply (checker_sound 3 297 _ decr_sum_m3_115_102). vm_compute. reflexivity. Qed.

Theorem three_machines_forced_further : forces 3 82377 (31028#27459).
Proof. apply (checker_sound 3 82377 _ decr_sum_m3). vm_compute. reflexivity. Qed.

Theorem two_machines_lower_bound : lower_bound Optimum 2 decreasing (10#9).
Proof. now apply (forced_bounds _ _ _ two_machines_forced). Qed.

Theorem three_machines_lower_bound : lower_bound Optimum 3 decreasing (31028#27459).
Proof. now apply (forced_bounds _ _ _ three_machines_forced_further). Qed.
