"""What the package raises. A refuted or undecided claim is a result, and never an exception."""
from __future__ import annotations

import re

_PLACED_ERROR = re.compile(r"^(\S.*?)(?::(\d+):(\d+))?: error: (.*)", re.MULTILINE)


class Error(Exception):
    """The base of the package's exceptions. It is raised itself if the program has a fault or is killed."""


class NotInstalledError(Error):
    """The program `arcproof` is not on PATH."""


class UndecidedError(Error):
    """A limit was reached before there was any result to return."""


class InputError(Error, ValueError):
    """The input or an option is wrong, or a file cannot be read or written.

    `path` names the input that is at fault, which is "<text>" if it was given as text. `line` and `column` count from
    1. Each of the three is None if the fault has no such place. `cause` is the message without the place.
    """

    def __init__(self, message: str) -> None:
        super().__init__(message)
        placed = _PLACED_ERROR.search(message)
        path, line, column, cause = placed.groups() if placed else (None,) * 4
        self.path: str | None = path
        self.line: int | None = int(line) if line else None
        self.column: int | None = int(column) if column else None
        self.cause: str = cause or message


class InputWarning(UserWarning):
    """The input is valid, but may not say what its author meant."""
