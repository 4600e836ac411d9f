"""An annotation as a Labeled Subsection. A measurement lies under its finding, with its site and its image."""

from aimgraph.base.report import Log
from aimgraph.base.syntax import Element
from aimgraph.document import Code, Node, is_a
from aimgraph.document.document import CHARACTERISTIC_FIELDS, characteristics_of, image_uids, images_of, written_uid
from aimgraph.document.times import parse_time
from aimgraph.document.values import clean_uid
from aimgraph.facts.annotations import is_deleted, lesion_side
from aimgraph.facts.code_lists import NO, YES_OR_NO
from aimgraph.facts.content import Content
from aimgraph.facts.findings import ABSENT, PRESENT, UNKNOWN, is_denied, presence
from aimgraph.facts.labels import shown_name
from aimgraph.facts.measurements import Measurement, is_input
from aimgraph.facts.shapes import image_of, is_hole
from aimgraph.formats.cda import names, narrative
from aimgraph.formats.cda.acts import Acts
from aimgraph.formats.cda.elements import add, add_time, find
from aimgraph.formats.cda.entries import COMPLETED, NULLIFIED
from aimgraph.formats.cda.fields import add_fields, add_member, add_these_fields, is_aim
from aimgraph.formats.cda.naming import naming_of
from aimgraph.formats.cda.sites import add_site
from aimgraph.formats.cda.terms import add_term, add_terms, is_coded
from aimgraph.formats.cda.unshown import Unshown
from aimgraph.formats.cda.write_catalog import Catalog
from aimgraph.formats.cda.write_images import ImageWriter, carried_uid, frame_of
from aimgraph.formats.cda.write_numbers import add_numbers, is_one_number
from aimgraph.terminology.schemes import concept

_ANSWERS = ("imagingPhysicalEntity", "imagingObservationEntity", "inferenceEntity")
_WITH_ENTRIES = (*_ANSWERS, "annotationRoleEntity", "calculationEntity", "markupEntity", "imageReferenceEntity")
_WRITTEN_APART = {*_WITH_ENTRIES, "segmentationEntity", "imageAnnotationStatement", "typeCode"}


