(** Rational functions of the parameter α as [Numbers], for α in the open interval between two roots.

    Each carries a proof that it has no pole there, so it has a value at every such α. A sign is given only if it is the
    same for all of them. *)
From Coq Require Import List Lra Cantor.
From Arcproof Require Import Numbers Polynomials Roots IntervalSigns Algebraic.
Import ListNotations.

(** Most numbers of a proof do not depend on α. A [Quotient] is kept in lowest terms, with a monic denominator. *)
Inductive fraction (K : Type) := Constant (c : K) | Quotient (top bottom : polynomial K).
Arguments Constant {K}.
Arguments Quotient {K}.

Section Fractions.
Context {K : Type} {numbers : Numbers K}.
Local Open Scope number_scope.
Implicit Types (f g : fraction K) (top bottom : polynomial K).

Definition top_of f := match f with Constant c => constant c | Quotient top _ => top end.
Definition bottom_of f := match f with Constant _ => [1] | Quotient _ bottom => bottom end.

Definition monic_quotient top bottom : fraction K :=
  if eqb (leading bottom) 1 then Quotient top bottom
  else match inv (leading bottom) with
       | Some i => Quotient (poly_scale i top) (poly_scale i bottom)
       | None => Quotient top bottom
       end.

(** For polynomials with no common factor. *)
Definition coprime_quotient top bottom : fraction K :=
  match top, bottom with
  | [], _ => Constant 0
  | [a], [b] => match div a b with Some c => Constant c | None => Quotient top bottom end
  | _, _ => monic_quotient top bottom
  end.

Definition quotient top bottom : fraction K :=
  let factor := common_factor top bottom in
  if is_shorter [1] factor then
    match exact_quotient top factor, exact_quotient bottom factor with
    | Some top, Some bottom => coprime_quotient top bottom
    | _, _ => coprime_quotient top bottom
    end
  else coprime_quotient top bottom.

Definition fraction_add f g : fraction K :=
  match f, g with
  | Constant a, Constant b => Constant (a + b)
  | Constant c, Quotient top bottom | Quotient top bottom, Constant c =>
      Quotient (poly_add top (poly_scale c bottom)) bottom
  | Quotient p q, Quotient r s =>
      if poly_eqb q s then quotient (poly_add p r) q
      else quotient (poly_add (poly_mul p s) (poly_mul r q)) (poly_mul q s)
  end.

Definition fraction_mul f g : fraction K :=
  match f, g with
  | Constant a, Constant b => Constant (a * b)
  | Constant c, Quotient top bottom | Quotient top bottom, Constant c =>
      if is_zero c then Constant 0 else Quotient (poly_scale c top) bottom
  | Quotient p q, Quotient r s => quotient (poly_mul p r) (poly_mul q s)
  end.

Definition fraction_opp f : fraction K :=
  match f with Constant c => Constant (- c) | Quotient top bottom => Quotient (poly_opp top) bottom end.

Definition fraction_eqb f g : bool :=
  match f, g with
  | Constant a, Constant b => eqb a b
  | Quotient p q, Quotient r s => poly_eqb p r && poly_eqb q s
  | _, _ => false
  end.

Variables from to : root K.

(** The denominator has no root in the interval, so its sign is that at any one point; but to ask is simpler. *)
Definition fraction_sign f : option comparison :=
  match f with
  | Constant c => sign c
  | Quotient top bottom =>
      do s <- sign_between top from to;
      match sign_between bottom from to with Some Gt => Some s | Some Lt => Some (CompOpp s) | _ => None end
  end.

Definition fraction_inv f : option (fraction K) :=
  match f with
  | Constant c => do i <- inv c; Some (Constant i)
  | Quotient top bottom =>
      match sign_between top from to with Some (Lt | Gt) => Some (coprime_quotient bottom top) | _ => None end
  end.

Definition fraction_floor f : option Z :=
  match f with
  | Constant c => floor c
  | Quotient top bottom =>
      do sample <- div (horner top (middle from to)) (horner bottom (middle from to));
      do guess <- floor sample;
      confirmed_floor (fun k => fraction_sign (fraction_add f (Constant (- of_Z k)))) guess
  end.
End Fractions.

Local Open Scope R_scope.

Section Laws.
Context {K : Type} {numbers : Numbers K} {valuation : Valuation K}.
Variable alpha : R.
Implicit Types (f g : fraction K) (top bottom : polynomial K).

(** f has no pole at α, and has the value x there. *)
Definition takes f (x : R) : Prop :=
  match f with
  | Constant c => value c = x
  | Quotient top bottom => bottom @ alpha <> 0 /\ top @ alpha = x * bottom @ alpha
  end.

