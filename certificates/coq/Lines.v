(** The lines of a proof (sections 4, 5 and 8 of docs/certificates.md). Claims, forms and steps are named by their
    numbers. A line that defines a region is gone by now: the region stands wherever it is used. *)
From Coq Require Import NArith.
From Arcproof Require Import Meaning Formulas Rules FactSyntax.

Inductive line (K : Type) :=
| FormLine (who : subject) (f : form K)
| StepLine (r : rule K)
| FactLine (f : fact K N)
| FacesLine (claim : nat) (steps : list N) (tree : N) (walls : list N)
| ProvedLine (claim : nat) (steps : list N)
| RefutedLine (claim obligation : nat) (step : N).
Arguments FormLine {K}.  Arguments StepLine {K}.  Arguments FactLine {K}.
Arguments FacesLine {K}.  Arguments ProvedLine {K}.  Arguments RefutedLine {K}.
