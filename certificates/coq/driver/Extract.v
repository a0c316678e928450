(** Extracts the checker to OCaml. Coq's integers become Zarith's, by the standard library's directives and by those
    below, each of which is trusted. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt ZArith.

Extract Inlined Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Inlined Constant Z.land => "Big_int_Z.and_big_int".
Extract Inlined Constant Z.lor => "Big_int_Z.or_big_int".

(** This comes after the directives, so that no name of the development can capture one of theirs. *)
Require Arcproof.Checker.

Extraction Blacklist Bool Int List Nat String.
Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Separate Extraction Arcproof.Checker.
