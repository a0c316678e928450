(** Affine functions of the variables: the rational ones ([linear]), and those whose values are points ([offset]). *)
From Coq Require Import Bool Lra.
From Arcproof Require Import Numbers Rationals Meaning Complex Moebius Points.
Local Open Scope R_scope.

Definition integral (v : variables) : Prop := integer (fst v) /\ integer (snd v).

(** * Rational functions *)

Definition linear_constant (q : Q) : linear := Linear q 0 0.
Definition linear_add (e e' : linear) : linear :=
  Linear (Qsum (c0 e) (c0 e')) (Qsum (c1 e) (c1 e')) (Qsum (c2 e) (c2 e')).
Definition linear_scale (q : Q) (e : linear) : linear :=
  Linear (Qproduct q (c0 e)) (Qproduct q (c1 e)) (Qproduct q (c2 e)).
Definition linear_opp (e : linear) : linear := Linear (- c0 e) (- c1 e) (- c2 e).
Definition linear_is_constant (e : linear) : bool := (Qnum (c1 e) =? 0)%Z && (Qnum (c2 e) =? 0)%Z.

(** What m and n stand for, in terms of the variables of the obligation. *)
Definition substitution : Type := linear * linear.
Definition own_variables : substitution := (Linear 0 1 0, Linear 0 0 1).
Definition fixed_variables (m n : Q) : substitution := (linear_constant m, linear_constant n).
Definition substitution_at (s : substitution) (v : variables) : variables := (linear_at (fst s) v, linear_at (snd s) v).

Definition linear_substitute (e : linear) (s : substitution) : linear :=
  if linear_is_constant e then e
  else linear_add (linear_constant (c0 e)) (linear_add (linear_scale (c1 e) (fst s)) (linear_scale (c2 e) (snd s))).

Lemma Q2R_sum x y : Q2R (Qsum x y) = Q2R x + Q2R y.
Proof. exact (value_add x y). Qed.
Lemma Q2R_product x y : Q2R (Qproduct x y) = Q2R x * Q2R y.
Proof. exact (value_mul x y). Qed.

Local Ltac by_coefficients :=
  unfold linear_at; cbn [c0 c1 c2 linear_constant linear_add linear_scale linear_opp];
  rewrite ?Q2R_sum, ?Q2R_product, ?Q2R_opp, ?RMicromega.Q2R_0, ?RMicromega.Q2R_1; ring.

Lemma linear_at_constant q v : linear_at (linear_constant q) v = Q2R q.
Proof. by_coefficients. Qed.
Lemma linear_at_add e e' v : linear_at (linear_add e e') v = linear_at e v + linear_at e' v.
Proof. by_coefficients. Qed.
Lemma linear_at_scale q e v : linear_at (linear_scale q e) v = Q2R q * linear_at e v.
Proof. by_coefficients. Qed.
Lemma linear_at_opp e v : linear_at (linear_opp e) v = - linear_at e v.
Proof. by_coefficients. Qed.

Lemma linear_is_constant_sound e v : linear_is_constant e = true -> linear_at e v = Q2R (c0 e).
Proof. unfold linear_at. intros [->%Q2R_vanishes ->%Q2R_vanishes]%andb_prop. ring. Qed.

Lemma linear_at_substitute e s v : linear_at (linear_substitute e s) v = linear_at e (substitution_at s v).
Proof.
  unfold linear_substitute. destruct (linear_is_constant e) eqn:constant; [now rewrite !(linear_is_constant_sound e)|].
  rewrite !linear_at_add, !linear_at_scale, linear_at_constant. symmetry. apply Rplus_assoc.
Qed.

Lemma own_variables_at v : substitution_at own_variables v = v.
Proof. apply injective_projections; cbn [substitution_at own_variables fst snd]; by_coefficients. Qed.

Lemma fixed_variables_at m n v : substitution_at (fixed_variables m n) v = (Q2R m, Q2R n).
Proof. unfold substitution_at; simpl. now rewrite !linear_at_constant. Qed.

(** * Offsets *)

Section Offsets.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition offset_constant (p : K * K) : offset K := Offset p czero czero.
Definition offset_add (o o' : offset K) : offset K :=
  Offset (cadd (base o) (base o')) (cadd (step_m o) (step_m o')) (cadd (step_n o) (step_n o')).
Definition offset_opp (o : offset K) : offset K := Offset (copp (base o)) (copp (step_m o)) (copp (step_n o)).
Definition offset_mul (c : K * K) (o : offset K) : offset K :=
  Offset (cmul sp c (base o)) (cmul sp c (step_m o)) (cmul sp c (step_n o)).
Definition offset_reflect (mirror : bool) (o : offset K) : offset K :=
  Offset (creflect mirror (base o)) (creflect mirror (step_m o)) (creflect mirror (step_n o)).
Definition offset_is_constant (o : offset K) : bool := c_is_zero (step_m o) && c_is_zero (step_n o).

(** The offset without its base, and the value of that at (m, n). *)
Definition moving_part (o : offset K) : offset K := Offset czero (step_m o) (step_n o).
Definition along (o : offset K) (m n : K) : K * K := cadd (cscale m (step_m o)) (cscale n (step_n o)).

Definition offset_substitute (o : offset K) (s : substitution) : offset K :=
  if offset_is_constant o then o else
  let coefficient (c : linear -> Q) := along o (of_Q (c (fst s))) (of_Q (c (snd s))) in
  Offset (cadd (base o) (coefficient c0)) (coefficient c1) (coefficient c2).

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation offset_at := (offset_at value sp).

Local Ltac by_steps :=
  unfold Meaning.offset_at, along;
  cbn [base step_m step_n offset_constant offset_add offset_opp offset_mul offset_reflect moving_part];
  push_point; push_value.

Lemma offset_at_constant p v : offset_at (offset_constant p) v = point_of p.
Proof. by_steps. by_parts. Qed.
Lemma offset_at_add o o' v : offset_at (offset_add o o') v = (offset_at o v + offset_at o' v)%C.
Proof. by_steps. by_parts. Qed.
Lemma offset_at_opp o v : offset_at (offset_opp o) v = (- offset_at o v)%C.
Proof. by_steps. by_parts. Qed.
Lemma offset_at_mul c o v : offset_at (offset_mul c o) v = (point_of c * offset_at o v)%C.
Proof. by_steps. by_parts. Qed.
Lemma offset_at_reflect mirror o v : offset_at (offset_reflect mirror o) v = reflected mirror (offset_at o v).
Proof. by_steps. destruct mirror; [cbn [reflected]; by_parts|reflexivity]. Qed.
Lemma offset_at_split o v : offset_at o v = (point_of (base o) + offset_at (moving_part o) v)%C.
Proof. by_steps. by_parts. Qed.
Lemma offset_at_exact o m n : offset_at o (value m, value n) = point_of (cadd (base o) (along o m n)).
Proof. by_steps. reflexivity. Qed.

Lemma offset_is_constant_sound o v : offset_is_constant o = true -> offset_at o v = point_of (base o).
Proof. unfold Meaning.offset_at. intros [->%(c_is_zero_sound sp) ->%(c_is_zero_sound sp)]%andb_prop. by_parts. Qed.

Lemma offset_at_substitute o s v : offset_at (offset_substitute o s) v = offset_at o (substitution_at s v).
Proof.
  unfold offset_substitute. destruct (offset_is_constant o) eqn:constant; [now rewrite !(offset_is_constant_sound o)|].
  by_steps. unfold substitution_at, linear_at. by_parts.
Qed.

Lemma offset_at_integral o v : integral v -> exists p, offset_at o v = point_of p.
Proof.
  destruct v as [m n]. intros [[j m_is] [k n_is]]. simpl in m_is, n_is.
  rewrite m_is, n_is, <- !value_of_Z, offset_at_exact. eauto.
Qed.
End Offsets.
