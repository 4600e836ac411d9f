"""Slices in order along their normal, as a grid of voxels."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from highdicom.spatial import get_normal_vector
from numpy.typing import NDArray

from aimgraph.images.archive import ImageError
from aimgraph.images.planes import Floats, Plane

# Slices nearer than this, in mm, are at one position.
SAME_POSITION = 0.01
# How far a slice may be from its place on the grid, as a part of a voxel. Files round their positions.
SLACK = 0.1
# What tells the volumes of one series apart: a functional group if an enhanced image has it there, and a keyword.
_VOLUME_KEYS = (
    ("FrameContentSequence", "StackID"),
    ("FrameContentSequence", "TemporalPositionIndex"),
    ("MREchoSequence", "EffectiveEchoTime"),
    ("MRDiffusionSequence", "DiffusionBValue"),
    *(("", keyword) for keyword in ("TemporalPositionIdentifier", "EchoNumbers", "EchoTime", "ImageType")),
    *(("", keyword) for keyword in ("AcquisitionNumber", "TriggerTime", "SequenceName", "SOPInstanceUID")),
)
# These may also change within one volume, so they count only if the volume then still has every position.
_TIME_KEYS = (
    ("CardiacSynchronizationSequence", "NominalCardiacTriggerDelayTime"),
    ("MRImageFrameTypeSequence", "FrameType"),
    *(("", keyword) for keyword in ("FrameReferenceTime", "InversionTime", "DiffusionBValue", "AcquisitionTime")),
)
# By how much the direction cosines of one grid's slices may differ, and those of what was meant to be one.
_PARALLEL, _NEARLY_PARALLEL = 5e-4, 5e-3


class Box(NamedTuple):
    """A part of a grid: its first slice, row and column, and those just after its last."""

    start: tuple[int, ...]
    stop: tuple[int, ...]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(stop - start for start, stop in zip(self.start, self.stop, strict=True))

    @property
    def ranges(self) -> tuple[slice, ...]:
        """Its index in an array of the whole grid."""
        return tuple(slice(start, stop) for start, stop in zip(self.start, self.stop, strict=True))

    def within(self, outer: "Box") -> tuple[slice, ...]:
        """Its index in an array of the outer box."""
        return tuple(slice(a - origin, b - origin) for a, b, origin in zip(*self, outer.start, strict=True))


class Voxels(NamedTuple):
    """A mask, as the smallest box around it and what is set there."""

    box: Box
    inside: NDArray[np.bool_]

    @classmethod
    def of(cls, by_slice: dict[int, NDArray[np.bool_]]) -> "Voxels":
        """From whole slices. Raises `ImageError` if nothing is set."""
        filled = {index: pixels for index, pixels in by_slice.items() if pixels.any()}
        if not filled:
            raise ImageError("its region is empty, or covers the centre of no pixel")
        rows, columns = np.nonzero(np.logical_or.reduce(list(filled.values())))
        start = (min(filled), int(rows.min()), int(columns.min()))
        box = Box(start, (max(filled) + 1, int(rows.max()) + 1, int(columns.max()) + 1))
        inside = np.zeros(box.shape, bool)
        for index, pixels in filled.items():
            inside[index - start[0]] = pixels[box.ranges[1:]]
        return cls(box, inside)

    @property
    def slices(self) -> list[int]:
        """Those in which something is set."""
        return [self.box.start[0] + int(index) for index in np.flatnonzero(self.inside.any(axis=(1, 2)))]

    def on_slice(self, index: int, size: tuple[int, int]) -> NDArray[np.uint8]:
        pixels = np.zeros(size, np.uint8)
        pixels[self.box.ranges[1:]] = self.inside[index - self.box.start[0]]
        return pixels

    def array(self, box: Box) -> NDArray[np.uint8]:
        """Ones and zeros by slice, row and column, in a box that holds its own."""
        array = np.zeros(box.shape, np.uint8)
        array[self.box.within(box)] = self.inside
        return array


@dataclass(eq=False)
class Stack:
    """`first` is its first slice. A stack that only a segmentation describes has no `planes` of pixels.

    `step` leads from one slice to the next, in mm. It is None if that is not known, or if the slices make no grid,
    for the reason that `fault` gives.
    """

    first: Plane
    count: int
    step: Floats | None
    planes: list[Plane] = field(default_factory=list)
    fault: str = ""
    is_step_certain: bool = True

    @property
    def box(self) -> Box:
        return Box((0, 0, 0), (self.count, *self.first.size))

    @property
    def normal(self) -> Floats:
        return np.asarray(get_normal_vector(self.first.orientation), np.float64)

    @property
    def slice_spacing(self) -> float | None:
        return None if self.step is None or not self.is_step_certain else float(self.step @ self.normal)

    @property
    def voxel_volume(self) -> float | None:
        return self.slice_spacing and self.slice_spacing * self.first.spacing[0] * self.first.spacing[1]

    @property
    def is_sheared(self) -> bool:
        """As from a tilted gantry."""
        if self.step is None:
            return False
        drift = np.linalg.norm(np.cross(self.step, self.normal)) * (self.count - 1)
        return bool(drift > max(SLACK * min(self.first.spacing), _rounding(self.planes)))

    def affine(self, box: Box) -> Floats:
        """From a voxel's column, row and slice within a box to the patient. What is not known counts as 1 mm."""
        if self.fault:
            raise ImageError(self.fault)
        affine = self.first.affine if self.first.position else np.diag([*(self.first.spacing or (1.0, 1.0)), 1.0, 1.0])
        if self.step is not None:
            affine[:3, 2] = self.step if self.is_sheared else self.normal * (self.step @ self.normal)
        affine[:3, 3] += affine[:3, :3] @ box.start[::-1]
        return affine

    def around(self, box: Box, margin: float) -> Box:
        """With at least this many mm on each side, as far as the stack reaches."""
        if margin and not self.first.spacing:
            raise ImageError("its image has no pixel spacing, so a margin in mm means nothing")
        slice_spacing = np.inf if self.step is None else self.step @ self.normal
        spacings = np.array([slice_spacing, *(self.first.spacing[::-1] or (1, 1))])
        voxels = np.minimum(np.ceil(margin / spacings - 1e-6), self.box.stop).astype(int)
        start, stop = np.maximum(box.start - voxels, 0), np.minimum(box.stop + voxels, self.box.stop)
        return Box(tuple(start.tolist()), tuple(stop.tolist()))


