(** What the paper says of the loads. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Theorems.Paper.
From Semionline.Certificates Require Import claims_two_ds_m1 claims_i2ds_m1 claims_i2ds_m2_least claims_three_ds_m1
  claims_i3ds_m1 claims_i3ds_m2 claims_i3ds_m3_least ratios_three_ds_paper.

(** * True *)

Theorem two_ds_m1 : always 2 two_ds [NonIncreasing; KnownSum] (on_loads (Load 1 <= (1#2) * Sum)).
Proof. apply claims_two_ds_m1. Qed.

Theorem i2ds_m1 : always 2 i2ds [Decreasing; KnownSum] (on_loads (Load 1 <= (7#12) * Sum)).
Proof. apply claims_i2ds_m1. Qed.

Theorem i2ds_m2_least : at_end 2 i2ds [Decreasing; KnownSum] (on_loads (Load 2 >= (5#12) * Sum)).
Proof. apply claims_i2ds_m2_least. Qed.

Theorem three_ds_m1 : always 3 three_ds [NonIncreasing; KnownSum] (on_loads (Load 1 <= (1#3) * Sum)).
Proof. apply claims_three_ds_m1. Qed.

Theorem three_ds_m2_m3 : forall against told jobs, keeps 3 [NonIncreasing; KnownSum] told jobs ->
  within against 3 jobs (3#2) (largest [load (run three_ds told jobs) 2; load (run three_ds told jobs) 3]).
Proof.
  intros against told jobs K. apply within_smaller with (makespan 3 (run three_ds told jobs)); [|apply Q.le_max_r].
  revert against told jobs K. apply paper_to_both; [follows_from ratios_three_ds_paper | lia | easy].
Qed.

Theorem i3ds_m1 : always 3 i3ds [Decreasing; KnownSum] (on_loads (Load 1 <= (1#3) * Sum)).
Proof. apply claims_i3ds_m1. Qed.

Theorem i3ds_m2 : always 3 i3ds [Decreasing; KnownSum] (on_loads (Load 2 <= (10#27) * Sum)).
Proof. apply claims_i3ds_m2. Qed.

Theorem i3ds_m3_least : at_end 3 i3ds [Decreasing; KnownSum] (on_loads (Load 3 >= (8#27) * Sum)).
Proof. apply claims_i3ds_m3_least. Qed.

(** * False *)

Theorem not_i2ds_m2_most : ~ always 2 i2ds given_5 (on_loads (Load 2 < (7#12) * Sum)).
Proof. fails_on [6; 5; 4]. Qed.

Theorem not_i3ds_m3_most : ~ always 3 i3ds given_9_normalised (on_loads (Load 3 <= (10#27) * Sum)).
Proof. fails_on [9; 7; 6; 5]. Qed.

Theorem not_i3ds_as_printed_m2 : ~ always 3 i3ds_as_printed given_9_normalised (on_loads (Load 2 <= (10#27) * Sum)).
Proof. fails_on [10; 19#2; 9#2; 3]. Qed.

(** The steps of the proof of Theorem 8. Here a tie between M2 and M3 goes to M2. *)
Notation given_8 := [Decreasing; KnownSum; JobsAtLeast 4].

Theorem not_theorem_8_step_1 : ~ always 3 three_ds given_8 (on_loads (Load 1 <= Load 2)).
Proof. fails_on [6; 5; 4; 3]. Qed.

Theorem not_theorem_8_step_2 : ~ always 3 three_ds given_8 (on_loads (Load 3 <= Load 2)).
Proof. fails_on [6; 5; 4; 3]. Qed.

Theorem not_theorem_8_step_3 : ~ at_end 3 three_ds given_8 (on_loads (Load 2 <= (2#5) * Sum)).
Proof. fails_on [5; 3; 2; 1]. Qed.

Theorem not_theorem_8_step_4 : ~ at_end 3 three_ds given_8 (on_loads (Load 3 >= (4#15) * Sum)).
Proof. fails_on [6; 3; 2; 1]. Qed.

Theorem not_theorem_8_step_5 : ~ at_end 3 three_ds given_8 (on_loads (Load 3 < (2#5) * Sum)).
Proof. fails_on [9; 8; 2; 1]. Qed.
