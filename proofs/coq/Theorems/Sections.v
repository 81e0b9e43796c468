(** Bounds in the running text of the paper. Those for every m are in EveryM.v. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Lemmas.Pigeonhole Theorems.EveryM Theorems.Paper.
From Semionline.Certificates Require Import claims_theorem_6_decreasing_optimum ratios_sd_optimum.

Theorem not_section_1_m2_paper : ~ competitive Paper 2 (lpt 2) [NonIncreasing; KnownSum] (7#6).
Proof. fails_on [1; 1; 1]. Qed.

Theorem section_1_m2_optimum : competitive Optimum 2 (lpt 2) [NonIncreasing; KnownSum] (7#6).
Proof. follows_from (lpt_within_graham 2 ltac:(lia)). Qed.

Theorem not_section_1_m3 : forall against, ~ competitive against 3 (lpt 3) [NonIncreasing; KnownSum] (7#6).
Proof.
  intros []; [fails_on [1; 1; 1; 1] | loses_on [5; 5; 4; 4; 3; 3; 3] to [1; 2; 1; 2; 3; 3; 3]%nat].
Qed.

Theorem section_2_equal_paper : hard_instance Paper 2 [1; 1; 1] (4#3).
Proof. hard_in_every_schedule. Qed.

Theorem not_section_2_equal_optimum : ~ hard_instance Optimum 2 [1; 1; 1] (4#3).
Proof. best_schedule [1; 2; 2]%nat. Qed.

Theorem section_2_decreasing_paper : hard_instance Paper 2 [5; 4; 3] (7#6).
Proof. hard_in_every_schedule. Qed.

Theorem not_section_2_decreasing_optimum : ~ hard_instance Optimum 2 [5; 4; 3] (7#6).
Proof. best_schedule [1; 2; 2]%nat. Qed.

Theorem theorem_6_equal_paper : lower_bound Paper 3 [Equal; KnownSum] (10#9).
Proof. follows_from (equal_sizes_force 3). Qed.

Theorem not_theorem_6_equal_optimum : ~ lower_bound Optimum 3 [Equal; KnownSum] (10#9).
Proof. eapply beaten; [|exact three_ds_optimal_on_equal_sizes | easy]. now apply follow_works. Qed.

Theorem theorem_6_decreasing : forall against, lower_bound against 3 [Decreasing; KnownSum] (10#9).
Proof. intros []; [follows_from (decreasing_force 3) | follows_from claims_theorem_6_decreasing_optimum]. Qed.

Theorem two_ds_best_on_equal_paper : lower_bound Paper 2 [Equal; KnownSum] (4#3).
Proof. follows_from (equal_sizes_force 2). Qed.

Theorem not_two_ds_best_on_equal_optimum : ~ lower_bound Optimum 2 [Equal; KnownSum] (4#3).
Proof. eapply beaten; [|exact two_ds_optimal_on_equal_sizes | easy]. now apply follow_works. Qed.

Theorem three_ds_best_on_equal_paper : lower_bound Paper 3 [Equal; KnownSum] (3#2).
Proof. follows_from (equal_sizes_force 3). Qed.

Theorem not_three_ds_best_on_equal_optimum : ~ lower_bound Optimum 3 [Equal; KnownSum] (3#2).
Proof. eapply beaten; [|exact three_ds_optimal_on_equal_sizes | easy]. now apply follow_works. Qed.

Theorem not_problem_1_paper : ~ achievable Paper 2 [Decreasing; KnownSum] (10#9).
Proof. now apply (out_of_reach _ _ _ _ _ (decreasing_force 2)). Qed.

Theorem problem_1_optimum : achievable Optimum 2 [Decreasing; KnownSum] (10#9).
Proof. exists sd. split; [now apply follow_works | follows_from ratios_sd_optimum]. Qed.
