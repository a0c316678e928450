(** The facts that are known so far (section 4 of docs/certificates.md), and what it means for them to be true. *)
From Coq Require Import List.
From Arcproof Require Import Numbers Meaning Complex Maps Generic Walk Moves Members SameRegion Regions Censuses.
Import ListNotations.
Local Open Scope R_scope.

(** The branches z ↦ M(z) − a of one `branch` line, or S with the lattice of the digit rules. *)
Record branch_family (K : Type) := BranchFamily {
  number : nat; family_map : moebius K; family_digits : frame K; family_on : region K; family_into : region K;
  members : census K;
  fibres : list (nat * census K)  (* by the number of the claim *) }.
Arguments BranchFamily {K}.  Arguments number {K}.  Arguments family_map {K}.  Arguments family_digits {K}.
Arguments family_on {K}.  Arguments family_into {K}.  Arguments members {K}.  Arguments fibres {K}.

Record facts (K : Type) := Facts {
  bounds : list (bound K);
  table : list (frame K * region K);
  families : list (branch_family K);  (* under digit rules there is one, once the lattice is known *)
  table_known : bool;
  map_known : bool;                   (* by `tiles` or `map` *)
  fundamental_set : option (region K);
  images : list (region K * region K);
  reaches : list (nat * census K)     (* by the number of the claim *) }.
Arguments Facts {K}.  Arguments bounds {K}.  Arguments table {K}.  Arguments families {K}.  Arguments table_known {K}.
Arguments map_known {K}.  Arguments fundamental_set {K}.  Arguments images {K}.  Arguments reaches {K}.

(** The pieces K_i of a claim, each with its set L_i. *)
Definition pairs_of {K} (claims : list (claim K)) (n : nat) : option (list (region K * region K)) :=
  match nth_error claims n with Some (Trapping KLs | System KLs | Bijective KLs) => Some KLs | _ => None end.

Definition rule_families {K} (A : algorithm K) : list (family K) :=
  match digit_rule A with Regions rules => map fst rules | Nearest rules | NearestTo _ rules => rules | _ => [] end.

Section Known.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) {valuation : Valuation K}.
Local Notation sp := (algorithm_space A).
Local Notation generic := (generic sp).
Local Notation member := (member value sp).
Local Notation cell := (cell value A).
Local Notation closed := (closed value A).

(** C(a; x) under digit rules. *)
Definition tabled (rows : list (frame K * region K)) (a x : point) : Prop :=
  exists row, In row rows /\ member (frame_family (fst row)) a /\ closed (snd row) x.

(** The table holds the true cells, except that under `nearest` it may lack points at a distance of 1 or more. *)
Record is_table (rows : list (frame K * region K)) : Prop := {
  tabled_cell : forall a x, generic x -> tabled rows a x -> cell a (x + a);
  cell_tabled : forall a x, generic x -> cell a (x + a) ->
    tabled rows a x \/ 1 <= norm x /\ forall b, cell b (x + a) -> b = a }.

Record is_lattice (rows : list (frame K * region K)) (F : family K) : Prop := {
  lattice_table : forall a x, tabled rows a x -> member F a;
  lattice_rules : forall a, is_digit value A (rule_families A) a -> member F a;
  lattice_walk : forall home, digit_rule A = Walk home -> forall a, member F a <-> gaussian a }.

Definition is_members_census (k : nat) (F : frame K) (c : census K) : Prop :=
  forall a x, generic x -> member (frame_family F) a -> lands A (k, a) x -> census_proved c = true ->
  allows sp F c a x (fun H => closed H (back A (k, a) x)).

Definition is_fibres_census (k : nat) (F : frame K) (entry : nat * census K) : Prop :=
  forall KLs a z w, pairs_of claims (fst entry) = Some KLs -> generic z -> generic w -> member (frame_family F) a ->
  comes_from A KLs (k, a) z w -> census_proved (snd entry) = true ->
    allows sp F (snd entry) a (w + a) (fun H => closed H z).

Record is_family (rows : list (frame K * region K)) (f : branch_family K) : Prop := {
  family_framed : is_frame sp (family_digits f);
  family_map_is : family_map f = map_of A (number f);
  family_line :
    match digit_rule A with
    | Branches _ lines =>
        nth_error lines (number f)
        = Some (BranchLine (family_map f) (frame_family (family_digits f)) (family_on f) (family_into f))
        /\ reads_plainly A (family_on f) /\ reads_plainly A (family_into f)
    | _ => number f = 0%nat /\ family_into f = When Always /\ is_lattice rows (frame_family (family_digits f))
    end;
  family_members : is_members_census (number f) (family_digits f) (members f);
  family_fibres : Forall (is_fibres_census (number f) (family_digits f)) (fibres f) }.

(** What is checked of the statement before the first fact, but for its branch lines. *)
Definition starts_plainly (known : facts K) : Prop :=
  match digit_rule A with
  | Regions _ => forall a x, tabled (table known) a x <-> cell a (x + a)
  | Walk home => reads_plainly A home
  | Branches domain lines => reads_plainly A domain /\ map number (families known) = seq 0 (length lines)
  | _ => True
  end.

Definition is_image (entry : region K * region K) : Prop :=
  forall v x, generic x -> gauss value A (region_at value A (fst entry) v) x <-> closed (snd entry) x.

