(* Generated from spec/algorithms by `npm run proofs -- --write`. Do not edit. *)

From Semionline Require Export Language.

(** 2ds: the paper, Algorithm 1. *)
Definition two_ds : algorithm := fun Sum past p =>
  if load past 1 + p <=? (1#2) * Sum then M 1
  else M 2.

(** i2ds: the paper, Algorithm 2. *)
Definition i2ds : algorithm := fun Sum past p =>
  if load past 1 + p <=? (7#12) * Sum then M 1
  else M 2.

(** 3ds: the paper, Algorithm 3. *)
Definition three_ds : algorithm := fun Sum past p =>
  if load past 1 + p <=? (1#3) * Sum then M 1
  else lightest past [2; 3]%nat.

(** i3ds: the paper, Algorithm 4, with l2 + p in its second test, as its proof has it. *)
Definition i3ds : algorithm := fun Sum past p =>
  if load past 1 + p <=? (1#3) * Sum then M 1
  else if load past 2 + p <=? (10#27) * Sum then M 2
  else M 3.

(** i3ds-as-printed: the paper, Algorithm 4 as printed. *)
Definition i3ds_as_printed : algorithm := fun Sum past p =>
  if load past 1 + p <=? (1#3) * Sum then M 1
  else if load past 1 + p <=? (10#27) * Sum then M 2
  else M 3.

(** lpt: Graham 1969. *)
Definition lpt (m : nat) : algorithm := fun Sum past p =>
  lightest past (machines m).

(** sd: a reconstruction of Tan and He 2002. *)
Definition sd : algorithm := fun Sum past p =>
  if (index past =? 1)%nat then M 1
  else if ((index past =? 2)%nat) && ((5#9) * Sum <? job past p 1 + job past p 2) then M 2
  else if (((index past =? 2)%nat) && ((7#18) * Sum <=? job past p 1 + job past p 2)) && (job past p 1 + job past p 2 <? (4#9) * Sum) then M 2
  else if (index past =? 2)%nat then M 1
  else if ((4#9) * Sum <=? load past 1 + p) && (load past 1 + p <=? (5#9) * Sum) then M 1
  else if ((4#9) * Sum <=? load past 2 + p) && (load past 2 + p <=? (5#9) * Sum) then M 2
  else lightest past [2; 1]%nat.
