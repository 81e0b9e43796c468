(** A schedule as a list of bins, one for each machine, in no particular order. *)
From Coq Require Export Sorted.
From Semionline Require Export Lemmas.Ranks.

Section Packs.
  Context {X : Type} (w : X -> Q).

  Definition weight (bin : list X) : Q := total (map w bin).

  Lemma weight_app a b : weight (a ++ b) == weight a + weight b.
  Proof. unfold weight. now rewrite map_app, total_app. Qed.

  Lemma weight_cons x a : weight (x :: a) = w x + weight a.
  Proof. reflexivity. Qed.

  Lemma weight_perm a b : Permutation a b -> weight a == weight b.
  Proof. intros. now apply total_perm, Permutation_map. Qed.

  Lemma weight_concat cap bins :
    Forall (fun bin => weight bin <= cap) bins -> weight (concat bins) <= rational (length bins) * cap.
  Proof.
    induction 1; cbn [concat length]; [change (0 <= 0 * cap) | rewrite weight_app, rational_succ]; lra.
  Qed.

  (** The jobs fit on [m] machines of capacity [cap]. *)
  Definition packs (m : nat) (cap : Q) (jobs : list X) : Prop :=
    exists bins, length bins = m /\ Permutation (concat bins) jobs /\ Forall (fun bin => weight bin <= cap) bins.

  Lemma packs_perm m cap a b : packs m cap a -> Permutation a b -> packs m cap b.
  Proof. intros (bins & ? & ? & ?) ?. exists bins. eauto using perm_trans. Qed.

  Lemma packs_zero m cap x jobs : (1 <= m)%nat -> w x == 0 -> packs m cap jobs -> packs m cap (x :: jobs).
  Proof.
    intros ? ? ([|bin bins] & <- & ? & F); [easy|]. exists ((x :: bin) :: bins). simpl. repeat split; auto.
    apply Forall_cons_iff in F as []. constructor; auto. rewrite weight_cons. lra.
  Qed.

  Hypothesis nonneg : forall x, 0 <= w x.

  Lemma weight_nonneg bin : 0 <= weight bin.
  Proof. apply total_nonneg, Forall_map, Forall_forall. auto. Qed.

  Lemma packs_tail m cap x jobs : packs m cap (x :: jobs) -> packs m cap jobs.
  Proof.
    intros (bins & <- & P & F). assert (I : In x (concat bins)) by (rewrite P; now left).
    apply in_concat in I as (bin & (l & r & ->)%in_split & (a & b & ->)%in_split).
    exists (l ++ (a ++ b) :: r). rewrite !app_length. split; [easy|]. split.
    - apply (Permutation_cons_inv (a := x)). rewrite <- P, !concat_app. simpl.
      rewrite <- !app_assoc, !(app_assoc (concat l)). apply Permutation_middle.
    - rewrite Forall_app, Forall_cons_iff, weight_app in *. rewrite weight_cons in F. specialize (nonneg x). intuition lra.
  Qed.

  Lemma packs_part m cap part : NoDup part -> forall jobs, incl part jobs -> packs m cap jobs -> packs m cap part.
  Proof.
    intros D jobs I P. assert (exists rest, Permutation jobs (rest ++ part)) as [rest R].
    { clear P. revert jobs I. induction D as [|x part New _ IH]; intros jobs I; [exists jobs; now rewrite app_nil_r|].
      destruct (in_split x jobs) as (a & b & ->); [apply I; now left|]. destruct (IH (a ++ b)) as [rest R].
      - intros y Y. destruct (in_elt_inv _ _ _ _ (I y (or_intror Y))); congruence.
      - exists rest. now apply Permutation_elt. }
    apply (packs_perm _ _ _ _ P) in R. clear P. induction rest; eauto using packs_tail.
  Qed.

  (** ** Jobs listed largest first *)

  Definition descending : list X -> Prop := StronglySorted (fun a b => w b <= w a).

  Lemma heaviest jobs : descending jobs -> forall k some others,
    Permutation (some ++ others) jobs -> (length some <= k)%nat -> weight some <= weight (firstn k jobs).
  Proof.
    induction 1 as [|x jobs _ IH Top]; intros k [|y some] others P L; try apply weight_nonneg;
      [now apply Permutation_length in P|].
    destruct k; [easy|]. cbn [firstn]. assert (I : In x ((y :: some) ++ others)) by (rewrite P; now left).
    apply in_app_iff in I as [(a & b & E)%in_split|(a & b & ->)%in_split].
    - rewrite E in *. rewrite <- (weight_perm _ _ (Permutation_middle _ _ _)), !weight_cons.
      rewrite <- Permutation_middle in P, L. apply Permutation_cons_inv, (IH k) in P; simpl in L; [lra | lia].
    - rewrite <- !Permutation_middle in P. apply Permutation_cons_inv in P. rewrite !weight_cons.
      rewrite Forall_forall in Top. assert (w y <= w x) by (apply Top; rewrite <- P; now left).
      simpl in P, L. rewrite Permutation_middle in P. apply (IH k) in P; [lra | lia].
  Qed.

  Definition last_ones (k : nat) (jobs : list X) : list X := skipn (length jobs - k) jobs.

  (** Any k jobs weigh at least as much as the last k. *)
  Lemma lightest_ones jobs k some others : descending jobs ->
    Permutation (some ++ others) jobs -> (k <= length some)%nat -> weight (last_ones k jobs) <= weight some.
  Proof.
    intros D P L. pose proof (weight_perm _ _ P) as W. pose proof (Permutation_length P) as N.
    rewrite <- (firstn_skipn (length jobs - k) jobs), !weight_app in W. rewrite app_length in N.
    rewrite Permutation_app_comm in P. apply (heaviest _ D (length jobs - k)) in P; [unfold last_ones; lra | lia].
  Qed.
