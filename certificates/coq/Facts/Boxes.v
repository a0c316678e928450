(** The facts that put a set into a box: `bound` for the parts of a union, and `reach` and `fibres` for the images of
    the sets L of a claim. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Complex Maps Offsets Generic Intervals Formulas Terms Obligations Moves
  FactSyntax Members Regions Censuses Known Setting Quantifiers.

Section Boxes.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

Definition bound_obligation (F : family K) (X : region K) (B : box K) : obligation K :=
  for_variables (fun s z _ =>
    and_then (is_admitted F s) (fun _ => both (in_region A known X s z) (negate (in_box sp B z)))).

Definition reach_obligation (KLs : list (region K * region K)) (B : box K) : obligation K :=
  for_points (fun z _ =>
    both (if_formed (mapped sp (inverse_map (the_inversion A)) z)
                    (fun x => any_of (fun KL => in_closed A known (snd KL) x) KLs))
         (negate (in_box sp B z))).

Definition fibres_obligation (KLs : list (region K * region K)) (f : branch_family K) (r : range) (B : box K)
    : obligation K :=
  for_digits (family_digits f) (fun a z w =>
    and_then (in_extension A known f a KLs z w) (fun _ =>
    negate (either (in_range sp (family_digits f) r a) (if_formed (plus sp w a) (in_box sp B))))).

Context {valuation : Valuation K} (facts_valid : valid A claims known).

Theorem bound_sound F X B :
  is_frame sp F -> discharged sp (bound_obligation (frame_family F) X B) -> is_bound A (Bound F X B).
Proof.
  intros framed shown. split; [assumption|]. cbn [bound_frame bound_part bound_box].
  intros v z z_generic admitted in_part.
  apply NNPP. intros outside.
  apply (shown (fun v z _ => admits (frame_family F) v /\ region_at value A X v z /\ ~ inside sp B z))
    with (v := v) (z := z) (w := z);
    eauto using admits_integral.
  apply expresses_for_variables. intros. apply agrees_and_then; [apply agrees_is_admitted|].
  apply agrees_both; [now apply (agrees_in_region _ claims)|now apply agrees_negate, agrees_in_box].
Qed.

Lemma box_allows F r B proved a y z :
  between_bounds r (coordinates sp F a) \/ inside sp B y ->
    allows sp F (box_census r B proved) a y (fun H => closed value A H z).
Proof. intros [|]; [now left|right]. now exists B, (When Always). Qed.

Theorem reach_sound n KLs B k F :
  has_branches A = false -> pairs_of claims n = Some KLs -> discharged sp (reach_obligation KLs B) ->
  is_fibres_census A claims k F (n, box_census empty_range B true).
Proof.
  intros kind claimed shown KLs' a z w claimed' _ w_generic [p ->]%member_exact [_ (X & L & pair_in & _ & in_L)] _.
  cbn [fst] in claimed'. replace KLs' with KLs in * by congruence. apply box_allows. right. apply NNPP. intros outside.
  apply (discharged_points _ _ (fun y =>
           (exists KL, In KL KLs /\
             closed value A (snd KL) (moebius_at (moebius_of value sp (inverse_map (the_inversion A))) y)) /\
           ~ inside sp B y) shown) with (z := (w + point_of value sp p)%C);
             [|now apply generic_plus|split; [|assumption]].
  - intros e x _ y x_is. apply agrees_both; [|now apply agrees_negate, agrees_in_box]. apply agrees_if_formed.
    intros x' x'_is%(mapped_denotes A e _ _ _
      (invertible_inverse _ _ (inversion_invertible _ (valid_regular _ _ _ facts_valid))) x_is).
    apply agrees_any_of. intros KL _. now apply (agrees_in_closed _ claims).
  - exists (X, L). split; [assumption|]. unfold back, map_of, has_branches in *. now destruct (digit_rule A).
Qed.

Theorem fibres_sound n KLs f r B :
  knows_branches A known -> In f (families known) -> pairs_of claims n = Some KLs ->
    discharged sp (fibres_obligation KLs f r B) ->
  is_fibres_census A claims (number f) (family_digits f) (n, box_census r B true).
Proof.
  intros ready listed claimed shown KLs' a z w claimed' z_generic w_generic a_in comes _.
  cbn [fst] in claimed'. replace KLs' with KLs in * by congruence. apply box_allows, NNPP. intros outside.
  apply (discharged_digits _ _ _ (fun a z w => comes_from A KLs (number f, a) z w /\
           ~ (between_bounds r (coordinates sp (family_digits f) a) \/ inside sp B (w + a)%C)) shown)
             with (a := a) (z := z) (w := w); auto.
  intros e a' x y z' w' x_is y_is. apply agrees_and_then; [now apply (agrees_in_extension _ claims)|].
  apply agrees_negate, agrees_either; [apply agrees_in_range|]. apply agrees_if_formed.
  eauto using agrees_in_box, denotes_plus.
Qed.
End Boxes.
