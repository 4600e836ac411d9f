"""Terminologies in a store, and the closure of the concepts that its documents use.

A release is one triple for each term: the concept, the release as predicate, and the entry as JSON. That is a sixth
of the triples that plain RDF would take, and lets releases overlap. A release counts from the one transaction that
makes it its terminology's `ag:release` and brings the closure up to date.
"""

import hashlib
import json
import re
from collections.abc import Collection, Iterable

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, DATA, RDFS
from aimgraph.base.report import Report
from aimgraph.facts.organs import place_of
from aimgraph.graph import ntriples as nt
from aimgraph.store import extensions, timelines
from aimgraph.store.engine import Engine, batched
from aimgraph.store.releases import releases
from aimgraph.store.settling import settle
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.vocabulary import Source, Vocabulary

CLOSURE = (AG + "isA", AG + "within", RDFS + "label")


def closure_lines(vocabulary: Vocabulary, concepts: Collection[str]) -> list[str]:
    vocabulary.fetch(concepts)
    lines = []
    for iri in concepts:
        for predicate, within in zip(CLOSURE, (False, True), strict=False):
            lines += [f"<{iri}> <{predicate}> <{other}> .\n" for other in vocabulary.above(iri, within=within)]
        if label := vocabulary.entry(iri).label:
            lines.append(f"<{iri}> <{RDFS}label> {nt.text(label)} .\n")
    return lines


def with_closure(shared: dict[str, str], vocabulary: Vocabulary) -> str:
    """The lines that documents share, with all that is above their concepts."""
    concepts = [subject[1:-1] for subject in shared if not subject.startswith(f"<{DATA}coding/")] if vocabulary else []
    lines = (line for text in shared.values() for line in re.findall(".*\n", text))
    return (
        "".join(dict.fromkeys((*lines, *closure_lines(vocabulary, concepts)))) if concepts else "".join(shared.values())
    )


def load(engine: Engine, terminologies: Iterable[Terminology], report: Report) -> None:
    for terminology in terminologies:
        digest = hashlib.sha256(terminology.name.encode())
        for iri, entry in terminology.entries.items():
            digest.update(f"{iri}{entry.to_json()}".encode())
        iri = f"<{DATA}release/{digest.hexdigest()[:24]}>"
        about = json.dumps([terminology.name, terminology.version, terminology.complete, len(terminology.entries)])
        current = releases(engine)
        report.counts["terms"] += len(terminology.entries)
        if any(release.iri == iri for release in current):
            report.counts["terminologies unchanged"] += 1
            continue
        engine.change([], [_unused(iri)])
        for batch in batched(terminology.entries.items(), 200_000):
            engine.add(
                "".join(f"<{concept}> {iri} {nt.text(entry.to_json())} .\n" for concept, entry in batch).encode()
            )
        old = [release for release in current if release.name == terminology.name]
        sources: list[Source] = [*(release for release in current if release not in old), terminology]
        stale, fresh = _change(engine, Vocabulary(current), Vocabulary(sorted(sources, key=lambda source: source.name)))
        delete = [_unused(iri), *(_current(release.iri, release.about) for release in old), *stale]
        engine.change(delete, [_current(iri, about), *(_unused(release.iri) for release in old), *fresh])
        report.counts["terminologies replaced" if old else "terminologies added"] += 1
    settle(engine, extensions.stored_model(engine), Vocabulary(releases(engine)), report)
    _sweep(engine)
    engine.tidy()


def apply(engine: Engine, vocabulary: Vocabulary, report: Report) -> None:
    """Make a scratch store answer by a vocabulary, without storing its terms."""
    engine.change(*_change(engine, Vocabulary(releases(engine)), vocabulary))
    settle(engine, extensions.stored_model(engine), vocabulary, report)


def _current(release: str, about: str) -> str:
    return f"{release} {nt.ag('release')} {nt.text(about)} .\n"


def _unused(release: str) -> str:
    return f"{release} {nt.ag('unused')} {nt.TRUE} .\n"


def stored_closure(engine: Engine, concepts: Iterable[str]) -> set[str]:
    lines = set()
    for concept, description in engine.describe([ox.NamedNode(iri) for iri in concepts]).items():
        for predicate in CLOSURE:
            for value in description.get(predicate, ()):
                spelt = nt.text(value.value) if isinstance(value, ox.Literal) else value
                lines.add(f"{concept} <{predicate}> {spelt} .\n")
    return lines


def _change(engine: Engine, before: Vocabulary, after: Vocabulary) -> tuple[set[str], set[str]]:
    """The lines to delete and to insert. Timelines go stale only if a concept now lies in another organ."""
    concepts = [concept.value for (concept,) in engine.select("SELECT DISTINCT ?c { ?coding ag:concept ?c }")]
    present = stored_closure(engine, concepts)
    wanted = set(closure_lines(after, concepts))
    before.fetch(concepts)
    if any(place_of(iri, "", "", before) != place_of(iri, "", "", after) for iri in concepts):
        wanted.update(timelines.stale(timelines.every_group(engine)))
    return present - wanted, wanted - present


def _sweep(engine: Engine) -> None:
    """Clear away releases that were replaced, or whose loading was cut short."""
    for (release,) in list(engine.select("SELECT ?release { ?release ag:unused ?any }")):
        for batch in batched(engine.select(f"SELECT ?concept ?entry {{ ?concept {release} ?entry }}"), 20_000):
            engine.change((f"{concept} {release} {entry} .\n" for concept, entry in batch), [])
        engine.change([_unused(str(release))], [])
