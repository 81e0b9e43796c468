(** A goal, as a test of the loads and as formulas. It follows the first part of proofs/kernel/obligations.ts. *)
From Semionline Require Export Checker.Instances.

(** A condition on the loads speaks of no job, so only the loads of this arrival are read. *)
Definition loads_are (c : condition) (truth : bool) (l : nat -> form) : formula :=
  assume (fun _ => VTotal) false c truth
    {| size := Zero; index := 0; or_later := true; before := {| loads := l; ranks _ := Zero |}; new_ranks _ := Zero |}.

Section Goals.
  Context {q : question}.

  (** A ratio is tested on the machines [js]. *)
  Definition goal_is (truth : bool) (js : list nat) (l : nat -> form) : formula :=
    match aim with
    | Invariant c _ => loads_are c truth l
    | Ratio _ strict x =>
        if truth then flat_map (fun j => inequality strict (denominator_times x (l j)) (numerator x VBound)) js
        else any (map (fun j => inequality (negb strict) (numerator x VBound) (denominator_times x (l j))) js)
    end.

  (** A ratio that held before the job can fail only on the machine that gets it. *)
  Definition breaks_on (a : arrival) (machine : nat) : formula := goal_is false [machine] (loads (after a machine)).

  Definition breaks (a : arrival) : formula :=
    goal_is true (machines m) (loads (before a)) ++ any (map (fun way => breaks_on a (fst way) ++ snd way) (ways a)).

  Context {p : play} {r : real}.

  Definition satisfied (c : condition) (i : nat) : bool :=
    is_true_at {| told_amounts _ := total jobs; load_before := load_at i; earlier := []; present := 0 |} c.

  Definition is_less (strict : bool) (x y : Q) : bool := if strict then negb (y <=? x) else x <=? y.

  Lemma is_less_spec strict x y : BoolSpec (less strict x y) (less (negb strict) y x) (is_less strict x y).
  Proof. destruct strict; simpl; [destruct (le_cases y x); now constructor | apply le_cases]. Qed.

  (** Whether the goal is met after the first [i] jobs. *)
  Definition met (js : list nat) (i : nat) : bool :=
    match aim with
    | Invariant c _ => satisfied c i
    | Ratio _ strict x => forallb (fun j => is_less strict (load_at i j) (x * bound)) js
    end.

  Definition is_culprit (i : nat) : Prop :=
    (i < length jobs)%nat /\ met (machines m) i = true /\ met (machines m) (S i) = false.

  Lemma culprit_machine i : is_culprit i -> met [machine_at i] (S i) = false.
  Proof.
    intros (L & Before & After). unfold met in *. destruct aim; [|easy]. apply not_true_iff_false. intros Own.
    apply not_true_iff_false in After. apply After. rewrite forallb_forall in *. intros j J%Before.
    pose proof (load_step i j L) as Step. destruct (Nat.eqb_spec (machine_at i) j); [apply Own; now left|].
    unfold is_less. destruct strict; now rewrite Step.
  Qed.

  Variables (v : valuation) (G : grounded v).

  Lemma loads_are_holds c l i : (forall j, eval v (l j) == load_at i j) -> holds v (loads_are c (satisfied c i) l).
  Proof.
    intros L. apply assume_holds. split; simpl; auto; try easy; [now intros [|[]] | intros; now rewrite (v_total _ G)].
  Qed.

  Lemma goal_is_holds js l i : (forall j, eval v (l j) == load_at i j) -> holds v (goal_is (met js i) js l).
  Proof.
    intros L. unfold goal_is, met. destruct aim as [against strict x|]; [|now apply loads_are_holds].
    assert (Each : forall j, holds v (if is_less strict (load_at i j) (x * bound)
                                      then inequality strict (denominator_times x (l j)) (numerator x VBound)
                                      else inequality (negb strict) (numerator x VBound) (denominator_times x (l j)))).
    { intros j. destruct (cleared v x VBound (l j)) as (d & ? & N & D). rewrite L in D. cbn [eval] in N.
      rewrite (v_bound _ G) in N.
      destruct (is_less_spec strict (load_at i j) (x * bound)); apply holds_fact; destruct strict; cbn [less negb] in *; nra. }
    destruct (forallb _ js) eqn:All.
    - rewrite forallb_forall in All. apply holds_each. intros j J%All. specialize (Each j). now rewrite J in Each.
    - assert (exists j, In j js /\ is_less strict (load_at i j) (x * bound) = false) as (j & J & Over).
      { induction js as [|j js IH]; [easy|]. apply andb_false_iff in All as [|(? & ? & ?)%IH]; simpl; eauto. }
      specialize (Each j). rewrite Over in Each. revert Each. apply holds_any, in_map_iff. eauto.
  Qed.

  Lemma breaks_on_holds a i : is_job v a i -> is_culprit i -> holds v (breaks_on a (machine_at i)).
  Proof. intros [? _]%job_after C%culprit_machine. unfold breaks_on. rewrite <- C. now apply goal_is_holds. Qed.

  Lemma breaks_holds a i : is_job v a i -> is_culprit i -> holds v (breaks a).
  Proof.
    intros J C. apply holds_app; [destruct C as (_ & <- & _); apply goal_is_holds, J|].
    destruct (some_way a i) as [f F]. destruct (F v G J) as [I ?]. eapply holds_any; [apply in_map_iff; eauto|].
    apply holds_app; [now apply breaks_on_holds | easy].
  Qed.
End Goals.
