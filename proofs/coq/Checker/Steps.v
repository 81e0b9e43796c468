(** The steps of a refutation other than splitting a choice. It follows proofs/kernel/steps.ts. *)
From Semionline Require Export Checker.Naming Checker.Groups.

(** What a test may speak of: [l1], [q1], [Sum], [x0] or [p3], [l1@x0] and [q1@x0]. A job is given by its variable. *)
Inductive quantity := TheLoad (j : nat) | TheRank (k : nat) | Fixed (x : var) | LoadAt (job : var) (j : nat) | RankAt (job : var) (k : nat).

Inductive job_list := FirstJobs | NamedJobs | LargestJobs.

(** [Share] gives the number of its groups in a list for the whole proof, so that each family is confirmed once. *)
Inductive step := Culprit | Test (terms : list (Z * quantity)) (strict : bool) | Share (of : job_list) (groups : N).

Fixpoint rises (least count : nat) (group : list nat) : bool :=
  match group with [] => true | i :: rest => (least <=? i)%nat && (i <? count)%nat && rises (S i) count rest end.

Section Steps.
  Context {q : question} (families : list family) (u : supposition).

  Definition quantity_form (xs : list named) (x : quantity) : option (snapshot -> form) :=
    let of_job job (exists_ : bool) (f : named -> form) :=
      if exists_ then option_map (fun y _ => f y) (find (fun y => same_var (name y) job) xs) else None in
    match x with
    | TheLoad j => if is_machine m j then Some (fun b => loads b j) else None
    | TheRank k => if (k <? followed)%nat then Some (fun b => ranks b k) else None
    | Fixed ((VTotal | VBound | VTold _) as amount) => Some (fun _ => Var amount)
    | Fixed (VJob i) => if (i <=? position (from u))%nat then Some (fun _ => Var (VJob i)) else None
    | Fixed job => of_job job true (fun y => size (arriving y))
    | LoadAt job j => of_job job (is_machine m j) (fun y => loads (before (arriving y)) j)
    | RankAt job k => of_job job (k <? followed)%nat (fun y => new_ranks (arriving y) k)
    end.

  Fixpoint test_form (xs : list named) (terms : list (Z * quantity)) : option (snapshot -> form) :=
    match terms with
    | [] => Some (fun _ => Zero)
    | (c, x) :: rest =>
        match quantity_form xs x, test_form xs rest with
        | Some f, Some g => Some (fun b => Added (Scale c (f b)) (g b))
        | _, _ => None
        end
    end.

  Definition jobs_of (xs : list named) (of : job_list) : list var :=
    match of with
    | FirstJobs => first_jobs (known (S (position (from u))))
    | NamedJobs => first_jobs (position (from u)) ++ map name xs
    | LargestJobs => largest_jobs followed
    end.

  Definition is_sorted (of : job_list) : bool := match of with FirstJobs => sorted | NamedJobs => false | LargestJobs => true end.

  Definition share (xs : list named) (listed : list var) (f : family) : list case :=
    let fits group := at_most (sum_of_vars (map (fun i => nth i listed VTotal) group)) VBound in
    map (fun facts => (facts, xs)) (in_turn [] (map fits (groups f))).

  Definition cases_of (s : step) (xs : list named) : option (list case) :=
    if is_ratio aim then
      match s with
      | Culprit => if is_empty xs then Some (name_culprit u) else None
      | Test terms strict => if is_empty xs then None else option_map (fun test => name_job u xs test strict) (test_form xs terms)
      | Share of number =>
          let listed := jobs_of xs of in
          match nth_error families (N.to_nat number) with
          | Some f =>
              if against_optimum aim && Bool.eqb (of_sorted f) (is_sorted of) && forallb (rises 0 (length listed)) (groups f)
              then Some (share xs listed f) else None
          | None => None
          end
      end
    else None.

  Definition refutes_supposition (proof : refutation step) : bool :=
    refutes_formula (fun xs => pred (length xs)) cases_of proof (supposed u) [].

  Context {p : play} {r : real} (c : nat) (right : right_about u c).
  Hypothesis confirmed : forallb (unavoidable m) families = true.

  Let V := values (position (from u)) c.

  Lemma quantity_steady xs later x f : describes u c xs later -> quantity_form xs x = Some f -> steady u c later f.
  Proof.
    intros D.
    assert (Job : forall job (test : bool) (g : named -> form) (t : nat -> Q),
               (forall v y i, is_job v (arriving y) i -> eval v (g y) == t i) ->
               (if test then option_map (fun y _ => g y) (find (fun y => same_var (name y) job) xs) else None) = Some f ->
               steady u c later f).
    { intros job [] g t T; [|easy]. destruct (find _ xs) as [y|] eqn:F; intros [= <-]. apply find_some in F as [Y _].
      destruct D as [[-> _]|[_ (_ & Position & _)%Forall2_in]]; [easy|]. apply Position in Y as (i & _ & _ & _ & Y).
      exists (fun _ => t i). intros. apply T, Y. }
    destruct x as [j|k|x|job j|job k]; cbn [quantity_form].
    - destruct (is_machine m j); intros [= <-]. exists (fun i => load_at i j). now intros ? ? ? [].
    - destruct (_ <? _)%nat; intros [= <-]. exists (fun i => rank_at i k). now intros ? ? ? [].
    - pose proof (fun job => Job job true _ size_at (fun v y i => job_size v (arriving y) i)) as Size. clear Job.
      generalize (eq_refl x). destruct x at 2 3; intros E; try apply Size; try destruct (_ <=? _)%nat; intros [= <-];
        exists (fun _ => V [] x); now subst x.
    - apply Job with (t := fun i => load_at i j). now intros ? ? ? [_ _ []].
    - apply Job with (t := fun i => rank_at (S i) k). now intros ? ? ? [].
  Qed.

  Lemma test_steady xs later terms : describes u c xs later -> forall f, test_form xs terms = Some f -> steady u c later f.
  Proof.
    intros D. induction terms as [|[z x] terms IH]; cbn [test_form]; [intros ? [= <-]; now exists (fun _ => 0)|].
    destruct (quantity_form xs x) eqn:X; [|easy]. destruct (test_form xs terms); intros ? [= <-].
    destruct (quantity_steady _ _ _ _ D X) as [t T], (IH _ eq_refl) as [t' T'].
    exists (fun i => inject_Z z * t i + t' i). intros more b i B. cbn [eval]. now rewrite (T _ _ _ B), (T' _ _ _ B).
  Qed.

  Lemma listed_pack xs later of : against_optimum aim = true -> describes u c xs later ->
    packs id m bound (map (V later) (jobs_of xs of)).
  Proof.
    intros O D. destruct of; unfold jobs_of, first_jobs, largest_jobs.
    - eapply packs_sizes; [apply (packs_at _ O (seq_NoDup (known (S (position (from u)))) 0)) | now rewrite map_id, map_map].
    - assert (exists named, NoDup named /\ Forall (le (position (from u))) named /\ map size_at named = map (V later) (map name xs))
        as (named & Different & Later & Sizes).
      { destruct D as [[-> _]|[Different All]]; [exists []; now repeat constructor|]. exists (c :: later). split; [easy|].
        clear Different. induction All as [|x i xs l X _ [? IH]]; [easy|]. split; [constructor; [apply X | easy]|].
        apply stands_for_now in X as (_ & _ & X); [|easy ..]. cbn [map]. now rewrite IH, <- X. }
      apply (packs_sizes size_at _ _ _ (seq 0 (position (from u)) ++ named)); [|now rewrite map_id, !map_app, Sizes, !map_map].
      apply packs_at; [easy|]. clear Sizes. induction Different as [|i named ? _ IH]; [rewrite app_nil_r; apply seq_NoDup|].
      apply Forall_cons_iff in Later as []. rewrite <- Permutation_middle. constructor; auto.
      rewrite in_app_iff, in_seq. intuition lia.
    - eapply packs_sizes; [apply (end_ranks_pack _ O (seq_NoDup followed 0)) | now rewrite map_id, map_map].
  Qed.

  Lemma first_ones_fall (f : nat -> Q) count : (forall i, 0 <= f i) -> falling f -> falling (fun i => nth i (map f (seq 0 count)) 0).
  Proof.
    intros N F i. destruct (le_lt_dec count (S i)).
    - rewrite nth_overflow by now rewrite map_length, seq_length. apply nth_nonneg, Forall_map, Forall_forall. auto.
    - rewrite !(nth_indep _ 0 (f 0%nat)), !map_nth, !seq_nth by (rewrite ?map_length, ?seq_length; lia). apply F.
  Qed.

  Lemma share_sound xs later of f : against_optimum aim = true -> describes u c xs later -> unavoidable m f = true ->
    of_sorted f = is_sorted of -> forallb (rises 0 (length (jobs_of xs of))) (groups f) = true ->
    some_case u c later (share xs (jobs_of xs of) f).
  Proof.
    intros O D U Order Rise. pose proof (named_grounded u c right later) as G. fold V in G.
    set (sizes := map (V later) (jobs_of xs of)).
    assert (N : sizes_at_least 0 sizes) by (apply Forall_map, Forall_forall; intros; apply G).
    destruct (unavoidable_fits (fun i => nth i sizes 0) bound f) with (m := m) as (group & I & Fits);
      auto using nth_nonneg; [|intros; apply packs_positions; auto using some_machine; now apply listed_pack|].
    - rewrite Order. subst sizes. destruct of; [|easy|]; intros Sorted; unfold jobs_of, first_jobs, largest_jobs;
        rewrite map_map; apply first_ones_fall; try (intros; apply G); [now apply sizes_fall | apply end_ranks_fall].
    - unfold share. set (fits group := at_most _ _).
      destruct (holds_in_turn (V later) _ _ (in_map fits _ _ I)) with (denials := @nil part) as (facts & ? & ?);
        [|constructor | eapply same_names; [eauto | apply in_map_iff; eauto | easy]].
      unfold fits. each_part. rewrite eval_vars. eapply Qle_trans; [|exact Fits]. rewrite forallb_forall in Rise.
      apply Rise in I. clear - I. revert I. generalize 0%nat. induction group as [|i group IH]; [easy|].
      intros least [[_ L%Nat.ltb_lt]%andb_true_iff Rest%IH]%andb_true_iff. cbn [map]. rewrite !weight_cons.
      rewrite (nth_indep sizes 0 (V later VTotal)) by (unfold sizes; now rewrite map_length).
      unfold sizes at 1. rewrite map_nth. lra.
  Qed.

  Lemma supposition_refuted proof : refutes_supposition proof = true -> False.
  Proof.
    apply (refutes_sound _ _ V (describes u c)); [intros; now apply named_grounded | apply values_cut | | | now left | apply right].
    - intros xs later [[-> ->]|[_ [-> _]%Forall2_in]]; easy.
    - intros s xs later cases D. unfold cases_of. destruct (is_ratio aim) eqn:R; [|easy]. destruct s as [|terms strict|of number].
      + destruct xs; intros [= <-]. destruct D as [[_ ->]|[_ All]]; [now apply name_culprit_sound | inversion All].
      + destruct (is_empty xs) eqn:E; [easy|]. destruct (test_form xs terms) eqn:T; intros [= <-].
        apply name_job_sound; eauto using test_steady. now intros ->.
      + destruct (nth_error _ _) as [f|] eqn:F; [|easy]. destruct (_ && _) eqn:E; intros [= <-].
        apply andb_true_iff in E as [[? ?%eqb_prop]%andb_true_iff ?]. apply share_sound; auto.
        eapply forallb_forall; eauto using nth_error_In.
  Qed.
End Steps.
