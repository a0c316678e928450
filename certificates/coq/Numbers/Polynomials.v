(** Polynomials over [Numbers], as lists of coefficients from the constant term up.

    The operations drop zeros at the end, so that lengths tell degrees. No law depends on that: each speaks only of the
    function [p @ x] that a polynomial defines. *)
From Coq Require Import List Lra Cantor.
From Arcproof Require Import Numbers.
Import ListNotations.

Definition polynomial (K : Type) := list K.

Section Operations.
Context {K : Type} {numbers : Numbers K}.
Local Open Scope number_scope.
Implicit Types p q d : polynomial K.

(** c + X·p *)
Definition prepend (c : K) p : polynomial K :=
  match p with [] => if is_zero c then [] else [c] | _ => c :: p end.

Definition constant (c : K) := prepend c [].
Definition trimmed (coefficients : list K) := fold_right prepend [] coefficients.
Definition leading p : K := last p 0.

Fixpoint poly_add p q : polynomial K :=
  match p, q with
  | [], _ => q
  | _, [] => p
  | a :: p, b :: q => prepend (a + b) (poly_add p q)
  end.

Definition poly_opp p : polynomial K := map opp p.
Definition poly_sub p q := poly_add p (poly_opp q).
Definition poly_scale (c : K) p : polynomial K := if is_zero c then [] else map (mul c) p.

Fixpoint poly_mul p q : polynomial K :=
  match p with [] => [] | a :: p => poly_add (poly_scale a q) (prepend 0 (poly_mul p q)) end.

Fixpoint poly_eqb p q : bool :=
  match p, q with
  | [], [] => true
  | a :: p, b :: q => if eqb a b then poly_eqb p q else false
  | _, _ => false
  end.

Definition poly_hash p : Z := fold_left (fun h c => (h * 8191 + hash c) mod 1048573)%Z p 0%Z.

Fixpoint horner p (x : K) : K := match p with [] => 0 | c :: p => c + x * horner p x end.

Fixpoint derivative p : polynomial K :=
  match p with [] => [] | _ :: p => poly_add p (prepend 0 (derivative p)) end.

Fixpoint is_shorter p q : bool :=
  match p, q with _, [] => false | [], _ => true | _ :: p, _ :: q => is_shorter p q end.

Fixpoint long_division (leading_inverse : K) p d : polynomial K * polynomial K :=
  match p with
  | [] => ([], [])
  | c :: p =>
      let (quotient, rest) := long_division leading_inverse p d in
      let rest := prepend c rest in
      if is_shorter rest d then (prepend 0 quotient, rest)
      else let t := leading rest * leading_inverse in (prepend t quotient, poly_add rest (poly_scale (- t) d))
  end.

(** The quotient and the remainder. *)
Definition divide p d : polynomial K * polynomial K :=
  if is_shorter p d then ([], p)
  else match inv (leading d) with Some i => long_division i p d | None => ([], p) end.

Definition exact_quotient p d : option (polynomial K) :=
  match divide p d with (quotient, []) => Some quotient | _ => None end.

(** The greatest common divisor, up to a factor. It has no law: whoever uses it divides by it with [exact_quotient]. *)
Definition common_factor p q : polynomial K :=
  (fix euclid (fuel : list K) p q :=
     match q, fuel with
     | [], _ => p
     | [_], _ | _, [] => [1]
     | _, _ :: fuel => euclid fuel q (snd (divide p q))
     end) q p q.
End Operations.

Local Open Scope R_scope.

Fixpoint evaluate {K} {numbers : Numbers K} {valuation : Valuation K} (p : polynomial K) (x : R) : R :=
  match p with [] => 0 | c :: p => value c + x * evaluate p x end.
Infix "@" := evaluate (at level 25).

Section Laws.
Context {K : Type} {numbers : Numbers K} {valuation : Valuation K}.
Implicit Types (p q d : polynomial K) (c : K) (x : R).

Lemma prepend_at c p x : prepend c p @ x = value c + x * p @ x.
Proof.
  destruct p; [|reflexivity]. simpl. destruct (is_zero c) eqn:vanishes; [|reflexivity].
  apply is_zero_sound in vanishes. simpl. lra.
Qed.

Lemma constant_at c x : constant c @ x = value c.
Proof. unfold constant. rewrite prepend_at. simpl. ring. Qed.

Lemma trimmed_at p x : trimmed p @ x = p @ x.
Proof. induction p as [|c p IH]; [reflexivity|]. simpl. now rewrite prepend_at, IH. Qed.

Lemma poly_add_at p q x : poly_add p q @ x = p @ x + q @ x.
Proof.
  revert q. induction p as [|a p IH]; intros [|b q]; simpl; try ring. rewrite prepend_at, IH, value_add. ring.
