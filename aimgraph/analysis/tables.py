"""The four tables. Each row is taken from one annotation, and the timeline says how that stands."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from aimgraph.analysis import findings, markups, measurements
from aimgraph.analysis.features import Features
from aimgraph.analysis.findings import FindingRow, finding_rows
from aimgraph.analysis.markups import MarkupRow, markup_rows
from aimgraph.analysis.measurements import MeasurementRow, measurement_rows
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report
from aimgraph.facts.content import Content
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.pipeline.gathering import Extract, gather
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.workers import Jobs
from aimgraph.terminology.vocabulary import Vocabulary

_CONTEXT = ("patient_id", "study_date", "annotation_uid", "annotation_name", "reader")
_STANDING = ("lesion_id", "lesion", "time_point", "is_current")
# Each annotation, in the table's order, with what was taken from it.
_Taken = list[tuple[Sighting, Any]]


class Table(NamedTuple):
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]


def check_name(name: str) -> None:
    if name not in _TABLES:
        raise UsageError(f"there is no table {name!r}; choose one of measurements, findings, markups or features")


def table(name: str, listing: Listing, report: Report, jobs: Jobs) -> Table:
    """Rows are made as they are asked for, and may need the listing's terminologies."""
    extract, assemble = _TABLES[name]
    timelines, extracts = gather(listing, report, jobs, extract)
    taken = [(sighting, extracts[sighting.facts.key][sighting.position]) for sighting in in_order(timelines)]
    return assemble(taken, listing.vocabulary)


def in_order(timelines: list[Timeline]) -> list[Sighting]:
    """By patient, date, reader and source. People who share an id come one after the other."""
    keyed = []
    for timeline in timelines:
        person = timeline.person.note
        for sighting in timeline.sightings:
            facts = sighting.facts
            visit = (facts.patient.id, person, sighting.annotation.study.date)
            keyed.append(((*visit, facts.reader, facts.source, facts.key, sighting.position), sighting))
    keyed.sort(key=lambda pair: pair[0])
    return [sighting for _, sighting in keyed]


def _context(sighting: Sighting) -> tuple[Any, ...]:
    facts, annotation = sighting.facts, sighting.annotation
    day = dt.date.fromisoformat(annotation.study.day) if annotation.study.day else None
    return facts.patient.id or None, day, annotation.written_uid, annotation.name, facts.reader or None


def _standing(sighting: Sighting) -> tuple[str | None, ...]:
    """All of `_STANDING` but `is_current`, which may differ from row to row."""
    lesion = sighting.lesion if sighting.facts.is_about_images else None
    return lesion, sighting.label or None, sighting.time_point or None


def _measurements(taken: _Taken, _: Vocabulary) -> Table:
    split = MeasurementRow._fields.index("site")

    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, own_rows in taken:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for topic, row in own_rows:
                yield *context, *row[:split], *standing, sighting.counts(topic), *row[split:], source

    fields = MeasurementRow._fields
    return Table((*_CONTEXT, *fields[:split], *_STANDING, *fields[split:], "source"), rows())


def _findings(taken: _Taken, vocabulary: Vocabulary) -> Table:
    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, own_rows in taken:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for row in own_rows:
                label = vocabulary.entry(row.concept).label if row.concept and vocabulary else ""
                is_corrected = sighting.has_wrong_site and row.kind != "inference"
                yield *context, *row, label or None, *standing, sighting.is_current and not is_corrected, source

    return Table((*_CONTEXT, *FindingRow._fields, "concept_label", *_STANDING, "source"), rows())


def _markups(taken: _Taken, _: Vocabulary) -> Table:
    split = MarkupRow._fields.index("shape_id")

    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, own_rows in taken:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for row in own_rows:
                yield *context, *row[:split], *standing, sighting.is_current, *row[split:], source

    fields = MarkupRow._fields
    return Table((*_CONTEXT, *fields[:split], *_STANDING, *fields[split:], "source"), rows())


def _feature_rows(content: Content, annotation_id: str) -> tuple[list[FindingRow], list[MeasurementRow]]:
    return finding_rows(content, annotation_id), [row for _, row in measurement_rows(content, annotation_id)]


def _features(taken: _Taken, _: Vocabulary) -> Table:
    features = Features((*_CONTEXT, *_STANDING, "source"))
    for number, (_sighting, (own_findings, _measured)) in enumerate(taken):
        for finding in own_findings:
            features.add_finding(number, finding)
    for number, (_sighting, (_found, own_measurements)) in enumerate(taken):
        features.add_measurements(number, own_measurements)
    columns = features.columns(len(taken))

    def rows() -> Iterator[tuple[Any, ...]]:
        for number, (sighting, _) in enumerate(taken):
            cells = [column[number] for column in columns.values()]
            yield *_context(sighting), *cells, *_standing(sighting), sighting.is_current, sighting.facts.source or None

    return Table((*_CONTEXT, *columns, *_STANDING, "source"), rows())


_TABLES: dict[str, tuple[Extract, Callable[[_Taken, Vocabulary], Table]]] = {
    "measurements": (Extract(measurement_rows, measurements.PARTS), _measurements),
    "findings": (Extract(finding_rows, findings.PARTS), _findings),
    "markups": (Extract(markup_rows, markups.PARTS), _markups),
    "features": (Extract(_feature_rows, findings.PARTS | measurements.PARTS), _features),
}
