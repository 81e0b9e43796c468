(** Any number of machines. Against the paper's denominator, lpt is best possible.
    [rational m] is m as a rational number. *)
From Semionline Require Import Model Generated.Rules Lemmas.Greedy Lemmas.Pigeonhole.

Definition section_4_ratio (m : nat) : Q := 2 * rational m / (rational m + 1).

Theorem lpt_ratio_paper : forall m, (1 <= m)%nat -> exact_ratio Paper m (lpt m) (section_4_ratio m).
Proof. intros m G%lightest_greedy. split; [now apply greedy_against_paper | apply decreasing_force, G]. Qed.

Theorem lpt_within_section_4 : forall m, (2 <= m)%nat ->
  forall against, competitive against m (lpt m) non_increasing (section_4_ratio m).
Proof.
  intros m ?. pose proof (rational_nonneg m).
  apply paper_to_both; [apply lpt_ratio_paper; lia | lia | apply Qle_shift_div_l; lra | now intros ? []].
Qed.

(** No algorithm does better: not on I1, and not on I2, however large the sizes must be. *)
Theorem none_beats_lpt_on_equal_sizes : forall m,
  lower_bound Paper m (fun jobs => equal jobs /\ length jobs = S m /\ sizes_at_least 1 jobs)
    (section_4_ratio m).
Proof. exact equal_sizes_force. Qed.

Theorem none_beats_lpt_on_decreasing_sizes : forall m least,
  lower_bound Paper m (fun jobs => decreasing jobs /\ length jobs = S m /\ sizes_at_least least jobs)
    (section_4_ratio m).
Proof. exact decreasing_sizes_force. Qed.

Theorem none_beats_lpt_paper : forall m, (2 <= m)%nat -> lower_bound Paper m non_increasing (section_4_ratio m).
Proof.
  intros m _.
  exact (lower_bound_weaken _ _ _ _ _ _ (decreasing_force m) decreasing_non_increasing (Qle_refl _)).
Qed.

(** Against the optimum lpt has Graham's bound, so there the lower bound fails for every m. *)
Theorem lpt_within_graham : forall m, (1 <= m)%nat ->
  competitive Optimum m (lpt m) non_increasing ((4#3) - 1 / (3 * rational m)).
Proof. intros. now apply greedy_against_optimum, lightest_greedy. Qed.

Theorem not_section_4_optimum : forall m, (2 <= m)%nat ->
  ~ lower_bound Optimum m non_increasing (section_4_ratio m).
Proof.
  intros m Two.
  eapply beaten; [apply lightest_greedy | apply lpt_within_graham | now apply graham_is_less]; lia.
Qed.
