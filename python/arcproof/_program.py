"""Running the program: its arguments, its input, its errors and its scratch folder."""
from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Dict, Iterable, Iterator, Mapping, Sequence, Union

from ._errors import Error, InputError, InputWarning, NotInstalledError, UndecidedError
from ._numbers import exact_text

Json = Dict[str, Any]
PathLike = Union[str, "os.PathLike[str]"]
Settings = Mapping[str, object]
Names = Union[str, Iterable[str]]

_BAD_INPUT, _UNDECIDED = 2, 3
_STANDARD_INPUT = "/dev/stdin"
_WARNING = re.compile(r"^\S.*?:\d+: warning: .*\n(?:    .*\n)*", re.MULTILINE)
_HOW_TO_INSTALL = """the program `arcproof` is not on PATH, and this package needs it. Do one of these:
  - install its Debian package: sudo apt install ./arcproof_*.deb
  - run `scripts/run --version` in a checkout, which builds it, and add that checkout's build/bin to PATH
In a running session, this adds a folder: os.environ["PATH"] += ":/path/to/arcproof/build/bin"
docs/install.md in the checkout has more."""


@dataclass(frozen=True)
class Source:
    """An input: the argument that names it, and its text if that goes to the program's standard input."""

    argument: str
    text: str = ""


def source_from(path: PathLike | None, text: str | None, keyword: str = "text") -> Source:
    if path is None and text is not None:
        return Source(_STANDARD_INPUT, text)
    if path is None or text is not None:
        raise TypeError(f"give either a path or {keyword}=..., which must not be None")
    if "\n" in os.fspath(path) and not os.path.exists(path):
        raise TypeError(f"this is the content of a file, and not its path; pass it as {keyword}=...")
    return Source(_path_argument(path))


def _path_argument(path: PathLike) -> str:
    name = os.path.expanduser(path)
    return os.path.join(os.curdir, name) if name.startswith("-") else name


def option(name: str, value: object) -> list[str]:
    """Return the words for an option: none for None or False, and the name alone for True."""
    if value is None or value is False:
        return []
    return [name] if value is True else [name, str(value)]


def repeated(name: str, values: Names) -> list[str]:
    """Return the words for an option that may be repeated. A string is one value."""
    return [word for value in ([values] if isinstance(values, str) else values) for word in (name, value)]


def common_options(settings: Settings | None, timeout: float | None, work: int | None, jobs: int | None) -> list[str]:
    if timeout is not None and not timeout > 0:
        raise InputError("timeout must be positive, or None for no limit")  # To the program, 0 means no limit.
    assignments = [f"{name}={exact_text(value)}" for name, value in (settings or {}).items()]
    return [*repeated("--set", assignments), *option("--timeout", timeout and float(timeout)),
            *option("--work", work), *option("--jobs", jobs)]


@contextmanager
def output_folder(out: PathLike | None) -> Iterator[str]:
    """Give the folder `out`, or if that is None, a new one that is removed afterwards."""
    if out is not None:
        yield _path_argument(out)
    else:
        with tempfile.TemporaryDirectory(prefix="arcproof-") as scratch:
            yield scratch


def read_output(path: str | None) -> str | None:
    return None if path is None else Path(path).read_text(encoding="utf-8")


def run_for_text(command: str, source: Source, options: Sequence[str]) -> str:
    """Return what a command on this source prints."""
    return _run([command, source.argument, *options], source.text)


def run_for_json(command: str, source: Source, options: Sequence[str]) -> Json:
    """Return what a command on this source prints with --json."""
    result: Json = json.loads(_run([command, source.argument, "--json", *options], source.text))
    return result


def _run(arguments: Sequence[str], text: str) -> str:
    """Return the program's output. The exit codes 1 and 3 are no errors if there is output, which then says why."""
    code, output, messages = _communicate(arguments, text)
    messages = messages.replace(_STANDARD_INPUT, "<text>")
    for warning in _WARNING.findall(messages):
        warnings.warn(warning.rstrip(), InputWarning, stacklevel=4)
    if output and code in (0, 1, _UNDECIDED):
        return output
    message = re.sub(r"^arcproof: (undecided: )?", "", _WARNING.sub("", messages), flags=re.MULTILINE).rstrip()
    if code == _BAD_INPUT:
        raise InputError(message)
    if code == _UNDECIDED:
        raise UndecidedError(message)
    ending = f"was ended by signal {-code}" if code < 0 else f"failed with the exit code {code}"
    raise Error(f"arcproof {ending}\n{message}".rstrip())


def _communicate(arguments: Sequence[str], text: str) -> tuple[int, str, str]:
    program = shutil.which("arcproof")
    if program is None:
        raise NotInstalledError(_HOW_TO_INSTALL)
    pipe = subprocess.PIPE
    with subprocess.Popen([program, *arguments], stdin=pipe, stdout=pipe, stderr=pipe) as child:
        try:
            output, messages = child.communicate(text.encode("utf-8", "surrogateescape"))
        except BaseException:
            # A notebook's interrupt may reach this process alone.
            _stop(child)
            raise
    return child.returncode, output.decode("utf-8", "replace"), messages.decode("utf-8", "replace")


def _stop(child: subprocess.Popen[bytes]) -> None:
    """End the child, if possible with the signal on which it removes a half-written file."""
    child.terminate()
    try:
        child.wait(timeout=2)
    except subprocess.TimeoutExpired:
        child.kill()
        child.wait()
