"""A part of a report, such as a measurement group (TID 1410, 1411 or 1501), as an image annotation."""

from aimgraph.document import Code, Node, make
from aimgraph.document.completion import set_unknown
from aimgraph.document.unrecognised import SEGMENT_FRAMES, SUBJECT, keep
from aimgraph.document.values import parse_integer
from aimgraph.facts.code_lists import LONG, REPORT_SECTION, SHORT
from aimgraph.facts.labels import as_label
from aimgraph.facts.measurements import quantity_in
from aimgraph.formats.sr import codes, kept_items
from aimgraph.formats.sr.items import CONTAINS, Item
from aimgraph.formats.sr.parts import GROUP, WHOLE_REPORT, Part
from aimgraph.formats.sr.private import absorb, is_private, private
from aimgraph.formats.sr.read_entities import Entities, Statements
from aimgraph.formats.sr.read_findings import Findings, is_answer, says_if_present
from aimgraph.formats.sr.read_images import Library
from aimgraph.formats.sr.read_numbers import (
    Context,
    Numbers,
    is_modifier,
    is_side_for,
    subject_modifier,
    take_algorithm,
)
from aimgraph.formats.sr.subjects import subject_of

MEASURES_REGION = private("measuresRegion")
UNNAMED = "Unnamed"


