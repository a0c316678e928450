"""Running the program: its arguments, its input, its errors and its scratch folder."""
from __future__ import annotations

import errno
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
from typing import Any, Dict, Iterable, Iterator, Mapping, Sequence, SupportsFloat, Union

from ._errors import Error, InputError, InputWarning, NotInstalledError, UndecidedError
from ._numbers import exact_text, value_text

Json = Dict[str, Any]
PathLike = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]
Text = Union[str, bytes]
Settings = Mapping[str, object]
Names = Union[str, Iterable[str]]

_BAD_INPUT, _UNDECIDED = 2, 3
_STANDARD_INPUT = "/dev/stdin"
_PATH_FIELDS = ("certificate", "file", "svg", "tikz", "png")
_NOT_ASCII = re.compile(r"[^\0-\x7f]+")
_WARNING = re.compile(r"^\S.*?:\d+: warning: .*\n(?:    .*\n)*", re.MULTILINE)
_HOW_TO_INSTALL = """the program `arcproof` is not on PATH, and this package needs it. Do one of these:
  - install its Debian package: sudo apt install ./arcproof_*.deb
  - run `scripts/run --version` in a checkout, which builds it, and add that checkout's build/bin to PATH
In a running session, this adds a folder: os.environ["PATH"] += ":/path/to/arcproof/build/bin"
docs/install.md in the checkout has more."""


@dataclass(frozen=True)
class Source:
    """An input: the argument that names it, and its content if that goes to the program's standard input."""

    argument: str
    content: bytes = b""


def source_from(path: PathLike | None, text: Text | None, keyword: str = "text") -> Source:
    if path is None and text is not None:
        return Source(_STANDARD_INPUT, _content(text, keyword))
    if path is None or text is not None:
        raise TypeError(f"give either a path or {keyword}=..., which must not be None")
    name = _path_argument(path)
    if "\n" in name and not os.path.exists(name):
        raise TypeError(f"this is the content of a file, and not its path; pass it as {keyword}=...")
    return Source(name)


def _content(text: Text, keyword: str) -> bytes:
    if isinstance(text, (bytes, bytearray)):
        return bytes(text)
    if not isinstance(text, str):
        raise TypeError(f"{keyword} must be a string or bytes, not {type(text).__name__}")
    try:
        return text.encode("utf-8", "surrogateescape")
    except UnicodeEncodeError as error:
        raise InputError(f"{keyword} holds {text[error.start]!a}, which is no character") from None


def _path_argument(path: PathLike) -> str:
    name = os.path.expanduser(_checked(os.fsdecode(path)))
    return os.path.join(os.curdir, name) if name.startswith("-") else name


def _checked(argument: str) -> str:
    """Return the argument, if a program can be given it."""
    try:
        if b"\0" not in os.fsencode(argument):
            return argument
        character = "\0"
    except UnicodeEncodeError as error:
        character = argument[error.start]
    raise InputError(f"no path, name or number can hold the character {character!a}, as {argument[:80]!a} does")


