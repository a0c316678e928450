(** The facts `fundamental` and `image`. The first obligations put the set inside a plain region H, and the last one
    puts H inside the set. *)
From Coq Require Import Classical List.
From Arcproof Require Import Numbers Meaning Complex Offsets Generic Formulas Terms Obligations Moves Members SameRegion
  Known Setting Quantifiers.
Import ListNotations.

Section Images.
Context {K : Type} {numbers : Numbers K} (A : algorithm K) (claims : list (claim K)) (known : facts K).
Local Notation sp := (algorithm_space A).

Fixpoint listed_branches (listed : list (nat * (K * K))) : option (list (branch_family K * (K * K))) :=
  match listed with
  | [] => Some []
  | (k, a) :: rest => do f <- nth_error (families known) k; do others <- listed_branches rest; Some ((f, a) :: others)
  end.

(** H is the set of the points that some branch has [reached]. *)
Definition union_obligations (reached : branch_family K -> offset K -> term K -> formula K) (H : region K)
    (listed : list (nat * (K * K))) : option (list (obligation K)) :=
  do branches <- listed_branches listed;
  let in_H := in_plain A known H in
  let missing f := for_digits (family_digits f) (fun a z _ => and_then (reached f a z) (fun _ => negate (in_H z))) in
  let by_listed z := any_of (fun b => reached (fst b) (offset_constant (snd b)) z) branches in
  Some (map missing (families known) ++ [for_points (fun z _ => both (in_H z) (negate (by_listed z)))]).

Definition fundamental_obligations := union_obligations (in_target A known).

Definition image_obligations (X : region K) := union_obligations (fun f a => in_image A known f a (Meet Fundamental X)).

Context {valuation : Valuation K} (facts_valid : valid A claims known) (ready : knows_branches A known).
Local Notation generic := (generic sp).

Lemma listed_branches_sound listed : forall branches,
  listed_branches listed = Some branches -> forall b, In b branches -> In (fst b) (families known).
Proof.
  induction listed as [|[k a] rest IH]; cbn [listed_branches]; [now intros branches [= <-]|].
  destruct (nth_error _ k) eqn:found, (listed_branches rest); intros branches [= <-].
  intros first [<-|?]; eauto using nth_error_In.
Qed.

Lemma union_sound reached (P : branch -> point -> Prop) H listed builds :
  (forall b x, generic x -> P b x -> target value A b x) ->
  (forall e f a x p, In f (families known) -> denotes sp e x p ->
     agrees sp e (reached f a x) (P (number f, offset_at value sp a (env_variables e)) p)) ->
  union_obligations reached H listed = Some builds -> Forall (discharged sp) builds ->
  forall x, generic x -> (exists b, P b x) <-> closed value A H x.
Proof.
  unfold union_obligations. intros is_branch agreeing.
  destruct (listed_branches listed) as [branches|] eqn:found; intros [= <-].
  rewrite Forall_app, Forall_map, Forall_forall. intros [within_H covered%Forall_inv] x x_generic.
  pose proof (agrees_in_plain _ _ _ facts_valid) as agrees_H. split.
  - intros [[k a] holds]. pose proof (is_branch _ _ x_generic holds) as ends.
    destruct (target_family _ _ _ facts_valid _ _ ready ends) as (f & f_in & numbered). cbn [fst] in numbered. subst k.
    apply NNPP. intros outside.
    apply (discharged_digit _ _ _ (fun a x => P (number f, a) x /\ ~ closed value A H x) (within_H f f_in))
      with (a := a) (z := x);
      eauto using target_member. intros. apply agrees_and_then; auto using agrees_negate.
  - intros inside. apply NNPP. intros none.
    apply (discharged_points _ _ (fun x => closed value A H x /\
             ~ exists b, In b branches /\ P (number (fst b), point_of value sp (snd b)) x) covered) with (z := x);
               trivial.
    + intros e y _ z y_is. apply agrees_both; [auto|]. apply agrees_negate, agrees_any_of. intros b b_in.
      rewrite <- (offset_at_constant sp _ (env_variables e)). eauto using listed_branches_sound.
    + split; [assumption|]. intros (b & _ & ?). eauto.
Qed.

Theorem fundamental_sound H listed builds :
  has_branches A = false -> fundamental_obligations H listed = Some builds -> Forall (discharged sp) builds ->
  forall x, generic x -> fundamental value A x <-> closed value A H x.
Proof.
  intros kind built shown x x_generic.
  rewrite <- (union_sound _ (target value A) _ _ _ (fun _ _ _ ends => ends)) with (2 := built); trivial.
  - setoid_rewrite (target_of_digit A _ _ kind). unfold fundamental, has_branches in *.
    destruct (digit_rule A) eqn:rule; try discriminate;
      (split; [intros [a ?]; now exists (0%nat, a)|intros (b & _ & ?); eauto]).
  - intros e f a y p f_in y_is.
    apply (agrees_iff _ _ _ _ _ (agrees_in_listed_target _ _ _ facts_valid _ _ f_in ready _ _ _ y_is)).
    rewrite kind. now intuition.
Qed.

Theorem image_sound X H listed builds :
  is_closed X = true -> image_obligations X H listed = Some builds -> Forall (discharged sp) builds ->
    is_image A (X, H).
Proof.
  intros fixed built shown v x x_generic. cbn [fst snd]. rewrite (gauss_same A _ _ x (is_closed_sound A X fixed v)).
  apply (union_sound _ (fun b => image value A b (closed value A X))) with (3 := built); trivial.
  - now intros b y _ (z & _ & [_ ends] & <-).
  - intros e f a y p f_in y_is.
    apply (agrees_iff _ _ _ _ _ (agrees_in_image _ _ _ facts_valid _ _ f_in ready _ _ _ _ y_is)).
    symmetry. apply image_back; [apply facts_valid|apply (denotes_generic _ _ _ _ y_is)].
Qed.
End Images.
