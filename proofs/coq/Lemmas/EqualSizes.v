(** On equal sizes, an algorithm that only adds to loads below Sum/m is optimal. *)
From Semionline Require Export Lemmas.Ratios Lemmas.Multiples.

Lemma equal_all jobs p : stepwise (fun p q => q == p) jobs -> In p jobs -> Forall (multiple p) jobs.
Proof.
  destruct jobs as [|x l]; [easy|]. intros H%stepwise_head; [|intros; lra].
  rewrite Forall_forall in *. intros [<-|P%H] q [<-|J%H]; apply multiple_self; lra.
Qed.

Lemma optimal_on_equal_sizes m A :
  works_on m A ->
  (forall told s p, 0 < p -> (forall j, 0 <= load s j) -> total (map (load s) (machines m)) + p <= told Sum ->
     rational m * load s (A told s p) < told Sum) ->
  competitive Optimum m A [Equal; KnownSum] 1.
Proof.
  intros W Below told jobs (Sizes & _ & [E Total%Forall_inv]%Forall_cons_iff) other O. simpl in Total.
  rewrite Qmult_1_l. apply each_job_within; auto using makespan_nonneg.
  intros s p rest -> V. pose proof (equal_all _ p E (in_elt _ _ _)) as All.
  destruct (sizes_split _ _ _ _ Sizes) as (N & P & _).
  assert (Own : multiple p (load s (A told s p))) by (apply load_multiple; now apply Forall_app in All).
  destruct (Qlt_le_dec 0 p); [|destruct Own; pose proof (makespan_nonneg m other); assert (p == 0) by lra; nra].
  apply next_multiple; auto; [apply makespan_multiple; now rewrite (proj1 O)|].
  pose proof (makespan_total _ _ _ O). pose proof (rational_nonneg m).
  enough (rational m * load s (A told s p) < told Sum) by nra.
  apply Below; auto using load_nonneg. rewrite loads_add_up, Total by auto. now apply room_for_job.
Qed.

(** Proves that of a rule whose one test is that the job keeps M1 within Sum/m. *)
Ltac adds_only_below_the_mean :=
  apply optimal_on_equal_sizes; [now apply follow_works|]; intros told s p ? Loads;
  pose proof (Loads 1%nat); unfold follow; cbn [choose is_true_at value read load_before present told_amounts lightest];
  match goal with |- context [?a ?= ?b] => destruct (Qcompare_spec a b) end; cbn [relates];
  try match goal with |- context [?a <=? ?b] => destruct (le_cases a b) end;
  cbn [machines seq map total fold_right]; unfold rational, inject_Z; cbn [Z.of_nat Pos.of_succ_nat Pos.succ]; lra.
