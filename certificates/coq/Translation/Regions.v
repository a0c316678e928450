(** X(x): the formula that says that the term x lies in the region X (section 3 of docs/certificates.md). *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Complex Points Maps Offsets Generic Intervals Formulas Terms Moves Counting
  Members Neighbours SameRegion.

(** The fact `bound`: a box that holds the region X(v) of [Union F X], for every v of the family. *)
Record bound (K : Type) := Bound { bound_frame : frame K; bound_part : region K; bound_box : box K }.
Arguments Bound {K}.  Arguments bound_frame {K}.  Arguments bound_part {K}.  Arguments bound_box {K}.

(** The formulas for the three kinds of region that depend on the digits. *)
Record glossary (K : Type) := Glossary {
  of_fundamental : term K -> formula K;
  of_cell : offset K -> term K -> formula K;
  of_gauss : region K -> term K -> formula K }.
Arguments Glossary {K}.  Arguments of_fundamental {K}.  Arguments of_cell {K}.  Arguments of_gauss {K}.

Definition no_variables : substitution := fixed_variables 0 0.

Lemma no_variables_at v : substitution_at no_variables v = (0, 0)%R.
Proof. unfold no_variables. now rewrite fixed_variables_at, RMicromega.Q2R_0. Qed.

Section Regions.
Context {K : Type} {numbers : Numbers K} (A : algorithm K).
Local Notation sp := (algorithm_space A).

Definition empty_glossary : glossary K := Glossary (fun _ => Unknown) (fun _ _ => Unknown) (fun _ _ => Unknown).

Definition minus (x : term K) (a : offset K) : option (term K) := plus sp x (offset_opp a).

Definition bound_of (bounds : list (bound K)) (F : family K) (X : region K) : option (bound K) :=
  find (fun b => same_region (Union F X) (Union (frame_family (bound_frame b)) (bound_part b))) bounds.

Section Translate.
Variables (bounds : list (bound K)) (words : glossary K).

Fixpoint translate (X : region K) (s : substitution) (x : term K) : formula K :=
  match X with
  | Positive f => positive_at sp f x
  | When c => in_condition c s
  | Meet X Y => and_then (translate X s x) (fun _ => translate Y s x)
  | Join X Y => or_else (translate X s x) (fun _ => translate Y s x)
  | Complement X => negate (translate X s x)
  | Shift o X => if_formed (minus x (offset_substitute o s)) (translate X s)
  | Scale c X => if c_is_nonzero sp c then if_formed (mapped sp (division_by c) x) (translate X s) else Unknown
  | Conj X => if_formed (mapped sp mirror_map x) (translate X s)
  | Invert X => if_formed (mapped sp (inverse_map (the_inversion A)) x) (translate X s)
  | Union F X =>
      match bound_of bounds F X with
      | Some b => any (near sp (Some x) (bound_frame b) (bound_box b)
                            (fun s' => if_formed (minus x (member_at (bound_frame b) s')) (translate X s')))
      | None => Unknown
      end
  | Fundamental => of_fundamental words x
  | Cell o => of_cell words (offset_substitute o s) x
  | Cylinder o =>
      and_then (of_fundamental words x)
               (fun _ => if_formed (mapped sp (the_inversion A) x) (of_cell words (offset_substitute o s)))
  | Gauss X => of_gauss words X x
  end.
End Translate.

Context {valuation : Valuation K}.
Local Notation offset_at := (offset_at value sp).
Local Notation region_at := (region_at value A).

Definition is_bound (b : bound K) : Prop :=
  is_frame sp (bound_frame b) /\
  forall v z, generic sp z -> admits (frame_family (bound_frame b)) v -> region_at (bound_part b) v z ->
    inside sp (bound_box b) z.

Context (e : environment).
Local Notation agrees := (agrees sp e).
Local Notation denotes := (denotes sp e).
Local Notation v := (env_variables e).

Record is_glossary (words : glossary K) : Prop := {
  agrees_of_fundamental : forall x p, denotes x p -> agrees (of_fundamental words x) (fundamental value A p);
  agrees_of_cell : forall a x p, denotes x p -> agrees (of_cell words a x) (cell value A (offset_at a v) p);
  agrees_of_gauss : forall X v' x p, denotes x p -> agrees (of_gauss words X x) (gauss value A (region_at X v') p) }.

