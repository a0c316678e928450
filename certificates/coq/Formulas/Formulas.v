(** Three-valued formulas (section 3 of docs/certificates.md), and what it means for one to agree with a proposition.

    A formula is read in an environment: integer values of the variables, and a coordinate for each of the points z and
    w. There it can be true, or false, or both if it holds unknowns. The constructors in lower case fold constants. *)
From Coq Require Import Bool Classical List Lia Lra Qround.
From Arcproof Require Import Numbers Rationals Meaning Forms Offsets.
Import ListNotations.
Local Open Scope R_scope.

Inductive subject := PointZ | PointW.

Definition same_subject (a b : subject) : bool :=
  match a, b with PointZ, PointZ | PointW, PointW => true | _, _ => false end.

Lemma same_subject_sound a b : same_subject a b = true -> a = b.
Proof. now destruct a, b. Qed.

Record environment := Environment { env_m : Z; env_n : Z; coordinate : subject -> point }.
Definition env_variables (e : environment) : variables := (IZR (env_m e), IZR (env_n e)).

Lemma env_integral e : integral (env_variables e).
Proof. split; eexists; reflexivity. Qed.

Inductive atom (K : Type) :=
| AtLeastZero (l : linear)
| SmallFraction (l : linear) (most : Q)
| PositiveAt (who : subject) (f : form K) (drift : offset K).  (* f(u + drift(v)) > 0 *)
Arguments AtLeastZero {K}.  Arguments SmallFraction {K}.  Arguments PositiveAt {K}.

Inductive formula (K : Type) :=
| Top | Bottom | Unknown
| Atom (a : atom K)
| Not (F : formula K) | And (F G : formula K) | Or (F G : formula K).
Arguments Top {K}.  Arguments Bottom {K}.  Arguments Unknown {K}.  Arguments Atom {K}.
Arguments Not {K}.  Arguments And {K}.  Arguments Or {K}.

Definition Q_is_integer (q : Q) : bool := (Qnum q mod Zpos (Qden q) =? 0)%Z.
Definition has_small_fraction (q most : Q) : bool := Qle_bool (q - inject_Z (Qfloor q)) most.

Lemma Q_is_integer_sound q : Q_is_integer q = true -> integer (Q2R q).
Proof.
  intros [k divides]%Z.eqb_eq%Z.mod_divide; [|easy]. exists k. unfold Q2R. rewrite divides, mult_IZR. field.
  now apply not_0_IZR.
Qed.

Lemma frac_part_unique k r : IZR k <= r < IZR k + 1 -> frac_part r = r - IZR k.
Proof.
  intros bounds. unfold frac_part, Int_part. rewrite <- (up_tech r k); [do 2 f_equal; lia|easy|now rewrite plus_IZR].
Qed.

Lemma has_small_fraction_sound q most k : has_small_fraction q most = true <-> frac_part (Q2R q + IZR k) <= Q2R most.
Proof.
  unfold has_small_fraction. pose proof (Q2R_floor q).
  rewrite Qle_bool_iff, (frac_part_unique (Qfloor q + k)); rewrite plus_IZR; [|lra].
  split; [intros small%Qle_Rle; revert small|intros small; apply Rle_Qle]; rewrite Q2R_minus, Q2R_inject_Z; lra.
Qed.

Section Formulas.
Context {K : Type}.
Implicit Types (F G : formula K) (b : bool).

Definition truth (b : bool) : formula K := if b then Top else Bottom.
Definition is_top F : bool := match F with Top => true | _ => false end.
Definition is_bottom F : bool := match F with Bottom => true | _ => false end.

Definition negate F : formula K :=
  match F with Top => Bottom | Bottom => Top | Unknown => Unknown | Not G => G | _ => Not F end.
Definition both F G : formula K :=
  match F with Bottom => Bottom | Top => G | _ => match G with Bottom => Bottom | Top => F | _ => And F G end end.
Definition either F G : formula K :=
  match F with Top => Top | Bottom => G | _ => match G with Top => Top | Bottom => F | _ => Or F G end end.
Definition differ F G : formula K := either (both F (negate G)) (both G (negate F)).

