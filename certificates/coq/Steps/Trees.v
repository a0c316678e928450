(** Monotone trees. The steps only have to show that a formula cannot be true, so they work on the tree that says when
    it can: negations are pushed to the leaves, and whatever is unknown is possible. *)

Inductive tree (A : Type) := Possible | Impossible | Leaf (a : A) | AllOf (s t : tree A) | AnyOf (s t : tree A).
Arguments Possible {A}.  Arguments Impossible {A}.  Arguments Leaf {A}.  Arguments AllOf {A}.  Arguments AnyOf {A}.

Section Trees.
Context {A : Type}.
Implicit Types s t : tree A.

Definition possible_if (b : bool) : tree A := if b then Possible else Impossible.
Definition is_possible t : bool := match t with Possible => true | _ => false end.
Definition is_impossible t : bool := match t with Impossible => true | _ => false end.

Definition meet s t : tree A :=
  match s with
  | Impossible => Impossible
  | Possible => t
  | _ => match t with Impossible => Impossible | Possible => s | _ => AllOf s t end
  end.

Definition join s t : tree A :=
  match s with
  | Possible => Possible
  | Impossible => t
  | _ => match t with Possible => Possible | Impossible => s | _ => AnyOf s t end
  end.

Variable holds : A -> Prop.

Fixpoint satisfied t : Prop :=
  match t with
  | Possible => True
  | Impossible => False
  | Leaf a => holds a
  | AllOf s t => satisfied s /\ satisfied t
  | AnyOf s t => satisfied s \/ satisfied t
  end.

Lemma is_impossible_sound t : is_impossible t = true -> ~ satisfied t.
Proof. now destruct t. Qed.

Lemma satisfied_meet s t : satisfied s -> satisfied t -> satisfied (meet s t).
Proof. destruct s, t; simpl; tauto. Qed.

Lemma satisfied_join s t : satisfied s \/ satisfied t -> satisfied (join s t).
Proof. destruct s, t; simpl; tauto. Qed.
End Trees.

(** [meet] and [join], with the second tree computed only if it matters. *)
Notation "s &&& t" := (let first := s in if is_impossible first then Impossible else meet first t)
  (at level 40, left associativity, only parsing).
Notation "s ||| t" := (let first := s in if is_possible first then Possible else join first t)
  (at level 50, left associativity, only parsing).

Lemma lazy_meet {A} (s t : tree A) : (if is_impossible s then Impossible else meet s t) = meet s t.
Proof. now destruct s. Qed.

Lemma lazy_join {A} (s t : tree A) : (if is_possible s then Possible else join s t) = join s t.
Proof. now destruct s. Qed.

(** Replaces each leaf by a tree, and folds the constants. *)
Definition refine {A B} (replace : A -> tree B) : tree A -> tree B :=
  fix refined t :=
    match t with
    | Possible => Possible
    | Impossible => Impossible
    | Leaf a => replace a
    | AllOf s t => refined s &&& refined t
    | AnyOf s t => refined s ||| refined t
    end.

Lemma satisfied_refine {A B} (holds : A -> Prop) (holds' : B -> Prop) replace t :
  (forall a, holds a -> satisfied holds' (replace a)) -> satisfied holds t -> satisfied holds' (refine replace t).
Proof.
  intros leaves. induction t; simpl; auto; rewrite ?lazy_meet, ?lazy_join; intros.
  - apply satisfied_meet; tauto.
  - apply satisfied_join; tauto.
Qed.
