(** Obligations over all points, all values of the variables, or all members of a family. *)
From Coq Require Import List.
From Arcproof Require Import Numbers Meaning Offsets Generic Formulas Terms Obligations Members Regions.

Section Quantifiers.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition for_points (build : term K -> term K -> formula K) : obligation K := fun _ x y => Some (build x y).

Definition for_variables (build : substitution -> term K -> term K -> formula K) : obligation K :=
  fun given x y => do s <- given; Some (build s x y).

(** The digit is a(v). A family with one member needs no variables, so its obligations allow a `grid`. *)
Definition for_digits (F : frame K) (build : offset K -> term K -> term K -> formula K) : obligation K :=
  match rank (frame_family F) with
  | O => for_points (build (member_at F no_variables))
  | _ => for_variables (fun s => build (member_at F s))
  end.

Context {valuation : Valuation K}.
Local Notation generic := (generic sp).
Local Notation offset_at := (offset_at value sp).

Definition digit_for (F : frame K) (v : variables) : point :=
  offset_at (frame_offset F) (match rank (frame_family F) with O => (0, 0)%R | _ => v end).

Lemma member_digit_for F a : member value sp (frame_family F) a -> exists v, integral v /\ a = digit_for F v.
Proof.
  intros (v & admitted & ->). exists v. split; [apply (admits_integral _ _ admitted)|].
  unfold digit_for. destruct admitted as (_ & _ & no_m & no_n & _), (rank _); [|reflexivity].
  f_equal. apply injective_projections; auto.
Qed.

Lemma digit_for_exact F v : integral v -> exists p, digit_for F v = point_of value sp p.
Proof. intros whole. apply offset_at_integral. destruct (rank _); [split; apply integer_IZR|assumption]. Qed.

Lemma expresses_for_points build (P : point -> point -> Prop) :
  (forall e x y z w, denotes sp e x z -> denotes sp e y w -> agrees sp e (build x y) (P z w)) ->
  expresses sp (for_points build) (fun _ => P).
Proof. intros agreeing given x y F [= <-]. auto. Qed.

Lemma expresses_for_variables build (P : variables -> point -> point -> Prop) :
  (forall e s x y z w, integral (substitution_at s (env_variables e)) -> denotes sp e x z -> denotes sp e y w ->
     agrees sp e (build s x y) (P (substitution_at s (env_variables e)) z w)) ->
  expresses sp (for_variables build) P.
Proof. intros agreeing [s|] x y F [= <-] e v z w whole stands. cbn in stands. subst v. auto. Qed.

Lemma expresses_for_digits F build (P : point -> point -> point -> Prop) :
  (forall e a x y z w, denotes sp e x z -> denotes sp e y w ->
    agrees sp e (build a x y) (P (offset_at a (env_variables e)) z w)) ->
  expresses sp (for_digits F build) (fun v => P (digit_for F v)).
Proof.
  intros agreeing. unfold for_digits, digit_for. destruct (rank _).
  - apply expresses_for_points. intros e. rewrite <- (no_variables_at (env_variables e)), <- member_at_value.
    apply agreeing.
  - apply expresses_for_variables. intros e s x y z w _. rewrite <- member_at_value. apply agreeing.
Qed.

(** A step has shown that the obligation is empty, whichever set it is taken to express. *)
Definition discharged (build : obligation K) : Prop := forall P, expresses sp build P -> is_empty sp P.

Lemma discharged_points build (P : point -> Prop) : discharged (for_points build) ->
  (forall e x y z, denotes sp e x z -> agrees sp e (build x y) (P z)) -> forall z, generic z -> ~ P z.
Proof.
  intros shown agreeing z ?. apply (shown (fun _ z _ => P z)) with (v := (0, 0)%R) (w := z); trivial.
  - apply expresses_for_points. auto.
  - split; apply integer_IZR.
Qed.

Lemma discharged_digits F build (P : point -> point -> point -> Prop) : discharged (for_digits F build) ->
  (forall e a x y z w, denotes sp e x z -> denotes sp e y w ->
    agrees sp e (build a x y) (P (offset_at a (env_variables e)) z w)) ->
  forall a z w, member value sp (frame_family F) a -> generic z -> generic w -> ~ P a z w.
Proof.
  intros shown expressed%(expresses_for_digits F) a z w (v & ? & ->)%member_digit_for. now apply (shown _ expressed).
Qed.

Lemma discharged_digit F build (P : point -> point -> Prop) : discharged (for_digits F build) ->
  (forall e a x y z, denotes sp e x z -> agrees sp e (build a x y) (P (offset_at a (env_variables e)) z)) ->
  forall a z, member value sp (frame_family F) a -> generic z -> ~ P a z.
Proof. intros shown agreeing a z ? ?. apply (discharged_digits _ _ (fun a z _ => P a z) shown) with (w := z); auto. Qed.
End Quantifiers.
