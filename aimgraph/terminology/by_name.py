"""Taking codes for the terms that their meanings name, as `--match-names` does."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import NamedTuple

from aimgraph.terminology.vocabulary import Vocabulary


class NameMatch(NamedTuple):
    """A code in use, and what it would be or lie within if it were the term of that name.

    With an `objection` it is not taken.
    """

    concept: str
    meaning: str
    kinds: frozenset[str]
    wholes: frozenset[str]
    objection: str


def exactly(name: str) -> str:
    """Only letter case and the spaces around words do not count."""
    return " ".join(name.casefold().split())


def name_matches(meanings: Mapping[str, Collection[str]], vocabulary: Vocabulary) -> list[NameMatch]:
    """`meanings` are those that files give to each concept in use. A match that adds nothing is left out."""
    vocabulary.fetch(meanings)
    terms = _terms_by_name(meanings, vocabulary)
    matches = []
    for concept, written in sorted(meanings.items()):
        spellings = {exactly(meaning): meaning for meaning in sorted(written, reverse=True)}
        for name, meaning in sorted(spellings.items()):
            # A code that a terminology has under this name is that term, and not another of the same name.
            if name in map(exactly, vocabulary.entry(concept).names):
                namesakes = {iri for iri in terms[name] if _scheme(iri) != _scheme(concept)}
            else:
                namesakes = terms[name]
            kinds = _above_all(namesakes, vocabulary, within=False) - _above_all([concept], vocabulary, within=False)
            wholes = _above_all(namesakes, vocabulary, within=True) - _above_all([concept], vocabulary, within=True)
            if kinds or wholes:
                objection = _objection(concept, name, spellings.keys(), terms, vocabulary)
                matches.append(NameMatch(concept, meaning, kinds, wholes, objection))
    return matches


def _terms_by_name(meanings: Mapping[str, Collection[str]], vocabulary: Vocabulary) -> dict[str, set[str]]:
    """A code that nothing else names goes by its meaning, so that codes of one meaning find each other."""
    wanted = {exactly(meaning) for written in meanings.values() for meaning in written}
    terms = defaultdict[str, set[str]](set)
    for iri, entry in vocabulary.matching(()):
        for name in wanted.intersection(map(exactly, entry.names)):
            terms[name].add(iri)
    vocabulary.fetch(iri for iris in terms.values() for iri in iris)
    for concept, written in meanings.items():
        names = set(map(exactly, written))
        if len(names) == 1 and not vocabulary.names(concept):
            terms[names.pop()].add(concept)
    return terms


def _scheme(iri: str) -> str:
    return iri.rstrip("0123456789")


def _above_all(iris: Collection[str], vocabulary: Vocabulary, *, within: bool) -> frozenset[str]:
    return frozenset(above for iri in iris for above in vocabulary.above(iri, within=within))


def _objection(
    concept: str, name: str, all_names: Collection[str], terms: dict[str, set[str]], vocabulary: Vocabulary
) -> str:
    """A query sees concepts, so it would match a code under all of its meanings or none."""
    if name in map(exactly, vocabulary.names(concept)):
        return ""
    if label := vocabulary.label(concept):
        return f"it is the code for {label!r}"
    others = [other for other in all_names if other != name and terms[other].isdisjoint(terms[name])]
    return f"elsewhere it means {others[0]!r}" if others else ""
