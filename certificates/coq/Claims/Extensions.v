(** The claims about a natural extension: `trapping`, `system` and `bijective`. Their obligations are the spill, the gap
    and the overlap. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Offsets Generic Formulas Terms Obligations Almost AlmostGeneric Pieces.
From Arcproof Require Import Moves Counting Known Setting Quantifiers Cuts Demands Branchwise Partitions.
Import ListNotations.

Section Extensions.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Variables (faces : option (cut K)) (n : nat) (KLs : list (region K * region K)).
Local Notation sp := (algorithm_space A).

Definition is_beside (z w : term K) : formula K :=
  any_of (fun KL => and_then (in_closed A known (fst KL) z) (fun _ => negate (in_closed A known (snd KL) w))) KLs.

(** With faces, "not in Ω" is written "beside Ω", which is the same for z in K. *)
Definition outside_omega (z w : term K) : formula K :=
  if faces then is_beside z w else negate (in_products A known KLs (Some z) (Some w)).
Definition inside_omega (z w : term K) : formula K :=
  if faces then both (in_fundamental A known z) (negate (is_beside z w)) else in_products A known KLs (Some z) (Some w).

Definition empty_in_domain : obligation K -> demand K := match faces with Some c => EmptyByFaces c | None => Empty end.

Definition trapping_demands : list (demand K) :=
  partition_demands A known faces (map fst KLs) ++ map empty_in_domain (for_branches known [tt] (fun _ f a z w =>
    and_then (in_extension A known f a KLs z w) (fun _ => outside_omega z w))).

Definition system_demands : list (demand K) :=
  trapping_demands
  ++ [empty_in_domain (for_points
    (fun z w => and_then (inside_omega z w) (fun _ => negate (any (sources A known n KLs z w)))))].

Definition bijective_demands : list (demand K) :=
  system_demands ++ [empty_in_domain (for_points (fun z w => two (sources A known n KLs z w)))].

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known)
  (ready : knows_branches A known).
Context {almost : set -> Prop} (laws : is_almost sp almost).
Hypotheses (cuts : cuts_into A faces (map fst KLs)) (is_claim : pairs_of claims n = Some KLs).
Local Notation closed := (closed value A).
Local Notation domain := (fundamental value A).
Local Notation omega := (omega value A KLs).
Local Notation comes_from := (comes_from A KLs).
Local Notation extended_image b := (extended_image value A b omega).
Local Notation decides := (decides A known).
Local Notation partitioned := (is_partition value A almost (map closed (map fst KLs))).
Let most := almost_generic sp almost laws.

Definition beside (z w : point) : Prop := exists KL, In KL KLs /\ closed (fst KL) z /\ ~ closed (snd KL) w.
Definition outside (z w : point) : Prop := if faces then beside z w else ~ omega z w.
Definition inside (z w : point) : Prop := if faces then domain z /\ ~ beside z w else omega z w.

Lemma agrees_omega e x y z w : denotes sp e x z -> denotes sp e y w ->
  agrees sp e (outside_omega x y) (outside z w) /\ agrees sp e (inside_omega x y) (inside z w).
Proof.
  intros x_is y_is. pose proof (agrees_in_closed A claims known facts_valid e).
  pose proof (agrees_in_fundamental A claims known facts_valid e _ _ x_is).
  assert (agrees sp e (is_beside x y) (beside z w)) by (apply agrees_any_of; auto using agrees_and_then, agrees_negate).
  assert (agrees sp e (in_products A known KLs (Some x) (Some y)) (omega z w))
    by (apply agrees_in_products with claims; [assumption|now intros ? [= <-]..]).
  unfold outside_omega, inside_omega, outside, inside. destruct faces; auto using agrees_both, agrees_negate.
Qed.

Lemma omega_in_domain : partitioned -> almost (fun z => forall w, omega z w -> domain z).
Proof.
  intros (_ & _ & fills). apply (almost_imply laws fills). intros z same w (X & L & listed & ? & _).
  apply same. exists (closed X). split; [|assumption]. apply in_map, (in_map fst _ _ listed).
Qed.

Lemma beside_is_outside : partitioned -> almost (fun z => forall w, domain z -> (beside z w <-> ~ omega z w)).
Proof.
  intros (_ & apart & fills). apply (almost_imply2 laws apart fills). rewrite map_map. intros z once same w inside%same.
  split.
  - intros (KL & [i at_i]%In_nth_error & ? & missed) (X & L & [j at_j]%In_nth_error & ? & ?).
    rewrite (once i j _ _ (map_nth_error _ _ _ at_i) (map_nth_error _ _ _ at_j)), at_j in at_i by assumption.
    now injection at_i as <-.
  - destruct inside as (P & ([X L] & <- & ?)%in_map_iff & ?). intros missed. exists (X, L).
    repeat split; try assumption. contradict missed. now exists X, L.
Qed.

(** Almost everywhere, the words of the obligations mean what those of the claims do. *)
Record translates (z w : point) : Prop := {
  same_images : forall b, comes_from b z w <-> extended_image b z w;
  same_outside : domain z -> (outside z w <-> ~ omega z w);
  same_inside : inside z w <-> omega z w }.

