(** Exact forms A·|z|² + P·x + Q·y + C: their values, sums, translates, and pullbacks along Möbius maps. *)
From Coq Require Import Bool Classical Lra.
From Arcproof Require Import Numbers Meaning Complex Moebius Points Maps.
Local Open Scope R_scope.

Section Forms.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition constant_form (c : K) : form K := Form 0%K 0%K 0%K c.
Definition form_add (f g : form K) : form K :=
  Form (form_A f + form_A g)%K (form_P f + form_P g)%K (form_Q f + form_Q g)%K (form_C f + form_C g)%K.
Definition form_scale (r : K) (f : form K) : form K :=
  Form (r * form_A f)%K (r * form_P f)%K (r * form_Q f)%K (r * form_C f)%K.
Definition form_opp (f : form K) : form K := Form (- form_A f)%K (- form_P f)%K (- form_Q f)%K (- form_C f)%K.
Definition form_eqb (f g : form K) : bool :=
  eqb (form_A f) (form_A g) && eqb (form_P f) (form_P g) && eqb (form_Q f) (form_Q g) && eqb (form_C f) (form_C g).

(** f + r·g. *)
Definition add_multiple (r : K) (g f : form K) : form K := if is_zero r then f else form_add f (form_scale r g).

(** P·x + Q·y. *)
Definition linear_part (f : form K) (p : K * K) : K :=
  (if in_plane sp then form_P f * fst p + form_Q f * snd p else form_P f * fst p)%K.

Definition evaluate (f : form K) (p : K * K) : K := (form_A f * cnorm sp p + linear_part f p + form_C f)%K.

(** u ↦ f(u + t). *)
Definition shifted (f : form K) (t : K * K) : form K :=
  if c_is_zero t then f else
  let twice := (form_A f + form_A f)%K in
  Form (form_A f) (form_P f + twice * fst t)%K (form_Q f + twice * radicand sp * snd t)%K (evaluate f t).

(** z ↦ |z − c|². *)
Definition squared_distance (c : K * K) : form K := shifted (Form 1%K 0%K 0%K 0%K) (copp c).

(** z ↦ Re(c·z). *)
Definition real_part (c : K * K) : form K := Form 0%K (fst c) (- (radicand sp * snd c))%K 0%K.

Definition is_nontrivial (f : form K) : bool :=
  is_nonzero (form_A f) || is_nonzero (form_P f) || in_plane sp && is_nonzero (form_Q f) || is_nonzero (form_C f).

(** The x and the y of (a·u + b)·conj(c·u + d), as forms in u, or in its conjugate. *)
Definition product_forms (mirror : bool) (a b c d : K * K) : form K * form K :=
  let square := cmul sp a (cconj c) in let constant := cmul sp b (cconj d) in
  let of_u := cmul sp a (cconj d) in let of_conjugate := cmul sp b (cconj c) in
  let of_x := cadd of_u of_conjugate in
  let of_y := cmul sp comega (if mirror then csub of_conjugate of_u else csub of_u of_conjugate) in
  (Form (fst square) (fst of_x) (fst of_y) (fst constant), Form (snd square) (snd of_x) (snd of_y) (snd constant)).

(** The pullbacks of |z|², x, y and 1 along one map. That of any form is a combination of them. *)
Record pullback := Pullback { of_norm : form K; of_x : form K; of_y : form K; of_one : form K }.

Definition pullback_along (M : moebius K) : pullback :=
  let products := product_forms (mirrored M) in
  let mixed := products (alpha M) (beta M) (gamma M) (delta M) in
  Pullback (fst (products (alpha M) (beta M) (alpha M) (beta M))) (fst mixed)
           (if in_plane sp then snd mixed else constant_form 0%K)
           (fst (products (gamma M) (delta M) (gamma M) (delta M))).

(** Along M, this is u ↦ f(M(u))·|γu + δ|². *)
Definition pull_back (along : pullback) (f : form K) : form K :=
  add_multiple (form_A f) (of_norm along) (add_multiple (form_P f) (of_x along)
    (add_multiple (form_Q f) (of_y along) (form_scale (form_C f) (of_one along)))).

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation moebius_of := (moebius_of value sp).

