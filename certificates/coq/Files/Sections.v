(** A whole file: one proof, or the sections for a parameter (section 7 of the specification).

    Each proof reads the statement with its own numbers. What it then does is not the concern of this file, which takes
    a sound checker of proofs as given. *)
From Coq Require Import List Lra.
From Arcproof Require Import Numbers Polynomials Roots IntervalSigns Functions Meaning Reading SameMeaning Numerals.
Import ListNotations.

(** [Some true] is proved, [Some false] is refuted, and [None] is no verdict. *)
Definition right_if_given {N} (value : N -> R) (A : algorithm N) (c : claim N) (verdict : option bool) : Prop :=
  match verdict with Some true => holds value A c | Some false => fails value A c | None => True end.

Section Files.
Context {proof : Type -> Type}.

(** A proof that waits for its numbers. It is given their operations, and two ways to read numerals: that for the
    statement, and that for its own lines. They differ only under `at`. Nothing about a proof is trusted, so it may use
    them as it likes. *)
Definition script := forall K, Numbers K -> (numeral -> option K) -> (numeral -> option K) -> proof K.

Inductive section :=
| Upto (e : option endpoint) (lines : script)
| At (g : generator) (theta x : algebraic) (lines : script).

Inductive certificate := Plain (lines : script) | Sections (sections : list section).

Variable check_proof : forall K, Numbers K -> algorithm K -> list (claim K) -> proof K -> option (list (option bool)).
Variable s : statement.

Definition run {K} {numbers : Numbers K} (own_theta theta x : K) (lines : script) : option (list (option bool)) :=
  let read := read_numeral theta x in
  do A <- read_algorithm read (statement_algorithm s);
  do claims <- traverse (read_claim read) (statement_claims s);
  check_proof K numbers A claims (lines K numbers read (read_numeral own_theta x)).

Definition read_interval (F : field) (first last : endpoint) : option (root (element F) * root (element F)) :=
  do from <- read_end (field_theta F) first; do to <- read_end (field_theta F) last; separated from to.

Definition run_between (F : field) (first last : endpoint) (lines : script) :=
  do (from, to) <- read_interval F first last;
  let theta := constant_function from to (field_theta F) in
  run (numbers := function_numbers from to) theta theta (the_parameter from to) lines.

(** What the sections so far have shown about one claim. *)
Record standing := { always_proved : bool; once_refuted : bool }.

(** The chain has come as far as [reached], and has or has not dealt with that END itself. *)
Record chain := { reached : endpoint; is_covered : bool; is_complete : bool; standings : list standing }.

Definition record_verdicts (in_chain at_point : bool) (before : list standing) (verdicts : list (option bool)) :=
  map (fun '(old, verdict) =>
         {| always_proved :=
              always_proved old && (negb in_chain || match verdict with Some true => true | _ => false end);
            once_refuted :=
              once_refuted old || (at_point && match verdict with Some false => true | _ => false end) |})
      (combine before verdicts).

Definition add_interval (F : field) (last : endpoint) (c : chain) (e : option endpoint) (lines : script) :=
  if is_covered c then
    let next := match e with Some e => e | None => last end in
    do verdicts <- run_between F (reached c) next lines;
    Some {| reached := next; is_covered := false; is_complete := match e with Some _ => false | None => true end;
            standings := record_verdicts true false (standings c) verdicts |}
  else None.

Definition add_point (G : field) (first last : endpoint) (c : chain) (theta x : element G) (lines : script) :=
  if is_sign Eq (compare_end theta (generator_end (statement_generator s)) theta)
     && is_sign Lt (compare_end theta first x) && is_sign Gt (compare_end theta last x) then
    do verdicts <- run (field_theta G) theta x lines;
    let in_chain := negb (is_covered c) && is_sign Eq (compare_end theta (reached c) x) in
    Some {| reached := reached c; is_covered := is_covered c || in_chain; is_complete := is_complete c;
            standings := record_verdicts in_chain true (standings c) verdicts |}
  else None.

Definition add_section (F : field) (first last : endpoint) (c : chain) (next : section) : option chain :=
  match next with
  | Upto e lines => add_interval F last c e lines
  | At g theta x lines =>
      do G <- field_of g;
      add_point G first last c (read_algebraic (field_theta G) theta) (read_algebraic (field_theta G) x) lines
  end.

Fixpoint add_sections (F : field) (first last : endpoint) (c : chain) (sections : list section) : option chain :=
  match sections with
  | [] => Some c
  | next :: sections => do c <- add_section F first last c next; add_sections F first last c sections
  end.

