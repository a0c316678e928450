(** What is known before the first fact: the rules of `digits regions`, and the families of the `branch` lines. Making
    this state also checks what the proofs need of the statement. *)
From Coq Require Import Bool List Lra.
From Arcproof Require Import Numbers Meaning Complex Maps Moves FactSyntax Members SameRegion Censuses Known.
Import ListNotations.

Section FirstFacts.
Context {K : Type} {numbers : Numbers K} (A : algorithm K).
Local Notation sp := (algorithm_space A).

(** A family with one member needs no census of its own. *)
Definition first_census (F : frame K) : census K :=
  match rank (frame_family F) with O => Census (Range 0 0 0 0) None true | _ => no_census end.

Definition new_family (k : nat) (M : moebius K) (F : frame K) (on into : region K) : branch_family K :=
  BranchFamily k M F on into (first_census F) [].

Fixpoint line_families (k : nat) (lines : list (branch_line K)) : option (list (branch_family K)) :=
  match lines with
  | [] => Some []
  | l :: rest =>
      if is_invertible sp (line_map l) && is_plain (line_on l) && is_plain (line_into l) then
        do F <- frame_of sp (line_digits l); do others <- line_families (S k) rest;
        Some (new_family k (line_map l) F (line_on l) (line_into l) :: others)
      else None
  end.

Definition table_row (F : family K) (X : region K) : option (frame K * region K) :=
  if is_plain X then do framed <- frame_of sp F; Some (framed, X) else None.

Fixpoint table_rows (rules : list (family K * region K)) : option (list (frame K * region K)) :=
  match rules with
  | [] => Some []
  | (F, X) :: rest => do row <- table_row F X; do others <- table_rows rest; Some (row :: others)
  end.

Definition starting_with (rows : list (frame K * region K)) (lines : list (branch_family K)) : facts K :=
  Facts [] rows lines false false None [] [].

Definition first_facts : option (facts K) :=
  if is_invertible sp (the_inversion A) then
    match digit_rule A with
    | Regions rules => do rows <- table_rows rules; Some (starting_with rows [])
    | Walk home => match sp with Plane 1 => if is_plain home then Some (starting_with [] []) else None | _ => None end
    | Branches domain lines =>
        if is_plain domain then do fs <- line_families 0 lines; Some (starting_with [] fs) else None
    | NoDigits | Nearest _ | NearestTo _ _ => Some (starting_with [] [])
    end
  else None.

Context (claims : list (claim K)) {valuation : Valuation K}.

Lemma first_census_sound k F : is_frame sp F -> is_members_census A k F (first_census F).
Proof.
  intros framed a x _ (v & admitted & ->) _. unfold first_census. destruct (rank _) eqn:lone; [left|discriminate].
  rewrite (coordinates_member _ _ framed _ admitted). destruct admitted as (_ & _ & no_m & no_n & _).
  rewrite lone in no_m, no_n.
  unfold between_bounds. rewrite no_m, no_n by auto. simpl. lra.
Qed.

Definition is_line_family (lines : list (branch_line K)) (k : nat) (f : branch_family K) : Prop :=
  exists i l F, nth_error lines i = Some l /\ f = new_family (i + k) (line_map l) F (line_on l) (line_into l) /\
    frame_family F = line_digits l /\ is_frame sp F /\ reads_plainly A (line_on l) /\ reads_plainly A (line_into l).

Lemma line_families_sound lines : forall k fs, line_families k lines = Some fs ->
  map number fs = seq k (length lines) /\ Forall (fun l => invertible sp (line_map l)) lines /\
    Forall (is_line_family lines k) fs.
Proof.
  induction lines as [|l rest IH]; cbn [line_families]; [now intros k fs [= <-]|]. intros k fs.
  destruct (_ && _) eqn:checked; [|discriminate].
  apply andb_prop in checked as [[?%(is_invertible_sound sp) ?%(is_plain_sound A)]%andb_prop ?%(is_plain_sound A)].
  destruct (frame_of _ _) as [F|] eqn:framed; [apply (frame_of_sound sp) in framed as []|discriminate].
  destruct (line_families _ _) as [others|] eqn:later; intros [= <-]. apply IH in later as (numbered & ? & later).
  split; [simpl; now rewrite numbered|]. split; constructor; trivial; [now exists 0%nat, l, F|].
  revert later. apply Forall_impl. intros f (i & l' & F' & found). exists (S i), l', F'. now rewrite Nat.add_succ_comm.
