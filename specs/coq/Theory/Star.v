(* The star and the trace. *)
From TropCert Require Export Powers.

Section Star.
  Context {n} (A : matrix n n).

  Lemma star_upper t i j : t < n -> power A t i j ≼ star A i j.
  Proof. intros Ht. apply (sum_upper _ (fun t => power A t i j)). indices. Qed.

  Lemma star_attained i j : zero ≺ star A i j -> exists t, t < n /\ star A i j ≼ power A t i j.
  Proof.
    intros Hfinite.
    destruct (sum_attained _ (fun t => power A t i j) Hfinite) as (t & Ht & Hterm).
    exists t.
    split; [indices | exact Hterm].
  Qed.

  Lemma star_least_scaled i j factor bound :
    (forall t, t < n -> power A t i j ⊗ factor ≼ bound) -> star A i j ⊗ factor ≼ bound.
  Proof.
    intros Hpowers.
    apply (sum_least_scaled _ (fun t => power A t i j)).
    intros t Ht.
    apply Hpowers.
    indices.
  Qed.

  Lemma star_diagonal i : i ∈ upto n -> one ≼ star A i i.
  Proof. intros Hi. rewrite <- (star_upper 0), power_none by indices. reflexivity. Qed.

  Lemma identity_below_star : identity n ⊑ star A.
  Proof. intros i Hi j _. apply (star_upper 0). indices. Qed.

  Lemma star_raises {m} (X : matrix n m) : X ⊑ star A ⊠ X.
  Proof. intros i Hi j _. from (product_upper (star A) X i i j Hi, star_diagonal i Hi). Qed.

  Lemma star_keeps_below {m} (X : matrix n m) : A ⊠ X ⊑ X -> star A ⊠ X ⊑ X.
  Proof.
    intros HX i Hi j Hj.
    apply product_least.
    intros k _.
    apply star_least_scaled.
    intros t _.
    apply (power_keeps_below A (fun k => X k j)); [|exact Hi].
    intros r s Hr Hs.
    from (product_upper A X r s j Hs, HX r Hr j Hj).
  Qed.

  Lemma star_keeps_rows_below {m} (X : matrix m n) : X ⊠ A ⊑ X -> X ⊠ star A ⊑ X.
  Proof.
    intros HX i Hi j Hj.
    apply product_least.
    intros k Hk.
    rewrite multiply_swap.
    apply star_least_scaled.
    intros t _.
    rewrite (power_transposed A (transpose A)) by easy.
    apply (power_keeps_below _ (X i)); [|exact Hj].
    intros r s Hr Hs.
    cbn [transpose entry].
    from (product_upper X A i s r Hs, HX i Hi r Hr).
  Qed.

  Lemma cross_upper t i j : t ∈ upto n -> power A t i j ≼ cross A i j.
  Proof.
    intros Ht.
    destruct t as [|t]; [indices|].
    apply sum_grows.
    intros k _.
    rewrite (star_upper t) by indices.
    easy.
  Qed.

  Lemma cross_least_scaled i j factor bound :
    (forall t, t ∈ upto n -> power A t i j ⊗ factor ≼ bound) -> cross A i j ⊗ factor ≼ bound.
  Proof.
    intros Hpowers.
    apply product_least_scaled.
    intros k Hk.
    transitivity (star A k j ⊗ (A i k ⊗ factor)); [arithmetic|].
    apply star_least_scaled.
    intros t Ht.
    from (Hpowers (S t) ltac:(indices), power_first A t i k j Hk).
  Qed.

  Lemma Tr_upper t k : t ∈ upto n -> k ∈ upto n -> power A t k k ≼ Tr A.
  Proof.
    intros Ht Hk.
    apply (sum_above _ _ t _ Ht), (sum_upper _ (fun k => power A t k k)), Hk.
  Qed.

  Lemma Tr_least bound : (forall t k, t ∈ upto n -> k ∈ upto n -> power A t k k ≼ bound) -> Tr A ≼ bound.
  Proof.
    intros Hcycles.
    apply sum_least.
    intros t Ht.
    apply sum_least.
    auto.
  Qed.

  Lemma Tr_attained : zero ≺ Tr A -> exists t k, t ∈ upto n /\ k ∈ upto n /\ Tr A ≼ power A t k k.
  Proof.
    intros Hfinite.
    destruct (sum_attained _ _ Hfinite) as (t & Ht & Htrace).
    fold (Tr A) in Htrace.
    assert (Hpower : zero ≺ tr (power A t)) by from (Hfinite, Htrace).
    destruct (sum_attained _ _ Hpower) as (k & Hk & Hcycle).
    exists t, k.
    repeat split; auto.
    now rewrite Htrace.
  Qed.

  Lemma Tr_by_cross : Tr A ≈ tr (cross A).
  Proof.
    split.
    - apply Tr_least.
      intros t k Ht Hk.
      now apply (sum_above _ _ k), cross_upper.
    - apply sum_least.
      intros k Hk.
      transitivity (cross A k k ⊗ one); [arithmetic|].
      apply cross_least_scaled.
      intros t Ht.
      from (Tr_upper t k Ht Hk).
  Qed.

  Lemma Tr_by_solution (x : matrix n 1) : regular x -> A ⊠ x ⊑ x -> Tr A ≼ one.
  Proof.
    rewrite regular_vector.
    intros Hfinite Hx.
    apply Tr_least.
    intros t k _ Hk.
    enough (Hcycle : power A t k k ⊗ x k 1 ≼ x k 1) by from (Hcycle, Hfinite k Hk).
    apply (power_keeps_below A (fun k => x k 1)); [|exact Hk].
    intros i j Hi Hj.
    from (product_upper A x i j 1 Hj, Hx i Hi 1 only_index).
  Qed.

  Hypothesis no_positive_cycle : Tr A ≼ one.

  Lemma power_below_star t i j : i ∈ upto n -> power A t i j ≼ star A i j.
  Proof.
    intros Hi.
    apply (short_walks_suffice A (fun _ w => w ≼ star A i j)); [exact Hi | easy | auto using star_upper |].
    intros k cycle rest w Hk Hcycle Hw IH.
    from (Hw, IH, Tr_upper cycle k Hcycle Hk, no_positive_cycle).
  Qed.

  Lemma cross_below_star : A ⊠ star A ⊑ star A.
  Proof.
    intros i Hi j _.
    transitivity (cross A i j ⊗ one); [unfold cross; arithmetic|].
    apply cross_least_scaled.
    intros t _.
    from (power_below_star t i j Hi).
  Qed.

  Lemma star_absorbs_last_arc : star A ⊠ A ⊑ star A.
  Proof.
    intros i Hi j Hj.
    apply product_least.
    intros k _.
    apply star_least_scaled.
    intros t _.
    rewrite power_last by assumption.
    now apply power_below_star.
  Qed.

  Lemma star_solves {m} (X : matrix n m) : A ⊠ (star A ⊠ X) ⊑ star A ⊠ X.
  Proof. now rewrite product_regroups, cross_below_star. Qed.