Definition empty_chain (first : endpoint) : chain :=
  {| reached := first; is_covered := true; is_complete := false;
     standings := map (fun _ => {| always_proved := true; once_refuted := false |}) (statement_claims s) |}.

Definition final_verdict (c : chain) (known : standing) : option bool :=
  if once_refuted known then Some false else if is_complete c && always_proved known then Some true else None.

Definition check_file (file : certificate) : option (list bool) :=
  do F <- field_of (statement_generator s);
  match statement_parameter s, file with
  | None, Plain lines =>
      do verdicts <- run (field_theta F) (field_theta F) zero lines; traverse (fun verdict => verdict) verdicts
  | Some (first, last), Sections sections =>
      do _ <- read_interval F first last;
      do c <- add_sections F first last (empty_chain first) sections; traverse (final_verdict c) (standings c)
  | _, _ => None
  end.

(** * Soundness *)

Local Open Scope R_scope.
Local Opaque separated read_end compare_end.

Hypothesis check_proof_sound : forall K (numbers : Numbers K) (valuation : Valuation K) A claims lines verdicts,
  check_proof K numbers A claims lines = Some verdicts -> Forall2 (right_if_given value A) claims verdicts.

Definition right_at (t x : R) := right_if_given (numeral_at t x) (statement_algorithm s).

Lemma run_sound {K} {numbers : Numbers K} (valuation : Valuation K) own_theta theta x lines verdicts :
  run own_theta theta x lines = Some verdicts ->
  Forall2 (right_at (value theta) (value x)) (statement_claims s) verdicts.