Qed.

Lemma poly_opp_at p x : poly_opp p @ x = - p @ x.
Proof. induction p as [|a p IH]; simpl; [|rewrite IH, value_opp]; ring. Qed.

Lemma poly_sub_at p q x : poly_sub p q @ x = p @ x - q @ x.
Proof. unfold poly_sub. now rewrite poly_add_at, poly_opp_at. Qed.

Lemma poly_scale_at c p x : poly_scale c p @ x = value c * p @ x.
Proof.
  unfold poly_scale. destruct (is_zero c) eqn:vanishes; [rewrite (is_zero_sound _ vanishes); simpl; ring|].
  induction p as [|a p IH]; simpl; [|rewrite IH, value_mul]; ring.
Qed.

Lemma poly_mul_at p q x : poly_mul p q @ x = p @ x * q @ x.
Proof.
  induction p as [|a p IH]; simpl; [|rewrite poly_add_at, poly_scale_at, prepend_at, IH, value_zero]; ring.
Qed.

Lemma poly_eqb_at p q x : poly_eqb p q = true -> p @ x = q @ x.
Proof.
  revert q. induction p as [|a p IH]; intros [|b q]; simpl; try easy.
  destruct (eqb a b) eqn:same; [|easy]. intros ->%IH. now rewrite (eqb_sound _ _ same).
Qed.

Lemma value_horner p c : value (horner p c) = p @ value c.
Proof. induction p as [|a p IH]; simpl; push_value; now rewrite ?IH. Qed.

Lemma long_division_at i p d x : p @ x = fst (long_division i p d) @ x * d @ x + snd (long_division i p d) @ x.
Proof.
  induction p as [|c p IH]; simpl; [ring|]. rewrite IH. destruct (long_division i p d) as [quotient rest].
  destruct (is_shorter _ _); simpl; rewrite ?poly_add_at, ?poly_scale_at, !prepend_at; push_value; ring.
Qed.

Lemma divide_at p d x : p @ x = fst (divide p d) @ x * d @ x + snd (divide p d) @ x.
Proof. unfold divide. destruct (is_shorter p d), (inv (leading d)); try apply long_division_at; simpl; ring. Qed.

Lemma remainder_at_root p d x : d @ x = 0 -> snd (divide p d) @ x = p @ x.
Proof. intros root. rewrite (divide_at p d x), root. ring. Qed.

Lemma exact_quotient_at p d q x : exact_quotient p d = Some q -> p @ x = q @ x * d @ x.
Proof.
  unfold exact_quotient. rewrite (divide_at p d x). destruct (divide p d) as [quotient []]; intros [= <-]. simpl. ring.
Qed.

Lemma derivative_at p x : derivable_pt_lim (evaluate p) x (derivative p @ x).
Proof.
  induction p as [|c p IH]; simpl; [apply derivable_pt_lim_const|].
  rewrite poly_add_at, prepend_at, value_zero.
  replace (p @ x + _) with (0 + (1 * p @ x + id x * derivative p @ x)) by (unfold id; ring).
  apply (derivable_pt_lim_plus (fct_cte (value c)) (id * evaluate p)%F); [apply derivable_pt_lim_const|].
  apply derivable_pt_lim_mult; [apply derivable_pt_lim_id|exact IH].
Qed.

Lemma mean_value p a b : a < b -> exists x, p @ b - p @ a = derivative p @ x * (b - a) /\ a < x < b.
Proof. intros less. apply MVT_cor2; [exact less|]. intros x _. apply derivative_at. Qed.

Lemma intermediate_root p a b : a <= b -> p @ a <= 0 <= p @ b -> exists x, a <= x <= b /\ p @ x = 0.
Proof.
  intros order signs. destruct (IVT_cor (evaluate p) a b) as [x root]; [|exact order|nra|now exists x].
  apply derivable_continuous. intros x. exists (derivative p @ x). apply derivative_at.
Qed.

Lemma evaluations_countable x : exists nth : nat -> R, forall p, exists n, nth n = p @ x.
Proof.
  destruct values_countable as [coefficient lists_all].
  pose (of_length := fix of_length length n :=
          match length with O => 0 | S k => let (i, j) := of_nat n in coefficient i + x * of_length k j end).
  exists (fun n => let (length, j) := of_nat n in of_length length j). intros p.
  enough (exists j, of_length (length p) j = p @ x) as [j found]
    by (exists (to_nat (length p, j)); now rewrite cancel_of_to).
  induction p as [|c p [j IH]]; [now exists O|]. destruct (lists_all c) as [i is_c].
  exists (to_nat (i, j)). cbn [of_length length evaluate]. rewrite cancel_of_to, is_c. now rewrite <- IH.
Qed.
End Laws.
