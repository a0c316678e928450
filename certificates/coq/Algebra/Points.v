(** Exact points. A pair (x, y) of the checker's numbers stands for x + yω, and the operations here are those of the
    complex numbers. On the line ω is 0, so every pair is a real number, and no law needs y = 0. *)
From Coq Require Import Bool Lra.
From Arcproof Require Import Numbers Meaning Complex Moebius.
Local Open Scope R_scope.

Section Points.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition in_plane : bool := match sp with Line => false | Plane _ => true end.

(** |ω|², which is the d of the plane. *)
Definition radicand : K := match sp with Line => 0%K | Plane d => of_Z (Zpos d) end.

Definition creal (x : K) : K * K := (x, 0%K).
Definition czero : K * K := creal 0%K.
Definition cone : K * K := creal 1%K.
Definition comega : K * K := (0%K, 1%K).
Definition cadd (p q : K * K) : K * K := (fst p + fst q, snd p + snd q)%K.
Definition csub (p q : K * K) : K * K := (fst p - fst q, snd p - snd q)%K.
Definition copp (p : K * K) : K * K := (- fst p, - snd p)%K.
Definition cconj (p : K * K) : K * K := (fst p, - snd p)%K.
Definition creflect (mirror : bool) (p : K * K) : K * K := if mirror then cconj p else p.
Definition cscale (r : K) (p : K * K) : K * K := (r * fst p, r * snd p)%K.
Definition cmul (p q : K * K) : K * K :=
  if is_zero (snd p) then cscale (fst p) q else if is_zero (snd q) then cscale (fst q) p
  else (fst p * fst q - radicand * (snd p * snd q), fst p * snd q + snd p * fst q)%K.
Definition cnorm (p : K * K) : K := (fst p * fst p + radicand * (snd p * snd p))%K.
Definition cinv (p : K * K) : option (K * K) :=
  if is_zero (snd p) then do r <- inv (fst p); Some (creal r) else do r <- inv (cnorm p); Some (cscale r (cconj p)).
Definition cdiv (p q : K * K) : option (K * K) := do r <- cinv q; Some (cmul p r).

Definition c_is_zero (p : K * K) : bool := is_zero (fst p) && is_zero (snd p).
Definition c_is_nonzero (p : K * K) : bool := is_nonzero (fst p) || in_plane && is_nonzero (snd p).
Definition ceqb (p q : K * K) : bool := eqb (fst p) (fst q) && eqb (snd p) (snd q).

Context {valuation : Valuation K}.
Local Notation point_of := (point_of value sp).

Lemma value_radicand : value radicand = height sp * height sp.
Proof.
  unfold radicand. destruct sp as [|d]; simpl; push_value; [ring|]. now rewrite sqrt_sqrt by now apply IZR_le.
Qed.

Local Ltac by_values :=
  apply injective_projections; unfold Meaning.point_of; to_parts; simpl; push_value; rewrite ?value_radicand.

Lemma point_of_real x : point_of (creal x) = (value x, 0).
Proof. by_values; ring. Qed.
Lemma point_of_zero : point_of czero = origin.
Proof. by_values; ring. Qed.
Lemma point_of_one : point_of cone = unity.
Proof. by_values; ring. Qed.
Lemma point_of_omega : point_of comega = (0, height sp).
Proof. by_values; ring. Qed.
Lemma point_of_add p q : point_of (cadd p q) = (point_of p + point_of q)%C.
Proof. by_values; ring. Qed.
Lemma point_of_sub p q : point_of (csub p q) = (point_of p - point_of q)%C.
Proof. by_values; ring. Qed.
Lemma point_of_opp p : point_of (copp p) = (- point_of p)%C.
Proof. by_values; ring. Qed.
Lemma point_of_conj p : point_of (cconj p) = conjugate (point_of p).
Proof. by_values; ring. Qed.
Lemma point_of_reflect mirror p : point_of (creflect mirror p) = reflected mirror (point_of p).
Proof. destruct mirror; [apply point_of_conj|reflexivity]. Qed.
Lemma point_of_scale r p : point_of (cscale r p) = times (value r) (point_of p).
Proof. by_values; ring. Qed.

Lemma point_of_mul p q : point_of (cmul p q) = (point_of p * point_of q)%C.
Proof.
  unfold cmul. destruct (is_zero (snd p)) eqn:p_real; [by_values; rewrite (is_zero_sound _ p_real); ring|].
  destruct (is_zero (snd q)) eqn:q_real; by_values; rewrite ?(is_zero_sound _ q_real); ring.
Qed.

Lemma value_cnorm p : value (cnorm p) = norm (point_of p).
Proof. unfold cnorm, norm; simpl. push_value. rewrite value_radicand. ring. Qed.

Lemma cinv_sound p q : cinv p = Some q -> point_of p <> origin /\ point_of q = Cinv (point_of p).
Proof.
  unfold cinv. intros found. apply Cinv_unique.
  destruct (is_zero (snd p)) eqn:p_real, (inv _) as [r|] eqn:inverse; try discriminate;
    injection found as <-; apply inv_sound in inverse.
  - by_values; rewrite (is_zero_sound _ p_real); lra.
  - rewrite value_cnorm in inverse. rewrite point_of_scale, point_of_conj. unfold unity. rewrite <- inverse. by_parts.
Qed.

Lemma cdiv_sound p q r : cdiv p q = Some r -> point_of q <> origin /\ point_of r = (point_of p / point_of q)%C.
Proof.
  unfold cdiv. destruct (cinv q) eqn:inverse; intros [= <-].
  rewrite point_of_mul. now apply cinv_sound in inverse as [nonzero ->].
Qed.

Lemma c_is_zero_sound p : c_is_zero p = true -> point_of p = origin.
Proof. intros [x_zero%is_zero_sound y_zero%is_zero_sound]%andb_prop. by_values; rewrite ?y_zero; lra. Qed.

Lemma c_is_nonzero_sound p : c_is_nonzero p = true -> point_of p <> origin.
Proof.
  intros [nonzero%is_nonzero_sound|[plane nonzero%is_nonzero_sound]%andb_prop]%orb_prop [= x_zero y_zero]; [easy|].
  unfold in_plane in plane. destruct sp as [|d]; [discriminate|]. pose proof (height_positive d). nra.
Qed.

Lemma ceqb_sound p q : ceqb p q = true -> point_of p = point_of q.
Proof. intros [same_x%eqb_sound same_y%eqb_sound]%andb_prop. unfold Meaning.point_of. now rewrite same_x, same_y. Qed.
End Points.

(** Turns the value of an exact sum or product of points into the sum or product of the values. *)
Ltac push_point :=
  repeat (rewrite point_of_add || rewrite point_of_mul || rewrite point_of_sub || rewrite point_of_opp
          || rewrite point_of_reflect || rewrite point_of_conj || rewrite point_of_scale || rewrite point_of_zero
          || rewrite point_of_one || rewrite point_of_omega || rewrite point_of_real).