Definition fraction_at f : R := top_of f @ alpha / bottom_of f @ alpha.

Lemma takes_value f x : takes f x -> fraction_at f = x.
Proof.
  unfold fraction_at. destruct f; simpl; [intros <-; rewrite constant_at, value_one|intros [nonzero ->]]; field; lra.
Qed.

Lemma monic_quotient_takes top bottom x : takes (Quotient top bottom) x -> takes (monic_quotient top bottom) x.
Proof.
  unfold monic_quotient. destruct (eqb _ _); [easy|]. destruct (inv (leading bottom)) as [i|] eqn:inverse; [|easy].
  apply inv_sound in inverse. intros [nonzero equal]. simpl. rewrite !poly_scale_at, equal. split; [|ring].
  apply Rmult_integral_contrapositive_currified; [nra|exact nonzero].
Qed.

Lemma coprime_quotient_takes top bottom x : takes (Quotient top bottom) x -> takes (coprime_quotient top bottom) x.
Proof.
  destruct top as [|a []]; [|destruct bottom as [|b []]|]; try apply monic_quotient_takes; cbn [coprime_quotient].
  - intros [nonzero equal]. simpl in *. rewrite value_zero. nra.
  - destruct (div a b) eqn:ratio; [|easy]. intros [_ equal]. apply div_sound in ratio as [nonzero ratio].
    simpl in *. rewrite ratio. replace (value a) with (x * value b) by lra. now field.
Qed.

Lemma quotient_takes top bottom x : takes (Quotient top bottom) x -> takes (quotient top bottom) x.
Proof.
  unfold quotient. generalize (common_factor top bottom). intros factor.
  destruct (is_shorter _ _), (exact_quotient top factor) eqn:in_top, (exact_quotient bottom factor) eqn:in_bottom;
    try apply coprime_quotient_takes.
  intros [nonzero equal]. apply coprime_quotient_takes.
  apply (exact_quotient_at _ _ _ alpha) in in_top, in_bottom. rewrite in_top in equal. rewrite in_bottom in *.
  apply Rmult_neq_0_reg in nonzero as [rest_nonzero factor_nonzero]. split; [exact rest_nonzero|].
  apply Rmult_eq_reg_r with (factor @ alpha); [lra|exact factor_nonzero].
Qed.

Lemma fraction_add_takes f g x y : takes f x -> takes g y -> takes (fraction_add f g) (x + y).
Proof.
  destruct f as [a|p q], g as [b|r s]; cbn [fraction_add].
  - intros <- <-. apply value_add.
  - intros <- [nonzero equal]. split; [easy|]. rewrite poly_add_at, poly_scale_at, equal. ring.
  - intros [nonzero equal] <-. split; [easy|]. rewrite poly_add_at, poly_scale_at, equal. ring.
  - intros [q_nonzero p_is] [s_nonzero r_is].
    destruct (poly_eqb q s) eqn:same; apply quotient_takes; simpl; rewrite poly_add_at, ?poly_mul_at, p_is, r_is.
    + rewrite (poly_eqb_at _ _ alpha same). split; [easy|ring].
    + split; [now apply Rmult_integral_contrapositive_currified|ring].
Qed.

Lemma fraction_mul_takes f g x y : takes f x -> takes g y -> takes (fraction_mul f g) (x * y).
Proof.
  assert (scaled : forall c top bottom z, takes (Quotient top bottom) z ->
            takes (if is_zero c then Constant zero else Quotient (poly_scale c top) bottom) (value c * z)).
  { intros c top bottom z [nonzero equal]. destruct (is_zero c) eqn:vanishes; simpl.
    - rewrite (is_zero_sound _ vanishes), value_zero. ring.
    - rewrite poly_scale_at, equal. split; [easy|ring]. }
  destruct f as [a|p q], g as [b|r s]; cbn [fraction_mul].
  - intros <- <-. apply value_mul.
  - intros <-. apply scaled.
  - intros is_x <-. rewrite Rmult_comm. now apply scaled.
  - intros [q_nonzero p_is] [s_nonzero r_is]. apply quotient_takes. simpl. rewrite !poly_mul_at, p_is, r_is.
    split; [now apply Rmult_integral_contrapositive_currified|ring].
Qed.

Lemma fraction_opp_takes f x : takes f x -> takes (fraction_opp f) (- x).
Proof.
  destruct f; simpl; [intros <-; apply value_opp|]. intros [nonzero equal]. rewrite poly_opp_at. split; lra.
Qed.

