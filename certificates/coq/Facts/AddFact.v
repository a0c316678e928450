(** Checks one fact and adds it to those that are known (section 4 of docs/certificates.md). If the known facts were
    true, they stay true. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Complex Generic Intervals Obligations Moves FactSyntax Members SameRegion
  Regions Censuses Known Quantifiers FirstFacts Lattice NearestTable WalkTable Covers Images Boxes.
Import ListNotations.

Local Notation "'ensure' condition ; rest" := (if condition then rest else None)
  (at level 200, condition at level 100, rest at level 200).

Definition is_given {X} (x : option X) : bool := match x with Some _ => true | None => false end.

Fixpoint replace_nth {X} (k : nat) (new : X) (xs : list X) : list X :=
  match xs, k with [], _ => [] | _ :: rest, O => new :: rest | x :: rest, S k' => x :: replace_nth k' new rest end.

Lemma replace_nth_map {X Y} (key : X -> Y) old new xs :
  key new = key old -> forall k, nth_error xs k = Some old -> map key (replace_nth k new xs) = map key xs.
Proof. intros same. induction xs as [|x rest IH]; intros [|k]; simpl; try congruence. now intros ->%IH. Qed.

Lemma replace_nth_all {X} (P : X -> Prop) new xs : P new -> Forall P xs -> forall k, Forall P (replace_nth k new xs).
Proof. induction 2; intros [|k]; simpl; auto. Qed.

Section AddFact.
Context {K S : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)).
Local Notation sp := (algorithm_space A).

(** Whether a step shows that an obligation is empty. *)
Variable shows : facts K -> S -> obligation K -> bool.

Variable known : facts K.

Fixpoint all_shown (ps : list S) (builds : list (obligation K)) : bool :=
  match ps, builds with
  | [], [] => true
  | p :: ps', build :: builds' => if shows known p build then all_shown ps' builds' else false
  | _, _ => false
  end.

Definition shown_if_given (p : option S) (build : obligation K) : bool :=
  match p with Some step => shows known step build | None => true end.

(** The family of the fact `lattice`. *)
Definition the_lattice : option (frame K) :=
  if has_branches A then None else match families known with f :: _ => Some (family_digits f) | [] => None end.

Definition add_bound (U : region K) (B : box K) (p : S) : option (facts K) :=
  match U with
  | Union F X =>
      do framed <- frame_of sp F;
      ensure shows known p (bound_obligation A known F X B);
      Some (Facts (Bound framed X B :: bounds known) (table known) (families known) (table_known known)
                  (map_known known) (fundamental_set known) (images known) (reaches known))
  | _ => None
  end.

Definition with_table (rows : list (frame K * region K)) (fs : list (branch_family K)) (complete : bool) : facts K :=
  Facts (bounds known) rows fs complete (map_known known) (fundamental_set known) (images known) (reaches known).

Definition add_entry (F : family K) (X : region K) : option (facts K) :=
  match digit_rule A, families known with
  | (Nearest _ | NearestTo _ _ | Walk _), [] =>
      do row <- table_row A F X; Some (with_table (row :: table known) [] (table_known known))
  | _, _ => None
  end.

Definition has_regions : bool := match digit_rule A with Regions _ => true | _ => false end.

Definition add_lattice (F : family K) : option (facts K) :=
  match families known with
  | [] =>
      do lattice <- frame_of sp F;
      ensure holds_all_digits A known lattice;
      Some (with_table (table known) [new_family 0 (the_inversion A) lattice (When Always) (When Always)] has_regions)
  | _ => None
  end.

Definition table_obligations (lattice : frame K) (radius : Q) : option (list (obligation K)) :=
  match digit_rule A with
  | Nearest _ | NearestTo _ _ => do build <- nearest_obligation A known lattice (of_Q radius); Some [build]
  | Walk home => ensure Qeq_bool radius 1; Some [stuck_obligation A known home; walk_obligation A known home]
  | _ => None
  end.

