(** The claims that images are unions of pieces: `building`, `weak-building`, `tiling`, `markov` and `building-by`. The
    reasons are in [Pieces]; here each obligation is shown to express its set. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Offsets Generic Formulas Terms Obligations Almost AlmostGeneric Pieces.
From Arcproof Require Import Focus Moves Regions Known Setting Quantifiers Cuts Demands Branchwise Partitions.
Import ListNotations.

Section Buildings.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).
Local Notation sp := (algorithm_space A).
Local Notation in_closed := (in_closed A known).
Local Notation in_fundamental := (in_fundamental A known).
Local Notation in_whole_image := (in_whole_image A known).

(** X(x′). *)
Definition starts_in (X : region K) (f : branch_family K) (a : offset K) (x : term K) : formula K :=
  if_formed (preimage A f a x) (in_closed X).

Definition splits_piece (pieces : list (region K)) (inside : term K -> formula K) (z w : term K) : formula K :=
  and_then (inside z) (fun _ => and_then (negate (inside w)) (fun _ =>
  any_of (fun X => and_then (in_closed X z) (fun _ => in_closed X w)) pieces)).

Definition whole_demand (c : cut K) (pieces : list (region K)) (f : branch_family K) : demand K :=
  WholeByFaces c (for_digits (family_digits f) (fun a z _ => in_whole_image f a z))
               (map (fun X => for_digits (family_digits f) (fun a z _ => starts_in X f a z)) pieces).

Definition building_demands (faces : option (cut K)) (pieces : list (region K)) : list (demand K) :=
  partition_demands A known faces pieces ++
  match faces with
  | Some c => map (whole_demand c pieces) (families known)
  | None => map Empty (for_branches known pieces (fun X f a => splits_piece pieces (in_image A known f a X)))
  end.

Definition weak_building_demands faces pieces : list (demand K) :=
  partition_demands A known faces pieces
  ++ flat_map (fun X => [Empty (for_points (splits_piece pieces (in_gauss A known X)))]) pieces.

Definition tiling_demands faces pieces : list (demand K) :=
  building_demands faces pieces ++ map Empty (for_branches known [tt] (fun _ f a z w =>
    both (in_whole_image f a z) (both (in_fundamental w) (negate (in_target A known f a w))))).

Definition markov_demands faces pieces : list (demand K) :=
  building_demands faces pieces ++ map Empty (for_branches known [tt] (fun _ f a z w =>
    and_then (in_landing A known f a z) (fun _ => and_then (in_whole_image f a w) (fun _ =>
    any_of (fun X => and_then (starts_in X f a z) (fun _ => negate (starts_in X f a w))) pieces)))).

(** There is an obligation for each wall, and its proof needs few of the others. So only the walls in focus are built. *)
Definition with_keys (walls : list (region K)) : list (option Z * region K) :=
  map (fun W => (key_of sp (in_closed W (coordinate_term sp PointZ Anywhere)), W)) walls.

Definition are_alike (walls : list (option Z * region K)) (z w : term K) : formula K :=
  both (in_fundamental z) (both (in_fundamental w)
    (all_in_focus (term_focus z) (fun W => negate (differ (in_closed W z) (in_closed W w))) walls)).

(** The first obligation of a family is about its cylinders, and the others about one wall each. *)
Definition building_by_demands (walls : list (region K)) : list (demand K) :=
  let keyed := with_keys walls in
  map Empty (for_branches known (None :: map Some walls) (fun wall f a z w =>
    and_then match wall with
             | None => both (in_whole_image f a z) (negate (in_whole_image f a w))
             | Some W => both (both (in_whole_image f a z) (starts_in W f a z))
               (both (in_whole_image f a w) (negate (starts_in W f a w)))
             end
             (fun _ => are_alike keyed z w))).

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known)
  (ready : knows_branches A known).
