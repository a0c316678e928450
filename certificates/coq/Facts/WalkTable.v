(** The fact `table` under `walk`: no walk gets stuck, and the table obeys the recursion that defines the digit. *)
From Coq Require Import Classical List Lia Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms Offsets Generic Intervals Formulas Terms Obligations
  Walk Moves Members Neighbours SameRegion Regions Known Setting Quantifiers.
Import ListNotations.
Local Open Scope R_scope.

Section WalkTable.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Variable home : region K.
Local Notation sp := (algorithm_space A).

(** m + n·i. *)
Definition gaussian_offset : offset K := Offset czero cone comega.
Definition gaussian_family : family K := Family 2 gaussian_offset Always.

Definition units : list (K * K) := [cone; comega; copp cone; copp comega].

(** Re(x/e) − Im(x/e) > 0 and Re(x/e) + Im(x/e) > 0. *)
Definition in_sector (e : K * K) (x : term K) : formula K :=
  both (positive_at sp (Form 0 (fst e + snd e) (snd e - fst e) 0)%K x)
       (positive_at sp (Form 0 (fst e - snd e) (snd e + fst e) 0)%K x).

(** The `or` over the units e of sector_e(x) and next(e). *)
Definition by_sector (x : option (term K)) (next : K * K -> formula K) : formula K :=
  any_of (fun e => both (if_formed x (in_sector e)) (next e)) units.

Definition at_home : term K -> formula K := in_plain A known home.

