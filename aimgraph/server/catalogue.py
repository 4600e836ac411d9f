"""The list of annotations: its filters, facets, order and download."""

import io
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import pyoxigraph as ox

from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Report
from aimgraph.base.tabular import write_rows
from aimgraph.facts.findings import Named
from aimgraph.facts.labels import plain_name
from aimgraph.graph import ntriples as nt
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, as_a_name, download, link, page_of, paged
from aimgraph.store import documents, folders
from aimgraph.store.timelines import stored_facts

# These take a name or a code. A parameter such as `is.site` takes a word just as the list shows it.
_FILTERS = ("patient", "study", "site", "finding", "modality", "reader")
_FACETS = ("site", "finding", "modality", "reader", "role", "status", "patient", "date")
_ORDERS = ("name", "size", *_FACETS)
_CODED = """?coding ag:concept ?concept . ?part aim:typeCode ?coding
    FILTER NOT EXISTS { ?part ag:notPresent ?any }"""
_COUNTING = "FILTER NOT EXISTS { ?note ag:current false } FILTER NOT EXISTS { ?part ag:current false }"
_HOLDERS = {"site": "aim:imagingPhysicalEntity", "finding": "aim:imagingObservationEntity"}
_COLUMNS = ("name", "patient_id", "study_date", "reader", "modality", "site", "finding", "role", "size_mm")
# By store, its stamp and its rows.
_KNOWN: dict[Path, tuple[object, list["Row"]]] = {}


class Row(NamedTuple):
    """A field that is a facet has any number of words."""

    iri: str
    name: str
    patient: tuple[str, ...]
    date: tuple[str, ...]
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
        words = (word for facet in _FACETS for word in getattr(self, facet))
        return " ".join((self.name, self.uid, self.source, *words)).casefold()


def annotations(call: Call) -> Reply:
    rows, problems = _listed(call)
    if call.get("format") == "csv":
        write_rows(out := io.BytesIO(), "csv", (*_COLUMNS, "status", "annotation_uid", "source"), map(_cells, rows))
        return download(out.getvalue(), "text/csv", "annotations.csv")
    return call.page(
        "annotations",
        shown=paged(call, rows),
        filters={name: values for name, values in call.parameters.items() if name != "page"},
        given={name: call.get(name).strip() for name in (*_FILTERS, "q", "sort")},
        facets={facet: _counted(rows, facet) for facet in _FACETS},
        problem="; ".join(problems),
    )


def step(call: Call) -> Reply:
    """To the annotation after this one in a list, or before it. The last leads to the first."""
    iris = [row.iri for row in _listed(call)[0]]
    here = f"{DATA}{call.path['id']}#{call.path['node']}"
    filters = {name: values for name, values in call.parameters.items() if name != "back"}
    target = "/annotations"
    if here in iris:
        target = page_of(iris[(iris.index(here) + (-1 if call.get("back") else 1)) % len(iris)])
    return Reply(b"", "text/plain", 303, (("Location", link(target, **filters)),))


def _listed(call: Call) -> tuple[list[Row], list[str]]:
    report, problems = Report(), []
    with call.view() as view:
        rows = _all_rows(call.store.path, view)
        for name in _FILTERS:
            if text := call.get(name).strip():
                try:
                    rows = _filtered(rows, view, name, text, report)
                except UsageError as error:
                    rows = []
                    problems.append(str(error))
        problems += [notice.message for notice in report.examples.values()]
        if not (problems or view.vocabulary) and (call.get("site") or call.get("finding")):
            problems.append("No terminology is loaded, so only exact codes match.")
    for facet in _FACETS:
        for word in call.parameters.get(f"is.{facet}", ()):
            rows = [row for row in rows if _shows(row, facet, word)]
    if words := call.get("q").casefold().split():
        rows = [row for row in rows if all(map(row.text.__contains__, words))]
    return _sorted(rows, call.get("sort")), problems


def _shows(row: Row, facet: str, word: str) -> bool:
    return _key(facet, word) in (_key(facet, one) for one in getattr(row, facet))


def _key(facet: str, word: str) -> str:
    """Ids that differ in case are different people's."""
    return word if facet == "patient" else word.casefold()


def _counted(rows: list[Row], facet: str) -> list[tuple[str, int]]:
    counts: Counter[str] = Counter()
    spellings: dict[str, str] = {}
    for words, count in Counter(getattr(row, facet) for row in rows).items():
        for word in words:
            counts[spellings.setdefault(_key(facet, word), word)] += count
    return sorted(counts.items(), key=lambda entry: (-entry[1], entry[0].casefold()))


