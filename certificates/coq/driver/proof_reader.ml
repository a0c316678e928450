(* Turns the text after `proof` into lines and sections (sections 4, 5, 7 and 8 of the specification).

   The theorem holds whatever proof it is given, so a fault here can cost a verdict, but cannot give a false one. *)
open Meaning
open Tokens
module Read = Statement_reader

type 'k reader = {
  r : 'k Read.reader;
  numbers : 'k Numbers.coq_Numbers;
  claims : 'k claim array;
  forms : Z.t numbered;
  steps : Z.t numbered;
  given : (string * int option, unit) Hashtbl.t; (* each fact about a region or a claim so far, with its number *)
}

let step p = look_up p.r.place p.steps
let steps p = repeat (fun () -> is_numbered p.r.place 'p') (fun () -> step p)
let optional_step p = if line_ended p.r.place then None else Some (step p)
let small_number p = Read.nat (reference p.r.place "" 1_000_000)
let claim_number p = reference p.r.place "" (Array.length p.claims)

let subject p : Formulas.subject =
  match token p.r.place with "z" -> PointZ | "w" -> PointW | word -> unexpected p.r.place "`z` or `w`" word

let axis p : Rules.axis =
  match token p.r.place with "s" -> AlongS | "t" -> AlongT | word -> unexpected p.r.place "`s` or `t`" word

let box p =
  let box_x0 = Read.real p.r in
  let box_x1 = Read.real p.r in
  let box_y0 = Read.real p.r in
  let box : 'k Intervals.box = { box_x0; box_x1; box_y0; box_y1 = Read.real p.r } in
  Well_formed.box p.numbers p.r.header.space p.r.place box;
  box

let literal p =
  let is_positive = not (starts_with p.r.place '-') in
  (is_positive, look_up ~sign:(if is_positive then "+" else "-") p.r.place p.forms)

let literals p = repeat (fun () -> starts_with p.r.place '+' || starts_with p.r.place '-') (fun () -> literal p)
let weighted p = let weight = rational p.r.place in (weight, literal p)
let cuts p = List.init (reference p.r.place "" 1_000_000) (fun _ -> Read.real p.r)

let rule p : 'k Rules.rule =
  let r = p.r and place = p.r.place in
  let two_steps make = let first = step p in make first (step p) in
  let keyword = token place in
  if List.mem keyword [ "case"; "slide"; "each"; "whole" ] then Read.version_2 r keyword;
  match keyword with
  | "point" ->
      let m = integer place in
      let n = integer place in
      let z = Read.point r in
      PointRule (m, n, z, Read.point r)
  | "move" ->
      let who = subject p in
      let map = Read.moebius r in
      let offset = Read.offset r in
      MoveRule (who, map, offset, step p)
  | "grid" ->
      let who = subject p in
      let map = Read.moebius r in
      let cell = box p in
      let shear = Read.real r in
      ensure place (r.header.space <> Line || p.numbers.is_zero shear) "on the line `grid` has h = 0";
      GridRule (who, map, cell, shear, step p)
  | "window" -> let who = subject p in let window = box p in two_steps (fun a b -> Rules.WindowRule (who, window, a, b))
  | "case" -> let who = subject p in let set = Read.plain r in two_steps (fun a b -> Rules.CaseRule (who, set, a, b))
  | "halves" -> let along = axis p in two_steps (fun a b -> Rules.HalvesRule (along, a, b))
  | "cut" -> let along = axis p in let k = integer place in two_steps (fun a b -> Rules.CutRule (along, k, a, b))
  | "mod" -> let along = axis p in ModRule (along, steps p)
  | "cone" -> two_steps (fun a b -> Rules.ConeRule (a, b))
  | "slide" ->
      let who = subject p in
      let step_m = Read.point r in
      let step_n = Read.point r in
      let points = cuts p in
      SlideRule (who, step_m, step_n, points, steps p)
  | "false" -> FalseRule
  | "branch" -> let form = look_up place p.forms in two_steps (fun a b -> Rules.BranchRule (form, a, b))
  | "sum" -> SumRule (to_end_of_line place (fun () -> weighted p))
  | "product" -> ProductRule (to_end_of_line place (fun () -> let first = weighted p in (first, literal p)))
  | "cuts" -> let who = subject p in let points = cuts p in CutsRule (who, points, steps p)
  | "each" -> let given = literals p in EachRule (given, steps p)
  | "whole" -> let given = literals p in WholeRule (given, step p)
  | word -> unexpected place "a kind of step" word

