"""A mask for each annotation that counts, and what its files or arrays cover."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from aimgraph.analysis.checking import check_patient
from aimgraph.analysis.tables import in_order
from aimgraph.base.errors import ReadError
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.report import Log, Notice, Report
from aimgraph.document import Code
from aimgraph.document.uids import derived_uid
from aimgraph.facts.content import Content
from aimgraph.facts.drawings import Drawing, drawing_of
from aimgraph.facts.labels import plain_name
from aimgraph.facts.sightings import Sighting
from aimgraph.images import arrays
from aimgraph.images.archive import MISSING, ImageError
from aimgraph.images.planes import Floats
from aimgraph.images.remeasure import has_skipped_slices
from aimgraph.images.scene import Region, Scene
from aimgraph.images.seg_writer import Description
from aimgraph.images.segments import segmented
from aimgraph.images.stacks import Box, Stack, Voxels
from aimgraph.pipeline.gathering import Extract, gather
from aimgraph.pipeline.imaging import Drawn, Images, by_series, open_archive
from aimgraph.pipeline.listing import Listing
from aimgraph.pipeline.workers import Jobs

COLUMNS = ("patient_id", "annotation_uid", "lesion_id", "mask", "image", "voxels", "volume_mm3")
T = TypeVar("T")


class Wanted(NamedTuple):
    with_images: bool
    crop: float | None


class Lesion(NamedTuple):
    """Whose mask it is. `stem` starts the names of its files."""

    patient_id: str | None
    annotation_uid: str | None
    lesion_id: str | None
    stem: str
    description: Description


class Cutout(NamedTuple):
    """The part of a stack that an annotation's files cover. A point or a ruler has no `region`."""

    stack: Stack
    box: Box
    region: Region | None
    has_image: bool
    slices: list[int]  # those that are drawn on

    @property
    def voxels(self) -> int | None:
        return int(self.region.voxels.inside.sum()) if self.region else None

    def volume(self, voxels: int | None) -> float | None:
        voxel = self.stack.voxel_volume
        return round(voxels * voxel, 6) if voxels and voxel else None


class _Task(NamedTuple):
    lesion: Lesion
    wanted: Wanted
    make: Callable[[Scene, Lesion, Cutout, Log], Any]


class _Outcome(NamedTuple):
    made: Any
    notices: list[Notice]
    failure: ImageError | None


def each_mask(
    make: Callable[[Scene, Lesion, Cutout, Log], T],
    listing: Listing,
    images: Images,
    wanted: Wanted,
    report: Report,
    jobs: Jobs,
) -> Iterator[tuple[int, Lesion, T | None]]:
    """What workers `make` of each annotation, with its place in the tables' order. None if there is nothing."""
    archive = open_archive(images, report, jobs)
    timelines, taken = gather(listing, report, jobs, Extract(function=_drawing_and_codes, parts=None))
    tasks = []
    for sighting in in_order(timelines):
        if not sighting.facts.is_about_images:
            continue
        if not sighting.is_current:
            report.counts["replaced"] += 1
            continue
        drawing, findings, sites = taken[sighting.facts.key].results[sighting.position]
        drawn = Drawn(sighting.facts, sighting.position, drawing)
        tasks.append((drawn, _Task(_lesion(sighting, findings, sites), wanted, make)))
    for position, (made, notices, failure) in by_series(_work, tasks, archive, report, jobs):
        drawn, task = tasks[position]
        report.extend(drawn.notice(notice.kind, notice.message) for notice in notices)
        if failure:
            report.fail(ReadError(f"{drawn.name}: {failure}", drawn.facts.source, drawn.drawing.place))
        yield position, task.lesion, made


def _drawing_and_codes(content: Content, annotation_id: str) -> tuple[Drawing, list[Code], list[Code]]:
    findings, sites = (
        [term for node in nodes for term in node.typeCode] for nodes in (content.findings, content.sites)
    )
    return drawing_of(content, annotation_id), findings, sites