Lemma fraction_eqb_sound f g : fraction_eqb f g = true -> fraction_at f = fraction_at g.
Proof.
  unfold fraction_at. destruct f, g; simpl; try easy.
  - rewrite !constant_at. now intros ->%eqb_sound.
  - now intros [->%(poly_eqb_at _ _ alpha) ->%(poly_eqb_at _ _ alpha)]%andb_prop.
Qed.

Variables from to : root K.

Definition between : Prop := exists a b, locates from a /\ locates to b /\ a < alpha < b.
Hypothesis inside : between.

Lemma sign_at_alpha p s : sign_between p from to = Some s -> ordered s (p @ alpha) 0.
Proof. destruct inside as (a & b & at_a & at_b & order). intros known. eapply sign_between_sound; cycle 2; eauto. Qed.

Lemma fraction_sign_sound f x s : takes f x -> fraction_sign from to f = Some s -> ordered s x 0.
Proof.
  destruct f as [c|top bottom]; cbn [fraction_sign]; [intros <-; apply sign_sound|]. intros [_ equal].
  destruct (sign_between top from to) as [t|] eqn:of_top; [|easy].
  destruct (sign_between bottom from to) as [[]|] eqn:of_bottom; intros [= <-];
    apply sign_at_alpha in of_top, of_bottom; rewrite equal in of_top; clear equal; destruct t; simpl in *; nra.
Qed.

Lemma fraction_inv_takes f g x : takes f x -> fraction_inv from to f = Some g -> x <> 0 /\ takes g (/ x).
Proof.
  destruct f as [c|top bottom]; cbn [fraction_inv].
  { intros <-. destruct (inv c) eqn:inverse; intros [= <-]. now apply inv_value. }
  intros [_ equal] result.
  assert (top @ alpha <> 0 /\ g = coprime_quotient bottom top) as [nonzero ->].
  { destruct (sign_between top from to) as [[]|] eqn:known; try easy; injection result as <-;
      apply sign_at_alpha in known; simpl in known; (split; [lra|easy]). }
  assert (x <> 0) by (intros ->; lra).
  split; [easy|]. apply coprime_quotient_takes. split; [easy|]. rewrite equal. now field.
Qed.

Lemma fraction_floor_sound f x k : takes f x -> fraction_floor from to f = Some k -> IZR k <= x < IZR k + 1.
Proof.
  destruct f as [c|top bottom]; cbn [fraction_floor]; [intros <-; apply floor_sound|]. intros is_x.
  destruct (div (horner top _) _) as [sample|]; [|easy]. destruct (floor sample); [|easy].
  apply confirmed_floor_sound. intros n s. apply fraction_sign_sound, fraction_add_takes; [exact is_x|].
  simpl. now push_value.
Qed.
End Laws.

Section Functions.
Context {K : Type} {numbers : Numbers K}.
Variables from to : root K.

Definition has_no_pole (f : fraction K) : Prop :=
  forall (valuation : Valuation K) alpha, between alpha from to -> exists x, takes alpha f x.

Definition function := sig has_no_pole.

Lemma constant_has_no_pole c : has_no_pole (Constant c).
Proof. intros valuation alpha _. now exists (value c). Qed.

Lemma parameter_has_no_pole : has_no_pole (Quotient [zero; one] [one]).
Proof. intros valuation alpha _. exists alpha. simpl. push_value. split; lra. Qed.

Lemma function_takes (f : function) {valuation : Valuation K} {alpha} :
  between alpha from to -> takes alpha (proj1_sig f) (fraction_at alpha (proj1_sig f)).
Proof. intros inside. destruct (proj2_sig f _ _ inside) as [x is_x]. now rewrite (takes_value _ _ _ is_x). Qed.

Lemma sum_has_no_pole (f g : function) : has_no_pole (fraction_add (proj1_sig f) (proj1_sig g)).
Proof. intros valuation alpha inside. eexists. apply fraction_add_takes; now apply function_takes. Qed.

Lemma product_has_no_pole (f g : function) : has_no_pole (fraction_mul (proj1_sig f) (proj1_sig g)).
Proof. intros valuation alpha inside. eexists. apply fraction_mul_takes; now apply function_takes. Qed.

Lemma opposite_has_no_pole (f : function) : has_no_pole (fraction_opp (proj1_sig f)).
Proof. intros valuation alpha inside. eexists. now apply fraction_opp_takes, function_takes. Qed.

Lemma inverse_has_no_pole (f : function) g : fraction_inv from to (proj1_sig f) = Some g -> has_no_pole g.
Proof.
  intros inverse valuation alpha inside. eexists.
  apply (fraction_inv_takes _ _ _ inside _ _ _ (function_takes f inside) inverse).
