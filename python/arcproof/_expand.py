"""`expand`, and the expansion that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Literal

from . import _html as html
from ._numbers import Number, exact_text
from ._program import Json, PathLike, Settings, common_options, option, run_for_json, source_from


@dataclass(frozen=True)
class Expansion:
    """The digits of a number, all of which are certain.

    `convergents` has one entry for each digit, if the map has convergents. So has `branches`, the formulas of the
    steps, if the map is given by branches. `preperiod` and `period` are empty unless the status is "periodic".
    `reason` says why no more digits can be given.
    """

    status: Literal["complete", "periodic", "truncated", "undecided"]
    digits: tuple[Number, ...]
    convergents: tuple[Number, ...]
    branches: tuple[str, ...]
    preperiod: tuple[Number, ...]
    period: tuple[Number, ...]
    reason: str | None
    json: Json = field(repr=False, compare=False)

    def _repr_html_(self) -> str:
        rows = zip_longest(range(len(self.digits)), self.digits, self.branches, self.convergents)
        cycle = f"from n = {len(self.preperiod)} on, with a period of length {len(self.period)}"
        detail = cycle if self.period else self.reason
        return html.output(html.table(("n", "Digit", "Branch", "Convergent"), rows),
                           html.note(f"The expansion is {self.status}" + (f": {detail}." if detail else ".")))


def expand(path: PathLike | None = None, number: object = None, *, text: str | None = None, digits: int | None = None,
           settings: Settings | None = None, timeout: float | None = None, work: int | None = None,
           jobs: int | None = None) -> Expansion:
    """Expand an exact `number`, such as "sqrt(2)", "pi" or a Fraction, under the map of a .cf file.

    `digits` is how many to give. By default that is a whole finite expansion or period, and otherwise 20.
    `help(arcproof)` describes the other arguments.
    """
    if number is None:
        raise TypeError("give the number to expand, as in expand(path, number) or expand(text=..., number=...)")
    options = option("--digits", digits) + common_options(settings, timeout, work, jobs)
    found = run_for_json("expand", source_from(path, text), [*options, "--", exact_text(number)])

    def numbers(name: str) -> tuple[Number, ...]:
        return tuple(map(Number, found.get(name, ())))

    return Expansion(status=found["status"], digits=numbers("digits"), convergents=numbers("convergents"),
                     branches=tuple(step["formula"] for step in found.get("branches", ())),
                     preperiod=numbers("preperiod"), period=numbers("period"), reason=found.get("reason"), json=found)
