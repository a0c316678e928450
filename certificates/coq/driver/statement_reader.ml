(* Turns the text of a statement into the syntax of Meaning.v (section 2 of the specification).

   It is read once with numerals, and that is the statement that the theorem speaks of. Each proof reads it again with
   its own numbers, to refer to its regions and to reject what is ill formed.

   OCaml does not evaluate arguments from left to right, so each item that is read has its own `let`. *)
open Meaning
open Tokens

(* The lines before `inversion`. *)
type header = {
  version : int;
  space : space;
  generator : generator;
  degree : int;
  parameter : (endpoint * endpoint) option;
}

(* The items on whose numbers the specification puts a condition. *)
type 'n item =
  | Is_point of ('n * 'n)
  | Is_factor of ('n * 'n)
  | Is_form of 'n form
  | Is_map of 'n moebius
  | Is_family of 'n family

type 'n entry = { region : 'n region; is_closed : bool; uses_digits : bool; depth : int }

type 'n reader = {
  place : Tokens.t;
  header : header;
  real : Tokens.t -> 'n;
  inspect : Tokens.t -> 'n item -> unit; (* may reject, and has no other effect *)
  regions : 'n entry numbered;
}

let needs_version_2 place version feature =
  if version < 2 then reject place "`%s` needs version 2 of the format" feature

let version_2 r = needs_version_2 r.place r.header.version
let rec nat count : Datatypes.nat = if count = 0 then O else S (nat (count - 1))
let inspected r kind item = r.inspect r.place (kind item); item
let real r = r.real r.place

let point r =
  let x = real r in
  let y = real r in
  inspected r (fun p -> Is_point p) (x, y)

let factor r = inspected r (fun c -> Is_factor c) (point r)

let offset r =
  let base = point r in
  let step_m = point r in
  let step_n = point r in
  { base; step_m; step_n }

let form r =
  let form_A = real r in
  let form_P = real r in
  let form_Q = real r in
  let form_C = real r in
  inspected r (fun f -> Is_form f) { form_A; form_P; form_Q; form_C }

let is_mirrored r =
  match token r.place with "z" -> false | "conj" -> true | word -> unexpected r.place "`z` or `conj`" word

let moebius r =
  let alpha = point r in
  let beta = point r in
  let gamma = point r in
  let delta = point r in
  inspected r (fun m -> Is_map m) { alpha; beta; gamma; delta; mirrored = is_mirrored r }

let linear r =
  let c0 = rational r.place in
  let c1 = rational r.place in
  { c0; c1; c2 = rational r.place }

let entry r = look_up r.place r.regions
let region r = (entry r).region
let condition r = match region r with When c -> c | _ -> reject r.place "a region here is not a condition"

let closed_entry r =
  let e = entry r in
  ensure r.place e.is_closed "a region here is not closed: it depends on a variable";
  e

let closed r = (closed_entry r).region

let plain r =
  let e = closed_entry r in
  ensure r.place (not e.uses_digits) "a region here is not plain: it depends on the digits";
  e.region

let family r =
  let rank = nat (reference r.place "" (if r.header.space = Line then 2 else 3)) in
  let family_offset = offset r in
  inspected r (fun f -> Is_family f) { rank; family_offset; family_condition = condition r }

(* A condition is always kept as [When]. *)
let meet x y = match (x, y) with When c, When d -> When (Both (c, d)) | _ -> Meet (x, y)
let join x y = match (x, y) with When c, When d -> When (Either (c, d)) | _ -> Join (x, y)
let complement = function When c -> When (Negation c) | x -> Complement x

let combine operation ~empty parts =
  match List.rev_map (fun e -> e.region) parts with
  | [] -> When empty
  | [ only ] -> operation only (When empty)
  | last :: others -> List.fold_left (fun rest x -> operation x rest) last others

(* Whether the coefficients of m and n, at these places among the coming tokens, are all written as 0. *)
let are_zero place ~first ~count =
  let is_zero word = not (String.exists (fun c -> c >= '1' && c <= '9') (List.hd (String.split_on_char '/' word))) in
  let numbers word =
    List.hd (String.split_on_char '|' word) |> String.split_on_char ',' |> List.concat_map (String.split_on_char ':')
  in
  List.filteri (fun i _ -> i >= first && i < first + count) place.words
  |> List.concat_map numbers |> List.for_all is_zero

