(* Solutions of Ax <= x and Ax = x, and the rule "cycles" of docs/certificates.md. *)
From TropCert Require Export Products.

Section Cycles.
  Context {n} (A : matrix n n).

  Definition solves (is_equality : bool) (x : nat -> scalar) :=
    forall i, i ∈ upto n -> image A x i ≼ x i /\ (is_equality = true -> x i ≼ image A x i).

  Fixpoint path_weight (first : nat) (inner : list nat) (last : nat) : scalar :=
    match inner with [] => A first last | k :: rest => A first k ⊗ path_weight k rest last end.

  Definition cycle_weight (cycle : list nat) := match cycle with [] => zero | k :: rest => path_weight k rest k end.

  Definition positive_cycle (cycle : list nat) := (forall k, k ∈ cycle -> k ∈ upto n) /\ one ≺ cycle_weight cycle.

  Context (is_equality : bool) (x : nat -> scalar) (Hx : solves is_equality x).

  Lemma arc_holds i j : i ∈ upto n -> j ∈ upto n -> A i j ⊗ x j ≼ x i.
  Proof. intros Hi Hj. rewrite (image_upper A x i j Hj). now apply Hx. Qed.

  Lemma path_holds inner last : last ∈ upto n -> forall first,
    (forall k, k ∈ first :: inner -> k ∈ upto n) -> path_weight first inner last ⊗ x last ≼ x first.
  Proof.
    intros Hlast.
    induction inner as [|k rest IH]; intros first Hinside; cbn [path_weight].
    - apply arc_holds; auto with datatypes.
    - rewrite <- (arc_holds first k), <- (IH k) by auto with datatypes.
      arithmetic.
  Qed.

  Lemma path_vanishes inner last : forall first, (forall k, k ∈ first :: inner -> k ∈ upto n) ->
    zero ≺ path_weight first inner last -> x first ≼ zero -> forall k, k ∈ first :: inner -> x k ≼ zero.
  Proof.
    induction inner as [|next rest IH]; intros first Hinside Hfinite Hzero k [<- | Hk]; try easy.
    cbn [path_weight] in Hfinite.
    apply (IH next); [auto with datatypes | from Hfinite | | exact Hk].
    assert (Harc : A first next ⊗ x next ≼ x first) by (apply arc_holds; auto with datatypes).
    from (Harc, Hfinite, Hzero).
  Qed.

  Theorem positive_cycle_vanishes cycle : positive_cycle cycle -> forall k, k ∈ cycle -> x k ≼ zero.
  Proof.
    destruct cycle as [|first rest]; [easy|].
    intros [Hinside Hpositive].
    cbn [cycle_weight] in Hpositive.
    apply (path_vanishes rest first first Hinside); [from Hpositive|].
    from (Hpositive, path_holds rest first (Hinside first (in_eq _ _)) first Hinside).
  Qed.
End Cycles.
