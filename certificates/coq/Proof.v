(** The check of one proof, line by line, and the theorem that its verdicts are right. *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Points Formulas Space Book Known Quantifiers FirstFacts AddFact.
From Arcproof Require Import Cuts Demands Partitions Claims Lines Sections.
Import ListNotations.

Record state (K : Type) := State {
  state_book : book K; state_facts : facts K; state_cuts : list (cut K); state_verdicts : list (option bool) }.
Arguments State {K}.  Arguments state_book {K}.  Arguments state_facts {K}.
Arguments state_cuts {K}.  Arguments state_verdicts {K}.

Lemma Forall2_replace_nth {X Y} (R : X -> Y -> Prop) xs ys x y :
  Forall2 R xs ys -> R x y -> forall n, nth_error xs n = Some x -> Forall2 R xs (replace_nth n y ys).
Proof. induction 1; intros related [|n] found; try discriminate; simpl in *; [injection found as ->|]; auto. Qed.

Section Proof.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)).
Local Notation sp := (algorithm_space A).

Definition first_state : option (state K) :=
  do known <- first_facts A; Some (State empty_book known [] (map (fun _ => None) claims)).

Section Line.
Variable now : state K.
Local Notation steps := (state_book now).
Local Notation known := (state_facts now).

Definition step_shows (known : facts K) (p : N) (d : demand K) : bool :=
  match first_step steps p with Some s => shows A known s d | None => false end.

Definition with_book (more : book K) : state K := State more known (state_cuts now) (state_verdicts now).

Definition check_fact (new : FactSyntax.fact K N) : option (state K) :=
  do more <- add_fact A claims (fun known p build => step_shows known p (Empty build)) known new;
  Some (State steps more (state_cuts now) (state_verdicts now)).

Definition check_faces (n : nat) (ps : list N) (tree : N) (forms : list N) : option (state K) :=
  do c <- nth_error claims n; do pieces <- pieces_of c;
  do p <- space_step steps tree; do walls <- each_of (form_literal steps) forms;
  if in_plane sp && knows_domain known && all_at PointZ walls && negb (is_given (find_cut (state_cuts now) pieces))
     && all_pairs (step_shows known) ps (faces_demands A known pieces)
  then do new <- make_cut A known pieces p walls; Some (State steps known (new :: state_cuts now) (state_verdicts now))
  else None.

(** Gives claim n its first verdict, if its demands under these cuts pass the test. *)
Definition check_verdict (n : nat) (verdict : bool) (cuts : list (cut K)) (test : list (demand K) -> bool) :
  option (state K) :=
  match nth_error claims n, nth_error (state_verdicts now) n with
  | Some c, Some None =>
      do demands <- demands_of A known cuts n c;
      if test demands then Some (State steps known (state_cuts now) (replace_nth n (Some verdict) (state_verdicts now)))
        else None
  | _, _ => None
  end.

Definition step_refutes (k : nat) (p : N) (demands : list (demand K)) : bool :=
  match first_step steps p, nth_error demands k with Some s, Some d => shows_opposite A known s d | _, _ => false end.

Definition check_line (l : line K) : option (state K) :=
  match l with
  | FormLine who f => option_map with_book (add_form sp who f steps)
  | StepLine r => option_map with_book (add_step sp r steps)
  | FactLine new => check_fact new
  | FacesLine n ps tree walls => check_faces n ps tree walls
  | ProvedLine n ps => check_verdict n true (state_cuts now) (all_pairs (step_shows known) ps)
  | RefutedLine n k p => check_verdict n false [] (step_refutes k p)
  end.
End Line.

Fixpoint check_lines (now : state K) (lines : list (line K)) : option (state K) :=
  match lines with [] => Some now | l :: rest => do next <- check_line now l; check_lines next rest end.

(** For each claim: [Some true] if it is proved, [Some false] if it is refuted, and [None] if it has no verdict. *)
Definition check_proof (lines : list (line K)) : option (list (option bool)) :=
  do first <- first_state; option_map state_verdicts (check_lines first lines).

(** * Soundness *)

Context {valuation : Valuation K}.

Record sound_state (now : state K) : Prop := {
  book_sound : sound_book sp (state_book now);
  facts_sound : valid A claims (state_facts now);
  cuts_sound : Forall (fun c => is_cut A c (cut_pieces c)) (state_cuts now);
  verdicts_sound : Forall2 (right_if_given value A) claims (state_verdicts now) }.

Lemma first_state_sound first : first_state = Some first -> sound_state first.
Proof.
  unfold first_state. destruct (first_facts A) eqn:found; intros [= <-].
  split; simpl; [apply empty_book_sound|now apply first_facts_valid|constructor|]. clear.
  induction claims; now constructor.
Qed.

Section SoundLine.
Variables now next : state K.
Hypothesis sound : sound_state now.
Local Notation known := (state_facts now).

Lemma step_shows_met p d : step_shows now known p d = true -> met A known d.
Proof.
  unfold step_shows. destruct (first_step _ p) as [s|] eqn:found; [|discriminate].
  exists s. split; [exact (first_step_sound sp _ (book_sound _ sound) _ _ found)|assumption].
