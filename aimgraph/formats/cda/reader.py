"""The coded entries of an imaging report. Each section that has entries is one annotation."""

from typing import Any

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.report import Log
from aimgraph.base.syntax import Element, as_plain
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import complete, scalar_result, set_unknown
from aimgraph.document.results import number
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import UNIVERSAL_ISSUER, keep, keep_foreign
from aimgraph.document.values import is_oid, parse_integer, parse_real
from aimgraph.formats.cda import names
from aimgraph.formats.cda.values import read_codes, read_id, read_name
from aimgraph.model import Model
from aimgraph.terminology.schemes import OWN_SCHEME

_PARTS = "{*}entryRelationship/*[@moodCode]"


def read_cda(report: Element, model: Model, log: Log) -> Node:
    sections = [section for section in report.iter("{*}section") if _find(section, "entry") is not None]
    if names.REPORT not in _templates(report) or not sections:
        raise NotAnAnnotationError("a CDA document that is not an imaging report with coded entries")
    if len(roles := report.findall("{*}recordTarget/{*}patientRole")) != 1 or report.find(".//{*}subject") is not None:
        raise ReadError("an imaging report must be about exactly one patient")
    uid, time = read_id(_find(report, "id")), _get(report, "effectiveTime", "value")
    # With a null flavour, a lone root names the issuer and not the patient.
    ids = [one for one in roles[0].iterfind("{*}id") if one.get("extension") or not one.get("nullFlavor")]
    person = make(
        model,
        "Person",
        name=read_name(_find(roles[0], "patient/name")),
        id=ids[0].get("extension") or ids[0].get("root") if ids else None,
        sex=_get(roles[0], "patient/administrativeGenderCode", "code"),
        birthDate=_get(roles[0], "patient/birthTime", "value"),
    )
    if ids and ids[0].get("extension") and is_oid(ids[0].get("root", "")):
        keep(person, UNIVERSAL_ISSUER, ids[0].get("root"))
    for other in ids[1:]:
        keep_foreign(person, "cda:id", as_plain(other), log, other.sourceline)
    author = {
        "name": read_name(_find(report, "author/assignedAuthor/assignedPerson/name")),
        "loginName": _get(report, "author/assignedAuthor/id", "extension"),
    }
    root = make(
        model,
        "ImageAnnotationCollection",
        aimVersion="AIMv4_2",
        uniqueIdentifier=uid or derived_uid(as_plain(report)),
        studyInstanceUid=read_id(_find(report, "documentationOf/serviceEvent/id")) or derived_uid(uid, "study"),
        seriesInstanceUid=derived_uid(uid, "series"),
        dateTime=time,
        user=make(model, "User", **author) if any(author.values()) else None,
        person=person,
        imageAnnotation=[_Section(section, time, model, log).note for section in sections],
    )
    complete(root, log)
    return root


def _find(element: Element, path: str) -> Element:
    return element.find("/".join("{*}" + step for step in path.split("/")))


def _get(element: Element, path: str, attribute: str) -> str | None:
    found = _find(element, path)
    return None if found is None else found.get(attribute)


def _is_live(act: Element) -> bool:
    """Neither planned nor withdrawn."""
    return act.get("moodCode") == "EVN" and _get(act, "statusCode", "code") in (None, "completed")


def _templates(element: Element) -> list[str]:
    return [template.get("root") for template in element.iterfind("{*}templateId")]


