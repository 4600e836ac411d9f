"""A subsection that aimgraph wrote for one annotation. It says all that its source said, so nothing is read into it."""

from aimgraph.base.report import Log
from aimgraph.document import Code, Node, is_a, make
from aimgraph.document.completion import NOT_CODED, set_unknown
from aimgraph.document.coordinates import unpack
from aimgraph.document.document import CHARACTERISTIC_FIELDS
from aimgraph.document.unrecognised import ABOUT_POINTS, SEGMENT_FRAMES, SUBJECT, is_kept_as, keep
from aimgraph.document.values import parse_integer
from aimgraph.formats.cda import names
from aimgraph.formats.cda.drafts import Draft, keep_aside, keep_details
from aimgraph.formats.cda.elements import attribute, find, find_all
from aimgraph.formats.cda.entries import COMPLETED, NULLIFIED, Entry
from aimgraph.formats.cda.fields import read_fields
from aimgraph.formats.cda.read_numbers import calculation_for, naming_in
from aimgraph.formats.cda.sections import Section
from aimgraph.formats.cda.sites import first_alike, read_site
from aimgraph.formats.cda.studies import Instance, Series, instance_in, reference, series_in, study_in
from aimgraph.formats.cda.terms import coded_terms, original_text_of, read_term, read_terms
from aimgraph.model import Model
from aimgraph.terminology.schemes import concept

_FIELD_BY_QUESTION = {concept(term): field for field, term in names.USUAL_QUESTIONS.items()}


