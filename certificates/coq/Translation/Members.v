(** The members of a family: their coordinates, and the formulas admits(F, v) and "a ∈ F" (section 3 of
    docs/certificates.md). *)
From Coq Require Import Bool List Lia Lra.
From Arcproof Require Import Numbers Rationals Meaning Complex Points Offsets Formulas.
Local Open Scope R_scope.

(** A family with its dual basis. The coordinates of a point a are Re(dual·(a − base)). *)
Record frame (K : Type) := Frame { frame_family : family K; dual_m : K * K; dual_n : K * K }.
Arguments Frame {K}.  Arguments frame_family {K}.  Arguments dual_m {K}.  Arguments dual_n {K}.
Notation frame_offset F := (family_offset (frame_family F)).

(** The least common denominator of two slopes. *)
Definition common_denominator (p q : Q) : positive := Qden p * Qden (Qproduct q (inject_Z (Zpos (Qden p)))).
Lemma integer_plus x y : integer x -> integer y -> integer (x + y).
Proof. intros [j ->] [k ->]. exists (j + k)%Z. now rewrite plus_IZR. Qed.

Lemma integer_minus x y : integer x -> integer y -> integer (x - y).
Proof. intros [j ->] [k ->]. exists (j - k)%Z. now rewrite minus_IZR. Qed.

Lemma integer_mult x y : integer x -> integer y -> integer (x * y).
Proof. intros [j ->] [k ->]. exists (j * k)%Z. now rewrite mult_IZR. Qed.

Lemma integer_IZR k : integer (IZR k).
Proof. now exists k. Qed.

Lemma integer_fraction x : frac_part x <= 0 <-> integer x.
Proof.
  split; [exists (Int_part x); pose proof (base_fp x); unfold frac_part in *; lra|].
  intros [k ->]. rewrite (frac_part_unique k); lra.
Qed.

(** If k is an integer, then k − (p·m + q·n) is a multiple of 1/D. *)
Lemma common_denominator_clears p q k v :
  integral v -> integer k -> integer ((k - (Q2R p * fst v + Q2R q * snd v)) * IZR (Zpos (common_denominator p q))).
Proof.
  assert (cleared : forall x, integer (Q2R x * IZR (Zpos (Qden x)))).
  { intros x. exists (Qnum x). unfold Q2R. field. now apply not_0_IZR. }
  intros [] ?. unfold common_denominator. rewrite Pos2Z.inj_mul, mult_IZR.
  pose proof (cleared p). pose proof (cleared (Qproduct q (inject_Z (Zpos (Qden p))))) as second.
  rewrite Q2R_product, Q2R_inject_Z in second.
  set (D := IZR (Zpos (Qden p))) in *. set (E := IZR (Zpos (Qden (Qproduct _ _)))) in *.
  replace (_ * _) with (k * D * E - (Q2R p * D * E * fst v + Q2R q * D * E * snd v)) by ring.
  pose proof (integer_IZR _ : integer D). pose proof (integer_IZR _ : integer E).
  auto using integer_minus, integer_plus, integer_mult.
Qed.

Lemma admits_integral {K} (F : family K) v : admits F v -> integral v.
Proof. now intros (? & ? & _). Qed.

Section Members.
Context {K : Type} {numbers : Numbers K} (sp : space).

(** Re(conj(e)·ω·x) vanishes exactly for the real multiples x of e. *)
Definition across (step : K * K) : K * K := cmul sp (cconj step) comega.

(** There is no frame unless the steps are independent. *)
Definition frame_of (F : family K) : option (frame K) :=
  let first := if (rank F <? 1)%nat then cone else step_m (family_offset F) in
  if in_plane sp then
    let second := if (rank F <? 2)%nat then cmul sp first comega else step_n (family_offset F) in
    do scale <- inv (fst (cmul sp (across second) first));
    Some (Frame F (cscale scale (across second)) (cscale (- scale)%K (across first)))
  else if (rank F <? 2)%nat then do scale <- inv (fst first); Some (Frame F (creal scale) czero) else None.

Fixpoint frames_of (Fs : list (family K)) : option (list (frame K)) :=
  match Fs with
  | nil => Some nil
  | F :: rest => do first <- frame_of F; do others <- frames_of rest; Some (first :: others)
  end.

(** The family of the points −a. *)
Definition frame_opp (F : frame K) : frame K :=
  Frame (Family (rank (frame_family F)) (offset_opp (frame_offset F)) (family_condition (frame_family F)))
        (copp (dual_m F)) (copp (dual_n F)).

