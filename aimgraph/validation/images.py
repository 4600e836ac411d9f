"""The rules that need the images."""

from collections.abc import Iterator

from aimgraph.analysis.checking import check
from aimgraph.base.report import Report
from aimgraph.facts.claims import Claim
from aimgraph.images.archive import Archive
from aimgraph.pipeline.imaging import Drawn, by_series
from aimgraph.pipeline.workers import Jobs
from aimgraph.validation.results import Result
from aimgraph.validation.rules import OTHER_RULES


def image_results(
    tasks: list[tuple[Drawn, list[Claim | None]]], archive: Archive, report: Report, jobs: Jobs
) -> Iterator[Result]:
    for position, checked in by_series(check, tasks, archive, report, jobs):
        drawn, claims = tasks[position]
        for error, place in checked.faults:
            yield _result(error.kind, drawn, place, "", str(error))
        for claim, found in zip(claims, checked.remeasured, strict=True):
            if claim and found and not found.bears_out(claim.stated.value):
                unit = "" if claim.stated.unit in ("", "1") else f" {claim.stated.unit}"
                value = f"{claim.stated.value:.6g}{unit} is stated, and {found.value:.6g}{unit} is measured"
                yield _result("measurement-differs", drawn, claim.place, claim.name, value)


def _result(rule: str, drawn: Drawn, place: str, field: str, value: str) -> Result:
    severity, message = OTHER_RULES[rule]
    return Result(severity, drawn.facts.source, place, drawn.name, rule, field, value, message)
