(** The paper's nine theorems, or their negations.
    1.33 is read as 4/3, 1.16 as 7/6, 1.11 as 10/9, 1.04 as 26/25.
    A theorem that starts with [forall against] holds for both denominators. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Lemmas.EqualSizes Lemmas.Pigeonhole Theorems.EveryM.
From Semionline.Certificates Require Import claims_theorem_2_optimum claims_theorem_3_paper claims_theorem_6_optimum
  ratios_i2ds_optimum ratios_three_ds_paper claims_theorem_9_achievable_optimum.

Theorem theorem_1_paper : lower_bound Paper 2 [NonIncreasing; KnownSum] (4#3).
Proof. follows_from (decreasing_force 2). Qed.

Theorem not_theorem_1_optimum : ~ lower_bound Optimum 2 [NonIncreasing; KnownSum] (4#3).
Proof. now apply (not_section_4_optimum 2). Qed.

Theorem theorem_2 : forall against, lower_bound against 2 [Decreasing; KnownSum] (26#25).
Proof. intros []; [follows_from (decreasing_force 2) | follows_from claims_theorem_2_optimum]. Qed.

(** On equal sizes 2ds and 3ds find a best schedule. *)
Theorem two_ds_optimal_on_equal_sizes : competitive Optimum 2 two_ds [Equal; KnownSum] 1.
Proof. unfold two_ds. adds_only_below_the_mean. Qed.

Theorem three_ds_optimal_on_equal_sizes : competitive Optimum 3 three_ds [Equal; KnownSum] 1.
Proof. unfold three_ds. adds_only_below_the_mean. Qed.

Theorem theorem_3 : forall against, competitive against 2 two_ds [Equal; KnownSum; JobsAtLeast 3; SizesAtLeast 1] (4#3).
Proof. intros []; [follows_from claims_theorem_3_paper | follows_from two_ds_optimal_on_equal_sizes]. Qed.

Theorem not_theorem_4 : forall against, ~ competitive against 2 two_ds [Decreasing; KnownSum] (4#3).
Proof. intros []; [fails_on [10; 8; 7; 6] | loses_on [12; 10; 9; 8] to [1; 2; 2; 1]%nat]. Qed.

Notation given_5 := [Decreasing; KnownSum; JobsAtLeast 3; SizesAtLeast 3].
Notation given_5_normalised := [Decreasing; KnownSum; JobsAtLeast 3; SizesAtLeast 3; Is Sum 12].

Theorem not_theorem_5_paper : ~ competitive Paper 2 i2ds given_5 (7#6).
Proof. fails_on [6; 5; 4]. Qed.

Theorem theorem_5_optimum : competitive Optimum 2 i2ds given_5 (7#6).
Proof. follows_from ratios_i2ds_optimum. Qed.

Theorem not_theorem_5_normalised_paper : ~ competitive Paper 2 i2ds given_5_normalised (7#6).
Proof. fails_on [41#10; 4; 39#10]. Qed.

Theorem theorem_5_normalised_optimum : competitive Optimum 2 i2ds given_5_normalised (7#6).
Proof. follows_from ratios_i2ds_optimum. Qed.

Theorem theorem_6 : forall against, lower_bound against 3 [NonIncreasing; KnownSum] (10#9).
Proof. intros []; [follows_from (decreasing_force 3) | follows_from claims_theorem_6_optimum]. Qed.

Theorem theorem_7 : forall against, competitive against 3 three_ds [Equal; KnownSum; JobsAtLeast 4; SizesAtLeast 1] (3#2).
Proof. apply paper_to_both; [follows_from ratios_three_ds_paper | lia | easy]. Qed.

Theorem not_theorem_8 : forall against, ~ competitive against 3 three_ds [Decreasing; KnownSum; JobsAtLeast 4] (6#5).
Proof. intros []; [fails_on [7; 6; 5; 4] | loses_on [12; 8; 6; 5; 4] to [1; 2; 3; 3; 2]%nat]. Qed.

Notation given_9 := [Decreasing; KnownSum; JobsAtLeast 4; SizesAtLeast 3].
Notation given_9_normalised := [Decreasing; KnownSum; JobsAtLeast 4; SizesAtLeast 3; Is Sum 27].

Theorem not_theorem_9 : forall against, ~ competitive against 3 i3ds given_9 (10#9).
Proof. intros []; [fails_on [6; 5; 4; 3] | loses_on [9; 6; 5; 4] to [1; 2; 3; 3]%nat]. Qed.

Theorem not_theorem_9_normalised : forall against, ~ competitive against 3 i3ds given_9_normalised (10#9).
Proof. intros []; [fails_on [9; 7; 6; 5] | loses_on [81#8; 27#4; 45#8; 9#2] to [1; 2; 3; 3]%nat]. Qed.

Theorem not_theorem_9_as_printed : forall against, ~ competitive against 3 i3ds_as_printed given_9 (10#9).
Proof. intros []; [fails_on [6; 5; 4; 3] | loses_on [6; 5; 4; 3] to [1; 2; 3; 3]%nat]. Qed.

(** No other algorithm has 10/9 on strictly decreasing sizes either. *)
Theorem theorem_9_out_of_reach : forall against, ~ achievable against 3 [Decreasing; KnownSum] (10#9).
Proof.
  intros []; [now apply (out_of_reach _ _ _ _ _ (decreasing_force 3))|].
  apply (out_of_reach _ _ _ (111112#100000)); [follows_from claims_theorem_9_achievable_optimum | easy].
Qed.
