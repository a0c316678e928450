(** The claim `partition`, with which most other claims begin. *)
From Coq Require Import Classical List Lia.
From Arcproof Require Import Numbers Meaning Formulas Terms Obligations Almost Pieces Known Setting Quantifiers Cuts
  Demands.
Import ListNotations.

Lemma in_some_map {X} (region_of : X -> set) xs z : in_some (map region_of xs) z <-> exists x, In x xs /\ region_of x z.
Proof.
  split; [intros (P & (x & <- & ?)%in_map_iff & ?)|intros (x & ? & ?); exists (region_of x)]; eauto using in_map.
Qed.

Lemma in_two_pieces (pieces : list set) z : two_of (map (fun P => P z) pieces) <->
  exists i j P P', nth_error pieces i = Some P /\ nth_error pieces j = Some P' /\ P z /\ P' z /\ i <> j.
Proof.
  induction pieces as [|P pieces IH]; simpl; [split; [easy|now intros ([] & ? & ? & ? & ? & _)]|].
  rewrite IH, Exists_map, Exists_exists. split.
  - intros [(? & P' & [j ?]%In_nth_error & ?)|(i & j & P' & P'' & ?)]; [now exists 0%nat, (S j), P, P'|].
    exists (S i), (S j), P', P''. simpl. intuition.
  - intros ([|i] & [|j] & P' & P'' & first & second & ? & ? & ?); simpl in first, second; [easy|left..|right].
    + injection first as <-. eauto using nth_error_In.
    + injection second as <-. eauto using nth_error_In.
    + exists i, j, P', P''. intuition.
Qed.

Section Partitions.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).
Local Notation in_closed := (in_closed A known).

Definition inhabited_demands : list (region K) -> list (demand K) :=
  flat_map (fun X => [Inhabited (for_points (fun z _ => in_closed X z))]).

(** With the fact `faces` there is nothing left to show. *)
Definition partition_demands (faces : option (cut K)) (pieces : list (region K)) : list (demand K) :=
  if faces then [] else
  inhabited_demands pieces
  ++ [Empty (for_points (fun z _ => two (map (fun X => in_closed X z) pieces)))]
  ++ [Empty (for_points (fun z _ => differ (in_fundamental A known z) (any_of (fun X => in_closed X z) pieces)))].

(** Those of the fact `faces` itself. *)
Definition faces_demands (pieces : list (region K)) : list (demand K) :=
  inhabited_demands pieces
  ++ map (fun X => Empty (for_points (fun z _ => both (in_closed X z) (negate (in_fundamental A known z))))) pieces.

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).
Local Notation closed := (closed value A).
Let agrees_in_closed := agrees_in_closed A claims known facts_valid.
Let agrees_in_fundamental := agrees_in_fundamental A claims known facts_valid.

Definition cuts_into (faces : option (cut K)) (pieces : list (region K)) : Prop :=
  forall c, faces = Some c -> is_cut A c pieces.

Lemma decides_inhabited {almost} pieces : is_almost sp almost ->
  decides A known (inhabited_demands pieces) (forall X, In X pieces -> nonempty almost (closed X)).
Proof.
  intros laws. apply decides_each. intros X _. apply (decides_nonempty A known claims facts_valid laws).
  apply expresses_for_points. auto.
Qed.

Lemma faces_demands_sound pieces : Forall (met A known) (faces_demands pieces) ->
  (forall almost X, is_almost sp almost -> In X pieces -> nonempty almost (closed X)) /\
  (forall X z, In X pieces -> Generic.generic sp z -> closed X z -> fundamental value A z).
Proof.
  intros [inhabited inside]%Forall_app. split.
  - intros almost X laws. now apply (decides_inhabited pieces laws).
  - rewrite Forall_map, Forall_forall in inside. intros X z listed ? ?. apply NNPP. intros outside.
    apply (met_empty A known claims facts_valid _ (fun _ z _ => closed X z /\ ~ fundamental value A z)
      (inside X listed))
      with (v := env_variables (standing_at 0 0 z)) (z := z) (w := z); auto using env_integral.
    apply expresses_for_points. auto using agrees_both, agrees_negate.
Qed.

Context {almost : set -> Prop} (laws : is_almost sp almost).

Lemma decides_partition faces pieces : cuts_into faces pieces ->
  decides A known (partition_demands faces pieces) (is_partition value A almost (map closed pieces)).
Proof.
  destruct faces as [c|]; intros cuts.
  { split; [intros _; now apply (cut_partition A c pieces (cuts c eq_refl))|now intros ?%Exists_nil]. }
  apply decides_app; [|intros _; apply decides_app; [|intros _]].
  - apply (decides_iff _ _ _ _ _ (decides_inhabited pieces laws)).
    split; [intros each P (X & <- & ?)%in_map_iff|]; auto using in_map.
  - eapply decides_iff; [apply
      (decides_null A known claims facts_valid laws _ (fun z => two_of (map (fun P => P z) (map closed pieces))))|].
    + apply expresses_for_points. intros. apply agrees_two. clear cuts. induction pieces; simpl; auto.
    + split; intros most; apply (almost_imply laws most); intros z; rewrite in_two_pieces.
      * intros once i j P P' ? ? ? ?. apply NNPP. intros ?. apply once. now exists i, j, P, P'.
      * intros once (i & j & P & P' & ? & ? & ? & ? & ?). eauto.
  - eapply decides_iff;
      [apply (decides_null A known claims facts_valid laws _
        (fun z => ~ (fundamental value A z <-> exists X, In X pieces /\ closed X z)))|].
    + apply expresses_for_points. intros. apply agrees_differ; [auto|]. apply agrees_any_of. auto.
    + split; intros most; apply (almost_imply laws most); intros z; rewrite <- (in_some_map closed); unfold in_some;
        tauto.
Qed.
End Partitions.
