(** Why the obligations about pieces decide their claims.

    Each claim fails in a way that a pair of points shows. If no generic pair shows it, the claim is true; and if the
    claim is true, almost no pair shows it. *)
From Coq Require Import List Reals Classical.
From Arcproof Require Import Meaning Almost.
Import ListNotations.

Definition share_piece (pieces : list set) (z w : point) : Prop := exists P, In P pieces /\ P z /\ P w.
Definition in_some (pieces : list set) (z : point) : Prop := exists P, In P pieces /\ P z.
Definition in_one_only (pieces : list set) (z : point) : Prop :=
  forall P P', In P pieces -> In P' pieces -> P z -> P' z -> P = P'.

(** X holds one point of a piece, and not another. *)
Definition splits (pieces : list set) (X : set) (z w : point) : Prop := share_piece pieces z w /\ X z /\ ~ X w.

Section Pieces.
Context {N} (value : N -> R) (A : algorithm N).
Context {almost : set -> Prop} (laws : is_almost (algorithm_space A) almost).
Local Notation K := (fundamental value A).
Local Notation applies := (applies value A).
Local Notation move := (move value A).
Local Notation image := (image value A).
Local Notation target := (target value A).

(** All that we use of generic points, and of the branches being Möbius maps. *)
Record is_generic (generic : set) : Prop := {
  generic_almost : almost generic;
  generic_forward : forall b z, generic z -> applies b z -> generic (move b z);
  generic_backward : forall b z, generic (move b z) -> applies b z -> generic z;
  generic_injective : forall b z z', generic (move b z) -> applies b z -> move b z' = move b z -> z' = z;
  almost_backward : forall b P, almost P -> almost (fun x => forall z, applies b z -> move b z = x -> P z) }.

Context {generic : set} (genericity : is_generic generic).

Definition never (P : point -> set) : Prop := forall z w, generic z -> generic w -> ~ P z w.
Definition rare (P : point -> set) : Prop := almost_pairs almost (fun z w => ~ P z w).

Lemma never_rare P : never P -> rare P.
Proof. apply (pairs_of_points laws); apply genericity. Qed.

Lemma never_first (X : set) : never (fun z _ => X z) -> almost (fun z => ~ X z).
Proof. intros none. apply (almost_imply laws (generic_almost _ genericity)). intros z ?. now apply (none z z). Qed.

Lemma target_fundamental b x : target b x -> K x.
Proof.
  unfold Meaning.target, fundamental. destruct (digit_rule A); try (intros [_ ?]; now exists (snd b)).
  now intros (l & _ & _ & ? & _).
Qed.

Lemma image_fundamental b X x : image b X x -> K x.
Proof. intros (z & _ & [_ lands] & <-). exact (target_fundamental _ _ lands). Qed.

(** ** Partitions *)

Lemma partition_covers pieces : is_partition value A almost pieces -> subset almost K (in_some pieces).
Proof. intros (_ & _ & fills). apply (almost_imply laws fills). intros z same. apply same. Qed.

Lemma partition_inside pieces P : is_partition value A almost pieces -> In P pieces -> subset almost P K.
Proof.
  intros (_ & _ & fills) listed. apply (almost_imply laws fills). intros z same inside. apply same. now exists P.
Qed.

