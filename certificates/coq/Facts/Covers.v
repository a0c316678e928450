(** The facts that make the algorithm a map: `tiles` under digit rules, and `members` and `map` under branches. Each
    counts the digits, or the branches, of a point. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Complex Offsets Generic Intervals Formulas Terms Obligations Moves
  FactSyntax Counting Members Neighbours Regions Censuses Known Setting Quantifiers.
Import ListNotations.

Lemma exactly_one {I} (P : I -> Prop) : (exists! i, P i) <-> (exists i, P i) /\ ~ several P.
Proof.
  split.
  - intros (i & ? & only). split; [eauto|]. intros (j & k & ? & <-%only & <-%only). easy.
  - intros [[i ?] alone]. exists i. split; [assumption|]. intros j ?. apply NNPP. intros ?. apply alone.
    now exists i, j.
Qed.

Section Covers.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

(** For each digit a with z − a near the box: z is in the cell of a. *)
Definition covers (lattice : frame K) (B : box K) (z : term K) : list (formula K) :=
  list_near sp lattice empty_range B (Some z) DigitRemoved (fun a => if_formed (minus A z a) (has_digit A known a)).

Definition no_digit_obligation (lattice : frame K) (B : box K) : obligation K :=
  for_points (fun z _ => negate (any (covers lattice B z))).
Definition two_digits_obligation (lattice : frame K) (B : box K) : obligation K :=
  for_points (fun z _ => two (covers lattice B z)).

Definition tiles_obligations (lattice : frame K) (B : box K) : list (obligation K) :=
  [for_digits lattice (fun a z _ => both (has_digit A known a z) (negate (in_box sp B z)));
   no_digit_obligation lattice B; two_digits_obligation lattice B].

Definition members_obligation (f : branch_family K) (c : census K) : obligation K :=
  for_digits (family_digits f) (fun a z _ =>
    and_then (in_landing A known f a z) (fun _ =>
    negate (either (in_range sp (family_digits f) (census_range c) a)
                   match confinement c with
                   | Some (B, H) => both (in_box sp B z) (if_formed (preimage A f a z) (in_plain A known H))
                   | None => Bottom
                   end))).

(** For each branch that can apply at z: it does. *)
Definition applying (z : term K) : list (formula K) :=
  flat_map (fun f =>
      let moved := mapped sp (family_map f) z in
      list_branches sp (family_digits f) (members f) moved DigitRemoved (in_plain A known (family_on f) z)
                    (fun H => in_plain A known H z)
                    (fun a => if_formed moved (fun x => if_formed (minus A x a) (in_landing A known f a))))
    (families known).

Definition no_branch_obligation (domain : region K) : obligation K :=
  for_points (fun z _ => both (in_plain A known domain z) (negate (any (applying z)))).
Definition two_branches_obligation : obligation K := for_points (fun z _ => two (applying z)).

Context {valuation : Valuation K} (facts_valid : valid A claims known).
Local Notation generic := (generic sp).
Local Notation tabled := (tabled A (table known)).
Local Notation applies := (applies value A).

Section Tiles.
Variable lattice : frame K.
Hypothesis framed : is_frame sp lattice.
Hypothesis holds_table : forall a x, tabled a x -> member value sp (frame_family lattice) a.

Lemma covers_counts e B x z : denotes sp e x z ->
  exists listed : point -> Prop, (forall a, tabled a (z - a) -> inside sp B (z - a)%C -> listed a) /\
                                 counts sp e (covers lattice B x) (fun a => tabled a (z - a) /\ listed a).
Proof.
  intros x_is.
  edestruct (list_near_counts sp e lattice (fun a => if_formed (minus A x a) (has_digit A known a))
    (fun a => tabled a (z - a)) framed)
    with (r := empty_range) (B := B) (x := Some x) (how := DigitRemoved) (p := z) as (listed & complete & counted).
  { intros a _. apply (agrees_about A); [now apply minus_denotes|apply (agrees_has_digit _ _ _ facts_valid)]. }
  { now intros y [= <-]. }
  exists (fun a => listed (coordinates sp lattice a)). split.
  - intros a (v & admitted & ->)%holds_table. rewrite coordinates_member by assumption. now apply complete.
  - apply (counts_image _ _ (offset_at value sp (frame_offset lattice)) _ _ _ counted).
    + intros v v' [[[? _] _] _] [[[? _] _] _] same%(f_equal (coordinates sp lattice)).
      now rewrite !coordinates_member in same.
    + intros a. split.
      * intros [in_table near_z]. destruct (holds_table _ _ in_table) as (v & admitted & ->). exists v.
        rewrite (coordinates_member _ _ framed _ admitted) in near_z.
        pose proof (empty_range_sound empty_range v eq_refl). tauto.
      * intros (v & [[[admitted ?] _] ?] & ->). now rewrite (coordinates_member _ _ framed _ admitted).
Qed.

Lemma covers_all B : (forall a x, generic x -> tabled a x -> inside sp B x) ->
  discharged sp (no_digit_obligation lattice B) -> discharged sp (two_digits_obligation lattice B) ->
  forall z, generic z -> exists! a, tabled a (z - a).
Proof.
  intros bounded some_digit one_digit.
  assert (counted : forall e x z, denotes sp e x z -> counts sp e (covers lattice B x) (fun a => tabled a (z - a))).
  { intros e x z x_is. destruct (covers_counts e B _ _ x_is) as (listed & complete & counted).
    apply (counts_iff _ _ _ _ _ counted). intros a. split; [tauto|]. intros in_table. split; [assumption|].
    apply (complete _ in_table), (bounded a); [|assumption].
    apply holds_table, member_exact in in_table as [p ->]. apply generic_minus, (denotes_generic _ _ _ _ x_is). }
  intros z z_generic. apply exactly_one. split; [apply NNPP|]; revert z z_generic.
  - apply (discharged_points _ _ _ some_digit). auto using agrees_negate, agrees_any.
  - apply (discharged_points _ _ _ one_digit). auto using agrees_several.
Qed.

Theorem tiles_sound B :
  Forall (discharged sp) (tiles_obligations lattice B) -> forall z, generic z -> exists! a, tabled a (z - a).
Proof.
  intros (bounded & (some_digit & (one_digit & _)%Forall_cons_iff)%Forall_cons_iff)%Forall_cons_iff.
  apply (covers_all B); [|assumption..]. intros a x x_generic in_table. apply NNPP. intros outside.
  apply (discharged_digit _ _ _ (fun a x => tabled a x /\ ~ inside sp B x) bounded) with (a := a) (z := x); eauto.
  intros. apply agrees_both; [now apply (agrees_has_digit _ claims)|now apply agrees_negate, agrees_in_box].
Qed.
End Tiles.

(** If each point is in one cell of the table, it has that digit and no other. *)
Lemma cells_tile_if_tabled z : is_table A (table known) -> generic z -> (exists! a, tabled a (z - a)) ->
  forall a, cell value A a z <-> tabled a (z - a).
Proof.
  intros right z_generic (b & in_table & _) a. split; [|now apply tabled_digit]. intros digit.
  destruct (cell_tabled _ _ right a (z - a)%C) as [|[_ only]]; replace (z - a + a)%C with z in * by ring; trivial.
  - destruct (cell_exact A (valid_regular _ _ _ facts_valid) _ _ digit) as [p ->]. now apply generic_minus.
  - now rewrite <- (only b (tabled_digit _ _ _ _ right z_generic in_table)).
Qed.

Lemma one_digit_if_tabled z :
  is_table A (table known) -> generic z -> (exists! a, tabled a (z - a)) -> exists! a, cell value A a z.
Proof.
  intros right z_generic once. pose proof (cells_tile_if_tabled z right z_generic once) as same.
  destruct once as (a & ? & only). exists a. split; [now apply same|intros b ?%same; auto].
Qed.

Hypothesis branching : has_branches A = true.

Lemma lines_are_known : knows_branches A known.
Proof. now left. Qed.
Local Hint Resolve lines_are_known : core.

Theorem members_sound f c :
  In f (families known) -> discharged sp (members_obligation f c) -> is_members_census A (number f) (family_digits f) c.
Proof.
  intros listed shown a x x_generic a_in landed _. apply NNPP. intros outside.
  apply (discharged_digit _ _ _ (fun a x => lands A (number f, a) x /\
           ~ allows sp (family_digits f) c a x (fun H => closed value A H (back A (number f, a) x))) shown)
             with (a := a) (z := x); auto.
  intros e a' y _ z y_is. apply agrees_and_then; [apply (agrees_in_landing _ claims); trivial|].
  apply agrees_negate, agrees_either; [apply agrees_in_range|].
  destruct (confinement c) as [[B H]|]; [|apply agrees_bottom; now intros (? & ? & ? & _)].
  eapply agrees_iff; [apply agrees_both; [apply agrees_in_box, y_is|]|].
  2: { split; [eauto|]. intros (? & ? & [= <- <-] & confined). exact confined. }
  apply (agrees_about A); [now apply (preimage_denotes _ _ _ facts_valid)|apply (agrees_in_plain _ _ _ facts_valid)].
Qed.

Lemma applying_counts e x z : denotes sp e x z -> counts sp e (applying x) (fun b => applies b z).
Proof.
  intros x_is. pose proof (denotes_generic _ _ _ _ x_is) as z_generic.
  pose proof (valid_regular _ _ _ facts_valid) as regular.
  apply (families_counts _ _ _ facts_valid); [trivial|intros b []; eauto|]. intros f listed.
  destruct (family_valid _ _ _ facts_valid _ listed) as [framed map_is line census _].
  set (p := moebius_at (moebius_of value sp (family_map f)) z).
  assert (moved_is : may_denote sp e (mapped sp (family_map f) x) p)
    by (apply mapped_denotes; [rewrite map_is; apply regular|assumption]).
  assert (move_is : forall a, move value A (number f, a) z = (p - a)%C).
  { intros a. generalize branching. unfold move, has_branches. destruct (digit_rule A); try discriminate. cbn [fst].
    now rewrite (proj1 line). }
  apply list_branches_counts
    with (p := p) (can_hold := closed value A (family_on f) z) (supports := fun H => closed value A H z)
    (E := fun a => applies (number f, a) z); trivial; try (intros; now apply (agrees_in_plain _ claims)).
  - intros a _. apply agrees_if_formed. intros y y_is%moved_is.
    eapply agrees_iff; [|symmetry; now apply applies_lands]. rewrite move_is.
    apply (agrees_about A); [now apply minus_denotes|intros; apply (agrees_in_landing _ claims); trivial].
  - intros a a_in applied. pose proof applied as [starts ends].
    split; [now apply (source_on _ _ _ facts_valid _ listed) in starts|]. intros proved.
    pose proof (generic_move A regular _ _ _ ends z_generic) as image_generic.
    apply applies_lands in applied; trivial. specialize (census a _ image_generic a_in applied proved).
    now rewrite (back_move A regular _ _ _ ends image_generic), move_is in census.
Qed.

Lemma no_branch_expressed domain lines : digit_rule A = Branches domain lines ->
  expresses sp (no_branch_obligation domain) (fun _ z _ => fundamental value A z /\ ~ exists b, applies b z).
Proof.
  intros rule. apply expresses_for_points. intros e x y z w x_is _.
  apply agrees_both; [|now apply agrees_negate, agrees_any, applying_counts].
  apply (agrees_iff _ _ _ _ _ (agrees_in_plain _ _ _ facts_valid _ _ _ _ x_is)).
  generalize (valid_start _ _ _ facts_valid). unfold starts_plainly, fundamental. rewrite rule. now intros [].
Qed.

Lemma two_branches_expressed : expresses sp two_branches_obligation (fun _ z _ => several (fun b => applies b z)).
Proof. apply expresses_for_points. intros. now apply agrees_several, applying_counts. Qed.

Theorem map_sound domain lines : digit_rule A = Branches domain lines ->
  discharged sp (no_branch_obligation domain) -> discharged sp two_branches_obligation ->
  forall z, generic z -> fundamental value A z -> exists! b, applies b z.
Proof.
  intros rule some_branch one_branch z z_generic in_K. assert (whole : integral (0, 0)%R) by (split; apply integer_IZR).
  apply exactly_one. split; [apply NNPP; intros none|].
  - now apply (some_branch _ (no_branch_expressed _ _ rule) _ z z whole).
  - now apply (one_branch _ two_branches_expressed _ z z whole).
Qed.
End Covers.
