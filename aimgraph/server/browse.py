"""The pages that list things: patients, annotations, one patient's lesions, and a term."""

import io
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import pyoxigraph as ox

from aimgraph.analysis.codes import describe_concept
from aimgraph.analysis.recist import plots
from aimgraph.analysis.recist.assessments import rounded
from aimgraph.analysis.recist.responses import assess
from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report
from aimgraph.document.values import is_oid
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.graph import ntriples as nt
from aimgraph.graph.timeline_lines import annotation_iri
from aimgraph.pipeline.view import View
from aimgraph.server.exchange import Call, RefusalError, Reply, page
from aimgraph.store.engine import Term
from aimgraph.store.referrals import timelines_around

_PAGE = 50
_FILTERS = ("patient", "study", "site", "finding", "modality", "reader")
_CODED = """?coding ag:concept ?concept . ?part aim:typeCode ?coding
    FILTER NOT EXISTS { ?part ag:notPresent ?any }"""
_COUNTING = "FILTER NOT EXISTS { ?note ag:current false } FILTER NOT EXISTS { ?part ag:current false }"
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
        # Several people may have one id. Each has a row.
        found: dict[tuple[str, str], list[set[Any]]] = defaultdict(lambda: [set(), set(), set(), set()])
        pattern = """?note ag:patientId ?id OPTIONAL { ?note ag:patient ?person } OPTIONAL { ?note ag:study ?study }
                     OPTIONAL { ?note ag:studyDate ?day } OPTIONAL { ?note ag:reader ?reader }"""
        variables = "?id ?person ?note ?study ?day ?reader"
        for patient_id, person, *row in engine.select_each(variables, map(nt.text, shown.members), pattern):
            for values, term in zip(found[patient_id.value, str(person)], row, strict=True):
                if term:
                    values.add(term.value)
    shared_ids = {patient_id for patient_id, count in Counter(key[0] for key in found).items() if count > 1}
    return page("patients", shown=shown, found=sorted(found.items()), shared_ids=shared_ids, filters={"q": wanted})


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
    if name == "finding":  # a characteristic counts too
        pattern = "?whole aim:imagingObservationCharacteristic ?part"
        parts |= {whole for _, whole in list(engine.select_each("?part ?whole", parts, pattern))}
    pattern = f"?note {_HOLDERS[name]}|ag:keeps ?part {_COUNTING}"
    return (note for _, note in engine.select_each("?part ?note", parts, pattern))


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
        sightings = _sightings(view, shown.members)
        rows = [(note, sightings[str(note)]) for note in shown.members]
        readers = sorted(one.value for (one,) in engine.select("SELECT DISTINCT ?x { ?note ag:reader ?x }"))
        if not (problem or view.vocabulary) and (filters["site"] or filters["finding"]):
            problem = "No terminology is loaded, so only exact codes match."
    return page("annotations", shown=shown, rows=rows, filters=filters, readers=readers, problem=problem)


def _sightings(view: View, notes: Sequence[Term]) -> dict[str, Sighting]:
    """By IRI, at least those of these annotations."""
    roots = {nt.document_of(str(note)) for note in notes}
    timelines = timelines_around(view.engine, view.vocabulary, roots, Report())
    return {annotation_iri(sighting): sighting for timeline in timelines for sighting in timeline.sightings}


def _timelines(call: Call, report: Report) -> list[Timeline]:
    """One for each person who has the id that the request names."""
    with call.view() as view:
        roots = {nt.document_of(str(note)) for note in _matching(view, "patient", call.get("id"))}
        if not roots:
            raise RefusalError(404, "there is no such patient")
        timelines = timelines_around(view.engine, view.vocabulary, roots, report)
    return [timeline for timeline in timelines if timeline.patient_id == call.get("id")]


def patient(call: Call) -> Reply:
    report = Report()
    people = [_person(timeline, report) for timeline in _timelines(call, report)]
    return page(
        "patient", patient_id=call.get("id"), people=people, warnings=report.grouped_warnings(), rounded=rounded
    )


def _person(timeline: Timeline, report: Report) -> dict[str, Any]:
    """What the page shows of one person. A row is one lesion in one series."""
    rows: dict[tuple[str, str], list[Sighting]] = defaultdict(list)
    studies: Counter[tuple[str, str]] = Counter()
    for sighting in timeline.sightings:
        rows[sighting.reader if len(timeline.series) > 1 else "", sighting.lesion].append(sighting)
        if is_oid(sighting.study.uid):
            studies[sighting.study.date or "no date", sighting.study.uid] += 1
    lesions = []
    for (series, _), sightings in rows.items():
        by_day = defaultdict(list)
        for sighting in sightings:
            by_day[sighting.study.date or "no date"].append((annotation_iri(sighting)[1:-1], sighting))
        readers = ", ".join(sorted({sighting.facts.reader for sighting in sightings} - {""}))
        lesions.append((series, sightings[-1].name, readers, by_day))
    return {
        "note": timeline.person.note,
        "days": sorted({sighting.study.date or "no date" for sighting in timeline.sightings}),
        "lesions": sorted(lesions, key=lambda row: row[:2]),
        "studies": sorted(studies.items()),
        "visits": [row for course in assess([timeline], report) for row in course.rows],
        "about": [(annotation_iri(sighting)[1:-1], sighting) for sighting in timeline.about],
    }


def chart(call: Call) -> Reply:
    timelines = _timelines(call, Report())
    chosen = timelines[call.number("person", 1) - 1 :][:1]
    plots.save(plots.draw_course(assess(chosen, Report())), out := io.BytesIO(), "png")
    return Reply(out.getvalue(), "image/png")


def term(call: Call) -> Reply:
    with call.view() as view:
        iri = view.resolve(call.get("code"))[0]
        facts = [(name, value if isinstance(value, list) else [value]) for name, value in describe_concept(iri, *view)]
        return page("term", iri=iri, label=view.vocabulary.label(iri), facts=facts)
