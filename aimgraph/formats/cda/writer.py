"""A document as an imaging report: a subsection for each annotation, with a line of narrative for each entry."""

from collections import Counter
from collections.abc import Iterator
from itertools import count

from lxml import etree

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log
from aimgraph.base.syntax import XSI, Element
from aimgraph.document import Code, Document, Node, is_a, walk
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import (
    characteristics_of,
    images_of,
    shapes_of,
    statements_of,
    studies_of,
)
from aimgraph.document.geometry import whole_points
from aimgraph.document.instances import source_instance
from aimgraph.document.node import values_of
from aimgraph.document.results import number
from aimgraph.document.times import parse_time, real_day
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import warn_of_unrecognised
from aimgraph.document.values import clean_uid, spell
from aimgraph.facts.findings import ABSENT, UNKNOWN, presence
from aimgraph.facts.labels import shown_name
from aimgraph.facts.measurements import meant_unit, measurement_of
from aimgraph.facts.people import real_birth_date
from aimgraph.facts.shapes import is_hole
from aimgraph.formats.cda import names
from aimgraph.formats.cda.reader import read_cda
from aimgraph.formats.cda.values import add, add_code, add_id, add_name, add_time
from aimgraph.terminology import units
from aimgraph.terminology.schemes import OWN_SCHEME

# Without these classes and fields, other readings may count, or lesions and visits may come apart.
_DECIDING = {
    *("AuditTrail", "AnnotationRoleEntity", "GeneralLesionObservationEntity", "TimePointLesionObservationEntity"),
    *("precedentReferencedAnnotationUid", "trackingUniqueIdentifier", "birthDate", "startDate"),
}


