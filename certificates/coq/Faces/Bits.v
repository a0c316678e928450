(** Lists of booleans as integers, with the first as the lowest bit. *)
From Coq Require Import Bool List Lia ZArith.
Import ListNotations.
Local Open Scope Z_scope.

Definition in_base (base : Z) : list Z -> Z := fold_right (fun digit higher => base * higher + digit) 0.

Fixpoint pair_up (base : Z) (digits : list Z) : list Z :=
  match digits with low :: high :: rest => base * high + low :: pair_up base rest | _ => digits end.

(** [in_base] alone would copy a long number once for each of its digits. *)
Fixpoint join_digits (rounds : nat) (base : Z) (digits : list Z) : Z :=
  match rounds, digits with
  | S fewer, _ :: _ :: _ => join_digits fewer (base * base) (pair_up base digits)
  | _, _ => in_base base digits
  end.

Definition bits {X} (test : X -> bool) (xs : list X) : Z := join_digits 32 2 (map (fun x => Z.b2z (test x)) xs).

(** Tests the bit whose weight is given. Unlike [Z.testbit], this is fast when it is extracted. *)
Definition has_bit (weight n : Z) : bool := negb (Z.land n weight =? 0).

(** Each item with the weight of its bit. *)
Fixpoint weighted_from {X} (weight : Z) (xs : list X) : list (Z * X) :=
  match xs with [] => [] | x :: rest => (weight, x) :: weighted_from (2 * weight) rest end.

Lemma pair_up_value base : forall digits, in_base (base * base) (pair_up base digits) = in_base base digits.
Proof. fix IH 1. intros [|low [|high rest]]; simpl; rewrite ?IH; ring. Qed.

Lemma join_digits_value rounds : forall base digits, join_digits rounds base digits = in_base base digits.
Proof.
  induction rounds as [|fewer IH]; intros base [|low [|high rest]]; trivial. now rewrite <- pair_up_value, <- IH.
Qed.

Lemma nth_bit {X} (test : X -> bool) xs n x : nth_error xs n = Some x -> Z.testbit (bits test xs) (Z.of_nat n) = test x.
Proof.
  unfold bits. rewrite join_digits_value. revert n. induction xs as [|y xs IH]; intros [|n]; try discriminate.
  - intros [= ->]. apply Z.testbit_0_r.
  - intros <-%IH. rewrite Nat2Z.inj_succ. apply Z.testbit_succ_r. lia.
Qed.

Lemma has_bit_spec k n : 0 <= k -> has_bit (2 ^ k) n = Z.testbit n k.
Proof.
  intros natural. unfold has_bit. destruct (Z.eqb_spec (Z.land n (2 ^ k)) 0) as [none|some]; simpl.
  - apply (f_equal (fun m => Z.testbit m k)) in none.
    now rewrite Z.land_spec, Z.pow2_bits_true, andb_true_r, Z.bits_0 in none.
  - destruct (Z.testbit n k) eqn:bit; [reflexivity|]. destruct some. apply Z.bits_inj_0. intros j.
    rewrite Z.land_spec, Z.pow2_bits_eqb by assumption.
    destruct (Z.eqb_spec k j) as [<-|]; [now rewrite bit|apply andb_false_r].
Qed.

Lemma in_weighted_from {X} (xs : list X) weight x : forall first,
  In (weight, x) (weighted_from first xs) -> exists n, nth_error xs n = Some x /\ weight = first * 2 ^ Z.of_nat n.
Proof.
  induction xs as [|y xs IH]; intros first; [easy|]. intros [[= <- <-]|(n & ? & ->)%IH].
  - exists 0%nat. split; [reflexivity|simpl; ring].
  - exists (S n). split; [assumption|]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. ring.
Qed.

Lemma has_own_bit {X} (test : X -> bool) xs weight x :
  In (weight, x) (weighted_from 1 xs) -> has_bit weight (bits test xs) = test x.
Proof. intros (n & found & ->)%in_weighted_from. rewrite Z.mul_1_l, has_bit_spec by lia. now apply nth_bit. Qed.
