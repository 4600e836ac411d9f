"""All the terminologies at hand, as one."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache

from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import CODE, PREFIXES, curie
from aimgraph.base.report import Notice, Report
from aimgraph.terminology.dicom import meanings
from aimgraph.terminology.entries import MAPPINGS, RF2, Entry, Header, Source, Terminology
from aimgraph.terminology.schemes import (
    RADLEX,
    SNOMED,
    concept_iri,
    expand,
    is_iri,
    is_public,
    private_code,
    without_prefix,
)
from aimgraph.terminology.snomed import Snomed
from aimgraph.terminology.succession import replaced_by

# The codes that tools use for one quantity. They are equivalents with nothing loaded.
SAME_QUANTITIES = {
    "Length": ("sct:410668003", "radlex:RID39123", "SRT:G-A22A"),
    "Diameter": ("sct:81827009", "radlex:RID13432", "ncit:C25285"),
    "Width": ("sct:103355008", "radlex:RID39144"),
    "Circumference": ("sct:74551000", "radlex:RID39167"),
    "Volume": ("sct:118565006", "radlex:RID28668"),
}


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


@cache
def _built_in() -> Terminology:
    found = Terminology(Header("built in"))
    for first, *others in SAME_QUANTITIES.values():
        for other in others:
            found.equate(expand(first) or "", expand(other) or "")
    return found


class Vocabulary:
    """It is true if any terminology is loaded. pydicom's names, which have no hierarchy, are always there."""

    def __init__(self, sources: Iterable[Source] = ()) -> None:
        self.sources = sorted(sources, key=_precedence)
        self._entries: dict[str, Entry] = {}
        self._parts = [source for source in self.sources if source.header.kind != RF2]
        if packages := [source for source in self.sources if source.header.kind == RF2]:
            self._parts = sorted([*self._parts, Snomed(packages)], key=_precedence)
        # By scheme, the stems that mapping sets declare for it. Two sets may mean different things by one prefix.
        self._own_stems: dict[str, set[str]] = {}
        for source in self.sources:
            for scheme, stem in source.header.stems.items() if source.header.kind == MAPPINGS else ():
                if not is_public(stem):
                    self._own_stems.setdefault(scheme, set()).add(stem)

    def __bool__(self) -> bool:
        return bool(self.sources)

    def with_releases(self, new: Sequence[Terminology], report: Report) -> "Vocabulary":
        """With these too, each in place of any other release of itself."""
        replaced = replaced_by(new, self.sources, report)
        joined = Vocabulary([*(source for source in self.sources if source not in replaced), *new])
        report.extend(joined.doubts() if new else ())
        return joined

    def fetch(self, iris: Iterable[str]) -> None:
        """Bring in these concepts and all above them, one level a request."""
        level = set(iris) - self._entries.keys()
        while level:
            self._entries.update({iri: Entry() for iri in level})
            for source in (*self._parts, _built_in()):
                for iri, entry in source.find(level):
                    self._entries[iri].merge(entry)
                for code, iri, entry in _by_stem(level, source):
                    self._entries[code].merge(Entry(entry.label, entry.synonyms, equivalents=(iri,)))
                    self._entries[code].obsolete |= entry.obsolete
            for iri in level if self._own_stems else ():
                self._entries[iri].add("equivalents", *self._as_codes(iri))
            level = {other for iri in level for other in _edges(self._entries[iri], True)} - self._entries.keys()

    def _as_codes(self, iri: str) -> Iterator[str]:
        for scheme, (stem, *others) in self._own_stems.items():
            if iri.startswith(stem) and not others:
                yield concept_iri(iri.removeprefix(stem), scheme) or ""

    def doubts(self) -> Iterator[Notice]:
        for scheme, stems in self._own_stems.items():
            if len(stems) > 1:
                message = f"mapping sets give the prefix {scheme} the stems {' and '.join(sorted(stems))}"
                yield Notice("prefix-conflict", f"{message}; a code of that scheme gets the mappings of each")

    def entry(self, iri: str) -> Entry:
        self.fetch([iri])
        return self._entries[iri]

    def names(self, iri: str) -> tuple[str, ...]:
        return (*self.entry(iri).names, *known_names().get(iri, ()))

    def label(self, iri: str, meanings: Collection[str] = ()) -> str:
        """A terminology's label, else DICOM's name, else the first of its `meanings` in files, else a synonym."""
        entry = self.entry(iri)
        return entry.label or next(iter((*known_names().get(iri, ()), *sorted(meanings), *entry.synonyms)), "")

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
            return "linked" if entry.equivalents or entry.parents or entry.wholes else "private"
        is_listed = any(iri.startswith(source.header.complete) for source in self.sources)
        return "unknown" if is_listed and not self.names(iri) else "linked"

    def matching(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        for source in self._parts:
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
            return [self._public_spelling(iri)]
        for scheme in (RADLEX, SNOMED):
            iri = concept_iri(text, scheme.designator)
            if iri and iri.startswith(scheme.stem):
                return [self._by_number(text, iri, in_use) if text.isdigit() else iri]
        found = sorted(self._by_name(text, in_use))
        if not found:
            raise UsageError(f"no term is called {text!r}; give a code, or find one with `aimgraph terms search`")
        if not several and not self.are_one(found):
            raise UsageError(f"{text!r} may mean {' or '.join(map(curie, found[:6]))}; give one of those")
        return found

    def are_one(self, iris: Collection[str]) -> bool:
        return all(set(iris) <= set(self.above(iri, within=False)) for iri in iris)

    def _public_spelling(self, iri: str) -> str:
        for source in self._parts:
            for _, public_iri, _ in _by_stem([iri], source):
                return public_iri
        return iri

    def _by_name(self, text: str, in_use: Iterable[tuple[str, str]]) -> set[str]:
        """A loaded terminology's label beats its synonyms, and the corpus's words beat names that nothing here uses."""
        wanted = simplified(text)
        named = {iri for iri, name in self.search(text) if simplified(name) == wanted and not self.entry(iri).obsolete}
        by_label = {iri for iri in named if simplified(self.entry(iri).label) == wanted}
        loaded = {iri for iri in named if self.entry(iri).names}
        used = {iri for iri, name in in_use if simplified(name) == wanted}
        used_and_public = {iri for iri in used if not iri.startswith(CODE)}
        return by_label or loaded or used_and_public or used or named

    def _by_number(self, digits: str, snomed_iri: str, in_use: Iterable[tuple[str, str]]) -> str:
        """Six digits may be a SNOMED CT id, a private code or DICOM's."""
        if self.names(snomed_iri):
            return snomed_iri
        used = {iri for iri, code in in_use if code == digits}
        if len(used) == 1:
            return used.pop()
        dicom_iri = PREFIXES["dcm"] + digits
        return dicom_iri if self.names(dicom_iri) else snomed_iri


def _precedence(source: Source) -> tuple[bool, int, bool, str]:
    """The largest terminology that has a term gives its label, in whatever order they were loaded."""
    header = source.header
    return header.kind == MAPPINGS, -header.size, not header.is_declared, header.name


def _by_stem(iris: Collection[str], source: Source) -> Iterator[tuple[str, str, Entry]]:
    """The private codes of a scheme that the source has a stem for, each with the IRI and the entry of its term."""
    codes_of: dict[str, list[str]] = {}
    for iri in iris if source.header.stems else ():
        scheme, code = private_code(iri)
        if scheme in ("NA", "OBO"):
            scheme = re.split("[:_]", code)[0].upper()
        if iri.startswith(CODE) and scheme in source.header.stems:
            codes_of.setdefault(source.header.stems[scheme] + without_prefix(code, scheme), []).append(iri)
    for iri, entry in source.find(list(filter(is_iri, codes_of))) if codes_of else ():
        yield from ((code, iri, entry) for code in codes_of[iri])


def _edges(entry: Entry, within: bool) -> tuple[str, ...]:
    # A term that was split into several has become none of them in particular.
    successor = entry.replacements if len(entry.replacements) == 1 else ()
    return (*entry.equivalents, *successor, *entry.parents, *(entry.wholes if within else ()))
