(** A census says which branches of a family can have some property. With it, finitely many formulas count them all
    (section 3 of docs/certificates.md). *)
From Coq Require Import Bool Classical FinFun List Lia Lra.
From Arcproof Require Import Numbers Meaning Complex Points Offsets Intervals Formulas Terms FactSyntax Counting Members
  Neighbours.
Import ListNotations.
Local Open Scope R_scope.

Definition empty_range : range := Range 1 0 1 0.
Definition is_empty_range (r : range) : bool := (last_m r <? first_m r)%Z || (last_n r <? first_n r)%Z.
Definition is_small_range (r : range) : bool := is_empty_range r || few (first_m r) (last_m r) (first_n r) (last_n r).

Definition range_points (r : range) : list (Z * Z) :=
  if is_empty_range r then [] else list_prod (integers (first_m r) (last_m r)) (integers (first_n r) (last_n r)).

Definition between_bounds (r : range) (v : variables) : Prop :=
  (IZR (first_m r) <= fst v <= IZR (last_m r)) /\ (IZR (first_n r) <= snd v <= IZR (last_n r)).

Definition as_variables (steps : Z * Z) : variables := (IZR (fst steps), IZR (snd steps)).

Lemma empty_range_sound r v : is_empty_range r = true -> ~ between_bounds r v.
Proof. unfold between_bounds. intros [?%Z.ltb_lt%IZR_lt|?%Z.ltb_lt%IZR_lt]%orb_prop; lra. Qed.

Lemma in_range_points r v : integral v -> In v (map as_variables (range_points r)) <-> between_bounds r v.
Proof.
  unfold range_points. destruct (is_empty_range r) eqn:empty; [apply (empty_range_sound _ v) in empty; simpl; tauto|].
  destruct v as [m n]. intros [[j m_is] [k n_is]]. simpl in m_is, n_is. subst. rewrite in_map_iff. split.
  - intros ([] & <- & [[]%in_integers []%in_integers]%in_prod_iff). repeat split; now apply IZR_le.
  - intros [[] []]. exists (j, k). split; [reflexivity|]. apply in_prod; apply in_integers; split; now apply le_IZR.
Qed.

Lemma range_points_distinct r : NoDup (map as_variables (range_points r)).
Proof.
  apply Injective_map_NoDup; [now intros [] [] [= ->%eq_IZR ->%eq_IZR]|].
  unfold range_points. destruct (is_empty_range r); [constructor|apply pairs_distinct; apply integers_distinct].
Qed.

(** Outside its range, a branch matters only where one point lies in a box and another in a region, its support.
    Without these two, none does. *)
Record census (K : Type) := Census {
  census_range : range; confinement : option (box K * region K); census_proved : bool }.
Arguments Census {K}.  Arguments census_range {K}.  Arguments confinement {K}.  Arguments census_proved {K}.

(** Whether the box of a census holds x + a or x − a. *)
Inductive side := DigitAdded | DigitRemoved.
Definition displaced (how : side) (p a : point) : point :=
  match how with DigitAdded => p + a | DigitRemoved => p - a end%C.

Section Censuses.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition no_census : census K := Census empty_range None false.
Definition box_census (r : range) (B : box K) (proved : bool) : census K := Census r (Some (B, When Always)) proved.
Definition lists_all (c : census K) : bool := match confinement c with None => census_proved c | Some _ => false end.

Definition in_bounds (l : linear) (first last : Z) : formula K :=
  both (at_least_zero (linear_add l (linear_constant (inject_Z (- first)))))
       (at_least_zero (linear_add (linear_opp l) (linear_constant (inject_Z last)))).

Definition in_range (F : frame K) (r : range) (a : offset K) : formula K :=
  if is_empty_range r then Bottom else
  match rational_part (coordinate_of sp F (dual_m F) a), rational_part (coordinate_of sp F (dual_n F) a) with
  | Some m, Some n => both (in_bounds m (first_m r) (last_m r)) (in_bounds n (first_n r) (last_n r))
  | _, _ => Unknown
  end.