Context {almost : set -> Prop} (laws : is_almost sp almost).
Local Notation closed := (closed value A).
Local Notation image := (image value A).
Local Notation domain := (fundamental value A).
Local Notation generic := (generic sp).
Local Notation decides := (decides A known).
Local Notation branch_at e f a := (number f, offset_at value sp a (env_variables e)).
Let genericity := genericity A known claims facts_valid laws.
Let most := almost_generic sp almost laws.
Let image_back := image_back A (valid_regular _ _ _ facts_valid).
Let agrees_in_closed := agrees_in_closed A claims known facts_valid.
Let agrees_in_fundamental := agrees_in_fundamental A claims known facts_valid.
Let agrees_in_whole_image e f listed := agrees_in_whole_image A claims known facts_valid e f listed ready.
Let decides_branches {I} := @decides_branches K numbers A known valuation claims facts_valid almost laws ready I.

Lemma agrees_starts_in e X f a x z : In f (families known) -> denotes sp e x z ->
  agrees sp e (starts_in X f a x) (closed X (back A (branch_at e f a) z)).
Proof.
  intros. now apply (agrees_closed_about A claims known facts_valid), (preimage_denotes A claims known facts_valid).
Qed.

Lemma agrees_splits_piece e pieces inside (X : set) x y z w :
  (forall x z, denotes sp e x z -> agrees sp e (inside x) (X z)) -> denotes sp e x z -> denotes sp e y w ->
  agrees sp e (splits_piece pieces inside x y) (splits (map closed pieces) X z w).
Proof.
  intros. apply agrees_iff with (X z /\ ~ X w /\ exists Y, In Y pieces /\ closed Y z /\ closed Y w).
  - repeat apply agrees_and_then; auto using agrees_negate. apply agrees_any_of. auto using agrees_and_then.
  - split; [intros (? & ? & Y & ? & ?); split; [exists (closed Y)|]; auto using in_map|].
    intros ((P & (Y & <- & ?)%in_map_iff & ?) & ? & ?). eauto.
Qed.

Lemma image_target b X x : image b X x -> target value A b x.
Proof. now intros (z & _ & [_ ?] & <-). Qed.

Lemma image_narrowed b (X : set) x : generic x -> image b X x <-> image b domain x /\ X (back A b x).
Proof. intros ?. rewrite !image_back by assumption. tauto. Qed.

(** A(X; a; x) does not ask that x′ is in K, which is no matter if X lies in K. *)
Definition reached (b : branch) (X : set) (x : point) : Prop := lands A b x /\ X (back A b x).

Lemma reached_is_image (X : set) : subset almost X domain -> almost (fun x => forall b, reached b X x <-> image b X x).
Proof.
  intros inside. apply (almost_imply2 laws most (almost_back A known claims facts_valid laws _ inside)).
  intros x ? pulled b. rewrite image_back by assumption. specialize (pulled b x). unfold reached, lands in *. tauto.
Qed.

Section Partitioned.
Variable pieces : list (region K).
Local Notation sets := (map closed pieces).
Hypothesis partitioned : is_partition value A almost sets.

Lemma union_if_unsplit (X : set) : (forall x, X x -> domain x) -> never (generic := generic) (splits sets X) ->
  union_of almost sets X.
Proof.
  intros inside. apply (union_if_never_split value A laws genericity).
  apply (almost_imply laws (partition_covers value A laws _ partitioned)). auto.
Qed.

Let rarely_split X := union_rarely_split A laws sets X (partition_separates value A laws _ partitioned).

Lemma union_of_reached b P : In P sets -> union_of almost sets (reached b P) <-> union_of almost sets (image b P).
Proof.
  intros listed. pose proof (reached_is_image P (partition_inside value A laws _ _ partitioned listed)) as same.
  split; intros [chosen union]; exists chosen; apply (almost_imply2 laws same union); intros x ->; trivial.
Qed.

Lemma decides_builds :
  decides (map Empty (for_branches known pieces (fun X f a => splits_piece pieces (in_image A known f a X))))
    (builds value A almost sets).