class _Section:
    def __init__(self, section: Element, time: str | None, model: Model, log: Log) -> None:
        self.model, self.log = model, log
        self.note = self.node("ImageAnnotation", section, name=section.findtext("{*}title"), dateTime=time)
        vars(self.note)["typeCode"] = read_codes(_find(section, "code"))
        for act in section.iterfind("{*}entry/*[@moodCode]"):
            self.add(act)

    def add(self, act: Element) -> None:
        if not (node := self.entry(act) if _is_live(act) else None):
            return self.keep(self.note, act)
        for codes in map(read_codes, act.iterfind("{*}targetSiteCode")):
            self.put("imagingPhysicalEntity", make(self.model, "ImagingPhysicalEntity", typeCode=codes))
        for name in ("methodCode", "interpretationCode", "referenceRange"):
            for other in act.iterfind("{*}" + name):
                keep_foreign(node, "cda:" + name, as_plain(other), self.log, other.sourceline)
        for part in () if names.STUDY in _templates(act) else act.iterfind(_PARTS):
            self.part(node, part)

    def node(self, class_name: str, act: Element, /, **fields: Any) -> Node:
        uid = read_id(_find(act, "id"))
        return make(self.model, class_name, uniqueIdentifier=uid, place=act.sourceline, **fields)

    def put(self, field: str, node: Node) -> Node:
        getattr(self.note, field).append(node)
        return node

    def keep(self, node: Node, act: Element) -> None:
        keep_foreign(node, "cda:entry", as_plain(act), self.log, act.sourceline)

    def entry(self, act: Element) -> Node | None:
        codes, values, is_negated = (
            read_codes(_find(act, "code")),
            act.findall("{*}value"),
            act.get("negationInd") == "true",
        )
        first = codes[0] if codes else Code()
        if names.STUDY in _templates(act):
            return self.study(act)
        if first[:2] == names.REGION[:2] and len(values) == 2:
            return self.region(act, values[0].get("code"), values[1].text or "", is_negated)
        if len(values) != 1:
            return None
        if values[0].get("unit") and number(values[0].get("value", "")) is not None and not is_negated:
            words = " ".join(code.meaning for code in codes)
            result = scalar_result(self.model, values[0].get("value"), values[0].get("unit"), words)
            node = self.node("CalculationEntity", act, typeCode=codes, description=words, calculationResult=[result])
            return self.put("calculationEntity", node)
        if first[:2] == ("typeCode", OWN_SCHEME):
            vars(self.note).update(typeCode=read_codes(values[0]), dateTime=_get(act, "effectiveTime", "value"))
            return self.note
        if names.CODED not in _templates(act) or not (read_codes(values[0]) or values[0].get("nullFlavor")):
            return None
        known = next((name for name, code in names.SUBJECTS.items() if code[:2] == first[:2]), None)
        class_name = known or "ImagingObservationEntity"
        node = self.node(class_name, act, typeCode=read_codes(values[0]), isPresent=False if is_negated else None)
        vars(node)["questionTypeCode"] = [] if known else codes
        if class_name == "InferenceEntity":
            set_unknown(node, "imageEvidence")
        return self.put(class_name[0].lower() + class_name[1:], node)

    def part(self, node: Node, act: Element) -> None:
        name, value, fields = (read_codes(_find(act, "code")) or [Code()])[0], _find(act, "value"), node.uml.fields
        own = name.code or "" if name.scheme == OWN_SCHEME else ""
        uids = {names.TRACKING_UID[:2]: "trackingUniqueIdentifier", names.FRAME_OF_REFERENCE[:2]: "frameOfReferenceUid"}
        if not _is_live(act):
            self.keep(node, act)
        elif names.QUANTITY in _templates(act):
            self.add(act)
        elif own.endswith("Characteristic") and own in fields and fields[own].target:
            getattr(node, own).append(
                make(self.model, fields[own].type, typeCode=read_codes(value), label=name.displayName)
            )
        elif own in self.model.classes and self.model.classes[own].statement:
            ends = {
                "subjectUniqueIdentifier": node.uniqueIdentifier,
                "objectUniqueIdentifier": read_id(_find(act, "id")),
            }
            self.put("imageAnnotationStatement", make(self.model, own, **ends))
        elif uids.get(name[:2]) in fields:
            vars(node)[uids[name[:2]]] = read_id(value)
        elif names.INSTANCE in _templates(act) and "imageReferenceUid" in fields:
            vars(node)["imageReferenceUid"] = read_id(_find(act, "id"))
        elif name[:2] == names.FRAME[:2] and "referencedFrameNumber" in fields:
            vars(node)["referencedFrameNumber"] = parse_integer(_get(act, "value", "value") or "")[0]
        else:
            self.keep(node, act)

    def region(self, act: Element, class_name: str, text: str, is_excluded: bool) -> Node | None:
        uml = self.model.classes.get(class_name)
        if not uml or not (field := next((f for f in uml.fields.values() if f.target and f.target.packed), None)):
            return None
        rows = [[parse_real(value)[0] for value in point.split(",")] for point in text.split()]
        axes = list(self.model.classes[field.type].fields)
        if any(len(row) != len(axes) - 1 for row in rows):
            return None
        points = [make(self.model, field.type, **dict(zip(axes, (i, *row), strict=True))) for i, row in enumerate(rows)]
        fields = {
            "shapeIdentifier": len(self.note.markupEntity) + 1,
            "includeFlag": not is_excluded,
            field.name: points,
        }
        return self.put("markupEntity", self.node(class_name, act, **fields))

    def study(self, act: Element) -> Node | None:
        time, reference = _get(act, "effectiveTime", "value") or "", None
        for part in act.findall(_PARTS) or [None]:
            series = None
            if part is not None:
                images = [
                    make(
                        self.model,
                        "Image",
                        sopClassUid=_get(one, "code", "code"),
                        sopInstanceUid=read_id(_find(one, "id")),
                    )
                    for one in part.iterfind(_PARTS)
                ]
                modality = next(iter(read_codes(_find(part, "code"))[1:]), None)
                series = make(
                    self.model, "ImageSeries", instanceUid=read_id(_find(part, "id")), modality=modality, image=images
                )
            when = {"startDate": time[:8] or None, "startTime": time[8:] or None}
            study = make(self.model, "ImageStudy", instanceUid=read_id(_find(act, "id")), imageSeries=series, **when)
            reference = self.put(
                "imageReferenceEntity", make(self.model, "DicomImageReferenceEntity", imageStudy=study)
            )
        return reference
