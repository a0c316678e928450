"""`measure`, and the bounds that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, Iterable, Literal, Mapping, Sequence

from . import _html as html
from ._numbers import Bounds, bounds_from, exact_text
from ._program import (Chainable, Input, Json, Names, Settings, Text, as_list, common_options, option, repeated,
                       run_for_json, selection, source_from, standing_for)


@dataclass(frozen=True)
class MeasuredClaim:
    """The numbers of one proved natural extension.

    The keys of each mapping are the points or digits as they were given to `measure`. If the mass is infinite or 0,
    `entropy` and `levy` are None, and only `unnormalised_densities` and `cylinder_masses` have entries. If there is
    no entropy for another cause, that is the `entropy_reason`. `shortfall` says why some bounds are wider than was
    asked. `levy` is also None if the map has no convergents, as `levy_reason` then says. `ergodic` is that of the
    `Measurement`.
    """

    name: str
    mass: Bounds
    entropy: Bounds | None
    levy: Bounds | None
    entropy_reason: str | None
    densities: Mapping[Any, Bounds]
    frequencies: Mapping[Any, Bounds]
    unnormalised_densities: Mapping[Any, Bounds]
    cylinder_masses: Mapping[Any, Bounds]
    shortfall: str | None
    levy_reason: str | None = None
    ergodic: bool | None = None


@dataclass(frozen=True)
class MapConstants:
    """The numbers of the map itself, and the `method` that gave them.

    `levy` is Lévy's constant. It is None if the map has no convergents, as `levy_reason` then says. `ergodic` is that
    of the `Measurement`.
    """

    method: Literal["natural extension", "transfer operator"]
    entropy: Bounds
    levy: Bounds | None
    frequencies: Mapping[Any, Bounds]
    shortfall: str | None
    levy_reason: str | None = None
    ergodic: bool | None = None


@dataclass(frozen=True)
class Measurement(Chainable):
    """What `measure` found.

    If `map` is None, `map_reason` says why. `claims` has the proved `bijective` claims, and `traps` the mass of each
    proved `trapping` claim, by its name. `skipped` gives the reason for each claim that was not measured.

    `ergodic` is True if the map is shown to be ergodic, False if that is refuted, and None if it is unknown.
    `ergodic_by` names the theorem of the manual that decides it. Unless it is shown, `ergodic_reason` says why, and
    `caveat` warns that the means of the claims need not be those along an orbit.
    """

    map: MapConstants | None
    map_reason: str | None
    claims: tuple[MeasuredClaim, ...]
    traps: Mapping[str, Bounds]
    skipped: Mapping[str, str]
    json: Json = field(repr=False, compare=False)
    ergodic: bool | None = None
    ergodic_by: str | None = None
    ergodic_reason: str | None = None
    caveat: str | None = None

    def _repr_html_(self) -> str:
        groups = [(claim.name, _claim_quantities(claim)) for claim in self.claims]
        groups += [(name, {"mass of the trapping region": mass}) for name, mass in self.traps.items()]
        groups += [(name, {"not measured": reason}) for name, reason in self.skipped.items()]
        if self.map is None:
            groups.append(("the map", {"not measured": self.map_reason}))
        elif self.map.method == "transfer operator":  # Otherwise its numbers are those of a claim above.
            groups.append(("the map", _dynamical_quantities(self.map)))
        if self.ergodic_by or self.ergodic_reason:
            status = {True: "shown", False: "refuted", None: "unknown"}[self.ergodic]
            groups.append(("ergodicity", {"status": status, "by": self.ergodic_by, "reason": self.ergodic_reason,
                                          "caveat": self.caveat}))
        rows = [(name if k == 0 else None, *row) for name, quantities in groups
                for k, row in enumerate(row for row in quantities.items() if row[1] is not None)]
        return html.output(html.table(("Of", "Quantity", "Bounds"), rows))


def measure(path: Input | None = None, *, text: Text | None = None, digits: int | None = None,
            densities: Iterable[object] = (), frequencies: Iterable[object] = (), only: Names | None = None,
            operator: bool = False, settings: Settings | None = None, timeout: float | None = None,
            work: int | None = None, jobs: int | None = None, strict: bool = False) -> Measurement:
    """Enclose the entropy of a map, and the masses of the natural extensions and trapping regions that it claims.

    `digits` is the number of decimal places. `densities` lists points at which to enclose the invariant density, and
    `frequencies` lists digits, or formulas of branches. `only` selects claims by one name or several, in which `*`
    matches any text. `operator` uses the transfer operator even if a claim gives the entropy. `help(arcproof)`
    describes the other arguments.
    """
    points, symbols = as_list(densities), as_list(frequencies)
    source = source_from(path, text, settings)
    options = [*option("--digits", digits), *repeated("--density", map(exact_text, points)),
               *repeated("--frequency", map(exact_text, symbols)), *selection(only),
               *option("--operator", bool(operator)), *common_options(timeout, work, jobs, strict)]
    found = run_for_json("measure", source, options)
    result = Measurement(map=_constants_from(found["map"], symbols) if found.get("map") else None,
                         map_reason=found.get("map_reason"),
                         claims=tuple(_claim_from(entry, points, symbols) for entry in found["claims"]),
                         traps={entry["name"]: bounds_from(entry["mass"]) for entry in found.get("traps", ())},
                         skipped={entry["name"]: entry["reason"] for entry in found["skipped"]}, json=found,
                         ergodic=found.get("ergodic"), ergodic_by=found.get("ergodic_by"),
                         ergodic_reason=found.get("ergodic_reason"), caveat=found.get("caveat"))
    return standing_for(source, result)


def _bounds_in(entry: Json, name: str) -> Bounds | None:
    return bounds_from(entry[name]) if entry.get(name) else None


def _by_request(keys: Sequence[object], entries: Iterable[Json], name: str) -> dict[Any, Bounds]:
    """Pair what was asked for with one field of the answers, which come in the same order."""
    return {key: bounds_from(entry[name]) for key, entry in zip(keys, entries) if entry.get(name)}


def _claim_from(entry: Json, points: Sequence[object], symbols: Sequence[object]) -> MeasuredClaim:
    at_points, of_symbols = entry.get("densities", ()), entry.get("frequencies", ())
    return MeasuredClaim(name=entry["name"], mass=bounds_from(entry["mass"]), entropy=_bounds_in(entry, "entropy"),
                         levy=_bounds_in(entry, "levy"), entropy_reason=entry.get("entropy_reason"),
                         densities=_by_request(points, at_points, "density"),
                         frequencies=_by_request(symbols, of_symbols, "frequency"),
                         unnormalised_densities=_by_request(points, at_points, "unnormalised"),
                         cylinder_masses=_by_request(symbols, of_symbols, "mass"), shortfall=entry.get("shortfall"),
                         levy_reason=entry.get("levy_reason"), ergodic=entry.get("ergodic"))


def _constants_from(entry: Json, symbols: Sequence[object]) -> MapConstants:
    return MapConstants(method=entry["method"], entropy=bounds_from(entry["entropy"]), levy=_bounds_in(entry, "levy"),
                        frequencies=_by_request(symbols, entry["frequencies"], "frequency"),
                        shortfall=entry.get("shortfall"), levy_reason=entry.get("levy_reason"),
                        ergodic=entry.get("ergodic"))


def _labelled(label: str, values: Mapping[Any, Bounds]) -> dict[str, object]:
    return {f"{label} {key}": bounds for key, bounds in values.items()}


def _dynamical_quantities(of: MeasuredClaim | MapConstants) -> dict[str, object]:
    return {"entropy": of.entropy, "Lévy constant": of.levy, "no Lévy constant": of.levy_reason,
            **_labelled("frequency of", of.frequencies), "wider than was asked": of.shortfall}


def _claim_quantities(claim: MeasuredClaim) -> dict[str, object]:
    densities = (_labelled("density at", claim.densities)
                 or _labelled("unnormalised density at", claim.unnormalised_densities))
    masses = {} if claim.frequencies else _labelled("mass over", claim.cylinder_masses)
    return {"mass": claim.mass, **densities, **masses, "no entropy": claim.entropy_reason,
            **_dynamical_quantities(claim)}
