(** Bounds in the running text of sections 1 and 2.1. Section 4 is in EveryM.v. *)
From Semionline Require Import Model Generated.Rules Lemmas.Examples Theorems.EveryM.

Theorem not_section_1_m2_paper : ~ competitive Paper 2 (lpt 2) non_increasing (7#6).
Proof. fails_on [1; 1; 1]. Qed.

Theorem section_1_m2_optimum : competitive Optimum 2 (lpt 2) non_increasing (7#6).
Proof. follows_from (lpt_within_graham 2 ltac:(lia)). Qed.

Theorem not_section_1_m3 : forall against, ~ competitive against 3 (lpt 3) non_increasing (7#6).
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
