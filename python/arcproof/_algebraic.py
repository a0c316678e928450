"""Exact arithmetic with algebraic numbers, in pure Python.

An Element is a polynomial with integer coefficients in some generators, over a positive denominator. A generator is i,
or a real root of a monic polynomial whose coefficients are such polynomials in earlier generators. So every numerator
is an algebraic integer, and numbers of different fields mix without a common field being built.

No polynomial is ever factored, so one number may have several spellings. They are told apart by this bound: the norm of
an algebraic integer x other than 0 is at least 1, so if x has a degree of at most n and its conjugates are at most M in
size, then |x| >= 1/M^(n-1).
"""
from __future__ import annotations

import itertools
import math
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Dict, Iterable, List, Sequence, Tuple

Polynomial = List["Element"]  # from the constant term up; the last coefficient is not 0
Powers = Tuple[Tuple["Generator", int], ...]  # in the order in which the generators were made
Terms = Dict["Monomial", int]

_LARGEST_TRIAL_DIVISOR = 1000  # A radicand with larger factors is still right, but may have a second spelling.
_LARGEST_ANGLE_DENOMINATOR = 360  # The program's fields end at 120.
_serials = itertools.count()


class Generator:
    """The only root of a monic polynomial between two rationals, at which the polynomial changes its sign.

    It is `scale` times the number `text`. `radicand` is not 0 if it is the square root of that prime, or of -1.
    """

    def __init__(self, polynomial: Polynomial, low: Fraction, high: Fraction, text: str, scale: int = 1,
                 radicand: int = 0) -> None:
        self.polynomial, self.text, self.scale, self.radicand = polynomial, text, scale, radicand
        self.degree = len(polynomial) - 1
        self.serial = next(_serials)
        self.is_square_root = self.degree == 2 and not polynomial[1].terms
        self.tower: frozenset[Generator] = _tower_of(polynomial) | {self}
        # Fujiwara's bound: every root is at most 2·max |a_k|^(1/(n-k)).
        self.size_bits: int = 2 + max(a.size_bits() // (self.degree - k) for k, a in enumerate(polynomial[:-1]))
        self._interval = low, high

    def scaled(self, bits: int) -> int:
        """Return an integer within 2 of the root times 2^bits. This is Abbott's quadratic interval refinement."""
        low, high = self._interval
        gain = 2
        while (high - low) * (1 << bits) > 1:
            at_low, at_high = (self._at(end).approximation(gain + 4) for end in (low, high))
            step = (high - low) / (1 << gain)
            secant = low + step * round(at_low / (at_low - at_high) * (1 << gain))
            for cut in (secant - step, secant + step, (low + high) / 2):
                if low < cut < high:
                    side = self._at(cut).sign() * (1 if at_low > 0 else -1)
                    low, high = cut if side >= 0 else low, cut if side <= 0 else high
            gain = min(2 * gain, bits + 2) if high - low <= 2 * step else max(2, gain // 2)
        self._interval = low, high
        return math.floor(low * (1 << bits))

    def _at(self, x: Fraction) -> Element:
        return value_at(self.polynomial, rational(x))


class Monomial:
    """A product of powers of generators, each below its degree. There is one object for each; see `_monomial`."""

    def __init__(self, powers: Powers) -> None:
        self.powers = powers
        self.is_imaginary = any(g.radicand < 0 for g, _ in powers)
        # Products of i and square roots of primes are linearly independent over the rationals.
        self.is_independent = all(g.radicand for g, _ in powers)
        self.size_bits = sum(g.size_bits * k for g, k in powers)
        self.products: dict[Monomial, Terms] = {}
        self._scaled: dict[int, int] = {}

    def product(self, other: Monomial) -> Terms:
        exponents = dict(self.powers)
        for g, k in other.powers:
            exponents[g] = exponents.get(g, 0) + k
        self.products[other] = terms = _reduced_power(exponents).terms
        return terms

    def scaled(self, bits: int) -> int:
        """Return an integer within 2 of the monomial times 2^bits, leaving out a factor i."""
        if bits not in self._scaled:
            factors = [g for g, k in self.powers if g.radicand >= 0 for _ in range(k)]
            # Each factor is at most 2^size_bits, and has an error of at most 2^(1 - precision).
            precision = bits + self.size_bits + 2 * len(factors) + 2
            product = math.prod(g.scaled(precision) for g in factors)
            self._scaled[bits] = (product << bits) >> (precision * len(factors))
        return self._scaled[bits]

    def written(self) -> tuple[int, str]:
        """Return an integer and a text, of which this is the product."""
        radicand = math.prod(g.radicand for g, _ in self.powers if g.radicand)
        parts = [] if radicand == 1 else ["i"] if radicand == -1 else [f"sqrt({integer_text(radicand)})"]
        parts += [g.text if k == 1 else f"{g.text}^{k}" for g, k in self.powers if not g.radicand]
        return math.prod(g.scale**k for g, k in self.powers), "*".join(parts)


_monomials: dict[Powers, Monomial] = {}


def _monomial(powers: Powers) -> Monomial:
    return _monomials.get(powers) or _monomials.setdefault(powers, Monomial(powers))


_UNIT = _monomial(())


def _reduced_power(exponents: dict[Generator, int]) -> Element:
    for g, k in exponents.items():
        if k >= g.degree:
            return -total(a * _reduced_power({**exponents, g: k - g.degree + j})
                          for j, a in enumerate(g.polynomial[:-1]) if a.terms)
    powers = sorted(((g, k) for g, k in exponents.items() if k), key=lambda power: power[0].serial)
    return Element({_monomial(tuple(powers)): 1})


class Element:
    """An algebraic number. It never changes. `==` is not for it: ask whether a difference `is_zero`."""

    __slots__ = ("terms", "denominator")

    def __init__(self, terms: Terms, denominator: int = 1) -> None:
        self.terms = terms  # no coefficient is 0, and no factor divides them all and the denominator
        self.denominator = denominator

    def __neg__(self) -> Element:
        return Element({m: -c for m, c in self.terms.items()}, self.denominator)

    def __add__(self, other: Element) -> Element:
        p, q = self.denominator, other.denominator
        common = math.gcd(p, q)
        mine, theirs = q // common, p // common
        terms = {m: c * mine for m, c in self.terms.items()}
        for m, c in other.terms.items():
            terms[m] = terms.get(m, 0) + c * theirs
        return _lowest(terms, p * mine, common)

    def __sub__(self, other: Element) -> Element:
        return self + -other

    def __mul__(self, other: Element) -> Element:
        terms: Terms = {}
        for m, c in self.terms.items():
            for n, d in other.terms.items():
                weight = c * d
                for product, k in (m.products.get(n) or m.product(n)).items():
                    terms[product] = terms.get(product, 0) + weight * k
        denominator = self.denominator * other.denominator
        return _lowest(terms, denominator, denominator)

    def __truediv__(self, other: Element) -> Element:
        return self * other.inverse()

    def __pow__(self, exponent: int) -> Element:
        base, result = self if exponent >= 0 else self.inverse(), ONE
        for bit in bin(abs(exponent))[2:]:
            result = result * result * base if bit == "1" else result * result
        return result

    def inverse(self) -> Element:
        top = None
        for m in self.terms:
            if m.powers and (top is None or m.powers[-1][0].serial > top.serial):
                top = m.powers[-1][0]
        if top is None:
            if not self.terms:
                raise ZeroDivisionError("division by zero")
            n = self.terms[_UNIT]
            return Element({_UNIT: self.denominator if n > 0 else -self.denominator}, abs(n))
        if top.is_square_root:
            conjugate = Element({m: -c if m.powers and m.powers[-1][0] is top else c for m, c in self.terms.items()})
            norm = Element(self.terms) * conjugate
            if not norm.is_zero():
                return conjugate * (Element({_UNIT: self.denominator}) * norm.inverse())
        if self.is_zero():
            raise ZeroDivisionError("division by zero")
        return self._inverse_modulo(top.polynomial, top)

    def _inverse_modulo(self, modulus: Polynomial, top: Generator) -> Element:
        """Euclid's algorithm, for the number as a polynomial in its last generator, which is a root of `modulus`."""
        parts: list[Terms] = [{} for _ in range(top.degree)]
        for m, c in self.terms.items():
            k = dict(m.powers).get(top, 0)
            parts[k][_monomial(m.powers[:-1]) if k else m] = c
        x = _reduced_power({top: 1})
        a, b = modulus, trimmed([Element(part) for part in parts])
        u, v = ZERO, Element({_UNIT: self.denominator})  # a(x) = u·self, and b(x) = v·self
        while len(b) > 1:
            quotient, remainder = divide(a, b)
            a, b, u, v = b, remainder, v, u - value_at(quotient, x) * v
        # A common factor does not vanish at x, since the number is not 0.
        return v / b[0] if b else self._inverse_modulo(divide(modulus, a)[0], top)

    def conjugate(self) -> Element:
        return Element({m: -c if m.is_imaginary else c for m, c in self.terms.items()}, self.denominator)

    def real(self) -> Element:
        terms = {m: c for m, c in self.terms.items() if not m.is_imaginary}
        return self if len(terms) == len(self.terms) else _lowest(terms, self.denominator, self.denominator)

    def imaginary(self) -> Element:
        terms = {_monomial(m.powers[1:]): c for m, c in self.terms.items() if m.is_imaginary}
        return _lowest(terms, self.denominator, self.denominator) if terms else ZERO

    def size_bits(self) -> int:
        """Return a b such that all conjugates of the numerator are at most 2^b in size."""
        return sum(abs(c) << m.size_bits for m, c in self.terms.items()).bit_length()

    def is_zero(self) -> bool:
        if all(m.is_independent for m in self.terms):
            return not self.terms
        return not self.real().sign() and not self.imaginary().sign()

    def near(self) -> complex:
        """Return a float z that is within 2^-50·(1 + |z|) of the number, or else NaN."""
        excess = sum(abs(c) for c in self.terms.values()).bit_length() - self.denominator.bit_length()
        bits = 64 if excess < 8 else 64 << (excess // 64 + 1).bit_length()
        x = y = 0
        for m, c in self.terms.items():
            if m.is_imaginary:
                y += c * m.scaled(bits)
            else:
                x += c * m.scaled(bits)
        below = self.denominator << bits
        try:
            return complex(x / below, y / below)
        except OverflowError:
            return complex(math.nan, math.nan)

    # The rest is for real numbers.

    def sign(self) -> int:
        numerator = self._enclosed(0)[0]
        return (numerator > 0) - (numerator < 0)

    def approximation(self, accuracy: int) -> Fraction:
        """Return a rational with a relative error below 2^-accuracy."""
        numerator, bits = self._enclosed(accuracy)
        return Fraction(numerator, self.denominator << bits)

    def _enclosed(self, accuracy: int) -> tuple[int, int]:
        """Return n and b such that n/2^b is the numerator, with a relative error below 2^-accuracy."""
        if len(self.terms) == (_UNIT in self.terms):
            return self.terms.get(_UNIT, 0), 0
        error = 2 * sum(abs(c) for c in self.terms.values())
        bits = 64
        while True:
            value = sum(c * m.scaled(bits) for m, c in self.terms.items())
            if abs(value) > error << (accuracy + 1):
                return value, bits
            degree = math.prod(g.degree for g in _tower_of([self]))
            if (abs(value) + error).bit_length() + (degree - 1) * self.size_bits() < bits:
                return 0, 0
            bits *= 2

    def floor(self) -> int:
        if len(self.terms) == (_UNIT in self.terms):
            return self.terms.get(_UNIT, 0) // self.denominator
        nearest = round(self.approximation(max(0, self.size_bits() - self.denominator.bit_length()) + 8))
        return nearest - ((self - rational(nearest)).sign() < 0)

    def fraction(self) -> Fraction | None:
        """Return the number if it is rational, when its numerator is an integer. It need not be real."""
        numerator = Element(self.terms)
        whole = numerator.real().floor()
        return Fraction(whole, self.denominator) if (numerator - rational(whole)).is_zero() else None

    def __str__(self) -> str:
        """Write it as the program would: `-1/2 + 1/2*sqrt(5)`."""
        summands = []
        for m, c in self.terms.items():
            scale, unit = m.written()
            size = abs(Fraction(c * scale, self.denominator))
            factor = integer_text(size.numerator) + (f"/{integer_text(size.denominator)}" * (size.denominator > 1))
            text = unit if unit and size == 1 else f"{factor}*{unit}" if unit else factor
            summands.append((m.is_imaginary, len(unit), unit, (" - " if c < 0 else " + ") + text))
        joined = "".join(summand[-1] for summand in sorted(summands))
        return "-" * joined.startswith(" -") + joined[3:] or "0"


def _lowest(terms: Terms, denominator: int, common: int) -> Element:
    """Cancel the fraction, whose common factor is known to divide `common`."""
    for c in terms.values():
        common = math.gcd(common, c)
    if common > 1 or 0 in terms.values():
        return Element({m: c // common for m, c in terms.items() if c}, denominator // common)
    return Element(terms, denominator)


def _tower_of(elements: Iterable[Element]) -> frozenset[Generator]:
    return frozenset(below for x in elements for m in x.terms for g, _ in m.powers for below in g.tower)


def integer_text(n: int) -> str:
    return format(Decimal(n), "f")  # Decimal has no limit on the number of digits.


def rational(value: int | Fraction) -> Element:
    return Element({_UNIT: value.numerator} if value else {}, value.denominator)


def total(elements: Iterable[Element]) -> Element:
    return sum(elements, ZERO)


ZERO, ONE, TWO = rational(0), rational(1), rational(2)
IMAGINARY_UNIT = _reduced_power({Generator([ONE, ZERO, ONE], Fraction(), Fraction(), "i", radicand=-1): 1})


def trimmed(coefficients: Sequence[Element]) -> Polynomial:
    p = list(coefficients)
    while p and p[-1].is_zero():
        p.pop()
    return p


def value_at(p: Sequence[Element], x: Element) -> Element:
    value = ZERO
    for a in reversed(p):
        value = value * x + a
    return value


def add(p: Polynomial, q: Polynomial) -> Polynomial:
    return trimmed([a + b for a, b in itertools.zip_longest(p, q, fillvalue=ZERO)])


def multiply(p: Polynomial, q: Polynomial) -> Polynomial:
    return trimmed([total(a * q[n - k] for k, a in enumerate(p) if 0 <= n - k < len(q))
                    for n in range(len(p) + len(q) - 1)])


def divide(p: Polynomial, q: Polynomial) -> tuple[Polynomial, Polynomial]:
    """Return the quotient and the remainder."""
    quotient: Polynomial = []
    remainder, scale = list(p), q[-1].inverse()
    while len(remainder) >= len(q):
        quotient.insert(0, remainder.pop() * scale)
        for k in range(1, len(q)):
            remainder[-k] -= quotient[0] * q[-1 - k]
    return quotient, trimmed(remainder)


def _sturm_chain(p: Polynomial) -> list[Polynomial]:
    chain = [p, [a * rational(k) for k, a in enumerate(p)][1:]]
    while chain[-1]:
        chain.append([-a for a in divide(chain[-2], chain[-1])[1]])
    return chain[:-1]


def _roots_between(chain: Sequence[Polynomial], low: Element, high: Element) -> int:
    """Count those above `low` and up to `high`, for the chain of a squarefree polynomial."""
    def changes(x: Element) -> int:
        signs = [sign for sign in (value_at(p, x).sign() for p in chain) if sign]
        return sum(a != b for a, b in zip(signs, signs[1:]))

    return changes(low) - changes(high)


_roots: dict[str, Element] = {}


def root(p: Polynomial, low: Element, high: Element, text: str = "") -> Element:
    """Return the only root from `low` to `high`, both included. `text` may give it a shorter name."""
    if not all(x.imaginary().is_zero() for x in (*p, low, high)):
        raise ValueError("root() needs real coefficients and bounds")
    written = " + ".join(f"({a})" + "*z" * (k > 0) + f"^{k}" * (k > 1) for k, a in enumerate(p) if a.terms)
    text = text or f"root({written}, {low}, {high})"
    if text not in _roots:
        _roots[text] = _new_root([a.real() for a in p], low.real(), high.real(), text)
    return _roots[text]


def _new_root(p: Polynomial, low: Element, high: Element, text: str) -> Element:
    if len(p) < 2:
        raise ValueError("root() needs a polynomial that is not constant")
    p = divide(p, _sturm_chain(p)[-1])[0]
    chain = _sturm_chain(p)
    if _roots_between(chain, low, high) + value_at(p, low).is_zero() != 1 or (high - low).sign() < 0:
        raise ValueError(f"there is not exactly one root from {low} to {high}")
    for end in (low, high):
        if value_at(p, end).is_zero():
            return end
    p = divide(p, p[-1:])[0]
    if len(p) == 2:
        return -p[0]
    # Rational ends close in on the given ones from inside.
    grid = 1
    while True:
        left = Fraction((low * rational(grid)).floor() + 1, grid)
        right = Fraction((high * rational(grid)).floor(), grid)
        if left < right and value_at(p, rational(left)).sign() * value_at(p, rational(right)).sign() < 0:
            break
        grid *= 2 * grid
    scale = 1
    for a in p:
        scale *= a.denominator // math.gcd(scale, a.denominator)
    integral = [a * rational(scale**(len(p) - 1 - k)) for k, a in enumerate(p)]
    value = _reduced_power({Generator(integral, left * scale, right * scale, text, scale): 1}) / rational(scale)
    fraction = value.fraction()
    return value if fraction is None else rational(fraction)


@lru_cache(maxsize=None)
def _prime_root(p: int) -> Element:
    below = Fraction(math.isqrt(p))
    return _reduced_power({Generator([rational(-p), ZERO, ONE], below, below + 1, "", radicand=p): 1})


def _integer_root(n: int) -> Element:
    result = ONE
    for p in range(2, min(n + 1, _LARGEST_TRIAL_DIVISOR)):
        while n % p == 0:
            n, result = n // p, result * _prime_root(p)
    if math.isqrt(n)**2 == n:
        return result * rational(math.isqrt(n))
    return result * (_prime_root(n) if n < _LARGEST_TRIAL_DIVISOR**2 else _positive_root(rational(n), 2))


def _positive_root(x: Element, degree: int) -> Element:
    return root([-x, *[ZERO] * (degree - 1), ONE], ZERO, x + ONE, f"sqrt({x})" if degree == 2 else "")


def power(x: Element, exponent: Fraction) -> Element:
    """Return x^exponent. A root is the positive one, of a number >= 0; a square root may be of any real number."""
    degree = exponent.denominator
    if degree == 1:
        return x**exponent.numerator
    if not x.imaginary().is_zero() or (x.real().sign() < 0 and degree > 2):
        raise ValueError(f"{x} has no positive root")
    if x.real().sign() < 0:
        return (IMAGINARY_UNIT * power(-x, Fraction(1, 2)))**exponent.numerator
    fraction = x.fraction()
    if degree == 2 and fraction is not None:
        base = _integer_root(fraction.numerator) / _integer_root(fraction.denominator)
    else:
        base = _positive_root(x.real(), degree)
    return base**exponent.numerator


def _chebyshev(n: int) -> Polynomial:
    """Return the polynomial that takes 2·cos(t) to 2·cos(n·t)."""
    before, now = [ZERO, ONE], [TWO]
    for _ in range(n):
        before, now = now, add([ZERO, *now], [-a for a in before])
    return now


@lru_cache(maxsize=None)
def _cosine_polynomial(n: int) -> Polynomial:
    """Return the minimal polynomial of 2·cos(2π/n)."""
    # This difference vanishes just once at each 2·cos(2πk/n).
    p = add(_chebyshev(n // 2 + 1), [-a for a in _chebyshev((n - 1) // 2)])
    for divisor in range(1, n):
        if n % divisor == 0:
            p = divide(p, _cosine_polynomial(divisor))[0]
    return p


@lru_cache(maxsize=None)
def _twice_cosine(q: int) -> Element:
    """Return 2·cos(π/q)."""
    p = _cosine_polynomial(2 * q)
    if len(p) == 2:
        return -p[0]
    if len(p) == 3:
        return (power(p[1] * p[1] - rational(4) * p[0], Fraction(1, 2)) - p[1]) / TWO
    # As 2 - t² < 2·cos(t) < 2 - t²/2 for these angles, the next root, 2·cos(3π/q), is below the interval.
    return _reduced_power({Generator(p, 2 - Fraction(10, q * q), Fraction(2), f"cos(pi/{q})", 2): 1})


def cosine(turn: Fraction) -> Element:
    """Return cos(turn·π)."""
    q = turn.denominator
    if q > _LARGEST_ANGLE_DENOMINATOR:
        raise ValueError(f"the denominator of an angle may be at most {_LARGEST_ANGLE_DENOMINATOR}")
    return value_at(_chebyshev(turn.numerator % (2 * q)), _twice_cosine(q)) / TWO
