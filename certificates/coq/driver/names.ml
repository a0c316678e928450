(* The names that --show takes from the labels of a statement. A label is only text, so it is used only where it cannot
   mislead: each name stands for one thing, and none is a word of the language. *)

(* Beside the Latin letters, the Greek ones that look like none of those. Each has two bytes. *)
let other_letters =
  let all = "ΓΔΘΛΞΠΣΦΨΩαβγδεζηθκλμξρστφχψωϵϕàáâäçèéêëñóôöüÄÉÖÜ" in
  List.init (String.length all / 2) (fun k -> String.sub all (2 * k) 2)

let is_identifier word =
  let rec goes_on index =
    index = String.length word
    ||
    match word.[index] with
    | 'A' .. 'Z' | 'a' .. 'z' -> goes_on (index + 1)
    | '0' .. '9' | '_' | '\'' -> index > 0 && goes_on (index + 1)
    | _ -> index + 1 < String.length word && List.mem (String.sub word index 2) other_letters && goes_on (index + 2)
  in
  word <> "" && String.length word <= 60 && goes_on 0

let words =
  String.split_on_char ' '
    "B G Im Re S all and bijective branch building by cell choice claim conj cos cot cylinder digit disjoint domain \
     empty for fundamental i if in include inf interval into inversion line map markov minus mod nearest not on or \
     parameter partition pi plane proved refuted root sin space sqrt subset system tan tiling to trapping union walk \
     warning weak z"

let is_free_word word =
  is_identifier word && (not (List.mem word words)) && not (word.[0] = 'r' && Tokens.all_digits (Tokens.drop 1 word))

(* The K and the 3 of K[3]. *)
let split_index label =
  match Scanf.sscanf label "%[^[][%10d]%!" (fun stem index -> (stem, index)) with
  | stem, index when is_identifier stem && label = Printf.sprintf "%s[%d]" stem index -> Some (stem, index)
  | _ | (exception (Scanf.Scan_failure _ | Failure _ | End_of_file)) -> None

type t = {
  parameter : string;
  of_nodes : string Node.Table.t;
  taken : (string, Node.t option) Hashtbl.t; (* [None] for the name of a number *)
  suggestions : (string, string list) Hashtbl.t;
}

let make (s : Meaning.statement) labels =
  let of_nodes = Node.Table.create 64 and taken = Hashtbl.create 64 and suggestions = Hashtbl.create 16 in
  let suggest (_, label) =
    match String.split_on_char ':' label with
    | [ subject; names ] when String.starts_with ~prefix:" " names && not (Hashtbl.mem suggestions subject) ->
        Hashtbl.add suggestions subject (String.split_on_char ' ' (Tokens.drop 1 names))
    | _ -> ()
  in
  List.iter suggest labels;
  let reserve name = Hashtbl.replace taken name None in
  List.iter reserve (match s.statement_generator with Root _ -> [ "m"; "n"; "theta" ] | SquareRoot _ -> [ "m"; "n" ]);
  let parameter =
    match Hashtbl.find_opt suggestions "parameter" with
    | Some [ name ] when is_free_word name && not (Hashtbl.mem taken name) -> name
    | _ -> "alpha"
  in
  if s.statement_parameter <> None then reserve parameter;
  let take (region, label) =
    if (is_free_word label || split_index label <> None) && not (Hashtbl.mem taken label) then begin
      Hashtbl.add taken label (Some (Node.of_region region));
      Node.Table.add of_nodes (Node.of_region region) label
    end
  in
  List.iter take labels;
  { parameter; of_nodes; taken; suggestions }

let of_node names node = List.rev (Node.Table.find_all names.of_nodes node)

(* Those of "claim 3" or "branch 0". *)
let variables names subject =
  let is_free name = name = "m" || name = "n" || (is_free_word name && not (Hashtbl.mem names.taken name)) in
  match Hashtbl.find_opt names.suggestions subject with
  | Some [ first ] when is_free first -> (first, if first = "n" then "m" else "n")
  | Some [ first; second ] when is_free first && is_free second && first <> second -> (first, second)
  | _ -> ("m", "n")

(* The ways to write the list as K[1..4]. *)
let ranges names nodes =
  let range (stem, first) =
    let rec follow index = function
      | [] -> Some (Printf.sprintf "%s[%d..%d]" stem first (index - 1))
      | node :: rest -> (
          match Hashtbl.find_opt names.taken (Printf.sprintf "%s[%d]" stem index) with
          | Some (Some owner) when Node.same owner node -> follow (index + 1) rest
          | _ -> None)
    in
    follow first nodes
  in
  List.filter_map range (List.filter_map split_index (of_node names (List.hd nodes)))
