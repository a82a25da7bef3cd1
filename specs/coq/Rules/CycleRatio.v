(* Cycle ratios, whose certificate is that of a model: docs/certificates.md, "Cycle ratios". *)
From TropCert Require Export Rows.

Record arc := Arc { tail : nat; head : nat; gain : Q; tokens : Q }.

Inductive sense := Greatest | Least.

Definition meets_arcs (s : sense) (arcs : list arc) (x : nat -> Q) (t : Q) :=
  forall a, a ∈ arcs ->
    let ahead := (gain a + x (head a))%Q in
    let behind := (tokens a * t + x (tail a))%Q in
    match s with Greatest => (ahead <= behind)%Q | Least => (behind <= ahead)%Q end.

Definition row_of (s : sense) (a : arc) : row :=
  match s with
  | Greatest => Row (head a) [Term (- gain a) (tokens a) (tail a)]
  | Least => Row (tail a) [Term (gain a) (tokens a) (head a)]
  end.

Definition signed (s : sense) (t : Q) : Q := match s with Greatest => t | Least => - t end.

Definition ratio_rule s arcs (delta : option Q) := rows_rule (map (row_of s) arcs) (option_map (signed s) delta).

Lemma arcs_meet_their_rows s arcs x t : meets_arcs s arcs x t -> meets_rows (map (row_of s) arcs) x (signed s t).
Proof.
  intros Harcs r (a & <- & Ha%Harcs)%in_map_iff.
  destruct s; eexists; (split; [now left|]); cbn in *; lra.
Qed.

Theorem ratio_bound_is_sound s arcs delta certificate x t :
  ratio_rule s arcs (Some delta) certificate -> meets_arcs s arcs x t -> (signed s delta <= signed s t)%Q.
Proof.
  intros Hrule Hmeets%arcs_meet_their_rows.
  exact (rows_prove_the_bound _ _ _ _ _ Hrule Hmeets).
Qed.

Theorem ratio_infeasibility_is_sound s arcs certificate x t :
  ratio_rule s arcs None certificate -> ~ meets_arcs s arcs x t.
Proof.
  intros Hrule Hmeets%arcs_meet_their_rows.
  exact (rows_prove_infeasibility _ _ _ _ Hrule Hmeets).
Qed.
