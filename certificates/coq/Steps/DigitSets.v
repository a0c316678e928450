(** Digit sets {b + s·p + t·q}, the parts into which the steps split them, and the range of a linear function on one. *)
From Coq Require Import Bool List Lia Lra.
From Arcproof Require Import Numbers Meaning Intervals Rules.
Import ListNotations.
Local Open Scope Z_scope.

(** The values of s or of t: all integers, or 0, 1, 2, …, or those up to a last one. *)
Inductive span := Integers | Naturals | UpTo (last : Z).

Record direction := Direction { by_m : Z; by_n : Z; direction_span : span }.
Record digit_set := DigitSet { base_m : Z; base_n : Z; along_s : direction; along_t : direction }.

Definition all_digits : digit_set := DigitSet 0 0 (Direction 1 0 Integers) (Direction 0 1 Integers).

Definition in_span (values : span) (s : Z) : Prop :=
  match values with Integers => True | Naturals => 0 <= s | UpTo last => 0 <= s <= last end.

Definition in_digit_set (D : digit_set) (m n : Z) : Prop :=
  exists s t, in_span (direction_span (along_s D)) s /\ in_span (direction_span (along_t D)) t /\
              m = base_m D + s * by_m (along_s D) + t * by_m (along_t D) /\
              n = base_n D + s * by_n (along_s D) + t * by_n (along_t D).

Lemma in_all_digits m n : in_digit_set all_digits m n.
Proof. exists m, n. simpl. lia. Qed.

(** * Parts *)

(** Along one axis, a part keeps the values start + stride·s, for s in a span. *)
Inductive progression := Upwards | Downwards | Below (k : Z) | From (k : Z) | Residue (k r : Z).
Inductive part := OnAxis (a : axis) (kept : progression) | Wedge (s_is_larger : bool).

(** The start, the stride and the span, if the step is allowed. *)
Definition select (kept : progression) (values : span) : option (Z * Z * span) :=
  match kept, values with
  | Upwards, Integers => Some (0, 1, Naturals)
  | Downwards, Integers => Some (-1, -1, Naturals)
  | Below k, (Naturals | UpTo _) => Some (0, 1, UpTo (k - 1))
  | From k, Naturals => Some (k, 1, Naturals)
  | From k, UpTo last => if k <=? last then Some (k, 1, UpTo (last - k)) else None
  | Residue k r, Naturals => Some (r, k, Naturals)
  | Residue k r, UpTo last => if r <=? last then Some (r, k, UpTo ((last - r) / k)) else None
  | _, _ => None
  end.

Definition swap_if (a : axis) (D : digit_set) : digit_set :=
  match a with AlongS => D | AlongT => DigitSet (base_m D) (base_n D) (along_t D) (along_s D) end.

Definition restrict_s (kept : progression) (D : digit_set) : option digit_set :=
  let p := along_s D in
  do (start, stride, values) <- select kept (direction_span p);
  Some (DigitSet (base_m D + start * by_m p) (base_n D + start * by_n p)
                 (Direction (stride * by_m p) (stride * by_n p) values) (along_t D)).

Definition wedge (s_is_larger : bool) (D : digit_set) : option digit_set :=
  let p := along_s D in let q := along_t D in
  let diagonal := Direction (by_m p + by_m q) (by_n p + by_n q) Naturals in
  match direction_span p, direction_span q with
  | Naturals, Naturals =>
      Some (if s_is_larger then DigitSet (base_m D) (base_n D) p diagonal
            else DigitSet (base_m D + by_m q) (base_n D + by_n q) diagonal q)
  | _, _ => None
  end.

Definition restrict (which : part) (D : digit_set) : option digit_set :=
  match which with
  | OnAxis a kept => option_map (swap_if a) (restrict_s kept (swap_if a D))
  | Wedge s_is_larger => wedge s_is_larger D
  end.

Definition halves (a : axis) : list part := map (OnAxis a) [Upwards; Downwards].
Definition cut_at (a : axis) (k : Z) : list part := map (OnAxis a) [Below k; From k].
Definition wedges : list part := [Wedge true; Wedge false].

