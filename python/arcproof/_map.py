"""The map G of a file: exact steps and orbits. On a boundary it chooses the branch that `arcproof expand` does."""
from __future__ import annotations

import importlib
import itertools
import math
import operator
from dataclasses import dataclass, field
from typing import Any, Callable, Iterator, Sequence

from ._algebraic import IMAGINARY_UNIT, ZERO, Element
from ._errors import InputError
from ._formulas import EVERYWHERE, Form, Formula, Point, sides_taken
from ._lattices import Lattice
from ._numbers import Number, element_of, number_of
from ._program import Json
from ._reading import element_from

_MOST_REMEMBERED = 100_000  # branches of one family


@dataclass(frozen=True)
class Step:
    """One step z ↦ M(z) − `digit`, which gives the `image`. `branch` is its formula."""

    digit: Number
    image: Number
    branch: str


@dataclass(frozen=True)
class Orbit:
    """The exact `points` z, G(z), G²(z), ..., with one of the `digits` and `branches` for each step between them.

    It can be indexed and iterated like its points, and `numpy.array(orbit)` has its `floats`.
    """

    points: tuple[Number, ...]
    digits: tuple[Number, ...]
    branches: tuple[str, ...]
    _convert: Callable[[Number], complex] = field(repr=False, compare=False)

    @property
    def floats(self) -> list[Any]:
        """The points, rounded: as `float` on the line, and as `complex` in the plane."""
        return list(map(self._convert, self.points))

    def __iter__(self) -> Iterator[Number]:
        return iter(self.points)

    def __len__(self) -> int:
        return len(self.points)

    def __getitem__(self, index: Any) -> Any:
        return self.points[index]

    def __array__(self, dtype: object = None, copy: object = None) -> Any:
        return importlib.import_module("numpy").array(self.points if dtype == object else self.floats, dtype)


class _Branch:
    """The branch of one digit of a family."""

    def __init__(self, family: _Family, digit: Element) -> None:
        self.family, self.digit, self.minus_digit, self.near = family, number_of(digit), -digit, digit.near()
        self.target = family.union_for(family.targets, digit)
        shift = str(self.minus_digit)
        self.formula = family.formula + ("" if family.is_single or not digit.terms else
                                         f" - {shift[1:]}" if shift.startswith("-") else f" + {shift}")

    def is_allowed(self, point: Point, image: Point) -> bool:
        """Tell whether the file's comparisons, with `<` against `<=`, let it apply."""
        family = self.family
        return family.written_source.at(point) >= 0 and (
            not family.written_targets or family.union_for(family.written_targets, -self.minus_digit).at(image) >= 0)