Qed.

Lemma table_row_sound F X row :
  table_row F X = Some row -> frame_family (fst row) = F /\ is_frame sp (fst row) /\ snd row = X /\ reads_plainly A X.
Proof.
  unfold table_row. destruct (is_plain X) eqn:checked, (frame_of sp F) eqn:framed; intros [= <-].
  apply (frame_of_sound sp) in framed as []. auto using is_plain_sound.
Qed.

Lemma table_rows_sound rules : forall rows, table_rows rules = Some rows ->
  Forall (fun row => is_frame sp (fst row)) rows /\
  forall a x, tabled A rows a x <-> exists F X, In (F, X) rules /\ member value sp F a /\ plain value A X x.
Proof.
  induction rules as [|[F X] rest IH]; cbn [table_rows].
  { intros rows [= <-]. split; [constructor|]. split; [intros (? & [] & _)|intros (? & ? & [] & _)]. }
  destruct (table_row F X) as [row|] eqn:first, (table_rows rest) as [others|]; intros rows [= <-].
  apply table_row_sound in first as (<- & ? & <- & plainly). destruct (IH _ eq_refl) as [? later]. split; [auto|].
  split.
  - intros (row' & [<-|listed] & ? & inside); [apply plainly in inside; eauto using in_eq|].
    destruct (proj1 (later a x)) as (F & X & ? & ?); [now exists row'|eauto using in_cons].
  - intros (F & X & [[= <- <-]|listed] & ? & inside); [apply plainly in inside; exists row; auto using in_eq|].
    destruct (proj2 (later a x)) as (row' & ? & ?); [eauto|exists row'; auto using in_cons].
Qed.

Lemma starting_valid rows fs :
  is_regular A -> starts_plainly A (starting_with rows fs) -> Forall (fun row => is_frame sp (fst row)) rows ->
  Forall (is_family A claims rows) fs -> NoDup (map number fs) -> valid A claims (starting_with rows fs).
Proof. now split; cbn. Qed.

Theorem first_facts_valid known : first_facts = Some known -> valid A claims known.
Proof.
  unfold first_facts. destruct (is_invertible _ _) eqn:regular;
    [apply (is_invertible_sound sp) in regular|discriminate].
  assert (no_lines : forall rows, has_branches A = false -> (forall home, digit_rule A = Walk home -> sp = Plane 1) ->
            starts_plainly A (starting_with rows []) -> Forall (fun row => is_frame sp (fst row)) rows ->
            valid A claims (starting_with rows [])).
  { intros rows kind ? ? ?. apply starting_valid; trivial; [|constructor]. split; trivial.
    unfold map_of, has_branches in *. now destruct (digit_rule A). }
  unfold has_branches, starts_plainly in no_lines.
  destruct (digit_rule A) as [|rules| | |home|domain lines] eqn:rule; try (intros [= <-]; now apply no_lines).
  - destruct (table_rows rules) as [rows|] eqn:made; intros [= <-]. apply table_rows_sound in made as [framed same].
    apply no_lines; try easy. intros a x. unfold cell. rewrite rule. now replace (x + a - a)%C with x by ring.
  - intros made. assert (sp = Plane 1 /\ is_plain home = true /\ known = starting_with [] []) as (? & ? & ->).
    { destruct sp as [|[]], (is_plain home); now inversion made. }
    apply no_lines; auto using is_plain_sound.
  - destruct (is_plain domain) eqn:plainly, (line_families 0 lines) as [fs|] eqn:made; intros [= <-].
    apply line_families_sound in made as (numbered & maps & each). apply starting_valid; trivial.
    + split; [assumption| |congruence]. intros k. unfold map_of. rewrite rule.
      destruct (nth_error lines k) eqn:found; [|assumption].
      apply (proj1 (Forall_forall _ _) maps), (nth_error_In _ _ found).
    + unfold starts_plainly. rewrite rule. auto using is_plain_sound.
    + revert each. apply Forall_impl. intros f (i & l & F & found & -> & digits & ? & ?). rewrite Nat.add_0_r.
      split; cbn; auto using first_census_sound; unfold map_of; rewrite rule, found; [reflexivity|]. rewrite digits.
      now destruct l.
    + rewrite numbered. apply seq_NoDup.
Qed.
End FirstFacts.
