"""Measuring again what an annotation says that it measured."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from aimgraph.facts.claims import BECQUERELS, Claim, Remeasured
from aimgraph.facts.code_lists import (
    AREA,
    DEVIATION,
    LENGTH,
    LONG,
    MAXIMUM,
    MEAN,
    MINIMUM,
    OTHER_LENGTH,
    PERIMETER,
    RADIUS,
    SHORT,
    VOLUME,
)
from aimgraph.facts.drawings import CIRCLE, ELLIPSE, ELLIPSOID, LINE, OUTLINE, REGIONS, Drawing
from aimgraph.images.planes import Plane, numbers
from aimgraph.images.regions import area_of, semi_axes
from aimgraph.images.scene import Placed, Region, Scene
from aimgraph.images.segments import segmented

_STATISTICS = {MEAN: np.mean, MINIMUM: np.min, MAXIMUM: np.max, DEVIATION: np.std}


class Remeasurer:
    """For one annotation, whose numbers are mostly of the same region."""

    def __init__(self, scene: Scene, drawing: Drawing) -> None:
        self.scene, self.drawing = scene, drawing
        self._regions: dict[tuple[tuple[int, ...], ...], tuple[Region, Region]] = {}
        self._values: dict[int, NDArray[Any]] = {}

    def measure(self, claim: Claim) -> Remeasured | None:
        """None where the figure does not settle it. Raises `ImageError`."""
        figures = [self.drawing.figures[position] for position in claim.figures]
        if claim.measure not in (AREA, VOLUME, *_STATISTICS):
            whole = [figure for figure in figures if not figure.is_hole]
            whole = whole or figures  # it is the hole that was measured
            return _length(claim.measure, *self.scene.place_together(whole, self.drawing)) if len(whole) == 1 else None
        if not all(figure.kind in REGIONS for figure in figures):
            return None
        if claim.measure == AREA and len(figures) == 1 and figures[0].is_3d:
            return _area_in_3d(*self.scene.place_together(figures, self.drawing))
        if claim.measure == VOLUME and any(self.drawing.segments[position].frames for position in claim.segments):
            return None  # it may be the volume of the whole segment
        drawn, on_images = self._region(claim)
        if claim.measure in _STATISTICS:
            return self._statistic(claim, on_images)
        if drawn.doubts or not drawn.stack.first.spacing:
            return None
        return _area(drawn) if claim.measure == AREA else _volume(drawn, figures)

    def _region(self, claim: Claim) -> tuple[Region, Region]:
        """As it was drawn, and as it lies on the images."""
        key = (claim.figures, claim.segments)
        if key in self._regions:
            return self._regions[key]
        if claim.segments:
            found = segmented(
                self.scene, [self.drawing.segments[position] for position in claim.segments], self.drawing
            )
            if found.lack and claim.measure in _STATISTICS:
                raise found.lack
            regions = (found.own if found.best.doubts and found.own else found.best, found.best)
        else:
            figures = [self.drawing.figures[position] for position in claim.figures]
            if all(figure.is_hole for figure in figures):  # it is the hole that was measured
                figures = [figure._replace(is_hole=False) for figure in figures]
            regions = (region := self.scene.region(figures, self.drawing), region)
        self._regions[key] = regions
        return regions

    def _statistic(self, claim: Claim, region: Region) -> Remeasured | None:
        plane = region.stack.first
        if region.doubts or (region.stack.planes and not _has_unit(plane, claim.stated.unit)):
            return None
        if id(region) not in self._values:
            slices = self.scene.values(region.stack, region.voxels.box)
            parts = [values[inside] for values, inside in zip(slices, region.voxels.inside, strict=True)]
            self._values[id(region)] = np.concatenate(parts).astype(np.float64)
        values = self._values[id(region)]
        if values.ndim > 1 or not np.isfinite(values).all():
            return None
        step = next(iter(numbers(plane.group("PixelValueTransformationSequence"), "RescaleSlope")), 1.0)
        if claim.measure == DEVIATION and len(values) > 1:
            return Remeasured(float(values.std(ddof=1)), abs(step) / 2, float(values.std()))
        return Remeasured(float(_STATISTICS[claim.measure](values)), abs(step) / 2)  # type: ignore[operator]


def _has_unit(plane: Plane, unit: str) -> bool:
    """Some tools give Hounsfield units to the values of any image. On PET, a bare number may be an SUV."""
    if unit == BECQUERELS:
        return bool(plane.header.get("Units") == "BQML")
    return bool(plane.header.get("Modality") != "PT")


def _length(measure: str, placed: Placed) -> Remeasured | None:
    kind, spacing = placed.figure.kind, np.array(placed.plane.spacing)
    if placed.doubt or not len(spacing):
        return None
    points = np.array(placed.figure.points) if placed.figure.is_3d else placed.pixels * spacing
    lengths: dict[str, Any] = {}
    if kind == LINE:
        path = np.linalg.norm(np.diff(points, axis=0), axis=1).sum()
        lengths = dict.fromkeys((LENGTH, OTHER_LENGTH, *((LONG, SHORT, RADIUS) if len(points) == 2 else ())), path)
    elif kind == OUTLINE:
        lengths = {PERIMETER: np.linalg.norm(points - np.roll(points, 1, axis=0), axis=1).sum()}
    elif kind == CIRCLE:
        radius = np.linalg.norm(points[1] - points[0])
        lengths = {RADIUS: radius, PERIMETER: 2 * np.pi * radius, **dict.fromkeys((LENGTH, LONG, SHORT), 2 * radius)}
    elif kind in (ELLIPSE, ELLIPSOID):
        axes = semi_axes(kind, points)[1]
        radii = np.linalg.svd(axes, compute_uv=False)
        lengths = {LONG: 2 * radii.max(), SHORT: 2 * radii.min()}
        if np.isclose(radii.max(), radii.min(), rtol=0.01):
            lengths[LENGTH] = 2 * radii.mean()
        if kind == ELLIPSE:
            lengths[PERIMETER] = area_of(kind, np.array([[-1, 0], [1, 0], [0, -1], [0, 1]]) * radii).length
    if measure not in lengths:
        return None
    length = float(lengths[measure])
    return Remeasured(length, float(spacing.max()) / 2, length / placed.plane.magnification)


def _area_in_3d(placed: Placed) -> Remeasured | None:
    """In its own plane, which need not be a slice's."""
    if placed.figure.kind == ELLIPSOID or placed.figure.doubt:
        return None
    points = np.array(placed.figure.points)
    centred = points - points.mean(axis=0)
    axes = np.linalg.svd(centred)[2]
    if np.abs(centred @ axes[2]).max() > min(placed.plane.spacing):
        return None
    area = area_of(placed.figure.kind, centred @ axes[:2].T).area
    return Remeasured(float(area), float(np.prod(placed.plane.spacing)) / 2)


