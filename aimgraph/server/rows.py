"""A row for each annotation of a store. The process that serves the lists keeps them, and follows the changes."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, DATA
from aimgraph.facts.annotations import Facts
from aimgraph.facts.findings import Named
from aimgraph.facts.labels import plain_name
from aimgraph.graph.facts_record import group_iri
from aimgraph.server.exchange import Call, as_a_name
from aimgraph.store import journal
from aimgraph.store.engine import Engine, batched
from aimgraph.store.timelines import every_group, filed_under

FACETS = ("site", "finding", "modality", "reader", "role", "status", "patient", "date")
_OF_THE_TIMELINE = tuple(AG + name for name in ("patientId", "label", "role", "size", "current"))


class Row(NamedTuple):
    """A field that is a facet has any number of words. The first four give the usual order."""

    patient: tuple[str, ...]
    date: tuple[str, ...]
    name: str
    iri: str
    reader: tuple[str, ...]
    modality: tuple[str, ...]
    site: tuple[str, ...]
    finding: tuple[str, ...]
    role: tuple[str, ...]
    status: tuple[str, ...]
    size: float | None
    uid: str
    source: str

    @property
    def text(self) -> str:
        words = (word for facet in FACETS for word in getattr(self, facet))
        return " ".join((self.name, self.uid, self.source, *words)).casefold()


class Listed:
    """Some rows in order, and what follows from them."""

    def __init__(self, rows: list[Row], problems: Iterable[str] = ()) -> None:
        self.rows, self.problems = rows, list(problems)

    @cached_property
    def facets(self) -> dict[str, list[tuple[str, int]]]:
        return {facet: _counted(self.rows, facet) for facet in FACETS}

    @cached_property
    def positions(self) -> dict[str, int]:
        return {row.iri: position for position, row in enumerate(self.rows)}

    @cached_property
    def by_patient(self) -> dict[str, list[Row]]:
        found: dict[str, list[Row]] = {}
        for row in self.rows:
            for patient_id in row.patient:
                found.setdefault(patient_id, []).append(row)
        return found


class Kept:
    """`recent` has the lists that were last asked for, by their filters, until the store changes."""

    def __init__(self) -> None:
        self.position: journal.Position | None = None
        self.by_group: dict[str, list[Row]] = {}
        self.referring: set[str] = set()  # groups whose patient follows from others
        self.everything = Listed([])
        self.recent: dict[object, Listed] = {}

    def refresh(self, call: Call) -> None:
        position, changed = journal.since(call.store.path, self.position)
        if position == self.position:
            return
        self.position = None  # until all is read
        with call.snapshot() as view:
            if changed is None:
                self.by_group, self.referring = {}, set()
                changed = set(map(str, every_group(view.engine)))
            for groups in batched(sorted(changed | self.referring), view.engine.timeline_batch):
                self._read(view.engine, groups)
        self.everything = Listed(sorted(row for rows in self.by_group.values() for row in rows))
        self.recent = {}
        self.position = position

    def _read(self, engine: Engine, groups: list[str]) -> None:
        for group in groups:
            self.by_group.pop(group, None)
        documents = filed_under(engine, groups)
        notes = [ox.NamedNode(iri) for facts in documents for iri in _iris(facts)]
        stated = {}
        for note, description in engine.describe_only(_OF_THE_TIMELINE, notes).items():
            stated[note.value] = {name.removeprefix(AG): values[0].value for name, values in description.items()}
        for facts in documents:
            self.by_group.setdefault(group_iri(facts.group), []).extend(_rows(facts, stated))
            if not facts.is_about_images:
                self.referring.add(group_iri(facts.group))


@cache
def _kept_for(store: Path) -> Kept:
    return Kept()


def kept(call: Call) -> Kept:
    """As the store is now."""
    rows = _kept_for(call.store.path)
    rows.refresh(call)
    return rows


def facet_key(facet: str, word: str) -> str:
    """Ids that differ in case are different people's."""
    return word if facet == "patient" else word.casefold()


def _counted(rows: list[Row], facet: str) -> list[tuple[str, int]]:
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    for words, count in Counter(getattr(row, facet) for row in rows).items():
        for word in words:
            counts[spellings.setdefault(facet_key(facet, word), word)] += count
    return sorted(counts.items(), key=lambda entry: (-entry[1], entry[0].casefold()))


def _iris(facts: Facts) -> list[str]:
    return [f"{DATA}{facts.key}#{annotation.node}" for annotation in facts.annotations]


def _rows(facts: Facts, stated: dict[str, dict[str, str]]) -> Iterator[Row]:
    for iri, annotation in zip(_iris(facts), facts.annotations, strict=True):
        of_timeline = stated[iri]
        yield Row(
            iri=iri,
            name=of_timeline.get("label") or annotation.label or plain_name(annotation.name) or "Unnamed",
            patient=_if_any(of_timeline.get("patientId")),
            date=_if_any(annotation.study.date),
            reader=_if_any(as_a_name(facts.reader)),
            modality=annotation.modalities,
            site=_words(annotation.sites),
            finding=_words(annotation.findings),
            role=_if_any(of_timeline.get("role")),
            status=("replaced" if of_timeline.get("current") == "false" else "current",),
            size=float(of_timeline["size"]) if "size" in of_timeline else None,
            uid=annotation.written_uid or "",
            source=facts.source,
        )


def _if_any(word: str | None) -> tuple[str, ...]:
    return (word,) if word else ()


def _words(parts: tuple[Named, ...]) -> tuple[str, ...]:
    spellings = {part.meaning.strip().casefold(): part.meaning.strip() for part in parts}
    return tuple(word for key, word in sorted(spellings.items()) if key)