let region_line r =
  let made ?(fixed = true) ?(digits = false) parts region =
    { region; is_closed = fixed && List.for_all (fun e -> e.is_closed) parts;
      uses_digits = digits || List.exists (fun e -> e.uses_digits) parts;
      depth = List.fold_left (fun depth e -> max depth (e.depth + 1)) 0 parts }
  in
  let around ?fixed make = let e = entry r in made ?fixed [ e ] (make e.region) in
  let listed operation ~empty =
    let parts = to_end_of_line r.place (fun () -> entry r) in
    made parts (combine operation ~empty parts)
  in
  let with_linear make = let fixed = are_zero r.place ~first:1 ~count:2 in made ~fixed [] (When (make (linear r))) in
  let with_offset continue = let fixed = are_zero r.place ~first:2 ~count:4 in continue fixed (offset r) in
  match token r.place with
  | "form" -> made [] (Positive (form r))
  | "ge" -> with_linear (fun e -> NonNegative e)
  | "frac" -> with_linear (fun e -> FractionAtMost (e, rational r.place))
  | "and" -> listed meet ~empty:Always
  | "or" -> listed join ~empty:Never
  | "not" -> around complement
  | "shift" -> with_offset (fun fixed o -> around ~fixed (fun x -> Shift (o, x)))
  | "scale" -> let c = factor r in around (fun x -> Scale (c, x))
  | "conj" -> around (fun x -> Conj x)
  | "invert" -> around (fun x -> Invert x)
  | "union" -> let f = family r in { (around (fun x -> Union (f, x))) with is_closed = true }
  | "fundamental" -> made ~digits:true [] Fundamental
  | "cell" -> with_offset (fun fixed o -> made ~fixed ~digits:true [] (Cell o))
  | "cylinder" -> with_offset (fun fixed o -> made ~fixed ~digits:true [] (Cylinder o))
  | "gauss" -> let e = closed_entry r in made ~digits:true [ e ] (Gauss e.region)
  | word -> unexpected r.place "a kind of region" word

let define_region r =
  define r.place r.regions (fun () ->
      let e = region_line r in
      ensure r.place (e.depth <= 4_000) "over the checker's limit on the depth of a region";
      e)

(* The lines that start with this keyword, up to the first that does not. *)
let lines r keyword read =
  repeat (fun () -> accept r.place keyword) (fun () -> let item = read r in next_line r.place; item)

let branch_line r =
  let line_map = moebius r in
  let line_digits = family r in
  let line_on = plain r in
  { line_map; line_digits; line_on; line_into = plain r }

let digits r =
  let rules keyword read = next_line r.place; lines r keyword read in
  expect r.place "digits";
  match token r.place with
  | "none" -> next_line r.place; NoDigits
  | "regions" -> Regions (rules "rule" (fun r -> let f = family r in (f, plain r)))
  | "nearest" -> Nearest (rules "rule" family)
  | "nearest-to" -> let c = point r in NearestTo (c, rules "rule" family)
  | "walk" ->
      ensure r.place (r.header.space = Plane Z.one) "`walk` needs `space plane 1`";
      let home = plain r in
      next_line r.place; Walk home
  | "branches" -> version_2 r "digits branches"; let domain = plain r in Branches (domain, rules "branch" branch_line)
  | word -> unexpected r.place "a kind of digit rule" word

let claim r =
  let relation make = let c = condition r in let x = region r in make c x (region r) in
  let pieces () =
    match repeat (fun () -> starts_with r.place 'r') (fun () -> closed r) with
    | [] -> reject r.place "this claim needs at least one region"
    | regions -> regions
  in
  let products () =
    let regions = pieces () in
    let count = List.length regions / 2 in
    ensure r.place (2 * count = List.length regions) "this claim needs as many sets L as pieces K";
    List.combine (List.filteri (fun i _ -> i < count) regions) (List.filteri (fun i _ -> i >= count) regions)
  in
  match token r.place with
  | "equal" -> relation (fun c x y -> Equal (c, x, y))
  | "subset" -> relation (fun c x y -> Subset (c, x, y))
  | "disjoint" -> relation (fun c x y -> Disjoint (c, x, y))
  | "choice" -> Choice
  | "map" -> version_2 r "map"; IsMap
  | "partition" -> Partition (pieces ())
  | "building" -> Building (pieces ())
  | "weak-building" -> WeakBuilding (pieces ())
  | "tiling" -> Tiling (pieces ())
  | "markov" -> Markov (pieces ())
  | "building-by" -> BuildingBy (pieces ())
  | "trapping" -> Trapping (products ())
  | "system" -> System (products ())
  | "bijective" -> Bijective (products ())
  | word -> unexpected r.place "a kind of claim" word

