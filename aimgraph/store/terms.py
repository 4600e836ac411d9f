"""Terminologies in a store.

A release is one triple for each term: the concept, the release as predicate, and the entry as JSON. That is a sixth
of the triples that plain RDF would take, and lets releases overlap. A release counts from the one transaction that
makes it an `ag:release` and brings the concepts in use up to date.
"""

import hashlib
from collections.abc import Sequence

from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Notice, Report
from aimgraph.facts.organs import place_of
from aimgraph.graph import ntriples as nt
from aimgraph.store import concepts, extensions, timelines
from aimgraph.store.engine import Engine, batched
from aimgraph.store.releases import Release, about, releases
from aimgraph.store.settling import settle
from aimgraph.terminology.entries import EDGES, MAPPINGS, RF2, Entry, Terminology
from aimgraph.terminology.schemes import canonical_iri, is_term
from aimgraph.terminology.snomed import SNOMED_CT
from aimgraph.terminology.succession import replaced_by
from aimgraph.terminology.vocabulary import Vocabulary


def load(engine: Engine, terminologies: Sequence[Terminology], report: Report) -> None:
    current = releases(engine)
    given = {_release_iri(terminology): terminology for terminology in terminologies}
    new = {iri: one for iri, one in given.items() if all(release.iri != iri for release in current)}
    others = [release for release in current if release.iri not in given]
    replaced = replaced_by(list(new.values()), others, report)
    for iri, terminology in new.items():
        engine.change([], [_unused(iri)])
        for batch in batched(terminology.entries.items(), 200_000):
            engine.add("".join(_entry_line(concept, iri, entry) for concept, entry in batch).encode())
    if new:
        staying = [release for release in current if release not in replaced]
        vocabulary = Vocabulary([*staying, *new.values()])
        report.extend(vocabulary.doubts())
        delete, insert = _change(engine, Vocabulary(current), vocabulary)
        delete.update(map(_unused, new), (_current(release.iri, release.about) for release in replaced))
        insert.update(_current(iri, about(terminology.header)) for iri, terminology in new.items())
        insert.update(_unused(release.iri) for release in replaced)
        engine.change(delete, insert)
    report.counts["terms"] += sum(len(terminology.entries) for terminology in given.values())
    changes = {"unchanged": len(given) - len(new), "replaced": len(replaced), "added": len(new) - len(replaced)}
    report.counts.update({f"terminologies {name}": count for name, count in changes.items() if count > 0})
    settle(engine, extensions.stored_model(engine), Vocabulary(releases(engine)), report)
    _sweep(engine)
    engine.tidy()


def apply(engine: Engine, vocabulary: Vocabulary, report: Report) -> None:
    """Make a scratch store answer by a vocabulary, without storing its terms."""
    engine.change(*_change(engine, Vocabulary(releases(engine)), vocabulary))
    settle(engine, extensions.stored_model(engine), vocabulary, report)


def warn_of_idle(engine: Engine, given: Sequence[Terminology], vocabulary: Vocabulary, report: Report) -> None:
    """Of what was `given`, and cannot do what it is for. `vocabulary` has it, with all else that is loaded."""
    for terminology in given:
        header = terminology.header
        if header.kind == MAPPINGS and not _touches_anything(engine, terminology, vocabulary):
            message = "its mappings touch no code in use and no loaded term; if they should, check its prefixes"
            report.warn(Notice("unused-mappings", message, terminology.path))
        if header.kind == RF2 and any(
            one.header.name == SNOMED_CT and not one.header.file for one in vocabulary.sources
        ):
            message = "cannot retire anything in the SNOMED CT that an earlier aimgraph stored; load that edition again"
            report.warn(Notice("partial-release", message, terminology.path))


def _touches_anything(engine: Engine, mappings: Terminology, vocabulary: Vocabulary) -> bool:
    reached = Vocabulary([mappings])
    in_use = concepts.meanings(engine)
    if any(iri in mappings.entries or reached.resolve(iri)[0] in mappings.entries for iri in in_use):
        return True
    terminologies = [source for source in vocabulary.sources if source.header.kind != MAPPINGS]
    return any(next(source.find(mappings.entries), None) for source in terminologies)


def respell(engine: Engine, release: Release) -> None:
    """Give a release's terms the IRIs that they have today, and drop what is no term."""
    renamed: dict[str, Entry] = {}
    delete = []
    for iri, entry in release.search(()):
        edges = {name: tuple(filter(is_term, map(canonical_iri, getattr(entry, name)))) for name in EDGES}
        if canonical_iri(iri) != iri or not is_term(iri) or any(getattr(entry, name) != edges[name] for name in EDGES):
            delete.append(_entry_line(iri, release.iri, entry))
            respelt = Entry(entry.label, entry.synonyms, **edges, obsolete=entry.obsolete)
            renamed.setdefault(canonical_iri(iri), Entry()).merge(respelt)
    engine.change(delete, [_entry_line(iri, release.iri, entry) for iri, entry in renamed.items() if is_term(iri)])


def _release_iri(terminology: Terminology) -> str:
    digest = hashlib.sha256(f"{terminology.header.name}{terminology.header.version}".encode())
    for iri, entry in terminology.entries.items():
        digest.update(f"{iri}{entry.to_json()}".encode())
    return f"<{DATA}release/{digest.hexdigest()[:24]}>"


def _entry_line(concept: str, release: str, entry: Entry) -> str:
    return f"<{concept}> {release} {nt.text(entry.to_json())} .\n"


def _current(release: str, text: str) -> str:
    return f"{release} {nt.ag('release')} {nt.text(text)} .\n"


def _unused(release: str) -> str:
    return f"{release} {nt.ag('unused')} {nt.TRUE} .\n"


def _change(engine: Engine, before: Vocabulary, after: Vocabulary) -> tuple[set[str], set[str]]:
    """The lines to delete and to insert. Timelines go stale only if a concept now lies in another organ."""
    in_use = concepts.meanings(engine)
    delete, insert = concepts.change(engine, in_use, after)
    before.fetch(in_use)
    if any(place_of(iri, "", "", before) != place_of(iri, "", "", after) for iri in in_use):
        insert.update(timelines.stale(timelines.every_group(engine)))
    return delete, insert


def _sweep(engine: Engine) -> None:
    """Clear away releases that were replaced, or whose loading was cut short."""
    for (release,) in list(engine.select("SELECT ?release { ?release ag:unused ?any }")):
        for batch in batched(engine.select(f"SELECT ?concept ?entry {{ ?concept {release} ?entry }}"), 20_000):
            engine.change((f"{concept} {release} {entry} .\n" for concept, entry in batch), [])
        engine.change([_unused(str(release))], [])
