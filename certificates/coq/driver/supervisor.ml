(* Runs a check in a process of its own, under limits. The extracted code counts neither its work nor its memory, so a
   hostile file is stopped from outside, and whatever way that process dies is a rejection. *)

external set_limits : int -> int -> int -> unit = "arcproof_set_limits"

let memory_bytes = 1 lsl 31
let stack_bytes = 120 lsl 20 (* Linux leaves 128 MiB for a stack to grow into. *)
let over what = Error ("over the checker's limit on " ^ what)

let in_child ~seconds work pipe =
  set_limits seconds memory_bytes stack_bytes;
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 18; space_overhead = 200 };
  let result = try work () with Stack_overflow -> over "depth" | Out_of_memory -> over "memory" in
  let channel = Unix.out_channel_of_descr pipe in
  Marshal.to_channel channel result [];
  close_out channel

let run ~seconds (work : unit -> ('a, string) result) : ('a, string) result =
  let from_child, to_parent = Unix.pipe () in
  flush_all ();
  match Unix.fork () with
  | 0 -> Unix._exit (match in_child ~seconds work to_parent with () -> 0 | exception _ -> 1)
  | child -> (
      Unix.close to_parent;
      let channel = Unix.in_channel_of_descr from_child in
      let result = try Some (Marshal.from_channel channel) with End_of_file | Failure _ -> None in
      close_in channel;
      match (snd (Unix.waitpid [] child), result) with
      | WEXITED 0, Some result -> result
      | WSIGNALED signal, _ when signal = Sys.sigxcpu -> over (Printf.sprintf "time (%d s; see --seconds)" seconds)
      | WSIGNALED signal, _ when signal = Sys.sigabrt -> over "memory"
      | WSIGNALED signal, _ when signal = Sys.sigsegv -> over "depth"
      | _ -> Error "the check ended with an unexpected error")
