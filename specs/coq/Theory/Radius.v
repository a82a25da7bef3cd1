(* The radius is the greatest mean of a cycle. *)
From TropCert Require Export Star.

Section Radius.
  Context {n} (A : matrix n n).

  Lemma short_cycle_below_radius t k : t ∈ upto n -> k ∈ upto n -> power A t k k ≼ repeated (radius A) t.
  Proof.
    intros Ht Hk.
    rewrite (sum_upper _ (fun k => power A t k k) k Hk).
    apply root_at_most; [indices|].
    apply (sum_upper _ (fun t => raise (tr (power A t)) (1 / rational t))), Ht.
  Qed.

  Lemma cycle_below_radius t k : k ∈ upto n -> power A t k k ≼ repeated (radius A) t.
  Proof.
    intros Hk.
    apply (short_walks_suffice A (fun t w => w ≼ repeated (radius A) t)); [exact Hk | easy | ..].
    - intros [|s] Hs; [now rewrite power_none | apply short_cycle_below_radius; indices].
    - intros l cycle rest w Hl Hcycle Hw IH.
      from (Hw, IH, short_cycle_below_radius cycle l Hcycle Hl, repeated_add (radius A) cycle rest).
  Qed.

  Lemma radius_least bound :
    (forall t k, t ∈ upto n -> k ∈ upto n -> power A t k k ≼ repeated bound t) -> radius A ≼ bound.
  Proof.
    intros Hcycles.
    apply sum_least.
    intros t Ht.
    apply root_at_most; [indices|].
    apply sum_least.
    auto.
  Qed.

  Lemma radius_above t k bound : 1 <= t -> k ∈ upto n -> repeated bound t ≼ power A t k k -> bound ≼ radius A.
  Proof.
    intros Ht Hk Hcycle.
    apply (repeated_order _ _ t Ht).
    now rewrite Hcycle, cycle_below_radius.
  Qed.

  Lemma repeated_is_finite a t : 1 <= t -> zero ≺ repeated a t <-> zero ≺ a.
  Proof.
    intros Ht.
    rewrite <- (repeated_order a zero t Ht), repeated_zero by exact Ht.
    reflexivity.
  Qed.

  Lemma radius_attained : zero ≺ radius A ->
    exists t k, t ∈ upto n /\ k ∈ upto n /\ zero ≺ power A t k k /\ repeated (radius A) t ≼ power A t k k.
  Proof.
    intros Hfinite.
    destruct (sum_attained _ _ Hfinite) as (t & Ht & Hmean).
    fold (radius A) in Hmean.
    apply root_at_least in Hmean; [|indices].
    apply (repeated_is_finite _ t) in Hfinite; [|indices].
    assert (Htrace : zero ≺ tr (power A t)) by from (Hfinite, Hmean).
    destruct (sum_attained _ _ Htrace) as (k & Hk & Hcycle).
    fold (tr (power A t)) in Hcycle.
    exists t, k.
    repeat split; auto; from (Htrace, Hcycle, Hmean).
  Qed.

  Theorem radius_is_the_greatest_cycle_mean :
    let mean walk arcs := raise (weight A walk arcs) (1 / rational arcs) in
    (forall walk arcs k, 1 <= arcs -> is_walk (n := n) walk arcs k k -> mean walk arcs ≼ radius A) /\
    (zero ≺ radius A -> exists walk arcs k, 1 <= arcs /\ is_walk (n := n) walk arcs k k /\ radius A ≼ mean walk arcs).
  Proof.
    split.
    - intros walk arcs k Harcs Hwalk.
      apply root_at_most; [exact Harcs|].
      rewrite (walk_below_power A _ _ _ _ Hwalk).
      apply cycle_below_radius.
      destruct Hwalk as (<- & _ & Hinside).
      apply Hinside.
      lia.
    - intros (t & k & Ht & Hk & Hfinite & Hcycle)%radius_attained.
      destruct (heaviest_walk A t k k Hk Hfinite) as (walk & Hwalk & Hweight).
      exists walk, t, k.
      split; [indices|].
      split; [exact Hwalk|].
      apply root_at_least; [indices|].
      now rewrite Hcycle.
  Qed.

  Lemma radius_at_most_one : radius A ≼ one <-> Tr A ≼ one.
  Proof.
    split; intros Hone.
    - apply Tr_least.
      intros t k Ht Hk.
      apply (repeated_order _ _ t) in Hone; [|indices].
      from (Hone, repeated_one t, cycle_below_radius t k Hk).
    - apply radius_least.
      intros t k Ht Hk.
      from (Hone, repeated_one t, Tr_upper A t k Ht Hk).
  Qed.

  Lemma radius_at_least_one : one ≼ radius A <-> one ≼ Tr A.
  Proof.
    split; intros Hone.
    - destruct radius_attained as (t & k & Ht & Hk & _ & Hcycle); [from Hone|].
      apply (repeated_order _ _ t) in Hone; [|indices].
      from (Hone, Hcycle, repeated_one t, Tr_upper A t k Ht Hk).
    - destruct (Tr_attained A) as (t & k & Ht & Hk & Hcycle); [from Hone|].
      apply (radius_above t k); [indices | exact Hk | from (Hone, Hcycle, repeated_one t)].
  Qed.

  Lemma radius_is_finite : zero ≺ radius A <-> zero ≺ Tr A.
  Proof.
    split; intros Hfinite.
    - destruct (radius_attained Hfinite) as (t & k & Ht & Hk & Hcycle & _).
      from (Hcycle, Tr_upper A t k Ht Hk).
    - destruct (Tr_attained A Hfinite) as (t & k & Ht & Hk & Hcycle).
      apply (repeated_is_finite _ t); [indices | from (Hfinite, Hcycle, cycle_below_radius t k Hk)].
  Qed.

  Lemma radius_below_quotient (x : matrix n 1) : regular x -> radius A ≼ (pseudo_inverse x ⊠ A ⊠ x) 1 1.
  Proof.
    rewrite regular_vector.
    intros Hfinite.
    set (rate := (pseudo_inverse x ⊠ A ⊠ x) 1 1).
    apply radius_least.
    intros t k _ Hk.
    enough (Hcycle : power A t k k ⊗ x k 1 ≼ repeated rate t ⊗ x k 1) by from (Hcycle, Hfinite k Hk).
    apply (power_bounded A (fun k => x k 1)); [|exact Hk].
    intros i j Hi Hj.
    assert (Hterm : inverse (x i 1) ⊗ A i j ⊗ x j 1 ≼ rate).
    { unfold rate.
      now rewrite <- (product_upper _ x 1 j 1 Hj), <- (product_upper _ A 1 i j Hi). }
    from (Hterm, Hfinite i Hi).
  Qed.

  Lemma some_entry_grows_slowly (x : nat -> scalar) first : first ∈ upto n -> zero ≺ x first ->
    exists i, i ∈ upto n /\ zero ≺ x i /\ image A x i ≼ radius A ⊗ x i.
  Proof.
    intros Hfirst Hfinite.
    by_contradiction Hfaster.
    set (faster i j := j ∈ upto n /\ radius A ⊗ x i ≺ A i j ⊗ x j).
    destruct (lasso (upto n) (fun i => i ∈ upto n /\ zero ≺ x i) faster) with (i := first)
      as (k & _ & cycle & [Hk _] & Hcycle & _ & _ & Hsteps); [easy | | auto |].
    - intros i [Hi Hx].
      assert (Hgrows : radius A ⊗ x i ≺ image A x i) by (intros Hslow; apply Hfaster; eauto).
      destruct (image_attained A x i) as (j & Hj & Harc); [from Hgrows|].
      exists j.
      repeat split; auto; from (Hgrows, Harc).
    - assert (Hwalks : forall t i j, steps faster t i j -> 1 <= t -> repeated (radius A) t ⊗ x i ≺ power A t i j ⊗ x j).
      { induction 1 as [|t i l j [Hl Harc] Hrest IH]; [lia|].
        intros _.
        cbn [repeated].
        generalize (power_first A t i l j Hl).
        destruct Hrest; intros Hpower.
        - rewrite power_none in Hpower.
          cbn [repeated].
          from (Harc, Hpower).
        - from (Harc, Hpower, IH ltac:(lia)). }
      from (Hwalks _ _ _ Hsteps Hcycle, cycle_below_radius cycle k Hk).
  Qed.
End Radius.

Lemma radius_grows {n} (A B : matrix n n) : A ⊑ B -> radius A ≼ radius B.
Proof.
  intros HAB.
  apply radius_least.
  intros t k _ Hk.
  rewrite (power_grows A B t HAB k Hk k Hk).
  now apply cycle_below_radius.
Qed.

Lemma radius_scaled {n} (A : matrix n n) s : radius (s ⊙ A) ≈ s ⊗ radius A.
Proof.
  split.
  - apply radius_least.
    intros t k _ Hk.
    from (power_scaled A s t k k, cycle_below_radius A t k Hk, repeated_product s (radius A) t).
  - cases (radius A ≼ zero) as [Hzero | Hfinite]; [from Hzero|].
    destruct (radius_attained A Hfinite) as (t & k & Ht & Hk & _ & Hcycle).
    apply (radius_above _ t k); [indices | exact Hk |].
    from (power_scaled A s t k k, Hcycle, repeated_product s (radius A) t).
Qed.
