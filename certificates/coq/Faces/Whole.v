(** The digit layer of a proof that images are unions of pieces, and its step `whole` (section 8 of
    docs/certificates.md).

    The image of a piece is the intersection of a guard with an item. We follow two points of one piece, and show that
    the first cannot be in an image while the second is not. *)
From Coq Require Import Bool Classical List Lra.
From Arcproof Require Import Numbers Meaning Forms Generic Intervals Formulas Trees Literals DigitSets Atoms Space
  Digits.
From Arcproof Require Import FaceWalk Masks.
Import ListNotations.

(** The trees that say when a formula can be true, and when it can be false. *)
Record readings (K : Type) := Readings { if_true : tree (pending K); if_false : tree (pending K) }.
Arguments Readings {K}.  Arguments if_true {K}.  Arguments if_false {K}.

Section Whole.
Context {K : Type} {numbers : Numbers K} (sp : space) (table : mask_table K) (window : option (box K)).

Definition window_at_z (who : subject) : option (box K) := match who with PointZ => window | PointW => None end.
Local Notation literals_on := (literals_on sp window_at_z).

Definition read_both (F : formula K) : readings K :=
  Readings (reading sp window_at_z true F) (reading sp window_at_z false F).
Definition settle_both (D : digit_set) (r : readings K) : readings K :=
  Readings (settle sp D (if_true r)) (settle sp D (if_false r)).
Definition settle_items (D : digit_set) (items : list (readings K)) : list (readings K) :=
  filter (fun item => negb (is_impossible (if_true item))) (map (settle_both D) items).

Definition window_sides : list (literal K) :=
  match window with Some B => map (make_literal sp PointZ) (sides sp B) | None => [] end.

(** Some literal of the list fails. *)
Definition one_fails : list (literal K) -> tree (literal K) :=
  fold_right (fun l => join (if is_nontrivial sp (literal_form l) then Leaf (opposite l) else Possible)) Impossible.

Definition is_whole_at (given : list (literal K)) (p : space_proof K) (D : digit_set) guard items : bool :=
  let inside := meet (literals_on D (if_true guard)) (in_windows sp window_at_z) in
  let inside_mask := tree_mask table inside in
  let outside_mask := tree_mask table (join (literals_on D (if_false guard)) (one_fails window_sides)) in
  let known := fold_right assign Unassigned given in
  let mask_of t := tree_mask table (under known (literals_on D t)) in
  refutes sp None p (meet inside (one_fails given)) && keep_apart inside_mask outside_mask &&
  forallb (fun item => keep_apart (mask_meet inside_mask (mask_of (if_true item)))
                                  (mask_join outside_mask (mask_of (if_false item)))) items.

Fixpoint is_whole_on (p : digit_proof K) (D : digit_set) (guard : readings K) (items : list (readings K)) : bool :=
  match p with
  | Whole given p => is_whole_at given p D guard items
  | Split parts =>
      forallb (fun '(which, p) =>
                 match restrict which D with
                 | Some D' => is_whole_on p D' (settle_both D' guard) (settle_items D' items)
                 | None => false
                 end) parts
  | _ => refutes_on sp None window_at_z p D (if_true guard)
  end.

Context {valuation : Valuation K} (walls : list (literal K)) (faces : list face).
Hypothesis masks : is_mask_table sp walls faces table.

Lemma satisfied_one_fails e ls : generic_environment sp e ->
  (forall l, In l ls -> literal_holds sp e l) \/ satisfied (literal_holds sp e) (one_fails ls).
Proof.
  intros generics. induction ls as [|l ls [others|?]]; [now left| |right; apply satisfied_join; now right].
  destruct (classic (literal_holds sp e l)) as [|fails]; [left; intros ? [<-|]; auto|]. right. apply satisfied_join.
  left.
  destruct (is_nontrivial _ _) eqn:shown; [|exact I].
  pose proof (generic_off_form sp _ _ (generics (literal_subject l)) (is_nontrivial_sound _ _ shown)).
  unfold literal_holds in *. simpl. unfold literal_holds. simpl. destruct (literal_sign l); simpl; lra.
Qed.

Lemma placed_or_outside e : generic_environment sp e ->
  well_placed sp window_at_z e \/ satisfied (literal_holds sp e) (one_fails window_sides).
Proof.
  intros generics. destruct (satisfied_one_fails e window_sides generics) as [within|]; [left|now right].
  split; [assumption|]. intros [] B; [|discriminate]. unfold window_sides in within. simpl. intros is_B.
  rewrite is_B in within.
  apply inside_sides. intros side listed. apply make_literal_holds, within, in_map, listed.
Qed.

