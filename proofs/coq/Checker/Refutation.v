(** Refutations: sums of facts, and splits into cases. It follows proofs/kernel/refutation.ts.

    A step may name a job, which gives values to more variables. So each known part is stored with its level, the
    number of jobs named after the culprit at the time, and a variable of a later job counts as 0 in it.
    The kernel's formulas have no such variable. This spares us the proof of that. *)
From Coq Require Import FMapPositive.
From Semionline Require Export Checker.Formula.

Definition level_of (x : var) : nat :=
  match x with VSize n | VLoad n _ | VRankBefore n _ | VRankAfter n _ => n | _ => 0 end.

Definition same_var (x y : var) : bool :=
  match x, y with
  | VTotal, VTotal | VBound, VBound => true
  | VTold Sum, VTold Sum | VTold Max, VTold Max | VTold Opt, VTold Opt | VTold Least, VTold Least => true
  | VJob a, VJob b | VGain a, VGain b | VEndLoad a, VEndLoad b | VEndRank a, VEndRank b | VSize a, VSize b => a =? b
  | VRankAfterJob a j, VRankAfterJob b k | VLoad a j, VLoad b k
  | VRankBefore a j, VRankBefore b k | VRankAfter a j, VRankAfter b k => if j =? k then a =? b else false
  | _, _ => false
  end%nat.

Lemma same_var_spec x y : same_var x y = true -> x = y.
Proof.
  destruct x as [| |[]| | | | | | | | |], y as [| |[]| | | | | | | | |]; try discriminate; simpl;
    repeat match goal with |- context [(?a =? ?b)%nat] => destruct (Nat.eqb_spec a b) end; congruence.
Qed.

(** * Sums *)

Definition coefficients := list (var * Z).

Fixpoint add_var (x : var) (c : Z) (sum : coefficients) : coefficients :=
  match sum with
  | [] => [(x, c)]
  | (y, d) as other :: rest => if same_var x y then (y, (c + d)%Z) :: rest else other :: add_var x c rest
  end.

Fixpoint add_form (level : nat) (c : Z) (f : form) (sum : coefficients) : coefficients :=
  match f with
  | Zero => sum
  | Var x => if (level_of x <=? level)%nat then add_var x c sum else sum
  | Added a b => add_form level c a (add_form level c b sum)
  | Scale factor a => add_form level (factor * c) a sum
  end.

Definition weigh (v : valuation) (sum : coefficients) : Q := total (map (fun '(x, c) => inject_Z c * v x) sum).

Lemma weigh_add_var v x c sum : weigh v (add_var x c sum) == inject_Z c * v x + weigh v sum.
Proof.
  unfold weigh. induction sum as [|[y d] sum IH]; simpl; [lra|]. destruct (same_var x y) eqn:E; simpl; [|lra].
  apply same_var_spec in E as ->. rewrite inject_Z_plus. lra.
Qed.

(** [early] is [v] as it was at this level. *)
Definition cut_at (level : nat) (v early : valuation) : Prop :=
  forall x, early x = if (level_of x <=? level)%nat then v x else 0.

Lemma weigh_add_form level v early f : cut_at level v early ->
  forall c sum, weigh v (add_form level c f sum) == inject_Z c * eval early f + weigh v sum.
Proof.
  intros Cut. induction f; intros; simpl; rewrite ?IHf1, ?IHf2, ?IHf, ?inject_Z_mult; try lra.
  rewrite Cut. destruct (_ <=? _)%nat; rewrite ?weigh_add_var; lra.
Qed.

Lemma weigh_nonpositive v sum :
  (forall x, 0 <= v x) -> forallb (fun '(_, c) => c <=? 0)%Z sum = true -> weigh v sum <= 0.
Proof.
  intros N. unfold weigh. induction sum as [|[x c] sum IH]; simpl; [lra|].
  intros [C%Z.leb_le ?%IH]%andb_true_iff. rewrite Zle_Qle in C. change (inject_Z 0) with 0 in C. specialize (N x). nra.
Qed.

(** * What is known. The part that a certificate numbers n has the key n + 1. *)

Record table := { next_key : positive; entries : PositiveMap.t (nat * part) }.

Definition nothing_known : table := {| next_key := 1; entries := PositiveMap.empty _ |}.

Definition append (level : nat) : formula -> table -> table :=
  fold_left (fun known p =>
    {| next_key := Pos.succ (next_key known); entries := PositiveMap.add (next_key known) (level, p) (entries known) |}).

(** The sum is above 0 if one of its facts is strict, yet at most 0 if it has no positive coefficient (Motzkin). *)
Fixpoint contradicts (known : table) (summands : list (positive * positive)) (strict : bool) (sum : coefficients) :=
  match summands with
  | [] => strict && forallb (fun '(_, c) => c <=? 0)%Z sum
  | (key, c) :: rest =>
      match PositiveMap.find key (entries known) with
      | Some (level, Fact a b s) =>
          contradicts known rest (strict || s) (add_form level (Zpos c) b (add_form level (Zneg c) a sum))
      | Some (_, Absurd) => contradicts known rest true sum
      | _ => false
      end
  end.

(** Whether the lists are equally long, and [test] is true of each pair. *)
Definition pairwise {X Y} (test : X -> Y -> bool) : list X -> list Y -> bool :=
  fix go xs ys :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => if test x y then go xs ys else false
    | _, _ => false
    end.

Lemma pairwise_in {X Y} (test : X -> Y -> bool) (P : X -> Prop) xs y :
  Forall P xs -> forall ys, pairwise test xs ys = true -> In y ys -> exists x, P x /\ test x y = true.
Proof.
  induction 1 as [|x xs]; intros [|z ys]; try easy. simpl. destruct (test x z) eqn:?; [|easy]. intros ? [<-|]; eauto.
Qed.

Section Refutation.
  Context {step state : Type}.

  Inductive refutation :=
  | AddUp (summands : list (positive * positive))
  | Split (key : positive) (cases : list refutation)
  | Step (s : step) (cases : list refutation).

  Variable level : state -> nat.
  Variable cases_of : step -> state -> option (list (formula * state)).

  Fixpoint refutes (r : refutation) (known : table) (named : state) : bool :=
    match r with
    | AddUp summands => contradicts known summands false []
    | Split key given =>
        match PositiveMap.find key (entries known) with
        | Some (n, Choice cases) => pairwise (fun r f => refutes r (append n f known) named) given (cases tt)
        | _ => false
        end
    | Step s given =>
        match cases_of s named with
        | Some cases => pairwise (fun r '(f, next) => refutes r (append (level next) f known) next) given cases
        | None => false
        end
    end.

  (** [values later] are the values of the variables, if the jobs at the positions [later] are named. *)
  Variable values : list nat -> valuation.
  Variable describes : state -> list nat -> Prop.
  Hypothesis nonneg : forall later x, 0 <= values later x.
  Hypothesis cut : forall later n, cut_at n (values later) (values (firstn n later)).
  Hypothesis levels : forall named later, describes named later -> level named = length later.
  Hypothesis some_case : forall s named later cases, describes named later -> cases_of s named = Some cases ->
    exists f next more, In (f, next) cases /\ describes next (later ++ more) /\ holds (values (later ++ more)) f.

  Definition all_true (later : list nat) (known : table) : Prop :=
    forall key n p, PositiveMap.find key (entries known) = Some (n, p) ->
      (n <= length later)%nat /\ true_part (values (firstn n later)) p.

  Lemma append_true later n f : (n <= length later)%nat -> holds (values (firstn n later)) f ->
    forall known, all_true later known -> all_true later (append n f known).
  Proof.
    intros L. induction 1 as [|p f P _ IH]; auto. intros known K. apply IH. intros key k q. simpl.
    rewrite PositiveMapAdditionalFacts.gsspec. destruct (PositiveMap.E.eq_dec _ _); [now intros [= <- <-] | apply K].
  Qed.

  Lemma still_true later more known : all_true later known -> all_true (later ++ more) known.
  Proof.
    intros K key n p [L P]%K. rewrite app_length, firstn_app. replace (n - _)%nat with 0%nat by lia.
    simpl. rewrite app_nil_r. split; [lia | easy].
  Qed.

  Lemma no_contradiction later known summands : all_true later known -> forall strict sum,
    less strict 0 (weigh (values later) sum) -> contradicts known summands strict sum = true -> False.
  Proof.
    intros K. induction summands as [|[key c] rest IH]; intros strict sum L; simpl.
    - intros [-> N%(weigh_nonpositive (values later))]%andb_true_iff; auto. simpl in L. lra.
    - destruct (PositiveMap.find _ _) as [[n p]|] eqn:F; [|easy]. apply K in F as [_ [a b s T|]]; [|easy].
      apply IH. assert (0 < inject_Z (Zpos c)) by easy.
      destruct strict, s; cbn [less orb] in *; rewrite !weigh_add_form by apply cut;
        change (inject_Z (Zneg c)) with (- inject_Z (Zpos c)); nra.
  Qed.

  Lemma refutation_induction (P : refutation -> Prop) :
    (forall s, P (AddUp s)) -> (forall key rs, Forall P rs -> P (Split key rs)) ->
    (forall s rs, Forall P rs -> P (Step s rs)) -> forall r, P r.
  Proof.
    intros A B C. fix IH 1. intros [s|key rs|s rs]; [apply A | apply B | apply C]; induction rs; constructor; auto.
  Qed.

  Lemma refutes_table r : forall known named later,
    describes named later -> all_true later known -> refutes r known named = true -> False.
  Proof.
    induction r as [|key rs IH|s rs IH] using refutation_induction; intros known named later D K; cbn [refutes].
    - now apply (no_contradiction later).
    - destruct (PositiveMap.find _ _) as [[n p]|] eqn:F; [|easy]. apply K in F as [L [|cases f I H]]; [easy|].
      intros R. destruct (pairwise_in _ _ _ _ IH _ R I) as (r & Sound & ?). eauto using append_true.
    - destruct (cases_of s named) eqn:C; [|easy]. destruct (some_case _ _ _ _ D C) as (f & next & more & I & D' & H).
      intros R. destruct (pairwise_in _ _ _ _ IH _ R I) as (r & Sound & Accepted).
      refine (Sound _ _ _ D' _ Accepted). rewrite (levels _ _ D').
      apply append_true; auto using still_true. now rewrite firstn_all.
  Qed.

  Definition refutes_formula (r : refutation) (f : formula) (named : state) : bool :=
    refutes r (append 0 f nothing_known) named.

  Lemma refutes_sound r f named :
    describes named [] -> holds (values []) f -> refutes_formula r f named = true -> False.
  Proof.
    intros D H. apply (refutes_table r _ _ [] D), append_true; auto. intros key n p. simpl.
    now rewrite PositiveMap.gempty.
  Qed.
End Refutation.

Arguments refutation : clear implicits.
