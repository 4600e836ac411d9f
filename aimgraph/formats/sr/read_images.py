"""A report's images and shapes as AIM nodes."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Node, make
from aimgraph.document.completion import complete, set_unknown
from aimgraph.document.results import number
from aimgraph.document.unrecognised import PIXEL_ORIGIN, keep
from aimgraph.formats.sr import codes, kept_items
from aimgraph.formats.sr.decode import Decoded
from aimgraph.formats.sr.items import Item, Reference
from aimgraph.model import Model
from aimgraph.terminology import units
from aimgraph.terminology.dicom import modality_of

_NOT_IMAGES = tuple(f"1.2.840.10008.5.1.4.1.1.{end}" for end in ("11.", "66", "67", "88.", "481."))
_STUDY_UID, _SERIES_UID = codes.dcm("110180", "Study Instance UID"), codes.dcm("112002", "Series Instance UID")
_STUDY_FIELDS = {"startDate": codes.STUDY_DATE, "startTime": codes.STUDY_TIME, "accessionNumber": codes.ACCESSION}


class Entry(NamedTuple):
    """An image, the UID of its library group, and what the library says of it, by AIM field name."""

    image: Reference
    group: str
    said: dict[str, Any]
    others: tuple[Item, ...] = ()  # its descriptors that AIM has no field for


class Library:
    def __init__(self, report: Decoded, model: Model, log: Log) -> None:
        self.report, self.model, self.log = report, model, log
        self.entries: list[Entry] = []
        for library in report.root.take(codes.LIBRARY, types=("CONTAINER",)):
            for group in (*library.take(types=("CONTAINER",)), library):
                images = group.take(types=("IMAGE",))
                common = self._descriptors(group)
                for image in images:
                    said = common | self._descriptors(image)
                    others = filter(kept_items.is_whole, (*group.children, *image.children))
                    self.entries.append(Entry(image.value, group.uid, said, tuple(others)))
        self.by_uid = {entry.image.uid: entry for entry in reversed(self.entries)}

    def _descriptors(self, item: Item) -> dict[str, Any]:
        names = {
            "modality": codes.MODALITY,
            "study": _STUDY_UID,
            "series": _SERIES_UID,
            **_STUDY_FIELDS,
            **codes.ORIENTATION,
        }
        said = {}
        for field, name in names.items() if item.children else ():
            said[field] = item.take_one(
                name, *(("CODE",) if field == "modality" else ("TEXT", "DATE", "TIME", "UIDREF"))
            )
        for field, name in codes.PLANE.items() if item.children else ():
            if (found := item.take_one(name, "NUM")) and (value := number(found.text)) is not None:
                said[field] = units.to_canonical(value, units.lookup((found.unit and found.unit.code) or ""))
        return {field: value for field, value in said.items() if value not in (None, "")}

    def entry(self, image: Reference) -> Entry:
        return self.by_uid.get(image.uid) or Entry(image, "", {})

    def of_study(self, study: str, *, is_certain: bool) -> list[Entry]:
        """From the library, or else the evidence. A report may have a study of its own, and none of its images."""
        images = (one for one in self.report.evidence.values() if not one.sop_class.startswith(_NOT_IMAGES))
        entries = self.entries or [*map(self.entry, images)]
        if study != self.report.header["StudyInstanceUID"]:
            return [entry for entry in entries if study and entry.image.study == study]
        own = [entry for entry in entries if not self.other_study(entry.image)]
        return own if own or is_certain else entries

    def series(self, uid: str) -> list[Entry]:
        return [self.entry(one) for one in self.report.evidence.values() if one.series == uid]

    def other_study(self, image: Reference) -> str:
        """The UID or else the date of an image's study, if that is known not to be the report's."""
        said, header = self.entry(image).said, self.report.header
        if study := image.study or said.get("study"):
            return "" if study == header["StudyInstanceUID"] else str(study)
        day = said.get("startDate", "")
        return "" if header["StudyDate"] in ("", day) else str(day)

    def references(self, entries: Iterable[Entry], default_study: str, *, keep_uids: bool) -> list[Node]:
        """One reference for each series, day and library group. A group's UID may go to only one of them."""
        groups: dict[tuple[str, str, str, str], dict[str, Entry]] = defaultdict(dict)
        for entry in entries:
            study = entry.image.study or entry.said.get("study") or default_study
            series = entry.image.series or entry.said.get("series", "")
            groups[entry.group, study, series, entry.said.get("startDate", "")].setdefault(entry.image.uid, entry)
        made: list[Node] = []
        for (uid, study, series, _), members in groups.items():
            is_free = keep_uids and uid and all(one.uniqueIdentifier != uid for one in made)
            made.append(self._reference(uid if is_free else None, study, series, [*members.values()]))
        return made

    def study_only(self, study: str) -> Node:
        """What a report without images still tells: which study it is about, and when that was."""
        reference = self._reference(None, study, "", [])
        complete(reference.imageStudy.imageSeries, Log())  # AIM requires an image, and SR does not
        return reference

    def _reference(self, uid: str | None, study_uid: str, series_uid: str, entries: list[Entry]) -> Node:
        header, said = self.report.header, entries[0].said if entries else {}
        # The header's date is that of the report's own study, and says nothing of a prior one.
        own = (
            {"startDate": header["StudyDate"], "startTime": header["StudyTime"]}
            if study_uid == header["StudyInstanceUID"]
            else {}
        )
        term = said.get("modality") or modality_of(entry.image.sop_class for entry in entries)
        series = make(
            self.model, "ImageSeries", instanceUid=series_uid or None, modality=term, image=[*map(self._image, entries)]
        )
        fields = {name: said.get(name) or own.get(name) or None for name in _STUDY_FIELDS}
        study = make(self.model, "ImageStudy", instanceUid=study_uid or None, imageSeries=series, **fields)
        set_unknown(series, "modality")
        set_unknown(study, "startTime")
        return make(self.model, "DicomImageReferenceEntity", uniqueIdentifier=uid, imageStudy=study)

    def _image(self, entry: Entry) -> Node:
        parts = {}
        for field, class_name, names in (
            ("imagePlane", "ImagePlane", codes.PLANE),
            ("generalImage", "GeneralImage", codes.ORIENTATION),
        ):
            if given := {name: entry.said[name] for name in names if name in entry.said}:
                parts[field] = make(self.model, class_name, **given)
        uids = {"sopClassUid": entry.image.sop_class or None, "sopInstanceUid": entry.image.uid or None}
        image = make(self.model, "Image", **uids, **parts)
        kept_items.keep_below(image, "IMAGE", entry.others)
        return image


