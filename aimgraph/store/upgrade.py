"""Bringing a store that earlier rules made up to date.

Every shortcut follows from the stored `aim:` triples and records, which are never touched. So all upgrades are the
same: derive again. Each step is a transaction that may be repeated, and the store's version is written last.
"""

from collections.abc import Collection, Iterable

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, DATA
from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.graph.access import Description, gather
from aimgraph.graph.codings import coding
from aimgraph.graph.facts_record import CURRENT, group_iri, key_of
from aimgraph.graph.from_triples import Builder
from aimgraph.graph.to_triples import derive_again
from aimgraph.model import Model
from aimgraph.store import concepts, extensions, links, terms, timelines
from aimgraph.store.engine import Engine, Term, batched
from aimgraph.store.releases import releases
from aimgraph.store.settling import settle
from aimgraph.terminology.vocabulary import Vocabulary

_RECORDS = ("coordinates", "index", "detail", "field", "written", "nested", "unrecognised", "digest", "source")
# `links` sees to these.
_LINKS = ("subject", "object", "seeksSubject", "seeksObject", "pending")
_KEPT = frozenset(AG + name for name in (*_RECORDS, *_LINKS))


def upgrade(engine: Engine, report: Report) -> None:
    model, vocabulary = extensions.stored_model(engine), Vocabulary(releases(engine))
    for release in releases(engine):
        if not release.header.file:
            terms.respell(engine, release)
    if roots := _outdated(engine):
        _derive_codings(engine, model)
    engine.change(*concepts.change(engine, concepts.meanings(engine), vocabulary))
    for batch in batched(roots, engine.removal_batch):
        _derive_documents(engine, batch, model)
        report.counts["upgraded"] += len(batch)
        report.progress(report.counts["upgraded"], len(roots))
    settle(engine, model, vocabulary, report)


def _outdated(engine: Engine) -> list[Term]:
    every = {root for (root,) in engine.select("SELECT ?document { ?document ag:digest ?digest }")}
    query = f'SELECT ?document {{ ?document ag:facts ?record FILTER STRSTARTS(?record, "{CURRENT}") }}'
    return sorted(every - {root for (root,) in engine.select(query)}, key=str)


def _derive_codings(engine: Engine, model: Model) -> None:
    """A code may now be known as another concept."""
    graph = engine.describe([node for (node,) in engine.select("SELECT ?coding { ?coding a aim:CD }")])
    builder = Builder(graph, model, Log())
    delete, insert = [], []
    old_concepts, new_concepts = set(), set()
    for node, description in graph.items():
        old = {term.value for term in description.get(AG + "concept", ())}
        new = set(filter(None, [coding(builder.code(node)).concept]))
        delete += [f"{node} <{AG}concept> <{iri}> .\n" for iri in old - new]
        insert += [f"{node} <{AG}concept> <{iri}> .\n" for iri in new - old]
        old_concepts |= old
        new_concepts |= new
    delete += concepts.stored_lines(engine, old_concepts - new_concepts)
    engine.change(delete, insert)


def _derive_documents(engine: Engine, roots: Collection[Term], model: Model) -> None:
    graph = gather(roots, engine.describe, model)
    insert, groups = [], set()
    for root in roots:
        builder = Builder(graph, model, Log(root.value))
        document = Document(builder.collection(root))
        iris = {id(node): str(term) for term, node in builder.nodes.items()}
        facts, lines = derive_again(document, key_of(root.value), iris)
        insert.append(lines)
        groups.add(group_iri(facts.group))
        groups.update(map(str, graph[root].get(AG + "filedUnder", ())))
    marks = [*timelines.stale(groups), *links.pending(links.own_seekers(graph))]
    stored = set(_shortcut_lines(graph))
    wanted = {f"{quad.triple} .\n" for quad in ox.parse("".join(insert), ox.RdfFormat.N_TRIPLES, lenient=True)}
    engine.change(stored - wanted, [*(wanted - stored), *marks])


def _shortcut_lines(graph: dict[Term, Description]) -> Iterable[str]:
    for node, description in graph.items():
        if node.value.startswith(DATA + "coding/"):
            continue
        for predicate, values in description.items():
            if predicate.startswith(AG) and predicate not in _KEPT:
                yield from (f"{node} <{predicate}> {value} .\n" for value in values)
