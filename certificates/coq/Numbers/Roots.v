(** Real roots of polynomials, and the sign of another polynomial at such a root.

    A [root] is a ball, and a polynomial that rises through 0 in it. A sign is read off the ball, which is halved as
    often as that takes; that a polynomial is 0 at the root is shown by a common factor. *)
From Coq Require Import List Lra.
From Arcproof Require Import Numbers Polynomials.
Import ListNotations.

Record root (K : Type) := { equation : polynomial K; centre : K; radius : K }.
Arguments equation {K}.
Arguments centre {K}.
Arguments radius {K}.

Section Operations.
Context {K : Type} {numbers : Numbers K}.
Local Open Scope number_scope.
Implicit Types (p : polynomial K) (r : root K).

Definition half (x : K) : K := of_Q (1 # 2) * x.
Definition size (x : K) : option K := do s <- sign x; Some (match s with Lt => - x | _ => x end).

(** The value of p at the centre, and a bound on how far it strays from that in the ball. *)
Fixpoint enclosure p (centre radius : K) : option (K * K) :=
  match p with
  | [] => Some (0, 0)
  | c :: p =>
      do (v, error) <- enclosure p centre radius;
      do size_of_centre <- size centre;
      do size_of_v <- size v;
      Some (c + centre * v, size_of_centre * error + radius * (size_of_v + error))
  end.

Definition sign_in_ball p (centre radius : K) : option comparison :=
  do (v, error) <- enclosure p centre radius;
  if is_zero error then sign v else if ltb error v then Some Gt else if ltb error (- v) then Some Lt else None.

Definition exactly (x : K) : root K := {| equation := [- x; 1]; centre := x; radius := 0 |}.

Definition halved r : root K :=
  let step := half (radius r) in
  if is_zero step then r else
  match sign (horner (equation r) (centre r)) with
  | Some Lt => {| equation := equation r; centre := centre r + step; radius := step |}
  | Some Gt => {| equation := equation r; centre := centre r - step; radius := step |}
  | Some Eq => {| equation := equation r; centre := centre r; radius := 0 |}
  | None => r
  end.

Fixpoint ask {A} (question : root K -> option A) (rounds : nat) (halvings : positive) r : option A :=
  match question r, rounds with
  | None, S rounds => ask question rounds (2 * halvings) (Pos.iter halved r halvings)
  | answer, _ => answer
  end.

(** Halves the ball until the question has an answer: 8 times, then 16 times more, and so on up to 4,088 in all. *)
Definition narrowing {A} (question : root K -> option A) r := ask question 9 8 r.

Definition sign_near p r := sign_in_ball p (centre r) (radius r).

(** The root belongs to the common factor or to its cofactor in the equation; [Some true] shows that p is 0 there. *)
Definition vanishes p r : option bool :=
  let factor := common_factor (equation r) p in
  do _ <- exact_quotient p factor;
  do cofactor <- exact_quotient (equation r) factor;
  narrowing (fun r => match sign_near factor r, sign_near cofactor r with
                      | _, Some (Lt | Gt) => Some true
                      | Some _, _ => Some false
                      | _, _ => None
                      end) r.

Definition sign_at p r : option comparison :=
  match sign_near p r with
  | None => match vanishes p r with Some true => Some Eq | _ => narrowing (sign_near p) r end
  | answer => answer
  end.

(** The root, compared with a number. *)
Definition compare_root r (x : K) := sign_at [- x; 1] r.

Definition rises_through_zero r : bool :=
  match sign_near (derivative (equation r)) r with
  | Some Gt => is_nonnegative (radius r)
               && is_nonpositive (horner (equation r) (centre r - radius r))
               && is_nonnegative (horner (equation r) (centre r + radius r))
  | _ => false
  end.

(** The polynomial p without repeated factors, made to rise, in a ball that holds (low, high]. *)
Definition first_ball p (low high : K) : option (root K) :=
  let simple := fst (divide p (common_factor p (derivative p))) in
  let rising := if is_positive (horner simple low) then poly_opp simple else simple in
  match rising with
  | [b; a] => do x <- div (- b) a; Some (exactly x)
  | _ => if is_zero (horner rising high) then Some {| equation := rising; centre := high; radius := 0 |}
         else Some {| equation := rising; centre := half (low + high); radius := half (high - low) |}
  end.

(** A root of p, if p has just one with low < x <= high. The law says only that the result is a root of its equation. *)
Definition search_root p (low high : K) : option (root K) :=
  do start <- first_ball p low high;
  narrowing (fun r => if rises_through_zero r then Some r else None) (Pos.iter halved start 16).
End Operations.

Local Open Scope R_scope.

Section Laws.
Context {K : Type} {numbers : Numbers K} {valuation : Valuation K}.
Implicit Types (p : polynomial K) (r : root K).

Definition in_ball (centre radius : K) (x : R) := value centre - value radius <= x <= value centre + value radius.

Record locates r (x : R) : Prop := {
  root_in_ball : in_ball (centre r) (radius r) x;
  root_solves : equation r @ x = 0;
  root_rises : forall y z, in_ball (centre r) (radius r) y -> in_ball (centre r) (radius r) z ->
                           y < z -> equation r @ y < equation r @ z
}.

Lemma value_half x : value (half x) = value x / 2.
Proof. unfold half. push_value. unfold Q2R. simpl. lra. Qed.

Lemma size_sound x y : size x = Some y -> value y = Rabs (value x).
Proof.
  unfold size. destruct (sign x) as [s|] eqn:known; intros [= <-]. apply sign_sound in known.
  destruct s; simpl in known; push_value; split_Rabs; lra.
Qed.

Lemma product_error (x m y v r e : R) :
  Rabs (x - m) <= r -> Rabs (y - v) <= e -> Rabs (x * y - m * v) <= Rabs m * e + r * (Rabs v + e).
Proof.
  intros near_m near_v. replace (x * y - m * v) with (m * (y - v) + (x - m) * (v + (y - v))) by ring.
  eapply Rle_trans; [apply Rabs_triang|]. rewrite !Rabs_mult.
  apply Rplus_le_compat; apply Rmult_le_compat; try apply Rabs_pos; try lra.
  pose proof (Rabs_triang v (y - v)). lra.
Qed.

Lemma enclosure_sound p m radius x v error :
  in_ball m radius x -> enclosure p m radius = Some (v, error) -> Rabs (p @ x - value v) <= value error.
Proof.
  intros inside. revert v error. induction p as [|c p IH]; simpl; intros v error.
  - intros [= <- <-]. push_value. split_Rabs; lra.
  - destruct (enclosure p m radius) as [[w e]|]; [|easy].
    destruct (size m) eqn:size_of_m; [|easy]. destruct (size w) eqn:size_of_w; intros [= <- <-].
    push_value. rewrite (size_sound _ _ size_of_m), (size_sound _ _ size_of_w).
    replace (_ - _) with (x * p @ x - value m * value w) by ring.
    apply product_error; [unfold in_ball in inside; split_Rabs; lra|now apply IH].
Qed.

Lemma sign_in_ball_sound p m radius x s :
  in_ball m radius x -> sign_in_ball p m radius = Some s -> ordered s (p @ x) 0.
Proof.
  intros inside. unfold sign_in_ball. destruct (enclosure p m radius) as [[v error]|] eqn:close; [|easy].
  apply (enclosure_sound _ _ _ _ _ _ inside) in close.
  destruct (is_zero error) eqn:exact.
  { apply is_zero_sound in exact. replace (p @ x) with (value v) by (split_Rabs; lra). apply sign_sound. }
  destruct (ltb error v) eqn:above; [apply ltb_sound in above; intros [= <-]; simpl; split_Rabs; lra|].
  destruct (ltb error (opp v)) eqn:below; intros [= <-].
  apply ltb_sound in below. push_value in below. simpl. split_Rabs; lra.
Qed.

Lemma sign_near_sound p r x s : locates r x -> sign_near p r = Some s -> ordered s (p @ x) 0.
Proof. intros here. apply sign_in_ball_sound, here. Qed.

Lemma exactly_locates x : locates (exactly x) (value x).
Proof. split; unfold in_ball; simpl; push_value; intros; lra. Qed.

Lemma halved_locates r x : locates r x -> locates (halved r) x.
Proof.
  intros here. unfold halved. destruct (is_zero _); [exact here|].
  destruct (sign _) as [s|] eqn:at_centre; [|exact here].
  apply sign_sound in at_centre. rewrite value_horner in at_centre. destruct here as [inside solves rises].
  assert (centre_inside : in_ball (centre r) (radius r) (value (centre r))) by (unfold in_ball in *; lra).
  pose proof (rises _ _ inside centre_inside) as if_left. pose proof (rises _ _ centre_inside inside) as if_right.
  assert (side : ordered s (value (centre r)) x).
  { destruct (Rtotal_order x (value (centre r))) as [less|[equal|greater]].
    - apply if_left in less as sign. destruct s; simpl in *; lra.
    - rewrite equal in solves. destruct s; simpl in *; lra.
    - apply if_right in greater as sign. destruct s; simpl in *; lra. }
  clear if_left if_right at_centre. unfold in_ball in *.
  destruct s; simpl in side; split; unfold in_ball; simpl; push_value; rewrite ?value_half;
    try lra; intros y z ? ?; apply rises; lra.
Qed.

Lemma narrowing_sound {A} (invariant : root K -> Prop) (question : root K -> option A) r answer :
  (forall r, invariant r -> invariant (halved r)) -> invariant r ->
  narrowing question r = Some answer -> exists r, invariant r /\ question r = Some answer.
Proof.
  intros kept. unfold narrowing. generalize 9%nat, 8%positive. intros rounds. revert r.
  induction rounds as [|rounds IH]; intros r halvings holds; cbn [ask]; destruct (question r) eqn:asked; try easy.
  1, 2: intros [= <-]; now exists r.
  now apply IH, Pos.iter_invariant.
Qed.

Lemma narrowing_locates {A} (question : root K -> option A) r x answer :
  locates r x -> narrowing question r = Some answer -> exists r, locates r x /\ question r = Some answer.
Proof. apply (narrowing_sound (fun r => locates r x)). intros s. apply halved_locates. Qed.

Lemma vanishes_sound p r x : locates r x -> vanishes p r = Some true -> p @ x = 0.
Proof.
  intros here. unfold vanishes. generalize (common_factor (equation r) p). intros factor.
  destruct (exact_quotient p factor) eqn:divides_p; [|easy].
  destruct (exact_quotient (equation r) factor) as [cofactor|] eqn:divides_equation; [|easy].
  intros (narrow & still_here & answer)%(narrowing_locates _ _ _ _ here).
  assert (cofactor @ x <> 0).
  { pose proof (fun s => sign_near_sound cofactor _ _ s still_here) as sound.
    destruct (sign_near factor narrow), (sign_near cofactor narrow) as [[]|]; try easy;
      specialize (sound _ eq_refl); simpl in sound; lra. }
  apply (exact_quotient_at _ _ _ x) in divides_p, divides_equation. rewrite (root_solves _ _ here) in divides_equation.
  rewrite divides_p. destruct (Rmult_integral _ _ (eq_sym divides_equation)) as [| ->]; [easy|ring].
Qed.

Lemma sign_at_sound p r x s : locates r x -> sign_at p r = Some s -> ordered s (p @ x) 0.
Proof.
  intros here. unfold sign_at. destruct (sign_near p r) eqn:at_once; [intros [= <-]; eauto using sign_near_sound|].
  destruct (vanishes p r) as [[]|] eqn:is_root; [intros [= <-]; simpl; eauto using vanishes_sound|..];
    intros (narrow & still_here & answer)%(narrowing_locates _ _ _ _ here); eauto using sign_near_sound.
Qed.

Lemma compare_root_sound r x y s : locates r x -> compare_root r y = Some s -> ordered s x (value y).
Proof.
  intros here order%(sign_at_sound _ _ _ _ here). simpl in order. push_value in order. destruct s; simpl in *; lra.
Qed.

Lemma rises_through_zero_sound r : rises_through_zero r = true -> exists x, locates r x.
Proof.
  unfold rises_through_zero. destruct (sign_near _ r) as [[]|] eqn:slope; try easy.
  intros [[wide%is_nonnegative_sound low%is_nonpositive_sound]%andb_prop high%is_nonnegative_sound]%andb_prop.
  rewrite value_horner in low, high. rewrite value_sub in low. rewrite value_add in high.
  edestruct (intermediate_root (equation r)) as (x & inside & solves); [|exact (conj low high)|]; [lra|].
  exists x. split; [exact inside|exact solves|]. intros y z y_inside z_inside less.
  destruct (mean_value (equation r) y z less) as (t & rise & between).
  apply (sign_in_ball_sound _ _ _ t) in slope; [simpl in slope; nra|unfold in_ball in *; lra].
Qed.

Lemma search_root_sound p low high r : search_root p low high = Some r -> exists x, locates r x.
Proof.
  unfold search_root. destruct (first_ball p low high); [|easy].
  intros (found & _ & checked)%(narrowing_sound (fun _ => True)); [|easy..].
  destruct (rises_through_zero found) eqn:rises; [|easy]. injection checked as <-. now apply rises_through_zero_sound.
Qed.
End Laws.
