(** On equal sizes, an algorithm that only adds to loads below Sum/m is optimal. *)
From Semionline Require Export Lemmas.Greedy Lemmas.Multiples.

Lemma equal_all jobs p : equal jobs -> In p jobs -> Forall (multiple p) jobs.
Proof.
  destruct jobs as [|x l]; [easy|]. intros [_ H%stepwise_head]; [|intros; lra].
  rewrite Forall_forall in *. intros [<-|P%H] q [<-|J%H]; apply multiple_self; lra.
Qed.

Lemma optimal_on_equal_sizes m A :
  works_on m A ->
  (forall Sum s p, 0 < p -> (forall j, 0 <= load s j) -> total (map (load s) (machines m)) + p <= Sum ->
     rational m * load s (A Sum s p) < Sum) ->
  competitive Optimum m A equal 1.
Proof.
  intros W Below jobs E other O. rewrite Qmult_1_l. apply each_job_within; auto using makespan_nonneg.
  intros Sum s p rest Total -> V. pose proof (equal_all _ p E (in_elt _ _ _)) as All.
  destruct (sizes_split _ _ _ _ (proj1 E)) as (N & P & _).
  assert (Own : multiple p (load s (A Sum s p))) by (apply load_multiple; now apply Forall_app in All).
  destruct (Qlt_le_dec 0 p); [|destruct Own; pose proof (makespan_nonneg m other); assert (p == 0) by lra; nra].
  apply next_multiple; auto; [apply makespan_multiple; now rewrite (proj1 O)|].
  pose proof (makespan_total _ _ _ O). pose proof (rational_nonneg m).
  enough (rational m * load s (A Sum s p) < Sum) by nra.
  apply Below; auto using load_nonneg. rewrite loads_add_up, Total by auto. apply room_for_job, E.
Qed.

(** What is optimal is no worse than the lightest machine. *)
Lemma optimal_against_paper m A :
  (1 <= m)%nat -> competitive Optimum m A equal 1 ->
  competitive Paper m A equal (2 * rational m / (rational m + 1)).
Proof.
  intros G%lightest_greedy C jobs E. specialize (C jobs E _ (run_assigns _ _ jobs (proj1 G))).
  pose proof (greedy_against_paper _ _ G jobs (equal_non_increasing _ E)). simpl in *. lra.
Qed.
