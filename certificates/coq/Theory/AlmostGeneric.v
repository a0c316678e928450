(** The checker can write only countably many forms and maps. So almost every point is generic, and what holds almost
    everywhere holds, almost everywhere, after every exact map. *)
From Coq Require Import Cantor.
From Arcproof Require Import Numbers Meaning Maps Forms Generic Almost.

Definition unpair {X Y} (first : nat -> X) (second : nat -> Y) (n : nat) : X * Y :=
  let (i, j) := Cantor.of_nat n in (first i, second j).

Lemma unpair_lists {X Y} (first : nat -> X) (second : nat -> Y) x y :
  (exists i, first i = x) -> (exists j, second j = y) -> exists n, unpair first second n = (x, y).
Proof. intros [i <-] [j <-]. exists (Cantor.to_nat (i, j)). unfold unpair. now rewrite cancel_of_to. Qed.

Section AlmostGeneric.
Context {K} {numbers : Numbers K} {valuation : Valuation K} (sp : space) (almost : set -> Prop)
  (laws : is_almost sp almost).

Lemma almost_generic : almost (generic sp).
Proof.
  destruct values_countable as [nth listed]. set (fours := unpair (unpair nth nth) (unpair nth nth)).
  set (nth_form n := let '(a, p, (q, c)) := fours n in Form a p (q / height sp)%R c).
  apply (almost_weaken _ _ laws _ _ (almost_off_circles _ _ laws nth_form)).
  intros z inside off. split; [assumption|]. intros f somewhere_nonzero vanishes.
  assert (exists n, fours n = (value (form_A f), value (form_P f), (value (form_Q f), value (form_C f)))) as [n is_f]
    by (repeat apply unpair_lists; apply listed).
  apply (off n). unfold nth_form. rewrite is_f. now split.
Qed.

Lemma almost_after_maps (P : set) :
  almost P -> almost (fun z => forall M : moebius K, invertible sp M -> P (moebius_at (moebius_of value sp M) z)).
Proof.
  intros most. destruct values_countable as [nth listed].
  set (points := unpair nth (fun n => nth n * height sp)%R).
  set (entries := unpair (unpair (unpair points points) (unpair points points)) (Nat.eqb 0)).
  set (nth_map n := let '(a, b, (c, d), mirror) := entries n in Moebius a b c d mirror).
  apply (almost_imply laws (almost_preimages _ _ laws nth_map P most)). intros z each M proper%invertible_proper.
  assert (points_listed : forall p, exists n, points n = point_of value sp p).
  { intros p. apply unpair_lists; [apply listed|]. destruct (listed (snd p)) as [n <-]. now exists n. }
  set (M' := moebius_of value sp M) in *.
  assert (exists n, entries n = (alpha M', beta M', (gamma M', delta M'), mirrored M')) as [n is_M].
  { do 3 try (apply points_listed || apply unpair_lists); try apply points_listed.
    destruct (mirrored M'); [now exists 0%nat|now exists 1%nat]. }
  specialize (each n). unfold nth_map in each. rewrite is_M in each. exact (each proper).
Qed.
End AlmostGeneric.
