"""Running the program: its arguments, its input, its errors and its scratch folder."""
from __future__ import annotations

import errno
import inspect
import json
import os
import re
import shutil
import subprocess
import tempfile
import traceback
import warnings
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Dict, Iterable, Iterator, Mapping, Sequence, SupportsFloat, TypeVar, Union

from ._errors import Error, InputError, InputWarning, NotInstalledError, UndecidedError
from ._numbers import exact_text, value_text

Json = Dict[str, Any]
PathLike = Union[str, bytes, "os.PathLike[str]", "os.PathLike[bytes]"]
Text = Union[str, bytes]
Settings = Mapping[str, object]
Input = Union[PathLike, "Chainable"]
Names = Union[str, Iterable[str]]

_BAD_INPUT, _UNDECIDED = 2, 3
_STANDARD_INPUT = "/dev/stdin"
_PATH_FIELDS = ("certificate", "file", "svg", "tikz", "png")
_NOT_ASCII = re.compile(r"[^\0-\x7f]+")
_HOW_TO_INSTALL = """the program `arcproof` is not on PATH, and this package needs it. Do one of these:
  - install its Debian package: sudo apt install ./arcproof_*.deb
  - run `scripts/run --version` in a checkout, which builds it, and add that checkout's build/bin to PATH
In a running session, this adds a folder: os.environ["PATH"] += ":/path/to/arcproof/build/bin"
docs/install.md in the checkout has more."""


@dataclass(frozen=True)
class Source:
    """An input: the argument that names it, its content if that goes to the program's standard input, and its --set."""

    argument: str
    content: bytes = b""
    settings: Mapping[str, str] = field(default_factory=dict)
    snapshot: bytes | None = None  # what the file held when it was pinned

    def pinned(self) -> Source:
        """Return an input that keeps its meaning when the working folder changes, or the file does."""
        if self.argument == _STANDARD_INPUT or self.snapshot is not None:
            return self
        return replace(self, argument=str(Path(self.argument).absolute()), snapshot=_bytes_of(self.argument))

    def current(self) -> Source:
        """Return the file if it is as it was, and otherwise its old content."""
        if self.snapshot is None or self.snapshot == _bytes_of(self.argument):
            return self
        if b"include" in self.snapshot:
            raise InputError(f"{self.argument} has changed since it was read; load it again", path=self.argument)
        return Source(_STANDARD_INPUT, self.snapshot, self.settings)


def _bytes_of(path: str) -> bytes | None:
    try:
        return Path(path).read_bytes() if os.path.isfile(path) else None
    except OSError:
        return None


class Chainable:
    """A System or a result: every function takes it in place of a path."""

    _source: Source | None = None  # No field of a result, so that `==` and `dataclasses.asdict` do not see it.

    def _as_source(self) -> Source:
        if self._source is None:
            raise InputError(f"this {type(self).__name__} has no .cf file to go on with")
        return self._source.current()


ChainableT = TypeVar("ChainableT", bound=Chainable)


def standing_for(source: Source | None, result: ChainableT) -> ChainableT:
    """Make the result stand for this input in later calls."""
    vars(result)["_source"] = source and source.pinned()
    return result


def theorem_source(text: str | None) -> Source | None:
    return None if text is None else source_from(None, text)


def source_from(path: Input | None, text: Text | None, settings: Settings | None = None,
                keyword: str = "text") -> Source:
    if settings and not isinstance(settings, Mapping):
        raise TypeError(f'settings must be a dictionary such as {{"alpha": "2/3"}}, not {type(settings).__name__}')
    values = {_string("a name in settings", name): exact_text(value) for name, value in (settings or {}).items()}
    if path is None and text is not None:
        return Source(_STANDARD_INPUT, _content(text, keyword), values)
    if path is None or text is not None:
        raise TypeError(f"give either a path or {keyword}=..., which must not be None")
    if isinstance(path, Chainable):
        source = path._as_source()
        return replace(source, settings={**source.settings, **values})
    name = _path_argument(path)
    if "\n" in name and not os.path.exists(name):
        raise TypeError(f"this is the content of a file, and not its path; pass it as {keyword}=...")
    return Source(name, settings=values)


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


def common_options(timeout: float | None, work: int | None, jobs: int | None, strict: bool = False) -> list[str]:
    return [*option("--timeout", _seconds(timeout)), *option("--work", work), *option("--jobs", jobs),
            *option("--strict", bool(strict))]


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
    return _run(command, source, options)


def run_for_json(command: str, source: Source, options: Sequence[str], folder: str | None = None) -> Json:
    """Return what a command on this source prints with --json. It writes its files into the folder."""
    return json_from(_run(command, source, ["--json", *options, *option("--out", folder)]), source, folder)


def json_from(output: str, source: Source, folder: str | None) -> Json:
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


def _run(command: str, source: Source, options: Sequence[str]) -> str:
    """Return the program's output. The exit codes 1 and 3 are no errors if there is output, which then says why."""
    settings = repeated("--set", [f"{name}={value}" for name, value in source.settings.items()])
    code, output, log = _communicate([command, source.argument, "--json-messages", *settings, *options], source.content)
    failure: Json = {"message": log.rstrip().replace("arcproof: ", "")}  # if the program could not even report it
    for message in _messages_in(with_text_named(log)):
        if message["kind"] == "warning":
            warnings.warn(message["message"], InputWarning, stacklevel=_depth_in_package())
        else:
            failure = message
    if code == 0 or (output and code in (1, _UNDECIDED)):
        return output
    if code == _BAD_INPUT:
        raise InputError(failure["message"], *map(failure.get, ("cause", "file", "line", "column")))
    if code == _UNDECIDED:
        raise UndecidedError(failure["message"])
    ending = f"was ended by signal {-code}" if code < 0 else f"failed with the exit code {code}"
    raise Error(f"arcproof {ending}\n{failure['message']}".rstrip())


def _messages_in(log: str) -> Iterator[Json]:
    """Give the errors and warnings. The other lines of standard error tell of progress."""
    for line in log.split("\n"):
        with suppress(ValueError):
            message = json.loads(line)
            if isinstance(message, dict):
                yield message


def _depth_in_package() -> int:
    """Return the `stacklevel` that makes a warning of this function's caller point at the user's code."""
    frames = (frame for frame, _ in traceback.walk_stack(inspect.currentframe()))
    return next((depth for depth, frame in enumerate(frames) if frame.f_globals.get("__package__") != __package__), 1)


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