Definition add_table (radius : Q) (ps : list S) : option (facts K) :=
  ensure negb (table_known known);
  do lattice <- the_lattice; do builds <- table_obligations lattice radius;
  ensure all_shown ps builds;
  Some (with_table (table known) (families known) true).

Definition with_map (H : option (region K)) : facts K :=
  Facts (bounds known) (table known) (families known) (table_known known) true H (images known) (reaches known).

Definition add_tiles (B : box K) (ps : list S) : option (facts K) :=
  ensure table_known known && negb (map_known known);
  do lattice <- the_lattice;
  ensure all_shown ps (tiles_obligations A known lattice B);
  Some (with_map None).

Definition add_map (ps : list S) : option (facts K) :=
  match digit_rule A with
  | Branches domain _ =>
      ensure negb (map_known known);
      ensure all_shown ps [no_branch_obligation A known domain; two_branches_obligation A known];
      Some (with_map (Some domain))
  | _ => None
  end.

Definition with_censuses (k : nat) (f : branch_family K) (own : census K) (by_claim : list (nat * census K))
    : facts K :=
  let updated := BranchFamily (number f) (family_map f) (family_digits f) (family_on f) (family_into f) own by_claim in
  with_table (table known) (replace_nth k updated (families known)) (table_known known).

Definition add_members (k : nat) (r : range) (confined : option (box K * region K)) (p : option S) : option (facts K) :=
  ensure has_branches A;
  do f <- nth_error (families known) k;
  ensure negb (census_proved (members f)) && is_small_range r;
  ensure match confined with Some (_, H) => is_plain H | None => is_given p end;
  let own := Census r confined (is_given p) in
  ensure shown_if_given p (members_obligation A known f own);
  Some (with_censuses k f own (fibres f)).

Definition add_fundamental (H : region K) (ps : list S) (listed : list (nat * (K * K))) : option (facts K) :=
  ensure map_known known && negb (has_branches A) && negb (is_given (fundamental_set known)) && is_plain H;
  do builds <- fundamental_obligations A known H listed;
  ensure all_shown ps builds;
  Some (with_map (Some H)).

Definition add_image (X H : region K) (ps : list S) (listed : list (nat * (K * K))) : option (facts K) :=
  ensure is_given (fundamental_set known) && is_closed X && is_plain H;
  do builds <- image_obligations A known X H listed;
  ensure all_shown ps builds;
  Some (Facts (bounds known) (table known) (families known) (table_known known) (map_known known)
              (fundamental_set known) ((X, H) :: images known) (reaches known)).

Definition add_reach (n : nat) (B : box K) (p : option S) : option (facts K) :=
  ensure negb (has_branches A);
  do KLs <- pairs_of claims n;
  ensure negb (is_given (Setting.lookup n (reaches known ++ flat_map fibres (families known))));
  ensure shown_if_given p (reach_obligation A known KLs B);
  Some (Facts (bounds known) (table known) (families known) (table_known known) (map_known known)
              (fundamental_set known) (images known) ((n, box_census empty_range B (is_given p)) :: reaches known)).

Definition add_fibres (n k : nat) (r : range) (B : box K) (p : option S) : option (facts K) :=
  ensure is_given (fundamental_set known);
  do KLs <- pairs_of claims n; do f <- nth_error (families known) k;
  ensure negb (is_given (Setting.given_census known n f)) && is_small_range r;
  ensure shown_if_given p (fibres_obligation A known KLs f r B);
  Some (with_censuses k f (members f) ((n, box_census r B (is_given p)) :: fibres f)).

