(** The paper's nine theorems, or their negations.
    1.33 is read as 4/3, 1.16 as 7/6, 1.11 as 10/9, 1.04 as 26/25.
    A theorem that starts with [forall against] holds for both denominators. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Lemmas.EqualSizes Lemmas.Pigeonhole.
From Semionline Require Import Theorems.Ratios Theorems.EveryM Theorems.Adversary.

Theorem theorem_1_paper : lower_bound Paper 2 non_increasing (4#3).
Proof. now apply (none_beats_lpt_paper 2). Qed.

Theorem not_theorem_1_optimum : ~ lower_bound Optimum 2 non_increasing (4#3).
Proof. now apply (not_section_4_optimum 2). Qed.

Theorem theorem_2 : forall against, lower_bound against 2 decreasing (26#25).
Proof. intros []; [follows_from (decreasing_force 2) | follows_from two_machines_lower_bound]. Qed.

Theorem theorem_3 : forall against,
  competitive against 2 two_ds (fun jobs => equal jobs /\ jobs_at_least 3 jobs /\ sizes_at_least 1 jobs) (4#3).
Proof.
  intros []; [|follows_from two_ds_optimal_on_equal_sizes].
  follows_from (optimal_against_paper 2 _ ltac:(lia) two_ds_optimal_on_equal_sizes).
Qed.

Theorem not_theorem_4 : forall against, ~ competitive against 2 two_ds decreasing (4#3).
Proof. intros []; [fails_on [10; 8; 7; 6] | loses_on [12; 10; 9; 8] to [1; 2; 2; 1]%nat]. Qed.

Definition given_5 jobs := decreasing jobs /\ jobs_at_least 3 jobs /\ sizes_at_least 3 jobs.
Definition given_5_normalised jobs :=
  decreasing jobs /\ jobs_at_least 3 jobs /\ sizes_at_least 3 jobs /\ total jobs == 12.

Theorem not_theorem_5_paper : ~ competitive Paper 2 i2ds given_5 (7#6).
Proof. unfold given_5. fails_on [6; 5; 4]. Qed.

Theorem theorem_5_optimum : competitive Optimum 2 i2ds given_5 (7#6).
Proof. unfold given_5. follows_from (proj1 i2ds_ratio_optimum). Qed.

Theorem not_theorem_5_normalised_paper : ~ competitive Paper 2 i2ds given_5_normalised (7#6).
Proof. unfold given_5_normalised. fails_on [41#10; 4; 39#10]. Qed.

Theorem theorem_5_normalised_optimum : competitive Optimum 2 i2ds given_5_normalised (7#6).
Proof. unfold given_5_normalised. follows_from (proj1 i2ds_ratio_optimum). Qed.

Theorem theorem_6 : forall against, lower_bound against 3 non_increasing (10#9).
Proof. intros []; [follows_from (decreasing_force 3) | follows_from three_machines_lower_bound]. Qed.

Theorem theorem_7 : forall against,
  competitive against 3 three_ds (fun jobs => equal jobs /\ jobs_at_least 4 jobs /\ sizes_at_least 1 jobs)
    (3#2).
Proof. intros against. follows_from (proj1 (three_ds_ratio against)). Qed.

Theorem not_theorem_8 : forall against,
  ~ competitive against 3 three_ds (fun jobs => decreasing jobs /\ jobs_at_least 4 jobs) (6#5).
Proof. intros []; [fails_on [7; 6; 5; 4] | loses_on [12; 8; 6; 5; 4] to [1; 2; 3; 3; 2]%nat]. Qed.

Definition given_9 jobs := decreasing jobs /\ jobs_at_least 4 jobs /\ sizes_at_least 3 jobs.
Definition given_9_normalised jobs :=
  decreasing jobs /\ jobs_at_least 4 jobs /\ sizes_at_least 3 jobs /\ total jobs == 27.

Theorem not_theorem_9 : forall against, ~ competitive against 3 i3ds given_9 (10#9).
Proof. unfold given_9. intros []; [fails_on [6; 5; 4; 3] | loses_on [9; 6; 5; 4] to [1; 2; 3; 3]%nat]. Qed.

Theorem not_theorem_9_normalised : forall against, ~ competitive against 3 i3ds given_9_normalised (10#9).
Proof.
  unfold given_9_normalised.
  intros []; [fails_on [9; 7; 6; 5] | loses_on [81#8; 27#4; 45#8; 9#2] to [1; 2; 3; 3]%nat].
Qed.

Theorem not_theorem_9_as_printed : forall against, ~ competitive against 3 i3ds_as_printed given_9 (10#9).
Proof. unfold given_9. intros []; [fails_on [6; 5; 4; 3] | loses_on [6; 5; 4; 3] to [1; 2; 3; 3]%nat]. Qed.

(** No other algorithm has 10/9 on strictly decreasing sizes either. *)
Theorem theorem_9_out_of_reach : forall against, ~ achievable against 3 decreasing (10#9).
Proof.
  intros []; [apply (out_of_reach _ _ _ _ _ (decreasing_force 3))
             | apply (out_of_reach _ _ _ _ _ three_machines_lower_bound)]; easy.
Qed.
