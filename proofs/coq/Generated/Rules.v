(* Generated from spec/algorithms by `npm run proofs -- --write`. Do not edit. *)

From Semionline Require Export Language.

Definition two_ds : algorithm := follow (
  If (Load 1 + Size <= (1#2) * Sum) [1]%nat (
  Else [2]%nat)).

Definition i2ds : algorithm := follow (
  If (Load 1 + Size <= (7#12) * Sum) [1]%nat (
  Else [2]%nat)).

Definition three_ds : algorithm := follow (
  If (Load 1 + Size <= (1#3) * Sum) [1]%nat (
  Else [2; 3]%nat)).

Definition i3ds : algorithm := follow (
  If (Load 1 + Size <= (1#3) * Sum) [1]%nat (
  If (Load 2 + Size <= (10#27) * Sum) [2]%nat (
  Else [3]%nat))).

Definition i3ds_as_printed : algorithm := follow (
  If (Load 1 + Size <= (1#3) * Sum) [1]%nat (
  If (Load 1 + Size <= (10#27) * Sum) [2]%nat (
  Else [3]%nat))).

Definition lpt (m : nat) : algorithm := follow (Else (machines m)).

Definition sd : algorithm := follow (
  If (Index Exactly (1)) [1]%nat (
  If ((Index Exactly (2)) && (Job 1 + Job 2 > (5#9) * Sum)) [2]%nat (
  If (((Index Exactly (2)) && (Job 1 + Job 2 >= (7#18) * Sum)) && (Job 1 + Job 2 < (4#9) * Sum)) [2]%nat (
  If (Index Exactly (2)) [1]%nat (
  If ((Load 1 + Size >= (4#9) * Sum) && (Load 1 + Size <= (5#9) * Sum)) [1]%nat (
  If ((Load 2 + Size >= (4#9) * Sum) && (Load 2 + Size <= (5#9) * Sum)) [2]%nat (
  Else [2; 1]%nat))))))).
