"""Exact numbers and bounds, to and from Python and SymPy."""
from __future__ import annotations

import math
import sys
import unittest
from fractions import Fraction
from unittest import mock

import arcproof
from arcproof import Bounds, Number
from support import EXAMPLES, GAUSS, HURWITZ, needs


class WithoutSympy(unittest.TestCase):
    def test_fractions(self) -> None:
        self.assertEqual(Number("-3/4").to_fraction(), Fraction(-3, 4))
        self.assertTrue(Number("1/1" + "0" * 5000).to_fraction() == Fraction(1, 10**5000))
        self.assertRaises(ValueError, Number("1 + i").to_fraction)
        self.assertRaises(ValueError, Number("1/0").to_fraction)

    def test_bounds(self) -> None:
        bounds = Bounds(Fraction(1, 4), Fraction(1, 2))
        self.assertEqual([x in bounds for x in (0, Fraction(1, 4), 0.5, 0.5000001)], [False, True, True, False])
        self.assertEqual(float(bounds), 0.375)
        self.assertIn(10**400, Bounds(-math.inf, math.inf))

    def test_the_lack_of_sympy_is_explained(self) -> None:
        with mock.patch.dict(sys.modules, sympy=None):
            self.assertRaisesRegex(ImportError, "pip install sympy", Number("1").to_sympy)


@needs("sympy")
class WithSympy(unittest.TestCase):
    def test_every_form_that_the_program_prints(self) -> None:
        from sympy import I, Rational, cos, pi, sqrt, sympify, zoo
        for text, value in (("3/4 - 1/2*i", Rational(3, 4) - I / 2), ("-1/2*sqrt(-3)", -I * sqrt(3) / 2),
                            ("(-1 + sqrt(5))/2", (sqrt(5) - 1) / 2), ("sqrt(2 + sqrt(2))", sqrt(2 + sqrt(2))),
                            ("1 - 4*cos(pi/7)^2", 1 - 4 * cos(pi / 7)**2), ("inf", zoo), ("1" + "0" * 5000, 10**5000)):
            self.assertTrue(Number(text).to_sympy() == sympify(Number(text)) == value, text[:40])

    def test_a_root_is_told_from_those_of_the_conjugate_polynomial(self) -> None:
        # z^3 + sqrt(2)*z - 1 has a root between 0 and 2 as well.
        for text, value in (("root(z^3 - 3*z + 1, 0, 1)", 2 * math.cos(4 * math.pi / 9)),
                            ("root(z^3 - sqrt(2)*z - 1, 0, 2)", 1.45040544332076)):
            self.assertAlmostEqual(float(Number(text).to_sympy()), value, places=12)

    def test_no_text_is_run_as_code(self) -> None:
        self.assertRaises(ValueError, Number("print(z)").to_sympy)
        self.assertRaises(ValueError, Number("1 +").to_sympy)

    def test_a_symbol_does_not_become_a_number_of_the_file(self) -> None:
        from sympy import Symbol
        text = "a = 1/3\n" + GAUSS.read_text()
        self.assertRaisesRegex(TypeError, "the name a", arcproof.expand, text=text, number=Symbol("a") / 2)

    def test_the_constants_of_sympy(self) -> None:
        from sympy import E, EulerGamma, zeta
        text = "e = 1/3\n" + GAUSS.read_text()
        for number, digits in ((E - 2, [1, 2, 1, 1]), (EulerGamma, [1, 1, 2, 1]), (zeta(3) - 1, [4, 1, 18, 1])):
            found = arcproof.expand(text=text, number=number, digits=4)
            self.assertEqual([digit.to_fraction() for digit in found.digits], digits)

    def test_there_and_back(self) -> None:
        from sympy import I, Rational, cos, log, pi, sqrt
        for path, number in ((HURWITZ, Rational(5, 3) + 2 * I / 3),
                             (EXAMPLES / "literature/rosen-7.cf", 1 / (4 * cos(pi / 7)))):
            last = arcproof.expand(path, number).convergents[-1].to_sympy()
            self.assertLess(abs((last - number).evalf(40)), 1e-30)
        self.assertEqual(arcproof.expand(GAUSS, (sqrt(2) - 1)**2).status, "periodic")
        self.assertIn(log(2), arcproof.measure(GAUSS, digits=40).claims[0].mass)
