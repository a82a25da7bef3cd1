(* Cycle times, the spectrum and critical classes: docs/certificates.md, "Eigenproblems". *)
From TropCert Require Export Generators Reach.

Lemma repeated_grows a b t : a ≼ b -> repeated a t ≼ repeated b t.
Proof. intros Hab. destruct t; [reflexivity | apply repeated_order; [lia | exact Hab]]. Qed.

Lemma repeated_stays_finite a t : zero ≺ a -> zero ≺ repeated a t.
Proof. intros Ha. induction t as [|t IH]; cbn [repeated]; [arithmetic | from (Ha, IH)]. Qed.

Section CycleTimes.
  Context {n} (A : matrix n n) (time : nat -> scalar) (bias : nat -> Q).
  Notation v i := (finite (bias i)).

  Definition growth_rule :=
    forall i, i ∈ upto n ->
      (forall j, j ∈ upto n -> zero ≺ A i j ->
         time j ≼ time i /\
         (time i ≼ zero -> (bias j < bias i)%Q) /\
         (zero ≺ time i -> time i ≼ time j -> A i j ⊗ v j ≼ time i ⊗ v i)) /\
      (zero ≺ time i -> exists j, j ∈ upto n /\ time i ≼ time j /\ time i ⊗ v i ≼ A i j ⊗ v j).

  Hypothesis Hrule : growth_rule.

  (* What the rule asks of each arc holds of each walk. *)
  Lemma growth_along_walks t i j : i ∈ upto n -> zero ≺ power A t i j ->
    time j ≼ time i /\
    (time i ≼ zero -> (bias j <= bias i)%Q /\ (1 <= t -> (bias j < bias i)%Q)) /\
    (zero ≺ time i -> time i ≼ time j -> power A t i j ⊗ v j ≼ repeated (time i) t ⊗ v i).
  Proof.
    revert t i j.
    apply (power_induction A (fun t i j w => zero ≺ w ->
      time j ≼ time i /\
      (time i ≼ zero -> (bias j <= bias i)%Q /\ (1 <= t -> (bias j < bias i)%Q)) /\
      (zero ≺ time i -> time i ≼ time j -> w ⊗ v j ≼ repeated (time i) t ⊗ v i))).
    - now intros t i j [].
    - intros i _ _.
      repeat split; try easy.
      lra.
    - intros t i k j w rest Hi Hk Hfinite Hw IH _.
      destruct IH as (Hlater & Hfalls & Hrest); [from (Hfinite, Hw)|].
      destruct (proj1 (Hrule i Hi) k Hk) as (Hnext & Hstep_falls & Harc); [from (Hfinite, Hw)|].
      split; [|split].
      + from (Hlater, Hnext).
      + intros Hzero.
        specialize (Hstep_falls Hzero).
        destruct Hfalls as [Hfalls _]; [from (Hzero, Hnext)|].
        split; [|intros _]; lra.
      + intros Hgrows Hsame.
        cbn [repeated].
        specialize (Harc Hgrows ltac:(from (Hsame, Hlater))).
        specialize (Hrest ltac:(from (Hgrows, Hsame, Hlater)) ltac:(from (Hsame, Hnext))).
        rewrite (repeated_grows _ _ t Hnext) in Hrest.
        from (Hw, Harc, Hrest).
  Qed.

  (* The time of i is the greatest mean of a cycle that i reaches. *)
  Theorem cycle_times_are_sound i : i ∈ upto n ->
    (forall k t, reaches A i k -> 1 <= t -> power A t k k ≼ repeated (time i) t) /\
    (zero ≺ time i -> exists k t, reaches A i k /\ 1 <= t /\ repeated (time i) t ≼ power A t k k).
  Proof.
    intros Hi.
    split.
    - intros k t Hreaches Ht.
      pose proof (reaches_inside A i k Hreaches Hi) as Hk.
      apply (reaches_by_power A i k Hi) in Hreaches as [lead Hlead].
      rewrite <- (repeated_grows _ _ t (proj1 (growth_along_walks lead i k Hi Hlead))).
      cases (power A t k k ≼ zero) as [Hnone | Hcycle]; [from Hnone|].
      destruct (growth_along_walks t k k Hk Hcycle) as (_ & Hfalls & Hmean).
      cases (time k ≼ zero) as [Hzero | Hfinite]; [pose proof (proj2 (Hfalls Hzero) Ht); lra|].
      from (Hmean Hfinite (reflexivity _)).
    - intros Hfinite.
      destruct (held_up_by_cycle A (fun k => v k) (time i) (fun k => k ∈ upto n /\ time i ≼ time k)) with (i := i)
        as (k & lead & cycle & _ & Hcycle & _ & Hlead & Haround); [easy | | easy |].
      + intros k [Hk Htime].
        destruct (proj2 (Hrule k Hk)) as (j & Hj & Hsame & Harc); [from (Hfinite, Htime)|].
        exists j.
        repeat split; [exact Hj | from (Htime, Hsame) | from (Htime, Harc)].
      + exists k, cycle.
        repeat split; auto.
        apply (reaches_by_power A i k Hi).
        exists lead.
        from (Hlead, repeated_stays_finite _ lead Hfinite).
  Qed.
