(** A checker for an adversary's tree, where sizes never rise and Sum is known.
    It need not be trusted: Theorems/Adversary.v proves it sound. *)
From Semionline Require Export Language.

(** The adversary sends a job, and has a reply for each load that the job can be put on.
    Or it stops, shows a machine for each job sent, and fills up Sum with small jobs. *)
Inductive tree :=
| Send (job : positive) (replies : list (Z * tree))
| Stop (packing : list nat).

Definition whole (n : positive) : Q := inject_Z (Zpos n).

Section Checker.
  Variables (m : nat) (Sum : positive) (r : Q).

  (** The makespan of a packing once small jobs have levelled it. *)
  Definition levelled (other : schedule) : Q := Qmax (makespan m other) (whole Sum / rational m).

  Fixpoint wins (t : tree) (past : schedule) : bool :=
    let sent := map fst past in
    match t with
    | Stop packing =>
        (length packing =? length sent)%nat
        && forallb (fun j => (1 <=? j) && (j <=? m))%nat packing
        && (r * levelled (combine sent packing) <=? makespan m past)
    | Send job replies =>
        let p := whole job in
        let answers j '(on, next) :=
          if Qeq_bool (inject_Z on) (load past j) then wins next (past ++ [(p, j)]) else false in
        forallb (fun q => p <=? q) sent
        && (total sent + p <=? whole Sum)
        && forallb (fun j => existsb (answers j) replies) (machines m)
    end.

  Definition accepts (t : tree) : bool := (0 <=? r) && wins t [].
End Checker.
