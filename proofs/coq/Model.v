(** The problem, and the words in which every theorem is stated.
    Sizes are rationals: [3#2] is 3/2, and [==] is equality. Machines count from 1. *)
From Coq Require Export QArith Qminmax List.
Export ListNotations.
Open Scope Q_scope.

Definition total (sizes : list Q) : Q := fold_right Qplus 0 sizes.
Definition largest (sizes : list Q) : Q := fold_right Qmax 0 sizes.
Definition rational (n : nat) : Q := inject_Z (Z.of_nat n).

(** * Schedules *)

(** Each job's size and machine, in the order of arrival. *)
Definition schedule := list (Q * nat).

Definition machines (m : nat) : list nat := seq 1 m.

(** [s] assigns each of [jobs] to one of [m] machines. *)
Definition assigns (m : nat) (jobs : list Q) (s : schedule) : Prop :=
  map fst s = jobs /\ Forall (fun job => In (snd job) (machines m)) s.

Fixpoint load (s : schedule) (j : nat) : Q :=
  match s with
  | [] => 0
  | (p, k) :: rest => if Nat.eqb k j then p + load rest j else load rest j
  end.

Definition makespan (m : nat) (s : schedule) : Q := largest (map (load s) (machines m)).

(** Some assignment has the makespan [c], and none has less. *)
Definition is_optimum (m : nat) (jobs : list Q) (c : Q) : Prop :=
  (exists s, assigns m jobs s /\ makespan m s == c) /\ forall s, assigns m jobs s -> c <= makespan m s.

(** * Knowledge *)

(** An algorithm is told four amounts before the first job.
    An amount about which nothing is promised may be any number, so it tells the algorithm nothing. *)
Inductive amount := Sum | Max | Opt | Least.
Definition amounts := amount -> Q.

(** [R] holds between each job and the next. *)
Fixpoint stepwise (R : Q -> Q -> Prop) (jobs : list Q) : Prop :=
  match jobs with
  | p :: (q :: _) as rest => R p q /\ stepwise R rest
  | _ => True
  end.

Definition sizes_at_least (least : Q) (jobs : list Q) : Prop := Forall (fun p => least <= p) jobs.
Definition sizes_at_most (most : Q) (jobs : list Q) : Prop := Forall (fun p => p <= most) jobs.

Inductive promise :=
| NonIncreasing | Decreasing | Equal
| KnownSum | KnownMax | KnownOptimum
| SizesWithin (factor : Q) | ShareAtLeast (share : Q) | ShareAtMost (share : Q)
| SizesAtLeast (size : Q) | SizesAtMost (size : Q) | Is (a : amount) (value : Q)
| JobsAtLeast (count : nat) | JobsExactly (count : nat).

(** [NonIncreasing] is the paper's Decr, [Equal] its pattern I1, and [Decreasing] its pattern I2. *)
Definition kept (m : nat) (told : amounts) (jobs : list Q) (promised : promise) : Prop :=
  match promised with
  | NonIncreasing => stepwise (fun p q => q <= p) jobs
  | Decreasing => stepwise (fun p q => q < p) jobs
  | Equal => stepwise (fun p q => q == p) jobs
  | KnownSum => told Sum == total jobs
  | KnownMax => told Max == largest jobs
  | KnownOptimum => is_optimum m jobs (told Opt)
  | SizesWithin factor => sizes_at_least (told Least) jobs /\ sizes_at_most (factor * told Least) jobs
  | ShareAtLeast share => sizes_at_least (share * total jobs) jobs
  | ShareAtMost share => sizes_at_most (share * total jobs) jobs
  | SizesAtLeast size => sizes_at_least size jobs
  | SizesAtMost size => sizes_at_most size jobs
  | Is a value => told a == value
  | JobsAtLeast count => (count <= length jobs)%nat
  | JobsExactly count => length jobs = count
  end.

(** No size or amount is negative, and every promise of [given] is kept. *)
Definition keeps (m : nat) (given : list promise) (told : amounts) (jobs : list Q) : Prop :=
  sizes_at_least 0 jobs /\ (forall a, 0 <= told a) /\ Forall (kept m told jobs) given.

(** * Algorithms *)

(** A deterministic algorithm is any function from the amounts, the schedule so far and a size to a machine. *)
Definition algorithm := amounts -> schedule -> Q -> nat.

Definition works_on (m : nat) (A : algorithm) : Prop := forall told past p, In (A told past p) (machines m).

Fixpoint continue (A : algorithm) (told : amounts) (past : schedule) (jobs : list Q) : schedule :=
  match jobs with
  | [] => past
  | p :: rest => continue A told (past ++ [(p, A told past p)]) rest
  end.

Definition run (A : algorithm) (told : amounts) (jobs : list Q) : schedule := continue A told [] jobs.

(** * Ratios *)

Inductive denominator := Paper | Optimum.

(** What the paper calls C_OPT. Often no schedule reaches it. *)
Definition paper_bound (m : nat) (jobs : list Q) : Q := Qmax (total jobs / rational m) (largest jobs).

(** [holds] is true of the paper's bound, or of the makespan of every assignment. *)
Definition of_denominator (against : denominator) (m : nat) (jobs : list Q) (holds : Q -> Prop) : Prop :=
  match against with
  | Paper => holds (paper_bound m jobs)
  | Optimum => forall other, assigns m jobs other -> holds (makespan m other)
  end.

(** [cost] is at most [r] times the denominator. *)
Definition within against m jobs (r cost : Q) : Prop := of_denominator against m jobs (fun d => cost <= r * d).

(** [A] stays within [r] on all the instances that keep the promises, of any length. *)
Definition competitive against m (A : algorithm) (given : list promise) (r : Q) : Prop :=
  forall told jobs, keeps m given told jobs -> within against m jobs r (makespan m (run A told jobs)).

(** [A] stays below [r], unless every size is 0. *)
Definition stays_below against m (A : algorithm) (given : list promise) (r : Q) : Prop :=
  forall told jobs, keeps m given told jobs -> 0 < total jobs ->
    of_denominator against m jobs (fun d => makespan m (run A told jobs) < r * d).

(** No constant below [r] holds. *)
Definition tight against m A given r : Prop := forall r', r' < r -> ~ competitive against m A given r'.

(** No deterministic algorithm has a ratio below [r]. *)
Definition lower_bound against m given r : Prop := forall A, works_on m A -> tight against m A given r.

(** Some deterministic algorithm has the ratio [r]. *)
Definition achievable against m given r : Prop := exists A, works_on m A /\ competitive against m A given r.

(** No schedule of [jobs] has a ratio below [r]. *)
Definition hard_instance against m jobs r : Prop :=
  forall s, assigns m jobs s -> forall r', r' < r -> ~ within against m jobs r' (makespan m s).

(** * Invariants: conditions on the total of all sizes and on the loads *)

Definition always m (A : algorithm) (given : list promise) (holds : Q -> (nat -> Q) -> Prop) : Prop :=
  forall told jobs, keeps m given told jobs -> forall k, (1 <= k <= length jobs)%nat ->
    holds (total jobs) (load (firstn k (run A told jobs))).

Definition at_end m (A : algorithm) (given : list promise) (holds : Q -> (nat -> Q) -> Prop) : Prop :=
  forall told jobs, keeps m given told jobs -> holds (total jobs) (load (run A told jobs)).