End Star.

Lemma star_grows {n} (A B : matrix n n) : A ⊑ B -> star A ⊑ star B.
Proof.
  intros HAB i Hi j Hj.
  apply sum_grows.
  intros t _.
  now apply power_grows.
Qed.

Lemma below_star_solution {n} (A : matrix n n) (b x : matrix n 1) : Tr A ≺ one -> x ⊑ A ⊠ x ⊞ b -> x ⊑ star A ⊠ b.
Proof.
  intros Hnegative Hx.
  pose proof (star_solves A ltac:(from Hnegative) b) as Hsolves.
  pose proof (star_raises A b) as Hb.
  set (y := star A ⊠ b) in *.
  rewrite vector_at_most in Hx, Hsolves, Hb |- *.
  intros i Hi.
  by_contradiction Habove.
  destruct (held_up_by_cycle A (fun i => x i 1) one (fun i => i ∈ upto n /\ y i 1 ≺ x i 1)) with (i := i)
    as (k & lead & cycle & [Hk _] & Hcycle & Hshort & _ & Haround); [| | auto |].
  - intros j [Hj Hgap].
    split; [exact Hj | from Hgap].
  - intros j [Hj Hgap].
    specialize (Hx j Hj).
    cbn [matrix_sum entry] in Hx.
    assert (Hheld : x j 1 ≼ (A ⊠ x) j 1) by from (Hx, Hb j Hj, Hgap).
    destruct (product_attained A x j 1) as (l & Hl & Harc); [from (Hheld, Hgap)|].
    exists l.
    repeat split; [exact Hl | | from (Hheld, Harc)].
    from (Hheld, Harc, Hgap, Hsolves j Hj, product_upper A y j l 1 Hl).
  - from (Haround, repeated_one cycle, Tr_upper A cycle k ltac:(indices) Hk, Hnegative).
Qed.
