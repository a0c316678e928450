(** Closed intervals with exact ends, and the open boxes of a certificate. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms.
Import ListNotations.
Local Open Scope R_scope.

(** A missing end is infinite. *)
Record interval (K : Type) := Interval { low : option K; high : option K }.
Arguments Interval {K}.  Arguments low {K}.  Arguments high {K}.

(** x0 < x < x1 and, in the plane, y0 < y < y1. *)
Record box (K : Type) := Box { box_x0 : K; box_x1 : K; box_y0 : K; box_y1 : K }.
Arguments Box {K}.  Arguments box_x0 {K}.  Arguments box_x1 {K}.  Arguments box_y0 {K}.  Arguments box_y1 {K}.

Section Intervals.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition everything : interval K := Interval None None.
Definition between (a b : K) : interval K := Interval (Some a) (Some b).
Definition just (a : K) : interval K := between a a.

Definition interval_shift (r : K) (I : interval K) : interval K :=
  Interval (do a <- low I; Some (a + r)%K) (do b <- high I; Some (b + r)%K).
Definition interval_add (I J : interval K) : interval K :=
  Interval (do a <- low I; do a' <- low J; Some (a + a')%K) (do b <- high I; do b' <- high J; Some (b + b')%K).
Definition interval_scale (r : K) (I : interval K) : interval K :=
  let scaled bound := do a <- bound; Some (r * a)%K in
  match sign r with
  | Some Eq => just 0%K
  | Some Gt => Interval (scaled (low I)) (scaled (high I))
  | Some Lt => Interval (scaled (high I)) (scaled (low I))
  | None => everything
  end.

(** I + r·J. *)
Definition sweep (r : K) (J I : interval K) : interval K :=
  if is_zero r then I else interval_add I (interval_scale r J).

Definition all_nonnegative (I : interval K) : bool := match low I with Some a => is_nonnegative a | None => false end.
Definition all_nonpositive (I : interval K) : bool := match high I with Some b => is_nonpositive b | None => false end.

Definition is_box (B : box K) : bool :=
  ltb (box_x0 B) (box_x1 B) &&
  if in_plane sp then ltb (box_y0 B) (box_y1 B) else is_zero (box_y0 B) && is_zero (box_y1 B).

(** The box of this radius around 0. *)
Definition square (radius : K) : box K :=
  if in_plane sp then Box (- radius)%K radius (- radius)%K radius else Box (- radius)%K radius 0%K 0%K.

(** These forms are all positive exactly in the box. *)
Definition sides (B : box K) : list (form K) :=
  (Form 0 1 0 (- box_x0 B) :: Form 0 (- (1)) 0 (box_x1 B) ::
   if in_plane sp then [Form 0 0 1 (- box_y0 B); Form 0 0 (- (1)) (box_y1 B)] else [])%K.

(** Ranges for x and for y. *)
Definition rectangle : Type := interval K * interval K.
Definition closure (B : box K) : rectangle :=
  (between (box_x0 B) (box_x1 B), if in_plane sp then between (box_y0 B) (box_y1 B) else just 0%K).
Definition whole_space : rectangle := (everything, if in_plane sp then everything else just 0%K).

(** The range of f − A·|z|² on a rectangle. *)
Definition linear_range (f : form K) (area : rectangle) : interval K :=
  sweep (form_P f) (fst area) (sweep (form_Q f) (snd area) (just (form_C f))).

Context {valuation : Valuation K}.

Definition within (I : interval K) (r : R) : Prop :=
  match low I with Some a => value a <= r | None => True end /\
  match high I with Some b => r <= value b | None => True end.

Definition inside (B : box K) (z : point) : Prop :=
  value (box_x0 B) < fst z < value (box_x1 B) /\
  (in_plane sp = true -> value (box_y0 B) < ordinate sp z < value (box_y1 B)).

Definition in_rectangle (area : rectangle) (z : point) : Prop :=
  within (fst area) (fst z) /\ within (snd area) (ordinate sp z).

Lemma within_everything r : within everything r.
Proof. easy. Qed.

Lemma within_just a r : r = value a -> within (just a) r.
Proof. unfold within; simpl. lra. Qed.

