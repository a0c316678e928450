(* Sees, in simple cases, that a condition or a region is empty, so that --show can warn of a claim that says nothing.
   It may miss an empty one, but what it calls empty is so. *)
open Meaning
open Exact

(* The atoms of a condition that depend on a variable, each with [true] if it is periodic. [Exit] if it is long. *)
let atoms condition =
  let room = ref 300 in
  let atom e is_periodic = if Z.sign e.c1.coq_Qnum = 0 && Z.sign e.c2.coq_Qnum = 0 then [] else [ (e, is_periodic) ] in
  let rec list c =
    decr room;
    if !room = 0 then raise Exit;
    match c with
    | Always | Never -> []
    | NonNegative e -> atom e false
    | FractionAtMost (e, _) -> atom e true
    | Both (c, d) | Either (c, d) -> list c @ list d
    | Negation c -> list c
  in
  list condition

(* A direction is a pair of coprime integers a, b. Then t = am + bn runs through all integers. *)
let direction e =
  if Z.sign e.c2.coq_Qnum = 0 then (Q.one, Q.zero)
  else let ratio = Q.div (rational e.c1) (rational e.c2) in (Q.of_bigint ratio.num, Q.of_bigint ratio.den)

(* The s for which e is a constant plus st, if there is one. *)
let slope (a, b) e =
  let p = rational e.c1 and q = rational e.c2 in
  if not Q.(equal (p * b) (q * a)) then None else Some (if Q.sign b = 0 then p else Q.div q b)

(* Whether the condition may have this value at t. An atom in another direction may have either. *)
let rec may_be value along t condition =
  let atom e test =
    match slope along e with None -> true | Some s -> value = test (Q.add (rational e.c0) (Q.mul s (Q.of_bigint t)))
  in
  let part = may_be value along t in
  match condition with
  | Always -> value
  | Never -> not value
  | NonNegative e -> atom e (fun x -> Q.sign x >= 0)
  | FractionAtMost (e, r) -> atom e (fun x -> Q.leq (Q.sub x (Q.of_bigint (floor x))) (rational r))
  | Both (c, d) -> if value then part c && part d else part c || part d
  | Either (c, d) -> if value then part c || part d else part c && part d
  | Negation c -> may_be (not value) along t c

(* Between the places where an inequality changes, the value is periodic in t. So one period on each side is enough. *)
let fails_throughout condition atoms along =
  let note (period, places) (e, is_periodic) =
    match slope along e with
    | None -> (period, places)
    | Some s when is_periodic -> (Z.lcm period s.den, places)
    | Some s -> (period, floor (Q.div (Q.neg (rational e.c0)) s) :: places)
  in
  let period, places = List.fold_left note (Z.one, [ Z.zero ]) atoms in
  let around place = List.init ((2 * Z.to_int period) + 1) (fun k -> Z.(place - period + of_int k)) in
  Z.leq period (Z.of_int 100)
  && not (List.exists (fun t -> may_be true along t condition) (List.concat_map around places))

(* Whether no integers m, n meet the condition. That is decided if it is short and depends on one sum am + bn. *)
let has_no_values condition =
  match atoms condition with
  | exception Exit -> false
  | [] -> fails_throughout condition [] (Q.one, Q.zero)
  | atoms -> List.exists (fun (e, _) -> fails_throughout condition atoms (direction e)) atoms

(* Makes the test of whether a region is empty ([inside] is true) or everything. [constant] gives the value of a numeral
   in the field, unless it depends on the parameter. *)
let emptiness field ~d ~constant ~domain =
  let ( * ) = mul field and ( + ) = add and ( - ) = sub and sign = sign field in
  let map change f =
    { form_A = change f.form_A; form_P = change f.form_P; form_Q = change f.form_Q; form_C = change f.form_C }
  in
  (* The discriminant dP² + Q² − 4dAC of a form is its product with itself. *)
  let product f g =
    scale d ((f.form_P * g.form_P) - scale (Q.of_int 2) ((f.form_A * g.form_C) + (g.form_A * f.form_C)))
    + (f.form_Q * g.form_Q)
  in
  let is_nowhere_positive f = sign f.form_A <= 0 && sign f.form_C <= 0 && sign (product f f) <= 0 in
  (* Some f + λg with λ > 0 is nowhere positive. The λ to try is the one that gives the least discriminant. *)
  let exclude_each_other f g =
    let own = product g g and mixed = product f g in
    let part pick = (pick f * own) - (pick g * mixed) in
    sign own > 0 && sign mixed < 0
    && is_nowhere_positive
         { form_A = part (fun h -> h.form_A); form_P = part (fun h -> h.form_P); form_Q = part (fun h -> h.form_Q);
           form_C = part (fun h -> h.form_C) }
  in
  let insides = Node.Table.create 64 and outsides = Node.Table.create 64 in
  (* [None] if the region, or its complement, is empty. Otherwise a few forms that are positive on all of it. *)
  let rec side inside node = Node.remember (if inside then insides else outsides) (work_out inside) node
  and is_empty inside region = side inside (Node.of_region region) = None
  and intersection inside x y =
    match (side inside x, side inside y) with
    | Some fs, Some gs when not (List.exists (fun f -> List.exists (exclude_each_other f) gs) fs) ->
        Some (List.filteri (fun k _ -> k < 16) (fs @ gs))
    | _ -> None
  and work_out inside node =
    let empty_if condition = if condition then None else Some [] in
    let has_empty_domain () = Option.fold domain ~none:false ~some:(is_empty true) in
    match (Node.connective node, node) with
    | All, _ -> empty_if (not inside)
    | Nothing, _ -> empty_if inside
    | And (x, y), _ when inside -> intersection inside x y
    | Or (x, y), _ when not inside -> intersection inside x y
    | (And (x, y) | Or (x, y)), _ -> empty_if (side inside x = None && side inside y = None)
    | Not x, _ -> side (not inside) x
    | _, Region (Positive f) -> (
        match map constant f with
        | { form_A = Some _; form_P = Some _; form_Q = Some _; form_C = Some _ } as f ->
            let f = map (fun c -> if inside then Option.get c else neg (Option.get c)) f in
            if is_nowhere_positive f then None else Some [ f ]
        | _ -> Some [])
    | _, Region (Shift (_, x) | Scale (_, x) | Conj x | Invert x) -> empty_if (is_empty inside x)
    | _, Region (Union (f, x)) -> empty_if (inside && (is_empty true x || has_no_values f.family_condition))
    | _, Region Fundamental -> empty_if (inside && has_empty_domain ())
    | _, Region (Gauss x) -> empty_if (inside && (is_empty true x || has_empty_domain ()))
    | _ -> Some []
  in
  fun ~inside region -> is_empty inside region
