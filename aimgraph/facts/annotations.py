"""What one document means, as small records that need no node. A timeline is made of these."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Document, Node
from aimgraph.document.document import full_uid, image_uids, members
from aimgraph.document.identity import document_key
from aimgraph.document.statements import means_something_elsewhere
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import PREDECESSOR, kept
from aimgraph.document.values import clean_uid, in_words
from aimgraph.facts import instants
from aimgraph.facts.code_lists import (
    AUDIT_STATUSES,
    BENIGN,
    DELETED,
    GONE,
    NEW,
    NON_TARGET,
    NOT_EVALUABLE,
    NUMBERED,
    PROGRESSED,
    RESTORED,
    SIDES,
    TARGET,
    VOLUME,
)
from aimgraph.facts.content import Content
from aimgraph.facts.findings import ABSENT, Named, is_present, parts_of, presence, said_by, side_of_site
from aimgraph.facts.labels import label_of, lesion_uids
from aimgraph.facts.people import Patient, patient_of, reader_name
from aimgraph.facts.shapes import Study, image_of, study_of
from aimgraph.facts.time_points import TimePoint, time_point_of
from aimgraph.terminology.schemes import concept

ROLES = frozenset((TARGET, NON_TARGET, NEW, BENIGN))
STATES = frozenset((GONE, PROGRESSED, NOT_EVALUABLE))
_ANSWER_FIELDS = ("lesionType", "therapeuticResponse", "qualitativeAssessment")
# The name of each node in the graph, by the node's `id`. Work that makes no graph has none.
NodeNames = Mapping[int, str]


class Measured(NamedTuple):
    """That an annotation measured something. Only a diameter has `mm`, and its `topic` is then its axis."""

    topic: str
    node: str
    mm: float | None = None
    name: str = ""
    uid: str = ""  # empty if it would not name this calculation alone
    is_local: bool = False  # another image or phase gives another value, as for a mean or an area


class Annotation(NamedTuple):
    node: str
    uid: str  # empty for a placeholder
    written_uid: str | None
    name: str | None
    label: str
    lesion_uids: tuple[str, ...]
    is_about_a_lesion: bool
    study: Study
    images: str  # the same for annotations that are drawn on the same images, or empty
    listed_images: str  # likewise, for all that they list
    time_point: TimePoint
    made: str
    precedent: str
    is_deleted: bool
    roles: tuple[str, ...]
    states: tuple[str, ...]
    sites: tuple[Named, ...]
    findings: tuple[Named, ...]
    absent: tuple[str, ...]  # the concepts of its absent findings
    bookkeeping: tuple[str, ...]  # the concepts of its type, and of findings that only give a role or status
    measured: tuple[Measured, ...]
    described: tuple[str, ...]  # the topics of all else that it states

    @property
    def diameters(self) -> list[Measured]:
        return [measured for measured in self.measured if measured.mm is not None]

    @property
    def sizes(self) -> set[tuple[str, float | None]]:
        """Each diameter's axis and length."""
        return {(diameter.topic, diameter.mm) for diameter in self.diameters}


class Facts(NamedTuple):
    """`key` names the document's identity."""

    key: str
    source: str
    uid: str
    patient: Patient
    reader: str
    is_about_images: bool
    study_uid: str
    saved: str
    predecessors: tuple[str, ...]
    annotations: tuple[Annotation, ...]

    @property
    def images(self) -> set[str]:
        """The same for documents whose annotations list the same images."""
        return {annotation.listed_images for annotation in self.annotations}

    @property
    def annotation_ids(self) -> list[str]:
        """For each annotation, a name that no other has."""
        return [f"{self.key}-{number}" for number in range(1, len(self.annotations) + 1)]

    @property
    def group(self) -> str:
        """The same for all documents that one timeline may hold. Without a patient id, a document is alone."""
        return f"patient {self.patient.id}" if self.patient.id else f"document {self.key}"


def facts_of(document: Document, contents: list[Content], log: Log, names: NodeNames, key: str = "") -> Facts:
    """`key` spares working out the document's identity again."""
    root, person = document.root, document.person
    patient = patient_of(document)
    if person and person.id and not patient.id:
        log.warn(
            "no-patient-id", f"the patient id {excerpt(person.id)} is a placeholder, and is not used", person.place
        )
    saved = _time(root.dateTime)
    calculation_uids: Counter[str] = Counter()
    for content in contents:
        for measurement in content.measurements:
            calculation_uids[measurement.calculation.uniqueIdentifier] += 1
    return Facts(
        key=key or document_key(document),
        source=document.source,
        uid=full_uid(root, "uniqueIdentifier"),
        patient=patient,
        reader=reader_name(document),
        is_about_images=document.is_about_images,
        study_uid=clean_uid(root.studyInstanceUid),
        saved=saved,
        predecessors=_predecessors(root),
        annotations=tuple(_annotation(document, content, calculation_uids, names, log) for content in contents),
    )


