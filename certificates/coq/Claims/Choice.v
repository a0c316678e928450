(** The claims `choice` and `map`. They ask what the facts `table`, `tiles` and `map` ask, but can also be refuted. *)
From Coq Require Import Classical List Lra.
From Arcproof Require Import Numbers Meaning Complex Points Maps Forms Offsets Generic Intervals Formulas Terms
  Obligations Almost AlmostGeneric Walk Moves Book Counting Members Known Setting Quantifiers NearestTable WalkTable
  Covers AddFact Demands.
Import ListNotations.
Local Open Scope R_scope.

Section Choice.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).
Local Notation unit_box := (square sp 1%K).

Definition is_far (z : term K) : formula K := negate (nearer_than A czero 1%K z).

Definition far_from_home (home : region K) : obligation K :=
  for_points (fun z _ => both (at_home A known home z) (is_far z)).
Definition far_from_digit (lattice : frame K) : obligation K :=
  for_digits lattice (fun a z _ => both (has_digit A known a z) (is_far z)).

Definition walk_demands (home : region K) : list (demand K) :=
  [Empty (stuck_obligation A known home); Empty (far_from_home home)].
Definition table_demands (lattice : frame K) : list (demand K) :=
  [Empty (far_from_digit lattice); Empty (no_digit_obligation A known lattice unit_box);
   Empty (two_digits_obligation A known lattice unit_box)].

Definition choice_demands : option (list (demand K)) :=
  match digit_rule A with
  | Walk home => Some (walk_demands home)
  | _ => if table_known known then option_map table_demands (the_lattice A known) else None
  end.

(** Under digit rules, the fact `fundamental` has needed the cells to tile. *)
Definition map_demands : option (list (demand K)) :=
  match digit_rule A with
  | Branches domain _ => Some [Empty (no_branch_obligation A known domain); Empty (two_branches_obligation A known)]
  | _ => if fundamental_set known then Some [] else None
  end.

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).
Context {almost : set -> Prop} (laws : is_almost sp almost).
Local Notation generic := (generic sp).
Local Notation cell := (cell value A).
Local Notation tabled := (tabled A (table known)).
Local Notation decides := (decides A known).
Local Notation violated := (violated A known).

Lemma met_discharged build : met A known (Empty build) -> discharged sp build.
Proof. intros shown P. now apply (met_empty A known claims). Qed.

Lemma almost_if_generic (P : set) : (forall z, generic z -> P z) -> almost P.
Proof. apply (almost_imply laws (almost_generic _ _ laws)). Qed.

Lemma almost_at_generic (P P' : set) : almost P -> (forall z, generic z -> P z -> P' z) -> almost P'.
Proof. apply (almost_imply2 laws (almost_generic _ _ laws)). Qed.

(** Only one half of agreement is needed here: the formula can be false outside X. *)
Lemma violated_not_null build (X : set) : violated (Empty (for_points build)) ->
  (forall e x y z, denotes sp e x z -> ~ X z -> can sp e false (build x y)) -> ~ almost (fun z => ~ X z).
Proof.
  intros (s & _ & shown) outside null.
  apply (inhabited_not_rare A laws (fun _ z _ => X z)); [|intros; now apply (pairs_of_first laws null)].
  apply (shows_inhabited_one_sided sp s (for_points build)); [|exact shown]. intros given x y F [= <-]. eauto.
Qed.

Lemma agrees_is_far e x z : denotes sp e x z -> agrees sp e (is_far x) (~ norm z < 1).
Proof.
  intros x_is. apply agrees_negate, (agrees_iff _ _ _ _ _ (agrees_nearer_than A _ _ _ _ _ x_is)).
  rewrite point_of_zero, value_one, Rmult_1_l. now replace (z - origin)%C with z by ring.
Qed.

Lemma generic_within_one z : generic z -> norm z <= 1 -> norm z < 1.
Proof.
  intros z_generic [|on_circle]; [assumption|]. destruct (generic_off_form sp (Form 1 0 0 (- (1)))%K z z_generic).
  - apply nontrivial_coefficients. left. cbn [form_A]. push_value. lra.
  - rewrite form_value_coordinates. cbn [form_A form_P form_Q form_C]. push_value. lra.
Qed.

Lemma within_unit_box z : norm z < 1 -> inside sp unit_box z.
Proof. intros. apply disk_in_square; push_value; lra. Qed.

