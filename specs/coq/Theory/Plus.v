(* The columns of plus span the solutions of Ax = x. *)
From TropCert Require Export Reach.

Lemma is_below_spec {n} (u v : matrix n 1) : is_below u v = true <-> forall i, i ∈ upto n -> u i 1 ≼ v i 1.
Proof. apply (decides_all (fun i => u i 1 ≼ v i 1)). intros i. apply decides_at_most. Qed.

Lemma multiple_below_is_a_multiple {n} (v u : matrix n 1) :
  exists factor, forall i, i ∈ upto n -> multiple_below v u i 1 = factor ⊗ u i 1 /\ factor ⊗ u i 1 ≼ v i 1.
Proof.
  unfold multiple_below.
  destruct (is_below _ v) eqn:Hfits; [|now exists zero].
  rewrite is_below_spec in Hfits.
  eexists.
  intros i Hi.
  split; [reflexivity | exact (Hfits i Hi)].
Qed.

Lemma multiple_below_is_greatest {n} (v u : matrix n 1) factor i : i ∈ upto n ->
  (forall k, k ∈ upto n -> factor ⊗ u k 1 ≼ v k 1) -> factor ⊗ u i 1 ≼ multiple_below v u i 1.
Proof.
  intros Hi Hbelow.
  cases (factor ⊗ u i 1 ≼ zero) as [Hzero | Hfinite]; [from Hzero|].
  unfold multiple_below.
  set (excess := (pseudo_inverse v ⊠ u) 1 1).
  assert (Hupper : forall k, k ∈ upto n -> inverse (v k 1) ⊗ u k 1 ≼ excess).
  { exact (fun k => product_upper _ u 1 k 1). }
  assert (Hleast : excess ⊗ factor ≼ one).
  { apply product_least_scaled.
    intros k Hk.
    cbn [pseudo_inverse entry].
    from (Hbelow k Hk). }
  rewrite (proj2 (is_below_spec _ v)); cbn [scale entry].
  - from (Hleast, Hupper i Hi, Hbelow i Hi).
  - intros k Hk.
    from (Hfinite, Hupper k Hk, Hbelow k Hk).
Qed.

Theorem depends_iff_combination {n} (C : matrix n n) j others :
  depends C j others = true <->
  exists factors, forall i, i ∈ upto n -> C i j ≈ ⨁ k ∈ others, factors k ⊗ C i k.
Proof.
  unfold depends.
  rewrite is_below_spec.
  split.
  - set (multiple k := inverse ((pseudo_inverse (column C j) ⊠ column C k) 1 1)).
    intros Hdepends.
    exists (fun k => if is_below (multiple k ⊙ column C k) (column C j) then multiple k else zero).
    intros i Hi.
    split.
    + rewrite (Hdepends i Hi : C i j ≼ _).
      apply sum_grows.
      intros k _.
      unfold multiple_below.
      now destruct is_below.
    + apply sum_least.
      intros k _.
      destruct is_below eqn:Hfits; [|easy].
      now apply is_below_spec with (i := i) in Hfits.
  - intros [factors Hsum] i Hi.
    rewrite (proj1 (Hsum i Hi) : column C j i 1 ≼ _).
    apply sum_grows.
    intros k Hk.
    apply (multiple_below_is_greatest (column C j) (column C k)); [exact Hi|].
    intros l Hl.
    rewrite (sum_upper _ (fun k => factors k ⊗ C l k) k Hk).
    apply (Hsum l Hl).
Qed.

