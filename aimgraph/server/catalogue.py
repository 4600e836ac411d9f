"""The list of annotations: its filters, facets, order and download."""

import io
from collections.abc import Iterator
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Report
from aimgraph.base.tabular import write_rows
from aimgraph.graph import ntriples as nt
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, as_a_name, download, link, page_of, paged
from aimgraph.server.rows import FACETS, Listed, Row, facet_key, kept

# These take a name or a code. A parameter such as `is.site` takes a word just as the list shows it.
_FILTERS = ("patient", "study", "site", "finding", "modality", "reader")
_ORDERS = ("name", "size", *FACETS)
_CODED = """?coding ag:concept ?concept . ?part aim:typeCode ?coding
    FILTER NOT EXISTS { ?part ag:notPresent ?any }"""
_COUNTING = "FILTER NOT EXISTS { ?note ag:current false } FILTER NOT EXISTS { ?part ag:current false }"
_HOLDERS = {"site": "aim:imagingPhysicalEntity", "finding": "aim:imagingObservationEntity"}
_COLUMNS = ("name", "patient_id", "study_date", "reader", "modality", "site", "finding", "role", "size_mm")
_MOST_RECENT = 16


def annotations(call: Call) -> Reply:
    listed = _listed(call)
    rows = listed.rows
    if call.get("format") == "csv":
        write_rows(out := io.BytesIO(), "csv", (*_COLUMNS, "status", "annotation_uid", "source"), map(_cells, rows))
        return download(out.getvalue(), "text/csv", "annotations.csv")
    return call.page(
        "annotations",
        shown=paged(call, rows),
        filters={name: values for name, values in call.parameters.items() if name != "page"},
        given={name: call.get(name).strip() for name in (*_FILTERS, "q", "sort")},
        facets=listed.facets,
        problem="; ".join(listed.problems),
    )


def step(call: Call) -> Reply:
    """To the annotation after this one in a list, or before it. The last leads to the first."""
    listed = _listed(call)
    here = f"{DATA}{call.path['id']}#{call.path['node']}"
    filters = {name: values for name, values in call.parameters.items() if name != "back"}
    target = "/annotations"
    if here in listed.positions:
        position = listed.positions[here] + (-1 if call.get("back") else 1)
        target = page_of(listed.rows[position % len(listed.rows)].iri)
    return Reply(b"", "text/plain", 303, (("Location", link(target, **filters)),))


def _listed(call: Call) -> Listed:
    """Paging and stepping through a list do not work it out again."""
    known = kept(call)
    asked = {name: tuple(values) for name, values in call.parameters.items() if any(values)}
    filters = frozenset((name, values) for name, values in asked.items() if name not in ("page", "back", "format"))
    if not filters:
        return known.everything
    if filters not in known.recent:
        if len(known.recent) == _MOST_RECENT:
            del known.recent[next(iter(known.recent))]
        known.recent[filters] = _narrowed(call, known.everything)
    return known.recent[filters]


def _narrowed(call: Call, everything: Listed) -> Listed:
    report, problems = Report(), []
    patient_id = call.get("patient").strip() or call.get("is.patient")
    rows = everything.by_patient.get(patient_id, []) if patient_id else everything.rows
    with call.view() as view:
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
    for facet in FACETS:
        for word in call.parameters.get(f"is.{facet}", ()):
            rows = [row for row in rows if _shows(row, facet, word)]
    if words := call.get("q").casefold().split():
        rows = [row for row in rows if all(map(row.text.__contains__, words))]
    return Listed(_sorted(rows, call.get("sort")), problems)


def _shows(row: Row, facet: str, word: str) -> bool:
    return facet_key(facet, word) in (facet_key(facet, one) for one in getattr(row, facet))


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