Lemma given_hold e given p t : generic_environment sp e -> unconditional sp p ->
  refutes sp None p (meet t (one_fails given)) = true -> satisfied (literal_holds sp e) t ->
  assignment_holds sp e (fold_right assign Unassigned given).
Proof.
  intros generics no_premises accepted ?. destruct (satisfied_one_fails e given generics) as [each|].
  - clear accepted. induction given; simpl in *; auto using assign_holds.
  - destruct (refutes_sound sp None e p _ generics ltac:(easy) no_premises _ accepted I). now apply satisfied_meet.
Qed.

Variables e e' : environment.
Hypotheses (placed : well_placed sp window_at_z e) (generics : generic_environment sp e').
Hypotheses (same_m : env_m e' = env_m e) (same_n : env_n e' = env_n e) (together : in_one_piece sp walls faces e e').
Local Notation can_at e := (satisfied (pending_holds sp window_at_z e)).

(** The first point is in the guard and the item. The second is not, or else it is outside the window. *)
Definition separates (guard item : readings K) : Prop :=
  can_at e (if_true guard) /\ can_at e (if_true item) /\
  (well_placed sp window_at_z e' ->
    can_at e' (if_false guard) \/ can_at e' (if_true guard) /\ can_at e' (if_false item)).

Lemma same_digits D : in_digits e D -> in_digits e' D.
Proof. unfold in_digits. now rewrite same_m, same_n. Qed.

Lemma is_whole_at_sound given p D guard items item : unconditional sp p -> is_whole_at given p D guard items = true ->
  in_digits e D -> In item items -> ~ separates guard item.
Proof.
  intros no_premises [[implied _]%andb_prop each]%andb_prop digit listed (in_guard & in_item & second).
  rewrite forallb_forall in each. pose proof (same_digits D digit).
  assert (guarded : forall e0, well_placed sp window_at_z e0 -> in_digits e0 D -> can_at e0 (if_true guard) ->
            satisfied (literal_holds sp e0) (meet (literals_on D (if_true guard)) (in_windows sp window_at_z))).
  { intros. apply satisfied_meet; [now apply satisfied_literals_on|now apply satisfied_in_windows]. }
  eapply (keep_apart_sound sp walls faces _ _ _ _ e e' (each item listed));
    [apply describes_meet; apply tree_mask_sound, masks|apply describes_join;
      apply tree_mask_sound, masks|assumption|..].
  - split; [auto|]. apply satisfied_under; [|now apply satisfied_literals_on].
    apply (given_hold _ _ _ _ (proj1 placed) no_premises implied). auto.
  - destruct (placed_or_outside e' generics) as [placed'|]; [|left; apply satisfied_join; now right].
    destruct (second placed') as [|[]]; [left; apply satisfied_join; left; now apply satisfied_literals_on|right].
    apply satisfied_under; [|now apply satisfied_literals_on]. apply (given_hold _ _ _ _ generics no_premises implied).
    auto.
Qed.

Lemma separates_settled D guard item :
  in_digits e D -> separates guard item -> separates (settle_both D guard) (settle_both D item).
Proof.
  intros digit (? & ? & second). pose proof (same_digits D digit). split; [|split]; try now apply satisfied_settle.
  intros placed'. destruct (second placed') as [|[]]; [left|right; split]; now apply satisfied_settle.
Qed.

Theorem is_whole_on_sound p : sound_digits sp p ->
  forall D guard items item, is_whole_on p D guard items = true -> in_digits e D -> In item items ->
    ~ separates guard item.
Proof.
  intros sound. pose proof (refutes_on_sound sp None window_at_z e placed ltac:(easy) p sound) as empty.
  induction sound as [|given p no_premises|parts covers sound IH|];
    intros D guard items item accepted digit listed separated;
    try exact (empty _ _ accepted digit (proj1 separated)).
  - now apply (is_whole_at_sound given p D guard items item).
  - destruct (covers D _ _ digit) as (? & ([which p] & <- & is_part)%in_map_iff & kept).
    simpl in accepted. rewrite forallb_forall in accepted. specialize (accepted _ is_part). simpl in accepted, kept.
    destruct (restrict which D) as [D'|]; [|discriminate]. specialize (kept D' eq_refl).
    apply (separates_settled D' _ _ kept) in separated.
    refine (IH which p is_part (refutes_on_sound sp None window_at_z e placed ltac:(easy) p (sound _ _ is_part))
               _ _ _ _ accepted kept _ separated).
    apply filter_In. split; [now apply in_map|]. destruct (is_impossible _) eqn:impossible; [|reflexivity].
    destruct (is_impossible_sound (pending_holds sp window_at_z e) _ impossible). apply separated.
Qed.
End Whole.
