(** Möbius maps with real coordinates: their composition and their inverse, away from the poles. *)
From Coq Require Import Bool Reals.
From Arcproof Require Import Meaning Complex.
Local Open Scope complex_scope.

Local Notation moebius := (moebius R).

Definition reflected (mirror : bool) (z : point) : point := if mirror then conjugate z else z.

(** [moebius_at M z] is [top M z / bottom M z]. *)
Definition top (M : moebius) (z : point) : point := alpha M * reflected (mirrored M) z + beta M.
Definition bottom (M : moebius) (z : point) : point := gamma M * reflected (mirrored M) z + delta M.
Definition determinant (M : moebius) : point := alpha M * delta M - beta M * gamma M.

Lemma moebius_at_quotient M z : moebius_at M z = top M z / bottom M z.
Proof. reflexivity. Qed.

Lemma reflected_plus mirror z w : reflected mirror (z + w) = reflected mirror z + reflected mirror w.
Proof. destruct mirror; [apply conjugate_plus|reflexivity]. Qed.
Lemma reflected_mult mirror z w : reflected mirror (z * w) = reflected mirror z * reflected mirror w.
Proof. destruct mirror; [apply conjugate_mult|reflexivity]. Qed.
Lemma reflected_div mirror z w : reflected mirror (z / w) = reflected mirror z / reflected mirror w.
Proof. destruct mirror; [apply conjugate_div|reflexivity]. Qed.
Lemma reflected_unity mirror : reflected mirror unity = unity.
Proof. destruct mirror; [apply conjugate_unity|reflexivity]. Qed.
Lemma reflected_involutive mirror z : reflected mirror (reflected mirror z) = z.
Proof. destruct mirror; [apply conjugate_involutive|reflexivity]. Qed.
Lemma reflected_nonzero mirror z : z <> origin -> reflected mirror z <> origin.
Proof. destruct mirror; [apply conjugate_nonzero|easy]. Qed.
Lemma in_space_reflected sp mirror z : in_space sp z -> in_space sp (reflected mirror z).
Proof. destruct mirror; simpl; auto with space. Qed.
#[export] Hint Resolve in_space_reflected : space.

Definition composition (outer inner : moebius) : moebius :=
  let seen := reflected (mirrored outer) in
  Moebius (alpha outer * seen (alpha inner) + beta outer * seen (gamma inner))
          (alpha outer * seen (beta inner) + beta outer * seen (delta inner))
          (gamma outer * seen (alpha inner) + delta outer * seen (gamma inner))
          (gamma outer * seen (beta inner) + delta outer * seen (delta inner))
          (xorb (mirrored outer) (mirrored inner)).

Definition inverse_of (M : moebius) : moebius :=
  let seen := reflected (mirrored M) in
  Moebius (seen (delta M)) (seen (- beta M)) (seen (- gamma M)) (seen (alpha M)) (mirrored M).

Local Ltac expand :=
  unfold determinant, top, bottom, composition, inverse_of; cbn [alpha beta gamma delta mirrored];
  repeat destruct (mirrored _); cbn [xorb reflected]; autorewrite with conjugate.

Lemma determinant_composition outer inner :
  determinant (composition outer inner) = determinant outer * reflected (mirrored outer) (determinant inner).
Proof. expand; ring. Qed.

Lemma determinant_inverse M : determinant (inverse_of M) = reflected (mirrored M) (determinant M).
Proof. expand; ring. Qed.

Lemma composition_at outer inner z :
  bottom inner z <> origin -> bottom outer (moebius_at inner z) <> origin ->
  moebius_at (composition outer inner) z = moebius_at outer (moebius_at inner z).
Proof.
  intros no_pole%(reflected_nonzero (mirrored outer)) no_outer_pole.
  set (scale := reflected (mirrored outer) (bottom inner z)) in *.
  assert (scaled : top (composition outer inner) z = top outer (moebius_at inner z) * scale /\
                   bottom (composition outer inner) z = bottom outer (moebius_at inner z) * scale).
  { revert no_pole. unfold scale. rewrite moebius_at_quotient. expand; intros; split; now field. }
  rewrite 2 (moebius_at_quotient _ _) at 1. destruct scaled as [-> ->]. now field.
Qed.

(** The image of a point is no pole of the inverse, which takes it back. *)
Lemma inverse_at M z : determinant M <> origin -> bottom M z <> origin ->
  moebius_at (inverse_of M) (moebius_at M z) = z.
Proof.
  intros regular%(reflected_nonzero (mirrored M)) no_pole%(reflected_nonzero (mirrored M)).
  set (scale := reflected (mirrored M) (determinant M) / reflected (mirrored M) (bottom M z)).
  assert (scaled : top (inverse_of M) (moebius_at M z) = z * scale /\ bottom (inverse_of M) (moebius_at M z) = scale).
  { revert no_pole. unfold scale. rewrite moebius_at_quotient. expand; intros; split; now field. }
  rewrite (moebius_at_quotient (inverse_of M)). destruct scaled as [-> ->]. unfold scale. now field.
Qed.

Lemma inverse_involutive M : inverse_of (inverse_of M) = M.
Proof.
  destruct M as [a b c d []]; unfold inverse_of; cbn [alpha beta gamma delta mirrored reflected];
    autorewrite with conjugate; f_equal; ring.
Qed.
