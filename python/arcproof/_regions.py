"""A piece or a fibre: exact membership, and a picture."""
from __future__ import annotations

import hashlib
import math
from typing import Sequence

from ._algebraic import ZERO
from ._formulas import Form, Formula, Point
from ._numbers import Number, element_of
from ._program import Json
from ._reading import element_from

_SIZE, _BAR = 240, 24  # of a picture, and the height of an interval in it
_FILL, _AXES = "#a6c8f0", "#777"
_FARTHEST = 8.0  # An unbounded region of the plane is shown no further out than this.


class Region:
    """A set that is bounded by lines and circles, with its `name` and its `text` in the .cf language.

    `z in region` is exact. The file defines a region only up to its boundary, and a point z of that counts if
    z + ε + ε²i does for all small ε > 0. So an interval holds its left end, and pieces share no point.
    """

    def __init__(self, entry: Json, formulas: Sequence[Formula], is_line: bool, box: Json | None = None) -> None:
        self.name: str = entry["name"]
        self.text: str = entry["text"]
        self._formula, self._is_line, self._box = formulas[entry["formula"]], is_line, box or entry.get("box")

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<Region {self.name} = {self.text}>"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Region) and (self.name, self.text) == (other.name, other.text)

    def __hash__(self) -> int:
        return hash((self.name, self.text))

    def __contains__(self, z: object) -> bool:
        if isinstance(z, (str, Number)) and str(z) == "inf":
            # This is the same rule for -1/z, at 0.
            return self._formula.truth(lambda f: Form(f.c, -f.p, f.q, f.a).nudged_sign(Point(ZERO))) > 0
        value = element_of(z)
        return (not self._is_line or value.imaginary().is_zero()) and self._formula.holds_nudged(Point(value))

    @property
    def svg(self) -> str:
        """A picture, with the axes. The pieces of one partition all have the same view."""
        centre, radius = self._view()
        scale, height = _SIZE / (2 * radius), 3 * _BAR if self._is_line else _SIZE
        x, y = _SIZE / 2 - scale * centre.real, height / 2 + scale * centre.imag
        # Several pictures may stand in one page, where they share their ids.
        prefix = "r" + hashlib.sha256(f"{self.text} {centre} {radius}".encode()).hexdigest()[:8]
        masks, whole = _masks(self._formula, prefix, complex(x, y), scale, self._is_line)
        top, tall = (_BAR, _BAR) if self._is_line else (0, _SIZE)
        labels = "".join(f'<text x="{at}" y="{height - 3}" text-anchor="{side}">{centre.real + way * radius:.3g}</text>'
                         for at, side, way in ((2, "start", -1), (_SIZE - 2, "end", 1)))
        return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{_SIZE}" height="{height}" '
                f'viewBox="0 0 {_SIZE} {height}"><defs>{masks}</defs>'
                f'<rect y="{top}" width="{_SIZE}" height="{tall}" fill="{_FILL}" mask="url(#{whole})"/>'
                f'<path d="M0 {y:.2f}H{_SIZE}M{x:.2f} 0V{height}" stroke="{_AXES}" stroke-width="0.5"/>'
                f'<g font-family="sans-serif" font-size="10" fill="{_AXES}">{labels}</g></svg>')

    def _repr_svg_(self) -> str:
        return self.svg

    def _view(self) -> tuple[complex, float]:
        if self._box is not None:
            low, high = (element_from(self._box[corner]).near() for corner in ("low", "high"))
            return (low + high) / 2, 0.55 * max((high - low).real, (high - low).imag) or 1.0
        reach = max((_reach(form) for form in self._formula.forms()), default=0.0)
        return 0j, 1.5 * max(1.0, reach if self._is_line else min(reach, _FARTHEST))


def _circle(form: Form) -> tuple[complex, float]:
    a, p, q, c = form.floats
    centre = complex(p, q) / (-2 * a)
    return centre, math.sqrt(max(0.0, abs(centre) * abs(centre) - c / a))


def _reach(form: Form) -> float:
    """Return the distance from 0 of a line, or of the far side of a circle."""
    a, p, q, c = form.floats
    if not a:
        return abs(c) / (math.hypot(p, q) or 1)
    centre, radius = _circle(form)
    return abs(centre) + radius


def _masks(formula: Formula, prefix: str, origin: complex, scale: float, is_line: bool) -> tuple[str, str]:
    """Return an SVG mask for each part of the formula, which is white where that is true, and the id of the last."""
    def sheet(colour: str, part: Formula | None = None) -> str:
        mask = "" if part is None else f' mask="url(#{ids[part]})"'
        return f'<rect width="{_SIZE}" height="{_SIZE}" fill="{colour}"{mask}/>'

    def painted(node: Formula) -> str:
        if node.kind == "atom":
            return sheet("white" if node.atom.floats[0] > 0 else "black") + _shape(node.atom, origin, scale, is_line)
        if node.kind == "not":
            return sheet("white") + sheet("black", node.parts[0])
        if node.kind == "or":
            return "".join(sheet("white", part) for part in node.parts)
        groups = "".join(f'<g mask="url(#{ids[part]})">' for part in node.parts)
        return groups + sheet("white") + "</g>" * len(node.parts)

    ids = {node: f"{prefix}-{k}" for k, node in enumerate(formula.nodes())}
    return "".join(f'<mask id="{name}">{painted(node)}</mask>' for node, name in ids.items()), ids[formula]


def _shape(form: Form, origin: complex, scale: float, is_line: bool) -> str:
    """Return the form's disk, black if it is positive outside, or its half-plane."""
    def placed(z: complex) -> complex:
        return origin + scale * z.conjugate()

    a, p, q, c = form.floats
    if a:
        centre, radius = _circle(form)
        at, size, colour = placed(centre), scale * radius, "black" if a > 0 else "white"
        if is_line:
            return f'<rect x="{at.real - size:.2f}" width="{2 * size:.2f}" height="{_SIZE}" fill="{colour}"/>'
        return f'<circle cx="{at.real:.2f}" cy="{at.imag:.2f}" r="{size:.2f}" fill="{colour}"/>'
    length = math.hypot(p, q) or 1
    normal = complex(p, -q) / length
    foot = placed(-c / length * normal.conjugate())
    far = abs(foot) + 2 * _SIZE
    corners = (foot + far * normal * corner for corner in (1j, 1 + 1j, 1 - 1j, -1j))
    return f'<polygon points="{" ".join(f"{z.real:.2f},{z.imag:.2f}" for z in corners)}" fill="white"/>'
