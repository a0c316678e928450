(* The numbers, forms and maps of a statement, as --show writes them. *)
open Meaning
open Exact

(* A quotient of polynomials in the parameter. Their coefficients are polynomials in θ or, in the plane, in ω. *)
type number = { top : polynomial list; bottom : polynomial list }

type t = {
  space : space;
  d : Q.t; (* ω = √−d; 1 on the line *)
  field : field;
  symbol : string; (* for θ or ω *)
  parameter : string;
  notes : (string, field * polynomial) Hashtbl.t; (* the irrational constants that have been written *)
}

let make s ~parameter =
  let field, symbol =
    match s.statement_generator with
    | Root (p, low, high) -> ({ modulus = polynomial p; low = rational low; high = rational high }, "theta")
    | SquareRoot d ->
        let low = Q.of_bigint (Z.sqrt d) in
        ( { modulus = [ Q.of_bigint (Z.neg d); Q.zero; Q.one ]; low; high = Q.add low Q.one },
          "sqrt(" ^ Z.to_string d ^ ")" )
  in
  let space = s.statement_algorithm.algorithm_space and notes = Hashtbl.create 16 in
  match space with
  | Line -> { space; d = Q.one; field; symbol; parameter; notes }
  | Plane d ->
      let symbol = if Z.equal d Z.one then "i" else "sqrt(-" ^ Z.to_string d ^ ")" in
      { space; d = Q.of_bigint d; field; symbol; parameter; notes }

let in_parameter coefficients = trim (( = ) []) (List.map polynomial coefficients)
let of_constant c = { top = trim (( = ) []) [ trimmed c ]; bottom = [ [ Q.one ] ] }
let times q x = { x with top = List.map (scale q) x.top }

let of_numeral n =
  let top = in_parameter n.numerator and bottom = in_parameter n.denominator in
  match lead bottom with
  | [ q ] -> { top = List.map (scale (Q.inv q)) top; bottom = List.map (scale (Q.inv q)) bottom }
  | _ -> { top; bottom }

let constant x = match x.top with [] -> Some [] | [ c ] when x.bottom = [ [ Q.one ] ] -> Some c | _ -> None
let as_rational x = match constant x with Some [] -> Some Q.zero | Some [ q ] -> Some q | _ -> None

(* In the plane every numeral is rational. On the line ω is 0. *)
let point t (x, y) =
  let part n = Option.get (as_rational (of_numeral n)) in
  if t.space = Line then of_numeral x else of_constant [ part x; part y ]

let bracketed words = "(" ^ words ^ ")"
let bracketed_if signs words = if String.exists (String.contains signs) words then bracketed words else words

let polynomial_text t x coefficients =
  powers_text x (List.map (fun c -> (if List.length c > 1 then bracketed else Fun.id) (text t.symbol c)) coefficients)

let number t x =
  match constant x with
  | Some c ->
      let written = text t.symbol c in
      if t.space = Line && List.length c > 1 then Hashtbl.replace t.notes written (t.field, c);
      written
  | None ->
      let part p = bracketed (polynomial_text t t.parameter p) in
      if x.bottom = [ [ Q.one ] ] then part x.top else part x.top ^ "/" ^ part x.bottom

let factor t x =
  match constant x with
  | Some (first :: _ :: _) when Q.sign first <> 0 || t.symbol = "theta" -> bracketed (number t x)
  | _ -> number t x

(* c₁·x₁ + c₂·x₂ + …, where an empty x is 1. *)
let linear t terms =
  sum_text (List.map (fun (c, x) -> product_text ((if x = "" then number else factor) t c) x) terms)

let root_text polynomial low high =
  Printf.sprintf "root(%s, %s, %s)" polynomial (Q.to_string (rational low)) (Q.to_string (rational high))

let endpoint t e =
  match in_parameter e.end_polynomial with
  | [ c; [ slope ] ] -> number t (of_constant (scale (Q.neg (Q.inv slope)) c))
  | p ->
      let written = root_text (polynomial_text t "z" p) e.end_low e.end_high in
      if List.for_all (fun c -> List.length c <= 1) p then begin
        let modulus = List.map (function [] -> Q.zero | c -> List.hd c) p in
        let field = { modulus; low = rational e.end_low; high = rational e.end_high } in
        Hashtbl.replace t.notes written (field, [ Q.zero; Q.one ])
      end;
      written

(* "The form is positive", as a disk or a half-space if its numbers allow that without a division in the field. *)
let inequality t f =
  let a = of_numeral f.form_A and p = of_numeral f.form_P and c = of_numeral f.form_C in
  let q = if t.space = Line then of_constant [] else of_numeral f.form_Q in
  let relation lead = if Q.sign lead > 0 then " > " else " < " in
  let half_space lead =
    let x = if t.space = Line then "z" else "Re z" in
    let y = if Q.equal t.d Q.one then "Im z" else "Im z/sqrt(" ^ Q.to_string t.d ^ ")" in
    let divided = times (Q.inv lead) in
    linear t [ (divided p, x); (divided q, y) ] ^ relation lead ^ number t (times Q.minus_one (divided c))
  in
  match (as_rational a, as_rational p, as_rational q, as_rational c) with
  | Some a, Some p, Some q, _ when Q.sign a = 0 ->
      half_space (if Q.sign p <> 0 then p else if Q.sign q <> 0 then q else Q.one)
  | Some a, Some p, Some q, Some c ->
      let d = t.d in
      let x = Q.(p / (a + a)) and y = Q.(q / ((a + a) * d)) in
      "|" ^ linear t [ (of_constant [ Q.one ], "z"); (of_constant [ x; y ], "") ] ^ "|^2" ^ relation a
      ^ Q.(to_string ((x * x) + (d * y * y) - (c / a)))
  | _ -> assert (t.space = Line); linear t [ (a, "z^2"); (p, "z"); (c, "") ] ^ " > 0"

let moebius t m =
  let z = if m.mirrored then "conj(z)" else "z" in
  let row slope constant = linear t [ (point t slope, z); (point t constant, "") ] in
  match row m.gamma m.delta with
  | "1" -> row m.alpha m.beta
  | bottom -> bracketed_if " /" (row m.alpha m.beta) ^ "/" ^ bracketed_if " */-" bottom
