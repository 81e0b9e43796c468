(** What is true in every instance that keeps the promises. It follows proofs/kernel/instances.ts. *)
From Semionline Require Export Checker.PlayFacts Checker.Packing.

Definition first_jobs (count : nat) : list var := map VJob (seq 0 count).

Definition if_some {X} (x : option X) (f : X -> formula) : formula := match x with Some y => f y | None => [] end.

Definition numerator (x : Q) (f : form) : form := Scale (Qnum x) f.
Definition denominator_times (x : Q) (f : form) : form := Scale (Zpos (Qden x)) f.

Lemma cleared v x a b : exists d, 0 < d /\
  eval v (numerator x a) == d * (x * eval v a) /\ eval v (denominator_times x b) == d * eval v b.
Proof.
  exists (inject_Z (Zpos (Qden x))). repeat split. simpl. rewrite Qmult_assoc. apply Qmult_comp; [|easy].
  unfold Qeq. cbn [Qnum Qden Qmult inject_Z]. lia.
Qed.

Definition at_most_times (a : form) (x : Q) (b : form) : formula := at_most (denominator_times x a) (numerator x b).

Lemma at_most_times_holds v a x b : eval v a <= x * eval v b -> holds v (at_most_times a x b).
Proof. destruct (cleared v x b a) as (d & ? & ? & ?). intros. apply holds_fact. unfold less. nra. Qed.

