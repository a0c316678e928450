(** The walk through the tree of the fact `faces` (section 8 of docs/certificates.md). It finds the faces, and shows
    that each lies in one piece and misses the others. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Formulas Trees Literals Space Bits.
Import ListNotations.

(** A face has the number of its piece, and a bit for each wall, which is set on the positive side. *)
Record face := Face { face_piece : positive; face_sides : Z }.

(** A piece with its number, and the trees that say when a point can be inside it, and when outside. *)
Record candidate (K : Type) :=
  Candidate { candidate_number : positive; inward : tree (literal K); outward : tree (literal K) }.
Arguments Candidate {K}.  Arguments candidate_number {K}.  Arguments inward {K}.  Arguments outward {K}.

Section FaceWalk.
Context {K : Type} {numbers : Numbers K} (sp : space).
Variables (walls : list (literal K)) (in_domain : tree (literal K)).

Definition is_set (path : assignment K) (l : literal K) : bool := if look_up path l then true else false.

Definition is_affirmed (path : assignment K) (l : literal K) : bool :=
  match look_up path l with Some b => b | None => false end.

(** The literals of the walls that hold on a face. *)
Definition face_signs : face -> assignment K :=
  let weighted := weighted_from 1 walls in
  fun f => fold_right (fun '(weight, l) => assign (with_sign (has_bit weight (face_sides f)) l)) Unassigned weighted.

Definition narrow (path : assignment K) : list (candidate K) -> list (candidate K) :=
  flat_map (fun c => let t := under path (inward c) in
                     if is_impossible t then [] else [Candidate (candidate_number c) t (outward c)]).

Definition note_face (path : assignment K) (candidates : list (candidate K)) : option (list face) :=
  if is_impossible (under path in_domain) then Some [] else
  match narrow path candidates with
  | [c] => if is_impossible (under path (outward c)) && forallb (is_set path) walls
           then Some [Face (candidate_number c) (bits (is_affirmed path) walls)] else None
  | _ => None
  end.

Fixpoint find_faces (p : space_proof K) (path : assignment K) (candidates : list (candidate K)) :
  option (list face) :=
  match p with
  | Vacuous => Some []
  | IsFalse => note_face path candidates
  | OnSides l positive negative =>
      if is_set path l then None else
      let fewer := if is_vacuous positive || is_vacuous negative then candidates else narrow path candidates in
      do first <- find_faces positive (assign l path) fewer;
      do second <- find_faces negative (assign (opposite l) path) fewer;
      Some (first ++ second)
  | _ => None
  end.

(** We follow one point of the domain. [in_piece i] says that it lies in the piece with the number i. *)
Context {valuation : Valuation K} (e : environment) (in_piece : positive -> Prop).
Local Notation satisfied := (satisfied (literal_holds sp e)).
Hypotheses (generics : generic_environment sp e) (inside_domain : satisfied in_domain).

Definition accounts_for (candidates : list (candidate K)) : Prop :=
  (forall i, in_piece i -> exists c, In c candidates /\ candidate_number c = i /\ satisfied (inward c)) /\
  (forall c, In c candidates -> ~ in_piece (candidate_number c) -> satisfied (outward c)).

Definition lies_on (f : face) : Prop :=
  forall weight l, In (weight, l) (weighted_from 1 walls) ->
    literal_holds sp e (with_sign (has_bit weight (face_sides f)) l).

Definition is_own_face (f : face) : Prop := lies_on f /\ forall i, in_piece i <-> i = face_piece f.

Lemma face_signs_hold f : lies_on f -> assignment_holds sp e (face_signs f).
Proof.
  unfold lies_on, face_signs.
  induction (weighted_from 1 walls) as [|[weight l] others IH]; simpl; auto using assign_holds.
Qed.

Lemma lies_on_path path i :
  assignment_holds sp e path -> forallb (is_set path) walls = true -> lies_on (Face i (bits (is_affirmed path) walls)).
Proof.
  rewrite forallb_forall. intros on_path all_set weight l listed. cbn [face_sides].
  rewrite (has_own_bit _ _ _ _ listed).
  apply in_weighted_from in listed as (n & is_wall%nth_error_In%all_set & _). unfold is_set, is_affirmed in *.
  destruct (look_up path l) eqn:found; [now apply look_up_sound with path|discriminate].
Qed.

Lemma narrow_accounts path candidates :
  assignment_holds sp e path -> accounts_for candidates -> accounts_for (narrow path candidates).
Proof.
  intros on_path [inside outside]. split.
  - intros i (c & listed & <- & can_be%(satisfied_under sp e path))%inside; [|assumption].
    exists (Candidate (candidate_number c) (under path (inward c)) (outward c)). split; [|easy].
    apply in_flat_map. exists c. split; [assumption|]. cbv zeta.
    destruct (is_impossible _) eqn:impossible; [|now left]. now apply is_impossible_sound in can_be.
  - intros c' (c & listed & kept)%in_flat_map. cbv zeta in kept.
    destruct (is_impossible _); [easy|]. destruct kept as [<-|[]]. now apply (outside c).
Qed.

Lemma note_face_sound path candidates faces : assignment_holds sp e path -> accounts_for candidates ->
  note_face path candidates = Some faces -> Exists is_own_face faces.
Proof.
  intros on_path [inside outside]%(narrow_accounts path); [|assumption]. unfold note_face.
  destruct (is_impossible _) eqn:away;
    [destruct (is_impossible_sound (literal_holds sp e) _ away); now apply satisfied_under|].
  destruct (narrow path candidates) as [|c [|]]; try discriminate.
  destruct (is_impossible (under path (outward c))) eqn:sure, (forallb _ _) eqn:all_set; intros [= <-].
  constructor. split; [now apply lies_on_path|]. intros i. split.
  - now intros (? & [<-|[]] & <- & _)%inside.
  - intros ->. apply Classical_Prop.NNPP. intros ?. apply (is_impossible_sound (literal_holds sp e) _ sure).
    apply satisfied_under, outside; simpl; auto.
Qed.

Theorem find_faces_sound p assumed : justified sp p assumed -> assumed e ->
  forall path candidates faces, assignment_holds sp e path -> accounts_for candidates ->
  find_faces p path candidates = Some faces -> Exists is_own_face faces.
Proof.
  induction 1 as [? absurd| |l positive negative ? decided _ IH _ IH'| |];
    intros assumption path candidates faces on_path accounted;
    cbn [find_faces]; try discriminate.
  - now destruct (absurd e).
  - now apply note_face_sound.
  - destruct (is_set path l); [discriminate|]. set (fewer := if _ || _ then _ else _).
    assert (accounts_for fewer) by (unfold fewer; destruct (_ || _); auto using narrow_accounts).
    destruct (find_faces positive _ _) eqn:first; [|discriminate].
    destruct (find_faces negative _ _) eqn:second; intros [= <-]. apply Exists_app.
    destruct (decided e generics); [left; apply IH with (4 := first)|right; apply IH' with (4 := second)];
      auto using assign_holds.
Qed.
End FaceWalk.
