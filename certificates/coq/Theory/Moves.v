(** Each branch is a Möbius map, so a generic point has one preimage under it. Images can then be described without a
    quantifier, which is how formulas speak of them. *)
From Coq Require Import List Lra.
From Arcproof Require Import Numbers Meaning Complex Moebius Points Maps Forms Offsets Generic Walk.
Local Open Scope R_scope.

Section Moves.
Context {K : Type} {numbers : Numbers K} (A : algorithm K).
Local Notation sp := (algorithm_space A).

Definition has_branches : bool := match digit_rule A with Branches _ _ => true | _ => false end.
Definition the_inversion : moebius K := inversion_map (inversion_constant A) (inversion_mirrored A).

(** The M of the branches with this number. *)
Definition map_of (number : nat) : moebius K :=
  match digit_rule A with
  | Branches _ lines => match nth_error lines number with Some l => line_map l | None => the_inversion end
  | _ => the_inversion
  end.

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation moebius_of := (moebius_of value sp).
Local Notation generic := (generic sp).
Local Notation move := (move value A).
Local Notation target := (target value A).
Local Notation applies := (applies value A).

(** M⁻¹(x + a). *)
Definition back (b : branch) (x : point) : point := moebius_at (moebius_of (inverse_map (map_of (fst b)))) (x + snd b).

(** B(a; x): the branch takes [back b x] to x. Under digit rules, it does not say that this point is in K. *)
Definition lands (b : branch) (x : point) : Prop := target b x /\ (has_branches = true -> source value A b (back b x)).

(** from(a): the branch takes a pair of Ω to (z, w). *)
Definition comes_from (KLs : list (region K * region K)) (b : branch) (z w : point) : Prop :=
  lands b z /\ omega value A KLs (back b z) (back b w).

Record is_regular : Prop := {
  inversion_invertible : invertible sp the_inversion;
  maps_invertible : forall number, invertible sp (map_of number);
  walk_is_gaussian : forall home, digit_rule A = Walk home -> sp = Plane 1 }.

Lemma exact_not_generic p : ~ generic (point_of p).
Proof.
  intros [_ off]. apply (off (Form 0 1 0 (- fst p))%K).
  - apply nontrivial_coefficients. right; left. cbn [form_P]. push_value. lra.
  - rewrite form_value_coordinates. cbn [form_A form_P form_Q form_C Meaning.point_of fst]. push_value. ring.
Qed.

Lemma gaussian_point_of p : sp = Plane 1 -> point_of p = (value (fst p), value (snd p)).
Proof. intros ->. unfold Meaning.point_of, height. now rewrite sqrt_1, Rmult_1_r. Qed.

Lemma member_exact (F : family K) a : member value sp F a -> exists p, a = point_of p.
Proof. intros (v & (? & ? & _) & ->). now apply offset_at_integral. Qed.

Lemma gaussian_exact a : sp = Plane 1 -> gaussian a -> exists p, a = point_of p.
Proof.
  intros plane (m & n & ->). exists (of_Z m, of_Z n). rewrite gaussian_point_of by assumption. simpl. now push_value.
Qed.

Lemma inversion_at z : moebius_at (moebius_of the_inversion) z = inversion value A z.
Proof. apply inversion_map_at. Qed.

Lemma inversion_back_at z : moebius_at (moebius_of (inverse_map the_inversion)) z = inversion_back value A z.
Proof. apply inversion_map_back. Qed.

Lemma move_at b y z : target b y -> move b z = (moebius_at (moebius_of (map_of (fst b))) z - snd b)%C.
Proof.
  unfold Meaning.target, Meaning.move, map_of. destruct (digit_rule A); try now rewrite inversion_at.
  now intros (l & -> & _).
Qed.

Lemma target_of_digit b x : has_branches = false -> target b x <-> fst b = 0%nat /\ cell value A (snd b) (x + snd b).
Proof. unfold has_branches, Meaning.target. now destruct (digit_rule A). Qed.

Lemma source_iff b z : source value A b z <-> fundamental value A z /\ (has_branches = true -> source value A b z).
Proof. unfold has_branches, source. destruct (digit_rule A); now intuition. Qed.

Hypothesis regular : is_regular.

