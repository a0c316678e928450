(** What a verdict asks of its steps, and when a list of such demands decides a proposition. *)
From Coq Require Import Bool Classical List.
From Arcproof Require Import Numbers Meaning Offsets Generic Intervals Formulas Terms Obligations Almost AlmostGeneric
  Pieces.
From Arcproof Require Import Literals DigitSets Atoms Digits Placing Book Known Setting Whole Cuts.
Import ListNotations.

Inductive demand (K : Type) :=
| Empty (build : obligation K)
| Inhabited (build : obligation K)
| EmptyByFaces (c : cut K) (build : obligation K)
| WholeByFaces (c : cut K) (guard : obligation K) (items : list (obligation K)).
Arguments Empty {K}.  Arguments Inhabited {K}.  Arguments EmptyByFaces {K}.  Arguments WholeByFaces {K}.

Section Demands.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).
Local Notation shows_empty := (shows_empty sp (in_plain A known)).

Definition own_formula (build : obligation K) (z : term K) : formula K :=
  match build (Some own_variables) z z with Some F => F | None => Unknown end.

Definition shows_whole_within (c : cut K) (window : option (box K)) (p : digit_proof K) (guard : obligation K) items :
  bool :=
  let z := coordinate_term sp PointZ match window with Some B => Window B | None => Anywhere end in
  let read build := read_both sp window (own_formula build z) in
  is_whole_on sp (cut_masks c) window p all_digits (read guard) (map read items).

Definition outside_box (B : box K) (build : obligation K) : obligation K :=
  fun given z w => do F <- build given z w; Some (both (negate (in_box sp B z)) F).

Definition shows_whole (c : cut K) (s : step K) (guard : obligation K) (items : list (obligation K)) : bool :=
  match s with
  | Emptiness (Placed p) => shows_whole_within c None p guard items
  | Emptiness (OnWindow PointZ B (Placed p) outer) =>
      shows_whole_within c (Some B) p guard items && shows_empty None (Emptiness outer) (outside_box B guard)
  | _ => false
  end.

Definition shows (s : step K) (d : demand K) : bool :=
  match d with
  | Empty build => shows_empty None s build
  | Inhabited build => shows_inhabited sp s build
  | EmptyByFaces c build => shows_empty (Some (cut_signs c)) s build
  | WholeByFaces c guard items => shows_whole c s guard items
  end.

Definition shows_opposite (s : step K) (d : demand K) : bool :=
  match d with Empty build => shows s (Inhabited build) | Inhabited build => shows s (Empty build) | _ => false end.

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).
Local Notation generic := (generic sp).

Definition met (d : demand K) : Prop := exists s, sound_step sp s /\ shows s d = true.
Definition violated (d : demand K) : Prop := exists s, sound_step sp s /\ shows_opposite s d = true.

Lemma shown_empty faces s build P : sound_step sp s -> shows_empty faces s build = true -> expresses sp build P ->
  (forall e v w, generic_environment sp e -> P v (coordinate e PointZ) w -> Space.on_some_face sp faces e) ->
    is_empty sp P.
Proof.
  intros ? ? ? on_face. apply (shows_empty_sound sp (in_plain A known) (closed value A) faces s build); try assumption.
  - intros e X x p. now apply agrees_in_plain with claims.
  - intros e v w _ ? _. now apply on_face.
Qed.

Lemma met_empty build P : met (Empty build) -> expresses sp build P -> is_empty sp P.
Proof. intros (s & ? & ?) ?. now apply (shown_empty None s build). Qed.

Lemma met_inhabited build P : met (Inhabited build) -> expresses sp build P -> is_inhabited sp P.
Proof. intros (s & ? & ?) ?. now apply (shows_inhabited_sound sp s build). Qed.

Lemma met_by_faces c pieces build P : met (EmptyByFaces c build) -> is_cut A c pieces -> expresses sp build P ->
  (forall v z w, P v z w -> fundamental value A z) -> is_empty sp P.
Proof.
  intros (s & ? & ?) ? ? inside. apply (shown_empty (Some (cut_signs c)) s build); eauto using on_some_cut_face.
Qed.

(** ** Whole sets *)

Section Whole.
Variables (c : cut K) (pieces : list (region K)) (guard item : obligation K) (items : list (obligation K)).
Variables G I : variables -> set.
Hypotheses (cuts_domain : is_cut A c pieces) (listed : In item items).
Hypotheses (guard_is : expresses sp guard (fun v z _ => G v z)) (item_is : expresses sp item (fun v z _ => I v z)).
Local Notation splits_at v := (splits (map (closed value A) pieces) (fun z => G v z /\ I v z)).

Lemma whole_within_sound window p m n z w : sound_digits sp p -> shows_whole_within c window p guard items = true ->
  generic z -> generic w -> (forall B, window = Some B -> inside sp B z) -> ~ splits_at (IZR m, IZR n) z w.
