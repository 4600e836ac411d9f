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
from aimgraph.document.unrecognised import ADDENDED, PREDECESSOR, REWRITTEN, kept
from aimgraph.document.values import clean_uid, in_words, unquote
from aimgraph.facts import instants
from aimgraph.facts.answers import answers_of
from aimgraph.facts.code_lists import ACCEPTED, AUDIT_STATUSES, DELETED, REPORT_SECTION, RESTORED, SIDES, VOLUME
from aimgraph.facts.content import Content
from aimgraph.facts.findings import ABSENT, Named, is_present, presence, side_of_site
from aimgraph.facts.labels import label_of, lesion_uids, predecessor_uids
from aimgraph.facts.measurements import is_input
from aimgraph.facts.people import Patient, Reader, patient_of, reader_name, reader_of, trial_of
from aimgraph.facts.references import Verdict, referred_uids, verdict_of
from aimgraph.facts.shapes import Study, image_of, modalities_of, study_of
from aimgraph.facts.states import ROLES, STATES, Said
from aimgraph.facts.time_points import TimePoint, time_point_of
from aimgraph.terminology.schemes import concept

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
    bookkeeping: tuple[str, ...]  # the concepts of its type, and of findings that only give a role
    measured: tuple[Measured, ...]
    described: tuple[str, ...]  # the topics of all else that it states
    unknown_states: tuple[str, ...]  # status answers that are not understood
    parent_uids: tuple[str, ...]  # of the lesions that this one split from, or merged with
    is_nodal: bool  # by its type or role. Its sites and findings may say so too
    modalities: tuple[str, ...]
    is_accepted: bool  # by an adjudication that it records itself
    refers_to: tuple[str, ...]  # for an annotation of annotations, the UIDs of those and of their calculations
    verdict: Verdict | None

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
    predecessors: tuple[str, ...]  # the reports that it replaces
    former_uids: tuple[str, ...]  # those of them that it is another form of
    trial: str
    reader_in_trial: Reader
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
    saved, predecessors = _time(root.dateTime), _predecessors(root)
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
        predecessors=tuple(uid for uid, purpose in predecessors if purpose != ADDENDED),
        former_uids=tuple(uid for uid, purpose in predecessors if purpose == REWRITTEN),
        trial=trial_of(document),
        reader_in_trial=reader_of(document),
        annotations=tuple(_annotation(document, content, calculation_uids, names, log) for content in contents),
    )


def _annotation(
    document: Document, content: Content, calculation_uids: Counter[str], names: NodeNames, log: Log
) -> Annotation:
    node = content.annotation
    said = Said(content)
    listed_images = _as_one(set(image_uids(node)))
    absent, bookkeeping = [], list(node.typeCode)
    for observation in content.observations:
        if presence(observation) == ABSENT:
            absent += observation.typeCode
        elif is_present(observation):
            for term, answer in zip(observation.typeCode, answers_of(observation), strict=True):
                if not ROLES.isdisjoint(answer.implied):
                    bookkeeping.append(term)
    return Annotation(
        node=names.get(id(node), ""),
        uid=full_uid(node, "uniqueIdentifier"),
        written_uid=node.uniqueIdentifier,
        name=node.name,
        label=label_of(node) if content.is_about_a_lesion or REPORT_SECTION not in node.typeCode else "",
        lesion_uids=lesion_uids(document, node),
        is_about_a_lesion=content.is_about_a_lesion and document.is_about_images,
        study=study_of(node, log),
        images=_drawn_on(content) or listed_images,
        listed_images=listed_images,
        time_point=time_point_of(node, said.implied, said.visits),
        made=_time(node.dateTime),
        precedent=full_uid(node, "precedentReferencedAnnotationUid"),
        is_deleted=is_deleted(node, log),
        roles=tuple(sorted(said.implied & ROLES)),
        states=tuple(sorted(said.implied & STATES)),
        sites=_sites(content, names),
        findings=_findings(content, names),
        absent=tuple(map(_kind, absent)),
        bookkeeping=tuple(map(_kind, bookkeeping)),
        measured=_measured(content, calculation_uids, names),
        described=_described(content),
        unknown_states=tuple(said.unknown),
        parent_uids=predecessor_uids(node),
        is_nodal=said.is_nodal,
        modalities=modalities_of(node),
        is_accepted=ACCEPTED in said.implied,
        refers_to=() if document.is_about_images else referred_uids(node),
        verdict=None if document.is_about_images else verdict_of(node),
    )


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
        uid = _own_uid(calculation, calculation_uids)
        measured.append(Measured(axis, names.get(id(calculation), ""), mm, in_words(quantity.term), uid))
    diameters = {id(diameter.measurement) for diameter in content.diameters}
    for measurement in content.measurements:
        if id(measurement) not in diameters and not is_input(measurement.calculation):
            calculation, quantity, _ = measurement
            node, uid = names.get(id(calculation), ""), _own_uid(calculation, calculation_uids)
            measured.append(Measured(quantity.topic, node, uid=uid, is_local=quantity.kind != VOLUME))
    return tuple(measured)


def _own_uid(calculation: Node, calculation_uids: Counter[str]) -> str:
    uid = calculation.uniqueIdentifier
    return unquote(uid) if calculation_uids[uid] == 1 and means_something_elsewhere(uid) else ""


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


def _predecessors(root: Node) -> list[tuple[str, str]]:
    """The UID of each, and why it is named."""
    if not root.unrecognised:
        return []
    references = [one for one in kept(root, PREDECESSOR) if isinstance(one, dict)]
    return sorted((str(reference.get("uid", "")), str(reference.get("purpose", ""))) for reference in references)


def is_deleted(annotation: Node, log: Log) -> bool:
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
