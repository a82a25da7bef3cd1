(* The product of matrices, and of a matrix and a vector. *)
From TropCert Require Export Scalars.

(* Ax, for an x that is given by its coordinates. *)
Definition image {m n} (A : matrix m n) (x : nat -> scalar) (i : nat) := ⨁ j ∈ upto n, A i j ⊗ x j.

Section Entries.
  Context {m p n} (A : matrix m p) (B : matrix p n) (x : nat -> scalar).

  Lemma image_upper i j : j ∈ upto p -> A i j ⊗ x j ≼ image A x i.
  Proof. apply (sum_upper _ (fun j => A i j ⊗ x j)). Qed.

  Lemma image_attained i : zero ≺ image A x i -> exists j, j ∈ upto p /\ image A x i ≼ A i j ⊗ x j.
  Proof. apply (sum_attained _ (fun j => A i j ⊗ x j)). Qed.

  Lemma product_upper i k j : k ∈ upto p -> A i k ⊗ B k j ≼ (A ⊠ B) i j.
  Proof. apply (sum_upper _ (fun k => A i k ⊗ B k j)). Qed.

  Lemma product_attained i j : zero ≺ (A ⊠ B) i j -> exists k, k ∈ upto p /\ (A ⊠ B) i j ≼ A i k ⊗ B k j.
  Proof. apply (sum_attained _ (fun k => A i k ⊗ B k j)). Qed.

  Lemma product_least i j bound : (forall k, k ∈ upto p -> A i k ⊗ B k j ≼ bound) -> (A ⊠ B) i j ≼ bound.
  Proof. apply (sum_least _ (fun k => A i k ⊗ B k j)). Qed.

  Lemma product_least_scaled i j factor bound :
    (forall k, k ∈ upto p -> A i k ⊗ B k j ⊗ factor ≼ bound) -> (A ⊠ B) i j ⊗ factor ≼ bound.
  Proof. apply (sum_least_scaled _ (fun k => A i k ⊗ B k j)). Qed.

  Lemma scaled_product_least i j factor bound :
    (forall k, k ∈ upto p -> factor ⊗ (A i k ⊗ B k j) ≼ bound) -> factor ⊗ (A ⊠ B) i j ≼ bound.
  Proof. apply (scaled_sum_least _ (fun k => A i k ⊗ B k j)). Qed.
End Entries.

#[export] Instance matrix_preorder m n : PreOrder (@matrix_at_most m n).
Proof.
  split; [intros A i _ j _; reflexivity|].
  intros A B C HAB HBC i Hi j Hj.
  from (HAB i Hi j Hj, HBC i Hi j Hj).
Qed.

#[export] Instance product_grows m p n : Proper (matrix_at_most ==> matrix_at_most ==> matrix_at_most) (@product m p n).
Proof.
  intros A B HAB C D HCD i Hi j Hj.
  apply sum_grows.
  intros k Hk.
  from (HAB i Hi k Hk, HCD k Hk j Hj).
Qed.

Lemma product_regroups {m p q n} (A : matrix m p) (B : matrix p q) (C : matrix q n) : A ⊠ (B ⊠ C) ⊑ A ⊠ B ⊠ C.
Proof.
  intros i _ j _.
  apply product_least.
  intros k Hk.
  apply scaled_product_least.
  intros l Hl.
  from (product_upper A B i k l Hk, product_upper (A ⊠ B) C i l j Hl).
Qed.

Lemma identity_diagonal n i : identity n i i = one.
Proof. cbn. now rewrite Nat.eqb_refl. Qed.

Lemma identity_cases n i j : (i = j /\ identity n i j = one) \/ identity n i j = zero.
Proof. cbn. destruct (Nat.eqb_spec i j); auto. Qed.

Lemma vector_at_most {n} (u v : matrix n 1) : u ⊑ v <-> forall i, i ∈ upto n -> u i 1 ≼ v i 1.
Proof. split; [auto | intros Huv i Hi j [<- | []]; auto]. Qed.

Lemma regular_vector {n} (x : matrix n 1) : regular x <-> forall i, i ∈ upto n -> zero ≺ x i 1.
Proof. split; intros Hx i Hi; [now destruct (Hx i Hi) as (j & [<- | []] & Hj) | eauto]. Qed.

Lemma has_finite_entry {n} (x : matrix n 1) :
  zero ≺ (pseudo_inverse x ⊠ x) 1 1 -> exists i, i ∈ upto n /\ zero ≺ x i 1.
Proof.
  intros Hx.
  destruct (product_attained _ _ _ _ Hx) as (i & Hi & Hterm).
  exists i.
  split; [exact Hi | from (Hx, Hterm)].
Qed.
