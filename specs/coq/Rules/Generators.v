(* Completeness and independence: docs/certificates.md, "Fixed points". *)
From TropCert Require Export Chains Descent.

Record generator := Generator { vector : nat -> scalar; pivot : nat; links : side -> list link }.

Section Generators.
  Context {n} (A : matrix n n) (is_equality : bool).

  Definition has_pivot (v : generator) := pivot v ∈ upto n /\ zero ≺ vector v (pivot v).

  Definition from_pivot (s : side) (v : generator) : bounds :=
    let start := match vector v (pivot v) with finite q => Some (Bound q false) | zero => None end in
    follow A s (fun _ => None) (links v s) (with_bound no_bounds (pivot v) start).

  Definition chain_meets s v j := has (from_pivot s v j) (fun b => finite (limit b) ≈ vector v j).

  (* Each link is a node, and the one from which an arc leads to it. *)
  Definition add_vanishing (known : list nat) (link : nat * nat) : list nat :=
    let (j, i) := link in if test (i ∈ known /\ i ∈ upto n /\ j ∈ upto n /\ zero ≺ A i j) then j :: known else known.

  Definition completeness_rule generators cycles (vanishing : list (nat * nat)) (descent : listing) :=
    (forall cycle, cycle ∈ cycles -> positive_cycle A cycle) /\
    (forall v, v ∈ generators ->
       solves A is_equality (vector v) /\ has_pivot v /\
       forall j, j ∈ upto n -> zero ≺ vector v j -> chain_meets Floor v j) /\
    falls_among_listed A descent /\
    (0 < length descent -> is_equality = true) /\
    forall j, j ∈ upto n ->
      j ∈ fold_left add_vanishing vanishing (concat cycles) \/
      (exists v, v ∈ generators /\ chain_meets Ceiling v j) \/
      listed descent j.

  (* What holds at the pivot, and passes along an arc, holds wherever a chain meets the generator. *)
  Lemma pivot_induction s v (good : nat -> scalar -> Prop) : has_pivot v ->
    good (pivot v) (vector v (pivot v)) ->
    (forall j i q a, j ∈ upto n -> i ∈ upto n -> good i (finite q) -> arc_to A s j i = finite a ->
       good j (finite (limit (shifted s (Bound q false) a)))) ->
    forall j, chain_meets s v j -> exists q, q ≈ vector v j /\ good j q.
  Proof.
    intros [Hpivot _] Hstart Harc j.
    unfold chain_meets.
    assert (Hall : all_bounds (n := n) (fun j b => good j (finite (limit b))) (from_pivot s v)).
    { apply chain_induction; [easy | intros k i b; apply Harc |].
      apply with_good_bound; [easy | exact Hpivot | now destruct (vector v (pivot v))]. }
    specialize (Hall j).
    destruct (from_pivot s v j) as [b|]; [|easy].
    exists (finite (limit b)).
    split; [easy | apply Hall].
  Qed.

  Section Solution.
    Context (x : nat -> scalar) (Hx : solves A is_equality x).

    (* The factor that makes a generator meet x at its pivot. *)
    Definition factor (v : generator) := x (pivot v) ⊗ inverse (vector v (pivot v)).

    Lemma chain_bounds_solution s v j : has_pivot v -> chain_meets s v j ->
      match s with Floor => factor v ⊗ vector v j ≼ x j | Ceiling => x j ≼ factor v ⊗ vector v j end.
    Proof.
      intros Hpivot Hmeets.
      set (good j q := match s with Floor => factor v ⊗ q ≼ x j | Ceiling => x j ≼ factor v ⊗ q end).
      destruct (pivot_induction s v good Hpivot) with (j := j) as (q & Hsame & Hgood);
        [| | exact Hmeets |]; unfold good in *.
      - unfold factor.
        destruct s; from (proj2 Hpivot).
      - intros k i q a Hk Hi Hgood Hentry.
        pose proof (arc_holds A _ x Hx) as Harc.
        destruct s; cbn in Hentry; [specialize (Harc k i Hk Hi) | specialize (Harc i k Hi Hk)].
        all: rewrite Hentry in Harc; cbn [shifted limit]; from (Hgood, Harc).
      - destruct s; from (Hsame, Hgood).
    Qed.

    Lemma vanishing_nodes_vanish vanishing : forall known, (forall k, k ∈ known -> x k ≼ zero) ->
      forall k, k ∈ fold_left add_vanishing vanishing known -> x k ≼ zero.
    Proof.
      induction vanishing as [|[j i] rest IH]; intros known Hknown; [exact Hknown|].
      apply IH.
      eassert (Hdecides : decides (i ∈ known /\ i ∈ upto n /\ j ∈ upto n /\ zero ≺ A i j) _) by decider.
      unfold add_vanishing.
      lazymatch type of Hdecides with decides _ ?b => destruct b end; [|exact Hknown].
      destruct (proj1 Hdecides eq_refl) as (Hvanishes & Hi & Hj & Harc).
      intros k [<- | Hk]; [|auto].
      from (Hknown i Hvanishes, Harc, arc_holds A _ x Hx i j Hi Hj).
    Qed.

    Theorem completeness_is_sound generators cycles vanishing descent :
      completeness_rule generators cycles vanishing descent ->
      forall i, i ∈ upto n -> x i ≈ ⨁ v ∈ generators, factor v ⊗ vector v i.
    Proof.
      intros (Hcycles & Hgenerators & Hfalls & Hequality & Hsettled) first Hfirst.
      set (y i := ⨁ v ∈ generators, factor v ⊗ vector v i).
      assert (Hy : forall v i, v ∈ generators -> factor v ⊗ vector v i ≼ y i).
      { intros v i.
        apply (sum_upper _ (fun v => factor v ⊗ vector v i)). }
      split.
      - apply (descent_is_sound A descent x y Hfalls); [| | exact Hfirst].
        + intros i Hlisted.
          pose proof (proj1 (Hfalls i Hlisted)) as Hi.
          split.
          * apply (Hx i Hi), Hequality.
            destruct descent; [easy | cbn; lia].
          * apply sum_least.
            intros j Hj.
            apply scaled_sum_least.
            intros v Hv.
            from (arc_holds A _ _ (proj1 (Hgenerators v Hv)) i j Hi Hj, Hy v i Hv).
        + intros i Hi Hunlisted.
          destruct (Hsettled i Hi) as [Hvanishes | [(v & Hv & Hmeets) | Hlisted]]; [| | easy].
          * transitivity zero; [|easy].
            revert Hvanishes.
            apply vanishing_nodes_vanish.
            intros k (cycle & Hcycle & Hk)%in_concat.
            exact (positive_cycle_vanishes A _ x Hx _ (Hcycles _ Hcycle) k Hk).
          * rewrite <- (Hy v i Hv).
            apply (chain_bounds_solution Ceiling); [now apply Hgenerators | exact Hmeets].
      - apply sum_least.
        intros v Hv.
        destruct (Hgenerators v Hv) as (_ & Hpivot & Hfloors).
        cases (vector v first ≼ zero) as [Hzero | Hfinite]; [from Hzero|].
        apply (chain_bounds_solution Floor); auto.
    Qed.
  End Solution.

  Definition independence_rule (v : generator) (others : list generator) :=
    has_pivot v /\
    forall w, w ∈ others -> pivot w ∈ upto n /\
      vector v (pivot w) ⊗ vector w (pivot v) ≺ vector v (pivot v) ⊗ vector w (pivot w).

  Theorem independence_is_sound v others factors : independence_rule v others ->
    ~ forall i, i ∈ upto n -> vector v i ≈ ⨁ w ∈ others, factors w ⊗ vector w i.
  Proof.
    intros [[Hpivot Hfinite] Hapart] Hsum.
    destruct (Hsum _ Hpivot) as [Hmet _].
    destruct (sum_attained others (fun w => factors w ⊗ vector w (pivot v))) as (w & Hw & Hterm);
      [from (Hfinite, Hmet)|].
    rewrite Hterm in Hmet.
    destruct (Hapart w Hw) as [Hother Hgap], (Hsum _ Hother) as [_ Hbelow].
    rewrite <- (sum_upper _ (fun u => factors u ⊗ vector u (pivot w)) w Hw) in Hbelow.
    from (Hmet, Hbelow, Hgap).
  Qed.
End Generators.
