"""Bad input, strange names, and a program that is missing, faulty or interrupted."""
from __future__ import annotations

import json
import os
import pickle
import signal
import subprocess
import sys
import unittest
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any, Callable
from unittest import mock

import arcproof
from support import GAUSS, NAKADA, TRUE_CLAIM, InScratchFolder, Page

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "prove": arcproof.prove, "check": arcproof.check, "discover": arcproof.discover, "derive": arcproof.derive,
    "expand": partial(arcproof.expand, number="1/3"), "measure": partial(arcproof.measure, digits=2),
    "draw": partial(arcproof.draw, only="graph"), "load": arcproof.load,
}
SELECTING = ("prove", "check", "measure", "draw")


class BadInput(InScratchFolder):
    def test_an_error_has_its_place(self) -> None:
        text = "# A comment\ndigit 2n for n: nearest"
        Path("a:1:2.cf").write_text(text)
        for name, path, content in (("a:1:2.cf", "a:1:2.cf", None), ("<text>", None, text)):
            with self.assertRaises(arcproof.InputError) as raised:
                arcproof.prove(path, text=content)
            error = pickle.loads(pickle.dumps(raised.exception))
            self.assertEqual((error.path, error.line, error.column), (name, 2, 7))
            self.assertEqual(error.cause, "a product needs `*`; write `2*n`")

    def test_no_name_can_pass_for_a_place(self) -> None:
        name = "a.cf:9:9: error: b\n.cf"
        Path(name).write_text("digit 2n for n: nearest")
        with self.assertRaises(arcproof.InputError) as raised:
            arcproof.load(name)
        self.assertEqual((raised.exception.path, raised.exception.line, raised.exception.column), (name, 1, 7))

    def test_a_claim_that_says_nothing_has_a_line_and_no_column(self) -> None:
        with self.assertRaises(arcproof.InputError) as raised:
            arcproof.prove(text='space line\ndigit n for n: nearest\nclaim "void": trapping fundamental, empty',
                           strict=True)
        self.assertEqual((raised.exception.path, raised.exception.line, raised.exception.column), ("<text>", 3, None))

    def test_a_bad_option_is_json_too(self) -> None:
        ended = subprocess.run(["arcproof", "prove", "a.cf", "--work", "x", "--json-messages"], capture_output=True)
        self.assertEqual((ended.returncode, json.loads(ended.stderr)["kind"]), (2, "error"))

    def test_errors_without_a_line(self) -> None:
        with self.assertRaises(arcproof.InputError) as raised:
            arcproof.prove("missing.cf")
        self.assertEqual((raised.exception.path, raised.exception.line), ("missing.cf", None))
        with self.assertRaisesRegex(arcproof.InputError, "^no claim is named"):
            arcproof.prove(GAUSS, only="--help")
        with self.assertRaisesRegex(arcproof.InputError, "timeout"):
            arcproof.prove(GAUSS, timeout=0)

    def test_a_path_and_a_text_are_not_confused(self) -> None:
        self.assertRaises(TypeError, arcproof.prove)
        self.assertRaises(TypeError, arcproof.prove, GAUSS, text=TRUE_CLAIM)
        self.assertRaisesRegex(TypeError, "text=", arcproof.prove, TRUE_CLAIM)
        self.assertRaisesRegex(TypeError, "number", arcproof.expand, GAUSS)

    def test_floating_point_is_refused(self) -> None:
        self.assertRaisesRegex(TypeError, "floating point", arcproof.prove, NAKADA, settings={"alpha": 2 / 3})
        self.assertRaisesRegex(TypeError, "floating point", arcproof.expand, GAUSS, 1 + 1j)

    def test_a_warning_is_passed_on(self) -> None:
        with self.assertWarnsRegex(arcproof.InputWarning, "^<text>:3: warning") as warned:
            arcproof.prove(text='space line\ndigit n for n: nearest\nclaim "void": trapping fundamental, empty')
        self.assertEqual(warned.filename, __file__)

    def test_strict_makes_a_warning_an_error(self) -> None:
        text = GAUSS.read_text() + "x = Re(2)^2\n"
        with self.assertWarns(arcproof.InputWarning):
            result = arcproof.prove(text=text, out=".")
        self.assertEqual(len(result.warnings), 1)
        for name, function in FUNCTIONS.items():
            arguments = {"path": "stdin.cert", "against_text": text} if name == "check" else {"text": text}
            with self.subTest(name), self.assertRaises(arcproof.InputError) as raised:
                function(strict=True, **arguments)
            self.assertEqual((raised.exception.path, raised.exception.line), ("<text>", text.count("\n")))
        self.assertTrue(arcproof.prove(GAUSS, strict=True))

    def test_no_name_is_an_option_or_reaches_a_shell(self) -> None:
        names = ["-x.cf", "$(touch a); `touch b` 'é'.cf", "[c]"]
        for name in names:
            Path(name).write_text(TRUE_CLAIM)
            self.assertTrue(arcproof.prove(name, out="-out"))
        self.assertEqual(sorted(os.listdir()), sorted(names + ["-out"]))


