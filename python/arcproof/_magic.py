"""The `%%arcproof` cell of IPython and Jupyter. Nothing here imports IPython."""
from __future__ import annotations

import argparse
import shlex
import sys
from typing import Any, NoReturn

from ._errors import InputError
from ._prove import Verdicts, prove

_USAGE = ("%%arcproof [NAME] [--only CLAIM] [--set NAME=VALUE] [--out DIR] [--timeout S] [--work N] [--jobs N] "
          "[--strict]")


class CellError(InputError):
    """Bad input in a cell. IPython shows the message alone, since no Python code is at fault."""

    def _render_traceback_(self) -> list[str]:
        return str(self).splitlines()


class _LineParser(argparse.ArgumentParser):
    """Reads the first line of the cell. The options are named as the arguments of `prove`."""

    def __init__(self) -> None:
        super().__init__(add_help=False, allow_abbrev=False)
        self.add_argument("name", nargs="?")
        self.add_argument("--only", action="append")
        self.add_argument("--set", action="append", default=[], dest="settings")
        self.add_argument("--out")
        self.add_argument("--timeout", type=float)
        self.add_argument("--work", type=int)
        self.add_argument("--jobs", type=int)
        self.add_argument("--strict", action="store_true")

    def error(self, message: str) -> NoReturn:
        raise CellError(f"{message}\nusage: {_USAGE}")

    def read(self, line: str) -> dict[str, Any]:
        try:
            words = shlex.split(line)
        except ValueError as error:
            self.error(str(error))
        options = vars(self.parse_args(words))
        if options["name"] is not None and not options["name"].isidentifier():
            self.error(f"{options['name']} cannot be the name of a Python variable")
        if not all("=" in item for item in options["settings"]):
            self.error("--set takes NAME=VALUE")
        return {**options, "settings": dict(item.split("=", 1) for item in options["settings"])}


def load_ipython_extension(shell: Any) -> None:
    """Define `%%arcproof` in this shell. `%load_ext arcproof` calls this, and so does the first `import arcproof`."""

    def arcproof(line: str, cell: str) -> Verdicts:
        """Prove the claims in this cell, which is a .cf file.

        The first line takes options of `arcproof prove`: --only, --set, --out, --timeout, --work, --jobs and --strict.
        With `%%arcproof NAME`, the Python variable NAME gets the cell's text, for `text=NAME` in later calls.
        """
        options = _LineParser().read(line)
        text = "\n" + cell  # The first line is blank, so that messages count lines as the editor does.
        name = options.pop("name")
        if name is not None:
            shell.user_ns[name] = text
        try:
            return prove(text=text, **options)
        except InputError as error:
            raise CellError(str(error), error.cause, error.path, error.line, error.column) from None

    shell.register_magic_function(arcproof, "cell")


def load_in_running_ipython() -> None:
    ipython = sys.modules.get("IPython")
    shell = ipython.get_ipython() if ipython else None
    if shell is not None:
        load_ipython_extension(shell)
