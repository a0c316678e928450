"""Ergodicity and the Lévy constant, as `measure` gives them. The constant is compared with orbits."""
from __future__ import annotations

import math
import random
from fractions import Fraction
from typing import Callable

import arcproof
from arcproof import Number
from support import EXAMPLES, GAUSS, ROOT, InScratchFolder, Page, present

TWO_COMPONENTS = ROOT / "tests/faults/two-components.cf"
NUMERATOR_2 = ROOT / "tests/faults/numerator-2.cf"

# For a point z, the numerator c and the digit a of the branch c/z - a that applies there.
Step = Callable[[complex], "tuple[complex, complex]"]


def simulated_levy(step: Step, z: complex, mirror: bool = False, length: int = 100_000) -> float:
    """log |q_n|/n along one orbit, from the recurrence q_n = a_n q_(n-1) + c_n q_(n-2)."""
    noise = random.Random(1)  # Without it, an orbit of floats may end at 0.
    total, back = 0.0, 0j  # back is q_(n-2)/q_(n-1)
    for _ in range(length):
        if mirror:
            z, back = z.conjugate(), back.conjugate()
        c, a = step(z)
        z = (c / z - a) * (1 - 1e-12 * noise.random())
        back = 1 / (a + c * back)
        total -= math.log(abs(back))
    return total / length


def measured_levy(text: str) -> float:
    return float(present(present(arcproof.measure(text=text, digits=2).map).levy).lower)


class Levy(InScratchFolder):
    def test_it_is_the_growth_of_the_denominators_of_expand(self) -> None:
        expansion = arcproof.expand(NUMERATOR_2, "pi - 3", digits=600)
        (p, old_p), (q, old_q) = (0, 1), (1, 0)
        for digit, convergent in zip(expansion.digits, expansion.convergents):
            a = int(str(digit))
            (p, old_p), (q, old_q) = (a * p + 2 * old_p, p), (a * q + 2 * old_q, q)
            self.assertEqual(convergent, Number(str(Fraction(p, q))))
        self.assertAlmostEqual(math.log(q) / 600, measured_levy(NUMERATOR_2.read_text()), delta=0.1)

    def test_numerators_that_differ(self) -> None:
        def step(z: complex) -> tuple[complex, complex]:
            c = 1 if z.real < 0.5 else 3
            return c, math.floor(c / z.real)

        text = ("space line\ndomain interval(0, 1)\nbranch 1/z - n for n on { z < 1/2 }\n"
                "branch 3/z - n for n on { z > 1/2 }")
        self.assertAlmostEqual(simulated_levy(step, math.pi - 3), measured_levy(text), delta=0.015)

    def test_a_mirrored_inversion_in_the_plane(self) -> None:
        def step(z: complex) -> tuple[complex, complex]:
            site = 2j / z / (1 + 1j)
            return 2j, (1 + 1j) * complex(round(site.real), round(site.imag))

        text = "inversion 2i/conj(z)\ndigit (1 + i)*(m + n*i) for m, n: nearest"
        self.assertAlmostEqual(simulated_levy(step, complex(math.pi - 3, 0.3), mirror=True), measured_levy(text),
                               delta=0.015)

    def test_a_map_without_convergents_has_none(self) -> None:
        by_claim = arcproof.measure(TWO_COMPONENTS, digits=3)
        by_operator = arcproof.measure(EXAMPLES / "literature/golden-beta.cf", digits=3)
        parts: list[arcproof.MeasuredClaim | arcproof.MapConstants] = [
            by_claim.claims[0], present(by_claim.map), present(by_operator.map)]
        for part in parts:
            self.assertIsNone(part.levy)
            self.assertIn("no convergents", present(part.levy_reason))


class Ergodicity(InScratchFolder):
    def test_shown_on_both_routes(self) -> None:
        for operator in (False, True):
            result = arcproof.measure(GAUSS, digits=3, operator=operator)
            self.assertEqual((result.ergodic, present(result.map).ergodic, result.claims[0].ergodic), (True,) * 3)
            self.assertEqual((result.ergodic_by, result.caveat), ("the theorem on expanding maps", None))

    def test_refuted(self) -> None:
        result = arcproof.measure(TWO_COMPONENTS, digits=3)
        self.assertEqual((result.ergodic, present(result.map).ergodic, result.claims[0].ergodic), (False,) * 3)
        self.assertIn("not necessarily", present(result.caveat))
        self.assertIn(["ergodicity", "status", "refuted"], Page(result._repr_html_()).rows)

    def test_unknown(self) -> None:
        result = arcproof.measure(EXAMPLES / "literature/farey.cf")
        self.assertEqual((result.ergodic, result.ergodic_by, result.claims[0].ergodic), (None,) * 3)
        self.assertIn("expanding", present(result.ergodic_reason))
