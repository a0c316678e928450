(** near(x, F, B): the members a of a family for which x − a can lie in a box (section 3 of docs/certificates.md).

    The two coordinates of a are found one at a time. For a term with a window the list is complete. For a term with a
    probe it is complete in a strip around the probe, and two unknowns stand for the members outside that strip. *)
From Coq Require Import Bool Classical FinFun List Lia Lra.
From Arcproof Require Import Numbers Rationals Meaning Complex Moebius Points Forms Offsets Intervals Formulas Terms
  Counting Members.
Import ListNotations.
Local Open Scope R_scope.

(** * Integers in a range *)

Fixpoint integers_from (first : Z) (count : nat) : list Z :=
  match count with O => [] | S rest => first :: integers_from (first + 1) rest end.

Definition integers (first last : Z) : list Z := integers_from first (Z.to_nat (last - first + 1)).

(** Whether the product of two ranges is small enough to be listed. *)
Definition few (first last first' last' : Z) : bool :=
  (Z.max 1 (last - first + 1) * Z.max 1 (last' - first' + 1) <=? 1000000)%Z.

Lemma in_integers_from k count :
  forall first, In k (integers_from first count) <-> (first <= k < first + Z.of_nat count)%Z.
Proof. induction count as [|count IH]; intros first; cbn [integers_from In]; rewrite ?IH; lia. Qed.

Lemma in_integers k first last : In k (integers first last) <-> (first <= k <= last)%Z.
Proof. unfold integers. rewrite in_integers_from. lia. Qed.

Lemma integers_distinct first last : NoDup (integers first last).
Proof.
  unfold integers. generalize (Z.to_nat (last - first + 1)). intros count. revert first.
  induction count; constructor; [rewrite in_integers_from; lia|auto].
Qed.

