(* Helps a reader to recognise an algebraic number f(θ). All that is said of it is computed exactly. *)
open Exact

(* The first ten places of a positive number, which are cut off and not rounded. *)
let decimal_places field size =
  let unit = Z.of_int 10_000_000_000 in
  let whole, places = Z.div_rem (settle floor field (scale (Q.of_bigint unit) size)) unit in
  Printf.sprintf "%s.%010d..." (Z.to_string whole) (Z.to_int places)

(* The first linear relation among 1, f, f², …, as a monic polynomial; or 0, if its degree would be above 16. Each row
   is a value, and the polynomial that takes it at f. *)
let relation_of_powers field f =
  let rec eliminate rows (value, combination) =
    match List.find_opt (fun (pivot, _) -> List.compare_lengths pivot value = 0) rows with
    | None -> (value, combination)
    | Some (pivot, its_combination) ->
        let times = scale (Q.div (lead value) (lead pivot)) in
        eliminate rows (sub value (times pivot), sub combination (times its_combination))
  in
  let rec search rows (power, monomial) =
    match eliminate rows (power, monomial) with
    | [], relation -> relation
    | _ when List.length rows = 16 -> []
    | row -> search (row :: rows) (mul field power f, Q.zero :: monomial)
  in
  search [] ([ Q.one ], [ Q.one ])

(* The root of z² + pz + q is −p/2 ± √(p²/4 − q). *)
let as_surd field f p q =
  let middle = Q.neg (Q.div_2exp p 1) in
  let square = Q.((middle * middle) - q) in
  let rec simplify k outside inside =
    if k > 1000 || Z.sign inside = 0 then text ("sqrt(" ^ Z.to_string inside ^ ")") [ middle; outside ]
    else if Z.divisible inside (Z.of_int (k * k)) then
      simplify k (Q.mul outside (Q.of_int k)) (Z.div inside (Z.of_int (k * k)))
    else simplify (k + 1) outside inside
  in
  simplify 2 (Q.make (Z.of_int (sign field (sub f [ middle ]))) square.den) (Z.mul square.num square.den)

(* Whether the roots of a monic polynomial become algebraic integers when they are multiplied by this. *)
let makes_integral factor relation =
  let step c (all, power) = (all && is_integer (Q.mul c power), Q.mul power factor) in
  fst (List.fold_right step relation (true, Q.one))

(* For y = 2·cos(t) with 0 < t < π/2, the numbers c_j = 2·cos(jt) obey c_(j+1) = y·c_j − c_(j−1). If c_q = ±2, then
   qt = kπ, and k is the number of times that they have changed their sign. *)
let as_cosine field y =
  let two = [ Q.of_int 2 ] in
  let rec search q k last next =
    let k = if sign field next = (if k mod 2 = 0 then -1 else 1) then k + 1 else k in
    if sub next two = [] || add next two = [] then
      Some (Printf.sprintf "cos(%s/%d)" (product_text (string_of_int k) "pi") q)
    else if q = 100 then None
    else search (q + 1) k next (sub (mul field y next) last)
  in
  if sign field (sub two y) > 0 then search 1 0 two y else None

(* A chain of equal values, such as "theta = 1/2 + 1/2*sqrt(5) = 2*cos(pi/5) = 1.6180339887..., a root of …". *)
let note written field f =
  let unit = Q.of_int (sign field f) and relation = relation_of_powers field f in
  let size = scale unit f in
  let surds = match relation with [ q; p; _ ] -> List.filter (( <> ) written) [ as_surd field f p q ] | _ -> [] in
  let cosine factor =
    let stretch = Q.div (Q.of_int 2) factor in
    if relation = [] || not (makes_integral stretch relation) then None
    else Option.map (fun cosine -> text cosine [ Q.zero; Q.mul unit factor ]) (as_cosine field (scale stretch size))
  in
  let cosines = List.filter_map cosine (List.map Q.of_string [ "1/2"; "1"; "2"; "4" ]) in
  let decimal = (if Q.sign unit < 0 then "-" else "") ^ decimal_places field size in
  let common = List.fold_left (fun common (c : Q.t) -> Z.lcm common c.den) Z.one relation in
  let polynomial = text "z" (scale (Q.of_bigint common) relation) in
  String.concat " = " ((written :: surds) @ cosines @ [ decimal ])
  ^ if relation = [] || String.length polynomial > 120 then "" else ", a root of " ^ polynomial
