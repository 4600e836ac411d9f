"""A measurement group (TID 1410, 1411 or 1501) as an image annotation."""

from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import scalar_result, set_unknown
from aimgraph.document.values import parse_integer
from aimgraph.facts.measurements import is_derivation
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, INFERRED, MODIFIER, Item, Number
from aimgraph.formats.sr.private import absorb, is_private, private
from aimgraph.formats.sr.read_images import Entry, Library, read_shapes
from aimgraph.terminology.schemes import concept

SHAPES = ("SCOORD", "SCOORD3D")
LABEL_PREFIX = "label-"
MEASURES_REGION = private("measuresRegion")
_ABSENT = {concept(Code(code, "SCT")) for code in ("410516002", "272519000", "2667000")}  # known absent, absent
_PICTURES = (codes.dcm("121200", "Illustration of ROI"), codes.dcm("130401", "Visual explanation"))


class Group:
    """`links` are the statements to make once every entity has a UID.

    A report that aimgraph wrote (`is_ours`) says all that its source said, so nothing is read into it.
    """

    def __init__(self, item: Item, library: Library, log: Log, *, is_ours: bool) -> None:
        self.item, self.library, self.model, self.log, self.is_ours = item, library, library.model, log, is_ours
        self.links: list[tuple[Node, str, Node]] = []
        self.entries: list[Entry] = []
        self.shapes: dict[object, list[Node]] = {}
        self.calculations: dict[object, Node] = {}
        self.uids: set[str] = set()
        self.note = self.node("ImageAnnotation", item, dateTime=item.time or None)

    def node(self, class_name: str, item: Item, **fields: Any) -> Node:
        is_entity = "uniqueIdentifier" in self.model.classes[class_name].fields
        return make(
            self.model, class_name, place=item.place, uniqueIdentifier=(is_entity and item.uid) or None, **fields
        )

    def read(self) -> Node:
        item, note = self.item, vars(self.note)
        found = next((one for one in item.children if one.type == "CODE" and one.is_named(codes.FINDING)), None)
        item.children = [one for one in item.children if one is not found]
        finding = found and found.value
        note["name"] = item.take_one(codes.TRACKING_ID, "TEXT") or (item.name.meaning if item.name else "")
        note["typeCode"] = [finding or item.name or codes.GROUP]
        for name, term, kind in (
            ("trackingUniqueIdentifier", codes.TRACKING_UID, "UIDREF"),
            ("comment", codes.COMMENT, "TEXT"),
        ):
            if value := item.take_one(term, kind):
                note[name] = value
        self.time_points()
        sites = [self.site(one) for one in item.take(codes.SITE, types=("CODE",))]
        methods = item.take(codes.METHOD, types=("CODE",)) if any(c.type == "NUM" for c in item.children) else []
        algorithm = self.algorithm(item) if any(c.type == "NUM" for c in item.children) else None
        self.evaluations(found, sites)
        regions = self.segments()
        is_measured = item.take_one(MEASURES_REGION, "TEXT") or not self.is_ours
        beside = [(one, self.shape(one)) for one in item.take(types=SHAPES)]
        regions += [shape for one, shapes in beside if not is_private(one) for shape in shapes]
        for one in [child for child in item.children if child.type == "NUM" and child.relationship == CONTAINS]:
            item.children.remove(one)
            self.calculation(one, regions if is_measured else [], methods, algorithm)
        self.entries += [
            self.library.entry(one.value)
            for one in item.children
            if one.type == "IMAGE" and not one.is_named(*_PICTURES)
        ]
        item.take(codes.SOURCE_OF_MEASUREMENT, types=("IMAGE",))
        return self.note

    def time_points(self) -> None:
        name = self.item.take_one(codes.TIME_POINT, "TEXT")
        order = self.item.take_one(codes.TIME_POINT_ORDER, "NUM") if name else None
        if name:
            term, place = Code(name, codes.TIME_POINT_SCHEME, name), parse_integer(order.text)[0] if order else None
            fields = {"roleCode": term, "questionTypeCode": [codes.TIME_POINT], "roleSequenceNumber": place}
            role = make(self.model, "AnnotationRoleEntity", **fields)
            self.note.annotationRoleEntity.append(role)
        for one in self.item.take(codes.TIME_POINT_TYPE, types=("CODE",)):
            role = self.node("AnnotationRoleEntity", one, roleCode=one.value, questionTypeCode=[one.name])
            self.note.annotationRoleEntity.append(absorb(one, role, self.log))

    def coded(self, class_name: str, item: Item) -> Node:
        """A question and its answer."""
        name, node = item.name or Code(), self.node(class_name, item, typeCode=[item.value])
        if (is_private(item) and (name.code or "").startswith(LABEL_PREFIX)) or not self.is_ours:
            vars(node)["label"] = name.meaning
        if not is_private(item):
            node.questionTypeCode.append(name)
        return node

    def site(self, item: Item) -> Node:
        site = self.node(
            "ImagingPhysicalEntity", item, typeCode=[item.value], label=None if self.is_ours else "Location"
        )
        for one in item.take(*codes.SITE_MODIFIERS, types=("CODE",)):
            part = absorb(one, self.coded("ImagingPhysicalEntityCharacteristic", one), self.log)
            site.imagingPhysicalEntityCharacteristic.append(part)
        absorb(item, site, self.log)
        if twin := next((other for other in self.note.imagingPhysicalEntity if other == site), None):
            return twin  # type: ignore[no-any-return]
        self.note.imagingPhysicalEntity.append(site)
        return site

    def evaluations(self, finding: Item | None, sites: list[Node]) -> None:
        """Others' evaluations describe the group's finding. In ours, one with a UID is an observation, and those
        after it are its characteristics."""
        current = None
        if finding and not self.is_ours:
            current = make(
                self.model, "ImagingObservationEntity", place=self.item.place, typeCode=[finding.value], label="Finding"
            )
            self.note.imagingObservationEntity.append(self.finished(finding, current))
            self.links += [(current, "isFoundIn", site) for site in sites]
        for one in [child for child in self.item.children if child.type == "CODE" and child.relationship == CONTAINS]:
            self.item.children.remove(one)
            if one.is_named(private("inferenceEntity")):
                self.note.inferenceEntity.append(absorb(one, self.coded("InferenceEntity", one), self.log))
            elif current and not (self.is_ours and one.uid) and not _denial(one):
                part = self.coded("ImagingObservationCharacteristic", one)
                current.imagingObservationCharacteristic.append(absorb(one, part, self.log))
            else:
                observation = self.finished(one, self.coded("ImagingObservationEntity", one))
                self.note.imagingObservationEntity.append(observation)
                current = observation if self.is_ours else current

    def finished(self, item: Item, observation: Node) -> Node:
        if denial := _denial(item):
            item.children.remove(denial)
            vars(observation)["isPresent"] = False
        return absorb(item, observation, self.log)

    def segments(self) -> list[Node]:
        sources = [self.library.entry(one.value) for one in self.item.take(codes.SOURCE_IMAGE, types=("IMAGE",))]
        self.entries += sources
        for one in self.item.take(codes.SOURCE_SERIES, types=("UIDREF",)):
            self.entries += self.library.series(one.value)
        for one in self.item.take(codes.SEGMENT, codes.SEGMENT_FRAME, types=("IMAGE",)):
            mask = one.value
            where = {"studyInstanceUid": mask.study or None, "seriesInstanceUid": mask.series or None}
            for position, segment in enumerate(mask.segments or (None,)):
                node = self.node(
                    "DicomSegmentationEntity",
                    one,
                    sopInstanceUid=mask.uid,
                    sopClassUid=mask.sop_class,
                    segmentNumber=segment,
                    **where,
                )
                vars(node).update({"referencedSopInstanceUid": sources[0].image.uid} if sources else {})
                if position:
                    vars(node).pop("uniqueIdentifier", None)
                set_unknown(node, "referencedSopInstanceUid")
                self.note.segmentationEntity.append(absorb(one, node, self.log))
            if mask.frames:
                self.log.warn(
                    "not-in-aim4",
                    "AIM 4 names a segment but not its frame; the frame is left out",
                    one.place,
                    Harm.LOSS,
                )
        return list(self.note.segmentationEntity)

    def own_uid(self, item: Item) -> None:
        """Statements go by UID, so an item that repeats another's must do without."""
        if item.uid in self.uids:
            self.log.warn(
                "repeated-uid", f"different items have the UID {item.uid}; the later is given another", item.place
            )
            item.uid = ""
        self.uids.update(filter(None, [item.uid]))

    def shape(self, item: Item) -> list[Node]:
        """Several measurements may each repeat one shape."""
        key = (item.uid, item.value, *(child.value for child in item.children))
        if key not in self.shapes:
            self.shapes[key] = []
            self.own_uid(item)
            for shape, image in read_shapes(item, self.model, self.log):
                vars(shape)["shapeIdentifier"] = len(self.note.markupEntity) + 1
                self.entries += [self.library.entry(image)] if image else []
                self.note.markupEntity.append(absorb(item, shape, self.log))
                self.shapes[key].append(shape)
        return self.shapes[key]

    def algorithm(self, item: Item) -> Node | None:
        if not (name := item.take_one(codes.ALGORITHM_NAME, "TEXT")):
            return None
        algorithm = make(self.model, "Algorithm", name=name, version=item.take_one(codes.ALGORITHM_VERSION, "TEXT"))
        for one in item.take(codes.ALGORITHM_PARAMETERS, types=("TEXT",)):
            key, equals, value = one.value.partition("=")
            parameter = make(self.model, "Parameter", name=key if equals else "", value=value if equals else key)
            set_unknown(parameter, "dataType")
            algorithm.parameter.append(parameter)
        return algorithm

    def calculation(self, item: Item, regions: list[Node], methods: list[Item], algorithm: Node | None) -> Node:
        """Items with one UID and name are results of one calculation. A link by reference has its target's place."""
        if node := self.calculations.get(item.place):
            return node
        modifiers = [
            one
            for one in item.children
            if one.type == "CODE" and one.relationship == MODIFIER and not one.is_named(codes.SITE)
        ]
        key = (item.uid or item.place, item.name, *(one.value for one in modifiers))
        if is_new := key not in self.calculations:
            self.own_uid(item)
            self.calculations[key] = self.node("CalculationEntity", item, typeCode=[item.name or Code()])
        node = self.calculations[item.place] = self.calculations[key]
        self.links += [(self.site(one), "has", node) for one in item.take(codes.SITE, types=("CODE",))]
        own = [shape for one in item.take(types=SHAPES) for shape in self.shape(one)]
        self.entries += [self.library.entry(one.value) for one in item.children if one.type == "IMAGE"]
        inputs = [one for one in item.children if one.type == "NUM" and one.relationship == INFERRED]
        algorithm = self.algorithm(item) or algorithm
        item.children = [one for one in item.children if one not in modifiers and one not in inputs]
        item.orphans += [child for one in (*modifiers, *methods) for child in one.children]
        if is_new:
            self.note.calculationEntity.append(node)
            self.links += [(node, "references", target) for target in own or regions]
            _qualify(node, modifiers + ([] if any(one.is_named(codes.METHOD) for one in modifiers) else methods))
            settings = "".join(f", {one.name.meaning} {one.value.text}" for one in inputs if one.name)
            vars(node)["description"] = default_description(node) + settings
            if algorithm:
                vars(node)["algorithm"] = make(self.model, "Algorithm", **vars(algorithm))
        self.result(item, node)
        if node.algorithm:
            set_unknown(node.algorithm, "type")
        self.links += [(node, "uses", self.calculation(one, [], [], None)) for one in inputs]
        return node

    def result(self, item: Item, node: Node) -> None:
        value: Number = item.value
        named = (text for text, term in codes.QUALIFIERS.items() if value.qualifier and value.qualifier[:2] == term[:2])
        text = value.text or next(named, "") or (value.qualifier.meaning if value.qualifier else "")
        details = item.take(private("calculationResult"))
        if text:
            result = scalar_result(self.model, text, value.unit and value.unit.code, node.typeCode[-1].meaning)
            vars(result)["place"] = item.place
            if "\\" in text:
                vars(result)["type"], vars(result.dimension[0])["size"] = "Vector", text.count("\\") + 1
            for one in details:
                vars(result).update(
                    {"dimension": []} if any(c.is_named(private("dimension")) for c in one.children) else {}
                )
                absorb(one, result, self.log)
            set_unknown(result, "unitOfMeasure")
            node.calculationResult.append(result)
        else:
            self.log.warn("no-value", f"the measurement {node.typeCode[0].meaning!r} has no value", item.place)
        if value.text and value.qualifier:
            self.log.warn("value-qualifier", f"a value is qualified as {value.qualifier.meaning!r}", item.place)
            node.typeCode.append(value.qualifier)
        absorb(item, node, self.log)


def default_description(calculation: Node) -> str:
    return " ".join(term.meaning for term in calculation.typeCode)


def _qualify(calculation: Node, modifiers: list[Item]) -> None:
    """A modifier's value is one more type code. Its name, unless that is Derivation, is the matching question."""
    for one in modifiers:
        calculation.typeCode.append(one.value)
        if one.name and not (is_private(one) or (one.is_named(codes.DERIVATION) and is_derivation(one.value))):
            calculation.questionTypeCode.append(one.name)


def _denial(item: Item) -> Item | None:
    return next((one for one in item.children if one.type == "CODE" and concept(one.value) in _ABSENT), None)
