(** What the fact `faces` leaves behind (section 8 of docs/certificates.md): the domain cut into faces that each lie in
    one piece. It follows that the pieces are a partition. *)
From Coq Require Import Bool Classical List Lia.
From Arcproof Require Import Numbers Meaning Generic Formulas Terms Almost AlmostGeneric Pieces.
From Arcproof Require Import Trees Literals DigitSets Atoms Space SameRegion Known Setting FaceWalk Masks.
Import ListNotations.

Record cut (K : Type) := Cut {
  cut_pieces : list (region K); cut_walls : list (literal K); cut_faces : list face; cut_masks : mask_table K }.
Arguments Cut {K}.  Arguments cut_pieces {K}.  Arguments cut_walls {K}.  Arguments cut_faces {K}.
Arguments cut_masks {K}.

Fixpoint numbered {X} (first : positive) (xs : list X) : list (positive * X) :=
  match xs with [] => [] | x :: rest => (first, x) :: numbered (Pos.succ first) rest end.

Lemma in_numbered {X} (xs : list X) i x : forall first,
  In (i, x) (numbered first xs) <-> exists n, nth_error xs n = Some x /\ Pos.to_nat i = (Pos.to_nat first + n)%nat.
Proof.
  induction xs as [|y xs IH]; intros first; simpl; [split; [easy|now intros ([] & ? & _)]|]. rewrite IH. split.
  - intros [[= <- <-]|(n & ? & ?)]; [exists 0%nat|exists (S n)]; (split; [easy|lia]).
  - intros ([|n] & found & ?); [left; injection found as <-; f_equal; lia|right; exists n; split; [easy|lia]].
Qed.

Section Cuts.
Context {K : Type} {numbers : Numbers K} (A : algorithm K).
Local Notation sp := (algorithm_space A).

Definition cut_signs (c : cut K) : list (assignment K) := map (face_signs (cut_walls c)) (cut_faces c).

Definition make_cut (known : facts K) (pieces : list (region K)) (p : space_proof K) (walls : list (literal K)) :
  option (cut K) :=
  let z := coordinate_term sp PointZ Anywhere in
  let read b F := literals_on sp (fun _ => None) all_digits (reading sp (fun _ => None) b F) in
  let candidate '(i, X) := let F := in_closed A known X z in Candidate i (read true F) (read false F) in
  do faces <- find_faces walls (read true (in_fundamental A known z)) p Unassigned (map candidate (numbered 1 pieces));
  Some (Cut pieces walls faces (masks_of walls faces)).

Definition find_cut (cuts : list (cut K)) (pieces : list (region K)) : option (cut K) :=
  find (fun c => all_pairs same_region pieces (cut_pieces c)) cuts.

Context {valuation : Valuation K}.
Local Notation generic := (generic sp).
Local Notation closed := (closed value A).
Local Notation domain := (fundamental value A).

(** The point lies in the piece with the index n. *)
Definition in_piece (pieces : list (region K)) (n : nat) (z : point) : Prop :=
  exists X, nth_error pieces n = Some X /\ closed X z.

Record is_cut (c : cut K) (pieces : list (region K)) : Prop := {
  cut_inhabited : forall almost n, is_almost sp almost -> (n < length pieces)%nat ->
    nonempty almost (in_piece pieces n);
  cut_inside : forall n z, generic z -> in_piece pieces n z -> domain z;
  cut_covers : forall e, generic_environment sp e -> domain (coordinate e PointZ) ->
    Exists (is_own_face sp (cut_walls c) e (fun i => in_piece pieces (pred (Pos.to_nat i)) (coordinate e PointZ)))
           (cut_faces c);
  cut_table : is_mask_table sp (cut_walls c) (cut_faces c) (cut_masks c) }.

Lemma make_cut_sound claims known pieces p walls c : valid A claims known -> unconditional sp p ->
  (forall almost X, is_almost sp almost -> In X pieces -> nonempty almost (closed X)) ->
  (forall X z, In X pieces -> generic z -> closed X z -> domain z) ->
  make_cut known pieces p walls = Some c -> is_cut c (cut_pieces c).
Proof.
  intros facts_valid no_premises inhabited inside. unfold make_cut.
  destruct (find_faces _ _ _ _ _) as [faces|] eqn:found; intros [= <-].
  split; cbn [cut_walls cut_pieces cut_faces cut_masks].
  - intros almost n laws listed%nth_error_Some null. destruct (nth_error pieces n) as [X|] eqn:is_X; [|easy].
    apply (inhabited almost X laws (nth_error_In _ _ is_X)), (almost_imply laws null). intros z outside ?.
    apply outside. now exists X.
  - intros n z ? (X & ?%nth_error_In & ?). eauto.
  - intros e generics in_domain.
    assert (z_is : denotes sp e (coordinate_term sp PointZ Anywhere) (coordinate e PointZ))
      by now apply denotes_coordinate_term.
    assert (read : forall b F, can sp e b F ->
              satisfied (literal_holds sp e)
                (literals_on sp (fun _ => None) all_digits (reading sp (fun _ => None) b F))).
    { intros b F ?. assert (well_placed sp (fun _ => None) e) by now split.
      apply satisfied_literals_on; try assumption; [apply in_all_digits|now apply satisfied_reading]. }
    eapply find_faces_sound; try eassumption; try exact I;
      [now apply read, (agrees_in_fundamental A claims _ facts_valid _ _ _ z_is)|split].
    + intros i (X & is_X & in_X). eexists.
      split; [apply (in_map _ _ (i, X)), in_numbered; eexists; split; [eassumption|lia]|].
      split; [reflexivity|]. now apply read, (agrees_in_closed A claims _ facts_valid _ _ _ _ z_is).
    + intros ? ([i X] & <- & (n & is_X & index)%in_numbered)%in_map_iff outside.
      apply read, (agrees_in_closed A claims _ facts_valid _ _ _ _ z_is). contradict outside. exists X. simpl.
      now rewrite index.
  - apply masks_of_sound.
