"""A terminology in memory, whatever it was read from."""

import json
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

EDGES = ("parents", "wholes", "equivalents", "replacements")


@dataclass(slots=True)
class Entry:
    """What is known of one concept. Its edges all lead upward or across, as IRIs."""

    label: str = ""
    synonyms: tuple[str, ...] = ()
    parents: tuple[str, ...] = ()
    wholes: tuple[str, ...] = ()
    equivalents: tuple[str, ...] = ()
    replacements: tuple[str, ...] = ()
    obsolete: bool = False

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
class Terminology:
    """One release. A later one of its `name` replaces it. `complete` has the stems of the schemes it lists."""

    name: str
    version: str = ""
    complete: tuple[str, ...] = ()
    entries: dict[str, Entry] = field(default_factory=dict)

    def __getitem__(self, iri: str) -> Entry:
        if iri not in self.entries:
            self.entries[iri] = Entry()
        return self.entries[iri]

    def equate(self, one: str, other: str) -> None:
        if one != other:
            self[one].add("equivalents", other)
            self[other].add("equivalents", one)

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]:
        return ((iri, self.entries[iri]) for iri in iris if iri in self.entries)

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        """At least the entries that have one of these lower-case texts in a name."""
        return iter(self.entries.items())
