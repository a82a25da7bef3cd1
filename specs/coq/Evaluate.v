(* Proves exported claims that have no variables, by working them out. *)
From TropCert Require Export Language Reach.

(* Calls are followed 40 deep. The rest of the depth stays a variable, so a definition that needs more is not proved. *)
Ltac evaluate_claims :=
  lazymatch goal with
  | |- _ /\ _ => split; evaluate_claims
  | |- at_great_depth _ => exists 40; intro; evaluate
  | |- ?P => tryif is_const P then (unfold P; evaluate_claims) else evaluate
  end.