Fixpoint in_condition (c : condition) (s : substitution) : formula K :=
  match c with
  | Always => Top
  | Never => Bottom
  | NonNegative l => at_least_zero (linear_substitute l s)
  | FractionAtMost l most => small_fraction (linear_substitute l s) most
  | Both c c' => and_then (in_condition c s) (fun _ => in_condition c' s)
  | Either c c' => or_else (in_condition c s) (fun _ => in_condition c' s)
  | Negation c => negate (in_condition c s)
  end.

Definition vanishes (l : linear) : formula K := both (at_least_zero l) (at_least_zero (linear_opp l)).

Definition is_admitted (F : family K) (s : substitution) : formula K :=
  and_then (small_fraction (fst s) 0) (fun _ => and_then (small_fraction (snd s) 0) (fun _ =>
  and_then (if (rank F <? 1)%nat then vanishes (fst s) else Top) (fun _ =>
  and_then (if (rank F <? 2)%nat then vanishes (snd s) else Top) (fun _ => in_condition (family_condition F) s)))).

(** The real part of an offset, if its three coefficients are rational. *)
Definition rational_part (o : offset K) : option linear :=
  do b <- to_Q (fst (base o)); do p <- to_Q (fst (step_m o)); do q <- to_Q (fst (step_n o)); Some (Linear b p q).

(** Whether the real part of the offset is an integer for no integer values of the variables. *)
Definition misses_integers (o : offset K) : bool :=
  match to_Q (fst (step_m o)), to_Q (fst (step_n o)) with
  | Some p, Some q => is_no_integer (fst (base o) * of_Z (Zpos (common_denominator p q)))%K
  | _, _ => false
  end.

(** An offset whose real part is one coordinate of a. *)
Definition coordinate_of (F : frame K) (dual : K * K) (a : offset K) : offset K :=
  offset_mul sp dual (Offset (csub (base a) (base (frame_offset F))) (step_m a) (step_n a)).

(** A lone digit asks only whether its coordinate is 0, so that may be measured in any unit. *)
Definition rescaled (F : family K) (m : offset K) : offset K :=
  match rank F, to_Q (fst (step_m m)) with
  | O, None => match inv (fst (step_m m)) with Some unit => offset_mul sp (creal unit) m | None => m end
  | _, _ => m
  end.

Definition is_member (F : frame K) (a : offset K) : formula K :=
  let m := rescaled (frame_family F) (coordinate_of F (dual_m F) a) in
  match rational_part m, rational_part (coordinate_of F (dual_n F) a) with
  | Some m', Some n' => is_admitted (frame_family F) (m', n')
  | _, _ => if misses_integers m then Bottom else Unknown
  end.

(** The member for the variables s. *)
Definition member_at (F : frame K) (s : substitution) : offset K := offset_substitute (frame_offset F) s.

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).
Local Notation offset_at := (offset_at value sp).
Local Notation member := (member value sp).

Definition coordinates (F : frame K) (a : point) : variables :=
  let from_base := (a - point_of (base (frame_offset F)))%C in
  (fst (point_of (dual_m F) * from_base)%C, fst (point_of (dual_n F) * from_base)%C).

Record is_frame (F : frame K) : Prop := {
  coordinates_member : forall v, admits (frame_family F) v -> coordinates F (offset_at (frame_offset F) v) = v;
  member_coordinates : forall a,
    in_space sp a -> admits (frame_family F) (coordinates F a) -> a = offset_at (frame_offset F) (coordinates F a) }.

(** It is enough that the duals belong to a basis that starts with the steps of the family. *)
Lemma frame_of_basis F first second :
  (forall v, admits (frame_family F) v ->
     offset_at (frame_offset F) v =
       (point_of (base (frame_offset F)) + (times (fst v) first + times (snd v) second))%C /\
     coordinates F (point_of (base (frame_offset F)) + (times (fst v) first + times (snd v) second))%C = v) ->
  (forall a, in_space sp a ->
     a = (point_of (base (frame_offset F)) +
       (times (fst (coordinates F a)) first + times (snd (coordinates F a)) second))%C) ->
  is_frame F.
Proof. intros members spanning. split; [now intros v [-> ?]%members|intros a ? [-> _]%members; auto]. Qed.

Lemma unused_steps (F : family K) v first second : admits F v ->
  offset_at (family_offset F) v =
  (point_of (base (family_offset F))
   + (times (fst v) (point_of (if rank F <? 1 then first else step_m (family_offset F))%nat)
      + times (snd v) (point_of (if rank F <? 2 then second else step_n (family_offset F))%nat)))%C.
