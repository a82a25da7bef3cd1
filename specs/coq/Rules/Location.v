(* Chains with a descent and a clash: docs/certificates.md, "Location". *)
From TropCert Require Export LocationProblem Chains Descent.

Record location_certificate := LocationCertificate {
  ceiling_links : list link;
  floor_links : list link;
  descent : listing;
  clash : option link;
  cycles : list (list nat);
}.

Section Rules.
  (* A proof of infeasibility has no delta. *)
  Context (p : location) (delta : option Q) (c : location_certificate).
  Notation A := (constraint p).
  Notation nodes := (upto (dimension p)).

  Definition around (s : side) (r : point) (j : nat) (gap : Q) :=
    Bound (match s with Ceiling => position r j + gap | Floor => position r j - gap end).

  Definition source (s : side) (l : link) : option bound :=
    match l with
    | ByPoint j k =>
        match nth_error (points p) (k - 1), delta with
        | Some r, Some d =>
            if Qle_bool (importance r) 0 then None else Some (around s r j ((d - addend r) / importance r) true)
        | _, _ => None
        end
    | ByRadius j k =>
        match nth_error (points p) (k - 1) with
        | Some r => option_map (fun d => around s r j d false) (reach r)
        | None => None
        end
    | ByBound j => option_map (fun q => Bound q false) (match s with Ceiling => upper p j | Floor => lower p j end)
    | ByArc _ _ => None
    end.

  Definition floors := follow A Floor (source Floor) (floor_links c) no_bounds.

  Definition chained := follow A Ceiling (source Ceiling) (ceiling_links c) no_bounds.

  Definition with_descent : bounds :=
    fun i => if in_dec Nat.eq_dec i (map fst (descent c)) then Some (Bound (level (descent c) i) false) else chained i.

  Definition tight_arcs_are_strict (known : bounds) i (g : Q) :=
    forall j, j ∈ nodes -> if_finite (A i j) (fun a =>
      has (known j) (fun b => a + limit b < g \/ a + limit b <= g /\ is_strict b = true)%Q).

  Definition mark_strict (known : bounds) (i : nat) : bounds :=
    let g := level (descent c) i in with_bound known i (Some (Bound g (test (tight_arcs_are_strict known i g)))).

  Definition ceilings := fold_left mark_strict (map fst (descent c)) with_descent.

  Definition descent_rule :=
    falls_among_listed A (descent c) /\
    forall i, i ∈ map fst (descent c) -> is_equality p = true /\
      forall j, j ∈ nodes -> if_finite (A i j) (fun a =>
        has (with_descent j) (fun b => a + limit b <= level (descent c) i)%Q).

  Definition clash_rule :=
    has (clash c) (fun l => has (source Floor l) (fun floor => has (ceilings (node l)) (fun ceiling =>
      limit ceiling < limit floor \/
      limit ceiling <= limit floor /\ (is_strict floor = true \/ is_strict ceiling = true))))%Q.

  Definition no_arc_leaves :=
    0 < length (descent c) /\
    forall i, i ∈ map fst (descent c) -> forall j, j ∈ nodes -> zero ≺ A i j -> listed (descent c) j.

  Definition equals (known : bounds) (x : nat -> Q) := forall j, j ∈ nodes -> has (known j) (fun b => limit b == x j)%Q.

  Section Soundness.
    Context (x : nat -> Q) (Hfeasible : feasible p x) (Hwithin : if_any delta (fun d => objective p x ≼ finite d)).
    Notation X := (fun j => finite (x j)).

    Definition is_better := if_any delta (fun d => objective p x ≺ finite d).

    Definition obeys (s : side) (j : nat) (b : bound) :=
      let room := match s with Ceiling => (limit b - x j)%Q | Floor => (x j - limit b)%Q end in
      (0 <= room)%Q /\ (is_strict b = true -> is_better -> 0 < room)%Q.

    Notation all_obeyed s := (all_bounds (n := dimension p) (obeys s)).

    Lemma source_is_obeyed s l : node l ∈ nodes -> if_any (source s l) (obeys s (node l)).
    Proof.
      destruct Hfeasible as (_ & Hbounds & Hradii).
      unfold obeys, is_better.
      destruct l as [j k | j k | j | j i]; cbn [source node]; intros Hj; [| | | easy].
      - destruct nth_error as [r|] eqn:Hr, delta as [d|]; try easy.
        apply nth_error_In in Hr.
        destruct Qle_bool eqn:Hsign; [easy|].
        assert (Hpositive : (0 < importance r)%Q) by (apply decides_less; now rewrite Hsign).
        assert (Hgap : (importance r * ((d - addend r) / importance r) == d - addend r)%Q) by (field; lra).
        pose proof (term_upper p x r j Hr Hj Hpositive) as Hterm.
        pose proof (Qabs_cases (x j - position r j)) as Habs.
        set (gap := (_ / _)%Q) in *.
        set (away := Qabs _) in *.
        clearbody gap away.
        destruct (objective p x) as [|value]; [easy|].
        cbn in Hterm, Hwithin.
        assert (Hnear : (away <= gap /\ (~ d <= value -> away < gap))%Q) by (split; [|intros Hbetter]; nra).
        destruct s; cbn; (split; [|intros _]); lra.
      - destruct nth_error as [r|] eqn:Hr; [|easy].
        apply nth_error_In, Hradii in Hr.
        destruct (reach r) as [d|]; [|easy].
        cbn [if_any] in Hr.
        rewrite <- (distance_upper _ _ _ j Hj) in Hr.
        cbn [at_most] in Hr.
        pose proof (Qabs_cases (x j - position r j)).
        destruct s; cbn; (split; [lra | easy]).
      - destruct (Hbounds j Hj) as [Hlower Hupper].
        destruct s; [destruct (lower p j) | destruct (upper p j)]; cbn in *; try easy; (split; [lra | easy]).
    Qed.

    Lemma chain_is_obeyed s links : all_obeyed s (follow A s (source s) links no_bounds).
    Proof.
      apply chain_induction; [apply source_is_obeyed | | easy].
      intros j i b a Hj Hi [Hroom Hstrict] Hentry.
      pose proof (arc_holds A _ _ (proj1 Hfeasible)) as Harc.
      destruct s; cbn in Hentry; [specialize (Harc j i Hj Hi) | specialize (Harc i j Hi Hj)]; rewrite Hentry in Harc.
      all: cbn in Harc; unfold obeys; cbn; split; [|intros Hflag Hbetter; specialize (Hstrict Hflag Hbetter)]; lra.
    Qed.

    Hypothesis Hdescent : descent_rule.

    Lemma listed_rows_are_met i : listed (descent c) i -> finite (x i) ≼ image A X i.
    Proof.
      intros Hi.
      destruct Hdescent as [Hfalls Harcs].
      apply (proj1 Hfeasible i); [apply Hfalls | apply (Harcs i)]; exact Hi.
    Qed.

    (* Where there is no ceiling, x itself serves: no arc from a listed node leads there. *)
    Lemma descent_is_obeyed i : listed (descent c) i -> (x i <= level (descent c) i)%Q.
    Proof.
      intros Hi.
      destruct Hdescent as [Hfalls Harcs].
      set (g j := finite (match with_descent j with Some b => limit b | None => x j end)).
      assert (Hlisted : forall j, listed (descent c) j -> g j = finite (level (descent c) j)).
      { intros j Hj.
        unfold g, with_descent.
        now destruct in_dec. }
      change (X i ≼ finite (level (descent c) i)).
      rewrite <- (Hlisted i Hi).
      apply (descent_is_sound A _ X g Hfalls); [| | now apply Hfalls].
      - intros k Hk.
        split; [now apply listed_rows_are_met|].
        rewrite (Hlisted k Hk).
        apply sum_least.
        intros j Hj.
        generalize (proj2 (Harcs k Hk) j Hj).
        unfold g.
        now destruct (A k j), (with_descent j).
      - intros k _ Hk.
        unfold g, with_descent.
        destruct in_dec; [easy|].
        generalize (chain_is_obeyed Ceiling (ceiling_links c) k).
        fold chained.
        destruct (chained k); cbn; [intros (_ & Hroom & _)|]; lra.
    Qed.

    Lemma strict_mark_is_obeyed known i : listed (descent c) i ->
      all_obeyed Ceiling known -> all_obeyed Ceiling (mark_strict known i).
    Proof.
      intros Hi Hknown.
      apply with_good_bound; [exact Hknown | now apply Hdescent |].
      pose proof (descent_is_obeyed i Hi).
      split; cbn [limit is_strict]; [lra|].
      intros Hflag Hbetter.
      eassert (Hdecides : decides (tight_arcs_are_strict known i (level (descent c) i)) _) by decider.
      apply Hdecides in Hflag.
      pose proof (listed_rows_are_met i Hi) as Hmet.
      destruct (image_attained A X i) as (j & Hj & Harc); [from Hmet|].
      rewrite Harc in Hmet.
      generalize Hmet (Hflag j Hj) (Hknown j).
      destruct (A i j) as [|a], (known j) as [b|]; try easy.
      cbn.
      intros Hheld [Hslack | [Htight Hstrict]] (_ & Hroom & Hopen); [|specialize (Hopen Hstrict Hbetter)]; lra.
    Qed.

    Lemma ceilings_are_obeyed : all_obeyed Ceiling ceilings.
    Proof.
      assert (Hstart : all_obeyed Ceiling with_descent).
      { intros i.
        unfold with_descent.
        destruct in_dec as [Hi | _]; [|apply chain_is_obeyed].
        pose proof (descent_is_obeyed i Hi).
        split; [now apply Hdescent | split; cbn; [lra | easy]]. }
      unfold ceilings.
      generalize (incl_refl (map fst (descent c))).
      generalize (map fst (descent c)) at 1 3.
      intros pending.
      revert Hstart.
      generalize with_descent.
      induction pending as [|i pending IH]; [easy|].
      intros known Hknown [Hi Hrest]%incl_cons_inv.
      apply IH; [now apply strict_mark_is_obeyed | exact Hrest].
    Qed.

    Lemma clash_leaves_nothing_better : clash_rule -> ~ is_better.
    Proof.
      unfold clash_rule.
      destruct (clash c) as [l|]; [cbn [has] | easy].
      generalize (ceilings_are_obeyed (node l)) (source_is_obeyed Floor l).
      destruct (source Floor l) as [floor|], (ceilings (node l)) as [ceiling|]; try easy.
      intros (Hnode & Hbelow & Hstrictly_below) Hfloor Hclash Hbetter.
      destruct (Hfloor Hnode) as [Habove Hstrictly_above].
      destruct Hclash as [Hcrosses | [Hmeets [Hstrict | Hstrict]]].
      - lra.
      - specialize (Hstrictly_above Hstrict Hbetter).
        lra.
      - specialize (Hstrictly_below Hstrict Hbetter).
        lra.
    Qed.

    Lemma some_arc_leaves : ~ no_arc_leaves.
    Proof.
      intros [Hnonempty Hclosed].
      destruct Hdescent as [Hfalls _].
      assert (exists i, listed (descent c) i) as [i Hi].
      { unfold listed.
        destruct (descent c); [easy | eexists; now left]. }
      set (y j := if in_dec Nat.eq_dec j (map fst (descent c)) then zero else X j).
      assert (Hzero : forall j, listed (descent c) j -> y j = zero) by (intros j Hj; unfold y; now destruct in_dec).
      change (X i ≼ zero).
      rewrite <- (Hzero i Hi).
      apply (descent_is_sound A _ X y Hfalls); [| | now apply Hfalls].
      - intros k Hk.
        split; [now apply listed_rows_are_met|].
        apply sum_least.
        intros j Hj.
        cases (A k j ≼ zero) as [Hnone | Harc]; [from Hnone|].
        rewrite (Hzero j (Hclosed k Hk j Hj Harc)).
        arithmetic.
      - intros k _ Hk.
        unfold y.
        now destruct in_dec.
    Qed.
  End Soundness.
