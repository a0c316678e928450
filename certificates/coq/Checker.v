(** The checker, and the theorem about it. [right_verdicts] is defined in Meaning.v, and nothing else in the theorem
    needs to be read: it holds for every certificate. *)
From Arcproof Require Import Numbers Meaning Sections Lines Proof.

Definition proof (K : Type) : Type := list (line K).

(** The verdict of each claim in turn, with [true] for proved; or [None], if the certificate is rejected. *)
Definition check : statement -> certificate proof -> option (list bool) := check_file (@check_proof).

Theorem check_sound s file verdicts : check s file = Some verdicts -> right_verdicts s verdicts.
Proof. apply check_file_sound. intros K numbers valuation A claims lines given. apply check_proof_sound. Qed.

(** So "proved" is never true merely because θ or the interval of the parameter does not exist. *)
Theorem check_has_instance s file verdicts : check s file = Some verdicts -> exists theta x, is_instance s theta x.
Proof. apply check_file_has_instance. Qed.
