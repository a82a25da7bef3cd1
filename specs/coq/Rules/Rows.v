(* The rule of models: docs/certificates.md, "rows". *)
From TropCert Require Export Descent.

Record term := Term { constant : Q; slope : Q; target : nat }.

(* x_owner <= the greatest of constant + slope * t + x_target *)
Record row := Row { owner : nat; terms : list term }.

Definition meets_rows (rows : list row) (x : nat -> Q) (t : Q) :=
  forall r, r ∈ rows -> exists a, a ∈ terms r /\ (x (owner r) <= constant a + slope a * t + x (target a))%Q.

Section Rule.
  (* The certificate has the numbers of rows, each with a value for its node. Infeasibility has no delta. *)
  Context (rows : list row) (delta : option Q) (certificate : list (nat * Q)).

  Definition numbered (number : nat) := nth (number - 1) rows (Row 0 []).

  Definition owners : listing := map (fun step => (owner (numbered (fst step)), snd step)) certificate.

  Definition term_rule i (a : term) :=
    listed owners (target a) /\
    ((slope a == 0)%Q /\ falls owners i (target a) (constant a) \/
     (0 < slope a)%Q /\ has delta (fun d => constant a + slope a * d + level owners (target a) <= level owners i)%Q).

  Definition rows_rule :=
    0 < length certificate /\
    forall step, step ∈ certificate -> fst step ∈ upto (length rows) /\
      forall a, a ∈ terms (numbered (fst step)) -> term_rule (owner (numbered (fst step))) a.

  Lemma rows_leave_nothing_below x t : rows_rule -> if_any delta (fun d => t < d)%Q -> ~ meets_rows rows x t.
  Proof.
    intros [Hnonempty Hrule] Hbelow Hmeets.
    assert (exists first, listed owners first) as [first Hfirst].
    { unfold listed, owners.
      destruct certificate; [easy | eexists; now left]. }
    apply (no_endless_fall owners x (listed owners)) with (i := first); auto.
    intros i Hi.
    unfold listed, owners in Hi.
    rewrite map_map, in_map_iff in Hi.
    destruct Hi as (step & <- & Hstep).
    destruct (Hrule step Hstep) as [Hnumber Hterms].
    destruct (Hmeets (numbered (fst step))) as (a & Ha & Hheld); [apply nth_In; indices|].
    destruct (Hterms a Ha) as [Hlisted [[Hflat Hfalls] | [Hrises Hbound]]]; cbn [fst]; exists (target a).
    - exists (constant a).
      repeat split; auto.
      rewrite Hflat in Hheld.
      lra.
    - exists (constant a + slope a * t)%Q.
      repeat split; auto.
      left.
      destruct delta; cbn in Hbelow, Hbound; nra.
  Qed.
End Rule.

Theorem rows_prove_the_bound rows delta certificate x t :
  rows_rule rows (Some delta) certificate -> meets_rows rows x t -> (delta <= t)%Q.
Proof.
  intros Hrule Hmeets.
  apply Qnot_lt_le.
  intros Hbelow.
  exact (rows_leave_nothing_below _ _ _ x t Hrule Hbelow Hmeets).
Qed.

Theorem rows_prove_infeasibility rows certificate x t : rows_rule rows None certificate -> ~ meets_rows rows x t.
Proof. intros Hrule. exact (rows_leave_nothing_below _ _ _ x t Hrule I). Qed.
