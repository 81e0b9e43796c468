(** Tiny jobs, each smaller than the one before, can fill any gaps exactly. *)
From Coq Require Import Qround.
From Semionline Require Export Lemmas.Schedules.

(** The sizes are positive, strictly decreasing, and below [cap]. *)
Fixpoint descends (cap : Q) (sizes : list Q) : Prop :=
  match sizes with [] => True | p :: rest => 0 < p < cap /\ descends p rest end.

Lemma descends_within sizes : forall cap, descends cap sizes -> Forall (fun p => 0 < p < cap) sizes.
Proof.
  induction sizes as [|p sizes IH]; [constructor|]. intros cap [P D%IH]. constructor; [easy|].
  revert D. apply Forall_impl. intros. lra.
Qed.

Lemma descends_after (R : Q -> Q -> Prop) cap jobs tiny : (forall p q, q < p -> R p q) ->
  stepwise R jobs -> sizes_at_least cap jobs -> descends cap tiny -> stepwise R (jobs ++ tiny).
Proof.
  intros Weaker Steps Least D.
  assert (Tail : forall p, cap <= p -> stepwise R (p :: tiny)).
  { clear - Weaker D. revert cap D. induction tiny as [|q tiny IH]; [easy|]. intros cap [Q D] p P.
    split; [apply Weaker; lra | apply (IH q); [easy | lra]]. }
  induction Least as [|p [|q jobs] P _ IH]; [apply (stepwise_tail R cap), Tail; lra | now apply Tail |].
  split; [apply Steps | apply IH, Steps].
Qed.

(** The amount is cut into pieces below [cap], after which smaller pieces, below [next], may follow. *)
Definition cut (amount cap : Q) : Prop :=
  exists pieces next, 0 < next /\ total pieces == amount /\ forall more, descends next more -> descends cap (pieces ++ more).

Lemma cut_in least n : 0 < least -> forall amount cap, least < cap -> 0 <= amount <= rational n * least -> cut amount cap.
Proof.
  intros Least. assert (Nothing : forall amount cap, 0 < cap -> amount == 0 -> cut amount cap).
  { intros amount cap ? ?. exists [], cap. simpl. repeat split; auto. lra. }
  induction n as [|n IH]; intros amount cap Cap A; [change (rational 0) with 0 in A; apply Nothing; lra|].
  rewrite rational_succ in A. set (piece := (1#2) * (least + cap)).
  destruct (Qlt_le_dec 0 amount); [|apply Nothing; lra]. destruct (Qlt_le_dec piece amount); unfold piece in *.
  - destruct (IH (amount - piece) piece) as (pieces & next & ? & Total & More); unfold piece in *; try lra.
    exists (piece :: pieces), next. unfold piece. simpl. repeat split; auto; lra.
  - exists [amount], amount. simpl. repeat split; auto; lra.
Qed.

Lemma cut_any amount cap : 0 <= amount -> 0 < cap -> cut amount cap.
Proof.
  intros. set (least := (1#2) * cap). assert (Least : 0 < least < cap) by (unfold least; lra).
  apply (cut_in least (Z.to_nat (Qceiling (amount / least)))); try lra. split; [easy|].
  pose proof (Qmult_div_r amount least ltac:(lra)). pose proof (Qle_ceiling (amount / least)).
  enough (inject_Z (Qceiling (amount / least)) <= rational (Z.to_nat (Qceiling (amount / least)))) by nra.
  unfold rational. rewrite <- Zle_Qle. lia.
Qed.

Lemma load_on_one (sizes : list Q) k j : load (map (fun p => (p, k)) sizes) j == if (k =? j)%nat then total sizes else 0.
Proof. induction sizes; simpl; destruct (k =? j)%nat; lra. Qed.

Lemma fill_gaps (room : nat -> Q) js : NoDup js -> (forall j, In j js -> 0 <= room j) ->
  forall amount cap, 0 <= amount <= total (map room js) -> 0 < cap ->
  exists tiny : schedule, descends cap (map fst tiny) /\ total (map fst tiny) == amount /\
    Forall (fun job => In (snd job) js) tiny /\ forall j, (In j js -> load tiny j <= room j) /\ (~ In j js -> load tiny j == 0).
Proof.
  induction 1 as [|k js New _ IH]; intros Room amount cap A Cap; [exists []; simpl in *; repeat split; auto; tauto || lra|].
  cbn [map] in A. rewrite total_cons in A. pose proof (Room k (in_eq _ _)).
  assert (0 <= total (map room js)) by (apply total_nonneg, Forall_map, Forall_forall; auto using in_cons).
  assert (exists part, 0 <= part <= room k /\ 0 <= amount - part <= total (map room js)) as (part & Part & Rest).
  { destruct (Qlt_le_dec amount (room k)); [exists amount | exists (room k)]; lra. }
  destruct (cut_any part cap) as (pieces & next & Next & Total & More); try easy.
  destruct (IH (fun j J => Room j (in_cons _ _ _ J)) _ next Rest Next) as (tiny & D & T & On & Loads).
  exists (map (fun p => (p, k)) pieces ++ tiny). rewrite map_app, map_map, map_id. split; [auto|].
  split; [rewrite total_app; lra|]. split.
  - apply Forall_app. split; [apply Forall_map, Forall_forall; now left | revert On; apply Forall_impl; now right].
  - intros j. rewrite load_app, load_on_one. specialize (Loads j). simpl.
    destruct (Nat.eqb_spec k j) as [<-|]; intuition lra.
Qed.

(** Tiny jobs can bring a schedule's total up to [sum] without taking a load past [level]. *)
Lemma fill_schedule m s level sum cap : valid m s -> makespan m s <= level -> 0 < cap ->
  total (map fst s) <= sum <= rational m * level ->
  exists tiny, descends cap (map fst tiny) /\ total (map fst s) + total (map fst tiny) == sum /\
    valid m (s ++ tiny) /\ makespan m (s ++ tiny) <= level.
Proof.
  intros V Level Cap Sum.
  destruct (fill_gaps (fun j => level - load s j) (machines m) (seq_NoDup _ _)) with (amount := sum - total (map fst s)) (cap := cap)
    as (tiny & D & T & On & Loads); [intros j J%(makespan_ge m s); lra | | easy |].
  - assert (Gaps : forall js, total (map (fun j => level - load s j) js) == rational (length js) * level - total (map (load s) js)).
    { induction js as [|j js IH]; cbn [map length]; [change (0 == 0 * level - 0); lra | rewrite !total_cons, rational_succ; lra]. }
    rewrite Gaps, loads_add_up by easy. unfold machines. rewrite seq_length. lra.
  - exists tiny. split; [easy|]. split; [lra|]. split; [now apply Forall_app|].
    apply makespan_le; [pose proof (makespan_nonneg m s); lra|]. intros j J%Loads. rewrite load_app. lra.
Qed.
