(** Sums, loads and makespans. *)
From Coq Require Export Lia Lqa Permutation.
From Semionline Require Export Language.

Lemma rational_succ n : rational (S n) == rational n + 1.
Proof. unfold rational. rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus. reflexivity. Qed.

Lemma rational_le a b : (a <= b)%nat -> rational a <= rational b.
Proof. intros. unfold rational. rewrite <- Zle_Qle. lia. Qed.

Lemma rational_nonneg n : 0 <= rational n.
Proof. apply (rational_le 0). lia. Qed.

Lemma rational_positive n : (1 <= n)%nat -> 1 <= rational n.
Proof. apply (rational_le 1). Qed.

Lemma le_cases x y : BoolSpec (x <= y) (y < x) (x <=? y).
Proof.
  destruct (x <=? y) eqn:E; constructor; [now apply Qle_bool_iff|].
  apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence.
Qed.

Lemma in_machines m j : In j (machines m) <-> (1 <= j <= m)%nat.
Proof. unfold machines. rewrite in_seq. lia. Qed.

(** * Lists of sizes *)

Lemma total_cons p l : total (p :: l) = p + total l.
Proof. reflexivity. Qed.

Lemma total_app a b : total (a ++ b) == total a + total b.
Proof. induction a; simpl; lra. Qed.

Lemma total_nonneg l : sizes_at_least 0 l -> 0 <= total l.
Proof. induction 1; simpl; lra. Qed.

Lemma total_at_least {X} (f : X -> Q) c l :
  (forall x, In x l -> c <= f x) -> rational (length l) * c <= total (map f l).
Proof.
  induction l as [|a l IH]; intros H; [simpl; change (rational 0) with 0; lra|].
  cbn [length map]. rewrite rational_succ, total_cons.
  pose proof (H a (in_eq _ _)). specialize (IH (fun x i => H x (in_cons _ _ _ i))). lra.
Qed.

Lemma total_at_most {X} (f : X -> Q) c l :
  (forall x, In x l -> f x <= c) -> total (map f l) <= rational (length l) * c.
Proof.
  induction l as [|a l IH]; intros H; [simpl; change (rational 0) with 0; lra|].
  cbn [length map]. rewrite rational_succ, total_cons.
  pose proof (H a (in_eq _ _)). specialize (IH (fun x i => H x (in_cons _ _ _ i))). lra.
Qed.

Lemma largest_nonneg l : 0 <= largest l.
Proof. induction l; simpl; [lra | apply Q.max_le_iff; auto]. Qed.

Lemma largest_ge l x : In x l -> x <= largest l.
Proof. induction l; simpl; [tauto|]. intros [->|H]; apply Q.max_le_iff; [left; lra | auto]. Qed.

Lemma largest_le l c : 0 <= c -> (forall x, In x l -> x <= c) -> largest l <= c.
Proof. induction l; simpl; intros; [lra | apply Q.max_lub; auto]. Qed.

Lemma largest_lt l c : 0 < c -> (forall x, In x l -> x < c) -> largest l < c.
Proof. induction l; simpl; intros; [lra | apply Q.max_lub_lt; auto]. Qed.

Lemma total_perm a b : Permutation a b -> total a == total b.
Proof. induction 1; simpl; lra. Qed.

Lemma nth_nonneg l k : sizes_at_least 0 l -> 0 <= nth k l 0.
Proof. intros N. revert k. induction N; intros []; simpl; auto; lra. Qed.

Lemma sizes_split c a p b :
  sizes_at_least c (a ++ p :: b) -> sizes_at_least c a /\ c <= p /\ sizes_at_least c b.
Proof. unfold sizes_at_least. rewrite Forall_app, Forall_cons_iff. tauto. Qed.

Lemma stepwise_tail R p l : stepwise R (p :: l) -> stepwise R l.
Proof. destruct l; simpl; tauto. Qed.