Proof.
  apply decides_branches with (P := fun X b => splits sets (reached b (closed X))).
  - intros. apply agrees_splits_piece; try assumption. intros. now apply agrees_in_image with claims.
  - now intros X b z w (_ & [[? _] _] & _).
  - intros unsplit b P listed. apply union_of_reached; [assumption|]. apply in_map_iff in listed as (X & <- & ?).
    apply union_if_unsplit; [|auto]. now intros x [[?%target_fundamental _] _].
  - intros built X b listed%(in_map closed). now apply rarely_split, union_of_reached, built.
Qed.

Lemma whole_builds c :
  is_cut A c pieces -> decides (map (whole_demand c pieces) (families known)) (builds value A almost sets).
Proof.
  intros cuts. split; [|rewrite Exists_map, Exists_exists; now intros (f & _ & s & _ & ?)].
  rewrite Forall_map, Forall_forall. intros shown b P (X & <- & is_piece)%in_map_iff.
  apply union_if_unsplit; [apply image_fundamental|]. intros z w z_generic w_generic (shared & inside & outside).
  destruct (branch_is_listed A known claims facts_valid ready b z (image_target _ _ _ inside))
    as (f & v & listed & whole & ->).
  rewrite image_narrowed in inside, outside by assumption.
  refine (met_whole A known claims facts_valid c pieces _ _ _
            (fun v => image (number f, digit_for sp (family_digits f) v) domain)
            (fun v z => closed X (back A (number f, digit_for sp (family_digits f) v) z))
            cuts (in_map _ _ X is_piece) _ _ (shown f listed) v z w whole z_generic w_generic _); [| |now split].
  - apply (expresses_for_digits sp _ _ (fun a z _ => image (number f, a) domain z)). auto.
  - apply (expresses_for_digits sp _ _ (fun a z _ => closed X (back A (number f, a) z))). auto using agrees_starts_in.
Qed.

Lemma decides_weakly_builds :
  decides (flat_map (fun X => [Empty (for_points (splits_piece pieces (in_gauss A known X)))]) pieces)
          (forall P, In P sets -> union_of almost sets (gauss value A P)).
Proof.
  apply decides_iff with (forall X, In X pieces -> union_of almost sets (gauss value A (closed X))).
  2: split; [intros each P (X & <- & ?)%in_map_iff|]; auto using in_map.
  apply decides_each. intros X _.
  apply (decides_empty A known claims facts_valid laws _ (fun _ => splits sets (gauss value A (closed X)))).
  - apply expresses_for_points. intros. apply agrees_splits_piece; try assumption. intros.
    now apply agrees_in_gauss with claims.
  - intros empty. apply union_if_unsplit; [now intros x [b ?%image_fundamental]|].
    intros z w. apply (empty _ z w (env_integral (standing_at 0 0 z))).
  - intros union v _. now apply rarely_split.
Qed.
End Partitioned.

Variables (faces : option (cut K)) (pieces : list (region K)).
Hypothesis cuts : cuts_into A faces pieces.
Let decides_partition := decides_partition A known claims facts_valid laws faces pieces cuts.

Theorem decides_building : decides (building_demands faces pieces) (is_true value A almost (Building pieces)).
Proof.
  apply (decides_app _ _ _ _ _ _ decides_partition). intros partitioned. clear decides_partition.
  destruct faces as [c|]; [apply whole_builds|apply decides_builds]; auto.
Qed.

Theorem decides_weak_building :
  decides (weak_building_demands faces pieces) (is_true value A almost (WeakBuilding pieces)).
Proof. apply (decides_app _ _ _ _ _ _ decides_partition), decides_weakly_builds. Qed.

Theorem decides_tiling : decides (tiling_demands faces pieces) (is_true value A almost (Tiling pieces)).
Proof.
  apply (decides_app _ _ _ _ _ _ decides_building). intros _.
  apply decides_branches with (P := fun _ => lacks_target value A).
  - intros _ f e a x y z w listed x_is y_is. pose proof (denotes_generic _ _ _ _ x_is).
    apply agrees_guarded; [auto|]. intros [landed _]%image_back; [|assumption].
    apply agrees_both; [auto|].
    now apply agrees_negate, (agrees_in_target A claims known facts_valid e f listed ready a y w z).
  - now intros _ b z w [?%image_target _].
  - intros full b. apply (full_if_never_lacking value A laws genericity), (full tt). now left.
  - intros full _ b _. apply (full_rarely_lacking value A laws genericity), full.
