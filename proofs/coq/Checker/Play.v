(** What the checker is asked, one run that it must account for, and the value of each variable in that run. *)
From Semionline Require Export Checker.Condition Checker.Refutation Lemmas.Bins.

(** * The question *)

Inductive goal :=
| Ratio (against : denominator) (strict : bool) (r : Q)
| Invariant (at_every_step : condition) (at_the_end : option condition).

(** [ways] and [followed], the number of ranks, are computed once from the rule. *)
Class question := { m : nat; given : list promise; aim : goal; ways : arrival -> list path; followed : nat }.

Fixpoint first_of {X} (f : promise -> option X) (promises : list promise) : option X :=
  match promises with [] => None | p :: rest => match f p with None => first_of f rest | found => found end end.

Definition is_some {X} (x : option X) : bool := if x then true else false.

Section Promises.
  Variable promises : list promise.

  Definition pattern := first_of (fun p => match p with NonIncreasing | Decreasing | Equal => Some p | _ => None end) promises.
  Definition exact_jobs := first_of (fun p => match p with JobsExactly n => Some n | _ => None end) promises.
  Definition least_jobs := first_of (fun p => match p with JobsAtLeast n => Some n | _ => None end) promises.
  Definition least_share := first_of (fun p => match p with ShareAtLeast x => Some x | _ => None end) promises.
  Definition most_share := first_of (fun p => match p with ShareAtMost x => Some x | _ => None end) promises.
  Definition spread := first_of (fun p => match p with SizesWithin x => Some x | _ => None end) promises.
  Definition knows (a : amount) : bool :=
    existsb (fun p => match a, p with Sum, KnownSum | Max, KnownMax | Opt, KnownOptimum => true | _, _ => false end) promises.

  (** Where Sum is promised, it is the variable of the total. *)
  Definition amount_form (a : amount) : form :=
    match a with Sum => if knows Sum then VTotal else VTold Sum | _ => VTold a end.
End Promises.

Definition is_ratio (g : goal) : bool := match g with Ratio _ _ _ => true | _ => false end.
Definition against_optimum (g : goal) : bool := match g with Ratio Optimum _ _ => true | _ => false end.

Definition ways_of (lines : rule) (promises : list promise) (g : goal) : arrival -> list path :=
  paths (amount_form promises) (knows promises Max && is_ratio g) lines [].

Definition sorted {q : question} : bool := is_some (pattern given).

(** * A run *)

(** [bound] is the denominator of a ratio. *)
Class play {q : question} := { lines : rule; told : amounts; jobs : list Q; bound : Q }.

Section Play.
  Context {q : question} {p : play}.

  Definition final : schedule := run (follow lines) told jobs.

  Class real : Prop := {
    ways_are : ways = ways_of lines given aim;
    targets : targets_exist m lines = true;
    promises_kept : keeps m given told jobs;
    bound_nonneg : 0 <= bound;
    bound_holds : is_ratio aim = true ->
      0 < total jobs /\ total jobs <= rational m * bound /\ largest jobs <= bound /\
      (knows given Opt = true -> bound <= told Opt <= if against_optimum aim then bound else total jobs);
    bound_packs : against_optimum aim = true -> packs id m bound jobs
  }.

  (** The job at position [i], from 0, and the state after the first [i] jobs. *)
  Definition size_at (i : nat) : Q := nth i jobs 0.
  Definition machine_at (i : nat) : nat := snd (nth i final (0, 0%nat)).
  Definition load_at (i j : nat) : Q := load (firstn i final) j.
  Definition rank_at (i k : nat) : Q := rank (firstn i jobs) k.

  (** The stage starts at position [start]. The named jobs are at [culprit :: later]. *)
  Definition values (start culprit : nat) (later : list nat) : valuation := fun x =>
    let of_named n (f : nat -> Q) := match nth_error (culprit :: later) n with Some i => f i | None => 0 end in
    match x with
    | VTotal => total jobs
    | VBound => bound
    | VTold a => told a
    | VJob i => size_at i
    | VRankAfterJob i k => rank_at (S i) k
    | VGain j => load_at culprit j - load_at start j
    | VEndLoad j => load_at (length jobs) j
    | VEndRank k => rank_at (length jobs) k
    | VSize n => of_named n size_at
    | VLoad n j => of_named n (fun i => load_at i j)
    | VRankBefore n k => of_named n (fun i => rank_at i k)
    | VRankAfter n k => of_named n (fun i => rank_at (S i) k)
    end.

  (** What all these valuations have in common. *)
  Record grounded (v : valuation) : Prop := {
    v_nonneg : forall x, 0 <= v x;
    v_total : v VTotal = total jobs;
    v_bound : v VBound = bound;
    v_told : forall a, v (VTold a) = told a;
    v_job : forall i, v (VJob i) = size_at i;
    v_rank : forall i k, v (VRankAfterJob i k) = rank_at (S i) k;
    v_end_load : forall j, v (VEndLoad j) = load_at (length jobs) j;
    v_end_rank : forall k, v (VEndRank k) = rank_at (length jobs) k
  }.

  (** Under [v], [b] is the state after the first [i] jobs. *)
  Definition is_state (v : valuation) (b : snapshot) (i : nat) : Prop :=
    (forall j, eval v (loads b j) == load_at i j) /\ (forall k, eval v (ranks b k) == rank_at i k).

  (** Under [v], [a] is the arrival of the job at position [i]. *)
  Record is_job (v : valuation) (a : arrival) (i : nat) : Prop := {
    job_exists : (i < length jobs)%nat;
    job_size : eval v (size a) == size_at i;
    job_before : is_state v (before a) i;
    job_ranks : forall k, eval v (new_ranks a k) == rank_at (S i) k;
    job_index : if or_later a then (index a <= S i)%nat else index a = S i
  }.
End Play.