Proof.
  unfold shows_whole_within. set (x := coordinate_term _ _ _).
  intros sound accepted z_generic w_generic in_window (shared & [? ?] & outside).
  assert (placed : well_placed sp (window_at_z window) (standing_at m n z)) by (split; [now intros ?|now intros []]).
  refine (is_whole_on_sound sp _ window _ _ (cut_table _ _ _ cuts_domain) _ (standing_at m n w) placed
    (fun _ => w_generic) eq_refl eq_refl
            (faces_of_one_piece A c pieces cuts_domain m n z w z_generic w_generic shared) p sound _ _ _ _ accepted
            (in_all_digits _ _) (in_map _ _ _ listed) _).
  assert (agreement : forall u build P, well_placed sp (window_at_z window) (standing_at m n u) ->
    expresses sp build P ->
            agrees sp (standing_at m n u) (own_formula build x) (P (IZR m, IZR n) u u)).
  { intros u build P [generics within] expressed. unfold own_formula.
    destruct (build _ x x) eqn:built; [|apply agrees_unknown].
    assert (denotes sp (standing_at m n u) x u).
    { apply (denotes_coordinate_term sp (standing_at m n u) PointZ); [apply generics|].
      destruct window; [now apply (within PointZ)|easy]. }
    apply (expressed _ _ _ _ built); [apply (env_integral (standing_at m n u))|apply own_variables_at|assumption..]. }
  split; [|split].
  - now apply satisfied_reading, (agreement z _ _ placed guard_is).
  - now apply satisfied_reading, (agreement z _ _ placed item_is).
  - intros placed'. destruct (agreement w _ _ placed' guard_is), (agreement w _ _ placed' item_is).
    destruct (classic (G (IZR m, IZR n) w)); [right; split|left]; apply satisfied_reading; tauto.
Qed.

Lemma met_whole : met (WholeByFaces c guard items) -> is_empty sp (fun v => splits_at v).
Proof.
  intros (s & sound & accepted) [? ?] z w [[m is_m] [n is_n]] z_generic w_generic split. simpl in is_m, is_n. subst.
  destruct s as [[p| | |[] B [p| | | |] outer|]|]; try discriminate;
    inversion sound as [| | |? ? ? ? inner outer_sound|]; subst.
  - now apply (whole_within_sound None p m n z w).
  - apply andb_prop in accepted as [within beyond]. inversion_clear inner.
    apply (whole_within_sound (Some B) p m n z w); try assumption. intros ? [= <-]. apply NNPP. intros outside.
    refine (shown_empty None (Emptiness outer) _ (fun v z _ => ~ inside sp B z /\ G v z) outer_sound beyond _ _
      (IZR m, IZR n) z w _ _ _ _);
      try easy; [|apply (env_integral (standing_at m n z))|split; [assumption|apply split]].
    intros given x y F. unfold outside_box. destruct (guard given x y) eqn:built; intros [= <-] e v z' w' ? ? ? ?.
    apply agrees_both; [now apply agrees_negate, agrees_in_box|now apply (guard_is _ _ _ _ built e v z' w')].
Qed.
End Whole.

(** ** Deciding *)

Definition decides (demands : list (demand K)) (C : Prop) : Prop :=
  (Forall met demands -> C) /\ (Exists violated demands -> ~ C).

Lemma decides_iff demands (C C' : Prop) : decides demands C -> (C <-> C') -> decides demands C'.
Proof. unfold decides. tauto. Qed.

(** The second list may take for granted what the first decides. *)
Lemma decides_app first second (C C' : Prop) :
  decides first C -> (C -> decides second C') -> decides (first ++ second) (C /\ C').
Proof. unfold decides. rewrite Forall_app, Exists_app. tauto. Qed.

Lemma decides_each {X} (demands : X -> list (demand K)) (C : X -> Prop) xs :
  (forall x, In x xs -> decides (demands x) (C x)) -> decides (flat_map demands xs) (forall x, In x xs -> C x).
Proof.
  unfold decides. rewrite Forall_flat_map, Exists_flat_map, Forall_forall, Exists_exists. intros each. split.
  - intros all x listed. apply each; auto.
  - intros (x & listed & broken) all. apply (each x listed); auto.
Qed.

Context {almost : set -> Prop} (laws : is_almost sp almost).

Lemma inhabited_not_rare P : is_inhabited sp P -> ~ forall v, integral v -> rare (almost := almost) (P v).
Proof.
  intros (v & z0 & w0 & r & whole & z_in & w_in & positive & nearby) seldom.
  pose proof (almost_generic sp almost laws) as most.
  assert (generics : almost_pairs almost (fun z w => generic z /\ generic w))
    by now apply (pairs_of_points laws most most).
  destruct (pairs_dense laws _ z0 w0 r (pairs_imply2 laws generics (seldom v whole) (fun _ _ a b => conj a b)))
    as (z & w & ? & ? & [? ?] & absent); auto.
Qed.

Lemma decides_empty build P (C : Prop) : expresses sp build P ->
  (is_empty sp P -> C) -> (C -> forall v, integral v -> rare (almost := almost) (P v)) -> decides [Empty build] C.
Proof.
  intros expressed enough needed. split; [intros shown%Forall_inv; eauto using met_empty|].
  intros [broken|[]%Exists_nil]%Exists_cons ?. apply (inhabited_not_rare P (met_inhabited _ _ broken expressed)). auto.
Qed.

(** An obligation that speaks of z alone says that a set is null, or that it is not. *)
Lemma decides_null build (X : set) :
  expresses sp build (fun _ z _ => X z) -> decides [Empty build] (almost (fun z => ~ X z)).
Proof.
  intros expressed. apply (decides_empty _ _ _ expressed).
  - intros empty. apply (almost_imply laws (almost_generic sp almost laws)). intros z ?.
    apply (empty _ z z (env_integral (standing_at 0 0 z))); assumption.
  - intros null v _. now apply (pairs_of_first laws null).
Qed.

Lemma decides_nonempty build (X : set) :
  expresses sp build (fun _ z _ => X z) -> decides [Inhabited build] (nonempty almost X).
Proof.
  intros [null large]%decides_null. split.
  - intros shown%Forall_inv. apply large. now constructor.
  - intros [shown|[]%Exists_nil]%Exists_cons inhabited. apply inhabited, null. now repeat constructor.
Qed.
End Demands.