End Rules.

Definition lower_bound_rule p delta c := descent_rule p (Some delta) c /\ clash_rule p (Some delta) c.

Theorem location_bound_is_sound p delta c x :
  lower_bound_rule p delta c -> feasible p x -> finite delta ≼ objective p x.
Proof.
  intros [Hdescent Hclash] Hx.
  by_contradiction Hbetter.
  apply (clash_leaves_nothing_better p (Some delta) c x); auto.
  cbn [if_any].
  from Hbetter.
Qed.

Definition infeasibility_rule p c :=
  (exists cycle, cycle ∈ cycles c /\ positive_cycle (constraint p) cycle) \/
  descent_rule p None c /\ (no_arc_leaves p c \/ clash_rule p None c).

Theorem location_infeasibility_is_sound p c x : infeasibility_rule p c -> ~ feasible p x.
Proof.
  intros [(cycle & _ & Hcycle) | (Hdescent & [Hclosed | Hclash])] Hx.
  - destruct cycle as [|k rest]; [now destruct Hcycle as [_ []]|].
    exact (positive_cycle_vanishes _ _ _ (proj1 Hx) _ Hcycle k (in_eq _ _)).
  - now apply (some_arc_leaves p None c x).
  - now apply (clash_leaves_nothing_better p None c x).
