(** The digit rule [Walk]: a point has at most one digit, and it has one unless its walk gets stuck.

    Outside the unit square around 0, a step brings a point nearer to the square. From inside, a walk goes out and
    straight back, so it ends there or never. *)
From Coq Require Import Reals Lra Lia Classical.
From Arcproof Require Import Meaning.
Local Open Scope R_scope.

Definition gaussian (a : point) : Prop := exists m n : Z, a = (IZR m, IZR n).

Definition stuck (home : set) (z : point) : Prop :=
  Rabs (fst z) < / 2 /\ Rabs (snd z) < / 2 /\ ~ home z /\ ~ exists e, sector e z /\ home (z - e)%C.

(** The point is on no diagonal and on no side of the square. *)
Definition off_borders (z : point) : Prop :=
  Rabs (fst z) <> Rabs (snd z) /\ Rabs (fst z) <> / 2 /\ Rabs (snd z) <> / 2.

Local Ltac by_coordinates := apply injective_projections; simpl; lra.
Local Ltac each_sector inside := destruct inside as [[-> ?]|[[-> ?]|[[-> ?]|[-> ?]]]].

Lemma sector_unique e e' z : sector e z -> sector e' z -> e = e'.
Proof. intros first second. each_sector first; each_sector second; try reflexivity; exfalso; split_Rabs; lra. Qed.

Lemma sector_exists z : Rabs (fst z) <> Rabs (snd z) -> exists e, sector e z.
Proof.
  intros apart. unfold sector.
  assert (cases : Rabs (snd z) < fst z \/ Rabs (snd z) < - fst z \/ Rabs (fst z) < snd z \/ Rabs (fst z) < - snd z)
    by (split_Rabs; lra).
  destruct cases as [?|[?|[?|?]]]; eauto 6.
Qed.

Lemma sector_gaussian e z : sector e z -> gaussian e.
Proof. intros inside. each_sector inside; eexists _, _; reflexivity. Qed.

Lemma gaussian_plus a b : gaussian a -> gaussian b -> gaussian (a + b).
Proof. intros (m & n & ->) (k & l & ->). exists (m + k)%Z, (n + l)%Z. now rewrite !plus_IZR. Qed.

Lemma gaussian_minus a b : gaussian a -> gaussian b -> gaussian (a - b).
Proof. intros (m & n & ->) (k & l & ->). exists (m - k)%Z, (n - l)%Z. now rewrite !minus_IZR. Qed.

Section Walk.
Variable home : set.

Lemma walks_gaussian a z : walks home a z -> gaussian a.
Proof. induction 1; [now exists 0%Z, 0%Z|]. eauto using gaussian_plus, sector_gaussian. Qed.

Lemma walks_home a z : walks home a z -> home (z - a)%C.
Proof.
  induction 1 as [z|e a z].
  - now replace (z - origin)%C with z by by_coordinates.
  - now replace (z - (e + a))%C with (z - e - a)%C by by_coordinates.
Qed.

Lemma walks_unfold a z :
  walks home a z <-> a = origin /\ home z \/ ~ home z /\ exists e, sector e z /\ walks home (a - e) (z - e).
Proof.
  split.
  - destruct 1 as [z|e a z]; [auto|]. right. split; [assumption|]. exists e.
    now replace (e + a - e)%C with a by by_coordinates.
  - intros [[-> ?]|(? & e & ? & ?)]; [now constructor|].
    replace a with (e + (a - e))%C by by_coordinates. now constructor.
Qed.

Lemma walks_unique a b z : walks home a z -> walks home b z -> a = b.
Proof.
  intros first. revert b. induction first as [z|e a z away inside _ IH]; intros b second.
  - now destruct second.
  - destruct second as [z|e' b z _ inside' rest]; [contradiction|].
    destruct (sector_unique _ _ _ inside inside'). now rewrite (IH b).
Qed.

Lemma step_returns e e' z :
  Rabs (fst z) < / 2 -> Rabs (snd z) < / 2 -> sector e z -> sector e' (z - e) -> (z - e - e')%C = z.
Proof.
  intros narrow low out back.
  each_sector out; each_sector back; try by_coordinates; exfalso; simpl in *; split_Rabs; lra.
Qed.