Definition form_value (f : form K) (z : point) : R := form_at (form_of value sp f) z.

(** The form is not 0 on the whole space. *)
Definition nontrivial (f : form K) : Prop := exists z, in_space sp z /\ form_value f z <> 0.

Lemma form_value_coordinates f z :
  form_value f z =
  value (form_A f) * norm z + value (form_P f) * fst z + value (form_Q f) * ordinate sp z + value (form_C f).
Proof. unfold form_value, form_at, form_of, ordinate, Rdiv; simpl. ring. Qed.

Local Ltac by_coefficients := rewrite !form_value_coordinates; simpl; push_value; ring.

Lemma form_value_constant c z : form_value (constant_form c) z = value c.
Proof. by_coefficients. Qed.
Lemma form_value_add f g z : form_value (form_add f g) z = form_value f z + form_value g z.
Proof. by_coefficients. Qed.
Lemma form_value_scale r f z : form_value (form_scale r f) z = value r * form_value f z.
Proof. by_coefficients. Qed.
Lemma form_value_opp f z : form_value (form_opp f) z = - form_value f z.
Proof. by_coefficients. Qed.

Lemma form_value_add_multiple r g f z : form_value (add_multiple r g f) z = form_value f z + value r * form_value g z.
Proof.
  unfold add_multiple. destruct (is_zero r) eqn:vanishes; [rewrite (is_zero_sound _ vanishes); ring|by_coefficients].
Qed.

Lemma form_eqb_sound f g z : form_eqb f g = true -> form_value f z = form_value g z.
Proof.
  intros [[[same_A%eqb_sound same_P%eqb_sound]%andb_prop same_Q%eqb_sound]%andb_prop same_C%eqb_sound]%andb_prop.
  now rewrite !form_value_coordinates, same_A, same_P, same_Q, same_C.
Qed.

(** Ends the proof of an identity in the coordinates, for the line and for the plane. *)
Local Ltac in_each_space :=
  destruct sp as [|d]; cbn [in_plane in_space]; push_value; rewrite ?value_radicand;
  [cbn [height]; rewrite ?Rinv_0; try intros ->; ring|intros; field; apply Rgt_not_eq, height_positive].

Lemma value_linear_part f p :
  value (linear_part f p) = value (form_P f) * fst (point_of p) + value (form_Q f) * ordinate sp (point_of p).
Proof. unfold linear_part, ordinate, Rdiv; cbn [Meaning.point_of fst snd]. in_each_space. Qed.

Lemma value_evaluate f p : value (evaluate f p) = form_value f (point_of p).
Proof. unfold evaluate. rewrite form_value_coordinates. push_value. rewrite value_cnorm, value_linear_part. ring. Qed.

Lemma form_value_shifted f t z : form_value (shifted f t) z = form_value f (z + point_of t)%C.
Proof.
  unfold shifted. destruct (c_is_zero t) eqn:vanishes; [rewrite (c_is_zero_sound _ _ vanishes); f_equal; ring|].
  rewrite !form_value_coordinates. cbn [form_A form_P form_Q form_C]. rewrite value_evaluate, form_value_coordinates.
  unfold ordinate, Rdiv, Meaning.point_of. to_parts. in_each_space.
Qed.

Lemma form_value_squared_distance c z : form_value (squared_distance c) z = norm (z - point_of c).
Proof.
  unfold squared_distance. rewrite form_value_shifted, point_of_opp, form_value_coordinates.
  cbn [form_A form_P form_Q form_C]. push_value. to_parts. ring.
Qed.

Lemma form_value_real_part c z : form_value (real_part c) z = fst (point_of c * z)%C.
Proof.
  rewrite form_value_coordinates. unfold ordinate, Rdiv.
  cbn [real_part form_A form_P form_Q form_C Cmult Meaning.point_of fst snd].
  in_each_space.
Qed.