Proof.
  intros (_ & _ & no_m & no_n & _). unfold Meaning.offset_at.
  destruct (Nat.ltb_spec (rank F) 1), (Nat.ltb_spec (rank F) 2); rewrite ?no_m, ?no_n by assumption; by_parts.
Qed.

Lemma frame_of_sound F F' : frame_of F = Some F' -> frame_family F' = F /\ is_frame F'.
Proof.
  unfold frame_of. set (first := if (rank F <? 1)%nat then _ else _). destruct (in_plane sp) eqn:plane.
  - set (second := if (rank F <? 2)%nat then _ else _).
    destruct (inv _) as [scale|] eqn:inverse; intros [= <-]. split; [reflexivity|].
    apply inv_value in inverse as [nonzero scale_is].
    change (value (fst ?p)) with (fst (point_of p)) in nonzero, scale_is. revert nonzero scale_is. unfold across.
    push_point.
    intros nonzero scale_is. apply (frame_of_basis _ (point_of first) (point_of second));
      [intros v admitted; split; [now apply unused_steps|]|intros a _];
      unfold coordinates; cbn [dual_m dual_n]; push_point; push_value; rewrite scale_is; revert nonzero;
      generalize (point_of first) (point_of second); to_parts; intros; apply injective_projections; cbn [fst snd];
      field; contradict nonzero; lra.
  - destruct (Nat.ltb_spec (rank F) 2) as [one_step|]; [|discriminate].
    destruct (inv _) as [scale|] eqn:inverse; intros [= <-]. split; [reflexivity|].
    apply inv_value in inverse as [nonzero scale_is].
    assert (line : sp = Line) by now destruct sp.
    assert (flat : height sp = 0) by now rewrite line.
    apply (frame_of_basis _ (point_of first) (point_of (if rank F <? 2 then czero else step_n (family_offset F))%nat));
      [intros v admitted; split; [now apply unused_steps|]; destruct admitted as (_ & _ & _ & no_n & _)
      |intros a real; rewrite line in real];
      unfold coordinates; cbn [dual_m dual_n]; push_point; unfold Meaning.point_of; rewrite scale_is, flat;
      apply injective_projections; to_parts; rewrite ?(no_n one_step), ?real; now field.
Qed.

Lemma frames_of_sound Fs :
  forall frames, frames_of Fs = Some frames -> map frame_family frames = Fs /\ Forall is_frame frames.
Proof.
  induction Fs as [|F rest IH]; cbn [frames_of]; [now intros frames [= <-]|].
  destruct (frame_of F) eqn:first, (frames_of rest); intros frames [= <-].
  apply frame_of_sound in first as [<- ?]. destruct (IH _ eq_refl) as [<- ?]. auto.
Qed.

Lemma is_frame_opp F : is_frame F -> is_frame (frame_opp F).
Proof.
  assert (mirror : forall a, coordinates (frame_opp F) a = coordinates F (- a)%C).
  { intros a. unfold coordinates. cbn [frame_opp frame_family family_offset dual_m dual_n offset_opp base].
    push_point. do 2 f_equal; ring. }
  intros [forth back]. split; intros x; rewrite mirror;
    change (frame_offset (frame_opp F)) with (offset_opp (frame_offset F));
    rewrite offset_at_opp; intros.
  - rewrite <- (forth x) at 2 by assumption. f_equal. ring.
  - rewrite <- back by auto with space. ring.
Qed.

Lemma member_iff F a :
  is_frame F -> in_space sp a -> member (frame_family F) a <-> admits (frame_family F) (coordinates F a).
Proof.
  intros [forth back] a_in. split; [intros (v & admitted & ->); now rewrite forth|].
  intros admitted. exists (coordinates F a). auto.
Qed.

Context (e : environment).
Local Notation agrees := (agrees sp e).
Local Notation v := (env_variables e).

Lemma agrees_in_condition c s : agrees (in_condition c s) (meets c (substitution_at s v)).
Proof.
  induction c; cbn [in_condition meets]; rewrite <- ?linear_at_substitute;
    auto using agrees_at_least_zero, agrees_small_fraction, agrees_and_then, agrees_or_else, agrees_negate.
  - now apply agrees_top.
  - now apply agrees_bottom.
Qed.

Lemma agrees_vanishes l : agrees (vanishes l) (linear_at l v = 0).
Proof. eapply agrees_iff; [apply agrees_both; apply agrees_at_least_zero|]. rewrite linear_at_opp. lra. Qed.

