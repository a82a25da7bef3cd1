(* Turns a statement about finitely many numbers into a program that decides it. *)
From Coq Require Export Bool Lia Lqa.
From TropCert Require Export Definitions.

Definition has {T} (option : option T) (P : T -> Prop) := match option with Some a => P a | None => False end.
Definition if_any {T} (option : option T) (P : T -> Prop) := match option with Some a => P a | None => True end.
Definition if_finite (s : scalar) (P : Q -> Prop) := match s with finite a => P a | zero => True end.

Definition decides (P : Prop) (b : bool) := b = true <-> P.

Lemma decides_bool b : decides (b = true) b.
Proof. now split. Qed.

Lemma decides_true : decides True true.
Proof. now split. Qed.

Lemma decides_false : decides False false.
Proof. now split. Qed.

Lemma decided P p : decides P p -> P \/ ~ P.
Proof. unfold decides. destruct p; intuition discriminate. Qed.

Lemma decides_not P p : decides P p -> decides (~ P) (negb p).
Proof. unfold decides. destruct p; cbn; intuition discriminate. Qed.

Section Connectives.
  Context (P R : Prop) (p r : bool) (HP : decides P p) (HR : decides R r).

  Lemma decides_and : decides (P /\ R) (if p then r else false).
  Proof. unfold decides in *. destruct p; intuition discriminate. Qed.

  Lemma decides_or : decides (P \/ R) (if p then true else r).
  Proof. unfold decides in *. destruct p; intuition discriminate. Qed.

  Lemma decides_implies : decides (P -> R) (if p then r else true).
  Proof. unfold decides in *. destruct p; intuition discriminate. Qed.

  Lemma decides_iff : decides (P <-> R) (eqb p r).
  Proof. unfold decides in *. destruct p, r; cbn; intuition discriminate. Qed.
End Connectives.

Section Quantifiers.
  Context {T} (P : T -> Prop) (p : T -> bool) (HP : forall a, decides (P a) (p a)).

  Lemma decides_all range : decides (forall a, a ∈ range -> P a) (forallb p range).
  Proof. unfold decides in *. rewrite forallb_forall. now setoid_rewrite HP. Qed.

  Lemma decides_some range : decides (exists a, a ∈ range /\ P a) (existsb p range).
  Proof. unfold decides in *. rewrite existsb_exists. now setoid_rewrite HP. Qed.

  Lemma decides_has o : decides (has o P) (match o with Some a => p a | None => false end).
  Proof. destruct o; [apply HP | apply decides_false]. Qed.

  Lemma decides_if_any o : decides (if_any o P) (match o with Some a => p a | None => true end).
  Proof. destruct o; [apply HP | apply decides_true]. Qed.
End Quantifiers.

Lemma decides_if_finite P p s :
  (forall a, decides (P a) (p a)) -> decides (if_finite s P) (match s with finite a => p a | zero => true end).
Proof. intros HP. destruct s; [apply decides_true | apply HP]. Qed.

Lemma decides_at_most a b : decides (a ≼ b) (is_at_most a b).
Proof. destruct a, b; try apply decides_true; [apply decides_false | apply Qle_bool_iff]. Qed.

Lemma decides_less x y : decides (x < y)%Q (negb (Qle_bool y x)).
Proof. unfold decides. rewrite (decides_not _ _ (Qle_bool_iff y x) : _ <-> _). lra. Qed.

Lemma decides_member (i : nat) range : decides (i ∈ range) (if in_dec Nat.eq_dec i range then true else false).
Proof. now destruct in_dec. Qed.

(* Later files add the statements that take a theorem to decide. *)
Create HintDb deciders.

(* Solves "decides P ?b", and so finds b. *)
Ltac decider :=
  cbv beta zeta;
  lazymatch goal with
  | |- decides True _ => apply decides_true
  | |- decides False _ => apply decides_false
  | |- decides (?b = true) _ => apply (decides_bool b)
  | |- decides (~ ?P) _ => eapply (decides_not P); decider
  | |- decides (?P /\ ?R) _ => eapply (decides_and P R); decider
  | |- decides (?P \/ ?R) _ => eapply (decides_or P R); decider
  | |- decides (?P <-> ?R) _ => eapply (decides_iff P R); decider
  | |- decides (?P -> ?R) _ => eapply (decides_implies P R); decider
  | |- decides (forall a, a ∈ ?range -> @?P a) _ => eapply (decides_all P); intro; decider
  | |- decides (exists a, a ∈ ?range /\ @?P a) _ => eapply (decides_some P); intro; decider
  | |- decides (has _ ?P) _ => eapply (decides_has P); intro; decider
  | |- decides (if_any _ ?P) _ => eapply (decides_if_any P); intro; decider
  | |- decides (if_finite _ ?P) _ => eapply (decides_if_finite P); intro; decider
  | |- decides (?a ≼ ?b) _ => exact (decides_at_most a b)
  | |- decides (?x <= ?y)%Q _ => exact (Qle_bool_iff x y)
  | |- decides (?x < ?y)%Q _ => exact (decides_less x y)
  | |- decides (?x == ?y)%Q _ => exact (Qeq_bool_iff x y)
  | |- decides (?i <= ?j) _ => exact (Nat.leb_le i j)
  | |- decides (?i < ?j) _ => exact (Nat.ltb_lt i j)
  | |- decides (?i = ?j) _ => exact (Nat.eqb_eq i j)
  | |- decides (?i ∈ ?range) _ => exact (decides_member i range)
  | |- decides ?P ?b =>
      first [solve [auto with nocore deciders] | let unfolded := eval red in P in change (decides unfolded b); decider]
  end.

Tactic Notation "cases" constr(P) "as" simple_intropattern(names) :=
  let Hdecides := fresh in
  eassert (Hdecides : decides P _) by decider;
  apply decided in Hdecides;
  destruct Hdecides as names.

Tactic Notation "by_contradiction" ident(name) :=
  lazymatch goal with |- ?P => cases P as [name | name]; [exact name | exfalso] end.

(* The program that decides P, as a term. *)
Notation test P :=
  ltac:(let found := constr:(ltac:(eexists; decider) : { b | decides P b }) in
        let b := eval cbv beta iota delta [proj1_sig] in (proj1_sig found) in exact b) (only parsing).

(* Proves a closed statement by running its program. *)
Ltac evaluate :=
  lazymatch goal with |- ?P =>
    let Hdecides := fresh in
    eassert (Hdecides : decides P _) by decider;
    apply Hdecides;
    vm_compute;
    first [reflexivity | fail 1 "the statement evaluates to false"]
  end.