(** * Pullbacks

    Their law is stated for a point written as a quotient t/b, which may be ∞. *)

(** f(t/b)·|b|². *)
Definition homogeneous (f : form K) (t b : point) : R :=
  value (form_A f) * norm t + value (form_P f) * fst (t * conjugate b)%C
  + value (form_Q f) * ordinate sp (t * conjugate b) + value (form_C f) * norm b.

Lemma homogeneous_multiple f z b : homogeneous f (z * b) b = form_value f z * norm b.
Proof. rewrite form_value_coordinates. unfold homogeneous, ordinate, Rdiv. to_parts. ring. Qed.

Lemma homogeneous_unity f z : homogeneous f z unity = form_value f z.
Proof. rewrite form_value_coordinates. unfold homogeneous, ordinate, Rdiv. to_parts. ring. Qed.

Lemma homogeneous_add_multiple r g f t b :
  homogeneous (add_multiple r g f) t b = homogeneous f t b + value r * homogeneous g t b.
Proof.
  unfold add_multiple. destruct (is_zero r) eqn:vanishes; [rewrite (is_zero_sound _ vanishes); ring|].
  unfold homogeneous; simpl. push_value. ring.
Qed.

Lemma homogeneous_scale r f t b : homogeneous (form_scale r f) t b = value r * homogeneous f t b.
Proof. unfold homogeneous; simpl. push_value. ring. Qed.

Lemma value_fst p : value (fst p) = fst (point_of p).
Proof. reflexivity. Qed.

Lemma value_snd p : in_plane sp = true -> value (snd p) = ordinate sp (point_of p).
Proof.
  unfold ordinate. destruct sp; [discriminate|]. intros _. cbn [Meaning.point_of snd]. field.
  apply Rgt_not_eq, height_positive.
Qed.

Lemma product_forms_sound mirror a b c e t s :
  in_space sp t -> in_space sp s ->
  let image p q := (point_of p * reflected mirror t + point_of q * reflected mirror s)%C in
  let product := (image a b * conjugate (image c e))%C in
  homogeneous (fst (product_forms mirror a b c e)) t s = fst product /\
  (in_plane sp = true -> homogeneous (snd (product_forms mirror a b c e)) t s = ordinate sp product).
Proof.
  intros t_in s_in. unfold product_forms, homogeneous. cbn [fst snd form_A form_P form_Q form_C].
  split; [rewrite !value_fst|intros plane; rewrite !(value_snd _ plane)];
    destruct mirror; push_point; cbn [reflected];
    generalize (point_of a) (point_of b) (point_of c) (point_of e); intros a' b' c' e'; revert t_in s_in;
    unfold ordinate, Rdiv; to_parts;
    (destruct sp as [|d]; [try discriminate; cbn [in_space height]; intros -> ->; ring
                          |intros; field; apply Rgt_not_eq, height_positive]).
Qed.

Lemma homogeneous_pull_back M f t b :
  in_space sp t -> in_space sp b ->
  let image p q := (point_of p * reflected (mirrored M) t + point_of q * reflected (mirrored M) b)%C in
  homogeneous (pull_back (pullback_along M) f) t b =
    homogeneous f (image (alpha M) (beta M)) (image (gamma M) (delta M)).
Proof.
  intros t_in b_in image. unfold pull_back. rewrite !homogeneous_add_multiple, homogeneous_scale.
  cbn [pullback_along of_norm of_x of_y of_one].
  rewrite !(fun a b c e => proj1 (product_forms_sound (mirrored M) a b c e _ _ t_in b_in)).
  fold (image (alpha M) (beta M)) (image (gamma M) (delta M)).
  replace (homogeneous (if in_plane sp then _ else _) t b)
    with (ordinate sp (image (alpha M) (beta M) * conjugate (image (gamma M) (delta M)))).
  - unfold homogeneous. generalize (image (alpha M) (beta M)) (image (gamma M) (delta M)). intros. to_parts. ring.
  - destruct (in_plane sp) eqn:plane; [symmetry; now apply product_forms_sound|].
    unfold homogeneous; simpl. push_value. destruct sp; [|discriminate]. rewrite ordinate_line. ring.
