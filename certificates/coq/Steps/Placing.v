(** The first layer of a proof, which places the points z and w, and the theorem that a proof shows its obligation to be
    empty (section 5 of docs/certificates.md). *)
From Coq Require Import Bool Classical List Lra.
From Arcproof Require Import Numbers Meaning Complex Points Maps Forms.
From Arcproof Require Import Offsets Generic Intervals Formulas Terms Obligations.
From Arcproof Require Import Literals Atoms Space Digits Focus.
Import ListNotations.
Local Open Scope R_scope.

Inductive placing (K : Type) :=
| Placed (p : digit_proof K)
| Move (who : subject) (M : moebius K) (o : offset K) (next : placing K)
| Grid (who : subject) (M : moebius K) (B : box K) (shear : K) (next : placing K)
| OnWindow (who : subject) (B : box K) (inner outer : placing K)
| OnCases (who : subject) (H : region K) (inner outer : placing K).
Arguments Placed {K}.  Arguments Move {K}.  Arguments Grid {K}.  Arguments OnWindow {K}.  Arguments OnCases {K}.

(** A point is M(u + o(v)), or u if it has no motion. Its coordinate u is in the window, and in no excluded box. *)
Record place (K : Type) :=
  Place { motion : option (moebius K * offset K); window : option (box K); excluded : list (box K) }.
Arguments Place {K}.  Arguments motion {K}.  Arguments window {K}.  Arguments excluded {K}.

(** A case says whether a point is in a region. *)
Record placement (K : Type) := Placement {
  places : subject -> place K; has_grid : bool; cases : list (subject * region K * bool) }.
Arguments Placement {K}.  Arguments places {K}.  Arguments has_grid {K}.  Arguments cases {K}.

Definition for_subjects {X} (z w : X) (who : subject) : X := match who with PointZ => z | PointW => w end.
Definition other (who : subject) : subject := for_subjects PointW PointZ who.
Definition update {X} (table : subject -> X) (who : subject) (x : X) (asked : subject) : X :=
  if same_subject who asked then x else table asked.

Section Placing.
Context {K : Type} {numbers : Numbers K} (sp : space).

Definition unplaced : placement K := Placement (fun _ => Place None None []) false [].

Definition is_untouched (at_point : place K) : bool := match at_point with Place None None [] => true | _ => false end.
Definition is_steady (at_point : place K) : bool :=
  match motion at_point with Some (_, o) => offset_is_constant o | None => true end.

Definition grid_offset (B : box K) (shear : K) : offset K :=
  Offset czero (creal (box_x1 B - box_x0 B)%K) (shear, box_y1 B - box_y0 B)%K.

Definition coordinate_at (who : subject) (at_point : place K) : term K :=
  coordinate_term sp who (match window at_point with Some B => Window B | None => Anywhere end).

Definition term_at (who : subject) (at_point : place K) : option (term K) :=
  match motion at_point with
  | Some (M, o) => do x <- plus sp (coordinate_at who at_point) o; mapped sp M x
  | None => Some (coordinate_at who at_point)
  end.

Definition outside_boxes (who : subject) (at_point : place K) : formula K :=
  all_of (fun B => negate (in_box sp B (coordinate_at who at_point))) (excluded at_point).

(** The formula of a plain region, the faces if the obligation lies on them, and the obligation. *)
Variables (in_region : region K -> term K -> formula K) (faces : option (list (assignment K))) (build : obligation K).

