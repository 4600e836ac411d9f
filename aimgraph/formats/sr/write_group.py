"""An image annotation as a measurement group."""

from collections.abc import Iterator
from dataclasses import replace

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.report import excerpt
from aimgraph.document import Code, Document, Node, is_a
from aimgraph.document.completion import DOUBLE
from aimgraph.document.results import ResultError, number, result_values
from aimgraph.document.values import clean_uid, spell
from aimgraph.facts.answers import is_bookkeeping
from aimgraph.facts.findings import is_present
from aimgraph.facts.labels import tracking_uid
from aimgraph.facts.measurements import is_derivation, meant_unit, quantity_of
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, INFERRED, MODIFIER, PROPERTY, Item, Number, Reference
from aimgraph.formats.sr.prepare import Links
from aimgraph.formats.sr.private import private
from aimgraph.formats.sr.read_group import LABEL_PREFIX, MEASURES_REGION, default_description
from aimgraph.formats.sr.write_images import Images, dicom_time
from aimgraph.terminology import units
from aimgraph.terminology.schemes import concept


def _has_code(node: Node) -> bool:
    return bool(node.typeCode and (node.typeCode[0].code or "").strip())


def _is_seen(node: Node) -> bool:
    """Other software takes any coded item for a positive finding, so one that is absent may not be written as one."""
    return _has_code(node) and is_present(node)


