(** Generic points: those that lie on no circle or line that the checker can write. They are almost all points, exact
    maps keep them generic, and on them no case of a boundary or a pole arises. *)
From Coq Require Import Lra.
From Arcproof Require Import Numbers Meaning Complex Moebius Points Maps Forms Offsets.
Local Open Scope R_scope.

Section Generic.
Context {K : Type} {numbers : Numbers K} (sp : space) {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation moebius_of := (moebius_of value sp).
Local Notation offset_at := (offset_at value sp).

Definition generic (z : point) : Prop := in_space sp z /\ forall f : form K, nontrivial sp f -> form_value sp f z <> 0.

Lemma generic_in_space z : generic z -> in_space sp z.
Proof. now intros []. Qed.

Lemma generic_off_form f z : generic z -> nontrivial sp f -> form_value sp f z <> 0.
Proof. intros [_ off]. apply off. Qed.

Lemma generic_no_pole M z : invertible sp M -> generic z -> bottom (moebius_of M) z <> origin.
Proof.
  intros regular [z_in off] pole. apply (off (pull_back (pullback_along sp M) (constant_form 1%K))).
  - apply nontrivial_pull_back; [assumption|]. exists z. rewrite form_value_constant, value_one. split; [easy|lra].
  - rewrite form_value_pull_back, pole by assumption. unfold homogeneous. rewrite norm_origin. simpl. push_value. ring.
Qed.

Lemma generic_map M z : invertible sp M -> generic z -> generic (moebius_at (moebius_of M) z).
Proof.
  intros regular z_generic. pose proof (generic_in_space z z_generic) as z_in. split.
  - rewrite moebius_at_quotient. unfold top, bottom; simpl. auto 6 with space.
  - intros f f_nontrivial vanishes.
    apply (generic_off_form _ z z_generic (nontrivial_pull_back sp M f regular f_nontrivial)).
    rewrite pull_back_sound, vanishes by auto using generic_no_pole. ring.
Qed.

Lemma generic_plus z p : generic z -> generic (z + point_of p)%C.
Proof. rewrite <- translation_at. apply generic_map, invertible_translation. Qed.

Lemma generic_minus z p : generic z -> generic (z - point_of p)%C.
Proof. replace (z - point_of p)%C with (z + point_of (copp p))%C by (push_point; ring). apply generic_plus. Qed.

Lemma generic_plus_offset z o v : integral v -> generic z -> generic (z + offset_at o v)%C.
Proof. intros [p ->]%(offset_at_integral sp o). apply generic_plus. Qed.

Lemma generic_minus_offset z o v : integral v -> generic z -> generic (z - offset_at o v)%C.
Proof. intros [p ->]%(offset_at_integral sp o). apply generic_minus. Qed.

Lemma compose_at outer inner z :
  invertible sp outer -> invertible sp inner -> generic z ->
  moebius_at (moebius_of (compose sp outer inner)) z = moebius_at (moebius_of outer) (moebius_at (moebius_of inner) z).
Proof. intros. rewrite moebius_of_compose. apply composition_at; auto using generic_no_pole, generic_map. Qed.

Lemma inverse_map_left M z :
  invertible sp M -> generic z -> moebius_at (moebius_of (inverse_map M)) (moebius_at (moebius_of M) z) = z.
Proof. intros. rewrite moebius_of_inverse. apply inverse_at; auto using generic_no_pole. Qed.

Lemma inverse_map_right M z :
  invertible sp M -> generic z -> moebius_at (moebius_of M) (moebius_at (moebius_of (inverse_map M)) z) = z.
Proof.
  intros regular%invertible_inverse z_generic. rewrite <- (inverse_map_left _ z regular z_generic) at 2.
  now rewrite !moebius_of_inverse, inverse_involutive.
Qed.
End Generic.
