(* Chains of links: docs/certificates.md, "ceilings and floors". A link that does not hold gives no bound. *)
From TropCert Require Export Cycles.

Inductive side := Floor | Ceiling.

Inductive link := ByPoint (j k : nat) | ByRadius (j k : nat) | ByBound (j : nat) | ByArc (j i : nat).

Definition node (l : link) := match l with ByPoint j _ | ByRadius j _ | ByBound j | ByArc j _ => j end.

Record bound := Bound { limit : Q; is_strict : bool }.

Definition bounds := nat -> option bound.

Definition no_bounds : bounds := fun _ => None.

Definition with_bound (known : bounds) (j : nat) (b : option bound) : bounds := fun i => if i =? j then b else known i.

Section Chains.
  (* The source gives the bounds that the problem itself puts on a node. *)
  Context {n} (A : matrix n n) (s : side) (source : link -> option bound).

  Definition arc_to (j i : nat) := match s with Ceiling => A i j | Floor => A j i end.

  Definition shifted (b : bound) (a : Q) :=
    Bound (match s with Ceiling => limit b - a | Floor => limit b + a end) (is_strict b).

  Definition bound_of (known : bounds) (l : link) : option bound :=
    match l with
    | ByArc j i => match known i, arc_to j i with Some b, finite a => Some (shifted b a) | _, _ => None end
    | _ => source l
    end.

  Definition add_link (known : bounds) (l : link) : bounds :=
    if in_dec Nat.eq_dec (node l) (upto n) then with_bound known (node l) (bound_of known l) else known.

  Definition follow (links : list link) (start : bounds) : bounds := fold_left add_link links start.

  Definition all_bounds (good : nat -> bound -> Prop) (known : bounds) :=
    forall i, if_any (known i) (fun b => i ∈ upto n /\ good i b).

  Lemma with_good_bound good known j b : all_bounds good known -> j ∈ upto n -> if_any b (good j) ->
    all_bounds good (with_bound known j b).
  Proof.
    intros Hknown Hj Hb i.
    unfold with_bound.
    destruct (Nat.eqb_spec i j) as [-> | _]; [now destruct b | apply Hknown].
  Qed.

  (* What holds of the sources, and passes along an arc, holds of the whole chain. *)
  Lemma chain_induction (good : nat -> bound -> Prop) :
    (forall l, node l ∈ upto n -> if_any (source l) (good (node l))) ->
    (forall j i b a, j ∈ upto n -> i ∈ upto n -> good i b -> arc_to j i = finite a -> good j (shifted b a)) ->
    forall links start, all_bounds good start -> all_bounds good (follow links start).
  Proof.
    intros Hsource Harc.
    induction links as [|l links IH]; intros known Hknown; [exact Hknown|].
    apply IH.
    unfold add_link.
    destruct in_dec as [Hnode | _]; [|exact Hknown].
    apply with_good_bound; auto.
    destruct l as [| | | j i]; try now apply Hsource.
    specialize (Hknown i).
    cbn.
    destruct (known i), (arc_to j i) eqn:Hentry; try easy.
    now apply (Harc j i), Hentry; try apply Hknown.
  Qed.
End Chains.
