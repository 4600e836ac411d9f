"""An annotation's images, shapes and segmentations."""

from aimgraph.base.syntax import Element
from aimgraph.document import Node
from aimgraph.document.coordinates import pack
from aimgraph.document.document import images_of, written_uid
from aimgraph.document.geometry import point_nodes
from aimgraph.document.node import values_of
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import ABOUT_POINTS, SEGMENT_FRAMES, is_kept_as, kept
from aimgraph.document.values import clean_uid
from aimgraph.facts.shapes import image_of
from aimgraph.formats.cda import names, narrative
from aimgraph.formats.cda.acts import Acts
from aimgraph.formats.cda.elements import add
from aimgraph.formats.cda.fields import add_fields, add_these_fields
from aimgraph.formats.cda.studies import Instance, reference
from aimgraph.formats.cda.terms import add_term
from aimgraph.formats.cda.write_catalog import Catalog


class ImageWriter:
    """Each method that takes a `uid` writes an entry with that id, and returns it."""

    def __init__(self, acts: Acts, section: Element, catalog: Catalog) -> None:
        self.acts, self.section, self.catalog = acts, section, catalog

    def support(self, act: Element, uid: str, frame: int | None = None) -> None:
        """The image that an observation rests on."""
        instance = self.acts.instance(act, uid, self.catalog.sop_class(uid), "SPRT")
        if frame:
            self.acts.frames(instance, [frame])

    def group(self, node: Node, uid: str) -> Element:
        """A reference to images. The catalog gives their study and series."""
        study = node.imageStudy
        act = self.acts.start(self.section, uid, class_code="ACT")
        add_term(act, "code", names.IMAGE_GROUP)
        self.acts.finish(act, self.acts.line(self.section, narrative.images_in_words(study)))
        for image in images_of(study):
            image_uid, sop_class = clean_uid(image.sopInstanceUid), clean_uid(image.sopClassUid)
            instance = self.acts.instance(act, image_uid, sop_class)
            add_fields(self.acts, instance, image, _as_written(image, "sopInstanceUid", "sopClassUid"))
        self._add_what_the_catalog_lacks(act, study)
        add_fields(self.acts, act, node, {"imageStudy", *carried_uid(node, uid)})
        return act

    def _add_what_the_catalog_lacks(self, act: Element, study: Node) -> None:
        first = next((clean_uid(image.sopInstanceUid) for image in images_of(study)), "")
        listed = self.catalog.instances.get(first, Instance("", ""))
        given = reference(study.uml.model, listed.study, listed.series, []).imageStudy
        add_these_fields(self.acts, act, study, _differences(study, given, "imageSeries"))
        if study.imageSeries and (differences := _differences(study.imageSeries, given.imageSeries, "image")):
            series = self.acts.plain(act, names.own("imageSeries"))
            add_term(series, "value", names.own("ImageSeries"), kind="CD")
            add_these_fields(self.acts, series, study.imageSeries, differences)

    def region(self, shape: Node, uid: str, position: int, *, is_hole: bool) -> Element:
        """PS3.20 rules out CDA's regionOfInterest, so a shape is an observation with its class and its points."""
        words = narrative.with_comment(narrative.shape_in_words(shape, is_hole=is_hole), shape)
        act = self.acts.start(self.section, uid)
        add_term(act, "code", names.REGION)
        self.acts.finish(act, self.acts.line(self.section, words))
        add_term(act, "value", names.own(shape.uml.name), kind="CD")
        carried = carried_uid(shape, uid)
        field = next((one for one in shape.uml.fields.values() if one.target and one.target.packed), None)
        if field and field.target and (points := pack(point_nodes(shape), field.target)):
            add(act, "value", points, kind="ST")
            carried.add(field.name)
        if is_hole:
            act.set("negationInd", "true")
        if shape.includeFlag is (not is_hole):
            carried.add("includeFlag")
        if shape.shapeIdentifier == position:
            carried.add("shapeIdentifier")
        if image_of(shape):
            self.support(act, image_of(shape), frame_of(shape))
            carried |= _as_written(shape, "imageReferenceUid")
            if frame_of(shape):
                carried.add("referencedFrameNumber")
        add_fields(self.acts, act, shape, carried)
        for entry in shape.unrecognised or ():
            if is_kept_as(entry, *ABOUT_POINTS):
                add(self.acts.plain(act, names.own(names.KEPT)), "value", entry, kind="ST")
        return act

    def segmentation(self, mask: Node) -> Element:
        """Its id is that of the DICOM object."""
        self.acts.line(self.section, f"Segmentation: segment {mask.segmentNumber}")
        act = self.acts.instance(self.section, clean_uid(mask.sopInstanceUid), clean_uid(mask.sopClassUid))
        if source := clean_uid(mask.referencedSopInstanceUid):
            self.acts.instance(act, source, self.catalog.sop_class(source), "SUBJ")
        for frames in kept(mask, SEGMENT_FRAMES)[:1]:
            self.acts.frames(act, [number for number in frames if isinstance(number, int)])
        add_fields(self.acts, act, mask, _as_written(mask, "sopInstanceUid", "sopClassUid", "referencedSopInstanceUid"))
        return act


def frame_of(shape: Node) -> int | None:
    """DICOM counts from 1, and some tools write 0."""
    frame = vars(shape).get("referencedFrameNumber")
    return frame if isinstance(frame, int) and frame > 0 else None


def carried_uid(node: Node, uid: str) -> set[str]:
    """The field that an act's id stands for, if it does."""
    return {"uniqueIdentifier"} if written_uid(node, "uniqueIdentifier") == uid else set()


def _as_written(node: Node, *field_names: str) -> set[str]:
    return {name for name in field_names if clean_uid(getattr(node, name)) == written_uid(node, name)}


def _differences(node: Node, given: Node, part: str) -> list[str]:
    """The fields that are not as in `given`, but for one part."""
    different = []
    for name, value in values_of(node).items():
        other = getattr(given, name)
        if node.uml.fields[name].type.startswith("TS"):
            is_time_of_day = name == "startTime"
            value, other = parse_time(value, is_time_of_day) or value, parse_time(other or "", is_time_of_day)
        if name != part and value != other:
            different.append(name)
    return different
