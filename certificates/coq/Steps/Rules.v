(** The lines of a proof that are steps, as they are written (sections 5 and 8 of docs/certificates.md). Forms and
    earlier steps are named by their numbers. *)
From Coq Require Import List QArith.
From Arcproof Require Import Meaning Intervals Formulas.

Inductive axis := AlongS | AlongT.

(** `+fN` is (true, N), and `-fN` is (false, N). *)
Definition literal_name : Type := bool * N.

Inductive rule (K : Type) :=
| PointRule (m n : Z) (z w : K * K)
| MoveRule (who : subject) (M : moebius K) (o : offset K) (next : N)
| GridRule (who : subject) (M : moebius K) (B : box K) (shear : K) (next : N)
| WindowRule (who : subject) (B : box K) (inner outer : N)
| CaseRule (who : subject) (H : region K) (inner outer : N)
| HalvesRule (a : axis) (first second : N)
| CutRule (a : axis) (k : Z) (first second : N)
| ModRule (a : axis) (parts : list N)
| ConeRule (first second : N)
| SlideRule (who : subject) (p q : K * K) (cuts : list K) (parts : list N)
| FalseRule
| BranchRule (f : N) (positive negative : N)
| SumRule (terms : list (Q * literal_name))
| ProductRule (terms : list (Q * literal_name * literal_name))
| CutsRule (who : subject) (cuts : list K) (parts : list N)
| EachRule (given : list literal_name) (parts : list N)
| WholeRule (given : list literal_name) (next : N).
Arguments PointRule {K}.  Arguments MoveRule {K}.  Arguments GridRule {K}.  Arguments WindowRule {K}.
Arguments CaseRule {K}.  Arguments HalvesRule {K}.  Arguments CutRule {K}.  Arguments ModRule {K}.
Arguments ConeRule {K}.  Arguments SlideRule {K}.  Arguments FalseRule {K}.  Arguments BranchRule {K}.
Arguments SumRule {K}.  Arguments ProductRule {K}.  Arguments CutsRule {K}.  Arguments EachRule {K}.
Arguments WholeRule {K}.
