(* The cover and its row: docs/certificates.md, "Approximation and equations". *)
From TropCert Require Export Products.

Section Cover.
  Context {m n} (A : matrix m n) (b c : nat -> Q).

  (* The objective at x, the greatest entry of b - Ax and of Ax - c, is at most t. Ax = d is b = c = d and t = 0. *)
  Definition within (x : nat -> Q) (t : Q) :=
    forall i, i ∈ upto m ->
      let Ax := image A (fun j => finite (x j)) i in finite (b i - t) ≼ Ax /\ Ax ≼ finite (c i + t).

  (* The cover has pairs of a column and a row. *)
  Context (cover : list (nat * nat)).

  Definition ceiling_at (t : Q) (j k : nat) : option Q :=
    match A k j with finite a => Some (t + c k - a)%Q | zero => None end.

  Definition covered (t : Q) (j : nat) (enough : Q -> Prop) :=
    exists pair, pair ∈ cover /\ fst pair = j /\ snd pair ∈ upto m /\ has (ceiling_at t j (snd pair)) enough.

  Definition cover_bound_rule (delta : Q) (i : nat) :=
    i ∈ upto m /\
    forall j, j ∈ upto n -> if_finite (A i j) (fun a => covered delta j (fun u => a + u <= b i - delta)%Q).

  Definition no_solution_rule (i : nat) :=
    i ∈ upto m /\ forall j, j ∈ upto n -> if_finite (A i j) (fun a => covered 0 j (fun u => a + u < b i)%Q).

  Definition empty_row_rule (i : nat) := i ∈ upto m /\ forall j, j ∈ upto n -> A i j ≼ zero.

  Definition cover_greatest_rule (delta : Q) (j : nat) (top : Q) := j ∈ upto n /\ covered delta j (fun u => u == top)%Q.

  Lemma ceiling_moves_with_objective x t level j enough : within x t -> j ∈ upto n -> covered level j enough ->
    exists u, enough u /\ (x j <= u + t - level)%Q.
  Proof.
    intros Hx Hj ([_j k] & _ & _ & Hk & Henough).
    destruct (Hx k Hk) as [_ Hrow].
    rewrite <- (image_upper A _ k j Hj) in Hrow.
    unfold ceiling_at in Henough.
    cbn [snd] in *.
    destruct (A k j) as [|a]; [easy|].
    eexists.
    split; [exact Henough | cbn in Hrow; lra].
  Qed.

  Lemma row_is_held_up x t i : within x t -> i ∈ upto m ->
    exists j a, j ∈ upto n /\ A i j = finite a /\ (b i - t <= a + x j)%Q.
  Proof.
    intros Hx Hi.
    destruct (Hx i Hi) as [Hrow _].
    destruct (image_attained A (fun j => finite (x j)) i) as (j & Hj & Hterm); [from Hrow|].
    rewrite Hterm in Hrow.
    exists j.
    destruct (A i j) as [|a]; [easy | now exists a].
  Qed.

  Theorem cover_bound_is_sound delta i x t : cover_bound_rule delta i -> within x t -> (delta <= t)%Q.
  Proof.
    intros [Hi Hrule] Hx.
    destruct (row_is_held_up x t i Hx Hi) as (j & a & Hj & Hentry & Hheld).
    specialize (Hrule j Hj).
    rewrite Hentry in Hrule.
    destruct (ceiling_moves_with_objective x t _ j _ Hx Hj Hrule) as (u & Hu & Hceiling).
    lra.
  Qed.

  Theorem no_solution_is_sound i x : no_solution_rule i -> ~ within x 0.
  Proof.
    intros [Hi Hrule] Hx.
    destruct (row_is_held_up x 0 i Hx Hi) as (j & a & Hj & Hentry & Hheld).
    specialize (Hrule j Hj).
    rewrite Hentry in Hrule.
    destruct (ceiling_moves_with_objective x 0 _ j _ Hx Hj Hrule) as (u & Hu & Hceiling).
    lra.
  Qed.

  Theorem empty_row_is_sound i x t : empty_row_rule i -> ~ within x t.
  Proof.
    intros [Hi Hrule] Hx.
    destruct (row_is_held_up x t i Hx Hi) as (j & a & Hj & Hentry & _).
    specialize (Hrule j Hj).
    now rewrite Hentry in Hrule.
  Qed.

  Theorem cover_greatest_is_sound delta j top x : cover_greatest_rule delta j top -> within x delta -> (x j <= top)%Q.
  Proof.
    intros [Hj Hrule] Hx.
    destruct (ceiling_moves_with_objective x delta _ j _ Hx Hj Hrule) as (u & Hu & Hceiling).
    lra.
  Qed.
End Cover.
