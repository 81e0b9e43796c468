(** Any number of machines. Against the paper's denominator, lpt is best possible.
    [rational m] is m as a rational number. *)
From Semionline Require Import Model Generated.Rules Lemmas.Greedy Lemmas.Pigeonhole.

Definition section_4_ratio (m : nat) : Q := 2 * rational m / (rational m + 1).

Theorem lpt_within_section_4 : forall m, (2 <= m)%nat ->
  forall against, competitive against m (lpt m) [NonIncreasing; KnownSum] (section_4_ratio m).
Proof.
  intros m ?. pose proof (rational_nonneg m). apply paper_to_both; [|lia | apply Qle_shift_div_l; lra].
  follows_from (greedy_against_paper m _ (lightest_greedy m ltac:(lia))).
Qed.

(** No algorithm does better: not on I1, and not on I2, however large the sizes must be. *)
Theorem none_beats_lpt_on_equal_sizes : forall m,
  lower_bound Paper m [Equal; KnownSum; JobsExactly (S m); SizesAtLeast 1] (section_4_ratio m).
Proof. exact equal_sizes_force. Qed.

Theorem none_beats_lpt_on_decreasing_sizes : forall m least,
  lower_bound Paper m [Decreasing; KnownSum; JobsExactly (S m); SizesAtLeast least] (section_4_ratio m).
Proof. exact decreasing_sizes_force. Qed.

Theorem none_beats_lpt_paper : forall m, (2 <= m)%nat -> lower_bound Paper m [NonIncreasing; KnownSum] (section_4_ratio m).
Proof. intros m _. follows_from (decreasing_force m). Qed.

(** Against the optimum lpt has Graham's bound, so there the lower bound fails for every m. *)
Theorem lpt_within_graham : forall m, (1 <= m)%nat ->
  competitive Optimum m (lpt m) [NonIncreasing] ((4#3) - 1 / (3 * rational m)).
Proof. intros. now apply greedy_against_optimum, lightest_greedy. Qed.

Theorem not_section_4_optimum : forall m, (2 <= m)%nat ->
  ~ lower_bound Optimum m [NonIncreasing; KnownSum] (section_4_ratio m).
Proof.
  intros m Two. eapply beaten; [apply lightest_greedy; lia | | now apply graham_is_less].
  follows_from (lpt_within_graham m ltac:(lia)).
Qed.
