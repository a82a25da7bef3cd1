(* The definitions give the values that TropCert gives. ExampleStatements is exported from examples.claims. *)
From TropCert Require Import Evaluate ExampleStatements.

Theorem examples_hold : all_claims.
Proof. evaluate_claims. Qed.
