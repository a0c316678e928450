(** Terms M(u + t(v)), where u is the coordinate of z or of w, and the atoms that speak of them (section 3 of
    docs/certificates.md). *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Complex Moebius Points Maps Forms Offsets Generic Intervals Formulas.
Local Open Scope R_scope.

(** What is known of a term. A [Window] holds the coordinate u. A [Probe] is the value of the whole term at the witness
    of a `point` step; it is only a hint, and no law speaks of it. *)
Inductive scope (K : Type) := Anywhere | Window (B : box K) | Probe (p : K * K).
Arguments Anywhere {K}.  Arguments Window {K}.  Arguments Probe {K}.

(** Another hint without a law: whether the proof at hand branches on a literal with a given key. A long conjunction may
    leave the other literals unknown. It is worked out only when it is asked for. *)
Definition focus : Type := unit -> Z -> bool.
Definition no_focus : focus := fun _ _ => true.

(** The pullback along the map is kept, as most terms are put into many forms. *)
Record term (K : Type) := Term {
  term_subject : subject; term_scope : scope K; term_map : moebius K; term_drift : offset K;
  term_pullback : pullback K; term_focus : focus }.
Arguments Term {K}.  Arguments term_subject {K}.  Arguments term_scope {K}.  Arguments term_map {K}.
Arguments term_drift {K}.  Arguments term_pullback {K}.  Arguments term_focus {K}.

Section Terms.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition make_term who known M drift : term K := Term who known M drift (pullback_along sp M) no_focus.
Definition coordinate_term (who : subject) (known : scope K) : term K :=
  make_term who known identity_map (offset_constant czero).

Definition with_focus (hint : focus) (x : term K) : term K :=
  Term (term_subject x) (term_scope x) (term_map x) (term_drift x) (term_pullback x) hint.

(** M(x). It cannot be formed for a probe at the pole of M. *)
Definition mapped (M : moebius K) (x : term K) : option (term K) :=
  do known <- match term_scope x with Probe p => do q <- apply_map sp M p; Some (Probe q) | other => Some other end;
  Some (make_term (term_subject x) known (compose sp M (term_map x)) (term_drift x)).

Definition translated (c : K * K) (x : term K) : option (term K) :=
  if c_is_zero c then Some x else mapped (translation c) x.

Definition is_affine (x : term K) : bool := c_is_zero (gamma (term_map x)).

(** The slope and the intercept of an affine term. *)
Definition affine_part (x : term K) : option ((K * K) * (K * K)) :=
  if is_affine x then
    do scale <- cinv sp (delta (term_map x));
    Some (cmul sp (alpha (term_map x)) scale, cmul sp (beta (term_map x)) scale)
  else None.

Definition drifted (o : offset K) (x : term K) : option (term K) :=
  if is_affine x then
    do ratio <- cdiv sp (delta (term_map x)) (alpha (term_map x));
    let drift := offset_add (term_drift x) (offset_reflect (mirrored (term_map x)) (offset_mul sp ratio o)) in
    Some (Term (term_subject x) (term_scope x) (term_map x) drift (term_pullback x) no_focus)
  else None.

(** x + o(v). If o depends on v, the term must be affine. *)
Definition plus (x : term K) (o : offset K) : option (term K) :=
  if offset_is_constant o then translated (base o) x else do y <- drifted (moving_part o) x; translated (base o) y.

(** f(x) > 0. *)
Definition positive_at (f : form K) (x : term K) : formula K :=
  if is_nontrivial sp f then Atom (PositiveAt (term_subject x) (pull_back (term_pullback x) f) (term_drift x))
  else Unknown.

Definition in_box (B : box K) (x : term K) : formula K := all_of (fun side => positive_at side x) (sides sp B).

(** A formula about a term that may not exist. *)
Definition if_formed (x : option (term K)) (about : term K -> formula K) : formula K :=
  match x with Some y => about y | None => Unknown end.

Context {valuation : Valuation K} (e : environment).
Local Notation point_of := (point_of value sp).
Local Notation moebius_of := (moebius_of value sp).
Local Notation offset_at := (offset_at value sp).

(** u + t(v). *)
Definition argument (x : term K) : point :=
  (coordinate e (term_subject x) + offset_at (term_drift x) (env_variables e))%C.

Definition in_scope (known : scope K) (u : point) : Prop := match known with Window B => inside sp B u | _ => True end.

(** The term has the value p. *)
Record denotes (x : term K) (p : point) : Prop := {
  denotes_coordinate : generic sp (coordinate e (term_subject x));
  denotes_scope : in_scope (term_scope x) (coordinate e (term_subject x));
  denotes_invertible : invertible sp (term_map x);
  denotes_pullback : term_pullback x = pullback_along sp (term_map x);
  denotes_value : p = moebius_at (moebius_of (term_map x)) (argument x) }.

Lemma denotes_argument x p : denotes x p -> generic sp (argument x).
Proof. intros []. apply generic_plus_offset; [apply env_integral|assumption]. Qed.

Lemma denotes_generic x p : denotes x p -> generic sp p.
Proof.
  intros x_is. rewrite (denotes_value _ _ x_is). apply generic_map; [apply x_is|eapply denotes_argument, x_is].
Qed.

Lemma denotes_coordinate_term who known :
  generic sp (coordinate e who) -> in_scope known (coordinate e who) ->
  denotes (coordinate_term who known) (coordinate e who).
Proof.
  split; trivial; [apply invertible_translation|].
  unfold argument; cbn [coordinate_term make_term term_map term_drift term_subject].
  rewrite identity_at, offset_at_constant, point_of_zero. ring.
Qed.

Lemma denotes_with_focus hint x p : denotes x p -> denotes (with_focus hint x) p.
Proof. now intros []. Qed.

Lemma denotes_mapped M x y p :
  invertible sp M -> mapped M x = Some y -> denotes x p -> denotes y (moebius_at (moebius_of M) p).
Proof.
  unfold mapped. intros regular formed x_is. pose proof (denotes_argument _ _ x_is). destruct x_is as [? scoped ? _ ->].
  destruct (term_scope x); [| |destruct (apply_map _ _ _); [|discriminate]]; injection formed as <-;
    (split; trivial; [now apply invertible_compose|symmetry; now apply compose_at]).
Qed.

Lemma denotes_translated c x y p : translated c x = Some y -> denotes x p -> denotes y (p + point_of c)%C.
Proof.
  unfold translated. destruct (c_is_zero c) eqn:vanishes.
  - intros [= <-]. rewrite (c_is_zero_sound _ _ vanishes). now replace (p + origin)%C with p by ring.
  - rewrite <- translation_at. apply denotes_mapped, invertible_translation.
Qed.

Lemma affine_at x z :
  is_affine x = true ->
  moebius_at (moebius_of (term_map x)) z =
  ((point_of (alpha (term_map x)) * reflected (mirrored (term_map x)) z + point_of (beta (term_map x)))
   / point_of (delta (term_map x)))%C.
Proof.
  intros vanishes%(c_is_zero_sound sp). rewrite moebius_at_quotient. f_equal.
  unfold bottom; cbn [Meaning.moebius_of gamma delta]. rewrite vanishes. ring.
Qed.

Lemma affine_part_sound x slope intercept p :
  affine_part x = Some (slope, intercept) -> denotes x p ->
  p = (point_of slope * reflected (mirrored (term_map x)) (argument x) + point_of intercept)%C.
Proof.
  unfold affine_part. destruct (is_affine x) eqn:affine; [|discriminate].
  destruct (cinv _ _) as [scale|] eqn:inverse; intros [= <- <-] ->%denotes_value.
  rewrite affine_at by assumption. push_point. apply (cinv_sound sp) in inverse as [nonzero ->]. now field.
Qed.

Lemma denotes_drifted o x y p : drifted o x = Some y -> denotes x p -> denotes y (p + offset_at o (env_variables e))%C.
Proof.
  unfold drifted. destruct (is_affine x) eqn:affine; [|discriminate].
  destruct (cdiv _ _ _) as [ratio|] eqn:quotient; intros [= <-] [? ? regular ? ->].
  split; trivial. unfold argument; cbn [term_map term_drift term_subject].
  apply (cdiv_sound sp) in quotient as [nonzero ratio_is].
  rewrite !affine_at, offset_at_add, offset_at_reflect, offset_at_mul, !reflected_plus, reflected_involutive, ratio_is
    by assumption.
  field. split; [assumption|]. intros vanishes. apply regular.
  unfold determinant; cbn [Meaning.moebius_of alpha beta gamma delta]. rewrite vanishes, (c_is_zero_sound _ _ affine).
  ring.
Qed.

Lemma denotes_plus x o y p : plus x o = Some y -> denotes x p -> denotes y (p + offset_at o (env_variables e))%C.
Proof.
  unfold plus. destruct (offset_is_constant o) eqn:constant.
  - rewrite offset_is_constant_sound by assumption. apply denotes_translated.
  - destruct (drifted _ x) as [x'|] eqn:moved; [|discriminate]. intros formed x_is. rewrite offset_at_split.
    replace (p + _)%C with (p + offset_at (moving_part o) (env_variables e) + point_of (base o))%C by ring.
    eauto using denotes_translated, denotes_drifted.
Qed.

Lemma agrees_positive_at f x p : denotes x p -> agrees sp e (positive_at f x) (0 < form_value sp f p).
Proof.
  intros x_is. unfold positive_at. destruct (is_nontrivial sp f) eqn:shown; [|apply agrees_unknown].
  pose proof (generic_off_form sp f p (denotes_generic _ _ x_is) (is_nontrivial_sound _ _ shown)) as nonzero.
  pose proof (denotes_argument _ _ x_is) as argument_generic. destruct x_is as [_ _ regular -> p_is].
  pose proof (generic_no_pole sp _ _ regular argument_generic) as no_pole.
  unfold agrees; cbn [can atom_can]. fold (argument x).
  rewrite pull_back_sound, <- p_is by (assumption || apply argument_generic). apply norm_positive in no_pole.
  split; nra.
Qed.

Lemma agrees_in_box B x p : denotes x p -> agrees sp e (in_box B x) (inside sp B p).
Proof.
  intros x_is. eapply agrees_iff; [|symmetry; apply inside_sides]. apply agrees_all_of. auto using agrees_positive_at.
Qed.

Lemma agrees_if_formed x about P : (forall y, x = Some y -> agrees sp e (about y) P) ->
  agrees sp e (if_formed x about) P.
Proof. destruct x; simpl; auto using agrees_unknown. Qed.
End Terms.
