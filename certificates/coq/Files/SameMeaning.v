(** [read_claim] keeps the meaning of a claim, if [read] keeps the values of numbers. The two meanings have the same
    shape, so the proof goes through both at once. *)
From Coq Require Import List Setoid.
From Arcproof Require Import Numbers Meaning Reading.
Import ListNotations.

Section Connectives.
Context {A B : Type} (related : A -> B -> Prop).

Lemma exists_iff (P P' : A -> Prop) : (forall x, P x <-> P' x) -> (exists x, P x) <-> (exists x, P' x).
Proof. firstorder. Qed.

Lemma forall_iff (P P' : A -> Prop) : (forall x, P x <-> P' x) -> (forall x, P x) <-> (forall x, P' x).
Proof. firstorder. Qed.

Lemma exists_in_iff xs ys (P : A -> Prop) (P' : B -> Prop) :
  Forall2 related xs ys -> (forall x y, related x y -> P x <-> P' y) ->
  (exists x, In x xs /\ P x) <-> (exists y, In y ys /\ P' y).
Proof.
  intros lists same. rewrite <- !Exists_exists.
  induction lists as [|x y xs ys pair _ IH]; [now rewrite !Exists_nil|now rewrite !Exists_cons, IH, (same _ _ pair)].
Qed.

Lemma forall_in_iff xs ys (P : A -> Prop) (P' : B -> Prop) :
  Forall2 related xs ys -> (forall x y, related x y -> P x <-> P' y) ->
  (forall x, In x xs -> P x) <-> (forall y, In y ys -> P' y).
Proof.
  intros lists same. rewrite <- !Forall_forall.
  induction lists as [|x y xs ys pair _ IH]; [easy|now rewrite !Forall_cons_iff, IH, (same _ _ pair)].
Qed.

Lemma related_nth xs ys i : Forall2 related xs ys ->
  match nth_error xs i, nth_error ys i with Some x, Some y => related x y | None, None => True | _, _ => False end.
Proof. intros lists. revert i. induction lists as [|x y xs ys pair _ IH]; intros [|i]; simpl; auto. apply IH. Qed.

Lemma exists_nth_iff xs ys i (P : A -> Prop) (P' : B -> Prop) :
  Forall2 related xs ys -> (forall x y, related x y -> P x <-> P' y) ->
  (exists x, nth_error xs i = Some x /\ P x) <-> (exists y, nth_error ys i = Some y /\ P' y).
Proof.
  intros pair%(related_nth _ _ i) same. destruct (nth_error xs i), (nth_error ys i); try contradiction.
  - apply same in pair. split; intros (? & [= <-] & ?); eexists; split; try reflexivity; tauto.
  - split; now intros (? & ? & _).
Qed.
End Connectives.

Lemma exists_pair_iff {A B} (l : list (A * B)) (P : A -> B -> Prop) :
  (exists x y, In (x, y) l /\ P x y) <-> exists p, In p l /\ P (fst p) (snd p).
Proof. split; [intros (x & y & ?); now exists (x, y)|intros ([x y] & ?); now exists x, y]. Qed.

Lemma and_iff (P P' Q Q' : Prop) : P <-> P' -> Q <-> Q' -> P /\ Q <-> P' /\ Q'.
Proof. tauto. Qed.
Lemma or_iff (P P' Q Q' : Prop) : P <-> P' -> Q <-> Q' -> P \/ Q <-> P' \/ Q'.
Proof. tauto. Qed.
Lemma implies_iff (P P' Q Q' : Prop) : P <-> P' -> Q <-> Q' -> (P -> Q) <-> (P' -> Q').
Proof. tauto. Qed.
Lemma iff_iff (P P' Q Q' : Prop) : P <-> P' -> Q <-> Q' -> (P <-> Q) <-> (P' <-> Q').
Proof. tauto. Qed.

Lemma almost_iff sp almost (P P' : set) : is_almost sp almost -> (forall z, P z <-> P' z) -> almost P <-> almost P'.
Proof. intros laws same. split; intros holds; apply (almost_weaken _ _ laws _ _ holds); intros z _; apply same. Qed.

Definition equivalent (X Y : set) : Prop := forall z, X z <-> Y z.

Create HintDb same.
#[local] Hint Unfold equivalent : same.
#[local] Hint Extern 1 (?X ?z <-> ?Y ?z) => match goal with H : equivalent X Y |- _ => apply H end : same.

(** Goes down through the connectives that the two sides of an equivalence share. *)
Local Ltac descend :=
  repeat (cbv beta; lazymatch goal with
          | |- ?P <-> ?P => reflexivity
          | |- (exists x, In x _ /\ _) <-> _ => eapply exists_in_iff; [eassumption|intros ? ? ?]
          | |- (forall x, In x _ -> _) <-> _ => eapply forall_in_iff; [eassumption|intros ? ? ?]
          | |- (exists x, nth_error _ _ = Some x /\ _) <-> _ => eapply exists_nth_iff; [eassumption|intros ? ? ?]
          | |- ex _ <-> _ => apply exists_iff; intro
          | |- unique _ _ <-> _ => unfold unique
          | |- _ /\ _ <-> _ => apply and_iff
          | |- _ \/ _ <-> _ => apply or_iff
          | |- ~ _ <-> _ => apply not_iff_compat
          | |- (_ <-> _) <-> _ => apply iff_iff
          | |- (?P -> _) <-> _ => first [apply implies_iff|apply forall_iff; intro]
          | |- (forall _, _) <-> _ => apply forall_iff; intro
          | laws : is_almost _ ?almost |- ?almost _ <-> _ => apply (almost_iff _ _ _ _ laws); intro
          | |- _ => solve [eauto with same]
          end).

Lemma walks_equivalent home home' a z : equivalent home home' -> walks home a z <-> walks home' a z.
Proof. intros same. split; induction 1; constructor; try assumption; (now apply same) || now rewrite (same z) in *. Qed.
#[local] Hint Resolve walks_equivalent : same.

Section Values.
Context {N K : Type} (read : N -> option K) (written : N -> R) (valued : K -> R).
Hypothesis read_keeps : forall n k, read n = Some k -> written n = valued k.

Lemma same_point sp p p' : read_point read p = Some p' -> point_of written sp p = point_of valued sp p'.
Proof. unfold read_point, traverse_pair, point_of. intros ?. all_answered. now erewrite !read_keeps by eassumption. Qed.

Lemma same_form sp f f' : read_form read f = Some f' -> form_of written sp f = form_of valued sp f'.
Proof. unfold read_form, form_of. intros ?. all_answered. now erewrite !read_keeps by eassumption. Qed.

Lemma same_moebius sp M M' : read_moebius read M = Some M' -> moebius_of written sp M = moebius_of valued sp M'.
Proof. unfold read_moebius, moebius_of. intros ?. all_answered. now erewrite !same_point by eassumption. Qed.

Lemma same_offset sp o o' v : read_offset read o = Some o' -> offset_at written sp o v = offset_at valued sp o' v.
Proof. unfold read_offset, offset_at. intros ?. all_answered. now erewrite !same_point by eassumption. Qed.

Lemma same_family sp F F' v : read_family read F = Some F' ->
  admits F v = admits F' v /\ offset_at written sp (family_offset F) v = offset_at valued sp (family_offset F') v.
Proof. unfold read_family. intros ?. all_answered. split; [reflexivity|now apply same_offset]. Qed.

Lemma same_member sp F F' a : read_family read F = Some F' -> member written sp F a <-> member valued sp F' a.
Proof. intros is_read. apply exists_iff. intros v. now destruct (same_family sp _ _ v is_read) as [-> ->]. Qed.
#[local] Hint Resolve same_member : same.

Variables (A : algorithm N) (A' : algorithm K).
Hypothesis A_is_read : read_algorithm read A = Some A'.

Lemma same_space : algorithm_space A' = algorithm_space A.
Proof. unfold read_algorithm in A_is_read. now all_answered. Qed.

Lemma digits_are_read : read_digits read (digit_rule A) = Some (digit_rule A').
Proof. unfold read_algorithm in A_is_read. now all_answered. Qed.

Lemma same_inversion z :
  inversion written A z = inversion valued A' z /\ inversion_back written A z = inversion_back valued A' z.
Proof.
  unfold read_algorithm in A_is_read. unfold inversion, inversion_back. all_answered.
  now erewrite !same_point by eassumption.
Qed.

Lemma same_region_given domain domain' cells cells' G G' :
  equivalent domain domain' -> (forall a z, cells a z <-> cells' a z) ->
  (forall X X' z, equivalent X X' -> G X z <-> G' X' z) ->
  forall X X', read_region read X = Some X' ->
  forall v z, region_given written A domain cells G X v z <-> region_given valued A' domain' cells' G' X' v z.
Proof.
  intros same_domain same_cells same_G.
  induction X; simpl; intros X' is_read v z; all_answered; cbn [region_given]; rewrite ?same_space;
    rewrite ?(proj1 (same_inversion z)), ?(proj2 (same_inversion z));
    try erewrite same_form by eassumption; try erewrite same_offset by eassumption;
    try erewrite same_point by eassumption; try solve [descend].
  apply exists_iff. intros v'. edestruct (same_family (algorithm_space A) F) as [-> ->]; [eassumption|descend].
Qed.

Lemma same_plain X X' z : read_region read X = Some X' -> plain written A X z <-> plain valued A' X' z.
Proof. intros is_read. now apply same_region_given. Qed.
#[local] Hint Resolve same_plain : same.

Local Ltac by_items := match goal with H : traverse _ _ = Some _ |- _ => apply traverse_sound in H end.

Lemma same_cell a z : cell written A a z <-> cell valued A' a z.
Proof.
  unfold cell, is_digit. generalize digits_are_read. rewrite same_space.
  destruct (digit_rule A); cbn [read_digits]; intros is_read; all_answered; try by_items;
    try erewrite same_point by eassumption; rewrite ?exists_pair_iff; try solve [descend].
  eapply exists_in_iff; [eassumption|]. unfold traverse_pair. intros rule rule' ?. all_answered. simpl. descend.
Qed.
#[local] Hint Resolve same_cell : same.

Lemma same_fundamental z : fundamental written A z <-> fundamental valued A' z.
Proof.
  unfold fundamental. generalize digits_are_read.
  destruct (digit_rule A); cbn [read_digits]; intros is_read; all_answered; descend.
Qed.
#[local] Hint Resolve same_fundamental : same.

Lemma same_move b z : move written A b z = move valued A' b z.
Proof.
  unfold move. generalize digits_are_read. rewrite same_space, (proj1 (same_inversion z)).
  destruct (digit_rule A) as [| | | | |domain lines]; cbn [read_digits]; intros is_read; all_answered; try reflexivity.
  match goal with H : traverse _ _ = _ |- _ => apply traverse_sound, (related_nth _ _ _ (fst b)) in H end.
  destruct (nth_error lines (fst b)), (nth_error _ (fst b)); try easy.
  unfold read_branch_line in *. all_answered. now erewrite same_moebius by eassumption.
Qed.

Lemma same_source b z : source written A b z <-> source valued A' b z.
Proof.
  unfold source. generalize digits_are_read.
  destruct (digit_rule A); cbn [read_digits]; intros is_read; all_answered; try by_items; descend.
  unfold read_branch_line in *. all_answered. simpl. descend.
Qed.

Lemma same_target b z : target written A b z <-> target valued A' b z.
Proof.
  unfold target. generalize digits_are_read. rewrite same_space.
  destruct (digit_rule A); cbn [read_digits]; intros is_read; all_answered; try by_items; descend;
    unfold read_branch_line in *; all_answered; simpl; descend.
Qed.
#[local] Hint Resolve same_source same_target : same.

Lemma same_applies b z : applies written A b z <-> applies valued A' b z.
Proof. unfold applies. rewrite same_move. descend. Qed.
#[local] Hint Resolve same_applies : same.
#[local] Hint Extern 1 (move _ _ _ _ = _ <-> _) => now rewrite same_move : same.

Lemma same_image b X X' z : equivalent X X' -> image written A b X z <-> image valued A' b X' z.
Proof. unfold image. intros same. descend. Qed.
#[local] Hint Resolve same_image : same.

Lemma same_gauss X X' z : equivalent X X' -> gauss written A X z <-> gauss valued A' X' z.
Proof. unfold gauss. intros same. descend. Qed.
#[local] Hint Resolve same_gauss : same.

Lemma same_region X X' v z : read_region read X = Some X' -> region_at written A X v z <-> region_at valued A' X' v z.
Proof. intros is_read. apply same_region_given; auto with same. Qed.
#[local] Hint Resolve same_region : same.

Lemma same_pieces Ks Ks' : traverse (read_region read) Ks = Some Ks' ->
  Forall2 equivalent (map (closed written A) Ks) (map (closed valued A') Ks').
Proof. intros lists%traverse_sound. induction lists; constructor; [intros z; now apply same_region|assumption]. Qed.

Lemma same_parts Ws Ws' : Forall2 equivalent Ws Ws' -> Forall2 equivalent (parts written A Ws) (parts valued A' Ws').
Proof.
  induction 1 as [|W W' Ws Ws' same _ IH]; simpl; [constructor; auto with same|].
  induction IH; simpl; repeat (constructor; [intros z; now descend|]); auto.
Qed.

Section Products.
Variables (KLs : list (region N * region N)) (KLs' : list (region K * region K)).
Hypothesis are_read : traverse (traverse_pair (read_region read) (read_region read)) KLs = Some KLs'.

Lemma same_firsts : Forall2 equivalent (map (closed written A) (map fst KLs)) (map (closed valued A') (map fst KLs')).
Proof.
  generalize (traverse_sound _ _ _ are_read). clear are_read.
  induction 1 as [|p p' ? ? is_read]; constructor; [|assumption].
  unfold traverse_pair in is_read. all_answered. intros z. now apply same_region.
Qed.

Lemma same_omega z w : omega written A KLs z w <-> omega valued A' KLs' z w.
Proof.
  unfold omega. rewrite !exists_pair_iff. eapply exists_in_iff; [apply traverse_sound, are_read|].
  unfold traverse_pair, closed. intros p p' ?. all_answered. simpl. descend.
Qed.
End Products.
#[local] Hint Resolve same_pieces same_parts same_firsts same_omega : same.

Variable almost : set -> Prop.
Hypothesis laws : is_almost (algorithm_space A) almost.

Lemma same_partition Ps Ps' :
  Forall2 equivalent Ps Ps' -> is_partition written A almost Ps <-> is_partition valued A' almost Ps'.
Proof.
  intros lists. unfold is_partition, nonempty, same_set.
  apply and_iff; [descend|]. apply and_iff; [|descend]. apply (almost_iff _ _ _ _ laws). intros z.
  apply forall_iff. intros i. apply forall_iff. intros j.
  assert (by_index : forall pieces : list set,
            (forall P P', nth_error pieces i = Some P -> nth_error pieces j = Some P' -> P z -> P' z -> i = j) <->
            ((exists P, nth_error pieces i = Some P /\ P z) -> (exists P, nth_error pieces j = Some P /\ P z) -> i = j))
    by (split; [intros ? (? & ? & ?) (? & ? & ?)|intros given **; apply given]; eauto).
  rewrite !by_index. descend.
Qed.

Lemma union_of_equivalent Ps Ps' X X' :
  Forall2 equivalent Ps Ps' -> equivalent X X' -> union_of almost Ps X <-> union_of almost Ps' X'.
Proof.
  assert (saturated : forall pieces Y, union_of almost pieces Y <-> exists chosen : set -> Prop,
            same_set almost Y (fun z => exists P, In P pieces /\ (forall Q, equivalent P Q -> chosen Q) /\ P z)).
  { intros pieces Y. split; intros [chosen is_union]; [|eexists; exact is_union].
    exists (fun Q => exists P, In P pieces /\ chosen P /\ equivalent P Q).
    apply (almost_weaken _ _ laws _ _ is_union). intros z _ ->. split.
    - intros (P & listed & is_chosen & inside). exists P. eauto 8.
    - intros (P & _ & is_chosen & inside). destruct (is_chosen P) as (Q & listed & ? & same); [easy|].
      exists Q. now rewrite (same z). }
  intros lists same. rewrite !saturated. unfold same_set. descend.
  match goal with pair : equivalent ?P ?P' |- equivalent ?P _ <-> _ => unfold equivalent; descend end.
Qed.
#[local] Hint Resolve same_partition union_of_equivalent : same.

Lemma same_builds Ps Ps' : Forall2 equivalent Ps Ps' -> builds written A almost Ps <-> builds valued A' almost Ps'.
Proof. intros lists. unfold builds. descend. Qed.
#[local] Hint Resolve same_builds : same.

Lemma same_tiling : cells_tile written A almost <-> cells_tile valued A' almost.
Proof. unfold cells_tile. descend. Qed.
#[local] Hint Resolve same_tiling : same.

Lemma same_map : is_map written A almost <-> is_map valued A' almost.
Proof.
  unfold is_map. generalize digits_are_read.
  destruct (digit_rule A); cbn [read_digits]; intros ?; all_answered; descend.
Qed.
#[local] Hint Resolve same_map : same.

Lemma same_digit_free X : forall X', read_region read X = Some X' -> is_digit_free X' = is_digit_free X.
Proof.
  induction X; simpl; intros X' is_read; all_answered; simpl; auto; now rewrite (IHX1 _ eq_refl), (IHX2 _ eq_refl).
Qed.

Lemma same_sense c c' :
  read_claim read c = Some c' -> makes_sense written A almost c <-> makes_sense valued A' almost c'.
Proof.
  intros is_read. unfold makes_sense. replace (needs_map c') with (needs_map c); [descend|].
  destruct c; cbn [read_claim] in is_read; all_answered; try reflexivity;
    simpl; do 2 f_equal; symmetry; now apply same_digit_free.
Qed.

Lemma same_truth c c' : read_claim read c = Some c' -> is_true written A almost c <-> is_true valued A' almost c'.
Proof.
  destruct c; cbn [read_claim]; intros is_read; all_answered; cbn [is_true];
    try match goal with H : traverse (read_region read) _ = _ |- _ => apply same_pieces in H end;
    unfold for_all, is_choice, is_building, is_bijective, is_system, is_trapping, almost_pairs, extended_image,
      same_set, subset, disjoint, nonempty; descend.
Qed.
End Values.

Theorem same_meaning {N K} (read : N -> option K) (written : N -> R) (valued : K -> R) A A' c c' :
  (forall n k, read n = Some k -> written n = valued k) ->
  read_algorithm read A = Some A' -> read_claim read c = Some c' ->
  (holds valued A' c' -> holds written A c) /\ (fails valued A' c' -> fails written A c).
Proof.
  intros keeps A_is_read c_is_read. unfold holds, fails. rewrite (same_space _ _ _ A_is_read).
  split; intros given almost laws;
    rewrite (same_truth _ _ _ keeps _ _ A_is_read _ laws _ _ c_is_read),
      (same_sense _ _ _ keeps _ _ A_is_read _ laws _ _ c_is_read); now apply given.
Qed.