Qed.

Theorem decides_markov : pieces <> [] -> decides (markov_demands faces pieces) (is_true value A almost (Markov pieces)).
Proof.
  intros some_piece. apply (decides_app _ _ _ _ _ _ decides_building). intros [partitioned _].
  apply decides_branches with (P := fun _ b z w =>
    lands A b z /\ image b domain w /\ exists X, In X pieces /\ closed X (back A b z) /\ ~ closed X (back A b w)).
  - intros. apply agrees_and_then; [now apply agrees_in_landing with claims|]. apply agrees_and_then; [auto|].
    apply agrees_any_of. auto using agrees_and_then, agrees_negate, agrees_starts_in.
  - now intros _ b z w [[? _] _].
  - intros together b. apply (markov_if_never_straddling value A laws genericity);
      [now destruct pieces|now apply partition_covers|].
    intros z w ? ? (P & (X & <- & ?)%in_map_iff & (? & _ & ?)%image_back & []%image_narrowed); try assumption.
    apply (together tt b (in_eq _ _) z w); eauto 6.
  - intros markov _ b _.
    pose proof (almost_each laws pieces _ (fun X listed =>
      reached_is_image _ (partition_inside value A laws _ _ partitioned (in_map closed _ X listed)))) as same.
    apply (pairs_imply2 laws (markov_rarely_straddling value A laws genericity _ b
      (partition_separates value A laws _ partitioned) (markov b))
                             (pairs_of_points laws same most (fun _ _ a b => conj a b))).
    intros z w together [same_at_z ?] (? & ? & X & ? & ? & ?). apply together. exists (closed X).
    split; [now apply in_map|]. split; [now apply same_at_z|now apply image_narrowed].
Qed.

Lemma agrees_are_alike e walls x y z w : denotes sp e x z -> denotes sp e y w ->
  agrees sp e (are_alike (with_keys walls) x y) (alike value A (map closed walls) z w).
Proof.
  intros. repeat apply agrees_both; auto.
  apply agrees_iff with (forall W, In W walls -> ~ ~ (closed W z <-> closed W w)).
  - apply agrees_all_in_focus. auto using agrees_negate, agrees_differ.
  - split; [intros each P (W & <- & ?)%in_map_iff; apply NNPP|]; auto using in_map.
Qed.

Theorem decides_building_by walls : decides (building_by_demands walls) (is_true value A almost (BuildingBy walls)).
Proof.
  apply decides_branches with (P := fun wall => match wall with
                                                | None => cylinder_splits value A (map closed walls)
                                                | Some W => wall_splits value A (map closed walls) (closed W)
                                                end).
  - intros wall f e a x y z w listed x_is y_is.
    pose proof (denotes_generic _ _ _ _ x_is). pose proof (denotes_generic _ _ _ _ y_is).
    destruct wall as [W|];
      (eapply agrees_iff; [apply agrees_and_then; [|exact (agrees_are_alike e walls _ _ _ _ x_is y_is)]|]).
    + repeat apply agrees_both; eauto using agrees_starts_in, agrees_negate.
    + unfold wall_splits. rewrite (image_narrowed _ (closed W)), (image_narrowed _ (fun _ => ~ _)) by assumption. tauto.
    + apply agrees_both; eauto using agrees_negate.
    + unfold cylinder_splits. tauto.
  - now intros [W|] b z w (_ & ?%image_target & _).
  - intros unsplit b. apply (parts_build_if_never_split value A laws genericity); [apply (unsplit None); now left|].
    intros P (W & <- & ?)%in_map_iff. apply (unsplit (Some W)). right. now apply in_map.
  - intros built wall b. destruct (built_parts_rarely_split value A laws genericity _ b (built b)).
    intros [<-|(W & <- & ?)%in_map_iff]; auto using in_map.
Qed.
End Buildings.
