"""An annotation's images and shapes as content items."""

import math
import re
from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node, is_a
from aimgraph.document.document import images_of
from aimgraph.document.geometry import POINT_COUNTS, point_nodes, whole_points
from aimgraph.document.times import parse_time
from aimgraph.document.values import clean_uid, spell
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import ACQUISITION, CONTAINS, SELECTED, Graphic, Item, Number, Reference
from aimgraph.formats.sr.private import Leftovers
from aimgraph.terminology.dicom import STORAGE, sop_class_of

_SECONDARY_CAPTURE = STORAGE + "7"
_SINGLE_FRAME = re.compile(re.escape(STORAGE) + r"(1(\.[123](\.1)?)?|2|4|6\.1|7|77\.1\.[1-4]|128)")
_MOST_NUMBERS = 0xFFFE // 4  # what a 16-bit length leaves room for


def dicom_time(node: Node, name: str, log: Log) -> tuple[str, str, str]:
    """A field's date, time and zone as DICOM spells them. What is impossible or a placeholder is left empty."""
    text = getattr(node, name)
    moment = parse_time(text, name == "startTime") if text else None
    if not moment or (moment.date and not moment.day):
        if text:
            flaw = "names no day, as DICOM needs" if moment else "is no real date or time"
            harm = Harm.ANSWER if moment and name != "startTime" else None  # it told visits or people apart
            log.warn("changed", f"{name} {excerpt(text)} {flaw}, and is left empty", node.place, harm)
        return "", "", ""
    return moment.day.replace("-", ""), moment.time.replace(":", ""), moment.zone.replace(":", "")


class Images:
    """The image library of one report. `known` has each listed image by its UID."""

    def __init__(self, leftovers: Leftovers, log: Log) -> None:
        self.leftovers, self.log = leftovers, log
        self.groups: list[Item] = []
        self.known: dict[str, Reference] = {}

    def add(self, reference: Node) -> bool:
        """False if the reference lacks the UIDs that a library entry needs. It then goes into private items."""
        study = vars(reference).get("imageStudy")
        images = images_of(study) if study else []
        if not (study and images and all(clean_uid(image.sopInstanceUid) for image in images)):
            return False
        series, carry = study.imageSeries, self.leftovers.carry
        common = (
            [Item(ACQUISITION, "CODE", codes.MODALITY, series.modality)]
            if series.modality and series.modality.code
            else []
        )
        day, (_, time, zone) = dicom_time(study, "startDate", self.log)[0], dicom_time(study, "startTime", self.log)
        for kind, name, value in (
            ("TEXT", codes.ACCESSION, study.accessionNumber),
            ("DATE", codes.STUDY_DATE, day),
            ("TIME", codes.STUDY_TIME, time),
        ):
            common += [Item(ACQUISITION, kind, name, value)] if value and value.strip() else []
        entries = [
            Item(CONTAINS, "IMAGE", None, self._image(image, study), common + self._plane(image)) for image in images
        ]
        self.groups.append(Item(CONTAINS, "CONTAINER", codes.LIBRARY_GROUP, None, entries, reference.uniqueIdentifier))
        carry(reference, "uniqueIdentifier")
        carry(study, "instanceUid", "startDate", "accessionNumber", *["startTime"] * (not zone))
        carry(series, "instanceUid", "modality")
        return True

    def _image(self, image: Node, study: Node) -> Reference:
        uid, series = clean_uid(image.sopInstanceUid), study.imageSeries
        if not (sop_class := clean_uid(image.sopClassUid)).startswith(STORAGE):
            sop_class = sop_class_of(series.modality) or _SECONDARY_CAPTURE
            self.log.warn(
                "changed", f"an image has no standard SOP class, which SR needs, and is given {sop_class}", image.place
            )
        self.leftovers.carry(image, *image.uml.fields)
        found = Reference(sop_class, uid, study=clean_uid(study.instanceUid), series=clean_uid(series.instanceUid))
        return self.known.setdefault(uid, found)

    def _plane(self, image: Node) -> list[Item]:
        general: dict[str, Any] = vars(image.generalImage) if image.generalImage else {}
        plane: dict[str, Any] = vars(image.imagePlane) if image.imagePlane else {}
        items = [
            Item(ACQUISITION, "TEXT", name, general[field])
            for field, name in codes.ORIENTATION.items()
            if general.get(field)
        ]
        for field, name in codes.PLANE.items():
            if isinstance(value := plane.get(field), float | int) and math.isfinite(value):
                unit = Code("{-1:1}", "UCUM", "{-1:1}") if "Orientation" in field else Code("mm", "UCUM", "millimeter")
                items.append(Item(ACQUISITION, "NUM", name, Number(spell(value), unit)))
            elif value not in (None, ""):
                self.log.warn("not-written", f"{field} {excerpt(value)} is no number, and is left out", image.place)
        return items

    def shape(self, shape: Node) -> Item | None:
        """`None` if SR's rules do not allow it as coordinates. It then goes into private items."""
        is_3d, points = is_a(shape, "ThreeDimensionGeometricShapeEntity"), whole_points(shape)
        kind, data = shape.uml.name.rpartition("Dimension")[2], tuple(float(v) for point in points for v in point)
        image = self.known.get(clean_uid(vars(shape).get("imageReferenceUid")))
        space = clean_uid(vars(shape).get("frameOfReferenceUid"))
        if (
            kind not in codes.GRAPHIC_TYPES
            or not (space if is_3d else image)
            or not 0 < len(data) <= _MOST_NUMBERS
            or len(points) != POINT_COUNTS.get(kind, len(points))
            or (kind.startswith("Poly") and len(points) < 2)
            or (kind == "Polygon" and points[0] != points[-1])
            or max(map(abs, data)) > 3e38
        ):
            message = f"a {shape.uml.name} has no listed image or frame of reference, or points that SR does not allow"
            self.log.warn("changed", message + "; it is written as private items", shape.place)
            return None
        carried = ["uniqueIdentifier", "imageReferenceUid", "frameOfReferenceUid", "fiducialUid"]
        carried += ["twoDimensionSpatialCoordinate", "threeDimensionSpatialCoordinate"]
        carried += ["includeFlag"] * (shape.includeFlag is True)
        graphic = Graphic(kind.upper(), data, space, clean_uid(vars(shape).get("fiducialUid")))
        item = Item(CONTAINS, "SCOORD3D" if is_3d else "SCOORD", None, graphic, uid=shape.uniqueIdentifier)
        if image and not is_3d:
            frame = shape.referencedFrameNumber
            if isinstance(frame, int) and 0 < frame < 2**31 and not _SINGLE_FRAME.fullmatch(image.sop_class):
                image = image._replace(frames=(frame,))
                carried.append("referencedFrameNumber")
            item.children.append(Item(SELECTED, "IMAGE", codes.SOURCE_OF_MEASUREMENT, image))
        if [point.coordinateIndex for point in point_nodes(shape)] != list(range(len(points))):
            self.log.warn(
                "changed", "a shape's points are put in the order of their indexes, and renumbered", shape.place
            )
        self.leftovers.carry(shape, *carried)
        return item
