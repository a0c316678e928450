"""`check`, and its result."""
from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from . import _html as html
from ._program import (Json, Names, PathLike, Settings, Source, Text, common_options, output_folder, run_for_json,
                       selection, source_from)
from ._prove import Claim, claim_from, claims_table


@dataclass(frozen=True)
class Check:
    """What `check` found. It is true if the certificate is valid and no verdict is against expectation.

    A valid certificate may refute its `claims`, so look at their verdicts. A rejected one has a `reason` and no claims.
    """

    valid: bool
    claims: tuple[Claim, ...]
    reason: str | None
    json: Json = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.valid and all(claim.as_expected for claim in self.claims)

    def _repr_html_(self) -> str:
        summary = "The certificate is valid." if self.valid else f"The certificate is REJECTED: {self.reason}"
        return html.output(html.note(summary), claims_table(self.claims))


def check(path: PathLike | None = None, *, text: Text | None = None, against: PathLike | None = None,
          against_text: Text | None = None, only: Names | None = None, settings: Settings | None = None,
          timeout: float | None = None, work: int | None = None, jobs: int | None = None,
          strict: bool = False) -> Check:
    """Check a certificate.

    With the .cf file `against`, or its text as `against_text`, the certificate must also state exactly the claims of
    that file. `only` and `settings` must then be those with which it was proved. `help(arcproof)` describes the other
    arguments. Raises UndecidedError if the time runs out.
    """
    certificate = source_from(path, text)
    options = selection(only) + common_options(settings, timeout, work, jobs, strict)
    claims_text = b""
    if against is not None or against_text is not None:
        claims = source_from(against, against_text, "against_text")
        options += ["--against", claims.argument]
        claims_text = claims.content
    # Standard input is kept for the .cf text, whose includes depend on it.
    with output_folder(None) as folder:
        name = certificate.argument if text is None else _saved(certificate.content, Path(folder, "text.cert"))
        found = run_for_json("check", Source(name, claims_text), options)
    return Check(found["valid"], tuple(map(claim_from, found.get("claims", ()))), found.get("reason"), found)


def _saved(content: bytes, path: Path) -> str:
    path.write_bytes(content)
    return str(path)
