(** From a formula to a tree of literals: how a digit set settles the atoms (section 5 of docs/certificates.md). An atom
    that is settled on a set is settled alike on its parts, so it is replaced as early as it can be. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Rationals Meaning Complex Points Forms Offsets Generic Intervals Formulas.
From Arcproof Require Import Trees Literals DigitSets Signs.
Local Open Scope R_scope.

(** A leaf says that an atom has a given value. A form is negated if that value is false. *)
Inductive pending (K : Type) :=
| Comparison (b : bool) (l : linear)
| Fraction (b : bool) (l : linear) (most : Q)
| Moving (who : subject) (f : form K) (drift : offset K) (shape : outline K)
| Settled (l : literal K).
Arguments Comparison {K}.  Arguments Fraction {K}.  Arguments Moving {K}.  Arguments Settled {K}.

Section Atoms.
Context {K : Type} {numbers : Numbers K} (sp : space) (windows : subject -> option (box K)).

Definition area_of (who : subject) : rectangle K :=
  match windows who with Some B => closure sp B | None => whole_space sp end.

Definition pending_of (b : bool) (a : atom K) : pending K :=
  match a with
  | AtLeastZero l => Comparison b l
  | SmallFraction l most => Fraction b l most
  | PositiveAt who f drift =>
      let g := if b then f else form_opp f in Moving who g drift (outline_of sp (area_of who) g drift)
  end.

Definition literal_at_base (D : digit_set) who f drift : literal K :=
  make_literal sp who (shifted sp f (drift_at_base D drift)).

Definition comparison_on (D : digit_set) (l : linear) : option bool :=
  let range := plus_range D (c1 l) (c2 l) (just (c0 l)) in
  if all_nonnegative range then Some true
  else match high range with Some most => if is_negative most then Some false else None | None => None end.

Definition fraction_on (D : digit_set) (l : linear) (most : Q) : option bool :=
  if Q_is_integer (slope (along_s D) (c1 l) (c2 l)) && Q_is_integer (slope (along_t D) (c1 l) (c2 l))
  then Some (has_small_fraction (c0 l + at_base D (c1 l) (c2 l))%K most) else None.

Definition settle_leaf (D : digit_set) (a : pending K) : tree (pending K) :=
  let expecting b found := match found with Some b' => possible_if (Bool.eqb b b') | None => Leaf a end in
  match a with
  | Comparison b l => expecting b (comparison_on D l)
  | Fraction b l most => expecting b (fraction_on D l most)
  | Moving who f drift shape =>
      match sign_on sp D drift shape with
      | Some b => possible_if b
      | None => if stays D drift shape then Leaf (Settled (literal_at_base D who f drift)) else Leaf a
      end
  | Settled _ => Leaf a
  end.

Definition settle (D : digit_set) : tree (pending K) -> tree (pending K) := refine (settle_leaf D).

(** The tree that says when F can have the value b, settled on the first digit set. *)
Fixpoint reading (b : bool) (F : formula K) : tree (pending K) :=
  match F with
  | Top => possible_if b
  | Bottom => possible_if (negb b)
  | Unknown => Possible
  | Atom a => settle_leaf all_digits (pending_of b a)
  | Not F => reading (negb b) F
  | And F G => if b then reading b F &&& reading b G else reading b F ||| reading b G
  | Or F G => if b then reading b F ||| reading b G else reading b F &&& reading b G
  end.

(** The literals of a tree that is settled on D. What is still pending is given up. *)
Definition literals_on (D : digit_set) : tree (pending K) -> tree (literal K) :=
  refine (fun a =>
    match a with
    | Settled l => Leaf l
    | Moving who f drift shape =>
        match windows who with
        | None => if never_rises D shape then Leaf (literal_at_base D who f drift) else Possible
        | Some _ => Possible
        end
    | _ => Possible
    end).

Definition in_window (who : subject) : tree (literal K) :=
  match windows who with
  | Some B => fold_right (fun side => meet (Leaf (make_literal sp who side))) Possible (sides sp B)
  | None => Possible
  end.
Definition in_windows : tree (literal K) := meet (in_window PointZ) (in_window PointW).