class OwnAnnotation:
    def __init__(self, section: Section, listed: dict[str, Instance], model: Model, log: Log) -> None:
        self.section, self.listed, self.model, self.log = section, listed, model, log
        place = section.element.sourceline
        self.note = make(model, "ImageAnnotation", uniqueIdentifier=section.uid, name=section.title, place=place)
        self.draft = Draft(self.note, section.author)
        self.by_id: dict[str | None, Node] = {}
        # A node with the act that it came from. Their links are read last, since they may point ahead.
        self.holders: list[tuple[Node, Entry]] = []
        self.references: list[tuple[Node, Entry]] = []
        self.whole = next(entry for entry in section.entries if entry.own_name == names.ANNOTATION)
        is_deleted = self.whole.status == NULLIFIED and any(part.own_name == "auditTrail" for part in self.whole.parts)
        self.statuses = (COMPLETED, NULLIFIED) if is_deleted else (COMPLETED,)

    def read(self) -> Draft:
        note = self.note
        vars(note).update(typeCode=read_terms(self.whole.value, is_ours=True), dateTime=self.whole.time or None)
        if self.section.subject:
            keep(note, SUBJECT, self.section.subject)
        self._parts(note, [entry for entry in self.section.entries if entry is not self.whole])
        self._parts(note, self.whole.parts)
        self._order_calculations()
        for node, entry in self.holders:
            self._link_site(node, entry)
        for node, entry in self.references:
            self._follow(node, entry)
        return self.draft

    def _order_calculations(self) -> None:
        """They lie under their findings, and the narrative has them in their own order."""
        lines = [f"#{line.get('ID')}" for line in self.section.element.iterfind("{*}text//*[@ID]")]
        positions = {line: position for position, line in enumerate(lines)}
        told_at = {id(node): attribute(find(entry.element, "text/reference"), "value") for node, entry in self.holders}
        self.note.calculationEntity.sort(key=lambda node: positions.get(told_at.get(id(node), ""), len(lines)))

    def _parts(self, holder: Node, entries: list[Entry]) -> None:
        """The fields come in one go, since the first of a repeated one replaces what a standard form gave."""
        fields = []
        for entry in entries:
            if not (entry.has_happened and entry.status in self.statuses):
                keep_aside(holder, entry, self.log)
            elif entry.own_name == "markupEntity":  # the order of markups counts
                self._fields(holder, [entry])
            elif not self._read(holder, entry):
                fields.append(entry)
        self._fields(holder, fields)

    def _fields(self, node: Node, entries: list[Entry]) -> None:
        for entry in read_fields(entries, node):
            keep_aside(node, entry, self.log)

    def _read(self, holder: Node, entry: Entry) -> bool:
        """Whether it has a standard form."""
        is_in_section = not entry.relationship
        if names.CODED in entry.templates:
            return self._answer(holder, entry)
        if names.QUANTITY in entry.templates or entry.own_name == "calculationEntity":
            return self._calculation(holder, entry)
        if is_in_section and entry.is_named(names.REGION):
            return self._shape(entry)
        if is_in_section and entry.is_instance:
            self._segmentation(entry)
        elif is_in_section and entry.is_named(names.IMAGE_GROUP):
            self._image_group(entry)
        elif is_in_section and entry.is_study:
            self._study(entry)
        elif entry.relationship in ("SPRT", "REFR") and not entry.values:
            self.references.append((holder, entry))
        else:
            return False
        return True

    def _node(self, class_name: str, entry: Entry, **fields: object) -> Node:
        node = make(self.model, class_name, place=entry.place, **fields)
        if "uniqueIdentifier" in node.uml.fields:
            vars(node)["uniqueIdentifier"] = entry.uid
            self.by_id[entry.uid] = node
        return node

    def _answer(self, holder: Node, entry: Entry) -> bool:
        field = self._field_of(holder, entry)
        if not field or len(entry.values) != 1 or entry.is_quantity:
            return False
        terms = read_terms(entry.value, is_ours=True)
        if not terms and (words := (entry.values[0].text or "").strip()):
            terms = [Code(displayName=words, details=NOT_CODED)]
        node = self._node(holder.uml.fields[field].type, entry)
        getattr(holder, field).append(node)
        vars(node).update(
            {"roleCode": next(iter(terms), None)} if "roleCode" in node.uml.fields else {"typeCode": terms}
        )
        self._question(node, entry, field)
        if "isPresent" in node.uml.fields:
            self._presence(node, entry)
        if field == "imagingObservationEntity":
            self.holders.append((node, entry))
        keep_details(node, entry, self.log, "methodCode")
        self._parts(node, entry.parts)
        return True

    def _field_of(self, holder: Node, entry: Entry) -> str:
        """What an answer is in AIM: what its private code says, or else what is usual where it stands."""
        fields = holder.uml.fields
        if entry.own_name in fields and (target := fields[entry.own_name].target):
            return entry.own_name if "questionTypeCode" in target.fields else ""
        if holder is self.note:
            return _FIELD_BY_QUESTION.get(concept(entry.question), "imagingObservationEntity")
        return next((name for name in CHARACTERISTIC_FIELDS if name in fields), "")

    def _question(self, node: Node, entry: Entry, field: str) -> None:
        question = read_term(entry.code, is_ours=True) or Code()
        label = original_text_of(entry.code, is_ours=True)
        if coded_terms(entry.code)[:1] == [question] and question.code == field:  # as the first release has it
            label = question.meaning
        elif question.code and concept(question) not in names.NO_QUESTION:
            node.questionTypeCode.append(question)
        if label:
            vars(node)["label"] = label

    def _presence(self, node: Node, entry: Entry) -> None:
        if entry.is_in_doubt:
            set_unknown(node, "isPresent")
        elif entry.is_negated:
            vars(node)["isPresent"] = False

    def _calculation(self, holder: Node, entry: Entry) -> bool:
        if entry.is_negated:
            return False
        has_results = any(part.own_name == "calculationResult" for part in entry.parts)
        log = self.log if names.QUANTITY in entry.templates else Log()
        node = self.by_id[entry.uid] = calculation_for(entry, naming_in(entry, is_ours=True), self.model, log)
        if has_results:
            node.calculationResult.clear()
        self.note.calculationEntity.append(node)
        if entry.relationship and not _is_implied(entry):
            self.draft.link(holder, _predicate(holder, node), node)
        self.holders.append((node, entry))
        keep_details(node, entry, self.log)
        self._parts(node, entry.parts)
        return True

    def _shape(self, entry: Entry) -> bool:
        uml = self.model.classes.get(attribute(entry.value, "code"))
        if not uml or "GeometricShapeEntity" not in uml.lineage:
            return False
        fields: dict[str, object] = {
            "shapeIdentifier": len(self.note.markupEntity) + 1,
            "includeFlag": not entry.is_negated,
        }
        for field in uml.fields.values():
            if field.target and field.target.packed and len(entry.values) > 1:
                try:
                    fields[field.name] = unpack(entry.values[1].text or "", field.target)
                except ValueError:
                    return False
        parts = entry.parts
        if "imageReferenceUid" in uml.fields:
            image = next((part for part in parts if part.is_instance), None)
            frames = entry.frames or (image.frames if image else [])
            fields["imageReferenceUid"] = image.uid if image else None
            fields["referencedFrameNumber"] = parse_integer(frames[0])[0] if frames else None
            parts = [part for part in parts if part is not image and not part.is_named(names.FRAMES)]
        shape = self._node(uml.name, entry, **fields)
        self.note.markupEntity.append(shape)
        kept = [part for part in parts if part.own_name == names.KEPT and is_kept_as(_text(part), *ABOUT_POINTS)]
        if kept:
            vars(shape)["unrecognised"] = [_text(part) for part in kept]
        self._parts(shape, [part for part in parts if part not in kept])
        return True

    def _segmentation(self, entry: Entry) -> None:
        source = next((part for part in entry.parts if part.is_instance), None)
        mask = make(
            self.model,
            "DicomSegmentationEntity",
            sopInstanceUid=entry.uid,
            sopClassUid=instance_in(entry).sop_class or None,
            referencedSopInstanceUid=source.uid if source else None,
            place=entry.place,
        )
        if entry.frames:
            keep(mask, SEGMENT_FRAMES, [parse_integer(frame)[0] for frame in entry.frames])
        self.note.segmentationEntity.append(mask)
        self._fields(mask, [part for part in entry.parts if part is not source and not part.is_named(names.FRAMES)])

    def _image_group(self, entry: Entry) -> None:
        images = [part for part in entry.parts if part.is_instance]
        listed = self.listed.get(images[0].uid or "") if images else None
        study, series = listed[2:] if listed else Instance("", "")[2:]
        node = self.by_id[entry.uid] = reference(self.model, study, series, map(instance_in, images))
        vars(node).update(uniqueIdentifier=entry.uid, place=entry.place)
        for image, image_node in zip(images, node.imageStudy.imageSeries.image, strict=True):
            self._fields(image_node, image.parts)
        others = read_fields([part for part in entry.parts if not part.is_instance], node)
        self._fields(node.imageStudy, others)
        self.note.imageReferenceEntity.append(node)

    def _study(self, entry: Entry) -> None:
        """As the first release has it."""
        for series, images in list(series_in(entry)) or [(Series(), [])]:
            node = reference(self.model, study_in(entry), series, map(instance_in, images))
            self.note.imageReferenceEntity.append(node)

    def _link_site(self, node: Node, entry: Entry) -> None:
        sites = self.note.imagingPhysicalEntity
        for element in find_all(entry.element, "targetSiteCode"):
            if not (given := read_site(element, self.model, is_ours=True)):
                continue
            site = first_alike(given, sites)
            if names.IMPLIED in entry.templates and (site or not given.typeCode[0].code):
                continue
            if not site:
                sites.append(site := given)
            if is_a(node, "CalculationEntity"):
                self.draft.link(site, "has", node)
            else:
                self.draft.link(node, "isFoundIn", site)

    def _follow(self, holder: Node, entry: Entry) -> None:
        """A link to another act. An image's says nothing that its shape or its annotation does not."""
        uml = self.model.classes.get(entry.own_name)
        if uml and uml.statement:  # as the first release has it
            ends = {"subjectUniqueIdentifier": holder.uniqueIdentifier, "objectUniqueIdentifier": entry.uid}
            self.note.imageAnnotationStatement.append(make(self.model, uml.name, **ends))
            return
        masks = (one for one in self.note.segmentationEntity if vars(one).get("sopInstanceUid") == entry.uid)
        target = next(masks, None) if entry.is_instance else self.by_id.get(entry.uid)
        if target and not _is_implied(entry):
            self.draft.link(holder, _predicate(holder, target), target)
        elif not (target or entry.is_instance):
            keep_aside(holder, entry, self.log)


def _text(entry: Entry) -> str:
    return entry.values[0].text or "" if entry.values else ""


def _is_implied(entry: Entry) -> bool:
    return attribute(find(entry.link, "templateId"), "root") == names.IMPLIED


def _predicate(subject: Node, target: Node) -> str:
    if is_a(subject, "CalculationEntity"):
        return "uses" if is_a(target, "CalculationEntity") else "references"
    return "has" if is_a(target, "CalculationEntity") else "isIdentifiedBy"