(* From `inversion` to `proof`: the algorithm, the claims with their names, and the labels. *)
let body r =
  expect r.place "inversion";
  let inversion_constant = factor r in
  let inversion_mirrored = is_mirrored r in
  next_line r.place;
  while is_numbered r.place 'r' do define_region r; next_line r.place done;
  let labels = lines r "name" (fun r -> let x = region r in (x, (name r.place).displayed)) in
  let digit_rule = digits r in
  let seen = Hashtbl.create 16 in
  let named_claim r =
    let c = claim r in
    let n = name r.place in
    ensure r.place (not (Hashtbl.mem seen n.written)) "two claims have this name";
    Hashtbl.add seen n.written ();
    (c, n.displayed)
  in
  let claims = lines r "claim" named_claim in
  expect r.place "proof";
  ensure r.place (Hashtbl.length seen > 0) "the statement has no claim";
  ({ algorithm_space = r.header.space; inversion_constant; inversion_mirrored; digit_rule }, claims, labels)

let positive place =
  let d = integer place in
  ensure place (Z.sign d > 0) "D must be positive";
  d

(* What follows `space line`: the generator, and its degree. *)
let field place =
  if accept place "root" then begin
    let rec trim : algebraic -> algebraic = function c :: rest when Z.sign c.coq_Qnum = 0 -> trim rest | p -> p in
    let p = parse_algebraic place ~degree:max_int (token place) |> List.rev |> trim |> List.rev in
    let low = rational place in
    (Root (p, low, rational place), List.length p - 1)
  end
  else
    let d = positive place in
    (SquareRoot d, if Z.equal d Z.one then 1 else 2)

let endpoint place ~degree =
  let end_polynomial = parse_polynomial place ~degree (token place) in
  let end_low = rational place in
  { end_polynomial; end_low; end_high = rational place }

let header place =
  next_line place;
  expect place "arcproof-certificate";
  let version =
    match token place with
    | "1" -> 1
    | "2" -> 2
    | _ -> reject place "this checker reads versions 1 and 2 of the format only"
  in
  next_line place;
  expect place "space";
  let space, (generator, degree) =
    match token place with
    | "plane" -> (Plane (positive place), (SquareRoot Z.one, 1))
    | "line" -> if peek place = "root" then needs_version_2 place version "root"; (Line, field place)
    | word -> unexpected place "`plane` or `line`" word
  in
  next_line place;
  let ends () =
    needs_version_2 place version "parameter";
    ensure place (space = Line) "`parameter` is for the line only";
    let first = endpoint place ~degree in
    let last = endpoint place ~degree in
    next_line place;
    (first, last)
  in
  { version; space; generator; degree; parameter = (if accept place "parameter" then Some (ends ()) else None) }

let statement_numeral header place = numeral place ~degree:header.degree ~has_parameter:(header.parameter <> None)

(* What the file calls the claims and regions of a statement. It has no meaning. *)
type names = {
  claim_names : string list;
  labels : (numeral region * string) list;
  numbered_regions : numeral region list;
}

(* The statement whose body starts here, and its names. *)
let statement header place =
  let reader = { place; header; real = statement_numeral header; inspect = (fun _ _ -> ()); regions = numbered "r" } in
  let statement_algorithm, claims, labels = body reader in
  let entries = reader.regions.items in
  let numbered_regions = List.init (Hashtbl.length entries) (fun k -> (Hashtbl.find entries k).region) in
  ( { statement_generator = header.generator; statement_parameter = header.parameter; statement_algorithm;
      statement_claims = List.map fst claims },
    { claim_names = List.map snd claims; labels; numbered_regions } )