let range p : FactSyntax.range =
  let first_m = integer p.r.place in
  let last_m = integer p.r.place in
  let first_n = integer p.r.place in
  { first_m; last_m; first_n; last_n = integer p.r.place }

let only_once p keyword prefix =
  let key = (keyword, number_after prefix (peek p.r.place)) in
  if Hashtbl.mem p.given key then reject p.r.place "a second `%s` for %s" keyword (quote (peek p.r.place));
  Hashtbl.add p.given key ()

let fact p ~has_branches : ('k, Z.t) FactSyntax.fact =
  let r = p.r and place = p.r.place in
  let listed_branch () = let family = if has_branches then small_number p else O in (family, Read.point r) in
  let image make =
    let result = Read.plain r in
    let proofs = steps p in
    make result proofs (to_end_of_line place listed_branch)
  in
  match token place with
  | "bound" ->
      only_once p "bound" "r";
      let union = Read.region r in
      let bound = box p in
      BoundFact (union, bound, step p)
  | "entry" -> let family = Read.family r in EntryFact (family, Read.plain r)
  | "lattice" -> LatticeFact (Read.family r)
  | "table" -> let radius = rational place in TableFact (radius, steps p)
  | "tiles" -> let bound = box p in TilesFact (bound, steps p)
  | "members" ->
      let family = small_number p in
      let members = range p in
      let far = if is_numbered place 'p' then None else Some (let bound = box p in (bound, Read.plain r)) in
      MembersFact (family, members, far, optional_step p)
  | "map" -> MapFact (steps p)
  | "fundamental" -> image (fun result proofs listed -> FactSyntax.FundamentalFact (result, proofs, listed))
  | "image" ->
      only_once p "image" "r";
      let source = Read.closed r in
      image (fun result proofs listed -> FactSyntax.ImageFact (source, result, proofs, listed))
  | "reach" ->
      only_once p "reach" "";
      let claim = claim_number p in
      let bound = box p in
      ReachFact (Read.nat claim, bound, optional_step p)
  | "fibres" ->
      Read.version_2 r "fibres";
      let claim = claim_number p in
      let family = small_number p in
      let members = range p in
      let bound = box p in
      FibresFact (Read.nat claim, family, members, bound, optional_step p)
  | word -> unexpected place "a region, form, step, fact or verdict" word

let judged_claim p =
  let number = claim_number p in
  (match p.claims.(number) with
  | Trapping _ | System _ | Bijective _ when p.r.header.version = 1 ->
      ensure p.r.place (Hashtbl.mem p.given ("reach", Some number)) "this claim needs the fact `reach`"
  | _ -> ());
  Read.nat number

let faces p : 'k Lines.line =
  Read.version_2 p.r "faces";
  let claim = Read.nat (claim_number p) in
  match List.rev (steps p) with
  | [] -> unexpected p.r.place "a step" (peek p.r.place)
  | tree :: others ->
      FacesLine (claim, List.rev others, tree, to_end_of_line p.r.place (fun () -> look_up p.r.place p.forms))

(* A line that defines a region gives nothing: those that name the region hold it. *)
let line p ~has_branches : 'k Lines.line option =
  let place = p.r.place in
  let take_label table = define place table (fun () -> Z.of_int (Hashtbl.length table.items)) in
  if is_numbered place 'r' then (Read.define_region p.r; None)
  else if is_numbered place 'f' then (take_label p.forms; let who = subject p in Some (FormLine (who, Read.form p.r)))
  else if is_numbered place 'p' then (take_label p.steps; Some (StepLine (rule p)))
  else if accept place "proved" then let claim = judged_claim p in Some (ProvedLine (claim, steps p))
  else if accept place "refuted" then
    let claim = judged_claim p in
    let obligation = small_number p in
    Some (RefutedLine (claim, obligation, step p))
  else if accept place "faces" then Some (faces p)
  else Some (FactLine (fact p ~has_branches))

(* Reads the statement at [body] again with these numbers. A numeral that has no value among them is rejected. *)
let statement_reader (header : Read.header) ~body numbers read_numeral =
  let real place =
    let word = peek place in
    match read_numeral (Read.statement_numeral header place) with
    | Some x -> x
    | None -> reject place "the denominator of %s is not shown to differ from 0" (quote word)
  in
  { Read.place = copy body; header; real; inspect = Well_formed.item numbers header.space; regions = numbered "r" }

(* The lines after [start], up to [last_word], each with its number. [own] says how their numerals are written. *)
let script header ~body ~own ~last_word start _ numbers read_statement read_own =
  let of_statement = statement_reader header ~body numbers read_statement in
  let algorithm, claims, _ = Read.body of_statement in
  let r = { (statement_reader own ~body:start numbers read_own) with regions = of_statement.regions } in
  let claims = Array.of_list (List.map fst claims) in
  let p = { r; numbers; claims; forms = numbered "f"; steps = numbered "p"; given = Hashtbl.create 16 } in
  let has_branches = match algorithm.digit_rule with Branches _ -> true | _ -> false in
  repeat (fun () -> next_line r.place; not (accept r.place last_word))
    (fun () -> Option.map (fun item -> (r.place.number, item)) (line p ~has_branches))
  |> List.filter_map Fun.id

let skip_to place last_word =
  finish_line place;
  skip_line place;
  while not (accept place last_word) do skip_line place done

(* The sections, or the one proof, from [place] to the end of the file. [keep] is applied to the lines of each. *)
let read_all (header : Read.header) ~body ~keep place =
  let proof own last_word =
    let start = copy place in
    skip_to place last_word;
    fun kind numbers read_statement read_own ->
      keep (script header ~body ~own ~last_word start kind numbers read_statement read_own)
  in
  let section () : _ Sections.section =
    match token place with
    | "upto" ->
        let last = if line_ended place then None else Some (Read.endpoint place ~degree:header.degree) in
        Upto (last, proof header "done")
    | "at" ->
        let generator, degree = Read.field place in
        Well_formed.generator place generator;
        let theta = parse_algebraic place ~degree (token place) in
        let alpha = parse_algebraic place ~degree (token place) in
        At (generator, theta, alpha, proof { header with generator; degree; parameter = None } "done")
    | word -> unexpected place "`at`, `upto` or `end`" word
  in
  let certificate : _ Sections.certificate =
    if header.parameter = None then Plain (proof header "end")
    else Sections (repeat (fun () -> next_line place; not (accept place "end")) section)
  in
  finish_file place;
  certificate

(* With a parameter, the statement must be well formed for the whole interval at once. *)
let inspect_whole_interval (header : Read.header) statement ~body (first, last) =
  let inspect _ numbers read_statement _ = Read.body (statement_reader header ~body numbers read_statement) in
  let run field = Sections.run_between (fun _ _ _ _ _ -> Some []) statement field first last inspect in
  if Option.bind (Numerals.field_of header.generator) run = None then
    reject_at 3 "an END has not exactly one root, the interval is empty, or a number of the statement has a pole in it"

let certificate (header : Read.header) statement ~body place =
  Well_formed.generator { body with number = 2 } header.generator;
  Option.iter (inspect_whole_interval header statement ~body) header.parameter;
  read_all header ~body ~keep:(List.map snd) place

(* Goes through a rejected certificate again, line by line, and raises the reason. *)
let explain (header : Read.header) statement ~body place =
  let last_line = ref place.number in
  let follow _ numbers algorithm claims lines =
    let take state (number, item) =
      last_line := number;
      match Proof.check_line numbers algorithm claims state item with
      | Some next -> next
      | None -> reject_at number "this line is not valid; arcproof-check may say why"
    in
    let verdicts first = (List.fold_left take first lines).state_verdicts in
    let verdicts = Option.map verdicts (Proof.first_state numbers algorithm claims) in
    let must_be_given i verdict = if verdict = None then reject place "claim %d has no verdict" i in
    if header.parameter = None then Option.iter (List.iteri must_be_given) verdicts;
    verdicts
  in
  ignore (Sections.check_file follow statement (read_all header ~body ~keep:Fun.id place));
  if header.parameter = None then reject_at !last_line "a number, a map or a family of the statement cannot be used"
  else reject_at !last_line "the section after this one does not fit the chain, or a claim has no verdict"