Definition add_fact (new : fact K S) : option (facts K) :=
  match new with
  | BoundFact U B p => add_bound U B p
  | EntryFact F X => add_entry F X
  | LatticeFact F => add_lattice F
  | TableFact radius ps => add_table radius ps
  | TilesFact B ps => add_tiles B ps
  | MembersFact k r confined p => add_members k r confined p
  | MapFact ps => add_map ps
  | FundamentalFact H ps listed => add_fundamental H ps listed
  | ImageFact X H ps listed => add_image X H ps listed
  | ReachFact n B p => add_reach n B p
  | FibresFact n k r B p => add_fibres n k r B p
  end.

Context {valuation : Valuation K} (facts_valid : valid A claims known).
Hypothesis shows_sound : forall p build, shows known p build = true -> discharged sp build.
Local Notation valid := (valid A claims).

(** Takes the next test or question of an [add_] function to have succeeded. *)
Local Tactic Notation "next" "as" ident(name) :=
  lazymatch goal with |- (if ?test then _ else None) = _ -> _ => destruct test eqn:name; [|discriminate] end.
Local Tactic Notation "next" simple_intropattern(answer) "as" ident(name) :=
  lazymatch goal with |- (do _ <- ?question; _) = _ -> _ =>
    destruct question as [answer|] eqn:name; [|discriminate] end.

(** Leaves the parts of [valid] that the new fact changes. *)
Local Ltac changed_parts :=
  split;
  cbn [bounds table families table_known map_known fundamental_set images reaches with_table with_map with_censuses];
  try exact (valid_start _ _ _ facts_valid); try (destruct facts_valid; assumption).

Lemma all_shown_sound ps : forall builds, all_shown ps builds = true -> Forall (discharged sp) builds.
Proof. induction ps as [|p ps IH]; intros [|build builds]; try easy. intros [?%shows_sound ?%IH]%andb_prop. auto. Qed.

Lemma the_lattice_sound lattice : the_lattice = Some lattice ->
  has_branches A = false /\ families known <> [] /\ is_frame sp lattice /\
    is_lattice A (table known) (frame_family lattice).
Proof.
  unfold the_lattice. pose proof (digit_family _ _ _ facts_valid) as digits.
  pose proof (family_valid _ _ _ facts_valid) as each.
  destruct (has_branches A), (families known) as [|f ?]; intros [= <-]. do 2 (split; [easy|]).
  split; [apply each|apply digits]; auto using in_eq.
Qed.

Lemma no_lattice_yet :
  has_branches A = false -> families known = [] -> table_known known = false /\ map_known known = false.
Proof.
  intros kind none. generalize (valid_table _ _ _ facts_valid) (valid_tiles _ _ _ facts_valid).
  destruct (table_known known), (map_known known); now intuition.
Qed.

Lemma add_bound_valid U B p new : add_bound U B p = Some new -> valid new.
Proof.
  destruct U; try discriminate. cbn [add_bound]. next framed as made. next as shown. intros [= <-]. changed_parts.
  apply (frame_of_sound sp) in made as [<- ?]. constructor; [eauto using bound_sound|apply facts_valid].
Qed.

Lemma add_entry_valid F X new : add_entry F X = Some new -> valid new.
Proof.
  intros added.
  assert (exists row, families known = [] /\ has_branches A = false /\ table_row A F X = Some row /\
                      new = with_table (row :: table known) [] (table_known known) /\ starts_plainly A new)
    as (row & none & kind & (_ & framed & _)%(table_row_sound A) & -> & start).
  { generalize (valid_start _ _ _ facts_valid). unfold add_entry, starts_plainly, has_branches in *.
    destruct (digit_rule A), (families known), (table_row A F X); inversion added; eauto 6. }
  destruct (no_lattice_yet kind none) as [unknown no_map]. changed_parts; try congruence; try constructor; trivial.
  apply facts_valid.
Qed.

