(** The real numbers with which the checker computes.

    [Numbers K] holds the operations, which run. [Valuation K] says which real each element stands for, and appears only
    in proofs. One type may have many valuations: a rational function has one for each value of the parameter.

    A question that cannot always be settled gives [None], and a test gives [true] only for what it has shown. So
    [ltb x y = false] says nothing about x and y. *)
From Coq Require Export QArith Qreals Reals.
From Coq Require Import Lra.

Class Numbers (K : Type) := {
  zero : K;
  one : K;
  of_Q : Q -> K;
  add : K -> K -> K;
  sub : K -> K -> K;
  mul : K -> K -> K;
  opp : K -> K;
  inv : K -> option K;
  (** These three look at how a number is written. They are cheap, and never need a sign. *)
  is_zero : K -> bool;
  eqb : K -> K -> bool;
  to_Q : K -> option Q;
  sign : K -> option comparison;
  compare : K -> K -> option comparison;
  floor : K -> option Z;
  (** For tables. It has no law, but numbers that [eqb] finds equal have the same hash. *)
  hash : K -> Z
}.

Declare Scope number_scope.
Delimit Scope number_scope with K.
Notation "0" := zero : number_scope.
Notation "1" := one : number_scope.
Infix "+" := add : number_scope.
Infix "-" := sub : number_scope.
Infix "*" := mul : number_scope.
Notation "- x" := (opp x) : number_scope.

(** Goes on with the answer to a question, if it has one. *)
Notation "'do' x <- question ; rest" := (match question with Some x => rest | None => None end)
  (at level 200, x pattern, question at level 100, rest at level 200).

Local Open Scope R_scope.

Definition ordered (c : comparison) (x y : R) : Prop :=
  match c with Lt => x < y | Eq => x = y | Gt => x > y end.

Class Valuation (K : Type) {numbers : Numbers K} := {
  value : K -> R;
  value_zero : value zero = 0;
  value_one : value one = 1;
  value_of_Q : forall q, value (of_Q q) = Q2R q;
  value_add : forall x y, value (add x y) = value x + value y;
  value_sub : forall x y, value (sub x y) = value x - value y;
  value_mul : forall x y, value (mul x y) = value x * value y;
  value_opp : forall x, value (opp x) = - value x;
  inv_sound : forall x y, inv x = Some y -> value x * value y = 1;
  is_zero_sound : forall x, is_zero x = true -> value x = 0;
  eqb_sound : forall x y, eqb x y = true -> value x = value y;
  to_Q_sound : forall x q, to_Q x = Some q -> value x = Q2R q;
  sign_sound : forall x c, sign x = Some c -> ordered c (value x) 0;
  compare_sound : forall x y c, compare x y = Some c -> ordered c (value x) (value y);
  floor_sound : forall x k, floor x = Some k -> IZR k <= value x < IZR k + 1;
  values_countable : exists nth : nat -> R, forall x, exists n, nth n = value x
}.

Lemma Q2R_inject_Z k : Q2R (inject_Z k) = IZR k.
Proof. unfold Q2R; simpl; lra. Qed.

Section Derived.
Context {K : Type} {numbers : Numbers K}.

Definition of_Z (k : Z) : K := of_Q (inject_Z k).
Definition div (x y : K) : option K := do z <- inv y; Some (mul x z).
Definition ceiling (x : K) : option Z := do k <- floor (opp x); Some (- k)%Z.

Definition is_positive (x : K) : bool := match sign x with Some Gt => true | _ => false end.
Definition is_negative (x : K) : bool := match sign x with Some Lt => true | _ => false end.
Definition is_nonnegative (x : K) : bool := match sign x with Some (Gt | Eq) => true | _ => false end.
Definition is_nonpositive (x : K) : bool := match sign x with Some (Lt | Eq) => true | _ => false end.
Definition is_nonzero (x : K) : bool := match sign x with Some (Lt | Gt) => true | _ => false end.
Definition ltb (x y : K) : bool := match compare x y with Some Lt => true | _ => false end.
Definition leb (x y : K) : bool := match compare x y with Some (Lt | Eq) => true | _ => false end.
Definition is_no_integer (x : K) : bool := match floor x with Some k => ltb (of_Z k) x | None => false end.

Context {valuation : Valuation K}.

Lemma value_of_Z k : value (of_Z k) = IZR k.
Proof. unfold of_Z. rewrite value_of_Q. apply Q2R_inject_Z. Qed.

Lemma inv_value x y : inv x = Some y -> value x <> 0 /\ value y = / value x.
Proof.
  intros product%inv_sound.
  assert (nonzero : value x <> 0) by (intros vanishes; rewrite vanishes in product; lra).
  split; [exact nonzero|]. apply Rmult_eq_reg_l with (value x); [|exact nonzero]. rewrite product. now field.
Qed.

Lemma div_sound x y z : div x y = Some z -> value y <> 0 /\ value z = value x / value y.
Proof.
  unfold div. destruct (inv y) eqn:inverse; intros [= <-].
  rewrite value_mul. now apply inv_value in inverse as [nonzero ->].
Qed.

Lemma ceiling_sound x k : ceiling x = Some k -> IZR k - 1 < value x <= IZR k.
Proof.
  unfold ceiling. destruct (floor (opp x)) eqn:bounds; intros [= <-].
  apply floor_sound in bounds. rewrite value_opp in bounds. rewrite opp_IZR. lra.
Qed.

Local Ltac by_sign x :=
  destruct (sign x) as [[]|] eqn:known; try discriminate; apply sign_sound in known; simpl in known; lra.
Local Ltac by_comparison x y :=
  destruct (compare x y) as [[]|] eqn:known; try discriminate; apply compare_sound in known; simpl in known; lra.

Lemma is_positive_sound x : is_positive x = true -> 0 < value x.
Proof. unfold is_positive. by_sign x. Qed.
Lemma is_negative_sound x : is_negative x = true -> value x < 0.
Proof. unfold is_negative. by_sign x. Qed.
Lemma is_nonnegative_sound x : is_nonnegative x = true -> 0 <= value x.
Proof. unfold is_nonnegative. by_sign x. Qed.
Lemma is_nonpositive_sound x : is_nonpositive x = true -> value x <= 0.
Proof. unfold is_nonpositive. by_sign x. Qed.
Lemma is_nonzero_sound x : is_nonzero x = true -> value x <> 0.
Proof. unfold is_nonzero. by_sign x. Qed.
Lemma ltb_sound x y : ltb x y = true -> value x < value y.
Proof. unfold ltb. by_comparison x y. Qed.
Lemma leb_sound x y : leb x y = true -> value x <= value y.
Proof. unfold leb. by_comparison x y. Qed.

Lemma is_no_integer_sound x : is_no_integer x = true -> forall n, value x <> IZR n.
Proof.
  unfold is_no_integer. destruct (floor x) as [k|] eqn:bounds; [|discriminate].
  intros above%ltb_sound n equal. apply floor_sound in bounds as [_ below].
  rewrite value_of_Z, equal in above. rewrite equal, <- plus_IZR in below.
  apply lt_IZR in above, below. auto with zarith.
Qed.
End Derived.

(** [push_value] turns the value of a sum or product into the sum or product of the values, for [ring] or [lra]. *)
Ltac push_value :=
  repeat (rewrite value_add || rewrite value_mul || rewrite value_sub || rewrite value_opp
          || rewrite value_zero || rewrite value_one || rewrite value_of_Z || rewrite value_of_Q).
Tactic Notation "push_value" "in" hyp(H) := revert H; push_value; intro H.
