(** The numbers of a file: the field that a generator names, numerals as its elements, and ENDs as roots. *)
From Coq Require Import List Lra Lia.
From Arcproof Require Import Numbers Rationals Polynomials Roots IntervalSigns Algebraic Meaning.
Import ListNotations.

Section Numerals.
Context {K : Type} {numbers : Numbers K}.
Variable theta : K.

Definition read_algebraic (c : algebraic) : K := match c with [q] => of_Q q | _ => horner (map of_Q c) theta end.
Definition read_polynomial (p : list algebraic) : polynomial K := trimmed (map read_algebraic p).

Definition read_numeral (x : K) (n : numeral) : option K :=
  match numerator n, denominator n with
  | [c], [[1 # 1]] => Some (read_algebraic c)
  | top, bottom => div (horner (read_polynomial top) x) (horner (read_polynomial bottom) x)
  end.

Definition read_end (e : endpoint) : option (root K) :=
  isolate (read_polynomial (end_polynomial e)) (of_Q (end_low e)) (of_Q (end_high e)).

(** The END, compared with a number. *)
Definition compare_end (e : endpoint) (x : K) : option comparison := do r <- read_end e; compare_root r x.

Context {valuation : Valuation K}.
Local Open Scope R_scope.

Lemma read_algebraic_value c : value (read_algebraic c) = algebraic_at (value theta) c.
Proof.
  assert (general : value (horner (map of_Q c) theta) = algebraic_at (value theta) c).
  { unfold algebraic_at. induction c as [|q c IH]; simpl; push_value; now rewrite ?IH. }
  destruct c as [|q []]; try exact general. cbn. rewrite value_of_Q. ring.
Qed.

Lemma read_polynomial_at p x : read_polynomial p @ x = in_alpha (value theta) p x.
Proof.
  unfold read_polynomial, in_alpha. rewrite trimmed_at.
  induction p as [|c p IH]; simpl; now rewrite ?read_algebraic_value, ?IH.
Qed.

Lemma read_numeral_value x n k : read_numeral x n = Some k -> numeral_at (value theta) (value x) n = value k.
Proof.
  destruct n as [top bottom]. unfold numeral_at, read_numeral. cbn [numerator denominator].
  assert (general : div (horner (read_polynomial top) x) (horner (read_polynomial bottom) x) = Some k ->
                    in_alpha (value theta) top (value x) / in_alpha (value theta) bottom (value x) = value k).
  { intros [_ ->]%div_sound. now rewrite !value_horner, !read_polynomial_at. }
  destruct top as [|c []], bottom as [|[|[[|[]|] []] []] []]; try exact general.
  intros [= <-]. rewrite read_algebraic_value. cbn -[Q2R]. rewrite RMicromega.Q2R_1. field.
Qed.

Lemma read_end_sound e r : read_end e = Some r -> exists x, locates r x /\ is_end (value theta) e x.
Proof.
  intros (x & here & only)%isolate_sound. exists x. split; [exact here|].
  intros y. now rewrite <- only, read_polynomial_at, !value_of_Q.
Qed.

Lemma compare_end_sound e y s : compare_end e y = Some s -> exists x, is_end (value theta) e x /\ ordered s x (value y).
Proof.
  unfold compare_end. destruct (read_end e) as [r|] eqn:isolated; [|discriminate].
  apply read_end_sound in isolated as (x & here & is_x). eauto using compare_root_sound.
Qed.
End Numerals.

Local Open Scope R_scope.

Lemma is_end_unique theta e x y : is_end theta e x -> is_end theta e y -> x = y.
Proof. intros is_x is_y. now apply is_y, is_x. Qed.

(** θ, described as an END. Its coefficients are rational, so it means the same in every field. *)
Definition generator_end (g : generator) : endpoint :=
  match g with
  | SquareRoot D => Endpoint [[Zneg D # 1]; []; [1%Q]] 0 (Zpos D # 1)
  | Root p low high => Endpoint (map (fun q => [q]) p) low high
  end.

Lemma generator_end_sound g any x : is_end any (generator_end g) x -> forall t, is_theta g t <-> t = x.
Proof.
  intros is_x t. destruct g as [D|p low high]; simpl.
  - destruct (proj2 (is_x x) eq_refl) as [[positive _] solves]. cbn in positive, solves. unfold Q2R in *. simpl in *.
    change (IZR (Zneg D)) with (- IZR (Zpos D)) in solves.
    replace (IZR (Zpos D)) with (x * x) by lra. now rewrite sqrt_square by lra.
  - assert (same : forall y, in_alpha any (map (fun q => [q]) p) y = algebraic_at y p).
    { intros y. unfold in_alpha, algebraic_at. clear. induction p as [|q p IH]; simpl in *; [|rewrite IH]; ring. }
    unfold is_end, only_root in *. simpl in is_x. setoid_rewrite same in is_x.
    split; [intros is_t; now apply is_x, is_t|now intros ->].
Qed.

(** A field, with the element that generates it. *)
Record field := { element : Type; field_numbers : Numbers element; field_theta : element }.
#[export] Existing Instance field_numbers.

Definition field_of (g : generator) : option field :=
  if match g with SquareRoot D => Pos.eqb D 1 | _ => false end
  then Some {| element := Q; field_numbers := rationals; field_theta := one |}
  else do theta <- read_end 0%Q (generator_end g);
       Some {| element := polynomial Q; field_numbers := algebraic_numbers theta;
               field_theta := reduced theta [0%Q; 1%Q] |}.

Lemma field_of_sound g F : field_of g = Some F ->
  exists valuation : Valuation (element F), forall t, is_theta g t <-> t = value (field_theta F).
Proof.
  unfold field_of. destruct (match g with SquareRoot D => _ | _ => _ end) eqn:is_rational.
  - destruct g as [D|]; [|discriminate]. apply Pos.eqb_eq in is_rational as ->. intros [= <-].
    exists rational_values. intros t. simpl. now rewrite sqrt_1, RMicromega.Q2R_1.
  - destruct (read_end 0%Q (generator_end g)) as [theta|] eqn:isolated; intros [= <-].
    destruct (read_end_sound 0%Q _ _ isolated) as (x & here & is_x).
    exists (algebraic_values theta x here). intros t. rewrite (generator_end_sound _ _ _ is_x).
    change (t = x <-> t = reduced theta [0%Q; 1%Q] @ x). unfold reduced. rewrite remainder_at_root by apply here.
    simpl. rewrite RMicromega.Q2R_0, RMicromega.Q2R_1. split; lra.
Qed.
