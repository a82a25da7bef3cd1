(* What exported claims need beyond Definitions.v: literals, and ranges and indices that are worked out. *)
From Coq Require Import Qround.
From TropCert Require Export Definitions.

Definition single (s : scalar) : matrix 1 1 := filled 1 1 s.

Definition literal m n (rows : list (list scalar)) := Matrix m n (fun i j => nth (j - 1) (nth (i - 1) rows []) zero).

(* The integers from one end to the other. *)
Definition between (first last : Q) : list Q :=
  let count := Z.to_nat (Qfloor last - Qceiling first + 1) in
  map (fun k => inject_Z (Qceiling first + Z.of_nat k)) (seq 0 count).

(* An index, or the exponent of a matrix. TropCert refuses one that is not a natural number. *)
Definition natural (q : Q) : nat := Z.to_nat (Qfloor q).

(* A definition that uses itself, followed so many calls deep. If it comes to an end, all great depths agree. *)
Fixpoint recursive {T} (depth : nat) (given_up : T) (clauses : T -> T) : T :=
  match depth with 0 => given_up | S depth => clauses (recursive depth given_up clauses) end.

Definition at_great_depth (statement : nat -> Prop) := exists enough, forall more, statement (enough + more).
