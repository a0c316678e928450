"""The formulas that `arcproof describe` prints, and their exact values at a point."""
from __future__ import annotations

import itertools
from fractions import Fraction
from operator import methodcaller
from typing import Any, Callable, Iterable, Iterator, Sequence

from ._algebraic import ONE, TWO, ZERO, Element, power, rational
from ._numbers import number_of
from ._program import Json
from ._reading import element_from

# The coordinates of a point and the coefficients of a form are each known as floats to within 2^-50·(1 + size). So a
# form's value is known to within 2^-46·(1 + |a| + |p| + |q| + |c|)·(1 + |x| + |y|)², rounding included.
_ROUNDING = 2.0**-40


class Point:
    """An exact point, with the floats that settle most signs."""

    __slots__ = ("z", "x", "y", "error")

    def __init__(self, z: Element) -> None:
        near = z.near()
        self.z, self.x, self.y = z, near.real, near.imag
        size = 1 + abs(self.x) + abs(self.y)
        self.error = _ROUNDING * size * size


class Form:
    """a·|z|² + p·Re z + q·Im z + c. It stands for the disk or the half-plane where it is positive."""

    def __init__(self, a: Element, p: Element, q: Element, c: Element) -> None:
        self.a, self.p, self.q, self.c = a, p, q, c
        self.floats = tuple(k.near().real for k in (a, p, q, c))
        self._size = 1 + sum(abs(k) for k in self.floats)

    def estimate(self, x: float, y: float) -> float:
        a, p, q, c = self.floats
        return (a * x + p) * x + (a * y + q) * y + c

    def sign(self, point: Point) -> int:
        value, error = self.estimate(point.x, point.y), self._size * point.error
        if abs(value) > error:  # never after an overflow
            return 1 if value > 0 else -1
        x, y = point.z.real(), point.z.imaginary()
        return ((self.a * x + self.p) * x + (self.a * y + self.q) * y + self.c).sign()

    def gradient(self, z: Element) -> tuple[Element, Element]:
        return TWO * self.a * z.real() + self.p, TWO * self.a * z.imaginary() + self.q

    def nudged_sign(self, point: Point) -> int:
        """Return the sign at z + ε + ε²i, which is that of f(z) + ε·∂f/∂Re + ε²·(a + ∂f/∂Im) + ε⁴·a."""
        sign = self.sign(point)
        if sign:
            return sign
        rightwards, upwards = self.gradient(point.z)
        return rightwards.sign() or (self.a + upwards).sign() or self.a.sign()


class Formula:
    """A Boolean formula. Its `kind` is "and", "or" or "not", over `parts`; or "atom", which an evaluation decides.

    The atom of a region is a Form, and that of a condition a test of the variables. `boundary` is the value of a
    form's atom where the form vanishes: 1 for true, -1 for false, and 0 if the file does not say.
    """

    def __init__(self, kind: str, parts: Sequence[Formula] = (), atom: Any = None, boundary: int = 0) -> None:
        self.kind, self.parts, self.atom, self.boundary = kind, parts, atom, boundary

    def truth(self, sign: Callable[[Any], float], known: dict[Formula, int] | None = None) -> int:
        """Evaluate it in Kleene's logic, where -1 is false, 1 is true and 0 is not known."""
        if self.kind == "atom":
            value = 0 if self.atom is None else sign(self.atom)
            return 1 if value > 0 else -1 if value < 0 else self.boundary
        known = {} if known is None else known
        if self not in known:
            known[self] = self._combined(sign, known)
        return known[self]

    def _combined(self, sign: Callable[[Any], float], known: dict[Formula, int]) -> int:
        if self.kind == "not":
            return -self.parts[0].truth(sign, known)
        result = neutral = 1 if self.kind == "and" else -1
        for part in self.parts:
            truth = part.truth(sign, known)
            if truth == -neutral:
                return truth
            result = result if truth else 0
        return result

    def at(self, point: Point) -> int:
        return self.truth(methodcaller("sign", point))

    def holds_nudged(self, point: Point) -> bool:
        return self.truth(methodcaller("nudged_sign", point)) > 0

    def nodes(self) -> list[Formula]:
        """List each of its parts once, after the parts of that."""
        seen: dict[Formula, None] = {}

        def visit(node: Formula) -> None:
            if node not in seen:
                for part in node.parts:
                    visit(part)
                seen[node] = None

        visit(self)
        return list(seen)

    def forms(self) -> list[Form]:
        return [node.atom for node in self.nodes() if node.kind == "atom"]


EVERYWHERE = Formula("and")


class Condition:
    """c + m·dm + n·dn is at least 0; or, with a bound, its fractional part is at most that."""

    def __init__(self, coefficients: Iterable[str], bound: str | None) -> None:
        self._coefficients = [element_from(text) for text in coefficients]
        self._bound = None if bound is None else element_from(bound)

    def sign(self, variables: Sequence[int]) -> int:
        value = sum((k * rational(v) for k, v in zip(self._coefficients, (1, *variables))), ZERO)
        if self._bound is not None:
            value = self._bound - value + rational(value.floor())
        return 1 if value.sign() >= 0 else -1


def formulas_from(description: Json) -> list[Formula]:
    height = power(rational(description["space"].get("d", 1)), Fraction(1, 2))  # The program's y is Im z/√d.
    formulas: list[Formula] = []
    numbers: dict[str, Element] = {}
    for node in description["formulas"]:
        kind, parts = node["kind"], [formulas[k] for k in node.get("parts", ())]
        if kind == "form":
            a, p, q, c = (numbers.get(k) or numbers.setdefault(k, element_from(k)) for k in node["coefficients"])
            boundary = {None: 0, True: 1, False: -1}[node.get("closed")]
            formulas.append(Formula("atom", atom=Form(a, p, q / height, c), boundary=boundary))
        elif kind == "condition":
            formulas.append(Formula("atom", atom=Condition(node["coefficients"], node.get("bound"))))
        else:
            formulas.append(Formula("atom" if kind == "unknown" else kind, parts))
    return formulas


def _gaps(cuts: Iterable[Element]) -> list[Element]:
    """Return a point of each open interval into which the cuts divide the line."""
    ends = sorted(cuts, key=number_of)
    middles = [(a + b) / TWO for a, b in zip(ends, ends[1:]) if not (a - b).is_zero()]
    return [ends[0] - ONE, *middles, ends[-1] + ONE] if ends else [ZERO]


def sides_taken(forms: Sequence[Form]) -> Iterator[dict[Form, int]]:
    """Give the signs of forms that all vanish at 0, on each of the faces into which they divide the space.

    The inversion in 0 turns them into lines a + p·x + q·y. Between their crossings, one vertical meets each face.
    """
    lines = [(form.a, form.p, form.q) for form in forms]
    crossings = [-c / p for c, p, q in lines if q.is_zero() and not p.is_zero()]
    for (c, p, q), (other_c, other_p, other_q) in itertools.combinations(lines, 2):
        area = p * other_q - q * other_p
        if not area.is_zero():
            crossings.append((q * other_c - c * other_q) / area)
    for x in _gaps(crossings):
        for y in _gaps(-(c + p * x) / q for c, p, q in lines if not q.is_zero()):
            yield {form: (c + p * x + q * y).sign() for form, (c, p, q) in zip(forms, lines)}
