(** The forms and steps of a proof, read line by line, and what a step shows.

    Reading a step checks all that does not depend on where it is used: its layer, its `sum` or `product`, and its
    premises. A step that many others name is checked once, and shared in memory. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Points Maps Forms Offsets Generic Intervals Formulas Terms Obligations.
From Arcproof Require Export Tables.
From Arcproof Require Import Rules Literals DigitSets Space Digits Placing Witness Combinations.
Import ListNotations.
Local Open Scope R_scope.

(** * Steps *)

Inductive step (K : Type) := Emptiness (p : placing K) | AtPoint (m n : Z) (z w : K * K).
Arguments Emptiness {K}.  Arguments AtPoint {K}.

(** Only a step of the last layer can have premises. *)
Inductive entry (K : Type) := Closed (s : step K) | Open (p : space_proof K) (premises : list (literal K)).
Arguments Closed {K}.  Arguments Open {K}.

(** A form as it is written, and the literal which says that it is positive. *)
Definition declared (K : Type) : Type := form K * literal K.

Record book (K : Type) := Book { book_forms : table (declared K); book_steps : table (entry K) }.
Arguments Book {K}.  Arguments book_forms {K}.  Arguments book_steps {K}.

Section Book.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition empty_book : book K := Book empty_table empty_table.

Definition add_form (who : subject) (f : form K) (known : book K) : option (book K) :=
  if is_nontrivial sp f then Some (Book (append (book_forms known) (f, make_literal sp who f)) (book_steps known))
  else None.

Definition without (l : literal K) : list (literal K) -> list (literal K) :=
  filter (fun l' => negb (same_literal l l')).
Definition merge (first second : list (literal K)) : list (literal K) :=
  fold_right (fun l rest => if existsb (fun l' => same_literal l' l) second then rest else l :: rest) second first.

(** The closed intervals into which some numbers cut the line above a bound. *)
Fixpoint cut_line (from : option K) (cuts : list K) : list (interval K) :=
  match cuts with [] => [Interval from None] | x :: rest => Interval from (Some x) :: cut_line (Some x) rest end.

Fixpoint ascend (cuts : list K) : bool :=
  match cuts with x :: (y :: _) as rest => ltb x y && ascend rest | _ => true end.

Definition paired {X Y} (xs : list X) (ys : list Y) : option (list (X * Y)) :=
  if Nat.eqb (length xs) (length ys) then Some (combine xs ys) else None.

Definition all_at (who : subject) (ls : list (literal K)) : bool :=
  forallb (fun l => same_subject who (literal_subject l)) ls.
Definition at_one_point (ls : list (literal K)) : bool := all_at PointZ ls || all_at PointW ls.

Local Notation "'require' test ; rest" :=
  (if test then rest else None) (at level 200, test at level 100, rest at level 200).

Section Reading.
Variable known : book K.

Definition form_literal (f : N) : option (literal K) := option_map snd (item (book_forms known) f).

Definition named (name : literal_name) : option (declared K) :=
  do (f, l) <- item (book_forms known) (snd name); Some (if fst name then f else form_opp f, with_sign (fst name) l).

Definition weighted (term : Q * literal_name) : option (declared K) :=
  require is_positive (of_Q (fst term)); do (f, l) <- named (snd term); Some (form_scale (of_Q (fst term)) f, l).

Definition weighted_pair (term : Q * literal_name * literal_name) : option (declared K * declared K) :=
  do first <- weighted (fst term); do second <- named (snd term); Some (first, second).

Definition literals_at_z (names : list literal_name) : option (list (literal K)) :=
  do given <- each_of named names; require all_at PointZ (map snd given); Some (map snd given).

(** An earlier step, seen from each layer in turn. All but the first ask that it has no premises. *)
Definition open_step (n : N) : option (space_proof K * list (literal K)) :=
  match item (book_steps known) n with
  | Some (Open p premises) => Some (p, premises)
  | Some (Closed (Emptiness (Placed (Whole _ _)))) => Some (IsFalse, [])
  | _ => None
  end.

Definition space_step (n : N) : option (space_proof K) := match open_step n with Some (p, []) => Some p | _ => None end.

Definition first_step (n : N) : option (step K) :=
  match item (book_steps known) n with
  | Some (Closed s) => Some s
  | Some (Open p []) => Some (Emptiness (Placed (InSpace p)))
  | _ => None
  end.

Definition placing_step (n : N) : option (placing K) :=
  match first_step n with Some (Emptiness p) => Some p | _ => None end.
Definition digit_step (n : N) : option (digit_proof K) :=
  match placing_step n with Some (Placed p) => Some p | _ => None end.

