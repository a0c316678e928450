"""Each function against the real program, on results that are known."""
from __future__ import annotations

import math
import os
import pickle
from fractions import Fraction
from pathlib import Path

import arcproof
from arcproof import Number
from support import EXAMPLES, GAUSS, HURWITZ, NAKADA, TRUE_CLAIM, InScratchFolder, Page, present

EVEN = 'space line\ndigit 2*n for n: nearest\nK = interval(-1, 1)\nclaim "even": bijective K, not K'


class Prove(InScratchFolder):
    def test_a_path_and_its_text_give_the_same_and_leave_no_file(self) -> None:
        result = arcproof.prove(GAUSS)
        self.assertTrue(result)
        self.assertEqual((result.claims[0].verdict, result.claims[-1].verdict), ("proved", "refuted"))
        self.assertEqual(result, arcproof.prove(str(GAUSS)))
        self.assertEqual(result, arcproof.prove(text=GAUSS.read_text()))
        self.assertEqual(result, pickle.loads(pickle.dumps(result)))
        self.assertEqual(os.listdir(), [])

    def test_out_keeps_the_certificate(self) -> None:
        result = arcproof.prove(GAUSS, out="kept")
        self.assertEqual(Path("kept/gauss.cert").read_text(), result.certificate)

    def test_a_false_claim_has_a_witness(self) -> None:
        result = arcproof.prove(text='claim "all": union(m + n*i + { |Re z| <= 1/2, |Im z| <= 1/2 }'
                                     ' for m, n if m != 700 or n != -3) = all')
        (claim,) = result.claims
        self.assertFalse(result)
        self.assertEqual((claim.verdict, claim.expected, claim.as_expected), ("refuted", "proved", False))
        witness = present(claim.witness)
        self.assertEqual((witness.cause, witness.z, witness.w), ("only right", Number("700 - 3*i"), None))

    def test_a_correction_can_be_proved(self) -> None:
        result = arcproof.prove(HURWITZ, only="S(K3) as printed")
        self.assertTrue(result)
        corrected = f'{HURWITZ.read_text()}\nclaim "mended": {result.claims[0].correction}'
        self.assertTrue(arcproof.prove(text=corrected, only=["mended"]))

    def test_an_undecided_claim_is_a_result(self) -> None:
        result = arcproof.prove(GAUSS, only="natural*", work=1)
        self.assertFalse(result)
        self.assertEqual((result.claims[0].verdict, result.certificate), ("undecided", None))
        self.assertIn("work", present(result.claims[0].reason))

    def test_the_parameter_of_a_witness_can_be_set(self) -> None:
        refuted = arcproof.prove(NAKADA).claims[2]
        again = arcproof.prove(NAKADA, settings={"alpha": present(refuted.witness).parameter}).claims[2]
        self.assertEqual((again.verdict, present(again.witness).parameter), ("refuted", None))

    def test_text_includes_from_the_working_folder(self) -> None:
        Path("disk.cf").write_text("D = B(0)")
        self.assertTrue(arcproof.prove(text='include "disk.cf"\nclaim "inside": D subset B(0, 2)'))


