(** What the paper says of the loads. [l 1] is the load of M1. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Lemmas.Loads Theorems.Ratios.

(** * True *)

Theorem two_ds_m1 : always two_ds non_increasing (fun Sum l => l 1%nat <= (1#2) * Sum).
Proof. stays_capped 2%nat. Qed.

Theorem i2ds_m1 : always i2ds decreasing (fun Sum l => l 1%nat <= (7#12) * Sum).
Proof. stays_capped 2%nat. Qed.

Theorem i2ds_m2_least : at_end i2ds decreasing (fun Sum l => (5#12) * Sum <= l 2%nat).
Proof. intros jobs [N _]. now apply i2ds_takes_the_rest. Qed.

Theorem three_ds_m1 : always three_ds non_increasing (fun Sum l => l 1%nat <= (1#3) * Sum).
Proof. stays_capped 3%nat. Qed.

Theorem three_ds_m2_m3 : forall against jobs, non_increasing jobs ->
  within against 3 jobs (3#2) (largest [load (run three_ds jobs) 2; load (run three_ds jobs) 3]).
Proof. intros against jobs N. eapply within_smaller; [now apply three_ds_ratio | apply Q.le_max_r]. Qed.

Theorem i3ds_m1 : always i3ds decreasing (fun Sum l => l 1%nat <= (1#3) * Sum).
Proof. stays_capped 3%nat. Qed.

Theorem i3ds_m2 : always i3ds decreasing (fun Sum l => l 2%nat <= (10#27) * Sum).
Proof. stays_capped 3%nat. Qed.

Theorem i3ds_m3_least : at_end i3ds decreasing (fun Sum l => (8#27) * Sum <= l 3%nat).
Proof. intros jobs [N _]. now apply i3ds_takes_the_rest. Qed.

(** * False *)

Theorem not_i2ds_m2_most : ~ always i2ds decreasing (fun Sum l => l 2%nat < (7#12) * Sum).
Proof. fails_on [5; 2; 1]. Qed.

Theorem not_i3ds_m3_most : ~ always i3ds decreasing (fun Sum l => l 3%nat <= (10#27) * Sum).
Proof. fails_on [4; 3; 2; 1]. Qed.

Theorem not_i3ds_as_printed_m2 : ~ always i3ds_as_printed decreasing (fun Sum l => l 2%nat <= (10#27) * Sum).
Proof. fails_on [6; 5; 3; 2; 1]. Qed.

(** The steps of the proof of Theorem 8, judged at the end alone. *)
Notation step_of_8 := (at_end three_ds (fun jobs => decreasing jobs /\ jobs_at_least 4 jobs)).

Theorem not_theorem_8_step_1 : ~ step_of_8 (fun Sum l => l 1%nat <= l 2%nat).
Proof. fails_on [6; 5; 4; 3]. Qed.

Theorem not_theorem_8_step_2 : ~ step_of_8 (fun Sum l => l 3%nat <= l 2%nat).
Proof. fails_on [6; 5; 4; 3]. Qed.

Theorem not_theorem_8_step_3 : ~ step_of_8 (fun Sum l => l 2%nat <= (2#5) * Sum).
Proof. fails_on [5; 3; 2; 1]. Qed.

Theorem not_theorem_8_step_4 : ~ step_of_8 (fun Sum l => (4#15) * Sum <= l 3%nat).
Proof. fails_on [6; 3; 2; 1]. Qed.

Theorem not_theorem_8_step_5 : ~ step_of_8 (fun Sum l => l 3%nat < (2#5) * Sum).
Proof. fails_on [9; 8; 2; 1]. Qed.
