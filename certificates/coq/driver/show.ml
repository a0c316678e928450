(* What --show prints: the value of Coq's type [statement] that the checker has accepted, in words close to the .cf
   language. Of the text of the file, only names come here. Each is defined before it is used, and stands for one thing.

   OCaml does not evaluate arguments from left to right, so each region that may print a definition has a `let`. *)
open Meaning
open Printf
module Text = Number_text

let longest_repeated = 70
let most_notes = 100

(* These stand for the two variables, until it is known what they are called. *)
let slots = [ "\001"; "\002" ]
let m_and_n = ("m", "n")
let replace letter by words = String.concat by (String.split_on_char letter words)
let with_variables (first, second) words = words |> replace '\001' first |> replace '\002' second
let variables_in words = String.concat ", " (List.filter (fun slot -> String.contains words slot.[0]) slots)
let unless_empty before words = if words = "" then "" else before ^ words
let quoted name = "\"" ^ (name |> replace '\\' "\\\\" |> replace '"' "\\\"") ^ "\""

(* The word for each kind of claim, and what [is_true] of Meaning.v says of it. *)
let wording claim =
  let builds = "the pieces partition `fundamental`, each branch takes each piece to a union of pieces, and " in
  let extension how =
    "the pieces K of the first list partition `fundamental`, and with the sets L of the second, the union of the \
     products K x L is mapped " ^ how ^ " itself when the branch at z moves both z and w"
  in
  match claim with
  | Equal _ -> ("=", "the two sets are the same")
  | Subset _ -> ("subset", "the first set lies in the second")
  | Disjoint _ -> ("disjoint", "the two sets do not meet")
  | Choice -> ("choice", "each point has exactly one digit, and is at a distance of at most 1 from it")
  | IsMap -> ("map", "G is a map")
  | Partition _ -> ("partition", "the pieces are not empty, do not overlap, and fill `fundamental`")
  | Building _ ->
      ("building", "the pieces partition `fundamental`, and each branch takes each piece to a union of pieces")
  | WeakBuilding _ ->
      ("weak building", "the pieces partition `fundamental`, and G takes each piece to a union of pieces")
  | Tiling _ ->
      ( "tiling",
        builds ^ "the target of each branch that G uses (its `into`, or its cell less its digit) \
                  holds all of `fundamental`" )
  | Markov _ -> ("markov", builds ^ "each branch applies within one piece only")
  | BuildingBy _ ->
      ("building by", "the sets cut `fundamental` into parts, and each branch takes each part to a union of parts")
  | Trapping _ -> ("trapping", extension "into")
  | System _ -> ("system", extension "onto")
  | Bijective _ -> ("bijective", extension "one-to-one onto")

type t = {
  algorithm : numeral algorithm;
  text : Text.t;
  names : Names.t;
  line_numbers : int Node.Table.t; (* of the regions that have a line of their own *)
  uses : string Node.Table.t;
  output : Buffer.t;
}

let line t words = Buffer.add_string t.output (words ^ "\n")
let has_digit_rules t = match t.algorithm.digit_rule with NoDigits | Branches _ -> false | _ -> true
let point t p = Text.number t.text (Text.point t.text p)

(* c/x or c/conj(x). *)
let inverted t x =
  Text.bracketed_if " /" (point t t.algorithm.inversion_constant)
  ^ "/" ^ if t.algorithm.inversion_mirrored then "conj(" ^ x ^ ")" else x

let affine t coefficients = Text.linear t.text (List.combine coefficients (slots @ [ "" ]))
let offset t o = affine t (List.map (Text.point t.text) [ o.step_m; o.step_n; o.base ])
let linear t e = affine t (List.map (fun c -> Text.of_constant [ Exact.rational c ]) [ e.c1; e.c2; e.c0 ])

(* How the region is written inside another. The first call prints its definition, if it has a name or is long. *)
let rec use t node = Node.remember t.uses (define t) node
and region t x = use t (Node.of_region x)

and define t node =
  let words, has_operator = expression t node in
  let names =
    match (Names.of_node t.names node, Node.Table.find_opt t.line_numbers node) with
    | [], Some number when String.length words > longest_repeated -> [ sprintf "r%d" number ]
    | names, _ -> names
  in
  let arguments = match variables_in words with "" -> "" | variables -> Text.bracketed variables in
  let print meaning name = line t (with_variables m_and_n (name ^ arguments ^ " = " ^ meaning)) in
  match names with
  | [] -> if has_operator then Text.bracketed words else words
  | first :: others -> print words first; List.iter (print (first ^ arguments)) others; first ^ arguments

