"""The segments of a DICOM SEG as a mask: on the grid of their images, or else on their own."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydicom import Dataset

from aimgraph.facts.drawings import Drawing, ImageName, Segment
from aimgraph.images.archive import MISSING, ImageError, decoding
from aimgraph.images.files import decoded_frames
from aimgraph.images.planes import Floats, Plane, numbers, planes_of, transformed
from aimgraph.images.scene import Region, Scene
from aimgraph.images.stacks import SAME_POSITION, SLACK, Stack, Voxels, heights, is_alike

_Pixels = NDArray[np.bool_]
# How many frames in a row may be left out between the two nearest that are there.
_MOST_OMITTED = 8


class Segmented(NamedTuple):
    """`own` is on the segmentation's grid, if it has one, and `best` is on that of its images, if they allow it."""

    headers: list[Dataset]
    own: Region | None
    best: Region
    # Why `best` has no images, if it has none.
    lack: ImageError | None


class _Frame(NamedTuple):
    plane: Plane
    pixels: _Pixels


def segmented(scene: Scene, segments: list[Segment], drawing: Drawing) -> Segmented:
    headers, frames, all_planes = [], [], []
    for segment in segments:
        if not segment.image.uid:
            raise ImageError("it has a segmentation without a UID", MISSING)
        try:
            dataset = scene.archive.whole(scene.archive.find(segment.image))
        except ImageError as error:
            if error.kind == MISSING:
                raise ImageError(f"the segmentation {segment.image.uid} is missing", MISSING) from None
            raise
        planes = planes_of(dataset)
        with decoding(f"the segmentation {segment.image.uid} cannot be read"):
            filled = [frame for frame in _frames(dataset, planes, segment) if frame.pixels.any()]
        positions = [frame.plane.position for frame in filled if frame.plane.position]
        if len(set(positions)) < len(positions):
            raise ImageError("its segment has several frames at one position, so it lies on several volumes")
        frames += filled
        headers.append(dataset)
        all_planes += planes
    if not frames:
        raise ImageError("its segment is empty")
    own = lack = None
    if all(frame.plane.position for frame in frames):
        best = own = _on_own_grid(frames, all_planes)
        try:
            best = _on_images(
                scene, frames, own, _source_stack(scene, frames[0].plane, _sources(frames, segments, drawing))
            )
        except ImageError as error:
            lack = error
    else:
        best = _by_reference(scene, frames, drawing)
    items = (item for item in headers[0].SegmentSequence if segments[0].number in (None, item.SegmentNumber))
    return Segmented(headers, own, best._replace(segment=next(items)), lack)


def _frames(dataset: Dataset, planes: list[Plane], segment: Segment) -> Iterator[_Frame]:
    if "SegmentSequence" not in dataset:
        raise ImageError(f"{segment.image.uid} is no DICOM segmentation")
    known = [int(item.SegmentNumber) for item in dataset.SegmentSequence if item.SegmentNumber]
    number = known[0] if segment.number is None and len(known) == 1 else segment.number
    if number not in known:
        named = "names no segment" if number is None else f"names segment {number}"
        raise ImageError(f"it {named}, and its segmentation has {', '.join(map(str, known))}")
    if any(not 1 <= frame <= len(planes) for frame in segment.frames):
        raise ImageError(f"it names a frame that its segmentation of {len(planes)} frames lacks")
    wanted = [plane for plane in planes if not segment.frames or plane.frame in segment.frames]
    kind = dataset.get("SegmentationType")
    if kind != "LABELMAP":
        wanted = [plane for plane in wanted if _segment_number(plane, known) == number]
    for plane, stored in zip(
        wanted, decoded_frames(dataset, [plane.frame for plane in wanted]) if wanted else [], strict=True
    ):
        if kind == "LABELMAP":
            yield _Frame(plane, stored == number)
        elif kind == "FRACTIONAL":
            yield _Frame(plane, stored >= (dataset.get("MaximumFractionalValue") or 255) / 2)
        else:
            yield _Frame(plane, stored > 0)


def _segment_number(plane: Plane, known: list[int]) -> int:
    number = plane.group("SegmentIdentificationSequence").get("ReferencedSegmentNumber")
    if number is None and len(known) > 1:
        raise ImageError("a frame of its segmentation does not say which segment it is of")
    return known[0] if number is None else int(number)


def _source_of(plane: Plane) -> tuple[str, int | None]:
    """The image and the frame that a frame of a segmentation says it was made from."""
    for item in plane.group("DerivationImageSequence").get("SourceImageSequence") or ():
        frames = numbers(item, "ReferencedFrameNumber")
        return str(item.get("ReferencedSOPInstanceUID") or ""), int(frames[0]) if frames else None
    return "", None


