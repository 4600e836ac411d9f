"""The pages that list things: patients, annotations, one patient's lesions, and a term."""

import io
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import pyoxigraph as ox

from aimgraph.analysis import plots
from aimgraph.analysis.codes import describe_concept
from aimgraph.analysis.context import notes
from aimgraph.analysis.lesions import readings
from aimgraph.analysis.recist import Visit, assess
from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import AG
from aimgraph.base.report import Log, Report
from aimgraph.document.document import plain_name
from aimgraph.graph import ntriples as nt
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, page
from aimgraph.store import documents
from aimgraph.store.engine import Term
from aimgraph.store.results import python_value

_PAGE = 50
_FILTERS = ("patient", "study", "site", "finding", "modality", "reader")
_CODED = "?coding ag:concept ?concept . ?part aim:typeCode ?coding FILTER NOT EXISTS { ?part aim:isPresent false }"
_HOLDERS = {"site": "aim:imagingPhysicalEntity", "finding": "aim:imagingObservationEntity"}


class Slice(NamedTuple):
    number: int
    last: int
    total: int
    members: Sequence[Any]


def _slice(call: Call, every: Sequence[Any]) -> Slice:
    last = max(1, -(-len(every) // _PAGE))
    number = min(call.number("page", 1), last)
    return Slice(number, last, len(every), every[(number - 1) * _PAGE : number * _PAGE])


def patients(call: Call) -> Reply:
    wanted = call.get("q").strip()
    with call.view() as (engine, _):
        ids = sorted(one.value for (one,) in engine.select("SELECT DISTINCT ?id { ?note ag:patientId ?id }"))
        shown = _slice(call, [one for one in ids if wanted.casefold() in one.casefold()])
        found: dict[str, list[set[Any]]] = {one: [set(), set(), set(), set()] for one in shown.members}
        pattern = """?note ag:patientId ?id OPTIONAL { ?note ag:study ?study } OPTIONAL { ?note ag:studyDate ?day }
                     OPTIONAL { ?note ag:reader ?reader }"""
        for one, *row in engine.select_each("?id ?note ?study ?day ?reader", map(nt.text, found), pattern):
            for values, term in zip(found[one.value], row, strict=True):
                values.update([term.value] if term else [])
    return page("patients", shown=shown, found=found, filters={"q": wanted})


def _matching(view: View, name: str, text: str, report: Report | None = None) -> Iterator[Term]:
    """The annotations that pass one filter. A site matches its parts, and a finding or modality its kinds."""
    engine = view.engine
    if name in ("patient", "reader", "study"):
        value = nt.dicom_object(text) if name == "study" else nt.text(text)
        return (
            note
            for (note,) in engine.select(f"SELECT ?note {{ ?note ag:{name.replace('patient', 'patientId')} {value} }}")
        )
    relation = "ag:within" if name == "site" else "ag:isA"
    above = (ox.NamedNode(iri) for iri in view.resolve(text, report, several=True))
    concepts = {one for _, one in engine.select_each("?above ?concept", above, f"?concept {relation} ?above")}
    if name == "modality":
        return (note for _, note in engine.select_each("?concept ?note", concepts, "?note ag:modality ?concept"))
    parts = {part for _, part in engine.select_each("?concept ?part", concepts, _CODED)}
    if name == "finding":  # a characteristic counts too, if its finding is present
        pattern = "?whole aim:imagingObservationCharacteristic ?part FILTER NOT EXISTS { ?whole aim:isPresent false }"
        parts |= {whole for _, whole in list(engine.select_each("?part ?whole", parts, pattern))}
    return (note for _, note in engine.select_each("?part ?note", parts, f"?note {_HOLDERS[name]} ?part"))


def annotations(call: Call) -> Reply:
    filters, problem = {name: call.get(name).strip() for name in _FILTERS}, ""
    with call.view() as view:
        engine = view.engine
        try:
            report = Report()
            passing = [set(_matching(view, name, text, report)) for name, text in filters.items() if text]
            problem = "; ".join(notice.message for notice in report.examples.values())
        except UsageError as error:
            passing, problem = [set()], str(error)
        if not passing:
            kinds = "{ ?note a aim:ImageAnnotation } UNION { ?note a aim:AnnotationOfAnnotation }"
            passing = [{note for (note,) in engine.select(f"SELECT ?note {{ {kinds} }}")}]
        patient_of, day_of = (
            {note: value.value for note, value in engine.select(f"SELECT ?note ?value {{ ?note ag:{name} ?value }}")}
            for name in ("patientId", "studyDate")
        )
        order = sorted(set.intersection(*passing), key=lambda n: (patient_of.get(n, ""), day_of.get(n, ""), n.value))
        shown = _slice(call, order)
        words: dict[tuple[Term, str], dict[str, None]] = defaultdict(dict)
        for name, holder in _HOLDERS.items():
            pattern = f"""?note {holder} ?part . ?part aim:typeCode ?coding . ?coding ag:meaning ?meaning
                          FILTER NOT EXISTS {{ ?part aim:isPresent false }}"""
            for note, meaning in engine.select_each("?note ?meaning", shown.members, pattern):
                words[note, name][meaning.value] = None
        described = engine.describe(shown.members)
        rows = [
            (note, *(sorted(words[note.node, name]) for name in _HOLDERS), _first(described[note.node], "diameter"))
            for note in notes(engine, shown.members)
        ]
        readers = sorted(one.value for (one,) in engine.select("SELECT DISTINCT ?x { ?note ag:reader ?x }"))
        if not (problem or view.vocabulary) and (filters["site"] or filters["finding"]):
            problem = "No terminology is loaded, so only exact codes match."
    return page("annotations", shown=shown, rows=rows, filters=filters, readers=readers, problem=problem)


def _first(description: dict[str, list[Term]], name: str) -> Any:
    return python_value(next(iter(description.get(AG + name, ())), None))


def _visits(view: View, patient_id: str, report: Report) -> list[Visit]:
    stored = documents.fetch(view.engine, documents.find(view.engine, patient=patient_id), view.model)
    return assess((one for document in stored for one in readings(document, Log())[-1]), view.vocabulary, report)


def patient(call: Call) -> Reply:
    patient_id, report = call.get("id"), Report()
    with call.view() as view:
        if not (found := notes(view.engine, set(_matching(view, "patient", patient_id)))):
            raise RefusalError(404, "there is no such patient")
        described, visits = view.engine.describe([note.node for note in found]), _visits(view, patient_id, report)
    lesions: dict[tuple[str, str], tuple[str | None, dict[str, list[Any]]]] = {}
    studies: dict[tuple[str, str], int] = defaultdict(int)
    for note in found:
        about, day = described[note.node], str(note.study_date or "no date")
        key = (note.reader or "", _first(about, "lesion"))
        name = plain_name(note.annotation_name)
        lesions.setdefault(key, (name, defaultdict(list)))[1][day].append((note.node, _first(about, "diameter")))
        for study in about.get(AG + "study", ()):
            if study.value.startswith("urn:oid:"):
                studies[day, study.value.removeprefix("urn:oid:")] += 1
    return page(
        "patient",
        patient_id=patient_id,
        days=sorted({day for _, by_day in lesions.values() for day in by_day}),
        lesions=sorted(((reader, *rest) for (reader, _), rest in lesions.items()), key=lambda row: row[:2]),
        studies=sorted(studies.items()),
        visits=visits,
        warnings=[notice.message for notice in report.examples.values()],
    )


def chart(call: Call) -> Reply:
    with call.view() as view:
        visits = _visits(view, call.get("id"), Report())
    plots.save(plots.draw(visits, waterfall=False), out := io.BytesIO(), "png")
    return Reply(out.getvalue(), "image/png")


def term(call: Call) -> Reply:
    with call.view() as view:
        iri = view.resolve(call.get("code"))[0]
        facts = [(name, value if isinstance(value, list) else [value]) for name, value in describe_concept(iri, *view)]
        return page("term", iri=iri, label=view.vocabulary.label(iri), facts=facts)