Qed.

Lemma form_value_pull_back M f z :
  in_space sp z ->
  form_value (pull_back (pullback_along M) f) z = homogeneous f (top (moebius_of M) z) (bottom (moebius_of M) z).
Proof.
  intros z_in. rewrite <- homogeneous_unity, homogeneous_pull_back, reflected_unity by auto with space.
  unfold top, bottom; cbn [Meaning.moebius_of alpha beta gamma delta mirrored]. f_equal; ring.
Qed.

Lemma pull_back_sound M f z :
  in_space sp z -> bottom (moebius_of M) z <> origin ->
  form_value (pull_back (pullback_along M) f) z =
  form_value f (moebius_at (moebius_of M) z) * norm (bottom (moebius_of M) z).
Proof.
  intros z_in no_pole. rewrite form_value_pull_back, <- homogeneous_multiple, moebius_at_quotient by assumption.
  f_equal. now field.
Qed.

(** A form has a value other than 0 if one of the coefficients that count in this space is not 0. *)
Lemma nontrivial_coefficients f :
  value (form_A f) <> 0 \/ value (form_P f) <> 0 \/ (in_plane sp = true /\ value (form_Q f) <> 0) \/
  value (form_C f) <> 0 ->
  nontrivial f.
Proof.
  assert (real_in : forall x, in_space sp (x, 0)) by now destruct sp.
  intros some_coefficient. apply NNPP. intros trivial.
  assert (vanishes : forall z, in_space sp z -> form_value f z = 0).
  { intros z z_in. apply NNPP. intros nonzero. apply trivial. now exists z. }
  generalize (vanishes _ (real_in 0)) (vanishes _ (real_in 1)) (vanishes _ (real_in (-1)))
    (vanishes _ (in_space_point_of sp value comega)).
  rewrite !form_value_coordinates. destruct some_coefficient as [|[|[[plane nonzero]|]]];
    [| |rewrite <- (value_snd _ plane)|]; unfold ordinate, Rdiv, norm; simpl; push_value; try lra.
  intros. replace (value (form_A f)) with 0 in * by lra. lra.
Qed.

Lemma is_nontrivial_sound f : is_nontrivial f = true -> nontrivial f.
Proof.
  unfold is_nontrivial. rewrite !orb_true_iff, andb_true_iff.
  intros [[[shown|shown]|[plane shown]]|shown]; apply is_nonzero_sound in shown; apply nontrivial_coefficients; auto.
Qed.

Lemma homogeneous_nontrivial f t b : homogeneous f t b <> 0 -> nontrivial f.
Proof.
  unfold homogeneous. intros nonzero. apply nontrivial_coefficients.
  destruct (Req_dec (value (form_A f)) 0) as [A|], (Req_dec (value (form_P f)) 0) as [P|],
    (Req_dec (value (form_C f)) 0) as [C|]; auto.
  rewrite A, P, C in nonzero. destruct sp; [rewrite ordinate_line in nonzero; lra|].
  right; right; left. split; [easy|]. intros Q. rewrite Q in nonzero. lra.
Qed.

Lemma nontrivial_pull_back M f : invertible sp M -> nontrivial f -> nontrivial (pull_back (pullback_along M) f).
Proof.
  intros regular%norm_positive (z & z_in & nonzero).
  apply (homogeneous_nontrivial _ (reflected (mirrored M) (point_of (delta M) * z - point_of (beta M)))
                                  (reflected (mirrored M) (point_of (alpha M) - point_of (gamma M) * z))).
  rewrite homogeneous_pull_back, !reflected_involutive by auto with space.
  replace (homogeneous f _ _) with (homogeneous f (z * determinant (moebius_of M)) (determinant (moebius_of M))).
  - rewrite homogeneous_multiple. nra.
  - unfold determinant; cbn [Meaning.moebius_of alpha beta gamma delta]. f_equal; ring.
Qed.
End Forms.
Arguments pullback : clear implicits.
