(** Obligations that come once for each branch family, and speak of all its branches. *)
From Coq Require Import List.
From Arcproof Require Import Numbers Meaning Complex Maps Offsets Generic Formulas Terms Obligations Almost
  AlmostGeneric Pieces.
From Arcproof Require Import Moves Known Setting Quantifiers Demands.
Import ListNotations.

Section Branchwise.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).

(** For each family and each index, the formula of the branch with a given digit at z and w must be empty. *)
Definition for_branches {I} (indices : list I)
  (build : I -> branch_family K -> offset K -> term K -> term K -> formula K) :=
  flat_map (fun f => map (fun i => for_digits (family_digits f) (build i f)) indices) (families known).

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).
Context {almost : set -> Prop} (laws : is_almost sp almost).
Local Notation generic := (generic sp).
Local Notation target := (target value A).
Let regular := valid_regular _ _ _ facts_valid.

(** Almost no point comes from a null set, by any branch. *)
Lemma almost_back (P : set) : almost P -> almost (fun x => forall b y, target b y -> P (back A b x)).
Proof.
  intros most. apply (almost_imply2 laws (almost_generic sp almost laws) (almost_after_maps sp almost laws P most)).
  intros x x_generic after b y [a is_a]%(target_exact A regular).
  pose proof (invertible_inverse sp _ (maps_invertible A regular (fst b))).
  unfold back. rewrite is_a, <- translation_at, <- compose_at by auto using invertible_translation.
  apply after, invertible_compose; auto using invertible_translation.
Qed.

Lemma genericity : is_generic value A (almost := almost) generic.
Proof.
  split.
  - exact (almost_generic sp almost laws).
  - intros b z ? [_ ends]. now apply (generic_move A regular _ _ _ ends).
  - intros b z ? [_ ends]. now apply (generic_unmove A regular _ _ _ ends).
  - intros b z z' ? [_ ends] same. rewrite <- (back_move A regular _ _ z' ends); rewrite same; trivial.
    now apply (back_move A regular _ _ _ ends).
  - intros b P most. apply (almost_imply2 laws (almost_generic sp almost laws) (almost_back P most)).
    intros x ? pulled z [_ ends] <-. rewrite <- (back_move A regular _ _ z ends) by assumption. exact (pulled _ _ ends).
Qed.

Hypothesis ready : knows_branches A known.

Lemma branch_is_listed b x : target b x ->
  exists f v, In f (families known) /\ integral v /\ b = (number f, digit_for sp (family_digits f) v).
Proof.
  intros ends. destruct (target_family A claims known facts_valid b x ready ends) as (f & listed & same).
  destruct b as [k a]. simpl in same. subst k.
  destruct (member_digit_for sp _ _ (target_member A claims known facts_valid f a x listed ends)) as (v & ? & ->).
  eauto.
Qed.

Section Indexed.
Context {I : Type} (indices : list I) (build : I -> branch_family K -> offset K -> term K -> term K -> formula K).
Variable P : I -> branch -> point -> point -> Prop.
Hypothesis build_agrees : forall i f e a x y z w, In f (families known) -> denotes sp e x z -> denotes sp e y w ->
  agrees sp e (build i f a x y) (P i (number f, offset_at value sp a (env_variables e)) z w).
Hypothesis needs_branch : forall i b z w, P i b z w -> target b z.

Lemma branches_expressed i f : In f (families known) ->
  expresses sp (for_digits (family_digits f) (build i f)) (fun v => P i (number f, digit_for sp (family_digits f) v)).
Proof. intros listed. apply (expresses_for_digits sp _ _ (fun a => P i (number f, a))). auto. Qed.

Lemma branches_never :
  (forall o Q, In o (for_branches indices build) -> expresses sp o Q ->
    (forall v z w, Q v z w -> fundamental value A z) -> is_empty sp Q) ->
  forall i b, In i indices -> never (generic := generic) (P i b).
Proof.
  intros empty i b is_index z w ? ? found.
  destruct (branch_is_listed b z (needs_branch _ _ _ _ found)) as (f & v & listed & ? & ->).
  refine (empty _ _ _ (branches_expressed i f listed) _ v z w _ _ _ found); try assumption.
  - apply in_flat_map. exists f. split; [assumption|]. now apply (in_map (fun i => for_digits _ (build i f))).
  - intros ? ? ? ?%needs_branch%target_fundamental. assumption.
Qed.

Lemma decides_branches (C : Prop) :
  ((forall i b, In i indices -> never (generic := generic) (P i b)) -> C) ->
  (C -> forall i b, In i indices -> rare (almost := almost) (P i b)) ->
  decides A known (map Empty (for_branches indices build)) C.
Proof.
  intros enough needed. split.
  - rewrite Forall_map, Forall_forall. intros shown. apply enough, branches_never.
    intros o Q ?%shown ? _. now apply (met_empty A known claims facts_valid o).
  - intros (o & (f & listed & (i & <- & is_index)%in_map_iff)%in_flat_map & broken)%Exists_map%Exists_exists is_true.
    apply (inhabited_not_rare A laws _ (met_inhabited A known _ _ broken (branches_expressed i f listed))). auto.
Qed.
End Indexed.
End Branchwise.