Lemma stepwise_weaken (R R' : Q -> Q -> Prop) l :
  (forall p q, R p q -> R' p q) -> stepwise R l -> stepwise R' l.
Proof. intros H. induction l as [|p [|q l] IH]; simpl in *; intuition. Qed.

Lemma stepwise_head (R : Q -> Q -> Prop) :
  (forall a b c, R a b -> R b c -> R a c) -> forall l p, stepwise R (p :: l) -> Forall (R p) l.
Proof.
  intros T. induction l as [|q l IH]; intros p H; constructor; [apply H|].
  destruct H as [H1 H2]. eapply Forall_impl; [|apply IH, H2]. eauto.
Qed.

Definition non_increasing jobs := sizes_at_least 0 jobs /\ stepwise (fun p q => q <= p) jobs.

Lemma non_increasing_tail p l : non_increasing (p :: l) -> non_increasing l.
Proof. intros [N H]. split; [now inversion N | eapply stepwise_tail, H]. Qed.

Lemma later_are_smaller p l : non_increasing (p :: l) -> Forall (fun q => q <= p) l.
Proof. intros [_ H]. revert H. apply stepwise_head. intros; lra. Qed.

Lemma earlier_are_larger a p b : non_increasing (a ++ p :: b) -> sizes_at_least p a.
Proof.
  induction a as [|q a IH]; intros H; constructor.
  - apply later_are_smaller in H. rewrite Forall_forall in H. apply H, in_elt.
  - eapply IH, non_increasing_tail, H.
Qed.

(** * Loads *)

Definition valid m (s : schedule) := Forall (fun job => In (snd job) (machines m)) s.

Lemma load_app s t j : load (s ++ t) j == load s j + load t j.
Proof. induction s as [|[p k] s IH]; simpl; [|destruct (k =? j)%nat]; lra. Qed.

Lemma load_place s p k j : load (s ++ [(p, k)]) j == if (k =? j)%nat then load s j + p else load s j.
Proof. rewrite load_app. simpl. destruct (k =? j)%nat; lra. Qed.

Lemma load_nonneg s j : sizes_at_least 0 (map fst s) -> 0 <= load s j.
Proof.
  induction s as [|[p k] s IH]; simpl; intros H; [lra|].
  apply Forall_cons_iff in H as [? H]. apply IH in H. destruct (k =? j)%nat; lra.
Qed.

Lemma load_holds_job s p j : sizes_at_least 0 (map fst s) -> In (p, j) s -> p <= load s j.
Proof.
  intros N H. apply in_split in H as (a & b & ->). rewrite map_app in N.
  apply sizes_split in N as (Na & _ & Nb). rewrite load_app. simpl. rewrite Nat.eqb_refl.
  apply (load_nonneg _ j) in Na, Nb. lra.
Qed.

Lemma loads_add_up m s : valid m s -> total (map (load s) (machines m)) == total (map fst s).
Proof.
  pose proof (seq_NoDup m 1) as D. fold (machines m) in D. unfold valid. revert D.
  generalize (machines m). intros l D. induction 1 as [|[p k] s K _ IH].
  - clear. induction l; simpl in *; lra.
  - cbn [map fst snd] in *. rewrite total_cons, <- IH.
    enough ((In k l -> total (map (load ((p, k) :: s)) l) == p + total (map (load s) l)) /\
            (~ In k l -> total (map (load ((p, k) :: s)) l) == total (map (load s) l))) by tauto.
    clear K IH. induction D as [|j l New _ [Present Absent]]; [simpl; intuition lra|].
    cbn [map]. rewrite !total_cons. cbn [load In] in *.
    destruct (Nat.eqb_spec k j); subst; intuition (try congruence; lra).
Qed.

Lemma loads_at_least m s c :
  valid m s -> (forall j, In j (machines m) -> c <= load s j) -> rational m * c <= total (map fst s).
Proof.
  intros V H. rewrite <- (loads_add_up m s V). rewrite <- (seq_length m 1) at 1. now apply total_at_least.
Qed.

Lemma loads_at_most m s c :
  valid m s -> (forall j, In j (machines m) -> load s j <= c) -> total (map fst s) <= rational m * c.
Proof.
  intros V H. rewrite <- (loads_add_up m s V). rewrite <- (seq_length m 1) at 2. now apply total_at_most.
Qed.

Lemma makespan_nonneg m s : 0 <= makespan m s.
Proof. apply largest_nonneg. Qed.

Lemma makespan_ge m s j : In j (machines m) -> load s j <= makespan m s.
Proof. intros. now apply largest_ge, in_map. Qed.

Lemma makespan_le m s c : 0 <= c -> (forall j, In j (machines m) -> load s j <= c) -> makespan m s <= c.
Proof. intros ? H. apply largest_le; auto. intros x (j & <- & ?)%in_map_iff. auto. Qed.

(** * The two denominators *)

Lemma paper_bound_nonneg m jobs : 0 <= paper_bound m jobs.
Proof. apply Q.max_le_iff. right. apply largest_nonneg. Qed.

Lemma paper_bound_job m jobs p : In p jobs -> p <= paper_bound m jobs.
Proof. intros. apply Q.max_le_iff. right. now apply largest_ge. Qed.

Lemma paper_bound_total m jobs : (1 <= m)%nat -> total jobs <= rational m * paper_bound m jobs.
Proof.
  intros H%rational_positive. rewrite <- (Qmult_div_r (total jobs) (rational m)) at 1 by lra.
  apply Qmult_le_l; [lra | apply Q.le_max_l].
Qed.

Lemma paper_bound_le m jobs c :
  (1 <= m)%nat -> 0 <= c -> total jobs <= rational m * c -> (forall p, In p jobs -> p <= c) ->
  paper_bound m jobs <= c.
Proof.
  intros H%rational_positive ? ? ?. apply Q.max_lub; [apply Qle_shift_div_r; lra | now apply largest_le].
Qed.

Lemma makespan_total m jobs s : assigns m jobs s -> total jobs <= rational m * makespan m s.
Proof. intros [<- V]. apply loads_at_most; auto using makespan_ge. Qed.

Lemma makespan_below_total m jobs s : sizes_at_least 0 jobs -> assigns m jobs s -> makespan m s <= total jobs.
Proof.
  intros N [<- _]. apply makespan_le; [now apply total_nonneg|]. intros j _.
  induction s as [|[p k] s IH]; simpl in *; [lra|]. apply Forall_cons_iff in N as [? ?%IH]. destruct (k =? j)%nat; lra.
Qed.

Lemma makespan_job m jobs s p : sizes_at_least 0 jobs -> assigns m jobs s -> In p jobs -> p <= makespan m s.
Proof.
  intros N [<- V] ([q j] & <- & H)%in_map_iff. rewrite Forall_forall in V.
  eapply Qle_trans; [eapply load_holds_job; eauto | apply makespan_ge, (V _ H)].
Qed.

Lemma paper_bound_below_makespan m jobs s :
  (1 <= m)%nat -> sizes_at_least 0 jobs -> assigns m jobs s -> paper_bound m jobs <= makespan m s.
Proof. intros. apply paper_bound_le; eauto using makespan_nonneg, makespan_total, makespan_job. Qed.
