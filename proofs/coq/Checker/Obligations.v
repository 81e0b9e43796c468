(** The formulas that say where the culprit could be. It follows proofs/kernel/obligations.ts. *)
From Semionline Require Export Checker.Goals.

(** The job at this [position] exists, and is about to be placed. *)
Record stage := { position : nat; start : snapshot; stage_facts : formula }.

(** The supposition that a job, at or after the start of a stage, is the culprit. *)
Record supposition := { from : stage; culprit_name : var; culprit : arrival; supposed : formula }.

Definition arrival_at (i : nat) (state : snapshot) : arrival :=
  {| size := VJob i; index := S i; or_later := false; before := state; new_ranks k := VRankAfterJob i k |}.

(** The named job [x], which arrives at the start of a stage or later. *)
Definition unnumbered (s : stage) (x : nat) (l : nat -> form) : arrival :=
  {| size := VSize x; index := S (position s); or_later := true;
     before := {| loads := l; ranks k := VRankBefore x k |}; new_ranks k := VRankAfter x k |}.

(** A certificate cannot nest deeply enough to name more jobs than this. *)
Definition fuel : nat := 1000.

Section Obligations.
  Context {q : question}.

  Definition enter (i : nat) (state : snapshot) (facts : formula) : stage :=
    let seen := match i with O => O | _ => known i end in
    {| position := i; start := state;
       stage_facts := facts ++ flat_map arrives (seq seen (known (S i) - seen)) ++ ranked (arrival_at i state) |}.

  Definition nothing_placed : snapshot := {| loads _ := Zero; ranks _ := Zero |}.
  Definition first_stage : stage := enter 0 nothing_placed in_every_instance.

  Definition next_stages (s : stage) : list stage :=
    let a := arrival_at (position s) (start s) in
    if match exact_jobs given with Some n => S (position s) =? n | None => false end%nat then []
    else map (fun way => enter (S (position s)) (after a (fst way)) (stage_facts s ++ snd way)) (ways a).

  (** The job of this stage is the culprit. *)
  Definition this_job (s : stage) : supposition :=
    let a := arrival_at (position s) (start s) in
    {| from := s; culprit_name := VJob (position s); culprit := a;
       supposed := stage_facts s ++ breaks a ++ whole fuel (known (S (position s))) |}.

  (** The job of this stage, or any later one, is the culprit. *)
  Definition any_job (s : stage) : supposition :=
    let l j := Added (loads (start s) j) (VGain j) in
    let a := unnumbered s 0 l in
    let first := VJob (position s) in
    {| from := s; culprit_name := VSize 0; culprit := a;
       supposed := stage_facts s
         ++ match pattern given with Some Decreasing => at_most (VSize 0) first | _ => follows (VSize 0) first end
         ++ (when sorted add if_some (exact_jobs given) (fun n => at_most (VJob (pred n)) (VSize 0)))
         ++ at_most first (Added (sum_of (map (fun j => Var (VGain j)) (machines m))) (VSize 0))
         ++ at_most (Added (sum_of (map l (machines m))) (VSize 0)) VTotal
         ++ breaks a
         ++ (when sorted add flat_map (fun j => any [at_most (VGain j) Zero; at_most (VSize 0) (VGain j)]) (machines m))
         ++ whole fuel (known (S (position s)))
         ++ when sorted add ranked a |}.

  Definition broken_at_start : formula := in_every_instance ++ goal_is false (machines m) (fun _ => Zero).

  Definition broken_at_end (c : condition) : formula :=
    let l j := Var (VGain j) in
    goal_is true (machines m) l ++ equal (sum_of (map l (machines m))) VTotal ++ loads_are c false l.

  Context {p : play} {r : real}.

  Definition reached (s : stage) : Prop :=
    (position s < length jobs)%nat /\ forall v, grounded v -> is_state v (start s) (position s) /\ holds v (stage_facts s).

  Lemma arrival_at_is v i state : grounded v -> (i < length jobs)%nat -> is_state v state i -> is_job v (arrival_at i state) i.
  Proof. intros G. split; simpl; auto; intros; now rewrite ?(v_job _ G), ?(v_rank _ G). Qed.

  Lemma enter_reached i state facts : (i < length jobs)%nat ->
    (forall v, grounded v -> is_state v state i /\ holds v facts) -> reached (enter i state facts).
  Proof.
    intros L H. split; [easy|]. intros v G. destruct (H v G). split; [easy|]. cbn [enter stage_facts]. each_part; auto.
    - apply arrives_holds; auto. apply in_seq in H2. pose proof (known_exist (S i) L). lia.
    - eauto using ranked_holds, arrival_at_is.
  Qed.

  Lemma nothing_placed_is v : is_state v nothing_placed 0.
  Proof. split; [easy | now intros []]. Qed.

  Lemma first_reached : (0 < length jobs)%nat -> reached first_stage.
  Proof. intros. apply enter_reached; auto using nothing_placed_is, in_every_instance_holds. Qed.

  Lemma next_reached s : reached s -> (S (position s) < length jobs)%nat ->
    exists next, In next (next_stages s) /\ position next = S (position s) /\ reached next.
  Proof.
    intros [L State] More. unfold next_stages. set (a := arrival_at _ _). destruct (some_way a (position s)) as [f F].
    assert (J : forall v, grounded v -> is_job v a (position s)) by (intros; now apply arrival_at_is, State).
    exists (enter (S (position s)) (after a (machine_at (position s))) (stage_facts s ++ f)). split; [|split; [easy|]].
    - replace (match exact_jobs given with Some _ => _ | _ => _ end) with false.
      + apply in_map_iff. exists (machine_at (position s), f). pose proof (values_grounded 0 0 [] (le_n 0)) as G.
        split; [easy | apply (F _ G (J _ G))].
      + destruct (exact_jobs given) eqn:E; [|easy]. apply promised_by in E as ([] & [= <-] & K). simpl in K.
        symmetry. apply Nat.eqb_neq. lia.
    - apply enter_reached; [easy|]. intros v G. split; [auto using job_after|]. apply holds_app; [apply State | apply F]; auto.
  Qed.

  Lemma sum_of_loads v (l : nat -> form) (f : nat -> Q) js :
    (forall j, eval v (l j) == f j) -> eval v (sum_of (map l js)) == total (map f js).
  Proof. intros E. induction js; simpl; [easy | now rewrite IHjs, E]. Qed.

  Lemma gain_is_a_job i c j : sorted = true -> (i <= c)%nat -> forall k, (c <= k < length jobs)%nat ->
    load_at c j <= load_at i j \/ size_at k <= load_at c j - load_at i j.
  Proof.
    intros F%sizes_fall. induction 1 as [|c L IH]; intros k K; [lra|]. rewrite load_step by lia.
    destruct (_ =? _)%nat; [|apply IH; lia]. pose proof (falling_far _ c k F ltac:(lia)).
    destruct (state_grows _ _ L j). lra.
  Qed.

  (** What a supposition says is true, where the culprit is at position [c]. *)
  Record right_about (u : supposition) (c : nat) : Prop := {
    from_reached : reached (from u);
    culprit_later : (position (from u) <= c)%nat;
    culprit_is : is_culprit c;
    culprit_shown : forall later, let v := values (position (from u)) c later in
      is_job v (culprit u) c /\ v (culprit_name u) = size_at c;
    supposed_holds : holds (values (position (from u)) c []) (supposed u)
  }.

  Lemma this_job_right s : reached s -> is_culprit (position s) -> right_about (this_job s) (position s).
  Proof.
    intros R C. pose proof R as [L State]. pose proof (fun later => values_grounded _ _ later (le_n (position s))) as G.
    assert (J : forall later, is_job (values (position s) (position s) later) (arrival_at (position s) (start s)) (position s)).
    { intros. apply arrival_at_is, State; auto. }
    split; auto; [now split; [apply J|]|]. cbn [this_job supposed from]. each_part; eauto using breaks_holds, whole_known.
    now apply State.
  Qed.

  Lemma any_job_right s c : reached s -> (position s <= c)%nat -> is_culprit c -> right_about (any_job s) c.
  Proof.
    intros R Later C. pose proof R as [L State]. pose proof (proj1 C) as Exists.
    pose proof (fun later => values_grounded _ _ later Later) as G.
    assert (J : forall later, is_job (values (position s) c later) (culprit (any_job s)) c).
    { intros. repeat split; simpl; try easy; [|lia]. intros j. destruct (State _ (G later)) as [[-> _] _]. lra. }
    split; auto; [now split; [apply J|]|]. specialize (G []). specialize (J []). cbn [any_job supposed from culprit] in *.
    set (v := values _ _ _) in *. pose proof (sum_of_loads v _ _ (machines m) (proj1 (job_before _ _ _ J))) as Before.
    cbn [unnumbered before loads] in Before. rewrite loads_total in Before.
    each_part; eauto using breaks_holds, whole_known, ranked_holds; change (v (VSize 0)) with (size_at c); rewrite ?(v_job _ G).
    - now apply State.
    - pose proof (in_order (position s) c) as Order. unfold follows.
      destruct (pattern given) as [[]|]; each_part; simpl;
        (destruct (Nat.eq_dec (position s) c) as [->|]; [|specialize (Order ltac:(lia))]; lra).
    - destruct (exact_jobs given) eqn:E; [|constructor]. apply promised_by in E as ([] & [= <-] & K). simpl in K.
      cbn [if_some]. each_part. apply (falling_far size_at); [now apply sizes_fall | lia].
    - rewrite (sum_of_loads v _ (fun j => load_at c j - load_at (position s) j)) by easy.
      assert (Gains : forall js, total (map (fun j => load_at c j - load_at (position s) j) js)
                                 == total (map (load_at c) js) - total (map (load_at (position s)) js)) by (induction js; simpl; lra).
      rewrite Gains, !loads_total. pose proof (total_step _ L) as Own. pose proof (size_nonneg c).
      destruct (Nat.eq_dec (position s) c) as [->|]; [lra|].
      enough (total (firstn (S (position s)) jobs) <= total (firstn c jobs)) by lra. rewrite <- !loads_total.
      induction (machines m) as [|j] in |- *; cbn [map]; [lra|]. rewrite !total_cons.
      destruct (state_grows (S (position s)) c ltac:(lia) j). lra.
    - rewrite Before, <- total_step by easy. apply first_total.
    - apply either_at_most. simpl. pose proof (gain_is_a_job _ _ x H Later c ltac:(lia)). lra.
  Qed.

  Lemma start_holds : met (machines m) 0 = false -> holds (values 0 0 []) broken_at_start.
  Proof.
    intros M. pose proof (values_grounded 0 0 [] (le_n 0)). apply holds_app; [now apply in_every_instance_holds|].
    rewrite <- M. now apply goal_is_holds.
  Qed.

  Lemma end_holds c : met (machines m) (length jobs) = true -> satisfied c (length jobs) = false ->
    holds (values 0 (length jobs) []) (broken_at_end c).
  Proof.
    intros M C. pose proof (values_grounded 0 (length jobs) [] (Nat.le_0_l _)). set (v := values _ _ _) in *.
    assert (L : forall j, eval v (VGain j) == load_at (length jobs) j) by (intros; simpl; change (load_at 0 j) with 0; lra).
    unfold broken_at_end. each_part; [rewrite <- M; now apply goal_is_holds | .. | rewrite <- C; now apply loads_are_holds];
      rewrite (sum_of_loads _ _ _ _ L), loads_total, firstn_all; apply Qle_refl.
  Qed.
End Obligations.