End Packs.

Lemma falling_descending {X} (w : X -> Q) (job : nat -> X) n :
  falling (fun k => w (job k)) -> forall first, descending w (map job (seq first n)).
Proof.
  intros F. induction n; intros; constructor; [apply IHn|]. apply Forall_map, Forall_forall. intros k ?%in_seq.
  apply (falling_far _ _ _ F). lia.
Qed.

Lemma concat_perm {X} (a b : list (list X)) : Permutation a b -> Permutation (concat a) (concat b).
Proof. intros P. rewrite <- (map_id a), <- (map_id b), <- !flat_map_concat_map. now rewrite P. Qed.

(** Only the sizes of the jobs matter. *)
Lemma packs_sizes {X Y} (w : X -> Q) (u : Y -> Q) m cap xs ys :
  packs w m cap xs -> map w xs = map u ys -> packs u m cap ys.
Proof.
  intros (bins & <- & P%(Permutation_map w) & F) E. rewrite E in P. apply Permutation_map_inv in P as (zs & Z & P).
  apply (packs_perm _ _ _ zs); [|easy]. clear E P. revert zs Z. induction F as [|bin bins Fits _ IH]; intros zs.
  - destruct zs; [now exists [] | easy].
  - simpl. rewrite map_app. intros (a & b & -> & A & (rest & L & P & ?)%eq_sym%IH)%eq_sym%map_eq_app.
    exists (a :: rest). simpl. rewrite L, P. repeat constructor; auto. unfold weight. now rewrite A.
Qed.

Lemma schedule_packs m jobs s cap :
  assigns m jobs s -> (forall j, In j (machines m) -> load s j <= cap) -> packs id m cap jobs.
Proof.
  intros [<- V] Within. apply (packs_sizes fst id m cap s); [|now rewrite map_id].
  set (on (s : schedule) j := filter (fun job => snd job =? j)%nat s).
  exists (map (on s) (machines m)). split; [rewrite map_length; apply seq_length|]. split.
  - pose proof (seq_NoDup m 1) as D. fold (machines m) in D. clear Within. revert V D. generalize (machines m).
    intros l V D. induction V as [|[p k] s (a & b & ->)%in_split _ IH]; [clear D; now induction l|].
    apply NoDup_remove_2 in D. rewrite in_app_iff in D.
    assert (Same : forall l, ~ In k l -> map (on ((p, k) :: s)) l = map (on s) l).
    { intros l New. apply map_ext_in. intros j J. simpl. destruct (Nat.eqb_spec k j); congruence. }
    rewrite map_app, concat_app in *. cbn [map concat snd] in *. rewrite !Same by tauto. simpl.
    rewrite Nat.eqb_refl. simpl. rewrite <- Permutation_middle. now constructor.
  - apply Forall_map, Forall_forall. intros j J%Within. replace (weight fst (on s j)) with (load s j); [easy|].
    clear. induction s as [|[p k] s IH]; simpl; auto. destruct (k =? j)%nat; now rewrite IH.
Qed.

(** Any different positions of a list, where a position past its end has the size 0. *)
Lemma packs_positions m cap jobs positions : (1 <= m)%nat -> sizes_at_least 0 jobs -> NoDup positions ->
  packs id m cap jobs -> packs (fun i => nth i jobs 0) m cap positions.
