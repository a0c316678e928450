"""A file as objects: its map against `expand`, its regions, its graph, and results that chain."""
from __future__ import annotations

import dataclasses
import itertools
import json
import math
import os
import pickle
import random
import sys
import unittest
from fractions import Fraction
from pathlib import Path
from unittest import mock
from xml.etree import ElementTree

import arcproof
from arcproof import Number
from support import EXAMPLES, GAUSS, HURWITZ, NAKADA, TRUE_CLAIM, InScratchFolder, Page, needs

GOLDEN = EXAMPLES / "discover/golden.cf"
SEED = 21


class TheLeastThatMustWork(unittest.TestCase):
    def test_each_line(self) -> None:
        for path in (GOLDEN, EXAMPLES / "beyond/golden.cf"):
            system = arcproof.load(path)
            partition = system.partition()
            self.assertEqual([Fraction(1, 3) in piece for piece in partition.pieces], [False, True])
            self.assertEqual({(edge.source, edge.targets) for edge in partition.graph.edges if 2 in edge.digits},
                             {(0, (1,))})
            self.assertTrue(system.map(Fraction(3, 7)) == Fraction(-1, 3))
            self.assertTrue(arcproof.Number("sqrt(2)") ** 2 + 1 == 3)
            mass = arcproof.measure(arcproof.discover(system, dual=True)).claims[0].mass
            self.assertAlmostEqual(float(mass), 2 * math.log((1 + math.sqrt(5)) / 2), places=6)


class MapAgainstExpand(unittest.TestCase):
    """Points with small denominators soon fall on boundaries and corners, and the others do not."""

    def compare(self, system: arcproof.System, unit: object = 1, count: int = 8) -> None:
        rng = random.Random(SEED)
        across = Number(unit) if system.space == "line" else Number(f"sqrt(-{system.json['space']['d']})")
        compared = 0
        while compared < count:
            q = rng.choice((1, 2, 2, 3, 4, 4, 5, 6, 10, 12, 1009))
            z = (rng.randint(-q, q) + rng.randint(-q, q) * across) / q
            try:
                orbit = system.map.orbit(z, 12)
            except arcproof.InputError:
                continue
            compared += 1
            if system.json["map"]["kind"] == "digits":  # Here `expand` begins with the digit of S(z).
                mobius = system.json["map"]["families"][0]["mobius"]
                if z == 0:
                    self.assertEqual(orbit.digits, ())
                    continue
                z = Number(mobius["b"]) / (z.conjugate() if mobius["conjugate"] else z)
            expansion = arcproof.expand(system, z, digits=12)
            self.assertEqual(orbit.digits, expansion.digits, z)
            for point, image, formula in zip(orbit, orbit[1:], expansion.branches):
                self.assertEqual(Number(formula.replace("z", f"({point})")), image, z)
            for point, image, formula in zip(orbit, orbit[1:], orbit.branches):
                self.assertEqual(Number(formula.replace("z", f"({point})")), image, z)

    def test_the_examples(self) -> None:
        for name, unit in (("discover/golden", 1), ("discover/golden", "sqrt(2)"), ("discover/nearest-integer", 1),
                           ("discover/nearest-even", 1), ("discover/shifted-hurwitz", 1), ("discover/disk", 1),
                           ("discover/field-d3", 1), ("literature/gauss", 1), ("literature/farey", 1),
                           ("literature/folded-nearest", 1), ("literature/folded-hurwitz", 1),
                           ("literature/schmidt", 1), ("literature/romik", 1),
                           ("literature/rosen-5", "cos(pi/5)"), ("literature/rosen-7", "cos(pi/7)")):
            with self.subTest(name):
                self.compare(arcproof.load(EXAMPLES / f"{name}.cf"), unit)

    def test_boundaries_as_written(self) -> None:
        for text in ("space line\ndigit n for n: { -1/2 < z <= 1/2 }",
                     "space line\ndigit n for n: -{ -1/2 <= z < 1/2 }",
                     "space line\ndomain { 0 < z <= 1 }\nbranch 1/z - n for n",
                     "inversion 1/conj(z)\ndigit m + n*i for m, n: { -1/2 < Re z <= 1/2, -1/2 <= Im z < 1/2 }"):
            with self.subTest(text):
                self.compare(arcproof.load(text=text))
        self.assertEqual(arcproof.load(text="space line\ndigit n for n: { -1/2 < z <= 1/2 }").map("-2/5"), 0.5)
        self.assertEqual(arcproof.load(GOLDEN).map("-2/5"), -0.5)

    def test_points_that_floating_point_cannot_place(self) -> None:
        gauss = arcproof.load(GAUSS).map
        tiny = Fraction(1, 10**400)
        self.assertEqual([gauss.step(Fraction(1, 3) + k * tiny).digit for k in (-1, 0, 1)], [3, 3, 2])
        self.assertEqual(gauss.step(tiny), arcproof.Step(Number(10**400), Number(0), f"1/z - {10**400}"))


