(** A comparison of terms, multiplied out into linear pieces with whole coefficients. It follows spec/rule/linear.ts. *)
From Semionline Require Export Lemmas.Schedules.

(** [Pieces true] is the largest of the pieces, and [Pieces false] the smallest. *)
Inductive piecewise := Linear (parts : list (Q * variable)) | Pieces (is_max : bool) (pieces : list piecewise).

Fixpoint on_pieces (f : list (Q * variable) -> piecewise) (t : piecewise) : piecewise :=
  match t with
  | Linear parts => f parts
  | Pieces is_max pieces => Pieces is_max (map (on_pieces f) pieces)
  end.

Definition add_pieces (a b : piecewise) : piecewise := on_pieces (fun x => on_pieces (fun y => Linear (x ++ y)) b) a.

Fixpoint expand (factor : Q) (t : term) : piecewise :=
  match t with
  | Just x => Linear [(factor, x)]
  | Plus a b => add_pieces (expand factor a) (expand factor b)
  | Times inner a => expand (Qred (factor * inner)) a
  | Maximum [] | Minimum [] => Linear []
  | Maximum terms => Pieces (0 <=? factor) (map (expand factor) terms)
  | Minimum terms => Pieces (negb (0 <=? factor)) (map (expand factor) terms)
  end.

Definition difference (a b : term) : piecewise := add_pieces (expand 1 a) (expand (-1) b).

Definition common_denominator (parts : list (Q * variable)) : Z :=
  fold_right (fun part multiple => Z.lcm (Zpos (Qden (fst part))) multiple) 1%Z parts.

Definition scaled (scale : Z) (c : Q) : Z := (Qnum c * (scale / Zpos (Qden c)))%Z.

Lemma scaled_value scale c : (Zpos (Qden c) | scale)%Z -> inject_Z (scaled scale c) == inject_Z scale * c.
Proof. intros [k ->]. unfold scaled. rewrite Z.div_mul by easy. unfold Qeq. simpl. lia. Qed.

Lemma common_denominator_spec parts :
  (0 < common_denominator parts)%Z /\ Forall (fun part => (Zpos (Qden (fst part)) | common_denominator parts)%Z) parts.
Proof.
  induction parts as [|part parts [Above Divides]]; [easy|].
  change (common_denominator (part :: parts)) with (Z.lcm (Zpos (Qden (fst part))) (common_denominator parts)). split.
  - pose proof (Z.lcm_nonneg (Zpos (Qden (fst part))) (common_denominator parts)).
    pose proof (Z.lcm_eq_0 (Zpos (Qden (fst part))) (common_denominator parts)). lia.
  - constructor; [apply Z.divide_lcm_l|]. revert Divides. apply Forall_impl. intros ? D.
    eapply Z.divide_trans; [exact D | apply Z.divide_lcm_r].
Qed.

Lemma piecewise_induction (P : piecewise -> Prop) :
  (forall parts, P (Linear parts)) -> (forall k ps, (forall p, In p ps -> P p) -> P (Pieces k ps)) -> forall t, P t.
Proof.
  intros A B. fix IH 1. intros [|k ps]; [apply A|]. apply B, Forall_forall. induction ps; constructor; auto.
Qed.

Lemma term_induction (P : term -> Prop) :
  (forall x, P (Just x)) -> (forall a b, P a -> P b -> P (Plus a b)) -> (forall c a, P a -> P (Times c a)) ->
  (forall ts, (forall t, In t ts -> P t) -> P (Maximum ts) /\ P (Minimum ts)) -> forall t, P t.
Proof.
  intros A B C D. fix IH 1. intros [| | |ts|ts]; [apply A | apply B; apply IH | apply C, IH | ..];
    apply D, Forall_forall; induction ts; constructor; auto.
Qed.

Lemma reduce_spec f (R : Q -> Q -> Prop) (g : term -> Q) t ts :
  (forall x, R x x) -> (forall x y z, R x y -> R y z -> R x z) ->
  (forall x y, f x y = x /\ R y x \/ f x y = y /\ R x y) ->
  exists u, In u (t :: ts) /\ reduce f (map g (t :: ts)) = g u /\ forall w, In w (t :: ts) -> R (g w) (g u).