def write_cda(document: Document, log: Log) -> bytes:
    report = etree.Element(f"{{{names.HL7}}}ClinicalDocument", nsmap={None: names.HL7, "xsi": XSI})
    _header(report, document)
    body, numbers = add(add(report, "component"), "structuredBody"), count(1)
    studies = (study for note in document.annotations for study in studies_of(note))
    described = (f"{_words(_modality(one))} of {real_day(one.startDate) or 'an unknown date'}" for one in studies)
    procedure = Code("55111-9", "LN", "Current imaging procedure description")
    add(_section(body, names.PROCEDURE_SECTION, procedure, "Procedure"), "text", "; ".join(dict.fromkeys(described)))
    findings = _section(body, names.FINDINGS_SECTION, Code("59776-5", "LN", "Procedure findings"), "Findings")
    for note in document.annotations:
        _Subsection(findings, note, numbers)
    inferences = (_finding_words(one) for note in document.annotations for one in note.inferenceEntity)
    impression = _section(body, names.IMPRESSION_SECTION, Code("19005-8", "LN", "Impression"), "Impression")
    add(impression, "text", "; ".join(inferences) or "The annotations state no impression.")
    _name_losses(document.root, read_cda(report, document.root.uml.model, Log()), log)
    return etree.tostring(report, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _header(report: Element, document: Document) -> None:
    root, person, user = document.root, vars(document.root.person or Node), vars(document.root.user or Node)
    add(report, "typeId", root="2.16.840.1.113883.1.3", extension="POCD_HD000040")
    add(report, "templateId", root=names.REPORT)
    # An SR's UID is that object's alone, and CDA could not say that it is taken.
    add_id(report, derived_uid("cda", root.uniqueIdentifier) if source_instance(root) else root.uniqueIdentifier)
    add_code(report, "code", [Code("18748-4", "LN", "Diagnostic imaging report")])
    add(report, "title", "Image annotations")
    add_time(report, "effectiveTime", root.dateTime)
    add(report, "confidentialityCode", code="N", codeSystem="2.16.840.1.113883.5.25")
    role = add(add(report, "recordTarget"), "patientRole")
    add(role, "id", nullFlavor="UNK", extension=person.get("id"))  # AIM does not say who issued the id
    add_name(patient := add(role, "patient"), person.get("name"))
    if person.get("sex") in ("F", "M"):
        add(patient, "administrativeGenderCode", code=person["sex"], codeSystem="2.16.840.1.113883.5.1")
    if real_birth_date(person.get("birthDate") or ""):
        add_time(patient, "birthTime", person["birthDate"])
    add_time(author := add(report, "author"), "time", root.dateTime)
    add(assigned := add(author, "assignedAuthor"), "id", nullFlavor="UNK", extension=user.get("loginName"))
    add_name(add(assigned, "assignedPerson"), user.get("name"))
    add_id(add(add(add(report, "custodian"), "assignedCustodian"), "representedCustodianOrganization"), None)
    add_id(add(add(report, "documentationOf"), "serviceEvent"), root.studyInstanceUid)


def _section(parent: Element, template: str, code: Code | None, title: str, uid: str | None = None) -> Element:
    section = add(add(parent, "component"), "section")
    add(section, "templateId", root=template)
    add_id(section, uid)
    if code:
        add_code(section, "code", [code])
    add(section, "title", title)
    return section


def _act(parent: Element, template: str, uid: str | None, codes: list[Code], class_code: str = "OBS") -> Element:
    """In an entry if `parent` is a section, and otherwise as a part of that act."""
    is_entry = parent.tag.endswith("section")
    holder = add(parent, "entry") if is_entry else add(parent, "entryRelationship", typeCode="COMP")
    act = add(holder, "act" if class_code == "ACT" else "observation", classCode=class_code, moodCode="EVN")
    if template:
        add(act, "templateId", root=template)
    if uid:
        add_id(act, uid)
    if codes:
        add_code(act, "code", codes)
    return act


class _Subsection:
    def __init__(self, findings: Element, note: Node, numbers: Iterator[int]) -> None:
        self.section = _section(findings, names.SUBSECTION, None, shown_name(note), note.uniqueIdentifier)
        self.text, self.numbers = add(self.section, "text"), numbers
        self.acts: list[tuple[Node, Element]] = []
        kind = self.entry(names.CODED, note, [_own("typeCode")], f"Kind: {_words(note.typeCode)}", note.comment)
        add_time(kind, "effectiveTime", note.dateTime)
        add_code(kind, "value", note.typeCode, "CD")
        if note.trackingUniqueIdentifier:
            add_id(_act(kind, "", None, [names.TRACKING_UID]), note.trackingUniqueIdentifier, "value", "II")
        for one in (*note.imagingPhysicalEntity, *note.imagingObservationEntity, *note.inferenceEntity):
            if presence(one) != UNKNOWN:
                self.coded(one)
            else:
                add(self.text, "paragraph", f"Presence not known: {_finding_words(one)}")
        for calculation in note.calculationEntity:
            self.quantity(calculation)
        for shape in (one for one in shapes_of(note) if whole_points(one) and not one.uml.abstract):
            self.region(shape, is_hole(shape, note))
        for study in studies_of(note):
            self.study(study)
        for said in statements_of(note):
            subjects = [act for node, act in self.acts if node.uniqueIdentifier == said.subjectUniqueIdentifier]
            if len(subjects) == 1 and said.uml.statement and clean_uid(said.objectUniqueIdentifier):
                link = _act(subjects[0], "", said.objectUniqueIdentifier, [_own(said.uml.name)])
                link.getparent().set("typeCode", "REFR")

    def entry(self, template: str, node: Node, codes: list[Code], words: str, comment: str | None = None) -> Element:
        key = f"entry{next(self.numbers)}"
        add(add(self.text, "paragraph"), "content", words + (f" ({comment})" if comment else ""), ID=key)
        act = _act(self.section, template, node.uniqueIdentifier, codes or [Code()])
        add(add(act, "text"), "reference", value="#" + key)
        add(act, "statusCode", code="completed")
        self.acts.append((node, act))
        return act

    def coded(self, node: Node) -> None:
        subject = next(code for name, code in names.SUBJECTS.items() if is_a(node, name))
        act = self.entry(
            names.CODED, node, [subject], f"{node.label or subject.meaning}: {_finding_words(node)}", node.comment
        )
        if presence(node) == ABSENT:
            act.set("negationInd", "true")
        add_code(act, "value", node.typeCode, "CD")
        for field, part in characteristics_of(node):
            add_code(_act(act, names.CODED, None, [_own(field, part.label)]), "value", part.typeCode, "CD")

    def quantity(self, calculation: Node) -> None:
        """One number. A calculation with anything else is in the narrative alone."""
        _, quantity, values = measurement_of(calculation, Log())
        found = [(value.text.strip(), meant_unit(value.result.unitOfMeasure, quantity)) for value in values]
        shown = ", ".join(
            f"{text} {unit}" if (value := number(text)) is None else units.for_people(value, units.ucum(unit) or unit)
            for text, unit in found[:12]
        )
        name, about = _words(calculation.typeCode), (calculation.description or "").strip()
        name += f" ({about})" * (about.casefold() not in name.casefold())
        words = f"{name}: {shown.strip() or 'no value'}{', …' * (len(found) > 12)}"
        if len(found) == 1 and number(found[0][0]) is not None and (code := units.ucum(found[0][1])):
            act = self.entry(names.QUANTITY, calculation, calculation.typeCode, words)
            add(act, "value", kind="PQ", value=found[0][0], unit=code)
        else:
            add(self.text, "paragraph", words)

    def region(self, shape: Node, is_excluded: bool) -> None:
        """PS3.20 rules out CDA's regionOfInterest, which holds only whole pixels, so a region is an observation."""
        points, fields = whole_points(shape), vars(shape)
        kind = shape.uml.name.partition("Dimension")[2] or shape.uml.name
        words = f"{'Excluded region' if is_excluded else 'Region'}: {kind} of {len(points)} point(s)"
        act = self.entry("", shape, [names.REGION], words)
        if is_excluded:
            act.set("negationInd", "true")
        add_code(act, "value", [_own(shape.uml.name)], "CD")
        add(act, "value", " ".join(",".join(map(spell, point)) for point in points), kind="ST")
        if uid := fields.get("imageReferenceUid"):
            add(_act(act, names.INSTANCE, uid, [], "DGIMG"), "code", nullFlavor="UNK")
        if isinstance(frame := fields.get("referencedFrameNumber"), int):
            add(_act(act, "", None, [names.FRAME]), "value", kind="INT", value=frame)
        if uid := fields.get("frameOfReferenceUid"):
            add_id(_act(act, "", None, [names.FRAME_OF_REFERENCE]), uid, "value", "II")

    def study(self, study: Node) -> None:
        add(self.text, "paragraph", f"Images: {len(images_of(study))}, of {real_day(study.startDate) or 'no date'}")
        act = _act(self.section, names.STUDY, study.instanceUid, [Code("113014", "DCM", "Study")], "ACT")
        day, time = real_day(study.startDate).replace("-", ""), parse_time(study.startTime or "", True)
        add_time(act, "effectiveTime", day and day + (time.text if time else ""))
        if series := study.imageSeries:
            part = _act(
                act, names.SERIES, series.instanceUid, [Code("113015", "DCM", "Series"), *_modality(study)], "ACT"
            )
            for image in series.image:
                sop_class = clean_uid(image.sopClassUid)
                instance = _act(part, names.INSTANCE, image.sopInstanceUid, [], "DGIMG")
                add_code(instance, "code", [Code(sop_class, "DCMUID")]).set("codeSystem", names.SOP_CLASSES)


def _own(name: str, meaning: str | None = None) -> Code:
    return Code(name, OWN_SCHEME, meaning)


def _modality(study: Node) -> list[Code]:
    return [study.imageSeries.modality] if study.imageSeries and study.imageSeries.modality else []


def _words(codes: list[Code]) -> str:
    return " ".join(code.meaning or code.code or "" for code in codes).strip() or "not given"


def _finding_words(node: Node) -> str:
    said = [_words(node.typeCode) + " (absent)" * (presence(node) == ABSENT)]
    for _, part in characteristics_of(node):
        words = [
            f"{part.label}:" if part.label else "",
            _words(part.typeCode),
            *map(describe_amount, part.characteristicQuantification),
        ]
        said.append(" ".join(filter(None, words)))
    return "; ".join(said)


def _name_losses(before: Node, after: Node, log: Log) -> None:
    """Whatever does not come back when the report is read, so that no list of losses can fall behind."""

    def facts(root: Node) -> Iterator[tuple[str, str, object]]:
        for node in walk(root):
            yield node.uml.name, "", None
            for name, value in values_of(node).items():
                for one in () if node.uml.fields[name].target else value if isinstance(value, list) else [value]:
                    fact = " ".join((one.code or "", one.meaning)).strip() if isinstance(one, Code) else spell(one)
                    if fact:
                        yield node.uml.name, name, fact

    lost: dict[str, dict[str, None]] = {}
    for class_name, name, _ in Counter(facts(before)) - Counter(facts(after)):
        lost.setdefault(class_name, {})[name] = None
    for class_name, fields in lost.items():
        what = f"a {class_name}" if "" in fields else f"{', '.join(fields)} of a {class_name}"
        harm = None if _DECIDING.isdisjoint((class_name, *fields)) else Harm.ANSWER
        log.warn("not-written", f"CDA has no coded form here for {what}; it is left out or changed", harm=harm)
    warn_of_unrecognised(before, log)