(** These two build their second argument only if it matters. *)
Definition and_then F (G : unit -> formula K) : formula K := if is_bottom F then Bottom else both F (G tt).
Definition or_else F (G : unit -> formula K) : formula K := if is_top F then Top else either F (G tt).

Definition all_of {X} (item : X -> formula K) : list X -> formula K :=
  fix all xs := match xs with [] => Top | x :: rest => and_then (item x) (fun _ => all rest) end.
Definition any_of {X} (item : X -> formula K) : list X -> formula K :=
  fix any xs := match xs with [] => Bottom | x :: rest => or_else (item x) (fun _ => any rest) end.

(** A tally says of some formulas that at least one is true, and that at least two are. *)
Definition tally : Type := formula K * formula K.
Definition joint_tally (s t : tally) : tally :=
  (either (fst s) (fst t), either (either (snd s) (snd t)) (both (fst s) (fst t))).

(** As in a binary counter, place i holds the tally of 2ⁱ formulas or none. So n formulas give a size of n·log n. *)
Fixpoint carry (t : tally) (places : list (option tally)) : list (option tally) :=
  match places with
  | [] => [Some t]
  | None :: higher => Some t :: higher
  | Some s :: higher => None :: carry (joint_tally t s) higher
  end.

Fixpoint total (t : tally) (places : list (option tally)) : tally :=
  match places with
  | [] => t
  | None :: higher => total t higher
  | Some s :: higher => total (joint_tally t s) higher
  end.

Definition two (items : list (formula K)) : formula K :=
  snd (total (Bottom, Bottom)
             (fold_right (fun F places => if is_bottom F then places else carry (F, Bottom) places) [] items)).

Definition at_least_zero (l : linear) : formula K :=
  if linear_is_constant l then truth (0 <=? Qnum (c0 l))%Z else Atom (AtLeastZero l).
Definition small_fraction (l : linear) (most : Q) : formula K :=
  if Q_is_integer (c1 l) && Q_is_integer (c2 l) then truth (has_small_fraction (c0 l) most)
  else Atom (SmallFraction l most).

Context {numbers : Numbers K} (sp : space) {valuation : Valuation K} (e : environment).

(** Where its form is 0, an atom can be neither true nor false. Generic points are never there. *)
Definition atom_can (b : bool) (a : atom K) : Prop :=
  match a with
  | AtLeastZero l => if b then 0 <= linear_at l (env_variables e) else linear_at l (env_variables e) < 0
  | SmallFraction l most => b = true <-> frac_part (linear_at l (env_variables e)) <= Q2R most
  | PositiveAt who f drift =>
      let r := form_value sp f (coordinate e who + offset_at value sp drift (env_variables e))%C in
      if b then 0 < r else r < 0
  end.

(** [can b F]: for some values of its unknowns, F has the value b. *)
Fixpoint can (b : bool) F : Prop :=
  match F with
  | Top => b = true
  | Bottom => b = false
  | Unknown => True
  | Atom a => atom_can b a
  | Not F => can (negb b) F
  | And F G => if b then can b F /\ can b G else can b F \/ can b G
  | Or F G => if b then can b F \/ can b G else can b F /\ can b G
  end.

(** So P holds if F is true, and fails if F is false. *)
Definition agrees F (P : Prop) : Prop := (P -> can true F) /\ (~ P -> can false F).

Lemma can_negate b F : can b (negate F) <-> can (negb b) F.
Proof. now destruct F, b. Qed.

Lemma can_both b F G : (if b then can b F /\ can b G else can b F \/ can b G) -> can b (both F G).
Proof. destruct F, b; try (simpl; now intuition); destruct G; simpl; now intuition. Qed.

Lemma can_either b F G : (if b then can b F \/ can b G else can b F /\ can b G) -> can b (either F G).
Proof. destruct F, b; try (simpl; now intuition); destruct G; simpl; now intuition. Qed.

Lemma agrees_iff F (P P' : Prop) : agrees F P -> (P <-> P') -> agrees F P'.
Proof. unfold agrees. tauto. Qed.

Lemma agrees_top (P : Prop) : agrees Top P <-> P.
Proof. unfold agrees; simpl. split; [intros [_ refuted]; apply NNPP; now intros ?%refuted|tauto]. Qed.

