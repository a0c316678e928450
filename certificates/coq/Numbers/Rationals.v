(** The rationals as [Numbers]. Results are in lowest terms, so they stay short and equal ones are written alike. *)
From Coq Require Import Lra Lia Qround Cantor.
From Arcproof Require Import Numbers.

Local Open Scope Z_scope.

(** As [Qred], but from operations that the extraction hands to GMP. *)
Definition lowest_terms (top : Z) (bottom : positive) : Q :=
  let common := Z.gcd top (Zpos bottom) in
  if common =? 1 then top # bottom else (top / common) # Z.to_pos (Zpos bottom / common).

Definition is_whole (x : Q) : bool := Zpos (Qden x) =? 1.

Definition Qsum (x y : Q) : Q :=
  if Qnum x =? 0 then y else if Qnum y =? 0 then x
  else if is_whole x && is_whole y then (Qnum x + Qnum y) # 1
  else lowest_terms (Qnum x * Zpos (Qden y) + Qnum y * Zpos (Qden x)) (Qden x * Qden y).

Definition Qproduct (x y : Q) : Q :=
  if (Qnum x =? 0) || (Qnum y =? 0) then 0%Q
  else if is_whole x && is_whole y then (Qnum x * Qnum y) # 1
  else lowest_terms (Qnum x * Qnum y) (Qden x * Qden y).

Definition mix (h k : Z) : Z := (h * 8191 + k) mod 1048573.

#[export] Instance rationals : Numbers Q := {
  zero := 0%Q;
  one := 1%Q;
  of_Q q := if is_whole q then q else lowest_terms (Qnum q) (Qden q);
  add := Qsum;
  sub x y := if Qnum y =? 0 then x else Qsum x (Qopp y);
  mul := Qproduct;
  opp := Qopp;
  inv x := if Qnum x =? 0 then None else Some (Qinv x);
  is_zero x := Qnum x =? 0;
  eqb x y := Qnum x * Zpos (Qden y) =? Qnum y * Zpos (Qden x);
  to_Q := Some;
  sign x := Some (Qnum x ?= 0);
  compare x y := Some (x ?= y)%Q;
  floor x := Some (Qfloor x);
  hash x := mix (Qnum x) (Zpos (Qden x))
}.

Lemma lowest_terms_equal top bottom : lowest_terms top bottom == top # bottom.
Proof.
  unfold lowest_terms. destruct (_ =? 1); [reflexivity|].
  pose proof (Z.gcd_nonneg top (Zpos bottom)) as nonnegative.
  destruct (Z.gcd_divide_l top (Zpos bottom)) as [t top_is], (Z.gcd_divide_r top (Zpos bottom)) as [b bottom_is].
  set (common := Z.gcd _ _) in *. clearbody common.
  unfold Qeq; cbn [Qnum Qden]. rewrite top_is, bottom_is, !Z.div_mul, Z2Pos.id by nia. ring.
Qed.

Lemma Qsum_equal x y : Qsum x y == (x + y)%Q.
Proof.
  unfold Qsum, is_whole.
  destruct (Z.eqb_spec (Qnum x) 0); [unfold Qeq; simpl; nia|].
  destruct (Z.eqb_spec (Qnum y) 0); [unfold Qeq; simpl; nia|].
  destruct (_ && _) eqn:whole; [|apply lowest_terms_equal].
  apply andb_prop in whole as [[= x_whole]%Z.eqb_eq [= y_whole]%Z.eqb_eq].
  unfold Qeq; simpl. rewrite x_whole, y_whole. lia.
Qed.

Lemma Qproduct_equal x y : Qproduct x y == (x * y)%Q.
Proof.
  unfold Qproduct, is_whole.
  destruct (Z.eqb_spec (Qnum x) 0); [unfold Qeq; simpl; nia|].
  destruct (Z.eqb_spec (Qnum y) 0); [unfold Qeq; simpl; nia|]. cbn [orb].
  destruct (_ && _) eqn:whole; [|apply lowest_terms_equal].
  apply andb_prop in whole as [[= x_whole]%Z.eqb_eq [= y_whole]%Z.eqb_eq].
  unfold Qeq; simpl. now rewrite x_whole, y_whole.
Qed.

Local Open Scope R_scope.

Lemma Q2R_compare x y : ordered (x ?= y)%Q (Q2R x) (Q2R y).
Proof. destruct (Qcompare_spec x y); simpl; [now apply Qeq_eqR|now apply Qlt_Rlt..]. Qed.

Lemma Q2R_sign x : ordered (Qnum x ?= 0)%Z (Q2R x) 0.
Proof.
  generalize (Q2R_compare x 0). unfold Qcompare; simpl. now rewrite Z.mul_1_r, RMicromega.Q2R_0.
Qed.

Lemma Q2R_vanishes x : (Qnum x =? 0)%Z = true -> Q2R x = 0.
Proof. unfold Q2R. intros ->%Z.eqb_eq. lra. Qed.

Lemma Q2R_floor x : IZR (Qfloor x) <= Q2R x < IZR (Qfloor x) + 1.
Proof.
  rewrite <- plus_IZR, <- !Q2R_inject_Z. split; [apply Qle_Rle, Qfloor_le|apply Qlt_Rlt, Qlt_floor].
Qed.

Lemma rationals_countable : exists nth : nat -> R, forall x, exists n, nth n = Q2R x.
Proof.
  exists (fun n => let (top, bottom) := of_nat n in let (plus, minus) := of_nat top in
                   Q2R ((Z.of_nat plus - Z.of_nat minus) # Pos.of_nat bottom)).
  intros [top bottom]. exists (to_nat (to_nat (Z.to_nat top, Z.to_nat (- top)), Pos.to_nat bottom)).
  rewrite !cancel_of_to, Pos2Nat.id. do 2 f_equal. lia.
Qed.

#[export, refine] Instance rational_values : Valuation Q := { value := Q2R }.
Proof.
  all: cbn [zero one of_Q add sub mul opp inv is_zero eqb to_Q sign compare floor rationals].
  - apply RMicromega.Q2R_0.
  - apply RMicromega.Q2R_1.
  - intros [top bottom]. destruct (is_whole _); [reflexivity|]. apply Qeq_eqR, lowest_terms_equal.
  - intros x y. rewrite <- Q2R_plus. apply Qeq_eqR, Qsum_equal.
  - intros x y. destruct (_ =? _)%Z eqn:vanishes; [apply Q2R_vanishes in vanishes; lra|].
    rewrite <- Q2R_minus. apply Qeq_eqR, Qsum_equal.
  - intros x y. rewrite <- Q2R_mult. apply Qeq_eqR, Qproduct_equal.
  - apply Q2R_opp.
  - intros x y. destruct (Z.eqb_spec (Qnum x) 0); intros [= <-].
    rewrite <- Q2R_mult, <- RMicromega.Q2R_1. apply Qeq_eqR, Qmult_inv_r. unfold Qeq; simpl; lia.
  - apply Q2R_vanishes.
  - intros x y equal%Z.eqb_eq. now apply Qeq_eqR.
  - now intros x q [= <-].
  - intros x c [= <-]. apply Q2R_sign.
  - intros x y c [= <-]. apply Q2R_compare.
  - intros x k [= <-]. apply Q2R_floor.
  - apply rationals_countable.
Defined.

(** The operations of [rationals], seen through [Q2R]. *)
Lemma value_rational (q : Q) : value q = Q2R q.
Proof. reflexivity. Qed.