End CycleTimes.

(* Each eigenvalue is among the cycle times of the transpose. *)
Theorem spectrum_is_sound {n} (A : matrix n n) upstream bias (lambda : Q) (x : nat -> scalar) first :
  growth_rule (transpose A) upstream bias ->
  (forall i, i ∈ upto n -> image A x i ≈ finite lambda ⊗ x i) -> first ∈ upto n -> zero ≺ x first ->
  exists k, k ∈ upto n /\ upstream k ≈ finite lambda.
Proof.
  intros Hrule Hx Hfirst Hfinite.
  assert (Hwalks : forall t i j, i ∈ upto n -> j ∈ upto n ->
    power (transpose A) t j i ⊗ x j ≼ repeated (finite lambda) t ⊗ x i).
  { intros t i j Hi Hj.
    rewrite (power_transposed (transpose A) A) by easy.
    apply power_bounded; [|exact Hi].
    intros k l Hk Hl.
    from (image_upper A x k l Hl, Hx k Hk). }
  destruct (held_up_by_cycle A x (finite lambda) (fun k => k ∈ upto n /\ zero ≺ x k)) with (i := first)
    as (k & _ & cycle & [Hk Hxk] & Hcycle & _ & _ & Haround); [easy | | easy |].
  { intros i [Hi Hxi].
    destruct (image_attained A x i) as (j & Hj & Harc); [from (Hxi, Hx i Hi)|].
    exists j.
    repeat split; auto; from (Hxi, Hx i Hi, Harc). }
  destruct (cycle_times_are_sound _ _ _ Hrule k Hk) as [Hupper Hattained].
  assert (Habove : finite lambda ≼ upstream k).
  { apply (repeated_order _ _ cycle Hcycle).
    rewrite Haround, (power_transposed A (transpose A)) by easy.
    apply Hupper; [constructor | exact Hcycle]. }
  exists k.
  repeat split; auto.
  destruct Hattained as (l & t & Hreaches & Ht & Hmean); [from Habove|].
  pose proof (reaches_inside _ k l Hreaches Hk) as Hl.
  apply (reaches_by_power _ k l Hk) in Hreaches as [lead Hlead].
  assert (Hxl : zero ≺ x l) by from (Hlead, Hxk, Hwalks lead l k Hl Hk).
  apply (repeated_order _ _ t Ht).
  from (Hmean, Hxl, Hwalks t l l Hl Hl).
Qed.

