"""Measuring a drawing, and storing it once it is valid and means what its reader meant."""

from aimgraph.base.report import Insisting, Log, Report
from aimgraph.document import Document
from aimgraph.document.values import in_words
from aimgraph.facts.annotations import Facts
from aimgraph.facts.drawings import ImageName
from aimgraph.facts.labels import as_label
from aimgraph.facts.measurements import measurement_of
from aimgraph.facts.people import real_id, real_name
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timelines
from aimgraph.graph.facts_record import group_iri
from aimgraph.images.planes import planes_of
from aimgraph.images.scene import named_frame
from aimgraph.pipeline.view import View
from aimgraph.server.api import document_at
from aimgraph.server.drafts import Draft, correction, new_annotation, read_draft
from aimgraph.server.editor import sighting_named
from aimgraph.server.exchange import Call, RefusalError, Reply, as_json
from aimgraph.server.images import archive_of, refusing
from aimgraph.server.marks import Marked, marked
from aimgraph.server.questions import Form, forms_in
from aimgraph.store import changes
from aimgraph.store.releases import releases
from aimgraph.store.timelines import stored_facts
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
    report = Insisting()
    with call.store.open(write=True) as engine:
        view = View(engine, Vocabulary(releases(engine)))
        before = sighting_named(view, draft.corrects or draft.follows) if draft.corrects or draft.follows else None
        notes: list[str] = []
        old_faults = set()
        if before and draft.corrects:
            _check_correctable(before)
            old = document_at(view, before.facts.key)
            old_faults = {(one.rule, one.field, one.message) for one in _results(old, form)}
            document, notes = correction(draft, drawn, form, old, before)
        else:
            assert drawn
            if not real_id(str(drawn.plane.header.get("PatientID") or "")):
                raise RefusalError(422, "The image has no patient id, so the lesion would be nobody's.")
            document = new_annotation(draft, drawn, form, before)
        results = [one for one in _results(document, form) if (one.rule, one.field, one.message) not in old_faults]
        if faults := [one.message for one in results if one.severity == VIOLATION]:
            raise RefusalError(422, " ".join(dict.fromkeys(faults)))
        document.source = "drawn in the viewer"
        prepared = changes.prepare(document, Log())
        notes += _check_meaning(view, draft, prepared.facts, before)
        changes.add(engine, [prepared], view.model, view.vocabulary, report)
    notes += [*(drawn.notes if drawn else ()), *(one.message for one in results), *report.grouped_warnings()]
    facts = prepared.facts
    return as_json({"page": f"/annotation/{facts.key}/{facts.annotations[0].node}", "notes": notes}, 201)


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


def _check_meaning(view: View, draft: Draft, new: Facts, before: Sighting | None) -> list[str]:
    """Makes the patient's timeline with the annotation in it, and refuses what its reader cannot have meant."""
    roots = view.engine.select(f"SELECT ?document {{ ?document ag:filedUnder {group_iri(new)} }}")
    stored = stored_facts(view.engine, [root for (root,) in roots])
    were, are = (_sightings(view, documents) for documents in (stored, [*stored, new]))
    own, named = are.pop((new.key, 0)), before and are.get((before.facts.key, before.position))
    if before and not named:
        raise RefusalError(409, f"The image is of patient {new.patient.id!r}, and the lesion of {before.patient_id!r}.")
    if draft.corrects and named and (not named.is_withdrawn or not own.is_current):
        raise RefusalError(409, "This would not replace the annotation: it is on another study, or that one is later.")
    if draft.follows and named and not draft.corrects and own.lesion != named.lesion:
        raise RefusalError(409, f"This would not be {named.name}: its patient, site or role says that it is another.")
    for key, other in are.items():
        is_displaced = were[key].is_current and not other.is_current
        is_twin = were[key].is_current and (other.lesion, other.occasion) == (own.lesion, own.occasion)
        if (is_displaced and other is not named) if draft.corrects else (is_displaced or is_twin):
            raise RefusalError(409, f"You have read {other.name} in this study. Correct that, or choose another label.")
    for word, said in (("role", own.annotation.roles), ("state", own.annotation.states)):
        wanted = {getattr(draft, word)} - {""}
        if word in draft.changed and draft.corrects and set(said) != wanted:
            raise RefusalError(409, f"The annotation gives its {word} in a way that cannot be changed here.")
    namesakes = [other for other in are.values() if other.lesion == own.lesion]
    return [f"By its label, this is the lesion {namesakes[0].name} again."] if namesakes and not before else []


def _sightings(view: View, documents: list[Facts]) -> dict[tuple[str, int], Sighting]:
    timelines = Timelines(view.vocabulary, Report()).of_group(documents) if documents else []
    return {(one.facts.key, one.position): one for timeline in timelines for one in timeline.sightings}
