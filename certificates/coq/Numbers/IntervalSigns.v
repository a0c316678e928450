(** The sign of a polynomial on the open interval between two roots, and with it that a root is the only one.

    The interval is bisected until each part is settled in one of two ways: by a ball around the part, or, where the
    polynomial may be 0 at an end, by the sign of its derivative and its signs at the ends. *)
From Coq Require Import List Lra.
From Arcproof Require Import Numbers Polynomials Roots.
Import ListNotations.

Section Operations.
Context {K : Type} {numbers : Numbers K}.
Local Open Scope number_scope.
Implicit Types (p : polynomial K) (from to : root K).

Definition middle from to : K := half (centre from + centre to).

Definition sign_around p from to : option comparison :=
  let low := centre from - radius from in
  let high := centre to + radius to in
  sign_in_ball p (half (low + high)) (half (high - low)).

(** For a polynomial that is strictly monotone. [least] and [most] are the ends where it is least and greatest. *)
Definition sign_from_ends p (least most : root K) : option comparison :=
  match sign_at p least with
  | Some (Eq | Gt) => Some Gt
  | _ => match sign_at p most with Some (Eq | Lt) => Some Lt | _ => None end
  end.

Fixpoint sign_by_slopes (degree : nat) p from to : option comparison :=
  match p, degree with
  | [c], _ => sign c
  | _, O => None
  | _, S degree =>
      match sign_around p from to with
      | None => match sign_by_slopes degree (derivative p) from to with
                | Some Gt => sign_from_ends p from to
                | Some Lt => sign_from_ends p to from
                | _ => None
                end
      | answer => answer
      end
  end.

Definition is_sign (s : comparison) (answer : option comparison) : bool :=
  match s, answer with Lt, Some Lt | Eq, Some Eq | Gt, Some Gt => true | _, _ => false end.

Fixpoint has_sign (depth : nat) (s : comparison) p from to : bool :=
  match sign_by_slopes (length p) p from to, depth with
  | None, S depth =>
      let cut := middle from to in
      if is_sign s (sign (horner p cut)) then
        if has_sign depth s p (halved from) (exactly cut) then has_sign depth s p (exactly cut) (halved to) else false
      else false
  | answer, _ => is_sign s answer
  end.

Definition sign_between p from to : option comparison :=
  match p with
  | [c] => sign c
  | _ => do s <- sign (horner p (middle from to)); if has_sign 64 s p from to then Some s else None
  end.

Fixpoint separate (rounds : nat) from to : option (root K * root K) :=
  if ltb (of_Z 16 * (radius from + radius to)) (centre to - centre from) then Some (from, to)
  else match rounds with
       | O => None
       | S rounds => separate rounds (Pos.iter halved from 16) (Pos.iter halved to 16)
       end.

(** Narrows two roots until they are far apart for their radii. It fails if the first is not the smaller. *)
Definition separated := separate 64.

Definition has_no_root p from to : bool :=
  match separated from to with
  | Some (from, to) => match sign_between p from to with Some (Lt | Gt) => true | _ => false end
  | None => false
  end.

(** The root of p with low < x <= high, if there is exactly one and p is not 0 at low. *)
Definition isolate p (low high : K) : option (root K) :=
  do r <- search_root p low high;
  let alone_above := match compare_root r high with
                     | Some Eq => true
                     | Some Lt => is_nonzero (horner p high) && has_no_root p r (exactly high)
                     | _ => false
                     end in
  if is_sign Eq (sign_at p r) && is_sign Gt (compare_root r low) && is_nonzero (horner p low)
     && has_no_root p (exactly low) r && alone_above
  then Some r else None.
End Operations.

Local Open Scope R_scope.

(** Unfolding these would only slow the proofs down. *)
Local Opaque halved sign_at search_root.

Section Laws.
Context {K : Type} {numbers : Numbers K} {valuation : Valuation K}.
Implicit Types (p : polynomial K) (from to : root K).

