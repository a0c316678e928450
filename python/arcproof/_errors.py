"""What the package raises. A refuted or undecided claim is a result, and never an exception."""
from __future__ import annotations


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

    def __init__(self, message: str, cause: str | None = None, path: str | None = None, line: int | None = None,
                 column: int | None = None) -> None:
        super().__init__(message)
        self.cause, self.path, self.line, self.column = cause or message, path, line, column


class InputWarning(UserWarning):
    """The input is valid, but may not say what its author meant."""