class _Family:
    """The branches z ↦ M(z) − a that share M, which is factor/(z − pole), or factor·z."""

    def __init__(self, entry: Json, formulas: Sequence[Formula], has_digit_rules: bool) -> None:
        def table(rows: Sequence[Json]) -> list[tuple[Lattice, Formula, Formula]]:
            return [(Lattice(row["digits"]), formulas[row["digits"]["condition"]], formulas[row["formula"]])
                    for row in rows]

        a, b, c, d = (element_from(entry["mobius"][name]) for name in "abcd")
        self.minus_pole = d / c if c.terms else None
        self.factor = (b * c - a * d) / (c * c) if c.terms else a / d
        self.constant = a / c if c.terms else b / d
        self.is_mirrored: bool = entry["mobius"]["conjugate"]
        self.formula: str = entry["formula"]
        self._near = self.factor.near(), (self.minus_pole or ZERO).near(), self.constant.near()
        self._unit = {"1": 1, "-1": -1}.get(str(self.factor))
        # Cells tile the whole space, so under digit rules only the image decides.
        self.source = EVERYWHERE if has_digit_rules else formulas[entry["source"]["formula"]]
        self.targets = table(entry["targets"])
        self.written_source = formulas[entry["written"]["source"]]
        self.written_targets = table(entry["written"]["targets"])
        self.lattice = Lattice(entry["lattice"])
        self.is_single = not self.lattice.steps
        # The digits a for which a + target may hold w are within these distances of w, in the lattice's coordinates.
        self._reach = [(element_from(low), element_from(high)) for low, high in entry["reach"]]
        self._near_reach = [(low.near().real, high.near().real) for low, high in self._reach]
        self._branches: dict[tuple[int, ...], _Branch] = {}

    @staticmethod
    def union_for(table: Sequence[tuple[Lattice, Formula, Formula]], digit: Element) -> Formula:
        """Return the union of the regions of the rows that have the digit."""
        regions = []
        for lattice, condition, region in table:
            variables = lattice.index_of(digit)
            if variables is not None and condition.truth(operator.methodcaller("sign", variables)) > 0:
                regions.append(region)
        return regions[0] if len(regions) == 1 else Formula("or", regions)

    def image(self, z: Element) -> Element | None:
        """Return M(z), or None at the pole."""
        w = z.conjugate() if self.is_mirrored else z
        if self.minus_pole is not None:
            try:
                w = (w + self.minus_pole if self.minus_pole.terms else w).inverse()
            except ZeroDivisionError:
                return None
        w = w if self._unit == 1 else -w if self._unit == -1 else self.factor * w
        return w + self.constant if self.constant.terms else w

    def branches_near(self, w: Element) -> Iterator[_Branch]:
        """Give every branch whose target may hold or adjoin its image of the point that M takes to w."""
        ranges = [range(-(high - v).floor(), (v - low).floor() + 1)
                  for v, (low, high) in zip(self.lattice.coordinates(w), self._reach)]
        return (self._branch(index[::-1]) for index in itertools.product(*ranges[::-1]))

    def guess(self, point: Point) -> _Branch | None:
        """Return the branch that seems to apply, in floating point."""
        factor, minus_pole, constant = self._near
        z = complex(point.x, -point.y if self.is_mirrored else point.y)
        try:
            w = constant + (factor * z if self.minus_pole is None else factor / (z + minus_pole))
            ranges = [range(math.ceil(v - high), math.floor(v - low) + 1)
                      for v, (low, high) in zip(self.lattice.near_coordinates(w), self._near_reach)]
        except (ArithmeticError, ValueError):
            return None
        for index in itertools.product(*ranges):
            branch = self._branch(index)
            u = w - branch.near
            if branch.target.truth(operator.methodcaller("estimate", u.real, u.imag)) > 0:
                return branch
        return None

    def _branch(self, index: tuple[int, ...]) -> _Branch:
        branch = self._branches.get(index)
        if branch is None:
            if len(self._branches) >= _MOST_REMEMBERED:
                self._branches.clear()
            branch = self._branches[index] = _Branch(self, self.lattice.at(index))
        return branch

    def pulled_back(self, form: Form, z: Element, image: Element) -> Form:
        """For a form through the image of z under a branch, return one through 0 with its signs at the images of z + v.

        Each branch takes z + v to image + k·v/(1 + t·v), with v conjugated if it is mirrored.
        """
        start = z.conjugate() if self.is_mirrored else z
        t = ZERO if self.minus_pole is None else (start + self.minus_pole).inverse()
        k = self.factor if self.minus_pole is None else -self.factor * t * t
        rightwards, upwards = form.gradient(image)
        g = (rightwards - IMAGINARY_UNIT * upwards) * k
        a = (form.a * k * k.conjugate() + g * t.conjugate()).real()
        return Form(a, g.real(), g.imaginary() if self.is_mirrored else -g.imaginary(), ZERO)


