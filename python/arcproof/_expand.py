"""`expand`, and the expansion that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Iterable, Literal

from . import _html as html
from ._numbers import Number, exact_text, number_from
from ._program import (Chainable, Input, Json, Settings, Text, as_list, common_options, option, run_for_json,
                       source_from, standing_for)


@dataclass(frozen=True)
class Expansion(Chainable):
    """The digits of a number, all of which are certain.

    `convergents` has one entry for each digit, if the map has convergents. So has `branches`, the formulas of the
    steps, if the map is given by branches. `preperiod` and `period` are empty unless the status is "periodic".
    `reason` says why no more digits can be given.

    If the number was given as a word, `value` is that number and `decimal` its first 20 digits. `admissible` says
    whether the map gives exactly that word for it, and the `note` how the digits here differ if it does not.
    """

    status: Literal["complete", "periodic", "truncated", "undecided"]
    digits: tuple[Number, ...]
    convergents: tuple[Number, ...]
    branches: tuple[str, ...]
    preperiod: tuple[Number, ...]
    period: tuple[Number, ...]
    reason: str | None
    json: Json = field(repr=False, compare=False)
    value: Number | None = None
    decimal: str | None = None
    admissible: bool | None = None
    note: str | None = None

    def _repr_html_(self) -> str:
        rows = zip_longest(range(len(self.digits)), self.digits, self.branches, self.convergents)
        cycle = f"from n = {len(self.preperiod)} on, with a period of length {len(self.period)}"
        detail = cycle if self.period else self.reason
        return html.output(html.note(self.decimal and f"The value is {self.value} ≈ {self.decimal}."),
                           html.table(("n", "Digit", "Branch", "Convergent"), rows),
                           html.note(f"The expansion is {self.status}" + (f": {detail}." if detail else ".")),
                           html.note(self.note and f"Note: {self.note}."))


def expand(path: Input | None = None, number: object = None, *, text: Text | None = None,
           word: Iterable[object] | None = None, period: Iterable[object] | None = None, digits: int | None = None,
           settings: Settings | None = None, timeout: float | None = None, work: int | None = None,
           jobs: int | None = None, strict: bool = False) -> Expansion:
    """Expand an exact `number`, such as "sqrt(2)", "pi" or a Fraction, under the map of a .cf file.

    In place of the number, give its digits or branches: `word=[1], period=[1, 2]`, or `word="1, (1, 2)"`. The result's
    `value` is then the number. `digits` is how many to give. By default that is a whole finite expansion or period, and
    otherwise 20. `help(arcproof)` describes the other arguments.
    """
    is_word = word is not None or period is not None
    if is_word == (number is not None):
        raise TypeError("give either the number to expand, as in expand(path, number) or expand(text=..., number=...), "
                        "or its digits as word=... and period=...")
    source = source_from(path, text, settings)
    options = [*option("--digits", digits), *option("--word", is_word),
               *common_options(timeout, work, jobs, strict)]
    argument = _word_text(word, period) if is_word else exact_text(number)
    found = run_for_json("expand", source, [*options, "--", argument])

    def numbers(name: str) -> tuple[Number, ...]:
        return tuple(map(Number, found.get(name, ())))

    result = Expansion(status=found["status"], digits=numbers("digits"), convergents=numbers("convergents"),
                       branches=tuple(step["formula"] for step in found.get("branches", ())),
                       preperiod=numbers("preperiod"), period=numbers("period"), reason=found.get("reason"), json=found,
                       value=number_from(found.get("value")), decimal=found.get("decimal"),
                       admissible=found.get("admissible"), note=found.get("note"))
    return standing_for(source, result)


def _word_text(word: Iterable[object] | None, period: Iterable[object] | None) -> str:
    parts = _letters(word)
    repeating = _letters(period)
    if repeating:
        parts.append(f"({', '.join(repeating)})")
    return ", ".join(parts)


def _letters(values: Iterable[object] | None) -> list[str]:
    if isinstance(values, str):
        return [values]
    # The sign keeps a last digit such as "(1 + i)" from being read as a period.
    texts = () if values is None else map(exact_text, as_list(values))
    return ["+" + text if text.lstrip().startswith("(") else text for text in texts]
