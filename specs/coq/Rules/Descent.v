(* The argument that the rule of models, the descent for Ax = x and completeness have in common. *)
From TropCert Require Export Products Walks.

(* Nodes in order, each with its value g. *)
Definition listing := list (nat * Q).

Definition listed (nodes : listing) i := i ∈ map fst nodes.

Fixpoint level (nodes : listing) (i : nat) : Q :=
  match nodes with [] => 0 | (j, g) :: rest => if j =? i then g else level rest i end.

Fixpoint place (nodes : listing) (i : nat) : nat :=
  match nodes with [] => 0 | (j, _) :: rest => if j =? i then 0 else S (place rest i) end.

(* a + g_j <= g_i, and if that is tight, j is listed earlier. *)
Definition falls (nodes : listing) i j (a : Q) :=
  (a + level nodes j < level nodes i)%Q \/ (a + level nodes j <= level nodes i)%Q /\ place nodes j < place nodes i.

(* Along a step that falls and holds x up, x - g rises, or stays and moves to an earlier node. That cannot go on. *)
Lemma no_endless_fall (nodes : listing) (x : nat -> Q) (inside : nat -> Prop) :
  (forall i, inside i -> listed nodes i) ->
  (forall i, inside i -> exists j a, inside j /\ falls nodes i j a /\ (x i <= a + x j)%Q) ->
  forall i, ~ inside i.
Proof.
  intros Hlisted Hgoes_on.
  apply (no_endless_order _ _ (fun i j => falls nodes i j (x i - x j)) Hlisted); unfold falls.
  - intros i Hi.
    destruct (Hgoes_on i Hi) as (j & a & Hj & [Hslack | [Htight Hearlier]] & Hheld); exists j.
    + split; [exact Hj | left; lra].
    + split; [exact Hj | right; split; [lra | exact Hearlier]].
  - intros i j k [Hij | [Hij Hj]] [Hjk | [Hjk Hk]]; [left; lra .. | right; split; [lra | lia]].
  - intros i [Hslack | [_ Hearlier]]; [lra | lia].
Qed.

Definition falls_among_listed {n} (A : matrix n n) (nodes : listing) :=
  forall i, i ∈ map fst nodes -> i ∈ upto n /\
    forall j, j ∈ upto n -> listed nodes j -> if_finite (A i j) (falls nodes i j).

(* On the listed nodes, let x <= Ax and Ay <= y. If x <= y on the other nodes, then x <= y on all. *)
Theorem descent_is_sound {n} (A : matrix n n) (nodes : listing) (x y : nat -> scalar) :
  falls_among_listed A nodes ->
  (forall i, listed nodes i -> x i ≼ image A x i /\ image A y i ≼ y i) ->
  (forall i, i ∈ upto n -> ~ listed nodes i -> x i ≼ y i) ->
  forall i, i ∈ upto n -> x i ≼ y i.
Proof.
  intros Hfalls Hrows Hothers first Hfirst.
  by_contradiction Habove.
  set (above i := i ∈ upto n /\ y i ≺ x i).
  assert (Hlisted : forall i, above i -> listed nodes i).
  { intros i [Hi Hgap].
    by_contradiction Hunlisted.
    auto. }
  set (value i := match x i with finite q => q | zero => 0%Q end).
  apply (no_endless_fall nodes value above Hlisted) with (i := first); [unfold value | now split].
  intros i Hi.
  pose proof (Hlisted i Hi) as Hlisted_i.
  destruct Hi as [Hi Hgap], (Hrows i Hlisted_i) as [Hx Hy].
  destruct (image_attained A x i) as (j & Hj & Harc); [from (Hx, Hgap)|].
  rewrite Harc in Hx.
  assert (Hnext : above j) by (split; [exact Hj | from (Hx, Hgap, Hy, image_upper A y i j Hj)]).
  pose proof (proj2 (Hfalls i Hlisted_i) j Hj (Hlisted j Hnext)) as Hstep.
  exists j.
  destruct (x i) as [|xi]; [from Hgap|].
  destruct (A i j) as [|a], (x j) as [|xj]; try contradiction.
  now exists a.
Qed.