Lemma pairs_distinct {X Y} (xs : list X) (ys : list Y) : NoDup xs -> NoDup ys -> NoDup (list_prod xs ys).
Proof.
  intros distinct_xs distinct_ys. induction distinct_xs as [|x xs fresh _ IH]; [constructor|]. simpl.
  assert (others : forall y, ~ In (x, y) (list_prod xs ys)) by now intros y []%in_prod_iff.
  revert IH others. generalize (list_prod xs ys). intros rest distinct_rest others.
  induction distinct_ys as [|y ys fresh_y _ IH]; [assumption|]. simpl. constructor; [|assumption].
  rewrite in_app_iff, in_map_iff. now intros [(y' & [= ->] & ?)|?%others].
Qed.

(** * The values of one coordinate *)

(** The values moving(v) + j/D for j from [axis_first] to [axis_last]. They are all that matter where [axis_sure]
    holds. *)
Record axis (K : Type) := Axis {
  axis_sure : formula K; axis_moving : linear; axis_denominator : positive; axis_first : Z; axis_last : Z }.
Arguments Axis {K}.  Arguments axis_sure {K}.  Arguments axis_moving {K}.  Arguments axis_denominator {K}.
Arguments axis_first {K}.  Arguments axis_last {K}.

Section Neighbours.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition position (a : axis K) (j : Z) : linear :=
  linear_add (axis_moving a) (linear_constant (lowest_terms j (axis_denominator a))).

(** The range of Re(c·y) for y in the box. *)
Definition range_on (c : K * K) (B : box K) : interval K := linear_range (real_part sp c) (closure sp B).

(** The range of Re(dual·(c − y)). *)
Definition range_from (dual c : K * K) (B : box K) : interval K :=
  interval_shift (fst (cmul sp dual c)) (range_on (copp dual) B).

(** The first and the last j for which j/D lies in the interval. *)
Definition multiples (I : interval K) (D : positive) : option (Z * Z) :=
  do lowest <- low I; do highest <- high I;
  do first <- ceiling (lowest * of_Z (Zpos D))%K; do last <- floor (highest * of_Z (Zpos D))%K; Some (first, last).

(** Both kinds of axis are for the coordinate Re(dual·(x − b − y)), with y in B. *)
Definition window_axis (x : term K) (window : box K) (b : K * K) (B : box K) (dual : K * K) : option (axis K) :=
  do (slope, intercept) <- affine_part sp x;
  let factor := creflect (mirrored (term_map x)) (cmul sp dual slope) in
  let drift := offset_mul sp factor (term_drift x) in
  do p <- to_Q (fst (step_m drift)); do q <- to_Q (fst (step_n drift));
  let fixed := interval_add (range_on factor window) (range_from dual (csub intercept b) B) in
  do (first, last) <- multiples (interval_shift (fst (base drift)) fixed) (common_denominator p q);
  Some (Axis Top (Linear 0 p q) (common_denominator p q) first last).

Definition probe_axis (x : term K) (probe b : K * K) (B : box K) (dual : K * K) : option (axis K) :=
  let spread := range_from dual (copp b) B in
  do (first, last) <- multiples (interval_shift (fst (cmul sp dual probe)) spread) 1;
  do lowest <- low spread; do highest <- high spread;
  let above := form_add (real_part sp dual) (constant_form (lowest - of_Z (first - 1))%K) in
  let below := form_add (form_opp (real_part sp dual)) (constant_form (of_Z (last + 1) - highest)%K) in
  Some (Axis (both (positive_at sp above x) (positive_at sp below x)) (Linear 0 0 0) 1 first last).

Definition axis_of (x : term K) (b : K * K) (B : box K) (dual : K * K) : option (axis K) :=
  match term_scope x with
  | Anywhere => None
  | Window window => window_axis x window b B dual
  | Probe probe => probe_axis x probe b B dual
  end.

Definition axes (x : option (term K)) (F : frame K) (B : box K) : option (axis K * axis K) :=
  do y <- x;
  do m <- axis_of y (base (frame_offset F)) B (dual_m F); do n <- axis_of y (base (frame_offset F)) B (dual_n F);
  if few (axis_first m) (axis_last m) (axis_first n) (axis_last n) then Some (m, n) else None.

Definition axis_steps (a : axis K) : list Z := integers (axis_first a) (axis_last a).

(** "admits(F, v′) and body(v′)" for each v′ of near(x, F, B). *)
Definition near (x : option (term K)) (F : frame K) (B : box K) (body : substitution -> formula K) : list (formula K) :=
  match axes x F B with
  | None => unknowns Top
  | Some (m, n) =>
      map (fun steps => let s := (position m (fst steps), position n (snd steps)) in
                        and_then (is_admitted (frame_family F) s) (fun _ => body s))
          (list_prod (axis_steps m) (axis_steps n))
      ++ unknowns (negate (both (axis_sure m) (axis_sure n)))
  end.

Context {valuation : Valuation K} (e : environment).
Local Notation point_of := (point_of value sp).
Local Notation offset_at := (offset_at value sp).
Local Notation agrees := (agrees sp e).
Local Notation v := (env_variables e).

Lemma position_at a j :
  linear_at (position a j) v = linear_at (axis_moving a) v + IZR j / IZR (Zpos (axis_denominator a)).
Proof. unfold position. now rewrite linear_at_add, linear_at_constant, (Qeq_eqR _ _ (lowest_terms_equal _ _)). Qed.

Lemma position_injective a j k : linear_at (position a j) v = linear_at (position a k) v -> j = k.
Proof.
  rewrite !position_at. intros same%Rplus_eq_reg_l. apply eq_IZR, (Rmult_eq_reg_r _ _ _ same).
  now apply Rinv_neq_0_compat, not_0_IZR.
Qed.

Definition on_axis (a : axis K) (k : R) : Prop := exists j, In j (axis_steps a) /\ linear_at (position a j) v = k.

(** Wherever the axis is sure, it holds each integer that Re(dual·(p − b − y)) can be. *)
Definition catches (a : axis K) (p : point) (b : K * K) (B : box K) (dual : K * K) : Prop :=
  exists sure, agrees (axis_sure a) sure /\
  (sure -> forall y, inside sp B y ->
   let k := fst (point_of dual * (p - y - point_of b))%C in integer k -> on_axis a k).

Lemma within_range_on c B y : inside sp B y -> within (range_on c B) (fst (point_of c * y)%C).
Proof. intros. now apply within_real_part, in_closure. Qed.

Lemma within_range_from dual c B y :
  inside sp B y -> within (range_from dual c B) (fst (point_of dual * (point_of c - y))%C).
Proof.
  intros range%(within_range_on (copp dual))%(within_shift (fst (cmul sp dual c))). revert range.
  rewrite (value_fst sp). push_point.
  apply eq_ind with (P := fun r => within _ r -> _) (x := fst (point_of dual * (point_of c - y))%C);
    [easy|to_parts; ring].
Qed.

Lemma multiples_sound I D first last r j :
  multiples I D = Some (first, last) -> within I r -> r * IZR (Zpos D) = IZR j -> (first <= j <= last)%Z.
Proof.
  unfold multiples, within. destruct (low I), (high I); try discriminate.
  destruct (ceiling _) as [lowest|] eqn:above; [|discriminate].
  destruct (floor _) as [highest|] eqn:below; intros [= <- <-] [] multiple.
  apply ceiling_sound in above. apply floor_sound in below. push_value in above. push_value in below.
  assert (0 < IZR (Zpos D)) by now apply IZR_lt.
  enough (lowest < j + 1 /\ j < highest + 1)%Z by lia. split; apply lt_IZR; rewrite plus_IZR; nra.
Qed.

Lemma window_axis_catches x window b B dual a p :
  term_scope x = Window window -> window_axis x window b B dual = Some a -> denotes sp e x p -> catches a p b B dual.
Proof.
  unfold window_axis. destruct (affine_part sp x) as [[slope intercept]|] eqn:affine; [|discriminate].
  set (factor := creflect _ _). set (drift := offset_mul _ _ _).
  destruct (to_Q (fst (step_m drift))) as [m_slope|] eqn:m_is, (to_Q (fst (step_n drift))) as [n_slope|] eqn:n_is;
    try discriminate.
  destruct (multiples _ _) as [[first last]|] eqn:bounds; intros scoped [= <-] x_is.
  exists True. split; [now apply agrees_top|]. intros _ y y_in k whole.
  destruct (common_denominator_clears m_slope n_slope k v (env_integral e) whole) as [j multiple].
  exists j. split.
  - apply in_integers, (multiples_sound _ _ _ _ _ _ bounds) with (2 := multiple).
    pose proof (denotes_scope _ _ _ _ x_is) as u_in. rewrite scoped in u_in.
    pose proof (real_part_at sp e drift) as drift_is. rewrite (to_Q_sound _ _ m_is), (to_Q_sound _ _ n_is) in drift_is.
    enough (k = fst (point_of factor * coordinate e (term_subject x))%C
                + fst (point_of dual * (point_of (csub intercept b) - y))%C + fst (offset_at drift v)) as ->.
    { rewrite drift_is, <- Rplus_assoc. unfold Rminus. rewrite Rplus_assoc, Rplus_opp_r, Rplus_0_r.
      auto using within_shift, within_add, within_range_on, within_range_from. }
    unfold k, drift, factor. rewrite offset_at_mul, (affine_part_sound _ _ _ _ _ _ affine x_is). unfold argument.
    push_point.
    destruct (mirrored _); cbn [reflected]; to_parts; ring.
  - rewrite position_at, <- multiple. unfold linear_at; cbn [axis_moving axis_denominator c0 c1 c2].
    rewrite RMicromega.Q2R_0. field. now apply not_0_IZR.
Qed.

Lemma probe_axis_catches x probe b B dual a p :
  probe_axis x probe b B dual = Some a -> denotes sp e x p -> catches a p b B dual.
Proof.
  unfold probe_axis. destruct (multiples _ _) as [[first last]|]; [|discriminate].
  destruct (low _) eqn:low_is; [|discriminate]. destruct (high _) eqn:high_is; intros [= <-] x_is.
  eexists. split; [apply agrees_both; apply agrees_positive_at, x_is|].
  rewrite !form_value_add, form_value_opp, !form_value_constant, form_value_real_part. push_value.
  intros [above below] y range%(within_range_from dual (copp b)). cbv zeta. intros [j whole].
  unfold within in range. rewrite low_is, high_is, point_of_opp in range. exists j. split.
  - apply in_integers. cbn [axis_first axis_last]. enough (first - 1 < j < last + 1)%Z by lia.
    split; apply lt_IZR; rewrite <- whole; revert above below range; to_parts; lra.
  - rewrite position_at, whole. unfold linear_at; cbn [axis_moving axis_denominator c0 c1 c2]. rewrite RMicromega.Q2R_0.
    field.
Qed.

Lemma axis_of_catches x b B dual a p : axis_of x b B dual = Some a -> denotes sp e x p -> catches a p b B dual.
Proof.
  unfold axis_of. destruct (term_scope x) eqn:scoped;
    [discriminate|now apply window_axis_catches|apply probe_axis_catches].
Qed.

(** If the term can be formed, it has the value p. *)
Definition may_denote (x : option (term K)) (p : point) : Prop := forall y, x = Some y -> denotes sp e y p.

Lemma axes_catch x F B m n p : axes x F B = Some (m, n) -> may_denote x p ->
  catches m p (base (frame_offset F)) B (dual_m F) /\ catches n p (base (frame_offset F)) B (dual_n F).
Proof.
  unfold axes. destruct x as [y|]; [|discriminate].
  destruct (axis_of _ _ _ (dual_m F)) eqn:m_is; [|discriminate].
  destruct (axis_of _ _ _ (dual_n F)) eqn:n_is; [|discriminate].
  destruct (few _ _ _ _); intros [= <- <-] x_is. split; eapply axis_of_catches; eauto.
Qed.

(** The list counts the members with the property P among some that include all those near p. *)
Theorem near_counts x F B body p (P : variables -> Prop) :
  is_frame sp F -> may_denote x p ->
  (forall s, admits (frame_family F) (substitution_at s v) -> agrees (body s) (P (substitution_at s v))) ->
  exists listed : variables -> Prop,
    (forall v', admits (frame_family F) v' -> inside sp B (p - offset_at (frame_offset F) v')%C -> listed v') /\
    counts sp e (near x F B body) (fun v' => (admits (frame_family F) v' /\ P v') /\ listed v').
Proof.
  intros framed x_is bodies. unfold near. destruct (axes x F B) as [[m n]|] eqn:found.
  2: { exists (fun _ => True). split; [easy|]. apply counts_unknowns with True; [now apply agrees_top|easy]. }
  destruct (axes_catch _ _ _ _ _ _ found x_is) as [(m_sure & m_agrees & m_catches) (n_sure & n_agrees & n_catches)].
  set (pairs := list_prod _ _). set (thing steps := substitution_at (position m (fst steps), position n (snd steps)) v).
  exists (fun v' => In v' (map thing pairs) \/ ~ (m_sure /\ n_sure)). split.
  - intros v' admitted near_p. destruct (classic (m_sure /\ n_sure)) as [[sure sure']|]; [left|now right].
    specialize (m_catches sure _ near_p). specialize (n_catches sure' _ near_p). cbv zeta in m_catches, n_catches.
    replace (p - (p - _))%C with (offset_at (frame_offset F) v') in m_catches, n_catches by ring.
    rewrite <- (coordinates_member _ _ framed _ admitted) in admitted |- *.
    destruct admitted as (m_whole & n_whole & _).
    destruct (m_catches m_whole) as (j & ? & ?), (n_catches n_whole) as (k & ? & ?).
    apply in_map_iff. exists (j, k). split; [now apply injective_projections|now apply in_prod].
  - apply (counts_app _ _ (fun v' => In v' (map thing pairs))).
    + eapply counts_iff; [apply (counts_map _ _ thing _ _ (fun v' => admits (frame_family F) v' /\ P v'))|].
      3: { intros v'. cbv beta. tauto. }
      * apply Injective_map_NoDup; [|apply pairs_distinct; apply integers_distinct].
        intros steps steps' same. apply injective_projections;
          [apply (position_injective m), (f_equal fst same)|apply (position_injective n), (f_equal snd same)].
      * intros steps _. rewrite and_then_both. apply agrees_guarded; [apply agrees_is_admitted|apply bodies].
    + apply counts_unknowns with (~ (m_sure /\ n_sure)); [auto using agrees_negate, agrees_both|tauto].
Qed.
End Neighbours.
