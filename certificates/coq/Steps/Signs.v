(** The sign of f(u + t(v)), for all u in a rectangle and all v in a digit set.

    [Some false] says that it is never positive, and is proved to be right. [Some true] says that it is never negative.
    That needs no proof, since it only lets a tree forget a leaf. *)
From Coq Require Import Bool Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms Offsets Intervals DigitSets.
Local Open Scope R_scope.

(** What is the same for all digit sets. For a line: the range of f(u + t(0)), and the rise of f with m and with n. For
    a circle: the side on which f is positive, the range of u + t(0) around the centre, and the square of the radius. *)
Inductive outline (K : Type) :=
| Flat (values : interval K) (rise_m rise_n : K)
| Round (positive_inside : bool) (around : rectangle K) (radius2 : K)
| Unclear.
Arguments Flat {K}.  Arguments Round {K}.  Arguments Unclear {K}.

Section Signs.
Context {K : Type} {numbers : Numbers K} (sp : space).

(** The centre of f, given r = 1/A. *)
Definition centre (f : form K) (r : K) : K * K :=
  (of_Q (-1 # 2) * r * form_P f, match sp with Line => 0 | Plane d => of_Q (-1 # 2 * d) * r * form_Q f end)%K.

Definition outline_of (area : rectangle K) (f : form K) (drift : offset K) : outline K :=
  if is_zero (form_A f) then
    Flat (linear_range (shifted sp f (base drift)) area) (linear_part sp f (step_m drift))
      (linear_part sp f (step_n drift))
  else
    match inv (form_A f), sign (form_A f) with
    | Some r, Some order =>
        let c := centre f r in let from := csub (base drift) c in
        Round (match order with Lt => true | _ => false end)
              (interval_shift (fst from) (fst area), interval_shift (snd from) (snd area)) (cnorm sp c - r * form_C f)%K
    | _, _ => Unclear
    end.

Definition least_square (I : interval K) : K :=
  let squared bound := match bound with Some a => a * a | None => 0 end%K in
  if all_nonnegative I then squared (low I) else if all_nonpositive I then squared (high I) else 0%K.

(** The squares of both ends fit. To find the larger one first would cut a parameter's interval needlessly. *)
Definition squares_at_most (I : interval K) (fits : K -> bool) : bool :=
  match low I, high I with Some a, Some b => fits (a * a)%K && fits (b * b)%K | _, _ => false end.

Definition misses_disk (area : rectangle K) (radius2 : K) : bool :=
  leb radius2 (if in_plane sp then least_square (fst area) + radicand sp * least_square (snd area)
               else least_square (fst area))%K.

Definition within_disk (area : rectangle K) (radius2 : K) : bool :=
  squares_at_most (fst area) (fun x2 =>
    if in_plane sp then squares_at_most (snd area) (fun y2 => leb (x2 + radicand sp * y2)%K radius2)
    else leb x2 radius2).

Definition sign_on (D : digit_set) (drift : offset K) (shape : outline K) : option bool :=
  match shape with
  | Flat values rise_m rise_n =>
      let range := plus_range D rise_m rise_n values in
      if all_nonpositive range then Some false else if all_nonnegative range then Some true else None
  | Round positive_inside around radius2 =>
      let area := (plus_range D (fst (step_m drift)) (fst (step_n drift)) (fst around),
                   plus_range D (snd (step_m drift)) (snd (step_n drift)) (snd around)) in
      if misses_disk area radius2 then Some (negb positive_inside)
      else if within_disk area radius2 then Some positive_inside else None
  | Unclear => None
  end.

Definition sign_in (area : rectangle K) (f : form K) : option bool :=
  let still := offset_constant czero in sign_on all_digits still (outline_of area f still).

Definition drift_at_base (D : digit_set) (drift : offset K) : K * K :=
  cadd (base drift) (along drift (of_Z (base_m D)) (of_Z (base_n D))).

(** f(u + t(v)) is the same for all v of the set. *)
Definition stays (D : digit_set) (drift : offset K) (shape : outline K) : bool :=
  match shape with
  | Flat _ rise_m rise_n => is_idle D rise_m rise_n
  | _ => is_idle D (fst (step_m drift)) (fst (step_n drift)) && is_idle D (snd (step_m drift)) (snd (step_n drift))
  end.

(** It is greatest at the base of the set. *)
Definition never_rises (D : digit_set) (shape : outline K) : bool :=
  match shape with Flat _ rise_m rise_n => all_nonpositive (plus_change D rise_m rise_n (just 0%K)) | _ => false end.

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation offset_at := (offset_at value sp).

Lemma least_square_sound I r : within I r -> value (least_square I) <= r * r.
Proof.
  unfold within, least_square, all_nonnegative, all_nonpositive. intros [].
  destruct (low I) as [a|];
    [destruct (is_nonnegative a) eqn:above; [apply is_nonnegative_sound in above; push_value; nra|]|];
    (destruct (high I) as [b|]; [destruct (is_nonpositive b) eqn:below; [apply is_nonpositive_sound in below|]|]);
    push_value; nra.
Qed.

Lemma squares_at_most_sound I fits r :
  within I r -> squares_at_most I fits = true -> exists bound, fits bound = true /\ r * r <= value bound.
Proof.
  unfold within, squares_at_most. destruct (low I) as [a|], (high I) as [b|]; try discriminate. intros [] []%andb_prop.
  destruct (Rle_dec r 0); [exists (a * a)%K|exists (b * b)%K]; (split; [assumption|push_value; nra]).
Qed.

(** |x + yω|². *)
Definition size (x y : R) : R := x * x + value (radicand sp) * (y * y).

Lemma size_on_line x y : in_plane sp = false -> size x y = x * x.
Proof. unfold size. destruct sp; [|discriminate]. simpl. push_value. intros; ring. Qed.

Lemma radicand_nonnegative : 0 <= value (radicand sp).
Proof. rewrite value_radicand. nra. Qed.

Lemma misses_disk_sound area radius2 x y :
  within (fst area) x -> within (snd area) y -> misses_disk area radius2 = true -> value radius2 <= size x y.
Proof.
  intros x_least%least_square_sound y_least%least_square_sound shown%leb_sound. pose proof radicand_nonnegative.
  destruct (in_plane sp) eqn:plane; [push_value in shown; unfold size; nra|rewrite size_on_line by assumption; lra].
Qed.

Lemma within_disk_sound area radius2 x y :
  within (fst area) x -> within (snd area) y -> within_disk area radius2 = true -> size x y <= value radius2.
Proof.
  intros x_in y_in (x2 & fits & ?)%(squares_at_most_sound _ _ x x_in). pose proof radicand_nonnegative.
  destruct (in_plane sp) eqn:plane; [|apply leb_sound in fits; rewrite size_on_line by assumption; lra].
  apply (squares_at_most_sound _ _ y y_in) in fits as (y2 & fits%leb_sound & ?). push_value in fits. unfold size. nra.
Qed.

Lemma round_form f r u p :
  value (form_A f) * value r = 1 -> in_space sp u ->
  let c := centre f r in
  form_value sp f (u + point_of p)%C =
  value (form_A f) * (size (fst u + value (fst p) - value (fst c)) (ordinate sp u + value (snd p) - value (snd c))
                      - value (cnorm sp c - r * form_C f)%K).
Proof.
  intros inverse u_in. assert (nonzero : value (form_A f) <> 0) by nra.
  assert (r_is : value r = / value (form_A f))
    by (apply Rmult_eq_reg_l with (value (form_A f)); [rewrite inverse; field|]; easy).
  cbv zeta. rewrite form_value_coordinates. unfold size, cnorm, centre, ordinate, Meaning.point_of. to_parts.
  destruct sp as [|d]; push_value; rewrite value_radicand, r_is; unfold Q2R; cbn [Qnum Qden].
  - rewrite u_in. cbn [height]. unfold Rdiv. rewrite Rinv_0. now field.
  - rewrite Pos2Z.inj_mul, mult_IZR, <- (sqrt_sqrt (IZR (Zpos d))) by now apply IZR_le. fold (height (Plane d)).
    field. split; [assumption|apply Rgt_not_eq, height_positive].
Qed.

Lemma flat_form f drift u m n :
  value (form_A f) = 0 ->
  form_value sp f (u + offset_at drift (m, n))%C =
  form_value sp f (u + point_of (base drift))%C
  + (value (linear_part sp f (step_m drift)) * m + value (linear_part sp f (step_n drift)) * n).
Proof.
  intros flat. rewrite !form_value_coordinates, !value_linear_part, flat. unfold Meaning.offset_at, ordinate, Rdiv.
  to_parts. ring.
Qed.

Lemma shifted_A f t : form_A (shifted sp f t) = form_A f.
Proof. unfold shifted. now destruct (c_is_zero t). Qed.

Section OneAtom.
Variables (area : rectangle K) (f : form K) (drift : offset K) (D : digit_set) (u : point) (m n : Z).
Hypothesis digit : in_digit_set D m n.
Let moved : R := form_value sp f (u + offset_at drift (IZR m, IZR n))%C.

Lemma sign_on_sound :
  in_space sp u -> in_rectangle sp area u -> sign_on D drift (outline_of area f drift) = Some false -> moved <= 0.
Proof.
  intros u_in u_area. unfold outline_of, moved. destruct (is_zero (form_A f)) eqn:flat.
  - apply is_zero_sound in flat. simpl.
    destruct (all_nonpositive _) eqn:shown; [intros _|now destruct (all_nonnegative _)].
    apply (all_nonpositive_sound _ _ shown). rewrite flat_form by assumption. apply within_plus_range; [assumption|].
    apply (within_linear_range sp (shifted sp f (base drift))) in u_area.
    now rewrite shifted_A, flat, form_value_shifted, Rmult_0_l, Rminus_0_r in u_area.
  - destruct (inv _) as [r|] eqn:inverse; [apply inv_sound in inverse|discriminate].
    destruct (sign _) as [order|] eqn:known; [apply sign_sound in known|discriminate].
    rewrite <- (value_of_Z m), <- (value_of_Z n), offset_at_exact, (round_form f r) by assumption. unfold sign_on.
    set (moved_area := (plus_range _ _ _ _, _)). set (radius2 := (cnorm _ _ - _)%K). set (c := centre f r) in *.
    match goal with |- context [size ?x ?y] =>
      assert (x_in : within (fst moved_area) x); [|assert (y_in : within (snd moved_area) y)]
    end.
    1, 2: eapply eq_ind; [apply (within_plus_range D m n), within_shift, u_area; assumption|simpl; push_value; ring].
    destruct (misses_disk _ _) eqn:missed; [apply (misses_disk_sound _ _ _ _ x_in y_in) in missed|].
    { destruct order; try discriminate. simpl in known. nra. }
    destruct (within_disk _ _) eqn:contained; [apply (within_disk_sound _ _ _ _ x_in y_in) in contained|discriminate].
    destruct order; try discriminate; simpl in known; nra.
Qed.

Lemma drift_at_base_sound : point_of (drift_at_base D drift) = offset_at drift (IZR (base_m D), IZR (base_n D)).
Proof. now rewrite <- !value_of_Z, offset_at_exact. Qed.

Lemma value_at_base p q : value (at_base D p q) = value p * IZR (base_m D) + value q * IZR (base_n D).
Proof. unfold at_base, combination. now push_value. Qed.

Lemma stays_sound :
  stays D drift (outline_of area f drift) = true -> moved = form_value sp f (u + point_of (drift_at_base D drift))%C.
Proof.
  rewrite drift_at_base_sound. unfold outline_of, moved. destruct (is_zero (form_A f)) eqn:flat.
  - intros idle%(is_idle_sound _ _ _ _ _ digit). now rewrite !flat_form, idle, value_at_base by now apply is_zero_sound.
  - replace (stays _ _ _) with (stays D drift Unclear) by now destruct (inv (form_A f)), (sign (form_A f)).
    intros [x_idle%(is_idle_sound _ _ _ _ _ digit) y_idle%(is_idle_sound _ _ _ _ _ digit)]%andb_prop.
    rewrite value_at_base in x_idle, y_idle. do 2 f_equal. unfold Meaning.offset_at. f_equal.
    apply injective_projections; simpl; [lra|]. apply (f_equal (Rmult (height sp))) in y_idle. lra.
Qed.

Lemma never_rises_sound :
  never_rises D (outline_of area f drift) = true -> moved <= form_value sp f (u + point_of (drift_at_base D drift))%C.
Proof.
  rewrite drift_at_base_sound. unfold outline_of, moved.
  destruct (is_zero (form_A f)) eqn:flat; [|now destruct (inv (form_A f)), (sign (form_A f))].
  intros shown. eapply all_nonpositive_sound in shown; [|apply (within_plus_change D m n), within_just; easy].
  rewrite !flat_form by now apply is_zero_sound. rewrite value_at_base, value_zero in shown. lra.
Qed.
End OneAtom.

Lemma sign_in_sound area f u : in_space sp u -> in_rectangle sp area u -> sign_in area f = Some false ->
  form_value sp f u <= 0.
Proof.
  intros u_in u_area shown. apply (sign_on_sound _ _ _ _ u 0 0 (in_all_digits 0 0) u_in u_area) in shown.
  rewrite offset_at_constant, point_of_zero in shown. now replace (u + origin)%C with u in shown by ring.
Qed.
End Signs.
