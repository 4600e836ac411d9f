"""The four tables. Each row is taken from one annotation, and the timeline says how that stands."""

import datetime as dt
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from aimgraph.analysis import findings, markups
from aimgraph.analysis.features import Features
from aimgraph.analysis.findings import FindingRow, finding_rows
from aimgraph.analysis.markups import MarkupRow, markup_rows
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report
from aimgraph.facts.measured_values import MeasuredValue
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.pipeline.gathering import Extract, Taken, gather
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.workers import Jobs
from aimgraph.terminology.vocabulary import Vocabulary

_CONTEXT = ("patient_id", "study_date", "annotation_uid", "annotation_name", "reader")
_STANDING = ("lesion_id", "lesion", "time_point", "is_current")
# Each annotation, in the table's order, with what was taken from its document.
_Annotations = list[tuple[Sighting, Taken]]


class Table(NamedTuple):
    columns: Sequence[str]
    rows: Iterable[Sequence[Any]]


def check_name(name: str) -> None:
    if name not in _TABLES:
        raise UsageError(f"there is no table {name!r}; choose one of measurements, findings, markups or features")


def table(name: str, listing: Listing, report: Report, jobs: Jobs) -> Table:
    """Rows are made as they are asked for, and may need the listing's terminologies."""
    extract, assemble = _TABLES[name]
    timelines, taken = gather(listing, report, jobs, extract)
    annotations = [(sighting, taken[sighting.facts.key]) for sighting in in_order(timelines)]
    return assemble(annotations, listing.vocabulary)


def in_order(timelines: list[Timeline]) -> list[Sighting]:
    """By patient, date, reader and source. People who share an id come one after the other.

    A person's annotations of annotations follow their others.
    """
    keyed = []
    for timeline in timelines:
        for sighting in timeline.sightings:
            facts, person = sighting.facts, sighting.owner or timeline.person
            visit = (person.patient_id, person.note, sighting.owner is not None, sighting.annotation.study.date)
            keyed.append(((*visit, facts.reader, facts.source, facts.key, sighting.position), sighting))
    keyed.sort(key=lambda pair: pair[0])
    return [sighting for _, sighting in keyed]


def _context(sighting: Sighting) -> tuple[Any, ...]:
    facts, annotation = sighting.facts, sighting.annotation
    day = dt.date.fromisoformat(annotation.study.day) if annotation.study.day else None
    return sighting.patient_id or None, day, annotation.written_uid, annotation.name, facts.reader or None


def _standing(sighting: Sighting) -> tuple[str | None, ...]:
    """All of `_STANDING` but `is_current`, which may differ from row to row."""
    lesion = sighting.lesion if sighting.facts.is_about_images else None
    return lesion, sighting.label or None, sighting.time_point or None


def _measurements(annotations: _Annotations, _: Vocabulary) -> Table:
    split = MeasuredValue._fields.index("site")

    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, taken in annotations:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for topic, row in taken.values[sighting.position]:
                yield *context, *row[:split], *standing, sighting.counts(topic), *row[split:], source

    fields = MeasuredValue._fields
    return Table((*_CONTEXT, *fields[:split], *_STANDING, *fields[split:], "source"), rows())


def _findings(annotations: _Annotations, vocabulary: Vocabulary) -> Table:
    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, taken in annotations:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for row in taken.results[sighting.position]:
                label = vocabulary.entry(row.concept).label if row.concept and vocabulary else ""
                is_current = sighting.describes(row.parent_kind or row.kind)
                yield *context, *row, label or None, *standing, is_current, source

    return Table((*_CONTEXT, *FindingRow._fields, "concept_label", *_STANDING, "source"), rows())


def _markups(annotations: _Annotations, _: Vocabulary) -> Table:
    split = MarkupRow._fields.index("shape_id")

    def rows() -> Iterator[tuple[Any, ...]]:
        for sighting, taken in annotations:
            context, standing, source = _context(sighting), _standing(sighting), sighting.facts.source or None
            for row in taken.results[sighting.position]:
                yield *context, *row[:split], *standing, sighting.is_current, *row[split:], source

    fields = MarkupRow._fields
    return Table((*_CONTEXT, *fields[:split], *_STANDING, *fields[split:], "source"), rows())


def _features(annotations: _Annotations, _: Vocabulary) -> Table:
    features = Features((*_CONTEXT, *_STANDING, "source"))
    for number, (sighting, taken) in enumerate(annotations):
        for finding in taken.results[sighting.position]:
            features.add_finding(number, finding)
    for number, (sighting, taken) in enumerate(annotations):
        features.add_measurements(number, [row for _, row in taken.values[sighting.position]])
    columns = features.columns(len(annotations))

    def rows() -> Iterator[tuple[Any, ...]]:
        for number, (sighting, _) in enumerate(annotations):
            cells = [column[number] for column in columns.values()]
            yield *_context(sighting), *cells, *_standing(sighting), sighting.is_current, sighting.facts.source or None

    return Table((*_CONTEXT, *columns, *_STANDING, "source"), rows())


_TABLES: dict[str, tuple[Extract, Callable[[_Annotations, Vocabulary], Table]]] = {
    "measurements": (Extract(with_values=True), _measurements),
    "findings": (Extract(function=finding_rows, parts=findings.PARTS), _findings),
    "markups": (Extract(function=markup_rows, parts=markups.PARTS), _markups),
    "features": (Extract(with_values=True, function=finding_rows, parts=findings.PARTS), _features),
}
