(* Exact arithmetic for --show: polynomials over the rationals, and the signs of their values at a root. *)

(* From the constant term up to a last one that is not 0. *)
type polynomial = Q.t list

let rational (q : QArith_base.coq_Q) = Q.make q.coq_Qnum q.coq_Qden
let floor (q : Q.t) = Z.fdiv q.num q.den
let is_integer (q : Q.t) = Z.equal q.den Z.one
let trim is_zero items = List.fold_right (fun c rest -> if rest = [] && is_zero c then [] else c :: rest) items []
let trimmed = trim (Q.equal Q.zero)
let polynomial coefficients = trimmed (List.map rational coefficients)
let lead f = List.nth f (List.length f - 1)
let scale c f = trimmed (List.map (Q.mul c) f)
let neg = scale Q.minus_one

let add f g =
  let rec sum f g = match (f, g) with [], h | h, [] -> h | a :: f, b :: g -> Q.add a b :: sum f g in
  trimmed (sum f g)

let sub f g = add f (neg g)

(* θ is the only root of [modulus] from [low] to [high], and the sign changes there. *)
type field = { modulus : polynomial; mutable low : Q.t; mutable high : Q.t }

(* The sign or the floor of a number stays unclear, as it does if [modulus] has a factor that makes it rational. *)
exception Unsettled

let mul field f g =
  let reduce h =
    if List.length h < List.length field.modulus then h
    else sub h (scale (Q.div (lead h) (lead field.modulus)) field.modulus)
  in
  List.fold_right (fun c rest -> add (scale c g) (reduce (trimmed (Q.zero :: rest)))) f []

(* Two bounds for the values of f from [low] to [high]. *)
let range f low high =
  let step c (a, b) =
    let products = Q.[ a * low; a * high; b * low; b * high ] in
    let extreme choose = Q.add c (List.fold_left choose (List.hd products) products) in
    (extreme Q.min, extreme Q.max)
  in
  List.fold_right step f (Q.zero, Q.zero)

let bisect field =
  let sign_at x = Q.sign (fst (range field.modulus x x)) and middle = Q.div_2exp (Q.add field.low field.high) 1 in
  if sign_at field.low * sign_at field.high >= 0 then raise Unsettled;
  if sign_at middle = sign_at field.low then field.low <- middle else field.high <- middle

(* The value at f(θ) of a monotone function with integer values. *)
let rec settle monotone field f =
  let least, most = range f field.low field.high in
  if Z.equal (monotone least) (monotone most) then monotone least
  else if Z.numbits field.low.den + Z.numbits field.high.den > 4_000 then raise Unsettled
  else (for _ = 1 to 32 do bisect field done; settle monotone field f)

let sign field f = Z.to_int (settle (fun q -> Z.of_int (Q.sign q)) field f)

(* The sum of these terms, each of which is empty or may start with a minus. *)
let sum_text terms =
  let plus sum term =
    if sum = "" || term = "" then sum ^ term
    else if term.[0] = '-' then sum ^ " - " ^ Tokens.drop 1 term
    else sum ^ " + " ^ term
  in
  match List.fold_left plus "" terms with "" -> "0" | sum -> sum

let product_text factor x =
  match factor with "0" -> "" | _ when x = "" -> factor | "1" -> x | "-1" -> "-" ^ x | _ -> factor ^ "*" ^ x

(* c0 + c1*x + c2*x^2 + …, for coefficients that are already text. *)
let powers_text x factors =
  let power = function 0 -> "" | 1 -> x | k -> Printf.sprintf "%s^%d" x k in
  sum_text (List.mapi (fun k factor -> product_text factor (power k)) factors)

let text x f = powers_text x (List.map Q.to_string f)