def _annotation(
    document: Document, content: Content, calculation_uids: Counter[str], names: NodeNames, log: Log
) -> Annotation:
    node = content.annotation
    said, numbered = _said(content)
    listed_images = _as_one(set(image_uids(node)))
    absent, bookkeeping = [], list(node.typeCode)
    for observation in content.observations:
        if presence(observation) == ABSENT:
            absent += observation.typeCode
        elif is_present(observation):
            bookkeeping += filter(said_by, observation.typeCode)
    return Annotation(
        node=names.get(id(node), ""),
        uid=full_uid(node, "uniqueIdentifier"),
        written_uid=node.uniqueIdentifier,
        name=node.name,
        label=label_of(node),
        lesion_uids=lesion_uids(document, node),
        is_about_a_lesion=content.is_about_a_lesion and document.is_about_images,
        study=study_of(node, log),
        images=_drawn_on(content) or listed_images,
        listed_images=listed_images,
        time_point=time_point_of(node, said, numbered),
        made=_time(node.dateTime),
        precedent=full_uid(node, "precedentReferencedAnnotationUid"),
        is_deleted=_is_deleted(node, log),
        roles=tuple(sorted(said & ROLES)),
        states=tuple(sorted(said & STATES)),
        sites=_sites(content, names),
        findings=_findings(content, names),
        absent=tuple(map(_kind, absent)),
        bookkeeping=tuple(map(_kind, bookkeeping)),
        measured=_measured(content, calculation_uids, names),
        described=_described(content),
    )


def _said(content: Content) -> tuple[set[str], list[Node]]:
    """What the annotation's codes imply, and the nodes that number its time point."""
    annotation = content.annotation
    holders = [annotation]
    for entity in (*content.observations, *members(annotation, "imagingPhysicalEntity")):
        if is_present(entity):
            holders += (entity, *parts_of(entity))
    said: set[str] = set()
    numbered = []
    for holder in holders:
        for term in holder.typeCode:
            if implied := said_by(term):
                said.update(implied)
                if NUMBERED in implied:
                    numbered.append(holder)
    terms = [role.roleCode for role in members(annotation, "annotationRoleEntity")]
    for observation in members(annotation, "lesionObservationEntity"):
        fields = observation.__dict__
        terms += map(fields.get, _ANSWER_FIELDS)
        if fields.get("isUnequivocalProgression") is True:
            said.add(PROGRESSED)
        if fields.get("canEvaluateLesion") is False:
            said.add(NOT_EVALUABLE)
    for term in filter(None, terms):
        said.update(said_by(term))
    return said, numbered


def _kind(term: Code) -> str:
    return concept(term) or term.meaning


def _sites(content: Content, names: NodeNames) -> tuple[Named, ...]:
    sites = []
    for site in content.sites:
        side = side_of_site(site) or lesion_side(content.annotation)
        for term in site.typeCode:
            sites.append(Named(concept(term) or "", term.meaning, side, names.get(id(site), "")))
    return tuple(sites)


def lesion_side(annotation: Node) -> str:
    """The side that a lesion observation gives."""
    for observation in members(annotation, "lesionObservationEntity"):
        if term := observation.__dict__.get("laterality"):
            return "".join(SIDES.implied(term))
    return ""


def _findings(content: Content, names: NodeNames) -> tuple[Named, ...]:
    findings = []
    for finding in content.findings:
        for term in finding.typeCode:
            findings.append(Named(_kind(term), term.meaning, "", names.get(id(finding), "")))
    return tuple(findings)


def _measured(content: Content, calculation_uids: Counter[str], names: NodeNames) -> tuple[Measured, ...]:
    measured = []
    for mm, axis, (calculation, quantity, _) in content.diameters:
        uid = calculation.uniqueIdentifier
        is_own_uid = calculation_uids[uid] == 1 and means_something_elsewhere(uid)
        name = in_words(quantity.term)
        measured.append(Measured(axis, names.get(id(calculation), ""), mm, name, uid if is_own_uid else ""))
    diameters = {id(diameter.measurement) for diameter in content.diameters}
    for measurement in content.measurements:
        if id(measurement) not in diameters:
            calculation, quantity, _ = measurement
            measured.append(Measured(quantity.topic, names.get(id(calculation), ""), is_local=quantity.kind != VOLUME))
    return tuple(measured)


def _described(content: Content) -> tuple[str, ...]:
    """The questions that it answers, and whether it outlines anything."""
    topics = {"observation " + (node.label or "").strip().casefold() for node in content.observations}
    for field in ("inferenceEntity", "markupEntity", "segmentationEntity"):
        if members(content.annotation, field):
            topics.add(field)
    return tuple(sorted(topics))


def _drawn_on(content: Content) -> str:
    images = set()
    for shape in content.shapes:
        if uid := image_of(shape):
            frame = shape.referencedFrameNumber
            images.add(f"{uid} {frame}" if isinstance(frame, int) and frame > 1 else uid)
    return _as_one(images)


def _as_one(images: set[str]) -> str:
    return fingerprint(sorted(images)) if len(images) > 1 else "".join(images)


def _time(written: str | None) -> str:
    moment = parse_time(written) if written else None
    return moment.lexical if moment and moment.day else ""


def _predecessors(root: Node) -> tuple[str, ...]:
    if not root.unrecognised:
        return ()
    references = [one for one in kept(root, PREDECESSOR) if isinstance(one, dict)]
    return tuple(sorted(str(reference.get("uid", "")) for reference in references))


def _is_deleted(annotation: Node, log: Log) -> bool:
    """Whether the last entry of the audit trail says so."""
    entries = [entry for entry in members(annotation, "auditTrail") if entry.statusCode]
    deletions = [entry for entry in entries if DELETED in AUDIT_STATUSES.implied(entry.statusCode)]
    if not deletions:
        return False
    last = entries[0]
    for entry in entries[1:]:
        if not instants.is_later(_time(last.dateTime), _time(entry.dateTime)):
            last = entry
    implied = AUDIT_STATUSES.implied(last.statusCode)
    if DELETED not in implied and RESTORED not in implied:
        status = excerpt(in_words(last.statusCode))
        log.warn("contradiction", f"an annotation was deleted and then became {status}; it counts", annotation.place)
    return DELETED in implied