Qed.

Definition greatest_rule p delta c top := descent_rule p (Some delta) c /\ equals p (ceilings p (Some delta) c) top.

Theorem location_greatest_is_sound p delta c top x : greatest_rule p delta c top ->
  feasible p x -> objective p x ≼ finite delta -> forall j, j ∈ upto (dimension p) -> (x j <= top j)%Q.
Proof.
  intros [Hdescent Hequals] Hx Hwithin j Hj.
  generalize (Hequals j Hj) (ceilings_are_obeyed p (Some delta) c x Hx Hwithin Hdescent j).
  destruct ceilings; [cbn; intros Htop (_ & Hroom & _); lra | easy].
Qed.

Definition least_rule p delta c bottom := equals p (floors p (Some delta) c) bottom.

Theorem location_least_is_sound p delta c bottom x : least_rule p delta c bottom ->
  feasible p x -> objective p x ≼ finite delta -> forall j, j ∈ upto (dimension p) -> (bottom j <= x j)%Q.
Proof.
  intros Hequals Hx Hwithin j Hj.
  generalize (Hequals j Hj) (chain_is_obeyed p (Some delta) x Hx Hwithin Floor (floor_links c) j).
  unfold floors.
  destruct follow; [cbn; intros Hbottom (_ & Hroom & _); lra | easy].
Qed.