Qed.

Lemma steps_show_met ps demands : all_pairs (step_shows now known) ps demands = true -> Forall (met A known) demands.
Proof.
  intros shown. apply Forall_forall. intros d listed.
  now destruct (all_pairs_sound _ _ _ _ shown listed) as (p & _ & ?%step_shows_met).
Qed.

Lemma step_refutes_violated k p demands : step_refutes now k p demands = true -> Exists (violated A known) demands.
Proof.
  unfold step_refutes. destruct (first_step _ p) as [s|] eqn:found; [|discriminate].
  destruct (nth_error demands k) as [d|] eqn:listed; [intros shown|discriminate].
  apply Exists_exists. exists d. split; [exact (nth_error_In _ _ listed)|].
  exists s. split; [exact (first_step_sound sp _ (book_sound _ sound) _ _ found)|assumption].
Qed.

Lemma check_fact_sound new : check_fact now new = Some next -> sound_state next.
Proof.
  unfold check_fact. destruct (add_fact _ _ _ _ _) eqn:added; intros [= <-]. split; try apply sound.
  refine (add_fact_valid A claims _ _ (facts_sound _ sound) _ _ _ added).
  intros p build shown%step_shows_met P. exact (met_empty A known claims (facts_sound _ sound) build P shown).
Qed.

Lemma check_faces_sound n ps tree walls : check_faces now n ps tree walls = Some next -> sound_state next.
Proof.
  unfold check_faces. destruct (nth_error claims n) as [c|]; [|discriminate].
  destruct (pieces_of c) as [pieces|]; [|discriminate].
  destruct (space_step _ tree) as [p|] eqn:found; [|discriminate]. destruct (each_of _ _); [|discriminate].
  destruct (_ && _) eqn:tests; [|discriminate]. destruct (make_cut _ _ _ _ _) eqn:made; intros [= <-].
  apply andb_prop in tests
    as [_ [inhabited inside]%steps_show_met%(faces_demands_sound A known claims (facts_sound _ sound))].
  split; try apply sound. constructor; [|apply sound].
  exact (make_cut_sound A claims _ _ _ _ _ (facts_sound _ sound)
    (space_step_sound sp _ (book_sound _ sound) _ _ found) inhabited inside made).
Qed.

Lemma check_verdict_sound n (verdict : bool) cuts test : Forall (fun c => is_cut A c (cut_pieces c)) cuts ->
  (forall demands, test demands = true ->
    if verdict then Forall (met A known) demands else Exists (violated A known) demands) ->
  check_verdict now n verdict cuts test = Some next -> sound_state next.
Proof.
  intros sound_cuts tested. unfold check_verdict.
  destruct (nth_error claims n) as [c|] eqn:is_c, (nth_error (state_verdicts now) n) as [[|]|]; try discriminate.
  destruct (demands_of _ _ _ _ _) as [demands|] eqn:derived; [|discriminate].
  destruct (test demands) eqn:passed; intros [= <-].
  split; try apply sound. apply (Forall2_replace_nth _ _ _ c); [apply sound| |assumption]. apply tested in passed.
  destruct verdict; intros almost laws;
    pose proof (demands_make_sense A known claims (facts_sound _ sound) cuts n c demands almost laws derived);
    destruct (demands_decide A known claims (facts_sound _ sound) cuts n c demands almost sound_cuts is_c laws derived);
      auto.
Qed.

Theorem check_line_sound l : check_line now l = Some next -> sound_state next.
Proof.
  destruct l; cbn [check_line].
  - destruct (add_form _ _ _ _) eqn:added; intros [= <-]. split; try apply sound.
    exact (add_form_sound sp _ (book_sound _ sound) _ _ _ added).
  - destruct (add_step _ _ _) eqn:added; intros [= <-]. split; try apply sound.
    exact (add_step_sound sp _ (book_sound _ sound) _ _ added).
  - apply check_fact_sound.
  - apply check_faces_sound.
  - apply check_verdict_sound; [apply sound|apply steps_show_met].
  - apply check_verdict_sound; [constructor|apply step_refutes_violated].
Qed.
End SoundLine.

Lemma check_lines_sound lines : forall now last, sound_state now -> check_lines now lines = Some last ->
  sound_state last.
Proof.
  induction lines as [|l rest IH]; simpl; intros now last sound; [now intros [= <-]|].
  destruct (check_line now l) eqn:checked; [|discriminate]. eauto using check_line_sound.
Qed.

Theorem check_proof_sound lines verdicts :
  check_proof lines = Some verdicts -> Forall2 (right_if_given value A) claims verdicts.
Proof.
  unfold check_proof. destruct first_state eqn:started; [|discriminate].
  destruct (check_lines _ lines) eqn:checked; intros [= <-].
  exact (verdicts_sound _ (check_lines_sound _ _ _ (first_state_sound _ started) checked)).
Qed.
End Proof.
