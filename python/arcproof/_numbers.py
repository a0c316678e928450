"""Exact numbers and rigorous bounds, between the text of the .cf language and Python's own types."""
from __future__ import annotations

import importlib
import math
import numbers
import operator
import re
import sys
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Callable

from ._algebraic import IMAGINARY_UNIT, Element, power, rational
from ._errors import InputError
from ._reading import decimal_fraction, element_from, sympy_from

_SYMPY_SPELLINGS = {"**": "^", "I": "i", "E": "exp(1)", "oo": "inf"}
_CONSTANTS = ("i", "e", "pi", "inf", "EulerGamma", "euler_gamma")
_TOO_LARGE = "this number is too large: the limit is 10,000 bits (about 3,000 digits) in a numerator or denominator"
_MOST_BITS = 100_000  # far more than the program reads, and still quick to write out


def _operand(value: object) -> Element | None:
    """Return a Number, or an integer or a rational of any library. SymPy does its own arithmetic with the rest."""
    if isinstance(value, Number):
        return value._value
    if not isinstance(value, numbers.Rational):
        return None
    # SageMath has methods where Python has attributes.
    parts: tuple[Any, Any] = value.numerator, value.denominator
    numerator, denominator = (int(part() if callable(part) else part) for part in parts)
    return rational(Fraction(numerator, denominator))


def _comparand(value: object) -> Element | None:
    """Return the same, or the exact value of a finite float. To compare with one loses nothing."""
    if isinstance(value, (float, complex)) and math.isfinite(value.real) and math.isfinite(value.imag):
        return rational(Fraction(value.real)) + IMAGINARY_UNIT * rational(Fraction(value.imag))
    return _operand(value)


def _real(x: Element) -> Element:
    if not x.imaginary().is_zero():
        raise TypeError(f"{x} is not a real number")
    return x.real()


def _arithmetic(operation: Callable[[Element, Element], Element]) -> tuple[Callable[[Number, object], Number], ...]:
    """Return the method for an operator, and the reflected one."""
    def forward(self: Number, other: object) -> Any:
        y = _operand(other)
        return NotImplemented if y is None else number_of(operation(self._value, y))

    def reflected(self: Number, other: object) -> Any:
        x = _operand(other)
        return NotImplemented if x is None else number_of(operation(x, self._value))

    return forward, reflected


def _order(holds: Callable[[float, float], bool]) -> Callable[[Number, object], bool]:
    def compare(self: Number, other: object) -> Any:
        y = _comparand(other)
        if y is None:
            return holds(_real(self._value).sign(), other) if isinstance(other, float) else NotImplemented
        return holds((_real(self._value) - _real(y)).sign(), 0)

    return compare


def _quotient(x: Element, y: Element) -> Element:
    return rational((_real(x) / _real(y)).floor())


def _power(x: Element, y: Element) -> Element:
    exponent = y.fraction()
    if exponent is None:
        raise ValueError(f"the exponent {y} is not rational")
    return power(x, exponent)


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Number:
    """An exact number, such as `3/4 - 1/2*i` or `cos(pi/7)`. Every function takes it back as an argument.

    Algebraic numbers compute and compare exactly, with one another and with integers and fractions. Any other text,
    such as `inf` or `pi`, is equal only to the same text, and arithmetic with it raises ValueError.
    """

    text: str
    if TYPE_CHECKING:
        _value: Element
    else:
        def __getattr__(self, name):
            """The text and the value are each worked out from the other, when they are first needed."""
            if name == "text" and "_value" in vars(self):
                return vars(self).setdefault(name, str(self._value))
            if name == "_value" and "text" in vars(self):
                return vars(self).setdefault(name, element_from(self.text))
            raise AttributeError(f"'Number' object has no attribute {name!r}")

    def __init__(self, text: object) -> None:
        value = None if isinstance(text, (str, Number)) else _operand(text)
        if value is None:
            vars(self)["text"] = exact_text(text)
        else:
            vars(self)["_value"] = value

    def __getstate__(self) -> dict[str, str]:
        return {"text": self.text}

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Number({self.text!r})"

    def __format__(self, spec: str) -> str:
        if not spec.endswith(tuple("eEfFgG%")):
            return format(self.text, spec)
        return format(complex(self) if self.imag != 0 else float(self), spec)

    __add__, __radd__ = _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv)
    __floordiv__, __rfloordiv__ = _arithmetic(_quotient)
    __mod__, __rmod__ = _arithmetic(lambda x, y: x - y * _quotient(x, y))
    __pow__, __rpow__ = _arithmetic(_power)
    __lt__, __le__ = _order(operator.lt), _order(operator.le)
    __gt__, __ge__ = _order(operator.gt), _order(operator.ge)

    def __neg__(self) -> Number:
        return number_of(-self._value)

    def __pos__(self) -> Number:
        return self

    def __abs__(self) -> Number:
        if self.imag != 0:
            return number_of(power(self._value * self._value.conjugate(), Fraction(1, 2)))
        return -self if self < 0 else self

    @property
    def real(self) -> Number:
        return number_of(self._value.real())

    @property
    def imag(self) -> Number:
        return number_of(self._value.imaginary())

    def conjugate(self) -> Number:
        return number_of(self._value.conjugate())

    def __eq__(self, other: object) -> bool:
        try:
            y = _comparand(other)
            if y is None:
                return NotImplemented
            return (self._value - y).is_zero()
        except ValueError:
            return isinstance(other, Number) and self.text == other.text

    def __hash__(self) -> int:
        """Return a function of the value, which agrees with the hashes of Python's own numbers."""
        try:
            parts = self._value.real(), self._value.imaginary()
        except ValueError:
            return hash(self.text)
        x, y = (part.fraction() for part in parts)
        if x is not None and y == 0:
            return hash(x)
        if x is not None and y is not None and max(abs(x), abs(y)) <= sys.float_info.max:
            return hash(complex(x, y))
        return hash(tuple((part * rational(1 << 64)).floor() for part in parts))

    def __floor__(self) -> int:
        return _real(self._value).floor()

    def __ceil__(self) -> int:
        return -math.floor(-self)

    def __int__(self) -> int:
        return math.ceil(self) if self < 0 else math.floor(self)

    def __round__(self, places: int | None = None) -> Any:
        if places is not None:
            return Number(round(self * Fraction(10)**places) / Fraction(10)**places)
        fraction = self._value.fraction()
        return math.floor(self + Fraction(1, 2)) if fraction is None else round(fraction)

    def __float__(self) -> float:
        return float(_real(self._value).approximation(64))

    def __complex__(self) -> complex:
        return complex(float(self.real), float(self.imag))

    def to_fraction(self) -> Fraction:
        """Return the number as a Fraction, or raise ValueError if it is not rational."""
        fraction = self._value.fraction()
        if fraction is None:
            raise ValueError(f"{self.text} is not a rational number; to_sympy() converts it")
        return fraction

    def to_sympy(self) -> Any:
        """Return the same number as a SymPy expression. `inf`, which has no sign, becomes `zoo`."""
        try:
            sympy = importlib.import_module("sympy")
        except ImportError as error:
            raise ImportError("to_sympy() needs SymPy: run `pip install sympy`, or install python3-sympy") from error
        return sympy_from(self.text, sympy)

    def _sympy_(self) -> Any:
        """Let SymPy's own functions take a Number."""
        return self.to_sympy()