Lemma agrees_bottom (P : Prop) : agrees Bottom P <-> ~ P.
Proof. unfold agrees; simpl. split; [intros [shown _]; now intros ?%shown|tauto]. Qed.

Lemma agrees_unknown P : agrees Unknown P.
Proof. easy. Qed.

Lemma agrees_truth b (P : Prop) : (b = true <-> P) -> agrees (truth b) P.
Proof. destruct b; simpl; rewrite ?agrees_top, ?agrees_bottom; now intuition. Qed.

Lemma agrees_is_top F P : is_top F = true -> agrees F P -> P.
Proof. destruct F; try discriminate. now rewrite agrees_top. Qed.

Lemma agrees_is_bottom F P : is_bottom F = true -> agrees F P -> ~ P.
Proof. destruct F; try discriminate. now rewrite agrees_bottom. Qed.

Lemma agrees_negate F P : agrees F P -> agrees (negate F) (~ P).
Proof. unfold agrees. rewrite !can_negate. simpl. tauto. Qed.

Lemma agrees_both F G P P' : agrees F P -> agrees G P' -> agrees (both F G) (P /\ P').
Proof. intros [] []; split; intros; apply can_both; tauto. Qed.

Lemma agrees_either F G P P' : agrees F P -> agrees G P' -> agrees (either F G) (P \/ P').
Proof. intros [] []; split; intros; apply can_either; tauto. Qed.

Lemma agrees_differ F G P P' : agrees F P -> agrees G P' -> agrees (differ F G) (~ (P <-> P')).
Proof.
  intros. apply agrees_iff with (P /\ ~ P' \/ P' /\ ~ P); [|tauto].
  apply agrees_either; auto using agrees_both, agrees_negate.
Qed.

Lemma and_then_both F (G : unit -> formula K) : and_then F G = both F (G tt).
Proof. now destruct F. Qed.

Lemma or_else_either F (G : unit -> formula K) : or_else F G = either F (G tt).
Proof. now destruct F. Qed.

Lemma agrees_and_then F (G : unit -> formula K) P P' :
  agrees F P -> agrees (G tt) P' -> agrees (and_then F G) (P /\ P').
Proof. rewrite and_then_both. apply agrees_both. Qed.

Lemma agrees_or_else F (G : unit -> formula K) P P' : agrees F P -> agrees (G tt) P' -> agrees (or_else F G) (P \/ P').
Proof. rewrite or_else_either. apply agrees_either. Qed.

(** Under a guard, the second part needs to agree only where the guard holds. *)
Lemma agrees_guarded F G (P P' : Prop) : agrees F P -> (P -> agrees G P') -> agrees (both F G) (P /\ P').
Proof. unfold agrees. intros [] ?; split; intros; apply can_both; tauto. Qed.

Lemma agrees_all_of {X} (item : X -> formula K) (P : X -> Prop) xs :
  (forall x, In x xs -> agrees (item x) (P x)) -> agrees (all_of item xs) (forall x, In x xs -> P x).
Proof.
  induction xs as [|x rest IH]; simpl; intros items; [now apply agrees_top|].
  eapply agrees_iff; [apply agrees_and_then; auto|]. split; [intros [] y [<-|]|]; auto.
Qed.

Lemma agrees_any_of {X} (item : X -> formula K) (P : X -> Prop) xs :
  (forall x, In x xs -> agrees (item x) (P x)) -> agrees (any_of item xs) (exists x, In x xs /\ P x).
Proof.
  induction xs as [|x rest IH]; simpl; intros items; [apply agrees_bottom; now intros []|].
  eapply agrees_iff; [apply agrees_or_else; auto|]. split; [intros [|(y & ? & ?)]|intros (y & [<-|] & ?)]; eauto.
Qed.

(** * Two of a list *)

(** [true_count Ps n]: exactly n of the propositions hold. *)
Inductive true_count : list Prop -> nat -> Prop :=
| count_none : true_count [] 0
| count_true (P : Prop) Ps n : P -> true_count Ps n -> true_count (P :: Ps) (S n)
| count_false (P : Prop) Ps n : ~ P -> true_count Ps n -> true_count (P :: Ps) n.

Fixpoint two_of (Ps : list Prop) : Prop :=
  match Ps with [] => False | P :: rest => P /\ Exists (fun P' => P') rest \/ two_of rest end.

Lemma true_count_exists Ps :
  exists n, true_count Ps n /\ (Exists (fun P => P) Ps <-> 1 <= n)%nat /\ (two_of Ps <-> 2 <= n)%nat.
Proof.
  induction Ps as [|P rest (n & counted & one & two)]; simpl.
  - exists 0%nat. rewrite Exists_nil. split; [constructor|lia].
  - destruct (classic P); [exists (S n)|exists n]; (split; [now constructor|]); rewrite Exists_cons, one, two;
    intuition lia.
Qed.

Definition tallies (t : tally) (n : nat) : Prop := agrees (fst t) (1 <= n)%nat /\ agrees (snd t) (2 <= n)%nat.

Fixpoint places_tally (places : list (option tally)) (n : nat) : Prop :=
  match places with
  | [] => n = 0%nat
  | None :: higher => places_tally higher n
  | Some t :: higher => exists j k, n = (j + k)%nat /\ tallies t j /\ places_tally higher k
  end.

Lemma tallies_joint s t j k : tallies s j -> tallies t k -> tallies (joint_tally s t) (j + k).
Proof.
  intros [] []. split; (eapply agrees_iff; [repeat (eassumption || apply agrees_either || apply agrees_both)|lia]).
Qed.

Lemma carry_tally places : forall t j k, tallies t j -> places_tally places k -> places_tally (carry t places) (j + k).
Proof.
  induction places as [|[s|] higher IH]; simpl; intros t j k counted rest; eauto.
  destruct rest as (j' & k' & -> & ? & ?). rewrite Nat.add_assoc. auto using tallies_joint.
Qed.

Lemma total_tally places : forall t j k, tallies t j -> places_tally places k -> tallies (total t places) (j + k).
Proof.
  induction places as [|[s|] higher IH]; simpl; intros t j k counted rest; [now rewrite rest, Nat.add_0_r| |auto].
  destruct rest as (j' & k' & -> & ? & ?). rewrite Nat.add_assoc. auto using tallies_joint.
Qed.

Lemma agrees_two items Ps : Forall2 agrees items Ps -> agrees (two items) (two_of Ps).
Proof.
  intros agreeing. destruct (true_count_exists Ps) as (n & counted & _ & at_least_two).
  apply agrees_iff with (2 <= 0 + n)%nat; [clear at_least_two|easy].
  apply total_tally; [split; apply agrees_bottom; lia|].
  revert n counted. induction agreeing as [|F P items Ps agreement _ IH]; inversion_clear 1; [reflexivity|..];
    simpl; destruct (is_bottom F) eqn:false_item; auto.
  - now apply agrees_is_bottom in agreement.
  - apply (carry_tally _ _ 1); [|auto]. split; [apply (agrees_iff _ P); intuition|apply agrees_bottom; lia].
  - apply (carry_tally _ _ 0); [|auto]. split; [apply (agrees_iff _ P); intuition lia|apply agrees_bottom; lia].
Qed.

(** * Atoms about the variables *)

Lemma agrees_at_least_zero l : agrees (at_least_zero l) (0 <= linear_at l (env_variables e)).
Proof.
  unfold at_least_zero. destruct (linear_is_constant l) eqn:constant; [|split; simpl; lra].
  rewrite linear_is_constant_sound by assumption. apply agrees_truth. unfold Z.leb. rewrite Z.compare_antisym.
  generalize (Q2R_sign (c0 l)). destruct (_ ?= _)%Z; simpl; split; intros; (easy || lra).
Qed.

Lemma agrees_small_fraction l most :
  agrees (small_fraction l most) (frac_part (linear_at l (env_variables e)) <= Q2R most).
Proof.
  unfold small_fraction. destruct (_ && _) eqn:whole; [|split; simpl; now intuition].
  apply andb_prop in whole as [[j m_step]%Q_is_integer_sound [k n_step]%Q_is_integer_sound].
  apply agrees_truth. rewrite (has_small_fraction_sound _ _ (j * env_m e + k * env_n e)).
  unfold linear_at; simpl. now rewrite m_step, n_step, plus_IZR, !mult_IZR, Rplus_assoc.
Qed.
End Formulas.
