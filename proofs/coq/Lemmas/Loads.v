(** Invariants on the loads. *)
From Semionline Require Export Lemmas.Unroll Lemmas.EqualSizes.

(** The algorithm adds to machine [j] only within a share of Sum. *)
Definition capped (A : algorithm) (j : nat) (share : Q) :=
  forall Sum s p, A Sum s p = j -> load s j + p <= share * Sum.

Ltac cap_is_in_the_rule :=
  intros Sum s p Choice; follow_rule Choice; first [discriminate | lra].

Lemma capped_load m A j share jobs :
  works_on m A -> capped A j share -> 0 <= share -> sizes_at_least 0 jobs ->
  load (run A jobs) j <= share * total jobs /\ forall k, load (firstn k (run A jobs)) j <= share * total jobs.
Proof.
  intros W Cap ? N%total_nonneg.
  apply (run_induction m A jobs (fun s => load s j <= share * total jobs)); auto; [simpl; nra|].
  intros Sum s p rest Total _ _ ?. rewrite load_place.
  destruct (Nat.eqb_spec (A Sum s p) j); auto. rewrite <- Total. auto.
Qed.

(** Proves that a load of a rule on [m] machines is always within the cap that the rule gives it. *)
Ltac stays_capped m :=
  intros jobs [N _] k _; apply (capped_load m); [works | cap_is_in_the_rule | easy | exact N].

Lemma final_loads m A jobs : works_on m A -> total (map (load (run A jobs)) (machines m)) == total jobs.
Proof. intros [E V]%(run_assigns m A jobs). now rewrite loads_add_up, E. Qed.

Lemma i2ds_takes_the_rest jobs : sizes_at_least 0 jobs -> (5#12) * total jobs <= load (run i2ds jobs) 2.
Proof.
  intros N. assert (W : works_on 2 i2ds) by works. pose proof (final_loads 2 i2ds jobs W).
  destruct (capped_load 2 i2ds 1 (7#12) jobs) as [? _]; [easy | cap_is_in_the_rule | easy ..|]. evaluate. lra.
Qed.

Lemma i3ds_takes_the_rest jobs : sizes_at_least 0 jobs -> (8#27) * total jobs <= load (run i3ds jobs) 3.
Proof.
  intros N. assert (W : works_on 3 i3ds) by works. pose proof (final_loads 3 i3ds jobs W).
  destruct (capped_load 3 i3ds 1 (1#3) jobs) as [? _]; [easy | cap_is_in_the_rule | easy ..|].
  destruct (capped_load 3 i3ds 2 (10#27) jobs) as [? _]; [easy | cap_is_in_the_rule | easy ..|].
  evaluate. lra.
Qed.

(** Proves that a rule is optimal on equal sizes. *)
Ltac adds_only_below_the_mean :=
  apply optimal_on_equal_sizes; [works|]; intros Sum s p ? _ ?;
  let Choice := fresh in
  lazymatch goal with |- context [load s ?choice] => remember choice as j eqn:Choice end;
  symmetry in Choice; follow_rule Choice; lra.
