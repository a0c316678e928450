(* arcproof-verified: the command line of the checker that is extracted from Coq. *)

let version = "arcproof-verified " ^ Version.number ^ " (certificate formats 1 and 2)\n"

let usage = {|Usage: arcproof-verified CERT... [--seconds N]

Checks arcproof certificates with the checker that is proved correct in Coq, and
prints the verdict of each claim.

  --seconds N  the processor time allowed for each certificate
               (default: 60, and 1 more for each 10 kB of the file)
  --help       print this text
  --version    print the version

Exit status: 0 if every certificate is complete and valid, 1 if one is rejected,
2 for bad usage or a file that cannot be read.
|}

let valid = 0
let rejected = 1
let unusable = 2
let file_bytes = 1 lsl 28

(* The name of each claim, with [true] for proved. The only source of a verdict is [Checker.check]. *)
let check text =
  try
    let place = Tokens.start text in
    let header = Statement_reader.header place in
    let body = Tokens.copy place in
    let statement, names = Statement_reader.statement header place in
    match Checker.check statement (Proof_reader.certificate header statement ~body (Tokens.copy place)) with
    | Some verdicts -> Ok (List.combine names verdicts)
    | None -> Proof_reader.explain header statement ~body place
  with Tokens.Rejected (line, message) -> Error (Printf.sprintf "line %d: %s" line message)

(* Stops just past the limit on size. *)
let read_file path =
  let file = Unix.openfile path [ O_RDONLY ] 0 and content = Buffer.create 4096 and block = Bytes.create 65536 in
  let rec read () =
    let count = Unix.read file block 0 (Bytes.length block) in
    Buffer.add_subbytes content block 0 count;
    if count > 0 && Buffer.length content <= file_bytes then read ()
  in
  Fun.protect read ~finally:(fun () -> Unix.close file);
  Buffer.contents content

let report path = function
  | Ok verdicts ->
      let print (name, proved) = Printf.printf "%s  %s\n" (if proved then "proved " else "refuted") name in
      List.iter print verdicts;
      let proved = List.length (List.filter snd verdicts) in
      Printf.printf "%s: valid, %d proved, %d refuted\n%!" path proved (List.length verdicts - proved);
      valid
  | Error message ->
      Printf.printf "%s: REJECTED\n%!" path;
      Printf.eprintf "%s: %s\n%!" path message;
      rejected

let check_file seconds path =
  match read_file path with
  | exception Unix.Unix_error (error, _, _) ->
      Printf.eprintf "arcproof-verified: cannot read %s: %s\n%!" path (Unix.error_message error);
      unusable
  | text when String.length text > file_bytes -> report path (Supervisor.over "the size of the file")
  | text ->
      let seconds = Option.value seconds ~default:(60 + (String.length text / 10_000)) in
      report path (Supervisor.run ~seconds (fun () -> check text))

let bad_usage message = Printf.eprintf "arcproof-verified: %s\n\n%s" message usage; unusable

let rec run seconds paths = function
  | ("--help" | "-h") :: _ -> Printf.printf "%s%!" usage; valid
  | "--version" :: _ -> Printf.printf "%s%!" version; valid
  | "--seconds" :: rest -> (
      match Option.bind (List.nth_opt rest 0) (Tokens.number_after "") with
      | Some count when count > 0 && count <= 1_000_000_000 -> run (Some count) paths (List.tl rest)
      | _ -> bad_usage "--seconds needs a whole number from 1 to 1000000000")
  | "--" :: rest -> run seconds (List.rev_append rest paths) []
  | option :: _ when String.starts_with ~prefix:"-" option -> bad_usage ("unknown option " ^ option)
  | path :: rest -> run seconds (path :: paths) rest
  | [] when paths = [] -> bad_usage "no certificate given"
  | [] -> List.fold_left (fun worst path -> max worst (check_file seconds path)) valid (List.rev paths)

let () =
  let failed message = prerr_endline ("arcproof-verified: " ^ message); unusable in
  let status =
    try run None [] (List.tl (Array.to_list Sys.argv)) with
    | Sys_error _ -> failed "cannot write the results"
    | Out_of_memory -> failed "out of memory"
    | Unix.Unix_error (error, _, _) -> failed ("cannot start a check: " ^ Unix.error_message error)
  in
  (try flush stderr with Sys_error _ -> ());
  Unix._exit status