Lemma add_lattice_valid F new : add_lattice F = Some new -> valid new.
Proof.
  unfold add_lattice. destruct (families known) eqn:none; [|discriminate]. next lattice as made. next as holding.
  intros [= <-].
  apply (frame_of_sound sp) in made as [_ framed].
  apply (lattice_sound _ _ _ _ facts_valid framed) in holding as [kind holding].
  destruct (no_lattice_yet kind none) as [_ no_map]. pose proof (valid_start _ _ _ facts_valid) as start.
  changed_parts; try congruence.
  - unfold starts_plainly, has_branches in *. now destruct (digit_rule A).
  - repeat apply Forall_cons; [|constructor].
    split; cbn; auto using first_census_sound; unfold map_of, has_branches in *; now destruct (digit_rule A).
  - now repeat constructor.
  - intros regions. do 2 (split; [easy|]). unfold has_regions, starts_plainly in *.
    destruct (digit_rule A); try discriminate.
    split; intros a x _ ?%start; auto.
Qed.

Lemma add_table_valid radius ps new : add_table radius ps = Some new -> valid new.
Proof.
  unfold add_table. next as first. next lattice as found. next builds as built. next as shown. intros [= <-].
  apply the_lattice_sound in found as (kind & ? & framed & holding). apply all_shown_sound in shown. changed_parts.
  - intros _. do 2 (split; [assumption|]). revert built. unfold table_obligations.
    destruct (digit_rule A) as [| | | |home|] eqn:rule; try discriminate.
    1, 2: next build as built; intros [= <-]; apply Forall_inv in shown;
      apply (nearest_table_sound _ _ _ _ _ _ facts_valid) with (4 := built); trivial; unfold is_nearest_rule;
        now rewrite rule.
    next as unit. intros [= <-].
    apply (walk_table_sound _ _ _ _ facts_valid rule _ holding (Forall_inv shown) (Forall_inv (Forall_inv_tail shown))).
  - intros tiled _. split; [reflexivity|now apply facts_valid].
Qed.

Lemma add_tiles_valid B ps new : add_tiles B ps = Some new -> valid new.
Proof.
  unfold add_tiles. next as ready. next lattice as found. next as shown. intros [= <-].
  apply andb_prop in ready as [complete _].
  apply the_lattice_sound in found as (kind & _ & framed & [holding _ _]).
  pose proof (tiles_sound _ _ _ facts_valid _ framed holding _ (all_shown_sound _ _ shown)) as once. changed_parts.
  - intros _ _. split; [assumption|]. intros z (a & ? & _)%once. eauto.
  - intros _ z z_generic. rewrite kind. apply (one_digit_if_tabled _ _ _ facts_valid); auto. now apply facts_valid.
  - discriminate.
Qed.

Lemma add_map_valid ps new : add_map ps = Some new -> valid new.
Proof.
  unfold add_map. destruct (digit_rule A) as [| | | | |domain lines] eqn:rule; try discriminate. next as first.
  next as shown.
  intros [= <-]. apply all_shown_sound in shown.
  assert (kind : has_branches A = true) by (unfold has_branches; now rewrite rule).
  changed_parts; [congruence|rewrite kind; intros _|].
  - apply (map_sound _ _ _ facts_valid kind _ _ rule (Forall_inv shown) (Forall_inv (Forall_inv_tail shown))).
  - intros H [= <-]. split; [reflexivity|]. intros x _. generalize (valid_start _ _ _ facts_valid).
    unfold starts_plainly, fundamental. rewrite rule. intros [plainly _]. symmetry. apply plainly.
Qed.

Lemma with_censuses_valid k f own by_claim :
  nth_error (families known) k = Some f -> is_members_census A (number f) (family_digits f) own ->
  Forall (is_fibres_census A claims (number f) (family_digits f)) by_claim -> valid (with_censuses k f own by_claim).