def _lesion(sighting: Sighting, findings: list[Code], sites: list[Code]) -> Lesion:
    facts, annotation = sighting.facts, sighting.annotation
    key = facts.annotation_ids[sighting.position]
    label = sighting.label or plain_name(annotation.name) or "Lesion"
    tracking_uid = annotation.lesion_uids[0] if annotation.lesion_uids else derived_uid(sighting.lesion or key)
    stem = "_".join(
        [*map(safe_name, filter(None, (sighting.patient_id, annotation.study.date, label))), fingerprint(key)[:12]]
    )
    description = Description(key, label, tracking_uid, facts.reader, findings, sites)
    return Lesion(sighting.patient_id or None, annotation.written_uid, sighting.lesion or None, stem, description)


def safe_name(text: str) -> str:
    """For any file system, and any shell."""
    return re.sub(r"[^A-Za-z0-9]+", "-", text).strip("-")[:40] or "x"


def _work(scene: Scene, drawn: Drawn, task: _Task) -> _Outcome:
    log = Log()
    try:
        cutout = _cutout(scene, drawn, task.wanted, log)
        return _Outcome(task.make(scene, task.lesion, cutout, log) if cutout else None, log.take(), None)
    except ImageError as error:
        return _Outcome(None, [], error)


def _cutout(scene: Scene, drawn: Drawn, wanted: Wanted, log: Log) -> Cutout | None:
    region = _region(scene, drawn, wanted, log)
    if region:
        for doubt in region.doubts:
            log.warn("doubtful-mask", doubt)
        box = region.stack.box if wanted.crop is None else region.stack.around(region.voxels.box, wanted.crop)
        return Cutout(region.stack, box, region, wanted.with_images and bool(region.stack.planes), region.voxels.slices)
    figures = [figure for figure in drawn.drawing.figures if not figure.is_arrow] or drawn.drawing.figures
    if wanted.crop is None or not figures:
        return None
    placed = scene.place_together(figures, drawn.drawing)
    check_patient(drawn, [one.plane.header for one in placed])
    starts, stops = zip(*(one.box for one in placed), strict=True)
    box = Box(tuple(np.min(starts, axis=0).tolist()), tuple(np.max(stops, axis=0).tolist()))
    slices = sorted({index for one in placed for index in one.slices})
    return Cutout(placed[0].stack, placed[0].stack.around(box, wanted.crop), None, True, slices)


def _region(scene: Scene, drawn: Drawn, wanted: Wanted, log: Log) -> Region | None:
    drawing = drawn.drawing
    if drawing.segments:
        found = segmented(scene, drawing.segments, drawing)
        check_patient(drawn, [*found.headers, found.best.stack.first.header])
        if found.lack:
            kind = found.lack.kind if wanted.with_images or found.lack.kind != MISSING else "own-grid"
            log.warn(kind, f"{found.lack}, so its mask is on the segmentation's own grid")
        if drawing.regions:
            log.warn("doubtful-mask", "it has both a segmentation and outlines; the mask is the segmentation's")
        return found.best
    if not drawing.regions:
        return None
    region = scene.region(drawing.regions, drawing)
    check_patient(drawn, [region.stack.planes[index].header for index in region.voxels.slices])
    if has_skipped_slices(region):
        log.warn("doubtful-mask", "its outlines skip slices, and those are left empty")
    if not set(region.areas) <= set(region.voxels.slices):
        log.warn("doubtful-mask", "an outline covers the centre of no pixel, so its slice is empty")
    return region


def affine_of(cutout: Cutout, log: Log) -> Floats:
    stack = cutout.stack
    affine = stack.affine(cutout.box)
    if not stack.first.position:
        log.warn(
            "no-position", "its image has no place in the patient, so the affine holds only the pixel spacing, if any"
        )
    if stack.is_sheared:
        log.warn("tilted-series", "its series is sheared, as by a tilted gantry; so is the affine, which ITK refuses")
    return affine


class Arrays(NamedTuple):
    """A mask as a worker hands it over. It is small until it is unfolded."""

    inside: Voxels | None
    box: Box
    affine: Floats
    image: NDArray[Any] | None
    voxels: int | None
    volume_mm3: float | None


def as_arrays(scene: Scene, lesion: Lesion, cutout: Cutout, log: Log) -> Arrays:
    affine = arrays.in_ras(affine_of(cutout, log))
    image = scene.volume(cutout.stack, cutout.box).T if cutout.has_image else None
    voxels = cutout.region.voxels if cutout.region else None
    return Arrays(voxels, cutout.box, affine, image, cutout.voxels, cutout.volume(cutout.voxels))
