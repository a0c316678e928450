(* arcproof-verified: the command line of the checker that is extracted from Coq. *)

let version = "arcproof-verified " ^ Version.number ^ " (certificate formats 1 and 2)\n"

let usage = {|Usage: arcproof-verified CERT... [--show] [--all-proved] [--seconds N]

Checks arcproof certificates with the checker that is proved correct in Coq, and
prints the verdict of each claim.

  --show        also print the statement that was checked
  --all-proved  exit with 1 if a claim is refuted
  --seconds N   the processor time allowed for each certificate
                (default: 60, and 1 more for each 10 kB of the file)
  --help        print this text
  --version     print the version

Exit status: 0 if every certificate is complete and valid, 1 if one is rejected,
2 for bad usage or a file that cannot be read, 3 if there was too little memory
to check one.
|}

(* From the best to the worst. *)
type status = Valid | Unchecked | Rejected | Unusable

let exit_code = function Valid -> 0 | Rejected -> 1 | Unusable -> 2 | Unchecked -> 3

type request = { show : bool; all_proved : bool; seconds : int option }

let file_bytes = 1 lsl 28

(* What to show, and the name of each claim with [true] for proved. The only source of a verdict is [Checker.check],
   and what is shown is the very value that it was given. *)
let check ~show text =
  try
    let place = Tokens.start text in
    let header = Statement_reader.header place in
    let body = Tokens.copy place in
    let statement, names = Statement_reader.statement header place in
    match Checker.check statement (Proof_reader.certificate header statement ~body (Tokens.copy place)) with
    | Some verdicts ->
        Ok ((if show then Show.statement statement names else ""), List.combine names.claim_names verdicts)
    | None -> Proof_reader.explain header statement ~body place
  with Tokens.Rejected (line, message) -> Error (Supervisor.Rejected (Printf.sprintf "line %d: %s" line message))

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

let report request path outcome =
  let complain status message = Printf.eprintf "%s: %s\n%!" path message; status in
  match outcome with
  | Ok (shown, verdicts) ->
      print_string shown;
      let print (name, proved) = Printf.printf "%s  %s\n" (if proved then "proved " else "refuted") name in
      List.iter print verdicts;
      let proved = List.length (List.filter snd verdicts) in
      let refuted = List.length verdicts - proved in
      Printf.printf "%s: valid, %d proved, %d refuted\n%!" path proved refuted;
      if request.all_proved && refuted > 0 then complain Rejected "not every claim is proved" else Valid
  | Error (Supervisor.Rejected message) -> Printf.printf "%s: REJECTED\n%!" path; complain Rejected message
  | Error (Supervisor.Unchecked reason) ->
      Printf.printf "%s: NOT CHECKED\n%!" path;
      complain Unchecked ("could not check it: " ^ reason)

let check_file request path =
  match read_file path with
  | exception (Out_of_memory | Unix.Unix_error (ENOMEM, _, _)) ->
      report request path Supervisor.(unchecked out_of_memory)
  | exception Unix.Unix_error (error, _, _) ->
      Printf.eprintf "arcproof-verified: cannot read %s: %s\n%!" path (Unix.error_message error);
      Unusable
  | text when String.length text > file_bytes -> report request path (Supervisor.over "the size of the file")
  | text ->
      let seconds = Option.value request.seconds ~default:(60 + (String.length text / 10_000)) in
      report request path (Supervisor.run ~seconds (fun () -> check ~show:request.show text))

let bad_usage message = Printf.eprintf "arcproof-verified: %s\n\n%s" message usage; Unusable

let rec run request paths = function
  | ("--help" | "-h") :: _ -> Printf.printf "%s%!" usage; Valid
  | "--version" :: _ -> Printf.printf "%s%!" version; Valid
  | "--show" :: rest -> run { request with show = true } paths rest
  | "--all-proved" :: rest -> run { request with all_proved = true } paths rest
  | "--seconds" :: rest -> (
      match Option.bind (List.nth_opt rest 0) (Tokens.number_after "") with
      | Some count when count > 0 && count <= 1_000_000_000 ->
          run { request with seconds = Some count } paths (List.tl rest)
      | _ -> bad_usage "--seconds needs a whole number from 1 to 1000000000")
  | "--" :: rest -> run request (List.rev_append rest paths) []
  | option :: _ when String.starts_with ~prefix:"-" option -> bad_usage ("unknown option " ^ option)
  | path :: rest -> run request (path :: paths) rest
  | [] when paths = [] -> bad_usage "no certificate given"
  | [] -> List.fold_left (fun worst path -> max worst (check_file request path)) Valid (List.rev paths)

let () =
  let failed status message = prerr_endline ("arcproof-verified: " ^ message); status in
  let status =
    try run { show = false; all_proved = false; seconds = None } [] (List.tl (Array.to_list Sys.argv)) with
    | Sys_error _ -> failed Unusable "cannot write the results"
    | Out_of_memory -> failed Unchecked Supervisor.out_of_memory
    | Unix.Unix_error (error, _, _) -> failed Unusable ("cannot start a check: " ^ Unix.error_message error)
  in
  (try flush stderr with Sys_error _ -> ());
  Unix._exit (exit_code status)