Lemma stuck_no_digit a z : stuck home z -> ~ walks home a z.
Proof.
  intros (narrow & low & away & next_away).
  enough (cycle : forall x, walks home a x -> ~ (x = z \/ exists e, sector e z /\ x = (z - e)%C)) by
    (intros ends; apply (cycle z); auto).
  induction 1 as [x|e' a x _ inside _ IH]; intros [->|(e & out & ->)]; eauto using step_returns.
Qed.

(** From here on, we look only at a set of points that steps do not leave, such as the generic points. *)
Variable good : set.
Hypothesis good_step : forall e z, sector e z -> good z -> good (z - e)%C.
Hypothesis good_off_borders : forall z, good z -> off_borders z.
Hypothesis never_stuck : forall z, good z -> ~ stuck home z.

Lemma walk_ends_in_square z : good z -> Rabs (fst z) < / 2 -> Rabs (snd z) < / 2 -> exists a, walks home a z.
Proof.
  intros is_good narrow low. destruct (classic (home z)) as [|away]; [eauto using walks|].
  destruct (classic (exists e, sector e z /\ home (z - e)%C)) as [(e & ? & ?)|]; [eauto using walks|].
  now destruct (never_stuck z).
Qed.

(** The bounds i and j count the steps that are left in each direction. *)
Lemma step_approaches e z (i j : Z) :
  sector e z -> / 2 < Rabs (fst z) \/ / 2 < Rabs (snd z) -> Rabs (fst z) < IZR i + / 2 -> Rabs (snd z) < IZR j + / 2 ->
  exists i' j', (i' + j' = i + j - 1)%Z /\ Rabs (fst (z - e)%C) < IZR i' + / 2 /\ Rabs (snd (z - e)%C) < IZR j' + / 2.
Proof.
  intros inside outside across up.
  assert (whole : forall k, 0 < IZR k -> 1 <= IZR k) by (intros k ?%lt_IZR; apply IZR_le; lia).
  pose proof (whole i). pose proof (whole j).
  each_sector inside; [exists (i - 1)%Z, j|exists (i - 1)%Z, j|exists i, (j - 1)%Z|exists i, (j - 1)%Z];
    (split; [lia|]); rewrite minus_IZR; simpl; split_Rabs; lra.
Qed.

Lemma walk_ends_within (steps : nat) : forall z i j, (i + j < Z.of_nat steps)%Z ->
  good z -> Rabs (fst z) < IZR i + / 2 -> Rabs (snd z) < IZR j + / 2 -> exists a, walks home a z.
Proof.
  induction steps as [|steps IH]; intros z i j few is_good across up.
  - assert (-1 < i /\ -1 < j)%Z by (split; apply lt_IZR; split_Rabs; lra). lia.
  - destruct (good_off_borders z is_good) as (apart & off_sides).
    destruct (classic (/ 2 < Rabs (fst z) \/ / 2 < Rabs (snd z))) as [outside|];
      [|apply walk_ends_in_square; [assumption|lra..]].
    destruct (classic (home z)); [eauto using walks|].
    destruct (sector_exists z apart) as [e inside].
    destruct (step_approaches e z i j) as (i' & j' & ? & ? & ?); try assumption.
    destruct (IH (z - e)%C i' j'); eauto using walks. lia.
Qed.

Theorem walks_end z : good z -> exists a, walks home a z.
Proof.
  intros is_good. destruct (archimed (Rabs (fst z))), (archimed (Rabs (snd z))).
  set (i := up (Rabs (fst z))) in *. set (j := up (Rabs (snd z))) in *.
  apply (walk_ends_within (Z.to_nat (i + j + 1)) z i j); [lia|assumption|lra..].
Qed.

(** Nothing else obeys the recursion of [walks_unfold]. *)
Theorem walks_characterised (table : point -> set) :
  (forall a z, gaussian a -> good z ->
     table a z <-> a = origin /\ home z \/ ~ home z /\ exists e, sector e z /\ table (a - e)%C (z - e)%C) ->
  forall a z, gaussian a -> good z -> table a z <-> walks home a z.
Proof.
  intros recursion a z is_gaussian is_good. destruct (walks_end z is_good) as [b ends].
  revert a is_gaussian is_good.
  induction ends as [z|e b z away inside _ IH]; intros a is_gaussian is_good;
    rewrite recursion, walks_unfold by assumption.
  - tauto.
  - specialize (IH (a - e)%C (gaussian_minus _ _ is_gaussian (sector_gaussian _ _ inside))
      (good_step _ _ inside is_good)).
    split; (intros [?|(_ & e' & inside' & ?)]; [tauto|]); destruct (sector_unique _ _ _ inside inside');
      right; (split; [assumption|]); exists e; tauto.
Qed.
End Walk.