def number_of(value: Element) -> Number:
    number = object.__new__(Number)
    vars(number)["_value"] = value
    return number


def element_of(value: object) -> Element:
    """Return the value of anything that may be given as a number."""
    return (value if isinstance(value, Number) else Number(value))._value


@dataclass(frozen=True, repr=False)
class Bounds:
    """A closed interval that holds a true value. An end is a Fraction, or `math.inf` with either sign."""

    lower: Fraction | float
    upper: Fraction | float
    _text: str = field(default="", compare=False)

    def __repr__(self) -> str:
        return self._text or f"[{self.lower}, {self.upper}]"

    def __contains__(self, value: Any) -> bool:
        return _is_at_least(value, self.lower) and _is_at_least(-value, -self.upper)

    def __float__(self) -> float:
        """Return the midpoint, rounded: good for a plot, but no bound."""
        return float((self.lower + self.upper) / 2)


def number_from(text: str | None) -> Number | None:
    return None if text is None else Number(text)


def bounds_from(entry: dict[str, str]) -> Bounds:
    lower, upper = entry["lower"], entry["upper"]
    return Bounds(_end(lower), _end(upper), lower if lower == upper else f"[{lower}, {upper}]")


def value_text(value: object) -> str:
    """Return str(value), which Python itself may refuse if that holds an integer of more than 4,300 digits."""
    parts = (value.numerator, value.denominator) if isinstance(value, numbers.Rational) else ()
    if any(isinstance(part, int) and part.bit_length() > _MOST_BITS for part in parts):
        raise InputError(_TOO_LARGE)
    try:
        return str(value)
    except ValueError as error:
        raise InputError(_TOO_LARGE) from error


def exact_text(value: object) -> str:
    """Write a string, a Number, or an exact number of Python, SymPy or SageMath in the .cf language."""
    if isinstance(value, (str, Number)):
        return str(value)
    if value is None or isinstance(value, (bytes, bytearray, list, tuple, set, dict)):
        raise TypeError(f"a number must be a string or an exact value, not {type(value).__name__}")
    text = value_text(value)
    # Python's 2/3 is 0.6666666666666666, and a theorem about that value is not the one that was meant.
    if isinstance(value, (float, complex)) or "." in text:
        raise TypeError(f'{text} is in floating point; give an exact value, such as Fraction(2, 3), "0.1" or "1 + i"')
    text = re.sub(r"\*\*|\w+", lambda word: _SYMPY_SPELLINGS.get(word[0], word[0]), text)
    # A symbol, or the generator of a number field, would take the meaning that the file gives to its name.
    for name in re.findall(r"\b[^\W\d]\w*\b(?!\()", text):
        if name not in _CONSTANTS:
            raise TypeError(f"{value} holds the name {name}; write the number out, or give it as a string")
    return text


def _is_at_least(value: Any, end: Fraction | float) -> bool:
    if isinstance(end, float) or isinstance(value, float):
        return bool(value >= end)
    return bool(value * end.denominator >= end.numerator)  # SageMath compares its numbers with no Fraction.


def _end(text: str) -> Fraction | float:
    return {"inf": math.inf, "-inf": -math.inf}.get(text) or decimal_fraction(text)
