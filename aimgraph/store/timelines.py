"""Keeping the stored timelines up to date, as documents and terminologies come and go.

A change marks the groups of documents that it touches as `ag:stale`, in the same transaction. `settle` then makes
their timelines afresh, so a run that was cut short is finished by the next.
"""

from collections.abc import Collection, Iterable, Mapping
from types import MappingProxyType

import pyoxigraph as ox

from aimgraph.base.errors import StoreError
from aimgraph.base.namespaces import AG, XSD
from aimgraph.base.report import Report
from aimgraph.facts.annotations import Facts
from aimgraph.facts.people import described
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline, Timelines
from aimgraph.graph import ntriples as nt
from aimgraph.graph.facts_record import CURRENT, Packed, document_iri, key_of, read_record
from aimgraph.graph.timeline_lines import PREDICATES, annotation_iri, node_iri, part_nodes, timeline_lines
from aimgraph.model import Model
from aimgraph.store import links
from aimgraph.store.engine import Engine, Term, batched
from aimgraph.terminology.vocabulary import Vocabulary

# By key, the facts of documents that were just added, and so have no timeline yet.
Fresh = Mapping[str, Packed]
NONE: Fresh = MappingProxyType({})
_RECORD = """OPTIONAL { ?document ag:facts ?record } OPTIONAL { ?document ag:source ?source }
  OPTIONAL { ?document aim:person ?person OPTIONAL { ?person aim:name ?name }
             OPTIONAL { ?person aim:birthDate ?born } OPTIONAL { ?person aim:sex ?sex } }"""


def stale(groups: Iterable[object]) -> list[str]:
    return [f"{group} {nt.ag('stale')} {nt.TRUE} .\n" for group in groups]


def every_group(engine: Engine) -> list[Term]:
    return [group for (group,) in engine.select("SELECT DISTINCT ?group { ?document ag:filedUnder ?group }")]


def stored_facts(engine: Engine, roots: Iterable[object]) -> list[Facts]:
    """The facts of these collections, in the order of their keys."""
    found = {}
    for root, *terms in engine.select_each("?document ?record ?source ?name ?born ?sex", roots, _RECORD):
        record, source, name, birth_date, sex = (term.value if term else "" for term in terms)
        if not record.startswith(CURRENT):
            raise StoreError(f"{source or root} was stored by another release; run `aimgraph upgrade` on its store")
        facts = read_record(record, key_of(root.value), source)
        found[facts.key] = facts._replace(patient=described(facts.patient, name, birth_date, sex))
    return [found[key] for key in sorted(found)]


def timelines_of(engine: Engine, vocabulary: Vocabulary, roots: Iterable[object], report: Report) -> list[Timeline]:
    """Those of all who have the patient id of one of these collections."""
    groups = {group for _, group in engine.select_each("?document ?group", roots, "?document ag:filedUnder ?group")}
    return list(Timelines(vocabulary, report).of_all(filed_under(engine, groups)))


def filed_under(engine: Engine, groups: Iterable[object], fresh: Fresh = NONE) -> list[Facts]:
    rows = engine.select_each("?group ?document", groups, "?document ag:filedUnder ?group")
    roots = {key_of(root.value): root for _, root in rows}
    stored = stored_facts(engine, [root for key, root in roots.items() if key not in fresh])
    return stored + [fresh[key].unpacked() for key in roots if key in fresh]


def settle(engine: Engine, model: Model, vocabulary: Vocabulary, report: Report, fresh: Fresh = NONE) -> None:
    """Make the timelines that changes have marked."""
    marked = sorted((group for (group,) in engine.select("SELECT ?group { ?group ag:stale ?any }")), key=str)
    engine.announce(marked)
    maker = Timelines(vocabulary, report, says_disputes=False)
    for groups in batched(marked, engine.timeline_batch):
        _update(engine, list(maker.of_all(filed_under(engine, groups, fresh))), groups, model, fresh)


def _update(engine: Engine, timelines: list[Timeline], groups: list[Term], model: Model, fresh: Fresh) -> None:
    wanted = [line for timeline in timelines for line in timeline_lines(timeline)]
    every = (sighting for timeline in timelines for sighting in timeline.sightings)
    present = _stored_lines(engine, [sighting for sighting in every if sighting.facts.key not in fresh])
    if added := [line for line in wanted if line not in present]:
        engine.add("".join(added).encode())
    dropped = present.difference(wanted)
    refiled = {document_iri(key_of(line)) for line in dropped if f"> <{AG}patient> <" in line}
    engine.change([*dropped, *stale(groups)], links.pending(links.touching(engine, refiled, model)))


def _stored_lines(engine: Engine, stored: list[Sighting]) -> set[str]:
    sightings = {annotation_iri(sighting): sighting for sighting in stored}
    settled = {note for note, _ in _current(engine, sightings)}
    lines: set[str] = set()
    for note, description in engine.describe(settled).items():
        predicates = PREDICATES & description.keys()
        if not sightings[str(note)].facts.is_about_images:  # `referrals` sees to its patient
            predicates -= {AG + "patient"}
        for predicate in predicates:
            lines.update(f"{note} <{predicate}> {_spelt(value)} .\n" for value in description[predicate])
    parts: set[str] = set()
    for note in settled:
        sighting = sightings[str(note)]
        parts.update(node_iri(sighting, node) for node in part_nodes(sighting.annotation))
    lines.update(f"{part} <{AG}current> {_spelt(value)} .\n" for part, value in _current(engine, parts))
    return lines


def _current(engine: Engine, nodes: Collection[str]) -> list[tuple[Term, Term]]:
    return [(node, value) for node, value in engine.select_each("?node ?value", nodes, "?node ag:current ?value")]


def _spelt(term: Term) -> str:
    """As `timeline_lines` writes it. Engines respell literals."""
    if not isinstance(term, ox.Literal):
        return str(term)
    datatype = term.datatype.value.removeprefix(XSD)
    if datatype == "string":
        return nt.text(term.value)
    if datatype == "boolean":
        return nt.typed("true" if term.value in ("true", "1") else "false", "boolean")
    return nt.double(float(term.value))
