(** What follows when jobs, listed largest first, fit on m machines. It follows proofs/kernel/packing.ts. *)
From Semionline Require Export Checker.Formula Lemmas.Bins.

Definition times (n : nat) (f : form) : form := Scale (Z.of_nat n) f.
Definition sum_of_vars (jobs : list var) : form := sum_of (map Var jobs).

Lemma eval_vars v jobs : eval v (sum_of_vars jobs) = weight v jobs.
Proof. unfold sum_of_vars. now rewrite eval_sum, map_map. Qed.

Lemma longest {X} (bins : list (list X)) : bins <> [] ->
  exists bin others, Permutation bins (bin :: others) /\ Forall (fun other => length other <= length bin)%nat others.
Proof.
  induction bins as [|a [|b bins] IH]; [easy | eauto |]. intros _. destruct IH as (bin & others & P & F); [easy|].
  destruct (le_lt_dec (length a) (length bin)); [exists bin, (a :: others) | exists a, (bin :: others)];
    rewrite P; repeat constructor; auto; [lia|]. revert F. apply Forall_impl. lia.
Qed.

Lemma jobs_in_bins {X} (bins : list (list X)) k :
  (Forall (fun bin => length bin <= k) bins -> length (concat bins) <= length bins * k)%nat /\
  (Forall (fun bin => k <= length bin) bins -> length bins * k <= length (concat bins))%nat.
Proof. split; induction 1; simpl; rewrite ?app_length; lia. Qed.

Lemma crowded_bins {X} s q spare : forall bins : list (list X),
  (length bins = s + spare -> q * length bins + s <= length (concat bins) ->
   exists some others, Permutation bins (some ++ others) /\ length some = s /\ s * S q <= length (concat some))%nat.
Proof.
  induction spare as [|spare IH]; intros bins L Many; [exists bins, []; rewrite app_nil_r; repeat split; auto; nia|].
  destruct (Forall_Exists_dec (fun bin : list X => S q <= length bin)%nat (fun _ => le_dec _ _) bins) as [All|Few].
  - exists (firstn s bins), (skipn s bins). rewrite <- (firstn_skipn s bins) in All at 1.
    apply Forall_app in All as [All%jobs_in_bins _]. rewrite firstn_skipn, firstn_length_le in * by lia. auto.
  - apply Exists_exists in Few as (bin & (a & b & ->)%in_split & Few).
    destruct (IH (a ++ b)) as (some & others & P & ?);
      [rewrite ?concat_app, !app_length in *; simpl in *; rewrite ?app_length in *; nia ..|].
    exists some, (bin :: others). split; [now apply Permutation_elt | easy].
Qed.

