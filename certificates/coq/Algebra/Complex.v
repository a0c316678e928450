(** The points of [Meaning] are the field of complex numbers, so [ring] and [field] work on them. *)
From Coq Require Import Reals Lra Field.
From Arcproof Require Import Meaning.
Local Open Scope R_scope.

Definition unity : point := (1, 0).
Definition Copp (z : point) : point := (- fst z, - snd z).
Notation "- z" := (Copp z) : complex_scope.

(** Writes the operations on points in terms of their real and imaginary parts. *)
Ltac to_parts := unfold Cdiv, Cinv, Cplus, Cminus, Cmult, Copp, times, conjugate, norm, origin, unity; cbn [fst snd].

(** Proves an identity between points that holds part by part in any ring. *)
Ltac by_parts := apply injective_projections; to_parts; ring.

Lemma norm_nonnegative z : 0 <= norm z.
Proof. unfold norm. nra. Qed.

Lemma norm_positive z : z <> origin -> 0 < norm z.
Proof.
  intros nonzero. destruct (norm_nonnegative z) as [|vanishes]; [assumption|].
  contradict nonzero. unfold norm in vanishes. apply injective_projections; simpl; nra.
Qed.

Lemma norm_origin : norm origin = 0.
Proof. to_parts. ring. Qed.

Lemma norm_mult z w : norm (z * w) = norm z * norm w.
Proof. to_parts. ring. Qed.

Lemma norm_conjugate z : norm (conjugate z) = norm z.
Proof. to_parts. ring. Qed.

Lemma unity_nonzero : unity <> origin.
Proof. intros [= equal]. lra. Qed.

Lemma complex_field : field_theory origin unity Cplus Cmult Cminus Copp Cdiv Cinv eq.
Proof.
  split; [split; intros; by_parts|exact unity_nonzero|reflexivity|].
  intros z positive%norm_positive. unfold norm in positive. apply injective_projections; to_parts; field; lra.
Qed.

Add Field complex_field : complex_field.

Lemma Cmult_nonzero z w : z <> origin -> w <> origin -> (z * w)%C <> origin.
Proof.
  intros z_positive%norm_positive w_positive%norm_positive vanishes%(f_equal norm).
  rewrite norm_mult, norm_origin in vanishes. nra.
Qed.

Lemma Cminus_nonzero z w : z <> w <-> (z - w)%C <> origin.
Proof.
  split; intros differ equal; apply differ; [|subst; ring].
  replace z with (z - w + w)%C by ring. rewrite equal. ring.
Qed.

Lemma Cinv_unique z w : (z * w)%C = unity -> z <> origin /\ w = Cinv z.
Proof.
  intros product. assert (nonzero : z <> origin) by (intros ->; apply unity_nonzero; rewrite <- product; ring).
  split; [exact nonzero|]. transitivity (z * w / z)%C; [|rewrite product]; now field.
Qed.

Lemma conjugate_involutive z : conjugate (conjugate z) = z.
Proof. by_parts. Qed.
Lemma conjugate_plus z w : conjugate (z + w) = (conjugate z + conjugate w)%C.
Proof. by_parts. Qed.
Lemma conjugate_minus z w : conjugate (z - w) = (conjugate z - conjugate w)%C.
Proof. by_parts. Qed.
Lemma conjugate_opp z : conjugate (- z) = (- conjugate z)%C.
Proof. by_parts. Qed.
Lemma conjugate_mult z w : conjugate (z * w) = (conjugate z * conjugate w)%C.
Proof. by_parts. Qed.
Lemma conjugate_div z w : conjugate (z / w) = (conjugate z / conjugate w)%C.
Proof. unfold Cdiv, Cinv. rewrite norm_conjugate. by_parts. Qed.
Lemma conjugate_origin : conjugate origin = origin.
Proof. by_parts. Qed.
Lemma conjugate_unity : conjugate unity = unity.
Proof. by_parts. Qed.

#[export] Hint Rewrite conjugate_involutive conjugate_plus conjugate_minus conjugate_opp conjugate_mult conjugate_div
  conjugate_origin conjugate_unity : conjugate.

Lemma conjugate_nonzero z : z <> origin -> conjugate z <> origin.
Proof. intros nonzero vanishes%(f_equal conjugate). now autorewrite with conjugate in vanishes. Qed.

(** * The space is a subfield

    [auto with space] shows that a point lies in the space. *)
Section Space.
Variable sp : space.

Local Ltac on_the_line := destruct sp; [unfold in_space; to_parts; repeat intros ->; intros; ring|easy].

Lemma in_space_origin : in_space sp origin.
Proof. on_the_line. Qed.
Lemma in_space_unity : in_space sp unity.
Proof. on_the_line. Qed.
Lemma in_space_plus z w : in_space sp z -> in_space sp w -> in_space sp (z + w).
Proof. on_the_line. Qed.
Lemma in_space_minus z w : in_space sp z -> in_space sp w -> in_space sp (z - w).
Proof. on_the_line. Qed.
Lemma in_space_opp z : in_space sp z -> in_space sp (- z).
Proof. on_the_line. Qed.
Lemma in_space_mult z w : in_space sp z -> in_space sp w -> in_space sp (z * w).
Proof. on_the_line. Qed.
Lemma in_space_div z w : in_space sp z -> in_space sp w -> in_space sp (z / w).
Proof. on_the_line. Qed.
Lemma in_space_times r z : in_space sp z -> in_space sp (times r z).
Proof. on_the_line. Qed.
Lemma in_space_conjugate z : in_space sp z -> in_space sp (conjugate z).
Proof. on_the_line. Qed.
Lemma in_space_point_of {N} (value : N -> R) p : in_space sp (point_of value sp p).
Proof. destruct sp; simpl; [ring|easy]. Qed.
Lemma in_space_offset_at {N} (value : N -> R) o v : in_space sp (offset_at value sp o v).
Proof. destruct sp; simpl; [ring|easy]. Qed.

(** The y of z = x + yω. It is 0 on the line. *)
Definition ordinate (z : point) : R := snd z / height sp.

Lemma ordinate_height z : in_space sp z -> snd z = ordinate z * height sp.
Proof.
  unfold ordinate. destruct sp as [|d]; simpl; [intros ->; ring|].
  intros _. field. apply Rgt_not_eq, sqrt_lt_R0, IZR_lt. reflexivity.
Qed.
End Space.

Lemma height_positive d : 0 < height (Plane d).
Proof. apply sqrt_lt_R0, IZR_lt. reflexivity. Qed.

Lemma ordinate_line z : ordinate Line z = 0.
Proof. unfold ordinate, Rdiv; simpl. rewrite Rinv_0. ring. Qed.

#[export] Hint Resolve in_space_origin in_space_unity in_space_plus in_space_minus in_space_opp in_space_mult
  in_space_div in_space_times in_space_conjugate in_space_point_of in_space_offset_at : space.
