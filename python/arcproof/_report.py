"""`report`, and the page that it returns."""
from __future__ import annotations

import os
from dataclasses import dataclass, field
from html import escape
from pathlib import Path

from ._program import (Chainable, Input, Names, PathLike, Settings, Text, common_options, option, output_folder,
                       run_for_text, selection, source_from, standing_for)


@dataclass(frozen=True)
class Report(Chainable):
    """One page with verdicts, witnesses, figures and certificates. It needs no other file."""

    html: str = field(repr=False)

    def _repr_html_(self) -> str:
        # A frame keeps the page's style sheet away from the notebook.
        return f'<iframe srcdoc="{escape(self.html)}" sandbox style="width:100%;height:40em;border:0"></iframe>'


def report(path: Input | None = None, *, text: Text | None = None, only: Names | None = None, seed: int | None = None,
           points: int | None = None, out: PathLike | None = None, settings: Settings | None = None,
           timeout: float | None = None, work: int | None = None, jobs: int | None = None,
           strict: bool = False) -> Report:
    """Decide the claims of a .cf file, and write one HTML page about them.

    `only`, `seed` and `points` choose the figures, as for `draw`. `out` is a file in which to keep the page.
    `help(arcproof)` describes the other arguments.
    """
    source = source_from(path, text, settings)
    options = [*selection(only), *option("--seed", seed), *option("--points", points),
               *common_options(timeout, work, jobs, strict)]
    with output_folder(out) as place:
        page = place if out is not None else os.path.join(place, "report.html")
        run_for_text("report", source, [*options, "--out", page])
        return standing_for(source, Report(Path(page).read_text(encoding="utf-8", errors="replace")))