Definition of_placing (p : placing K) : option (entry K) := Some (Closed (Emptiness p)).

Definition read_split (parts : list part) (next : list N) : option (entry K) :=
  do proofs <- each_of digit_step next; do pairs <- paired parts proofs; of_placing (Placed (Split pairs)).

Definition read_cuts {P} (read : N -> option P) (cuts : list K) (next : list N) : option (list (interval K * P)) :=
  require negb (in_plane sp) && ascend cuts; do proofs <- each_of read next; paired (cut_line None cuts) proofs.

Definition read_branch (f positive negative : N) : option (entry K) :=
  require in_plane sp; do l <- form_literal f; do (p, first) <- open_step positive;
  do (p', second) <- open_step negative;
  Some (Open (if is_vacuous p && is_vacuous p' then Vacuous else OnSides l p p')
             (merge (without l first) (without (opposite l) second))).

Definition read_sum (terms : list (Q * literal_name)) : option (entry K) :=
  do summands <- each_of weighted terms; let premises := map snd summands in
  require at_one_point premises && is_absurd_sum sp (map fst summands); Some (Open Vacuous premises).

Definition read_product (terms : list (Q * literal_name * literal_name)) : option (entry K) :=
  do products <- each_of weighted_pair terms; let premises := flat_map (fun '(a, b) => [snd a; snd b]) products in
  require in_plane sp && at_one_point premises && is_absurd_product sp (map (fun '(a, b) => (fst a, fst b)) products);
  Some (Open Vacuous premises).

Definition read_rule (r : rule K) : option (entry K) :=
  match r with
  | PointRule m n z w => Some (Closed (AtPoint m n z w))
  | MoveRule who M o next => require is_invertible sp M; do p <- placing_step next; of_placing (Move who M o p)
  | GridRule who M B shear next =>
      require is_invertible sp M && is_box sp B && (in_plane sp || is_zero shear);
      do p <- placing_step next; of_placing (Grid who M B shear p)
  | WindowRule who B inner outer =>
      require is_box sp B; do p <- placing_step inner; do p' <- placing_step outer; of_placing (OnWindow who B p p')
  | CaseRule who H inner outer =>
      do p <- placing_step inner; do p' <- placing_step outer; of_placing (OnCases who H p p')
  | HalvesRule a first second => read_split (halves a) [first; second]
  | CutRule a k first second => require (1 <=? k)%Z; read_split (cut_at a k) [first; second]
  | ModRule a parts => require Nat.leb 2 (length parts); read_split (residues a parts) parts
  | ConeRule first second => read_split wedges [first; second]
  | SlideRule who p q cuts parts =>
      do pairs <- read_cuts digit_step cuts parts; of_placing (Placed (Slide who (Offset czero p q) pairs))
  | FalseRule => Some (Open IsFalse [])
  | BranchRule f positive negative => read_branch f positive negative
  | SumRule terms => read_sum terms
  | ProductRule terms => read_product terms
  | CutsRule who cuts parts => do pairs <- read_cuts space_step cuts parts; Some (Open (OnIntervals who pairs) [])
  | EachRule names parts =>
      require in_plane sp; do given <- literals_at_z names; do proofs <- each_of space_step parts;
      Some (Open (OnFaces given proofs) given)
  | WholeRule names next =>
      require in_plane sp; do given <- literals_at_z names; do p <- space_step next; of_placing (Placed (Whole given p))
  end.
End Reading.

Definition add_step (r : rule K) (known : book K) : option (book K) :=
  do new <- read_rule known r; Some (Book (book_forms known) (append (book_steps known) new)).

Definition shows_empty in_region faces (s : step K) (build : obligation K) : bool :=
  match s with Emptiness p => empties sp in_region faces build p unplaced | AtPoint _ _ _ _ => false end.

Definition shows_inhabited (s : step K) (build : obligation K) : bool :=
  match s with AtPoint m n z w => witnesses sp (for_subjects z w) m n build | Emptiness _ => false end.

(** * Soundness *)

Context {valuation : Valuation K}.

Definition sound_step (s : step K) : Prop :=
  match s with Emptiness p => sound_placing sp p | AtPoint _ _ _ _ => True end.

Definition all_hold (ls : list (literal K)) (e : environment) : Prop := forall l, In l ls -> literal_holds sp e l.

Definition sound_entry (x : entry K) : Prop :=
  match x with Closed s => sound_step s | Open p premises => justified sp p (all_hold premises) end.

Record sound_book (known : book K) : Prop := {
  sound_forms : forall n f l,
    item (book_forms known) n = Some (f, l) -> nontrivial sp f /\ exists who, l = make_literal sp who f;
  sound_entries : forall n x, item (book_steps known) n = Some x -> sound_entry x }.

(** Takes apart a hypothesis that says that a chain of questions and tests had an answer. *)
Local Ltac answers found :=
  repeat match type of found with
         | match ?question with _ => _ end = Some _ =>
             let answer := fresh "answer" in destruct question eqn:answer; try discriminate
         end;
  try injection found as <-.

Lemma without_sound e l ls : literal_holds sp e l -> all_hold (without l ls) e -> all_hold ls e.
Proof.
  intros l_holds others l' listed. destruct (same_literal l l') eqn:same; [eapply same_literal_sound; eassumption|].
  apply others, filter_In. now rewrite same.
Qed.

Lemma merge_sound e first second : all_hold (merge first second) e -> all_hold first e /\ all_hold second e.
Proof.
  induction first as [|l first IH]; simpl; [easy|]. destruct (existsb _ _) eqn:repeated; intros merged.
  - destruct (IH merged) as [? second_holds]. apply existsb_exists in repeated as (l' & listed%second_holds & same).
    split; [intros ? [<-|]|]; eauto using same_literal_sound.
  - destruct IH; [intros ? ?; apply merged; now right|]. split; [intros ? [<-|]; [apply merged; now left|]|]; auto.
Qed.

Lemma cut_line_covers cuts : forall from r, within (Interval from None) r ->
  exists I, In I (cut_line from cuts) /\ within I r.
Proof.
  induction cuts as [|x rest IH]; simpl; intros from r above; [eauto|]. destruct (Rle_dec r (value x)).
  - eexists. split; [now left|]. now destruct above.
  - destruct (IH (Some x) r) as (I & ? & ?); [split; simpl; lra|eauto].
Qed.

Lemma paired_sound {X Y} (xs : list X) (read : N -> option Y) next ys pairs :
  each_of read next = Some ys -> paired xs ys = Some pairs ->
  map fst pairs = xs /\ forall x y, In (x, y) pairs -> exists n, read n = Some y.
Proof.
  unfold paired. intros [_ origins]%each_of_sound. destruct (Nat.eqb_spec (length xs) (length ys)); intros [= <-].
  split; [now apply firsts_combine|]. intros x y ?%in_combine_r. auto.
Qed.

Lemma read_cuts_sound {P} (read : N -> option P) cuts next pairs :
  read_cuts read cuts next = Some pairs ->
  cover_line (map fst pairs) /\ forall range p, In (range, p) pairs -> exists n, read n = Some p.
Proof.
  unfold read_cuts. intros found. answers found. eapply paired_sound in found as [-> ?]; [|eassumption].
  split; [|assumption]. intros r. now apply cut_line_covers.
Qed.

Lemma at_one_point_sound ls : at_one_point ls = true -> exists who, forall l, In l ls -> literal_subject l = who.
Proof.
  unfold at_one_point, all_at. rewrite orb_true_iff, !forallb_forall.
  intros [same|same]; eexists; intros l listed; symmetry; apply same_subject_sound, same, listed.
Qed.

Section Sound.
Variable known : book K.
Hypothesis sound : sound_book known.

Lemma form_literal_decisive f l : form_literal known f = Some l -> decisive sp l.
Proof.
  unfold form_literal. destruct (item _ f) as [[g l']|] eqn:found; intros [= <-] e generics.
  apply (sound_forms _ sound) in found
    as (nonzero%(generic_off_form sp _ _ (generics (literal_subject l'))) & who & ->).
  rewrite make_literal_subject in nonzero. rewrite make_literal_holds, (make_literal_sound sp e who g false). lra.
Qed.

(** Where its literal holds, the form is positive. *)
Definition positive_form (x : declared K) : Prop :=
  forall e, literal_holds sp e (snd x) -> 0 < form_value sp (fst x) (coordinate e (literal_subject (snd x))).

Lemma named_sound name x : named known name = Some x -> positive_form x.
Proof.
  unfold named. destruct (item _ _) as [[f l]|] eqn:found; intros [= <-] e.
  apply (sound_forms _ sound) in found as (_ & who & ->).
  cbn [fst snd]. rewrite make_literal_sound.
  destruct (fst name); simpl; rewrite make_literal_subject, ?form_value_opp; lra.
Qed.

Lemma weighted_sound term x : weighted known term = Some x -> positive_form x.
Proof.
  unfold weighted. destruct (is_positive _) eqn:weight; [apply is_positive_sound in weight|discriminate].
  destruct (named _ _) as [[f l]|] eqn:found; intros [= <-] e l_holds. cbn [fst snd]. rewrite form_value_scale.
  apply Rmult_lt_0_compat; [assumption|exact (named_sound _ _ found e l_holds)].
Qed.

Lemma open_step_sound n p premises : open_step known n = Some (p, premises) -> justified sp p (all_hold premises).
Proof.
  unfold open_step. destruct (item _ n) as [x|] eqn:listed; [apply (sound_entries _ sound) in listed|discriminate].
  destruct x as [[[[]| | | |]|]|]; intros [= <- <-]; [constructor|assumption].
Qed.

Lemma space_step_sound n p : space_step known n = Some p -> unconditional sp p.
Proof.
  unfold space_step. destruct (open_step known n) as [[p' []]|] eqn:found; intros [= <-].
  now apply (justified_weaken sp _ _ (open_step_sound _ _ _ found)).
Qed.

Theorem first_step_sound n s : first_step known n = Some s -> sound_step s.
Proof.
  unfold first_step. destruct (item _ n) as [x|] eqn:listed; [apply (sound_entries _ sound) in listed|discriminate].
  destruct x as [|p []]; intros [= <-]; [assumption|]. do 2 constructor. now apply (justified_weaken sp _ _ listed).
Qed.

Lemma placing_step_sound n p : placing_step known n = Some p -> sound_placing sp p.
Proof.
  unfold placing_step. destruct (first_step known n) as [[]|] eqn:found; intros [= <-].
  exact (first_step_sound _ _ found).
Qed.

Lemma digit_step_sound n p : digit_step known n = Some p -> sound_digits sp p.
Proof.
  unfold digit_step. destruct (placing_step known n) as [[]|] eqn:found; intros [= <-].
  apply placing_step_sound in found. now inversion found.
Qed.

Lemma read_split_sound parts next x : covering parts -> read_split known parts next = Some x -> sound_entry x.
Proof.
  unfold read_split. intros covers. destruct (each_of _ _) eqn:proofs; [|discriminate].
  destruct (paired _ _) eqn:pairs; intros [= <-]. destruct (paired_sound _ _ _ _ _ proofs pairs) as [<- origins].
  do 2 constructor; [assumption|]. intros ? ? [n ?]%origins. eauto using digit_step_sound.
Qed.

Lemma read_branch_sound f positive negative x : read_branch known f positive negative = Some x -> sound_entry x.
Proof.
  unfold read_branch. destruct (in_plane sp); [|discriminate].
  destruct (form_literal _ _) as [l|] eqn:decided; [apply form_literal_decisive in decided|discriminate].
  destruct (open_step known positive) as [[p first]|] eqn:p_sound; [apply open_step_sound in p_sound|discriminate].
  destruct (open_step known negative) as [[p' second]|] eqn:p'_sound; [apply open_step_sound in p'_sound|discriminate].
  intros [= <-]. destruct (is_vacuous p && _) eqn:vacuous; constructor; trivial.
  - apply andb_prop in vacuous as []. intros e generics []%merge_sound.
    destruct (decided e generics);
      [apply (justified_vacuous_inv sp _ _ e p_sound)|apply (justified_vacuous_inv sp _ _ e p'_sound)];
      eauto using without_sound.
  - apply (justified_weaken sp _ _ p_sound). intros e [[]%merge_sound ?]. eauto using without_sound.
  - apply (justified_weaken sp _ _ p'_sound). intros e [[]%merge_sound ?]. eauto using without_sound.
Qed.

Lemma read_sum_sound terms x : read_sum known terms = Some x -> sound_entry x.
Proof.
  unfold read_sum.
  destruct (each_of _ _) as [summands|] eqn:found; [apply each_of_sound in found as [_ origins]|discriminate].
  destruct (_ && _) eqn:valid; intros [= <-]. apply andb_prop in valid as [[who same]%at_one_point_sound absurd].
  constructor. intros e generics premises. apply (is_absurd_sum_sound sp _ (proj1 (generics who)) _ absurd).
  apply Forall_map, Forall_forall. intros summand listed. destruct (origins _ listed) as [term positive%weighted_sound].
  apply (in_map snd) in listed. rewrite <- (same _ listed). auto.
Qed.

Lemma read_product_sound terms x : read_product known terms = Some x -> sound_entry x.
Proof.
  unfold read_product.
  destruct (each_of _ _) as [products|] eqn:found; [apply each_of_sound in found as [_ origins]|discriminate].
  destruct (_ && _) eqn:valid; intros [= <-].
  apply andb_prop in valid as [[_ [who same]%at_one_point_sound]%andb_prop absurd].
  constructor. intros e generics premises. apply (is_absurd_product_sound sp _ (proj1 (generics who)) _ absurd).
  apply Forall_map, Forall_forall. intros [a b] listed. destruct (origins _ listed) as [term found].
  unfold weighted_pair in found.
  destruct (weighted _ _) eqn:a_positive; [apply weighted_sound in a_positive|discriminate].
  destruct (named _ _) eqn:b_positive; [apply named_sound in b_positive|discriminate]. injection found as -> ->.
  set (ls := flat_map _ _) in *.
  assert (In (snd a) ls /\ In (snd b) ls) as [a_in b_in] by (split; apply in_flat_map; exists (a, b); simpl; auto).
  split; [rewrite <- (same _ a_in); apply a_positive|rewrite <- (same _ b_in); apply b_positive]; auto.
Qed.

Lemma read_rule_sound r x : read_rule known r = Some x -> sound_entry x.
Proof.
  destruct r; cbn [read_rule]; intros found; answers found;
    eauto using read_split_sound, covering_halves, covering_cut, covering_wedges, read_branch_sound, read_sum_sound,
      read_product_sound;
    rewrite ?andb_true_iff in *; try solve [constructor; intuition eauto using placing_step_sound, is_invertible_sound].
  - refine (read_split_sound _ _ _ (covering_residues _ _ _) found). now intros ->.
  - apply read_cuts_sound in answer as [covers origins]. do 2 constructor; [assumption|].
    intros ? ? [n ?]%origins. eauto using digit_step_sound.
  - apply read_cuts_sound in answer as [covers origins]. constructor; [assumption|].
    intros ? ? [n next%space_step_sound]%origins. now apply (justified_weaken sp _ _ next).
  - constructor; [auto|]. intros p listed. edestruct (each_of_sound (space_step known)) as [_ origins]; [eassumption|].
    destruct (origins p listed) as [n next%space_step_sound]. now apply (justified_weaken sp _ _ next).
  - do 2 constructor. eauto using space_step_sound.
Qed.

Theorem add_form_sound who f more : add_form who f known = Some more -> sound_book more.
Proof.
  unfold add_form. destruct (is_nontrivial sp f) eqn:shown; intros [= <-]. split; [|apply sound].
  intros n g l [[= <- <-]|earlier]%item_append;
    [eauto using is_nontrivial_sound|exact (sound_forms _ sound _ _ _ earlier)].
Qed.

Theorem add_step_sound r more : add_step r known = Some more -> sound_book more.
Proof.
  unfold add_step. destruct (read_rule known r) eqn:new; intros [= <-]. split; [apply sound|].
  intros n x [<-|earlier]%item_append; [exact (read_rule_sound _ _ new)|exact (sound_entries _ sound _ _ earlier)].
Qed.
End Sound.

Theorem empty_book_sound : sound_book empty_book.
Proof. split; [intros ? ? ? []%item_empty|intros ? ? []%item_empty]. Qed.

Section Showing.
Variables (in_region : region K -> term K -> formula K) (lies_in : region K -> point -> Prop).
Variables (faces : option (list (assignment K))) (s : step K) (build : obligation K)
          (P : variables -> point -> point -> Prop).

(** The regions of `case` may have any meaning with which their formulas agree. If there are faces, every point z of the
    obligation must lie on one. *)
Hypothesis in_region_agrees : forall e H x p, denotes sp e x p -> agrees sp e (in_region H x) (lies_in H p).
Hypothesis on_faces : forall e v w, integral v -> generic_environment sp e -> generic sp w ->
                                    P v (coordinate e PointZ) w -> on_some_face sp faces e.

Theorem shows_empty_one_sided :
  sound_step s -> can_wherever sp true build P -> shows_empty in_region faces s build = true -> is_empty sp P.
Proof. destruct s; [|discriminate]. intros. eapply empties_unplaced; eassumption. Qed.

Corollary shows_empty_sound : sound_step s -> expresses sp build P -> shows_empty in_region faces s build = true ->
  is_empty sp P.
Proof. auto using shows_empty_one_sided, expresses_true. Qed.
End Showing.

Theorem shows_inhabited_one_sided s build (P : variables -> point -> point -> Prop) :
  can_wherever sp false build (fun v z w => ~ P v z w) -> shows_inhabited s build = true -> is_inhabited sp P.
Proof. destruct s; [discriminate|apply witnesses_sound]. Qed.

Corollary shows_inhabited_sound s build P : expresses sp build P -> shows_inhabited s build = true -> is_inhabited sp P.
Proof. intros ?%expresses_false. now apply shows_inhabited_one_sided. Qed.
End Book.
