(** The lightest machine on sizes that never rise, for every m. *)
From Semionline Require Export Lemmas.Ratios.

Lemma empty_or_at_least p s j :
  0 <= p -> sizes_at_least p (map fst s) -> load s j == 0 \/ p <= load s j.
Proof.
  intros P. induction s as [|[q k] s IH]; simpl; intros H; [lra|].
  apply Forall_cons_iff in H as [? H]. apply IH in H. destruct (k =? j)%nat; lra.
Qed.

Lemma greedy_room m A told s p rest :
  greedy m A -> valid m s -> sizes_at_least 0 (map fst s ++ p :: rest) ->
  rational m * load s (A told s p) + p <= total (map fst s ++ p :: rest).
Proof.
  intros [_ Least] V Room%room_for_job. pose proof (loads_at_least m s _ V (Least told s p)). lra.
Qed.

(** A job goes to an empty machine, or else to a load L with p <= L and m * L + p <= Sum. *)
Lemma greedy_against_paper m A :
  greedy m A -> competitive Paper m A [NonIncreasing] (2 * rational m / (rational m + 1)).
Proof.
  intros G told jobs N%keeps_sorted. pose proof (works_on_positive _ _ (proj1 G)) as Positive. unfold within. simpl.
  pose proof (paper_bound_total m jobs Positive) as Total. apply rational_positive in Positive.
  pose proof (paper_bound_nonneg m jobs). pose proof (paper_bound_job m jobs) as Job.
  set (B := paper_bound m jobs) in *.
  setoid_replace (2 * rational m / (rational m + 1) * B) with (2 * rational m * B / (rational m + 1))
    by (field; lra).
  apply each_job_within; [apply G | apply Qle_shift_div_l; nra |].
  intros s p rest E V. clearbody B. subst jobs. apply Qle_shift_div_l; [lra|].
  pose proof (greedy_room m A told s p rest G V (proj1 N)). specialize (Job p (in_elt _ _ _)).
  destruct (sizes_split _ _ _ _ (proj1 N)) as (_ & P & _).
  destruct (empty_or_at_least p s (A told s p) P (earlier_are_larger _ _ _ N)) as [->|]; nra.
Qed.

(** * Against the optimum

    Let B be the makespan of any assignment, and p > B/3. A job weighs 0 if it is smaller than p,
    2 if it leaves no room for p within B, and otherwise 1. A load within B weighs at most 2.
    If p fitted on no machine, each would already weigh 2, and p itself would be one too many. *)
Section Weights.
  Variables B p : Q.
  Hypothesis large : B < 3 * p.
  Hypothesis fits : p <= B.

  Definition weight q := if p <=? q then if q + p <=? B then 1 else 2 else 0.
  Definition weighed (s : schedule) : schedule := map (fun job => (weight (fst job), snd job)) s.

  Lemma weighed_valid m s : valid m s -> valid m (weighed s).
  Proof. intros V. apply Forall_map, V. Qed.

  Lemma weighed_sizes s : map fst (weighed s) = map weight (map fst s).
  Proof. unfold weighed. now rewrite !map_map. Qed.

  Lemma light_within s j : sizes_at_least 0 (map fst s) -> load s j <= B ->
    let w := load (weighed s) j in w == 0 \/ (w == 1 /\ p <= load s j) \/ (w == 2 /\ B - p < load s j).
  Proof.
    induction s as [|[q k] s IH]; simpl; intros N; [lra|].
    apply Forall_cons_iff in N as [? N]. specialize (IH N). apply (load_nonneg _ j) in N.
    destruct (k =? j)%nat; auto. intros. simpl in IH. unfold weight.
    destruct (le_cases p q), (le_cases (q + p) B); lra.
  Qed.

  Lemma heavy_when_full s j : sizes_at_least p (map fst s) ->
    let w := load (weighed s) j in (w == 0 /\ load s j == 0) \/ (w == 1 /\ load s j + p <= B) \/ 2 <= w.
  Proof.
    induction s as [|[q k] s IH]; simpl; intros N; [lra|].
    apply Forall_cons_iff in N as [? N]. specialize (IH N). simpl in IH.
    destruct (k =? j)%nat; auto. unfold weight. destruct (le_cases p q), (le_cases (q + p) B); lra.
  Qed.

  Lemma large_job_fits m s rest other :
    non_increasing (map fst s ++ p :: rest) -> valid m s ->
    assigns m (map fst s ++ p :: rest) other -> makespan m other <= B ->
    ~ forall j, In j (machines m) -> B < load s j + p.
  Proof.
    intros N V [E O] Within Full.
    assert (Lower : rational m * 2 <= total (map fst (weighed s))).
    { apply loads_at_least; [now apply weighed_valid|]. intros j J%Full.
      pose proof (heavy_when_full s j (earlier_are_larger _ _ _ N)) as W. simpl in W. lra. }
    assert (Upper : total (map fst (weighed other)) <= rational m * 2).
    { apply loads_at_most; [now apply weighed_valid|]. intros j J%(makespan_ge m other).
      destruct (light_within other j); [rewrite E; apply N | lra ..]. }
    rewrite weighed_sizes in *. rewrite E, map_app, total_app in Upper. simpl in Upper.
    assert (1 <= weight p) by (unfold weight; destruct (le_cases p p), (p + p <=? B); lra).
    enough (0 <= total (map weight rest)) by lra.
    apply total_nonneg, Forall_map, Forall_forall. intros q _. unfold weight.
    destruct (p <=? q), (q + p <=? B); lra.
  Qed.
End Weights.

Lemma greedy_against_optimum m A :
  greedy m A -> competitive Optimum m A [NonIncreasing] ((4#3) - 1 / (3 * rational m)).
Proof.
  intros G told jobs N%keeps_sorted other O. pose proof (rational_positive _ (works_on_positive _ _ (proj1 G))).
  pose proof (makespan_total _ _ _ O). pose proof (makespan_nonneg m other).
  set (B := makespan m other) in *.
  setoid_replace (((4#3) - 1 / (3 * rational m)) * B) with ((4 * rational m - 1) * B / (3 * rational m))
    by (field; lra).
  apply each_job_within; [apply G | apply Qle_shift_div_l; nra |].
  intros s p rest -> V. apply Qle_shift_div_l; [lra|].
  pose proof (greedy_room m A told s p rest G V (proj1 N)).
  destruct (Qlt_le_dec B (3 * p)) as [Large|]; [|nra].
  enough (load s (A told s p) + p <= B) by nra.
  apply Qnot_lt_le. intros Full.
  apply (large_job_fits B p Large (makespan_job _ _ _ _ (proj1 N) O (in_elt _ _ _)) m s rest other);
    auto using Qle_refl.
  intros j J%(proj2 G told s p). lra.
Qed.

Lemma graham_is_less m : (2 <= m)%nat -> (4#3) - 1 / (3 * rational m) < 2 * rational m / (rational m + 1).
Proof.
  intros Two%rational_le. change (rational 2) with 2 in Two.
  assert (0 < 1 / (3 * rational m)) by (apply Qlt_shift_div_l; lra).
  assert (4#3 <= 2 * rational m / (rational m + 1)) by (apply Qle_shift_div_l; lra). lra.
Qed.