Qed.

Definition constant_function (c : K) : function := exist _ _ (constant_has_no_pole c).
Definition the_parameter : function := exist _ _ parameter_has_no_pole.
Definition function_add (f g : function) : function := exist _ _ (sum_has_no_pole f g).
Definition function_opp (f : function) : function := exist _ _ (opposite_has_no_pole f).

Definition with_proof (answer : option (fraction K)) :
    (forall g, answer = Some g -> has_no_pole g) -> option function :=
  match answer with Some g => fun proof => Some (exist _ g (proof g eq_refl)) | None => fun _ => None end.

Lemma with_proof_keeps answer proof f : with_proof answer proof = Some f -> answer = Some (proj1_sig f).
Proof. destruct answer; now intros [= <-]. Qed.

Definition function_numbers : Numbers function := {|
  zero := constant_function zero;
  one := constant_function one;
  of_Q q := constant_function (of_Q q);
  add := function_add;
  sub f g := function_add f (function_opp g);
  mul f g := exist _ _ (product_has_no_pole f g);
  opp := function_opp;
  inv f := with_proof _ (inverse_has_no_pole f);
  is_zero f := match proj1_sig f with Constant c => is_zero c | _ => false end;
  eqb f g := fraction_eqb (proj1_sig f) (proj1_sig g);
  to_Q f := match proj1_sig f with Constant c => to_Q c | _ => None end;
  sign f := fraction_sign from to (proj1_sig f);
  compare f g := fraction_sign from to (fraction_add (proj1_sig f) (fraction_opp (proj1_sig g)));
  floor f := fraction_floor from to (proj1_sig f);
  hash f := match proj1_sig f with Constant c => hash c | Quotient top bottom => poly_hash (top ++ bottom) end
|}.

Context {valuation : Valuation K}.
Variable alpha : R.
Hypothesis inside : between alpha from to.

Lemma constant_function_at c : fraction_at alpha (Constant c) = value c.
Proof. now apply takes_value. Qed.

Lemma the_parameter_at : fraction_at alpha (proj1_sig the_parameter) = alpha.
Proof. apply takes_value. simpl. push_value. split; lra. Qed.

Lemma fractions_countable :
  exists nth : nat -> R, forall f : function, exists n, nth n = fraction_at alpha (proj1_sig f).
Proof.
  destruct (evaluations_countable alpha) as [nth lists_all].
  exists (fun n => let (i, j) := of_nat n in nth i / nth j). intros [f proof].
  destruct (lists_all (top_of f)) as [i is_top], (lists_all (bottom_of f)) as [j is_bottom].
  exists (to_nat (i, j)). now rewrite cancel_of_to, is_top, is_bottom.
Qed.

Definition function_values : @Valuation function function_numbers.
Proof.
  pose proof (fun f => function_takes f inside) as has_value.
  refine (Build_Valuation _ function_numbers (fun f => fraction_at alpha (proj1_sig f))
            _ _ _ _ _ _ _ _ _ _ _ _ _ _ fractions_countable);
    cbn [zero one of_Q add sub mul opp inv is_zero eqb to_Q sign compare floor function_numbers
         constant_function function_add function_opp proj1_sig].
  - now rewrite constant_function_at, value_zero.
  - now rewrite constant_function_at, value_one.
  - intros q. now rewrite constant_function_at, value_of_Q.
  - intros f g. now apply takes_value, fraction_add_takes.
  - intros f g. now apply takes_value, fraction_add_takes, fraction_opp_takes.
  - intros f g. now apply takes_value, fraction_mul_takes.
  - intros f. now apply takes_value, fraction_opp_takes.
  - intros f g [nonzero ->%takes_value]%with_proof_keeps%(fraction_inv_takes _ _ _ inside _ _ _ (has_value f)).
    now field.
  - intros [[c|] proof]; [|easy]. cbn [proj1_sig]. rewrite constant_function_at. apply is_zero_sound.
  - intros f g. apply fraction_eqb_sound.
  - intros [[c|] proof] q; [|easy]. cbn [proj1_sig]. rewrite constant_function_at. apply to_Q_sound.
  - intros f s. now apply (fraction_sign_sound _ _ _ inside).
  - intros f g s known.
    eapply (fraction_sign_sound _ _ _ inside) in known; [|now apply fraction_add_takes, fraction_opp_takes].
    destruct s; simpl in *; lra.
  - intros f k. now apply (fraction_floor_sound _ _ _ inside).
Defined.
End Functions.
