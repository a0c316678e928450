(** Literals, which give the sign of a form at the coordinate of z or of w, and sets of them. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Rationals Meaning Points Forms Generic Formulas Trees.
Import ListNotations.
Local Open Scope R_scope.

(** In the plane the first coefficient of the form that is not 0 is 1, so that literals can be compared. The key is a
    hash of the form. No law depends on either. *)
Record literal (K : Type) := Literal { key : Z; literal_subject : subject; literal_form : form K; literal_sign : bool }.
Arguments Literal {K}.  Arguments key {K}.  Arguments literal_subject {K}.  Arguments literal_form {K}.
Arguments literal_sign {K}.

(** A set of literals, as a search tree on their keys. *)
Inductive assignment (K : Type) := Unassigned | Assigned (lower : assignment K) (l : literal K) (higher : assignment K).
Arguments Unassigned {K}.  Arguments Assigned {K}.

Section Literals.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition leading (f : form K) : K :=
  if negb (is_zero (form_A f)) then form_A f else if negb (is_zero (form_P f)) then form_P f
  else if negb (is_zero (form_Q f)) then form_Q f else form_C f.

(** The last two rounds scatter the keys of similar forms, which keeps search trees shallow. *)
Definition form_key (f : form K) : Z :=
  fold_left mix [hash (form_Q f); hash (form_P f); hash (form_A f); 1; 1]%Z (hash (form_C f)).

(** "f is positive". On the line no step compares literals, so the form stays as it is. *)
Definition make_literal (who : subject) (f : form K) : literal K :=
  let as_written := Literal 0 who f true in
  if in_plane sp then
    match inv (leading f), sign (leading f) with
    | Some r, Some order =>
        let normal := form_scale r f in
        Literal (form_key normal) who normal (match order with Lt => false | _ => true end)
    | _, _ => as_written
    end
  else as_written.

Definition opposite (l : literal K) : literal K :=
  Literal (key l) (literal_subject l) (literal_form l) (negb (literal_sign l)).
Definition with_sign (positive : bool) (l : literal K) : literal K := if positive then l else opposite l.

(** The form that the literal says is positive. *)
Definition signed_form (l : literal K) : form K := if literal_sign l then literal_form l else form_opp (literal_form l).

(** The two are the same, or opposite. *)
Definition related (l l' : literal K) : bool :=
  if (key l =? key l')%Z
  then same_subject (literal_subject l) (literal_subject l') && form_eqb (literal_form l) (literal_form l')
  else false.
Definition same_sign (l l' : literal K) : bool := Bool.eqb (literal_sign l) (literal_sign l').
Definition same_literal (l l' : literal K) : bool := related l l' && same_sign l l'.

(** Sets a literal to true. *)
Definition assume (l : literal K) : tree (literal K) -> tree (literal K) :=
  refine (fun l' => if related l l' then possible_if (same_sign l l') else Leaf l').

Fixpoint assign (l : literal K) (known : assignment K) : assignment K :=
  match known with
  | Unassigned => Assigned Unassigned l Unassigned
  | Assigned lower l' higher =>
      if (key l <? key l')%Z then Assigned (assign l lower) l' higher else Assigned lower l' (assign l higher)
  end.

(** Whether the literal is true or false, if it is set. *)
Fixpoint look_up (known : assignment K) (l : literal K) : option bool :=
  match known with
  | Unassigned => None
  | Assigned lower l' higher =>
      if (key l <? key l')%Z then look_up lower l else if related l' l then Some (same_sign l' l) else look_up higher l
  end.

Definition under (known : assignment K) : tree (literal K) -> tree (literal K) :=
  refine (fun l => match look_up known l with Some b => possible_if b | None => Leaf l end).

Context {valuation : Valuation K} (e : environment).

Definition literal_holds (l : literal K) : Prop :=
  let r := form_value sp (literal_form l) (coordinate e (literal_subject l)) in if literal_sign l then 0 < r else r < 0.

Fixpoint assignment_holds (known : assignment K) : Prop :=
  match known with
  | Unassigned => True
  | Assigned lower l higher => assignment_holds lower /\ literal_holds l /\ assignment_holds higher
  end.

Definition generic_environment : Prop := forall who, generic sp (coordinate e who).

Lemma make_literal_sound who f positive :
  let r := form_value sp f (coordinate e who) in
  literal_holds (with_sign positive (make_literal who f)) <-> if positive then 0 < r else r < 0.
Proof.
  unfold make_literal. destruct (in_plane sp); [|now destruct positive].
  destruct (inv _) as [r|] eqn:inverse; [|now destruct positive].
  destruct (sign _) as [order|] eqn:known; [|now destruct positive].
  apply inv_sound in inverse. apply sign_sound in known.
  assert (r_sign : match order with Lt => value r < 0 | _ => 0 < value r end) by (destruct order; simpl in known; nra).
  clear inverse known. unfold literal_holds. destruct positive, order; simpl; rewrite form_value_scale; split; nra.
Qed.

Lemma make_literal_holds who f : literal_holds (make_literal who f) <-> 0 < form_value sp f (coordinate e who).
Proof. exact (make_literal_sound who f true). Qed.

Lemma make_literal_subject who f : literal_subject (make_literal who f) = who.
Proof. unfold make_literal. now destruct (in_plane sp), (inv (leading f)), (sign (leading f)). Qed.

Lemma signed_form_sound l : literal_holds l -> 0 < form_value sp (signed_form l) (coordinate e (literal_subject l)).
Proof. unfold literal_holds, signed_form. destruct (literal_sign l); rewrite ?form_value_opp; lra. Qed.

Lemma opposite_excludes l : literal_holds l -> ~ literal_holds (opposite l).
Proof. unfold literal_holds; simpl. destruct (literal_sign l); simpl; lra. Qed.

Lemma related_sound l l' : related l l' = true -> literal_holds l -> literal_holds (with_sign (same_sign l l') l').
Proof.
  unfold related, same_sign. destruct (_ =? _)%Z; [|discriminate].
  intros [same_who%same_subject_sound same_form]%andb_prop.
  unfold literal_holds. rewrite same_who, (form_eqb_sound _ _ _ _ same_form).
  destruct (literal_sign l), l' as [? ? ? []]; auto.
Qed.

Lemma same_literal_sound l l' : same_literal l l' = true -> literal_holds l -> literal_holds l'.
Proof.
  intros [relation signs]%andb_prop l_holds. generalize (related_sound l l' relation l_holds). now rewrite signs.
Qed.

Lemma possible_with_sign b l : literal_holds (with_sign b l) -> literal_holds l ->
  satisfied literal_holds (possible_if b).
Proof. destruct b; [easy|]. now intros ? ?%opposite_excludes. Qed.

Lemma satisfied_assume l t : literal_holds l -> satisfied literal_holds t -> satisfied literal_holds (assume l t).
Proof.
  intros l_holds. apply satisfied_refine. intros l'. destruct (related l l') eqn:relation; [|easy].
  now apply possible_with_sign, related_sound.
Qed.

Lemma assign_holds l known : literal_holds l -> assignment_holds known -> assignment_holds (assign l known).
Proof. induction known; simpl; [tauto|]. destruct (_ <? _)%Z; simpl; tauto. Qed.

Lemma look_up_sound known l b : assignment_holds known -> look_up known l = Some b -> literal_holds (with_sign b l).
Proof.
  induction known as [|lower IH_lower l' higher IH_higher]; simpl; [discriminate|]. intros (? & ? & ?).
  destruct (_ <? _)%Z; [auto|]. destruct (related l' l) eqn:relation; [|auto]. intros [= <-]. now apply related_sound.
Qed.

Lemma satisfied_under known t : assignment_holds known -> satisfied literal_holds t ->
  satisfied literal_holds (under known t).
Proof.
  intros known_holds. apply satisfied_refine. intros l. destruct (look_up known l) eqn:found; [|easy].
  eapply possible_with_sign, look_up_sound; eassumption.
Qed.
End Literals.