Lemma almost_translates : partitioned -> almost_pairs almost translates.
Proof.
  intros is_partition. pose proof (omega_in_domain is_partition) as within.
  pose proof (almost_and _ _ laws _ _ (almost_back A known claims facts_valid laws _ within)
    (beside_is_outside is_partition)) as more.
  apply (pairs_of_points laws (almost_and _ _ laws _ _ (almost_and _ _ laws _ _ most within) more) most).
  intros z w [[? here] [pulled sides]] ?. specialize (here w). specialize (sides w). split.
  - intros b. rewrite (extended_image_back A (valid_regular _ _ _ facts_valid)) by assumption.
    specialize (pulled b z). split; [|tauto]. intros from. split; [assumption|]. destruct from as [[]]. eauto.
  - unfold outside. destruct faces; tauto.
  - unfold inside. destruct faces; tauto.
Qed.

Lemma comes_to_domain b z w : comes_from b z w -> domain z.
Proof. now intros [[?%target_fundamental _] _]. Qed.

Lemma extended_to_domain b z w : extended_image b z w -> domain z.
Proof. now intros (u & _ & _ & [_ ?%target_fundamental] & <- & _). Qed.

(** An obligation without variables, on pairs whose z is in K if there are faces. *)
Lemma decides_pairs build (P C : point -> point -> Prop) : partitioned ->
  expresses sp build (fun _ => P) -> (faces <> None -> forall z w, P z w -> domain z) ->
  (forall z w, translates z w -> (~ P z w <-> C z w)) -> decides [empty_in_domain build] (almost_pairs almost C).
Proof.
  intros is_partition%almost_translates expressed within same.
  assert (enough : is_empty sp (fun _ => P) -> almost_pairs almost C).
  { intros empty. apply (pairs_imply2 laws is_partition
      (pairs_of_points laws most most (fun z w => empty _ z w (env_integral (standing_at 0 0 z))))).
    apply same. }
  unfold empty_in_domain. destruct faces as [c|].
  - split; [|now intros [(s & _ & ?)|?%Exists_nil]%Exists_cons]. intros shown%Forall_inv.
    apply enough, (met_by_faces A known claims facts_valid c _ _ _ shown (cuts c eq_refl) expressed). intros _.
    now apply within.
  - apply (decides_empty A known claims facts_valid laws _ _ _ expressed enough).
    intros is_true _ _. apply (pairs_imply2 laws is_partition is_true), same.
Qed.

Theorem decides_trapping : decides trapping_demands (is_trapping value A almost KLs).
Proof.
  apply (decides_app _ _ _ _ _ _ (decides_partition A known claims facts_valid laws faces _ cuts)).
  intros same%almost_translates.
  set (build (_ : unit) f a z w := and_then _ _). set (spills (_ : unit) b z w := comes_from b z w /\ outside z w).
  assert (agreement : forall i f e a x y z w, In f (families known) -> denotes sp e x z -> denotes sp e y w ->
            agrees sp e (build i f a x y) (spills i (number f, offset_at value sp a (env_variables e)) z w)).
  { intros. apply agrees_and_then; [now apply agrees_in_extension with claims|now apply agrees_omega]. }
  assert (ends : forall i b z w, spills i b z w -> target value A b z) by now intros i b z w [[[] _] _].
  assert (enough : (forall i b, In i [tt] -> never (generic := generic sp) (spills i b)) ->
                   almost_pairs almost (fun z w => forall b, extended_image b z w -> omega z w)).
  { intros none. apply (pairs_imply2 laws same
      (pairs_of_points laws most most (fun z w gz gw b => none tt b (in_eq _ _) z w gz gw))).
    intros z w [images sides _] kept b from%images. specialize (kept b). pose proof (comes_to_domain _ _ _ from).
    unfold spills in kept. tauto. }
  unfold empty_in_domain. destruct faces as [c|] eqn:with_faces.
  - split; [|rewrite Exists_map, Exists_exists; now intros (? & _ & s & _ & ?)].
    rewrite Forall_map, Forall_forall. intros shown.
    apply enough, (branches_never A known claims facts_valid ready _ _ _ agreement ends).
    intros o Q met%shown. exact (met_by_faces A known claims facts_valid c _ _ _ met (cuts c eq_refl)).
  - apply (decides_branches A known claims facts_valid laws ready _ _ _ agreement ends _ enough).
    intros trapped i b _. apply (pairs_imply2 laws same trapped). intros z w [images sides _] kept [from out].
    apply (sides (comes_to_domain _ _ _ from)) in out. now apply out, (kept b), images.
Qed.

Let counted e x y z w := sources_counts A claims known facts_valid e n KLs x y z w ready is_claim.

Theorem decides_system : decides system_demands (is_system value A almost KLs).
Proof.
  apply (decides_app _ _ _ _ _ _ decides_trapping). intros [is_partition _].
  apply (decides_pairs _ (fun z w => inside z w /\ ~ exists b, comes_from b z w) _ is_partition).
  - apply expresses_for_points. intros.
    apply agrees_and_then; [now apply agrees_omega|now apply agrees_negate, agrees_any, counted].
  - unfold inside. destruct faces; tauto.
  - intros z w [images _ ->]. setoid_rewrite images. tauto.
Qed.

Theorem decides_bijective : decides bijective_demands (is_bijective value A almost KLs).
Proof.
  apply (decides_app _ _ _ _ _ _ decides_system). intros [[is_partition _] _].
  apply (decides_pairs _ (fun z w => several (fun b => comes_from b z w)) _ is_partition).
  - apply expresses_for_points. intros. now apply agrees_several, counted.
  - now intros _ z w (b & _ & _ & ?%comes_to_domain & _).
  - intros z w [images _ _]. unfold several. setoid_rewrite images. split; [|intros once (b & b' & ? & ? & ?); auto].
    intros once b b' ? ?. apply NNPP. intros ?. apply once. now exists b, b'.
Qed.
End Extensions.
