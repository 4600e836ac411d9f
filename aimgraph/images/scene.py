"""Putting what annotations have drawn on the slices of their series."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydicom import Dataset

from aimgraph.facts.drawings import CIRCLE, ELLIPSOID, REGIONS, Drawing, Figure, ImageName
from aimgraph.images import regions
from aimgraph.images.archive import MISSING, OUTSIDE, Archive, ImageError, Instance
from aimgraph.images.planes import Floats, Plane, numbers, planes_of, volume_of
from aimgraph.images.stacks import SLACK, Box, Stack, Voxels, heights, stack_around

# A tool may count from the centre of the first pixel, and then reach this far beyond the edge.
_OVERHANG = 0.5


class Placed(NamedTuple):
    """A figure in a stack. `slices` has the nearest to each point, and `pixels` the points on those.

    A figure in 3D that lies in no one slice has no `slice_index`.
    """

    figure: Figure
    stack: Stack
    slice_index: int | None
    slices: list[int]
    pixels: Floats
    points_mm: Floats | None
    doubt: str

    @property
    def plane(self) -> Plane:
        return self.stack.planes[self.slices[0]]

    @property
    def is_outside(self) -> bool:
        rows, columns = self.plane.size
        return bool((self.pixels < -_OVERHANG).any() or (self.pixels > np.array([columns, rows]) + _OVERHANG).any())

    def check_inside(self) -> None:
        if self.is_outside:
            rows, columns = self.plane.size
            raise ImageError(f"a shape lies outside its image {self.plane.uid} of {columns} by {rows} pixels", OUTSIDE)

    @property
    def box(self) -> Box:
        """Around its points."""
        last = np.array(self.plane.size) - 1
        first_pixel = np.clip(np.floor(self.pixels.min(axis=0)[::-1]), 0, last).astype(int)
        last_pixel = np.clip(np.ceil(self.pixels.max(axis=0)[::-1]) - 1, first_pixel, last).astype(int)
        return Box((min(self.slices), *first_pixel.tolist()), (max(self.slices) + 1, *(last_pixel + 1).tolist()))


class Region(NamedTuple):
    """A mask in a stack. `areas` are what was drawn on each slice, in pixels, if all of it was drawn on slices."""

    stack: Stack
    voxels: Voxels
    areas: dict[int, regions.Area]
    doubts: list[str]
    # What a segmentation says of the segment that it is.
    segment: Dataset | None = None


class Scene:
    """It holds the headers of one series at a time, so work should come series by series."""

    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self._series = ""
        self._planes: list[Plane] = []
        self._by_uid: dict[str, list[Plane]] = {}
        self._stacks: dict[Plane, Stack] = {}
        self._volume: tuple[Stack, Box, NDArray[Any]] | None = None

    def frames_of(self, name: ImageName) -> list[Plane]:
        self._open(self.archive.find(name))
        if name.uid not in self._by_uid:
            raise ImageError(f"{name.uid} is no image with pixels")
        return self._by_uid[name.uid]

    def series(self, instance: Instance) -> list[Plane]:
        """All frames of a series as a reader goes through them: volume by volume, and each along its normal."""
        self._open(instance)
        numbered = sorted(self._planes, key=lambda plane: (numbers(plane.header, "InstanceNumber"), plane.uid))
        stacks = dict.fromkeys(map(self.stack_of, numbered))
        return list(dict.fromkeys(plane for stack in stacks for plane in stack.planes))

    def holds(self, uid: str) -> bool:
        """Whether an image is in the series that it holds."""
        return uid in self._by_uid

    def stack_of(self, plane: Plane) -> Stack:
        """For a plane of the series that it holds."""
        if plane not in self._stacks:
            stack = stack_around(plane, self._planes)
            self._stacks.update(dict.fromkeys(stack.planes, stack))
        return self._stacks[plane]

    def stacks_for(self, images: list[ImageName], frame_of_reference: str) -> Iterator[Stack]:
        """Those of the listed images that are in a frame of reference. If none is, all that are in it."""
        seen: set[str] = set()
        for name in images:
            if name.uid in seen or not name.uid:
                continue
            try:
                frames = self.frames_of(name)
            except ImageError as error:
                if error.kind != MISSING:
                    raise
                continue
            for stack in self._stacks_of(frames, frame_of_reference):
                seen.update(plane.uid for plane in stack.planes)
                yield stack
        if seen or not (frame_of_reference or images):
            return
        candidates = self.archive.series_in(frame_of_reference, {name.study for name in images})
        listed = {name.series for name in images} - {""}
        named = [instance for instance in candidates if instance.series in listed]
        for instance in named or (candidates if frame_of_reference else []):
            self._open(instance)
            yield from self._stacks_of(self._planes, frame_of_reference)

    def place(self, figure: Figure, drawing: Drawing) -> Placed:
        if figure.fault:
            raise ImageError(f"a shape {figure.fault}")
        points = np.array(figure.points, np.float64)
        if figure.is_3d:
            return self._place_in_3d(figure, points, drawing)
        plane = named_frame(self.frames_of(figure.image), figure.frame)
        stack = self.stack_of(plane)
        index = stack.planes.index(plane)
        doubt = figure.doubt
        if figure.kind == CIRCLE and plane.spacing and max(plane.spacing) > 1.01 * min(plane.spacing):
            doubt = "is a circle on pixels that are not square, and is taken as round in pixels"
        if not plane.has_scale_at(points):
            doubt = "lies outside the part of its ultrasound image that has a scale"
        return Placed(
            figure, stack, index, [index], points, plane.in_patient(points) if plane.position else None, doubt
        )

    def place_together(self, figures: list[Figure], drawing: Drawing) -> list[Placed]:
        """Raises `ImageError` unless all lie inside the images of one stack."""
        placed = [self.place(figure, drawing) for figure in figures]
        for one in placed:
            one.check_inside()
        if len({(one.stack.first.uid, one.stack.first.frame) for one in placed}) > 1:
            raise ImageError("its shapes lie on images of several series, or of several volumes of one")
        return placed

    def region(self, figures: list[Figure], drawing: Drawing) -> Region:
        placed = self.place_together(figures, drawing)
        stack, size = placed[0].stack, placed[0].plane.size
        doubts = [f"a shape {one.doubt}" for one in placed if one.doubt]
        areas = _areas([one for one in placed if one.figure.kind != ELLIPSOID])
        by_slice = {index: regions.pixels_in(area, size) for index, area in areas.items()}
        ellipsoids = [one for one in placed if one.figure.kind == ELLIPSOID]
        if any(_overhangs(area, size) for area in areas.values()) or any(map(_sticks_out, ellipsoids)):
            doubts.append("a curve reaches beyond the edge of its image, and is cut there")
        for one in sorted(ellipsoids, key=lambda one: one.figure.is_hole):
            for index, plane in enumerate(stack.planes):
                inside = regions.pixels_in_ellipsoid(np.array(one.figure.points), plane.affine, size)
                if inside.any():
                    before = by_slice.get(index, np.zeros(size, bool))
                    by_slice[index] = before & ~inside if one.figure.is_hole else before | inside
        return Region(stack, Voxels.of(by_slice), {} if ellipsoids else areas, doubts)

    def values(self, stack: Stack, box: Box) -> Iterator[NDArray[Any]]:
        """The rescaled pixels of each slice of a box."""
        if not stack.planes:
            raise ImageError("the images that its segmentation was made from are not at hand", MISSING)
        for _, group in groupby(stack.planes[box.ranges[0]], key=lambda plane: plane.uid):
            planes = list(group)
            frames = self.archive.frames(planes[0].header, [plane.frame for plane in planes])
            for plane, stored in zip(planes, frames, strict=True):
                yield plane.values(stored)[box.ranges[1:]]

    def volume(self, stack: Stack, box: Box) -> NDArray[Any]:
        """As `values`, in one array. Annotations of one series get the same one."""
        if not self._volume or self._volume[:2] != (stack, box):
            self._volume = None
            self._volume = stack, box, volume_of(self.values(stack, box), box.shape)
        return self._volume[2]

    def _open(self, instance: Instance) -> None:
        if instance.series == self._series:
            return
        self._series, self._planes, self._by_uid, self._stacks = "", [], {}, {}
        for header in self.archive.headers(instance):
            with suppress(ImageError):  # that leaves a gap, which is reported if it matters
                frames = planes_of(header)
                self._by_uid[frames[0].uid] = frames
                self._planes += frames
        self._series = instance.series

    def _stacks_of(self, planes: list[Plane], frame_of_reference: str) -> list[Stack]:
        usable = []
        for plane in planes:
            is_in_frame = frame_of_reference in ("", plane.frame_of_reference)
            if plane.position and is_in_frame and plane.header.get("Modality") not in ("SEG", "RTDOSE"):
                usable.append(plane)
        return list(dict.fromkeys(map(self.stack_of, usable)))

    def _place_in_3d(self, figure: Figure, points: Floats, drawing: Drawing) -> Placed:
        stacks = self.stacks_for(drawing.images, figure.frame_of_reference)
        choices = [_in_stack(figure, points, stack) for stack in stacks]
        if not choices:
            raise ImageError(f"the images of the frame of reference {figure.frame_of_reference} are missing", MISSING)
        inside = [one for one in choices if one and not one.is_outside] or list(filter(None, choices))
        best = [one for one in inside if one.slice_index is not None and not one.doubt] or inside
        if not best:
            raise ImageError("a shape lies outside the slices of its series", OUTSIDE)
        if len(best) > 1:
            raise ImageError(f"a shape in 3D fits {len(best)} series, and the annotation does not say which it is on")
        return best[0]


def named_frame(frames: list[Plane], number: int | None) -> Plane:
    """An image of one frame leaves no choice, and tools write 0, 1 or the slice's number for it."""
    if len(frames) == 1:
        return frames[0]
    if number is None:
        raise ImageError(f"a shape names no frame of the image {frames[0].uid}, which has {len(frames)}")
    if not 1 <= number <= len(frames):
        raise ImageError(f"a shape is on frame {number}, and its image has the frames 1 to {len(frames)}", OUTSIDE)
    return frames[number - 1]


