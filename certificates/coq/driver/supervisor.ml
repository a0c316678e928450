(* Runs a check in a process of its own, under limits. The extracted code counts neither its work nor its memory, so a
   hostile file is stopped from outside, and whatever way that process dies, nothing is accepted. *)

(* A check that ends for lack of memory, or for no known reason, says nothing of the certificate. *)
type failure = Rejected of string | Unchecked of string

external set_limits : int -> int -> int -> unit = "arcproof_set_limits"

let memory_bytes = 1 lsl 31
let stack_bytes = 120 lsl 20 (* Linux leaves 128 MiB for a stack to grow into. *)
let over what = Error (Rejected ("over the checker's limit on " ^ what))
let unchecked reason = Error (Unchecked reason)
let out_of_memory = "out of memory"
let out_of_stack = "out of memory for the stack"

let in_child ~seconds work pipe =
  set_limits seconds memory_bytes stack_bytes;
  let result =
    try Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18; space_overhead = 200 }; work () with
    | Stack_overflow -> unchecked out_of_stack
    | Out_of_memory -> unchecked out_of_memory
  in
  let channel = Unix.out_channel_of_descr pipe in
  Marshal.to_channel channel result [];
  close_out channel

let run ~seconds (work : unit -> ('a, failure) result) : ('a, failure) result =
  let from_child, to_parent = Unix.pipe () in
  flush_all ();
  match Unix.fork () with
  | 0 -> Unix._exit (match in_child ~seconds work to_parent with () -> 0 | exception _ -> 1)
  | exception Unix.Unix_error (error, _, _) ->
      List.iter Unix.close [ from_child; to_parent ];
      unchecked ("its process could not start: " ^ Unix.error_message error)
  | child -> (
      Unix.close to_parent;
      let channel = Unix.in_channel_of_descr from_child in
      let result = try Some (Marshal.from_channel channel) with End_of_file | Failure _ | Out_of_memory -> None in
      close_in channel;
      match (snd (Unix.waitpid [] child), result) with
      | WEXITED 0, Some result -> result
      | WSIGNALED signal, _ when signal = Sys.sigxcpu -> over (Printf.sprintf "time (%d s; see --seconds)" seconds)
      | WSIGNALED signal, _ when signal = Sys.sigabrt -> unchecked out_of_memory (* in GMP, or in the collector *)
      | WSIGNALED signal, _ when signal = Sys.sigsegv -> unchecked out_of_stack
      | WSIGNALED signal, _ when signal = Sys.sigkill -> unchecked "its process was killed, perhaps for lack of memory"
      | _ -> unchecked "the check ended with an unexpected error")