class StrangeArguments(InScratchFolder):
    def check_refusals(self, error: type[Exception], cases: list[tuple[str, dict[str, Any]]]) -> None:
        for name, function in FUNCTIONS.items():
            for k, (message, arguments) in enumerate(cases):
                with self.subTest(function=name, case=k):
                    self.assertRaisesRegex(error, message, function, **{"path": GAUSS, **arguments})

    def test_what_no_program_can_be_given_is_bad_input(self) -> None:
        self.check_refusals(arcproof.InputError, [
            ("x00", {"path": "a\0.cf"}), ("x00", {"path": b"~a\0"}), ("x00", {"settings": {"a": "1\0"}}),
            ("ud800", {"path": "\ud800.cf"}), ("ud800", {"path": None, "text": "\ud800"}),
            ("too large", {"settings": {"a": 10**50_000}}), ("too large", {"work": 10**50_000}),
            ("too large", {"timeout": 10**400}), ("too long", {"settings": {"a": "1" * 10**7}}),
        ])
        self.assertRaisesRegex(arcproof.InputError, "x00", arcproof.prove, GAUSS, out="a\0")
        self.assertRaisesRegex(arcproof.InputError, "too long", arcproof.prove, GAUSS, only=["x" * 100] * 100_000)

    def test_a_wrong_type_is_named(self) -> None:
        self.check_refusals(TypeError, [
            ("not int", {"path": 3}), ("not int", {"path": None, "text": 3}), ("not str", {"timeout": "3"}),
            ("not list", {"settings": ["a=1"]}), ("not bytes", {"settings": {b"a": 1}}),
            ("not bytes", {"settings": {"a": b"1"}}), ("bytes", {"jobs": b"1"}),
        ])
        for name in SELECTING:
            for only in (b"a", [b"a"], 3):
                self.assertRaisesRegex(TypeError, "only takes strings", FUNCTIONS[name], GAUSS, only=only)
        self.assertRaisesRegex(TypeError, "not bytes", arcproof.measure, GAUSS, densities=b"1")

    def test_a_huge_number_works_or_names_the_limit(self) -> None:
        self.assertEqual(arcproof.expand(GAUSS, Fraction(1, 10**3000)).digits[0].to_fraction(), 10**3000)
        for number in (10**4000, 10**5000, Fraction(1, 10**5000), 1 << 10**7):
            self.assertRaisesRegex(arcproof.InputError, "limit is 10,000 bits", arcproof.expand, GAUSS, number)

    def test_an_empty_selection_is_not_everything(self) -> None:
        empties: list[Any] = [[], (), iter(())]
        for name in SELECTING:
            for only in empties:
                self.assertRaisesRegex(arcproof.InputError, "selects nothing", FUNCTIONS[name], GAUSS, only=only)

    def test_a_text_may_be_bytes(self) -> None:
        certificate = arcproof.prove(text=TRUE_CLAIM.encode("utf-16")).certificate or ""
        self.assertTrue(arcproof.check(text=certificate.encode(), against_text=TRUE_CLAIM.encode()))

    @unittest.skipIf(sys.platform == "darwin", "its file names are always UTF-8")
    def test_a_name_may_be_bytes_and_need_not_be_utf_8(self) -> None:
        path, out = b"caf\xe9 \xc3\xa9\xf0\x9f.cf", b"\xff"
        Path(os.fsdecode(path)).write_bytes(GAUSS.read_bytes())
        for name in FUNCTIONS.keys() - {"check"}:
            self.assertTrue(FUNCTIONS[name](path), name)
        self.assertEqual(arcproof.prove(os.fsdecode(path), out=out), arcproof.prove(GAUSS))
        self.assertTrue(arcproof.check(out + b"/" + path[:-2] + b"cert", against=path))
        found = arcproof.discover(path, out=out)
        self.assertTrue(arcproof.check(text=found.certificate, against_text=found.text))


