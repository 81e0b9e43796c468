(** Of m + 1 jobs, two share a machine. So no algorithm beats 2m/(m+1) against the paper's bound. *)
From Semionline Require Export Lemmas.Ratios.

Lemma two_share m jobs s least :
  0 <= least -> sizes_at_least least jobs -> length jobs = S m -> assigns m jobs s ->
  2 * least <= makespan m s.
Proof.
  intros L N Count [<- V]. apply Qnot_lt_le. intros Below.
  assert (Loads : forall j, In j (machines m) -> load s j < 2 * least).
  { intros j J%(makespan_ge m s). lra. }
  enough (length (map snd s) <= length (machines m))%nat as Fewer.
  { unfold machines in Fewer. rewrite map_length, seq_length in *. lia. }
  apply NoDup_incl_length; [|intros j (job & <- & J)%in_map_iff; revert job J; now apply Forall_forall].
  clear Count Below. induction V as [|[p k] s K V IH]; simpl in *; [constructor|].
  apply Forall_cons_iff in N as [P N]. constructor.
  - intros ([q j] & <- & J)%in_map_iff. simpl in *. specialize (Loads j K). rewrite Nat.eqb_refl in Loads.
    assert (q <= load s j) by (apply load_holds_job; auto; revert N; apply Forall_impl; intros; lra).
    rewrite Forall_forall in N. specialize (N q (in_map fst _ _ J)). lra.
  - apply IH; auto. intros j J%Loads. destruct (k =? j)%nat; lra.
Qed.

Lemma crowded m A given r jobs least most :
  works_on m A -> competitive Paper m A given r -> keeps m given (fun _ => total jobs) jobs -> length jobs = S m ->
  0 < least -> (forall p, In p jobs -> least <= p <= most) ->
  2 * least * rational m <= r * ((rational m + 1) * most).
Proof.
  intros W C G Count L Range. pose proof (works_on_positive _ _ W) as Positive.
  pose proof (rational_positive _ Positive). specialize (C _ jobs G). unfold within in C. simpl in C.
  assert (2 * least <= makespan m (run A (fun _ => total jobs) jobs)).
  { apply (two_share m jobs); auto using run_assigns; [lra|]. apply Forall_forall, Range. }
  assert (least <= most) by (destruct jobs as [|p]; [easy | specialize (Range p (in_eq _ _)); lra]).
  assert (Bound : paper_bound m jobs <= (rational m + 1) * most / rational m).
  { apply paper_bound_le; auto.
    - apply Qle_shift_div_l; nra.
    - rewrite Qmult_div_r, <- rational_succ, <- Count by lra. rewrite <- (map_id jobs) at 1.
      apply total_at_most, Range.
    - intros p P%Range. apply Qle_shift_div_l; nra. }
  apply (Qmult_le_l _ _ (rational m)) in Bound; [|lra]. rewrite Qmult_div_r in Bound by lra.
  pose proof (paper_bound_nonneg m jobs). assert (0 <= r) by nra.
  apply Qle_trans with (r * (rational m * paper_bound m jobs)); nra.
Qed.

Lemma below_the_bound m r : r < 2 * rational m / (rational m + 1) -> r * (rational m + 1) < 2 * rational m.
Proof.
  intros R. pose proof (rational_nonneg m). apply (Qmult_lt_l _ _ (rational m + 1)) in R; [|lra].
  rewrite Qmult_div_r in R; lra.
Qed.

Lemma repeat_equal p n : stepwise (fun p q => q == p) (repeat p n).
Proof. induction n as [|[|n] IH]; simpl in *; intuition. Qed.

Lemma equal_sizes_force m :
  lower_bound Paper m [Equal; KnownSum; JobsExactly (S m); SizesAtLeast 1] (2 * rational m / (rational m + 1)).
Proof.
  intros A W r R%below_the_bound C.
  enough (2 * 1 * rational m <= r * ((rational m + 1) * 1)) by lra.
  eapply (crowded m A _ r (repeat 1 (S m))); eauto using repeat_length; try easy.
  - apply keeps_with_sum; [|apply Forall_forall; intros ? [<-|[<-|[<-|[<-|[]]]]]]; cbn [kept];
      auto using repeat_equal, repeat_length, Qeq_refl; apply Forall_forall; now intros ? ->%repeat_spec.
  - now intros ? ->%repeat_spec.
Qed.

(** base + n, ..., base + 1, base *)
Fixpoint stairs (base : Q) (n : nat) : list Q :=
  base + rational n :: match n with O => [] | S k => stairs base k end.

Lemma stairs_length base n : length (stairs base n) = S n.
Proof. induction n; simpl; auto. Qed.

Lemma stairs_range base n p : In p (stairs base n) -> base <= p <= base + rational n.
Proof.
  induction n as [|n IH]; simpl.
  - intros [<-|[]]. change (rational 0) with 0. lra.
  - pose proof (rational_nonneg n). intros [<-|P%IH]; rewrite rational_succ; lra.
Qed.

Lemma stairs_fall base n : stepwise (fun p q => q < p) (stairs base n).
Proof.
  induction n as [|n IH]; [exact I|]. pose proof (rational_succ n).
  destruct n; (split; [lra | exact IH]).
Qed.

Lemma decreasing_sizes_force m least :
  lower_bound Paper m [Decreasing; KnownSum; JobsExactly (S m); SizesAtLeast least] (2 * rational m / (rational m + 1)).
Proof.
  intros A W r R%below_the_bound C. set (gap := 2 * rational m - r * (rational m + 1)).
  assert (exists base, 0 < base /\ least <= base /\ r * (rational m + 1) * rational m < gap * base)
    as (base & ? & ? & Far).
  { set (need := r * (rational m + 1) * rational m). exists (Qmax (Qmax 0 least) (need / gap) + 1).
    pose proof (Q.le_max_l 0 least). pose proof (Q.le_max_r 0 least).
    pose proof (Q.le_max_l (Qmax 0 least) (need / gap)). pose proof (Q.le_max_r (Qmax 0 least) (need / gap)).
    assert (0 < gap) by (unfold gap; lra). pose proof (Qmult_div_r need gap ltac:(lra)).
    repeat split; nra. }
  enough (2 * base * rational m <= r * ((rational m + 1) * (base + rational m))) by (unfold gap in Far; lra).
  eapply (crowded m A _ r (stairs base m)); eauto using stairs_length, stairs_range.
  apply keeps_with_sum; [|apply Forall_forall; intros ? [<-|[<-|[<-|[<-|[]]]]]]; cbn [kept];
    auto using stairs_length, stairs_fall, Qeq_refl; apply Forall_forall; intros p P%stairs_range; lra.
Qed.

Lemma decreasing_force m : lower_bound Paper m [Decreasing; KnownSum] (2 * rational m / (rational m + 1)).
Proof. follows_from (decreasing_sizes_force m 0). Qed.
