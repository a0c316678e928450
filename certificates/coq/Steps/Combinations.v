(** The steps `sum` and `product`: some forms cannot all be positive at one point of the plane. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms.
Import ListNotations.
Local Open Scope R_scope.

Section Combinations.
Context {K : Type} {numbers : Numbers K} (sp : space).
Local Notation d := (radicand sp).

Definition nowhere_positive (f : form K) : bool :=
  let (A, P, Q, C) := f in
  in_plane sp && is_nonpositive A && is_nonpositive C && leb (d * (P * P) + Q * Q)%K (of_Z 4 * d * (A * C))%K.

Definition is_absurd_sum (terms : list (form K)) : bool :=
  match terms with [] => false | first :: rest => nowhere_positive (fold_right form_add first rest) end.

(** The coefficients of N², Nx, Ny, x², xy, y², x, y and 1 in a product, where N = x² + dy². *)
Definition quartic (factors : form K * form K) : list K :=
  let (A, P, Q, C) := fst factors in let (A', P', Q', C') := snd factors in
  let of_norm := (A * C' + C * A')%K in
  [A * A'; A * P' + P * A'; A * Q' + Q * A'; P * P' + of_norm; P * Q' + Q * P'; Q * Q' + of_norm * d;
   P * C' + C * P'; Q * C' + C * Q'; C * C']%K.

Fixpoint add_lists (xs ys : list K) : list K :=
  match xs, ys with x :: xs, y :: ys => (x + y)%K :: add_lists xs ys | [], _ => ys | _, [] => xs end.

Definition is_absurd_product (terms : list (form K * form K)) : bool :=
  match terms with
  | [] => false
  | first :: rest => forallb is_zero (fold_right (fun term => add_lists (quartic term)) (quartic first) rest)
  end.

Context {valuation : Valuation K}.
Variable z : point.
Hypothesis z_in : in_space sp z.

Lemma norm_coordinates : norm z = fst z * fst z + value d * (ordinate sp z * ordinate sp z).
Proof. unfold norm. rewrite (ordinate_height sp z z_in), value_radicand. ring. Qed.

Lemma negative_semidefinite D A P Q C x y :
  0 < D -> A <= 0 -> C <= 0 -> D * (P * P) + Q * Q <= 4 * D * (A * C) ->
  A * (x * x + D * (y * y)) + P * x + Q * y + C <= 0.
Proof.
  intros positive [negative| ->] ? discriminant.
  - set (f := _ + C). assert (4 * D * A < 0) by nra. enough (0 <= 4 * D * A * f) by (clearbody f; nra).
    pose proof (Rmult_le_pos _ _ (Rlt_le _ _ positive) (Rle_0_sqr (2 * A * x + P))).
    pose proof (Rle_0_sqr (2 * D * A * y + Q)).
    unfold f, Rsqr in *. lra.
  - assert (0 <= D * (P * P)) by (apply Rmult_le_pos; nra). assert (Q = 0) as -> by nra.
    assert (P * P <= 0) by nra. assert (P = 0) as -> by nra. lra.
Qed.

Lemma nowhere_positive_sound f : nowhere_positive f = true -> form_value sp f z <= 0.
Proof.
  destruct f as [A P Q C].
  intros [[[plane ?%is_nonpositive_sound]%andb_prop ?%is_nonpositive_sound]%andb_prop discriminant%leb_sound]%andb_prop.
  push_value in discriminant. rewrite form_value_coordinates, norm_coordinates. apply negative_semidefinite; trivial.
  rewrite value_radicand. destruct sp; [discriminate|]. apply Rmult_lt_0_compat; apply height_positive.
Qed.

Theorem is_absurd_sum_sound terms : is_absurd_sum terms = true -> ~ Forall (fun f => 0 < form_value sp f z) terms.
Proof.
  destruct terms as [|first rest]; [discriminate|]. intros total%nowhere_positive_sound [? positives]%Forall_cons_iff.
  apply (Rle_not_lt _ _ total). clear total. induction positives; simpl; rewrite ?form_value_add; lra.
Qed.

Fixpoint dot (coefficients : list K) (monomials : list R) : R :=
  match coefficients, monomials with c :: cs, r :: rs => value c * r + dot cs rs | _, _ => 0 end.

Definition monomials : list R :=
  let x := fst z in let y := ordinate sp z in [norm z * norm z; norm z * x; norm z * y; x * x; x * y; y * y; x; y; 1].

Lemma dot_add xs : forall ys rs, dot (add_lists xs ys) rs = dot xs rs + dot ys rs.
Proof. induction xs as [|x xs IH]; intros [|y ys] [|r rs]; simpl; rewrite ?IH; push_value; ring. Qed.

Lemma dot_zero xs : forall rs, forallb is_zero xs = true -> dot xs rs = 0.
Proof.
  induction xs as [|x xs IH]; intros [|r rs]; simpl; trivial. intros [->%is_zero_sound rest]%andb_prop.
  rewrite (IH _ rest). ring.
Qed.

Lemma dot_quartic term : dot (quartic term) monomials = form_value sp (fst term) z * form_value sp (snd term) z.
Proof.
  destruct term as [[] []]. rewrite !form_value_coordinates. simpl. push_value. rewrite norm_coordinates. ring.
Qed.

Theorem is_absurd_product_sound terms :
  is_absurd_product terms = true ->
  ~ Forall (fun term => 0 < form_value sp (fst term) z /\ 0 < form_value sp (snd term) z) terms.
Proof.
  destruct terms as [|first rest]; [discriminate|]. intros total%(dot_zero _ monomials) [[] positives]%Forall_cons_iff.
  revert total. apply Rgt_not_eq.
  induction positives as [|term rest [] _ IH]; cbn [fold_right]; rewrite ?dot_add, dot_quartic; nra.
Qed.
End Combinations.
