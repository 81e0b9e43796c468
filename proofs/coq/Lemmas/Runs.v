(** Running an algorithm, and following a rule. *)
From Semionline Require Export Lemmas.Schedules.

Lemma continue_sizes A told jobs : forall s, map fst (continue A told s jobs) = map fst s ++ jobs.
Proof.
  induction jobs; intros; simpl; [now rewrite app_nil_r|]. now rewrite IHjobs, map_app, <- app_assoc.
Qed.

Lemma continue_extends A told jobs : forall s, exists t, continue A told s jobs = s ++ t /\ map fst t = jobs.
Proof.
  induction jobs as [|p jobs IH]; intros s; simpl; [exists []; now rewrite app_nil_r|].
  destruct (IH (s ++ [(p, A told s p)])) as (t & -> & <-).
  exists ((p, A told s p) :: t). now rewrite <- app_assoc.
Qed.

Lemma valid_place m s p j : valid m s -> In j (machines m) -> valid m (s ++ [(p, j)]).
Proof. intros. apply Forall_app. auto. Qed.

Lemma continue_valid m A told jobs : works_on m A -> forall s, valid m s -> valid m (continue A told s jobs).
Proof. intros W. induction jobs; simpl; auto using valid_place. Qed.

Lemma run_assigns m A told jobs : works_on m A -> assigns m jobs (run A told jobs).
Proof. intros. split; [apply continue_sizes | apply continue_valid; auto; constructor]. Qed.

Lemma works_on_positive m A : works_on m A -> (1 <= m)%nat.
Proof. intros W. specialize (W (fun _ => 0) [] 0). apply in_machines in W. lia. Qed.

Lemma continue_app A told a b : forall s, continue A told s (a ++ b) = continue A told (continue A told s a) b.
Proof. induction a; simpl; auto. Qed.

Lemma run_snoc A told jobs p :
  run A told (jobs ++ [p]) = run A told jobs ++ [(p, A told (run A told jobs) p)].
Proof. apply continue_app. Qed.

(** Each job of a run is on the machine that the algorithm chose after the jobs before it. *)
Lemma run_chooses A told jobs i : (i < length jobs)%nat ->
  snd (nth i (run A told jobs) (0, 0%nat)) = A told (firstn i (run A told jobs)) (nth i jobs 0).
Proof.
  induction jobs as [|p jobs IH] using rev_ind; [easy|]. rewrite app_length, run_snoc, firstn_app. simpl.
  assert (L : length (run A told jobs) = length jobs).
  { rewrite <- (map_length fst). unfold run. now rewrite continue_sizes. }
  intros. replace (i - _)%nat with 0%nat by lia. rewrite app_nil_r.
  destruct (Nat.eq_dec i (length jobs)) as [->|].
  - now rewrite nth_middle, <- L, nth_middle, firstn_all.
  - rewrite !app_nth1 by lia. apply IH. lia.
Qed.

Lemma makespan_continue m A told s rest :
  sizes_at_least 0 rest -> makespan m s <= makespan m (continue A told s rest).
Proof.
  destruct (continue_extends A told rest s) as (t & -> & <-). intros N.
  apply makespan_le; [apply makespan_nonneg|]. intros j J%(makespan_ge m (s ++ t)).
  rewrite load_app in J. apply (load_nonneg _ j) in N. lra.
Qed.

Lemma keeps_each m given told jobs promised : keeps m given told jobs -> In promised given -> kept m told jobs promised.
Proof. intros (_ & _ & K). now apply Forall_forall. Qed.

(** * Rules *)

Lemma lightest_first (l : nat -> Q) target : target <> [] ->
  let j := lightest l target in exists before after,
    target = before ++ j :: after /\ Forall (fun k => l j < l k) before /\ Forall (fun k => l j <= l k) after.
Proof.
  induction target as [|a [|b target] IH]; intros H; [easy | now exists [], [] |].
  destruct IH as (before & after & E & Before & After); [easy|]. remember (b :: target) as others.
  replace (lightest l (a :: others))
    with (if l a <=? l (lightest l others) then a else lightest l others) by now subst.
  cbv zeta. clear Heqothers. generalize dependent (lightest l others). intros j -> Before After.
  destruct (le_cases (l a) (l j)); [exists [], (before ++ j :: after) | exists (a :: before), after; auto].
  repeat split; auto. apply Forall_app. split; [|constructor; auto]; eapply Forall_impl; eauto; simpl; intros; lra.
Qed.

Lemma lightest_spec l target :
  target <> [] -> In (lightest l target) target /\ forall j, In j target -> l (lightest l target) <= l j.
Proof.
  intros (before & after & E & Before & After)%(lightest_first l). rewrite Forall_forall in *.
  generalize dependent (lightest l target). intros j -> Before After. split; [apply in_elt|].
  intros k [K%Before|[<-|K%After]]%in_app_iff; lra.
Qed.

Definition is_machine (m j : nat) : bool := (1 <=? j)%nat && (j <=? m)%nat.

Lemma is_machine_spec m j : is_machine m j = true -> In j (machines m).
Proof. intros [?%Nat.leb_le ?%Nat.leb_le]%andb_true_iff. now apply in_machines. Qed.

Definition is_target (m : nat) (target : list nat) : bool :=
  match target with [] => false | _ => forallb (is_machine m) target end.

Fixpoint targets_exist (m : nat) (lines : rule) : bool :=
  match lines with
  | If _ target otherwise => is_target m target && targets_exist m otherwise
  | Else target => is_target m target
  end.

Lemma is_target_spec m target l : is_target m target = true -> In (lightest l target) (machines m).
Proof.
  destruct target; [easy|]. unfold is_target. rewrite forallb_forall. intros H.
  now apply is_machine_spec, H, lightest_spec.
Qed.

Lemma follow_works m lines : targets_exist m lines = true -> works_on m (follow lines).
Proof.
  intros T told past p. unfold follow. induction lines; simpl in T; cbn [choose]; [|now apply is_target_spec].
  apply andb_true_iff in T as []. destruct (is_true_at _ c); auto using is_target_spec.
Qed.
