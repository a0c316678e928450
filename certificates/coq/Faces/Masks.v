(** A set that is written in the walls is a union of pieces if it has one value on all the faces of each piece. This is
    tested for all faces at once, on integers with one bit for each face. *)
From Coq Require Import Bool FMapPositive List Lia.
From Arcproof Require Import Numbers Meaning Formulas Trees Literals Space Bits FaceWalk.
Import ListNotations.
Local Open Scope Z_scope.

(** The faces on which something can hold, and the faces of the pieces on whose first face it can. *)
Record mask := Mask { on_face : Z; on_first_face : Z }.

(** The masks of the literals of the walls, as a search tree on their keys. *)
Inductive mask_table (K : Type) :=
  NoMasks | Masks (lower : mask_table K) (l : literal K) (m : mask) (higher : mask_table K).
Arguments NoMasks {K}.  Arguments Masks {K}.

Definition everywhere : mask := Mask (-1) (-1).
Definition nowhere : mask := Mask 0 0.
Definition mask_opposite (m : mask) : mask := Mask (Z.lnot (on_face m)) (Z.lnot (on_first_face m)).
Definition mask_meet (m m' : mask) : mask :=
  Mask (Z.land (on_face m) (on_face m')) (Z.land (on_first_face m) (on_first_face m')).
Definition mask_join (m m' : mask) : mask :=
  Mask (Z.lor (on_face m) (on_face m')) (Z.lor (on_first_face m) (on_first_face m')).

(** The masks say where a set can be, and where its complement can. They never meet in one piece. *)
Definition keep_apart (inside outside : mask) : bool :=
  (Z.land (on_face inside) (Z.lnot (on_first_face inside)) =? 0) &&
    (Z.land (on_face outside) (on_first_face inside) =? 0).

Section Masks.
Context {K : Type} {numbers : Numbers K} (sp : space).

Fixpoint insert_mask (l : literal K) (m : mask) (table : mask_table K) : mask_table K :=
  match table with
  | NoMasks => Masks NoMasks l m NoMasks
  | Masks lower l' m' higher =>
      if key l <? key l' then Masks (insert_mask l m lower) l' m' higher else Masks lower l' m' (insert_mask l m higher)
  end.

(** A literal that is no wall can hold on any face. *)
Fixpoint find_mask (table : mask_table K) (l : literal K) : mask :=
  match table with
  | NoMasks => everywhere
  | Masks lower l' m higher =>
      if key l <? key l' then find_mask lower l else if same_literal l l' then m else find_mask higher l
  end.

Definition first_faces (faces : list face) : PositiveMap.t Z :=
  fold_right (fun f => PositiveMap.add (face_piece f) (face_sides f)) (PositiveMap.empty _) faces.

Definition first_face (firsts : PositiveMap.t Z) (f : face) : Z :=
  match PositiveMap.find (face_piece f) firsts with Some sides => sides | None => 0 end.

Definition masks_of (walls : list (literal K)) (faces : list face) : mask_table K :=
  let own := map face_sides faces in
  let firsts := map (first_face (first_faces faces)) faces in
  fold_right (fun '(weight, l) table =>
                let m := Mask (bits (has_bit weight) own) (bits (has_bit weight) firsts) in
                insert_mask l m (insert_mask (opposite l) (mask_opposite m) table))
             NoMasks (weighted_from 1 walls).

Fixpoint tree_mask (table : mask_table K) (t : tree (literal K)) : mask :=
  match t with
  | Possible => everywhere
  | Impossible => nowhere
  | Leaf l => find_mask table l
  | AllOf s t => mask_meet (tree_mask table s) (tree_mask table t)
  | AnyOf s t => mask_join (tree_mask table s) (tree_mask table t)
  end.

Context {valuation : Valuation K} (walls : list (literal K)) (faces : list face).

(** The mask has a bit for every face that holds a point with the property, and treats the faces of a piece alike. *)
Definition describes (m : mask) (property : environment -> Prop) : Prop :=
  forall i f, nth_error faces i = Some f ->
  (forall e, lies_on sp walls e f -> property e -> Z.testbit (on_face m) (Z.of_nat i) = true) /\
  (forall j f', nth_error faces j = Some f' -> face_piece f = face_piece f' ->
     Z.testbit (on_first_face m) (Z.of_nat i) = Z.testbit (on_first_face m) (Z.of_nat j)).

Lemma describes_weaken m (P P' : environment -> Prop) : describes m P -> (forall e, P' e -> P e) -> describes m P'.
Proof. intros described implied i f [own alike]%described. eauto. Qed.

Lemma describes_everywhere P : describes everywhere P.
Proof. split; intros; cbn [everywhere on_face on_first_face]; now rewrite !Z.bits_m1 by lia. Qed.

Lemma describes_meet m m' P P' : describes m P -> describes m' P' -> describes (mask_meet m m') (fun e => P e /\ P' e).
Proof.
  intros first second i f listed. destruct (first i f listed) as [own alike], (second i f listed) as [own' alike'].
  split; [intros e ? []|intros j f' ? ?]; simpl; rewrite !Z.land_spec.
  - now rewrite (own e), (own' e).
  - now rewrite (alike j f'), (alike' j f').
Qed.

Lemma describes_join m m' P P' : describes m P -> describes m' P' -> describes (mask_join m m') (fun e => P e \/ P' e).
Proof.
  intros first second i f listed. destruct (first i f listed) as [own alike], (second i f listed) as [own' alike'].
  split; [intros e ? either|intros j f' ? ?]; simpl; rewrite !Z.lor_spec.
  - apply orb_true_iff. destruct either; eauto.
  - now rewrite (alike j f'), (alike' j f').
Qed.

Fixpoint is_mask_table (table : mask_table K) : Prop :=
  match table with
  | NoMasks => True
  | Masks lower l m higher => is_mask_table lower /\ describes m (fun e => literal_holds sp e l) /\ is_mask_table higher
  end.

Lemma insert_mask_sound l m table :
  describes m (fun e => literal_holds sp e l) -> is_mask_table table -> is_mask_table (insert_mask l m table).
Proof. induction table; simpl; [tauto|]. destruct (_ <? _); simpl; tauto. Qed.

Lemma wall_mask_sound weight l (positive : bool) firsts : In (weight, l) (weighted_from 1 walls) ->
  let m := Mask (bits (has_bit weight) (map face_sides faces))
    (bits (has_bit weight) (map (first_face firsts) faces)) in
  describes (if positive then m else mask_opposite m) (fun e => literal_holds sp e (with_sign positive l)).
Proof.
  intros is_wall m i f listed. split; [intros e side%(fun on => on weight l is_wall) holds|intros j f' listed' same];
    destruct positive; cbn [m mask_opposite on_face on_first_face];
    rewrite ?Z.lnot_spec, (nth_bit _ _ _ _ (map_nth_error _ _ _ listed)) by lia.
  1-2: destruct (has_bit _ _); trivial; now destruct (opposite_excludes sp e l).
  all: rewrite (nth_bit _ _ _ _ (map_nth_error _ _ _ listed')); unfold first_face; now rewrite same.
Qed.

Lemma masks_of_sound : is_mask_table (masks_of walls faces).
Proof.
  unfold masks_of. generalize (fun weight l b => wall_mask_sound weight l b (first_faces faces)).
  induction (weighted_from 1 walls) as [|[weight l] others IH]; intros described; [exact I|].
  apply insert_mask_sound, insert_mask_sound.
  - exact (described weight l true (in_eq _ _)).
  - exact (described weight l false (in_eq _ _)).
  - apply IH. intros ? ? ? ?. apply described. now right.
Qed.

Lemma find_mask_sound table l : is_mask_table table -> describes (find_mask table l) (fun e => literal_holds sp e l).
Proof.
  induction table as [|lower IH l' m higher IH']; simpl; [intros _; apply describes_everywhere|].
  intros (? & described & ?).
  destruct (_ <? _); [auto|]. destruct (same_literal l l') eqn:same; [|auto].
  apply (describes_weaken _ _ _ described). intros e. now apply same_literal_sound.
Qed.

Lemma tree_mask_sound table t :
  is_mask_table table -> describes (tree_mask table t) (fun e => satisfied (literal_holds sp e) t).
Proof.
  intros sound. induction t; simpl.
  - apply describes_everywhere.
  - split; [easy|]. intros. simpl. now rewrite !Z.bits_0.
  - now apply find_mask_sound.
  - now apply describes_meet.
  - now apply describes_join.
Qed.

Definition in_one_piece (e e' : environment) : Prop :=
  exists f f', In f faces /\ In f' faces /\ face_piece f = face_piece f' /\
               lies_on sp walls e f /\ lies_on sp walls e' f'.

Theorem keep_apart_sound inside outside P P' e e' :
  keep_apart inside outside = true -> describes inside P -> describes outside P' -> in_one_piece e e' -> P e -> ~ P' e'.
Proof.
  intros [led%Z.eqb_eq apart%Z.eqb_eq]%andb_prop first second
    (f & f' & [i at_i]%In_nth_error & [j at_j]%In_nth_error & ? & ? & ?) ? ?.
  apply (f_equal (fun n => Z.testbit n (Z.of_nat i))) in led.
  apply (f_equal (fun n => Z.testbit n (Z.of_nat j))) in apart.
  destruct (first i f at_i) as [own alike], (second j f' at_j) as [own' _].
  rewrite Z.land_spec, Z.bits_0 in led, apart. rewrite Z.lnot_spec, (own e), (alike j f') in led by (assumption || lia).
  rewrite (own' e') in apart by assumption. simpl in apart. now rewrite apart in led.
Qed.
End Masks.
