"""Keeping annotations of annotations filed under the person of what they refer to.

Their statements are marked as pending whenever that may have changed, so those marks serve here too.
"""

from collections.abc import Collection, Iterable

import pyoxigraph as ox

from aimgraph.base.errors import StoreError
from aimgraph.base.namespaces import AG
from aimgraph.base.report import Report
from aimgraph.facts.referrals import refer, referred_to_by
from aimgraph.facts.timeline import Timeline
from aimgraph.graph import ntriples as nt
from aimgraph.graph.facts_record import document_iri
from aimgraph.graph.timeline_lines import annotation_iri, referral_lines
from aimgraph.store import links
from aimgraph.store.engine import Engine, Term, batched
from aimgraph.store.timelines import stored_facts, timelines_of
from aimgraph.terminology.vocabulary import Vocabulary


def timelines_around(engine: Engine, vocabulary: Vocabulary, roots: Iterable[str], report: Report) -> list[Timeline]:
    """Those of these collections, and of all that they refer to."""
    every = set(roots)
    latest = set(every)
    while latest:
        uids = referred_to_by(stored_facts(engine, _of_annotations(engine, latest)))
        latest = _holding(engine, uids) - every
        every |= latest
    timelines = timelines_of(engine, vocabulary, every, report)
    refer(timelines, report)
    return timelines


def timelines_with_id(engine: Engine, vocabulary: Vocabulary, patient_id: str, report: Report) -> list[Timeline]:
    """One for each person who has a patient id."""
    notes = engine.select(f"SELECT ?note {{ ?note ag:patientId {nt.text(patient_id)} }}")
    timelines = timelines_around(engine, vocabulary, _documents_of(note for (note,) in notes), report)
    return [timeline for timeline in timelines if timeline.patient_id == patient_id]


def timeline_of(engine: Engine, vocabulary: Vocabulary, key: str) -> Timeline:
    """The one that holds a document."""
    for timeline in timelines_around(engine, vocabulary, [document_iri(key)], Report()):
        if any(facts.key == key for facts in timeline.person.documents):
            return timeline
    raise StoreError("a document is in no timeline; run `aimgraph upgrade` on its store")


def settle(engine: Engine, vocabulary: Vocabulary) -> None:
    """Call it before `links.settle` clears the marks."""
    marked = (statement for (statement,) in engine.select("SELECT ?statement { ?statement ag:pending ?any }"))
    affected = _with_referrers(engine, _of_annotations(engine, _documents_of(marked)))
    for roots in batched(sorted(affected), engine.timeline_batch):
        referrers = []
        for timeline in timelines_around(engine, vocabulary, roots, Report()):
            referrers += [one for one in timeline.sightings if document_iri(one.facts.key) in roots]
        wanted = {line for sighting in referrers for line in referral_lines(sighting)}
        present = _stored_lines(engine, [annotation_iri(sighting) for sighting in referrers])
        if wanted != present:
            engine.change(present - wanted, wanted - present)


def referring_to(engine: Engine, roots: Collection[Term]) -> set[str]:
    """The collections of annotations of annotations that refer to one of these, and are not among them."""
    own = set(map(str, roots))
    if not engine.ask("?document aim:annotationOfAnnotation ?note"):
        return set()
    return _with_referrers(engine, own) - own


def _with_referrers(engine: Engine, roots: set[str]) -> set[str]:
    every, latest = set(roots), roots
    while latest:
        annotations = [annotation for facts in stored_facts(engine, latest) for annotation in facts.annotations]
        uids = {annotation.uid for annotation in annotations}
        uids.update(measured.uid for annotation in annotations for measured in annotation.measured)
        latest = _of_annotations(engine, _documents_of(links.seekers(engine, uids - {""}))) - every
        every |= latest
    return every


def _documents_of(nodes: Iterable[Term]) -> set[str]:
    return {nt.document_of(str(node)) for node in nodes}


def _of_annotations(engine: Engine, roots: set[str]) -> set[str]:
    rows = engine.select_each("?document ?note", roots, "?document aim:annotationOfAnnotation ?note")
    return {str(root) for root, _ in rows}


def _holding(engine: Engine, uids: set[str]) -> set[str]:
    literals = {nt.text(uid.partition("^")[0]) for uid in uids}
    nodes = []
    for predicate in ("aim:uniqueIdentifier", "ag:bareUid"):
        nodes += [node for _, node in engine.select_each("?uid ?node", literals, f"?node {predicate} ?uid")]
    return _documents_of(nodes)


def _stored_lines(engine: Engine, notes: list[str]) -> set[str]:
    lines = set()
    for name in ("patient", "patientId"):
        for note, value in engine.select_each("?note ?value", notes, f"?note ag:{name} ?value"):
            spelt = nt.text(value.value) if isinstance(value, ox.Literal) else value
            lines.add(f"{note} <{AG}{name}> {spelt} .\n")
    return lines