def _adjoin(source: Formula, point: Point, branch: _Branch | None = None, image: Point | None = None) -> bool:
    """Tell whether the source, and the branch's target at the image, lie on one side of their forms through there."""
    own = {form: form.sign(point) for form in source.forms()}
    through = {form: Form(form.a, *form.gradient(point.z), ZERO) for form, sign in own.items() if not sign}
    target, theirs, back = EVERYWHERE, {}, {}
    if branch is not None and image is not None:
        target = branch.target
        theirs = {form: form.sign(image) for form in target.forms()}
        back = {form: branch.family.pulled_back(form, point.z, image.z) for form, sign in theirs.items() if not sign}
    return any(source.truth(lambda form: own[form] or sides[through[form]]) > 0
               and target.truth(lambda form: theirs[form] or sides[back[form]]) > 0
               for sides in sides_taken([*through.values(), *back.values()]))


class Map:
    """G, as a function of an exact number of its domain or the domain's boundary. The number may be of any field.

    A point outside raises InputError, and a pole at which orbits end raises ZeroDivisionError.
    """

    def __init__(self, description: Json, formulas: Sequence[Formula]) -> None:
        entry = description["map"]
        self._is_line = description["space"]["kind"] == "line"
        self._has_digit_rules = entry["kind"] == "digits"
        self._domain = formulas[entry["domain"]["formula"]]
        self._families = [_Family(family, formulas, self._has_digit_rules) for family in entry["families"]]

    def __call__(self, z: object) -> Number:
        return self.step(z).image

    def step(self, z: object) -> Step:
        """Return G(z), with the digit and the branch that give it."""
        taken = self._step(self._start(z))
        if taken is None:
            raise ZeroDivisionError(f"{z} is a pole of the map, at which orbits end")
        return Step(taken[0].digit, number_of(taken[1].z), taken[0].formula)

    def orbit(self, z: object, steps: int) -> Orbit:
        """Return z and so many further points of its orbit, or fewer if it ends at a pole."""
        if steps < 0:
            raise InputError("the number of steps must not be negative")
        point = self._start(z)
        points, branches = [number_of(point.z)], []
        for _ in range(steps):
            taken = self._step(point)
            if taken is None:
                break
            branch, point = taken
            branches.append(branch)
            points.append(number_of(point.z))
        return Orbit(tuple(points), tuple(branch.digit for branch in branches),
                     tuple(branch.formula for branch in branches), float if self._is_line else complex)

    def _start(self, z: object) -> Point:
        value = element_of(z)
        point = Point(value.real() if self._is_line else value)
        side = self._domain.at(point) if not self._is_line or value.imaginary().is_zero() else -1
        if side < 0 or (side == 0 and not _adjoin(self._domain, point)):
            raise InputError(f"{Number(z)} is outside the map's domain")
        return point

    def _step(self, point: Point) -> tuple[_Branch, Point] | None:
        """Floating point suggests a branch. It is taken only if the exact point and its image are well inside."""
        for family in self._families:
            branch = family.guess(point) if family.source.at(point) > 0 else None
            w = None if branch is None else family.image(point.z)
            if branch is not None and w is not None:
                image = Point(w + branch.minus_digit)
                if branch.target.at(image) > 0:
                    return branch, image
        return self._step_on_boundary(point)

    def _step_on_boundary(self, point: Point) -> tuple[_Branch, Point] | None:
        """Choose among the branches that apply arbitrarily near, by the rules of docs/expand.md."""
        found = []
        for family in self._families:
            w = family.image(point.z) if family.source.at(point) >= 0 else None
            if w is None:
                continue
            for branch in family.branches_near(w):
                image = Point(w + branch.minus_digit)
                if branch.target.at(image) >= 0 and _adjoin(family.source, point, branch, image):
                    found.append((branch, image))
        if len(found) > 1:
            allowed = [(branch, image) for branch, image in found if branch.is_allowed(point, image)]
            found = allowed if len(allowed) == 1 else found
            found = [(branch, image) for branch, image in found if branch.target.holds_nudged(image)] or found
            found = [(branch, image) for branch, image in found if branch.family.source.holds_nudged(point)] or found
        return found[0] if found else None