Qed.

Lemma same_pieces pieces : forall others, all_pairs same_region pieces others = true ->
  length pieces = length others /\ forall n z, in_piece pieces n z <-> in_piece others n z.
Proof.
  induction pieces as [|X pieces IH]; intros [|Y others]; try easy. intros [same [counted rest]%IH]%andb_prop.
  split; [simpl; congruence|]. intros [|n] z; [|apply rest].
  split; intros (? & [= <-] & ?); eexists; (split; [reflexivity|now apply (same_region_sound A _ _ same)]).
Qed.

Lemma find_cut_sound cuts pieces c : Forall (fun c => is_cut c (cut_pieces c)) cuts -> find_cut cuts pieces = Some c ->
  is_cut c pieces.
Proof.
  rewrite Forall_forall. intros sound [[inhabited inside covers masks]%sound [counted same]%same_pieces]%find_some.
  split.
  - rewrite counted. intros almost n laws listed null. apply (inhabited almost n laws listed), (almost_imply laws null).
    intros z. now rewrite same.
  - intros n z. rewrite same. apply inside.
  - intros e generics in_domain. refine (Exists_impl _ _ (covers e generics in_domain)).
    intros f [? own]. split; [assumption|]. intros i. now rewrite same.
  - assumption.
Qed.

Variables (c : cut K) (pieces : list (region K)).
Hypothesis cuts_domain : is_cut c pieces.

(** Both coordinates are z, as nothing here speaks of w. *)
Definition standing_at (m n : Z) (z : point) : environment := Environment m n (fun _ => z).

Lemma own_face m n z : generic z -> domain z -> exists f, In f (cut_faces c) /\
  lies_on sp (cut_walls c) (standing_at m n z) f /\ forall k, in_piece pieces k z <->
    S k = Pos.to_nat (face_piece f).
Proof.
  intros z_generic (f & ? & ? & own)%(cut_covers _ _ cuts_domain (standing_at m n z)
    (fun _ => z_generic))%Exists_exists.
  exists f. split; [|split]; try assumption. intros k. specialize (own (Pos.of_succ_nat k)).
  rewrite SuccNat2Pos.id_succ in own. rewrite own. lia.
Qed.

Lemma in_closed_pieces n P : nth_error (map closed pieces) n = Some P -> forall z, P z <-> in_piece pieces n z.
Proof.
  rewrite nth_error_map. unfold in_piece. destruct (nth_error pieces n) as [X|]; intros [= <-] z.
  split; [now exists X|now intros (? & [= <-] & ?)].
Qed.

Lemma cut_partition almost : is_almost sp almost -> is_partition value A almost (map closed pieces).
Proof.
  intros laws. split; [|split; apply (almost_imply laws (almost_generic sp almost laws)); intros z z_generic].
  - intros P [n is_P]%In_nth_error null. apply (cut_inhabited _ _ cuts_domain almost n laws).
    + rewrite <- (map_length closed). apply nth_error_Some. congruence.
    + apply (almost_imply laws null). intros z. now rewrite (in_closed_pieces n P).
  - intros i j P P' ->%(fun found => in_closed_pieces i P found z) ->%(fun found =>
      in_closed_pieces j P' found z) first second.
    destruct (own_face 0 0 z z_generic (cut_inside _ _ cuts_domain _ _ z_generic first)) as (f & _ & _ & own).
    apply own in first, second. lia.
  - split.
    + intros (f & _ & _ & own)%(own_face 0 0 z z_generic).
      destruct (proj2 (own (pred (Pos.to_nat (face_piece f))))) as (X & ?%nth_error_In & ?); [lia|]. eauto using in_map.
    + intros (P & [n is_P]%In_nth_error & inside%(in_closed_pieces n P is_P)). now apply (cut_inside _ _ cuts_domain n).
Qed.

Lemma faces_of_one_piece m n z w : generic z -> generic w -> share_piece (map closed pieces) z w ->
  in_one_piece sp (cut_walls c) (cut_faces c) (standing_at m n z) (standing_at m n w).
Proof.
  intros z_generic w_generic
    (P & [k is_P]%In_nth_error & at_z%(in_closed_pieces k P is_P) & at_w%(in_closed_pieces k P is_P)).
  destruct (own_face m n z z_generic (cut_inside _ _ cuts_domain _ _ z_generic at_z)) as (f & ? & ? & own).
  destruct (own_face m n w w_generic (cut_inside _ _ cuts_domain _ _ w_generic at_w)) as (f' & ? & ? & own').
  apply own in at_z. apply own' in at_w. exists f, f'. repeat split; try assumption. lia.
Qed.

Lemma on_some_cut_face e :
  generic_environment sp e -> domain (coordinate e PointZ) -> on_some_face sp (Some (cut_signs c)) e.
Proof.
  intros generics (f & ? & ? & _)%(cut_covers _ _ cuts_domain e generics)%Exists_exists ? [= <-].
  exists (face_signs (cut_walls c) f). split; [now apply in_map|now apply face_signs_hold].
Qed.
End Cuts.
