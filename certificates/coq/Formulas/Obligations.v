(** An obligation is a set of triples (v, z, w), given by a way to build its formula for any placing of z and w. The
    steps of a proof show that the set is empty, or that it is inhabited. *)
From Arcproof Require Import Numbers Meaning Offsets Generic Formulas Terms.
Local Open Scope R_scope.

(** Under a `grid` there are no variables to hand over, and an obligation that needs them gives [None]. *)
Definition obligation (K : Type) : Type := option substitution -> term K -> term K -> option (formula K).

Section Obligations.
Context {K : Type} {numbers : Numbers K} (sp : space) {valuation : Valuation K}.

Definition stands_for (e : environment) (given : option substitution) (v : variables) : Prop :=
  match given with Some s => substitution_at s (env_variables e) = v | None => True end.

Definition expresses (build : obligation K) (P : variables -> point -> point -> Prop) : Prop :=
  forall given x y F, build given x y = Some F ->
  forall e v z w, integral v -> stands_for e given v -> denotes sp e x z -> denotes sp e y w -> agrees sp e F (P v z w).

(** Half of that: wherever P holds, the formula can have the value b. *)
Definition can_wherever (b : bool) (build : obligation K) (P : variables -> point -> point -> Prop) : Prop :=
  forall given x y F, build given x y = Some F ->
  forall e v z w, integral v -> stands_for e given v -> denotes sp e x z -> denotes sp e y w -> P v z w -> can sp e b F.

Lemma expresses_true build P : expresses build P -> can_wherever true build P.
Proof. intros expressed given x y F built e v z w ? ? ? ?. now apply (expressed given x y F built e v z w). Qed.

Lemma expresses_false build P : expresses build P -> can_wherever false build (fun v z w => ~ P v z w).
Proof. intros expressed given x y F built e v z w ? ? ? ?. now apply (expressed given x y F built e v z w). Qed.

Definition is_empty (P : variables -> point -> point -> Prop) : Prop :=
  forall v z w, integral v -> generic sp z -> generic sp w -> ~ P v z w.

(** P holds at all generic points of a product of two open disks. *)
Definition is_inhabited (P : variables -> point -> point -> Prop) : Prop :=
  exists v z0 w0 r, integral v /\ in_space sp z0 /\ in_space sp w0 /\ 0 < r /\
  forall z w, generic sp z -> generic sp w -> norm (z - z0) < r -> norm (w - w0) < r -> P v z w.
End Obligations.
