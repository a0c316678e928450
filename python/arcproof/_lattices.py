"""The digits base + m·p + n·q, for integers m and n, with their coordinates."""
from __future__ import annotations

from typing import Sequence

from ._algebraic import IMAGINARY_UNIT, Element, rational
from ._program import Json
from ._reading import element_from


class Lattice:
    """A base point and up to two independent steps."""

    def __init__(self, entry: Json) -> None:
        self.base = element_from(entry["base"])
        self.steps = [element_from(step) for step in entry["steps"]]
        # The k-th coordinate of base + v is the real part of v times the k-th of these.
        self._duals = [step.inverse() for step in self.steps]
        if len(self.steps) == 2:
            normals = [IMAGINARY_UNIT * step.conjugate() for step in reversed(self.steps)]
            self._duals = [normal / (normal * step).real() for normal, step in zip(normals, self.steps)]
        self._near_base, self._near_duals = self.base.near(), [dual.near() for dual in self._duals]

    def at(self, index: Sequence[int]) -> Element:
        return sum((rational(k) * step for k, step in zip(index, self.steps)), self.base)

    def coordinates(self, z: Element) -> list[Element]:
        return [((z - self.base) * dual).real() for dual in self._duals]

    def near_coordinates(self, z: complex) -> list[float]:
        return [((z - self._near_base) * dual).real for dual in self._near_duals]

    def index_of(self, z: Element) -> list[int] | None:
        """Return the coordinates of z if it is a member."""
        index = [v.floor() for v in self.coordinates(z)]
        return index if (self.at(index) - z).is_zero() else None