Section Kept.
  Context {n} (C : matrix n n).

  Definition is_critical j := j ∈ upto n /\ C j j ≈ one.

  Lemma kept_induction (P : list nat -> Prop) :
    (forall critical, (forall j, j ∈ critical <-> is_critical j) -> P critical) ->
    (forall j kept, P kept -> depends C j (remove Nat.eq_dec j kept) = true -> P (remove Nat.eq_dec j kept)) ->
    P (kept_columns C).
  Proof.
    intros Hstart Hdrop.
    unfold kept_columns.
    set (critical := filter _ _).
    generalize critical at 2.
    intros pending.
    induction pending as [|j pending IH]; cbn [fold_right].
    - apply Hstart.
      intros j.
      unfold critical, is_critical.
      now rewrite filter_In, andb_true_iff, !(decides_at_most _ _ : _ <-> _).
    - unfold drop_if_dependent at 1.
      destruct depends eqn:Hdepends; auto.
  Qed.

  Lemma kept_are_critical j : j ∈ kept_columns C -> is_critical j.
  Proof.
    apply (kept_induction (fun kept => j ∈ kept -> is_critical j)); [now intros critical -> |].
    intros k kept IH _ [Hj _]%in_remove.
    auto.
  Qed.

  (* A dropped column is a sum of multiples of others, and at x those multiples reach no higher than x asks. *)
  Lemma kept_suffice (x : nat -> scalar) i : i ∈ upto n -> zero ≺ x i ->
    (forall k j, k ∈ upto n -> j ∈ upto n -> C k j ⊗ x j ≼ x k) ->
    (exists j, is_critical j /\ x i ≼ C i j ⊗ x j) -> exists j, j ∈ kept_columns C /\ x i ≼ C i j ⊗ x j.
  Proof.
    intros Hi Hfinite Hx (first & Hfirst & Hmeets).
    apply (kept_induction (fun kept =>
      (forall j, j ∈ kept -> is_critical j) /\ exists j, j ∈ kept /\ x i ≼ C i j ⊗ x j)).
    { intros critical Hcritical.
      split; [apply Hcritical|].
      exists first.
      now rewrite Hcritical. }
    intros j kept (Hcritical & l & Hl & Hheld) [factors Hsum]%depends_iff_combination.
    split; [intros k [Hk _]%in_remove; auto|].
    destruct (Nat.eq_dec l j) as [-> | Hother]; [|exists l; auto using in_in_remove].
    destruct (Hsum i Hi) as [Hcovered _].
    destruct (sum_attained (remove Nat.eq_dec j kept) (fun k => factors k ⊗ C i k)) as (k & Hk & Hterm);
      [from (Hfinite, Hheld, Hcovered)|].
    exists k.
    split; [exact Hk|].
    destruct (Hcritical k (proj1 (in_remove _ _ _ _ Hk))) as [Hnode Hdiagonal].
    assert (Hfactor : factors k ⊗ C k k ≼ C k j).
    { rewrite (sum_upper _ (fun l => factors l ⊗ C k l) k Hk).
      apply (Hsum k Hnode). }
    assert (Hscaled : factors k ⊗ x j ≼ x k) by from (Hfactor, Hdiagonal, Hx k j Hnode (proj1 (Hcritical j Hl))).
    from (Hheld, Hcovered, Hterm, Hscaled).
  Qed.
End Kept.

