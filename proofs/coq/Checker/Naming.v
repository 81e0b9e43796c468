(** The steps that name jobs whose numbers are not known. It follows proofs/kernel/naming.ts. *)
From Semionline Require Export Checker.Obligations.

(** A job, the variable of its size, and the machine that the rule gave it. *)
Record named := { name : var; arriving : arrival; machine : nat }.

Definition left_by (x : named) : snapshot := after (arriving x) (machine x).
Definition the_end : snapshot := {| loads j := VEndLoad j; ranks k := VEndRank k |}.
Definition largest_jobs (count : nat) : list var := map VEndRank (seq 0 count).

(** The facts that a case adds, and the jobs that are named from then on. *)
Definition case := (formula * list named)%type.

Section Naming.
  Context {q : question} (u : supposition).

  Definition no_later (a b : snapshot) : formula :=
    flat_map (fun j => at_most (loads a j) (loads b j)) (machines m)
    ++ flat_map (fun k => at_most (ranks a k) (ranks b k)) (seq 0 followed).

  (** What is true of any job from the stage on. [all_ways] are the paths of the rule at its arrival. *)
  Definition placed (all_ways : list path) (x : named) : formula :=
    let a := arriving x in
    any (map snd (filter (fun way => fst way =? machine x)%nat all_ways))
    ++ admits (size a)
    ++ (when sorted add at_most (size a) (VJob (position (from u))))
    ++ ranked a ++ no_later (start (from u)) (before a) ++ no_later (left_by x) the_end.

  Definition final_facts : formula :=
    equal (sum_of (map (loads the_end) (machines m))) VTotal
    ++ (when knows given Max add equal (VEndRank 0) (VTold Max))
    ++ flat_map (fun k => at_most (VEndRank (S k)) (VEndRank k)) (seq 0 (pred followed))
    ++ flat_map (fun k => pigeonhole m VBound (largest_jobs (S k)))
         (seq 0 (if against_optimum aim then followed else Nat.min 1 followed)).

  Definition name_culprit : list case :=
    let all_ways := ways (culprit u) in
    map (fun j =>
        let x := {| name := culprit_name u; arriving := culprit u; machine := j |} in
        (final_facts ++ breaks_on (culprit u) j ++ placed all_ways x, [x]))
      (machines m).

  Definition precedes (x y : named) : formula :=
    no_later (left_by x) (before (arriving y)) ++ follows (size (arriving y)) (size (arriving x)).

  (** A test holds at the start of the stage, or fails at the end, or a named job turns it true, or a new one does. *)
  Definition name_job (xs : list named) (test : snapshot -> form) (strict : bool) : list case :=
    let passes b := inequality strict Zero (test b) in
    let fails b := inequality (negb strict) (test b) Zero in
    let turns x := fails (before (arriving x)) ++ passes (left_by x) in
    let a := unnumbered (from u) (length xs) (fun j => VLoad (length xs) j) in
    let all_ways := ways a in
    (passes (start (from u)), xs) :: (fails the_end, xs) :: map (fun x => (turns x, xs)) xs
    ++ map (fun j =>
           let x := {| name := VSize (length xs); arriving := a; machine := j |} in
           (turns x ++ placed all_ways x ++ flat_map (fun y => any [precedes x y; precedes y x]) xs, xs ++ [x]))
         (machines m).

  Context {p : play} {r : real} (c : nat) (right : right_about u c).
  Hypothesis ratio : is_ratio aim = true.

  Let first := position (from u).
  Let V := values first c.

  Lemma named_grounded later : grounded (V later).
  Proof. apply values_grounded, right. Qed.

  (** [x] is the job at position [i], whichever jobs are named after [later]. *)
  Definition stands_for (later : list nat) (x : named) (i : nat) : Prop :=
    (first <= i)%nat /\ machine x = machine_at i /\
    forall more, is_job (V (later ++ more)) (arriving x) i /\ V (later ++ more) (name x) = size_at i.

  Definition describes (xs : list named) (later : list nat) : Prop :=
    xs = [] /\ later = [] \/ NoDup (c :: later) /\ Forall2 (stands_for later) xs (c :: later).

  Definition some_case (later : list nat) (cases : list case) : Prop :=
    exists f next more, In (f, next) cases /\ describes next (later ++ more) /\ holds (V (later ++ more)) f.

  Lemma same_names xs later f cases : describes xs later -> In (f, xs) cases -> holds (V later) f -> some_case later cases.
  Proof. exists f, xs, []. now rewrite app_nil_r. Qed.

  Lemma stands_for_more later more x i : stands_for later x i -> stands_for (later ++ more) x i.
  Proof. intros (? & ? & ?). split; [easy|]. split; [easy|]. intros. now rewrite <- app_assoc. Qed.

  Lemma stands_for_now later x i : stands_for later x i ->
    is_job (V later) (arriving x) i /\ is_state (V later) (left_by x) (S i) /\ V later (name x) = size_at i.
  Proof.
    intros (_ & M & H). specialize (H []). rewrite app_nil_r in H. destruct H. unfold left_by. rewrite M.
    auto using job_after.
  Qed.

  Lemma start_is later : is_state (V later) (start (from u)) first.
  Proof. apply right, named_grounded. Qed.

  Lemma end_is later : is_state (V later) the_end (length jobs).
  Proof. easy. Qed.

  Lemma no_later_holds v a b i k : is_state v a i -> is_state v b k -> (i <= k)%nat -> holds v (no_later a b).
  Proof. intros [La Ra] [Lb Rb] L. unfold no_later. each_part; rewrite ?La, ?Lb, ?Ra, ?Rb; now apply state_grows. Qed.

  Lemma placed_holds later x i : stands_for later x i -> holds (V later) (placed (ways (arriving x)) x).
  Proof.
    intros X. destruct (stands_for_now _ _ _ X) as (J & Left & _). destruct X as (L & M & _).
    pose proof (named_grounded later) as G. pose proof J as [Exists Size Before _ _]. unfold placed. each_part.
    - destruct (some_way (arriving x) i) as [f F]. destruct (F _ G J) as [I H]. revert H. apply holds_any, in_map_iff. exists (machine_at i, f).
      split; [easy|]. apply filter_In. now rewrite M, Nat.eqb_refl.
    - eauto using admits_holds.
    - rewrite Size. apply (falling_far size_at); auto using sizes_fall.
    - eauto using ranked_holds.
    - eauto using no_later_holds, start_is.
    - eauto using no_later_holds, end_is.
  Qed.

  Lemma end_ranks_fall : falling (rank_at (length jobs)).
  Proof. apply rank_falling, Forall_firstn, sizes_nonneg. Qed.

  Lemma end_ranks_pack positions : against_optimum aim = true -> NoDup positions -> packs (rank_at (length jobs)) m bound positions.
  Proof.
    intros O%bound_packs D. unfold rank_at, rank. rewrite firstn_all. apply packs_positions; auto using some_machine.
    - unfold sizes_at_least. rewrite largest_first_perm. apply sizes_nonneg.
    - apply (packs_perm _ _ _ _ _ O). now rewrite largest_first_perm.
  Qed.

  Lemma final_facts_hold later : holds (V later) final_facts.
  Proof.
    assert (Top : rank_at (length jobs) 0 == largest jobs) by (unfold rank_at; rewrite firstn_all; apply first_rank, sizes_nonneg).
    unfold final_facts. each_part.
    1, 2: rewrite (sum_of_loads _ _ _ _ (proj1 (end_is later))), loads_total, firstn_all; apply Qle_refl.
    1, 2: simpl; now rewrite Top, (known_amount Max), Qle_lteq; auto using Qeq_refl.
    - apply end_ranks_fall.
    - destruct (against_optimum aim) eqn:O.
      + apply pigeonhole_holds; [apply named_grounded | easy | apply falling_descending, end_ranks_fall |].
        apply (packs_sizes _ _ _ _ _ _ (end_ranks_pack _ O (seq_NoDup (S x) 0))). unfold largest_jobs. now rewrite map_map.
      + apply in_seq in H. replace x with 0%nat by lia. pose proof some_machine. unfold pigeonhole. cbn [largest_jobs seq map length pred].
        rewrite Nat.mod_0_l, Nat.div_0_l by lia. each_part. simpl. destruct (bound_holds ratio) as (_ & _ & ? & _).
        change (inject_Z 1) with 1. lra.
  Qed.

  Lemma name_culprit_sound : some_case [] name_culprit.
  Proof.
    set (x := {| name := culprit_name u; arriving := culprit u; machine := machine_at c |}).
    assert (X : stands_for [] x c) by (split; [apply right | split; [easy | intros; apply right]]).
    pose proof (culprit_is _ _ right) as C. eexists _, [x], []. split; [|split].
    - apply in_map_iff. exists (machine_at c). split; [reflexivity | apply machine_exists, C].
    - right. split; [constructor; [easy | constructor] | constructor; [exact X | constructor]].
    - apply holds_app; [apply final_facts_hold|]. apply holds_app; [|exact (placed_holds _ _ _ X)].
      apply breaks_on_holds; [apply named_grounded | apply right | easy].
  Qed.

  (** The value of a test depends on the moment alone, whichever jobs are named later. *)
  Definition steady (later : list nat) (test : snapshot -> form) : Prop :=
    exists t : nat -> Q, forall more b i, is_state (V (later ++ more)) b i -> eval (V (later ++ more)) (test b) == t i.

  Lemma turning_point (P N : nat -> Prop) i k : (forall i, P i \/ N i) -> N i -> (i <= k)%nat ->
    N k \/ exists j, (i <= j < k)%nat /\ N j /\ P (S j).
  Proof.
    intros Either Start. induction 1 as [|k L [|(j & ? & ?)]]; auto; [|right; exists j; intuition].
    destruct (Either (S k)); auto. right. exists k. intuition.
  Qed.

  Lemma Forall2_in {X Y} (R : X -> Y -> Prop) xs ys : Forall2 R xs ys ->
    length xs = length ys /\ (forall x, In x xs -> exists y, In y ys /\ R x y) /\ (forall y, In y ys -> exists x, In x xs /\ R x y).
  Proof.
    induction 1 as [|x y xs ys ? _ (L & A & B)]; [easy|]. simpl. split; [congruence|].
    split; [intros ? [<-|(? & ? & ?)%A] | intros ? [<-|(? & ? & ?)%B]]; eauto.
  Qed.

  Lemma precedes_holds later x y i k : stands_for later x i -> stands_for later y k -> (i < k)%nat -> holds (V later) (precedes x y).
  Proof.
    intros ([] & ? & _)%stands_for_now ([] & _)%stands_for_now ?.
    apply holds_app; [eauto using no_later_holds | now apply (follows_holds _ _ _ i k)].
  Qed.

  Lemma name_job_sound xs later test strict :
    xs <> [] -> describes xs later -> steady later test -> some_case later (name_job xs test strict).
  Proof.
    intros Some D [t T]. pose proof D as [[]|[Different All]]; [easy|]. destruct (Forall2_in _ _ _ All) as (L & Position & Job).
    set (P i := less strict 0 (t i)). set (N i := less (negb strict) (t i) 0).
    assert (Either : forall i, P i \/ N i) by (intros; unfold P, N; destruct strict; simpl; lra).
    assert (Tests : forall more b i, is_state (V (later ++ more)) b i ->
              (P i -> holds (V (later ++ more)) (inequality strict Zero (test b))) /\
              (N i -> holds (V (later ++ more)) (inequality (negb strict) (test b) Zero))).
    { intros more b i E%T. unfold P, N. split; intros; each_part; destruct strict; simpl in *; lra. }
    pose proof (Tests []) as Now. rewrite app_nil_r in Now.
    destruct (Either first) as [|Start]; [eapply same_names; [eauto | now left | now apply (Now _ _ (start_is _))]|].
    destruct (turning_point P N first (length jobs) Either Start) as [|(i & I & ? & ?)];
      [apply Nat.lt_le_incl, right | eapply same_names; [eauto | right; now left | now apply (Now _ _ (end_is _))] |].
    destruct (in_dec Nat.eq_dec i (c :: later)) as [(x & X & ([] & Left & _)%stands_for_now)%Job|New].
    { eapply same_names; [eauto | do 2 right; apply in_or_app; left; apply in_map_iff; eauto |].
      apply holds_app; [now apply (Now _ i) | now apply (Now _ (S i))]. }
    set (x := {| name := VSize (length xs); arriving := unnumbered (from u) (length xs) (fun j => VLoad (length xs) j);
                 machine := machine_at i |}).
    assert (X : stands_for (later ++ [i]) x i).
    { split; [easy|]. split; [easy|]. intros more.
      assert (E : nth_error (c :: (later ++ [i]) ++ more) (length xs) = Datatypes.Some i).
      { rewrite L, <- app_assoc. simpl. now rewrite nth_error_app2, Nat.sub_diag. }
      repeat split; cbn [x name arriving unnumbered size before loads ranks new_ranks eval V values or_later index];
        intros; rewrite ?E; try easy. fold first. lia. }
    eexists _, (xs ++ [x]), [i]. split; [|split].
    - do 2 right. apply in_or_app. right. apply in_map_iff. exists (machine_at i). split; [reflexivity | now apply machine_exists].
    - right. change (c :: later ++ [i]) with ((c :: later) ++ [i]).
      split; [rewrite <- Permutation_cons_append; now constructor|]. apply Forall2_app; [|now constructor].
      clear - All. induction All; constructor; auto using stands_for_more.
    - destruct (stands_for_now _ _ _ X) as ([] & Left & _).
      apply holds_app; [apply holds_app; [now apply (Tests _ _ i) | now apply (Tests _ _ (S i))]|].
      apply holds_app; [exact (placed_holds _ _ _ X)|]. apply holds_each.
      intros y (k & K & Y%(stands_for_more _ [i]))%Position. apply holds_either.
      destruct (lt_eq_lt_dec i k) as [[| ->]|]; [left | easy | right]; eapply precedes_holds; eauto.
  Qed.
End Naming.
