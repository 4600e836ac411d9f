"""The pages that list things: patients, one patient's lesions, and a term."""

import io
from collections import Counter, defaultdict
from functools import lru_cache
from typing import Any

from aimgraph.analysis.codes import describe_concept
from aimgraph.analysis.recist import plots
from aimgraph.analysis.recist.assessments import rounded
from aimgraph.analysis.recist.responses import assess
from aimgraph.base.report import Report
from aimgraph.document.values import is_oid
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.graph import ntriples as nt
from aimgraph.graph.timeline_lines import annotation_iri
from aimgraph.server.exchange import Call, RefusalError, Reply, paged
from aimgraph.store import journal
from aimgraph.store.location import Folder
from aimgraph.store.referrals import timelines_with_id


def patients(call: Call) -> Reply:
    wanted = call.get("q").strip()
    ids = _patient_ids(call.store, journal.since(call.store.path, None)[0])
    shown = paged(call, [one for one in ids if wanted.casefold() in one.casefold()] if wanted else ids)
    with call.view() as (engine, _):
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
    return call.page("patients", shown=shown, found=sorted(found.items()), shared_ids=shared_ids, filters={"q": wanted})


@lru_cache(maxsize=1)
def _patient_ids(store: Folder, _: journal.Position) -> list[str]:
    with store.open() as engine:
        return sorted(one.value for (one,) in engine.select("SELECT DISTINCT ?id { ?note ag:patientId ?id }"))


def _timelines(call: Call, report: Report) -> list[Timeline]:
    with call.view() as view:
        timelines = timelines_with_id(view.engine, view.vocabulary, call.get("id"), report)
    if not timelines:
        raise RefusalError(404, "there is no such patient")
    return timelines


def patient(call: Call) -> Reply:
    report = Report()
    people = [_person(timeline, report) for timeline in _timelines(call, report)]
    return call.page(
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
        readers = sorted({sighting.facts.reader for sighting in sightings} - {""})
        lesions.append((series, sightings[-1].name, readers, by_day, sightings[-1]))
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
        return call.page("term", iri=iri, label=view.vocabulary.label(iri), facts=facts)
