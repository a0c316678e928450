(** What a statement means.

    This is the one file of the development that a referee has to read. It depends on Coq's standard library alone.
    Part 1 is the syntax of a statement (section 2 of docs/certificates.md). Parts 2 to 6 say when a claim holds and
    when it fails, as docs/language.md does in words. Part 7 gives the numbers of a statement their values. *)
From Coq Require Import List QArith Reals.
Import ListNotations.
Local Open Scope R_scope.

(** * 1. Statements *)

(** The real line, or the complex plane with the coordinates x + yω, where ω = √−d. *)
Inductive space := Line | Plane (d : positive).

(** c0 + c1·m + c2·n, a function of the two variables m and n. *)
Record linear := Linear { c0 : Q; c1 : Q; c2 : Q }.

Inductive condition :=
| Always | Never
| NonNegative (e : linear)
| FractionAtMost (e : linear) (r : Q)              (* the fractional part of e is at most r *)
| Both (c c' : condition) | Either (c c' : condition) | Negation (c : condition).

Section Syntax.
  (** [N] is the type of the notations for real numbers. A pair (x, y) of them stands for x + yω. *)
  Context {N : Type}.

  (** A·|z|² + P·x + Q·y + C, a function of z = x + yω. *)
  Record form := Form { form_A : N; form_P : N; form_Q : N; form_C : N }.

  (** (αu + β)/(γu + δ), where u is z or, if the map is mirrored, its conjugate. *)
  Record moebius := Moebius { alpha : N * N; beta : N * N; gamma : N * N; delta : N * N; mirrored : bool }.

  (** base + m·step_m + n·step_n. *)
  Record offset := Offset { base : N * N; step_m : N * N; step_n : N * N }.

  (** The values of an offset where the first [rank] variables are integers, the others are 0, and a condition holds. *)
  Record family := Family { rank : nat; family_offset : offset; family_condition : condition }.

  Inductive region :=
  | Positive (f : form)                            (* a disk, its outside, or a half-plane *)
  | When (c : condition)                           (* everything or nothing *)
  | Meet (X Y : region) | Join (X Y : region) | Complement (X : region)
  | Shift (o : offset) (X : region) | Scale (c : N * N) (X : region) | Conj (X : region) | Invert (X : region)
  | Union (F : family) (X : region)                (* of the translates of X by the members of F *)
  | Fundamental | Cell (o : offset) | Cylinder (o : offset) | Gauss (X : region).

  (** The branches z ↦ M(z) − a, for the members a of a family, on one region and into another. *)
  Record branch_line := BranchLine { line_map : moebius; line_digits : family; line_on : region; line_into : region }.

  Inductive digits :=
  | NoDigits
  | Regions (rules : list (family * region))
  | Nearest (rules : list family)
  | NearestTo (c : N * N) (rules : list family)
  | Walk (home : region)
  | Branches (domain : region) (lines : list branch_line).

  Inductive claim :=
  | Equal (c : condition) (X Y : region) | Subset (c : condition) (X Y : region)
  | Disjoint (c : condition) (X Y : region) | Choice | IsMap
  | Partition (Ks : list region) | Building (Ks : list region) | WeakBuilding (Ks : list region)
  | Tiling (Ks : list region) | Markov (Ks : list region) | BuildingBy (Ws : list region)
  | Trapping (KLs : list (region * region)) | System (KLs : list (region * region))
  | Bijective (KLs : list (region * region)).

  (** The region speaks of no digit, and neither of K nor of G. *)
  Fixpoint is_digit_free (X : region) : bool :=
    match X with
    | Positive _ | When _ => true
    | Meet X Y | Join X Y => if is_digit_free X then is_digit_free Y else false
    | Complement X | Shift _ X | Scale _ X | Conj X | Invert X | Union _ X => is_digit_free X
    | Fundamental | Cell _ | Cylinder _ | Gauss _ => false
    end.

  (** The claim takes for granted that G is a map. [Choice] and [IsMap] do not: they assert it. *)
  Definition needs_map (c : claim) : bool :=
    match c with
    | Equal _ X Y | Subset _ X Y | Disjoint _ X Y => negb (is_digit_free X && is_digit_free Y)
    | Choice | IsMap => false
    | _ => true
    end.

  (** What the claims are about. The inversion S(z) is c/z or, if it is mirrored, c/conj(z). *)
  Record algorithm := Algorithm {
    algorithm_space : space; inversion_constant : N * N; inversion_mirrored : bool; digit_rule : digits }.
