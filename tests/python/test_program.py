"""Bad input, strange names, and a program that is missing, faulty or interrupted."""
from __future__ import annotations

import os
import pickle
import signal
import subprocess
import sys
from pathlib import Path
from unittest import mock

import arcproof
from support import GAUSS, NAKADA, TRUE_CLAIM, InScratchFolder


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

    def test_no_name_is_an_option_or_reaches_a_shell(self) -> None:
        names = ["-x.cf", "$(touch a); `touch b` 'é'.cf", "[c]"]
        for name in names:
            Path(name).write_text(TRUE_CLAIM)
            self.assertTrue(arcproof.prove(name, out="-out"))
        self.assertEqual(sorted(os.listdir()), sorted(names + ["-out"]))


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
