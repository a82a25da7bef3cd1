(* Order, sums and repeated products of scalars. *)
From Coq Require Export Setoid Morphisms.
From TropCert Require Export Decide.

Lemma add_spec a b : a ≼ a ⊕ b /\ b ≼ a ⊕ b /\ (a ⊕ b ≼ a \/ a ⊕ b ≼ b).
Proof. destruct a as [|x], b as [|y]; cbn; try lra. pose proof (Q.max_spec x y). lra. Qed.

Ltac split_atom t :=
  lazymatch t with
  | ?a ⊗ ?b => first [split_atom a | split_atom b]
  | ?a ⊕ ?b => generalize (add_spec a b); generalize t; intros [|?]
  | inverse ?a => split_atom a
  | finite _ => fail
  | zero => fail
  | _ => generalize t; intros [|?]
  end.

Ltac split_atoms :=
  repeat match goal with |- context [?a ≼ ?b] => first [split_atom a | split_atom b] end.

Ltac add_facts facts :=
  lazymatch facts with (?earlier, ?last) => add_facts earlier; generalize last | _ => generalize facts end.

(* Proves the goal from a tuple of facts: each scalar is zero or finite, and the rest is linear arithmetic. *)
Ltac from facts :=
  add_facts facts;
  clear;
  unfold one;
  cbv beta;
  split_atoms;
  cbn [at_most multiply inverse];
  solve [intros; first [exact I | contradiction | lra]].

Ltac arithmetic := from I.

#[export] Instance at_most_preorder : PreOrder at_most.
Proof. split; [intros a | intros a b c]; arithmetic. Qed.

#[export] Instance multiply_grows : Proper (at_most ==> at_most ==> at_most) multiply.
Proof. intros a b Hab c d Hcd. from (Hab, Hcd). Qed.

Lemma in_upto i n : i ∈ upto n <-> 1 <= i <= n.
Proof. unfold upto. rewrite in_seq. lia. Qed.

Ltac indices := rewrite ?in_upto, ?in_seq in *; lia.

Lemma only_index : 1 ∈ upto 1.
Proof. now left. Qed.
#[export] Hint Resolve only_index : core.

Section Sums.
  Context {T} (range : list T) (term : T -> scalar).

  Lemma sum_upper k : k ∈ range -> term k ≼ sum_over range term.
  Proof.
    unfold sum_over.
    induction range as [|first rest IH]; [easy|].
    cbn [map fold_right].
    intros [-> | Hk]; [arithmetic | from (IH Hk)].
  Qed.

  Lemma sum_attained : zero ≺ sum_over range term -> exists k, k ∈ range /\ sum_over range term ≼ term k.
  Proof.
    unfold sum_over.
    induction range as [|first rest IH]; cbn [map fold_right]; intros Hfinite; [from Hfinite|].
    cases (fold_right add zero (map term rest) ≼ term first) as [Hfirst | Hrest].
    - exists first.
      split; [now left | from Hfirst].
    - destruct IH as (k & Hk & Hterm); [from Hrest|].
      exists k.
      split; [now right | from (Hrest, Hterm)].
  Qed.

  Lemma sum_least_scaled factor bound :
    (forall k, k ∈ range -> term k ⊗ factor ≼ bound) -> sum_over range term ⊗ factor ≼ bound.
  Proof.
    intros Hterms.
    cases (sum_over range term ≼ zero) as [Hzero | Hfinite]; [from Hzero|].
    destruct (sum_attained Hfinite) as (k & Hk & Hterm).
    rewrite Hterm.
    now apply Hterms.
  Qed.

  Lemma sum_least bound : (forall k, k ∈ range -> term k ≼ bound) -> sum_over range term ≼ bound.
  Proof.
    intros Hterms.
    transitivity (sum_over range term ⊗ one); [arithmetic|].
    apply sum_least_scaled.
    intros k Hk.
    from (Hterms k Hk).
  Qed.

  Lemma sum_above k bound : k ∈ range -> bound ≼ term k -> bound ≼ sum_over range term.
  Proof. intros Hk ->. now apply sum_upper. Qed.
