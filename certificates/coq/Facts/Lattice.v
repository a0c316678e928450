(** The fact `lattice`: one family that holds every digit, so that the variables can run over all branches. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Points Formulas Walk Members SameRegion Known WalkTable.

Section Lattice.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

Definition is_sublattice (lattice : frame K) (F : family K) : bool := is_top (is_member sp lattice (family_offset F)).

Definition holds_all_digits (lattice : frame K) : bool :=
  (rank (frame_family lattice) =? if in_plane sp then 2 else 1)%nat
  && same_condition (family_condition (frame_family lattice)) Always
  && forallb (is_sublattice lattice) (rule_families A)
  && forallb (fun row => is_sublattice lattice (frame_family (fst row))) (table known)
  && match digit_rule A with
     | NoDigits | Branches _ _ => false
     | Walk _ => same_family (frame_family lattice) gaussian_family
     | _ => true
     end.

Context {valuation : Valuation K}.

Lemma is_sublattice_sound lattice F a :
  is_frame sp lattice -> is_sublattice lattice F = true -> member value sp F a ->
    member value sp (frame_family lattice) a.
Proof.
  intros framed always ([m n] & ([j m_is] & [k n_is] & _) & ->). cbn [fst snd] in m_is, n_is. subst.
  apply (agrees_is_top _ _ _ _ always (agrees_is_member sp (Environment j k (fun _ => origin)) _ _ framed)).
Qed.

Theorem lattice_sound lattice : valid A claims known -> is_frame sp lattice -> holds_all_digits lattice = true ->
  Moves.has_branches A = false /\ is_lattice A (table known) (frame_family lattice).
Proof.
  intros facts_valid framed [[[_ rules]%andb_prop rows]%andb_prop kind]%andb_prop.
  rewrite forallb_forall in rules, rows.
  split; [unfold Moves.has_branches; now destruct (digit_rule A)|]. split.
  - intros a x (row & ?%rows & ? & _). eauto using is_sublattice_sound.
  - intros a (F & ?%rules & ?). eauto using is_sublattice_sound.
  - intros home walking a. rewrite walking in kind. rewrite <- (gaussian_member _ _ _ _ facts_valid walking).
    split; intros [v is_member]; exists v; destruct (same_family_sound A _ _ v kind) as [admitted offset];
      revert is_member; now rewrite admitted, offset.
Qed.
End Lattice.