Section Plus.
  Context {n} (A : matrix n n).
  Hypothesis no_positive_cycle : Tr A ≼ one.

  Lemma plus_column j :
    (j ∈ kept_columns (cross A) /\ forall i, plus A i j = cross A i j) \/
    (~ j ∈ kept_columns (cross A) /\ forall i, plus A i j = zero).
  Proof. unfold plus. cbn [entry]. destruct in_dec; auto. Qed.

  Lemma critical_by_cycle t k : t ∈ upto n -> k ∈ upto n -> one ≼ power A t k k -> is_critical (cross A) k.
  Proof.
    intros Ht Hk Hcycle.
    split; [exact Hk|].
    assert (Hdiagonal : cross A k k ≼ tr (cross A)) by apply (sum_upper _ (fun k => cross A k k) k Hk).
    from (Hcycle, cross_upper A t k k Ht, Hdiagonal, Tr_by_cross A, no_positive_cycle).
  Qed.

  Lemma critical_column_of_star j i : is_critical (cross A) j -> i ∈ upto n -> star A i j ≈ cross A i j.
  Proof.
    intros [Hj [_ Hdiagonal]] Hi.
    split; [|now apply cross_below_star].
    transitivity (star A i j ⊗ one); [arithmetic|].
    apply star_least_scaled.
    intros [|t] Ht.
    - cbn [power].
      destruct (identity_cases n i j) as [[-> ->] | ->]; [from Hdiagonal | easy].
    - from (cross_upper A (S t) i j ltac:(indices)).
  Qed.

  Lemma plus_below_star : plus A ⊑ star A.
  Proof.
    intros i Hi j Hj.
    destruct (plus_column j) as [[_ ->] | [_ ->]]; [now apply cross_below_star | easy].
  Qed.

  Lemma plus_solves : A ⊠ plus A ≡ plus A.
  Proof.
    split; intros i Hi j Hj; destruct (plus_column j) as [[Hkept%kept_are_critical Hcolumn] | [_ Hcolumn]].
    - rewrite Hcolumn.
      apply sum_grows.
      intros k Hk.
      now rewrite (plus_below_star k Hk j Hj).
    - apply product_least.
      intros k _.
      rewrite !Hcolumn.
      arithmetic.
    - rewrite Hcolumn.
      apply sum_grows.
      intros k Hk.
      rewrite Hcolumn.
      from (critical_column_of_star j k Hkept Hk).
    - now rewrite Hcolumn.
  Qed.

  Lemma plus_spans_solutions (x : matrix n 1) : A ⊠ x ≡ x -> plus A ⊠ x ≡ x.
  Proof.
    intros [Hbelow Habove].
    split; [rewrite plus_below_star; now apply star_keeps_below|].
    assert (Hcross : cross A ⊠ x ⊑ x) by (unfold cross; rewrite cross_below_star by easy; now apply star_keeps_below).
    rewrite vector_at_most in Habove, Hcross |- *.
    intros i Hi.
    cases (x i 1 ≼ zero) as [Hzero | Hfinite]; [from Hzero|].
    destruct (kept_suffice (cross A) (fun k => x k 1) i Hi Hfinite) as (j & Hj & Hmeets).
    - intros k j Hk Hj.
      from (product_upper (cross A) x k j 1 Hj, Hcross k Hk).
    - destruct (held_up_by_cycle A (fun k => x k 1) one (fun k => k ∈ upto n /\ zero ≺ x k 1)) with (i := i)
        as (k & lead & cycle & [Hk _] & Hcycle & Hshort & Hlead & Haround); [easy | | auto |].
      + intros k [Hk Hx].
        destruct (product_attained A x k 1) as (l & Hl & Harc); [from (Hx, Habove k Hk)|].
        exists l.
        repeat split; auto; from (Hx, Habove k Hk, Harc).
      + assert (Hcritical : is_critical (cross A) k).
        { apply (critical_by_cycle cycle); [indices | exact Hk | from (Haround, repeated_one cycle)]. }
        exists k.
        split; [exact Hcritical|].
        from (Hlead, repeated_one lead, star_upper A lead i k ltac:(lia), critical_column_of_star k i Hcritical Hi).
    - rewrite <- (product_upper (plus A) x i j 1) by apply (kept_are_critical _ _ Hj).
      now destruct (plus_column j) as [[_ ->] | [Hdropped _]].
  Qed.

  (* The column of the star at a critical node is a finite solution, and plus spans it. *)
  Lemma plus_has_no_zero_row : irreducible A -> one ≼ Tr A -> regular (plus A).
  Proof.
    intros Hconnected Hone i Hi.
    destruct (Tr_attained A) as (t & k & Ht & Hk & Hcycle); [from Hone|].
    pose proof (critical_by_cycle t k Ht Hk ltac:(from (Hone, Hcycle))) as Hcritical.
    destruct (plus_spans_solutions (column (star A) k)) as [_ Hspanned].
    { split; apply vector_at_most; intros j Hj; apply (critical_column_of_star k j Hcritical Hj). }
    assert (Hfinite : zero ≺ column (star A) k i 1) by now apply reaches_by_star, Hconnected.
    specialize (Hspanned i Hi 1 only_index).
    destruct (product_attained (plus A) (column (star A) k) i 1) as (j & Hj & Hterm); [from (Hfinite, Hspanned)|].
    exists j.
    split; [exact Hj | from (Hfinite, Hspanned, Hterm)].
  Qed.
End Plus.
