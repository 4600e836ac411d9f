"""An annotation's shapes and its segment as content items, each where other software looks for it."""

import re
from dataclasses import replace
from functools import partial

from aimgraph.document import Code, Node, is_a
from aimgraph.document.document import image_uids, statements_of
from aimgraph.document.geometry import POINT_COUNTS, point_nodes
from aimgraph.document.unrecognised import PIXEL_ORIGIN, kept
from aimgraph.document.values import clean_uid
from aimgraph.facts.drawings import segment_frames
from aimgraph.facts.measurements import is_input, quantity_of
from aimgraph.facts.shapes import image_of, is_hole, is_spline
from aimgraph.formats.sr import codes, kept_items
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, INFERRED, SELECTED, SHAPES, Graphic, Item, Reference
from aimgraph.formats.sr.prepare import Links
from aimgraph.formats.sr.private import private
from aimgraph.formats.sr.read_entities import WITHOUT_STATEMENTS
from aimgraph.formats.sr.read_group import MEASURES_REGION
from aimgraph.formats.sr.shape_forms import Form, form_of
from aimgraph.formats.sr.write_images import Images
from aimgraph.terminology.dicom import STORAGE

_SINGLE_FRAME = re.compile(re.escape(STORAGE) + r"(1(\.[123](\.1)?)?|2|4|6\.1|7|77\.1\.[1-4]|128)")
_MOST_NUMBERS = 0xFFFE // 4  # what a 16-bit length leaves room for
# What a calculation references, by that one's `id`, with the statement that says so if there is one.
_References = dict[int, Node | None]


def scoord(shape: Node, form: Form, images: Images) -> Item | None:
    """`None` if SR's rules do not allow it as coordinates."""
    is_3d, (kind, points, _) = is_a(shape, "ThreeDimensionGeometricShapeEntity"), form
    data = tuple(float(value) for point in points for value in point)
    image, space = images.known.get(image_of(shape)), clean_uid(vars(shape).get("frameOfReferenceUid"))
    if (
        kind not in codes.GRAPHIC_TYPES
        or not (space if is_3d else image)
        or not 0 < len(data) <= _MOST_NUMBERS
        or len(points) != POINT_COUNTS.get(kind, len(points))
        or (kind.startswith("Poly") and len(points) < 2)
        or (kind == "Polygon" and points[0] != points[-1])
        or max(map(abs, data)) > 3e38
    ):
        return None
    origin = next((text for text in kept(shape, PIXEL_ORIGIN) if text in ("FRAME", "VOLUME")), "")
    graphic = Graphic(kind.upper(), data, space, clean_uid(vars(shape).get("fiducialUid")), origin)
    item = Item(CONTAINS, "SCOORD3D" if is_3d else "SCOORD", None, graphic, uid=shape.uniqueIdentifier)
    if image and not is_3d:
        frame = shape.referencedFrameNumber
        if isinstance(frame, int) and 0 < frame < 2**31 and not _SINGLE_FRAME.fullmatch(image.sop_class):
            image = image._replace(frames=(frame,))
        item.children.append(Item(SELECTED, "IMAGE", codes.SOURCE_OF_MEASUREMENT, image))
    return item