Definition list_range (F : frame K) (r : range) (holds : offset K -> formula K) : list (formula K) :=
  map (fun steps => let s := fixed_variables (inject_Z (fst steps)) (inject_Z (snd steps)) in
                    and_then (is_admitted (frame_family F) s) (fun _ => holds (member_at F s)))
      (range_points r).

Definition list_near (F : frame K) (r : range) (B : box K) (x : option (term K)) (how : side)
    (holds : offset K -> formula K) : list (formula K) :=
  near sp x (match how with DigitAdded => frame_opp F | DigitRemoved => F end) B
       (fun s => let a := member_at F s in and_then (negate (in_range F r a)) (fun _ => holds a)).

(** list(x, ±, E). [possible] follows from [holds a] for any a, and [supported H] says that z is in H. *)
Definition list_branches (F : frame K) (c : census K) (x : option (term K)) (how : side) (possible : formula K)
    (supported : region K -> formula K) (holds : offset K -> formula K) : list (formula K) :=
  list_range F (census_range c) holds
  ++ match confinement c with
     | Some (B, H) => map (both (supported H)) (list_near F (census_range c) B x how holds)
     | None => []
     end
  ++ if census_proved c then [] else unknowns possible.

Context {valuation : Valuation K}.
Local Notation offset_at := (offset_at value sp).
Local Notation member := (member value sp).

(** The census allows for the digit a, where y is the point for its box, and [supports] tests its support. *)
Definition allows (F : frame K) (c : census K) (a y : point) (supports : region K -> Prop) : Prop :=
  between_bounds (census_range c) (coordinates sp F a) \/
  exists B H, confinement c = Some (B, H) /\ inside sp B y /\ supports H.

Lemma lists_all_sound F c a y supports : lists_all c = true ->
  (census_proved c = true -> allows F c a y supports) -> between_bounds (census_range c) (coordinates sp F a).
Proof. unfold lists_all, allows. destruct (confinement c); [discriminate|]. now intros proved [|(? & ? & ? & _)]. Qed.

Context (e : environment).
Local Notation agrees := (agrees sp e).
Local Notation counts := (counts sp e).
Local Notation v := (env_variables e).

Lemma agrees_in_bounds l first last : agrees (in_bounds l first last) (IZR first <= linear_at l v <= IZR last).
Proof.
  eapply agrees_iff; [apply agrees_both; apply agrees_at_least_zero|].
  rewrite !linear_at_add, linear_at_opp, !linear_at_constant, !Q2R_inject_Z, opp_IZR. lra.
Qed.

Lemma agrees_in_range F r a : agrees (in_range F r a) (between_bounds r (coordinates sp F (offset_at a v))).
Proof.
  unfold in_range. destruct (is_empty_range r) eqn:empty; [now apply agrees_bottom, empty_range_sound|].
  destruct (rational_part _) eqn:m_is; [|apply agrees_unknown].
  destruct (rational_part (coordinate_of sp F (dual_n F) a)) eqn:n_is; [|apply agrees_unknown].
  rewrite coordinate_of_at, <- (rational_part_sound sp e _ _ m_is), <- (rational_part_sound sp e _ _ n_is).
  apply agrees_both; apply agrees_in_bounds.
Qed.

Variables (F : frame K) (holds : offset K -> formula K) (E : point -> Prop).
Hypothesis framed : is_frame sp F.
Hypothesis agrees_holds : forall a, member (frame_family F) (offset_at a v) -> agrees (holds a) (E (offset_at a v)).