def _area(region: Region) -> Remeasured | None:
    if len(region.voxels.slices) > 1 or len(region.areas) > 1:
        return None
    return _size(region, float(np.prod(region.stack.first.spacing)))


def _volume(region: Region, figures: list[Any]) -> Remeasured | None:
    voxel = region.stack.voxel_volume
    if not voxel or has_skipped_slices(region):
        return None
    if [figure.kind for figure in figures] == [ELLIPSOID]:
        axes = semi_axes(ELLIPSOID, np.array(figures[0].points))[1]
        return Remeasured(4 / 3 * np.pi * abs(float(np.linalg.det(axes))), voxel / 2, _size(region, voxel).value)
    # One outline says nothing of how far a lesion reaches through the slices.
    return None if len(region.areas) == 1 else _size(region, voxel)


def _size(region: Region, pixel: float) -> Remeasured:
    """Of what was drawn. Some tools count the pixels in it."""
    counted = int(region.voxels.inside.sum()) * pixel
    if not region.areas:
        return Remeasured(counted, pixel / 2)
    return Remeasured(sum(area.area for area in region.areas.values()) * pixel, pixel / 2, counted)


def has_skipped_slices(region: Region) -> bool:
    """Whether outlines leave out a slice between them, which the reader's tool may have filled in."""
    return bool(region.areas) and max(region.areas) - min(region.areas) + 1 > len(region.areas)
