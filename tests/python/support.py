"""What the tests of the Python package share."""
from __future__ import annotations

import importlib.util
import os
import tempfile
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Any, Callable, TypeVar

ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "examples"
GAUSS = EXAMPLES / "literature/gauss.cf"
NAKADA = EXAMPLES / "families/nakada-large.cf"
HURWITZ = EXAMPLES / "paper/nearest-integer.cf"
TRUE_CLAIM = 'claim "apart": disjoint B(0), B(2)\n'

T = TypeVar("T")
Test = TypeVar("Test", bound=Callable[..., Any])


def present(value: T | None) -> T:
    assert value is not None
    return value


def needs(module: str) -> Callable[[Test], Test]:
    """Skip a test if an optional module is missing. Debian's Python must have them all, so that CI skips nothing."""
    is_missing = importlib.util.find_spec(module) is None
    return unittest.skipIf(is_missing and "ARCPROOF_PYTHON" in os.environ, f"{module} is not installed")


class InScratchFolder(unittest.TestCase):
    """Each test starts in an empty folder of its own."""

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)


class Page(HTMLParser):
    """HTML as a browser reads it: its tags, the text of its table rows, and the addresses of its images."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self.tags: set[str] = set()
        self.rows: list[list[str]] = []
        self.images: list[str] = []
        self._in_cell = False
        self.feed(markup)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True
        elif tag == "img":
            self.images.append(present(dict(attrs)["src"]))

    def handle_endtag(self, tag: str) -> None:
        self._in_cell &= tag not in ("td", "th")

    def handle_data(self, data: str) -> None:
        if self._in_cell:
            self.rows[-1][-1] += data
