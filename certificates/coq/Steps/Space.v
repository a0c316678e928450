(** The last layer of a proof, which splits the space (sections 5 and 8 of docs/certificates.md). *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Forms Generic Intervals Formulas Trees Literals Signs.
Import ListNotations.
Local Open Scope R_scope.

(** [Vacuous] stands for a step from which every path leads to `sum` or `product`. It was checked when it was read. *)
Inductive space_proof (K : Type) :=
| Vacuous
| IsFalse
| OnSides (l : literal K) (positive negative : space_proof K)
| OnIntervals (who : subject) (parts : list (interval K * space_proof K))
| OnFaces (given : list (literal K)) (parts : list (space_proof K)).
Arguments Vacuous {K}.  Arguments IsFalse {K}.  Arguments OnSides {K}.  Arguments OnIntervals {K}.
Arguments OnFaces {K}.

(** The lists are equally long, and each pair passes. *)
Definition all_pairs {X Y} (passes : X -> Y -> bool) : list X -> list Y -> bool :=
  fix all xs ys :=
    match xs, ys with
    | [], [] => true
    | x :: xs, y :: ys => if passes x y then all xs ys else false
    | _, _ => false
    end.

Lemma all_pairs_sound {X Y} (passes : X -> Y -> bool) xs :
  forall ys y, all_pairs passes xs ys = true -> In y ys -> exists x, In x xs /\ passes x y = true.
Proof.
  induction xs as [|x xs IH]; intros [|y' ys] y; simpl; try easy. destruct (passes x y') eqn:passed; [|discriminate].
  intros rest [<-|listed]; [eauto|]. destruct (IH ys y rest listed) as (x' & ? & ?). eauto.
Qed.

Section Space.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition is_vacuous (p : space_proof K) : bool := match p with Vacuous => true | _ => false end.

(** Sets each literal of a point that has one sign where its x lies in I. *)
Definition on_interval (who : subject) (I : interval K) : tree (literal K) -> tree (literal K) :=
  refine (fun l =>
    if same_subject who (literal_subject l)
    then match sign_in sp (I, snd (whole_space sp)) (signed_form l) with Some b => possible_if b | None => Leaf l end
    else Leaf l).

Definition allows (given : list (literal K)) (face : assignment K) : bool :=
  forallb (fun l => match look_up face l with Some false => false | _ => true end) given.

(** The faces, if there are any, are given by the signs of the walls. *)
Variable faces : option (list (assignment K)).

Fixpoint refutes (p : space_proof K) (t : tree (literal K)) {struct p} : bool :=
  if is_impossible t then true else
  match p with
  | Vacuous => true
  | IsFalse => false
  | OnSides l positive negative =>
      if (if is_vacuous positive then true else refutes positive (assume l t))
      then if is_vacuous negative then true else refutes negative (assume (opposite l) t)
      else false
  | OnIntervals who parts => forallb (fun '(range, p) => refutes p (on_interval who range t)) parts
  | OnFaces given parts =>
      match faces with
      | Some all => all_pairs (fun p face => refutes p (under face t)) parts (filter (allows given) all)
      | None => false
      end
  end.

Context {valuation : Valuation K}.

(** At generic points, the literal or its opposite holds. *)
Definition decisive (l : literal K) : Prop :=
  forall e, generic_environment sp e -> literal_holds sp e l \/ literal_holds sp e (opposite l).

Definition cover_line (intervals : list (interval K)) : Prop := forall r, exists I, In I intervals /\ within I r.

(** [justified p assumed]: all that was left out of p when it was read is true, wherever the assumption holds. *)
Inductive justified : space_proof K -> (environment -> Prop) -> Prop :=
| justified_vacuous (assumed : environment -> Prop) :
    (forall e, generic_environment sp e -> ~ assumed e) -> justified Vacuous assumed
| justified_false assumed : justified IsFalse assumed
| justified_sides l positive negative (assumed : environment -> Prop) :
    decisive l -> justified positive (fun e => assumed e /\ literal_holds sp e l) ->
    justified negative (fun e => assumed e /\ literal_holds sp e (opposite l)) ->
    justified (OnSides l positive negative) assumed
| justified_intervals who parts assumed :
    cover_line (map fst parts) -> (forall I p, In (I, p) parts -> justified p assumed) ->
    justified (OnIntervals who parts) assumed
| justified_faces given parts (assumed : environment -> Prop) :
    (forall e l, assumed e -> In l given -> literal_holds sp e l) -> (forall p, In p parts -> justified p assumed) ->
    justified (OnFaces given parts) assumed.

(** The proof has no premises. *)
Definition unconditional (p : space_proof K) : Prop := justified p (fun _ => True).

Lemma justified_weaken p (assumed : environment -> Prop) :
  justified p assumed -> forall more : environment -> Prop, (forall e, more e -> assumed e) -> justified p more.
Proof.
  induction 1 as [? absurd| |? ? ? ? ? _ IH _ IH'| |]; intros more stronger; constructor; eauto.
  - intros e generics ?. apply (absurd e); auto.
  - apply IH. intros e []; auto.
  - apply IH'. intros e []; auto.
Qed.

Lemma justified_vacuous_inv p assumed e :
  justified p assumed -> is_vacuous p = true -> generic_environment sp e -> ~ assumed e.
Proof. destruct 1; try discriminate. auto. Qed.

Definition on_some_face (e : environment) : Prop :=
  forall all, faces = Some all -> exists face, In face all /\ assignment_holds sp e face.

Lemma satisfied_on_interval e who I t :
  generic_environment sp e -> within I (fst (coordinate e who)) ->
  satisfied (literal_holds sp e) t -> satisfied (literal_holds sp e) (on_interval who I t).
Proof.
  intros generics confined. apply satisfied_refine. intros l l_holds.
  destruct (same_subject _ _) eqn:same; [apply same_subject_sound in same as ->|assumption].
  destruct (sign_in _ _ _) as [[]|] eqn:found; [easy| |assumption]. apply signed_form_sound in l_holds.
  apply (sign_in_sound sp _ _ (coordinate e (literal_subject l))) in found; [simpl; lra|apply generics|].
  split; [assumption|apply in_whole_space].
Qed.

Lemma allows_complete e given face :
  assignment_holds sp e face -> (forall l, In l given -> literal_holds sp e l) -> allows given face = true.
Proof.
  intros on_face givens. apply forallb_forall. intros l l_holds%givens.
  destruct (look_up face l) as [[]|] eqn:found; trivial.
  apply (look_up_sound sp e) in found; [|assumption]. now apply opposite_excludes in l_holds.
Qed.

Theorem refutes_sound e p assumed :
  generic_environment sp e -> on_some_face e -> justified p assumed ->
  forall t, refutes p t = true -> assumed e -> ~ satisfied (literal_holds sp e) t.
Proof.
  intros generics on_face.
  induction 1
    as [? absurd| |l positive negative ? decided first IH second IH'|who parts ? covers _ IH|given parts ? givens _ IH];
    intros t; cbn [refutes]; (destruct (is_impossible t) eqn:impossible; [intros _ _; now apply is_impossible_sound|]);
    intros accepted assumption t_holds.
  - now apply (absurd e).
  - discriminate.
  - apply andb_prop in accepted as [first_accepted second_accepted]. destruct (decided e generics) as [side|side].
    + apply orb_prop in first_accepted as [vacuous|accepted]; [now apply (justified_vacuous_inv _ _ e first)|].
      apply (IH _ accepted); auto using satisfied_assume.
    + apply orb_prop in second_accepted as [vacuous|accepted]; [now apply (justified_vacuous_inv _ _ e second)|].
      apply (IH' _ accepted); auto using satisfied_assume.
  - destruct (covers (fst (coordinate e who))) as (? & ([I p] & <- & listed)%in_map_iff & confined).
    rewrite forallb_forall in accepted. apply (IH I p listed _ (accepted _ listed) assumption).
    now apply satisfied_on_interval.
  - unfold on_some_face in on_face. destruct faces as [all|]; [|discriminate].
    destruct (on_face all eq_refl) as (face & listed & face_holds).
    apply (all_pairs_sound _ _ _ face) in accepted as (p & p_listed & accepted).
    + apply (IH p p_listed _ accepted assumption). now apply satisfied_under.
    + apply filter_In. eauto using allows_complete.
Qed.
End Space.