Theorem decides_walk home : digit_rule A = Walk home -> decides (walk_demands home) (is_choice value A almost).
Proof.
  intros walking. unfold is_choice, cells_tile, Meaning.cell. rewrite walking.
  assert (far : forall e x z, denotes sp e x z ->
            agrees sp e (both (at_home A known home x) (is_far x)) (plain value A home z /\ ~ norm z < 1)).
  { intros. apply agrees_both; [now apply (agrees_at_home _ claims)|now apply agrees_is_far]. }
  split.
  - intros (unstuck%met_discharged & close%Forall_inv%met_discharged)%Forall_cons_iff.
    split; apply almost_if_generic; intros z z_generic.
    + destruct (walks_end _ generic (generic_step _ _ _ _ facts_valid walking)
        (generic_off_borders _ _ _ _ facts_valid walking)
                          (never_stuck _ _ _ _ facts_valid walking unstuck) z z_generic) as [a ends].
      exists a. split; [assumption|]. intros b. now apply walks_unique.
    + intros a ends. left. apply NNPP. intros outside.
      apply (discharged_points _ _ _ close (fun e x _ => far e x) (z - a)%C);
        [|split; [now apply walks_home|assumption]].
      destruct (gaussian_exact A a (walk_plane _ _ _ _ facts_valid walking) (walks_gaussian _ _ _ ends)) as [p ->].
      now apply generic_minus.
  - intros [shown|[shown|[]%Exists_nil]%Exists_cons]%Exists_cons [tiled close].
    + apply (violated_not_null _ (stuck (plain value A home)) shown); [intros; eapply agrees_is_stuck; eauto|].
      apply (almost_imply laws tiled). intros z (a & ends & _) ?. now apply stuck_no_digit in ends.
    + apply (violated_not_null _ _ shown (fun e x _ z x_is => proj2 (far e x z x_is))), (almost_at_generic _ _ close).
      intros z z_generic near [at_home []]. apply (generic_within_one _ z_generic).
      replace z with (z - origin)%C by ring. now apply near, walk_ends.
Qed.

Section Table.
Variable lattice : frame K.
Hypotheses (right : is_table A (table known)) (framed : is_frame sp lattice).
Hypothesis holds_table : forall a x, tabled a x -> member value sp (frame_family lattice) a.

Lemma far_expressed : expresses sp (far_from_digit lattice) (fun v x _ =>
  tabled (digit_for sp lattice v) x /\ ~ norm x < 1).
Proof.
  apply (expresses_for_digits _ _ _ (fun a x _ => tabled a x /\ ~ norm x < 1)). intros.
  apply agrees_both; [now apply (agrees_has_digit _ claims)|now apply agrees_is_far].
Qed.

Lemma generic_rest a z : generic z -> cell a z -> generic (z - a)%C.
Proof. intros ? [p ->]%(cell_exact A (valid_regular _ _ _ facts_valid)). now apply generic_minus. Qed.

Lemma table_proves_choice : Forall (met A known) (table_demands lattice) -> is_choice value A almost.
Proof.
  intros (none_far%met_discharged &
    (some%met_discharged & one%Forall_inv%met_discharged)%Forall_cons_iff)%Forall_cons_iff.
  assert (close : forall a x, generic x -> tabled a x -> norm x < 1).
  { intros a x ? in_table. apply NNPP. intros ?.
    destruct (member_digit_for _ _ _ (holds_table _ _ in_table)) as (v & ? & ->).
    now apply (none_far _ far_expressed v x x). }
  pose proof (covers_all _ _ _ facts_valid _ framed holds_table _ (fun a x g t =>
    within_unit_box _ (close a x g t)) some one) as once.
  split; apply almost_if_generic; intros z z_generic; [apply (one_digit_if_tabled _ _ _ facts_valid); auto|].
  intros a digit. left. apply (close a); [now apply generic_rest|].
  apply (cells_tile_if_tabled _ _ _ facts_valid); auto.
Qed.

Lemma far_refutes_choice : violated (Empty (far_from_digit lattice)) -> ~ is_choice value A almost.
Proof.
  intros shown [_ close]. apply (inhabited_not_rare A laws _ (met_inhabited A known _ _ shown far_expressed)).
  intros v [p ->]%(digit_for_exact sp lattice).
  apply (almost_moebius laws _ _ (invertible_proper sp _ (invertible_translation sp p))) in close.
  apply (pairs_of_first laws (X := fun x => ~ (tabled (point_of value sp p) x /\ ~ norm x < 1))); [|auto].
  apply (almost_at_generic _ _ close). intros x x_generic. rewrite translation_at. intros near [in_table []].
  apply (generic_within_one _ x_generic). replace x with (x + point_of value sp p - point_of value sp p)%C by ring.
  now apply near, (tabled_cell _ _ right).
Qed.

(** The list of covers holds at least the digits within 1 of z, and those are all in the table. *)
Lemma gap_refutes_choice : violated (Empty (no_digit_obligation A known lattice unit_box)) ->
  ~ is_choice value A almost.
