(** The step `point`, which shows that an obligation is inhabited (section 5 of docs/certificates.md). The formula is
    built as for any two points, and is true at the witness by strict inequalities, so it is true nearby. *)
From Coq Require Import Bool Classical Lra.
From Arcproof Require Import Numbers Meaning Complex Points Forms Offsets Generic Formulas Terms Obligations Placing.
Local Open Scope R_scope.

Section Witness.
Context {K : Type} {numbers : Numbers K} (sp : space) (witness : subject -> K * K).

(** Near the witness, F cannot have the value b. The variables of the environment are 0. *)
Fixpoint rules_out (b : bool) (F : formula K) : bool :=
  match F with
  | Top => negb b
  | Bottom => b
  | Atom (PositiveAt who f drift) =>
      (if b then is_negative else is_positive) (evaluate sp f (cadd (witness who) (base drift)))
  | Unknown | Atom _ => false
  | Not F => rules_out (negb b) F
  | And F G => if b then rules_out b F || rules_out b G else rules_out b F && rules_out b G
  | Or F G => if b then rules_out b F && rules_out b G else rules_out b F || rules_out b G
  end.

Definition witnesses (m n : Z) (build : obligation K) : bool :=
  let probe who := coordinate_term sp who (Probe (witness who)) in
  match build (Some (fixed_variables (inject_Z m) (inject_Z n))) (probe PointZ) (probe PointW) with
  | Some F => rules_out false F
  | None => false
  end.

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).

Lemma small_product c h r : Rabs h < r -> - (Rabs c * r) <= c * h <= Rabs c * r.
Proof. unfold Rabs. destruct (Rcase_abs c), (Rcase_abs h); split; nra. Qed.

Lemma small_quadratic a p q bound :
  0 < bound -> exists r, 0 < r /\ forall h, norm h < r -> - bound < a * norm h + p * fst h + q * snd h < bound.
Proof.
  intros positive. pose proof (Rabs_pos a). pose proof (Rabs_pos p). pose proof (Rabs_pos q).
  set (total := Rabs a + Rabs p + Rabs q + bound). set (r := bound / total).
  assert (r_is : r * total = bound) by (unfold r, total; field; lra).
  assert (r_small : 0 < r <= 1) by (unfold total in r_is; split; nra). clearbody r. unfold total in r_is.
  exists (r * r). split; [nra|]. intros h close. pose proof (norm_nonnegative h).
  assert (norm_small : Rabs (norm h) < r) by (apply Rabs_def1; nra). unfold norm in close.
  assert (x_small : Rabs (fst h) < r) by (clear - close r_small; apply Rabs_def1; nra).
  assert (y_small : Rabs (snd h) < r) by (clear - close r_small; apply Rabs_def1; nra).
  apply (small_product a) in norm_small. apply (small_product p) in x_small. apply (small_product q) in y_small.
  assert (0 < r * bound) by now apply Rmult_lt_0_compat. lra.
Qed.

Lemma form_keeps_sign (f : form R) c :
  form_at f c <> 0 -> exists r, 0 < r /\ forall z, norm (z - c) < r -> 0 < form_at f z * form_at f c.
Proof.
  intros nonzero.
  destruct (small_quadratic (form_A f) (2 * form_A f * fst c + form_P f) (2 * form_A f * snd c + form_Q f) _
                                            (Rabs_pos_lt _ nonzero)) as (r & ? & small).
  exists r. split; [assumption|]. intros z change%small.
  replace (_ + _ + _) with (form_at f z - form_at f c) in change by (unfold form_at; to_parts; ring).
  revert change. unfold Rabs. destruct (Rcase_abs _); nra.
Qed.

Definition nearby (holds : environment -> Prop) : Prop :=
  exists r, 0 < r /\ forall u, (forall who, norm (u who - point_of (witness who)) < r) -> holds (Environment 0 0 u).

Lemma nearby_weaken (A B : environment -> Prop) : nearby A -> (forall e, A e -> B e) -> nearby B.
Proof. intros (r & ? & ?) ?. exists r. auto. Qed.

Lemma nearby_and (A B : environment -> Prop) : nearby A -> nearby B -> nearby (fun e => A e /\ B e).
Proof.
  intros (r & ? & near_A) (s & ? & near_B). exists (Rmin r s). split; [now apply Rmin_pos|]. intros u close.
  split; [apply near_A|apply near_B]; intros who; now apply (Rmin_Rgt r s), close.
Qed.

Lemma atom_ruled_out b who f drift :
  rules_out b (Atom (PositiveAt who f drift)) = true -> nearby (fun e => ~ atom_can sp e b (PositiveAt who f drift)).
Proof.
  intros shown. set (c := point_of (cadd (witness who) (base drift))).
  assert (c_sign : if b then form_value sp f c < 0 else 0 < form_value sp f c).
  { unfold c. rewrite <- value_evaluate. destruct b; [now apply is_negative_sound|now apply is_positive_sound]. }
  destruct (form_keeps_sign (form_of value sp f) c) as (r & ? & kept); [fold (form_value sp f c); destruct b; lra|].
  exists r. split; [assumption|]. intros u close. cbn [atom_can coordinate]. set (z := (u who + _)%C).
  specialize (kept z). fold (form_value sp f c) (form_value sp f z) in kept.
  replace (z - c)%C with (u who - point_of (witness who))%C in kept
    by (unfold z, c, offset_at, env_variables; cbn [env_m env_n]; push_point; by_parts).
  specialize (kept (close who)). destruct b; nra.
Qed.

Lemma rules_out_sound F : forall b, rules_out b F = true -> nearby (fun e => ~ can sp e b F).
Proof.
  induction F as [| | |[]|F IH|F IH G IH'|F IH G IH']; intros b; try discriminate;
    [| |apply atom_ruled_out|apply IH|..].
  1, 2: exists 1; split; [lra|now destruct b].
  all: destruct b; simpl; (intros [first%IH second%IH']%andb_prop || intros [first%IH|first%IH']%orb_prop);
    (apply (nearby_weaken _ _ (nearby_and _ _ first second)) || apply (nearby_weaken _ _ first)); tauto.
Qed.

Theorem witnesses_sound m n build (P : variables -> point -> point -> Prop) :
  can_wherever sp false build (fun v z w => ~ P v z w) -> witnesses m n build = true -> is_inhabited sp P.
Proof.
  unfold witnesses. intros expressed. destruct (build _ _ _) as [F|] eqn:built; [|discriminate].
  intros (r & ? & not_false)%rules_out_sound. assert (v_integral : integral (IZR m, IZR n)) by now split; eexists.
  exists (IZR m, IZR n), (point_of (witness PointZ)), (point_of (witness PointW)), r. do 4 (split; [auto with space|]).
  intros z w ? ? ? ?. apply NNPP. intros outside. apply (not_false (for_subjects z w)); [now intros []|].
  set (e := Environment _ _ _). apply (expressed _ _ _ _ built e (IZR m, IZR n) z w); trivial.
  - unfold stands_for. now rewrite fixed_variables_at, !Q2R_inject_Z.
  - now apply (denotes_coordinate_term sp e PointZ).
  - now apply (denotes_coordinate_term sp e PointW).
Qed.
End Witness.
