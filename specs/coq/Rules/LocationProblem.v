(* What a location problem asks. *)
From Coq Require Export Qabs.
From TropCert Require Export Cycles.

Record point := Point { position : nat -> Q; importance : Q; addend : Q; reach : option Q }.

(* A problem without a constraint has a matrix of zeros, and is no equality. *)
Record location := Location {
  dimension : nat;
  points : list point;
  constraint : matrix dimension dimension;
  is_equality : bool;
  lower : nat -> option Q;
  upper : nat -> option Q;
}.

Definition distance (n : nat) (r x : nat -> Q) : scalar := ⨁ j ∈ upto n, finite (Qabs (x j - r j)).

Definition objective (p : location) (x : nat -> Q) : scalar :=
  ⨁ r ∈ points p, raise (distance (dimension p) (position r) x) (importance r) ⊗ finite (addend r).

Definition feasible (p : location) (x : nat -> Q) :=
  solves (constraint p) (is_equality p) (fun j => finite (x j)) /\
  (forall j, j ∈ upto (dimension p) ->
     if_any (lower p j) (fun low => low <= x j)%Q /\ if_any (upper p j) (fun high => x j <= high)%Q) /\
  (forall r, r ∈ points p -> if_any (reach r) (fun d => distance (dimension p) (position r) x ≼ finite d)).

Lemma Qabs_cases q : (Qabs q == q /\ 0 <= q \/ Qabs q == - q /\ q <= 0)%Q.
Proof. apply Qabs_case; lra. Qed.

Lemma distance_upper n r x j : j ∈ upto n -> finite (Qabs (x j - r j)) ≼ distance n r x.
Proof. apply (sum_upper _ (fun j => finite (Qabs (x j - r j)))). Qed.

Lemma raise_finite q exponent : (0 < exponent)%Q -> raise (finite q) exponent = finite (exponent * q).
Proof.
  intros Hpositive.
  unfold raise.
  destruct Qeq_bool eqn:Hzero; [apply Qeq_bool_iff in Hzero; lra | easy].
Qed.

Lemma raise_grows a b exponent : (0 < exponent)%Q -> a ≼ b -> raise a exponent ≼ raise b exponent.
Proof.
  intros Hpositive.
  destruct a as [|x], b as [|y]; rewrite ?raise_finite by exact Hpositive; try easy; cbn; [|nra].
  unfold raise.
  destruct Qeq_bool eqn:Hzero; [apply Qeq_bool_iff in Hzero; lra | easy].
Qed.

Lemma term_upper p x r j : r ∈ points p -> j ∈ upto (dimension p) -> (0 < importance r)%Q ->
  finite (importance r * Qabs (x j - position r j) + addend r) ≼ objective p x.
Proof.
  intros Hr Hj Hpositive.
  apply (sum_above _ _ r _ Hr).
  now rewrite <- (raise_grows _ _ _ Hpositive (distance_upper _ (position r) x j Hj)), raise_finite.
Qed.

(* In the plane, rectilinear distance is Chebyshev distance on the nodes x1 + x2 and x2 - x1. *)
Definition on_nodes (x : nat -> Q) (j : nat) : Q := if j =? 1 then x 1 + x 2 else x 2 - x 1.

Theorem rectilinear_distance_on_nodes (r x : nat -> Q) :
  finite (Qabs (x 1%nat - r 1%nat) + Qabs (x 2%nat - r 2%nat)) ≈ distance 2 (on_nodes r) (on_nodes x).
Proof.
  unfold distance, sum_over, on_nodes.
  cbn [upto seq map fold_right Nat.eqb].
  repeat match goal with |- context [Qabs ?q] => generalize (Qabs_cases q); generalize (Qabs q); intro end.
  cbn [add at_most].
  match goal with |- context [Qmax ?a ?b] => pose proof (Q.max_spec a b) end.
  lra.
Qed.

(* Without arcs, whatever lies between two points does as well as they do. The rule for corners needs that. *)
Theorem box_between_optima p low high x delta :
  is_equality p = false -> (forall i j, constraint p i j = zero) ->
  (forall r, r ∈ points p -> (0 < importance r)%Q) ->
  feasible p low /\ objective p low ≼ delta -> feasible p high /\ objective p high ≼ delta ->
  (forall j, j ∈ upto (dimension p) -> (low j <= x j <= high j)%Q) ->
  feasible p x /\ objective p x ≼ delta.
Proof.
  intros Hinequality Hno_arcs Hpositive ((_ & Hlow & Hlow_radii) & Hlow_value).
  intros ((_ & Hhigh & Hhigh_radii) & Hhigh_value) Hbox.
  assert (Hdistance : forall r,
    distance (dimension p) r x ≼ distance (dimension p) r low ⊕ distance (dimension p) r high).
  { intros r.
    apply sum_least.
    intros j Hj.
    from (distance_upper _ r low j Hj, distance_upper _ r high j Hj, Hbox j Hj,
      Qabs_cases (x j - r j), Qabs_cases (low j - r j), Qabs_cases (high j - r j)). }
  split; [split; [|split]|].
  - intros i _.
    rewrite Hinequality.
    split; [|easy].
    apply sum_least.
    intros j _.
    now rewrite Hno_arcs.
  - intros j Hj.
    generalize (Hlow j Hj) (Hhigh j Hj) (Hbox j Hj).
    destruct (lower p j), (upper p j); cbn; lra.
  - intros r Hr.
    generalize (Hlow_radii r Hr) (Hhigh_radii r Hr).
    destruct (reach r); [cbn [if_any] | easy].
    from (Hdistance (position r)).
  - apply sum_least.
    intros r Hr.
    rewrite (raise_grows _ _ _ (Hpositive r Hr) (Hdistance (position r))).
    destruct (add_spec (distance (dimension p) (position r) low) (distance (dimension p) (position r) high))
      as (_ & _ & [Hfarther | Hfarther]); rewrite (raise_grows _ _ _ (Hpositive r Hr) Hfarther).
    + rewrite <- Hlow_value.
      now apply (sum_above _ _ r _ Hr).
    + rewrite <- Hhigh_value.
      now apply (sum_above _ _ r _ Hr).
Qed.
