"""A terminology in memory, whatever it was read from."""

import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any, Protocol

EDGES = ("parents", "wholes", "equivalents", "replacements")
MAPPINGS, RF2 = "mappings", "RF2"
# Fewer terms than any public terminology has. The silence of such a file on a code says nothing.
EXCERPT = 1000


@dataclass(slots=True)
class Entry:
    """What is known of one concept. Its edges all lead upward or across, as IRIs.

    A package of SNOMED CT has only `rows`, which `snomed` turns into the rest.
    """

    label: str = ""
    synonyms: tuple[str, ...] = ()
    parents: tuple[str, ...] = ()
    wholes: tuple[str, ...] = ()
    equivalents: tuple[str, ...] = ()
    replacements: tuple[str, ...] = ()
    obsolete: bool = False
    rows: tuple[str, ...] = ()

    def add(self, name: str, *values: str) -> None:
        setattr(self, name, tuple(dict.fromkeys((*getattr(self, name), *filter(None, values)))))

    def merge(self, other: "Entry") -> None:
        self.label, self.obsolete = self.label or other.label, self.obsolete or other.obsolete
        self.add("synonyms", *(name for name in other.names if name != self.label))
        for name in EDGES:
            self.add(name, *getattr(other, name))

    @property
    def names(self) -> tuple[str, ...]:
        return (self.label, *self.synonyms) if self.label else self.synonyms

    def to_json(self) -> str:
        return json.dumps(
            {name: value for name in self.__slots__ if (value := getattr(self, name))}, ensure_ascii=False
        )

    @classmethod
    def from_json(cls, text: str) -> "Entry":
        parts: dict[str, Any] = {name: tuple(v) if isinstance(v, list) else v for name, v in json.loads(text).items()}
        return cls(**parts)


@dataclass
class Header:
    """What tells one release of a terminology from another, and from other terminologies."""

    name: str
    version: str = ""
    # The stems of the schemes that it lists in full.
    complete: tuple[str, ...] = ()
    # How many terms it names, or maps.
    size: int = 0
    # MAPPINGS, RF2, or empty.
    kind: str = ""
    # Whether the file itself gives the name, as an ontology's IRI or a mapping set's id.
    is_declared: bool = False
    # A fingerprint of the path that it was read from. Store format 1 has none.
    file: str = ""
    # The stem of the IRIs of a scheme that is not built in, by the scheme's name in upper case.
    stems: dict[str, str] = field(default_factory=dict)

    def __str__(self) -> str:
        return f"{self.name} {self.version}".strip()


class Source(Protocol):
    """A release, in memory or in a store."""

    header: Header

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]: ...

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        """At least the entries that have one of these lower-case texts in a name. With no texts, all."""


@dataclass
class Terminology:
    """One release, just read from `path`. Its `own` terms are those that it names, or maps, and does not only cite."""

    header: Header
    entries: dict[str, Entry] = field(default_factory=dict)
    own: set[str] = field(default_factory=set)
    path: str = ""

    def __getitem__(self, iri: str) -> Entry:
        if iri not in self.entries:
            self.entries[iri] = Entry()
        return self.entries[iri]

    def name(self, iri: str, label: str) -> None:
        self[iri].label = label
        if label:
            self.own.add(iri)

    def equate(self, one: str, other: str) -> None:
        if one != other:
            self[one].add("equivalents", other)
            self[other].add("equivalents", one)

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]:
        return ((iri, self.entries[iri]) for iri in iris if iri in self.entries)

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        return iter(self.entries.items())
