(** Tables whose items have the numbers 0, 1, 2, …, and the look-up of a list of names. *)
From Coq Require Import FMapPositive List NArith.
From Arcproof Require Import Numbers.
Import ListNotations.

Record table (A : Type) := Table { table_size : N; table_items : PositiveMap.t A }.
Arguments Table {A}.  Arguments table_size {A}.  Arguments table_items {A}.

Definition empty_table {A} : table A := Table 0 (PositiveMap.empty A).
Definition item {A} (T : table A) (n : N) : option A := PositiveMap.find (N.succ_pos n) (table_items T).
Definition append {A} (T : table A) (a : A) : table A :=
  Table (N.succ (table_size T)) (PositiveMap.add (N.succ_pos (table_size T)) a (table_items T)).

Lemma item_empty {A} n (a : A) : item empty_table n <> Some a.
Proof. unfold item; simpl. now rewrite PositiveMap.gempty. Qed.

Lemma item_append {A} (T : table A) a n b : item (append T a) n = Some b -> a = b \/ item T n = Some b.
Proof.
  unfold item; simpl. rewrite PositiveMapAdditionalFacts.gsspec.
  destruct (PositiveMap.E.eq_dec _ _); [intros [=]|]; auto.
Qed.

(** The answers for all items, if each has one. *)
Definition each_of {X Y} (ask : X -> option Y) : list X -> option (list Y) :=
  fix answers xs := match xs with [] => Some [] | x :: rest => do y <- ask x; do ys <- answers rest; Some (y :: ys) end.

Lemma each_of_sound {X Y} (ask : X -> option Y) xs :
  forall ys, each_of ask xs = Some ys -> length xs = length ys /\ forall y, In y ys -> exists x, ask x = Some y.
Proof.
  induction xs as [|x rest IH]; simpl; intros ys; [now intros [= <-]|].
  destruct (ask x) eqn:answer; [|discriminate]. destruct (each_of ask rest); intros [= <-].
  destruct (IH _ eq_refl) as [-> others]. split; [reflexivity|]. intros y' [<-|]; eauto.
Qed.

Lemma firsts_combine {X Y} (xs : list X) : forall ys : list Y, length xs = length ys -> map fst (combine xs ys) = xs.
Proof. induction xs as [|x xs IH]; intros [|y ys] [=]; simpl; f_equal; auto. Qed.
