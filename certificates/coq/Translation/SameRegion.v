(** Tests on how regions are written, and what they show about the sets. Facts are looked up by [same_region]. *)
From Coq Require Import Bool List Setoid.
From Arcproof Require Import Numbers Meaning Points Forms Offsets.

Definition same_linear (l l' : linear) : bool :=
  Qeq_bool (c0 l) (c0 l') && Qeq_bool (c1 l) (c1 l') && Qeq_bool (c2 l) (c2 l').

(** Unlike [&&], this stops at the first [false] under every way of evaluating. *)
Local Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).

Fixpoint same_condition (c c' : condition) : bool :=
  match c, c' with
  | Always, Always | Never, Never => true
  | NonNegative l, NonNegative l' => same_linear l l'
  | FractionAtMost l r, FractionAtMost l' r' => same_linear l l' &&& Qeq_bool r r'
  | Both c d, Both c' d' | Either c d, Either c' d' => same_condition c c' &&& same_condition d d'
  | Negation c, Negation c' => same_condition c c'
  | _, _ => false
  end.

Fixpoint is_fixed (c : condition) : bool :=
  match c with
  | Always | Never => true
  | NonNegative l | FractionAtMost l _ => linear_is_constant l
  | Both c c' | Either c c' => is_fixed c &&& is_fixed c'
  | Negation c => is_fixed c
  end.

Lemma same_linear_sound l l' v : same_linear l l' = true -> linear_at l v = linear_at l' v.
Proof.
  unfold linear_at.
  now intros [[->%Qeq_bool_eq%Qeq_eqR ->%Qeq_bool_eq%Qeq_eqR]%andb_prop ->%Qeq_bool_eq%Qeq_eqR]%andb_prop.
Qed.

Lemma same_condition_sound v c : forall c', same_condition c c' = true -> meets c v <-> meets c' v.
Proof.
  induction c as [| |l|l r|c IH d IH'|c IH d IH'|c IH]; intros []; try discriminate; cbn [same_condition meets].
  1-2: reflexivity.
  - now intros ->%(same_linear_sound _ _ v).
  - now intros [->%(same_linear_sound _ _ v) ->%Qeq_bool_eq%Qeq_eqR]%andb_prop.
  - intros [?%IH ?%IH']%andb_prop. tauto.
  - intros [?%IH ?%IH']%andb_prop. tauto.
  - intros ?%IH. tauto.
Qed.

Lemma is_fixed_sound v v' c : is_fixed c = true -> meets c v <-> meets c v'.
Proof.
  induction c; cbn [is_fixed meets]; intros fixed; rewrite ?(linear_is_constant_sound _ _ fixed);
    try apply andb_prop in fixed; tauto.
Qed.

Section SameRegion.
Context {K : Type} {numbers : Numbers K}.

Definition same_offset (o o' : offset K) : bool :=
  ceqb (base o) (base o') &&& ceqb (step_m o) (step_m o') &&& ceqb (step_n o) (step_n o').

Definition same_family (F F' : family K) : bool :=
  (rank F =? rank F')%nat &&& same_offset (family_offset F) (family_offset F')
  &&& same_condition (family_condition F) (family_condition F').

Fixpoint same_region (X X' : region K) : bool :=
  match X, X' with
  | Positive f, Positive f' => form_eqb f f'
  | When c, When c' => same_condition c c'
  | Meet X Y, Meet X' Y' | Join X Y, Join X' Y' => same_region X X' &&& same_region Y Y'
  | Complement X, Complement X' | Conj X, Conj X' | Invert X, Invert X' | Gauss X, Gauss X' => same_region X X'
  | Shift o X, Shift o' X' => same_offset o o' &&& same_region X X'
  | Scale c X, Scale c' X' => ceqb c c' &&& same_region X X'
  | Union F X, Union F' X' => same_family F F' &&& same_region X X'
  | Fundamental, Fundamental => true
  | Cell o, Cell o' | Cylinder o, Cylinder o' => same_offset o o'
  | _, _ => false
  end.

(** No variable has a coefficient other than 0, but inside a union. *)
Fixpoint is_closed (X : region K) : bool :=
  match X with
  | Positive _ | Union _ _ | Fundamental => true
  | When c => is_fixed c
  | Meet X Y | Join X Y => is_closed X &&& is_closed Y
  | Complement X | Scale _ X | Conj X | Invert X | Gauss X => is_closed X
  | Shift o X => offset_is_constant o &&& is_closed X
  | Cell o | Cylinder o => offset_is_constant o
  end.

Definition is_plain (X : region K) : bool := is_digit_free X &&& is_closed X.

Context (A : algorithm K) {valuation : Valuation K}.
Local Notation sp := (algorithm_space A).
Local Notation offset_at := (offset_at value sp).
Local Notation region_at := (region_at value A).

Lemma same_offset_sound o o' v : same_offset o o' = true -> offset_at o v = offset_at o' v.
Proof.
  unfold Meaning.offset_at. now intros [[->%(ceqb_sound sp) ->%(ceqb_sound sp)]%andb_prop ->%(ceqb_sound sp)]%andb_prop.
Qed.

Lemma same_family_sound F F' v : same_family F F' = true ->
  (admits F v <-> admits F' v) /\ offset_at (family_offset F) v = offset_at (family_offset F') v.
Proof.
  unfold admits.
  intros [[->%Nat.eqb_eq ?%(same_offset_sound _ _ v)]%andb_prop ?%(same_condition_sound v)]%andb_prop. tauto.
Qed.

Lemma gauss_same (X Y : set) x : (forall z, X z <-> Y z) -> gauss value A X x <-> gauss value A Y x.
Proof. intros same. unfold gauss, image. now setoid_rewrite same. Qed.

Lemma same_region_sound X : forall X', same_region X X' = true -> forall v z, region_at X v z <-> region_at X' v z.
Proof.
  unfold Meaning.region_at.
  induction X as [f|c|X IH Y IH'|X IH Y IH'|X IH|o X IH|c X IH|X IH|X IH|F X IH| |o|o|X IH]; intros [];
    try discriminate;
    cbn [same_region region_given]; intros same v z; auto using same_condition_sound, gauss_same.
  - apply (form_eqb_sound sp _ _ z) in same. unfold form_value in same. now rewrite same.
  - apply andb_prop in same as [first second]. now rewrite (IH _ first), (IH' _ second).
  - apply andb_prop in same as [first second]. now rewrite (IH _ first), (IH' _ second).
  - now rewrite (IH _ same).
  - apply andb_prop in same as [->%(same_offset_sound _ _ v) ?]. auto.
  - apply andb_prop in same as [->%(ceqb_sound sp) ?]. auto.
  - apply andb_prop in same as [family part].
    split; intros [v' inside]; exists v'; destruct (same_family_sound _ _ v' family) as [admitted offset];
      revert inside; now rewrite admitted, offset, (IH _ part).
  - reflexivity.
  - now rewrite (same_offset_sound _ _ v same).
  - now rewrite (same_offset_sound _ _ v same).
Qed.

Lemma is_closed_sound X : is_closed X = true -> forall v z, region_at X v z <-> closed value A X z.
Proof.
  unfold closed, Meaning.region_at.
  induction X as [f|c|X IH Y IH'|X IH Y IH'|X IH|o X IH|c X IH|X IH|X IH|F X IH| |o|o|X IH];
    cbn [is_closed region_given]; intros fixed v z; try reflexivity; auto using is_fixed_sound, gauss_same.
  - apply andb_prop in fixed as [first second]. now rewrite (IH first), (IH' second).
  - apply andb_prop in fixed as [first second]. now rewrite (IH first), (IH' second).
  - now rewrite (IH fixed).
  - apply andb_prop in fixed as [constant ?]. rewrite !(offset_is_constant_sound sp _ _ constant). auto.
  - now rewrite !(offset_is_constant_sound sp _ _ fixed).
  - now rewrite !(offset_is_constant_sound sp _ _ fixed).
Qed.

(** The region is the same set, whether or not [Fundamental], [Cell] and [Gauss] have their meaning. *)
Definition reads_plainly (X : region K) : Prop := forall z, closed value A X z <-> plain value A X z.

Lemma is_plain_sound X : is_plain X = true -> reads_plainly X.
Proof.
  intros [free _]%andb_prop. unfold reads_plainly, closed, Meaning.region_at, plain. generalize (0, 0)%R.
  induction X as [f|c|X IH Y IH'|X IH Y IH'|X IH|o X IH|c X IH|X IH|X IH|F X IH| |o|o|X IH]; try discriminate;
    cbn [is_digit_free region_given] in *; intros v z; try reflexivity; auto.
  - apply andb_prop in free as [first second]. now rewrite (IH first), (IH' second).
  - apply andb_prop in free as [first second]. now rewrite (IH first), (IH' second).
  - now rewrite (IH free).
  - now setoid_rewrite (IH free).
Qed.
End SameRegion.