(* A chain of one connective is written without brackets. *)
and chain t word operands node =
  let rec collect written node =
    match operands (Node.connective node) with
    | Some (x, rest) when written = [] || not (Node.Table.mem t.line_numbers node) -> collect (use t x :: written) rest
    | _ -> use t node :: written
  in
  (String.concat word (List.rev (collect [] node)), true)

and expression t node =
  let call name argument = (name ^ Text.bracketed argument, false) and braced words = ("{ " ^ words ^ " }", false) in
  match (Node.connective node, node) with
  | All, _ -> ("all", false)
  | Nothing, _ -> ("empty", false)
  | And _, _ -> chain t " and " (function Node.And (x, y) -> Some (x, y) | _ -> None) node
  | Or _, _ -> chain t " or " (function Node.Or (x, y) -> Some (x, y) | _ -> None) node
  | Not x, _ -> ("not " ^ use t x, true)
  | _, Condition (NonNegative e) -> braced (linear t e ^ " >= 0")
  | _, Condition (FractionAtMost (e, r)) ->
      braced (sprintf "(%s) mod 1 <= %s" (linear t e) (Q.to_string (Exact.rational r)))
  | _, Region (Positive f) -> braced (Text.inequality t.text f)
  | _, Region (Shift (o, x)) -> (offset t o ^ " + " ^ region t x, true)
  | _, Region (Scale (c, x)) -> (Text.factor t.text (Text.point t.text c) ^ " * " ^ region t x, true)
  | _, Region (Conj x) -> call "conj" (region t x)
  | _, Region (Invert x) -> if has_digit_rules t then call "S" (region t x) else (inverted t (region t x), true)
  | _, Region (Union (f, x)) -> call "union" (over t f m_and_n (offset t f.family_offset ^ " + " ^ region t x))
  | _, Region Fundamental -> ("fundamental", false)
  | _, Region (Cell o) -> call "cell" (offset t o)
  | _, Region (Cylinder o) -> call "cylinder" (offset t o)
  | _, Region (Gauss x) -> call "G" (region t x)
  | _ -> assert false

and unless_all t word x = match x with When Always -> "" | _ -> word ^ region t x

(* "WORDS for m if CONDITION". A variable that the family does not use is 0. *)
and over t f (first, second) words =
  let variables, names =
    match f.rank with
    | O -> ("", ("0", "0"))
    | S O -> (" for \001", (first, "0"))
    | S (S _) -> (" for \001, \002", (first, second))
  in
  with_variables names (words ^ variables ^ unless_all t " if " (When f.family_condition))

let print_space t s =
  line t (if t.text.space = Line then "space line" else "space plane");
  (match s.statement_generator with
  | SquareRoot _ -> ()
  | Root (p, low, high) ->
      let theta = Text.number t.text (Text.of_constant [ Q.zero; Q.one ]) in
      line t (theta ^ " = " ^ Text.root_text (Exact.text "z" (Exact.polynomial p)) low high));
  let print (first, last) =
    let endpoint = Text.endpoint t.text in
    line t (sprintf "parameter %s in interval(%s, %s)" t.names.parameter (endpoint first) (endpoint last))
  in
  Option.iter print s.statement_parameter

let print_map t =
  let rule cell f =
    let digits = over t f m_and_n (offset t f.family_offset) in
    line t (sprintf "digit %s: %s" digits (cell ()))
  in
  let branch index l =
    let digit = offset t l.line_digits.family_offset in
    let formula = Text.moebius t.text l.line_map ^ if digit = "0" then "" else " - " ^ Text.bracketed_if " -" digit in
    let branches = over t l.line_digits (Names.variables t.names (sprintf "branch %d" index)) formula in
    let source = unless_all t " on " l.line_on in
    line t ("branch " ^ branches ^ source ^ unless_all t " into " l.line_into)
  in
  if has_digit_rules t then line t ("inversion " ^ inverted t "z");
  match t.algorithm.digit_rule with
  | NoDigits -> ()
  | Regions rules -> List.iter (fun (f, x) -> rule (fun () -> region t x) f) rules
  | Nearest rules -> List.iter (rule (fun () -> "nearest")) rules
  | NearestTo (c, rules) -> List.iter (rule (fun () -> "nearest to " ^ point t c)) rules
  | Walk home -> line t ("digit m + n*i for m, n: walk " ^ region t home)
  | Branches (domain, lines) -> line t ("domain " ^ region t domain); List.iteri branch lines

(* Where two ranges name the same sets, the pieces take the first and the sets L the last. *)
let pieces t ?(order = Fun.id) regions =
  let nodes = List.map Node.of_region regions in
  let written = List.rev (List.fold_left (fun written node -> use t node :: written) [] nodes) in
  match order (Names.ranges t.names nodes) with range :: _ -> range | [] -> "[" ^ String.concat ", " written ^ "]"

