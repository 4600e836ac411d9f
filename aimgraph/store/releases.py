"""The terminologies that a store holds. `terms` says how they are kept."""

import json
from collections.abc import Collection, Iterator
from dataclasses import astuple

from aimgraph.graph import ntriples as nt
from aimgraph.store.engine import Engine, Term
from aimgraph.terminology.entries import Entry, Header


class Release:
    def __init__(self, engine: Engine, iri: Term, about: str) -> None:
        self.engine, self.iri, self.about = engine, str(iri), about
        name, version, complete, *rest = json.loads(about)  # store format 1 has only the size after these
        self.header = Header(name, version, tuple(complete), *rest)

    def find(self, iris: Collection[str]) -> Iterator[tuple[str, Entry]]:
        rows = self.engine.select_each("?concept ?entry", (f"<{iri}>" for iri in iris), f"?concept {self.iri} ?entry")
        return ((concept.value, Entry.from_json(entry.value)) for concept, entry in rows)

    def search(self, words: Collection[str]) -> Iterator[tuple[str, Entry]]:
        wanted = (
            f"FILTER (CONTAINS(LCASE(?entry), {nt.text(*words)}))"
            if len(words) == 1 and all(map(str.isascii, words))
            else ""
        )
        rows = self.engine.select(f"SELECT ?concept ?entry {{ ?concept {self.iri} ?entry {wanted} }}")
        return ((concept.value, Entry.from_json(entry.value)) for concept, entry in rows)


def about(header: Header) -> str:
    return json.dumps(astuple(header))


def releases(engine: Engine) -> list[Release]:
    rows = engine.select("SELECT ?release ?about { ?release ag:release ?about }")
    return sorted((Release(engine, iri, about.value) for iri, about in rows), key=lambda release: release.iri)
