(** The field of a real algebraic number θ as [Numbers]: rational polynomials in θ, reduced modulo its equation.

    The equation need not be irreducible. Then some numbers have no inverse here, but every answer is still true. *)
From Coq Require Import List Lra.
From Arcproof Require Import Numbers Rationals Polynomials Roots Estimates.
Import ListNotations.

(** Confirms a guess at the floor of x, given the sign of x - k for each integer k. *)
Definition confirmed_floor (sign_above : Z -> option comparison) (k : Z) : option Z :=
  match sign_above k, sign_above (k + 1)%Z with Some (Eq | Gt), Some Lt => Some k | _, _ => None end.

Lemma confirmed_floor_sound sign_above (x : R) guess k :
  (forall k s, sign_above k = Some s -> ordered s (x - IZR k) 0) ->
  confirmed_floor sign_above guess = Some k -> (IZR k <= x < IZR k + 1)%R.
Proof.
  intros sound. unfold confirmed_floor.
  destruct (sign_above guess) as [[]|] eqn:low, (sign_above (guess + 1)%Z) as [[]|] eqn:high; intros [= <-];
    apply sound in low, high; rewrite plus_IZR in high; simpl in *; lra.
Qed.

Section Field.
Variable theta : root Q.
Implicit Types x : polynomial Q.

Definition reduced x : polynomial Q := snd (divide x (equation theta)).
Definition field_mul x y := reduced (poly_mul x y).

(** Euclid's algorithm, in which each remainder is its factor times x, modulo the equation. *)
Definition guess_inverse x : option (polynomial Q) :=
  (fix euclid (fuel : list Q) last last_factor next next_factor :=
     match next, fuel with
     | [c], _ => do i <- inv c; Some (poly_scale i next_factor)
     | [], _ | _, [] => None
     | _, _ :: fuel => let (quotient, remainder) := divide last next in
                       euclid fuel next next_factor remainder (poly_sub last_factor (poly_mul quotient next_factor))
     end) x (equation theta) [] x [one].

Definition field_inv x : option (polynomial Q) :=
  do y <- guess_inverse x; if poly_eqb (field_mul x y) [one] then Some y else None.

Definition field_to_Q x : option Q := match x with [] => Some 0%Q | [q] => Some q | _ => None end.

(** The powers of θ are an argument, so that they are computed once for the field. *)
Definition field_sign (powers : list estimate) x : option comparison :=
  match field_to_Q x with
  | Some q => sign q
  | None => match estimated_sign powers x with None => sign_at x theta | answer => answer end
  end.

(** Once x is known to within 1/2, two candidates are left. *)
Definition field_floor (powers : list estimate) x : option Z :=
  do k <- narrowing (fun r => do (v, error) <- enclosure x (centre r) (radius r);
                              if ltb error (1 # 2) then floor (add v error) else None) theta;
  let confirm := confirmed_floor (fun k => field_sign powers (poly_sub x (constant (of_Z k)))) in
  match confirm k with None => confirm (k - 1)%Z | answer => answer end.

Definition algebraic_numbers : Numbers (polynomial Q) := let powers := powers_of theta in {|
  zero := [];
  one := [one];
  of_Q q := constant (of_Q q);
  add := poly_add;
  sub := poly_sub;
  mul := field_mul;
  opp := poly_opp;
  inv := field_inv;
  is_zero x := match x with [] => true | _ => false end;
  eqb := poly_eqb;
  to_Q := field_to_Q;
  sign := field_sign powers;
  compare x y := field_sign powers (poly_sub x y);
  floor x := match field_to_Q x with Some q => floor q | None => field_floor powers x end;
  hash := poly_hash
|}.

Local Open Scope R_scope.
Variable t : R.
Hypothesis here : locates theta t.

Lemma field_mul_at x y : field_mul x y @ t = x @ t * y @ t.
Proof. unfold field_mul, reduced. rewrite remainder_at_root by apply here. apply poly_mul_at. Qed.

Lemma one_at : [one : Q] @ t = 1.
Proof. cbn [evaluate]. rewrite value_one. ring. Qed.

Lemma field_to_Q_sound x q : field_to_Q x = Some q -> x @ t = Q2R q.
Proof. destruct x as [|c []]; intros [= <-]; simpl; [now rewrite RMicromega.Q2R_0|ring]. Qed.

Lemma field_sign_sound x s : field_sign (powers_of theta) x = Some s -> ordered s (x @ t) 0.
Proof.
  unfold field_sign. destruct (field_to_Q x) as [q|] eqn:rational.
  { rewrite (field_to_Q_sound _ _ rational). exact (sign_sound q s). }
  destruct (estimated_sign _ x) eqn:at_once; [intros [= <-]; now apply (estimated_sign_sound theta)|].
  now apply sign_at_sound.
Qed.

Lemma field_floor_sound x k : field_floor (powers_of theta) x = Some k -> IZR k <= x @ t < IZR k + 1.
Proof.
  unfold field_floor. destruct (narrowing _ theta) as [guess|]; [|easy].
  set (sign_above := fun k => field_sign _ _).
  assert (sound : forall k s, sign_above k = Some s -> ordered s (x @ t - IZR k) 0).
  { intros n s known%field_sign_sound. now rewrite poly_sub_at, constant_at, value_of_Z in known. }
  destruct (confirmed_floor sign_above guess) eqn:first; [intros [= <-]|]; eauto using confirmed_floor_sound.
Qed.

Definition algebraic_values : @Valuation (polynomial Q) algebraic_numbers.
Proof.
  refine (Build_Valuation _ algebraic_numbers (fun x => x @ t) eq_refl one_at _ _ _ field_mul_at _ _ _ _
            field_to_Q_sound field_sign_sound _ _ (evaluations_countable t));
    cbn [of_Q add sub opp inv is_zero eqb compare floor algebraic_numbers].
  - intros q. rewrite constant_at. apply value_of_Q.
  - intros x y. apply poly_add_at.
  - intros x y. apply poly_sub_at.
  - intros x. apply poly_opp_at.
  - intros x y. unfold field_inv. destruct (guess_inverse x); [|easy].
    destruct (poly_eqb _ _) eqn:checked; intros [= <-].
    now rewrite <- field_mul_at, (poly_eqb_at _ _ t checked), one_at.
  - now intros [].
  - intros x y. apply poly_eqb_at.
  - intros x y s known%field_sign_sound. rewrite poly_sub_at in known. destruct s; simpl in *; lra.
  - intros x k. destruct (field_to_Q x) as [q|] eqn:rational; [|apply field_floor_sound].
    rewrite (field_to_Q_sound _ _ rational). exact (floor_sound q k).
Defined.
End Field.