class Orbits(unittest.TestCase):
    def test_a_long_orbit_is_exact(self) -> None:
        orbit = arcproof.load(GAUSS).map.orbit("sqrt(7) - 2", 10_000)
        self.assertEqual((len(orbit), orbit[-1], orbit.digits), (10_001, Number("sqrt(7) - 2"), (1, 1, 1, 4) * 2500))

    def test_ends_and_bad_points(self) -> None:
        gauss = arcproof.load(GAUSS).map
        self.assertEqual(list(gauss.orbit("2/7", 9)), [Fraction(2, 7), Fraction(1, 2), 0])
        self.assertRaises(ZeroDivisionError, gauss, 0)
        for outside in (2, "-1/1000", "i/2"):
            self.assertRaisesRegex(arcproof.InputError, "outside", gauss, outside)
        self.assertRaisesRegex(TypeError, "floating point", gauss, 0.5)
        self.assertRaisesRegex(ValueError, "cannot compute", gauss, "pi - 3")

    def test_floats(self) -> None:
        orbit = arcproof.load(HURWITZ).map.orbit("(1 + i)/4", 1)
        self.assertEqual([(type(z), z) for z in orbit.floats], [(complex, 0.25 + 0.25j), (complex, 0)])
        with mock.patch.dict(sys.modules, numpy=mock.Mock(array=lambda items, dtype: items)):
            self.assertEqual((orbit.__array__(), orbit.__array__(object)), (orbit.floats, orbit.points))

    def test_a_file_without_a_map_loads_and_says_why(self) -> None:
        for system, error, why in ((arcproof.load(text=TRUE_CLAIM), arcproof.InputError, "no digit rule"),
                                   (arcproof.load(NAKADA), arcproof.InputError, "parameter alpha"),
                                   (arcproof.load(EXAMPLES / "literature/overlap.cf"), arcproof.UndecidedError, "map")):
            self.assertRaisesRegex(error, why, getattr, system, "map")
            self.assertRaisesRegex(error, why, system.partition)
        self.assertEqual(arcproof.load(NAKADA, set={"alpha": Fraction(3, 4)}).map("5/9"), Fraction(-1, 5))


class Regions(unittest.TestCase):
    def test_an_interval_holds_its_left_end(self) -> None:
        pieces = arcproof.load(GOLDEN).partition().pieces
        self.assertEqual([[z in piece for piece in pieces] for z in ("-1/2", 0, "1/2", "i/4")],
                         [[True, False], [False, True], [False, False], [False, False]])

    def test_pieces_share_no_point_and_leave_none_out(self) -> None:
        for name, unit in (("nearest-integer", "i"), ("field-d3", "sqrt(-3)")):
            system = arcproof.load(EXAMPLES / f"discover/{name}.cf")
            pieces = system.partition().pieces
            for m, n in itertools.product(range(-6, 7), repeat=2):
                z = (m + n * Number(unit)) / (10 if unit == "i" else 12)
                self.assertEqual(sum(z in piece for piece in pieces), z in system.domain, z)

    def test_fibres(self) -> None:
        for path in (GOLDEN, EXAMPLES / "beyond/golden.cf"):
            extension = arcproof.load(path).extension()
            end = Number("(1 + sqrt(5))/2")
            self.assertEqual((extension.kind, len(extension.fibres)), ("bijective", 2))
            self.assertEqual([w in extension.fibres[0] for w in (end - Fraction(1, 10**50), end, "inf", -2)],
                             [False, True, True, False])
            self.assertEqual([pair in extension for pair in (("1/3", -2), ("-1/3", -2), (1, -2))], [True, False, False])
            self.assertEqual(len(arcproof.measure(extension, digits=2).claims), 1)

    def test_a_search_that_fails_is_undecided(self) -> None:
        system = arcproof.load(EXAMPLES / "discover/square-6.cf")
        self.assertRaises(arcproof.UndecidedError, system.partition, max_circles=5)
        self.assertRaises(arcproof.UndecidedError, system.extension, max_circles=5)

    def test_pictures(self) -> None:
        disk = arcproof.load(text="domain B(0)\nbranch z").domain
        (circle,) = ElementTree.fromstring(disk._repr_svg_()).iter("{http://www.w3.org/2000/svg}circle")
        self.assertEqual((circle.get("cx"), circle.get("cy")), ("120.00", "120.00"))
        system = arcproof.load(GOLDEN)
        pages = system.partition()._repr_html_(), system.extension()._repr_html_()
        self.assertEqual([len(Page(page).images) for page in pages], [2, 4])


