"""What the graph says of each concept in use: all that is above it, and one label."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, RDFS
from aimgraph.graph import ntriples as nt
from aimgraph.terminology.schemes import private_code
from aimgraph.terminology.vocabulary import Vocabulary

IS_A, WITHIN, LABEL = AG + "isA", AG + "within", RDFS + "label"
PREDICATES = (IS_A, WITHIN, LABEL)
# By concept, the meanings that its codings have.
Meanings = Mapping[str, Collection[str]]


def concept_lines(meanings: Meanings, vocabulary: Vocabulary) -> dict[str, str]:
    """By concept, its lines. A coding brings those that link its concept to itself."""
    vocabulary.fetch(meanings)
    found = {}
    for iri, written in meanings.items():
        pairs = [f"<{IS_A}> <{other}>" for other in vocabulary.above(iri, within=False)[1:]]
        pairs += [f"<{WITHIN}> <{other}>" for other in vocabulary.above(iri, within=True)[1:]]
        label = vocabulary.label(iri, written) or _code_of(iri)
        found[iri] = nt.block(f"<{iri}>", [*pairs, f"<{LABEL}> {nt.text(label)}"])
    return found


def meanings_in(shared: Iterable[str]) -> dict[str, set[str]]:
    """From the lines that documents share, in which each coding comes whole."""
    meanings = defaultdict[str, set[str]](set)
    for lines in shared:
        values = {quad.predicate.value: quad.object for quad in ox.parse(lines, ox.RdfFormat.N_TRIPLES, lenient=True)}
        concept, meaning = values.get(AG + "concept"), values.get(AG + "meaning")
        if isinstance(concept, ox.NamedNode):
            meanings[concept.value].update([meaning.value] if isinstance(meaning, ox.Literal) and meaning.value else [])
    return meanings


def _code_of(iri: str) -> str:
    return private_code("/" + re.split("[#/]", iri)[-1])[1] or iri
