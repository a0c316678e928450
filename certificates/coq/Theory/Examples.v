(** Claims that hold and claims that fail, proved straight from [Meaning] with no checker. They guard against a
    definition that says nothing, or the wrong thing. *)
From Coq Require Import List QArith Reals Lra Lia.
From Arcproof Require Import Meaning Almost Consistency.
Import ListNotations.
Local Open Scope R_scope.

(** Here a real number is its own notation. *)
Definition itself (x : R) : R := x.

Local Ltac compute_parts :=
  unfold closed, plain, region_at in *; simpl in *; unfold form_at, norm in *; simpl in *; unfold itself in *.

(** * Disks in the plane *)

Definition no_map : algorithm R := Algorithm (Plane 1) (-1, 0) false NoDigits.
Definition disk (r : R) : region R := Positive (Form (-1) 0 0 (r * r)).

Example small_disk_in_large : holds itself no_map (Subset Always (disk 1) (disk 2)).
Proof.
  intros almost laws. split; [discriminate|]. intros m n _. apply (almost_always laws). intros z. compute_parts. lra.
Qed.

Example large_disk_not_in_small : fails itself no_map (Subset Always (disk 2) (disk 1)).
Proof.
  intros almost laws. split; [discriminate|]. intros inside.
  destruct (almost_dense _ _ laws _ (3 / 2, 0) (/ 16) (inside 0%Z 0%Z I) I) as ([x y] & _ & near & implied); [lra|].
  compute_parts. assert (5 / 4 < x < 7 / 4) by nra. assert (0 < - (x * x + y * y) + 1) by nra. nra.
Qed.

(** With no digits, G is no map. Then even K ⊂ K does not hold. *)
Example nothing_holds_of_no_map : ~ holds itself no_map (Subset Always Fundamental Fundamental).
Proof.
  intros claimed. pose proof (almost_exists (Plane 1)) as laws. destruct (claimed _ laws) as [tiled _].
  now destruct (almost_dense _ _ laws _ origin 1 (tiled eq_refl) I Rlt_0_1) as (z & _ & _ & a & [] & _).
Qed.

(** * The Gauss map z ↦ 1/z − ⌊1/z⌋ *)

Definition above (a : R) : region R := Positive (Form 0 1 0 (- a)).
Definition below (b : R) : region R := Positive (Form 0 (-1) 0 b).
Definition unit_interval : region R := Meet (above 0) (below 1).
Definition integers : family R := Family 1 (Offset (0, 0) (1, 0) (0, 0)) Always.
Definition regular : algorithm R := Algorithm Line (1, 0) false (Regions [(integers, unit_interval)]).

Lemma regular_cell a z : cell itself regular a z <-> exists n, a = (IZR n, 0) /\ IZR n < fst z < IZR n + 1.
Proof.
  split.
  - intros (F & X & [[= <- <-]|[]] & ([m n] & ([k whole] & _) & ->) & inside). exists k.
    compute_parts. split; [apply injective_projections; simpl|]; lra.
  - intros (n & -> & inside). exists integers, unit_interval. split; [now left|]. split.
    + exists (IZR n, 0). split; [repeat split; simpl; try (eexists; reflexivity); lia|].
      apply injective_projections; compute_parts; lra.
    + compute_parts. lra.
Qed.

Lemma regular_fundamental z : fundamental itself regular z <-> 0 < fst z < 1.
Proof.
  split.
  - intros (a & (n & -> & inside)%regular_cell). simpl in inside. lra.
  - intros inside. exists (0, 0). apply regular_cell. exists 0%Z. simpl. split; [reflexivity|lra].
Qed.

Lemma same_floor m n x : IZR m < x < IZR m + 1 -> IZR n < x < IZR n + 1 -> m = n.
Proof. intros ? ?. apply Z.sub_move_0_r, one_IZR_lt1. rewrite minus_IZR. lra. Qed.

Lemma almost_between_integers almost : is_almost Line almost ->
  almost (fun z => exists n x, z = (x, 0) /\ IZR n < x < IZR n + 1).
Proof.
  intros laws.
  apply (almost_weaken _ _ laws _ _ (almost_off_circles _ _ laws (fun n => Form 1 0 0 (- (INR n * INR n))))).
  intros [x y] real off. simpl in real. subst y. exists (Int_part x), x. split; [reflexivity|].
  destruct (base_Int_part x) as [[|whole] ?]; [lra|]. destruct (off (Z.abs_nat (Int_part x))).
  unfold on_circle, form_at, norm. simpl. rewrite INR_IZR_INZ, Zabs2Nat.id_abs, abs_IZR, whole.
  split; [split_Rabs; lra|]. exists (x * x + 1, 0). simpl. split; [reflexivity|split_Rabs; nra].
Qed.

