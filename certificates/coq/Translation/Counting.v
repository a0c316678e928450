(** Lists of formulas that count the things with a property, as far as "at least one" and "at least two" can tell.

    The things are branches, or members of a family. An item may stand for one thing, and two unknowns for any
    number. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Formulas.
Import ListNotations.

Definition several {I} (P : I -> Prop) : Prop := exists i j, i <> j /\ P i /\ P j.

Local Notation one_of := (Exists (fun P : Prop => P)).

Lemma two_of_app Ps Qs : two_of (Ps ++ Qs) <-> two_of Ps \/ two_of Qs \/ one_of Ps /\ one_of Qs.
Proof. induction Ps; simpl; rewrite ?Exists_nil, ?Exists_app, ?Exists_cons; tauto. Qed.

Section Counting.
Context {K : Type}.

Definition any (items : list (formula K)) : formula K := any_of (fun F => F) items.

(** Any number of things, of which nothing is known but that there are none unless [possible] holds. *)
Definition unknowns (possible : formula K) : list (formula K) := let item := both possible Unknown in [item; item].

Context {numbers : Numbers K} (sp : space) {valuation : Valuation K} (e : environment).
Local Notation agrees := (agrees sp e).

Definition counts {I} (items : list (formula K)) (P : I -> Prop) : Prop :=
  exists Ps, Forall2 agrees items Ps /\ (one_of Ps <-> exists i, P i) /\ (two_of Ps <-> several P).

Context {I : Type}.
Implicit Type P : I -> Prop.

Lemma agrees_any items P : counts items P -> agrees (any items) (exists i, P i).
Proof.
  intros (Ps & agreeing & one & _). apply agrees_iff with (2 := one). clear one.
  induction agreeing; [apply agrees_bottom; now rewrite Exists_nil|].
  eapply agrees_iff; [|symmetry; apply Exists_cons]. now apply agrees_or_else.
Qed.

Lemma agrees_several items P : counts items P -> agrees (two items) (several P).
Proof. intros (Ps & agreeing & _ & two). apply agrees_iff with (2 := two), agrees_two, agreeing. Qed.

(** The things may be renamed. *)
Lemma counts_image {J} (name : I -> J) items P (P' : J -> Prop) :
  counts items P -> (forall i i', P i -> P i' -> name i = name i' -> i = i') ->
  (forall j, P' j <-> exists i, P i /\ j = name i) -> counts items P'.
Proof.
  intros (Ps & agreeing & one & two) injective named. exists Ps. rewrite one, two. repeat split; [assumption|..].
  - intros [i ?]. exists (name i). apply named. eauto.
  - intros [j (i & ? & _)%named]. eauto.
  - intros (i & i' & ? & ? & ?). exists (name i), (name i'). rewrite !named. repeat split; eauto.
  - intros (j & j' & ? & (i & ? & ->)%named & (i' & ? & ->)%named). exists i, i'. intuition congruence.
Qed.

Lemma counts_iff items P P' : counts items P -> (forall i, P i <-> P' i) -> counts items P'.
Proof.
  intros counted same. apply (counts_image (fun i => i) _ _ _ counted); [auto|].
  intros j. rewrite <- same. split; [eauto|now intros (? & ? & ->)].
Qed.

Lemma counts_nil P : (forall i, ~ P i) -> counts [] P.
Proof. intros none. exists []. rewrite Exists_nil. split; [constructor|firstorder]. Qed.

Lemma counts_one F P i : agrees F (P i) -> (forall j, P j -> j = i) -> counts [F] P.
Proof.
  intros agreement only. exists [P i]. simpl. rewrite Exists_cons, Exists_nil. split; [auto|]. split; split; try tauto.
  - intros [|[]]; eauto.
  - intros [j holds]. left. now rewrite <- (only j).
  - intros (j & k & differ & ->%only & ->%only). easy.
Qed.

Lemma counts_unknowns F (possible : Prop) P : agrees F possible -> (forall i, P i -> possible) -> counts (unknowns F) P.
Proof.
  intros agreement needed. exists [possible /\ (exists i, P i); possible /\ several P]. split.
  - repeat (apply Forall2_cons; [apply agrees_both; [assumption|apply agrees_unknown]|]). constructor.
  - simpl. rewrite !Exists_cons, !Exists_nil.
    assert (several P -> exists i, P i) by (intros (i & _ & _ & ? & _); eauto).
    assert ((exists i, P i) -> possible) by (intros []; eauto). tauto.
Qed.

(** The first list counts the things of one kind, and the second the others. *)
Lemma counts_app (kind : I -> Prop) first second P :
  counts first (fun i => P i /\ kind i) -> counts second (fun i => P i /\ ~ kind i) -> counts (first ++ second) P.
Proof.
  intros (Ps & ? & one & two) (Qs & ? & one' & two'). exists (Ps ++ Qs).
  rewrite two_of_app, Exists_app, one, two, one', two'. clear one two one' two'. split; [now apply Forall2_app|].
  split; split.
  - intros [(i & ? & _)|(i & ? & _)]; eauto.
  - intros [i ?]. destruct (classic (kind i)); eauto.
  - intros [(i & j & ?)|[(i & j & ?)|[(i & ?) (j & ?)]]]; exists i, j; intuition congruence.
  - intros (i & j & ? & ? & ?). unfold several. destruct (classic (kind i)), (classic (kind j)); eauto 9.
Qed.

Lemma counts_guarded F (guard : Prop) items P :
  agrees F guard -> counts items P -> counts (map (both F) items) (fun i => guard /\ P i).
Proof.
  intros agreement (Ps & agreeing & one & two). exists (map (and guard) Ps).
  assert (guarded : (one_of (map (and guard) Ps) <-> guard /\ one_of Ps) /\
    (two_of (map (and guard) Ps) <-> guard /\ two_of Ps)).
  { clear. induction Ps; simpl; rewrite ?Exists_nil, ?Exists_cons; tauto. }
  destruct guarded as [-> ->]. rewrite one, two. split; [|clear; firstorder].
  clear one two. induction agreeing; simpl; auto using agrees_both.
Qed.

(** The things fall into classes, and each x lists those of one class. *)
Lemma counts_flat_map {X C} (class : I -> C) (key : X -> C) (items : X -> list (formula K)) xs : NoDup (map key xs) ->
  forall P, (forall x, In x xs -> counts (items x) (fun i => P i /\ class i = key x)) ->
  (forall i, P i -> In (class i) (map key xs)) -> counts (flat_map items xs) P.
Proof.
  induction xs as [|x xs IH]; simpl; [intros; now apply counts_nil|].
  intros [fresh distinct]%NoDup_cons_iff P each complete. apply (counts_app (fun i => class i = key x)); [auto|].
  apply (IH distinct).
  - intros y listed. apply (counts_iff _ _ _ (each y (or_intror listed))). apply (in_map key) in listed.
    intuition congruence.
  - intros i [[|]%complete ?]; congruence.
Qed.

Lemma counts_map {X} (thing : X -> I) (item : X -> formula K) xs P :
  NoDup (map thing xs) -> (forall x, In x xs -> agrees (item x) (P (thing x))) ->
  counts (map item xs) (fun i => P i /\ In i (map thing xs)).
Proof.
  intros distinct each.
  replace (map item xs) with (flat_map (fun x => [item x]) xs) by (clear; induction xs; simpl; congruence).
  apply (counts_flat_map (fun i => i) thing _ _ distinct); [|tauto].
  intros x listed. apply counts_one with (thing x); [|tauto].
  apply (agrees_iff _ _ _ _ _ (each x listed)). apply (in_map thing) in listed. tauto.
Qed.
End Counting.
