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
from aimgraph.facts.claims import Claim, claims_of
from aimgraph.facts.content import Content
from aimgraph.facts.drawings import Drawing, drawing_of
from aimgraph.facts.measured_values import MeasuredValue
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.images import require_extra
from aimgraph.images.archive import Archive
from aimgraph.pipeline.gathering import Extract, Taken, gather
from aimgraph.pipeline.imaging import Drawn, Images, by_series, open_archive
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


def check_name(name: str, images: Images | None = None) -> None:
    if name not in _TABLES:
        raise UsageError(f"there is no table {name!r}; choose one of measurements, findings, markups or features")
    if images is not None:
        if name not in ("measurements", "markups"):
            raise UsageError("images add only to the tables measurements and markups")
        require_extra("Measuring on images")


def table(name: str, listing: Listing, report: Report, jobs: Jobs, images: Images | None = None) -> Table:
    """Rows are made as they are asked for, and may need the listing's terminologies."""
    extract, assemble = _TABLES[name]
    if images is not None:
        return _with_images(name, listing, open_archive(images, report, jobs), report, jobs)
    return assemble(_annotations(listing, extract, report, jobs), listing.vocabulary)


def _annotations(listing: Listing, extract: Extract, report: Report, jobs: Jobs) -> _Annotations:
    timelines, taken = gather(listing, report, jobs, extract)
    return [(sighting, taken[sighting.facts.key]) for sighting in in_order(timelines)]


def _with_images(name: str, listing: Listing, archive: Archive, report: Report, jobs: Jobs) -> Table:
    from aimgraph.analysis.checking import Position, check  # it needs the extra

    is_measured = name == "measurements"
    extract = Extract(with_values=is_measured, function=_on_images, parts=None)
    annotations = _annotations(listing, extract, report, jobs)
    tasks = []
    for sighting, taken in annotations:
        _, drawing, claims = taken.results[sighting.position]
        tasks.append((Drawn(sighting.facts, sighting.position, drawing), claims if is_measured else None))
    checked = dict(by_series(check, tasks, archive, report, jobs))
    additions: list[dict[str, Any]] = []
    for position, (drawn, _) in enumerate(tasks):
        positions, remeasured, faults = checked[position]
        report.extend(drawn.notice(error.kind, str(error)) for error, _ in faults)
        if is_measured:
            additions += [{"remeasured_value": found and float(f"{found.value:.12g}")} for found in remeasured]
        else:
            additions += [position._asdict() for position in positions]
    if is_measured:
        return _widened(_measurements(annotations, listing.vocabulary), ("remeasured_value",), additions)
    plain = [
        (sighting, taken._replace(results=[rows for rows, *_ in taken.results])) for sighting, taken in annotations
    ]
    return _widened(_markups(plain, listing.vocabulary), Position._fields, additions)


def _on_images(content: Content, annotation_id: str) -> tuple[list[MarkupRow], Drawing, list[Claim | None]]:
    drawing = drawing_of(content, annotation_id)
    return markup_rows(content, annotation_id), drawing, claims_of(content, drawing)


def _widened(plain: Table, names: Sequence[str], additions: list[dict[str, Any]]) -> Table:
    """New columns go before `source`. In one that is there already, what the images say comes first."""
    columns = [*plain.columns[:-1], *(name for name in names if name not in plain.columns), plain.columns[-1]]

    def rows() -> Iterator[list[Any]]:
        for row, added in zip(plain.rows, additions, strict=True):
            cells = dict(zip(plain.columns, row, strict=True))
            cells.update({name: value for name, value in added.items() if value is not None})
            yield [cells.get(name) for name in columns]

    return Table(columns, rows())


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
