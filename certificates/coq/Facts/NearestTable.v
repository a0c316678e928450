(** The fact `table` under `nearest` and `nearest-to`: the table holds the true cells, cut off at a distance R.

    A digit that is better than one within R is itself within R, so the two are less than 2R apart. The formula
    therefore needs to name only finitely many rivals. *)
From Coq Require Import Bool Classical List Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms Offsets Generic Intervals Formulas Terms Obligations
  Moves Members Neighbours Known Setting Quantifiers.
Local Open Scope R_scope.

Lemma norm_difference z w : norm (z - w) <= 2 * norm z + 2 * norm w.
Proof. generalize (norm_nonnegative (z + w)). to_parts. lra. Qed.

Section NearestTable.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

(** |x − c| < r. *)
Definition nearer_than (c : K * K) (r : K) (x : term K) : formula K :=
  positive_at sp (form_add (form_opp (squared_distance sp c)) (constant_form (r * r)%K)) x.

(** |x − c| < |x − c'|. *)
Definition nearer_to (c c' : K * K) (x : term K) : formula K :=
  positive_at sp (form_add (squared_distance sp c') (form_opp (squared_distance sp c))) x.

(** The steps δ ≠ 0 of the lattice with |δ| < reach. *)
Definition short_steps (F : frame K) (reach : K) : option (list (K * K)) :=
  do (first, last) <- multiples (range_on sp (dual_m F) (square sp reach)) 1;
  do (first', last') <- multiples (range_on sp (dual_n F) (square sp reach)) 1;
  if few first last first' last' then
    Some (filter (fun step => negb (c_is_zero step || leb (reach * reach)%K (cnorm sp step)))
                 (map (fun steps => along (frame_offset F) (of_Z (fst steps)) (of_Z (snd steps)))
                      (list_prod (integers first last) (integers first' last'))))
  else None.

Definition is_rule_digit (rules : list (frame K)) (a : offset K) : formula K :=
  any_of (fun F => is_member sp F a) rules.

(** The point to which z − digit(z) is brought, and whether only digits within 1 of z compete. *)
Definition goal : K * K := match digit_rule A with NearestTo c _ => c | _ => czero end.
Definition is_limited : bool := match digit_rule A with NearestTo _ _ => true | _ => false end.

Definition is_rival (rules : list (frame K)) (a : offset K) (x : term K) (step : K * K) : formula K :=
  and_then (is_rule_digit rules (offset_add a (offset_constant step))) (fun _ =>
  both (if is_limited then nearer_than step 1%K x else Top) (nearer_to (cadd step goal) goal x)).

(** nearest(z). *)
Definition is_nearest (rules : list (frame K)) (steps : list (K * K)) (radius : K) (a : offset K) (x : term K)
    : formula K :=
  and_then (is_rule_digit rules a) (fun _ =>
  both (nearer_than czero radius x) (negate (any_of (is_rival rules a x) steps))).

Definition nearest_obligation (lattice : frame K) (radius : K) : option (obligation K) :=
  do rules <- frames_of sp (rule_families A);
  do steps <- short_steps lattice (radius + radius)%K;
  if leb 1%K radius && (negb is_limited || eqb radius 1%K)
  then Some (for_digits lattice (fun a x _ => differ (has_digit A known a x) (is_nearest rules steps radius a x)))
  else None.

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation generic := (generic sp).
Local Notation member := (member value sp).
Local Notation is_digit := (is_digit value A (rule_families A)).

Lemma agrees_nearer_than e c r x p :
  denotes sp e x p -> agrees sp e (nearer_than c r x) (norm (p - point_of c) < value r * value r).
Proof.
  intros x_is. apply (agrees_iff _ _ _ _ _ (agrees_positive_at _ _ _ _ _ x_is)).
  rewrite form_value_add, form_value_opp, form_value_squared_distance, form_value_constant, value_mul. lra.
Qed.

Lemma agrees_nearer_to e c c' x p :
  denotes sp e x p -> agrees sp e (nearer_to c c' x) (norm (p - point_of c) < norm (p - point_of c')).
Proof.
  intros x_is. apply (agrees_iff _ _ _ _ _ (agrees_positive_at _ _ _ _ _ x_is)).
  rewrite form_value_add, form_value_opp, !form_value_squared_distance. lra.
Qed.

Lemma generic_no_tie z c c' : generic z -> norm (z - point_of c) = norm (z - point_of c') -> point_of c = point_of c'.
Proof.
  intros z_generic tie. apply NNPP. intros apart%Cminus_nonzero%norm_positive.
  apply (generic_off_form sp (form_add (squared_distance sp c') (form_opp (squared_distance sp c))) z z_generic);
    [exists (point_of c); split; [auto with space|]|];
      rewrite form_value_add, form_value_opp, !form_value_squared_distance; [|lra].
  replace (point_of c - point_of c)%C with origin by ring. rewrite norm_origin. lra.
Qed.

Lemma disk_in_square r z : 0 < value r -> norm z < value r * value r -> inside sp (square sp r) z.
Proof.
  unfold inside, square, norm. intros ? small. assert (- value r < fst z < value r) by nra.
  destruct sp as [|d]; cbn [in_plane box_x0 box_x1 box_y0 box_y1]; push_value; (split; [assumption|]); [discriminate|].
  intros _.
  assert (tall : 1 <= height (Plane d)) by (rewrite <- sqrt_1; apply sqrt_le_1_alt, IZR_le; now destruct d).
  assert (bounded : - value r < snd z < value r) by nra. rewrite (ordinate_height (Plane d) z I) in bounded. split; nra.
Qed.

Lemma short_steps_complete F reach steps a b :
  is_frame sp F -> short_steps F reach = Some steps -> 0 < value reach ->
  member (frame_family F) a -> member (frame_family F) b -> b <> a -> norm (b - a) < value reach * value reach ->
  exists step, In step steps /\ b = (a + point_of step)%C.
Proof.
  unfold short_steps. intros framed. destruct (multiples _ _) as [[first last]|] eqn:m_range; [|discriminate].
  destruct (multiples (range_on sp (dual_n F) _) _) as [[first' last']|] eqn:n_range; [|discriminate].
  destruct (few _ _ _ _); intros [= <-] positive (v & v_in & a_is) (v' & v'_in & b_is) apart close.
  pose proof (coordinates_member _ _ framed _ v_in) as of_a. pose proof (coordinates_member _ _ framed _ v'_in) as of_b.
  rewrite <- a_is in of_a. rewrite <- b_is in of_b.
  destruct v_in as (m_whole & n_whole & _), v'_in as (m'_whole & n'_whole & _).
  destruct (integer_minus _ _ m'_whole m_whole) as [j j_is], (integer_minus _ _ n'_whole n_whole) as [l l_is].
  exists (along (frame_offset F) (of_Z j) (of_Z l)).
  assert (step_is : point_of (along (frame_offset F) (of_Z j) (of_Z l)) = (b - a)%C).
  { unfold along. push_point. push_value. rewrite <- j_is, <- l_is, a_is, b_is. unfold offset_at. by_parts. }
  split; [apply filter_In; split|rewrite step_is; ring].
  - apply in_map_iff. exists (j, l). split; [reflexivity|]. apply disk_in_square in close; [|assumption].
    apply in_prod; apply in_integers; [apply (multiples_sound _ _ _ _ _ _ m_range (within_range_on sp _ _ _ close))
                                      |apply (multiples_sound _ _ _ _ _ _ n_range (within_range_on sp _ _ _ close))];
      rewrite <- ?j_is, <- ?l_is, <- of_a, <- of_b; unfold coordinates; to_parts; ring.
  - apply negb_true_iff, not_true_iff_false. intros [zero%(c_is_zero_sound sp)|long%leb_sound]%orb_prop.
    + rewrite step_is in zero. now apply Cminus_nonzero in apart.
    + rewrite value_cnorm, step_is, value_mul in long. lra.
Qed.

(** The digit a + δ is better than a for the point x + a. *)
Definition beats (a x step : point) : Prop :=
  is_digit (a + step) /\ (is_limited = true -> norm (x - step) < 1) /\
    norm (x - step - point_of goal) < norm (x - point_of goal).

Definition is_nearest_rule : Prop := match digit_rule A with Nearest _ | NearestTo _ _ => True | _ => False end.

Lemma cell_unbeaten a x : is_nearest_rule ->
  cell value A a (x + a) <-> is_digit a /\ (is_limited = true -> norm x < 1) /\ forall b, ~ beats a x (b - a).
Proof.
  assert (moved : forall b, (a + (b - a))%C = b /\ (x - (b - a))%C = (x + a - b)%C) by (split; ring).
  assert (unmoved : forall z, (z - origin)%C = z) by (intros; ring).
  unfold is_nearest_rule, beats, cell, is_limited, goal, rule_families. replace (x + a - a)%C with x by ring.
  destruct (digit_rule A); try easy; intros _; split.
  - intros [? best]. repeat (split; [easy|]). intros b. destruct (moved b) as [-> ->]. rewrite point_of_zero, !unmoved.
    intros (?%best & _ & ?). lra.
  - intros (? & _ & best). split; [assumption|]. intros b ?. apply Rnot_lt_le. intros ?. apply (best b).
    destruct (moved b) as [-> ->]. now rewrite point_of_zero, !unmoved.
  - intros (? & ? & best). repeat (split; [easy|]). intros b. destruct (moved b) as [-> ->]. intros (digit & close & ?).
    specialize (best b digit (close eq_refl)). lra.
  - intros (? & ? & best). repeat (split; [auto|]). intros b ? ?. apply Rnot_lt_le. intros ?. apply (best b).
    now destruct (moved b) as [-> ->].
Qed.

Lemma nearest_unique a b z :
  is_nearest_rule -> is_limited = false -> generic z -> cell value A a z -> cell value A b z -> b = a.
Proof.
  unfold is_nearest_rule, is_limited, cell. destruct (digit_rule A); try easy.
  intros _ _ z_generic [first best] [second best'].
  pose proof (Rle_antisym _ _ (best' a first) (best b second)) as tie.
  destruct first as (? & _ & [p ->]%member_exact), second as (? & _ & [q ->]%member_exact).
  now apply (generic_no_tie z).
Qed.

Lemma beats_is_close a x step r :
  (is_limited = true -> r = 1) -> norm x < r * r -> beats a x step -> step <> origin /\ norm step < (r + r) * (r + r).
Proof.
  intros unit_radius close (_ & limited & better). split.
  - intros ->. replace (x - origin)%C with x in better by ring. lra.
  - pose proof (norm_difference x (x - step)) as triangle. replace (x - (x - step))%C with step in triangle by ring.
    enough (norm (x - step) < r * r) by lra. unfold is_limited, goal in *.
    destruct (digit_rule A); try (rewrite point_of_zero in better; revert better close; to_parts; lra).
    rewrite unit_radius, Rmult_1_l; auto.
Qed.

Lemma agrees_is_rule_digit e rules a :
  frames_of sp (rule_families A) = Some rules ->
    agrees sp e (is_rule_digit rules a) (is_digit (offset_at value sp a (env_variables e))).
Proof.
  intros [<- framed]%(frames_of_sound sp). rewrite Forall_forall in framed. eapply agrees_iff.
  - apply agrees_any_of. intros F listed. apply agrees_is_member, framed, listed.
  - split; [intros (F & ?%(in_map frame_family) & ?); now exists (frame_family F)|].
    intros (F' & (F & <- & ?)%in_map_iff & ?). eauto.
Qed.

Lemma agrees_is_rival e rules a x p step : frames_of sp (rule_families A) = Some rules -> denotes sp e x p ->
  agrees sp e (is_rival rules a x step) (beats (offset_at value sp a (env_variables e)) p (point_of step)).
Proof.
  intros framed x_is. apply agrees_and_then; [|apply agrees_both].
  - rewrite <- (offset_at_constant sp step (env_variables e)), <- offset_at_add. now apply agrees_is_rule_digit.
  - destruct is_limited; [|now apply agrees_top]. apply (agrees_iff _ _ _ _ _ (agrees_nearer_than _ _ _ _ _ x_is)).
    rewrite value_one, Rmult_1_l. tauto.
  - replace (p - point_of step - _)%C with (p - point_of (cadd step goal))%C by (push_point; ring).
    now apply agrees_nearer_to.
Qed.

Theorem nearest_table_sound lattice radius build :
  valid A claims known -> is_nearest_rule -> is_frame sp lattice -> is_lattice A (table known) (frame_family lattice) ->
  nearest_obligation lattice radius = Some build -> discharged sp build -> is_table A (table known).
Proof.
  unfold nearest_obligation. intros facts_valid rule framed [holds_table holds_rules _].
  destruct (frames_of _ _) as [rules|] eqn:rules_are; [|discriminate].
  destruct (short_steps _ _) as [steps|] eqn:steps_are; [|discriminate].
  destruct (_ && _) eqn:allowed; intros [= <-] shown. apply andb_prop in allowed as [large%leb_sound unit_radius].
  rewrite value_one in large. set (r := value radius) in *.
  assert (limited : is_limited = true -> r = 1).
  { intros limited. rewrite limited in unit_radius. rewrite <- value_one. now apply eqb_sound. }
  assert (cut_off : forall a x, member (frame_family lattice) a -> generic x ->
            tabled A (table known) a x <->
            is_digit a /\ norm x < r * r /\ ~ exists step, In step steps /\ beats a x (point_of step)).
  { intros a x a_in x_generic. apply NNPP. revert a x a_in x_generic. apply (discharged_digit _ _ _ _ shown).
    intros e a x _ z x_is.
    apply agrees_differ; [now apply (agrees_has_digit _ claims)|].
    apply agrees_and_then; [now apply agrees_is_rule_digit|].
    apply agrees_both; [|apply agrees_negate, agrees_any_of; auto using agrees_is_rival].
    replace z with (z - point_of czero)%C by (push_point; ring). now apply agrees_nearer_than. }
  split; intros a x x_generic.
  - intros in_table. pose proof (holds_table _ _ in_table) as a_in.
    apply cut_off in in_table as (digit & close & unbeaten); trivial.
    apply cell_unbeaten; [assumption|]. split; [assumption|]. split; [intros unit%limited; nra|]. intros b better.
    destruct (beats_is_close _ _ _ _ limited close better) as [apart%Cminus_nonzero short].
    destruct (short_steps_complete _ _ _ a b framed steps_are) as (step & ? & ->); push_value; fold r; trivial;
      [lra|..].
    + replace b with (a + (b - a))%C by ring. apply holds_rules, better.
    + apply unbeaten. exists step. now replace (a + point_of step - a)%C with (point_of step) in better by ring.
  - intros digit. pose proof digit as (is_rule & unit & unbeaten)%cell_unbeaten; [|assumption].
    destruct (Rlt_le_dec (norm x) (r * r)) as [close|far]; [left|right; split; [nra|]].
    + apply cut_off; auto. repeat (split; [assumption|]). intros (step & _ & better).
      apply (unbeaten (a + point_of step)%C).
      now replace (a + point_of step - a)%C with (point_of step) by ring.
    + intros b. apply nearest_unique; trivial.
      * destruct is_limited; [|reflexivity]. specialize (unit eq_refl). nra.
      * destruct is_rule as (F & _ & [p ->]%member_exact). now apply generic_plus.
Qed.
End NearestTable.
