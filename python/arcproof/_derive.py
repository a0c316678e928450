"""`derive`, and the equations that it returns."""
from __future__ import annotations

import re
from dataclasses import dataclass

from . import _html as html
from ._program import (Chainable, Input, Settings, Text, common_options, option, run_for_text, source_from,
                       standing_for, theorem_source)

# A claim as `derive` prints it: a long one goes on in indented lines.
_CLAIM = re.compile(r'^claim "(.*?)": (.*(?:\n .*)*)', re.MULTILINE)


@dataclass(frozen=True)
class Derivation(Chainable):
    """The proved equations of `derive`. Their `text` is a complete .cf file, or a LaTeX document."""

    text: str

    def __str__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        rows = [(name, html.element("code", " ".join(equation.split())))
                for name, equation in _CLAIM.findall(self.text)]
        return html.output(html.table(("Claim", "Proved"), rows) or html.element("pre", self.text))


def derive(path: Input | None = None, *, text: Text | None = None, claim: str | None = None, latex: bool = False,
           settings: Settings | None = None, timeout: float | None = None, work: int | None = None,
           jobs: int | None = None, strict: bool = False) -> Derivation:
    """Write the image of each piece K_i, and each set L_i, as a proved union of translates.

    `claim` names the claim whose partition to use, and `latex` asks for LaTeX in place of a .cf file.
    `help(arcproof)` describes the other arguments. Raises UndecidedError if a limit is reached.
    """
    source = source_from(path, text, settings)
    options = [*option("--claim", claim), *option("--latex", bool(latex)),
               *common_options(timeout, work, jobs, strict)]
    derived = run_for_text("derive", source, options)
    return standing_for(source if latex else theorem_source(derived), Derivation(derived))
