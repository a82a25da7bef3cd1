(* Which nodes reach which, and irreducible matrices. *)
From TropCert Require Export Star.

Section Reach.
  Context {n} (A : matrix n n).

  Lemma reaches_inside i j : reaches A i j -> i ∈ upto n -> j ∈ upto n.
  Proof. induction 1; auto. Qed.

  Lemma reaches_by_power i j : i ∈ upto n -> reaches A i j <-> exists t, zero ≺ power A t i j.
  Proof.
    intros Hi.
    split.
    - clear Hi.
      induction 1 as [i | i k j Hk Harc _ [t IH]]; [exists 0; now rewrite power_none|].
      exists (S t).
      from (Harc, IH, power_first A t i k j Hk).
    - intros [t Hfinite].
      revert t i j Hi Hfinite.
      apply (power_induction A (fun _ i j w => zero ≺ w -> reaches A i j)).
      + intros _ i j Hfinite.
        from Hfinite.
      + constructor.
      + intros _ i k j w rest _ Hk Hfinite Hw IH _.
        apply (move A i k j Hk); [|apply IH]; from (Hfinite, Hw).
  Qed.

  Lemma reaches_by_star i j : i ∈ upto n -> reaches A i j <-> zero ≺ star A i j.
  Proof.
    intros Hi.
    rewrite (reaches_by_power i j Hi).
    split.
    - intros [t Hfinite].
      revert Hfinite.
      apply (short_walks_suffice A (fun _ w => zero ≺ w -> zero ≺ star A i j)); [exact Hi | ..].
      + intros _.
        arithmetic.
      + intros s Hs.
        from (star_upper A s i j Hs).
      + intros k cycle rest w _ _ Hw IH.
        from (Hw, IH).
    - intros Hfinite.
      destruct (star_attained A i j Hfinite) as (t & _ & Hpower).
      exists t.
      from (Hfinite, Hpower).
  Qed.

  Theorem irreducible_iff_star_is_finite :
    irreducible A <-> forall i, i ∈ upto n -> forall j, j ∈ upto n -> zero ≺ star A i j.
  Proof. split; intros Hall i Hi j Hj; apply (reaches_by_star i j Hi); auto. Qed.

  Lemma decides_irreducible :
    decides (irreducible A) (test (forall i, i ∈ upto n -> forall j, j ∈ upto n -> zero ≺ star A i j)).
  Proof.
    unfold decides.
    rewrite irreducible_iff_star_is_finite.
    change (?b = true <-> ?P) with (decides P b).
    decider.
  Qed.

  Lemma arc_into_finite_entries (x : nat -> scalar) i j : reaches A i j -> i ∈ upto n -> x i ≼ zero -> zero ≺ x j ->
    exists k, k ∈ upto n /\ x k ≼ zero /\ zero ≺ image A x k.
  Proof.
    induction 1 as [|i k j Hk Harc _ IH]; intros Hi Hzero Hfinite; [contradiction|].
    cases (x k ≼ zero) as [Hstill | Hreached]; [auto|].
    exists i.
    repeat split; auto.
    from (Harc, Hreached, image_upper A x i k Hk).
  Qed.
End Reach.

#[export] Hint Extern 0 (decides (irreducible ?A) _) => exact (decides_irreducible A) : deciders.

Lemma irreducible_by_arcs {n} (A B : matrix n n) :
  (forall i j, zero ≺ A i j -> zero ≺ B i j) -> irreducible A -> irreducible B.
Proof.
  intros Harcs Hconnected i Hi j Hj.
  specialize (Hconnected i Hi j Hj).
  clear Hi Hj.
  induction Hconnected; econstructor; eauto.
Qed.