def _string(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{name.lstrip('-')} takes strings, not {type(value).__name__}")
    return value


def option(name: str, value: object) -> list[str]:
    """Return the words for an option: none for None or False, and the name alone for True."""
    if value is None or value is False:
        return []
    if isinstance(value, (bytes, bytearray)):
        raise TypeError(f"{name.lstrip('-')} does not take bytes")
    return [name] if value is True else [name, value_text(value)]


def as_list(values: object) -> list[object]:
    """Return the items of an argument that takes one value or several. A string is one value, and so are bytes."""
    return list(values) if isinstance(values, Iterable) and not isinstance(values, (str, bytes)) else [values]


def repeated(name: str, values: Names) -> list[str]:
    """Return the words for an option that may be repeated."""
    return [word for value in as_list(values) for word in (name, _string(name, value))]


def selection(only: Names | None) -> list[str]:
    """Return the words for `only`. Without any, the program would take everything."""
    words = [] if only is None else repeated("--only", only)
    if only is not None and not words:
        raise InputError("only is empty, so it selects nothing; leave it out to select everything")
    return words


def common_options(settings: Settings | None, timeout: float | None, work: int | None, jobs: int | None,
                   strict: bool = False) -> list[str]:
    if settings and not isinstance(settings, Mapping):
        raise TypeError(f'settings must be a dictionary such as {{"alpha": "2/3"}}, not {type(settings).__name__}')
    assignments = [f"{_string('a name in settings', name)}={exact_text(value)}"
                   for name, value in (settings or {}).items()]
    return [*repeated("--set", assignments), *option("--timeout", _seconds(timeout)), *option("--work", work),
            *option("--jobs", jobs), *option("--strict", bool(strict))]


def _seconds(timeout: float | None) -> float | None:
    if timeout is None:
        return None
    if not isinstance(timeout, SupportsFloat):
        raise TypeError(f"timeout must be a number of seconds, not {type(timeout).__name__}")
    try:
        seconds = float(timeout)
    except OverflowError:
        raise InputError("timeout is too large; give None for no limit") from None
    if not seconds > 0:
        raise InputError("timeout must be positive, or None for no limit")  # To the program, 0 means no limit.
    return seconds


@contextmanager
def output_folder(out: PathLike | None) -> Iterator[str]:
    """Give the folder `out`, or if that is None, a new one that is removed afterwards."""
    if out is not None:
        yield _path_argument(out)
    else:
        with tempfile.TemporaryDirectory(prefix="arcproof-") as scratch:
            yield scratch


def read_output(path: str | None) -> str | None:
    return None if path is None else Path(path).read_text(encoding="utf-8", errors="replace")


def run_for_text(command: str, source: Source, options: Sequence[str]) -> str:
    """Return what a command on this source prints."""
    return _run([command, source.argument, *options], source.content)


def run_for_json(command: str, source: Source, options: Sequence[str], folder: str | None = None) -> Json:
    """Return what a command on this source prints with --json. It writes its files into the folder."""
    output = _run([command, source.argument, "--json", *options, *option("--out", folder)], source.content)
    if folder is None:
        result: Json = json.loads(output)
    else:
        start = os.path.join(folder, Path(source.argument).stem)
        result = json.loads(output, object_hook=lambda entry: _with_true_paths(entry, start))
    return result


def _with_true_paths(entry: Json, start: str) -> Json:
    """Mend the paths of written files, which all begin with `start`. JSON has lost the bytes that are not UTF-8."""
    for key in _PATH_FIELDS:
        if isinstance(entry.get(key), str):
            runs = iter(_NOT_ASCII.findall(start))
            entry[key] = _NOT_ASCII.sub(lambda run: next(runs, run[0]), entry[key])
    return entry


def _run(arguments: Sequence[str], content: bytes) -> str:
    """Return the program's output. The exit codes 1 and 3 are no errors if there is output, which then says why."""
    code, output, messages = _communicate(arguments, content)
    messages = with_text_named(messages)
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


def with_text_named(message: str) -> str:
    return message.replace(_STANDARD_INPUT, "<text>")


def _start(arguments: Sequence[str]) -> subprocess.Popen[bytes]:
    program = shutil.which("arcproof")
    if program is None:
        raise NotInstalledError(_HOW_TO_INSTALL)
    pipe = subprocess.PIPE
    try:
        return subprocess.Popen([program, *map(_checked, arguments)], stdin=pipe, stdout=pipe, stderr=pipe)
    except OSError as error:
        if error.errno == errno.E2BIG:
            raise InputError("the arguments are too long for this system; give fewer or shorter ones") from None
        raise Error(f"{program} could not be started: {error.strerror}") from error


def _communicate(arguments: Sequence[str], content: bytes) -> tuple[int, str, str]:
    with _start(arguments) as child:
        try:
            output, messages = child.communicate(content)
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
