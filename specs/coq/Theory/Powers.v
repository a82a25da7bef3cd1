(* An entry of the power t is the greatest weight of a walk of t arcs. *)
From TropCert Require Export Products Walks.

Section Powers.
  Context {n} (A : matrix n n).

  Lemma power_none i : power A 0 i i = one.
  Proof. apply identity_diagonal. Qed.

  Lemma power_first t i k j : k ∈ upto n -> A i k ⊗ power A t k j ≼ power A (S t) i j.
  Proof. apply product_upper. Qed.

  Lemma power_single i j : j ∈ upto n -> A i j ≼ power A 1 i j.
  Proof. intros Hj. rewrite <- (power_first 0 i j j Hj), power_none. arithmetic. Qed.

  (* Induction along a heaviest walk. *)
  Lemma power_induction (P : nat -> nat -> nat -> scalar -> Prop) :
    (forall t i j, P t i j zero) ->
    (forall i, i ∈ upto n -> P 0 i i one) ->
    (forall t i k j weight rest, i ∈ upto n -> k ∈ upto n ->
       zero ≺ weight -> weight ≼ A i k ⊗ rest -> P t k j rest -> P (S t) i j weight) ->
    forall t i j, i ∈ upto n -> P t i j (power A t i j).
  Proof.
    intros Hzero Hnone Hfirst.
    induction t as [|t IH]; intros i j Hi; cbn [power].
    - destruct (identity_cases n i j) as [[<- ->] | ->]; auto.
    - pose proof (product_attained A (power A t) i j) as Hattained.
      destruct ((A ⊠ power A t) i j) as [|weight]; [apply Hzero|].
      destruct Hattained as (k & Hk & Hterm); [easy|].
      now apply (Hfirst t i k j _ (power A t k j)); auto.
  Qed.

  Lemma power_add s t i k j : i ∈ upto n -> power A s i k ⊗ power A t k j ≼ power A (s + t) i j.
  Proof.
    revert s i k.
    apply (power_induction (fun s i k weight => weight ⊗ power A t k j ≼ power A (s + t) i j)).
    - easy.
    - intros i _.
      cbn [Nat.add].
      arithmetic.
    - intros s i l k weight rest _ Hl _ Hweight IH.
      cbn [Nat.add].
      from (Hweight, IH, power_first (s + t) i l j Hl).
  Qed.

  Lemma power_last t i k j : i ∈ upto n -> j ∈ upto n -> power A t i k ⊗ A k j ≼ power A (S t) i j.
  Proof.
    intros Hi Hj.
    rewrite (power_single k j Hj), power_add, Nat.add_1_r by exact Hi.
    reflexivity.
  Qed.

  Lemma power_bounded (x : nat -> scalar) rate :
    (forall i j, i ∈ upto n -> j ∈ upto n -> A i j ⊗ x j ≼ rate ⊗ x i) ->
    forall t i j, i ∈ upto n -> power A t i j ⊗ x j ≼ repeated rate t ⊗ x i.
  Proof.
    intros Harcs.
    apply (power_induction (fun t i j weight => weight ⊗ x j ≼ repeated rate t ⊗ x i)); try easy.
    intros t i k j weight rest Hi Hk _ Hweight IH.
    cbn [repeated].
    from (Hweight, IH, Harcs i k Hi Hk).
  Qed.

  Lemma power_keeps_below (x : nat -> scalar) :
    (forall i j, i ∈ upto n -> j ∈ upto n -> A i j ⊗ x j ≼ x i) ->
    forall t i j, i ∈ upto n -> power A t i j ⊗ x j ≼ x i.
  Proof.
    intros Harcs t i j Hi.
    rewrite (power_bounded x one); [from (repeated_one t) | | exact Hi].
    intros k l Hk Hl.
    from (Harcs k l Hk Hl).
  Qed.

  Definition holds_up (x : nat -> scalar) rate i j := j ∈ upto n /\ rate ⊗ x i ≼ A i j ⊗ x j.

  Lemma steps_hold_up x rate t i j : steps (holds_up x rate) t i j -> repeated rate t ⊗ x i ≼ power A t i j ⊗ x j.
  Proof.
    induction 1 as [i | t i k j [Hk Harc] _ IH]; [now rewrite power_none|].
    cbn [repeated].
    from (Harc, IH, power_first t i k j Hk).
  Qed.

  (* If arcs hold x up within a set of finite entries, they lead to a cycle whose mean is at least the rate. *)
  Lemma held_up_by_cycle (x : nat -> scalar) rate (inside : nat -> Prop) :
    (forall i, inside i -> i ∈ upto n /\ zero ≺ x i) ->
    (forall i, inside i -> exists j, inside j /\ rate ⊗ x i ≼ A i j ⊗ x j) ->
    forall i, inside i -> exists k lead cycle, inside k /\ 1 <= cycle /\ lead + cycle <= n /\
      repeated rate lead ⊗ x i ≼ power A lead i k ⊗ x k /\ repeated rate cycle ≼ power A cycle k k.
  Proof.
    intros Hinside Hgoes_on i Hi.
    destruct (lasso (upto n) inside (holds_up x rate)) with (i := i)
      as (k & lead & cycle & Hk & Hcycle & Hshort & Hlead%steps_hold_up & Haround%steps_hold_up);
      [apply Hinside | | exact Hi |].
    - intros j Hj.
      destruct (Hgoes_on j Hj) as (l & Hl & Harc).
      exists l.
      repeat split; auto.
      now apply Hinside.
    - unfold upto in Hshort.
      rewrite seq_length in Hshort.
      exists k, lead, cycle.
      repeat split; auto.
      from (Haround, proj2 (Hinside k Hk)).
  Qed.

  Fixpoint weight (walk : nat -> nat) (arcs : nat) : scalar :=
    match arcs with 0 => one | S arcs => A (walk 0) (walk 1) ⊗ weight (fun t => walk (S t)) arcs end.

  Definition is_walk (walk : nat -> nat) arcs i j :=
    walk 0 = i /\ walk arcs = j /\ forall t, t <= arcs -> walk t ∈ upto n.

  Lemma weight_splits s t : forall walk, weight walk (s + t) ≼ weight walk s ⊗ weight (fun r => walk (s + r)) t.
  Proof.
    induction s as [|s IH]; intros walk; cbn [weight Nat.add].
    - change (fun r => walk r) with walk.
      arithmetic.
    - from (IH (fun r => walk (S r))).
  Qed.

  Lemma walk_below_power t : forall walk i j, is_walk walk t i j -> weight walk t ≼ power A t i j.
  Proof.
    induction t as [|t IH]; intros walk i j (<- & <- & Hinside); [now rewrite power_none|].
    cbn [weight].
    rewrite <- (power_first t _ (walk 1)) by (apply Hinside; lia).
    rewrite IH; [reflexivity|].
    repeat split.
    intros s Hs.
    apply Hinside.
    lia.
  Qed.

  Lemma heaviest_walk t i j : i ∈ upto n ->
    zero ≺ power A t i j -> exists walk, is_walk walk t i j /\ power A t i j ≼ weight walk t.
  Proof.
    revert t i j.
    apply (power_induction (fun t i j w => zero ≺ w -> exists walk, is_walk walk t i j /\ w ≼ weight walk t)).
    - intros t i j Hfinite.
      from Hfinite.
    - intros i Hi _.
      now exists (fun _ => i).
    - intros t i k j w rest Hi _ Hfinite Hw IH _.
      destruct IH as (walk & (<- & <- & Hinside) & Hrest); [from (Hfinite, Hw)|].
      exists (starting_at i walk).
      repeat split.
      + intros [|s] Hs; [exact Hi | apply Hinside; lia].
      + now rewrite Hw, Hrest.
  Qed.

  (* A walk of n arcs or more is a cycle of at most n arcs, and a shorter walk. *)
  Lemma cycle_cut_out t i j : n <= t -> i ∈ upto n -> zero ≺ power A t i j ->
    exists k cycle rest, k ∈ upto n /\ cycle ∈ upto n /\ t = cycle + rest /\
      power A t i j ≼ power A cycle k k ⊗ power A rest i j.
  Proof.
    intros Hlong Hi Hfinite.
    destruct (heaviest_walk t i j Hi Hfinite) as (walk & (Hfirst & Hlast & Hinside) & Hweight).
    destruct (pigeonhole (upto n) walk) as (lead & cycle & Hcycle & Hshort & Hcloses);
      unfold upto in * |- ; [intros s; unfold upto; rewrite seq_length; intros Hs; apply Hinside; lia|].
    rewrite seq_length in Hshort.
    assert (exists tail, t = lead + (cycle + tail)) as [tail ->] by (exists (t - lead - cycle); lia).
    exists (walk lead), cycle, (lead + tail).
    repeat split; [apply Hinside; lia | indices | lia |].
    rewrite Hweight, weight_splits, weight_splits.
    rewrite (walk_below_power lead _ i (walk lead)), (walk_below_power cycle _ (walk lead) (walk lead)).
    rewrite (walk_below_power tail _ (walk lead) j); [from (power_add lead tail i (walk lead) j Hi) | ..].
    all: repeat split; rewrite ?Nat.add_0_r; auto; intros s Hs; apply Hinside; lia.
  Qed.

  (* What holds of all walks of fewer than n arcs, and survives a cycle being put in, holds of all. *)
  Lemma short_walks_suffice (P : nat -> scalar -> Prop) i j : i ∈ upto n ->
    (forall t, P t zero) ->
    (forall t, t < n -> P t (power A t i j)) ->
    (forall k cycle rest w, k ∈ upto n -> cycle ∈ upto n ->
       w ≼ power A cycle k k ⊗ power A rest i j -> P rest (power A rest i j) -> P (cycle + rest) w) ->
    forall t, P t (power A t i j).
  Proof.
    intros Hi Hzero Hshort Hcut t.
    induction t as [t IH] using lt_wf_ind.
    cases (t < n) as [Hfew | Hmany]; [auto|].
    pose proof (cycle_cut_out t i j ltac:(lia) Hi) as Hcycle.
    destruct (power A t i j) as [|w]; [apply Hzero|].
    destruct Hcycle as (k & cycle & rest & Hk & Hcycle & -> & Hw); [easy|].
    apply (Hcut k); auto.
    apply IH.
    indices.
  Qed.