class GroupWriter:
    def __init__(self, document: Document, note: Node, images: Images, links: Links) -> None:
        self.document, self.note, self.images, self.links = document, note, images, links
        self.leftovers, self.carry, self.log = images.leftovers, images.leftovers.carry, images.log

    def group(self) -> Item:
        note = self.note
        listed = [one.uniqueIdentifier for one in note.imageReferenceEntity if self.images.add(one)]
        shapes: dict[int, Item] = {}
        for shape in (one for one in note.markupEntity if is_a(one, "GeometricShapeEntity")):
            if item := self.images.shape(shape):
                shapes[id(shape)] = item
        numbers = [(one, items) for one in note.calculationEntity if (items := self.numbers(one))]
        template, regions, beside = self.regions(shapes, numbers)
        children = [*self.identity(), *self.time_points(), *regions, *self.sites()]
        children += [item for _, items in numbers for item in items] + beside + list(self.evaluations())
        if (note.comment or "").strip():
            children.append(Item(CONTAINS, "TEXT", codes.COMMENT, note.comment))
        if len(self.document.annotations) > 1:
            children += [Item(CONTEXT, "UIDREF", private("imageLibraryGroup"), uid) for uid in listed]
        self.carry(note, "uniqueIdentifier", "dateTime", "comment", "trackingUniqueIdentifier")
        time = "".join(dicom_time(note, "dateTime", self.log))
        return self.leftovers.inline(
            note, Item(CONTAINS, "CONTAINER", codes.GROUP, None, children, note.uniqueIdentifier, time, template)
        )

    def identity(self) -> Iterator[Item]:
        note = self.note
        self.carry(note, "name")
        yield Item(CONTEXT, "TEXT", codes.TRACKING_ID, (note.name or "").strip() or "Unnamed")
        uid = tracking_uid(self.document, note) or note.uniqueIdentifier
        if (given := note.trackingUniqueIdentifier) and given != uid:
            self.log.warn("changed", f"the UID {excerpt(given)} is not valid, and becomes {uid}", note.place)
        yield Item(CONTEXT, "UIDREF", codes.TRACKING_UID, uid)
        if _has_code(note):
            self.carry(note, *["typeCode"] * (len(note.typeCode) == 1))
            yield Item(CONTAINS, "CODE", codes.FINDING, note.typeCode[0])

    def time_points(self) -> Iterator[Item]:
        roles = self.note.annotationRoleEntity
        named = next(
            (
                one
                for one in roles
                if one.roleCode and one.roleCode.scheme == codes.TIME_POINT_SCHEME and one.roleCode.code
            ),
            None,
        )
        if not named or id(named) in self.links:
            return
        self.leftovers.written.add(id(named))
        yield Item(CONTEXT, "TEXT", codes.TIME_POINT, named.roleCode.code)
        for role in roles:
            if role.roleCode and [*map(concept, role.questionTypeCode)] == [concept(codes.TIME_POINT_TYPE)]:
                self.carry(role, "uniqueIdentifier", "roleCode", "questionTypeCode")
                yield self.leftovers.inline(
                    role, Item(CONTEXT, "CODE", codes.TIME_POINT_TYPE, role.roleCode, uid=role.uniqueIdentifier)
                )
        if named.roleSequenceNumber not in (None, ""):
            yield Item(CONTEXT, "NUM", codes.TIME_POINT_ORDER, Number(spell(named.roleSequenceNumber), None))

    def targets(self, calculation: Node) -> dict[int, Node]:
        """The statement by which a calculation references each shape or segment, by that one's `id`."""
        return {
            id(target): said
            for said, predicate, target in self.links.get(id(calculation), ())
            if predicate == "references"
        }

    def regions(
        self, shapes: dict[int, Item], numbers: list[tuple[Node, list[Item]]]
    ) -> tuple[str, list[Item], list[Item]]:
        """The template, the items that define its region, and the shapes that belong to no measurement.

        A group has a region when it has a segment, or when all its shapes are outlines and every measurement is of
        all of them. Otherwise each shape goes under its measurements.
        """
        segment, regions = self.segment()
        of = [id(segment)] if segment else list(shapes) if all(map(self.is_outline, self.note.markupEntity)) else []
        references = [self.targets(calculation) for calculation, _ in numbers]
        is_measured = all(key in found and (segment or len(found) == len(of)) for found in references for key in of)
        if is_measured and of and not (segment and any(key in shapes for found in references for key in found)):
            self.leftovers.written.update(id(found[key]) for found in references for key in of)
            regions += [] if segment else [replace(shapes.pop(key), name=codes.REGION) for key in of]
            beside = [Item(CONTEXT, "TEXT", MEASURES_REGION, "true")] if numbers else []
        else:
            beside = []
        used = set()
        for (_, items), found in zip(numbers, references, strict=True):
            for key in (key for key in found if key in shapes):
                items[0].children.append(replace(shapes[key], relationship=INFERRED, name=codes.SOURCE_OF_MEASUREMENT))
                self.leftovers.written.add(id(found[key]))
                used.add(key)
        beside += [replace(item, name=private("markupEntity")) for key, item in shapes.items() if key not in used]
        self.number_shapes(regions, numbers, beside)
        return "1411" if segment or len(regions) > 1 else "1410" if regions else "1501", regions, beside

    def number_shapes(self, regions: list[Item], numbers: list[tuple[Node, list[Item]]], beside: list[Item]) -> None:
        """A reader numbers shapes as it meets them. An identifier that differs from that is written out."""
        under = [child for _, items in numbers for child in items[0].children]
        uids = dict.fromkeys(one.uid for one in (*regions, *beside, *under) if one.type.startswith("SCOORD"))
        positions = {uid: position for position, uid in enumerate(uids, 1)}
        for shape in self.note.markupEntity:
            if positions.get(shape.uniqueIdentifier, "") == vars(shape).get("shapeIdentifier"):
                self.carry(shape, "shapeIdentifier")

    def is_outline(self, shape: Node) -> bool:
        if id(shape) not in self.leftovers.carried or shape.includeFlag is not True:
            return False
        points = [(point.x, point.y) for point in vars(shape).get("twoDimensionSpatialCoordinate", ())]
        is_closed = is_a(shape, "TwoDimensionPolyline") and len(points) > 3 and points[0] == points[-1]
        return is_closed or shape.uml.name in ("TwoDimensionCircle", "TwoDimensionEllipse")

    def segment(self) -> tuple[Node | None, list[Item]]:
        """TID 1411 has room for one. Any others go into private items."""
        for mask in (one for one in self.note.segmentationEntity if is_a(one, "DicomSegmentationEntity")):
            uid, sop_class, count = clean_uid(mask.sopInstanceUid), clean_uid(mask.sopClassUid), mask.segmentNumber
            source = self.images.known.get(clean_uid(mask.referencedSopInstanceUid))
            series = next((image.series for image in self.images.known.values() if image.series), "")
            if uid and sop_class and isinstance(count, int) and 0 < count < 2**16 and (source or series):
                where = {name: clean_uid(getattr(mask, name + "InstanceUid")) for name in ("study", "series")}
                self.carry(mask, "uniqueIdentifier", "sopInstanceUid", "sopClassUid", "segmentNumber")
                self.carry(mask, "studyInstanceUid", "seriesInstanceUid", *["referencedSopInstanceUid"] * bool(source))
                segment = Reference(sop_class, uid, (), (count,), **where)
                origin = ("IMAGE", codes.SOURCE_IMAGE, source) if source else ("UIDREF", codes.SOURCE_SERIES, series)
                return mask, [
                    Item(CONTAINS, "IMAGE", codes.SEGMENT, segment, uid=mask.uniqueIdentifier),
                    Item(CONTAINS, *origin),
                ]
        return None, []

    def coded(self, node: Node, name: Code, relationship: str = CONTAINS) -> Item:
        self.carry(node, "uniqueIdentifier", *["typeCode"] * (len(node.typeCode) == 1))
        return Item(relationship, "CODE", name, node.typeCode[0], uid=vars(node).get("uniqueIdentifier", ""))

    def question(self, node: Node, field: str) -> Code:
        """The name for an answer: its question, or else its label as a private code, or else what it is."""
        if (
            node.questionTypeCode
            and (node.questionTypeCode[0].code or "").strip()
            and not _is_reserved(node.questionTypeCode[0], codes.METHOD)
        ):
            self.carry(node, *["questionTypeCode"] * (len(node.questionTypeCode) == 1))
            return node.questionTypeCode[0]  # type: ignore[no-any-return]
        if (
            (label := node.label)
            and label.strip()
            and label.isprintable()
            and len(label.encode()) <= 64
            and "\\" not in label
        ):
            self.carry(node, "label")
            return Code(LABEL_PREFIX + fingerprint(label)[:10], codes.PRIVATE, label)
        return private(field)

    def sites(self) -> Iterator[Item]:
        for site in self.note.imagingPhysicalEntity:
            if not _is_seen(site) or is_bookkeeping(site):
                continue
            item = self.coded(site, codes.SITE, MODIFIER)
            for name in codes.SITE_MODIFIERS:
                parts = (one for one in site.imagingPhysicalEntityCharacteristic if _has_code(one))
                if part := next(
                    (one for one in parts if [*map(concept, one.questionTypeCode)] == [concept(name)]), None
                ):
                    item.children.append(
                        self.leftovers.inline(part, self.coded(part, self.question(part, ""), MODIFIER))
                    )
            yield self.leftovers.inline(site, item)

    def evaluations(self) -> Iterator[Item]:
        for finding in filter(_is_seen, self.note.imagingObservationEntity):
            parts = [
                self.leftovers.inline(part, self.coded(part, self.question(part, "imagingObservationCharacteristic")))
                for part in filter(_has_code, finding.imagingObservationCharacteristic)
            ]
            yield self.leftovers.inline(
                finding, self.coded(finding, self.question(finding, "imagingObservationEntity"))
            )
            yield from parts
        for inference in filter(_is_seen, self.note.inferenceEntity):
            yield self.leftovers.inline(inference, self.coded(inference, private("inferenceEntity")))

    def numbers(self, calculation: Node) -> list[Item]:
        """A NUM for each result. None at all unless every result is one number: the rest goes into private items."""
        texts = [_scalar(result) for result in calculation.calculationResult]
        if not (texts and all(texts) and all((term.code or "").strip() for term in calculation.typeCode or [Code()])):
            message = f"{excerpt(calculation.description or '')} is not a coded number; it is written as private items"
            self.log.warn("changed", message, calculation.place)
            return []
        quantity = quantity_of(calculation).term
        calculation.typeCode.insert(0, calculation.typeCode.pop(calculation.typeCode.index(quantity)))
        self.carry(calculation, "uniqueIdentifier", "typeCode", "calculationResult")
        self.carry(calculation, *["description"] * (calculation.description == default_description(calculation)))
        items = []
        for result, text in zip(calculation.calculationResult, texts, strict=True):
            item = Item(
                CONTAINS,
                "NUM",
                quantity,
                Number(text, self.unit(result, calculation)),
                [*self.modifiers(calculation)],
                calculation.uniqueIdentifier,
            )
            items.append(item)
            item.children += self.result_details(result, calculation.typeCode[-1].meaning)
        items[0].children += self.algorithm(calculation.algorithm) if calculation.algorithm else []
        self.leftovers.inline(calculation, items[0])
        return items

    def modifiers(self, calculation: Node) -> Iterator[Item]:
        others = calculation.typeCode[1:]
        derivation = next((n for n, term in enumerate(others) if is_derivation(term)), None)
        names = [term for term in calculation.questionTypeCode if (term.code or "").strip() and not _is_reserved(term)]
        if len(names) == len(calculation.questionTypeCode) == len(others) - (derivation is not None):
            self.carry(calculation, "questionTypeCode")
        else:
            names = [private("modifier")] * len(others)
        for position, term in enumerate(others):
            yield Item(MODIFIER, "CODE", codes.DERIVATION if position == derivation else names.pop(0), term)

    def unit(self, result: Node, calculation: Node) -> Code:
        written = (result.unitOfMeasure or "").strip()
        meant = meant_unit(written, quantity_of(calculation))
        code = units.ALIASES.get(meant, meant)
        if units.lookup(code).is_ucum:
            self.carry(result, "unitOfMeasure")
        else:  # UCUM's way to say a unit in words
            code = "{" + "".join(c if "!" <= c <= "~" and c not in "{}\\" else "_" for c in written or "unknown") + "}"
        if code != written:
            self.log.warn("changed", f"the unit {excerpt(written)} is not UCUM, and becomes {code!r}", result.place)
        return Code(code, "UCUM", "no units" if code == "1" else code)

    def result_details(self, result: Node, label: str) -> list[Item]:
        self.carry(result, "value", "calculationData", "encoding", "compression", *["type"] * (result.type == "Scalar"))
        self.carry(result, *["dataType"] * (not result.dataType or concept(result.dataType) == concept(DOUBLE)))
        self.carry(
            result, *["dimension"] * ([(one.index, one.size, one.label) for one in result.dimension] == [(0, 1, label)])
        )
        rest = self.leftovers.items(result, "TEXT")
        return [Item(PROPERTY, "TEXT", private("calculationResult"), "CalculationResult", rest)] if rest else []

    def algorithm(self, algorithm: Node) -> list[Item]:
        """TID 4019 needs both a name and a version."""
        if not ((algorithm.name or "").strip() and (algorithm.version or "").strip()):
            return []
        self.carry(algorithm, "name", "version")
        texts = [(codes.ALGORITHM_NAME, algorithm.name), (codes.ALGORITHM_VERSION, algorithm.version)]
        if all(
            one.name and "=" not in one.name and not (one.dataType and one.dataType.code) for one in algorithm.parameter
        ):
            self.carry(algorithm, "parameter")
            texts += [(codes.ALGORITHM_PARAMETERS, f"{one.name}={one.value or ''}") for one in algorithm.parameter]
        return [Item(MODIFIER, "TEXT", name, text) for name, text in texts]


def _is_reserved(question: Code, *also: Code) -> bool:
    """Whether an answer under this name would be read as something else."""
    return concept(question) in map(
        concept, (codes.FINDING, codes.SITE, codes.TIME_POINT_TYPE, codes.OBSERVER_TYPE, *also)
    )


def _scalar(result: Node) -> str:
    try:
        data = result_values(result) if result.type != "Binary" else []
    except ResultError:
        return ""
    return data[0].text if len(data) == 1 and number(data[0].text) is not None else ""