Record valid (known : facts K) : Prop := {
  valid_regular : is_regular A;
  valid_start : starts_plainly known;
  valid_bounds : Forall (is_bound A) (bounds known);
  valid_rows : Forall (fun row => is_frame sp (fst row)) (table known);
  valid_families : Forall (is_family (table known)) (families known);
  valid_numbers : NoDup (map number (families known));
  valid_table : table_known known = true -> has_branches A = false /\ families known <> [] /\ is_table (table known);
  valid_tiles : map_known known = true -> has_branches A = false ->
    table_known known = true /\ forall z, generic z -> exists a, tabled (table known) a (z - a);
  valid_map : map_known known = true -> forall z, generic z ->
    if has_branches A then fundamental value A z -> exists! b, applies value A b z else exists! a, cell a z;
  valid_fundamental : forall H, fundamental_set known = Some H ->
    map_known known = true /\ forall x, generic x -> fundamental value A x <-> closed H x;
  valid_images : Forall is_image (images known);
  valid_reaches : forall k F, Forall (is_fibres_census k F) (reaches known) }.

(** The formulas know all branches, and their targets. *)
Definition knows_branches (known : facts K) : Prop := has_branches A = true \/ map_known known = true.

Lemma tabled_digit rows a z : is_table rows -> generic z -> tabled rows a (z - a) -> cell a z.
Proof.
  intros right z_generic in_table. replace z with (z - a + a)%C by ring. apply (tabled_cell _ right); [|assumption].
  destruct in_table as (row & _ & [p ->]%member_exact & _). now apply generic_minus.
Qed.

Variable known : facts K.
Hypothesis facts_valid : valid known.

Lemma family_valid f : In f (families known) -> is_family (table known) f.
Proof. apply Forall_forall, facts_valid. Qed.

Lemma fundamental_knows_branches H : fundamental_set known = Some H -> knows_branches known.
Proof. intros set_known. right. apply (valid_fundamental _ facts_valid _ set_known). Qed.

Lemma digit_family f : has_branches A = false -> In f (families known) ->
  number f = 0%nat /\ family_into f = When Always /\ is_lattice (table known) (frame_family (family_digits f)).
Proof. intros kind line%family_valid%family_line. unfold has_branches in kind. now destruct (digit_rule A). Qed.

Lemma lattice_holds_cells f a z :
  has_branches A = false -> In f (families known) -> cell a z -> member (frame_family (family_digits f)) a.
Proof.
  intros kind listed. destruct (digit_family f kind listed) as (_ & _ & [_ holds_rules walk]). revert holds_rules walk.
  unfold Meaning.cell, rule_families. destruct (digit_rule A); try easy; intros holds_rules walk.
  - intros (F & X & row%(in_map fst) & ? & _). apply holds_rules. now exists F.
  - intros []. auto.
  - intros []. auto.
  - intros ?%walks_gaussian. now apply (walk _ eq_refl).
Qed.

(** Once the cells of the table tile, nothing is missing from it. *)
Lemma tabled_iff_cell a x :
  map_known known = true -> has_branches A = false -> generic x -> tabled (table known) a x <-> cell a (x + a).
Proof.
  intros tiled kind x_generic.
  destruct (valid_tiles _ facts_valid tiled kind) as [(_ & _ & right)%(valid_table _ facts_valid) covered].
  split; [now apply right|]. intros digit.
  destruct (cell_tabled _ right a x x_generic digit) as [|[_ only]]; [assumption|].
  destruct (cell_exact A (valid_regular _ facts_valid) _ _ digit) as [p exact].
  assert (z_generic : generic (x + a)%C) by (rewrite exact; now apply generic_plus).
  destruct (covered _ z_generic) as [b in_table].
  assert (b = a) as -> by (apply only, (tabled_digit _ _ _ right z_generic in_table)).
  now replace (x + a - a)%C with x in in_table by ring.
Qed.

Lemma target_member f a x :
  In f (families known) -> target value A (number f, a) x -> member (frame_family (family_digits f)) a.
Proof.
  intros listed. destruct (has_branches A) eqn:kind.
  - apply family_valid, family_line in listed. unfold has_branches, target in *.
    destruct (digit_rule A); try discriminate.
    cbn [fst snd]. destruct listed as [-> _]. now intros (l & [= <-] & ? & _).
  - intros [_ digit]%target_of_digit; [|assumption]. apply (lattice_holds_cells _ _ _ kind listed digit).
Qed.

Lemma target_family b x :
  knows_branches known -> target value A b x -> exists f, In f (families known) /\ number f = fst b.
Proof.
  intros ready. destruct (has_branches A) eqn:kind.
  - pose proof (valid_start _ facts_valid) as start. unfold starts_plainly, has_branches, target in *.
    destruct (digit_rule A); try discriminate. intros (l & line & _). destruct start as [_ numbered].
    assert (listed : In (fst b) (map number (families known))).
    { rewrite numbered. apply in_seq. split; [apply Nat.le_0_l|]. apply nth_error_Some. congruence. }
    apply in_map_iff in listed as (f & ? & ?). eauto.
  - intros [-> _]%target_of_digit; [|assumption]. destruct ready as [|tiled]; [congruence|].
    destruct (valid_tiles _ facts_valid tiled kind) as [(_ & some & _)%(valid_table _ facts_valid) _].
    pose proof (fun f => digit_family f kind) as only. destruct (families known) as [|f ?]; [easy|].
    exists f. split; [|apply only]; now left.
Qed.
End Known.
