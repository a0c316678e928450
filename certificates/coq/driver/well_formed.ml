(* The conditions that the specification puts on the numbers of every line, used or not. The theorem needs none of
   them. They are here so that this checker rejects what arcproof-check rejects. *)
open Meaning
open Tokens

let is_zero (numbers : 'k Numbers.coq_Numbers) x = numbers.is_zero x

let family numbers space place { rank; family_offset = { step_m; step_n; _ }; _ } =
  let vanishes = Points.c_is_zero numbers and cross (a, b) (c, d) = numbers.sub (numbers.mul a d) (numbers.mul b c) in
  let unused, is_independent =
    match rank with
    | O -> ([ step_m; step_n ], true)
    | S O -> ([ step_n ], Points.c_is_nonzero numbers space step_m)
    | S (S _) -> ([], Numbers.is_nonzero numbers (cross step_m step_n))
  in
  ensure place (List.for_all vanishes unused) "the family has a step for a variable that it does not use";
  ensure place is_independent "the steps of the family are not independent"

let item numbers space place : 'k Statement_reader.item -> unit = function
  | Is_point (_, y) -> ensure place (space <> Line || is_zero numbers y) "on the line a point has y = 0"
  | Is_factor c -> ensure place (Points.c_is_nonzero numbers space c) "this factor is not shown to differ from 0"
  | Is_map m -> ensure place (Maps.is_invertible numbers space m) "the determinant is not shown to differ from 0"
  | Is_family f -> family numbers space place f
  | Is_form { form_A; form_P; form_Q; form_C } ->
      ensure place (space <> Line || is_zero numbers form_Q) "on the line a form has Q = 0";
      let first = List.find_opt (fun x -> not (is_zero numbers x)) [ form_A; form_P; form_Q; form_C ] in
      ensure place (Option.fold first ~none:false ~some:(Numbers.is_nonzero numbers))
        "the form is not shown to differ from 0"

let box numbers space place ({ box_x0; box_x1; box_y0; box_y1 } : 'k Intervals.box) =
  ensure place (Numbers.ltb numbers box_x0 box_x1) "a box needs x0 < x1";
  if space = Line then
    ensure place (is_zero numbers box_y0 && is_zero numbers box_y1) "on the line a box has y0 = y1 = 0"
  else ensure place (Numbers.ltb numbers box_y0 box_y1) "a box needs y0 < y1"

let root place p low high =
  let exact (q : QArith_base.coq_Q) = Q.make q.coq_Qnum q.coq_Qden in
  let p = List.map exact p and low = exact low and high = exact high in
  let terms coefficients x = List.mapi (fun k c -> Q.(c * make (Z.pow x.num k) (Z.pow x.den k))) coefficients in
  let sign_of_sum items = Q.sign (List.fold_left Q.add Q.zero items) in
  ensure place (List.length p >= 3) "the polynomial of `root` must have a degree of 2 or more";
  ensure place (Q.lt low high && Q.sign low * Q.sign high >= 0) "`root` needs LOW < HIGH, and 0 not between them";
  ensure place (sign_of_sum (terms p low) * sign_of_sum (terms p high) < 0)
    "the polynomial of `root` must change its sign";
  let slope = List.tl (List.mapi (fun k c -> Q.mul (Q.of_int k) c) p) in
  let bound choose = sign_of_sum (List.map2 choose (terms slope low) (terms slope high)) in
  ensure place (bound Q.min > 0 || bound Q.max < 0)
    "the polynomial of `root` is not seen to be monotone on its interval"

let generator place = function
  | Root (p, low, high) -> root place p low high
  | SquareRoot d -> ensure place (Z.equal d Z.one || not (Z.perfect_square d)) "on the line D must be 1 or not a square"
