(** The sign of a rational polynomial at a root θ, from the powers of θ in fixed point. It takes a few operations on
    integers for each coefficient, where a ball of rationals spends its time on greatest common divisors. *)
From Coq Require Import List Lra Qabs Qround.
From Arcproof Require Import Numbers Rationals Polynomials Roots.
Import ListNotations.

(** An integer, and a bound on its distance from the real that it stands for. *)
Definition estimate : Type := Z * Z.

Definition times_rounded (c : Q) (k : Z) : Z := Qfloor (c * inject_Z k).

(** Estimates of scale·p(θ), scale·θ·p(θ), and so on. *)
Fixpoint estimate_powers (theta : root Q) (scale : Z) (count : nat) (p : polynomial Q) : list estimate :=
  match count, enclosure p (centre theta) (radius theta) with
  | S count, Some (v, error) =>
      (times_rounded v scale, times_rounded error scale + 2)%Z :: estimate_powers theta scale count (0%Q :: p)
  | _, _ => []
  end.

Fixpoint estimate_sum (p : polynomial Q) (powers : list estimate) : option estimate :=
  match p, powers with
  | [], _ => Some (0, 0)%Z
  | c :: p, (power, slack) :: powers =>
      do (sum, error) <- estimate_sum p powers;
      Some (sum + times_rounded c power, error + times_rounded (Qabs c) slack + 2)%Z
  | _, [] => None
  end.

Definition estimated_sign (powers : list estimate) (p : polynomial Q) : option comparison :=
  do (sum, error) <- estimate_sum p powers;
  if (error <? sum)%Z then Some Gt else if (error <? - sum)%Z then Some Lt else None.

(** The numbers of a field of higher degree have longer coefficients, so they need more bits. *)
Definition powers_of (theta : root Q) : list estimate :=
  let count := length (equation theta) in
  let bits := (12 * Pos.of_nat (count - 2))%positive in
  estimate_powers (Pos.iter halved theta bits) (2 ^ Zpos (bits + 20)) count [1%Q].

Local Open Scope R_scope.

Definition estimates (e : estimate) (x : R) : Prop := Rabs (x - IZR (fst e)) <= IZR (snd e).

Fixpoint estimate_all (powers : list estimate) (first t : R) : Prop :=
  match powers with [] => True | e :: powers => estimates e first /\ estimate_all powers (first * t) t end.

Lemma times_rounded_bounds c k : IZR (times_rounded c k) <= Q2R c * IZR k < IZR (times_rounded c k) + 1.
Proof. rewrite <- (Q2R_inject_Z k), <- Q2R_mult. apply Q2R_floor. Qed.

Lemma Q2R_abs c : Q2R (Qabs c) = Rabs (Q2R c).
Proof.
  apply Qabs_case; intros side%Qle_Rle; rewrite RMicromega.Q2R_0 in side; rewrite ?Q2R_opp; split_Rabs; lra.
Qed.

Lemma scaled_distance c x y bound : Rabs (x - y) <= bound -> Rabs (c * x - c * y) <= Rabs c * bound.
Proof. intros close. rewrite <- Rmult_minus_distr_l, Rabs_mult. apply Rmult_le_compat_l; [apply Rabs_pos|easy]. Qed.

Lemma estimate_powers_sound theta t scale count : locates theta t -> 0 < IZR scale ->
  forall p, estimate_all (estimate_powers theta scale count p) (IZR scale * p @ t) t.
Proof.
  intros [inside _ _] positive. induction count as [|count IH]; intros p; cbn [estimate_powers]; [exact I|].
  destruct (enclosure p _ _) as [[v error]|] eqn:close; [split|exact I].
  - apply (enclosure_sound _ _ _ _ _ _ inside), (scaled_distance (IZR scale)) in close.
    rewrite (Rabs_pos_eq (IZR scale)), (value_rational v), (value_rational error) in close by lra.
    pose proof (times_rounded_bounds v scale). pose proof (times_rounded_bounds error scale).
    unfold estimates. cbn [fst snd]. rewrite plus_IZR. split_Rabs; lra.
  - replace (_ * t) with (IZR scale * (0%Q :: p) @ t); [apply IH|].
    cbn [evaluate]. rewrite value_rational, RMicromega.Q2R_0. ring.
Qed.

Lemma estimate_sum_sound t p : forall powers first e,
  estimate_all powers first t -> estimate_sum p powers = Some e -> estimates e (first * p @ t).
Proof.
  unfold estimates. induction p as [|c p IH]; cbn [estimate_sum evaluate]; intros powers first e.
  { intros _ [= <-]. simpl. split_Rabs; lra. }
  destruct powers as [|[power slack] powers]; [discriminate|]. intros [close others].
  destruct (estimate_sum p powers) as [[sum error]|] eqn:rest; intros [= <-]. apply (IH _ _ _ others) in rest.
  apply (scaled_distance (Q2R c)) in close. rewrite <- Q2R_abs in close.
  pose proof (times_rounded_bounds c power). pose proof (times_rounded_bounds (Qabs c) slack).
  cbn [fst snd] in *. rewrite !plus_IZR, value_rational. clear IH. split_Rabs; lra.
Qed.

Theorem estimated_sign_sound theta t p s :
  locates theta t -> estimated_sign (powers_of theta) p = Some s -> ordered s (p @ t) 0.
Proof.
  intros here. unfold estimated_sign, powers_of. generalize (12 * Pos.of_nat (length (equation theta) - 2))%positive.
  intros bits. assert (positive : 0 < IZR (2 ^ Zpos (bits + 20))) by now apply IZR_lt, Z.pow_pos_nonneg.
  revert positive. generalize (2 ^ Zpos (bits + 20))%Z. intros scale positive.
  destruct (estimate_sum _ _) as [[sum error]|] eqn:close; [|discriminate].
  eapply estimate_sum_sound in close; [|apply estimate_powers_sound; [|exact positive]].
  2: apply (Pos.iter_invariant _ _ halved (fun r => locates r t)); auto using halved_locates.
  unfold estimates in close. cbn [evaluate fst snd] in close. rewrite value_rational, RMicromega.Q2R_1 in close.
  destruct (Z.ltb_spec error sum) as [above%IZR_lt|_]; [intros [= <-]; simpl; split_Rabs; nra|].
  destruct (Z.ltb_spec error (- sum)) as [below%IZR_lt|_]; intros [= <-].
  rewrite opp_IZR in below. simpl. split_Rabs; nra.
Qed.
