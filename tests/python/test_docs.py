"""docs/python.md: its session gives what it shows, and it names the whole API."""
from __future__ import annotations

import dataclasses
import doctest
import os
import re

import arcproof
from support import EXAMPLES, ROOT, InScratchFolder, needs

PAGE = (ROOT / "docs/python.md").read_text(encoding="utf-8")


class Docs(InScratchFolder):
    @needs("sympy")
    def test_the_sessions(self) -> None:
        os.symlink(EXAMPLES, "examples")
        sessions = "\n".join(re.findall(r"^```pycon\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL))
        for name, text in (("python.md", sessions), ("help(arcproof)", arcproof.__doc__)):
            examples = doctest.DocTestParser().get_doctest(text or "", {}, name, name, 0)
            failed, attempted = doctest.DocTestRunner().run(examples)
            self.assertEqual((failed, attempted > 0), (0, True))

    def test_every_public_name_and_attribute_is_described(self) -> None:
        names = set(arcproof.__all__) - {"load_ipython_extension"}
        for member in [getattr(arcproof, name) for name in names]:
            if dataclasses.is_dataclass(member):
                names |= {field.name for field in dataclasses.fields(member) if not field.name.startswith("_")}
        self.assertEqual([name for name in names if not re.search(rf"`{name}\b", PAGE)], [])
