"""Old image references and shapes."""

from itertools import groupby

from aimgraph.document import Code, Node, make
from aimgraph.document.completion import set_unknown
from aimgraph.document.values import parse_integer
from aimgraph.formats.aim3.old import Old
from aimgraph.terminology.dicom import modality, modality_of

SHAPES = ("Point", "MultiPoint", "Polyline", "Circle", "Ellipse")


def image_references(old: Old) -> list[Node]:
    """AIM 1 lets a study hold several series. AIM 4 has one reference for each."""
    if old.has("uri") or "web" in old.kind.lower():
        web = old.node("UriImageReferenceEntity")
        set_unknown(web, "mimeType")
        return [old.finish(web)]
    references = []
    for study in old.members("ImageStudy", "Study"):
        names = {"instanceUid": "studyInstanceUID", "startDate": "date studyDate", "startTime": "studyTime"}
        common = study.node("ImageStudy", names)
        every: list[Node | None] = [_series(one) for one in study.members("ImageSeries", "Series")]
        for series in every or [None]:
            node = make(old.model, "ImageStudy", **vars(common), imageSeries=series)
            set_unknown(node, "startTime")
            references.append(make(old.model, "DicomImageReferenceEntity", place=old.place, imageStudy=node))
        study.finish(references[-1].imageStudy)
    if not references:
        return [old.finish(old.node("DicomImageReferenceEntity"))]
    states = (
        one.finish(one.node("ReferencedDicomObject", modality=modality("PR")))
        for one in old.members("PresentationState")
    )
    references[0].imageStudy.referencedDicomObject.extend(states)
    old.finish(references[0])
    return references


def _series(old: Old) -> Node:
    images = [_image(one) for one in old.members("Image")]
    written = old.take("modality")
    term: Code | None = modality(written.strip()) if written else modality_of(image.sopClassUid for image in images)
    series = old.node("ImageSeries", {"instanceUid": "seriesInstanceUID"}, image=images, modality=term)
    set_unknown(series, "modality")
    return old.finish(series)


def _image(old: Old) -> Node:
    spacing = {"horizontalPixelSpacing": "pixelSpacingHorizontal", "verticalPixelSpacing": "pixelSpacingVertical"}
    parts = {"imagePlane": old.node("ImagePlane", spacing), "generalImage": old.node("GeneralImage")}
    image = old.node("Image", None, **{name: part for name, part in parts.items() if vars(part).keys() != {"place"}})
    return old.finish(image)


def shapes(old: Old) -> list[Node]:
    """Old points each name their image, and an AIM 4 shape has one. So a shape over several becomes several."""
    points = old.members("SpatialCoordinate", "TwoDimensionSpatialCoordinate", "ThreeDimensionSpatialCoordinate")
    placed = [(_plane(point), point) for point in points]
    groups = [(plane, [point for _, point in group]) for plane, group in groupby(placed, key=lambda pair: pair[0])]
    frames = [plane[2] for plane, _ in groups]
    # One tool counts points in referencedFrameNumber. Splitting its lines would leave lone points.
    is_one_line = len({plane[:2] for plane, _ in groups}) == 1 and len(groups) == len(points) > 1
    if is_one_line:
        groups = [((*groups[0][0][:2], None), points)]
    kind = next((name for name in SHAPES if name.lower() == old.kind.lower()), None)
    style = vars(old.node("TwoDimensionPoint", {"shapeIdentifier": "shapeId"}))
    made = []
    for (is_3d, uid, frame), members in groups or [((False, None, None), [])]:
        space = "ThreeDimension" if is_3d else "TwoDimension"
        has_class = f"{space}{kind}" in old.model.classes
        shape = make(old.model, space + (kind if kind and has_class else "MultiPoint"), **style)
        where = {"frameOfReferenceUid": uid} if is_3d else {"imageReferenceUid": uid, "referencedFrameNumber": frame}
        vars(shape).update({name: value for name, value in where.items() if value is not None})
        coordinates = [point.finish(point.node(space + "SpatialCoordinate")) for point in members]
        vars(shape)[f"t{space[1:]}SpatialCoordinate"] = coordinates
        if not has_class:
            old.log.warn("shape-kind", f"AIM 4 has no {space} {old.kind}; its points become a MultiPoint", old.place)
            old.keep(shape, "shape", old.kind)
        made.append(shape)
    if is_one_line:
        old.log.warn("shape-frames", "each point of a shape names another frame, so the shape is given none", old.place)
        old.keep(made[0], "referencedFrameNumber", frames)
    elif len(made) > 1:
        old.log.warn("shape-split", "a shape lies on several images or frames, and becomes one on each", old.place)
    old.finish(made[0])
    return made


def _plane(point: Old) -> tuple[bool, str | None, object]:
    is_3d = point.has("z") or "three" in point.kind.lower()
    uid = point.take("frameOfReferenceUID" if is_3d else "imageReferenceUID")
    frame = None if is_3d else point.take("referencedFrameNumber")
    return is_3d, uid and point.unquoted(uid), frame and parse_integer(frame)[0]