Example regular_is_a_choice : holds itself regular Choice.
Proof.
  intros almost laws. split; [discriminate|].
  split; apply (almost_imply laws (almost_between_integers _ laws)); intros z (n & x & -> & inside).
  - exists (IZR n, 0). split; [apply regular_cell; now exists n|].
    intros a (m & -> & inside')%regular_cell. now rewrite (same_floor m n x).
  - intros a (m & -> & inside')%regular_cell. unfold norm. simpl in *. nra.
Qed.

Lemma regular_makes_sense {almost c} : is_almost Line almost -> makes_sense itself regular almost c.
Proof. intros laws _. exact (proj1 (proj2 (regular_is_a_choice _ laws))). Qed.

Lemma in_unit_interval z : closed itself regular unit_interval z <-> 0 < fst z < 1.
Proof. compute_parts. lra. Qed.

Example one_piece : holds itself regular (Partition [unit_interval]).
Proof.
  intros almost laws. split; [exact (regular_makes_sense laws)|]. split; [|split].
  - intros P [<-|[]] null.
    destruct (almost_dense _ _ laws _ (/ 2, 0) (/ 4) null eq_refl) as (z & _ & near & outside); [lra|].
    apply outside, in_unit_interval. unfold norm in near. simpl in near. nra.
  - apply (almost_always laws). now intros z [|[]] [|[]].
  - apply (almost_always laws). intros z. rewrite regular_fundamental, <- in_unit_interval.
    split; [eexists; split; [now left|assumption]|now intros (P & [<-|[]] & ?)].
Qed.

Example the_same_piece_twice : fails itself regular (Partition [unit_interval; unit_interval]).
Proof.
  intros almost laws. split; [exact (regular_makes_sense laws)|]. intros (inhabited & apart & _).
  destruct (nonempty_witness laws (inhabited _ (in_eq _ _)) apart) as (z & inside & once).
  discriminate (once 0%nat 1%nat _ _ eq_refl eq_refl inside inside).
Qed.

(** ** Its natural extension acts on (0, 1) × (−∞, −1) *)

Definition strip (c : R) : list (region R * region R) := [(unit_interval, below (- c))].

Lemma in_strip c z w : omega itself regular (strip c) z w <-> 0 < fst z < 1 /\ fst w < - c.
Proof.
  split.
  - intros (K & L & [[= <- <-]|[]] & ?%in_unit_interval & low). compute_parts. lra.
  - intros [?%in_unit_interval low]. eexists _, _. split; [now left|]. split; [assumption|].
    compute_parts. lra.
Qed.

Lemma regular_move k n x : x <> 0 -> move itself regular (k, (n, 0)) (x, 0) = (/ x - n, 0).
Proof. intros ?. apply injective_projections; simpl; unfold norm, itself; simpl; now field. Qed.

Lemma regular_move_real k n z x : fst z <> 0 -> move itself regular (k, (n, 0)) z = (x, 0) -> fst z * (x + n) = 1.
Proof.
  destruct z as [u t]. intros nonzero [= <- real]. unfold norm, itself in *. simpl in *.
  assert (0 < / (u * u + t * t)) by (apply Rinv_0_lt_compat; nra). assert (t = 0) as -> by nra. now field.
Qed.

Lemma strip_image c b x y : 0 < c ->
  extended_image itself regular b (omega itself regular (strip c)) (x, 0) (y, 0) <->
  exists n, b = (0%nat, (IZR n, 0)) /\ (0 < n)%Z /\ 0 < x < 1 /\ -1 < c * (y + IZR n) < 0.
Proof.
  intros positive. split.
  - destruct b as [k a]. intros (z & w & [? ?]%in_strip & [_ lands] & to_x & to_y). rewrite to_x in lands.
    destruct lands as [first (n & digit & inside)%regular_cell]. simpl in first, digit. subst k a. simpl in inside.
    apply regular_move_real in to_x, to_y; try lra.
    exists n. split; [reflexivity|]. split; [apply lt_IZR; nra|]. assert (y + IZR n < 0) by nra. nra.
  - intros (n & -> & large & ? & ?). assert (1 <= IZR n) by (apply IZR_le; lia). assert (y + IZR n < 0) by nra.
    assert (/ (x + IZR n) * (x + IZR n) = 1 /\ / (y + IZR n) * (y + IZR n) = 1) as [? ?] by (split; field; lra).
    assert (0 < / (x + IZR n) < 1) by (split; nra). assert (/ (y + IZR n) < - c) by nra.
    exists (/ (x + IZR n), 0), (/ (y + IZR n), 0). unfold applies. rewrite !regular_move, !Rinv_inv by lra.
    split; [now apply in_strip|]. split; [|split; f_equal; ring].
    split; split; [now apply regular_fundamental|easy|easy|]. apply regular_cell. exists n. simpl. split; [easy|lra].
Qed.

Example regular_natural_extension : holds itself regular (Bijective (strip 1)).
Proof.
  intros almost laws. pose proof (almost_between_integers _ laws) as most. split; [exact (regular_makes_sense laws)|].
  split; [split; [split; [exact (proj2 (one_piece _ laws))|]|]|];
    apply (pairs_of_points laws most most); intros z w (_ & x & -> & _) (k & y & -> & floor).
  - intros b (n & _ & large & ? & ?)%strip_image; [|lra]. assert (1 <= IZR n) by (apply IZR_le; lia).
    apply in_strip. simpl. lra.
  - intros [? ?]%in_strip. simpl in *. eexists. apply strip_image; [lra|]. exists (- k - 1)%Z.
    split; [reflexivity|]. split; [apply lt_IZR|]; rewrite minus_IZR, opp_IZR; lra.
  - intros b b' (m & -> & _ & _ & ?)%strip_image (n & -> & _ & _ & ?)%strip_image; try lra.
    rewrite (same_floor m n (- y)); [reflexivity|lra..].
Qed.

Example a_smaller_strip_spills : fails itself regular (Trapping (strip 2)).
Proof.
  intros almost laws. split; [exact (regular_makes_sense laws)|]. intros [_ trapped].
  destruct (almost_dense _ _ laws _ (/ 2, 0) (/ 16) trapped eq_refl) as ([x x'] & x_real & near_x & for_w); [lra|].
  destruct (almost_dense _ _ laws _ (- 5 / 4, 0) (/ 16) for_w eq_refl) as ([y y'] & y_real & near_y & stays); [lra|].
  unfold norm in near_x, near_y. simpl in x_real, y_real, near_x, near_y. subst x' y'.
  assert (0 < x < 1) by nra. assert (- 3 / 2 < y < -1) by nra.
  enough (inside : omega itself regular (strip 2) (x, 0) (y, 0)) by (apply in_strip in inside; simpl in inside; lra).
  eapply stays, strip_image; [lra|]. exists 1%Z. split; [reflexivity|]. split; [reflexivity|lra].
Qed.

(** * A whole statement, with a parameter α between 0 and 1 *)

Definition constant (q : Q) : numeral := Numeral [[q]] [[1%Q]].
Definition the_parameter : numeral := Numeral [[]; [1%Q]] [[1%Q]].
Definition left_of (b : numeral) : region numeral := Positive (Form (constant 0) (constant (-1)) (constant 0) b).
Definition end_at (q : Q) : endpoint := Endpoint [[(- q)%Q]; [1%Q]] (-1) 2.

Definition half_lines : statement :=
  Statement (SquareRoot 1) (Some (end_at 0, end_at 1)) (Algorithm Line (constant 1, constant 0) false NoDigits)
            [Subset Always (left_of the_parameter) (left_of (constant 1));
             Subset Always (left_of the_parameter) (left_of (constant (1 # 2)))].

Lemma constant_at theta x q : numeral_at theta x (constant q) = Q2R q.
Proof. unfold numeral_at, in_alpha, algebraic_at. simpl. rewrite RMicromega.Q2R_1. field. Qed.

Lemma parameter_at theta x : numeral_at theta x the_parameter = x.
Proof. unfold numeral_at, in_alpha, algebraic_at. simpl. rewrite RMicromega.Q2R_1. field. Qed.

Lemma left_of_at theta x A b v z : region_at (numeral_at theta x) A (left_of b) v z <-> fst z < numeral_at theta x b.
Proof. unfold region_at. simpl. unfold form_at. simpl. rewrite !constant_at. unfold Q2R, Rdiv. simpl. lra. Qed.

Lemma half_lines_instance theta x : is_instance half_lines theta x <-> theta = sqrt 1 /\ 0 < x < 1.
Proof.
  unfold is_instance. simpl. unfold is_end, only_root, in_alpha, algebraic_at. simpl. unfold Q2R. simpl. split.
  - intros (? & a & b & first & last & ?). specialize (first a). specialize (last b). lra.
  - intros []. split; [assumption|]. exists 0, 1. split; [|split]; intros; lra.
Qed.

Example one_proved_and_one_refuted : right_verdicts half_lines [true; false].
Proof.
  constructor; [|repeat constructor].
  - intros theta x [_ ?]%half_lines_instance almost laws. split; [discriminate|].
    intros m n _. apply (almost_always laws). intros z.
    rewrite !left_of_at, parameter_at, constant_at. unfold Q2R. simpl. lra.
  - exists (sqrt 1), (3 / 4). split; [apply half_lines_instance; lra|].
    intros almost laws. split; [discriminate|]. intros inside.
    destruct (almost_dense _ _ laws _ (5 / 8, 0) (/ 64) (inside 0%Z 0%Z I) eq_refl) as (z & _ & near & implied); [lra|].
    rewrite !left_of_at, parameter_at, constant_at in implied. unfold norm, Q2R in *. simpl in near, implied.
    assert (/ 2 < fst z < 3 / 4) by nra. lra.
Qed.
