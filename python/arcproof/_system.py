"""`load`, and a file as objects: its map, its partition and its natural extension."""
from __future__ import annotations

import json
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, Sequence

from . import _html as html
from ._discover import discover
from ._errors import InputError, UndecidedError
from ._formulas import Formula, formulas_from
from ._graph import Graph, graph_from
from ._map import Map
from ._program import (Chainable, Input, Json, Settings, Source, Text, common_options, option, run_for_text,
                       source_from, standing_for, with_text_named)
from ._regions import Region

_MOST_PICTURES = 50  # rows of a table in Jupyter


@dataclass(frozen=True)
class Partition(Chainable):
    """The `pieces` of a proved partition of the domain, and whether they are proved `building`."""

    pieces: tuple[Region, ...]
    building: bool
    _options: tuple[str, ...] = field(repr=False, compare=False)

    @cached_property
    def graph(self) -> Graph:
        """The transition graph. It is exact and covers all digits, but has no certificate."""
        return graph_from(_described(self._as_source(), ["--graph", *self._options]))

    def _repr_html_(self) -> str:
        return _pictures(self.pieces)


@dataclass(frozen=True)
class Extension(Chainable):
    """The set Ω, which is the union of the products of `pieces[k]` and `fibres[k]`. `(z, w) in extension` is exact.

    `kind` is the claim that is proved of it. Only "bijective" says that it is a natural extension.
    """

    kind: Literal["bijective", "system", "trapping"]
    pieces: tuple[Region, ...]
    fibres: tuple[Region, ...]

    def __contains__(self, pair: tuple[object, object]) -> bool:
        z, w = pair
        return any(z in piece and w in fibre for piece, fibre in zip(self.pieces, self.fibres))

    def _repr_html_(self) -> str:
        return _pictures(self.pieces, self.fibres)


class System(Chainable):
    """A loaded .cf file. Its `space` is "line" or "plane", and `json` is what `arcproof describe` printed."""

    def __init__(self, description: Json, timeout: float | None, work: int | None, jobs: int | None) -> None:
        self.json = description
        self.space: Literal["line", "plane"] = description["space"]["kind"]
        self._limits = timeout, work, jobs

    def __repr__(self) -> str:
        return f"<System {with_text_named(self._source.argument if self._source else '')}>"

    @cached_property
    def map(self) -> Map:
        """G, as an exact function."""
        return Map(self.json, self._formulas)

    @cached_property
    def domain(self) -> Region:
        """The set K, on which G is defined."""
        return Region({**self.json["map"]["domain"], "name": "K"}, self._formulas, self.space == "line")

    def partition(self, *, max_circles: int | None = None) -> Partition:
        """Return the file's own partition, or else find and prove the coarsest building one."""
        options = (*option("--max-circles", max_circles), *common_options(*self._limits))
        found = _described(self._as_source(), ["--partition", *options])
        (pieces,) = _regions(found, found["partition"], "pieces")
        return standing_for(self._source, Partition(pieces, found["partition"]["building"], options))

    def extension(self, *, max_circles: int | None = None) -> Extension:
        """Return the file's own sets K_i and L_i, or else those that `discover` finds with `dual=True`."""
        source, options = self._as_source(), ["--extension", *common_options(*self._limits)]
        found = _described(source, options)
        if found["extension"] is None:
            timeout, work, jobs = self._limits
            theorem = discover(self, dual=True, pieces=True, max_circles=max_circles, timeout=timeout, work=work,
                               jobs=jobs)
            if not theorem.trapping:
                raise UndecidedError(theorem.reason or "the file has no proved sets L_i, and none were found")
            source = theorem._as_source()
            found = _described(source, options)
        entry = found["extension"]
        return standing_for(source, Extension(entry["kind"], *_regions(found, entry, "pieces", "fibres")))

    @cached_property
    def _formulas(self) -> list[Formula]:
        if self.json["map"] is None:
            raise (UndecidedError if self.json["status"] == "undecided" else InputError)(
                with_text_named(self.json["reason"]))
        return formulas_from(self.json)


def load(path: Input | None = None, *, text: Text | None = None, settings: Settings | None = None,
         set: Settings | None = None, timeout: float | None = None, work: int | None = None, jobs: int | None = None,
         strict: bool = False) -> System:
    """Read a .cf file as a System, which every function takes in place of a path.

    `set` is another name for `settings`. The limits `timeout`, `work` and `jobs` also hold for each later call of the
    System's own methods. `help(arcproof)` describes the other arguments.
    """
    if set is not None and settings is not None:
        raise TypeError("give either set or settings")
    source = source_from(path, text, settings if set is None else set)
    description = _described(source, common_options(timeout, work, jobs, strict))
    return standing_for(source, System(description, timeout, work, jobs))


def _described(source: Source, options: Sequence[str]) -> Json:
    description: Json = json.loads(run_for_text("describe", source, options))
    return description


def _regions(description: Json, entry: Json, *names: str) -> list[tuple[Region, ...]]:
    formulas, is_line = formulas_from(description), description["space"]["kind"] == "line"
    box = description["map"]["domain"].get("box")
    return [tuple(Region(one, formulas, is_line, box if name == "pieces" else None) for one in entry[name])
            for name in names]


def _pictures(*columns: Sequence[Region]) -> str:
    def cell(region: Region) -> html.Markup:
        return html.lines(html.image("svg+xml", region.svg.encode(), region.name), f"{region.name} = {region.text}")

    more = len(columns[0]) - _MOST_PICTURES
    rows = zip(*(map(cell, regions[:_MOST_PICTURES]) for regions in columns))
    return html.output(html.table(("Piece", "Fibre")[:len(columns)], rows),
                       html.note(f"There are {more} more pieces." if more > 0 else None))