End Powers.

Lemma power_grows {n} (A B : matrix n n) t : A ⊑ B -> power A t ⊑ power B t.
Proof. intros HAB. induction t as [|t IH]; [reflexivity | now apply product_grows]. Qed.

Lemma power_transposed {n} (A B : matrix n n) t i j : (forall k l, A k l = B l k) ->
  i ∈ upto n -> j ∈ upto n -> power A t i j ≼ power B t j i.
Proof.
  intros Hmirror.
  revert t i j.
  apply (power_induction A (fun t i j weight => j ∈ upto n -> weight ≼ power B t j i)); try easy.
  - intros i _ _.
    now rewrite power_none.
  - intros t i k j weight rest Hi Hk _ Hweight IH Hj.
    rewrite Hmirror in Hweight.
    from (Hweight, IH Hj, power_last B t j k i Hj Hi).
Qed.

Lemma power_scaled {n} (A : matrix n n) s t i j : power (s ⊙ A) t i j ≈ repeated s t ⊗ power A t i j.
Proof.
  revert i.
  induction t as [|t IH]; intros i; cbn [repeated power]; [arithmetic|].
  split.
  - apply product_least.
    intros k Hk.
    cbn [scale entry].
    from (IH k, product_upper A (power A t) i k j Hk).
  - apply scaled_product_least.
    intros k Hk.
    rewrite <- (product_upper _ _ i k j Hk).
    cbn [scale entry].
    from (IH k).
Qed.
