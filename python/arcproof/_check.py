"""`check`, and its result."""
from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from . import _html as html
from ._errors import InputError
from ._program import (Chainable, Input, Json, Names, Settings, Source, Text, common_options, output_folder,
                       run_for_json, selection, source_from, standing_for)
from ._prove import Claim, claim_from, claims_table, prove


@dataclass(frozen=True)
class Check(Chainable):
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


def check(path: Input | None = None, *, text: Text | None = None, against: Input | None = None,
          against_text: Text | None = None, only: Names | None = None, settings: Settings | None = None,
          timeout: float | None = None, work: int | None = None, jobs: int | None = None,
          strict: bool = False) -> Check:
    """Check a certificate, or that of an earlier result.

    With the .cf file `against`, or its text as `against_text`, the certificate must also state exactly the claims of
    that file. `only` and `settings` must then be those with which it was proved. `help(arcproof)` describes the other
    arguments. Raises UndecidedError if the time runs out.
    """
    origin = path._source if isinstance(path, Chainable) else None
    if isinstance(path, Chainable) and text is None:
        text = _certificate_of(path, only=only, settings=settings, timeout=timeout, work=work, jobs=jobs)
        path = None
        only, settings = (None, None) if against is None and against_text is None else (only, settings)
    certificate = source_from(path, text, settings)
    options = selection(only) + common_options(timeout, work, jobs, strict)
    claims = None
    if against is not None or against_text is not None:
        claims = source_from(against, against_text, settings, "against_text")
        options += ["--against", claims.argument]
    # Standard input is kept for the .cf text, whose includes depend on it.
    with output_folder(None) as folder:
        name = certificate.argument if text is None else _saved(certificate.content, Path(folder, "text.cert"))
        content = claims.content if claims else b""
        found = run_for_json("check", Source(name, content, (claims or certificate).settings), options)
    result = Check(found["valid"], tuple(map(claim_from, found.get("claims", ()))), found.get("reason"), found)
    return standing_for(claims or origin, result)


def _certificate_of(result: Chainable, **options: Any) -> str:
    """Return the result's own certificate. What has none, such as a System, is proved first."""
    certificate: str | None = getattr(result if hasattr(result, "certificate") else prove(result, **options),
                                      "certificate")
    if certificate is None:
        raise InputError(f"this {type(result).__name__} has no certificate to check")
    return certificate


def _saved(content: bytes, path: Path) -> str:
    path.write_bytes(content)
    return str(path)
