(** Reasoning about almost all points and almost all pairs, for any notion of "almost". *)
From Coq Require Import List Reals Classical.
From Arcproof Require Import Meaning.
Local Open Scope R_scope.

Section Almost.
Context {sp : space} {almost : set -> Prop} (laws : is_almost sp almost).

Lemma almost_imply {P P' : set} : almost P -> (forall z, P z -> P' z) -> almost P'.
Proof. intros most implied. apply (almost_weaken _ _ laws P); auto. Qed.

Lemma almost_imply2 {P P' P'' : set} : almost P -> almost P' -> (forall z, P z -> P' z -> P'' z) -> almost P''.
Proof. intros first second implied. apply (almost_imply (almost_and _ _ laws _ _ first second)). intros z []. auto. Qed.

Lemma almost_in_space : almost (in_space sp).
Proof. now apply (almost_weaken _ _ laws _ _ (almost_off_circles _ _ laws (fun _ => Form 0 0 0 0))). Qed.

Lemma almost_always (P : set) : (forall z, P z) -> almost P.
Proof. intros always. now apply (almost_imply almost_in_space). Qed.

Lemma almost_each {I} (l : list I) (P : I -> set) :
  (forall i, In i l -> almost (P i)) -> almost (fun z => forall i, In i l -> P i z).
Proof.
  induction l as [|i l IH]; intros each; [now apply almost_always|].
  apply (almost_imply2 (each i (in_eq _ _)) (IH (fun j later => each j (in_cons _ _ _ later)))).
  intros z here later j [<-|?]; auto.
Qed.

Lemma almost_moebius M (P : set) : is_proper sp M -> almost P -> almost (fun z => P (moebius_at M z)).
Proof.
  intros proper most. apply (almost_imply (almost_preimages _ _ laws (fun _ => M) P most)). intros z each.
  now apply (each O).
Qed.

Lemma almost_witness (P : set) : almost P -> exists z, P z.
Proof.
  intros most. destruct (almost_dense _ _ laws P origin 1 most) as (z & _ & _ & ?);
    [now destruct sp|apply Rlt_0_1|eauto].
Qed.

Lemma nonempty_witness {X P : set} : nonempty almost X -> almost P -> exists z, X z /\ P z.
Proof. intros large most. apply NNPP. intros none. apply large, (almost_imply most). eauto. Qed.

(** ** Pairs *)

Lemma pairs_imply {P P' : point -> set} :
  almost_pairs almost P -> (forall z w, P z w -> P' z w) -> almost_pairs almost P'.
Proof. intros most implied. apply (almost_imply most). intros z most_w. apply (almost_imply most_w), implied. Qed.

Lemma pairs_imply2 {P P' P'' : point -> set} : almost_pairs almost P -> almost_pairs almost P' ->
  (forall z w, P z w -> P' z w -> P'' z w) -> almost_pairs almost P''.
Proof.
  intros first second implied. apply (almost_imply2 first second).
  intros z first_w second_w. apply (almost_imply2 first_w second_w), implied.
Qed.

Lemma pairs_of_points {X Y : set} {P : point -> set} :
  almost X -> almost Y -> (forall z w, X z -> Y w -> P z w) -> almost_pairs almost P.
Proof. intros most_z most_w implied. apply (almost_imply most_z). intros z ?. apply (almost_imply most_w). auto. Qed.

Lemma pairs_of_first {X : set} {P : point -> set} : almost X -> (forall z w, X z -> P z w) -> almost_pairs almost P.
Proof. intros most implied. apply (pairs_of_points most most). auto. Qed.

Lemma pairs_each {I} (l : list I) (P : I -> point -> set) :
  (forall i, In i l -> almost_pairs almost (P i)) -> almost_pairs almost (fun z w => forall i, In i l -> P i z w).
Proof.
  intros each. apply (almost_imply (almost_each l _ each)). intros z. apply (almost_each l (fun i => P i z)).
Qed.

Lemma pairs_dense (P : point -> set) cz cw r : almost_pairs almost P -> in_space sp cz -> in_space sp cw -> 0 < r ->
  exists z w, norm (z - cz) < r /\ norm (w - cw) < r /\ P z w.
Proof.
  intros most z_inside w_inside positive.
  destruct (almost_dense _ _ laws _ cz r most z_inside positive) as (z & _ & ? & most_w).
  destruct (almost_dense _ _ laws _ cw r most_w w_inside positive) as (w & _ & ? & ?). eauto.
Qed.
End Almost.
