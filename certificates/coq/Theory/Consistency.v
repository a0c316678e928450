(** There is a notion of "almost all": all but those on countably many circles. So [holds] and [fails] are not
    vacuous, and no claim does both. *)
From Coq Require Import Reals Lra Cantor Classical.
From Arcproof Require Import Meaning Complex Moebius Circles.
Local Open Scope R_scope.

(** f(t/b)·|b|². *)
Definition at_quotient (f : form R) (t b : point) : R :=
  form_A f * norm t + form_P f * fst (t * conjugate b)%C + form_Q f * snd (t * conjugate b)%C + form_C f * norm b.

(** The form z ↦ f(M(z))·|γz + δ|², found from four of its values. *)
Definition pulled (M : moebius R) (f : form R) : form R :=
  let h z := at_quotient f (top M z) (bottom M z) in
  let A := (h (1, 0) + h (-1, 0)) / 2 - h origin in
  Form A ((h (1, 0) - h (-1, 0)) / 2) (h (0, 1) - A - h origin) (h origin).

Lemma at_multiple f z b : at_quotient f (z * b) b = form_at f z * norm b.
Proof. unfold at_quotient, form_at. to_parts. ring. Qed.

Lemma pulled_at_quotient M f t b :
  let row p q := (p * reflected (mirrored M) t + q * reflected (mirrored M) b)%C in
  at_quotient (pulled M f) t b = at_quotient f (row (alpha M) (beta M)) (row (gamma M) (delta M)).
Proof.
  unfold pulled, at_quotient, top, bottom. cbn [form_A form_P form_Q form_C].
  destruct (mirrored M); cbn [reflected]; to_parts; field.
Qed.

Lemma pulled_at M f z : form_at (pulled M f) z = at_quotient f (top M z) (bottom M z).
Proof.
  transitivity (at_quotient (pulled M f) z unity);
    [generalize (pulled M f); intros; unfold at_quotient, form_at; to_parts; ring|].
  rewrite pulled_at_quotient, reflected_unity. unfold top, bottom. f_equal; ring.
Qed.

Section Consistency.
Variable sp : space.

Let somewhere_nonzero (f : form R) := exists w, in_space sp w /\ form_at f w <> 0.

Lemma quotient_nonzero f t b : in_space sp t -> in_space sp b -> at_quotient f t b <> 0 -> somewhere_nonzero f.
Proof.
  intros t_inside b_inside nonzero. apply NNPP. intros trivial. apply nonzero.
  assert (vanishes : forall w, in_space sp w -> form_at f w = 0)
    by (intros w ?; apply NNPP; intros ?; apply trivial; now exists w).
  assert (real : forall x, in_space sp (x, 0)) by now destruct sp.
  assert (form_A f = 0 /\ form_P f = 0 /\ form_C f = 0) as (no_A & no_P & no_C).
  { generalize (vanishes _ (real 0)) (vanishes _ (real 1)) (vanishes _ (real (-1))). unfold form_at, norm. simpl. lra. }
  rewrite <- (vanishes (t * conjugate b)%C) by auto with space. unfold at_quotient, form_at. rewrite no_A, no_P, no_C.
  ring.
Qed.

Lemma pulled_nonzero M f : is_proper sp M -> somewhere_nonzero f -> somewhere_nonzero (pulled M f).
Proof.
  intros (? & ? & ? & ? & regular%Cminus_nonzero%norm_positive) (w & ? & nonzero). fold (determinant M) in regular.
  apply (quotient_nonzero _ (reflected (mirrored M) (delta M * w - beta M))
    (reflected (mirrored M) (alpha M - gamma M * w)));
    [auto with space..|].
  rewrite pulled_at_quotient, !reflected_involutive.
  replace (at_quotient f _ _) with (at_quotient f (w * determinant M) (determinant M))
    by (unfold determinant; f_equal; ring).
  rewrite at_multiple. nra.
Qed.

Definition off_some_circles (P : set) : Prop :=
  exists f : nat -> form R, forall z, in_space sp z -> (forall n, ~ on_circle sp (f n) z) -> P z.

Lemma off_some_circles_and P P' : off_some_circles P -> off_some_circles P' -> off_some_circles (fun z => P z /\ P' z).
Proof.
  intros [f first] [g second]. exists (fun n => (if Nat.even n then f else g) (Nat.div2 n)).
  intros z inside off. split; [apply first|apply second]; try assumption; intros n.
  - specialize (off (2 * n)%nat). now rewrite Nat.even_mul, Nat.div2_double in off.
  - specialize (off (S (2 * n))). now rewrite Nat.even_succ, Nat.odd_mul, Nat.div2_succ_double in off.
Qed.

Lemma off_some_circles_preimages (maps : nat -> moebius R) P :
  off_some_circles P -> off_some_circles (fun z => forall k, is_proper sp (maps k) -> P (moebius_at (maps k) z)).
Proof.
  intros [f enough]. set (with_infinity n := match n with O => Form 0 0 0 1 | S n => f n end).
  exists (fun i => let (k, n) := Cantor.of_nat i in pulled (maps k) (with_infinity n)).
  intros z inside off_all k proper.
  assert (off : forall n, ~ on_circle sp (pulled (maps k) (with_infinity n)) z).
  { intros n. specialize (off_all (Cantor.to_nat (k, n))). now rewrite cancel_of_to in off_all. }
  set (M := maps k) in *.
  assert (no_pole : bottom M z <> origin).
  { intros pole. apply (off O). split; [rewrite pulled_at, pole; unfold at_quotient; simpl; to_parts; ring|].
    apply (pulled_nonzero _ _ proper). exists z. split; [assumption|unfold form_at; simpl; lra]. }
  apply enough; rewrite moebius_at_quotient.
  - destruct proper as (? & ? & ? & ? & _). unfold top, bottom. auto 6 with space.
  - intros n [vanishes nonzero]. apply (off (S n)). split; [|now apply pulled_nonzero].
    rewrite pulled_at. replace (top M z) with (top M z / bottom M z * bottom M z)%C by now field.
    rewrite at_multiple. simpl. rewrite vanishes. ring.
Qed.

Theorem almost_exists : is_almost sp off_some_circles.
Proof.
  split.
  - intros P P' [f enough] implied. exists f. auto.
  - exact off_some_circles_and.
  - intros f. now exists f.
  - exact off_some_circles_preimages.
  - intros P c r [f enough] inside positive. destruct (avoid_circles sp f c r inside positive) as (z & ? & ? & ?).
    eauto.
Qed.
End Consistency.

Theorem never_holds_and_fails {N} (value : N -> R) A c : holds value A c -> fails value A c -> False.
Proof. intros is_true is_false. apply (is_false _ (almost_exists _)), is_true, almost_exists. Qed.

Corollary never_proved_and_refuted s c : proved s c -> refuted s c -> False.
Proof.
  intros always (theta & x & instance & failure). exact (never_holds_and_fails _ _ _ (always _ _ instance) failure).
Qed.
