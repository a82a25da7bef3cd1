(* A walk that can always go on, among finitely many nodes, closes a cycle. *)
From TropCert Require Export Decide.

Lemma pigeonhole (nodes : list nat) (walk : nat -> nat) :
  (forall t, t <= length nodes -> walk t ∈ nodes) ->
  exists lead cycle, 1 <= cycle /\ lead + cycle <= length nodes /\ walk (lead + cycle) = walk lead.
Proof.
  intros Hinside.
  set (times := seq 0 (S (length nodes))).
  cases (exists s, s ∈ times /\ exists t, t ∈ times /\ s < t /\ walk t = walk s) as [Hrepeats | Hdistinct].
  - destruct Hrepeats as (s & _ & t & Ht%in_seq & Hlater & Hsame).
    exists s, (t - s).
    replace (s + (t - s)) with t; lia.
  - assert (Hcount : length (map walk times) <= length nodes).
    { apply NoDup_incl_length.
      - apply (NoDup_nth _ (walk 0)).
        unfold times.
        rewrite map_length, seq_length.
        intros s t Hs Ht.
        rewrite !map_nth, !seq_nth by assumption.
        intros Hsame.
        destruct (Nat.lt_total s t) as [Hlater | [Hequal | Hearlier]]; [| exact Hequal |]; destruct Hdistinct.
        + exists s.
          split; [|exists t]; unfold times; rewrite in_seq; cbn in *; lia.
        + exists t.
          split; [|exists s]; unfold times; rewrite in_seq; cbn in *; lia.
      - intros node (t & <- & Ht%in_seq)%in_map_iff.
        apply Hinside.
        lia. }
    unfold times in Hcount.
    rewrite map_length, seq_length in Hcount.
    lia.
Qed.

Definition starting_at (first : nat) (rest : nat -> nat) (t : nat) := match t with 0 => first | S t => rest t end.

Inductive steps (arc : nat -> nat -> Prop) : nat -> nat -> nat -> Prop :=
| no_step i : steps arc 0 i i
| first_step count i j k : arc i j -> steps arc count j k -> steps arc (S count) i k.

Section Endless.
  Context (nodes : list nat) (inside : nat -> Prop) (arc : nat -> nat -> Prop).
  Hypothesis finitely_many : forall i, inside i -> i ∈ nodes.
  Hypothesis goes_on : forall i, inside i -> exists j, inside j /\ arc i j.

  Lemma long_walk count : forall i, inside i ->
    exists walk, walk 0 = i /\ (forall t, t <= count -> inside (walk t)) /\
      forall start span, start + span <= count -> steps arc span (walk start) (walk (start + span)).
  Proof.
    induction count as [|count IH]; intros i Hi.
    - exists (fun _ => i).
      repeat split; auto.
      intros start [|span] Hspan; [constructor | lia].
    - destruct (goes_on i Hi) as (j & Hj & Harc).
      destruct (IH j Hj) as (walk & <- & Hinside & Hsteps).
      exists (starting_at i walk).
      repeat split.
      + intros [|t] Ht; [exact Hi | apply Hinside; lia].
      + intros [|start] span Hspan; [|apply Hsteps; lia].
        destruct span; [constructor|].
        apply (first_step _ _ _ _ _ Harc), (Hsteps 0).
        lia.
  Qed.

  Lemma lasso i : inside i ->
    exists k lead cycle, inside k /\ 1 <= cycle /\ lead + cycle <= length nodes /\
      steps arc lead i k /\ steps arc cycle k k.
  Proof.
    intros Hi.
    destruct (long_walk (length nodes) i Hi) as (walk & <- & Hinside & Hsteps).
    destruct (pigeonhole nodes walk) as (lead & cycle & Hcycle & Hshort & Hcloses); [auto|].
    exists (walk lead), lead, cycle.
    repeat split; auto.
    - apply Hinside.
      lia.
    - apply (Hsteps 0).
      lia.
    - rewrite <- Hcloses at 2.
      now apply Hsteps.
  Qed.

  Lemma no_endless_order :
    (forall i j k, arc i j -> arc j k -> arc i k) -> (forall i, ~ arc i i) -> forall i, ~ inside i.
  Proof.
    intros Htransitive Hstrict i Hi.
    destruct (lasso i Hi) as (k & _ & cycle & _ & Hcycle & _ & _ & Hsteps).
    assert (Hjoined : forall count s t, steps arc count s t -> 1 <= count -> arc s t).
    { induction 1 as [|count s r t Harc Hrest IH]; [lia|].
      intros _.
      destruct Hrest; [exact Harc | apply (Htransitive _ _ _ Harc), IH; lia]. }
    exact (Hstrict k (Hjoined _ _ _ Hsteps Hcycle)).
  Qed.
End Endless.