Proof.
  intros Same Chain Picks. simpl. induction ts as [|a ts (u & U & E & Best)]; simpl.
  - exists t. intuition (subst; auto).
  - rewrite E. destruct (Picks (g a) (g u)) as [[-> ?]|[-> ?]]; [exists a | exists u];
      (split; [tauto | split; [easy|]]); intros w [W|[<-|W]]; eauto.
Qed.

Section Sign.
  Variables (now : moment) (upward : bool).

  Definition linear_value (parts : list (Q * variable)) : Q :=
    total (map (fun part => fst part * read now (snd part)) parts).

  Definition toward (x y : Q) : Prop := if upward then x <= y else y <= x.

  (** The term is at least [c] if [upward], and otherwise at most [c]. *)
  Inductive reaches (c : Q) : piecewise -> Prop :=
  | reaches_linear parts : toward c (linear_value parts) -> reaches c (Linear parts)
  | reaches_some pieces piece : In piece pieces -> reaches c piece -> reaches c (Pieces upward pieces)
  | reaches_all pieces : (forall piece, In piece pieces -> reaches c piece) -> reaches c (Pieces (negb upward) pieces).

  Lemma reaches_on_pieces c d f t :
    (forall parts, toward c (linear_value parts) -> reaches d (f parts)) -> reaches c t -> reaches d (on_pieces f t).
  Proof.
    intros F. induction 1; simpl; [auto | econstructor; eauto using in_map |].
    constructor. intros ? (? & <- & ?)%in_map_iff. auto.
  Qed.

  Lemma reaches_add c d e a b : reaches c a -> reaches d b -> toward e (c + d) -> reaches e (add_pieces a b).
  Proof.
    intros A B E. revert A. apply reaches_on_pieces. intros x X. revert B. apply reaches_on_pieces. intros y Y.
    constructor. unfold toward, linear_value in *. destruct upward; rewrite map_app, total_app; lra.
  Qed.

  Lemma reaches_pieces c is_max (f : term -> piecewise) ts u : In u ts ->
    (reaches c (f u)) -> (is_max = negb upward -> forall w, In w ts -> reaches c (f w)) ->
    reaches c (Pieces is_max (map f ts)).
  Proof.
    intros U One All. assert (is_max = upward \/ is_max = negb upward) as [-> | E] by (destruct is_max, upward; auto).
    - econstructor; eauto using in_map.
    - rewrite E. constructor. intros ? (? & <- & ?)%in_map_iff. auto.
  Qed.

  Lemma reaches_expand : forall t factor c, toward c (factor * value now t) -> reaches c (expand factor t).
  Proof.
    refine (term_induction _ _ _ _ _); [intros x | intros a b A B | intros inner a A | intros ts IH].
    - intros. constructor. unfold toward, linear_value in *. destruct upward; simpl in *; lra.
    - intros. apply (reaches_add (factor * value now a) (factor * value now b)); [apply A | apply B |];
        unfold toward in *; destruct upward; simpl in *; lra.
    - intros. apply A. unfold toward in *. destruct upward; rewrite Qred_correct; simpl in *; lra.
    - destruct ts as [|t ts]; [split; constructor; unfold toward, linear_value in *; destruct upward; simpl in *; lra|].
      split; intros factor c; cbn [value expand];
        [destruct (reduce_spec Qmax Qle (value now) t ts) as (u & U & -> & Best)
        |destruct (reduce_spec Qmin (fun x y => y <= x) (value now) t ts) as (u & U & -> & Best)];
        try (intros; lra).
      1, 3: intros x y; unfold Qmax, Qmin, GenericMinMax.gmax, GenericMinMax.gmin;
        destruct (Qcompare_spec x y); ((left + right); split; [reflexivity | lra]).
      all: intros C; apply (reaches_pieces _ _ _ _ u); auto; intros E w W; apply IH; auto; apply Best in W;
        unfold toward in *; destruct (le_cases 0 factor), upward; try discriminate; nra.
  Qed.

  Lemma reaches_difference a b : reaches (value now a - value now b) (difference a b).
  Proof.
    apply (reaches_add (value now a) (- value now b)); try apply reaches_expand; unfold toward; destruct upward; lra.
  Qed.
End Sign.