class AnnotationWriter:
    def __init__(self, acts: Acts, parent: Element, content: Content, catalog: Catalog) -> None:
        self.acts, self.content, self.note = acts, content, content.annotation
        note = self.note
        self.uid = acts.free_id(written_uid(note, "uniqueIdentifier"))
        self.title = " ".join(shown_name(note).split()) or "Unnamed"
        self.section = acts.section(parent, names.SUBSECTION, None, self.title, self.uid)
        self.images = ImageWriter(acts, self.section, catalog)
        entities = [entity for field in _WITH_ENTRIES for entity in getattr(note, field)]
        # All by the `id` of a node.
        self.ids = {id(entity): acts.free_id(written_uid(entity, "uniqueIdentifier")) for entity in entities}
        self.written: dict[int, Element] = {}
        self.lines: dict[int, str] = {}
        self.measurements = {id(measurement.calculation): measurement for measurement in content.measurements}
        self.statements = Unshown(note)

    def write(self) -> None:
        note = self.note
        if is_deleted(note, Log()):  # no other reader may count it
            self.acts.line(self.section, "This annotation was deleted.")
            self.acts.status = NULLIFIED
        self._annotation()
        for field in _ANSWERS:
            for node in filter(is_aim, getattr(note, field)):
                self._answer(node, field)
        self._measurements()
        self._markups()
        self._references()
        self._statements()
        self.acts.status = COMPLETED

    def _annotation(self) -> None:
        """What the annotation is of as a whole, which PS3.21 makes a Finding too."""
        note, acts = self.note, self.acts
        words = narrative.terms_in_words(note.typeCode) + narrative.PRESENCE.get(_presence_of(note), "")
        act = self.written[id(note)] = acts.start(self.section, acts.new_id(), [names.CODED])
        add_term(act, "code", names.FINDING, translations=[names.own(names.ANNOTATION)])
        acts.finish(act, acts.line(self.section, narrative.with_comment(f"Kind: {words}", note)))
        add_time(act, "effectiveTime", note.dateTime)
        add_terms(act, "value", note.typeCode, "CD")
        self._add_site(act, self.content.sites)
        _mark(act, _presence_of(note))
        carried = _WRITTEN_APART | carried_uid(note, self.uid)
        if parse_time(note.dateTime or ""):
            carried.add("dateTime")
        if note.name == self.title:
            carried.add("name")
        add_fields(acts, act, note, carried)
        for node in (*note.lesionObservationEntity, *note.auditTrail):
            acts.line(self.section, narrative.fields_in_words(node))
        for role in note.annotationRoleEntity:
            self._role(act, role)

    def _role(self, holder: Element, role: Node) -> None:
        uid = self.ids[id(role)]
        act = self.written[id(role)] = self.acts.start(holder, uid, [names.CODED], relationship="SUBJ")
        carried = _add_question(act, role, names.ASSERTION, "annotationRoleEntity")
        self.acts.finish(act, self.acts.line(self.section, narrative.fields_in_words(role)))
        add_term(act, "value", role.roleCode or Code(), kind="CD")
        add(act, "targetSiteCode", nullFlavor="NA")
        add_fields(self.acts, act, role, {"roleCode", *carried, *carried_uid(role, uid)})

    def _answer(self, node: Node, field: str) -> None:
        """A site, a finding or an inference."""
        acts, uid, usual = self.acts, self.ids[id(node)], names.USUAL_QUESTIONS[field]
        is_finding = field == "imagingObservationEntity"
        if is_finding:
            sites = self.content.sites_of(node)
        elif field == "imagingPhysicalEntity":
            sites = [node] if node in self.content.sites else []
        else:
            sites = self.content.sites
        is_stated = is_finding and bool(sites) and self.statements.show_site(sites[0], node, "isFoundIn", sites[0])
        templates = [names.CODED, names.IMPLIED] if is_finding and sites and not is_stated else [names.CODED]
        act = self.written[id(node)] = acts.start(self.section, uid, templates)
        carried = _add_question(act, node, usual, "" if is_finding else field)
        asked = narrative.terms_in_words(node.questionTypeCode) if node.questionTypeCode else ""
        heading = node.label or asked or ("Finding" if is_finding else usual.meaning)
        tied = self.content.ties.among(node, self.content.sites) if is_finding else []
        words = narrative.with_comment(f"{heading}: {narrative.answer_in_words(node)}{self._of([], tied)}", node)
        line = acts.line(self.section, words)
        acts.finish(act, line)
        add_terms(act, "value", node.typeCode, "CD")
        sites = sites[:1] if is_stated else sites
        self._add_site(act, sites)
        _mark(act, presence(node))
        for part_field, part in characteristics_of(node):
            is_usual = part_field == next(name for name in CHARACTERISTIC_FIELDS if name in node.uml.fields)
            self._characteristic(act, part, "" if is_usual else part_field, sites, line)
        if is_finding:
            self._evidence(act, node, "isIdentifiedBy", self.content.ties.among(node, self.content.shapes))
        add_fields(
            acts, act, node, {"typeCode", "isPresent", *CHARACTERISTIC_FIELDS, *carried, *carried_uid(node, uid)}
        )

    def _characteristic(self, holder: Element, part: Node, field: str, sites: list[Node], line: str) -> None:
        act = self.acts.start(holder, self.acts.new_id(), [names.CODED], relationship="SUBJ")
        carried = _add_question(act, part, names.ASSERTION, field)
        self.acts.finish(act, line)
        add_terms(act, "value", part.typeCode, "CD")
        self._add_site(act, sites)
        amounts = [vars(amount).get("typeCode") for amount in part.characteristicQuantification]
        if any(term and NO in YES_OR_NO.implied(term) for term in amounts):  # as in "Necrosis: absent"
            _mark(act, ABSENT)
        add_fields(self.acts, act, part, {"typeCode", *carried})

    def _of(self, findings: list[Node], sites: list[Node]) -> str:
        """Words for what something belongs to, where the annotation has several."""
        of = findings if len(self.content.observations) > 1 else []
        return narrative.belonging(of, sites if len(self.note.imagingPhysicalEntity) > 1 else [])

    def _add_site(self, act: Element, sites: list[Node]) -> None:
        target = add_site(act, sites, lesion_side(self.note))
        words = find(target, "originalText")
        if words is not None:  # the French Schematron wants those of a site in the narrative
            add(words, "reference", value="#" + self.acts.line(self.section, f"Site: {words.text}"))

    def _measurements(self) -> None:
        """One that is only the input of another lies under that."""
        content = self.content
        for measurement in content.measurements:  # the narrative keeps their order
            findings = content.ties.among(measurement.calculation, content.observations)
            sites = content.sites_measured(measurement.calculation)
            words = narrative.measurement_in_words(measurement) + self._of(findings, sites if len(sites) == 1 else [])
            self.lines[id(measurement.calculation)] = self.acts.line(self.section, words)
        for measurement in self.content.measurements:
            if not is_input(measurement.calculation):
                self._place(measurement)
        for measurement in self.content.measurements:
            self._place(measurement)

    def _place(self, measurement: Measurement) -> None:
        content, calculation = self.content, measurement.calculation
        if id(calculation) in self.written or not is_aim(calculation):
            return
        findings = content.ties.among(calculation, content.observations)
        if not findings and len(content.findings) == 1:
            findings = content.findings
        findings = [finding for finding in findings if id(finding) in self.written]
        if not findings and content.is_about_a_lesion and not is_denied(self.note):
            findings = [self.note]
        if not findings:
            self._quantity(self.section, measurement, is_implied=False)
            return
        first, *others = findings
        self._quantity(
            self.written[id(first)], measurement, is_implied=not self.statements.show(first, "has", calculation)
        )
        for finding in others:
            self._refer(self.written[id(finding)], finding, "has", calculation)

    def _quantity(self, parent: Element, measurement: Measurement, *, is_implied: bool) -> None:
        """A Quantity Measurement has one number. Any other calculation is an observation of no template."""
        acts, calculation = self.acts, measurement.calculation
        uid, naming = self.ids[id(calculation)], naming_of(calculation)
        sites = [] if is_input(calculation) else self.content.sites_measured(calculation)
        templates = [names.QUANTITY] if is_one_number(measurement) else []
        if sites and self.statements.show_site(sites[0], sites[0], "has", calculation):
            sites = sites[:1]
        elif sites:
            templates.append(names.IMPLIED)
        act = acts.start(parent, uid, templates, relationship="SPRT", is_implied=is_implied)
        self.written[id(calculation)] = act
        marks = [] if is_one_number(measurement) else [names.own("calculationEntity")]
        add_term(act, "code", naming.term, qualifiers=naming.qualifiers, translations=marks)
        acts.finish(act, self.lines[id(calculation)])
        add_numbers(act, measurement)
        for method in naming.methods:
            add_term(act, "methodCode", method)
        self._add_site(act, sites)
        self._evidence(act, calculation, "references", self.content.shapes_measured(calculation))
        self._inputs(act, calculation)
        carried = {"typeCode", *carried_uid(calculation, uid)}
        if is_one_number(measurement):
            carried.add("calculationResult")
        if calculation.description == naming.description:
            carried.add("description")
        if [*map(concept, calculation.questionTypeCode)] == [*map(concept, naming.questions)]:
            carried.add("questionTypeCode")
        add_fields(acts, act, calculation, carried)

    def _inputs(self, act: Element, calculation: Node) -> None:
        for used in self.content.ties.inputs.get(id(calculation), ()):
            if id(used) not in self.measurements:  # another annotation's
                continue
            if is_input(used) and id(used) not in self.written:
                is_stated = self.statements.show(calculation, "uses", used)
                self._quantity(act, self.measurements[id(used)], is_implied=not is_stated)
            else:
                self._refer(act, calculation, "uses", used)

    def _evidence(self, act: Element, node: Node, predicate: str, shapes: list[Node]) -> None:
        """The shapes, segmentations and images that a finding or a measurement rests on."""
        shapes = [shape for shape in shapes if id(shape) in self.ids]
        for shape in shapes:
            self._refer(act, node, predicate, shape)
        masks = self.content.ties.among(node, self.note.segmentationEntity)
        for mask in masks:
            uid = clean_uid(vars(mask).get("sopInstanceUid"))
            in_object = [one for one in self.note.segmentationEntity if vars(one).get("sopInstanceUid") == uid]
            is_stated = len(in_object) == 1 and self.statements.show(node, predicate, mask)
            sop_class = self.images.catalog.sop_class(uid)
            instance = self.acts.instance(act, uid, sop_class, "SPRT", is_implied=not is_stated)
            if len(in_object) > 1:
                add_these_fields(self.acts, instance, mask, ["segmentNumber"])
        if not is_a(node, "CalculationEntity") or not is_input(node):
            for uid, frame in self._images_of(node, is_segmented=bool(masks)):
                self.images.support(act, uid, frame)

    def _images_of(self, node: Node, *, is_segmented: bool) -> list[tuple[str, int | None]]:
        """Those of its own shapes, else those that a statement gives it, else the annotation's only one."""
        if own := _drawn_on(self.content.ties.among(node, self.content.shapes)):
            return own
        stated = []
        for reference in self.note.imageReferenceEntity:
            if self.statements.has(reference, "has", node) and vars(reference).get("imageStudy"):
                stated += [clean_uid(image.sopInstanceUid) for image in images_of(reference.imageStudy)]
        if stated:
            return [(uid, None) for uid in stated if uid]
        marked = [] if is_segmented else _drawn_on(self.content.shapes)
        only = marked or [(uid, None) for uid in image_uids(self.note)]
        return only if len(only) == 1 else []

    def _refer(self, act: Element, subject: Node, predicate: str, target: Node) -> None:
        """To an act that is written elsewhere."""
        code = target.typeCode[0] if vars(target).get("typeCode") else names.REGION
        is_stated = self.statements.show(subject, predicate, target)
        self.acts.plain(act, code, self.ids[id(target)], "SPRT", is_implied=not is_stated)

    def _markups(self) -> None:
        note = self.note
        for position, markup in enumerate(note.markupEntity, 1):
            if is_aim(markup) and is_a(markup, "GeometricShapeEntity"):
                uid = self.ids[id(markup)]
                self.written[id(markup)] = self.images.region(markup, uid, position, is_hole=is_hole(markup, note))
            else:
                self._without_a_form("markupEntity", markup)

    def _references(self) -> None:
        for mask in self.note.segmentationEntity:
            if mask.uml.name == "DicomSegmentationEntity":
                self.written[id(mask)] = self.images.segmentation(mask)
        for reference in self.note.imageReferenceEntity:
            if is_aim(reference) and vars(reference).get("imageStudy"):
                self.written[id(reference)] = self.images.group(reference, self.ids[id(reference)])
            else:
                self._without_a_form("imageReferenceEntity", reference)

    def _without_a_form(self, field: str, node: Node) -> None:
        self.acts.line(self.section, narrative.fields_in_words(node))
        add_member(self.acts, self.section, self.note.uml.fields[field], node)

    def _statements(self) -> None:
        """Those that no link has shown."""
        field = self.note.uml.fields["imageAnnotationStatement"]
        for said in self.statements.rest():
            add_member(self.acts, self.written[id(self.note)], field, said)