class Graphs(unittest.TestCase):
    def test_every_step_follows_an_edge(self) -> None:
        rng = random.Random(SEED)
        for name in ("discover/nearest-integer", "discover/nearest-even", "discover/golden", "literature/farey",
                     "literature/folded-nearest", "literature/schmidt"):
            system = arcproof.load(EXAMPLES / f"{name}.cf")
            partition = system.partition()
            scale = 10**30 + 57
            z = (rng.randrange(scale) + rng.randrange(scale) * Number("i") * (system.space == "plane")) / (3 * scale)
            orbit = system.map.orbit(z, 20)
            places = [next(k for k, piece in enumerate(partition.pieces) if point in piece) for point in orbit]
            for here, digit, there in zip(places, orbit.digits, places[1:]):
                self.assertTrue(any(source == here and digit in digits and there in targets
                                    for source, digits, targets in partition.graph.edges), name)

    def test_digits(self) -> None:
        (edge,) = arcproof.load(GAUSS).partition().graph.edges
        self.assertEqual((edge.mobius, edge.digits.size), ("1/z", math.inf))
        self.assertEqual(sorted(itertools.islice(edge.digits, 5)), [1, 2, 3, 4, 5])
        self.assertEqual([a in edge.digits for a in (0, 1, 10**30, "3/2", "2 + i")], [False, True, True, False, False])
        for _, digits, _ in arcproof.load(HURWITZ).partition().graph.edges:
            first = list(itertools.islice(digits, 30))
            self.assertEqual(len({a for a in first if a in digits}), min(30, digits.size))

    def test_classes_matrix_and_dot(self) -> None:
        partition = arcproof.load(text="""space line
            K[1] = interval(0, 1)  K[2] = interval(1, 2)  K[3] = interval(2, 3)
            domain K[1..3]  branch z + 1 on K[1..2]  branch z - 1 on K[3]""").partition()
        graph = partition.graph
        self.assertEqual((partition.building, graph.matrix), (True, [[0, 1, 0], [0, 0, 1], [0, 1, 0]]))
        self.assertEqual((graph.recurrent_classes, graph.periods), (((1, 2),), (2,)))
        self.assertIn('  2 [label="K[3]"];\n  0 -> 1 [label="-1"];\n', graph.dot)
        self.assertEqual(Page(graph._repr_html_()).rows[3], ["K[3]", "z", "1", "K[2]"])

    def test_a_partition_that_is_not_building(self) -> None:
        partition = arcproof.load(text=GOLDEN.read_text() + "K[1] = interval(-1/2, 1/2)").partition()
        self.assertEqual((partition.building, partition.graph.matrix), (False, [[1]]))