Definition signed (s : comparison) p (a b : R) := forall x, a < x < b -> ordered s (p @ x) 0.

Lemma is_sign_sound s answer : is_sign s answer = true -> answer = Some s.
Proof. now destruct s, answer as [[]|]. Qed.

Lemma constant_signed c s a b : sign c = Some s -> signed s [c] a b.
Proof. intros known%sign_sound x _. simpl. now replace (value c + x * 0) with (value c) by ring. Qed.

Lemma sign_around_sound p from to a b s :
  locates from a -> locates to b -> sign_around p from to = Some s -> signed s p a b.
Proof.
  intros [near_a _ _] [near_b _ _] known x between. revert known. apply sign_in_ball_sound.
  unfold in_ball in *. rewrite !value_half. push_value. lra.
Qed.

Lemma sign_from_ends_sound p least most a b y s :
  locates least a -> locates most b -> p @ a < y < p @ b -> sign_from_ends p least most = Some s -> ordered s y 0.
Proof.
  intros at_a at_b between. unfold sign_from_ends.
  destruct (sign_at p least) as [[]|] eqn:first; try (apply (sign_at_sound _ _ _ _ at_a) in first; simpl in first);
    try (intros [= <-]; simpl; lra);
    destruct (sign_at p most) as [[]|] eqn:second; intros [= <-];
    apply (sign_at_sound _ _ _ _ at_b) in second; simpl in *; lra.
Qed.

Lemma monotone s p a b x :
  signed s (derivative p) a b -> a < x < b -> ordered s (p @ x) (p @ a) /\ ordered s (p @ b) (p @ x).
Proof.
  intros slope [after_a before_b].
  destruct (mean_value p a x after_a) as (t & first_rise & t_between).
  destruct (mean_value p x b before_b) as (u & second_rise & u_between).
  pose proof (slope t ltac:(lra)) as at_t. pose proof (slope u ltac:(lra)) as at_u.
  clear slope t_between u_between. destruct s; simpl in *; split; nra.
Qed.

Lemma sign_by_slopes_sound from to a b : locates from a -> locates to b ->
  forall degree p s, sign_by_slopes degree p from to = Some s -> signed s p a b.
Proof.
  intros at_a at_b. induction degree as [|degree IH]; intros p s.
  { destruct p as [|c []]; try easy. apply constant_signed. }
  assert (step : match sign_around p from to with
                 | None => match sign_by_slopes degree (derivative p) from to with
                           | Some Gt => sign_from_ends p from to | Some Lt => sign_from_ends p to from | _ => None end
                 | Some t => Some t end = Some s -> signed s p a b).
  { destruct (sign_around p from to) eqn:around; [intros [= <-]; eauto using sign_around_sound|].
    destruct (sign_by_slopes degree _ from to) as [[]|] eqn:slope; try easy; intros known x between;
      pose proof (monotone _ p a b x (IH _ _ slope) between) as order; simpl in order; revert known;
      eapply sign_from_ends_sound; eauto; lra. }
  destruct p as [|c []]; [exact step|apply constant_signed|exact step].
Qed.

Lemma has_sign_sound s p depth : forall from to a b,
  locates from a -> locates to b -> has_sign depth s p from to = true -> signed s p a b.
Proof.
  induction depth as [|depth IH]; intros from to a b at_a at_b; cbn [has_sign];
    destruct (sign_by_slopes _ p from to) eqn:by_slopes.
  1, 3: intros [= <-]%is_sign_sound; eapply sign_by_slopes_sound; eassumption.
  { now destruct s. }
  generalize (middle from to). intros cut.
  destruct (is_sign s _) eqn:at_cut; [|easy]. apply is_sign_sound, sign_sound in at_cut. rewrite value_horner in at_cut.
  destruct (has_sign depth s p (halved from) _) eqn:below; [|easy]. intros above x between.
  destruct (Rtotal_order x (value cut)) as [less|[->|greater]]; [|exact at_cut|].
  - apply (IH _ _ a (value cut)) in below; auto using halved_locates, exactly_locates. apply below. lra.
  - apply (IH _ _ (value cut) b) in above; auto using halved_locates, exactly_locates. apply above. lra.
