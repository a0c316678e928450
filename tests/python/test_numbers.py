"""Exact numbers and bounds, to and from Python and SymPy."""
from __future__ import annotations

import cmath
import math
import operator
import pickle
import random
import sys
import unittest
from fractions import Fraction
from unittest import mock

import arcproof
from arcproof import Bounds, Number
from support import EXAMPLES, GAUSS, HURWITZ, needs


ROOTS = {"sqrt(2)": 2**0.5, "sqrt(-3)": 3**0.5 * 1j, "i": 1j, "cos(pi/7)": math.cos(math.pi / 7), "2/3": 2 / 3,
         "sqrt(2 + sqrt(2))": (2 + 2**0.5)**0.5, "3^(1/3)": 3**(1 / 3), "tan(2*pi/5)": math.tan(0.4 * math.pi),
         "root(z^3 - sqrt(2)*z - 1, 0, 2)": 1.4504054433207585}


class Arithmetic(unittest.TestCase):
    def test_one_value_has_one_hash_in_any_spelling(self) -> None:
        for text, value in (("1", 1), ("0.25", Fraction(1, 4)), ("sqrt(2)*sqrt(3) - sqrt(6)", 0), ("(1 + i)^2/4", 0.5j),
                            ("sqrt(3 + 2*sqrt(2)) - sqrt(2) - 2/3", Fraction(1, 3)), ("8^(-2/3)", 0.25),
                            ("cos(pi/7) - cos(2*pi/7) + cos(3*pi/7)", 0.5), ("sin(pi/9)^2 + cos(pi/9)^2", 1),
                            ("root(z^4 - 5*z^2 + 6, 1, 1.5)", Number("sqrt(2)")), ("root((z - 1)^2*(z + 1), 0, 3)", 1),
                            ("2*cos(pi/8)", Number("sqrt(2 + sqrt(2))")), ("sqrt(1009^2*1013)/sqrt(1013)", 1009),
                            ("1/(sqrt(3 + 2*sqrt(2)) + 1 + sqrt(2))", Number("(sqrt(2) - 1)/2")),
                            ("1/(root(z^4 - 5*z^2 + 6, 1, 1.5)^2 - 3)", -1), ("root(z^3 - 2*z, 1, sqrt(2))^2", 2)):
            self.assertEqual((Number(text), hash(Number(text))), (value, hash(value)), text)
            self.assertNotEqual(Number(text) + Fraction(1, 10**60), value, text)

    def test_random_expressions_against_floating_point_and_the_laws_of_a_field(self) -> None:
        rng = random.Random(21)
        for _ in range(40):
            a, b, c = rng.sample(sorted(ROOTS), 3)
            operation, k = rng.choice((operator.add, operator.sub, operator.mul, operator.truediv)), rng.randint(1, 5)
            x, y = operation(Number(a), Number(b) + k), Number(c) - k - 1
            self.assertTrue(cmath.isclose(complex(x * y), operation(ROOTS[a], ROOTS[b] + k) * (ROOTS[c] - k - 1)))
            self.assertEqual(((x + y) * y / y - y, Number(x.text), pickle.loads(pickle.dumps(x))), (x, x, x))

    def test_order_and_rounding(self) -> None:
        root = Number("sqrt(2)")
        below = Fraction(math.isqrt(2 * 10**400), 10**200)
        self.assertTrue(below < root < below + Fraction(1, 10**200) <= 1.5 < Number("3^(1/2)") < math.inf)
        self.assertEqual((math.floor(-root), math.ceil(root), int(-root), round(root, 2), round(Number("5/2"))),
                         (-2, 2, -1, Fraction(141, 100), 2))
        self.assertEqual((5 // root, 5 % root, abs(Number("3 - 4i")), 2**Number("1/2")), (3, 5 - 3 * root, 5, root))
        self.assertEqual(float((root - 1)**300 * (root + 1)**299), float(root - 1))
        self.assertEqual((f"{root:.3f}", f"{root:>8}", root * root - 2 == 0), ("1.414", " sqrt(2)", True))

    def test_what_has_no_value(self) -> None:
        self.assertRaises(TypeError, operator.lt, Number("i"), 1)
        self.assertRaises(TypeError, operator.add, Number("1"), 0.1)
        self.assertRaises(ZeroDivisionError, operator.truediv, 1, Number("sqrt(3 + 2*sqrt(2)) - 1 - sqrt(2)"))
        for text in ("inf", "pi", "1/0", "1/2i", "9^9^9", "root(z^2 - 2, -2, 2)", "(-8)^(1/3)", "cos(1)", "1 +", "'1'"):
            self.assertEqual(({Number(text): 1}[Number(text)], Number(text) == 1, str(Number(text))), (1, False, text))
            self.assertRaisesRegex(ValueError, "cannot compute", operator.neg, Number(text))
        self.assertEqual(arcproof.expand(GAUSS, Number("pi - 3"), digits=2).digits, (7, 15))

    def test_the_program_reads_what_is_computed(self) -> None:
        for text in ("1/(1 + 2*cos(pi/7))", "1/root(z^3 - sqrt(2)*z - 1, 0, 2)", "3^(-1/3)"):
            self.assertEqual(arcproof.expand(GAUSS, Number(text) + 0).digits, arcproof.expand(GAUSS, text).digits)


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

    def test_arithmetic_with_sympy(self) -> None:
        from sympy import Rational, Symbol, sqrt
        self.assertEqual((Number("sqrt(2)") * Rational(1, 2)).text, "1/2*sqrt(2)")
        self.assertEqual((Number(sqrt(8))**2, Number("1/2") * Symbol("x")), (8, Symbol("x") / 2))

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