Proof.
  intros found ? ?. unfold with_censuses. set (updated := BranchFamily _ _ _ _ _ _ _).
  pose proof (replace_nth_map number f updated _ eq_refl _ found) as numbered. changed_parts.
  - generalize (valid_start _ _ _ facts_valid). unfold starts_plainly. cbn [with_table families table].
    now rewrite numbered.
  - apply replace_nth_all; [|apply facts_valid].
    now destruct (family_valid _ _ _ facts_valid _ (nth_error_In _ _ found)).
  - rewrite numbered. apply facts_valid.
  - intros (? & some & ?)%(valid_table _ _ _ facts_valid). repeat (split; [assumption|]). split; [|assumption].
    contradict some. rewrite some in numbered. now apply (map_eq_nil number).
Qed.

Lemma add_members_valid k r confined p new : add_members k r confined p = Some new -> valid new.
Proof.
  unfold add_members. next as kind. next f as found. next as first. next as allowed. next as shown. intros [= <-].
  pose proof (nth_error_In _ _ found) as listed.
  apply with_censuses_valid; [assumption| |apply (family_valid _ _ _ facts_valid _ listed)].
  destruct p; [|discriminate]. apply (members_sound _ _ _ facts_valid kind _ _ listed), (shows_sound _ _ shown).
Qed.

Lemma add_fundamental_valid H ps listed new : add_fundamental H ps listed = Some new -> valid new.
Proof.
  unfold add_fundamental. next as ready. next builds as built. next as shown. intros [= <-].
  apply andb_prop in ready as [[[tiled kind%negb_true_iff]%andb_prop _]%andb_prop _].
  changed_parts; [intros _; now apply facts_valid..|]. intros H' [= <-]. split; [reflexivity|].
  apply (fundamental_sound _ _ _ facts_valid (or_intror tiled) _ _ _ kind built), (all_shown_sound _ _ shown).
Qed.

Lemma fundamental_given : is_given (fundamental_set known) = true -> knows_branches A known.
Proof.
  destruct (fundamental_set known) eqn:given; [|discriminate]. intros _.
  apply (fundamental_knows_branches _ _ _ facts_valid _ given).
Qed.

Lemma add_image_valid X H ps listed new : add_image X H ps listed = Some new -> valid new.
Proof.
  unfold add_image. next as allowed. next builds as built. next as shown. intros [= <-].
  apply andb_prop in allowed as [[ready%fundamental_given fixed]%andb_prop _]. changed_parts.
  constructor; [|apply facts_valid].
  apply (image_sound _ _ _ facts_valid ready _ _ _ _ fixed built), (all_shown_sound _ _ shown).
Qed.

Lemma add_reach_valid n B p new : add_reach n B p = Some new -> valid new.
Proof.
  unfold add_reach. next as kind. next KLs as claimed. next as first. next as shown. intros [= <-].
  apply negb_true_iff in kind.
  changed_parts. intros k F. constructor; [|apply facts_valid].
  destruct p; [|discriminate]. apply (reach_sound _ _ _ facts_valid _ _ _ _ _ kind claimed), (shows_sound _ _ shown).
Qed.

Lemma add_fibres_valid n k r B p new : add_fibres n k r B p = Some new -> valid new.
Proof.
  unfold add_fibres. next as ready. next KLs as claimed. next f as found. next as allowed. next as shown. intros [= <-].
  pose proof (nth_error_In _ _ found) as listed. destruct (family_valid _ _ _ facts_valid _ listed).
  apply with_censuses_valid; trivial. constructor; [|assumption]. destruct p; [|discriminate].
  apply (fibres_sound _ _ _ facts_valid _ _ _ _ _ (fundamental_given ready) listed claimed), (shows_sound _ _ shown).
Qed.

Theorem add_fact_valid line new : add_fact line = Some new -> valid new.
Proof.
  destruct line; [apply add_bound_valid|apply add_entry_valid|apply add_lattice_valid|apply add_table_valid
                 |apply add_tiles_valid|apply add_members_valid|apply add_map_valid|apply add_fundamental_valid
                 |apply add_image_valid|apply add_reach_valid|apply add_fibres_valid].
Qed.
End AddFact.
