(** Groups of jobs, of which every schedule puts one on a single machine.
    It follows isUnavoidable in proofs/kernel/packing.ts. Positions count from 0. *)
From Semionline Require Export Checker.Formula Lemmas.Bins.

(** In a [sorted] list, largest first, a job may stand in for a later one. *)
Record family := { of_sorted : bool; groups : list (list nat) }.

Fixpoint covers (sorted : bool) (bin group : list nat) : bool :=
  match group, bin with
  | [], _ => true
  | _, [] => false
  | g :: wanted, b :: held => covers sorted held (if (if sorted then b <=? g else b =? g)%nat then wanted else group)
  end.

Fixpoint always_covered (f : family) (jobs : list nat) (bins : list (list nat)) : bool :=
  match jobs with
  | [] => false
  | job :: later =>
      forallb (fun '(a, bin, b) =>
          let filled := bin ++ [job] in
          if existsb (covers (of_sorted f) filled) (groups f) then true else always_covered f later (filled :: a ++ b))
        (picks (fun a b => is_empty a && is_empty b) [] bins)
  end.

Definition positions_of (f : family) : list nat :=
  let listed := concat (groups f) in
  filter (fun i => of_sorted f || existsb (Nat.eqb i) listed) (seq 0 (list_max (map S listed))).

Definition unavoidable (m : nat) (f : family) : bool := always_covered f (positions_of f) (repeat [] m).

Section Soundness.
  Variables (w : nat -> Q) (cap : Q) (f : family).
  Hypothesis nonneg : forall i, 0 <= w i.
  Hypothesis ordered : of_sorted f = true -> falling w.

  Lemma covers_weight bin : forall group, covers (of_sorted f) bin group = true -> weight w group <= weight w bin.
  Proof.
    induction bin as [|b bin IH]; intros [|g group]; try (intros; now apply weight_nonneg); [easy|].
    cbn [covers]. intros C%IH. pose proof (nonneg b). revert C.
    destruct (of_sorted f); [destruct (Nat.leb_spec b g) as [L%(falling_far w)|] | destruct (Nat.eqb_spec b g) as [->|]];
      auto; rewrite !weight_cons; lra.
  Qed.

  Let ok (bin share : list nat) := weight w bin + weight w share <= cap.

  Lemma covered_fits jobs : forall bins,
    always_covered f jobs bins = true -> completes ok bins jobs -> exists group, In group (groups f) /\ weight w group <= cap.
  Proof.
    induction jobs as [|job later IH]; [easy|]. intros bins. cbn [always_covered]. rewrite forallb_forall. intros All C.
    eapply (completes_step ok (fun bin job => bin ++ [job])) in C as (a & bin & b & I%All & C).
    - cbv beta iota zeta in I. destruct (existsb _ _) eqn:E; [|eauto]. destruct C as (share & _ & Ok & _).
      apply existsb_exists in E as (group & ? & ?%covers_weight). exists group. split; [easy|].
      pose proof (weight_nonneg w nonneg share). unfold ok in Ok. lra.
    - intros bin x p y. unfold ok. rewrite !weight_app, !weight_cons. change (weight w []) with 0. lra.
    - now intros [] [].
  Qed.

  Lemma unavoidable_fits m : unavoidable m f = true -> (forall positions, NoDup positions -> packs w m cap positions) ->
    exists group, In group (groups f) /\ weight w group <= cap.
  Proof.
    intros U Packs. apply (covered_fits _ _ U).
    destruct (Packs (positions_of f)) as (bins & <- & P & F); [apply NoDup_filter, seq_NoDup|].
    revert P. apply completes_jobs. clear - F. induction F as [|share bins]; simpl; auto.
    exists share, (concat bins). repeat split; auto. change (0 + weight w share <= cap). lra.
  Qed.
End Soundness.
