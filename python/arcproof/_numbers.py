"""Exact numbers and rigorous bounds, between the text of the .cf language and Python's own types."""
from __future__ import annotations

import ast
import importlib
import math
import numbers
import operator
import re
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable

from ._errors import InputError

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.USub: operator.neg,
}
_SYMPY_SPELLINGS = {"**": "^", "I": "i", "E": "exp(1)", "oo": "inf"}
_CONSTANTS = ("i", "e", "pi", "inf", "EulerGamma", "euler_gamma")
_NOT_AS_PRINTED = "this is not a number as arcproof prints them"
_TOO_LARGE = "this number is too large: the limit is 10,000 bits (about 3,000 digits) in a numerator or denominator"
_MOST_BITS = 100_000  # far more than the program reads, and still quick to write out


@dataclass(frozen=True)
class Number:
    """An exact number of a result, such as `3/4 - 1/2*i`. Every function takes it back as an argument.

    It has no arithmetic of its own, and two are equal if their texts are. Convert it to compute with it.
    """

    text: str

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"Number({self.text!r})"

    def to_fraction(self) -> Fraction:
        """Return the number as a Fraction, or raise ValueError if it is not rational."""
        parts = re.fullmatch(r"(-?\d+)(?:/(0*[1-9]\d*))?", self.text)
        if not parts:
            raise ValueError(f"{self.text} is not a rational number; to_sympy() converts it")
        return _fraction(parts[1]) / _fraction(parts[2] or "1")

    def to_sympy(self) -> Any:
        """Return the same number as a SymPy expression. `inf`, which has no sign, becomes `zoo`."""
        try:
            sympy = importlib.import_module("sympy")
        except ImportError as error:
            raise ImportError("to_sympy() needs SymPy: run `pip install sympy`, or install python3-sympy") from error
        # The integers are quoted, because Python refuses to read a literal of more than 4,300 digits.
        source = re.sub(r"\d+", r"'\g<0>'", self.text.replace("^", "**"))
        try:
            tree = ast.parse(source, mode="eval")
        except SyntaxError:
            raise ValueError(_NOT_AS_PRINTED) from None
        return _evaluate(tree.body, sympy)

    def _sympy_(self) -> Any:
        """Let SymPy's own functions take a Number."""
        return self.to_sympy()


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


def _fraction(decimal: str) -> Fraction:
    return Fraction(Decimal(decimal))  # Decimal has no limit on the number of digits.


def _end(text: str) -> Fraction | float:
    return {"inf": math.inf, "-inf": -math.inf}.get(text) or _fraction(text)


def _evaluate(node: ast.expr, sympy: Any) -> Any:
    """Build the SymPy expression for a syntax tree. Unlike `sympify`, this runs no text as code."""
    names = {"i": sympy.I, "pi": sympy.pi, "inf": sympy.zoo, "z": sympy.Symbol("z")}
    functions = {"sqrt": sympy.sqrt, "cos": sympy.cos, "root": lambda *arguments: _only_root(sympy, *arguments)}
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return sympy.Integer(_fraction(node.value).numerator)
    if isinstance(node, ast.Name) and node.id in names:
        return names[node.id]
    if isinstance(node, ast.UnaryOp) and type(node.op) in _OPERATORS:
        return _OPERATORS[type(node.op)](_evaluate(node.operand, sympy))
    if isinstance(node, ast.BinOp) and type(node.op) in _OPERATORS:
        return _OPERATORS[type(node.op)](_evaluate(node.left, sympy), _evaluate(node.right, sympy))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in functions:
        return functions[node.func.id](*(_evaluate(argument, sympy) for argument in node.args))
    raise ValueError(_NOT_AS_PRINTED)


def _only_root(sympy: Any, expression: Any, low: Any, high: Any) -> Any:
    """Return the root of a polynomial in z that has just one from `low` to `high`, and changes its sign there."""
    z = sympy.Symbol("z")
    polynomial = sympy.Poly(expression, z, extension=True)
    # SymPy isolates roots over the rationals only. The norm has the roots of the conjugate polynomials too, and
    # bisection leaves those out.
    candidates = set((polynomial.norm() if polynomial.domain.is_AlgebraicField else polynomial).real_roots())
    while True:
        candidates = {root for root in candidates if low <= root <= high}
        if len(candidates) <= 1:
            return candidates.pop()
        middle = (low + high) / 2
        is_below = expression.subs(z, low) * expression.subs(z, middle) <= 0
        low, high = (low, middle) if is_below else (middle, high)