End Syntax.
Arguments form : clear implicits.         Arguments moebius : clear implicits.  Arguments offset : clear implicits.
Arguments family : clear implicits.       Arguments region : clear implicits.   Arguments digits : clear implicits.
Arguments branch_line : clear implicits.  Arguments claim : clear implicits.    Arguments algorithm : clear implicits.

(** * 2. Points *)

(** A complex number, by its real and imaginary parts. As everywhere in Coq, a division by 0 gives 0. *)
Definition point : Type := R * R.
Definition set : Type := point -> Prop.

Definition origin : point := (0, 0).
Definition Cplus (z w : point) : point := (fst z + fst w, snd z + snd w).
Definition Cminus (z w : point) : point := (fst z - fst w, snd z - snd w).
Definition Cmult (z w : point) : point := (fst z * fst w - snd z * snd w, fst z * snd w + snd z * fst w).
Definition times (r : R) (z : point) : point := (r * fst z, r * snd z).
Definition conjugate (z : point) : point := (fst z, - snd z).
Definition norm (z : point) : R := fst z * fst z + snd z * snd z.  (* |z|², not |z| *)
Definition Cinv (z : point) : point := times (/ norm z) (conjugate z).
Definition Cdiv (z w : point) : point := Cmult z (Cinv w).

Declare Scope complex_scope.
Delimit Scope complex_scope with C.
Bind Scope complex_scope with point.
Infix "+" := Cplus : complex_scope.  Infix "-" := Cminus : complex_scope.
Infix "*" := Cmult : complex_scope.  Infix "/" := Cdiv : complex_scope.

Definition in_space (sp : space) (z : point) : Prop := match sp with Line => snd z = 0 | Plane _ => True end.

(** The imaginary part of ω. On the line we take ω = 0, so that x + yω is real. *)
Definition height (sp : space) : R := match sp with Line => 0 | Plane d => sqrt (IZR (Zpos d)) end.

(** A form or a map with coefficients in [R] is read with ω = i. *)
Definition form_at (f : form R) (z : point) : R := form_A f * norm z + form_P f * fst z + form_Q f * snd z + form_C f.

(** A form that is not 0 everywhere is 0 on a circle or a line at most; on the real line, at two points at most. *)
Definition on_circle (sp : space) (f : form R) (z : point) : Prop :=
  form_at f z = 0 /\ exists w, in_space sp w /\ form_at f w <> 0.

Definition moebius_at (M : moebius R) (z : point) : point :=
  let u := if mirrored M then conjugate z else z in
  (alpha M * u + beta M) / (gamma M * u + delta M).

(** The map takes the space one-to-one onto itself, but for its pole. *)
Definition is_proper (sp : space) (M : moebius R) : Prop :=
  in_space sp (alpha M) /\ in_space sp (beta M) /\ in_space sp (gamma M) /\ in_space sp (delta M) /\
  (alpha M * delta M <> beta M * gamma M)%C.

(** * 3. Almost all points

    Claims are up to measure zero. Instead of defining Lebesgue measure, we list five of its properties, where
    [almost P] reads "almost every point of the space is in P". A claim will be said to hold if it is true for _every_
    notion of "almost" with these properties, and to fail if it is false for every one. So it is true, or false, for
    Lebesgue measure in particular. *)
Record is_almost (sp : space) (almost : set -> Prop) : Prop := {
  almost_weaken : forall P P' : set, almost P -> (forall z, in_space sp z -> P z -> P' z) -> almost P';
  almost_and : forall P P' : set, almost P -> almost P' -> almost (fun z => P z /\ P' z);
  (** Countably many circles form a null set. *)
  almost_off_circles : forall f : nat -> form R, almost (fun z => forall n, ~ on_circle sp (f n) z);
  (** So do the preimages of a null set under countably many Möbius maps. *)
  almost_preimages : forall (M : nat -> moebius R) P,
    almost P -> almost (fun z => forall n, is_proper sp (M n) -> P (moebius_at (M n) z));
  (** No open disk or interval is null. *)
  almost_dense : forall P c r,
    almost P -> in_space sp c -> 0 < r -> exists z, in_space sp z /\ norm (z - c) < r /\ P z }.