Proof.
  unfold run. destruct (read_algorithm _ _) as [A|] eqn:A_is_read; [|discriminate].
  destruct (traverse _ _) as [claims|] eqn:claims_are_read; [|discriminate].
  intros checked%(check_proof_sound _ _ valuation). apply traverse_sound in claims_are_read.
  clear - checked claims_are_read A_is_read. revert verdicts checked.
  induction claims_are_read as [|c c' ? ? is_read _ IH]; inversion_clear 1 as [|? verdict ? ? right]; constructor; auto.
  destruct (same_meaning _ _ value _ _ _ _ (read_numeral_value theta x) A_is_read is_read).
  destruct verdict as [[]|]; simpl in *; auto.
Qed.

Lemma read_interval_sound F (valuation : Valuation (element F)) first last from to :
  read_interval F first last = Some (from, to) ->
  let t := value (field_theta F) in
  exists a b, is_end t first a /\ is_end t last b /\ locates from a /\ locates to b /\ a < b.
Proof.
  unfold read_interval.
  destruct (read_end _ first) eqn:at_first; [|discriminate]. destruct (read_end _ last) eqn:at_last; [|discriminate].
  destruct (read_end_sound _ _ _ at_first) as (a & at_a & is_a), (read_end_sound _ _ _ at_last) as (b & at_b & is_b).
  intros apart%(separated_sound _ _ _ _ _ _ at_a at_b). now exists a, b.
Qed.

Lemma run_between_sound F (valuation : Valuation (element F)) first last lines verdicts :
  run_between F first last lines = Some verdicts ->
  let t := value (field_theta F) in
  exists a b, is_end t first a /\ is_end t last b /\ a < b /\
              forall x, a < x < b -> Forall2 (right_at t x) (statement_claims s) verdicts.
Proof.
  unfold run_between. destruct (read_interval F first last) as [[from to]|] eqn:ends; [|discriminate]. intros checked.
  destruct (read_interval_sound _ valuation _ _ _ _ ends) as (a & b & is_a & is_b & at_a & at_b & less).
  exists a, b. repeat (split; [assumption|]). intros x order.
  assert (inside : between x from to) by now exists a, b.
  apply (run_sound (function_values from to x inside)) in checked.
  cbn [value function_values] in checked. rewrite the_parameter_at in checked.
  now rewrite <- (constant_function_at x (field_theta F)).
Qed.

Lemma Forall2_all {A B I} (P : I -> A -> B -> Prop) (domain : I -> Prop) xs ys i :
  domain i -> (forall i, domain i -> Forall2 (P i) xs ys) -> Forall2 (fun x y => forall i, domain i -> P i x y) xs ys.
Proof.
  intros example every. generalize (every i example). intros lists. induction lists; constructor.
  - intros j inside%every. now inversion inside.
  - apply IHlists. intros j inside%every. now inversion inside.
Qed.

Section Chain.
Variables (F : field) (first last : endpoint) (valuation : Valuation (element F)).
Let t := value (field_theta F).
Hypothesis is_t : forall u, is_theta (statement_generator s) u <-> u = t.
Hypothesis has_parameter : statement_parameter s = Some (first, last).

(** The α that the chain has dealt with. *)
Definition passed (c : chain) (x : R) : Prop :=
  exists a e, is_end t first a /\ is_end t (reached c) e /\ a < x /\ (x < e \/ is_covered c = true /\ x = e).

Definition stands (domain : R -> Prop) (cl : claim numeral) (known : standing) : Prop :=
  (once_refuted known = true -> refuted s cl) /\
  (always_proved known = true -> forall x, domain x -> right_at t x cl (Some true)).

Definition is_sound (c : chain) : Prop :=
  (is_complete c = true -> reached c = last) /\ Forall2 (stands (passed c)) (statement_claims s) (standings c).

Lemma record_verdicts_sound (old new added : R -> Prop) in_chain at_point claims before verdicts :
  Forall2 (stands old) claims before ->
  Forall2 (fun cl verdict => forall x, added x -> right_at t x cl verdict) claims verdicts ->
  (forall x, new x -> old x \/ in_chain = true /\ added x) ->
  (at_point = true -> exists x, added x /\ is_instance s t x) ->
  Forall2 (stands new) claims (record_verdicts in_chain at_point before verdicts).
Proof.
  intros known checked grows is_point. revert verdicts checked.
  induction known as [|cl known ? ? [if_refuted if_proved] _ IH];
    inversion_clear 1 as [|? verdict ? ? right]; constructor; [|now apply IH].
  split; cbn [once_refuted always_proved].
  - intros [|[(x & is_added & instance)%is_point now_refuted]%andb_prop]%Bool.orb_prop; [auto|].
    exists t, x. split; [exact instance|]. destruct verdict as [[]|]; try discriminate. now apply right.
  - intros [was_proved now_proved]%andb_prop x [|[-> is_added]]%grows; [auto|].
    destruct verdict as [[]|]; try discriminate. now apply right.
Qed.

Lemma add_interval_sound c e lines c' : is_sound c -> add_interval F last c e lines = Some c' -> is_sound c'.
Proof.
  intros [_ known]. unfold add_interval. destruct (is_covered c) eqn:covered; [|discriminate].
  destruct (run_between _ _ _ _) as [verdicts|] eqn:checked; intros [= <-]. split; [now destruct e|].
  apply (run_between_sound _ valuation) in checked as (from & to & is_from & is_to & less & checked).
  apply (Forall2_all _ _ _ _ ((from + to) / 2)) in checked; [|lra].
  apply (record_verdicts_sound _ _ _ _ _ _ _ _ known checked); [|discriminate].
  intros x (a & b & is_a & is_b & above & [below|[[=] _]]). rewrite (is_end_unique _ _ _ _ is_b is_to) in below.
  destruct (Rle_or_lt x from) as [old|new]; [left|now right]. exists a, from. destruct old; auto 7.
Qed.

Lemma add_point_sound G (at_point : Valuation (element G)) c theta x lines c' :
  is_sound c -> add_point G first last c theta x lines = Some c' -> is_sound c'.
Proof.
  intros [complete known]. unfold add_point. destruct (_ && is_sign Gt _) eqn:checks; [|discriminate].
  destruct (run _ theta x lines) as [verdicts|] eqn:checked; intros [= <-]. split; [exact complete|].
  apply andb_prop in checks as [[same_theta after_first]%andb_prop before_last].
  pose proof (fun e y s shown => compare_end_sound theta e y s (is_sign_sound _ _ shown)) as compared.
  apply compared in same_theta as (u & is_u & equal), after_first as (a & is_a & above),
    before_last as (b & is_b & below). simpl in equal, above, below.
  assert (theta_is : value theta = t) by (apply is_t, (generator_end_sound _ _ _ is_u); auto).
  apply (run_sound at_point) in checked. rewrite theta_is in checked, is_a, is_b.
  apply (record_verdicts_sound _ _ (eq (value x)) _ _ _ _ _ known).
  - apply (Forall2_all _ _ _ _ (value x)); [reflexivity|now intros ? <-].
  - intros y (a' & e & is_a' & is_e & after & [before|[[covered|in_chain]%Bool.orb_prop ->]]);
      [left; exists a', e; auto 7..|right].
    split; [exact in_chain|]. apply andb_prop in in_chain as [_ (e' & is_e' & <-)%(compared _ _ Eq)].
    rewrite theta_is in is_e'. exact (is_end_unique _ _ _ _ is_e' is_e).
  - intros _. exists (value x). repeat split; [now apply is_t|]. rewrite has_parameter. now exists a, b.
Qed.

Lemma add_sections_sound sections : forall c c',
  is_sound c -> add_sections F first last c sections = Some c' -> is_sound c'.
Proof.
  induction sections as [|next sections IH]; cbn [add_sections]; intros c c' sound; [now intros [= <-]|].
  destruct (add_section F first last c next) as [longer|] eqn:added; [|discriminate]. apply IH.
  destruct next as [e lines|g theta x lines]; cbn [add_section] in added; [eauto using add_interval_sound|].
  destruct (field_of g) as [G|] eqn:is_field; [|discriminate]. apply field_of_sound in is_field as [at_point _].
  exact (add_point_sound G at_point _ _ _ _ _ sound added).
Qed.

Lemma empty_chain_sound : is_sound (empty_chain first).
Proof.
  split; [discriminate|]. cbn [standings empty_chain]. generalize (statement_claims s). intros claims.
  induction claims; constructor; [|assumption]. split; [discriminate|].
  intros _ x (from & e & is_from & is_e & order). rewrite (is_end_unique _ _ _ _ is_from is_e) in order. lra.
Qed.

Lemma final_verdicts_right c verdicts :
  is_sound c -> traverse (final_verdict c) (standings c) = Some verdicts -> right_verdicts s verdicts.
Proof.
  intros [complete known] final%traverse_sound. unfold right_verdicts. revert verdicts final.
  induction known as [|cl known ? ? [if_refuted if_proved] _ IH];
    inversion_clear 1 as [|? verdict ? ? given]; constructor; [|now apply IH].
  unfold final_verdict in given. destruct (once_refuted known); [injection given as <-; auto|].
  destruct (is_complete c), (always_proved known); try discriminate. injection given as <-.
  intros u x [->%is_t inside]. rewrite has_parameter in inside. destruct inside as (a & b & is_a & is_b & order).
  apply if_proved; [reflexivity|]. exists a, b. rewrite complete by reflexivity. tauto.
Qed.
End Chain.

Theorem check_file_sound file verdicts : check_file file = Some verdicts -> right_verdicts s verdicts.
Proof.
  unfold check_file. destruct (field_of _) as [F|] eqn:is_field; [|discriminate].
  apply field_of_sound in is_field as [valuation is_t].
  destruct (statement_parameter s) as [[first last]|] eqn:parameter, file as [lines|sections]; try discriminate.
  { destruct (read_interval F first last); [|discriminate].
    destruct (add_sections _ _ _ _ _) as [c|] eqn:added; [|discriminate].
    apply (final_verdicts_right F first last valuation is_t parameter).
    eapply add_sections_sound; [assumption..|apply empty_chain_sound|exact added]. }
  destruct (run _ _ _ _) as [given|] eqn:checked; [|discriminate].
  apply (run_sound valuation) in checked. rewrite value_zero in checked.
  intros final%traverse_sound. unfold right_verdicts, proved, refuted, is_instance. rewrite parameter.
  revert verdicts final. induction checked as [|c ? ? ? right _ IH];
    inversion_clear 1 as [|? verdict ? ? is_given]; constructor; [subst|now apply IH].
  destruct verdict; [now intros t x [->%is_t ->]|]. exists (value (field_theta F)), 0. now rewrite is_t.
Qed.

Theorem check_file_has_instance file verdicts : check_file file = Some verdicts -> exists t x, is_instance s t x.
Proof.
  unfold check_file, is_instance. destruct (field_of _) as [F|] eqn:is_field; [|discriminate].
  apply field_of_sound in is_field as [valuation is_t]. intros checked. exists (value (field_theta F)).
  destruct (statement_parameter s) as [[first last]|]; [|exists 0; now rewrite is_t].
  destruct file, (read_interval F first last) as [[from to]|] eqn:ends; try discriminate.
  destruct (read_interval_sound _ valuation _ _ _ _ ends) as (a & b & is_a & is_b & _ & _ & less).
  exists ((a + b) / 2). split; [now apply is_t|]. exists a, b. repeat (split; [assumption|]). lra.
Qed.
End Files.
Arguments script : clear implicits.
Arguments section : clear implicits.
Arguments certificate : clear implicits.