(** One number for each item, from the first one up. *)
Fixpoint numbered {X} (first : Z) (items : list X) : list Z :=
  match items with [] => [] | _ :: rest => first :: numbered (first + 1) rest end.
Definition residues {X} (a : axis) (items : list X) : list part :=
  map (OnAxis a) (map (Residue (Z.of_nat (length items))) (numbered 0 items)).

(** Wherever the step is allowed, these parts leave out no digit. *)
Definition covering (parts : list part) : Prop :=
  forall D m n, in_digit_set D m n ->
  exists which, In which parts /\ forall D', restrict which D = Some D' -> in_digit_set D' m n.

Definition keeps (kept : progression) (values : span) (s : Z) : Prop :=
  forall start stride values', select kept values = Some (start, stride, values') ->
  exists s', in_span values' s' /\ s = start + stride * s'.

Lemma in_swapped a D m n : in_digit_set D m n -> in_digit_set (swap_if a D) m n.
Proof. destruct a; [easy|]. intros (s & t & ? & ? & ? & ?). exists t, s. simpl. repeat split; (assumption || lia). Qed.

Lemma covering_axis a kinds :
  (forall values s, in_span values s -> exists kept, In kept kinds /\ keeps kept values s) ->
  covering (map (OnAxis a) kinds).
Proof.
  intros covers D m n (s & t & s_in & t_in & m_is & n_is)%(in_swapped a).
  destruct (covers _ s s_in) as (kept & listed & kept_s). exists (OnAxis a kept). split; [now apply in_map|].
  simpl. unfold restrict_s. destruct (select _ _) as [[[start stride] values]|] eqn:selected; intros D' [= <-].
  apply in_swapped. destruct (kept_s _ _ _ selected) as (s' & s'_in & ->). exists s', t. simpl.
  repeat split; (assumption || lia).
Qed.

Lemma covering_halves a : covering (halves a).
Proof.
  apply covering_axis. intros values s _.
  destruct (Z.le_gt_cases 0 s); [exists Upwards|exists Downwards]; (split; [simpl; auto|]);
    destruct values; intros ? ? ? [= <- <- <-]; [exists s|exists (-1 - s)]; unfold in_span; lia.
Qed.

Lemma covering_cut a k : covering (cut_at a k).
Proof.
  apply covering_axis. intros values s s_in.
  destruct (Z.le_gt_cases k s); [exists (From k)|exists (Below k)]; (split; [simpl; auto|]); unfold keeps;
    destruct values; cbn [select]; try destruct (_ <=? _); intros ? ? ? [= <- <- <-];
    [exists (s - k)|exists (s - k)|exists s|exists s]; unfold in_span in *; lia.
Qed.

Lemma in_numbered {X} (items : list X) :
  forall first r, first <= r < first + Z.of_nat (length items) -> In r (numbered first items).
Proof.
  induction items as [|x rest IH]; cbn [length numbered]; intros first r bounds; [lia|].
  destruct (Z.eq_dec first r); [now left|right; apply IH; lia].
Qed.

Lemma covering_residues {X} a (items : list X) : items <> [] -> covering (residues a items).
Proof.
  intros nonempty. apply covering_axis. intros values s s_in. set (k := Z.of_nat (length items)).
  assert (k_positive : 0 < k) by (destruct items; [easy|reflexivity]).
  pose proof (Z.mod_pos_bound s k k_positive). pose proof (Z.div_mod s k ltac:(lia)).
  exists (Residue k (s mod k)). split; [now apply in_map, in_numbered|]. unfold keeps.
  destruct values; cbn [select]; try destruct (_ <=? _); intros ? ? ? [= <- <- <-]; exists (s / k); unfold in_span in *;
    repeat split; try apply Z.div_le_lower_bound; lia.
Qed.

Lemma covering_wedges : covering wedges.
Proof.
  intros D m n (s & t & s_in & t_in & m_is & n_is). exists (Wedge (t <=? s)). split; [destruct (t <=? s); simpl; auto|].
  simpl. unfold wedge.
  destruct (direction_span (along_s D)) eqn:s_span, (direction_span (along_t D)) eqn:t_span; intros D' [= <-].
  destruct (Z.leb_spec t s); [exists (s - t), t|exists s, (t - s - 1)]; simpl in *; rewrite ?s_span, ?t_span; simpl;
    lia.
