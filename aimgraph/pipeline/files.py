"""Each document as a file of its own."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from aimgraph.base.errors import WriteError
from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.document.identity import document_key
from aimgraph.facts.sightings import Sighting
from aimgraph.formats.stand_in import basis_of, stand_in
from aimgraph.formats.targets import TARGETS
from aimgraph.pipeline.gathering import gather
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.workers import Jobs, run


class File(NamedTuple):
    source: str
    uid: str
    content: bytes


def as_files(listing: Listing, to: str, report: Report, jobs: Jobs = 1) -> Iterator[File]:
    """For a format that needs a patient, annotations of annotations come last, when it is known whose they are."""
    waiting = []
    for outcome in run(partial(_as_file, to), listing, report, jobs):
        if isinstance(outcome, File):
            yield outcome
        else:
            waiting.append(outcome)
    if waiting:
        yield from _with_patients(waiting, listing, to, report, jobs)


def _as_file(to: str, document: Document, log: Log) -> File | Document:
    if TARGETS[to].needs_patient and not document.is_about_images:
        return document
    return File(document.source, document.uid, TARGETS[to].write(document, log))


def _with_patients(documents: list[Document], listing: Listing, to: str, report: Report, jobs: Jobs) -> Iterator[File]:
    timelines, _ = gather(listing, Report(), jobs)
    referrers = defaultdict(list)
    for timeline in timelines:
        for sighting in timeline.sightings:
            referrers[sighting.facts.key].append(sighting)
    bases: list[tuple[Document, Sighting]] = []
    for document in documents:
        try:
            bases.append((document, basis_of(document, referrers[document_key(document)])))
        except WriteError as error:
            report.fail(error)
    keys = frozenset(basis.facts.key for _, basis in bases)
    found = run(partial(_if_wanted, keys), listing, Report(), jobs) if keys else ()
    referred = dict(reversed([pair for pair in found if pair]))  # the first of an identity counts
    for document, basis in bases:
        log = Log(document.source)
        content = TARGETS[to].write(stand_in(document, referred[basis.facts.key], basis.position, log), log)
        report.extend(log.take())
        yield File(document.source, document.uid, content)


def _if_wanted(keys: frozenset[str], document: Document, log: Log) -> tuple[str, Document] | None:
    key = document_key(document)
    return (key, document) if key in keys else None
