(** The demands of each claim (sections 4 and 8 of docs/certificates.md), and the theorem that they decide it. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning SameRegion Known Cuts Demands Comparisons Partitions Buildings Extensions
  Choice.
Import ListNotations.

Definition pieces_of {K} (c : claim K) : option (list (region K)) :=
  match c with
  | Partition Ks | Building Ks | WeakBuilding Ks | Tiling Ks | Markov Ks => Some Ks
  | Trapping KLs | System KLs | Bijective KLs => Some (map fst KLs)
  | _ => None
  end.

Section Claims.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (known : facts K).

Definition knows_domain : bool := if fundamental_set known then true else false.

(** The demands of the claim c with the number n, if the facts that it needs are known. *)
Definition demands_of (cuts : list (cut K)) (n : nat) (c : claim K) : option (list (demand K)) :=
  let comparing X Y demands := if map_known known || is_digit_free X && is_digit_free Y then Some demands else None in
  let in_domain demands := if knows_domain then Some demands else None in
  let on_pieces pieces demands := match pieces with [] => None | _ => in_domain (demands (find_cut cuts pieces)) end in
  match c with
  | Equal c X Y => comparing X Y (equal_demands A known c X Y)
  | Subset c X Y => comparing X Y (subset_demands A known c X Y)
  | Disjoint c X Y => comparing X Y (disjoint_demands A known c X Y)
  | Choice => choice_demands A known
  | IsMap => map_demands A known
  | Partition Ks => on_pieces Ks (fun faces => partition_demands A known faces Ks)
  | Building Ks => on_pieces Ks (fun faces => building_demands A known faces Ks)
  | WeakBuilding Ks => on_pieces Ks (fun faces => weak_building_demands A known faces Ks)
  | Tiling Ks => on_pieces Ks (fun faces => tiling_demands A known faces Ks)
  | Markov Ks => on_pieces Ks (fun faces => markov_demands A known faces Ks)
  | BuildingBy Ws => in_domain (building_by_demands A known Ws)
  | Trapping KLs => on_pieces (map fst KLs) (fun faces => trapping_demands A known faces KLs)
  | System KLs => on_pieces (map fst KLs) (fun faces => system_demands A known faces n KLs)
  | Bijective KLs => on_pieces (map fst KLs) (fun faces => bijective_demands A known faces n KLs)
  end.

Context {valuation : Valuation K} (claims : list (claim K)) (facts_valid : valid A claims known).

Lemma domain_knows_branches : knows_domain = true -> knows_branches A known.
Proof.
  unfold knows_domain. destruct (fundamental_set known) eqn:given; [intros _|discriminate].
  exact (fundamental_knows_branches _ _ _ facts_valid _ given).
Qed.

(** A claim that takes for granted that G is a map has no demands until that is known. *)
Theorem demands_make_sense cuts n c demands almost :
  is_almost (algorithm_space A) almost -> demands_of cuts n c = Some demands -> makes_sense value A almost c.
Proof.
  intros laws derived needed. apply (known_is_map A known claims facts_valid laws).
  destruct (map_known known) eqn:unknown; [reflexivity|].
  assert (no_domain : knows_domain = false).
  { unfold knows_domain. destruct (fundamental_set known) eqn:given; [|reflexivity].
    apply (valid_fundamental _ _ _ facts_valid) in given as [? _]. congruence. }
  revert derived. unfold demands_of. rewrite unknown, no_domain.
  destruct c; cbn [needs_map orb] in *; try discriminate.
  1-3: now destruct (_ && _).
  1-5: now destruct Ks.
  all: now destruct KLs.
Qed.

Theorem demands_decide cuts n c demands almost :
  Forall (fun c => is_cut A c (cut_pieces c)) cuts -> nth_error claims n = Some c -> is_almost (algorithm_space A) almost ->
  demands_of cuts n c = Some demands -> decides A known demands (is_true value A almost c).
Proof.
  intros sound_cuts is_c laws. pose proof domain_knows_branches as ready.
  assert (faces : forall pieces, cuts_into A (find_cut cuts pieces) pieces) by (intros pieces found; now apply find_cut_sound).
  assert (pairs : pairs_of claims n = match c with Trapping KLs | System KLs | Bijective KLs => Some KLs | _ => None end)
    by (unfold pairs_of; now rewrite is_c).
  assert (some_piece : forall (pieces : list (region K)) found,
            match pieces with [] => None | _ => if knows_domain then Some found else None end = Some demands ->
            pieces <> [] /\ knows_branches A known /\ found = demands).
  { intros [|] found; [discriminate|]. destruct knows_domain; intros [= <-]. split; [discriminate|auto]. }
  destruct c; cbv beta iota zeta delta [demands_of].
  1-3: destruct (_ || _); intros [= <-].
  all: try intros (? & ? & <-)%some_piece.
  - now apply decides_equal with claims.
  - now apply decides_subset with claims.
  - now apply decides_disjoint with claims.
  - now apply decides_choice with claims.
  - now apply decides_map with claims.
  - now apply decides_partition with claims.
  - now apply decides_building with claims.
  - now apply decides_weak_building with claims.
  - now apply decides_tiling with claims.
  - now apply decides_markov with claims.
  - destruct knows_domain; intros [= <-]. apply decides_building_by with claims; auto.
  - now apply decides_trapping with claims.
  - now apply decides_system with claims.
  - now apply decides_bijective with claims.
Qed.
End Claims.