Proof.
  intros shown [tiled close].
  apply (violated_not_null _ (fun z => ~ exists a, tabled a (z - a) /\ norm (z - a) < 1) shown).
  - intros e x _ z x_is (a & in_table & ?%within_unit_box)%NNPP.
    destruct (covers_counts _ _ _ facts_valid _ framed holds_table e unit_box _ _ x_is)
      as (listed & complete & counted).
    apply can_negate, (agrees_any _ _ _ _ counted). eauto.
  - apply (almost_at_generic _ _ (almost_and _ _ laws _ _ tiled close)). intros z z_generic [(a & digit & _) near] [].
    exists a.
    pose proof (generic_rest _ _ z_generic digit) as rest_generic.
    pose proof (generic_within_one _ rest_generic (near a digit)).
    destruct (cell_tabled _ _ right a _ rest_generic) as [|[? _]]; [now replace (z - a + a)%C with z by ring|easy|lra].
Qed.

Lemma overlap_refutes_choice : violated (Empty (two_digits_obligation A known lattice unit_box)) ->
  ~ is_choice value A almost.
Proof.
  intros shown [tiled _]. apply (violated_not_null _ (fun z => several (fun a => tabled a (z - a))) shown).
  - intros e x _ z x_is alone.
    destruct (covers_counts _ _ _ facts_valid _ framed holds_table e unit_box _ _ x_is) as (listed & _ & counted).
    apply (agrees_several _ _ _ _ counted). intros (a & b & ? & [] & []). apply alone. now exists a, b.
  - apply (almost_at_generic _ _ tiled). intros z z_generic [_ alone]%exactly_one (a & b & ? & ? & ?).
    apply alone. exists a, b. eauto using tabled_digit.
Qed.
End Table.

Theorem decides_choice demands : choice_demands = Some demands -> decides demands (is_choice value A almost).
Proof.
  assert (by_table : (if table_known known then option_map table_demands
    (the_lattice A known) else None) = Some demands ->
                     decides demands (is_choice value A almost)).
  { destruct (table_known known) eqn:complete, (the_lattice A known) as [lattice|] eqn:found; intros [= <-].
    apply (valid_table _ _ _ facts_valid) in complete as (_ & _ & right).
    apply (the_lattice_sound _ _ _ facts_valid) in found as (_ & _ & framed & [holds_table _ _]).
    split; [now apply table_proves_choice|]. intros [|[|[|[]%Exists_nil]%Exists_cons]%Exists_cons]%Exists_cons;
      [now apply (far_refutes_choice lattice)|now apply (gap_refutes_choice lattice)
      |now apply (overlap_refutes_choice lattice)]. }
  unfold choice_demands. destruct (digit_rule A) eqn:rule; trivial. intros [= <-]. now apply decides_walk.
Qed.

Lemma decides_branches domain lines : digit_rule A = Branches domain lines ->
  decides [Empty (no_branch_obligation A known domain); Empty (two_branches_obligation A known)]
          (almost (fun z => fundamental value A z -> exists! b, applies value A b z)).
Proof.
  intros rule. assert (kind : has_branches A = true) by (unfold has_branches; now rewrite rule).
  eapply decides_iff; [apply (decides_app A known [_] [_]); [|intros _];
    apply (decides_null _ _ _ facts_valid laws)|split].
  - apply (no_branch_expressed _ _ _ facts_valid kind _ _ rule).
  - apply (two_branches_expressed _ _ _ facts_valid kind).
  - intros [some one]. apply (almost_imply2 laws some one). intros z ? ? ?. apply exactly_one. tauto.
  - intros once. split; apply (almost_imply laws once); intros z; rewrite exactly_one; [tauto|].
    intros alone twice. apply alone; [|assumption]. destruct twice as (b & _ & _ & [[in_K _] _] & _). exact in_K.
Qed.

Lemma known_is_map : map_known known = true -> is_map value A almost.
Proof.
  intros tiled. generalize (valid_map _ _ _ facts_valid tiled). unfold is_map, cells_tile, has_branches.
  destruct (digit_rule A); apply almost_if_generic.
Qed.

Theorem decides_map demands : map_demands = Some demands -> decides demands (is_map value A almost).
Proof.
  assert (by_tiles : (if fundamental_set known then Some [] else None) = Some demands ->
                     decides demands (is_map value A almost)).
  { destruct (fundamental_set known) eqn:given; intros [= <-]. split; [intros _|now intros ?%Exists_nil].
    apply known_is_map, (valid_fundamental _ _ _ facts_valid _ given). }
  unfold map_demands, is_map in *. destruct (digit_rule A) eqn:rule; auto.
  intros [= <-]. now apply decides_branches with lines.
Qed.
End Choice.