class ShapeWriter:
    """`regions` define the group's template. `beside` follow its numbers. All other shapes go below those."""

    def __init__(self, note: Node, numbers: list[tuple[Node, Item]], images: Images, links: Links) -> None:
        self.note, self.numbers, self.images, self.links = note, numbers, images, links
        self.leftovers, self.carry, self.log = images.leftovers, images.leftovers.carry, images.log
        self.regions: list[Item] = []
        self.beside: list[Item] = []
        self._shapes = [one for one in note.markupEntity if is_a(one, "GeometricShapeEntity")]
        self._references = self._referenced()
        self._items = {id(shape): item for shape in self._shapes if (item := self._item(shape))}
        self._place()

    @property
    def template(self) -> str:
        if not self.regions:
            return "1501"
        count = sum(one.is_named(codes.REGION, codes.SEGMENT_FRAME) for one in self.regions)
        is_volume = any(one.is_named(codes.SEGMENT, codes.VOLUME_SURFACE) for one in self.regions)
        return "1411" if is_volume or count > 1 or kept(self.note, kept_items.TEMPLATE) else "1410"

    def carry_identifiers(self) -> None:
        """A reader numbers shapes as it meets them. Only an identifier that differs from that needs writing out."""
        below = [one for _, number in self.numbers for one in number.walk()]
        uids = dict.fromkeys(one.uid for one in (*self.regions, *self.beside, *below) if one.type in SHAPES)
        positions = {uid: position for position, uid in enumerate(uids, 1)}
        for shape in self._shapes:
            if positions.get(shape.uniqueIdentifier, "") == vars(shape).get("shapeIdentifier"):
                self.carry(shape, "shapeIdentifier")

    def _referenced(self) -> dict[int, _References]:
        """By each calculation's `id`. Without statements, PS3.21 gives every shape to every measurement."""
        found: dict[int, _References] = {}
        for calculation in self.note.calculationEntity:
            said = self.links.get(id(calculation), ())
            found[id(calculation)] = {id(target): one for one, predicate, target in said if predicate == "references"}
        if any("CalculationEntityReferences" in one.uml.name for one in statements_of(self.note)):
            return found
        tied = {id(target) for said in self.links.values() for _, _, target in said} if len(self._shapes) > 1 else ()
        free = [id(shape) for shape in self._shapes if not shape.questionTypeCode and id(shape) not in tied]
        for calculation in self.note.calculationEntity:
            if not is_input(calculation):
                found[id(calculation)].update(dict.fromkeys(free))
        if any(found.values()) and free:
            self.beside.append(Item(CONTEXT, "TEXT", WITHOUT_STATEMENTS, "true"))
        return found

    def _item(self, shape: Node) -> Item | None:
        """What has no item goes into private ones."""
        if is_hole(shape, self.note):
            message = "SR has no holes: one is written as private items, and other software sees its region filled"
            self.log.warn("changed", message, shape.place)
            return None
        calculations = [one for one in self.note.calculationEntity if id(shape) in self._references[id(one)]]
        form = form_of(shape, [*map(quantity_of, calculations)], partial(self.images.distance, image_of(shape)))
        if not (item := scoord(shape, form, self.images)):
            message = f"a {shape.uml.name} has no listed image or frame of reference, or points that SR does not allow"
            self.log.warn("changed", message + "; it is written as private items", shape.place)
            return None
        self._account_for(shape, item)
        if is_spline(shape):
            self.log.warn("changed", "a spline is written as the outline through its points", shape.place)
            vars(shape)["unrecognised"] = [one for one in shape.unrecognised or () if "xsi:type" not in one]
        if form.change:
            self.beside.append(Item(CONTEXT, "UIDREF", form.change, item.uid))
        return item

    def _account_for(self, shape: Node, item: Item) -> None:
        self.carry(shape, "uniqueIdentifier", "imageReferenceUid", "frameOfReferenceUid", "fiducialUid")
        self.carry(shape, "twoDimensionSpatialCoordinate", "threeDimensionSpatialCoordinate")
        if shape.includeFlag is True:
            self.carry(shape, "includeFlag")
        if any(image.value.frames for image in item.children):
            self.carry(shape, "referencedFrameNumber")
        if question := _question(shape):
            item.name = question
            self.carry(shape, "questionTypeCode")
        points = point_nodes(shape)
        if [point.coordinateIndex for point in points] != list(range(len(points))):
            message = "a shape's points are put in the order of their indexes, and renumbered"
            self.log.warn("changed", message, shape.place)

    def _place(self) -> None:
        segment = self._segment()
        region = [key for key, item in self._items.items() if item.is_named(codes.REGION, codes.VOLUME_SURFACE)]
        if not (region or segment) and self._are_all_one_region():
            region = list(self._items)
        for key in region:
            item = self._items.pop(key)
            self.regions.append(replace(item, name=item.name or codes.REGION))
        self._say_what_is_measured([*region, *([id(segment)] if segment else [])])
        used = set()
        for calculation, number in self.numbers:
            for key, said in self._references[id(calculation)].items():
                if shape := self._items.get(key):
                    name = shape.name or codes.SOURCE_OF_MEASUREMENT
                    number.children.append(replace(shape, relationship=INFERRED, name=name))
                    self.leftovers.written.add(id(said))
                    used.add(key)
        unused = [item for key, item in self._items.items() if key not in used]
        self.beside += [replace(item, name=item.name or private("markupEntity")) for item in unused]

    def _are_all_one_region(self) -> bool:
        """Whether the shapes are outlines, or one mark, that every measurement is of."""
        items = self._items.values()
        if any(item.name for item in items):
            return False
        is_one_mark = len(items) == 1 and all(item.value.kind in ("POINT", "POLYGON") for item in items)
        if not (is_one_mark or all(map(_is_outline, items))):
            return False
        measured = [one for one, _ in self.numbers if not is_input(one)]
        return all(self._items.keys() <= self._references[id(one)].keys() for one in measured)

    def _say_what_is_measured(self, region: list[int]) -> None:
        """One item says that each measurement is of the whole region, unless it has shapes of its own."""
        references = [self._references[id(one)] for one, _ in self.numbers if not is_input(one)]
        of_region = [found for found in references if found.keys().isdisjoint(self._items)]
        if region and of_region and all(key in found for found in of_region for key in region):
            self.leftovers.written.update(id(found[key]) for found in of_region for key in region)
            self.beside.append(Item(CONTEXT, "TEXT", MEASURES_REGION, "true"))

    def _segment(self) -> Node | None:
        """TID 1411 has room for one. Any others go into private items."""
        masks: list[Node] = [one for one in self.note.segmentationEntity if is_a(one, "DicomSegmentationEntity")]
        for mask in masks:
            uid, sop_class, count = clean_uid(mask.sopInstanceUid), clean_uid(mask.sopClassUid), mask.segmentNumber
            origin = self._origin(mask)
            if not (uid and sop_class and isinstance(count, int) and 0 < count < 2**16) or origin is None:
                continue
            self.carry(mask, "uniqueIdentifier", "sopInstanceUid", "sopClassUid", "segmentNumber")
            self.carry(mask, "studyInstanceUid", "seriesInstanceUid")
            if any(one.type == "IMAGE" for one in origin):
                self.carry(mask, "referencedSopInstanceUid")
            frames = segment_frames(mask)
            where = clean_uid(mask.studyInstanceUid), clean_uid(mask.seriesInstanceUid)
            name = codes.SEGMENT_FRAME if frames else codes.SEGMENT
            segment = Reference(sop_class, uid, frames, (count,), *where)
            self.regions += [Item(CONTAINS, "IMAGE", name, segment, uid=mask.uniqueIdentifier), *origin]
            return mask
        return None

    def _origin(self, mask: Node) -> list[Item] | None:
        """The item for the image or series that was segmented, unless one is kept. `None` if it is not known."""
        known = self.images.known
        if source := known.get(clean_uid(mask.referencedSopInstanceUid)):
            return [Item(CONTAINS, "IMAGE", codes.SOURCE_IMAGE, source)]
        if any(one.is_named(codes.SOURCE_SERIES) for one in kept_items.below(self.note, "CONTAINER")):
            return []
        series = next(filter(None, (known[uid].series for uid in image_uids(self.note) if uid in known)), "")
        return [Item(CONTAINS, "UIDREF", codes.SOURCE_SERIES, series)] if series else None


def _question(shape: Node) -> Code | None:
    questions: list[Code] = shape.questionTypeCode
    return questions[0] if len(questions) == 1 and (questions[0].code or "").strip() else None


def _is_outline(shape: Item) -> bool:
    kind, data = shape.value[:2]
    is_closed = kind == "POLYLINE" and len(data) > 6 and data[:2] == data[-2:]
    return shape.type == "SCOORD" and (is_closed or kind in ("CIRCLE", "ELLIPSE"))
