"""Reading a number of the .cf language, as an exact Element or for SymPy. No text is ever run as code."""
from __future__ import annotations

import ast
import copyreg
import operator
import re
from decimal import Decimal
from fractions import Fraction
from typing import Any, Callable

from . import _algebraic as algebraic
from ._algebraic import ONE, ZERO, Element, Polynomial

_OPERATORS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv,
    ast.Pow: operator.pow, ast.USub: operator.neg, ast.UAdd: operator.pos,
}
_HALF = Fraction(1, 2)
_TRIGONOMETRY: dict[str, Callable[[Fraction], Element]] = {
    "cos": algebraic.cosine,
    "sin": lambda turn: algebraic.cosine(_HALF - turn),
    "tan": lambda turn: algebraic.cosine(_HALF - turn) / algebraic.cosine(turn),
    "cot": lambda turn: algebraic.cosine(turn) / algebraic.cosine(_HALF - turn),
}
_NOT_AS_PRINTED = "this is not a number as arcproof prints them"
_MOST_POWER_BITS = 10**7  # These keep a short text such as 9^9^9 from taking hours.
_LARGEST_DEGREE = 128


def decimal_fraction(decimal: str) -> Fraction:
    return Fraction(Decimal(decimal))  # Decimal has no limit on the number of digits.


def _tree(text: str) -> ast.expr:
    # The language refuses 1/2i and 2i^2 as ambiguous.
    if re.search(r"""['"#]|[/^]\s*[\d.]+i\b|\di\s*\^""", text):
        raise ValueError(_NOT_AS_PRINTED)
    source = " ".join(text.split()).replace("^", "**").replace("−", "-").replace("π", "pi")
    # The numerals are quoted, because Python refuses to read a literal of more than 4,300 digits.
    source = re.sub(r"(\d+(?:\.\d+)?)(i\b)?", lambda n: f"('{n[1]}'{'*i' if n[2] else ''})", source)
    try:
        return ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(_NOT_AS_PRINTED) from None


def element_from(text: str) -> Element:
    """Raise ValueError unless the text is an algebraic number in a form that is known here."""
    try:
        return _constant(_polynomial(_tree(text), None))
    except (ValueError, ZeroDivisionError, RecursionError) as error:
        raise ValueError(f"cannot compute with {text[:80]}: {error}") from None


# An Element is pickled as its text, because its monomials must stay the only ones of their kind.
copyreg.pickle(Element, lambda x: (element_from, (str(x),)))


def _constant(p: Polynomial) -> Element:
    if len(p) > 1:
        raise ValueError(_NOT_AS_PRINTED)
    return p[0] if p else ZERO


def _rational(x: Element) -> Fraction:
    value = x.fraction()
    if value is None:
        raise ValueError(f"{x} is not rational")
    return value


def _polynomial(node: ast.expr, variable: str | None) -> Polynomial:
    """Evaluate the tree as a polynomial in the variable, which is z inside root(), and pi inside an angle."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return algebraic.trimmed([algebraic.rational(decimal_fraction(node.value))])
    if isinstance(node, ast.Name) and node.id in ("i", variable):
        return [algebraic.IMAGINARY_UNIT] if node.id == "i" else [ZERO, ONE]
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, (ast.USub, ast.UAdd)):
        return [-a if isinstance(node.op, ast.USub) else a for a in _polynomial(node.operand, variable)]
    if isinstance(node, ast.BinOp):
        return _combined(node.op, _polynomial(node.left, variable), _polynomial(node.right, variable))
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and not node.keywords:
        return algebraic.trimmed([_called(node.func.id, node.args)])
    raise ValueError("it is not made of rationals, i, roots, and sines and cosines of rational multiples of pi")


def _combined(sign: ast.operator, p: Polynomial, q: Polynomial) -> Polynomial:
    if isinstance(sign, (ast.Add, ast.Sub)):
        return algebraic.add(p, q if isinstance(sign, ast.Add) else [-a for a in q])
    if isinstance(sign, (ast.Mult, ast.Div)):
        return algebraic.multiply(p, q if isinstance(sign, ast.Mult) else [_constant(q).inverse()])
    if not isinstance(sign, ast.Pow):
        raise ValueError(_NOT_AS_PRINTED)
    exponent = _rational(_constant(q))
    bits = max((a.size_bits() + a.denominator.bit_length() for a in p), default=0)
    degree = max(exponent.denominator, (len(p) - 1) * int(exponent) if p else 0)
    if bits * abs(exponent) > _MOST_POWER_BITS or degree > _LARGEST_DEGREE:
        raise ValueError("a power is too large")
    if len(p) < 2 or exponent < 0 or exponent.denominator > 1:
        return algebraic.trimmed([algebraic.power(_constant(p), exponent)])
    result = [ONE]
    for _ in range(exponent.numerator):
        result = algebraic.multiply(result, p)
    return result


def _called(name: str, arguments: list[ast.expr]) -> Element:
    if name == "root" and len(arguments) == 3:
        low, high = (_constant(_polynomial(end, None)) for end in arguments[1:])
        return algebraic.root(_polynomial(arguments[0], "z"), low, high)
    if name in _TRIGONOMETRY and len(arguments) == 1:
        angle = _polynomial(arguments[0], "pi")
        if angle and not angle[0].is_zero():
            raise ValueError("an angle must be a rational multiple of pi")
        return _TRIGONOMETRY[name](_rational(_constant(angle[1:])))
    if name in ("sqrt", "conj") and len(arguments) == 1:
        x = _constant(_polynomial(arguments[0], None))
        return algebraic.power(x, _HALF) if name == "sqrt" else x.conjugate()
    raise ValueError(f"{name}() is not known here, with these arguments")


def sympy_from(text: str, sympy: Any) -> Any:
    return _evaluate(_tree(text), sympy)


def _evaluate(node: ast.expr, sympy: Any) -> Any:
    """Build the SymPy expression for a syntax tree."""
    names = {"i": sympy.I, "pi": sympy.pi, "inf": sympy.zoo, "z": sympy.Symbol("z")}
    functions = {**{name: getattr(sympy, name) for name in ("sqrt", *_TRIGONOMETRY)}, "conj": sympy.conjugate,
                 "root": lambda *arguments: _only_root(sympy, *arguments)}
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return sympy.Rational(*decimal_fraction(node.value).as_integer_ratio())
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
