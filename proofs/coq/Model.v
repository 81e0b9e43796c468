(** The problem, and the words in which every theorem is stated.
    Sizes are rationals: [3#2] is 3/2, and [==] is equality. Machines count from 1. *)
From Coq Require Export QArith Qminmax List.
Export ListNotations.
Open Scope Q_scope.

Definition total (sizes : list Q) : Q := fold_right Qplus 0 sizes.
Definition largest (sizes : list Q) : Q := fold_right Qmax 0 sizes.
Definition rational (n : nat) : Q := inject_Z (Z.of_nat n).

(** * Instances *)

(** [R] holds between each job and the next. *)
Fixpoint stepwise (R : Q -> Q -> Prop) (jobs : list Q) : Prop :=
  match jobs with
  | p :: (q :: _) as rest => R p q /\ stepwise R rest
  | _ => True
  end.

Definition sizes_at_least (least : Q) (jobs : list Q) : Prop := Forall (fun p => least <= p) jobs.
Definition jobs_at_least (n : nat) (jobs : list Q) : Prop := (n <= length jobs)%nat.

(** Decr, and the paper's patterns I1 and I2. *)
Definition non_increasing jobs := sizes_at_least 0 jobs /\ stepwise (fun p q => q <= p) jobs.
Definition equal jobs := sizes_at_least 0 jobs /\ stepwise (fun p q => q == p) jobs.
Definition decreasing jobs := sizes_at_least 0 jobs /\ stepwise (fun p q => q < p) jobs.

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

(** * Algorithms *)

(** A deterministic algorithm is any function from Sum, the schedule so far and a job's size to a machine. *)
Definition algorithm := Q -> schedule -> Q -> nat.

Definition works_on (m : nat) (A : algorithm) : Prop := forall Sum past p, In (A Sum past p) (machines m).

Fixpoint continue (A : algorithm) (Sum : Q) (past : schedule) (jobs : list Q) : schedule :=
  match jobs with
  | [] => past
  | p :: rest => continue A Sum (past ++ [(p, A Sum past p)]) rest
  end.

(** Sum is given in lowest terms, so its spelling tells the algorithm nothing. *)
Definition run (A : algorithm) (jobs : list Q) : schedule := continue A (Qred (total jobs)) [] jobs.

(** * Ratios *)

Inductive denominator := Paper | Optimum.

(** What the paper calls C_OPT. Often no schedule reaches it. *)
Definition paper_bound (m : nat) (jobs : list Q) : Q := Qmax (total jobs / rational m) (largest jobs).

(** [cost] is at most [r] times the denominator. *)
Definition within (against : denominator) (m : nat) (jobs : list Q) (r cost : Q) : Prop :=
  match against with
  | Paper => cost <= r * paper_bound m jobs
  | Optimum => forall other, assigns m jobs other -> cost <= r * makespan m other
  end.

(** [A] stays within [r] on all the instances that satisfy [given], of any length. *)
Definition competitive against m (A : algorithm) (given : list Q -> Prop) (r : Q) : Prop :=
  forall jobs, given jobs -> within against m jobs r (makespan m (run A jobs)).

(** No constant below [r] holds. *)
Definition tight against m A given r : Prop := forall r', r' < r -> ~ competitive against m A given r'.

(** [r] holds on all sizes that never rise. No smaller constant does, even on strictly decreasing ones. *)
Definition exact_ratio against m A r : Prop :=
  competitive against m A non_increasing r /\ tight against m A decreasing r.

(** No deterministic algorithm has a ratio below [r]. *)
Definition lower_bound against m given r : Prop := forall A, works_on m A -> tight against m A given r.

(** Some deterministic algorithm has the ratio [r]. *)
Definition achievable against m given r : Prop := exists A, works_on m A /\ competitive against m A given r.

(** No schedule of [jobs] has a ratio below [r]. *)
Definition hard_instance against m jobs r : Prop :=
  forall s, assigns m jobs s -> forall r', r' < r -> ~ within against m jobs r' (makespan m s).

(** Every algorithm meets an instance of this Sum, with positive sizes that never rise,
    on which its makespan is at least [r] times that of some other assignment. *)
Definition forces (m : nat) (Sum r : Q) : Prop :=
  forall A, works_on m A -> exists jobs other,
    non_increasing jobs /\ Forall (fun p => 0 < p) jobs /\ total jobs == Sum /\
    assigns m jobs other /\ 0 < makespan m other /\
    r * makespan m other <= makespan m (run A jobs).

(** * Invariants: conditions on Sum and the loads *)

Definition always (A : algorithm) (given : list Q -> Prop) (holds : Q -> (nat -> Q) -> Prop) : Prop :=
  forall jobs, given jobs -> forall k, (1 <= k <= length jobs)%nat ->
    holds (total jobs) (load (firstn k (run A jobs))).

Definition at_end (A : algorithm) (given : list Q -> Prop) (holds : Q -> (nat -> Q) -> Prop) : Prop :=
  forall jobs, given jobs -> holds (total jobs) (load (run A jobs)).