def _sources(frames: list[_Frame], segments: list[Segment], drawing: Drawing) -> list[ImageName]:
    """Images of its series, the surest first."""
    header = frames[0].plane.header
    study = str(header.get("StudyInstanceUID") or "")
    referenced = []
    for series in header.get("ReferencedSeriesSequence") or ():
        for item in series.get("ReferencedInstanceSequence") or ():
            referenced.append(
                ImageName(str(item.get("ReferencedSOPInstanceUID")), str(series.get("SeriesInstanceUID")), study)
            )
    known = {name.uid: name for name in (*drawing.images, *referenced)}
    uids = [_source_of(frames[0].plane)[0], *(name.uid for name in referenced[:1]), segments[0].source]
    uids += [name.uid for name in drawing.images[:1]]
    return [known.get(uid, ImageName(uid, "", study)) for uid in dict.fromkeys(uids) if uid]


def _by_reference(scene: Scene, frames: list[_Frame], drawing: Drawing) -> Region:
    """For a segmentation of images that have no place in the patient, such as radiographs."""
    by_slice: dict[int, _Pixels] = {}
    stacks = set()
    for frame in frames:
        uid, number = _source_of(frame.plane)
        name = next((name for name in drawing.images if name.uid == uid), ImageName(uid))
        try:
            source = scene.frames_of(name)[(number or 1) - 1]
        except (ImageError, IndexError):
            if len(frames) > 1:
                raise ImageError("its segmentation has no positions, and its images are missing", MISSING) from None
            return Region(Stack(frame.plane, 1, None), Voxels.of({0: frame.pixels}), {}, [])
        stack = scene.stack_of(source)
        stacks.add(stack)
        if source.size != frame.plane.size or len(stacks) > 1:
            raise ImageError("its segmentation has no positions, and does not fit one image")
        index = stack.planes.index(source)
        by_slice[index] = by_slice.get(index, False) | frame.pixels
    return Region(stack, Voxels.of(by_slice), {}, [])


def _on_own_grid(frames: list[_Frame], planes: list[Plane]) -> Region:
    """Empty frames are mostly left out, so the positions are only some of the grid's."""
    planes = [plane for plane in planes if plane.position]
    if not all(is_alike(plane, planes[0]) for plane in planes):
        raise ImageError("the frames of its segmentations do not lie on one grid")
    levels = dict(zip(planes, heights(planes), strict=True))
    first, last = min(planes, key=levels.__getitem__), max(planes, key=levels.__getitem__)
    spacing, doubt = _slice_spacing(np.array(sorted(levels.values())), first)
    indexes = {plane: round((level - levels[first]) / (spacing or 1)) for plane, level in levels.items()}
    stack = Stack(first, indexes[last] + 1, None, is_step_certain=not doubt)
    if indexes[last]:
        stack.step = (np.array(last.position) - first.position) / indexes[last]
    elif spacing:
        stack.step = stack.normal * spacing
    to_index = np.linalg.inv(stack.affine(stack.box))
    found = transformed(to_index, np.array([plane.position for plane in planes]))
    if np.abs(found - [(0, 0, indexes[plane]) for plane in planes]).max() > SLACK:
        stack.step, stack.fault = (
            None,
            "the frames of its segmentation are unevenly spaced, or shifted against each other",
        )
    by_slice: dict[int, _Pixels] = {}
    for plane, pixels in frames:
        by_slice[indexes[plane]] = by_slice.get(indexes[plane], False) | pixels
    return Region(stack, Voxels.of(by_slice), {}, [doubt] if doubt else [])


def _slice_spacing(levels: Floats, plane: Plane) -> tuple[float | None, str]:
    """The stated spacing if the positions bear it out, and else the widest that they do. Also any doubt of that."""
    measures = plane.group("PixelMeasuresSequence")
    stated = [abs(value) for value in numbers(measures, "SpacingBetweenSlices") if abs(value) > SAME_POSITION]
    gaps = np.diff(levels)[np.diff(levels) > SAME_POSITION]
    if not len(gaps):
        return next(iter(stated), None), ""
    for spacing in (*stated, *(gaps.min() / parts for parts in range(1, _MOST_OMITTED + 1))):
        counts = np.round(gaps / spacing)
        if counts.min() >= 1 and np.abs(gaps / spacing - counts).max() <= SLACK:
            spacing = float(gaps.sum() / counts.sum())
            is_wider = any(thickness * (1 + SLACK) < spacing for thickness in numbers(measures, "SliceThickness"))
            is_doubtful = not stated and (is_wider or counts.min() > 1)
            doubt = f"without its images, the slices of its segmentation are taken to lie {spacing:.4g} mm apart"
            return spacing, doubt if is_doubtful else ""
    return float(gaps.min()), ""


