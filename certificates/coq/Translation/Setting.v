(** The words in which obligations are written (section 3 of docs/certificates.md): regions, and what the branches of
    the map do to a point. Each formula agrees with its meaning if the known facts are true. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Complex Maps Offsets Generic Formulas Terms Moves Counting Members
  Neighbours SameRegion Regions Censuses Known.
Import ListNotations.

Definition lookup {X} (n : nat) (entries : list (nat * X)) : option (nat * X) :=
  find (fun entry => fst entry =? n)%nat entries.

Lemma lookup_sound {X} (P : nat * X -> Prop) n entries entry :
  lookup n entries = Some entry -> Forall P entries -> P (n, snd entry).
Proof.
  intros [listed <-%Nat.eqb_eq]%find_some all. rewrite <- surjective_pairing. now apply (Forall_forall P entries).
Qed.

Section Setting.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

(** * Regions *)

Definition in_plain (X : region K) : term K -> formula K := translate A (bounds known) empty_glossary X no_variables.

(** C(a; x) under digit rules. *)
Definition has_digit (a : offset K) (x : term K) : formula K :=
  any_of (fun row => and_then (is_member sp (fst row) a) (fun _ => in_plain (snd row) x)) (table known).

Definition in_fundamental (x : term K) : formula K :=
  match fundamental_set known with Some H => in_plain H x | None => Unknown end.

Definition in_cell (a : offset K) (x : term K) : formula K :=
  if map_known known && negb (has_branches A) then if_formed (minus A x a) (has_digit a) else Unknown.

Definition in_gauss (X : region K) (x : term K) : formula K :=
  match find (fun entry => same_region X (fst entry)) (images known) with
  | Some entry => in_plain (snd entry) x
  | None => Unknown
  end.

Definition in_region : region K -> substitution -> term K -> formula K :=
  translate A (bounds known) (Glossary in_fundamental in_cell in_gauss).
Definition in_closed (X : region K) : term K -> formula K := in_region X no_variables.

(** The `or` of K_i(x) and L_i(y). *)
Definition in_products (KLs : list (region K * region K)) (x y : option (term K)) : formula K :=
  any_of (fun KL => and_then (if_formed x (in_closed (fst KL))) (fun _ => if_formed y (in_closed (snd KL)))) KLs.

(** * The branch of the family f with the digit a *)

(** M⁻¹(x + a). *)
Definition preimage (f : branch_family K) (a : offset K) (x : term K) : option (term K) :=
  do y <- plus sp x a; mapped sp (inverse_map (family_map f)) y.

(** C(a; x). *)
Definition in_target (f : branch_family K) (a : offset K) (x : term K) : formula K :=
  match digit_rule A with
  | Branches domain _ =>
      let listing := members f in
      and_then (if lists_all listing then in_range sp (family_digits f) (census_range listing) a else Top) (fun _ =>
      and_then (is_member sp (family_digits f) a) (fun _ =>
      and_then (in_plain domain x) (fun _ => in_plain (family_into f) x)))
  | _ => has_digit a x
  end.

(** B(a; x). *)
Definition in_landing (f : branch_family K) (a : offset K) (x : term K) : formula K :=
  and_then (in_target f a x) (fun _ =>
    match digit_rule A with
    | Branches domain _ =>
        if_formed (preimage f a x) (fun y => and_then (in_plain domain y) (fun _ => in_plain (family_on f) y))
    | _ => Top
    end).

(** A(X; a; x), and A(K; a; x). *)
Definition in_image (f : branch_family K) (a : offset K) (X : region K) (x : term K) : formula K :=
  and_then (in_landing f a x) (fun _ => if_formed (preimage f a x) (in_closed X)).
Definition in_whole_image (f : branch_family K) (a : offset K) : term K -> formula K := in_image f a Fundamental.

(** from(a). *)
Definition in_extension (f : branch_family K) (a : offset K) (KLs : list (region K * region K)) (z w : term K)
    : formula K :=
  and_then (in_landing f a z) (fun _ => in_products KLs (preimage f a z) (preimage f a w)).

(** * The branches that (z, w) can come from, for claim n *)

Definition given_census (n : nat) (f : branch_family K) : option (nat * census K) :=
  match lookup n (fibres f) with Some entry => Some entry | None => lookup n (reaches known) end.

Definition sources_census (n : nat) (f : branch_family K) : census K :=
  match given_census n f with
  | Some entry => snd entry
  | None => if lists_all (members f) then members f else no_census
  end.

Definition sources (n : nat) (KLs : list (region K * region K)) (z w : term K) : list (formula K) :=
  flat_map (fun f =>
      list_branches sp (family_digits f) (sources_census n f) (Some w) DigitAdded (in_plain (family_into f) z)
                    (fun H => in_plain H z) (fun a => in_extension f a KLs z w))
    (families known).

Context {valuation : Valuation K} (facts_valid : valid A claims known) (e : environment).
Local Notation agrees := (agrees sp e).
Local Notation denotes := (denotes sp e).
Local Notation may_denote := (may_denote sp e).
Local Notation generic := (generic sp).
Local Notation closed := (closed value A).
Local Notation target := (target value A).
Local Notation digit_at a := (offset_at value sp a (env_variables e)).
Local Notation branch_at f a := (number f, digit_at a).

Lemma agrees_in_plain X x p : denotes x p -> agrees (in_plain X x) (closed X p).
Proof.
  unfold Meaning.closed. rewrite <- (no_variables_at (env_variables e)).
  apply agrees_translate; [apply facts_valid..|apply empty_is_glossary].
Qed.

Lemma agrees_has_digit a x p : denotes x p -> agrees (has_digit a x) (tabled A (table known) (digit_at a) p).
Proof.
  intros x_is. apply agrees_any_of. intros row listed. apply agrees_and_then; [|now apply agrees_in_plain].
  apply agrees_is_member. revert row listed. apply Forall_forall, facts_valid.
Qed.

Lemma agrees_in_fundamental x p : denotes x p -> agrees (in_fundamental x) (fundamental value A p).
Proof.
  intros x_is. unfold in_fundamental. destruct (fundamental_set known) as [H|] eqn:given; [|apply agrees_unknown].
  apply (agrees_iff _ _ _ _ _ (agrees_in_plain H _ _ x_is)). symmetry.
  apply (valid_fundamental _ _ _ facts_valid _ given), (denotes_generic _ _ _ _ x_is).
Qed.

Lemma agrees_has_cell a x p :
  map_known known = true -> has_branches A = false -> denotes x p ->
    agrees (has_digit a x) (cell value A (digit_at a) (p + digit_at a)).
Proof.
  intros tiled kind x_is. apply (agrees_iff _ _ _ _ _ (agrees_has_digit a _ _ x_is)).
  apply (tabled_iff_cell _ _ _ facts_valid _ _ tiled kind), (denotes_generic _ _ _ _ x_is).
Qed.

Lemma agrees_in_cell a x p : denotes x p -> agrees (in_cell a x) (cell value A (digit_at a) p).
Proof.
  intros x_is. unfold in_cell.
  destruct (_ && _) eqn:ready; [apply andb_prop in ready as [tiled kind%negb_true_iff]|apply agrees_unknown].
  apply agrees_if_formed. intros y y_is%(minus_denotes A e _ _ _ x_is).
  replace p with (p - digit_at a + digit_at a)%C by ring. now apply agrees_has_cell.
Qed.

Lemma agrees_in_gauss_at X v x p : denotes x p -> agrees (in_gauss X x) (gauss value A (region_at value A X v) p).
Proof.
  intros x_is. unfold in_gauss.
  destruct (find _ _) as [entry|] eqn:found; [apply find_some in found as [listed same]|apply agrees_unknown].
  apply (agrees_iff _ _ _ _ _ (agrees_in_plain _ _ _ x_is)).
  rewrite (gauss_same A _ _ p (same_region_sound A _ _ same v)). symmetry.
  apply (proj1 (Forall_forall _ _) (valid_images _ _ _ facts_valid) _ listed), (denotes_generic _ _ _ _ x_is).
Qed.

Lemma agrees_in_gauss X x p : denotes x p -> agrees (in_gauss X x) (gauss value A (closed X) p).
Proof. apply agrees_in_gauss_at. Qed.

Theorem agrees_in_region X s x p :
  denotes x p -> agrees (in_region X s x) (region_at value A X (substitution_at s (env_variables e)) p).
Proof.
  apply agrees_translate; [apply facts_valid..|].
  split; [apply agrees_in_fundamental|apply agrees_in_cell|apply agrees_in_gauss_at].
Qed.

Lemma agrees_in_closed X x p : denotes x p -> agrees (in_closed X x) (closed X p).
Proof. unfold Meaning.closed. rewrite <- (no_variables_at (env_variables e)). apply agrees_in_region. Qed.

Lemma agrees_closed_about X x p : may_denote x p -> agrees (if_formed x (in_closed X)) (closed X p).
Proof. intros x_is. apply (agrees_about A e _ _ _ _ x_is), agrees_in_closed. Qed.

Lemma agrees_in_products KLs x y p q :
  may_denote x p -> may_denote y q -> agrees (in_products KLs x y) (omega value A KLs p q).
Proof.
  intros x_is y_is. eapply agrees_iff.
  - apply agrees_any_of. intros KL _. apply agrees_and_then; apply agrees_closed_about; eassumption.
  - split; [intros ([X Y] & ?); now exists X, Y|intros (X & Y & ?); now exists (X, Y)].
Qed.

Section Family.
Variable f : branch_family K.
Hypothesis listed : In f (families known).

Lemma preimage_denotes a x p : denotes x p -> may_denote (preimage f a x) (back A (branch_at f a) p).
Proof.
  intros x_is. unfold preimage. destruct (plus sp x a) as [y|] eqn:formed; [|discriminate].
  rewrite (family_map_is _ _ _ _ (family_valid _ _ _ facts_valid _ listed)).
  apply mapped_denotes; [apply invertible_inverse, facts_valid|now apply denotes_plus with x].
Qed.

(** If the family is listed, the digit is in its range. *)
Definition in_list (a : point) : Prop :=
  lists_all (members f) = true -> between_bounds (census_range (members f)) (coordinates sp (family_digits f) a).

Lemma lands_in_list a x : generic x -> lands A (number f, a) x -> in_list a.
Proof.
  intros x_generic landed all. eapply lists_all_sound; [assumption|].
  apply (family_members _ _ _ _ (family_valid _ _ _ facts_valid _ listed) a x x_generic); [|assumption].
  apply (target_member _ _ _ facts_valid _ _ _ listed (proj1 landed)).
Qed.

Lemma target_into a x : target (number f, a) x -> closed (family_into f) x.
Proof.
  pose proof (family_line _ _ _ _ (family_valid _ _ _ facts_valid _ listed)) as line. unfold Meaning.target.
  destruct (digit_rule A); try (destruct line as (_ & -> & _); now intros _).
  cbn [fst]. destruct line as (-> & _ & into). intros (l & [= <-] & _ & _ & ?). now apply into.
Qed.

Lemma source_on a z : has_branches A = true -> source value A (number f, a) z <->
  fundamental value A z /\ closed (family_on f) z.
Proof.
  pose proof (family_line _ _ _ _ (family_valid _ _ _ facts_valid _ listed)) as line. unfold has_branches, source.
  destruct (digit_rule A); try discriminate. cbn [fst]. destruct line as (-> & on & _). rewrite (on z).
  intros _. split; [now intros (? & l & [= <-] & ?)|intros []; eauto].
Qed.

Hypothesis ready : knows_branches A known.

Lemma agrees_in_listed_target a x p :
  denotes x p -> agrees (in_target f a x) ((has_branches A = true -> in_list (digit_at a)) /\ target (branch_at f a) p).
Proof.
  intros x_is. destruct (has_branches A) eqn:kind.
  - destruct (family_valid _ _ _ facts_valid _ listed) as [framed _ line _ _].
    pose proof (valid_start _ _ _ facts_valid) as start.
    unfold has_branches, in_target, Meaning.target, starts_plainly in *. destruct (digit_rule A); try discriminate.
    cbn [fst snd]. destruct line as (-> & _ & into), start as [domain_plain _]. apply agrees_and_then.
    + unfold in_list. destruct (lists_all _); [|now apply agrees_top]. eapply agrees_iff; [apply agrees_in_range|tauto].
    + eapply agrees_iff; [apply agrees_and_then;
        [now apply agrees_is_member|apply agrees_and_then; apply agrees_in_plain, x_is]|].
      rewrite (into p), (domain_plain p). split; [eauto|now intros (l & [= <-] & ?)].
  - replace (in_target f a x) with (has_digit a x)
      by (unfold in_target, has_branches in *; now destruct (digit_rule A)).
    destruct ready as [|tiled]; [congruence|]. apply (agrees_iff _ _ _ _ _ (agrees_has_cell a _ _ tiled kind x_is)).
    rewrite target_of_digit by assumption. destruct (digit_family _ _ _ facts_valid _ kind listed) as [-> _].
    now intuition.
Qed.

(** For a branch that lands somewhere, the range of a listed family changes nothing. *)
Lemma agrees_in_target a x p y :
  generic y -> lands A (branch_at f a) y -> denotes x p -> agrees (in_target f a x) (target (branch_at f a) p).
Proof.
  intros y_generic in_range%(lands_in_list _ _ y_generic) x_is.
  apply (agrees_iff _ _ _ _ _ (agrees_in_listed_target a _ _ x_is)). tauto.
Qed.

Theorem agrees_in_landing a x p : denotes x p -> agrees (in_landing f a x) (lands A (branch_at f a) p).
Proof.
  intros x_is. pose proof (lands_in_list (digit_at a) _ (denotes_generic _ _ _ _ x_is)) as in_range. unfold lands in *.
  eapply agrees_iff; [apply agrees_and_then
    with (P' := has_branches A = true -> source value A (branch_at f a) (back A (branch_at f a) p));
    [apply agrees_in_listed_target, x_is|]|tauto].
  pose proof (source_on (digit_at a) (back A (branch_at f a) p)) as starts.
  pose proof (valid_start _ _ _ facts_valid) as start.
  unfold has_branches, starts_plainly, fundamental in *. destruct (digit_rule A); try now apply agrees_top.
  apply agrees_if_formed. intros y y_is%(preimage_denotes _ _ _ x_is).
  eapply agrees_iff; [apply agrees_and_then; apply agrees_in_plain, y_is|]. rewrite (proj1 start _). tauto.
Qed.

Lemma agrees_in_image a X x p :
  denotes x p -> agrees (in_image f a X x) (lands A (branch_at f a) p /\ closed X (back A (branch_at f a) p)).
Proof.
  intros x_is. apply agrees_and_then; [now apply agrees_in_landing|now apply agrees_closed_about, preimage_denotes].
Qed.

Lemma agrees_in_whole_image a x p :
  denotes x p -> agrees (in_whole_image f a x) (image value A (branch_at f a) (fundamental value A) p).
Proof.
  intros x_is. apply (agrees_iff _ _ _ _ _ (agrees_in_image a Fundamental _ _ x_is)).
  rewrite image_back; [|apply facts_valid|apply (denotes_generic _ _ _ _ x_is)].
  change (closed Fundamental) with (fundamental value A). tauto.
Qed.

Lemma agrees_in_extension a KLs x y z w :
  denotes x z -> denotes y w -> agrees (in_extension f a KLs x y) (comes_from A KLs (branch_at f a) z w).
Proof.
  intros. apply agrees_and_then; [now apply agrees_in_landing|apply agrees_in_products; now apply preimage_denotes].
Qed.

Lemma sources_census_sound n : is_fibres_census A claims (number f) (family_digits f) (n, sources_census n f).
Proof.
  unfold sources_census, given_census. destruct (lookup n (fibres f)) eqn:found.
  { apply (lookup_sound _ _ _ _ found), (family_valid _ _ _ facts_valid _ listed). }
  destruct (lookup n (reaches known)) eqn:reached; [apply (lookup_sound _ _ _ _ reached), facts_valid|].
  intros KLs a z w _ z_generic _ _ [in_range%(lands_in_list _ _ z_generic) _]. unfold in_list in in_range.
  destruct (lists_all (members f)); [left; auto|discriminate].
Qed.
End Family.

(** Lists for the families, one after another, count the branches. *)
Lemma families_counts (items : branch_family K -> list (formula K)) (P : branch -> Prop) :
  knows_branches A known -> (forall b, P b -> exists x, target b x) ->
  (forall f, In f (families known) ->
     counts sp e (items f) (fun a => member value sp (frame_family (family_digits f)) a /\ P (number f, a))) ->
  counts sp e (flat_map items (families known)) P.
Proof.
  intros ready is_branch each. apply (counts_flat_map _ _ fst number); [apply facts_valid|..].
  - intros f listed. apply (counts_image _ _ (pair (number f)) _ _ _ (each f listed)); [congruence|].
    intros [k a]. cbn [fst]. split; [intros [holds ->]; exists a|now intros (a' & [] & [= -> ->])].
    destruct (is_branch _ holds) as [x ends]. now apply (target_member _ _ _ facts_valid _ _ _ listed) in ends.
  - intros b [x (f & ? & <-)%(target_family _ _ _ facts_valid _ _ ready)]%is_branch. now apply in_map.
Qed.

Theorem sources_counts n KLs x y z w :
  knows_branches A known -> pairs_of claims n = Some KLs -> denotes x z -> denotes y w ->
  counts sp e (sources n KLs x y) (fun b => comes_from A KLs b z w).
Proof.
  intros ready claimed x_is y_is. apply families_counts; [assumption|intros b [[? _] _]; eauto|]. intros f listed.
  apply list_branches_counts with (p := w) (can_hold := closed (family_into f) z) (supports := fun H => closed H z)
    (E := fun a => comes_from A KLs (number f, a) z w); auto using agrees_in_plain, agrees_in_extension.
  - apply (family_valid _ _ _ facts_valid _ listed).
  - now intros y' [= <-].
  - intros a is_member comes. split; [apply (target_into f listed a), comes|].
    apply (sources_census_sound f listed n KLs); eauto using denotes_generic.
Qed.
End Setting.