Section Critical.
  (* A has the eigenvalue taken from each entry. *)
  Context {n} (A : matrix n n) (v : generator) (class : list nat).

  Definition critical_rule :=
    solves A true (vector v) /\ has_pivot (n := n) v /\ 0 < length class /\
    forall i, i ∈ class -> i ∈ upto n /\ chain_meets A Floor v i /\ chain_meets A Ceiling v i /\
      forall j, j ∈ upto n -> vector v i ≼ A i j ⊗ vector v j -> j ∈ class.

  Hypothesis Hrule : critical_rule.

  Lemma tight_walk_to_pivot i : i ∈ class -> exists t, vector v i ≼ power A t i (pivot v) ⊗ vector v (pivot v).
  Proof.
    intros Hi.
    destruct Hrule as (_ & Hpivot & _ & Hclass).
    destruct (pivot_induction A Floor v (fun j q => exists t, q ≼ power A t j (pivot v) ⊗ vector v (pivot v)) Hpivot)
      with (j := i) as (q & Hsame & t & Hwalk); [| | now apply Hclass | exists t; from (Hsame, Hwalk)].
    - exists 0.
      rewrite power_none.
      arithmetic.
    - intros j k q a _ Hk [t Hwalk] Hentry.
      exists (S t).
      rewrite <- (power_first A t j k _ Hk).
      cbn [arc_to shifted limit] in *.
      rewrite Hentry.
      from Hwalk.
  Qed.

  Lemma tight_walk_from_pivot i : i ∈ class -> exists t, vector v (pivot v) ≼ power A t (pivot v) i ⊗ vector v i.
  Proof.
    intros Hi.
    destruct Hrule as (_ & Hpivot & _ & Hclass).
    destruct (pivot_induction A Ceiling v (fun j q => exists t, vector v (pivot v) ≼ power A t (pivot v) j ⊗ q) Hpivot)
      with (j := i) as (q & Hsame & t & Hwalk); [| | now apply Hclass | exists t; from (Hsame, Hwalk)].
    - exists 0.
      rewrite power_none.
      arithmetic.
    - intros j k q a Hj _ [t Hwalk] Hentry.
      exists (S t).
      rewrite <- (power_last A t _ k j (proj1 Hpivot) Hj).
      cbn [arc_to shifted limit] in *.
      rewrite Hentry.
      from Hwalk.
  Qed.

  Lemma class_is_finite i : i ∈ class -> zero ≺ vector v i.
  Proof.
    intros [t Hwalk]%tight_walk_from_pivot.
    destruct Hrule as (_ & [_ Hfinite] & _).
    from (Hwalk, Hfinite).
  Qed.

  Lemma tight_walks_stay t i j : i ∈ upto n ->
    power A t i j ⊗ vector v j ≼ vector v i /\ (i ∈ class -> vector v i ≼ power A t i j ⊗ vector v j -> j ∈ class).
  Proof.
    revert t i j.
    destruct Hrule as (Hsolves & _ & _ & Hclass).
    apply (power_induction A (fun _ i j w =>
      w ⊗ vector v j ≼ vector v i /\ (i ∈ class -> vector v i ≼ w ⊗ vector v j -> j ∈ class))).
    - intros _ i j.
      split; [easy|].
      now intros Hi%class_is_finite.
    - intros i _.
      split; [arithmetic | easy].
    - intros _ i k j w rest Hi Hk _ Hw [Hrest IH].
      pose proof (arc_holds A _ _ Hsolves i k Hi Hk) as Harc.
      split; [from (Hw, Hrest, Harc)|].
      intros Hmember Htight.
      apply IH.
      + apply (Hclass i Hmember); [exact Hk | from (Htight, Hw, Hrest)].
      + from (Htight, Hw, Harc, class_is_finite i Hmember).
  Qed.

  (* The class has just the nodes that share a closed walk of weight 0 with the pivot. *)
  Theorem critical_class_is_sound i : i ∈ upto n ->
    i ∈ class <-> exists there back, 1 <= back /\ power A there (pivot v) i ⊗ power A back i (pivot v) ≈ one.
  Proof.
    intros Hi.
    pose proof Hrule as (Hsolves & [Hpivot Hfinite] & Hnonempty & Hclass).
    split.
    - intros Hmember.
      destruct (tight_walk_from_pivot i Hmember) as [there Hthere].
      pose proof (proj2 (Hsolves i Hi) eq_refl) as Hmet.
      destruct (image_attained A (vector v) i) as (j & Hj & Harc); [from (Hmet, class_is_finite i Hmember)|].
      rewrite Harc in Hmet.
      destruct (tight_walk_to_pivot j) as [back Hback]; [now apply (Hclass i Hmember)|].
      rewrite Hback in Hmet.
      exists there, (S back).
      split; [lia|].
      split.
      + from (Hfinite, proj1 (tight_walks_stay there _ i Hpivot), proj1 (tight_walks_stay (S back) i (pivot v) Hi)).
      + from (Hfinite, Hthere, Hmet, power_first A back i j (pivot v) Hj).
    - intros (there & back & _ & _ & Haround).
      apply (tight_walks_stay there _ i Hpivot).
      + assert (exists k, k ∈ class) as [k Hk] by (destruct class; [easy | eexists; now left]).
        destruct (tight_walk_to_pivot k Hk) as [t Hwalk].
        apply (tight_walks_stay t k); auto.
        now apply Hclass.
      + from (Haround, proj1 (tight_walks_stay back i (pivot v) Hi)).
  Qed.
End Critical.
