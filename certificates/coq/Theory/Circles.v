(** Countably many circles cover no disk, and countably many points no interval. *)
From Coq Require Import Reals Lra Cantor.
From Arcproof Require Import Meaning.
Local Open Scope R_scope.

(** Cantor's argument: each interval is an outer third of the one before, and misses one more term. *)
Fixpoint nested (u : nat -> R) (first : R * R) (n : nat) : R * R :=
  match n with
  | O => first
  | S n => let (a, b) := nested u first n in
           if Rle_dec (u n) ((a + b) / 2) then ((a + 2 * b) / 3, b) else (a, (2 * a + b) / 3)
  end.

Section Nested.
Variables (u : nat -> R) (first : R * R).
Hypothesis first_nonempty : fst first < snd first.
Let low n := fst (nested u first n).
Let high n := snd (nested u first n).

Lemma nested_nonempty n : low n < high n.
Proof.
  unfold low, high. induction n; simpl; [assumption|]. destruct (nested u first n), Rle_dec; simpl in *; lra.
Qed.

Lemma nested_step n : low n <= low (S n) /\ high (S n) <= high n /\ ~ low (S n) <= u n <= high (S n).
Proof.
  generalize (nested_nonempty n). unfold low, high. simpl. destruct (nested u first n), Rle_dec; simpl; lra.
Qed.

Lemma nested_ordered n m : low n <= high m.
Proof.
  assert (inside : forall k j, low k <= low (j + k) /\ high (j + k) <= high k).
  { induction j as [|j]; simpl; [|pose proof (nested_step (j + k))]; lra. }
  pose proof (inside n m) as left. pose proof (inside m n). pose proof (nested_nonempty (n + m)).
  rewrite Nat.add_comm in left. lra.
Qed.

Lemma nested_limit : exists x, forall n, low n <= x <= high n.
Proof.
  assert (bounded : forall m, is_upper_bound (EUn low) (high m)) by (intros m x [n ->]; apply nested_ordered).
  destruct (completeness (EUn low)) as (x & above & least); [now exists (high 0%nat)|apply EUn_noempty|].
  exists x. split; [apply above, Un_in_EUn|apply least, bounded].
Qed.
End Nested.

Lemma avoid_sequence (u : nat -> R) c r : 0 < r -> exists x, - r < x - c < r /\ forall n, x <> u n.
Proof.
  intros positive. assert (nonempty : c < c + r / 2) by lra.
  destruct (nested_limit u (c, c + r / 2) nonempty) as [x inside]. exists x. split.
  - specialize (inside 0%nat). simpl in inside. lra.
  - intros n ->. now apply (nested_step u (c, c + r / 2) nonempty n).
Qed.

Lemma avoid_sequences (u : nat -> nat -> R) c r : 0 < r -> exists x, - r < x - c < r /\ forall k n, x <> u k n.
Proof.
  intros positive.
  destruct (avoid_sequence (fun i => let (k, n) := Cantor.of_nat i in u k n) c r positive) as (x & near & missed).
  exists x. split; [exact near|]. intros k n. specialize (missed (Cantor.to_nat (k, n))).
  now rewrite cancel_of_to in missed.
Qed.

(** The three places where a·x² + b·x + c can vanish, unless it does everywhere. *)
Definition candidate_root (a b c : R) (k : nat) : R :=
  match k with
  | 0%nat => - c / b
  | 1%nat => (sqrt (b * b - 4 * a * c) - b) / (2 * a)
  | _ => (- sqrt (b * b - 4 * a * c) - b) / (2 * a)
  end.

Lemma quadratic_roots a b c x :
  a * (x * x) + b * x + c = 0 -> (forall k, x <> candidate_root a b c k) -> a = 0 /\ b = 0 /\ c = 0.
Proof.
  intros root missed. destruct (Req_dec a 0) as [->|quadratic].
  - destruct (Req_dec b 0) as [->|linear]; [lra|]. destruct (missed 0%nat). simpl.
    replace c with (- b * x) by lra. now field.
  - assert (square : b * b - 4 * a * c = Rsqr (2 * a * x + b)).
    { replace c with (- a * (x * x) - b * x) by lra. unfold Rsqr. ring. }
    pose proof (missed 1%nat) as first. pose proof (missed 2%nat) as second. simpl in first, second.
    rewrite square, sqrt_Rsqr_abs in first, second. unfold Rabs in first, second.
    destruct (Rcase_abs (2 * a * x + b)); [destruct second|destruct first]; now field.
Qed.

(** On a horizontal line, a form is a quadratic in x. *)
Lemma avoid_on_level (f : nat -> form R) y c r : 0 < r ->
  exists x, - r < x - c < r /\
    forall n, form_at (f n) (x, y) = 0 -> form_A (f n) = 0 /\ form_P (f n) = 0 /\ form_Q (f n) * y + form_C (f n) = 0.
Proof.
  intros positive. set (constant n := form_A (f n) * (y * y) + form_Q (f n) * y + form_C (f n)).
  destruct (avoid_sequences (fun k n => candidate_root (form_A (f n)) (form_P (f n)) (constant n) k) c r positive)
    as (x & near & missed).
  exists x. split; [exact near|]. intros n root.
  destruct (quadratic_roots (form_A (f n)) (form_P (f n)) (constant n) x) as (flat & level & rest); [|auto|].
  - rewrite <- root. unfold constant, form_at, norm. simpl. ring.
  - unfold constant in rest. rewrite flat in rest. lra.
Qed.

Theorem avoid_circles sp (f : nat -> form R) c r : in_space sp c -> 0 < r ->
  exists z, in_space sp z /\ norm (z - c) < r /\ forall n, ~ on_circle sp (f n) z.
Proof.
  intros centred positive.
  assert (small : exists s, 0 < s /\ 2 * (s * s) <= r).
  { exists (sqrt (r / 2)). rewrite sqrt_sqrt by lra. split; [apply sqrt_lt_R0|]; lra. }
  destruct small as (s & s_positive & small).
  assert (level : exists y, in_space sp (0, y) /\ - s < y - snd c < s /\
                    forall n w, in_space sp w -> form_Q (f n) * y + form_C (f n) = 0 ->
                      form_Q (f n) * snd w + form_C (f n) = 0).
  { destruct sp; simpl in *.
    - exists 0. repeat split; try lra. now intros n w ->.
    - destruct (avoid_sequence (fun n => - form_C (f n) / form_Q (f n)) (snd c) s s_positive) as (y & near & missed).
      exists y. repeat split; try lra. intros n w _ root.
      destruct (Req_dec (form_Q (f n)) 0) as [flat|steep]; [rewrite flat in *; lra|].
      destruct (missed n). replace (form_C (f n)) with (- form_Q (f n) * y) by lra. now field. }
  destruct level as (y & inside & near_y & everywhere).
  destruct (avoid_on_level f y (fst c) s s_positive) as (x & near_x & trivial).
  exists (x, y). split; [exact inside|]. split; [unfold norm; simpl; nra|].
  intros n (root & w & w_inside & nonzero). destruct (trivial n root) as (no_A & no_P & rest).
  apply nonzero. unfold form_at. rewrite no_A, no_P. specialize (everywhere n w w_inside rest). lra.
Qed.