def read_shapes(item: Item, model: Model, log: Log) -> list[tuple[Node, Reference | None]]:
    """A SCOORD or SCOORD3D as a shape, with its image. One that lies on several frames becomes one on each."""
    graphic, axes = item.value, "xyz" if item.type == "SCOORD3D" else "xy"
    space = "ThreeDimension" if item.type == "SCOORD3D" else "TwoDimension"
    kind = next((name for name in codes.GRAPHIC_TYPES if name.upper() == graphic.kind), "")
    if space + kind not in model.classes or len(graphic.data) % len(axes):
        message = f"a {item.type} of type {graphic.kind!r} with {len(graphic.data)} numbers is read as a MultiPoint"
        log.warn("shape-kind", message, item.place)
        kind = "MultiPoint"
    images = [child.value for child in item.take(types=("IMAGE",))] if axes == "xy" else []
    planes = [(image, frame) for image in images for frame in image.frames or (None,)] or [(None, None)]
    shapes: list[tuple[Node, Reference | None]] = []
    for image, frame in planes:
        rows = zip(*[iter(graphic.data)] * len(axes), strict=False)
        points = [
            make(model, space + "SpatialCoordinate", coordinateIndex=n, **dict(zip(axes, row, strict=True)))
            for n, row in enumerate(rows)
        ]
        where = {"imageReferenceUid": image.uid, "referencedFrameNumber": frame} if image else {}
        if axes == "xyz":
            where = {"frameOfReferenceUid": graphic.frame_of_reference or None, "fiducialUid": graphic.fiducial or None}
        uid = item.uid if item.uid and not shapes else None
        shape = make(model, space + kind, place=item.place, uniqueIdentifier=uid, includeFlag=True, **where)
        vars(shape)[f"t{space[1:]}SpatialCoordinate"] = points
        if graphic.origin:
            keep(shape, PIXEL_ORIGIN, graphic.origin)
        shapes.append((shape, image))
    return shapes
