(** Running an algorithm, and how statements about ratios imply one another. *)
From Semionline Require Export Lemmas.Schedules.

Lemma continue_sizes A Sum jobs : forall s, map fst (continue A Sum s jobs) = map fst s ++ jobs.
Proof.
  induction jobs; intros; simpl; [now rewrite app_nil_r|]. now rewrite IHjobs, map_app, <- app_assoc.
Qed.

Lemma continue_extends A Sum jobs : forall s, exists t, continue A Sum s jobs = s ++ t /\ map fst t = jobs.
Proof.
  induction jobs as [|p jobs IH]; intros s; simpl; [exists []; now rewrite app_nil_r|].
  destruct (IH (s ++ [(p, A Sum s p)])) as (t & -> & <-).
  exists ((p, A Sum s p) :: t). now rewrite <- app_assoc.
Qed.

Lemma valid_place m s p j : valid m s -> In j (machines m) -> valid m (s ++ [(p, j)]).
Proof. intros. apply Forall_app. auto. Qed.

Lemma continue_valid m A Sum jobs : works_on m A -> forall s, valid m s -> valid m (continue A Sum s jobs).
Proof. intros W. induction jobs; simpl; auto using valid_place. Qed.

Lemma run_assigns m A jobs : works_on m A -> assigns m jobs (run A jobs).
Proof. intros. split; [apply continue_sizes | apply continue_valid; auto; constructor]. Qed.

Lemma works_on_positive m A : works_on m A -> (1 <= m)%nat.
Proof. intros W. specialize (W 0 [] 0). apply in_machines in W. lia. Qed.

(** What each step preserves is true after any number of steps. *)
Lemma run_induction m A jobs (P : schedule -> Prop) :
  works_on m A -> P [] ->
  (forall Sum s p rest, Sum == total jobs -> jobs = map fst s ++ p :: rest -> valid m s ->
     P s -> P (s ++ [(p, A Sum s p)])) ->
  P (run A jobs) /\ forall k, P (firstn k (run A jobs)).
Proof.
  intros W Start Step.
  assert (G : forall rest s, jobs = map fst s ++ rest -> valid m s -> (forall k, P (firstn k s)) ->
              forall k, P (firstn k (continue A (Qred (total jobs)) s rest))).
  { induction rest as [|p rest IH]; intros s E V H; [exact H|]. apply IH; auto using valid_place.
    - now rewrite map_app, <- app_assoc.
    - intros k. destruct (le_lt_dec k (length s)).
      + rewrite firstn_app. replace (k - length s)%nat with 0%nat by lia. simpl. now rewrite app_nil_r.
      + rewrite firstn_all2 by (rewrite app_length; simpl; lia).
        apply (Step _ _ _ rest); auto using Qred_correct. rewrite <- (firstn_all s). apply H. }
  assert (All : forall k, P (firstn k (run A jobs))).
  { apply G; [reflexivity | constructor | now intros []]. }
  split; auto. rewrite <- (firstn_all (run A jobs)). apply All.
Qed.

(** The makespan is within [c] if each job ends within [c]. *)
Lemma each_job_within m A jobs c :
  works_on m A -> 0 <= c ->
  (forall Sum s p rest, Sum == total jobs -> jobs = map fst s ++ p :: rest -> valid m s ->
     load s (A Sum s p) + p <= c) ->
  makespan m (run A jobs) <= c.
Proof.
  intros W C Step. apply makespan_le; auto. intros j _.
  apply (run_induction m A jobs (fun s => load s j <= c)); auto.
  intros. rewrite load_place. destruct (Nat.eqb_spec (A Sum s p) j) as [<-|]; eauto.
Qed.

Lemma room_for_job (s : schedule) p rest :
  sizes_at_least 0 (map fst s ++ p :: rest) -> total (map fst s) + p <= total (map fst s ++ p :: rest).
Proof. intros (_ & _ & N%total_nonneg)%sizes_split. rewrite total_app, total_cons. lra. Qed.

(** * The lightest machine *)

Lemma lightest_spec s l :
  l <> [] -> In (lightest s l) l /\ forall j, In j l -> load s (lightest s l) <= load s j.