Lemma agrees_is_admitted F s : agrees (is_admitted F s) (admits F (substitution_at s v)).
Proof.
  assert (whole : forall l, agrees (small_fraction l 0) (integer (linear_at l v))).
  { intros l. eapply agrees_iff; [apply agrees_small_fraction|]. rewrite RMicromega.Q2R_0. apply integer_fraction. }
  assert (unused : forall k l,
    agrees (if (rank F <? k)%nat then vanishes l else Top) ((rank F < k)%nat -> linear_at l v = 0)).
  { intros k l. destruct (Nat.ltb_spec (rank F) k); [|apply agrees_top; lia].
    eapply agrees_iff; [apply agrees_vanishes|tauto]. }
  do 2 (apply agrees_and_then; [apply whole|]). do 2 (apply agrees_and_then; [apply unused|]).
  apply agrees_in_condition.
Qed.

Lemma real_part_at o :
  fst (offset_at o v) = value (fst (base o)) + (value (fst (step_m o)) * fst v + value (fst (step_n o)) * snd v).
Proof. simpl. ring. Qed.

Lemma rational_part_sound o l : rational_part o = Some l -> linear_at l v = fst (offset_at o v).
Proof.
  unfold rational_part. rewrite real_part_at.
  do 3 (destruct (to_Q _) eqn:known in |- *; [apply to_Q_sound in known as ->|discriminate]).
  intros [= <-]. apply Rplus_assoc.
Qed.

Lemma misses_integers_sound o : misses_integers o = true -> ~ integer (fst (offset_at o v)).
Proof.
  unfold misses_integers. rewrite real_part_at.
  destruct (to_Q (fst (step_m o))) as [p|] eqn:known; [apply to_Q_sound in known as ->|discriminate].
  destruct (to_Q _) as [q|] eqn:known; [apply to_Q_sound in known as ->|discriminate].
  intros missed [k multiple]%(common_denominator_clears p q _ v (env_integral e)).
  apply (is_no_integer_sound _ missed k). rewrite <- multiple. push_value. ring.
Qed.

Lemma coordinate_of_at F a :
  coordinates F (offset_at a v) =
  (fst (offset_at (coordinate_of F (dual_m F) a) v), fst (offset_at (coordinate_of F (dual_n F) a) v)).
Proof.
  unfold coordinates, coordinate_of. rewrite !offset_at_mul. unfold Meaning.offset_at; cbn [base step_m step_n].
  push_point. do 3 f_equal; ring.
Qed.

Lemma rescaled_admits F m n : admits F (fst (offset_at (rescaled F m) v), n) <-> admits F (fst (offset_at m v), n).
Proof.
  unfold rescaled. destruct (rank F) eqn:lone, (to_Q (fst (step_m m))), (inv (fst (step_m m))) as [unit|] eqn:inverse;
    try reflexivity.
  apply inv_sound in inverse. rewrite offset_at_mul, point_of_real. generalize (offset_at m v). intros x. to_parts.
  assert (same : value unit * fst x - 0 * snd x = 0 <-> fst x = 0).
  { split; [|intros ->; ring]. intros zero. rewrite <- (Rmult_1_l (fst x)), <- inverse, Rmult_assoc.
    apply Rmult_eq_0_compat_l. lra. }
  split; intros admitted; pose proof admitted as (_ & _ & zero & _); rewrite lone in zero; specialize (zero Nat.lt_0_1);
    cbn [fst] in zero; rewrite zero in admitted; apply same in zero; now rewrite zero.
Qed.

Lemma agrees_is_member F a : is_frame F -> agrees (is_member F a) (member (frame_family F) (offset_at a v)).
Proof.
  intros framed. eapply agrees_iff;
    [|symmetry; rewrite member_iff, coordinate_of_at, <- rescaled_admits; auto with space; reflexivity].
  unfold is_member. set (m := rescaled _ _). set (n := coordinate_of F (dual_n F) a).
  assert (irrational : agrees (if misses_integers m then Bottom else Unknown)
                              (admits (frame_family F) (fst (offset_at m v), fst (offset_at n v)))).
  { destruct (misses_integers m) eqn:missed; [|apply agrees_unknown]. apply agrees_bottom. intros [whole _].
    now apply misses_integers_sound in missed. }
  destruct (rational_part m) eqn:m_is, (rational_part n) eqn:n_is; trivial.
  rewrite <- (rational_part_sound _ _ m_is), <- (rational_part_sound _ _ n_is). apply agrees_is_admitted.
Qed.

Lemma member_at_value F s : offset_at (member_at F s) v = offset_at (frame_offset F) (substitution_at s v).
Proof. apply offset_at_substitute. Qed.
End Members.
