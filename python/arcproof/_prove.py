"""`prove`, and the verdicts that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Literal, Mapping

from . import _html as html
from ._numbers import Number, number_from
from ._program import (Json, Names, PathLike, Settings, common_options, output_folder, read_output, repeated,
                       run_for_json, source_from)

Verdict = Literal["proved", "refuted", "undecided"]


@dataclass(frozen=True)
class Witness:
    """Exact values at which a claim fails. Those that do not apply to its `cause` are None."""

    cause: str
    explanation: str
    z: Number | None
    w: Number | None
    digit: Number | None
    parameter: Number | None
    piece: str | None
    branch: str | None
    variables: Mapping[str, Number]


@dataclass(frozen=True)
class Claim:
    """A claim with its verdict.

    A refuted one has a `witness`, and if it is a false decomposition, the true equation as its `correction`.
    An undecided one has a `reason`. `expected` is None if no file says what to expect.
    """

    name: str
    verdict: Verdict
    expected: Verdict | None
    witness: Witness | None
    correction: str | None
    reason: str | None

    @property
    def as_expected(self) -> bool:
        """Whether the claim is decided, and not against what its file expects."""
        return self.verdict != "undecided" and self.expected in (None, self.verdict)


@dataclass(frozen=True)
class Verdicts:
    """What `prove` found. It is true if every claim is as expected, so it can be asserted.

    `certificate` is the text of the certificate, or None if no claim was decided.
    """

    claims: tuple[Claim, ...]
    certificate: str | None = field(repr=False)
    json: Json = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        return all(claim.as_expected for claim in self.claims)

    def _repr_html_(self) -> str:
        return html.output(claims_table(self.claims))


def prove(path: PathLike | None = None, *, text: str | None = None, only: Names = (), out: PathLike | None = None,
          settings: Settings | None = None, timeout: float | None = None, work: int | None = None,
          jobs: int | None = None) -> Verdicts:
    """Decide the claims of a .cf file, for all digits.

    `only` selects claims by one name or several, in which `*` matches any text. `out` is a folder in which to keep the
    certificate. `help(arcproof)` describes the other arguments.
    """
    options = repeated("--only", only) + common_options(settings, timeout, work, jobs)
    with output_folder(out) as folder:
        found = run_for_json("prove", source_from(path, text), [*options, "--out", folder])
        (file,) = found["files"]
        return Verdicts(tuple(map(claim_from, file["claims"])), read_output(file["certificate"]), found)


def claim_from(entry: Json) -> Claim:
    return Claim(name=entry["name"], verdict=entry["verdict"], expected=entry.get("expected"),
                 witness=_witness_from(entry["witness"]) if "witness" in entry else None,
                 correction=entry.get("correction", {}).get("claim"), reason=entry.get("reason"))


def _witness_from(entry: Json) -> Witness:
    return Witness(cause=entry["cause"], explanation=entry["explanation"], z=number_from(entry.get("z")),
                   w=number_from(entry.get("w")), digit=number_from(entry.get("digit")),
                   parameter=number_from(entry.get("parameter")), piece=entry.get("piece"),
                   branch=entry.get("branch", {}).get("formula"),
                   variables={name: Number(value) for name, value in entry.get("variables", {}).items()})


def claims_table(claims: Iterable[Claim]) -> html.Markup:
    return html.table(("Claim", "Verdict", "Details"), ((c.name, _verdict_cell(c), _details_cell(c)) for c in claims))


def _verdict_cell(claim: Claim) -> html.Markup:
    shown = html.verdict(claim.verdict, claim.expected or claim.verdict)
    if claim.verdict == "undecided" or claim.expected is None or claim.verdict == claim.expected == "proved":
        return shown
    remark = " (as expected)" if claim.as_expected else " (NOT AS EXPECTED)"
    return html.element("span", shown, remark, style="white-space:nowrap")


def _details_cell(claim: Claim) -> html.Markup:
    correction = claim.correction and html.element("span", "Correct: ", html.element("code", claim.correction))
    return html.lines(claim.witness.explanation if claim.witness else claim.reason, correction)
