"""Keeping the hierarchy and the labels of the stored concepts up to date.

A change marks the concepts that it touches as `ag:stale`, in the same transaction, and `settle` sees to them.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable

import pyoxigraph as ox

from aimgraph.graph import ntriples as nt
from aimgraph.graph.concepts import IS_A, PREDICATES, WITHIN, Meanings, concept_lines
from aimgraph.store.engine import Engine, batched
from aimgraph.store.timelines import stale
from aimgraph.terminology.vocabulary import Vocabulary

_MEANINGS = "?coding ag:concept ?concept OPTIONAL { ?coding ag:meaning ?meaning }"


def meanings(engine: Engine, concepts: Iterable[object] | None = None) -> dict[str, set[str]]:
    """Of these concepts, or of all that are in use."""
    if concepts is None:
        rows = engine.select(f"SELECT DISTINCT ?concept ?meaning {{ {_MEANINGS} }}")
    else:
        rows = engine.select_each("?concept ?meaning", concepts, _MEANINGS)
    found = defaultdict[str, set[str]](set)
    for concept, meaning in rows:
        found[concept.value].update([meaning.value] if meaning and meaning.value else [])
    return found


def settle(engine: Engine, vocabulary: Vocabulary) -> None:
    marked = [concept for (concept,) in engine.select("SELECT ?c { ?c ag:stale ?any FILTER EXISTS { ?c ag:isA ?c } }")]
    for batch in batched(marked, 2000):
        delete, insert = change(engine, meanings(engine, batch), vocabulary)
        engine.change([*delete, *stale(batch)], insert)


def change(engine: Engine, concepts: Meanings, vocabulary: Vocabulary) -> tuple[set[str], set[str]]:
    """The lines to delete and to insert, for these concepts to follow a vocabulary."""
    wanted = set(re.findall(".*\n", "".join(concept_lines(concepts, vocabulary).values())))
    wanted.update(f"<{iri}> <{relation}> <{iri}> .\n" for iri in concepts for relation in (IS_A, WITHIN))
    present = stored_lines(engine, concepts)
    return present - wanted, wanted - present


def stored_lines(engine: Engine, concepts: Collection[str]) -> set[str]:
    lines = set()
    for concept, description in engine.describe([ox.NamedNode(iri) for iri in concepts]).items():
        for predicate in PREDICATES:
            for value in description.get(predicate, ()):
                spelt = nt.text(value.value) if isinstance(value, ox.Literal) else value
                lines.add(f"{concept} <{predicate}> {spelt} .\n")
    return lines
