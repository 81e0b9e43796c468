(** What an adversary forces with sizes that never rise, it approaches with strictly decreasing ones.
    It adds d/2 to the first job, d/4 to the second and so on, and sends what is left of d last. *)
From Semionline Require Export Lemmas.Runs.

Definition half d := (1#2) * d.

Fixpoint strict (d : Q) (jobs : list Q) : list Q :=
  match jobs with [] => [d] | p :: rest => p + half d :: strict (half d) rest end.

Fixpoint raised (d : Q) (s : schedule) : schedule :=
  match s with [] => [] | (p, j) :: rest => (p + half d, j) :: raised (half d) rest end.

Fixpoint unspent (d : Q) (s : schedule) : Q :=
  match s with [] => d | _ :: rest => unspent (half d) rest end.

Definition finished d s j : schedule := raised d s ++ [(unspent d s, j)].

Lemma strict_total jobs : forall d, total (strict d jobs) == total jobs + d.
Proof. induction jobs; intros; simpl; rewrite ?IHjobs; unfold half; lra. Qed.

Lemma strict_decreasing jobs : forall d,
  0 < d -> non_increasing jobs -> Forall (fun p => 0 < p) jobs -> decreasing (strict d jobs).
Proof.
  induction jobs as [|p jobs IH]; intros d D N P; [repeat constructor; lra|].
  apply Forall_cons_iff in P as [? P].
  destruct (IH (half d)) as [? Steps]; eauto using non_increasing_tail; [unfold half; lra|].
  split; [constructor; auto; unfold half; lra|]. destruct N as [_ N].
  destruct jobs; (split; [simpl in N; unfold half; lra | exact Steps]).
Qed.

Lemma finished_assigns m s j : In j (machines m) -> valid m s ->
  forall d, assigns m (strict d (map fst s)) (finished d s j).
Proof.
  intros J. induction 1 as [|[p k] s K _ IH]; intros d; [now repeat constructor|].
  destruct (IH (half d)) as [E V]. split; [simpl; now rewrite <- E | now constructor].
Qed.

Lemma finished_load s j k : forall d, 0 <= d -> load s k <= load (finished d s j) k <= load s k + d.
Proof.
  unfold finished. induction s as [|[p i] s IH]; intros d D; simpl; [destruct (j =? k)%nat; lra|].
  specialize (IH (half d)). unfold half in *. destruct (i =? k)%nat; lra.
Qed.

Lemma finished_makespan m s j d : 0 <= d -> makespan m s <= makespan m (finished d s j) <= makespan m s + d.
Proof.
  intros D. pose proof (makespan_nonneg m s).
  split; apply makespan_le; auto using makespan_nonneg; try lra; intros k K;
    pose proof (finished_load s j k d D);
    [apply (makespan_ge m (finished d s j)) in K | apply (makespan_ge m s) in K]; lra.
Qed.

Lemma raised_place s p j : forall d,
  raised d (s ++ [(p, j)]) = raised d s ++ [(p + half (unspent d s), j)] /\
  unspent d (s ++ [(p, j)]) = half (unspent d s).
Proof. induction s as [|[q k] s IH]; intros d; simpl; auto. now destruct (IH (half d)) as [-> ->]. Qed.

(** The algorithm that does what [A] would do with the raised jobs. *)
Definition imitating (A : algorithm) (d Sum : Q) : algorithm :=
  fun _ s p => A Sum (raised d s) (p + half (unspent d s)).

Lemma imitation A d Sum told jobs : forall s, exists j,
  continue A Sum (raised d s) (strict (unspent d s) jobs) =
  finished d (continue (imitating A d Sum) told s jobs) j.
Proof.
  induction jobs as [|p jobs IH]; intros s; [eexists; reflexivity|].
  specialize (IH (s ++ [(p, imitating A d Sum told s p)])).
  destruct (raised_place s p (imitating A d Sum told s p) d) as [R U]. now rewrite R, U in IH.
Qed.

Lemma forced_strictly m Sum r : 0 < Sum -> 0 < r -> forces m Sum r -> lower_bound Optimum m decreasing r.
Proof.
  intros ? ? F A W r' R C. pose proof (works_on_positive _ _ W) as Positive.
  pose proof (rational_positive _ Positive).
  assert (exists d, 0 < d /\ r * d * rational m == (r - r') * Sum) as (d & D & Gap).
  { exists ((r - r') * Sum / (r * rational m)). split; [apply Qlt_shift_div_l; nra | field; lra]. }
  destruct (F (imitating A d (Qred (Sum + d)))) as (jobs & other & N & P & Total & O & _ & Forced);
    [intros ? ? ?; apply W|].
  pose proof (makespan_total _ _ _ O). destruct O as [E V].
  assert (O : assigns m (strict d jobs) (finished d other 1)).
  { rewrite <- E. apply finished_assigns; auto. apply in_machines. lia. }
  specialize (C _ (strict_decreasing jobs d D N P) _ O). unfold run in C.
  rewrite (Qred_complete _ (Sum + d)) in C by now rewrite strict_total, Total.
  destruct (imitation A d (Qred (Sum + d)) (Qred (total jobs)) jobs []) as [j Same].
  cbn [raised unspent] in Same. rewrite Same in C. fold (run (imitating A d (Qred (Sum + d))) jobs) in C.
  destruct (finished_makespan m (run (imitating A d (Qred (Sum + d))) jobs) j d) as [? _]; [lra|].
  destruct (finished_makespan m other 1 d) as [? ?]; [lra|].
  set (B := makespan m other) in *. set (B' := makespan m (finished d other 1)) in *.
  assert (0 < B) by nra. assert (r * B <= r' * B') by lra. assert (0 <= r') by nra.
  assert ((r - r') * B < r * d) by nra. nra.
Qed.
