"""Exact proofs about continued fraction algorithms, from Python, SageMath and Jupyter.

Each function runs the command of its name, with the program `arcproof` that is on PATH, and returns what that found:

    >>> import arcproof
    >>> arcproof.prove(text='claim "two disks": disjoint B(0), B(2)').claims[0].verdict
    'proved'

`load` gives a file as objects: its map, its partition and its natural extension. Every function takes the path of its
input, or a System or an earlier result in its place, or the input itself as `text`; and these options:

    settings  values that fix the parameter or replace definitions, such as {"alpha": "2/3"}
    timeout   the seconds after which the rest is left undecided
    work      the limit on the steps for one part of a claim
    jobs      the number of threads; by default, one for each core
    strict    whether a warning about the input is an InputError

Results hold their files in memory. Nothing is left on disk, unless `out` names a folder for them.
The names in `__all__` keep working in every later release. The modules are internal.
"""
from ._check import Check, check
from ._derive import Derivation, derive
from ._discover import Discovery, Part, discover
from ._draw import Figure, Gallery, draw
from ._errors import Error, InputError, InputWarning, NotInstalledError, UndecidedError
from ._expand import Expansion, expand
from ._graph import Digits, Edge, Graph
from ._magic import load_in_running_ipython, load_ipython_extension
from ._map import Map, Orbit, Step
from ._measure import MapConstants, MeasuredClaim, Measurement, measure
from ._numbers import Bounds, Number
from ._prove import Claim, Verdicts, Witness, prove
from ._regions import Region
from ._report import Report, report
from ._survey import Survey, SurveyRecord, survey
from ._system import Extension, Partition, System, load

__version__ = "1.1.0"

__all__ = [
    "load", "System", "Map", "Step", "Orbit", "Partition", "Extension", "Region", "Graph", "Edge", "Digits",
    "prove", "Verdicts", "Claim", "Witness",
    "check", "Check",
    "discover", "Discovery", "Part",
    "survey", "Survey", "SurveyRecord",
    "derive", "Derivation",
    "expand", "Expansion",
    "measure", "Measurement", "MeasuredClaim", "MapConstants",
    "draw", "Gallery", "Figure",
    "report", "Report",
    "Number", "Bounds",
    "Error", "InputError", "NotInstalledError", "UndecidedError", "InputWarning",
    "load_ipython_extension",
]

load_in_running_ipython()