Qed.

Lemma sign_between_sound p from to a b s :
  locates from a -> locates to b -> sign_between p from to = Some s -> signed s p a b.
Proof.
  intros at_a at_b. unfold sign_between. generalize 64%nat, (sign (horner p (middle from to))). intros depth guess.
  assert (general : (do t <- guess; if has_sign depth t p from to then Some t else None) = Some s -> signed s p a b).
  { destruct guess as [t|]; [|easy]. destruct (has_sign _ _ _ _ _) eqn:shown; intros [= <-].
    eapply has_sign_sound; eassumption. }
  destruct p as [|c []]; [exact general|apply constant_signed|exact general].
Qed.

Lemma separated_sound from to from' to' a b :
  locates from a -> locates to b -> separated from to = Some (from', to') ->
  locates from' a /\ locates to' b /\ a < b.
Proof.
  unfold separated. generalize 64%nat. intros rounds. revert from to.
  induction rounds as [|rounds IH]; intros from to at_a at_b; cbn [separate];
    destruct (ltb _ (sub (centre to) (centre from))) eqn:apart; try discriminate.
  3: apply IH; apply (Pos.iter_invariant _ _ halved (fun r => locates r _)); auto using halved_locates.
  all: intros [= <- <-]; apply ltb_sound in apart; push_value in apart; repeat (split; [assumption|]).
  all: destruct at_a as [near_a _ _], at_b as [near_b _ _]; unfold in_ball in *; lra.
Qed.

Lemma has_no_root_sound p from to a b :
  locates from a -> locates to b -> has_no_root p from to = true -> forall x, a < x < b -> p @ x <> 0.
Proof.
  intros at_a at_b. unfold has_no_root. destruct (separated from to) as [[from' to']|] eqn:apart; [|easy].
  destruct (separated_sound _ _ _ _ _ _ at_a at_b apart) as (still_a & still_b & _).
  destruct (sign_between p from' to') as [[]|] eqn:known; try easy; intros _ x between;
    apply (sign_between_sound _ _ _ _ _ _ still_a still_b known) in between; simpl in between; lra.
Qed.

Theorem isolate_sound p low high r : isolate p low high = Some r ->
  exists x, locates r x /\ forall y, value low < y <= value high /\ p @ y = 0 <-> y = x.
Proof.
  unfold isolate. destruct (search_root p low high) as [found|] eqn:search; [|easy].
  apply search_root_sound in search as [x here]. destruct (_ && _) eqn:checks; intros [= <-].
  apply andb_prop in checks as [[[[solves above_low]%andb_prop _]%andb_prop none_below]%andb_prop alone_above].
  apply is_sign_sound, (sign_at_sound _ _ _ _ here) in solves.
  apply is_sign_sound, (compare_root_sound _ _ _ _ here) in above_low. simpl in solves, above_low.
  pose proof (has_no_root_sound _ _ _ _ _ (exactly_locates low) here none_below) as below.
  assert (x <= value high /\ forall y, x < y <= value high -> p @ y <> 0) as [below_high above].
  { destruct (compare_root found high) as [[]|] eqn:order; try easy;
      apply (compare_root_sound _ _ _ _ here) in order; simpl in order; (split; [lra|]); intros y between; [lra|].
    apply andb_prop in alone_above as [at_high%is_nonzero_sound none_above]. rewrite value_horner in at_high.
    destruct (Req_dec y (value high)) as [->|other]; [exact at_high|].
    apply (has_no_root_sound _ _ _ _ _ here (exactly_locates high) none_above). lra. }
  exists x. split; [exact here|]. intros y. split; [|intros ->; lra]. intros [between is_root].
  destruct (Rtotal_order y x) as [less|[equal|greater]]; [destruct (below y)|exact equal|destruct (above y)]; lra.
Qed.
End Laws.
