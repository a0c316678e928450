(** Almost every point is generic, since the checker can write only countably many forms. *)
From Coq Require Import Cantor.
From Arcproof Require Import Numbers Meaning Forms Generic.

Lemma almost_generic {K} {numbers : Numbers K} {valuation : Valuation K} sp almost :
  is_almost sp almost -> almost (generic sp).
Proof.
  intros laws. destruct values_countable as [nth listed].
  set (nth_form n := let (i, j) := Cantor.of_nat n in
                     let (a, p) := Cantor.of_nat i in let (q, c) := Cantor.of_nat j in form_of nth sp (Form a p q c)).
  apply (almost_weaken _ _ laws _ _ (almost_off_circles _ _ laws nth_form)).
  intros z inside off. split; [assumption|]. intros f somewhere_nonzero vanishes.
  destruct (listed (form_A f)) as [a is_A], (listed (form_P f)) as [p is_P],
    (listed (form_Q f)) as [q is_Q], (listed (form_C f)) as [c is_C].
  apply (off (Cantor.to_nat (Cantor.to_nat (a, p), Cantor.to_nat (q, c)))).
  unfold nth_form. rewrite !cancel_of_to. unfold form_of. cbn [form_A form_P form_Q form_C].
  rewrite is_A, is_P, is_Q, is_C. now split.
Qed.