Proof.
  induction l as [|a [|b l] IH]; intros H; [easy | simpl; intuition (subst; lra) |].
  destruct IH as [Among Least]; [easy|]. remember (b :: l) as others.
  replace (lightest s (a :: others))
    with (if load s a <=? load s (lightest s others) then a else lightest s others) by now subst.
  destruct (le_cases (load s a) (load s (lightest s others)));
    (split; [simpl; auto | intros j [<-|J%Least]; lra]).
Qed.

(** Algorithms that always take a lightest machine, whatever they do on a tie. *)
Definition greedy m (A : algorithm) :=
  works_on m A /\ forall Sum s p j, In j (machines m) -> load s (A Sum s p) <= load s j.

Lemma lightest_greedy m : (1 <= m)%nat -> greedy m (fun _ s _ => lightest s (machines m)).
Proof. intros. split; intros Sum s p; apply lightest_spec; destruct m; (lia || easy). Qed.

(** * Ratios *)

Lemma within_smaller d m jobs r cost cost' : within d m jobs r cost -> cost' <= cost -> within d m jobs r cost'.
Proof. destruct d; simpl; [lra|]. intros H ? other O%H. lra. Qed.

Lemma competitive_weaken d m A (given given' : list Q -> Prop) r r' :
  competitive d m A given r -> (forall jobs, given' jobs -> given jobs) -> r <= r' ->
  competitive d m A given' r'.
Proof.
  intros C G R jobs H%G%C. destruct d; simpl in *.
  - pose proof (paper_bound_nonneg m jobs). nra.
  - intros other O%H. pose proof (makespan_nonneg m other). nra.
Qed.

Lemma paper_to_optimum m A (given : list Q -> Prop) r :
  competitive Paper m A given r -> (1 <= m)%nat -> 0 <= r ->
  (forall jobs, given jobs -> sizes_at_least 0 jobs) -> competitive Optimum m A given r.
Proof.
  intros C ? ? N jobs G other O. specialize (C jobs G). simpl in C.
  apply paper_bound_below_makespan in O; auto. nra.
Qed.

Lemma paper_to_both m A (given : list Q -> Prop) r :
  competitive Paper m A given r -> (1 <= m)%nat -> 0 <= r ->
  (forall jobs, given jobs -> sizes_at_least 0 jobs) -> forall against, competitive against m A given r.
Proof. intros ? ? ? ? []; auto using paper_to_optimum. Qed.

(** A ratio that holds against [Paper] and is tight against [Optimum] is exact for both. *)
Lemma exact_for_both m A r :
  (1 <= m)%nat -> 0 < r -> competitive Paper m A non_increasing r -> tight Optimum m A decreasing r ->
  forall against, exact_ratio against m A r.
Proof.
  intros ? ? Upper Tight against. split; [apply paper_to_both; auto; [lra | now intros ? []]|].
  destruct against; auto. intros r' ? C. apply (Tight (Qmax r' 0)); [now apply Q.max_lub_lt|].
  apply paper_to_optimum; auto using Q.le_max_r; [|now intros ? []].
  eapply competitive_weaken; eauto using Q.le_max_l.
Qed.

Lemma lower_bound_weaken d m (given given' : list Q -> Prop) r r' :
  lower_bound d m given r -> (forall jobs, given jobs -> given' jobs) -> r' <= r ->
  lower_bound d m given' r'.
Proof.
  intros L G R A W c ? C. apply (L A W c); [lra|]. eapply competitive_weaken; eauto. lra.
Qed.

(** Proves a bound from a stronger one. *)
Tactic Notation "follows_from" constr(H) :=
  first [eapply competitive_weaken | eapply lower_bound_weaken];
  [exact H | cbv beta; intuition auto using decreasing_non_increasing, equal_non_increasing | easy].

Lemma beaten d m A given r r' :
  works_on m A -> competitive d m A given r' -> r' < r -> ~ lower_bound d m given r.
Proof. intros W C R L. exact (L A W r' R C). Qed.

Lemma out_of_reach d m given r r' : lower_bound d m given r -> r' < r -> ~ achievable d m given r'.
Proof. intros L R (A & W & C). exact (L A W r' R C). Qed.

Lemma forced_lower_bound m Sum r : forces m Sum r -> lower_bound Optimum m non_increasing r.
Proof.
  intros F A W r' R C. destruct (F A W) as (jobs & other & N & _ & _ & O & ? & ?).
  specialize (C jobs N other O). nra.
Qed.
