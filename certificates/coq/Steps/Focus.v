(** The literals on which a proof branches. They tell an obligation which parts of a long formula are worth building. *)
From Coq Require Import List MSetPositive ZArith.
From Arcproof Require Import Numbers Meaning Formulas Terms Literals Space Digits.

Section Focus.
Context {K : Type} {numbers : Numbers K} (sp : space).

Fixpoint space_keys (p : space_proof K) (keys : PositiveSet.t) : PositiveSet.t :=
  match p with
  | OnSides l positive negative => space_keys positive (space_keys negative (PositiveSet.add (Z.to_pos (key l)) keys))
  | _ => keys
  end.

Fixpoint digit_keys (p : digit_proof K) (keys : PositiveSet.t) : PositiveSet.t :=
  match p with
  | InSpace p => space_keys p keys
  | Split parts => fold_right (fun part => digit_keys (snd part)) keys parts
  | _ => keys
  end.

Definition focus_of (p : digit_proof K) : focus :=
  fun _ => let keys := digit_keys p PositiveSet.empty in fun k => PositiveSet.mem (Z.to_pos k) keys.

(** The key of a formula that is one literal. *)
Definition key_of (F : formula K) : option Z :=
  match F with
  | Atom (PositiveAt who f _) | Not (Atom (PositiveAt who f _)) => Some (key (make_literal sp who f))
  | _ => None
  end.

(** [all_of], with one unknown for the items whose keys are out of focus. *)
Definition all_in_focus {X} (hint : focus) (item : X -> formula K) (xs : list (option Z * X)) : formula K :=
  let wanted := hint tt in
  let (kept, dropped) := partition (fun x => match fst x with Some k => wanted k | None => true end) xs in
  both (all_of (fun x => item (snd x)) kept) (match dropped with nil => Top | _ => Unknown end).

Context {valuation : Valuation K}.

Lemma agrees_all_in_focus {X} e hint (item : X -> formula K) (key_for : X -> option Z) (P : X -> Prop) xs :
  (forall x, agrees sp e (item x) (P x)) ->
  agrees sp e (all_in_focus hint item (map (fun x => (key_for x, x)) xs)) (forall x, In x xs -> P x).
Proof.
  intros items. unfold all_in_focus. destruct (partition _ _) as [kept dropped] eqn:parts.
  pose proof (elements_in_partition _ _ parts) as either_part.
  apply agrees_iff with ((forall x, In x kept -> P (snd x)) /\ (forall x, In x dropped -> P (snd x))).
  - apply agrees_both; [now apply agrees_all_of|]. destruct dropped; [now apply agrees_top|apply agrees_unknown].
  - transitivity (forall x, In x (map (fun x => (key_for x, x)) xs) -> P (snd x)).
    + setoid_rewrite either_part. firstorder.
    + now rewrite <- !Forall_forall, Forall_map.
Qed.
End Focus.
