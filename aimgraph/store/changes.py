"""Adding, replacing and removing whole documents. Each goes in or out in one transaction."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, DATA
from aimgraph.base.report import Log, Notice, Report
from aimgraph.document import Document
from aimgraph.document.identity import has_derived_uid
from aimgraph.facts.annotations import Facts
from aimgraph.facts.persons import are_different_people
from aimgraph.graph import concepts
from aimgraph.graph import ntriples as nt
from aimgraph.graph.access import gather
from aimgraph.graph.facts_record import Packed, document_iri, group_iri, key_of
from aimgraph.graph.to_triples import Triples, to_triples
from aimgraph.model import Model
from aimgraph.store import links, timelines
from aimgraph.store.engine import Engine, Term, batched
from aimgraph.store.settling import settle
from aimgraph.terminology.vocabulary import Vocabulary

# The facts of so many new documents wait in memory for their timelines. Others are read back from the store.
_MOST_FRESH = 150_000


class Prepared(NamedTuple):
    """A document as workers hand it over: its triples without their `text`, which is in `lines`, ready to write.

    `file_uid` is the UID that its file gives it: the collection's, or that of a lone annotation.
    """

    triples: Triples
    lines: bytes
    file_uid: str = ""

    @property
    def key(self) -> str:
        return self.triples.packed.key


def prepare(document: Document, log: Log) -> Prepared:
    triples = to_triples(document, log)
    marks = links.pending(statement.iri for statement in triples.open_statements)
    lines = "".join((triples.text, source_line(triples.packed), *marks))
    is_lone = document.uid.startswith("2.25.") and has_derived_uid(document)
    file_uid = document.annotations[0].uniqueIdentifier if is_lone else document.uid
    return Prepared(triples._replace(text=""), lines.encode(), file_uid or "")


def source_line(facts: Packed) -> str:
    return f"{document_iri(facts.key)} <{AG}source> {nt.text(facts.source)} .\n" if facts.source else ""


def conflict(source: str, kept: str) -> Notice:
    message = f"has the identity of {kept or 'an earlier document'} but other content, and is left out"
    return Notice("same-identity", message, source)


def add(
    engine: Engine,
    documents: Iterable[Prepared],
    model: Model,
    vocabulary: Vocabulary,
    report: Report,
    *,
    replace: bool = False,
) -> None:
    """No two of the documents may have one identity."""
    given: set[str] = set()
    fresh: dict[str, Packed] = {}
    for batch in _batches(documents, engine.batch_bytes):
        stored = digests(engine, batch)
        new, swaps = [], []
        for document in batch:
            digest, source = stored.get(document.key, ("", ""))
            if not digest:
                new.append(document)
            elif digest == document.triples.digest:
                report.counts["unchanged"] += 1
            elif replace:
                swaps.append((document.key, document))
            else:
                report.counts["left out"] += 1
                report.warn(conflict(document.triples.packed.source, source))
        if replace:
            given.update(document.key for document in batch)
            renamed = _renamed(engine, new, given, report)
            swaps += [(renamed[one.key], one) for one in new if one.key in renamed]
            new = [one for one in new if one.key not in renamed]
        if new:
            engine.add(b"".join(_insertion(engine, new)))
            report.counts["added"] += len(new)
            if len(fresh) < _MOST_FRESH:
                fresh.update((one.key, one.triples.packed) for one in new)
        for some in batched(swaps, engine.removal_batch):
            roots = [ox.NamedNode(document_iri(key)[1:-1]) for key, _ in some]
            _swap(engine, roots, [document for _, document in some], model)
            report.counts["replaced"] += len(some)
    settle(engine, model, vocabulary, report, fresh)


def remove(engine: Engine, roots: Iterable[Term], model: Model, vocabulary: Vocabulary, report: Report) -> None:
    for batch in batched(roots, engine.removal_batch):
        _swap(engine, batch, [], model)
    settle(engine, model, vocabulary, report)


def digests(engine: Engine, documents: Iterable[Prepared]) -> dict[str, tuple[str, str]]:
    """By key, the digest and source of each stored document that has the identity of one of these."""
    pattern = "?document ag:digest ?digest OPTIONAL { ?document ag:source ?source }"
    rows = engine.select_each("?document ?digest ?source", [one.triples.iri for one in documents], pattern)
    return {key_of(root.value): (digest.value, source.value if source else "") for root, digest, source in rows}


def _renamed(engine: Engine, documents: list[Prepared], given: set[str], report: Report) -> dict[str, str]:
    """For documents that differ from a stored one's identity in names alone, that one's key by their own.

    Tools reuse UIDs, so a document that this load has `given` is never the earlier version of another.
    """
    uids = {nt.text(document.file_uid) for document in documents if document.file_uid}
    holders = defaultdict(set)
    for uid, node in engine.select_each("?uid ?node", uids, "?node aim:uniqueIdentifier ?uid"):
        if "#" in node.value and key_of(node.value) not in given:
            holders[uid.value].add(key_of(node.value))
    roots = {document_iri(key) for keys in holders.values() for key in keys}
    stored = {facts.key: facts for facts in timelines.stored_facts(engine, roots)}
    renamed = {}
    for document in documents:
        candidates = [stored[key] for key in sorted(holders[document.file_uid]) if key in stored]
        versions = _versions(document, candidates)
        if len(versions) == 1:
            renamed[document.key] = stored.pop(versions[0].key).key
        elif versions:
            message = f"{len(versions)} stored documents have its UID, patient and images, so it replaces none"
            report.warn(Notice("same-identity", message, document.triples.packed.source))
    return renamed


def _versions(document: Prepared, candidates: list[Facts]) -> list[Facts]:
    facts = document.triples.packed.unpacked()
    versions = []
    for other in candidates:
        has_its_uid = other.uid == facts.uid or (facts.uid != document.file_uid and len(other.annotations) == 1)
        is_same_work = (other.patient.id, other.reader.casefold()) == (facts.patient.id, facts.reader.casefold())
        if facts.patient.id:
            is_same_person = not are_different_people([facts, other])
        else:
            is_same_person = other.patient == facts.patient
        if has_its_uid and is_same_work and is_same_person and other.images == facts.images:
            versions.append(other)
    uids = {annotation.uid for annotation in facts.annotations}
    return [other for other in versions if uids & {annotation.uid for annotation in other.annotations}] or versions


def _batches(documents: Iterable[Prepared], limit: int) -> Iterator[list[Prepared]]:
    batch, size = [], 0
    for document in documents:
        batch.append(document)
        size += len(document.lines)
        if size > limit:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _insertion(engine: Engine, documents: list[Prepared]) -> list[bytes]:
    shared: dict[str, str] = {}
    for document in documents:
        shared.update(document.triples.shared)
    affected = links.seekers(engine, (uid for document in documents for uid, _, _ in document.triples.entities))
    marks = [
        *links.pending(affected),
        *timelines.stale({group_iri(document.triples.packed.group) for document in documents}),
    ]
    marks += timelines.stale(subject for subject in shared if not subject.startswith(f"<{DATA}coding/"))
    return [*(document.lines for document in documents), "".join((*shared.values(), *marks)).encode()]


def _swap(engine: Engine, roots: list[Term], new: list[Prepared], model: Model) -> None:
    """Take documents out, with all that only they supported, and put others in, in one transaction."""
    graph = gather(roots, engine.describe, model, codings=False)
    delete = []
    codings: set[Term] = set()
    for subject, description in graph.items():
        for predicate, values in description.items():
            delete += [f"{subject} <{predicate}> {value} .\n" for value in values]
            codings.update(filter(_is_coding, values))
    inbound, own = links.inbound_seekers(engine, graph), links.own_seekers(graph)
    delete += links.unlink(engine, inbound | own, model)
    unused_lines, relabelled = _unused(engine, codings, graph)
    delete += unused_lines
    groups = {group for root in roots for group in graph[root].get(AG + "filedUnder", ())}
    insert = b"".join(_insertion(engine, new)).decode()
    # A mark on a statement that is no longer there would be cleared by `settle`, like any other.
    engine.change(delete, [insert, *links.pending(inbound - own), *timelines.stale(groups | relabelled)])


def _is_coding(term: Term) -> bool:
    return isinstance(term, ox.NamedNode) and term.value.startswith(DATA + "coding/")


def _unused(engine: Engine, codings: set[Term], leaving: Collection[Term]) -> tuple[list[str], set[Term]]:
    """The lines of the codings, and of their concepts, that only the leaving nodes use.

    Also the concepts that stay and lose a coding, which may have given them their label.
    """
    unused = engine.describe([coding for coding in codings if not _used(engine, f"?user ?any {coding}", leaving)])
    touched = {concept for description in unused.values() for concept in description.get(AG + "concept", ())}
    idle = engine.describe([one for one in touched if not _used(engine, f"?user ag:concept {one}", unused)])
    lines = []
    for coding, description in unused.items():
        for predicate, values in description.items():
            lines += [f"{coding} <{predicate}> {value} .\n" for value in values]
    for concept, description in idle.items():
        for predicate in (*concepts.PREDICATES, AG + "stale"):
            lines += [f"{concept} <{predicate}> {value} .\n" for value in description.get(predicate, ())]
    return lines, touched - idle.keys()


def _used(engine: Engine, pattern: str, leaving: Collection[Term]) -> bool:
    rows = engine.select(f"SELECT DISTINCT ?user {{ {pattern} }} LIMIT {len(leaving) + 1}")
    return any(user not in leaving for (user,) in rows)