Definition in_cases (terms : subject -> term K) : list (subject * region K * bool) -> formula K :=
  all_of (fun '(who, H, inner) => if inner : bool then in_region H (terms who) else negate (in_region H (terms who))).

Definition formula_at (hint : focus) (state : placement K) : option (formula K) :=
  do z <- term_at PointZ (places state PointZ); do w <- term_at PointW (places state PointW);
  do F <- build (if has_grid state then None else Some own_variables) (with_focus hint z) w;
  Some (both (both (both (outside_boxes PointZ (places state PointZ)) (outside_boxes PointW (places state PointW)))
                   (in_cases (for_subjects z w) (cases state))) F).

Definition faces_at (state : placement K) := match motion (places state PointZ) with None => faces | Some _ => None end.

Definition refutes_at (state : placement K) (p : digit_proof K) (hint : focus) : bool :=
  match formula_at hint state with
  | Some F => refutes_formula sp (faces_at state) (fun who => window (places state who)) p F
  | None => false
  end.

(** The formula in focus is nearly always enough. If not, the whole one decides. *)
Fixpoint empties (p : placing K) (state : placement K) : bool :=
  let placing who at_point grid := Placement (update (places state) who at_point) grid (cases state) in
  match p with
  | Placed p => if refutes_at state p (focus_of p) then true else refutes_at state p no_focus
  | Move who M o next =>
      is_untouched (places state who) && empties next (placing who (Place (Some (M, o)) None []) (has_grid state))
  | Grid who M B shear next =>
      is_untouched (places state who) && is_steady (places state (other who))
      && empties next (placing who (Place (Some (M, grid_offset B shear)) (Some B) []) true)
  | OnWindow who B inner outer =>
      match places state who with
      | Place moved None boxes =>
          empties inner (placing who (Place moved (Some B) boxes) (has_grid state))
          && empties outer (placing who (Place moved None (B :: boxes)) (has_grid state))
      | _ => false
      end
  | OnCases who H inner outer =>
      let in_case b := Placement (places state) (has_grid state) ((who, H, b) :: cases state) in
      empties inner (in_case true) && empties outer (in_case false)
  end.

Context {valuation : Valuation K}.
Local Notation moebius_of := (moebius_of value sp).
Local Notation offset_at := (offset_at value sp).

Inductive sound_placing : placing K -> Prop :=
| sound_placed p : sound_digits sp p -> sound_placing (Placed p)
| sound_move who M o next : invertible sp M -> sound_placing next -> sound_placing (Move who M o next)
| sound_grid who M B shear next :
    invertible sp M -> is_box sp B = true -> sound_placing next -> sound_placing (Grid who M B shear next)
| sound_window who B inner outer : sound_placing inner -> sound_placing outer ->
  sound_placing (OnWindow who B inner outer)
| sound_cases who H inner outer : sound_placing inner -> sound_placing outer ->
  sound_placing (OnCases who H inner outer).

(** * The translates of a box cover the generic points *)

Lemma reduce_into a b r : a < b -> exists k : Z, a <= r - IZR k * (b - a) < b.
Proof.
  intros ordered. exists (Int_part ((r - a) / (b - a))). destruct (base_Int_part ((r - a) / (b - a))).
  assert (r - a = (r - a) / (b - a) * (b - a)) by (field; lra). nra.
Qed.

Lemma grid_covers B shear q :
  is_box sp B = true -> generic sp q -> exists m n, inside sp B (q - offset_at (grid_offset B shear) (IZR m, IZR n))%C.
Proof.
  intros [wide%ltb_sound high]%andb_prop q_generic.
  assert (exists n, in_plane sp = true ->
          value (box_y0 B) <= ordinate sp q - IZR n * (value (box_y1 B) - value (box_y0 B)) < value (box_y1 B))
    as [n row].
  { destruct (in_plane sp); [|now exists 0%Z]. destruct (reduce_into _ _ (ordinate sp q) (ltb_sound _ _ high)); eauto. }
  destruct (reduce_into _ _ (fst q - IZR n * value shear) wide) as [m column]. exists m, n.
  set (u := (q - _)%C). assert (u_generic : generic sp u) by (apply generic_minus_offset; [split; eexists|]; easy).
  assert (x_is : fst u = fst q - IZR n * value shear - IZR m * (value (box_x1 B) - value (box_x0 B)))
    by (simpl; push_value; ring).
  assert (y_is : in_plane sp = true -> ordinate sp u = ordinate sp q - IZR n * (value (box_y1 B) - value (box_y0 B))).
  { unfold ordinate, u. destruct sp as [|d]; [discriminate|intros _].
    pose proof (height_positive d). simpl in *. push_value. field. lra. }
  clearbody u. apply inside_sides. intros f side.
  pose proof (generic_off_form sp f u u_generic (sides_nontrivial sp B f side)).
  enough (0 <= form_value sp f u) by lra. clear - side x_is y_is row column. revert f side. apply Forall_forall.
  unfold sides.
  destruct (in_plane sp); [specialize (row eq_refl); specialize (y_is eq_refl)|];
    repeat apply Forall_cons; try apply Forall_nil; rewrite form_value_coordinates; simpl; push_value; lra.
Qed.

(** * Soundness *)

(** The point p has the coordinate u. *)
Record fits (at_point : place K) (v : variables) (u p : point) : Prop := {
  fits_generic : generic sp u;
  fits_motion : match motion at_point with
                | Some (M, o) => invertible sp M /\ p = moebius_at (moebius_of M) (u + offset_at o v)%C
                | None => p = u
                end;
  fits_window : forall B, window at_point = Some B -> inside sp B u;
  fits_excluded : forall B, In B (excluded at_point) -> ~ inside sp B u }.

Lemma fits_steady at_point v v' u p : is_steady at_point = true -> fits at_point v u p -> fits at_point v' u p.
Proof.
  unfold is_steady. intros steady [? moved ? ?]. split; trivial. destruct (motion at_point) as [[M o]|]; trivial.
  now rewrite (offset_is_constant_sound sp o v' steady), <- (offset_is_constant_sound sp o v steady).
Qed.

Lemma fits_moved M o v known p :
  invertible sp M -> integral v -> generic sp p ->
  let u := (moebius_at (moebius_of (inverse_map M)) p - offset_at o v)%C in
  (forall B, known = Some B -> inside sp B u) -> fits (Place (Some (M, o)) known []) v u p.
Proof.
  intros regular ? ? u windowed. split; simpl; trivial; [|split; trivial|easy].
  - apply generic_minus_offset, generic_map; auto using invertible_inverse.
  - rewrite <- (inverse_map_right sp M p) at 1 by assumption. f_equal. unfold u. ring.
Qed.

Section OnePoint.
Variables (e : environment) (who : subject) (at_point : place K) (p : point).
Hypothesis fitting : fits at_point (env_variables e) (coordinate e who) p.

Lemma denotes_coordinate_at : denotes sp e (coordinate_at who at_point) (coordinate e who).
Proof. destruct fitting. apply denotes_coordinate_term; trivial. destruct (window at_point); simpl; auto. Qed.

Lemma denotes_term_at x : term_at who at_point = Some x -> denotes sp e x p.
Proof.
  unfold term_at. pose proof denotes_coordinate_at. destruct fitting as [_ moved _ _].
  destruct (motion at_point) as [[M o]|]; [|now rewrite moved; intros [= <-]].
  destruct (plus _ _ _) eqn:sum; [|discriminate]. destruct moved as [? ->]. eauto using denotes_mapped, denotes_plus.
Qed.

Lemma can_be_outside : can sp e true (outside_boxes who at_point).
Proof.
  eapply (agrees_all_of sp e _ (fun B => ~ inside sp B (coordinate e who))); [|apply fitting].
  intros B _. apply agrees_negate, agrees_in_box, denotes_coordinate_at.
Qed.
End OnePoint.

Variables (lies_in : region K -> point -> Prop) (P : variables -> point -> point -> Prop).
Hypothesis in_region_agrees : forall e H x p, denotes sp e x p -> agrees sp e (in_region H x) (lies_in H p).
Hypothesis build_covers : can_wherever sp true build P.
Hypothesis on_faces : forall e v w, integral v -> generic_environment sp e -> generic sp w ->
                                    P v (coordinate e PointZ) w -> on_some_face sp faces e.

Section OneTriple.
Variables (v : variables) (points : subject -> point).
Hypotheses (v_integral : integral v) (points_generic : forall who, generic sp (points who)).
Hypothesis in_obligation : P v (points PointZ) (points PointW).

(** The environment gives coordinates to this triple. *)
Record reaches (state : placement K) (e : environment) : Prop := {
  reaches_points : forall who, fits (places state who) (env_variables e) (coordinate e who) (points who);
  reaches_variables : has_grid state = false -> env_variables e = v;
  reaches_cases : forall who H inner, In (who, H, inner) (cases state) -> (inner = true <-> lies_in H (points who)) }.

Lemma can_formula_at hint state e F : reaches state e -> formula_at hint state = Some F -> can sp e true F.
Proof.
  intros [fitting same_variables in_the_cases]. unfold formula_at.
  destruct (term_at PointZ _) as [z|] eqn:z_is; [apply (denotes_term_at e _ _ _ (fitting _)) in z_is|discriminate].
  destruct (term_at PointW _) as [w|] eqn:w_is; [apply (denotes_term_at e _ _ _ (fitting _)) in w_is|discriminate].
  destruct (build _ _ w) as [G|] eqn:built; intros [= <-]. repeat (apply can_both; split); eauto using can_be_outside.
  - apply (agrees_all_of sp e _ (fun c => In c (cases state))); [|easy]. intros [[who H] inner] listed.
    assert (agrees sp e (in_region H (for_subjects z w who)) (lies_in H (points who))) as agreement
      by (destruct who; auto).
    pose proof (in_the_cases _ _ _ listed).
    destruct inner; [|apply agrees_negate in agreement]; apply (agrees_iff _ _ _ _ _ agreement); now intuition.
  - apply (build_covers _ _ _ _ built e v _ _ v_integral)
      with (2 := denotes_with_focus sp e hint _ _ z_is) (3 := w_is); [|assumption].
    destruct (has_grid state); simpl; [easy|]. rewrite own_variables_at. auto.
Qed.

Lemma reaches_update state e who at_point grid m n u :
  reaches state e -> fits at_point (IZR m, IZR n) u (points who) ->
  fits (places state (other who)) (IZR m, IZR n) (coordinate e (other who)) (points (other who)) ->
  (grid = false -> (IZR m, IZR n) = v) ->
  reaches (Placement (update (places state) who at_point) grid (cases state))
    (Environment m n (update (coordinate e) who u)).
Proof. intros [_ _ ?] ? ? ?. split; trivial. now destruct who; intros []. Qed.

Lemma empties_sound p : sound_placing p -> forall state e, reaches state e -> empties p state = true -> False.
Proof.
  induction 1 as [p sound|who M o next regular _ IH|who M B shear next regular proper _ IH|who B inner outer _ IH _ IH'
                 |who H inner outer _ IH _ IH'];
    intros state e reached; pose proof reached as [fitting same_variables in_the_cases]; cbn [empties].
  - enough (forall hint, refutes_at state p hint <> true) as fails by now intros [?%fails|?%fails]%orb_prop.
    intros hint. unfold refutes_at. destruct (formula_at hint state) as [F|] eqn:built; [intros accepted|discriminate].
    apply (refutes_formula_sound sp _ _ e) in accepted; eauto using can_formula_at.
    + split; intros who; apply (fitting who).
    + unfold faces_at. pose proof (fits_motion _ _ _ _ (fitting PointZ)) as unmoved. destruct (motion _); [easy|].
      apply (on_faces e v (points PointW)); rewrite <- ?unmoved; auto. intros who. apply fitting.
  - intros [_ accepted]%andb_prop. refine (IH _ _ _ accepted).
    eapply (reaches_update state e who _ _ (env_m e) (env_n e)); [easy| |apply fitting|easy].
    apply fits_moved; [|apply env_integral|..]; easy.
  - intros [[_ steady]%andb_prop accepted]%andb_prop.
    destruct (grid_covers B shear (moebius_at (moebius_of (inverse_map M)) (points who))) as (m & n & covered);
      auto using generic_map, invertible_inverse.
    refine (IH _ _ _ accepted). eapply (reaches_update state e who _ _ m n); [easy| |eauto using fits_steady|easy].
    apply fits_moved; [easy|now split; eexists|easy|now intros ? [= <-]].
  - destruct (fitting who) as [u_generic moved _ outside], (places state who) as [motion' [|] boxes]; [discriminate|].
    intros [inner_accepted outer_accepted]%andb_prop.
    destruct (classic (inside sp B (coordinate e who)));
      [refine (IH _ _ _ inner_accepted)|refine (IH' _ _ _ outer_accepted)];
      (apply (reaches_update state e who _ _ (env_m e) (env_n e) (coordinate e who)); [easy| |apply fitting|easy]);
      split; trivial; try easy; [now intros ? [= <-]|intros ? [<-|]; auto].
  - intros [inner_accepted outer_accepted]%andb_prop.
    destruct (classic (lies_in H (points who))); [refine (IH _ e _ inner_accepted)|refine (IH' _ e _ outer_accepted)];
      split; trivial; intros ? ? ? [[= <- <- <-]|]; auto; easy.
Qed.
End OneTriple.

Theorem empties_unplaced p : sound_placing p -> empties p unplaced = true -> is_empty sp P.
Proof.
  intros sound accepted v z w v_integral z_generic w_generic in_obligation.
  pose proof v_integral as [[m m_is] [n n_is]].
  apply (empties_sound v (for_subjects z w)) with p unplaced (Environment m n (for_subjects z w)); trivial;
    [now intros []|].
  split; [intros []; now split|intros _; now apply injective_projections|easy].
Qed.
End Placing.
