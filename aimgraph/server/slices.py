"""The series that a viewer scrolls through, with an annotation's shapes and segments on their slices."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from aimgraph.document.document import members
from aimgraph.facts.drawings import ELLIPSOID, Drawing, Figure, ImageName, Segment, drawing_of
from aimgraph.images import regions
from aimgraph.images.archive import ImageError, Instance
from aimgraph.images.planes import Plane
from aimgraph.images.scene import Scene
from aimgraph.images.segments import segmented
from aimgraph.images.stacks import Stack
from aimgraph.server import drawing as page_drawing
from aimgraph.server.annotation import opened
from aimgraph.server.drawing import Lying
from aimgraph.server.exchange import Call, Reply, as_json, rendered
from aimgraph.server.images import archive_of, refusing


def of_annotation(call: Call) -> Reply:
    with call.view() as view:
        found = opened(call, view)
    drawing = drawing_of(found.content, "")
    lying: dict[int, list[Lying]] = {}
    notes: list[str] = []
    scene = Scene(call.means.archive) if call.means.archive else None
    if scene:
        for shape, figure in zip(found.content.shapes, drawing.figures, strict=True):
            with _noting(notes, "A shape is not on its image" if figure.is_3d else ""):
                lying[id(shape)] = list(_figure_on_slices(scene, figure, drawing, notes))
        for node, segment in zip(members(found.note, "segmentationEntity"), drawing.segments, strict=True):
            with _noting(notes, "A segmentation is not shown"):
                lying[id(node)] = list(_segment_on_slices(scene, segment, drawing, notes))
    elif drawing.segments:
        notes.append("A segmentation is not shown: the server has no images.")
    planes = page_drawing.planes(found.note, found.keys, found.captions, lying)
    all_series = _series_of(planes, scene, drawing) if scene else []
    svg = rendered("planes", planes=planes)
    return as_json({"planes": svg, "series": all_series, "notes": list(dict.fromkeys(notes))})


def of_series(call: Call) -> Reply:
    with refusing():
        series = _series(Scene(archive_of(call)), Instance("", call.get("series"), call.get("study")))
    return as_json({"planes": "", "series": [series], "notes": []})


def _series_of(planes: list[page_drawing.Plane], scene: Scene, drawing: Drawing) -> list[dict[str, Any]]:
    listed = {name.uid: name for name in drawing.images}
    found, seen = [], {""}
    for plane in planes:
        if plane.uid not in seen:
            with suppress(ImageError):
                found.append(_series(scene, scene.archive.find(listed.get(plane.uid, ImageName(plane.uid)))))
                seen.update(uid for uid, _ in found[-1]["frames"])
    return found


def _series(scene: Scene, instance: Instance) -> dict[str, Any]:
    frames = [(plane.uid, plane.frame) for plane in scene.series(instance)]
    return {"series": instance.series, "study": instance.study, "frames": frames}


@contextmanager
def _noting(notes: list[str], consequence: str) -> Iterator[None]:
    """Without a `consequence`, the viewer says why when it gets no pixels."""
    try:
        yield
    except ImageError as error:
        if consequence:
            notes.append(f"{consequence}: {error}.")


def _on(stack: Stack, index: int, points: list[list[float]], path: str = "") -> Lying:
    plane: Plane | None = stack.planes[index] if stack.planes else None
    title = f"Slice {index + 1} of {stack.count}" + ("" if plane else ", without its image")
    return Lying(plane.uid if plane else "", plane.frame if plane else 1, title, points, path)


def _figure_on_slices(scene: Scene, figure: Figure, drawing: Drawing, notes: list[str]) -> Iterator[Lying]:
    placed = scene.place(figure, drawing)
    stack = placed.stack
    if figure.is_3d and placed.doubt:
        notes.append(f"A shape {placed.doubt}.")
    if figure.kind == ELLIPSOID:
        for index, plane in enumerate(stack.planes):
            inside = regions.pixels_in_ellipsoid(np.array(figure.points), plane.affine, plane.size)
            if inside.any():
                yield _on(stack, index, *_outline(inside))
    elif placed.slice_index is not None:
        yield _on(stack, placed.slice_index, placed.pixels.round(6).tolist() if figure.is_3d else figure.points)
    else:
        notes.append("A shape runs through several slices, and is drawn on each as seen from there.")
        for index in range(min(placed.slices), max(placed.slices) + 1):
            yield _on(stack, index, stack.planes[index].on_image(np.array(figure.points))[0].round(6).tolist())


def _segment_on_slices(scene: Scene, segment: Segment, drawing: Drawing, notes: list[str]) -> Iterator[Lying]:
    found = segmented(scene, [segment], drawing)
    region = found.best
    notes += [f"{doubt[0].upper()}{doubt[1:]}." for doubt in region.doubts]
    if found.lack:
        notes.append(f"A segmentation is shown alone: {found.lack}.")
    for index in region.voxels.slices:
        yield _on(region.stack, index, *_outline(region.voxels.on_slice(index, region.stack.first.size) > 0))


def _outline(inside: NDArray[np.bool_]) -> tuple[list[list[float]], str]:
    """The corners of the box around some pixels, and SVG path data that follows their edges."""
    rows, columns = np.nonzero(np.diff(inside, axis=1, prepend=False, append=False))
    runs = shapely.box(columns[::2], rows[::2], columns[1::2], rows[::2] + 1)
    area = shapely.simplify(shapely.union_all(runs), 0)
    rings = (shapely.get_coordinates(ring) for ring in shapely.get_rings(shapely.get_parts(area)))
    path = "".join("M" + "L".join(f"{x:g} {y:g}" for x, y in ring[:-1]) + "Z" for ring in rings)
    left, top, right, bottom = area.bounds
    return [[left, top], [right, bottom]], path