Section Instances.
  Context {q : question}.

  (** How many jobs are known to exist, if [count] do. *)
  Definition known (count : nat) : nat :=
    match exact_jobs given, least_jobs given with Some n, _ | None, Some n => Nat.max count n | _, _ => count end.

  Definition follows (later earlier : form) : formula :=
    match pattern given with
    | None => []
    | Some Decreasing => below later earlier
    | Some Equal => equal later earlier
    | Some _ => at_most later earlier
    end.

  Definition promised (job : form) : formula :=
    if_some (least_share given) (fun x => at_most (numerator x VTotal) (denominator_times x job))
    ++ if_some (most_share given) (fun x => at_most_times job x VTotal)
    ++ if_some (spread given) (fun x => at_most (VTold Least) job ++ at_most_times job x (VTold Least))
    ++ when knows given Max add at_most job (VTold Max).

  Definition admits (job : form) : formula := promised job ++ when is_ratio aim add at_most job VBound.

  (** Whether the first [count] jobs are sure to include a largest one. *)
  Definition has_largest (count : nat) : bool :=
    if sorted then (count =? 1)%nat else match exact_jobs given with Some n => (count =? n)%nat | None => false end.

  (** Holds if there is a job at position [i]. *)
  Definition arrives (i : nat) : formula :=
    let later := (0 <? i)%nat in
    (when later add follows (VJob i) (VJob (pred i)))
    ++ at_most (sum_of_vars (first_jobs (S i))) VTotal
    ++ (if later && sorted then promised (VJob i) else admits (VJob i))
    ++ (when later && (sorted && against_optimum aim) add pigeonhole m VBound (first_jobs (S i)))
    ++ when knows given Max && has_largest (S i) add any (map (fun job => at_most (VTold Max) (Var job)) (first_jobs (S i))).

  (** Holds of the instance as a whole, if it has [count] jobs or more. It names at most [fuel] further jobs. *)
  Fixpoint whole (fuel count : nat) : formula :=
    let no_more := at_most VTotal (sum_of_vars (first_jobs count)) in
    let packed := when sorted && against_optimum aim add packing m VBound (first_jobs count) in
    if is_some (exact_jobs given) then no_more ++ packed
    else when sorted add
      match pattern given, least_share given, fuel with
      | Some (NonIncreasing | Decreasing), None, _ => any [below Zero (VJob (pred count)); no_more] ++ packed
      | _, _, O => []
      | _, _, S fuel => choice (fun _ => [no_more ++ packed; arrives count ++ whole fuel (S count)])
      end.

  Definition in_every_instance : formula :=
    when is_ratio aim add
      (below Zero VTotal ++ at_most VTotal (times m VBound)
       ++ when knows given Opt add
            (at_most VBound (VTold Opt) ++ at_most (VTold Opt) (if against_optimum aim then VBound else VTotal))).

  (** Where sizes never rise, the largest sizes are the first ones. *)
  Definition are_first_jobs (ranks : nat -> form) (count : nat) : formula :=
    when sorted add flat_map (fun k => equal (ranks k) (VJob k)) (seq 0 (Nat.min followed count)).

  Definition ranked (a : arrival) : formula :=
    flat_map (fun k =>
        let old := ranks (before a) in let new := new_ranks a k in
        at_most (old k) new ++ any [at_most new (old k); at_most new (size a)] ++
        match k with
        | O => at_most (size a) new
        | S above => at_most new (old above) ++ any [at_most (old above) new; at_most (size a) new]
        end)
      (seq 0 followed)
    ++ are_first_jobs (ranks (before a)) (pred (index a)) ++ are_first_jobs (new_ranks a) (index a).

  Context {p : play} {r : real} (v : valuation) (G : grounded v).

  Lemma known_exist count : (count <= length jobs -> count <= known count <= length jobs)%nat.
  Proof.
    unfold known. destruct (exact_jobs given) eqn:E; [|clear E; destruct (least_jobs given) eqn:E; [|lia]];
      apply promised_by in E as ([] & [= <-] & K); simpl in K; lia.
  Qed.

  Lemma first_jobs_are count : (count <= length jobs)%nat -> map v (first_jobs count) = firstn count jobs.
  Proof.
    unfold first_jobs. induction count as [|count IH]; [easy|]. intros.
    rewrite seq_S, !map_app, IH, (firstn_next _ 0) by lia. simpl. now rewrite (v_job _ G).
  Qed.

  Lemma first_jobs_total count : (count <= length jobs)%nat -> eval v (sum_of_vars (first_jobs count)) = total (firstn count jobs).
  Proof. intros. rewrite eval_vars. unfold weight. now rewrite first_jobs_are. Qed.

  Lemma packs_at positions : against_optimum aim = true -> NoDup positions -> packs size_at m bound positions.
  Proof. intros. apply packs_positions; auto using some_machine, sizes_nonneg, bound_packs. Qed.

  Lemma first_jobs_pack count : sorted && against_optimum aim = true ->
    descending v (first_jobs count) /\ packs v m (eval v VBound) (first_jobs count).
  Proof.
    intros [S%sizes_fall O]%andb_true_iff. split; [apply falling_descending; intros k; now rewrite !(v_job _ G)|].
    simpl. rewrite (v_bound _ G). apply (packs_sizes _ _ _ _ _ _ (packs_at _ O (seq_NoDup count 0))).
    unfold first_jobs. rewrite map_map. apply map_ext. intros. now rewrite (v_job _ G).
  Qed.

  Lemma follows_holds later earlier i k : (i < k < length jobs)%nat ->
    eval v later == size_at k -> eval v earlier == size_at i -> holds v (follows later earlier).
  Proof. intros O%in_order ? ?. unfold follows. destruct (pattern given) as [[]|]; each_part; lra. Qed.

  Lemma promised_holds job i : (i < length jobs)%nat -> eval v job == size_at i -> holds v (promised job).
  Proof.
    intros I%size_is_job E. unfold promised. pose proof (v_total _ G) as T. pose proof (v_told _ G) as Told.
    apply holds_app; [|apply holds_app; [|apply holds_app]].
    1-3: unfold if_some; lazymatch goal with |- holds _ (match ?x with _ => _ end) => destruct x as [y|] eqn:K end;
      [apply promised_by in K as ([] & [= ->] & K); simpl in K; unfold sizes_at_least, sizes_at_most in K;
       rewrite !Forall_forall in K | constructor].
    - destruct (cleared v y VTotal job) as (d & ? & N & ?). apply K in I. apply holds_fact. unfold less.
      cbn [eval] in N. rewrite T in N. nra.
    - apply at_most_times_holds. simpl. rewrite T, E. auto.
    - destruct K. apply holds_app; [each_part | apply at_most_times_holds; simpl]; rewrite Told, E; auto.
    - each_part. rewrite Told, E, (known_amount Max) by easy. now apply largest_ge.
  Qed.

  Lemma admits_holds job i : (i < length jobs)%nat -> eval v job == size_at i -> holds v (admits job).
  Proof.
    intros L E. unfold admits. each_part; [eauto using promised_holds|]. apply size_is_job, largest_ge in L.
    destruct bound_holds as (_ & _ & ? & _); [easy|]. rewrite (v_bound _ G). lra.
  Qed.

  Lemma largest_is_early count : (0 < count <= length jobs)%nat -> has_largest count = true ->
    exists k, (k < count)%nat /\ largest jobs <= size_at k.
  Proof.
    intros L H. assert (exists k, (k < length jobs)%nat /\ largest jobs <= size_at k) as (k & K & Top).
    { pose proof sizes_nonneg as N. assert (Some : (0 < length jobs)%nat) by lia. unfold size_at. revert Some. clear - N.
      induction N as [|x l X _ IH]; [easy|]. intros _. destruct l as [|y l]; [exists 0%nat; split; [simpl; lia | now apply Q.max_lub; [apply Qle_refl|]]|].
      destruct IH as (k & K & Top); [simpl; lia|]. change (largest (x :: y :: l)) with (Qmax x (largest (y :: l))).
      destruct (Q.max_dec x (largest (y :: l))) as [E|E]; [exists 0%nat | exists (S k)]; (split; [simpl in *; lia | rewrite E; easy || apply Qle_refl]). }
    unfold has_largest in H. destruct sorted eqn:Sorted.
    - exists 0%nat. split; [lia|]. pose proof (falling_far _ 0 k (sizes_fall Sorted) ltac:(lia)). lra.
    - destruct (exact_jobs given) eqn:E; [|easy]. apply promised_by in E as ([] & [= <-] & Count). simpl in Count.
      apply Nat.eqb_eq in H. exists k. split; [lia | easy].
  Qed.

  Lemma arrives_holds i : (i < length jobs)%nat -> holds v (arrives i).
  Proof.
    intros L. assert (Size : forall k, eval v (VJob k) == size_at k) by (intros; simpl; now rewrite (v_job _ G)).
    unfold arrives. each_part.
    - apply Nat.ltb_lt in H. apply (follows_holds _ _ (pred i) i); auto. lia.
    - rewrite first_jobs_total, (v_total _ G) by lia. apply first_total.
    - destruct (_ && _); eauto using promised_holds, admits_holds.
    - apply andb_true_iff in H as [_ []%(first_jobs_pack (S i))]. apply pigeonhole_holds; try easy. apply G.
    - apply andb_true_iff in H as [Known%(known_amount Max) (k & K & Top)%largest_is_early]; [|lia].
      apply (holds_any _ _ (at_most (VTold Max) (VJob k))).
      + apply (in_map (fun job => at_most (VTold Max) (Var job))), in_map, in_seq. lia.
      + each_part. rewrite (v_told _ G), (v_job _ G). lra.
  Qed.

  Lemma nothing_after_zero count : sorted = true -> size_at (pred count) <= 0 -> total jobs <= total (firstn count jobs).
  Proof.
    intros F%sizes_fall Z. destruct (le_lt_dec (length jobs) count) as [|L%Nat.lt_le_incl]; [rewrite firstn_all2; [lra | easy]|].
    rewrite <- (firstn_all jobs) at 1.
    enough (H : forall k, (count <= k <= length jobs)%nat -> total (firstn k jobs) <= total (firstn count jobs)) by auto.
    intros k [K]. induction K as [|k K IH]; [lra|]. rewrite total_step by lia.
    pose proof (falling_far _ (pred count) k F ltac:(lia)). specialize (IH ltac:(lia)). lra.
  Qed.

  Lemma whole_holds fuel : forall count, (count <= length jobs)%nat ->
    (is_some (exact_jobs given) = true -> count = length jobs) -> holds v (whole fuel count).
  Proof.
    assert (Packed : forall count, holds v (when sorted && against_optimum aim add packing m VBound (first_jobs count))).
    { intros. apply holds_when. intros []%(first_jobs_pack count). apply packing_holds; auto. apply G. }
    assert (Ends : forall count, (count <= length jobs)%nat -> total jobs <= total (firstn count jobs) ->
                     holds v (at_most VTotal (sum_of_vars (first_jobs count)))).
    { intros. each_part. now rewrite first_jobs_total, (v_total _ G). }
    assert (Last : holds v (at_most VTotal (sum_of_vars (first_jobs (length jobs))))) by (apply Ends; [easy | rewrite firstn_all; lra]).
    assert (Zeros : forall count, sorted = true -> (count <= length jobs)%nat ->
                      holds v (any [below Zero (VJob (pred count)); at_most VTotal (sum_of_vars (first_jobs count))])).
    { intros. apply holds_either. destruct (Qlt_le_dec 0 (size_at (pred count))); [left | auto using nothing_after_zero].
      each_part. now rewrite (v_job _ G). }
    induction fuel as [|fuel IH]; intros count L Exact; cbn [whole];
      (destruct (is_some (exact_jobs given)); [rewrite Exact; auto using holds_app | apply holds_when; intros Sorted]).
    - destruct (pattern given) as [[]|], (least_share given); auto using holds_app, holds_nil.
    - set (goes_on := choice _). enough (holds v goes_on) by (destruct (pattern given) as [[]|], (least_share given); auto using holds_app).
      destruct (Nat.eq_dec count (length jobs)) as [->|]; eapply holds_choice; [now left | | right; now left |];
        apply holds_app; auto; [apply arrives_holds | apply IH]; easy || lia.
  Qed.

  Lemma whole_known fuel count : (count <= length jobs)%nat -> holds v (whole fuel (known count)).
  Proof.
    intros L. apply whole_holds; [now apply known_exist|]. unfold known. destruct (exact_jobs given) eqn:E; [|easy].
    apply promised_by in E as ([] & [= <-] & K). simpl in K. lia.
  Qed.

  Lemma in_every_instance_holds : holds v in_every_instance.
  Proof.
    apply holds_when. intros (? & ? & _ & Optimal)%bound_holds. unfold times.
    each_part; try specialize (Optimal ltac:(easy)); try destruct (against_optimum aim); cbn [eval];
      now rewrite ?(v_total _ G), ?(v_bound _ G), ?(v_told _ G).
  Qed.

  Lemma either_at_most a b c d : eval v a <= eval v b \/ eval v c <= eval v d -> holds v (any [at_most a b; at_most c d]).
  Proof. intros []; apply holds_either; [left | right]; now each_part. Qed.

  Lemma first_are_largest i : sorted = true -> (i <= length jobs)%nat -> largest_first (firstn i jobs) = firstn i jobs.
  Proof.
    intros F%sizes_fall. induction i as [|i IH]; intros L; [easy|].
    rewrite (firstn_next _ 0), largest_first_snoc, IH by lia. fold (size_at i).
    assert (Larger : Forall (Qle (size_at i)) (firstn i jobs)).
    { clear IH. generalize (le_n i). generalize i at 1 4. induction i0 as [|k IH]; intros K; [constructor|].
      rewrite (firstn_next _ 0) by lia. apply Forall_app. split; [apply IH; lia|].
      constructor; [apply (falling_far size_at); [easy | lia] | constructor]. }
    clear IH. induction Larger as [|x l X%Qle_bool_iff _ IH]; simpl; [easy | now rewrite X, IH].
  Qed.

  Lemma are_first_jobs_holds ranks count i : (count <= i <= length jobs)%nat ->
    (forall k, eval v (ranks k) == rank_at i k) -> holds v (are_first_jobs ranks count).
  Proof.
    intros L R. apply holds_when. intros Sorted. apply holds_each. intros k K%in_seq.
    assert (rank_at i k = size_at k).
    { unfold rank_at, rank, size_at. rewrite first_are_largest by (easy || lia).
      rewrite <- (firstn_skipn i jobs) at 2. rewrite app_nth1; [easy | rewrite firstn_length; lia]. }
    each_part; rewrite R, (v_job _ G), H; apply Qle_refl.
  Qed.

  Lemma ranked_holds a i : is_job v a i -> holds v (ranked a).
  Proof.
    intros [L Size [_ Old] New Index]. assert (index a <= S i)%nat by (destruct (or_later a); lia).
    apply holds_app; [|apply holds_app; eapply are_first_jobs_holds; eauto; lia].
    apply holds_each. intros k _. destruct (rank_step i k L) as (? & ? & ?).
    destruct k; cbv zeta; each_part; try apply either_at_most; now rewrite ?Old, ?New, ?Size.
  Qed.
End Instances.