Definition is_stuck (x : term K) : formula K :=
  both (in_box sp (square sp (of_Q (1 # 2))) x)
       (both (negate (at_home x))
             (negate (by_sector (Some x) (fun e => if_formed (minus A x (offset_constant e)) at_home)))).

(** walked(z), for the digit m + n·i. *)
Definition has_walked (s : substitution) (x : term K) : formula K :=
  let a := offset_substitute gaussian_offset s in
  let start := plus sp x a in
  either (both (both (vanishes (fst s)) (vanishes (snd s))) (at_home x))
         (both (negate (if_formed start at_home))
               (by_sector start (fun e => has_digit A known (offset_add a (offset_constant (copp e))) x))).

Definition stuck_obligation : obligation K := for_points (fun x _ => is_stuck x).
Definition walk_obligation : obligation K :=
  for_variables (fun s x _ => differ (has_digit A known (offset_substitute gaussian_offset s) x) (has_walked s x)).

Context {valuation : Valuation K} (facts_valid : valid A claims known) (walking : digit_rule A = Walk home).
Local Notation point_of := (point_of value sp).
Local Notation generic := (generic sp).
Local Notation plain := (plain value A).

Lemma walk_plane : sp = Plane 1.
Proof. apply (walk_is_gaussian _ (valid_regular _ _ _ facts_valid) _ walking). Qed.

Lemma gaussian_ordinate z : ordinate sp z = snd z.
Proof. rewrite walk_plane. unfold ordinate, height. rewrite sqrt_1. field. Qed.

Lemma gaussian_offset_at v : offset_at value sp gaussian_offset v = v.
Proof. unfold offset_at. rewrite !(gaussian_point_of _ _ walk_plane). simpl. push_value. by_parts. Qed.

Lemma gaussian_member a : member value sp gaussian_family a <-> gaussian a.
Proof.
  split.
  - intros ([m n] & ([j m_is] & [k n_is] & _) & ->). exists j, k. rewrite <- m_is, <- n_is. apply gaussian_offset_at.
  - intros (j & k & ->). exists (IZR j, IZR k). split; [|symmetry; apply gaussian_offset_at].
    repeat split; try apply integer_IZR; cbn; lia.
Qed.

Lemma generic_off_borders z : generic z -> off_borders z.
Proof.
  intros z_generic.
  assert (off_line : forall p q c : Z, p <> 0%Z \/ q <> 0%Z -> IZR p * fst z + IZR q * snd z + IZR c <> 0).
  { intros p q c slanted. generalize (generic_off_form sp (Form 0%K (of_Z p) (of_Z q) (of_Z c)) z z_generic).
    rewrite form_value_coordinates, gaussian_ordinate. cbn [form_A form_P form_Q form_C]. push_value.
    rewrite Rmult_0_l, Rplus_0_l. intros off. apply off, nontrivial_coefficients. cbn [form_P form_Q].
    rewrite walk_plane. push_value.
    destruct slanted as [?%not_0_IZR|?%not_0_IZR]; auto. }
  assert (1 * fst z + 1 * snd z + 0 <> 0 /\ 1 * fst z + -1 * snd z + 0 <> 0 /\ 2 * fst z + 0 * snd z + 1 <> 0 /\
          2 * fst z + 0 * snd z + -1 <> 0 /\ 0 * fst z + 2 * snd z + 1 <> 0 /\ 0 * fst z + 2 * snd z + -1 <> 0)
    by (repeat split; apply off_line; auto with zarith).
  repeat split; split_Rabs; lra.
Qed.

Lemma generic_step e z : sector e z -> generic z -> generic (z - e)%C.
Proof. intros [p ->]%sector_gaussian%(gaussian_exact _ _ walk_plane). apply generic_minus. Qed.

Lemma unit_points : map point_of units = [(1, 0); (0, 1); (-1, 0); (0, -1)].
Proof. cbn [map units]. rewrite !(gaussian_point_of _ _ walk_plane). simpl. push_value. repeat f_equal; lra. Qed.

Lemma sector_iff e z : sector e z <->
  In e (map point_of units) /\ 0 < (fst e + snd e) * fst z + (snd e - fst e) * snd z /\
    0 < (fst e - snd e) * fst z + (snd e + fst e) * snd z.
Proof.
  rewrite unit_points. unfold sector. split.
  - intros [[-> ?]|[[-> ?]|[[-> ?]|[-> ?]]]]; simpl; (split; [auto|split_Rabs; lra]).
  - intros [[<-|[<-|[<-|[<-|[]]]]] inside]; simpl in inside; [left|do 2 right; left|right; left|do 3 right];
      (split; [reflexivity|split_Rabs; lra]).
Qed.

Lemma agrees_by_sector e x p next (P : point -> Prop) :
  may_denote sp e x p -> (forall u, agrees sp e (next u) (P (point_of u))) ->
  agrees sp e (by_sector x next) (exists u, sector u p /\ P u).
Proof.
  intros x_is agreeing. apply agrees_iff with (exists u, In u units /\ sector (point_of u) p /\ P (point_of u)).
  - apply agrees_any_of. intros u listed%(in_map point_of). apply agrees_both; [|apply agreeing].
    apply agrees_if_formed. intros y y_is%x_is. eapply agrees_iff; [apply agrees_both; apply agrees_positive_at, y_is|].
    rewrite sector_iff, !form_value_coordinates, gaussian_ordinate. cbn [form_A form_P form_Q form_C]. push_value.
    rewrite (gaussian_point_of _ _ walk_plane) in listed |- *. cbn [fst snd].
    split; [split; [assumption|lra]|intros [_ ?]; lra].
  - split; [intros (u & _ & ?); eauto|]. intros (u & inside & ?).
    pose proof inside as [(u' & <- & ?)%in_map_iff _]%sector_iff. eauto.
Qed.

Lemma agrees_at_home e x p : denotes sp e x p -> agrees sp e (at_home x) (plain home p).
Proof.
  intros x_is. apply (agrees_iff _ _ _ _ _ (agrees_in_plain _ _ _ facts_valid _ _ _ _ x_is)).
  pose proof (valid_start _ _ _ facts_valid) as start. unfold starts_plainly in start. now rewrite walking in start.
Qed.

Lemma agrees_is_stuck e x p : denotes sp e x p -> agrees sp e (is_stuck x) (stuck (plain home) p).
Proof.
  intros x_is. unfold stuck. eapply agrees_iff; [|apply and_assoc].
  apply agrees_both; [|apply agrees_both; apply agrees_negate; [now apply agrees_at_home|apply agrees_by_sector]].
  - apply (agrees_iff _ _ _ _ _ (agrees_in_box _ _ _ _ _ x_is)). unfold inside. rewrite gaussian_ordinate, walk_plane.
    cbn [square in_plane box_x0 box_x1 box_y0 box_y1]. push_value. unfold Q2R; simpl.
    split; [intros [? y_in]; specialize (y_in eq_refl)|intros; split; [|intros _]]; split_Rabs; lra.
  - now intros y [= <-].
  - intros u. rewrite <- (offset_at_constant sp u (env_variables e)).
    apply (agrees_about A); [now apply minus_denotes|apply agrees_at_home].
Qed.

Lemma never_stuck : discharged sp stuck_obligation -> forall z, generic z -> ~ stuck (plain home) z.
Proof. intros shown. apply (discharged_points _ _ _ shown). auto using agrees_is_stuck. Qed.

Definition walked (a x : point) : Prop :=
  a = origin /\ plain home x \/
  ~ plain home (x + a)%C /\ exists e, sector e (x + a) /\ tabled A (table known) (a - e) x.

Lemma agrees_has_walked e s x p :
  denotes sp e x p -> agrees sp e (has_walked s x) (walked (substitution_at s (env_variables e)) p).
Proof.
  intros x_is. unfold has_walked. set (a := offset_substitute _ _).
  assert (a_is : offset_at value sp a (env_variables e) = substitution_at s (env_variables e)).
  { unfold a. now rewrite offset_at_substitute, gaussian_offset_at. }
  assert (start_is : may_denote sp e (plus sp x a) (p + substitution_at s (env_variables e))%C).
  { rewrite <- a_is. intros y ?. now apply denotes_plus with x. }
  apply agrees_either; apply agrees_both.
  - eapply agrees_iff; [apply agrees_both; apply agrees_vanishes|]. unfold substitution_at, origin. symmetry.
    apply pair_equal_spec.
  - now apply agrees_at_home.
  - apply agrees_negate, (agrees_about A _ _ _ _ _ start_is), agrees_at_home.
  - apply agrees_by_sector; [assumption|]. intros u.
    apply (agrees_iff _ _ _ _ _ (agrees_has_digit _ _ _ facts_valid _ _ _ _ x_is)).
    now rewrite offset_at_add, offset_at_constant, point_of_opp, a_is.
Qed.

Theorem walk_table_sound F :
  is_lattice A (table known) F -> discharged sp stuck_obligation -> discharged sp walk_obligation ->
    is_table A (table known).
Proof.
  intros [holds_table _ is_gaussian] no_stuck shown. pose proof (never_stuck no_stuck) as unstuck.
  assert (recursion : is_empty sp (fun a x _ => ~ (tabled A (table known) a x <-> walked a x))).
  { apply shown, expresses_for_variables. intros e s x y z w _ x_is _.
    apply agrees_differ; [|now apply agrees_has_walked].
    rewrite <- (gaussian_offset_at (substitution_at _ _)), <- offset_at_substitute.
    now apply (agrees_has_digit _ claims). }
  assert (same : forall a x, gaussian a -> generic x -> tabled A (table known) a x <-> cell value A a (x + a)).
  { intros a x a_gaussian x_generic. unfold cell. rewrite walking. replace x with (x + a - a)%C at 1 by ring.
    apply (walks_characterised _ generic generic_step generic_off_borders unstuck
      (fun a z => tabled A (table known) a (z - a)));
      [|assumption|destruct (gaussian_exact _ _ walk_plane a_gaussian) as [p ->]; now apply generic_plus].
    clear a x a_gaussian x_generic. intros a z a_gaussian z_generic.
    assert (generic (z - a)%C)
      by (destruct (gaussian_exact _ _ walk_plane a_gaussian) as [p ->]; now apply generic_minus).
    transitivity (walked a (z - a)).
    - apply NNPP, (recursion a _ z); trivial. destruct a_gaussian as (m & n & ->). split; apply integer_IZR.
    - unfold walked. replace (z - a + a)%C with z by ring.
      assert (unmoved : forall e, (z - e - (a - e))%C = (z - a)%C) by (intros; ring).
      setoid_rewrite unmoved. assert (a = origin -> (z - a)%C = z) by (intros ->; ring). intuition congruence. }
  split; intros a x x_generic given; [|left]; apply same; trivial.
  - apply (is_gaussian _ walking), (holds_table _ _ given).
  - unfold cell in given. rewrite walking in given. apply (walks_gaussian _ _ _ given).
Qed.
End WalkTable.
