(** Exact Möbius maps. *)
From Coq Require Import Bool.
From Arcproof Require Import Numbers Meaning Complex Moebius Points.

Section Maps.
Context {K : Type} {numbers : Numbers K} (sp : space).
Local Notation "p * q" := (cmul sp p q).
Local Notation "p + q" := (cadd p q).

Definition translation (c : K * K) : moebius K := Moebius cone c czero cone false.
Definition identity_map : moebius K := translation czero.
Definition mirror_map : moebius K := Moebius cone czero czero cone true.
Definition division_by (c : K * K) : moebius K := Moebius cone czero czero c false.

(** c/z, or c/conj(z). *)
Definition inversion_map (c : K * K) (mirror : bool) : moebius K := Moebius czero c cone czero mirror.

Definition compose (outer inner : moebius K) : moebius K :=
  let seen := creflect (mirrored outer) in
  Moebius (alpha outer * seen (alpha inner) + beta outer * seen (gamma inner))
          (alpha outer * seen (beta inner) + beta outer * seen (delta inner))
          (gamma outer * seen (alpha inner) + delta outer * seen (gamma inner))
          (gamma outer * seen (beta inner) + delta outer * seen (delta inner))
          (xorb (mirrored outer) (mirrored inner)).

Definition inverse_map (M : moebius K) : moebius K :=
  let seen := creflect (mirrored M) in
  Moebius (seen (delta M)) (seen (copp (beta M))) (seen (copp (gamma M))) (seen (alpha M)) (mirrored M).

Definition is_invertible (M : moebius K) : bool := c_is_nonzero sp (csub (alpha M * delta M) (beta M * gamma M)).

(** The image of an exact point, unless that is the pole. *)
Definition apply_map (M : moebius K) (p : K * K) : option (K * K) :=
  let u := creflect (mirrored M) p in cdiv sp (alpha M * u + beta M) (gamma M * u + delta M).

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation moebius_of := (moebius_of value sp).

Definition invertible (M : moebius K) : Prop := determinant (moebius_of M) <> origin.

Local Ltac expand :=
  unfold invertible, moebius_at, determinant, composition, inverse_of, Meaning.moebius_of;
  cbn [alpha beta gamma delta mirrored compose inverse_map translation identity_map mirror_map division_by
    inversion_map];
  push_point.

Lemma moebius_of_compose outer inner :
  moebius_of (compose outer inner) = composition (moebius_of outer) (moebius_of inner).
Proof. now expand. Qed.

Lemma moebius_of_inverse M : moebius_of (inverse_map M) = inverse_of (moebius_of M).
Proof. now expand. Qed.

Lemma is_invertible_sound M : is_invertible M = true -> invertible M.
Proof. intros nonzero. apply (c_is_nonzero_sound sp) in nonzero. revert nonzero. now expand. Qed.

Lemma invertible_proper M : invertible M -> is_proper sp (moebius_of M).
Proof. intros regular%Cminus_nonzero. repeat split; try apply in_space_point_of. exact regular. Qed.

Lemma invertible_compose outer inner : invertible outer -> invertible inner -> invertible (compose outer inner).
Proof.
  unfold invertible. rewrite moebius_of_compose, determinant_composition. auto using Cmult_nonzero, reflected_nonzero.
Qed.

Lemma invertible_inverse M : invertible M -> invertible (inverse_map M).
Proof. unfold invertible. rewrite moebius_of_inverse, determinant_inverse. apply reflected_nonzero. Qed.

Lemma invertible_translation c : invertible (translation c).
Proof. expand. intros vanishes. apply unity_nonzero. rewrite <- vanishes. ring. Qed.

Lemma invertible_mirror : invertible mirror_map.
Proof. expand. intros vanishes. apply unity_nonzero. rewrite <- vanishes. ring. Qed.

Lemma invertible_division c : point_of c <> origin -> invertible (division_by c).
Proof. expand. intros nonzero vanishes. apply nonzero. rewrite <- vanishes. ring. Qed.

Lemma invertible_inversion c mirror : point_of c <> origin -> invertible (inversion_map c mirror).
Proof. expand. intros nonzero vanishes. apply nonzero. transitivity (- origin)%C; [rewrite <- vanishes|]; ring. Qed.

Lemma translation_at c z : moebius_at (moebius_of (translation c)) z = (z + point_of c)%C.
Proof. expand. field. apply unity_nonzero. Qed.

Lemma identity_at z : moebius_at (moebius_of identity_map) z = z.
Proof. expand. field. apply unity_nonzero. Qed.

Lemma mirror_at z : moebius_at (moebius_of mirror_map) z = conjugate z.
Proof. expand. field. apply unity_nonzero. Qed.

Lemma division_at c z : moebius_at (moebius_of (division_by c)) z = (z / point_of c)%C.
Proof. expand. f_equal; ring. Qed.

Lemma inversion_map_at c mirror z :
  moebius_at (moebius_of (inversion_map c mirror)) z = (point_of c / reflected mirror z)%C.
Proof. expand. unfold reflected. f_equal; ring. Qed.

Lemma inversion_map_back c mirror z :
  moebius_at (moebius_of (inverse_map (inversion_map c mirror))) z = reflected mirror (point_of c / z).
Proof.
  expand. destruct mirror; cbn [reflected]; autorewrite with conjugate; unfold Cdiv, Cinv;
    match goal with |- context [norm ?u] => replace (norm u) with (norm z) by (to_parts; ring) end;
    rewrite ?norm_conjugate; by_parts.
Qed.
End Maps.