(** * 4. Regions *)

(** Values for m and n. *)
Definition variables : Type := R * R.
Definition integer (x : R) : Prop := exists k : Z, x = IZR k.
Definition linear_at (e : linear) (v : variables) : R := Q2R (c0 e) + Q2R (c1 e) * fst v + Q2R (c2 e) * snd v.

Fixpoint meets (c : condition) (v : variables) : Prop :=
  match c with
  | Always => True
  | Never => False
  | NonNegative e => 0 <= linear_at e v
  | FractionAtMost e r => frac_part (linear_at e v) <= Q2R r
  | Both c c' => meets c v /\ meets c' v
  | Either c c' => meets c v \/ meets c' v
  | Negation c => ~ meets c v
  end.

(** From here on, [value] gives each notation its real number. *)
Section Values.
  Context {N : Type} (value : N -> R) (sp : space).

  Definition point_of (p : N * N) : point := (value (fst p), value (snd p) * height sp).
  Definition form_of (f : form N) : form R :=
    Form (value (form_A f)) (value (form_P f)) (value (form_Q f) / height sp) (value (form_C f)).
  Definition moebius_of (M : moebius N) : moebius R :=
    Moebius (point_of (alpha M)) (point_of (beta M)) (point_of (gamma M)) (point_of (delta M)) (mirrored M).
  Definition offset_at (o : offset N) (v : variables) : point :=
    point_of (base o) + (times (fst v) (point_of (step_m o)) + times (snd v) (point_of (step_n o))).

  Definition admits (F : family N) (v : variables) : Prop :=
    integer (fst v) /\ integer (snd v) /\ ((rank F < 1)%nat -> fst v = 0) /\ ((rank F < 2)%nat -> snd v = 0) /\
    meets (family_condition F) v.
  Definition member (F : family N) (a : point) : Prop := exists v, admits F v /\ a = offset_at (family_offset F) v.
End Values.

