(** Extracts the checker to OCaml. Coq's integers become Zarith's, by the standard library's directives and by those
    below, each of which is trusted. *)
From Coq Require Import Extraction ExtrOcamlBasic ExtrOcamlZBigInt ZArith.
From Arcproof Require Checker.

Extract Inlined Constant Z.gcd => "Big_int_Z.gcd_big_int".
Extract Inlined Constant Z.land => "Big_int_Z.and_big_int".
Extract Inlined Constant Z.lor => "Big_int_Z.or_big_int".

Extraction Blacklist Bool Int List Nat String.
Set Warnings "-extraction-opaque-accessed,-extraction-reserved-identifier".
Separate Extraction Checker.
