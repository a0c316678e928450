(* The lines and tokens of a certificate (section 1 of the specification). *)

(* A rejection, with the number of its line. *)
exception Rejected of int * string

(* A place in the text. [words] is what is left of the current line, and [next] is where the next line starts. *)
type t = { text : string; mutable next : int; mutable number : int; mutable line : string; mutable words : string list }

let reject_at number format = Printf.ksprintf (fun message -> raise (Rejected (max number 1, message))) format
let reject place format = reject_at place.number format
let ensure place condition message = if not condition then reject place "%s" message

let start text =
  let next = if String.starts_with ~prefix:"\xEF\xBB\xBF" text then 3 else 0 in
  { text; next; number = 0; line = ""; words = [] }

let copy place = { place with next = place.next }
let drop count word = String.sub word count (String.length word - count)
let line_ended place = place.words = []
let peek place = match place.words with [] -> "" | word :: _ -> word

(* A token as a message may show it: short, and in printable ASCII. *)
let quote word =
  let printable = String.map (fun c -> if c < ' ' || c > '~' then '?' else c) in
  if word = "" then "nothing"
  else if String.length word > 40 then "`" ^ printable (String.sub word 0 40) ^ "...`"
  else "`" ^ printable word ^ "`"

let unexpected place what word = reject place "expected %s, found %s" what (quote word)

let skip_line place =
  let length = String.length place.text in
  ensure place (place.next < length) "the file is cut short: its last line must be `end`";
  let feed = Option.value (String.index_from_opt place.text place.next '\n') ~default:length in
  let stop = if feed > place.next && place.text.[feed - 1] = '\r' then feed - 1 else feed in
  place.line <- String.sub place.text place.next (stop - place.next);
  place.words <- List.filter (fun word -> word <> "") (String.split_on_char ' ' place.line);
  place.next <- feed + 1;
  place.number <- place.number + 1

let finish_line place = if not (line_ended place) then unexpected place "the end of the line" (peek place)
let next_line place = finish_line place; skip_line place

let finish_file place =
  let rest = drop (min place.next (String.length place.text)) place.text in
  ensure place (line_ended place && String.for_all (String.contains " \r\n") rest) "there is text after `end`"

let token place = match place.words with [] -> "" | word :: rest -> place.words <- rest; word
let accept place keyword = peek place = keyword && token place = keyword
let expect place keyword = if not (accept place keyword) then unexpected place ("`" ^ keyword ^ "`") (peek place)
let starts_with place letter = peek place <> "" && (peek place).[0] = letter

(* Calls [read] for as long as [more] holds, and lists the results. *)
let repeat more read =
  let rec go items = if more () then go (read () :: items) else List.rev items in
  go []

let to_end_of_line place read = repeat (fun () -> not (line_ended place)) read

let is_digit c = c >= '0' && c <= '9'
let all_digits word = word <> "" && String.for_all is_digit word
let is_numbered place letter = starts_with place letter && String.length (peek place) > 1 && is_digit (peek place).[1]

let number_after prefix word =
  let digits = if String.starts_with ~prefix word then drop (String.length prefix) word else "" in
  if all_digits digits then int_of_string_opt digits else None

let reference place prefix count =
  let word = token place in
  match number_after prefix word with
  | Some number when number < count -> number
  | _ -> unexpected place (Printf.sprintf "%sN with N below %d" prefix count) word

(* Regions, forms and steps are numbered in order of appearance. *)
type 'a numbered = { prefix : string; items : (int, 'a) Hashtbl.t }

let numbered prefix = { prefix; items = Hashtbl.create 64 }
let look_up ?(sign = "") place table =
  Hashtbl.find table.items (reference place (sign ^ table.prefix) (Hashtbl.length table.items))

let define place table read =
  let word = token place and count = Hashtbl.length table.items in
  if number_after table.prefix word <> Some count then
    unexpected place (Printf.sprintf "the label %s%d" table.prefix count) word;
  Hashtbl.add table.items count (read ())

