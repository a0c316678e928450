"""The transition graph of a partition."""
from __future__ import annotations

import itertools
import json
import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Iterator, Sequence

from . import _html as html
from ._lattices import Lattice
from ._numbers import Number, element_of, number_of
from ._program import Json


class Digits:
    """A set of digits, which may be infinite. It has `in`, can be iterated, and prints as a list of `digit` rules."""

    def __init__(self, parts: Sequence[Json]) -> None:
        self._parts = parts

    @cached_property
    def _boxes(self) -> list[tuple[Lattice, list[tuple[float, float]]]]:
        """For each part, the least and the greatest value of each of its variables."""
        return [(Lattice(part), [(-math.inf if low is None else int(low), math.inf if high is None else int(high))
                                 for low, high in part["ranges"]]) for part in self._parts]

    @property
    def size(self) -> float:
        """Their number: an `int`, or `math.inf`."""
        return sum(math.prod(high - low + 1 for low, high in ranges) for _, ranges in self._boxes)

    def __contains__(self, digit: object) -> bool:
        value = element_of(digit)
        indices = ((lattice.index_of(value), ranges) for lattice, ranges in self._boxes)
        return any(index is not None and all(low <= k <= high for k, (low, high) in zip(index, ranges))
                   for index, ranges in indices)

    def __iter__(self) -> Iterator[Number]:
        """Give each digit once, in shells around the parts' first digits."""
        for radius in itertools.count():
            shell = [lattice.at(index) for lattice, ranges in self._boxes for index in _shell(ranges, radius)]
            if not shell:
                return
            yield from map(number_of, shell)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Digits) and str(self) == str(other)

    def __hash__(self) -> int:
        return hash(str(self))

    def __str__(self) -> str:
        return "; ".join(part["text"] for part in self._parts)

    def __repr__(self) -> str:
        return f"<Digits {self}>"


def _shell(ranges: Sequence[tuple[float, float]], radius: int) -> Iterator[tuple[int, ...]]:
    """Give the indices in the ranges, which all hold 0, whose largest coordinate has this size."""
    if not ranges and radius == 0:
        yield ()
    for axis, (low, high) in enumerate(ranges):
        sides: list[Sequence[int]] = [range(int(max(a, (k < axis) - radius)), int(min(b, radius - (k < axis))) + 1)
                                      for k, (a, b) in enumerate(ranges)]
        sides[axis] = [end for end in sorted({-radius, radius}) if low <= end <= high]
        yield from itertools.product(*sides)


@dataclass(frozen=True)
class Edge:
    """The branches M(z) − a, for the `digits` a, take the piece `source` onto the `targets`. `mobius` is M.

    Pieces are given by their positions, from 0. If the partition is not building, an image may only meet a target.
    An edge unpacks as `source, digits, targets`.
    """

    source: int
    digits: Digits
    targets: tuple[int, ...]
    mobius: str

    def __iter__(self) -> Iterator[Any]:
        return iter((self.source, self.digits, self.targets))


@dataclass(frozen=True)
class Graph:
    """The `edges` between the pieces, whose `names` it has.

    Each of the `recurrent_classes` lists pieces that all lead to each other and to no other, and has one of the
    `periods`.
    """

    names: tuple[str, ...]
    edges: tuple[Edge, ...]
    recurrent_classes: tuple[tuple[int, ...], ...]
    periods: tuple[int, ...]

    @property
    def matrix(self) -> list[list[int]]:
        """The adjacency matrix: row i has 1 in column j if an edge leads from piece i to piece j, and otherwise 0."""
        rows = [[0] * len(self.names) for _ in self.names]
        for edge in self.edges:
            for target in edge.targets:
                rows[edge.source][target] = 1
        return rows

    @property
    def dot(self) -> str:
        """The graph in the language of Graphviz, with one arrow for each 1 of the matrix, labelled with its digits."""
        labels: dict[tuple[int, int], list[str]] = {}
        has_one_map = len({edge.mobius for edge in self.edges}) == 1
        for edge in self.edges:
            for target in edge.targets:
                label = str(edge.digits) if has_one_map else f"{edge.mobius}: {edge.digits}"
                labels.setdefault((edge.source, target), []).append(label)
        lines = [f"  {k} [label={_quoted(name)}];" for k, name in enumerate(self.names)]
        lines += [f"  {i} -> {j} [label={_quoted(*label)}];" for (i, j), label in sorted(labels.items())]
        return "\n".join(["digraph transitions {", *lines, "}\n"])

    def _repr_html_(self) -> str:
        rows = [(self.names[edge.source], edge.mobius, edge.digits, ", ".join(self.names[k] for k in edge.targets))
                for edge in self.edges]
        return html.output(html.table(("Piece", "Map", "Digits", "Targets"), rows))


def _quoted(*lines: str) -> str:
    return json.dumps("\n".join(lines), ensure_ascii=False)


def graph_from(description: Json) -> Graph:
    entry, families = description["graph"], description["map"]["families"]
    edges = (Edge(edge["source"], Digits(edge["digits"]), tuple(edge["targets"]),
                  families[edge["family"]]["mobius"]["text"]) for edge in entry["edges"])
    return Graph(tuple(piece["name"] for piece in description["partition"]["pieces"]), tuple(edges),
                 tuple(tuple(one["pieces"]) for one in entry["recurrent_classes"]),
                 tuple(one["period"] for one in entry["recurrent_classes"]))