class Chains(InScratchFolder):
    def test_every_function_takes_a_system_with_its_settings(self) -> None:
        system = arcproof.load(NAKADA, settings={"alpha": "3/4"})
        verdicts = arcproof.prove(system)
        self.assertEqual(verdicts.json["files"][0]["set"], {"alpha": "3/4"})
        results = [system, verdicts, arcproof.check(system), arcproof.check(verdicts, against=system),
                   arcproof.discover(system), arcproof.derive(system), arcproof.derive(system, latex=True),
                   arcproof.expand(system, "1/2"), arcproof.measure(system, digits=2), system.partition(),
                   arcproof.draw(system, only="graph"), arcproof.report(system, only="graph"), system.extension()]
        for result in results:
            self.assertEqual(arcproof.load(pickle.loads(pickle.dumps(result))).map("5/9"), Fraction(-1, 5), result)
        self.assertEqual(arcproof.load(system, set={"alpha": "9/10"}).map("5/9"), Fraction(4, 5))

    def test_a_result_without_a_theorem_says_so(self) -> None:
        found = arcproof.discover(NAKADA, dual=True)
        self.assertRaisesRegex(arcproof.InputError, "parts", arcproof.measure, found)
        self.assertTrue(arcproof.check(found.parts[0], against=found.parts[0]))

    def test_a_system_keeps_its_meaning(self) -> None:
        Path("map.cf").write_text(GAUSS.read_text())
        Path("outer.cf").write_text('include "map.cf"')
        system, outer = arcproof.load("map.cf"), arcproof.load("outer.cf")
        os.mkdir("below")
        os.chdir("below")
        self.assertTrue(arcproof.prove(outer))
        for name in ("../map.cf", "../outer.cf"):
            Path(name).write_text(TRUE_CLAIM)
        self.assertEqual(arcproof.prove(system), arcproof.prove(GAUSS))
        self.assertRaisesRegex(arcproof.InputError, "has changed", arcproof.prove, outer)

    def test_objects_that_have_been_used_can_be_pickled(self) -> None:
        system = arcproof.load(EXAMPLES / "literature/rosen-7.cf")
        partition = system.partition()
        before = system.map.orbit("cos(pi/7)/3", 5), partition.pieces, partition.graph
        system, partition = pickle.loads(pickle.dumps((system, partition)))
        self.assertEqual((system.map.orbit("cos(pi/7)/3", 5), partition.pieces, partition.graph), before)

    def test_a_result_is_still_plain_data(self) -> None:
        data = json.loads(json.dumps(dataclasses.asdict(arcproof.expand(GAUSS, "2/7"))))
        self.assertEqual(data["digits"], [{"text": "3"}, {"text": "2"}])

    def test_survey(self) -> None:
        path = EXAMPLES / "survey/a-b.cf"
        found = arcproof.survey(path, values={"a": ["-4/5", Fraction(-1, 2)]}, grid={"b": ("2/5", "1/2")},
                                denominator=5)
        self.assertEqual([(record.values["a"], record.values["b"], record.pieces) for record in found],
                         [(Fraction(-4, 5), Fraction(2, 5), 7), (Fraction(-4, 5), 0.5, 5), (-0.5, Fraction(2, 5), 5),
                          (-0.5, 0.5, 2)])
        self.assertEqual(len(arcproof.load(found[0]).partition().pieces), 7)
        self.assertEqual(Page(found._repr_html_()).rows[4], ["a = -1/2, b = 1/2", "proved", "2"])
        system = arcproof.load(NAKADA, set={"alpha": "3/4"})
        self.assertEqual([record.status for record in arcproof.survey(system, values={"alpha": ["4/5", 2]})],
                         ["proved", "invalid"])
        self.assertRaisesRegex(arcproof.InputError, "no values", arcproof.survey, path)
        self.assertEqual(os.listdir(), [])

    def test_report(self) -> None:
        page = arcproof.report(text=TRUE_CLAIM, out="page.html")
        self.assertEqual((page.html, os.listdir()), (Path("page.html").read_text(encoding="utf-8"), ["page.html"]))
        self.assertIn("apart", page.html)
        self.assertEqual(Page(page._repr_html_()).tags, {"iframe"})


@needs("sympy")
class Description(unittest.TestCase):
    def test_the_field(self) -> None:
        from sympy import Poly, Rational, Symbol
        field = arcproof.load(EXAMPLES / "literature/rosen-7.cf").json["space"]["field"]
        polynomial = Poly(map(Rational, reversed(field["polynomial"])), Symbol("x"))
        self.assertEqual((field["name"], polynomial.degree(), polynomial.is_irreducible), ("Q(cos(pi/7))", 3, True))
        self.assertEqual(polynomial.count_roots(*map(Rational, field["interval"])), 1)
