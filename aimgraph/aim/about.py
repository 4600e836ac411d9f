"""Annotations of annotations."""

from collections.abc import Sequence
from typing import Any

from aimgraph.aim import classes as aim
from aimgraph.aim.parts import measurement, statement
from aimgraph.analysis.recist.changes import INTERVAL_CHANGE
from aimgraph.base.errors import ModelError
from aimgraph.base.report import Log, Report
from aimgraph.document import Code, Document, Node, is_a, make
from aimgraph.document.checked import Term, new_uid
from aimgraph.document.values import unquote
from aimgraph.facts.annotations import facts_of
from aimgraph.facts.content import contents_of
from aimgraph.facts.organs import are_apart
from aimgraph.facts.persons import are_different_people
from aimgraph.facts.readings import Size, size_of
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timelines
from aimgraph.facts.visits import days_between
from aimgraph.terminology.schemes import OWN_SCHEME
from aimgraph.terminology.vocabulary import Vocabulary

Annotated = aim.ImageAnnotation | Document
_CHANGE = Code("SizeChange", OWN_SCHEME, "Change in size")
_RELATIVE_CHANGE = Code("SizeChangePct", OWN_SCHEME, "Relative change in size")
_ADJUDICATION = Code("Adjudication", OWN_SCHEME, "Adjudication")
_THESE_VISITS = Code("TimePoint", OWN_SCHEME, "Time point")
_ALL_VISITS = Code("Patient", OWN_SCHEME, "Patient")


def change(before: Annotated, after: Annotated, **fields: Any) -> aim.AnnotationOfAnnotation:
    """How a lesion's size changed between two annotations, in mm and in percent.

    Each is an image annotation, or a document that holds one. Raises `ModelError` if either has no size, if they are
    of different patients or organs, or if their dates are the wrong way round.
    """
    documents = [_as_document(before), _as_document(after)]
    if any(len(document.annotations) != 1 for document in documents):
        raise ModelError("a change is between two annotations; choose one from each document's `annotations`")
    earlier, later = sightings = _sightings(documents)
    if earlier.study.date and later.study.date and days_between(later.study.date, earlier.study.date) > 0:
        raise ModelError(f"`before` is of {earlier.study.date}, which is after {later.study.date}")
    if are_apart(earlier.places, later.places):
        raise ModelError(f"{earlier.name} and {later.name} lie in different organs")
    old, new = (_size(sighting, is_node=earlier.is_node or later.is_node) for sighting in sightings)
    calculations = [measurement(_CHANGE, round(new.mm - old.mm, 9), "mm")]
    if old.mm:
        calculations.append(measurement(_RELATIVE_CHANGE, round(100 * (new.mm - old.mm) / old.mm, 9), "%"))
    fields = {"name": f"Change of {later.name}", "typeCode": INTERVAL_CHANGE, **fields}
    note = aim.AnnotationOfAnnotation(calculationEntity=calculations, **fields)
    first, second = (document.annotations[0] for document in documents)
    links: list[tuple[Any, str, Any]] = [(note, "has", first), (note, "has", second), (second, "isComparedWith", first)]
    for annotation, size in ((first, old), (second, new)):
        for used in annotation.calculationEntity:
            if size.uid and unquote(used.uniqueIdentifier or "") == size.uid:
                links += [(calculation, "uses", used) for calculation in calculations]
    note.annotationOfAnnotationStatement = [statement(*link) for link in links]
    return note


def adjudication(
    *readings: Annotated,
    accepted: str,
    rejected: str | Sequence[str] = (),
    reason: Term,
    all_visits: bool = False,
    **fields: Any,
) -> aim.AnnotationOfAnnotation:
    """That one reader is `accepted`, by name, at the visits of these readings or at `all_visits` of their patient.

    A reading is an image annotation, or a document of them. The other readers of such documents are rejected, unless
    `rejected` names some. Raises `ModelError` if the readings are of different patients.
    """
    documents = list(map(_as_document, readings))
    if not documents:
        raise ModelError("an adjudication needs the readings that it decides between")
    readers = {sighting.facts.reader for sighting in _sightings(documents)}
    others = sorted(reader for reader in readers if reader and reader.casefold() != accepted.casefold())
    verdict = aim.AdjudicationObservation(
        observationUid=new_uid(),
        observationScope=_ALL_VISITS if all_visits else _THESE_VISITS,
        identifierWithinAcceptedPersonObserversRole=[accepted],
        identifierWithinRejectedPersonObserversRole=[rejected] if isinstance(rejected, str) else rejected or others,
        reasonForChoice=reason,
        imageQualityIssuesDiscordance=False,
    )
    fields = {"name": "Adjudication", "typeCode": _ADJUDICATION, **fields}
    note = aim.AnnotationOfAnnotation(adjudicationObservation=verdict, **fields)
    annotations: list[Any] = [annotation for document in documents for annotation in document.annotations]
    note.annotationOfAnnotationStatement = [statement(note, "has", annotation) for annotation in annotations]
    return note


def _as_document(annotated: Annotated) -> Document:
    if isinstance(annotated, Document) and annotated.is_about_images:
        return annotated
    if not isinstance(annotated, Node) or not is_a(annotated, "ImageAnnotation"):
        raise ModelError("this takes image annotations, or documents of them")
    person = vars(annotated).get("_person")
    return Document(make(annotated.uml.model, "ImageAnnotationCollection", imageAnnotation=[annotated], person=person))


def _sightings(documents: list[Document]) -> list[Sighting]:
    """The first of each, as it stands alone."""
    every = [facts_of(document, contents_of(document, Log()), Log(), {}) for document in documents]
    identified = [facts for facts in every if facts.patient.id]
    if len({facts.patient.id for facts in identified}) > 1 or are_different_people(identified):
        ids = " and ".join(repr(facts.patient.id) for facts in identified)
        raise ModelError(f"these annotations are of different patients: {ids}")
    timelines = Timelines(Vocabulary(), Report())
    return [timelines.of_group([facts])[0].sightings[0] for facts in every]


def _size(sighting: Sighting, *, is_node: bool) -> Size:
    size = size_of(sighting.annotation.diameters, frozenset(sighting.annotation.states), is_node=is_node)
    if not size:
        raise ModelError(f"{sighting.name} has no {'short axis' if is_node else 'diameter'}")
    if size.others:
        raise ModelError(f"{sighting.name} has several diameters on one axis")
    return size