def _on_images(scene: Scene, frames: list[_Frame], own: Region, stack: Stack) -> Region:
    """Raises `ImageError` if they do not hold all of it."""
    is_stated = bool(numbers(frames[0].plane.group("PixelMeasuresSequence"), "SpacingBetweenSlices"))
    if stack.fault and not is_stated and len(own.voxels.slices) < len(own.voxels.inside):
        own.stack.step, own.stack.fault = None, stack.fault  # its empty slices may not exist
    to_index = np.linalg.inv(stack.affine(stack.box))
    is_thicker = _is_thicker(own.stack, stack)
    named = {_own_source(frame.plane) for frame in frames} - {""}
    by_slice: dict[int, _Pixels] = {}
    doubts = []
    for plane, pixels in frames:
        rows, columns = np.nonzero(pixels)
        mapping = to_index @ plane.affine
        exact = transformed(mapping, np.column_stack([columns, rows, np.zeros(len(rows))]))
        voxels = np.round(exact).astype(int)
        is_same_lattice = (
            np.allclose(np.abs(mapping[:2, :2]).sum(axis=0), 1, atol=1e-3) and np.abs(mapping[2, :2]).max() < 1e-3
        )
        if is_thicker or not is_same_lattice or np.abs(exact - voxels).max() > SLACK:
            if not all(map(scene.holds, named)):
                raise ImageError("some of the images that its segmentation was made from are missing", MISSING)
            return _resampled(own, stack)
        _check_within(voxels, stack)
        index = int(voxels[0, 2])
        by_slice.setdefault(index, np.zeros(stack.first.size, bool))[voxels[:, 1], voxels[:, 0]] = True
        uid = _own_source(plane)
        if uid != stack.planes[index].uid and scene.holds(uid):
            doubts = ["a frame of its segmentation names one image and is put on another, by its position"]
    return Region(stack, Voxels.of(by_slice), {}, doubts)


def _own_source(plane: Plane) -> str:
    """Not one that the segmentation names for all its frames."""
    return "" if plane.group("DerivationImageSequence") is plane.header else _source_of(plane)[0]


def _is_thicker(own: Stack, images: Stack) -> bool:
    """Whether each frame stands for several slices, and does not just leave those between them empty."""
    if own.step is None or not images.slice_spacing or (own.count == 1 and _own_source(own.first)):
        return False
    spacing, measures = abs(float(own.step @ own.normal)), own.first.group("PixelMeasuresSequence")
    thickness = numbers(measures, "SliceThickness")
    is_copied = thickness == numbers(images.first.group("PixelMeasuresSequence"), "SliceThickness")
    stated = numbers(measures, "SpacingBetweenSlices") or ([] if is_copied else thickness)
    is_borne_out = any(abs(abs(value) - spacing) <= SLACK * spacing for value in stated)
    return is_borne_out and spacing > 1.5 * images.slice_spacing


def _source_stack(scene: Scene, plane: Plane, sources: list[ImageName]) -> Stack:
    for name in sources:
        try:
            frames = scene.frames_of(name)
        except ImageError as error:
            if error.kind != MISSING:
                raise
            continue
        uid, number = _source_of(plane)
        source = frames[number - 1] if uid == name.uid and number and number <= len(frames) else frames[0]
        if not source.position or len({source.frame_of_reference, plane.frame_of_reference} - {""}) > 1:
            raise ImageError("its segmentation is not in the frame of reference of its images")
        return scene.stack_of(source)
    raise ImageError("the images that its segmentation was made from are missing", MISSING)


def _check_within(voxels: NDArray[np.int_], stack: Stack) -> None:
    if (voxels < 0).any() or (voxels >= stack.box.stop[::-1]).any():
        raise ImageError("its segmentation reaches beyond the images that are at hand", MISSING)


def _resampled(own: Region, stack: Stack) -> Region:
    """Each voxel of the images takes the value of the nearest voxel of the segmentation."""
    if own.stack.step is None:
        raise ImageError("its segmentation lies on another grid than its images")
    to_images = np.linalg.inv(stack.affine(stack.box)) @ own.stack.affine(own.voxels.box)
    size = np.array(own.voxels.inside.shape[::-1])
    centres = transformed(to_images, np.argwhere(own.voxels.inside)[:, ::-1].astype(float))
    _check_within(np.round(centres).astype(int), stack)
    corners = transformed(to_images, np.array(list(product((0, 1), repeat=3))) * size - 0.5)
    low = np.maximum(np.floor(corners.min(axis=0)), 0).astype(int)
    high = np.minimum(np.ceil(corners.max(axis=0)) + 1, stack.box.stop[::-1]).astype(int)
    rows, columns = np.mgrid[low[1] : high[1], low[0] : high[0]].reshape(2, -1)
    to_own, by_slice = np.linalg.inv(to_images), {}
    for index in range(low[2], high[2]):
        exact = transformed(to_own, np.column_stack([columns, rows, np.full(len(rows), index)]).astype(float))
        nearest = np.floor(exact + 0.5 + 1e-6).astype(int)
        is_known = ((nearest >= 0) & (nearest < size)).all(axis=1)
        by_slice[index] = np.zeros(stack.first.size, bool)
        by_slice[index][rows[is_known], columns[is_known]] = own.voxels.inside[tuple(nearest[is_known].T[::-1])]
    doubt = "its segmentation lies on another grid than its images, and is resampled to theirs"
    return Region(stack, Voxels.of(by_slice), {}, [doubt])
