"""The tables and figures that Jupyter shows, and the %%arcproof cell."""
from __future__ import annotations

import base64
import unittest
from typing import Any

import arcproof
from support import GAUSS, NAKADA, TRUE_CLAIM, InScratchFolder, Page, needs


class Tables(unittest.TestCase):
    def test_verdicts(self) -> None:
        text = TRUE_CLAIM + 'claim "known" expect refuted: B(0) = B(1)\nclaim "new": B(0) = B(1)'
        rows = Page(arcproof.prove(text=text)._repr_html_()).rows
        self.assertEqual([row[:2] for row in rows], [["Claim", "Verdict"], ["apart", "proved"],
                                                     ["known", "refuted (as expected)"],
                                                     ["new", "refuted (NOT AS EXPECTED)"]])
        self.assertIn("z = ", rows[3][2])

    def test_the_other_results(self) -> None:
        self.assertEqual(Page(arcproof.expand(GAUSS, "2/7")._repr_html_()).rows[1:],
                         [["0", "3", "1/z - 3", "1/3"], ["1", "2", "1/z - 2", "2/7"]])
        self.assertIn(["natural extension", "mass", "[0.693, 0.694]"],
                      Page(arcproof.measure(GAUSS, digits=3)._repr_html_()).rows)
        self.assertEqual(Page(arcproof.discover(GAUSS, dual=True)._repr_html_()).rows[1], ["proved", "1", "proved"])
        self.assertIn(["L[2]", "L[2] = interval(inf, -1)"], Page(arcproof.derive(NAKADA)._repr_html_()).rows)

    def test_figures_are_inline(self) -> None:
        gallery = arcproof.draw(GAUSS, only="graph")
        (address,) = Page(gallery._repr_html_()).images
        self.assertEqual(address.split(",")[0], "data:image/svg+xml;base64")
        self.assertEqual(base64.b64decode(address.split(",")[1]).decode(), gallery.figures[0].svg)

    def test_a_name_stays_text(self) -> None:
        name = "<script>x</script> &amp; $a<b$ '\u202e"
        text = GAUSS.read_text() + (f'claim "{name}": bijective K[1], L[1]\n'
                                    f'claim "{name}2": bijective K[1], {{ z < -2 }}')
        verdicts = arcproof.prove(text=text)
        self.assertEqual(verdicts.claims[-2].name, name)
        self.assertEqual(Page(verdicts._repr_html_()).rows[-2][0], name[:-1] + r"\u{202E}")
        results: list[Any] = [verdicts, arcproof.check(text=verdicts.certificate), arcproof.measure(text=text),
                              arcproof.check(text=verdicts.certificate, against=GAUSS),
                              arcproof.draw(text=text, only="refutations")]
        for markup in (result._repr_html_() for result in results):
            self.assertIn("&lt;script&gt;", markup)
            self.assertIn("tex2jax_ignore", markup)
            self.assertNotIn("script", Page(markup).tags)


@needs("IPython")
class Cell(InScratchFolder):
    def setUp(self) -> None:
        super().setUp()
        from IPython.core.interactiveshell import InteractiveShell
        self.shell = InteractiveShell.instance()
        self.shell.run_line_magic("reload_ext", "arcproof")

    def test_a_cell_is_proved_with_its_options_and_keeps_its_text(self) -> None:
        result = self.shell.run_cell_magic("arcproof", "rule --set 'alpha = 3/4' --only 'natural*'", NAKADA.read_text())
        self.assertEqual([(claim.name, claim.verdict) for claim in result.claims], [("natural extension", "proved")])
        self.assertEqual(result.json["files"][0]["set"], {"alpha": "3/4"})
        self.assertEqual(self.shell.user_ns["rule"].strip(), NAKADA.read_text().strip())

    def test_an_error_counts_the_lines_of_the_cell(self) -> None:
        with self.assertRaises(arcproof.InputError) as raised:
            self.shell.run_cell_magic("arcproof", "", "digit 2n for n: nearest")
        self.assertEqual((raised.exception.line, raised.exception.column), (2, 7))

    def test_a_bad_first_line_shows_the_usage(self) -> None:
        for line in ("--json", "two names", "file.cf", "--set alpha", "--only 'open", "--work x"):
            with self.assertRaisesRegex(arcproof.InputError, "usage: %%arcproof"):
                self.shell.run_cell_magic("arcproof", line, TRUE_CLAIM)