(** For `slide`: settles the atoms of one point and one drift, where the x of u + drift(v) lies in I. *)
Definition confine (D : digit_set) (who : subject) (drift : offset K) (I : interval K)
    : tree (pending K) -> tree (pending K) :=
  let reach :=
    plus_range D (fst (step_m drift)) (fst (step_n drift)) (interval_shift (fst (base drift)) (fst (area_of who))) in
  let first_of (bound other : option K) := match bound with Some _ => bound | None => other end in
  let area := (Interval (first_of (low I) (low reach)) (first_of (high I) (high reach)), snd (whole_space sp)) in
  refine (fun a =>
    match a with
    | Moving who' f drift' _ =>
        if same_subject who who' && ceqb (base drift) (base drift') && ceqb (step_m drift) (step_m drift')
           && ceqb (step_n drift) (step_n drift')
        then match sign_in sp area f with Some b => possible_if b | None => Leaf a end else Leaf a
    | _ => Leaf a
    end).

Context {valuation : Valuation K} (e : environment).

Definition pending_holds (a : pending K) : Prop :=
  match a with
  | Comparison b l => atom_can sp e b (AtLeastZero l)
  | Fraction b l most => atom_can sp e b (SmallFraction l most)
  | Moving who f drift shape =>
      shape = outline_of sp (area_of who) f drift /\ atom_can sp e true (PositiveAt who f drift)
  | Settled l => literal_holds sp e l
  end.

Definition in_digits (D : digit_set) : Prop := in_digit_set D (env_m e) (env_n e).

(** The coordinates are generic, and lie in their windows. *)
Definition well_placed : Prop :=
  generic_environment sp e /\ forall who B, windows who = Some B -> inside sp B (coordinate e who).

Lemma comparison_on_sound D l b : in_digits D -> comparison_on D l = Some b -> atom_can sp e b (AtLeastZero l).
Proof.
  intros digit. unfold comparison_on.
  assert (range : within (plus_range D (c1 l) (c2 l) (just (c0 l))) (linear_at l (env_variables e))).
  { unfold linear_at. rewrite Rplus_assoc.
    exact (within_plus_range D _ _ (c1 l) (c2 l) _ _ digit (within_just (c0 l) _ eq_refl)). }
  destruct (all_nonnegative _) eqn:shown; [intros [= <-]; exact (all_nonnegative_sound _ _ shown range)|].
  destruct range as [_ below], (high _) as [most|]; [|discriminate].
  destruct (is_negative most) eqn:negative; intros [= <-]. apply is_negative_sound in negative. cbn [atom_can]. lra.
Qed.

Lemma fraction_on_sound D l most b : in_digits D -> fraction_on D l most = Some b ->
  atom_can sp e b (SmallFraction l most).
Proof.
  intros (s & t & _ & _ & steps)%(digit_steps _ _ _ (c1 l) (c2 l)). unfold fraction_on.
  set (base := at_base D (c1 l) (c2 l)) in *. clearbody base.
  destruct (_ && _) eqn:whole; intros [= <-].
  apply andb_prop in whole as [[j s_step]%Q_is_integer_sound [k t_step]%Q_is_integer_sound].
  cbn [atom_can]. rewrite (has_small_fraction_sound _ _ (j * s + k * t)).
  replace (Q2R _ + IZR _) with (linear_at l (env_variables e)); [reflexivity|].
  cbn [value rational_values] in steps. rewrite s_step, t_step in steps.
  rewrite Q2R_sum, plus_IZR, !mult_IZR. unfold linear_at; cbn [env_variables fst snd]. lra.
Qed.

Hypothesis placed : well_placed.

Lemma in_area_of who : in_space sp (coordinate e who) /\ in_rectangle sp (area_of who) (coordinate e who).
Proof.
  destruct placed as [generics windowed]. split; [apply generics|]. unfold area_of.
  destruct (windows who) eqn:window; [now apply in_closure, windowed|apply in_whole_space].
Qed.

Lemma satisfied_settle_leaf D a : in_digits D -> pending_holds a -> satisfied pending_holds (settle_leaf D a).
Proof.
  intros digit a_holds. destruct a as [b l|b l most|who f drift shape|l]; cbn [settle_leaf]; [..|assumption].
  - destruct (comparison_on D l) as [b'|] eqn:found; [apply comparison_on_sound in found; trivial|assumption].
    destruct b, b'; simpl in *; trivial; lra.
  - destruct (fraction_on D l most) as [b'|] eqn:found; [apply fraction_on_sound in found; trivial|assumption].
    destruct b, b'; simpl in *; now intuition.
  - pose proof a_holds as [-> positive]. cbn [atom_can] in positive. unfold env_variables in positive.
    destruct (sign_on _ _ _ _) as [[]|] eqn:found; [easy| |].
    + destruct (in_area_of who). eapply sign_on_sound in found; try eassumption. simpl. lra.
    + destruct (stays _ _ _) eqn:idle; [|assumption]. apply make_literal_holds.
      rewrite form_value_shifted. erewrite <- stays_sound; eassumption.
Qed.

Lemma satisfied_settle D t : in_digits D -> satisfied pending_holds t -> satisfied pending_holds (settle D t).
Proof. intros digit. apply satisfied_refine. intros a. now apply satisfied_settle_leaf. Qed.

Lemma satisfied_reading F : forall b, can sp e b F -> satisfied pending_holds (reading b F).
Proof.
  induction F as [| | |a|F IH|F IH G IH'|F IH G IH']; intros b; cbn [can reading]; try (now intros ->); auto; try easy.
  - intros a_can. apply satisfied_settle_leaf; [apply in_all_digits|]. destruct a; trivial. split; [reflexivity|].
    destruct b; simpl in *; rewrite ?form_value_opp; lra.
  - rewrite lazy_meet, lazy_join. destruct b; intros []; auto using satisfied_meet, satisfied_join.
  - rewrite lazy_meet, lazy_join. destruct b; intros []; auto using satisfied_meet, satisfied_join.
Qed.

Lemma satisfied_literals_on D t : in_digits D -> satisfied pending_holds t ->
  satisfied (literal_holds sp e) (literals_on D t).
Proof.
  intros digit. apply satisfied_refine. intros [| |who f drift shape|]; try easy. intros [-> positive].
  destruct (windows who); [easy|]. destruct (never_rises _ _) eqn:falling; [|easy]. apply make_literal_holds.
  rewrite form_value_shifted. eapply Rlt_le_trans; [exact positive|]. eapply never_rises_sound; eassumption.
Qed.

Lemma satisfied_in_windows : satisfied (literal_holds sp e) in_windows.
Proof.
  enough (forall who, satisfied (literal_holds sp e) (in_window who)) by now apply satisfied_meet.
  intros who. unfold in_window. destruct (windows who) as [B|] eqn:window; [|easy].
  apply placed in window. rewrite inside_sides, <- Forall_forall in window.
  induction window; [easy|]. apply (satisfied_meet _ (Leaf _)); [now apply make_literal_holds|assumption].
Qed.

Lemma satisfied_confine D who drift I t :
  in_digits D -> within I (fst (coordinate e who + offset_at value sp drift (env_variables e))%C) ->
  satisfied pending_holds t -> satisfied pending_holds (confine D who drift I t).
Proof.
  intros digit confined. apply satisfied_refine. intros [| |who' f drift' shape|] a_holds; trivial.
  destruct (_ && _) eqn:same; [|assumption]. destruct (sign_in _ _ _) as [[]|] eqn:found; [easy| |assumption].
  rewrite !andb_true_iff in same.
  destruct same as [[[<-%same_subject_sound same_base] same_m] same_n], a_holds as [_ positive].
  cbn [atom_can] in positive. unfold offset_at in positive.
  rewrite <- (ceqb_sound _ _ _ same_base), <- (ceqb_sound _ _ _ same_m), <- (ceqb_sound _ _ _ same_n) in positive.
  destruct (in_area_of who) as [u_in [x_in _]].
  apply (sign_in_sound sp _ _ (coordinate e who + offset_at value sp drift (env_variables e))%C) in found;
    [exact (Rle_not_lt _ _ found positive)|auto with space|]. split; [|apply in_whole_space].
  set (reach := plus_range _ _ _ _). set (x := fst (_ + _)%C) in *.
  assert (reached : within reach x).
  { eapply eq_ind; [apply (within_plus_range D (env_m e) (env_n e)), within_shift, x_in; assumption|].
    unfold x; simpl. ring. }
  destruct confined, reached. split; cbn [fst low high]; [now destruct (low I)|now destruct (high I)].
Qed.
End Atoms.
