(** A statement with its numbers put into another notation, such as the elements of a field. If the values of the
    numbers stay the same, so does the meaning of each claim. *)
From Coq Require Import List Setoid.
From Arcproof Require Import Numbers Meaning.
Import ListNotations.

Fixpoint traverse {A B} (f : A -> option B) (items : list A) : option (list B) :=
  match items with [] => Some [] | x :: items => do y <- f x; do rest <- traverse f items; Some (y :: rest) end.

Definition traverse_pair {A B A' B'} (f : A -> option A') (g : B -> option B') (p : A * B) : option (A' * B') :=
  do x <- f (fst p); do y <- g (snd p); Some (x, y).

Section Reading.
Context {N K : Type} (read : N -> option K).

Definition read_point := traverse_pair read read.

Definition read_form (f : form N) : option (form K) :=
  do a <- read (form_A f); do p <- read (form_P f); do q <- read (form_Q f); do c <- read (form_C f);
  Some (Form a p q c).

Definition read_moebius (M : moebius N) : option (moebius K) :=
  do a <- read_point (alpha M); do b <- read_point (beta M); do c <- read_point (gamma M); do d <- read_point (delta M);
  Some (Moebius a b c d (mirrored M)).

Definition read_offset (o : offset N) : option (offset K) :=
  do b <- read_point (base o); do p <- read_point (step_m o); do q <- read_point (step_n o); Some (Offset b p q).

Definition read_family (F : family N) : option (family K) :=
  do o <- read_offset (family_offset F); Some (Family (rank F) o (family_condition F)).

Fixpoint read_region (X : region N) : option (region K) :=
  match X with
  | Positive f => do f <- read_form f; Some (Positive f)
  | When c => Some (When c)
  | Meet X Y => do X <- read_region X; do Y <- read_region Y; Some (Meet X Y)
  | Join X Y => do X <- read_region X; do Y <- read_region Y; Some (Join X Y)
  | Complement X => do X <- read_region X; Some (Complement X)
  | Shift o X => do o <- read_offset o; do X <- read_region X; Some (Shift o X)
  | Scale c X => do c <- read_point c; do X <- read_region X; Some (Scale c X)
  | Conj X => do X <- read_region X; Some (Conj X)
  | Invert X => do X <- read_region X; Some (Invert X)
  | Union F X => do F <- read_family F; do X <- read_region X; Some (Union F X)
  | Fundamental => Some Fundamental
  | Cell o => do o <- read_offset o; Some (Cell o)
  | Cylinder o => do o <- read_offset o; Some (Cylinder o)
  | Gauss X => do X <- read_region X; Some (Gauss X)
  end.

Definition read_branch_line (l : branch_line N) : option (branch_line K) :=
  do M <- read_moebius (line_map l); do F <- read_family (line_digits l);
  do X <- read_region (line_on l); do Y <- read_region (line_into l); Some (BranchLine M F X Y).

Definition read_digits (rule : digits N) : option (digits K) :=
  match rule with
  | NoDigits => Some NoDigits
  | Regions rules => do rules <- traverse (traverse_pair read_family read_region) rules; Some (Regions rules)
  | Nearest rules => do rules <- traverse read_family rules; Some (Nearest rules)
  | NearestTo c rules => do c <- read_point c; do rules <- traverse read_family rules; Some (NearestTo c rules)
  | Walk home => do home <- read_region home; Some (Walk home)
  | Branches X lines => do X <- read_region X; do lines <- traverse read_branch_line lines; Some (Branches X lines)
  end.

Definition read_algorithm (A : algorithm N) : option (algorithm K) :=
  do c <- read_point (inversion_constant A); do rule <- read_digits (digit_rule A);
  Some (Algorithm (algorithm_space A) c (inversion_mirrored A) rule).

Definition read_claim (c : claim N) : option (claim K) :=
  let two make X Y := do X <- read_region X; do Y <- read_region Y; Some (make X Y) in
  let pieces make Ks := do Ks <- traverse read_region Ks; Some (make Ks) in
  let products make KLs := do KLs <- traverse (traverse_pair read_region read_region) KLs; Some (make KLs) in
  match c with
  | Equal c X Y => two (Equal c) X Y
  | Subset c X Y => two (Subset c) X Y
  | Disjoint c X Y => two (Disjoint c) X Y
  | Choice => Some Choice
  | IsMap => Some IsMap
  | Partition Ks => pieces Partition Ks
  | Building Ks => pieces Building Ks
  | WeakBuilding Ks => pieces WeakBuilding Ks
  | Tiling Ks => pieces Tiling Ks
  | Markov Ks => pieces Markov Ks
  | BuildingBy Ws => pieces BuildingBy Ws
  | Trapping KLs => products Trapping KLs
  | System KLs => products System KLs
  | Bijective KLs => products Bijective KLs
  end.
End Reading.

Lemma traverse_sound {A B} (f : A -> option B) items results :
  traverse f items = Some results -> Forall2 (fun x y => f x = Some y) items results.
Proof.
  revert results. induction items as [|x items IH]; simpl; intros results; [now intros [= <-]|].
  destruct (f x) eqn:first; [|easy]. destruct (traverse f items); intros [= <-]. auto.
Qed.

(** Takes apart the hypotheses that say that a chain of [do] has an answer. *)
Ltac all_answered :=
  repeat match goal with
         | H : match ?question with Some _ => _ | None => None end = Some _ |- _ =>
             destruct question eqn:?; [|discriminate H]
         | H : Some _ = Some _ |- _ => injection H as <-
         end.
