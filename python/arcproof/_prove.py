"""`prove`, and the verdicts that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterable, Literal, Mapping

from . import _html as html
from ._numbers import Number, number_from
from ._program import (Chainable, Input, Json, Names, PathLike, Settings, Text, common_options, output_folder,
                       read_output, run_for_json, selection, source_from, standing_for, with_text_named)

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
    An undecided one has a `reason`. `expected` is None if no file says what to expect. `warnings` says where the
    claim may not mean what its author meant.
    """

    name: str
    verdict: Verdict
    expected: Verdict | None
    witness: Witness | None
    correction: str | None
    reason: str | None
    warnings: tuple[str, ...] = ()

    @property
    def as_expected(self) -> bool:
        """Whether the claim is decided, and not against what its file expects."""
        return self.verdict != "undecided" and self.expected in (None, self.verdict)


@dataclass(frozen=True)
class Verdicts(Chainable):
    """What `prove` found. It is true if every claim is as expected, so it can be asserted.

    `certificate` is the text of the certificate, or None if no claim was decided. `warnings` has those of the file.
    """

    claims: tuple[Claim, ...]
    certificate: str | None = field(repr=False)
    json: Json = field(repr=False, compare=False)
    warnings: tuple[str, ...] = ()

    def __bool__(self) -> bool:
        return all(claim.as_expected for claim in self.claims)

    def _repr_html_(self) -> str:
        shown = {warning for claim in self.claims for warning in claim.warnings}
        return html.output(claims_table(self.claims), *(html.warning(w) for w in self.warnings if w not in shown))


def prove(path: Input | None = None, *, text: Text | None = None, only: Names | None = None,
          out: PathLike | None = None, settings: Settings | None = None, timeout: float | None = None,
          work: int | None = None, jobs: int | None = None, strict: bool = False) -> Verdicts:
    """Decide the claims of a .cf file, for all digits.

    `only` selects claims by one name or several, in which `*` matches any text. `out` is a folder in which to keep the
    certificate. `help(arcproof)` describes the other arguments.
    """
    source = source_from(path, text, settings)
    options = selection(only) + common_options(timeout, work, jobs, strict)
    with output_folder(out) as folder:
        found = run_for_json("prove", source, options, folder)
        (file,) = found["files"]
        claims, certificate = tuple(map(claim_from, file["claims"])), read_output(file["certificate"])
    return standing_for(source, Verdicts(claims, certificate, found, _warnings_from(file)))


def claim_from(entry: Json) -> Claim:
    return Claim(name=entry["name"], verdict=entry["verdict"], expected=entry.get("expected"),
                 witness=_witness_from(entry["witness"]) if "witness" in entry else None,
                 correction=entry.get("correction", {}).get("claim"), reason=entry.get("reason"),
                 warnings=_warnings_from(entry))


def _warnings_from(entry: Json) -> tuple[str, ...]:
    return tuple(map(with_text_named, entry.get("warnings", [entry["warning"]] if "warning" in entry else [])))


def _witness_from(entry: Json) -> Witness:
    return Witness(cause=entry["cause"], explanation=entry["explanation"], z=number_from(entry.get("z")),
                   w=number_from(entry.get("w")), digit=number_from(entry.get("digit")),
                   parameter=number_from(entry.get("parameter")), piece=entry.get("piece"),
                   branch=entry.get("branch", {}).get("formula"),
                   variables={name: Number(value) for name, value in entry.get("variables", {}).items()})


def claims_table(claims: Iterable[Claim]) -> html.Markup:
    return html.table(("Claim", "Verdict", "Warnings", "Details"),
                      ((c.name, _verdict_cell(c), _warnings_cell(c), _details_cell(c)) for c in claims))


def _warnings_cell(claim: Claim) -> html.Markup:
    return html.Markup("".join(map(html.warning, claim.warnings)))


def _verdict_cell(claim: Claim) -> html.Markup:
    shown = html.verdict(claim.verdict, claim.expected or claim.verdict)
    if claim.verdict == "undecided" or claim.expected is None or claim.verdict == claim.expected == "proved":
        return shown
    remark = " (as expected)" if claim.as_expected else " (NOT AS EXPECTED)"
    return html.element("span", shown, remark, style="white-space:nowrap")


def _details_cell(claim: Claim) -> html.Markup:
    correction = claim.correction and html.element("span", "Correct: ", html.element("code", claim.correction))
    return html.lines(claim.witness.explanation if claim.witness else claim.reason, correction)
