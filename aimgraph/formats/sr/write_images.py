"""An annotation's images as the Image Library."""

import math
from collections.abc import Sequence
from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node
from aimgraph.document.document import images_of
from aimgraph.document.times import parse_time
from aimgraph.document.values import clean_uid, spell
from aimgraph.formats.sr import codes, kept_items
from aimgraph.formats.sr.items import ACQUISITION, CONTAINS, Item, Number, Reference
from aimgraph.formats.sr.private import Leftovers
from aimgraph.terminology.dicom import STORAGE, sop_class_of

_SECONDARY_CAPTURE = STORAGE + "7"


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
        self._spacings: dict[str, tuple[float, ...]] = {}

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
        children = [*_take_common(entries), *entries]
        self.groups.append(Item(CONTAINS, "CONTAINER", codes.LIBRARY_GROUP, None, children, reference.uniqueIdentifier))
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
        spacing = tuple(plane.get(name, 0) for name in ("horizontalPixelSpacing", "verticalPixelSpacing"))
        if all(isinstance(value, float | int) and value > 0 for value in spacing):
            self._spacings[clean_uid(image.sopInstanceUid)] = spacing
        return [*items, *kept_items.below(image, "IMAGE")]

    def distance(self, image_uid: str, point: Sequence[float], other: Sequence[float]) -> float:
        """In millimetres if the image's spacing is known, and otherwise in the points' own unit."""
        scales = self._spacings.get(image_uid, (1.0,) * len(point))
        return math.hypot(*((a - b) * scale for a, b, scale in zip(point, other, scales, strict=False)))


def _take_common(entries: list[Item]) -> list[Item]:
    """The descriptors that several images all have are said once, of their group. PS3.21 leaves one image its own."""
    if len(entries) < 2:
        return []
    described = [{repr(one.as_json()): one for one in entry.children} for entry in entries]
    common = [key for key in described[0] if all(key in others for others in described)]
    for entry, descriptors in zip(entries, described, strict=True):
        entry.children = [one for key, one in descriptors.items() if key not in common]
    return [described[0][key] for key in common]
