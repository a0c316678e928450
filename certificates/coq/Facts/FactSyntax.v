(** The lines of a proof that state a fact (section 4 of docs/certificates.md). [S] is the type of the steps that show
    its obligations. Claims and branch families go by their numbers; under digit rules the one family is number 0. *)
From Arcproof Require Import Numbers Meaning Intervals.

(** The variables between these bounds, which are included. *)
Record range := Range { first_m : Z; last_m : Z; first_n : Z; last_n : Z }.

Section FactSyntax.
Context {K S : Type}.

Inductive fact :=
| BoundFact (U : region K) (B : box K) (p : S)
| EntryFact (F : family K) (X : region K)
| LatticeFact (F : family K)
| TableFact (radius : Q) (ps : list S)
| TilesFact (B : box K) (ps : list S)
| MembersFact (f : nat) (r : range) (confined : option (box K * region K)) (p : option S)
| MapFact (ps : list S)
| FundamentalFact (H : region K) (ps : list S) (listed : list (nat * (K * K)))
| ImageFact (X H : region K) (ps : list S) (listed : list (nat * (K * K)))
| ReachFact (n : nat) (B : box K) (p : option S)
| FibresFact (n f : nat) (r : range) (B : box K) (p : option S).
End FactSyntax.
Arguments fact : clear implicits.
