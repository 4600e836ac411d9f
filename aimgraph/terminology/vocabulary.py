"""All the terminologies at hand, as one."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache
from typing import Protocol

from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import CODE, PREFIXES, curie
from aimgraph.terminology.dicom import meanings
from aimgraph.terminology.entries import Entry, Terminology
from aimgraph.terminology.schemes import RADLEX, SNOMED, concept_iri, expand


class Source(Protocol):
    name: str
    version: str
    complete: tuple[str, ...]

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]: ...

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]: ...


def simplified(name: str) -> str:
    """A name without case, punctuation or SNOMED CT's tag in brackets."""
    return " ".join(re.findall(r"[^\W_]+", re.sub(r" \([a-z /]+\)$", "", name.casefold())))


@cache
def known_names() -> dict[str, tuple[str, ...]]:
    """The meanings that DICOM gives to the codes it uses, by concept, the shortest first."""
    found: dict[str, tuple[str, ...]] = {}
    for code, scheme, meaning in meanings():
        if iri := concept_iri(code, scheme):
            found[iri] = tuple(sorted((*found.get(iri, ()), meaning), key=len))
    return found


class Vocabulary:
    """It is true if any terminology is loaded. pydicom's names, which have no hierarchy, are always there."""

    def __init__(self, sources: Iterable[Source] = ()) -> None:
        self.sources = list({source.name: source for source in sources}.values())
        self._entries: dict[str, Entry] = {}

    def __bool__(self) -> bool:
        return bool(self.sources)

    def fetch(self, iris: Iterable[str]) -> None:
        """Bring in these concepts and all above them, one level a request."""
        level = set(iris) - self._entries.keys()
        while level:
            self._entries.update({iri: Entry() for iri in level})
            for source in self.sources:
                for iri, entry in source.find(level):
                    self._entries[iri].merge(entry)
            level = {other for iri in level for other in _edges(self._entries[iri], True)} - self._entries.keys()

    def entry(self, iri: str) -> Entry:
        self.fetch([iri])
        return self._entries[iri]

    def names(self, iri: str) -> tuple[str, ...]:
        return (*self.entry(iri).names, *known_names().get(iri, ()))

    def label(self, iri: str) -> str:
        return self.entry(iri).label or next(iter(self.names(iri)), "")

    def above(self, iri: str, *, within: bool) -> list[str]:
        """The concept and all that it is, or is also part of, nearest first."""
        self.fetch([iri])
        found = [iri]
        seen = {iri}
        for one in found:
            new = [other for other in dict.fromkeys(_edges(self._entries[one], within)) if other not in seen]
            seen.update(new)
            found += new
        return found

    def status(self, iri: str) -> str:
        """linked, obsolete, unknown or private. A public code is unknown only if its scheme is loaded and lacks it."""
        entry = self.entry(iri)
        if entry.obsolete:
            return "obsolete"
        if iri.startswith(CODE):
            return "linked" if entry.equivalents or entry.parents else "private"
        is_listed = any(iri.startswith(source.complete) for source in self.sources)
        return "unknown" if is_listed and not self.names(iri) else "linked"

    def matching(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        for source in self.sources:
            yield from source.search(words)
        yield from ((iri, Entry(names[0], names[1:])) for iri, names in known_names().items())

    def search(self, text: str) -> list[tuple[str, str]]:
        """The concepts that have all these words in one name, with that name. The closest come first."""
        wanted = simplified(text)
        best: dict[str, tuple[bool, int, str]] = {}
        for iri, entry in self.matching([max(wanted.split(), key=len)]) if wanted else ():
            for name in entry.names:
                if all(word in name.casefold() for word in wanted.split()):
                    rank = (simplified(name) != wanted, len(name), name)
                    best[iri] = min(best.get(iri, rank), rank)
        return [(iri, best[iri][2]) for iri in sorted(best, key=lambda iri: (best[iri], iri))]

    def resolve(self, text: str, in_use: Iterable[tuple[str, str]] = (), *, several: bool = False) -> list[str]:
        """The concept that a CURIE, IRI, code or label names, with any equivalents that have the label too.

        `in_use` gives the corpus's own concepts with their codes and meanings. Raises `UsageError` unless it is one,
        or `several` will do.
        """
        text = text.strip()
        if iri := expand(text):
            return [iri]
        for scheme in (RADLEX, SNOMED):
            if (iri := concept_iri(text, scheme.designator)) and iri.startswith(scheme.stem):
                return self._number_or_own(text, iri, in_use)
        wanted = simplified(text)
        own = {iri for iri, name in in_use if simplified(name) == wanted}
        named = {iri for iri, name in self.search(text) if simplified(name) == wanted and not self.entry(iri).obsolete}
        preferred = {iri for iri in named if simplified(self.entry(iri).label) == wanted}
        # A loaded terminology's own label beats a synonym, and the corpus's words beat names that nothing here uses.
        public = {iri for iri in own if not iri.startswith(CODE)}
        found = sorted(preferred or {iri for iri in named if self.entry(iri).names} or public or own or named)
        if not found:
            raise UsageError(f"no term is called {text!r}; give a code, or find one with `aimgraph terms search`")
        if not several and not all(other in self.above(one, within=False) for one in found for other in found):
            raise UsageError(f"{text!r} may mean {' or '.join(map(curie, found[:6]))}; give one of those")
        return found

    def _number_or_own(self, text: str, iri: str, in_use: Iterable[tuple[str, str]]) -> list[str]:
        """Six digits may be a SNOMED CT id, a DICOM code or a private one."""
        if text.isdigit() and not self.names(iri):
            own = sorted({other for other, name in in_use if name == text})
            return own[:1] if len(own) == 1 else [dcm] if self.names(dcm := PREFIXES["dcm"] + text) else [iri]
        return [iri]


def _edges(entry: Entry, within: bool) -> tuple[str, ...]:
    # A term that was split into several has become none of them in particular.
    successor = entry.replacements if len(entry.replacements) == 1 else ()
    return (*entry.equivalents, *successor, *entry.parents, *(entry.wholes if within else ()))


def merged(terminologies: Iterable[Terminology]) -> list[Terminology]:
    """Files of one name that are given together, such as an edition and its extension, make one release."""
    found: dict[str, Terminology] = {}
    for one in terminologies:
        if (first := found.setdefault(one.name, one)) is not one:
            for iri, entry in one.entries.items():
                first[iri].merge(entry)
    return list(found.values())