class Check(InScratchFolder):
    def test_paths_and_texts_in_every_combination(self) -> None:
        certificate = arcproof.prove(GAUSS, out=".").certificate
        result = arcproof.check("gauss.cert", against=GAUSS)
        self.assertTrue(result.valid and result and result.claims)
        self.assertEqual(result, arcproof.check(text=certificate, against=GAUSS))
        self.assertEqual(result, arcproof.check("gauss.cert", against_text=GAUSS.read_text()))
        self.assertEqual(result, arcproof.check(text=certificate, against_text=GAUSS.read_text()))

    def test_a_cut_certificate_and_one_of_another_file_are_rejected(self) -> None:
        certificate = present(arcproof.prove(GAUSS).certificate)
        for result in (arcproof.check(text=certificate[:len(certificate) // 2]), arcproof.check(text=""),
                       arcproof.check(text=certificate, against_text=TRUE_CLAIM)):
            self.assertFalse(result.valid or result or result.claims)
            self.assertTrue(result.reason)

    def test_a_valid_certificate_may_refute(self) -> None:
        text = 'claim "apart": disjoint B(0), B(1)'
        certificate = arcproof.prove(text=text).certificate
        alone, against = arcproof.check(text=certificate), arcproof.check(text=certificate, against_text=text)
        self.assertEqual([(c.name, c.verdict, c.expected) for c in alone.claims], [("apart", "refuted", None)])
        self.assertEqual((against.valid, bool(against), against.claims[0].expected), (True, False, "proved"))


class Discover(InScratchFolder):
    def test_the_theorem_and_its_certificate_belong_together(self) -> None:
        found = arcproof.discover(EXAMPLES / "discover/golden.cf", dual=True)
        self.assertEqual((found.status, found.pieces, found.circles, found.dual), ("proved", 2, 3, "proved"))
        self.assertTrue(arcproof.check(text=found.certificate, against_text=found.text))
        self.assertEqual(os.listdir(), [])

    def test_a_limit_gives_a_reason_and_no_theorem(self) -> None:
        found = arcproof.discover(text="inversion 2/z\ndigit m + n*i for m, n: nearest", max_circles=30)
        self.assertEqual((found.status, found.text, found.certificate), ("undecided", None, None))
        self.assertIn("did not close", present(found.reason))

    def test_a_parameter_gives_parts_and_the_points_between_them(self) -> None:
        found = arcproof.discover(dual=True, text="space line\nparameter a in interval(3/5, 1)\n"
                                                  "domain interval(a - 1, a)\nbranch 1/|z| - n for n")
        golden = "(-1 + sqrt(5))/2"
        self.assertEqual([(str(part.lower), str(part.upper), part.pieces) for part in found.parts],
                         [("3/5", golden, 3), (golden, golden, 1), (golden, "1", 2)])
        self.assertTrue(all(arcproof.check(text=part.certificate, against_text=part.text) for part in found.parts))


class Derive(InScratchFolder):
    def test_the_equations_can_be_proved_or_typeset(self) -> None:
        self.assertTrue(arcproof.prove(text=arcproof.derive(GAUSS).text))
        self.assertIn(r"\begin{align*}", arcproof.derive(GAUSS, claim="natural extension", latex=True).text)

    def test_a_limit_raises(self) -> None:
        with self.assertRaisesRegex(arcproof.UndecidedError, "work"):
            arcproof.derive(HURWITZ, work=1)


class Expand(InScratchFolder):
    def test_digits_and_convergents(self) -> None:
        result = arcproof.expand(GAUSS, "pi - 3", digits=4)
        self.assertEqual([digit.to_fraction() for digit in result.digits], [7, 15, 1, 292])
        self.assertEqual(result.convergents[2].to_fraction(), Fraction(355, 113) - 3)
        self.assertEqual((result.status, result.branches[0]), ("truncated", "1/z - 7"))

    def test_a_period(self) -> None:
        result = arcproof.expand(text=GAUSS.read_text(), number="sqrt(3) - 1")
        self.assertEqual((result.status, result.preperiod, result.period), ("periodic", (), (Number("1"), Number("2"))))

    def test_from_digits_to_a_number(self) -> None:
        regular = "space line\ninversion 1/z\ndigit n for n: interval(0, 1)"
        root = arcproof.expand(text=regular, word=[1], period=[1, 2])
        self.assertEqual((root.value, root.decimal, root.admissible, root.note),
                         (Number("sqrt(3)"), "1.7320508075688772935", True, None))
        self.assertEqual(root, arcproof.expand(text=regular, word="1, (1, 2)"))
        self.assertEqual(root, arcproof.expand(text=regular, number="1, (1, 2)"))
        self.assertEqual(root, arcproof.expand(text=regular, word=root.preperiod, period=root.period))
        self.assertIn("sqrt(3) ≈ 1.732", root._repr_html_())
        self.assertEqual(arcproof.expand(text=regular, period=[1]).value, Number("(1 + sqrt(5))/2"))
        other = arcproof.expand(text=regular, word=[2, "(1)"])
        self.assertEqual((other.value, other.admissible, other.digits), (Number("3"), False, (Number("3"),)))
        self.assertIn(present(other.note), other._repr_html_())
        self.assertIsNone(arcproof.expand(text=regular, number=3).value)
        self.assertRaises(TypeError, arcproof.expand, text=regular, number=3, word=[3])
        self.assertRaises(arcproof.InputError, arcproof.expand, text=regular, word=[])

    def test_a_negative_number_is_no_option(self) -> None:
        self.assertEqual(arcproof.expand(HURWITZ, Fraction(-7, 3)).convergents[-1], Number("-7/3"))
        self.assertEqual(arcproof.expand(text="j = 2\n" + EVEN, number="-j").digits, (Number("-2"),))


class Measure(InScratchFolder):
    def test_the_numbers_of_the_gauss_map(self) -> None:
        (claim,) = arcproof.measure(GAUSS, digits=8, densities=[Fraction(1, 2)], frequencies=[1, "1/z - 2"]).claims
        self.assertIn(math.log(2), claim.mass)
        self.assertIn(math.pi**2 / (6 * math.log(2)), present(claim.entropy))
        self.assertIn(math.pi**2 / (12 * math.log(2)), present(claim.levy))
        self.assertIn(2 / (3 * math.log(2)), claim.densities[Fraction(1, 2)])
        self.assertIn(math.log2(4 / 3), claim.frequencies[1])
        self.assertIn(math.log2(9 / 8), claim.frequencies["1/z - 2"])
        self.assertEqual((claim.mass.lower, claim.mass.upper), (Fraction("0.69314718"), Fraction("0.69314719")))

    def test_the_map_alone(self) -> None:
        result = arcproof.measure(text="space line\ndomain interval(0, 1)\nbranch 1/z - n for n", digits=4,
                                  frequencies=[1])
        constants = present(result.map)
        self.assertEqual((constants.method, result.claims), ("transfer operator", ()))
        self.assertIn(math.pi**2 / (12 * math.log(2)), present(constants.levy))
        self.assertIn(math.log2(4 / 3), constants.frequencies[1])
        self.assertIn(["the map", "entropy", str(constants.entropy)], Page(result._repr_html_()).rows)

    def test_a_map_that_the_operator_cannot_measure(self) -> None:
        result = arcproof.measure(text=EVEN, operator=True)
        self.assertIsNone(result.map)
        self.assertIn("expanding", present(result.map_reason))

    def test_an_infinite_mass(self) -> None:
        (claim,) = arcproof.measure(text=EVEN, densities="1/2", frequencies=[4]).claims
        self.assertEqual((claim.mass.lower, claim.entropy, claim.densities), (math.inf, None, {}))
        self.assertIn(Fraction(8, 3), claim.unnormalised_densities["1/2"])
        self.assertIn(math.log(4 / 3), claim.cylinder_masses[4])

    def test_a_tightened_trap_has_less_mass(self) -> None:
        text = "space line\ninversion 1/z\ndigit n for n: interval(-2/3, 1/3)"
        loose, tight = (arcproof.discover(text=text, dual=True, refine=rounds) for rounds in (None, 1))
        self.assertEqual((tight.dual, tight.trapping, tight.rounds, loose.rounds), ("not found", True, 1, None))
        (before,), (after,) = (arcproof.measure(text=found.text, only="trap*", digits=4).traps.values()
                               for found in (loose, tight))
        self.assertLess(after.upper, before.lower)

    def test_a_refuted_claim_is_skipped(self) -> None:
        self.assertEqual(list(arcproof.measure(GAUSS, digits=3).skipped), ["half of it"])


class Draw(InScratchFolder):
    def test_exact_figures_clouds_and_omissions(self) -> None:
        gallery = arcproof.draw(GAUSS, only=["graph", "clouds", "cells"], points=2000, out="kept")
        graph, cloud = gallery.figures
        self.assertEqual((graph.name, graph.svg, graph.png), ("graph", Path("kept/gauss-graph.svg").read_text(), None))
        self.assertIn(r"\begin{tikzpicture}", present(graph.tikz))
        self.assertEqual((present(cloud.png)[:4], cloud.svg), (b"\x89PNG", None))
        self.assertEqual(list(gallery.omitted), ["cells"])
