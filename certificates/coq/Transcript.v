(** What the files of `arcproof export --coq` need: the syntax of certificates, and the theorem claim by claim. *)
From Coq Require Export List QArith.
From Arcproof Require Import Numbers Reading.
From Arcproof Require Export Intervals Formulas Rules FactSyntax Lines Sections Checker Meaning.
Export ListNotations.

(** How a proof gets its numbers: from its own numerals, and from the regions of the statement. *)
Record reader (K : Type) := { own : numeral -> K; stated : region numeral -> region K }.
Arguments own {K}.
Arguments stated {K}.

(** What cannot be read is replaced. That may spoil the proof, which the checker then rejects. *)
Definition script_of (lines : forall K, reader K -> proof K) : script proof :=
  fun K numbers read_statement read_own =>
    lines K {| own n := match read_own n with Some x => x | None => zero end;
               stated X := match read_region read_statement X with Some X => X | None => When Never end |}.

Lemma verdict_of_claim {s file verdicts} (accepted : check s file = Some verdicts) number c (verdict : bool) :
  nth_error (statement_claims s) number = Some c -> nth_error verdicts number = Some verdict ->
  if verdict then proved s c else refuted s c.
Proof.
  apply check_sound in accepted. revert number.
  induction accepted as [|first given ? ? is_right _ IH]; intros [|number]; try discriminate; [|apply IH].
  now intros [= <-] [= <-].
Qed.