class Group:
    def __init__(self, part: Part, library: Library, statements: Statements, *, is_ours: bool) -> None:
        self.part, self.item, self.library, self.is_ours = part, part.item, library, is_ours
        self.model, self.log = library.model, library.log
        self.entities = Entities(part.item, library, statements, is_ours=is_ours)
        self.note = self.entities.note

    def read(self) -> Node:
        item, entities = self.item, self.entities
        finding = self._identity()
        self._time_points()
        sides = () if self.is_ours else tuple(one.copy() for one in item.children if one.is_named(codes.LATERALITY))
        sites = self._sites()
        regions = self._regions()
        context = self._context(sites, regions)._replace(sides=sides)
        numbers = Numbers(entities)
        answers = item.without(one for one in item.children if is_answer(one) or self._is_loose_modifier(one))
        Findings(entities, numbers, context).read(finding, answers)
        for one in item.without(one for one in item.children if one.type == "NUM" and one.relationship == CONTAINS):
            numbers.calculation(one, context)
        entities.see_images(item)
        item.take(codes.SOURCE_OF_MEASUREMENT, types=("IMAGE",))
        return self.note

    def _identity(self) -> Item | None:
        """Sets the name, the type, the tracking UID and the comment. Returns the finding that gives the type."""
        item, note = self.item, vars(self.note)
        title, is_lesion = item.name or codes.GROUP, self._is_about_a_lesion()
        finding = item.find(codes.FINDING, "CODE") if is_lesion else None
        if finding:
            item.without([finding])
            finding.children += item.without(one for one in item.children if says_if_present(one))
        if is_lesion:  # a title would link all lesions that have no label
            note["name"] = item.take_one(codes.TRACKING_ID, "TEXT") or (
                UNNAMED if as_label(item.meaning) else item.meaning
            )
            note["typeCode"] = [finding.value if finding else title]
        else:
            note["name"] = item.meaning or REPORT_SECTION.meaning
            note["typeCode"] = [title] if item.is_in(WHOLE_REPORT) else [*filter(None, [item.name]), REPORT_SECTION]
        if is_lesion and (uid := item.take_one(codes.TRACKING_UID, "UIDREF")):
            note["trackingUniqueIdentifier"] = uid
        if comment := item.take_one(codes.COMMENT, "TEXT"):
            note["comment"] = comment
        return finding

    def _is_about_a_lesion(self) -> bool:
        """Other templates use groups for a ventricle or a fetal femur too."""
        item, root = self.item, self.library.report.root
        if item.is_in(WHOLE_REPORT):
            return False
        if item.find(codes.TRACKING_ID) or item.find(codes.TRACKING_UID):
            return True
        if self.part.kind == GROUP and (self.library.report.is_measurement_report or root.is_named(codes.GROUP)):
            return True
        if item.place == root.place and self.library.report.is_measurement_report:
            return False
        if root.is_in(codes.ULTRASOUND_REPORTS):
            return False
        numbers = [one for one in item.walk() if one.type == "NUM"]
        has_axis = any(quantity_in((one.name or Code(),)).axis in (LONG, SHORT) for one in numbers)
        is_marked = bool(numbers) or any(one.type.startswith("SCOORD") for one in item.walk())
        return has_axis or (is_marked and item.find(codes.FINDING) is not None) or item.is_in(codes.CAD_FINDINGS)

    def _time_points(self) -> None:
        name = self.item.take_one(codes.TIME_POINT, "TEXT")
        order = self.item.take_one(codes.TIME_POINT_ORDER, "NUM") if name else None
        if name:
            term, place = Code(name, codes.TIME_POINT_SCHEME, name), parse_integer(order.text)[0] if order else None
            fields = {"roleCode": term, "questionTypeCode": [codes.TIME_POINT], "roleSequenceNumber": place}
            self.note.annotationRoleEntity.append(make(self.model, "AnnotationRoleEntity", **fields))
        for one in self.item.take(codes.TIME_POINT_TYPE, types=("CODE",)):
            role = self.entities.node("AnnotationRoleEntity", one, roleCode=one.value, questionTypeCode=[one.name])
            self.note.annotationRoleEntity.append(absorb(one, role, self.log))

    def _sites(self) -> list[Node]:
        """A side that is given beside the sites is theirs."""
        sites = self.item.take(codes.SITE, types=("CODE",))
        sides = []
        for site in sites if not self.is_ours else ():
            beside = [one for one in self.item.children if is_side_for(site, one)]
            site.children += [one.copy() for one in beside]
            sides += beside
        has_numbers = any(one.type == "NUM" for one in self.item.children)  # a vessel's segment tells those apart
        self.item.without(one for one in sides if one.is_named(codes.LATERALITY) or not has_numbers)
        return [self.entities.site(site) for site in sites]

    def _regions(self) -> list[Node]:
        """The segments and shapes that a measurement is of, unless it has its own."""
        regions = self._segments()
        is_measured = self.item.take_one(MEASURES_REGION, "TEXT") or not self.is_ours
        for one in self.entities.take_shapes(self.item):
            shapes = self.entities.shapes_at(one)
            is_region = one.is_named(codes.REGION, codes.VOLUME_SURFACE) or not (self.is_ours or is_private(one))
            regions += shapes if is_region else []
        if self.item.template == "1411" and len(regions) == 1 and not self.note.segmentationEntity:
            keep(self.note, kept_items.TEMPLATE, self.item.template)
        return regions if is_measured else []

    def _context(self, sites: list[Node], regions: list[Node]) -> Context:
        item, modifiers, algorithm = self.item, [], None
        subject = subject_of(item.children)
        if subject:
            keep(self.note, SUBJECT, subject)
        if any(one.type == "NUM" and one.relationship == CONTAINS for one in item.children):
            modifiers = item.without(one for one in item.children if self._is_for_numbers(one))
            item.orphans += [child for one in modifiers for child in one.children]
            algorithm = take_algorithm(item, self.model)
        else:  # any numbers are below findings, and the modifiers describe those too
            modifiers = [one for one in item.children if self._is_for_numbers(one)]
        if subject and not self.is_ours:
            modifiers.append(subject_modifier(subject))
        return Context(tuple(regions), tuple(sites), modifiers=tuple(modifiers), algorithm=algorithm)

    def _is_for_numbers(self, item: Item) -> bool:
        is_method = item.type == "CODE" and item.is_named(codes.METHOD)
        return is_method or self._is_loose_modifier(item)

    def _is_loose_modifier(self, item: Item) -> bool:
        return is_modifier(item) and not self.is_ours

    def _segments(self) -> list[Node]:
        item, entities = self.item, self.entities
        masks = item.take(codes.SEGMENT, codes.SEGMENT_FRAME, types=("IMAGE",))
        for one in [child for child in item.children if child.is_named(codes.SOURCE_SERIES)]:
            if images := self.library.series(one.value):
                entities.entries += images
                item.without([one] if masks else [])
        source = item.take_one(codes.SOURCE_IMAGE, "IMAGE") if masks else None
        if source:
            entities.entries.insert(0, self.library.entry(source))
        for one in masks:
            mask = one.value
            for position, segment in enumerate(mask.segments or (None,)):
                node = entities.node(
                    "DicomSegmentationEntity",
                    one,
                    sopInstanceUid=mask.uid,
                    sopClassUid=mask.sop_class,
                    segmentNumber=segment,
                    studyInstanceUid=mask.study or None,
                    seriesInstanceUid=mask.series or None,
                    referencedSopInstanceUid=source and source.uid,
                )
                if position:
                    vars(node).pop("uniqueIdentifier", None)
                if mask.frames:
                    keep(node, SEGMENT_FRAMES, mask.frames)
                set_unknown(node, "referencedSopInstanceUid")
                self.note.segmentationEntity.append(absorb(one, node, self.log))
        return list(self.note.segmentationEntity)