let print_claim t index (name, claim) =
  let word = fst (wording claim) in
  let relation c x y write =
    let condition = unless_all t " if " (When c) in
    let first = region t x in
    let words = write first (region t y) in
    words ^ unless_empty " for " (variables_in (words ^ condition)) ^ condition
  in
  let words =
    match claim with
    | Equal (c, x, y) | Subset (c, x, y) -> relation c x y (fun x y -> sprintf "%s %s %s" x word y)
    | Disjoint (c, x, y) -> relation c x y (sprintf "%s %s, %s" word)
    | Choice | IsMap -> word
    | Partition xs | Building xs | WeakBuilding xs | Tiling xs | Markov xs | BuildingBy xs -> word ^ " " ^ pieces t xs
    | Trapping pairs | System pairs | Bijective pairs ->
        let first = pieces t (List.map fst pairs) in
        sprintf "%s %s, %s" word first (pieces t ~order:List.rev (List.map snd pairs))
  in
  let variables = Names.variables t.names (sprintf "claim %d" index) in
  line t (sprintf "claim %s: %s" (quoted name) (with_variables variables words))

let print_meanings t s =
  let say words = line t ("# " ^ words) in
  let needs_map =
    "A claim about G or `fundamental` has a verdict only if G is a map; `map` and `choice` assert that."
  in
  say "Everything is up to measure zero. A `for` runs over all integers that meet its `if`.";
  if s.statement_parameter <> None then
    say ("A claim is proved if it holds for every " ^ t.names.parameter
         ^ " between the two ends, and refuted if it fails for one.");
  List.iter say
    (match t.algorithm.digit_rule with
    | NoDigits -> []
    | Branches _ ->
        [ "`fundamental` is the domain. A branch applies where z is in it and in `on`, \
           and the value is in it and in `into`.";
          "G follows the branch that applies. It is a map if exactly one applies at each point of the domain.";
          needs_map ]
    | _ ->
        [ "S is the inversion, `fundamental` is the set of all z - digit(z), and G(z) = S(z) - digit(S(z)) on it.";
          "Each digit is a branch. G is a map if each point has exactly one digit."; needs_map ]);
  let explain explained (word, meaning) =
    if List.mem word explained then explained else (say (sprintf "`%s` means that %s." word meaning); word :: explained)
  in
  ignore (List.fold_left explain [] (List.map wording s.statement_claims))

let print_warnings t claims =
  let domain = match t.algorithm.digit_rule with Branches (domain, _) -> Some domain | _ -> None in
  let constant n = Text.constant (Text.of_numeral n) in
  let is_empty = Vacuity.emptiness t.text.field ~d:t.text.d ~constant ~domain in
  if Option.fold domain ~none:false ~some:(is_empty ~inside:true) then
    line t "warning: the domain is empty, so a claim about G says nothing";
  let inspect (name, claim) =
    let warn words = line t (sprintf "warning: claim %s says %s" (quoted name) words) in
    let every_dual ~inside = List.for_all (fun (_, dual) -> is_empty ~inside dual) in
    match claim with
    | (Equal (c, _, _) | Subset (c, _, _) | Disjoint (c, _, _)) when Vacuity.has_no_values c ->
        warn "nothing: no integers meet its condition"
    | (Trapping pairs | System pairs | Bijective pairs) when every_dual ~inside:true pairs ->
        warn "only that its pieces form a partition: every L is empty"
    | Trapping pairs when every_dual ~inside:false pairs ->
        warn "only that its pieces form a partition: every L is the whole space"
    | _ -> ()
  in
  List.iter inspect claims

let print_numbers t =
  let all = Hashtbl.fold (fun written _ all -> (String.length written, written) :: all) t.text.notes [] in
  let print k (_, written) =
    let field, f = Hashtbl.find t.text.notes written in
    if k < most_notes then line t ("# " ^ Recognise.note written field f)
    else if k = most_notes then line t "# The longer numbers have no note."
  in
  List.iteri print (List.sort compare all)

let statement s (source : Statement_reader.names) =
  let names = Names.make s source.labels and line_numbers = Node.Table.create 64 in
  List.iteri (fun number x -> Node.Table.replace line_numbers (Node.of_region x) number) source.numbered_regions;
  let t =
    { algorithm = s.statement_algorithm; text = Text.make s ~parameter:names.parameter; names; line_numbers;
      uses = Node.Table.create 64; output = Buffer.create 4096 }
  in
  let claims = List.combine source.claim_names s.statement_claims in
  print_space t s;
  print_map t;
  List.iteri (print_claim t) claims;
  print_meanings t s;
  (try print_warnings t claims; print_numbers t
   with Exact.Unsettled -> line t "# Further warnings and notes could not be worked out.");
  Buffer.contents t.output