Qed.

(** * The function p·m + q·n on a digit set *)

Section Ranges.
Context {K : Type} {numbers : Numbers K}.
Local Open Scope R_scope.

Definition combination (p q : K) (m n : Z) : K := (p * of_Z m + q * of_Z n)%K.
Definition at_base (D : digit_set) (p q : K) : K := combination p q (base_m D) (base_n D).

Definition is_single (d : direction) : bool := match direction_span d with UpTo last => (last =? 0)%Z | _ => false end.

(** What one step adds. A direction with a single value has no step. *)
Definition slope (d : direction) (p q : K) : K := if is_single d then 0%K else combination p q (by_m d) (by_n d).

Definition span_range (values : span) : interval K :=
  match values with
  | Integers => everything
  | Naturals => Interval (Some 0%K) None
  | UpTo last => between 0%K (of_Z last)
  end.

(** The range of the sum of I and the change of the function from the base. *)
Definition plus_change (D : digit_set) (p q : K) (I : interval K) : interval K :=
  sweep (slope (along_t D) p q) (span_range (direction_span (along_t D)))
        (sweep (slope (along_s D) p q) (span_range (direction_span (along_s D))) I).

(** The range of the sum of I and the function. *)
Definition plus_range (D : digit_set) (p q : K) (I : interval K) : interval K :=
  plus_change D p q (interval_shift (at_base D p q) I).

Definition is_idle (D : digit_set) (p q : K) : bool :=
  is_zero (slope (along_s D) p q) && is_zero (slope (along_t D) p q).

Context {valuation : Valuation K}.

Lemma within_span values s : in_span values s -> within (span_range values) (IZR s).
Proof. destruct values; unfold within; simpl; push_value; intuition auto using IZR_le. Qed.

Lemma slope_sound d p q s :
  in_span (direction_span d) s -> value (slope d p q) * IZR s =
    (value p * IZR (by_m d) + value q * IZR (by_n d)) * IZR s.
Proof.
  unfold slope, combination. destruct (is_single d) eqn:single; [|now push_value]. unfold is_single in single.
  destruct (direction_span d); try discriminate. simpl. intros s_in. replace s with 0%Z by lia. ring.
Qed.

Lemma digit_steps D m n p q :
  in_digit_set D m n ->
  exists s t, in_span (direction_span (along_s D)) s /\ in_span (direction_span (along_t D)) t /\
  value p * IZR m + value q * IZR n =
  value (at_base D p q) + value (slope (along_s D) p q) * IZR s + value (slope (along_t D) p q) * IZR t.
Proof.
  intros (s & t & s_in & t_in & -> & ->). exists s, t. repeat split; trivial.
  rewrite !slope_sound, !plus_IZR, !mult_IZR by assumption. unfold at_base, combination. push_value. ring.
Qed.

Lemma within_plus_change D m n p q I r :
  in_digit_set D m n -> within I r ->
  within (plus_change D p q I) (r + (value p * IZR m + value q * IZR n) - value (at_base D p q)).
Proof.
  intros (s & t & ? & ? & ->)%(digit_steps _ _ _ p q) r_in.
  replace (_ - _) with (r + value (slope (along_s D) p q) * IZR s + value (slope (along_t D) p q) * IZR t) by ring.
  unfold plus_change. auto using within_sweep, within_span.
Qed.

Lemma within_plus_range D m n p q I r :
  in_digit_set D m n -> within I r -> within (plus_range D p q I) (r + (value p * IZR m + value q * IZR n)).
Proof.
  intros digit r_in%(within_shift (at_base D p q))%(within_plus_change D m n p q _ _ digit).
  eapply eq_ind; [exact r_in|ring].
Qed.

Lemma is_idle_sound D m n p q :
  in_digit_set D m n -> is_idle D p q = true -> value p * IZR m + value q * IZR n = value (at_base D p q).
Proof. intros (s & t & _ & _ & ->)%(digit_steps _ _ _ p q) [->%is_zero_sound ->%is_zero_sound]%andb_prop. ring. Qed.
End Ranges.
