"""HTML for Jupyter. Everything that comes from a user's file passes through `text`, so it is never markup."""
from __future__ import annotations

import base64
import html
from typing import Iterable, Sequence

# Jupyter's own style aligns cells to the right. These colours can be read on its light and its dark theme.
_CELL_STYLE = "text-align:left;vertical-align:top"
_GOOD, _OPEN, _BAD = "#1e8e3e", "#b87400", "#e5383b"
_LONGEST_OPEN_LISTING = 40


class Markup(str):
    """A string that is HTML already."""


def text(value: object) -> Markup:
    """Escape anything but Markup. Characters that cannot be seen are spelled out, as the program does."""
    if isinstance(value, Markup):
        return value
    visible = (c if c.isprintable() or c == "\n" else f"\\u{{{ord(c):04X}}}" for c in str(value))
    return Markup(html.escape("".join(visible)))


def element(tag: str, *content: object, style: str = "") -> Markup:
    attribute = f' style="{style}"' if style else ""
    return Markup(f"<{tag}{attribute}>{''.join(map(text, content))}</{tag}>")


def lines(*items: object) -> Markup:
    """Put each item that is not None on a line of its own."""
    return Markup("<br>".join(text(item) for item in items if item is not None))


def verdict(word: str, expected: str | None = "proved") -> Markup:
    """Show a verdict in colour: green if it is as expected, red if it is the opposite, and otherwise amber."""
    is_decided = word in ("proved", "refuted")
    return element("b", word, style="color:" + (_OPEN if not is_decided else _GOOD if word == expected else _BAD))


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> Markup:
    """Lay out the rows, with None as an empty cell. A column with no content is left out, and so is a whole table."""
    rows = list(rows)
    columns = [k for k in range(len(headings)) if any(row[k] not in (None, "") for row in rows)]

    def line(tag: str, cells: Sequence[object]) -> Markup:
        return element("tr", *(element(tag, "" if cells[k] is None else cells[k], style=_CELL_STYLE) for k in columns))

    body = element("tbody", *(line("td", row) for row in rows))
    return element("table", element("thead", line("th", headings)), body) if columns else Markup()


def note(message: object) -> Markup:
    return Markup() if message is None else element("p", message)


def warning(message: str) -> Markup:
    return element("div", message, style=f"color:{_OPEN};white-space:pre-wrap")


def listing(summary: str, content: str | None) -> Markup:
    """Show the text of a file, folded away under the summary if it is long."""
    if content is None:
        return Markup()
    heading = element("summary", summary, style="display:list-item;cursor:pointer")
    state = "" if content.count("\n") > _LONGEST_OPEN_LISTING else " open"
    return Markup(f"<details{state}>{heading}{element('pre', content)}</details>")


def image(kind: str, content: bytes, title: str) -> Markup:
    # An <img> survives the sanitizer that Jupyter applies to a notebook from someone else, where an <svg> does not.
    address = f"data:image/{kind};base64,{base64.b64encode(content).decode()}"
    return Markup(f'<img src="{address}" alt="{text(title)}" style="max-width:100%">')


def output(*parts: Markup) -> str:
    """Join the parts of a cell's output. The classes keep MathJax from reading a `$` in a name as mathematics."""
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'
