"""`draw`, and the figures that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Mapping

from . import _html as html
from ._program import (Chainable, Input, Json, Names, PathLike, Settings, Text, common_options, option, output_folder,
                       read_output, run_for_json, selection, source_from, standing_for)


@dataclass(frozen=True)
class Figure:
    """One figure: exact sets as `svg` and `tikz`, or an experiment with orbits, which proves nothing, as `png`."""

    name: str
    title: str
    caption: str = field(repr=False)
    svg: str | None = field(repr=False)
    tikz: str | None = field(repr=False)
    png: bytes | None = field(repr=False)

    def _repr_html_(self) -> str:
        return html.output(_figure_markup(self))


@dataclass(frozen=True)
class Gallery(Chainable):
    """The figures of `draw`. `omitted` gives the reason for each that was wanted and could not be drawn."""

    figures: tuple[Figure, ...]
    omitted: Mapping[str, str]
    json: Json = field(repr=False, compare=False)

    def _repr_html_(self) -> str:
        return html.output(*map(_figure_markup, self.figures), html.table(("Not drawn", "Why"), self.omitted.items()))


def draw(path: Input | None = None, *, text: Text | None = None, only: Names | None = None, seed: int | None = None,
         points: int | None = None, out: PathLike | None = None, settings: Settings | None = None,
         timeout: float | None = None, work: int | None = None, jobs: int | None = None,
         strict: bool = False) -> Gallery:
    """Draw the figures of a .cf file.

    `only` selects one kind or several, such as "partition". `seed` and `points` set the seed and the number of steps of
    the orbit clouds. `out` is a folder in which to keep the files. `help(arcproof)` describes the other arguments.
    """
    source = source_from(path, text, settings)
    options = [*selection(only), *option("--seed", seed), *option("--points", points),
               *common_options(timeout, work, jobs, strict)]
    with output_folder(out) as folder:
        found = run_for_json("draw", source, options, folder)
        omitted = {entry["name"]: entry["reason"] for entry in found["omitted"]}
        return standing_for(source, Gallery(tuple(map(_figure_from, found["figures"])), omitted, found))


def _figure_from(entry: Json) -> Figure:
    return Figure(name=entry["name"], title=entry["title"], caption=entry["caption"], svg=read_output(entry.get("svg")),
                  tikz=read_output(entry.get("tikz")), png=Path(entry["png"]).read_bytes() if "png" in entry else None)


def _figure_markup(figure: Figure) -> html.Markup:
    kind, content = ("svg+xml", figure.svg.encode()) if figure.svg else ("png", figure.png or b"")
    image = html.image(kind, content, figure.title)
    caption = html.element("p", html.element("b", figure.title, ". "), figure.caption)
    return html.element("div", image, caption, style="margin-bottom:1em")