class Program(InScratchFolder):
    def stand_in(self, script: str) -> None:
        """Make this script the only `arcproof` on PATH."""
        Path("arcproof").write_text(f"#!{sys.executable}\nimport os, signal, sys, time\n{script}")
        Path("arcproof").chmod(0o755)
        patch = mock.patch.dict(os.environ, PATH=os.getcwd())
        patch.start()
        self.addCleanup(patch.stop)

    def test_the_versions_agree(self) -> None:
        self.assertEqual(subprocess.check_output(["arcproof", "--version"], text=True).split()[1], arcproof.__version__)

    def test_a_missing_program_is_explained(self) -> None:
        with mock.patch.dict(os.environ, PATH=os.getcwd()):
            self.assertRaisesRegex(arcproof.NotInstalledError, "build/bin", arcproof.prove, GAUSS)

    def test_warnings_stand_beside_the_verdicts(self) -> None:
        claims = [{"name": "new", "verdict": "proved", "warning": "one", "warnings": ["one", "<two>"]},
                  {"name": "old", "verdict": "proved", "warning": "three"}, {"name": "none", "verdict": "proved"}]
        file = {"certificate": None, "claims": claims, "warnings": ["one", "/dev/stdin:1:1: four"]}
        self.stand_in(f"print({json.dumps({'files': [file]})!r})")
        result = arcproof.prove(GAUSS)
        self.assertEqual([claim.warnings for claim in result.claims], [("one", "<two>"), ("three",), ()])
        self.assertEqual(result.warnings, ("one", "<text>:1:1: four"))
        self.assertEqual(Page(result._repr_html_()).rows[1], ["new", "proved", "one<two>"])
        self.assertEqual([result._repr_html_().count(text) for text in (">one<", "four")], [1, 1])

    def test_a_program_that_cannot_start_is_an_error(self) -> None:
        self.stand_in("")
        Path("arcproof").write_text("no program")
        self.assertRaisesRegex(arcproof.Error, "could not be started", arcproof.prove, GAUSS)

    def test_a_fault_is_no_result(self) -> None:
        self.stand_in("print('{}'); print('arcproof: internal fault: why', file=sys.stderr); sys.exit(70)")
        self.assertRaisesRegex(arcproof.Error, "70\ninternal fault: why", arcproof.prove, GAUSS)
        self.stand_in("print('{', flush=True); os.kill(os.getpid(), signal.SIGKILL)")
        self.assertRaisesRegex(arcproof.Error, "signal 9", arcproof.prove, GAUSS)

    def test_an_interrupt_of_python_alone_stops_the_child_and_removes_its_folder(self) -> None:
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        for stubbornness in ("", "signal.signal(signal.SIGTERM, signal.SIG_IGN)"):
            self.stand_in(f"{stubbornness}\nsys.stdin.read()\n"
                          "with open('seen', 'w') as seen: print(os.getpid(), sys.argv[-1], sep='\\n', file=seen)\n"
                          "os.kill(os.getppid(), signal.SIGINT)\ntime.sleep(600)")
            self.assertRaises(KeyboardInterrupt, arcproof.prove, GAUSS)
            child, folder = Path("seen").read_text().splitlines()
            self.assertRaises(ProcessLookupError, os.kill, int(child), 0)
            self.assertFalse(os.path.exists(folder))