let parse_rational place word : QArith_base.coq_Q =
  let natural digits = if all_digits digits then Z.of_string_base 10 digits else unexpected place "a number" word in
  let integer digits =
    if String.starts_with ~prefix:"-" digits then Z.neg (natural (drop 1 digits)) else natural digits
  in
  let q =
    match String.split_on_char '/' word with
    | [ top ] -> Q.of_bigint (integer top)
    | [ top; bottom ] when Z.sign (natural bottom) > 0 -> Q.make (integer top) (natural bottom)
    | [ _; _ ] -> reject place "the denominator of %s is 0" (quote word)
    | _ -> unexpected place "a number" word
  in
  { coq_Qnum = q.num; coq_Qden = q.den }

let rational place = parse_rational place (token place)

let integer place =
  let word = peek place in
  let q = rational place in
  if Z.equal q.coq_Qden Z.one then q.coq_Qnum else unexpected place "an integer" word

let coefficients place separator word =
  let parts = String.split_on_char separator word in
  ensure place (List.length parts <= 65) "over the checker's limit on the degree of a polynomial";
  parts

(* `r:s:t`, in a field of this degree. *)
let parse_algebraic place ~degree word =
  let parts = coefficients place ':' word in
  if List.length parts > degree then reject place "%s has more coefficients than the field allows" (quote word);
  List.map (parse_rational place) parts

(* `c0,c1,c2` *)
let parse_polynomial place ~degree word = List.map (parse_algebraic place ~degree) (coefficients place ',' word)

let numeral place ~degree ~has_parameter : Meaning.numeral =
  let word = token place and polynomial = parse_polynomial place ~degree in
  if (String.contains word ',' || String.contains word '|') && not has_parameter then
    reject place "%s depends on the parameter, and there is none here" (quote word);
  match String.split_on_char '|' word with
  | [ top ] -> { numerator = polynomial top; denominator = [ [ { coq_Qnum = Z.one; coq_Qden = Z.one } ] ] }
  | [ top; bottom ] -> { numerator = polynomial top; denominator = polynomial bottom }
  | _ -> unexpected place "a number" word

(* The characters that break a line, reverse the text or cannot be seen. *)
let layout_marks =
  [ (0xAD, 0xAD); (0x61C, 0x61C); (0x180E, 0x180E); (0x200B, 0x200F); (0x2028, 0x202E); (0x2060, 0x206F);
    (0xFEFF, 0xFEFF); (0xFFF9, 0xFFFF); (0xE0000, 0xE007F) ]

(* The character of UTF-8 that starts at an index, and its length. A control character counts as bad UTF-8. *)
let character place text index =
  let check condition = ensure place condition "a name must be UTF-8 with no control characters" in
  let first = Char.code text.[index] in
  let further, least =
    if first >= 0xF0 then (3, 0x10000) else if first >= 0xE0 then (2, 0x800) else if first >= 0xC0 then (1, 0xA0)
    else (0, 0x20)
  in
  check ((first < 0x7F || (first >= 0xC0 && first < 0xF8)) && index + further < String.length text);
  let add code byte = check (Char.code byte land 0xC0 = 0x80); (code lsl 6) lor (Char.code byte land 0x3F) in
  let lead = if further = 0 then first else first land (0x3F lsr further) in
  let code = String.fold_left add lead (String.sub text (index + 1) further) in
  check (code >= least && Uchar.is_valid code);
  (code, further + 1)

type name = { written : string; displayed : string }

(* The rest of the line, in quotes. No token before it can hold a quote. *)
let name place =
  let first = String.index_opt place.line '"' and last = String.rindex_opt place.line '"' in
  if not (starts_with place '"' && first < last && String.for_all (( = ) ' ') (drop (Option.get last + 1) place.line))
  then unexpected place "a name in quotes" (peek place);
  let written = String.sub place.line (Option.get first + 1) (Option.get last - Option.get first - 1) in
  let displayed = Buffer.create 64 in
  let rec display index =
    if index < String.length written then begin
      let code, length = character place written index in
      let is_mark = List.exists (fun (low, high) -> low <= code && code <= high) layout_marks in
      Buffer.add_string displayed (if is_mark then "?" else String.sub written index length);
      display (index + length)
    end
  in
  display 0;
  place.words <- [];
  { written; displayed = Buffer.contents displayed }