def _sorted(rows: list[Row], order: str) -> list[Row]:
    """Rows without a value come last either way."""
    name = order.removeprefix("-")
    if not order:
        return rows
    if name not in _ORDERS:
        raise RefusalError(400, f"sort takes one of {', '.join(_ORDERS)}, with - before it for the reverse")

    def key(row: Row) -> Any:
        value = getattr(row, name)
        return value if name == "size" else "".join(value).casefold()

    valued = [row for row in rows if key(row) not in (None, "")]
    return [*sorted(valued, key=key, reverse=order != name), *(row for row in rows if key(row) in (None, ""))]


def _cells(row: Row) -> list[object]:
    words = (row.patient, row.date, row.reader, row.modality, row.site, row.finding, row.role)
    return [row.name, *map(" | ".join, words), row.size, *row.status, row.uid, row.source]


def _filtered(rows: list[Row], view: View, name: str, text: str, report: Report) -> list[Row]:
    if name in ("patient", "reader"):
        return [row for row in rows if _shows(row, name, as_a_name(text) if name == "reader" else text)]
    passing = {note.value for note in _matching(view, name, text, report)}
    return [row for row in rows if row.iri in passing]


def _matching(view: View, name: str, text: str, report: Report) -> Iterator[ox.NamedNode]:
    """A site matches its parts, and a finding or modality its kinds."""
    engine = view.engine
    if name == "study":
        return (note for (note,) in engine.select(f"SELECT ?note {{ ?note ag:study {nt.dicom_object(text)} }}"))
    relation = "ag:within" if name == "site" else "ag:isA"
    above = (ox.NamedNode(iri) for iri in view.resolve(text, report, several=True))
    concepts = {one for _, one in engine.select_each("?above ?concept", above, f"?concept {relation} ?above")}
    if name == "modality":
        return (note for _, note in engine.select_each("?concept ?note", concepts, "?note ag:modality ?concept"))
    parts = {part for _, part in engine.select_each("?concept ?part", concepts, _CODED)}
    if name == "finding":  # a characteristic counts too
        pattern = "?whole aim:imagingObservationCharacteristic ?part"
        parts |= {whole for _, whole in list(engine.select_each("?part ?whole", parts, pattern))}
    pattern = f"?note {_HOLDERS[name]}|ag:keeps ?part {_COUNTING}"
    return (note for _, note in engine.select_each("?part ?note", parts, pattern))


def _all_rows(store: Path, view: View) -> list[Row]:
    """Facets count every row, so a worker keeps them until the store changes."""
    stamp = folders.stamp(store)
    if store not in _KNOWN or _KNOWN[store][0] != stamp:
        _KNOWN[store] = stamp, sorted(_read_rows(view), key=lambda row: (row.patient, row.date, row.name, row.iri))
    return _KNOWN[store][1]


def _read_rows(view: View) -> Iterator[Row]:
    def stated(name: str) -> dict[str, str]:
        rows = view.engine.select(f"SELECT ?note ?value {{ ?note ag:{name} ?value }}")
        return {note.value: value.value for note, value in rows}

    patient, label, role, size, current = map(stated, ("patientId", "label", "role", "size", "current"))
    for facts in stored_facts(view.engine, documents.find(view.engine)):
        for annotation in facts.annotations:
            iri = f"{DATA}{facts.key}#{annotation.node}"
            yield Row(
                iri=iri,
                name=label.get(iri) or annotation.label or plain_name(annotation.name) or "Unnamed",
                patient=_if_any(patient.get(iri)),
                date=_if_any(annotation.study.date),
                reader=_if_any(as_a_name(facts.reader)),
                modality=annotation.modalities,
                site=_words(annotation.sites),
                finding=_words(annotation.findings),
                role=_if_any(role.get(iri)),
                status=("replaced" if current.get(iri) == "false" else "current",),
                size=float(size[iri]) if iri in size else None,
                uid=annotation.written_uid or "",
                source=facts.source,
            )


def _if_any(word: str | None) -> tuple[str, ...]:
    return (word,) if word else ()


def _words(parts: tuple[Named, ...]) -> tuple[str, ...]:
    spellings = {part.meaning.strip().casefold(): part.meaning.strip() for part in parts}
    return tuple(word for key, word in sorted(spellings.items()) if key)
