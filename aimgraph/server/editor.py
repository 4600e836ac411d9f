"""The pages for writing: the list of series, the drawing page with its search of terms, and uploading."""

import re
from typing import Any

from aimgraph.base.namespaces import CODE, curie
from aimgraph.base.report import Report
from aimgraph.facts.code_lists import NEW
from aimgraph.facts.findings import Named
from aimgraph.facts.people import real_id
from aimgraph.facts.persons import other_patient
from aimgraph.facts.sightings import Sighting
from aimgraph.graph.facts_record import document_iri
from aimgraph.images.archive import MISSING, ImageError, Instance, summary_of
from aimgraph.images.dicomweb import MOST_SERIES, Server
from aimgraph.images.planes import patient_in
from aimgraph.pipeline.view import View
from aimgraph.server.api import document_at, sighting_at
from aimgraph.server.drafts import ROLE_CODES, STATE_CODES
from aimgraph.server.exchange import Call, RefusalError, Reply, as_json, paged, place_of
from aimgraph.server.images import archive_of, refusing
from aimgraph.server.questions import answers_in, forms_in
from aimgraph.store.referrals import timelines_with_id
from aimgraph.terminology.schemes import is_iri

_MOST_TERMS = 12


def series(call: Call) -> Reply:
    patient_id = call.get("patient").strip()
    with refusing():
        archive = archive_of(call)
        found = archive.all_series(patient_id)
    is_cut = isinstance(archive, Server) and len(found) >= MOST_SERIES
    images = [one for one in found if one.summary[2] not in ("SEG", "SR", "PR", "KO", "RTSTRUCT")]
    shown = paged(call, sorted(images, key=lambda one: (one.summary, one.series)))
    filters = {"patient": patient_id, "follows": call.get("follows")}
    return call.page("series", shown=shown, filters=filters, is_cut=is_cut)


def upload(call: Call) -> Reply:
    if not call.means.can_write:
        raise RefusalError(403, "the server is read-only; see --write")
    return call.page("upload")


def sighting_named(view: View, place: str) -> Sighting:
    key, _, node = place.partition("/")
    if re.fullmatch("[0-9a-f]{24}", key) and view.engine.ask(f"{document_iri(key)} ag:digest ?digest"):
        _, sighting = sighting_at(view, key, node)
        if sighting.annotation.node == node:
            return sighting
    raise RefusalError(404, "There is no such annotation.")


def show(call: Call) -> Reply:
    forms = forms_in(call.means.templates)
    values = _correcting(call) if call.get("corrects") else _drawing_anew(call)
    return call.page("draw", forms=forms, roles=ROLE_CODES, states=STATE_CODES, **values)


def _drawing_anew(call: Call) -> dict[str, Any]:
    instance = Instance("", call.get("series"), call.get("study"))
    with refusing():
        headers = archive_of(call).headers(instance)
        if not headers:
            raise ImageError("there is no such series", MISSING)
    summary, lesions = summary_of(headers[0]), {}
    with call.view() as view:
        timelines = timelines_with_id(view.engine, view.vocabulary, real_id(summary[0]), Report())
    day = summary[1]
    for timeline in timelines:
        # The last reading before this study stands for a lesion, or else its first.
        for sighting in timeline.sightings:
            is_before = sighting.study.date < day
            is_theirs = sighting.facts.is_about_images and not other_patient(sighting.facts, patient_in(headers[0]))
            if sighting.is_current and sighting.lesion and is_theirs and (is_before or sighting.lesion not in lesions):
                lesions[sighting.lesion] = sighting
    asked = {one.lesion for line in timelines for one in line.sightings if place_of(one) == call.get("follows")}
    return {
        "instance": instance,
        "summary": summary,
        "corrected": None,
        "lesions": [(one, _filled_in(one), one.lesion in asked) for one in lesions.values()],
        "given": {"answers": {}},
    }


def _correcting(call: Call) -> dict[str, Any]:
    with call.view() as view:
        sighting = sighting_named(view, call.get("corrects"))
        note = document_at(view, sighting.facts.key).annotations[sighting.position]
    given = _filled_in(sighting) | {"role": "".join(sighting.annotation.roles[:1])}
    given |= {"state": "".join(sighting.annotation.states[:1]), "answers": {}}
    for form in forms_in(call.means.templates).values():
        if form.uid and form.uid == vars(note).get("templateUid"):
            given |= {"template": form.key, "answers": answers_in(form.questions, note)}
    summary = (sighting.patient_id, sighting.study.date, *sighting.annotation.modalities[:1])
    return {"instance": None, "summary": summary, "corrected": sighting, "lesions": [], "given": given}


def _filled_in(sighting: Sighting) -> dict[str, Any]:
    def first(parts: tuple[Named, ...]) -> list[str]:
        return next(([part.concept, part.meaning] for part in parts if is_iri(part.concept)), [])

    annotation = sighting.annotation
    label = sighting.label or annotation.label
    return {
        "label": label,
        "site": first(annotation.sites),
        "finding": first(annotation.findings),
        "role": "" if sighting.role == NEW else sighting.role,  # it is new only at its first sight
    }


def terms(call: Call) -> Reply:
    """Those that the corpus uses come first, private codes too."""
    text = call.get("q").strip()
    words = text.casefold().split()
    with call.view() as view:
        query = "SELECT DISTINCT ?concept ?label { ?coding ag:concept ?concept . ?concept rdfs:label ?label }"
        used = {concept.value: label.value for concept, label in view.engine.select(query)}
        found = {iri: label for iri, label in used.items() if words and all(word in label.casefold() for word in words)}
        for iri, name in view.vocabulary.search(text)[: 3 * _MOST_TERMS] if len(text) > 1 else ():
            if not view.vocabulary.entry(iri).obsolete:
                found.setdefault(iri, name)
    ranked = sorted(found, key=lambda iri: (found[iri].casefold() != text.casefold(), iri not in used, len(found[iri])))
    return as_json([[iri, found[iri], curie(iri).removeprefix(CODE)] for iri in ranked[:_MOST_TERMS]])
