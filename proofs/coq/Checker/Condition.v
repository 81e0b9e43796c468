(** The rule language, read as formulas about symbolic sizes and loads. It follows proofs/kernel/condition.ts.
    What does not depend on the arrival is computed before [fun arriving], and so only once. *)
From Semionline Require Export Checker.Formula Checker.Linear Lemmas.Ranks Lemmas.Runs.

(** A moment between two jobs. *)
Record snapshot := { loads : nat -> form; ranks : nat -> form }.

(** A job arrives. It is job number [index], from 1, or, if [or_later], that one or any after it. *)
Record arrival := { size : form; index : nat; or_later : bool; before : snapshot; new_ranks : nat -> form }.

Definition after (a : arrival) (machine : nat) : snapshot :=
  {| loads j := if (machine =? j)%nat then Added (loads (before a) j) (size a) else loads (before a) j;
     ranks := new_ranks a |}.

(** One way through the rule: a machine, and what must be true for the job to go there that way. *)
Definition path := (nat * formula)%type.

Section Condition.
  (** [max_is_known]: Max is promised, and above 0. *)
  Variables (amount_form : amount -> form) (max_is_known : bool).

  Definition form_of (a : arrival) (x : variable) : option form :=
    match x with
    | Size => Some (size a)
    | Load j => Some (loads (before a) j)
    | Rank k => Some (new_ranks a (pred k))
    | Told which => Some (amount_form which)
    | Job k => if (pred k <? index a)%nat then Some (Var (VJob (pred k))) else if or_later a then None else Some Zero
    end.

  Fixpoint linear_form (a : arrival) (parts : list (Z * variable)) : option form :=
    match parts with
    | [] => Some Zero
    | (c, x) :: rest =>
        match form_of a x, linear_form a rest with Some f, Some g => Some (Added (Scale c f) g) | _, _ => None end
    end.

  Definition whole_parts (scale : Z) := map (fun part : Q * variable => (scaled scale (fst part), snd part)).

  (** The term is at least 0 if [upward], and otherwise at most 0. Of an unknown size nothing is assumed. *)
  Fixpoint signed (upward strict : bool) (t : piecewise) : arrival -> formula :=
    match t with
    | Linear parts =>
        let whole := whole_parts (common_denominator parts) parts in
        fun arriving =>
          match linear_form arriving whole with
          | Some f => if upward then inequality strict Zero f else inequality strict f Zero
          | None => []
          end
    | Pieces is_max pieces =>
        let each := map (signed upward strict) pieces in
        if Bool.eqb is_max upward then fun arriving => any (map (fun f => f arriving) each)
        else fun arriving => flat_map (fun f => f arriving) each
    end.

  Definition join (both : bool) (f g : arrival -> formula) : arrival -> formula :=
    if both then fun arriving => f arriving ++ g arriving else fun arriving => any [f arriving; g arriving].

  Definition possible_orders (a : arrival) (number : Z) : list comparison :=
    let least := (Z.of_nat (index a) ?= number)%Z in
    if or_later a then match least with Lt => [Lt; Eq; Gt] | Eq => [Eq; Gt] | Gt => [Gt] end else [least].

  (** A formula that holds whenever the condition has this truth value. *)
  Fixpoint assume (c : condition) (truth : bool) : arrival -> formula :=
    match c with
    | Not a => assume a (negb truth)
    | And a b => join truth (assume a truth) (assume b truth)
    | Or a b => join (negb truth) (assume a truth) (assume b truth)
    | Index r number => fun arriving =>
        if existsb (fun order => Bool.eqb (relates r order) truth) (possible_orders arriving number) then [] else [Absurd]
    | Seen => fun arriving =>
        let so_far := ranks (before arriving) 0 in
        when max_is_known add (if truth then at_most (amount_form Max) so_far else below so_far (amount_form Max))
    | Compare a r b =>
        let allows order := Bool.eqb (relates r order) truth in
        let side upward := signed upward (negb (allows Eq)) (difference a b) in
        if Bool.eqb (allows Lt) (allows Gt) then join (allows Eq) (side true) (side false) else side (allows Gt)
    end.

  Fixpoint to_lightest (l : nat -> form) (applies : formula) (passed target : list nat) : list path :=
    match target with
    | [] => []
    | j :: later =>
        (j, applies ++ flat_map (fun k => below (l j) (l k)) passed ++ flat_map (fun k => at_most (l j) (l k)) later)
        :: to_lightest l applies (passed ++ [j]) later
    end.

  Definition to_target (a : arrival) (applies : formula) (target : list nat) : list path :=
    if is_false applies then [] else to_lightest (loads (before a)) applies [] target.

  (** Every way that the rule can go, where [passed] says that no earlier line applies. *)
  Fixpoint paths (lines : rule) : formula -> arrival -> list path :=
    match lines with
    | Else target => fun passed arriving => to_target arriving passed target
    | If c target otherwise =>
        let yes := assume c true in let no := assume c false in let rest := paths otherwise in
        fun passed arriving =>
          to_target arriving (passed ++ yes arriving) target ++ rest (passed ++ no arriving) arriving
    end.

  Variables (v : valuation) (a : arrival) (now : moment).

  (** Under [v], the symbolic arrival [a] is the real moment [now]. *)
  Record shows : Prop := {
    shows_size : eval v (size a) == present now;
    shows_loads : forall j, eval v (loads (before a) j) == load_before now j;
    shows_ranks : forall k, eval v (new_ranks a k) == rank (earlier now ++ [present now]) k;
    shows_amounts : forall which, eval v (amount_form which) == told_amounts now which;
    shows_jobs : forall i, (i < index a)%nat -> v (VJob i) == nth i (earlier now ++ [present now]) 0;
    shows_index : if or_later a then (index a <= S (length (earlier now)))%nat else index a = S (length (earlier now));
    shows_max : max_is_known = true ->
      0 < told_amounts now Max /\ eval v (ranks (before a) 0) == largest (earlier now) /\
      largest (earlier now) <= told_amounts now Max
  }.

  Hypothesis shown : shows.

  Lemma form_of_value x f : form_of a x = Some f -> eval v f == read now x.
  Proof.
    destruct x as [| | |k|]; simpl; try (intros [= <-]; apply shown).
    destruct (Nat.ltb_spec (pred k) (index a)); [intros [= <-]; now apply shown|].
    pose proof (shows_index shown). destruct (or_later a); intros [= <-].
    rewrite nth_overflow; [easy | rewrite app_length; simpl; lia].
  Qed.

  Lemma linear_form_value scale parts : Forall (fun part => (Zpos (Qden (fst part)) | scale)%Z) parts ->
    forall f, linear_form a (whole_parts scale parts) = Some f -> eval v f == inject_Z scale * linear_value now parts.
  Proof.
    unfold linear_value. induction 1 as [|[c x] parts D _ IH]; simpl; [intros ? [= <-]; simpl; lra|].
    destruct (form_of a x) eqn:X; [|easy]. destruct (linear_form _ _); intros ? [= <-]. simpl.
    rewrite (IH _ eq_refl), (form_of_value _ _ X), (scaled_value _ _ D). simpl. lra.
  Qed.

  Lemma signed_holds upward strict c t :
    reaches now upward c t -> (if upward then less strict 0 c else less strict c 0) -> holds v (signed upward strict t a).
  Proof.
    intros R C. induction R as [parts T|pieces piece I _ IH|pieces _ IH]; cbn [signed].
    - destruct (common_denominator_spec parts) as [Above Divides]. rewrite Zlt_Qlt in Above.
      change (inject_Z 0) with 0 in Above. destruct (linear_form _ _) eqn:F; [|constructor].
      apply linear_form_value in F; auto. destruct upward, strict; each_part; simpl in *; nra.
    - rewrite Bool.eqb_reflx, map_map. revert IH. now apply holds_any, (in_map (fun p => signed upward strict p a)).
    - rewrite Bool.eqb_negb1. apply holds_each. intros ? (? & <- & ?)%in_map_iff. auto.
  Qed.

  Lemma join_holds (both : bool) f g :
    (if both then holds v (f a) /\ holds v (g a) else holds v (f a) \/ holds v (g a)) -> holds v (join both f g a).
  Proof. destruct both; [intros []; now apply holds_app | apply holds_either]. Qed.

  Lemma assume_holds c : holds v (assume c (is_true_at now c) a).
  Proof.
    induction c as [x r y|r number| |x X y Y|x X y Y|x X]; cbn [assume is_true_at].
    - pose proof (fun upward strict => signed_holds upward strict _ _ (reaches_difference now upward x y)) as Side.
      destruct r, (Qcompare_spec (value now x) (value now y)); cbn [relates Bool.eqb negb];
        try apply join_holds; (split + left + right + idtac); apply Side; simpl; lra.
    - replace (existsb _ _) with true; [constructor|]. symmetry. apply existsb_exists.
      eexists. split; [|apply Bool.eqb_reflx]. pose proof (shows_index shown). unfold possible_orders.
      destruct (or_later a), (Z.compare_spec (Z.of_nat (index a)) number),
        (Z.compare_spec (Z.of_nat (S (length (earlier now)))) number); simpl; auto; lia.
    - apply holds_when. intros (Above & First & Within)%(shows_max shown). pose proof (shows_amounts shown Max).
      destruct (existsb _ _) eqn:E; each_part.
      + apply existsb_exists in E as (p & ?%largest_ge & ?%Qeq_bool_iff). lra.
      + enough (largest (earlier now) < told_amounts now Max) by lra. apply largest_lt; auto. intros p P.
        enough (~ told_amounts now Max == p) by (apply largest_ge in P; lra).
        intros Same%Qeq_bool_iff. rewrite (proj2 (existsb_exists _ _)) in E; [easy | eauto].
    - apply join_holds. destruct (is_true_at now x), (is_true_at now y); simpl; auto.
    - apply join_holds. destruct (is_true_at now x), (is_true_at now y); simpl; auto.
    - now rewrite negb_involutive.
  Qed.
