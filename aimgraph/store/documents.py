"""Adding, finding, fetching and removing whole documents."""

from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, DATA
from aimgraph.base.report import Log, Notice, Report
from aimgraph.document import Document
from aimgraph.graph import ntriples as nt
from aimgraph.graph.access import gather
from aimgraph.graph.from_triples import Builder
from aimgraph.graph.to_triples import Triples, to_triples
from aimgraph.model import Model
from aimgraph.store import links
from aimgraph.store.engine import Engine, Term, batched
from aimgraph.store.terms import CLOSURE, with_closure
from aimgraph.terminology.vocabulary import Vocabulary


class Prepared(NamedTuple):
    """A document as workers hand it over: its triples without their `text`, which is in `lines`, ready to write."""

    triples: Triples
    source: str
    lines: bytes


def prepare(document: Document, log: Log) -> Prepared:
    triples = to_triples(document, log)
    source = source_line(triples.iri, document.source)
    marks = "".join(links.pending(statement.iri for statement in triples.open_statements))
    return Prepared(triples._replace(text=""), document.source, (triples.text + source + marks).encode())


def source_line(iri: str, source: str) -> str:
    return f"{iri} <{AG}source> {nt.text(source)} .\n" if source else ""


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
    """Each document goes in whole or not at all."""
    links.settle(engine, model)
    for batch in _batches(documents, engine.batch_bytes):
        stored = digests(engine, batch)
        known, chosen = dict(stored), dict[str, Prepared]()
        for one in batch:
            iri = one.triples.iri
            digest, source = known.get(iri, (None, ""))
            if digest == one.triples.digest:
                report.counts["unchanged"] += 1
            elif digest and not replace:
                report.counts["left out"] += 1
                report.warn(conflict(one.source, source))
            else:
                report.counts["replaced" if digest else "added"] += 1
                if iri in chosen:
                    report.warn(conflict(source, one.source))
                chosen[iri], known[iri] = one, (one.triples.digest, one.source)
        if new := [one for iri, one in chosen.items() if iri not in stored]:
            engine.add(b"".join(_insertion(engine, new, vocabulary)))
        for swapped in batched((one for iri, one in chosen.items() if iri in stored), engine.removal_batch):
            _swap(engine, [ox.NamedNode(one.triples.iri[1:-1]) for one in swapped], swapped, model, vocabulary)
        links.settle(engine, model)


def digests(engine: Engine, documents: Iterable[Prepared]) -> dict[str, tuple[str, str]]:
    """The digest and source of each stored document that has the identity of one of these."""
    pattern = "?document ag:digest ?digest OPTIONAL { ?document ag:source ?source }"
    rows = engine.select_each("?document ?digest ?source", {one.triples.iri for one in documents}, pattern)
    return {str(iri): (digest.value, source.value if source else "") for iri, digest, source in rows}


def remove(engine: Engine, roots: Iterable[Term], model: Model) -> None:
    for batch in batched(roots, engine.removal_batch):
        _swap(engine, batch, [], model, Vocabulary())
    links.settle(engine, model)


def find(engine: Engine, *, patient: str | None = None, uid: str | None = None) -> list[Term]:
    """The collections of a patient, those that have a UID or hold an annotation that has it, or all of them."""
    if patient is not None and uid is not None:
        return sorted(set(find(engine, patient=patient)) & set(find(engine, uid=uid)), key=str)
    holds = "?document aim:imageAnnotation|aim:annotationOfAnnotation ?note"
    if patient is not None:
        value = nt.text(patient.strip())
        patterns = [f"?note ag:patientId {value} . {holds}", f"?person aim:id {value} . ?document aim:person ?person"]
    elif uid is not None:
        patterns = [f"?note aim:uniqueIdentifier {nt.text(uid)} . {holds}"]
        patterns.append(f"?document aim:uniqueIdentifier {nt.text(uid)} ; ag:digest ?digest")
    else:
        patterns = ["?document ag:digest ?digest"]
    return sorted(
        {row[0] for pattern in patterns for row in engine.select(f"SELECT ?document {{ {pattern} }}")}, key=str
    )


def fetch(engine: Engine, roots: Collection[Term], model: Model) -> Iterator[Document]:
    graph = gather(roots, engine.describe, model)
    for root in roots:
        source = next((term.value for term in graph[root].get(AG + "source", ())), root.value)
        log = Log(source)
        yield Document(Builder(graph, model, log).collection(root), source, log.take())


def _batches(documents: Iterable[Prepared], limit: int) -> Iterator[list[Prepared]]:
    batch, size = [], 0
    for one in documents:
        batch.append(one)
        if (size := size + len(one.lines)) > limit:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _insertion(engine: Engine, documents: list[Prepared], vocabulary: Vocabulary) -> list[bytes]:
    shared: dict[str, str] = {}
    for one in documents:
        shared.update(one.triples.shared)
    affected = links.seekers(engine, (uid for one in documents for uid, *_ in one.triples.entities))
    return [
        *(one.lines for one in documents),
        "".join((with_closure(shared, vocabulary), *links.pending(affected))).encode(),
    ]


def _swap(engine: Engine, roots: list[Term], new: list[Prepared], model: Model, vocabulary: Vocabulary) -> None:
    """Take documents out, with all that only they supported, and put others in, in one transaction."""
    graph = gather(roots, engine.describe, model, codings=False)
    triples = [(s, p, o) for s, description in graph.items() for p, objects in description.items() for o in objects]
    inbound = links.seekers(engine, (o.value for _, p, o in triples if p == AIM + "uniqueIdentifier"))
    own = {s for s, p, _ in triples if p.startswith(AG + "seeks")}
    codings = {o for _, _, o in triples if isinstance(o, ox.NamedNode) and o.value.startswith(DATA + "coding/")}
    delete = [f"{s} <{p}> {o} .\n" for s, p, o in triples]
    delete += links.unlink(engine, inbound | own, model) + _unused(engine, codings, graph)
    insert = b"".join(_insertion(engine, new, vocabulary)).decode()
    # A mark on a statement that is no longer there would be cleared by `settle`, like any other.
    engine.change(delete, [insert, *links.pending(inbound - own)])


def _unused(engine: Engine, codings: set[Term], leaving: Collection[Term]) -> list[str]:
    """The lines of the codings, and of their concepts, that only the leaving nodes use."""
    unused = engine.describe([one for one in codings if not _used(engine, f"?user ?any {one}", leaving)])
    concepts = {concept for description in unused.values() for concept in description.get(AG + "concept", ())}
    idle = engine.describe([one for one in concepts if not _used(engine, f"?user ag:concept {one}", unused)])
    lines = [f"{s} <{p}> {o} .\n" for s, found in unused.items() for p, objects in found.items() for o in objects]
    return lines + [f"{s} <{p}> {o} .\n" for s, found in idle.items() for p in CLOSURE for o in found.get(p, ())]


def _used(engine: Engine, pattern: str, leaving: Collection[Term]) -> bool:
    rows = engine.select(f"SELECT DISTINCT ?user {{ {pattern} }} LIMIT {len(leaving) + 1}")
    return any(user not in leaving for (user,) in rows)