def _presence_of(annotation: Node) -> str:
    """That of what it is."""
    if not is_denied(annotation):
        return PRESENT
    same = [
        one
        for one in annotation.imagingObservationEntity
        if concept(annotation.typeCode[0]) in map(concept, one.typeCode)
    ]
    return UNKNOWN if UNKNOWN in map(presence, same) else ABSENT


def _mark(act: Element, state: str) -> None:
    if state == ABSENT:
        act.set("negationInd", "true")
    elif state == UNKNOWN:
        act.set("nullFlavor", "UNK")


def _drawn_on(shapes: list[Node]) -> list[tuple[str, int | None]]:
    return list(dict.fromkeys((image_of(shape), frame_of(shape)) for shape in shapes if image_of(shape)))


def _add_question(act: Element, node: Node, usual: Code, field: str) -> set[str]:
    """The code of an answer, and which of the node's fields it carries. `field` says what the answer is in AIM."""
    questions = node.questionTypeCode
    is_asked = bool(questions) and is_coded(questions[0]) and concept(questions[0]) not in names.NO_QUESTION
    question = questions[0] if is_asked else usual
    is_plain = not field or names.USUAL_QUESTIONS.get(field) == question
    marks = [] if is_plain else [names.own(field)]
    add_term(act, "code", question, label=vars(node).get("label"), translations=marks)
    return {"label", "questionTypeCode"} if is_asked and len(questions) == 1 else {"label"}