Section Packing.
  Variables (m : nat) (capacity : form).

  (** Of qm + s jobs, the s machines with the most hold s(q + 1) or more, so at least the smallest that many. *)
  Definition pigeonhole (jobs : list var) : formula :=
    let crowded := S (pred (length jobs) mod m) in
    at_most (sum_of_vars (last_ones (crowded * S (pred (length jobs) / m)) jobs)) (times crowded capacity).

  (** A machine that holds some jobs, and is still to get a number of others. *)
  Definition bin := (list var * nat)%type.

  Definition fits (jobs : list var) (b : bin) : formula :=
    at_most (Added (sum_of_vars (fst b)) (sum_of_vars (last_ones (snd b) jobs))) capacity.

  Definition twins (a b : bin) : bool := is_empty (fst a) && is_empty (fst b) && (snd a =? snd b)%nat.
  Definition filled (b : bin) (job : var) : bin := (job :: fst b, pred (snd b)).
  Definition is_open (b : bin) : bool := (0 <? snd b)%nat.

  Fixpoint assign (jobs : list var) (bins : list bin) : formula :=
    let open := filter is_open bins in
    match jobs with
    | [] => []
    | job :: later =>
        when (1 <? length open)%nat add
          ((when (length open <? length bins)%nat add
              at_most (Added (sum_of_vars (flat_map fst open)) (sum_of_vars jobs)) (times (length open) capacity))
           ++ choice (fun _ =>
                map (fun '(a, b, c) => fits later (filled b job) ++ assign later (a ++ filled b job :: c))
                  (picks twins [] open)))
    end.

  (** Says how many jobs each of [free] more machines has, at most [most], until none is [left]. *)
  Fixpoint by_counts (jobs : list var) (free left most : nat) (bins : list bin) {struct free} : formula :=
    match left, free with
    | O, _ => assign jobs bins
    | _, O => []
    | S fewer, S others =>
        let least := S (fewer / free) in
        choice (fun _ =>
          map (fun room => fits jobs ([], room) ++ by_counts jobs others (left - room) room (bins ++ [([], room)]))
            (seq least (S (Nat.min left most) - least)))
    end.

  (** Every schedule, up to renaming machines: first how many jobs each machine has, then which. *)
  Definition packing (jobs : list var) : formula := by_counts jobs m (length jobs) (length jobs) [].

  Variable v : valuation.
  Hypothesis nonneg : forall x, 0 <= v x.
  Let cap := eval v capacity.

  Lemma pigeonhole_holds jobs : jobs <> [] -> descending v jobs -> packs v m cap jobs -> holds v (pigeonhole jobs).
  Proof.
    intros Some D (bins & L & P & F). pose proof (Permutation_length P) as N.
    assert (length jobs <> 0%nat) by now destruct jobs. assert (M : m <> 0%nat) by (destruct bins; simpl in *; lia).
    pose proof (Nat.div_mod (pred (length jobs)) m M). pose proof (Nat.mod_upper_bound (pred (length jobs)) m M).
    unfold pigeonhole. set (s := S (_ mod m)). set (q := (_ / m)%nat) in *.
    destruct (crowded_bins s q (m - s) bins) as (some & others & R & <- & Many); [nia ..|].
    rewrite R in F. apply Forall_app in F as [F%weight_concat _]. rewrite (concat_perm _ _ R), concat_app in P.
    each_part. rewrite eval_vars. eapply Qle_trans; [eapply lightest_ones; eauto | exact F].
  Qed.

  Let ok (b : bin) (share : list var) := length share = snd b /\ weight v (fst b) + weight v share <= cap.

  Lemma fits_holds jobs b share rest :
    descending v jobs -> ok b share -> Permutation (share ++ rest) jobs -> holds v (fits jobs b).
  Proof.
    intros D [L W] P. apply (lightest_ones _ nonneg _ (snd b)) in P; [|easy|lia].
    unfold fits. each_part. rewrite !eval_vars. fold cap. lra.
  Qed.

  Lemma only_open bins : forall jobs, completes ok bins jobs -> completes ok (filter is_open bins) jobs.
  Proof.
    induction bins as [|[held [|room]] bins IH]; simpl; auto; intros jobs (share & rest & Ok & ?%IH & P); [|eauto 6].
    destruct share, Ok; [eauto using completes_jobs | easy].
  Qed.

  Lemma volume bins : forall jobs,
    completes ok bins jobs -> weight v (flat_map fst bins) + weight v jobs <= rational (length bins) * cap.
  Proof.
    induction bins as [|b bins IH]; cbn [completes flat_map length]; [intros ? ->; change (0 + 0 <= 0 * cap); lra|].
    intros jobs (share & rest & [_ ?] & ?%IH & <-%(weight_perm v)). rewrite !weight_app, rational_succ. lra.
  Qed.

  Lemma assign_holds jobs : descending v jobs -> forall bins, completes ok bins jobs -> holds v (assign jobs bins).
  Proof.
    induction 1 as [|job later D IH _]; intros bins C%only_open; cbn [assign]; each_part.
    { rewrite !eval_vars. now apply volume. }
    apply (completes_step ok filled twins) in C as (a & b & c & I & C).
    - eapply holds_choice; [cbv beta; apply in_map_iff; eauto|]. apply holds_app.
      + destruct C as (share & rest & ? & _ & ?). eauto using fits_holds.
      + apply IH. revert C. apply completes_bins, Permutation_middle.
    - intros b x p y. unfold ok. cbn [filled fst snd]. rewrite !app_length, !weight_app, !weight_cons. simpl.
      intros []. split; [lia | lra].
    - intros [[] x] [[] y]; try easy. intros E%Nat.eqb_eq. simpl in E. now subst.
  Qed.

  Let shape (share : list var) : bin := ([], length share).

  Lemma shape_ok share : weight v share <= cap -> ok (shape share) share.
  Proof. split; [easy|]. change (0 + weight v share <= cap). lra. Qed.

  Lemma count_holds jobs : descending v jobs -> forall free most chosen rest,
    length rest = free -> Forall (fun share => length share <= most)%nat rest ->
    Forall (fun share => weight v share <= cap) (chosen ++ rest) -> Permutation (concat (chosen ++ rest)) jobs ->
    holds v (by_counts jobs free (length (concat rest)) most (map shape chosen)).
  Proof.
    intros D. induction free as [|free IH]; intros most chosen rest L Most F P; cbn [by_counts];
      (destruct (length (concat rest)) as [|fewer] eqn:Left; [|try apply holds_nil]).
    1, 2: apply length_zero_iff_nil in Left; rewrite concat_app, Left, app_nil_r in P; apply Forall_app in F as [F _];
      apply assign_holds; [easy|]; revert P; apply completes_jobs, completes_with; revert F; apply Forall_impl, shape_ok.
    destruct (longest rest) as (share & others & R & Longest); [now intros ->|].
    rewrite (concat_perm _ _ R) in Left. rewrite R in L, Most, F. apply Forall_inv in Most.
    rewrite (concat_perm _ _ (Permutation_app_head chosen R)) in P. injection L as L.
    simpl in Left. rewrite app_length in Left. pose proof (proj1 (jobs_in_bins _ _) Longest).
    assert (fewer / S free < length share)%nat by (apply Nat.div_lt_upper_bound; nia).
    eapply holds_choice; [cbv beta; apply in_map_iff; exists (length share); split; [reflexivity | apply in_seq; lia]|]. apply holds_app.
    - rewrite <- (concat_perm _ _ (Permutation_middle _ _ _)) in P.
      eapply fits_holds; [easy | apply shape_ok, (Forall_elt _ _ _ F) | exact P].
    - replace (S fewer - length share)%nat with (length (concat others)) by lia.
      specialize (IH (length share) (chosen ++ [share]) others). rewrite map_app, <- app_assoc in IH. auto.
  Qed.

  Lemma packing_holds jobs : descending v jobs -> packs v m cap jobs -> holds v (packing jobs).
  Proof.
    intros D (bins & L & P & F). unfold packing. rewrite <- (Permutation_length P). apply (count_holds _ D _ _ []); auto.
    clear. apply Forall_forall. intros bin (a & b & ->)%in_split. rewrite concat_app. simpl. rewrite !app_length. lia.
  Qed.
End Packing.
