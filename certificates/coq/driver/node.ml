(* A region or a condition of a statement, as --show walks through it. The two have the same connectives. *)
open Meaning

type t = Region of numeral region | Condition of condition
type connective = All | Nothing | And of t * t | Or of t * t | Not of t | Other

(* Only as regions do two empty ones differ in memory, and so keep their own names. *)
let of_region = function When (Always | Never) as x -> Region x | When c -> Condition c | x -> Region x

let connective = function
  | Condition Always | Region (When Always) -> All
  | Condition Never | Region (When Never) -> Nothing
  | Condition (Both (c, d)) -> And (Condition c, Condition d)
  | Condition (Either (c, d)) -> Or (Condition c, Condition d)
  | Condition (Negation c) -> Not (Condition c)
  | Region (Meet (x, y)) -> And (of_region x, of_region y)
  | Region (Join (x, y)) -> Or (of_region x, of_region y)
  | Region (Complement x) -> Not (of_region x)
  | _ -> Other

(* Whether the two are the very same value in memory. That is quick however much they share, and implies equality. *)
let same x y = match (x, y) with Region x, Region y -> x == y | Condition c, Condition d -> c == d | _ -> false

module Table = Hashtbl.Make (struct
  type nonrec t = t

  let equal = same
  let hash = Hashtbl.hash_param 256 256
end)

let remember table compute node =
  match Table.find_opt table node with
  | Some known -> known
  | None -> let result = compute node in Table.add table node result; result
