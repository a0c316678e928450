"""`survey`, and the records that it returns."""
from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Iterator, Literal, Mapping

from . import _html as html
from ._numbers import Number, exact_text
from ._program import (Chainable, Input, Json, PathLike, Settings, Text, as_list, common_options, json_from, option,
                       output_folder, read_output, repeated, run_for_text, source_from, standing_for, theorem_source)


@dataclass(frozen=True)
class SurveyRecord(Chainable):
    """What `discover` found for these `values`. `text` is the theorem, if there is one, and `certificate` proves it."""

    values: Mapping[str, Number]
    status: Literal["proved", "no choice function", "no map", "undecided", "invalid"]
    reason: str | None
    pieces: int | None
    circles: int | None
    dual: Literal["proved", "not found"] | None
    trapping: bool | None
    text: str | None = field(repr=False)
    certificate: str | None = field(repr=False)
    json: Json = field(repr=False, compare=False)


@dataclass(frozen=True)
class Survey(Chainable):
    """The `records` of `survey`, one for each combination of values. It can be iterated like them."""

    records: tuple[SurveyRecord, ...]

    def __iter__(self) -> Iterator[SurveyRecord]:
        return iter(self.records)

    def __len__(self) -> int:
        return len(self.records)

    def __getitem__(self, index: int) -> SurveyRecord:
        return self.records[index]

    def _repr_html_(self) -> str:
        rows = [(", ".join(f"{name} = {value}" for name, value in record.values.items()), html.verdict(record.status),
                 record.pieces, record.dual, record.reason) for record in self.records]
        return html.output(html.table(("Values", "Status", "Pieces", "Natural extension", "Reason"), rows))


def survey(path: Input | None = None, *, text: Text | None = None, values: Mapping[str, object] | None = None,
           grid: Mapping[str, tuple[object, object]] | None = None, denominator: int | None = None,
           shard: str | None = None, dual: bool = False, pieces: bool = False, max_circles: int | None = None,
           out: PathLike | None = None, settings: Settings | None = None, timeout: float | None = None,
           work: int | None = None, jobs: int | None = None, strict: bool = False) -> Survey:
    """Run `discover` for many values of a file's parameter or definitions.

    `values` lists those of each name: {"a": ["-1/2", "-4/5"]}. `grid` gives the ends of a range, {"b": (0, 1)}, in
    which every fraction up to the `denominator` is taken. `shard` is "K/N", for the K-th of N parts of the work. `out`
    is a folder in which to keep the records, from which a later call resumes. The rest is as for `discover`.
    """
    source = source_from(path, text, settings)
    if not all(isinstance(given, Mapping) for given in (values or {}, grid or {})):
        raise TypeError('values and grid must be dictionaries, such as values={"a": [0, "1/2"]} or grid={"a": (0, 1)}')
    lists = [f"{name}={','.join(map(exact_text, as_list(items)))}" for name, items in (values or {}).items()]
    ranges = [f"{name}={'..'.join(map(exact_text, as_list(ends)))}" for name, ends in (grid or {}).items()]
    options = [*repeated("--values", lists), *repeated("--grid", ranges), *option("--denominator", denominator),
               *option("--shard", shard), *option("--dual", bool(dual)), *option("--pieces", bool(pieces)),
               *option("--max-circles", max_circles), *common_options(timeout, work, jobs, strict)]
    # The survey's own values take the place of those that a System was loaded with.
    varied = {*(values or {}), *(grid or {})} - {*(settings or {})}
    rest = replace(source, settings={name: value for name, value in source.settings.items() if name not in varied})
    with output_folder(out) as folder:
        lines = run_for_text("survey", rest, ["--json", *options, "--out", folder]).split("\n")
        records = tuple(_record_from(json_from(line, source, folder)) for line in lines if line)
    return standing_for(source, Survey(records))


def _record_from(entry: Json) -> SurveyRecord:
    record = SurveyRecord(values={name: Number(value) for name, value in entry["values"].items()},
                          status=entry["status"], reason=entry.get("reason", entry.get("unfinished")),
                          pieces=entry.get("pieces"), circles=entry.get("circles"), dual=entry.get("dual"),
                          trapping=entry.get("trapping"), text=read_output(entry.get("file")),
                          certificate=read_output(entry.get("certificate")), json=entry)
    return standing_for(theorem_source(record.text), record)