Local Notation digit := (offset_at (frame_offset F)).
Local Notation matters v' := (admits (frame_family F) v' /\ E (digit v')).

Lemma agrees_member s :
  admits (frame_family F) (substitution_at s v) -> agrees (holds (member_at F s)) (E (digit (substitution_at s v))).
Proof.
  intros admitted. rewrite <- member_at_value. apply agrees_holds. rewrite member_at_value.
  now exists (substitution_at s v).
Qed.

Lemma list_range_counts r : counts (list_range F r holds) (fun v' => matters v' /\ between_bounds r v').
Proof.
  eapply counts_iff; [apply (counts_map _ _ as_variables _ _ (fun v' => matters v') (range_points_distinct r))|].
  - intros steps _. unfold as_variables. rewrite <- !Q2R_inject_Z, <- fixed_variables_at with (v := v), and_then_both.
    apply agrees_guarded; [apply agrees_is_admitted|apply agrees_member].
  - intros v'. pose proof (in_range_points r v'). pose proof (admits_integral (frame_family F) v'). cbv beta. tauto.
Qed.

Lemma list_near_counts r B x how p : may_denote sp e x p ->
  exists listed : variables -> Prop,
    (forall v', admits (frame_family F) v' -> inside sp B (displaced how p (digit v')) -> listed v') /\
    counts (list_near F r B x how holds) (fun v' => (matters v' /\ ~ between_bounds r v') /\ listed v').
Proof.
  intros x_is. unfold list_near. set (steps := match how with DigitAdded => _ | _ => _ end).
  set (body := fun s : substitution => _).
  assert (same : admits (frame_family steps) = admits (frame_family F)) by now destruct how.
  destruct (near_counts sp e x steps B body p (fun v' => ~ between_bounds r v' /\ E (digit v')))
    as (listed & complete & counted);
    rewrite ?same in *; [destruct how; [now apply is_frame_opp|assumption]|assumption| |exists listed; split].
  - intros s admitted. apply agrees_and_then; [apply agrees_negate|now apply agrees_member].
    rewrite <- (coordinates_member _ _ framed _ admitted), <- member_at_value. apply agrees_in_range.
  - intros v' admitted near_p. apply (complete _ admitted). destruct how; [|assumption].
    change (frame_offset steps) with (offset_opp (frame_offset F)). rewrite offset_at_opp.
    now replace (p - _)%C with (p + digit v')%C by ring.
  - apply (counts_iff _ _ _ _ _ counted). tauto.
Qed.

Theorem list_branches_counts c x how possible supported p (can_hold : Prop) (supports : region K -> Prop) :
  may_denote sp e x p -> agrees possible can_hold -> (forall H, agrees (supported H) (supports H)) ->
  (forall a, member (frame_family F) a -> E a ->
     can_hold /\ (census_proved c = true -> allows F c a (displaced how p a) supports)) ->
  counts (list_branches F c x how possible supported holds) (fun a => member (frame_family F) a /\ E a).
Proof.
  intros x_is agrees_possible agrees_supported known.
  apply (counts_image _ _ digit _ (fun v' => matters v')).
  2: { intros v1 v2 [first _] [second _] same%(f_equal (coordinates sp F)). now rewrite !coordinates_member in same. }
  2: { intros a. split; [intros [(v' & ? & ->) ?]; eauto|intros (v' & [] & ->)]. split; [now exists v'|assumption]. }
  assert (rest : forall P : variables -> Prop,
            (forall v', P v' -> matters v' /\ ~ between_bounds (census_range c) v' /\
               forall B H, confinement c = Some (B, H) -> inside sp B (displaced how p (digit v')) -> ~ supports H) ->
            counts (if census_proved c then [] else unknowns possible) P).
  { intros P missed. destruct (census_proved c); [apply counts_nil|apply (counts_unknowns _ _ _ _ _ agrees_possible)];
      intros v' ([admitted true_there] & outside & unconfined)%missed;
      destruct (known (digit v') (ex_intro _ v' (conj admitted eq_refl)) true_there) as [? allowed]; [|assumption].
    destruct (allowed eq_refl) as [in_range|(B & H' & ? & ? & ?)]; [now rewrite coordinates_member in in_range|].
    now apply (unconfined B H'). }
  apply (counts_app _ _ (between_bounds (census_range c))); [apply list_range_counts|].
  destruct (confinement c) as [[B H]|]; [|now apply rest].
  destruct (list_near_counts (census_range c) B x how p x_is) as (listed & complete & counted).
  apply (counts_app _ _ (fun v' => supports H /\ listed v')).
  - apply (counts_iff _ _ _ _ _ (counts_guarded _ _ _ _ _ _ (agrees_supported H) counted)). tauto.
  - apply rest. intros v' [[[] ?] unlisted]. repeat (split; [easy|]). intros ? ? [= <- <-] ? ?. auto.
Qed.
End Censuses.
