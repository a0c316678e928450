(** The middle layer of a proof, which splits the digits (section 5 of docs/certificates.md). *)
From Coq Require Import Bool List.
From Arcproof Require Import Numbers Meaning Intervals Formulas Trees Literals DigitSets Atoms Space.

Inductive digit_proof (K : Type) :=
| InSpace (p : space_proof K)
| Whole (given : list (literal K)) (p : space_proof K)
| Split (parts : list (part * digit_proof K))
| Slide (who : subject) (drift : offset K) (parts : list (interval K * digit_proof K)).
Arguments InSpace {K}.  Arguments Whole {K}.  Arguments Split {K}.  Arguments Slide {K}.

Section Digits.
Context {K : Type} {numbers : Numbers K} (sp : space).
Variables (faces : option (list (assignment K))) (windows : subject -> option (box K)).

(** The tree is settled on D. Here `whole` counts as `false`. *)
Definition refutes_on : digit_proof K -> digit_set -> tree (pending K) -> bool :=
  let sides := in_windows sp windows in
  fix refuted p D t :=
    match p with
    | InSpace p => refutes sp faces p (meet (literals_on sp windows D t) sides)
    | Whole _ _ => is_impossible (literals_on sp windows D t)
    | Split parts =>
        forallb (fun '(which, p) =>
                   match restrict which D with Some D' => refuted p D' (settle sp D' t) | None => false end) parts
    | Slide who drift parts => forallb (fun '(range, p) => refuted p D (confine sp windows D who drift range t)) parts
    end.

Definition refutes_formula (p : digit_proof K) (F : formula K) : bool :=
  refutes_on p all_digits (reading sp windows true F).

Context {valuation : Valuation K}.

Inductive sound_digits : digit_proof K -> Prop :=
| sound_in_space p : unconditional sp p -> sound_digits (InSpace p)
| sound_whole given p : unconditional sp p -> sound_digits (Whole given p)
| sound_split parts : covering (map fst parts) -> (forall which p, In (which, p) parts -> sound_digits p) ->
  sound_digits (Split parts)
| sound_slide who drift parts :
    cover_line (map fst parts) -> (forall range p, In (range, p) parts -> sound_digits p) ->
    sound_digits (Slide who drift parts).

Variable e : environment.
Hypotheses (placed : well_placed sp windows e) (on_face : on_some_face sp faces e).

Lemma refutes_on_sound p :
  sound_digits p -> forall D t, refutes_on p D t = true -> in_digits e D -> ~ satisfied (pending_holds sp windows e) t.
Proof.
  induction 1 as [p no_premises|? p _|parts covers _ IH|who drift parts covers _ IH]; intros D t accepted digit t_holds;
    simpl in accepted.
  - apply (refutes_sound sp faces e p _ (proj1 placed) on_face no_premises _ accepted I).
    apply satisfied_meet; [now apply satisfied_literals_on|now apply satisfied_in_windows].
  - apply (is_impossible_sound (literal_holds sp e) _ accepted). now apply satisfied_literals_on.
  - destruct (covers D _ _ digit) as (? & ([which p] & <- & listed)%in_map_iff & kept).
    rewrite forallb_forall in accepted. specialize (accepted _ listed). simpl in accepted, kept.
    destruct (restrict which D) as [D'|]; [|discriminate]. specialize (kept D' eq_refl).
    apply (IH which p listed _ _ accepted kept). now apply satisfied_settle.
  - destruct (covers (fst (coordinate e who + offset_at value sp drift (env_variables e))%C))
      as (? & ([range p] & <- & listed)%in_map_iff & confined).
    rewrite forallb_forall in accepted. apply (IH range p listed _ _ (accepted _ listed) digit).
    now apply satisfied_confine.
Qed.

Theorem refutes_formula_sound p F : sound_digits p -> refutes_formula p F = true -> ~ can sp e true F.
Proof.
  intros sound accepted F_can. apply (refutes_on_sound p sound _ _ accepted (in_all_digits _ _)).
  now apply satisfied_reading.
Qed.
End Digits.
