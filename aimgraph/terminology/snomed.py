"""The packages of SNOMED CT as one terminology.

An extension may retire or bring back any component of the edition. So each package keeps its rows, by concept, and
for each component's id the row with the latest effective time counts, in whichever package it is.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from typing import NamedTuple

from aimgraph.terminology.entries import Entry, Header, Source
from aimgraph.terminology.schemes import SNOMED

SNOMED_CT = "SNOMED CT"
# What a row says of its concept. One that is not active says nothing, except for the concept's own.
NOTHING, RETIRED, IS_A, PART_OF, SUCCESSOR = "", "x", "<", "p", ">"
ENGLISH_NAME, OTHER_NAME, SYNONYM = "en", "n", "s"
_TAG = re.compile(r" \(([^()]+)\)$")


class Row(NamedTuple):
    """`component` is an id, with a letter for its kind of file before it. An entry holds these with tabs between."""

    component: str
    time: str
    says: str
    value: str


class Snomed:
    def __init__(self, packages: Iterable[Source]) -> None:
        self.packages = list(packages)
        self.header = Header(SNOMED_CT, size=sum(package.header.size for package in self.packages))

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]:
        rows = self._rows([iri for iri in iris if iri.startswith(SNOMED.stem)])
        parents: set[str] = set()
        for own_rows in rows.values():
            parents.update(SNOMED.stem + row.value for row in own_rows if row.says == IS_A)
        full_names = {iri: _full_name(own_rows) for iri, own_rows in self._rows(parents).items()}
        for iri, own_rows in rows.items():
            entry = _named(own_rows)
            for row in own_rows:
                target = SNOMED.stem + row.value
                if row.says == PART_OF or (row.says == IS_A and _means_part(entry.label, full_names.get(target, ""))):
                    entry.add("wholes", target)
                elif row.says == IS_A:
                    entry.add("parents", target)
                elif row.says == SUCCESSOR:
                    entry.add("replacements", target)
            yield iri, entry

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        """The entries have names, and no edges."""
        rows = _current(package.search(words) for package in self.packages)
        if words and len(self.packages) > 1:  # another package may retire the name that was found
            rows = self._rows(rows)
        return ((iri, _named(own_rows)) for iri, own_rows in rows.items())

    def _rows(self, iris: Collection[str]) -> dict[str, list[Row]]:
        return _current(package.find(iris) for package in self.packages)


def _current(found_by_package: Iterable[Iterable[tuple[str, Entry]]]) -> dict[str, list[Row]]:
    """By concept, the latest row of each component."""
    texts = defaultdict[str, list[str]](list)
    for found in found_by_package:
        for iri, entry in found:
            texts[iri] += entry.rows
    current = {}
    for iri, own_texts in texts.items():
        oldest_first = sorted(Row(*text.split("\t")) for text in own_texts)
        current[iri] = list({row.component: row for row in oldest_first}.values())
    return current


def _full_name(rows: list[Row]) -> str:
    for kind in (ENGLISH_NAME, OTHER_NAME):
        names = [row for row in rows if row.says == kind]
        if names:
            return max(names, key=lambda row: row.time).value
    return ""


def _named(rows: list[Row]) -> Entry:
    entry = Entry(_TAG.sub("", _full_name(rows)), obsolete=any(row.says == RETIRED for row in rows))
    names = [row.value for row in rows if row.says == SYNONYM]
    names += [_TAG.sub("", row.value) for row in rows if row.says in (ENGLISH_NAME, OTHER_NAME)]
    entry.add("synonyms", *(name for name in names if name != entry.label))
    return entry


def _means_part(name: str, parents_full_name: str) -> bool:
    """In SNOMED CT, "lung structure" is the lung or any part of it, so a lobe "is a" lung structure. That is part-of,
    unless the child is just the entire organ or one side's."""
    if not parents_full_name.endswith("(body structure)"):
        return False
    filler = {"structure", "of", "entire", "left", "right"}
    words = set(name.lower().split())
    parents_words = set(_TAG.sub("", parents_full_name).lower().split())
    return "structure" in parents_words and words - filler != parents_words - filler