def _in_stack(figure: Figure, points: Floats, stack: Stack) -> Placed | None:
    """None if a point lies beyond the first or the last slice."""
    levels = heights(stack.planes)
    spacing = float(np.median(np.diff(levels))) if len(levels) > 1 else 1.0
    own = points @ stack.normal
    if own.min() < levels[0] - spacing / 2 or own.max() > levels[-1] + spacing / 2:
        return None
    slices = np.abs(own[:, None] - levels).argmin(axis=1)
    offsets = own - levels[slices]
    pixels = np.vstack(
        [stack.planes[index].on_image(point[None])[0] for index, point in zip(slices, points, strict=True)]
    )
    is_flat = len(set(slices)) == 1 and np.ptp(offsets) <= 2 * SLACK * spacing and np.abs(offsets).max() <= spacing / 2
    doubt = figure.doubt
    if is_flat and figure.kind in REGIONS and np.abs(offsets).max() > SLACK * spacing:
        doubt = f"lies {np.abs(offsets).max():.3g} mm off the nearest slice, and is put on that"
    return Placed(figure, stack, int(slices[0]) if is_flat else None, slices.tolist(), pixels, points, doubt)


def _areas(placed: list[Placed]) -> dict[int, regions.Area]:
    by_slice = defaultdict[int, list[Placed]](list)
    for one in placed:
        if one.slice_index is None:
            raise ImageError("a region in 3D does not lie in one slice of its series")
        by_slice[one.slice_index].append(one)
    found = {}
    for index, on_slice in sorted(by_slice.items()):
        areas = [(regions.area_of(one.figure.kind, one.pixels), one.figure.is_hole) for one in on_slice]
        whole = [area for area, is_hole in areas if not is_hole]
        if whole:
            found[index] = regions.without_holes(whole, [area for area, is_hole in areas if is_hole])
    return found


def _overhangs(area: regions.Area, size: tuple[int, int]) -> bool:
    left, top, right, bottom = area.bounds
    return bool(min(left, top) < -_OVERHANG or right > size[1] + _OVERHANG or bottom > size[0] + _OVERHANG)


def _sticks_out(ellipsoid: Placed) -> bool:
    """A slanted one reaches further than the ends of its axes."""
    stack = ellipsoid.stack
    pixels, offsets = stack.first.on_image(np.array(ellipsoid.figure.points))
    centre, axes = regions.semi_axes(ELLIPSOID, np.column_stack([pixels, offsets]))
    reach = np.linalg.norm(axes, axis=0)
    rows, columns = stack.first.size
    depth = np.ptp(heights(stack.planes))
    slack = np.array([_OVERHANG, _OVERHANG, (stack.slice_spacing or 0) / 2])
    return bool((centre - reach < -slack).any() or (centre + reach > slack + np.array([columns, rows, depth])).any())
