(** Reads the proof of a certificate from text, which Coq takes in many times faster than a term.
    Nothing here is trusted: whatever it returns is then checked. src/report/coq/encoding.ts writes the text.

    The text is a list of natural numbers. A number is written in base 32, lowest digit first.
    Its last digit d is the character 48 + d, and any other is 80 + d. A list starts with its length. *)
From Coq Require Import Strings.Byte.
From Semionline Require Export Checker.RuleProof Checker.Game.

(** Sixteen characters make one node, since Coq's time goes by the number of nodes. *)
Inductive text := Ends (rest : list byte) | Sixteen (a b c d e f g h i j k l m n o p : byte) (rest : text).

Fixpoint text_of (bytes : list byte) : text :=
  match bytes with
  | a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: rest =>
      Sixteen a b c d e f g h i j k l m n o p (text_of rest)
  | rest => Ends rest
  end.

Fixpoint bytes_of (t : text) : list byte :=
  match t with
  | Ends rest => rest
  | Sixteen a b c d e f g h i j k l m n o p rest =>
      a :: b :: c :: d :: e :: f :: g :: h :: i :: j :: k :: l :: m :: n :: o :: p :: bytes_of rest
  end.

Declare Scope text_scope.
Delimit Scope text_scope with text.
String Notation text text_of bytes_of : text_scope.

Definition reader (X : Type) := list byte -> X * list byte.
Definition give {X} (x : X) : reader X := fun input => (x, input).
Definition bind {X Y} (first : reader X) (next : X -> reader Y) : reader Y := fun input => let (x, rest) := first input in next x rest.
Local Notation "x <- first ;; next" := (bind first (fun x => next))
  (at level 61, first at next level, right associativity).

Local Open Scope N_scope.

Fixpoint number (input : list byte) : N * list byte :=
  match input with
  | [] => (0, [])
  | character :: rest =>
      let code := Byte.to_N character in
      if code <? 80 then (code - 48, rest) else let (high, rest) := number rest in (32 * high + (code - 80), rest)
  end.

Definition small : reader nat := n <- number ;; give (N.to_nat n).
Definition flag : reader bool := n <- number ;; give (n =? 1).
Definition successor : reader positive := n <- number ;; give (N.succ_pos n).
Definition natural : reader Z := n <- number ;; give (Z.of_N n).
Definition integer : reader Z := negative <- flag ;; n <- natural ;; give (if negative then Z.opp n else n).
Definition both {X Y} (first : reader X) (second : reader Y) : reader (X * Y) := x <- first ;; y <- second ;; give (x, y).

Fixpoint repeated {X} (one : reader X) (count : nat) : reader (list X) :=
  match count with O => give [] | S fewer => x <- one ;; xs <- repeated one fewer ;; give (x :: xs) end.

Definition many {X} (one : reader X) : reader (list X) := count <- small ;; repeated one count.

(** * Rule certificates *)

Definition read_var : reader var :=
  kind <- number ;; k <- small ;;
  give match kind with
       | 0 => nth k [VTotal; VBound; VTold Max; VTold Opt] (VTold Least)
       | 1 => VJob k
       | _ => VSize k
       end.

Definition read_quantity : reader quantity :=
  kind <- number ;;
  match kind with
  | 0 => j <- small ;; give (TheLoad j)
  | 1 => k <- small ;; give (TheRank k)
  | 2 => x <- read_var ;; give (Fixed x)
  | 3 => job <- read_var ;; j <- small ;; give (LoadAt job j)
  | _ => job <- read_var ;; k <- small ;; give (RankAt job k)
  end.

Fixpoint read_refutation (depth : nat) : reader (refutation step) :=
  match depth with
  | O => give (AddUp [])
  | S deeper =>
      let cases := fun input => many (read_refutation deeper) input in
      kind <- number ;;
      match kind with
      | 0 => summands <- many (both successor successor) ;; give (AddUp summands)
      | 1 => key <- successor ;; rs <- cases ;; give (Split key rs)
      | 2 => rs <- cases ;; give (Step Culprit rs)
      | 3 => terms <- many (both integer read_quantity) ;; strict <- flag ;; rs <- cases ;; give (Step (Test terms strict) rs)
      | _ => of <- small ;; groups <- number ;; rs <- cases ;;
             give (Step (Share (nth of [FirstJobs; NamedJobs] LargestJobs) groups) rs)
      end
  end.

Fixpoint read_stage (depth : nat) : reader stage_proof :=
  match depth with
  | O => give (Ever (AddUp []))
  | S deeper =>
      goes_on <- flag ;; r <- read_refutation fuel ;;
      if goes_on then next <- many (read_stage deeper) ;; give (Now r next) else give (Ever r)
  end.

Definition read_family : reader family :=
  sorted <- flag ;; groups <- many (many small) ;; give {| of_sorted := sorted; groups := groups |}.

(** The text comes in pages of lines, to keep each term small. *)
Definition read {X} (whole : reader X) (pages : list (list text)) : X := fst (whole (flat_map (flat_map bytes_of) pages)).

Definition rule_proof_in : list (list text) -> rule_proof :=
  read (start <- read_refutation fuel ;; run <- read_stage fuel ;; end_ <- read_refutation fuel ;;
        families <- many read_family ;;
        give {| families := families; of_start := start; of_run := run; of_end := end_ |}).

(** * Adversary certificates *)

Fixpoint read_tree (depth : nat) : reader tree :=
  match depth with
  | O => give (Stop [] [])
  | S deeper =>
      sends <- flag ;;
      if sends then job <- natural ;; replies <- many (both natural (read_tree deeper)) ;; give (Send job replies)
      else rest <- many natural ;; packing <- many small ;; give (Stop rest packing)
  end.

Definition tree_in : list (list text) -> tree := read (read_tree fuel).