Lemma within_shift a I r : within I r -> within (interval_shift a I) (r + value a).
Proof. destruct I as [[] []]; unfold within; simpl; push_value; lra. Qed.

Lemma within_add I J r s : within I r -> within J s -> within (interval_add I J) (r + s).
Proof.
  destruct I as [a b], J as [a' b']; unfold within; simpl.
  intros [] []; split; [destruct a, a'|destruct b, b']; push_value; lra.
Qed.

Lemma within_scale a I r : within I r -> within (interval_scale a I) (value a * r).
Proof.
  unfold interval_scale. destruct (sign a) as [order|] eqn:known; [apply sign_sound in known|easy].
  destruct order; simpl in known; [intros _; apply within_just; push_value; nra|..];
    destruct I as [[] []]; unfold within; simpl; push_value; intros []; split; trivial; nra.
Qed.

Lemma within_sweep a J I r s : within I r -> within J s -> within (sweep a J I) (r + value a * s).
Proof.
  unfold sweep. intros. destruct (is_zero a) eqn:vanishes; [|auto using within_add, within_scale].
  now rewrite (is_zero_sound _ vanishes), Rmult_0_l, Rplus_0_r.
Qed.

Lemma all_nonnegative_sound I r : all_nonnegative I = true -> within I r -> 0 <= r.
Proof. unfold all_nonnegative, within. destruct (low I); [intros shown%is_nonnegative_sound []; lra|discriminate]. Qed.

Lemma all_nonpositive_sound I r : all_nonpositive I = true -> within I r -> r <= 0.
Proof. unfold all_nonpositive, within. destruct (high I); [intros shown%is_nonpositive_sound []; lra|discriminate]. Qed.

Lemma inside_sides B z : inside B z <-> forall f, In f (sides B) -> 0 < form_value sp f z.
Proof.
  rewrite <- Forall_forall. unfold inside, sides.
  destruct (in_plane sp); rewrite !Forall_cons_iff, Forall_nil_iff, !form_value_coordinates; simpl; push_value.
  - split; [intros [? y_bounds]; specialize (y_bounds eq_refl); lra|split; intros; lra].
  - split; [intros [? _]; lra|split; [lra|discriminate]].
Qed.

Lemma sides_nontrivial B f : In f (sides B) -> nontrivial sp f.
Proof.
  intros side. apply nontrivial_coefficients. revert f side. rewrite <- Forall_forall. unfold sides.
  destruct (in_plane sp); repeat apply Forall_cons; try apply Forall_nil; simpl; push_value;
    (right; left; lra) || (right; right; left; split; [reflexivity|lra]).
Qed.

Lemma in_closure B z : inside B z -> in_rectangle (closure B) z.
Proof.
  intros [x_bounds y_bounds]. split; [unfold within; simpl; lra|]. unfold closure. destruct sp; cbn [snd in_plane].
  - apply within_just. now rewrite ordinate_line, value_zero.
  - specialize (y_bounds eq_refl). unfold within; simpl. lra.
Qed.

Lemma in_whole_space z : in_rectangle whole_space z.
Proof.
  split; [easy|]. unfold whole_space. destruct sp; [|easy]. apply within_just. now rewrite ordinate_line, value_zero.
Qed.

Lemma within_linear_range f area z :
  in_rectangle area z -> within (linear_range f area) (form_value sp f z - value (form_A f) * norm z).
Proof.
  intros [x_in y_in]. rewrite form_value_coordinates.
  replace (_ - _) with (value (form_C f) + value (form_Q f) * ordinate sp z + value (form_P f) * fst z) by ring.
  unfold linear_range. auto using within_sweep, within_just.
Qed.

(** The range of Re(c·z). *)
Lemma within_real_part c area z :
  in_rectangle area z -> within (linear_range (real_part sp c) area) (fst (point_of value sp c * z)%C).
Proof.
  intros range%(within_linear_range (real_part sp c)). rewrite form_value_real_part in range.
  cbn [real_part form_A] in range. now rewrite value_zero, Rmult_0_l, Rminus_0_r in range.
Qed.
End Intervals.
Arguments rectangle : clear implicits.