Lemma empty_is_glossary : is_glossary empty_glossary.
Proof. split; intros; apply agrees_unknown. Qed.

Lemma minus_denotes x a p : denotes x p -> may_denote sp e (minus x a) (p - offset_at a v)%C.
Proof.
  intros x_is y formed. replace (p - _)%C with (p + offset_at (offset_opp a) v)%C by (rewrite offset_at_opp; ring).
  now apply denotes_plus with x.
Qed.

Lemma mapped_denotes M x p :
  invertible sp M -> denotes x p -> may_denote sp e (mapped sp M x) (moebius_at (moebius_of value sp M) p).
Proof. intros ? ? y ?. now apply denotes_mapped with x. Qed.

Lemma agrees_about x p about (P : point -> Prop) :
  may_denote sp e x p -> (forall y q, denotes y q -> agrees (about y) (P q)) -> agrees (if_formed x about) (P p).
Proof. intros. apply agrees_if_formed. auto. Qed.

Lemma agrees_union b body x p :
  is_bound b -> denotes x p ->
  (forall s y q, denotes y q -> agrees (body s y) (region_at (bound_part b) (substitution_at s v) q)) ->
  agrees (any (near sp (Some x) (bound_frame b) (bound_box b)
                    (fun s => if_formed (minus x (member_at (bound_frame b) s)) (body s))))
         (region_at (Union (frame_family (bound_frame b)) (bound_part b)) (0, 0)%R p).
Proof.
  intros [framed bounded] x_is bodies.
  edestruct (near_counts sp e (Some x) (bound_frame b) (bound_box b)) with (p := p)
    (P := fun v' => region_at (bound_part b) v' (p - offset_at (frame_offset (bound_frame b)) v')%C)
    as (listed & complete & counted);
      [assumption|now intros y [= <-]| |eapply agrees_iff; [apply agrees_any, counted|]].
  - intros s _. rewrite <- member_at_value. apply agrees_about; [now apply minus_denotes|apply bodies].
  - split; [intros (v' & ? & _); now exists v'|]. intros (v' & admitted & inside). exists v'. split; [easy|].
    apply (complete _ admitted), (bounded v'); trivial.
    apply generic_minus_offset; [apply (admits_integral _ _ admitted)|apply (denotes_generic _ _ _ _ x_is)].
Qed.

Theorem agrees_translate bounds words :
  invertible sp (the_inversion A) -> Forall is_bound bounds -> is_glossary words ->
  forall X s x p, denotes x p -> agrees (translate bounds words X s x) (region_at X (substitution_at s v) p).
Proof.
  intros regular bounded [].
  induction X as [f|c|X IH Y IH'|X IH Y IH'|X IH|o X IH|c X IH|X IH|X IH|F X IH| |o|o|X IH]; intros s x p x_is;
    cbn [translate]; unfold Meaning.region_at; cbn [region_given]; fold (Meaning.region_at value A);
    rewrite <- ?offset_at_substitute; auto using agrees_in_condition, agrees_or_else, agrees_negate.
  - now apply agrees_positive_at.
  - apply agrees_and_then; auto.
  - apply agrees_about; auto using minus_denotes.
  - destruct (c_is_nonzero sp c) eqn:nonzero; [apply (c_is_nonzero_sound sp) in nonzero|apply agrees_unknown].
    rewrite <- division_at. apply agrees_about; auto using mapped_denotes, invertible_division.
  - rewrite <- (mirror_at sp). apply agrees_about; auto using mapped_denotes, invertible_mirror.
  - rewrite <- inversion_back_at. apply agrees_about; auto using mapped_denotes, invertible_inverse.
  - destruct (bound_of bounds F X) as [b|] eqn:found; [apply find_some in found as [listed same]|apply agrees_unknown].
    eapply agrees_iff; [|symmetry; apply (same_region_sound A _ _ same (0, 0)%R)]. apply andb_prop in same as [_ same].
    apply agrees_union; [now apply (Forall_forall is_bound bounds)|assumption|].
    intros s' y q y_is. apply (agrees_iff _ _ _ _ _ (IH s' y q y_is)), same_region_sound, same.
  - apply agrees_and_then; [auto|]. rewrite <- inversion_at. apply agrees_about; auto using mapped_denotes.
Qed.
End Regions.