Lemma partition_separates pieces : is_partition value A almost pieces -> almost (in_one_only pieces).
Proof.
  intros (_ & apart & _). apply (almost_imply laws apart).
  intros z once P P' [i first]%In_nth_error [j second]%In_nth_error ? ?.
  rewrite (once i j P P') in first by assumption. congruence.
Qed.

(** ** Unions of pieces *)

Lemma union_if_never_split pieces X :
  subset almost X (in_some pieces) -> never (splits pieces X) -> union_of almost pieces X.
Proof.
  intros covered unsplit. exists (fun P => exists z, generic z /\ P z /\ X z).
  apply (almost_imply2 laws covered (generic_almost _ genericity)). intros w cover is_generic. split.
  - intros inside. destruct (cover inside) as (P & ? & ?). eauto 8.
  - intros (P & ? & (z & ? & ? & ?) & ?). apply NNPP. intros outside. apply (unsplit z w); try assumption.
    split; [exists P|]; auto.
Qed.

Lemma union_rarely_split pieces X : almost (in_one_only pieces) -> union_of almost pieces X -> rare (splits pieces X).
Proof.
  intros apart [chosen same]. apply (pairs_of_points laws (almost_and _ _ laws _ _ apart same) same).
  intros z w [once at_z] at_w ((P & ? & ? & ?) & (P' & ? & ? & ?)%at_z & outside).
  apply outside, at_w. exists P. rewrite (once P P') at 2 by assumption. auto.
Qed.

(** ** Tiling *)

Definition lacks_target (b : branch) (z w : point) : Prop := image b K z /\ K w /\ ~ target b w.

Lemma full_if_never_lacking b : never (lacks_target b) -> nonempty almost (applies b) -> subset almost K (target b).
Proof.
  intros full used. destruct (nonempty_witness laws used (generic_almost _ genericity)) as (z & applied & ?).
  apply (almost_imply laws (generic_almost _ genericity)). intros w ? ?. apply NNPP. intros outside.
  apply (full (move b z) w); [now apply genericity|assumption|]. split; [|auto]. exists z. split; [apply applied|auto].
Qed.

Lemma full_rarely_lacking b : (nonempty almost (applies b) -> subset almost K (target b)) -> rare (lacks_target b).
Proof.
  intros full. destruct (classic (almost (fun z => ~ applies b z))) as [unused|used].
  - apply (pairs_of_first laws (almost_backward _ genericity b _ unused)).
    intros x w no_source ((z & _ & ? & ?) & _). now apply (no_source z).
  - apply (pairs_of_points laws (full used) (full used)). unfold lacks_target. tauto.
Qed.

(** ** The Markov property *)

Definition straddles (pieces : list set) (b : branch) (z w : point) : Prop :=
  exists P, In P pieces /\ image b P z /\ image b (fun u => ~ P u) w.

Lemma markov_if_never_straddling pieces b : pieces <> [] -> subset almost K (in_some pieces) ->
  never (straddles pieces b) -> exists P, In P pieces /\ subset almost (applies b) P.
Proof.
  intros some_piece covered inside. destruct (classic (almost (fun z => ~ applies b z))) as [unused|used].
  - destruct pieces as [|P]; [easy|]. exists P. split; [apply in_eq|]. apply (almost_imply laws unused). tauto.
  - destruct (nonempty_witness laws used (almost_and _ _ laws _ _ covered (generic_almost _ genericity)))
      as (z & applied & cover & ?).
    destruct cover as (P & ? & ?); [apply applied|]. exists P. split; [assumption|].
    apply (almost_imply laws (generic_almost _ genericity)). intros w ? ?. apply NNPP. intros outside.
    apply (inside (move b z) (move b w)); [now apply genericity..|].
    exists P. split; [assumption|]. split; [exists z|exists w]; auto.
Qed.

Lemma markov_rarely_straddling pieces b : almost (in_one_only pieces) ->
  (exists P, In P pieces /\ subset almost (applies b) P) -> rare (straddles pieces b).
Proof.
  intros apart (P & ? & inside).
  pose proof (almost_backward _ genericity b _ (almost_and _ _ laws _ _ apart inside)) as most.
  apply (pairs_of_points laws most most). intros x y at_x at_y (P' & ? & (z & ? & ? & ?) & (w & outside & ? & ?)).
  destruct (at_x z) as [once ?], (at_y w); auto. apply outside. rewrite (once P' P); auto.
Qed.

(** ** The parts that walls cut out *)

Local Notation parts := (parts value A).

Definition alike (walls : list set) (z w : point) : Prop := K z /\ K w /\ forall W, In W walls -> (W z <-> W w).

Lemma in_parts W walls P : In P (parts (W :: walls)) <->
  exists P', In P' (parts walls) /\ ((fun z => W z /\ P' z) = P \/ (fun z => ~ W z /\ P' z) = P).
Proof. simpl. rewrite in_flat_map. split; intros (P' & ? & side); exists P'; simpl in *; tauto. Qed.

Lemma alike_share_part walls z w : alike walls z w <-> share_piece (parts walls) z w.
Proof.
  induction walls as [|W walls IH].
  - split; [intros (? & ? & _); exists K; simpl; auto|intros (P & [<-|[]] & ? & ?); now repeat split].
  - assert (step : alike (W :: walls) z w <-> (W z <-> W w) /\ alike walls z w).
    { unfold alike. rewrite <- !Forall_forall, Forall_cons_iff. tauto. }
    rewrite step, IH. split.
    + intros (same_side & P & ? & ? & ?).
      destruct (classic (W z)); [exists (fun z => W z /\ P z)|exists (fun z => ~ W z /\ P z)];
        (split; [apply in_parts; eauto|tauto]).
    + intros (P & (P' & ? & [<-| <-])%in_parts & ? & ?); (split; [|exists P']); tauto.
Qed.

Lemma parts_separate walls z : in_one_only (parts walls) z.
Proof.
  induction walls as [|W walls IH]; [now intros P P' [<-|[]] [<-|[]]|].
  intros P P' (X & ? & [<-| <-])%in_parts (Y & ? & [<-| <-])%in_parts [? ?] [? ?]; try contradiction;
    now rewrite (IH X Y).
Qed.

Lemma parts_cover walls z : K z -> in_some (parts walls) z.
Proof.
  intros inside. destruct (proj1 (alike_share_part walls z z)) as (P & ? & ? & _); [now repeat split|now exists P].
Qed.

Lemma part_holds_alike walls P z w : In P (parts walls) -> P z -> alike walls z w -> P w.
Proof. intros ? ? (P' & ? & ? & ?)%alike_share_part. now rewrite (parts_separate walls z P P'). Qed.

Definition cylinder_splits (walls : list set) (b : branch) (z w : point) : Prop :=
  alike walls z w /\ image b K z /\ ~ image b K w.
Definition wall_splits (walls : list set) (W : set) (b : branch) (z w : point) : Prop :=
  alike walls z w /\ image b W z /\ image b (fun u => ~ W u) w.

Lemma parts_build_if_never_split walls b :
  never (cylinder_splits walls b) -> (forall W, In W walls -> never (wall_splits walls W b)) ->
  forall P, In P (parts walls) -> union_of almost (parts walls) (image b P).
Proof.
  intros same_branches same_sides P is_part. apply union_if_never_split.
  { apply (almost_always laws). intros x inside. eapply parts_cover, image_fundamental, inside. }
  intros x y generic_x generic_y (similar%alike_share_part & (z & in_part & applied & moved) & outside).
  assert (image b K y) as (w & ? & ? & ?).
  { apply NNPP. intros ?. apply (same_branches x y); try assumption.
    split; [assumption|]. split; [exists z; split; [apply applied|]|]; auto. }
  apply outside. exists w. split; [|auto]. apply (part_holds_alike walls P z); try assumption.
  split; [apply applied|]. split; [assumption|]. intros W is_wall. split; intros ?; apply NNPP; intros ?.
  - apply (same_sides W is_wall x y); try assumption. split; [assumption|]. split; [exists z|exists w]; auto.
  - apply (same_sides W is_wall y x); try assumption. split; [|split; [exists w|exists z]; auto].
    destruct similar as (? & ? & sides). split; [|split]; try assumption. intros. symmetry. auto.
Qed.

(** Almost always, two points of one part come from one part. *)
Lemma built_parts_come_together walls b :
  (forall P, In P (parts walls) -> union_of almost (parts walls) (image b P)) ->
  almost_pairs almost (fun x y => alike walls x y -> forall z, applies b z -> move b z = x ->
    image b (alike walls z) y).
Proof.
  intros built.
  apply (pairs_imply laws (pairs_each laws _ _ (fun P is_part =>
    union_rarely_split _ _ (almost_always laws _ (parts_separate walls)) (built P is_part)))).
  intros x y unsplit similar%alike_share_part z applied moved.
  destruct (parts_cover walls z) as (P & is_part & ?); [apply applied|].
  assert (image b P y) as (w & ? & ?).
  { apply NNPP. intros ?. apply (unsplit P is_part). split; [assumption|]. split; [exists z|]; auto. }
  exists w. split; [|assumption]. apply alike_share_part. now exists P.
Qed.

Lemma built_parts_rarely_split walls b :
  (forall P, In P (parts walls) -> union_of almost (parts walls) (image b P)) ->
  rare (cylinder_splits walls b) /\ forall W, In W walls -> rare (wall_splits walls W b).
Proof.
  intros together%built_parts_come_together. split.
  - apply (pairs_imply laws together). intros x y joint (similar & (z & _ & ? & ?) & outside).
    destruct (joint similar z) as (w & (_ & ? & _) & ?); try assumption. apply outside. now exists w.
  - intros W is_wall.
    pose proof (generic_almost _ genericity) as most.
    apply (pairs_imply2 laws together
      (pairs_of_points laws (P := fun _ y => generic y) most most (fun _ _ _ ok => ok))).
    intros x y joint ? (similar & (z & ? & ? & ?) & (w & outside & ? & <-)).
    destruct (joint similar z) as (w' & (_ & _ & sides) & _ & moved); try assumption.
    apply (generic_injective _ genericity) in moved as ->; try assumption. now apply outside, sides.
Qed.
End Pieces.