End Condition.

(** The path that the rule takes depends on the real moment alone, and not on the valuation. *)
Section Paths.
  Variables (amount_form : amount -> form) (max_is_known : bool) (a : arrival) (now : moment) (m : nat).

  Definition taken (machine : nat) (assumed : formula) (ways : list path) : Prop :=
    exists f, forall v, shows amount_form max_is_known v a now -> holds v assumed -> In (machine, f) ways /\ holds v f.

  Lemma to_target_taken applies target :
    is_target m target = true -> taken (lightest (load_before now) target) applies (to_target a applies target).
  Proof.
    intros T. destruct (lightest_first (load_before now) target) as (passed & later & E & Passed & Later); [now intros ->|].
    generalize dependent (lightest (load_before now) target). intros j -> Passed Later. set (l := loads (before a)).
    exists (applies ++ flat_map (fun k => below (l j) (l k)) ([] ++ passed) ++ flat_map (fun k => at_most (l j) (l k)) later).
    intros v [_ Loads] H. unfold to_target. rewrite (holds_not_false v) by easy. split.
    - clear. generalize (@nil nat). induction passed as [|k passed IH]; intros first; [left; now rewrite app_nil_r|].
      right. specialize (IH (first ++ [k])). now rewrite <- app_assoc in IH.
    - rewrite Forall_forall in *. each_part; auto; unfold l; rewrite !Loads; auto.
  Qed.

  Lemma some_path_taken lines : targets_exist m lines = true ->
    forall passed, taken (choose now lines) passed (paths amount_form max_is_known lines passed a).
  Proof.
    induction lines as [c target lines IH|]; cbn [targets_exist paths choose]; [|auto using to_target_taken].
    intros [T Rest]%andb_true_iff passed. pose proof (fun v S => assume_holds amount_form max_is_known v a now S c) as H.
    set (more := assume _ _ c (is_true_at now c) a) in H.
    destruct (is_true_at now c); [destruct (to_target_taken (passed ++ more) _ T) as [f F] | destruct (IH Rest (passed ++ more)) as [f F]];
      exists f; intros v S P; rewrite in_app_iff; destruct (F v S); auto using holds_app.
  Qed.
End Paths.