End Sums.

Lemma sum_grows {T} (range : list T) f g : (forall k, k ∈ range -> f k ≼ g k) -> sum_over range f ≼ sum_over range g.
Proof.
  intros Hterms.
  apply sum_least.
  intros k Hk.
  apply (sum_above _ _ k); auto.
Qed.

Lemma multiply_swap a b : a ⊗ b ≼ b ⊗ a.
Proof. arithmetic. Qed.

Lemma scaled_sum_least {T} (range : list T) term factor bound :
  (forall k, k ∈ range -> factor ⊗ term k ≼ bound) -> factor ⊗ sum_over range term ≼ bound.
Proof.
  intros Hterms.
  rewrite multiply_swap.
  apply sum_least_scaled.
  intros k Hk.
  from (Hterms k Hk).
Qed.

(* a ⊗ ... ⊗ a, with k factors. *)
Fixpoint repeated (a : scalar) (k : nat) : scalar := match k with 0 => one | S k => a ⊗ repeated a k end.

Lemma repeated_add a j k : repeated a (j + k) ≈ repeated a j ⊗ repeated a k.
Proof. induction j as [|j IH]; cbn [repeated Nat.add]; [arithmetic | from IH]. Qed.

Lemma repeated_product a b k : repeated (a ⊗ b) k ≈ repeated a k ⊗ repeated b k.
Proof. induction k as [|k IH]; cbn [repeated]; [arithmetic | from IH]. Qed.

Lemma repeated_one k : repeated one k ≈ one.
Proof. induction k as [|k IH]; cbn [repeated]; [arithmetic | from IH]. Qed.

Lemma repeated_zero k : 1 <= k -> repeated zero k = zero.
Proof. now destruct k. Qed.

Lemma repeated_finite x k : repeated (finite x) k ≈ finite (rational k * x).
Proof.
  induction k as [|k IH]; [cbn; unfold rational, inject_Z; cbn; lra|].
  assert (Hnext : (rational (S k) * x == x + rational k * x)%Q).
  { unfold rational.
    rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus.
    ring. }
  cbn [repeated].
  from (IH, Hnext).
Qed.

Lemma rational_positive k : 1 <= k -> (0 < rational k)%Q.
Proof. unfold rational, Qlt. cbn. lia. Qed.

Lemma repeated_order a b k : 1 <= k -> repeated a k ≼ repeated b k <-> a ≼ b.
Proof.
  intros Hk.
  pose proof (rational_positive k Hk) as Hpositive.
  destruct a as [|x], b as [|y]; rewrite ?repeated_zero by exact Hk; try easy.
  - from (repeated_finite x k).
  - from (repeated_finite x k, repeated_finite y k, Qmult_le_l x y _ Hpositive).
Qed.

Lemma repeated_root a k : 1 <= k -> repeated (raise a (1 / rational k)) k ≈ a.
Proof.
  intros Hk.
  pose proof (rational_positive k Hk) as Hpositive.
  assert (Hcancels : forall x, (rational k * (1 / rational k * x) == x)%Q) by (intros x; field; lra).
  unfold raise.
  destruct (Qeq_bool _ _) eqn:Hzero.
  - apply Qeq_bool_iff in Hzero.
    specialize (Hcancels 1%Q).
    rewrite Hzero in Hcancels.
    lra.
  - destruct a as [|x]; [now rewrite repeated_zero|].
    from (repeated_finite (1 / rational k * x) k, Hcancels x).
Qed.

Lemma root_at_most a b k : 1 <= k -> raise a (1 / rational k) ≼ b <-> a ≼ repeated b k.
Proof. intros Hk. rewrite <- (repeated_order _ _ k Hk). from (repeated_root a k Hk). Qed.

Lemma root_at_least a b k : 1 <= k -> b ≼ raise a (1 / rational k) <-> repeated b k ≼ a.
Proof. intros Hk. rewrite <- (repeated_order _ _ k Hk). from (repeated_root a k Hk). Qed.
