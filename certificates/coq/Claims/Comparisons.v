(** The claims `equal`, `subset` and `disjoint`. *)
From Coq Require Import Bool Classical List.
From Arcproof Require Import Numbers Meaning Offsets Generic Formulas Terms Obligations Almost AlmostGeneric.
From Arcproof Require Import Members SameRegion Regions Known Setting Quantifiers Demands.
Import ListNotations.

Section Comparisons.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).

(** No point is in both regions. If nothing depends on the variables, they are left free for a `grid`. *)
Definition disjoint_demands (c : condition) (X Y : region K) : list (demand K) :=
  let in_both s z (_ : term K) :=
    and_then (in_condition c s) (fun _ => and_then (in_region A known X s z) (fun _ => in_region A known Y s z)) in
  [Empty (if is_fixed c && is_closed X && is_closed Y then for_points (in_both no_variables)
    else for_variables in_both)].

Definition subset_demands c X Y := disjoint_demands c X (Complement Y).
Definition equal_demands c X Y := subset_demands c X Y ++ subset_demands c Y X.

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).
Context {almost : set -> Prop} (laws : is_almost sp almost).
Local Notation region_at := (region_at value A).

Lemma decides_disjoint c X Y : decides A known (disjoint_demands c X Y) (is_true value A almost (Disjoint c X Y)).
Proof.
  apply (decides_empty A known claims facts_valid laws _
    (fun v z _ => meets c v /\ region_at X v z /\ region_at Y v z)).
  - assert (agreement : forall e s x z, denotes sp e x z -> let v := substitution_at s (env_variables e) in
      agrees sp e (and_then (in_condition c s)
        (fun _ => and_then (in_region A known X s x) (fun _ => in_region A known Y s x)))
             (meets c v /\ region_at X v z /\ region_at Y v z)).
    { intros. apply agrees_and_then; [apply agrees_in_condition|].
      apply agrees_and_then; now apply agrees_in_region with claims. }
    destruct (_ && _) eqn:constant; [|apply expresses_for_variables; intros; now apply agreement].
    apply andb_prop in constant as [[fixed X_closed]%andb_prop Y_closed]. intros given x y F [= <-] e v z w _ _ x_is _.
    apply (agrees_iff _ _ _ _ _ (agreement e no_variables x z x_is)).
    now rewrite !(is_closed_sound A X X_closed), !(is_closed_sound A Y Y_closed), (is_fixed_sound _ v c fixed).
  - intros empty m n allowed. apply (almost_imply laws (almost_generic sp almost laws)). intros z ? ?.
    apply (empty (IZR m, IZR n) z z); auto. split; eexists; reflexivity.
  - intros apart [? ?] [[m is_m] [n is_n]]. simpl in is_m, is_n. subst.
    destruct (classic (meets c (IZR m, IZR n))) as [allowed|].
    + apply (pairs_of_first laws (apart m n allowed)). tauto.
    + apply (pairs_of_first laws (almost_in_space laws)). tauto.
Qed.

Lemma decides_subset c X Y : decides A known (subset_demands c X Y) (is_true value A almost (Subset c X Y)).
Proof.
  apply (decides_iff _ _ _ _ _ (decides_disjoint c X (Complement Y))).
  split; intros each m n allowed; apply (almost_imply laws (each m n allowed));
    intros z; unfold Meaning.region_at; simpl; tauto.
Qed.

Lemma decides_equal c X Y : decides A known (equal_demands c X Y) (is_true value A almost (Equal c X Y)).
Proof.
  apply (decides_iff _ _ _ _ _ (decides_app _ _ _ _ _ _ (decides_subset c X Y) (fun _ => decides_subset c Y X))). split.
  - intros [first second] m n allowed. apply (almost_imply2 laws (first m n allowed) (second m n allowed)). tauto.
  - intros same. split; intros m n allowed; apply (almost_imply laws (same m n allowed)); tauto.
Qed.
End Comparisons.