Section Meaning.
  Context {N : Type} (value : N -> R) (A : algorithm N).
  Local Notation sp := (algorithm_space A).
  Local Notation point_of := (point_of value sp).      Local Notation form_of := (form_of value sp).
  Local Notation moebius_of := (moebius_of value sp).  Local Notation offset_at := (offset_at value sp).
  Local Notation member := (member value sp).

  (** S and its inverse. *)
  Definition inversion (z : point) : point :=
    point_of (inversion_constant A) / (if inversion_mirrored A then conjugate z else z).
  Definition inversion_back (z : point) : point :=
    let u := (point_of (inversion_constant A) / z)%C in if inversion_mirrored A then conjugate u else u.

  (** A region may speak of the fundamental set, the cell of a digit, and images under G. Those are defined in part 5,
      by regions that do not; so they are arguments here. *)
  Fixpoint region_given (K : set) (cell : point -> set) (G : set -> set) (X : region N) (v : variables) (z : point) :=
    let within := region_given K cell G in
    match X with
    | Positive f => 0 < form_at (form_of f) z
    | When c => meets c v
    | Meet X Y => within X v z /\ within Y v z
    | Join X Y => within X v z \/ within Y v z
    | Complement X => ~ within X v z
    | Shift o X => within X v (z - offset_at o v)%C
    | Scale c X => within X v (z / point_of c)%C
    | Conj X => within X v (conjugate z)
    | Invert X => within X v (inversion_back z)
    | Union F X => exists v', admits F v' /\ within X v' (z - offset_at (family_offset F) v')%C
    | Fundamental => K z
    | Cell o => cell (offset_at o v) z
    | Cylinder o => K z /\ cell (offset_at o v) (inversion z)
    | Gauss X => G (within X v) z
    end.

  (** A region of a digit rule or a branch: it has no variables, and speaks of none of the three. *)
  Definition plain (X : region N) : set := region_given (fun _ => False) (fun _ _ => False) (fun _ _ => False) X (0, 0).

  (** * 5. Digits, branches and the map G *)

  Definition is_digit (rules : list (family N)) (a : point) : Prop := exists F, In F rules /\ member F a.

  (** The unit e, one of 1, −1, i, −i, points into the quarter of the plane that holds z. *)
  Definition sector (e z : point) : Prop :=
    (e = (1, 0) /\ Rabs (snd z) < fst z) \/ (e = (-1, 0) /\ Rabs (snd z) < - fst z) \/
    (e = (0, 1) /\ Rabs (fst z) < snd z) \/ (e = (0, -1) /\ Rabs (fst z) < - snd z).

  (** [walks home a z]: unit steps towards 0 first take z into [home] when they add up to a. *)
  Inductive walks (home : set) : point -> point -> Prop :=
  | walk_ends z : home z -> walks home origin z
  | walk_steps e a z : ~ home z -> sector e z -> walks home a (z - e)%C -> walks home (e + a)%C z.

  (** [cell a z]: the point z has the digit a. Nothing here assumes that it has exactly one; that is [cells_tile]. *)
  Definition cell (a z : point) : Prop :=
    match digit_rule A with
    | Regions rules => exists F X, In (F, X) rules /\ member F a /\ plain X (z - a)%C
    | Nearest rules => is_digit rules a /\ forall b, is_digit rules b -> norm (z - a) <= norm (z - b)
    | NearestTo c rules =>
        is_digit rules a /\ norm (z - a) < 1 /\
        forall b, is_digit rules b -> norm (z - b) < 1 ->
                  norm (z - a - point_of c) <= norm (z - b - point_of c)
    | Walk home => walks (plain home) a z
    | NoDigits | Branches _ _ => False
    end.

  (** K: the set of all z − digit(z), or the domain of the branches. *)
  Definition fundamental (x : point) : Prop :=
    match digit_rule A with Branches domain _ => plain domain x | _ => exists a, cell a (x + a) end.

  (** A branch is named by the number of its line and by its digit. Under digit rules, the number is 0. *)
  Definition branch : Type := nat * point.

  (** [move b z] is M(z) − a, or S(z) − a. *)
  Definition move (b : branch) (z : point) : point :=
    match digit_rule A with
    | Branches _ lines =>
        match nth_error lines (fst b) with
        | Some l => moebius_at (moebius_of (line_map l)) z - snd b
        | None => z
        end
    | _ => inversion z - snd b
    end.

  (** Where a branch may start, and where it may end. For a digit a, the target is its cell moved back by a. *)
  Definition source (b : branch) (z : point) : Prop :=
    fundamental z /\
    match digit_rule A with
    | Branches _ lines => exists l, nth_error lines (fst b) = Some l /\ plain (line_on l) z
    | _ => True
    end.
  Definition target (b : branch) (x : point) : Prop :=
    match digit_rule A with
    | Branches domain lines =>
        exists l, nth_error lines (fst b) = Some l /\ member (line_digits l) (snd b) /\
                  plain domain x /\ plain (line_into l) x
    | _ => fst b = 0%nat /\ cell (snd b) (x + snd b)
    end.

  (** The branch applies at z, so that G(z) is [move b z]. The set [applies b] is the cylinder of the branch. *)
  Definition applies (b : branch) (z : point) : Prop := source b z /\ target b (move b z).

  (** The image of X under one branch, and under G. *)
  Definition image (b : branch) (X : set) (x : point) : Prop := exists z, X z /\ applies b z /\ move b z = x.
  Definition gauss (X : set) (x : point) : Prop := exists b, image b X x.

  (** The natural extension Ĝ moves both z and w by the branch that applies at z. This is the image of Ω under
      one branch. *)
  Definition extended_image (b : branch) (Omega : point -> set) (x y : point) : Prop :=
    exists z w, Omega z w /\ applies b z /\ move b z = x /\ move b w = y.

  Definition region_at : region N -> variables -> set := region_given fundamental cell gauss.
  Definition closed (X : region N) : set := region_at X (0, 0).

  (** * 6. Claims *)

  Section Claims.
    Variable almost : set -> Prop.

    Definition same_set (X Y : set) : Prop := almost (fun z => X z <-> Y z).
    Definition subset (X Y : set) : Prop := almost (fun z => X z -> Y z).
    Definition disjoint (X Y : set) : Prop := almost (fun z => ~ (X z /\ Y z)).
    Definition nonempty (X : set) : Prop := ~ almost (fun z => ~ X z).

    (** By Fubini's theorem, this is "for almost all pairs". *)
    Definition almost_pairs (P : point -> point -> Prop) : Prop := almost (fun z => almost (P z)).

    Definition for_all (c : condition) (P : variables -> Prop) : Prop :=
      forall m n : Z, meets c (IZR m, IZR n) -> P (IZR m, IZR n).

    Definition cells_tile : Prop := almost (fun z => exists! a, cell a z).
    Definition is_choice : Prop := cells_tile /\ almost (fun z => forall a, cell a z -> norm (z - a) <= 1).
    Definition is_map : Prop :=
      match digit_rule A with
      | Branches _ _ => almost (fun z => fundamental z -> exists! b, applies b z)
      | _ => cells_tile
      end.

    (** The pieces are not empty, do not overlap, and fill K. *)
    Definition is_partition (pieces : list set) : Prop :=
      (forall P, In P pieces -> nonempty P) /\
      almost (fun z => forall i j P P',
                nth_error pieces i = Some P -> nth_error pieces j = Some P' -> P z -> P' z -> i = j) /\
      same_set fundamental (fun z => exists P, In P pieces /\ P z).

    (** X is the union of some of the pieces. *)
    Definition union_of (pieces : list set) (X : set) : Prop :=
      exists chosen : set -> Prop, same_set X (fun z => exists P, In P pieces /\ chosen P /\ P z).

    Definition builds (pieces : list set) : Prop := forall b P, In P pieces -> union_of pieces (image b P).
    Definition is_building (pieces : list set) : Prop := is_partition pieces /\ builds pieces.

    (** The 2ⁿ parts into which n sets cut K. Those that are not empty form a partition, and the others add nothing to
        [builds]. *)
    Fixpoint parts (walls : list set) : list set :=
      match walls with
      | [] => [fundamental]
      | W :: others => flat_map (fun P : set => [fun z => W z /\ P z; fun z => ~ W z /\ P z]) (parts others)
      end.

    (** Ω, the union of the products Kᵢ × Lᵢ. *)
    Definition omega (KLs : list (region N * region N)) (z w : point) : Prop :=
      exists K L, In (K, L) KLs /\ closed K z /\ closed L w.

    (** Ĝ(Ω) ⊂ Ω; and Ω ⊂ Ĝ(Ω) too; and no pair comes from two branches. *)
    Definition is_trapping KLs : Prop :=
      is_partition (map closed (map fst KLs)) /\
      almost_pairs (fun z w => forall b, extended_image b (omega KLs) z w -> omega KLs z w).
    Definition is_system KLs : Prop :=
      is_trapping KLs /\ almost_pairs (fun z w => omega KLs z w -> exists b, extended_image b (omega KLs) z w).
    Definition is_bijective KLs : Prop :=
      is_system KLs /\
      almost_pairs (fun z w => forall b b',
                      extended_image b (omega KLs) z w -> extended_image b' (omega KLs) z w -> b = b').

    Definition is_true (c : claim N) : Prop :=
      match c with
      | Equal c X Y => for_all c (fun v => same_set (region_at X v) (region_at Y v))
      | Subset c X Y => for_all c (fun v => subset (region_at X v) (region_at Y v))
      | Disjoint c X Y => for_all c (fun v => disjoint (region_at X v) (region_at Y v))
      | Choice => is_choice
      | IsMap => is_map
      | Partition Ks => is_partition (map closed Ks)
      | Building Ks => is_building (map closed Ks)
      | WeakBuilding Ks =>
          is_partition (map closed Ks) /\ forall P, In P (map closed Ks) -> union_of (map closed Ks) (gauss P)
      | Tiling Ks => is_building (map closed Ks) /\ forall b, nonempty (applies b) -> subset fundamental (target b)
      | Markov Ks => is_building (map closed Ks) /\ forall b, exists P, In P (map closed Ks) /\ subset (applies b) P
      | BuildingBy Ws => builds (parts (map closed Ws))
      | Trapping KLs => is_trapping KLs
      | System KLs => is_system KLs
      | Bijective KLs => is_bijective KLs
      end.

    (** If G is no map, a claim about it neither holds nor fails. *)
    Definition makes_sense (c : claim N) : Prop := needs_map c = true -> is_map.
  End Claims.

  Definition holds (c : claim N) : Prop :=
    forall almost, is_almost sp almost -> makes_sense almost c /\ is_true almost c.
  Definition fails (c : claim N) : Prop :=
    forall almost, is_almost sp almost -> makes_sense almost c /\ ~ is_true almost c.
End Meaning.

(** * 7. Numbers, and the verdicts

    The numbers of a statement are written in terms of one algebraic number θ and, if there is a parameter, of α. *)

(** c0 + c1·x + c2·x² + …, for the list of the c. *)
Definition polynomial_at (coefficients : list R) (x : R) : R := fold_right (fun c rest => c + x * rest) 0 coefficients.

(** A polynomial in θ; a polynomial in α with such coefficients; and a quotient of two of those. *)
Definition algebraic : Type := list Q.
Record numeral := Numeral { numerator : list algebraic; denominator : list algebraic }.

Definition algebraic_at (theta : R) (c : algebraic) : R := polynomial_at (map Q2R c) theta.
Definition in_alpha (theta : R) (p : list algebraic) (x : R) : R := polynomial_at (map (algebraic_at theta) p) x.
Definition numeral_at (theta x : R) (n : numeral) : R :=
  in_alpha theta (numerator n) x / in_alpha theta (denominator n) x.

(** x is the only root of f with low < x ≤ high. *)
Definition only_root (f : R -> R) (low high : Q) (x : R) : Prop :=
  forall y, Q2R low < y <= Q2R high /\ f y = 0 <-> y = x.

(** θ is √D, or a root of a polynomial. In the plane all numbers are rational, and D is 1. *)
Inductive generator := SquareRoot (D : positive) | Root (p : algebraic) (low high : Q).

Definition is_theta (g : generator) (theta : R) : Prop :=
  match g with
  | SquareRoot D => theta = sqrt (IZR (Zpos D))
  | Root p low high => only_root (fun x => algebraic_at x p) low high theta
  end.

(** An end of the interval of the parameter is the only root of a polynomial between two rationals. *)
Record endpoint := Endpoint { end_polynomial : list algebraic; end_low : Q; end_high : Q }.

Definition is_end (theta : R) (e : endpoint) : R -> Prop :=
  only_root (in_alpha theta (end_polynomial e)) (end_low e) (end_high e).

(** The values of α. Without a parameter it is 0. *)
Definition is_alpha (theta : R) (parameter : option (endpoint * endpoint)) (x : R) : Prop :=
  match parameter with
  | None => x = 0
  | Some (first, last) => exists a b, is_end theta first a /\ is_end theta last b /\ a < x < b
  end.

Record statement := Statement {
  statement_generator : generator; statement_parameter : option (endpoint * endpoint);
  statement_algorithm : algorithm numeral; statement_claims : list (claim numeral) }.

Definition is_instance (s : statement) (theta x : R) : Prop :=
  is_theta (statement_generator s) theta /\ is_alpha theta (statement_parameter s) x.

(** A claim is proved if it holds for every value of the parameter, and refuted if it fails for one. *)
Definition proved (s : statement) (c : claim numeral) : Prop :=
  forall theta x, is_instance s theta x -> holds (numeral_at theta x) (statement_algorithm s) c.
Definition refuted (s : statement) (c : claim numeral) : Prop :=
  exists theta x, is_instance s theta x /\ fails (numeral_at theta x) (statement_algorithm s) c.

(** A list of verdicts, with [true] for proved, is right if it has the right verdict for each claim in turn. *)
Definition right_verdicts (s : statement) (verdicts : list bool) : Prop :=
  Forall2 (fun c (verdict : bool) => if verdict then proved s c else refuted s c) (statement_claims s) verdicts.
