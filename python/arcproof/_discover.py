"""`discover`, and the theorems that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from . import _html as html
from ._errors import InputError
from ._numbers import Number
from ._program import (Chainable, Input, Json, PathLike, Settings, Source, Text, common_options, option, output_folder,
                       read_output, run_for_json, source_from, standing_for, theorem_source)


@dataclass(frozen=True)
class Part(Chainable):
    """The values of a parameter strictly between `lower` and `upper`, or the one value if these are equal.

    If `dual` is "proved", `text` is a .cf file that states the natural extension for all of them, and `certificate`
    proves it.
    """

    lower: Number
    upper: Number
    dual: Literal["proved", "not found"]
    pieces: int | None
    text: str | None = field(repr=False)
    certificate: str | None = field(repr=False)


@dataclass(frozen=True)
class Discovery(Chainable):
    """What `discover` found.

    `text` is the theorem, as a .cf file that every function takes, and `certificate` proves it. With a free
    `parameter` both are None, and the theorems are in `parts`, from left to right. `reason` says why the search is
    undecided, or why a part of it is unfinished. `rounds` is how often `refine` tightened the trapping region.
    """

    status: Literal["proved", "undecided"]
    reason: str | None
    pieces: int | None
    circles: int | None
    dual: Literal["proved", "not found"] | None
    trapping: bool | None
    rounds: int | None
    parameter: str | None
    parts: tuple[Part, ...]
    text: str | None = field(repr=False)
    certificate: str | None = field(repr=False)
    json: Json = field(repr=False, compare=False)

    def _as_source(self) -> Source:
        if self.text is None:
            why = "take one of its `parts`" if self.parts else self.reason
            raise InputError(f"this Discovery has no theorem to go on with: {why}")
        return super()._as_source()

    def _repr_html_(self) -> str:
        return html.output(self._parts_table() if self.parts else self._summary_table(), html.note(self.reason),
                           html.listing("The theorem", self.text))

    def _summary_table(self) -> html.Markup:
        dual = self.dual and html.verdict(self.dual)
        trapping = html.verdict("proved" if self.trapping else "not found") if self.dual == "not found" else None
        return html.table(("Status", "Pieces", "Natural extension", "Trapping region", "Rounds of tightening"),
                          [(html.verdict(self.status), self.pieces, dual, trapping, self.rounds)])

    def _parts_table(self) -> html.Markup:
        def values(part: Part) -> str:
            is_point = part.lower == part.upper
            return f"{self.parameter} = {part.lower}" if is_point else f"{part.lower} < {self.parameter} < {part.upper}"

        return html.table(("Values", "Natural extension", "Pieces"),
                          ((values(part), html.verdict(part.dual), part.pieces) for part in self.parts))


def discover(path: Input | None = None, *, text: Text | None = None, dual: bool = False, refine: int | None = None,
             pieces: bool = False, max_circles: int | None = None, out: PathLike | None = None,
             settings: Settings | None = None, timeout: float | None = None, work: int | None = None,
             jobs: int | None = None, strict: bool = False) -> Discovery:
    """Find and prove the coarsest building partition of a map.

    `dual` also looks for a natural extension, or failing that a trapping region, which `refine` tightens in so many
    rounds. `pieces` lists the pieces however many there are, and `max_circles` bounds the search. `out` is a folder in
    which to keep the theorems and their certificates. `help(arcproof)` describes the other arguments.
    """
    source = source_from(path, text, settings)
    options = [*option("--dual", bool(dual)), *option("--refine", refine), *option("--pieces", bool(pieces)),
               *option("--max-circles", max_circles), *common_options(timeout, work, jobs, strict)]
    with output_folder(out) as folder:
        found = run_for_json("discover", source, options, folder)
        result = Discovery(status=found["status"], reason=found.get("reason", found.get("unfinished")),
                           pieces=found.get("pieces"), circles=found.get("circles"), dual=found.get("dual"),
                           trapping=found.get("trapping"), rounds=found.get("rounds"), parameter=found.get("parameter"),
                           parts=_parts_from(found), text=read_output(found.get("file")),
                           certificate=read_output(found.get("certificate")), json=found)
    return standing_for(theorem_source(result.text), result)


def _parts_from(found: Json) -> tuple[Part, ...]:
    points = {point["at"]: point for point in found.get("points", ())}
    parts = []
    for interval in found.get("intervals", ()):
        end = interval["to"]
        parts.append(_part_from(interval, interval["from"], end))
        if end in points:
            parts.append(_part_from(points[end], end, end))
    return tuple(parts)


def _part_from(entry: Json, lower: str, upper: str) -> Part:
    text = read_output(entry.get("file"))
    return standing_for(theorem_source(text), Part(Number(lower), Number(upper), entry["dual"], entry.get("pieces"),
                                                   text, read_output(entry.get("certificate"))))
