(** The largest, second largest, ... of some sizes. *)
From Semionline Require Export Lemmas.Schedules.

Definition falling (f : nat -> Q) : Prop := forall k, f (S k) <= f k.

Lemma falling_far f i j : falling f -> (i <= j)%nat -> f j <= f i.
Proof. intros F. induction 1 as [|j]; [|specialize (F j)]; lra. Qed.

(** Ranks count from 0 here. *)
Definition rank (sizes : list Q) (k : nat) : Q := nth k (largest_first sizes) 0.

Lemma largest_first_snoc sizes p : largest_first (sizes ++ [p]) = insert p (largest_first sizes).
Proof. apply fold_left_app. Qed.

Lemma largest_first_perm sizes : Permutation (largest_first sizes) sizes.
Proof.
  induction sizes as [|p sizes IH] using rev_ind; [easy|].
  rewrite largest_first_snoc, <- Permutation_cons_append. rewrite <- IH at 2.
  clear. induction (largest_first sizes) as [|q l IH]; simpl; auto. destruct (p <=? q); auto.
  rewrite IH. constructor.
Qed.

(** Each rank after a job is the middle one of: that rank before it, its size, and the rank above before it. *)
Definition middle (old new : nat -> Q) (p : Q) (k : nat) : Prop :=
  old k <= new k /\ (new k <= old k \/ new k <= p) /\
  match k with O => p <= new k | S above => new k <= old above /\ (old above <= new k \/ p <= new k) end.

Lemma insert_middle p l : 0 <= p -> falling (fun k => nth k l 0) ->
  forall k, middle (fun k => nth k l 0) (fun k => nth k (insert p l) 0) p k.
Proof.
  intros P. unfold middle. induction l as [|q l IH]; intros F k; [destruct k as [|[|[]]]; simpl; lra|].
  specialize (IH (fun k => F (S k))). cbn [insert]. destruct (le_cases p q).
  - destruct k as [|k]; [simpl; lra|]. specialize (IH k). specialize (F 0%nat). destruct k; simpl in *; lra.
  - destruct k as [|k]; [simpl; lra|]. pose proof (falling_far _ 0 k F (Nat.le_0_l k)). specialize (F k).
    simpl in *. lra.
Qed.

Lemma rank_falling sizes : sizes_at_least 0 sizes -> falling (rank sizes).
Proof.
  unfold rank. induction sizes as [|p sizes IH] using rev_ind; [intros _ []; simpl; lra|].
  intros (F%IH & P & _)%sizes_split k. rewrite largest_first_snoc.
  pose proof (insert_middle p _ P F k). pose proof (insert_middle p _ P F (S k)). unfold middle in *. lra.
Qed.

Lemma rank_middle sizes p k : sizes_at_least 0 sizes -> 0 <= p -> middle (rank sizes) (rank (sizes ++ [p])) p k.
Proof. intros N P. unfold rank. rewrite largest_first_snoc. now apply insert_middle, rank_falling. Qed.

Lemma rank_nonneg sizes k : sizes_at_least 0 sizes -> 0 <= rank sizes k.
Proof. intros. apply nth_nonneg. unfold sizes_at_least. now rewrite largest_first_perm. Qed.

Lemma first_rank sizes : sizes_at_least 0 sizes -> rank sizes 0 == largest sizes.
Proof.
  intros N. apply Qle_antisym.
  - unfold rank. destruct (nth_in_or_default 0 (largest_first sizes) 0) as [I| ->]; [|apply largest_nonneg].
    apply largest_ge. revert I. apply Permutation_in, largest_first_perm.
  - apply largest_le; [now apply rank_nonneg|]. intros p P. rewrite <- largest_first_perm in P.
    apply (In_nth _ _ 0) in P as (k & _ & <-). apply (falling_far (rank sizes)); [now apply rank_falling | lia].
Qed.