def stack_around(anchor: Plane, series: list[Plane]) -> Stack:
    """The slices of a series that make one volume with this one. A series may also hold a scout, or several phases."""
    if not anchor.position:
        frames = [plane for plane in series if plane.header is anchor.header]
        return Stack(frames[0], len(frames), None, frames)
    planes = [plane for plane in series if is_alike(plane, anchor, _NEARLY_PARALLEL)]
    if _positions(planes) == 1:
        return Stack(anchor, 1, None, [anchor])
    for group, keyword in (*_VOLUME_KEYS, *_TIME_KEYS):
        if _is_each_position_once(planes):
            break
        wanted = _value(anchor, group, keyword)
        narrowed = [plane for plane in planes if _value(plane, group, keyword) == wanted]
        least = _positions(planes) if (group, keyword) in _TIME_KEYS else 2
        if _positions(narrowed) >= least:  # some of these differ from slice to slice
            planes = narrowed
    planes = [planes[index] for index in np.argsort(heights(planes), kind="stable")]
    if not _is_each_position_once(planes):
        fault = "its series has several images at one position, and nothing that tells which belong together"
        return Stack(planes[0], len(planes), None, planes, fault)
    positions = np.array([plane.position for plane in planes])
    step = (positions[-1] - positions[0]) / (len(planes) - 1)
    fault = _unevenness(planes, step)
    return Stack(planes[0], len(planes), None if fault else step, planes, fault)


def is_alike(plane: Plane, other: Plane, tolerance: float = _PARALLEL) -> bool:
    """Whether two could be slices of one grid."""
    if not plane.position or (plane.size, plane.frame_of_reference) != (other.size, other.frame_of_reference):
        return False
    is_parallel = all(abs(a - b) < tolerance for a, b in zip(plane.orientation, other.orientation, strict=True))
    return is_parallel and all(abs(a - b) < 2e-4 * b for a, b in zip(plane.spacing, other.spacing, strict=True))


def heights(planes: list[Plane]) -> Floats:
    """How far along the first one's normal each lies."""
    return np.asarray(np.array([plane.position for plane in planes]) @ get_normal_vector(planes[0].orientation))


def _positions(planes: list[Plane]) -> int:
    return 1 + int((np.diff(np.sort(heights(planes))) > SAME_POSITION).sum())


def _is_each_position_once(planes: list[Plane]) -> bool:
    return _positions(planes) == len(planes)


def _value(plane: Plane, group: str, keyword: str) -> str:
    holder = plane.group(group) if group else plane.header
    return str(holder.get(keyword))


def _unevenness(planes: list[Plane], step: Floats) -> str:
    if not all(is_alike(plane, planes[0]) for plane in planes):
        return "the slices of its series are not quite parallel"
    positions = np.array([plane.position for plane in planes])
    expected = positions[0] + np.arange(len(planes))[:, None] * step
    in_plane, off_plane = planes[0].on_image(positions[0] + positions - expected)
    gaps, spacing, rounding = np.diff(heights(planes)), np.array(planes[0].spacing), _rounding(planes)
    if np.abs(off_plane).max() > max(SLACK * gaps.mean(), min(rounding, gaps.mean() / 5)):
        return f"its series has gaps, or uneven spacing: slices lie from {gaps.min():.4g} to {gaps.max():.4g} mm apart"
    is_shifted = (np.abs(in_plane - 0.5) > np.maximum(SLACK, rounding / spacing)).any()
    return "the slices of its series are shifted against each other" if is_shifted else ""


def _rounding(planes: list[Plane]) -> float:
    """How far off, in mm, a slice may seem where a scanner writes positions to a tenth of a millimetre."""
    positions = np.array([plane.position for plane in planes])
    return 0.15 if positions.size and np.allclose(positions, positions.round(1), rtol=0, atol=1e-6) else 0.0
