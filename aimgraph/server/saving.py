"""Measuring a drawing, and storing it once it is valid and means what its reader meant."""

from aimgraph.base.report import Log, Report
from aimgraph.document import Document
from aimgraph.document.values import in_words
from aimgraph.facts.annotations import Facts
from aimgraph.facts.drawings import ImageName
from aimgraph.facts.labels import as_label
from aimgraph.facts.measurements import measurement_of
from aimgraph.facts.people import real_id, real_name
from aimgraph.facts.persons import other_patient
from aimgraph.facts.sightings import Sighting
from aimgraph.graph import ntriples as nt
from aimgraph.images.planes import patient_in, planes_of
from aimgraph.images.scene import named_frame
from aimgraph.pipeline.view import View
from aimgraph.server.api import document_at
from aimgraph.server.consequences import consequences
from aimgraph.server.drafts import Draft, correction, new_annotation, read_draft
from aimgraph.server.editor import sighting_named
from aimgraph.server.exchange import Call, RefusalError, Reply, as_json
from aimgraph.server.images import archive_of, refusing
from aimgraph.server.marks import Marked, marked
from aimgraph.server.questions import Form, forms_in
from aimgraph.store import changes
from aimgraph.store.releases import releases
from aimgraph.terminology.units import for_people
from aimgraph.terminology.vocabulary import Vocabulary
from aimgraph.validation.results import VIOLATION, Result, is_about_a_missing_end
from aimgraph.validation.run import validate


def measure(call: Call) -> Reply:
    drawn = _drawn(call, read_draft(call.body), None)
    sizes = []
    for _, numbers in drawn.shapes:
        for number in numbers:
            ((_, amount),) = measurement_of(number, Log()).scalars
            sizes.append(f"{in_words(number.typeCode[0])} {for_people(*amount)}")
    return as_json({"sizes": sizes, "notes": drawn.notes})


def save(call: Call) -> Reply:
    draft = read_draft(call.body)
    form = forms_in(call.means.templates).get(draft.template)
    _check_complete(draft, form)
    drawn = _drawn(call, draft, form) if draft.tool or not draft.corrects else None
    with call.store.open(write=True) as engine:
        view = View(engine, Vocabulary(releases(engine)))
        named = sighting_named(view, draft.corrects or draft.follows) if draft.corrects or draft.follows else None
        document, doubts, remarks = _composed(view, draft, drawn, form, named)
        prepared = changes.prepare(document, Log())
        facts = prepared.triples.packed.unpacked()
        doubts += consequences(view, draft, facts, named)
        doubts += _of_its_image(view, facts, drawn) if drawn else []
        if not set(doubts) <= set(draft.accepted):
            return as_json({"error": " ".join(doubts), "doubts": doubts}, 409)
        changes.add(engine, [prepared], view.model, view.vocabulary, Report())
    notes = [*(drawn.notes if drawn else ()), *remarks]
    return as_json({"page": f"/annotation/{facts.key}/{facts.annotations[0].node}", "notes": notes}, 201)


def _composed(
    view: View, draft: Draft, drawn: Marked | None, form: Form | None, named: Sighting | None
) -> tuple[Document, list[str], list[str]]:
    """A valid document, what it does not take over from its precedent, and what validation warns of."""
    losses: list[str] = []
    old_faults = set()
    if named and draft.corrects:
        _check_correctable(named)
        old = document_at(view, named.facts.key)
        old_faults = {(one.rule, one.field, one.message) for one in _results(old, form)}
        document, losses = correction(draft, drawn, form, old, named)
    elif drawn and real_id(str(drawn.plane.header.get("PatientID") or "")):
        document = new_annotation(draft, drawn, form, named)
    else:
        raise RefusalError(422, "The image has no patient id, so the lesion would be nobody's.")
    results = [one for one in _results(document, form) if (one.rule, one.field, one.message) not in old_faults]
    if faults := [one.message for one in results if one.severity == VIOLATION]:
        raise RefusalError(422, " ".join(dict.fromkeys(faults)))
    document.source = "drawn in the viewer"
    return document, losses, [one.message for one in results]


def _of_its_image(view: View, facts: Facts, drawn: Marked) -> list[str]:
    """Archives often give images another patient id than their annotations have."""
    if difference := other_patient(facts, patient_in(drawn.plane.header)):
        return [f"The image is of another patient: {difference}. It would stay with {facts.patient.id!r}."]
    study = nt.dicom_object(str(drawn.plane.header.get("StudyInstanceUID")))
    rows = view.engine.select(f"SELECT DISTINCT ?id {{ ?note ag:study {study} ; ag:patientId ?id }}")
    others = sorted({found.value for (found,) in rows} - {facts.patient.id})
    said = f"This study has annotations of patient {', '.join(others[:3])}. This one would be of {facts.patient.id}."
    return [said] if others else []


def _drawn(call: Call, draft: Draft, form: Form | None) -> Marked:
    """The geometry is the image's own, and never the page's."""
    with refusing():
        archive = archive_of(call)
        header = archive.header(archive.find(ImageName(draft.uid, draft.series, draft.study)))
        plane = named_frame(planes_of(header), draft.frame)
    if not draft.tool:
        return Marked(plane, [], [])
    return marked(draft.tool, draft.points, plane, form.ruler if form else "Polyline")


def _check_complete(draft: Draft, form: Form | None) -> None:
    if draft.template and not form:
        raise RefusalError(409, "The server no longer has this template.")
    asked = {question.key for question in form.questions} if form else {"site", "finding", "role", "state"}
    if draft.corrects and not set(draft.changed) <= {"label", *asked}:
        raise RefusalError(400, f"A correction may change only {', '.join(sorted({'label', *asked}))}.")
    if form and (draft.site or draft.finding or draft.role or draft.state or draft.time_point):
        raise RefusalError(400, "With a template, only its questions are answered.")
    if not as_label(draft.label) and (not draft.corrects or "label" in draft.changed):
        raise RefusalError(422, "Give the lesion a label of its own.")
    if draft.corrects and not draft.reason:
        raise RefusalError(422, "Say why you correct it.")
    if draft.corrects and not (draft.changed or draft.tool):
        raise RefusalError(422, "Nothing is changed.")
    if not (draft.corrects or real_name(draft.reader)):
        raise RefusalError(422, "Give the reader's name.")
    if not (draft.tool or draft.corrects or (draft.follows and (draft.state or form))):
        raise RefusalError(422, "Draw the lesion first. A follow-up may give a state instead.")


def _check_correctable(sighting: Sighting) -> None:
    if not sighting.is_current:
        raise RefusalError(409, "This annotation has been replaced. Correct the one that counts.")
    if not (sighting.annotation.uid and sighting.facts.is_about_images):
        raise RefusalError(409, "This annotation has no UID of its own or no image, so no correction can name it.")


def _results(document: Document, form: Form | None) -> list[Result]:
    results = validate(document, templates=[form.file] if form else []).results
    return [one for one in results if not is_about_a_missing_end(one)]