Proof.
  intros M N D P. apply (packs_part _ (fun i => nth_nonneg _ i N) _ _ _ D (seq 0 (S (list_max positions) + length jobs))).
  { intros i I. apply in_seq. pose proof (proj1 (list_max_le positions _) (le_n _)) as L.
    rewrite Forall_forall in L. apply L in I. lia. }
  induction (S (list_max positions)) as [|n IH]; cbn [Nat.add].
  - apply (packs_sizes _ _ _ _ _ _ P). clear. induction jobs; simpl; auto. now rewrite <- seq_shift, map_map, IHjobs.
  - rewrite seq_S. eapply packs_perm; [|apply Permutation_cons_append]. apply packs_zero; auto.
    rewrite nth_overflow; [easy | lia].
Qed.

(** * Searching through all schedules *)

Section Search.
  Context {B X : Type} (ok : B -> list X -> Prop).

  (** The jobs can be shared out, so that each of the bins is [ok] with its share. *)
  Fixpoint completes (bins : list B) (jobs : list X) : Prop :=
    match bins with
    | [] => jobs = []
    | bin :: others => exists share rest, ok bin share /\ completes others rest /\ Permutation (share ++ rest) jobs
    end.

  Lemma completes_jobs bins a b : completes bins a -> Permutation a b -> completes bins b.
  Proof.
    destruct bins; simpl; [intros ->; apply Permutation_nil|]. intros (share & rest & ? & ? & ?) ?.
    eauto 6 using perm_trans.
  Qed.

  Lemma completes_bins a b : Permutation a b -> forall jobs, completes a jobs -> completes b jobs.
  Proof.
    induction 1; simpl; auto; [intros jobs (share & rest & ? & ? & ?); eauto 6|].
    intros jobs (s & ? & ? & (t & rest & ? & ? & P) & R). exists t, (s ++ rest). split; [easy|]. split; [eauto 6|].
    rewrite <- R, <- P. apply Permutation_app_swap_app.
  Qed.

  Lemma completes_with (bin : list X -> B) shares :
    Forall (fun share => ok (bin share) share) shares -> completes (map bin shares) (concat shares).
  Proof. induction 1; simpl; eauto 6. Qed.

  Variables (put : B -> X -> B) (twin : B -> B -> bool).
  Hypothesis put_ok : forall bin a x b, ok bin (a ++ x :: b) -> ok (put bin x) (a ++ b).
  Hypothesis twins_equal : forall a b, twin a b = true -> a = b.

  (** Each bin that has no twin before it, between the bins before and after it. *)
  Fixpoint picks (passed bins : list B) : list (list B * B * list B) :=
    match bins with
    | [] => []
    | bin :: later =>
        let others := picks (passed ++ [bin]) later in
        if existsb (twin bin) passed then others else (passed, bin, later) :: others
    end.

  Lemma picks_all bin bins : In bin bins -> forall passed, existsb (twin bin) passed = false ->
    exists a b, In (a, bin, b) (picks passed bins) /\ passed ++ bins = a ++ bin :: b.
  Proof.
    induction bins as [|first bins IH]; [easy|]. intros I passed New. simpl.
    assert (first = bin \/ In bin bins /\ twin bin first = false) as [->|[Later Other]].
    { destruct (twin bin first) eqn:T; [left; symmetry; auto | destruct I; auto]. }
    - rewrite New. exists passed, bins. simpl. auto.
    - destruct (IH Later (passed ++ [first])) as (a & b & ? & E); [rewrite existsb_app, New; simpl; now rewrite Other|].
      exists a, b. rewrite <- app_assoc in E. destruct (existsb (twin first) passed); simpl; auto.
  Qed.

  Lemma completes_step bins x jobs : completes bins (x :: jobs) ->
    exists a bin b, In (a, bin, b) (picks [] bins) /\ completes (put bin x :: a ++ b) jobs.
  Proof.
    intros C. assert (exists bin others, Permutation bins (bin :: others) /\ completes (put bin x :: others) jobs)
      as (bin & others & P & Done).
    { revert jobs C. induction bins as [|first bins IH]; [easy|]. intros jobs (share & rest & Ok & C & P).
      assert (I : In x (share ++ rest)) by (rewrite P; now left).
      apply in_app_iff in I as [(a & b & ->)%in_split|(a & b & ->)%in_split]; rewrite <- !Permutation_middle in P;
        apply Permutation_cons_inv in P; [exists first, bins; simpl; eauto 8|].
      destruct (IH (a ++ b)) as (bin & others & R & Done); [apply (completes_jobs _ _ _ C); now rewrite Permutation_middle|].
      exists bin, (first :: others). split; [rewrite R; constructor|].
      apply (completes_bins _ _ (perm_swap _ _ _)). exists share, (a ++ b). auto. }
    destruct (picks_all bin bins) with (passed := @nil B) as (a & b & I & E); [rewrite P; now left | easy |].
    exists a, bin, b. split; [easy|]. revert Done. apply completes_bins. constructor. simpl in E. subst bins.
    symmetry in P. now apply Permutation_cons_app_inv in P.
  Qed.
End Search.