Lemma cell_exact a z : cell value A a z -> exists p, a = point_of p.
Proof.
  unfold cell. destruct (digit_rule A) eqn:rule; try easy.
  - intros (F & _ & _ & ?%member_exact & _). assumption.
  - intros ((F & _ & ?%member_exact) & _). assumption.
  - intros ((F & _ & ?%member_exact) & _). assumption.
  - intros ?%walks_gaussian. eauto using gaussian_exact, walk_is_gaussian.
Qed.

Lemma target_exact b y : target b y -> exists p, snd b = point_of p.
Proof.
  destruct has_branches eqn:kind; [|now intros [_ ?%cell_exact]%target_of_digit].
  unfold has_branches, Meaning.target in *. destruct (digit_rule A); try discriminate.
  now intros (l & _ & ?%member_exact & _).
Qed.

(** In these lemmas, [target b y] only says that b is a branch of the map. *)
Lemma generic_move b y z : target b y -> generic z -> generic (move b z).
Proof.
  intros exists_b ?. rewrite (move_at _ _ _ exists_b). destruct (target_exact _ _ exists_b) as [p ->].
  apply generic_minus, generic_map; [apply regular|assumption].
Qed.

Lemma generic_back b y x : target b y -> generic x -> generic (back b x).
Proof.
  unfold back. intros [p ->]%target_exact ?.
  apply generic_map; [apply invertible_inverse, regular|now apply generic_plus].
Qed.

Lemma move_back b y x : target b y -> generic x -> move b (back b x) = x.
Proof.
  intros exists_b ?. rewrite (move_at _ _ _ exists_b). unfold back. destruct (target_exact _ _ exists_b) as [p ->].
  rewrite inverse_map_right; [ring|apply regular|now apply generic_plus].
Qed.

(** The pole goes to −a, as a division by 0 gives 0, and that is not generic. *)
Lemma back_move b y z : target b y -> generic (move b z) -> back b (move b z) = z.
Proof.
  intros exists_b. rewrite (move_at _ _ _ exists_b). unfold back. destruct (target_exact _ _ exists_b) as [p ->].
  intros image_generic.
  replace (_ - point_of p + point_of p)%C with (moebius_at (moebius_of (map_of (fst b))) z) by ring.
  rewrite moebius_of_inverse. apply inverse_at; [apply regular|]. intros pole. apply (exact_not_generic (copp p)).
  rewrite moebius_at_quotient, pole in image_generic. rewrite point_of_opp.
  now replace (_ / origin - _)%C with (- point_of p)%C in image_generic by by_parts.
Qed.

Lemma generic_unmove b y z : target b y -> generic (move b z) -> generic z.
Proof. intros exists_b ?. rewrite <- (back_move _ _ z exists_b) by assumption. now apply generic_back with y. Qed.

Lemma image_back b X x :
  generic x -> image value A b X x <-> lands b x /\ fundamental value A (back b x) /\ X (back b x).
Proof.
  intros x_generic. unfold lands. split.
  - intros (z & inside & [starts ends] & <-). rewrite (back_move _ _ _ ends) by assumption.
    pose proof (proj1 starts). tauto.
  - intros ([ends starts] & in_K & inside). exists (back b x). unfold Meaning.applies.
    rewrite (move_back _ _ _ ends), source_iff by assumption. tauto.
Qed.

Lemma extended_image_back KLs b z w : generic z -> generic w ->
  extended_image value A b (omega value A KLs) z w <-> comes_from KLs b z w /\ fundamental value A (back b z).
Proof.
  intros z_generic w_generic. unfold comes_from, lands. split.
  - intros (z' & w' & inside & [starts ends] & <- & <-). rewrite !(back_move _ _ _ ends) by assumption.
    pose proof (proj1 starts). tauto.
  - intros [[[ends starts] inside] in_K]. exists (back b z), (back b w). unfold Meaning.applies.
    rewrite !(move_back _ _ _ ends), source_iff by assumption. tauto.
Qed.

Lemma applies_lands b z : has_branches = true -> generic z -> applies b z <-> lands b (move b z).
Proof.
  intros branching z_generic. unfold Meaning.applies, lands.
  enough (target b (move b z) -> source value A b (back b (move b z)) <-> source value A b z) by tauto.
  intros ends. rewrite (back_move _ _ _ ends); [reflexivity|now apply generic_move with (move b z)].
Qed.
End Moves.
