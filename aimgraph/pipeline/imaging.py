"""Work on annotations together with their images, a series at a time."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from aimgraph.base.report import Notice, Report, excerpt
from aimgraph.facts.annotations import Facts
from aimgraph.facts.drawings import Drawing, ImageName
from aimgraph.facts.labels import plain_name
from aimgraph.images.archive import Archive, Instance
from aimgraph.pipeline.workers import Jobs, spread
from aimgraph.store.engine import batched
from aimgraph.store.location import is_url

if TYPE_CHECKING:
    from aimgraph.images.scene import Scene

# A folder, a zip file, or the URL of a DICOMweb server.
Images = str | os.PathLike[str]
T = TypeVar("T")
Details = TypeVar("Details")
_FILES_AT_ONCE = 500


class Drawn(NamedTuple):
    """One annotation, as much as work on its images needs."""

    facts: Facts
    position: int
    drawing: Drawing

    @property
    def name(self) -> str:
        """For messages."""
        annotation = self.facts.annotations[self.position]
        name = annotation.label or plain_name(annotation.name)
        uid = f"({annotation.written_uid})" if annotation.written_uid else ""
        return " ".join(filter(None, ("annotation", name and excerpt(name), uid)))

    def notice(self, kind: str, cause: str) -> Notice:
        return Notice(kind, f"{self.name}: {cause}", self.facts.source, self.drawing.place)


def open_archive(images: Images, report: Report, jobs: Jobs = 1) -> Archive:
    from aimgraph.images import dicomweb, files  # pydicom takes a while to import

    if is_url(images):
        return dicomweb.Server(str(images))
    return files.Files(index_images(os.fspath(images), report, jobs))


def index_images(place: str, report: Report, jobs: Jobs = 1) -> dict[str, Instance]:
    """Those of a folder or a zip file by their UIDs, from their headers alone."""
    from aimgraph.images import files

    batches = list(batched(files.list_files(place, report), _FILES_AT_ONCE))
    indexed = (entry for entries in spread(files.index_files, batches, report, jobs) for entry in entries)
    instances = files.instances_by_uid(indexed, report)
    if not instances:
        report.warn(Notice("missing-image", "holds no DICOM image", place))
    return instances


def by_series(
    work: "Callable[[Scene, Drawn, Details], T]",
    tasks: Sequence[tuple[Drawn, Details]],
    archive: Archive,
    report: Report,
    jobs: Jobs,
) -> Iterator[tuple[int, T]]:
    """The result for each task, with the task's position. Those of one series come together."""
    groups = defaultdict[str, list[int]](list)
    for position, (drawn, _) in enumerate(tasks):
        series = (archive.series_of(name) for name in _names(drawn.drawing))
        groups[next(filter(None, series), drawn.facts.key)].append(position)
    parcels = _Parcels([[tasks[position] for position in group] for group in groups.values()], archive)
    for positions, results in zip(groups.values(), spread(partial(_work_on, work), parcels, report, jobs), strict=True):
        yield from zip(positions, results, strict=True)


class _Parcels(Sequence[tuple[Archive, list[tuple[Drawn, Details]]]]):
    """Each group of tasks with its part of the archive, which is cut out only when it is its turn."""

    def __init__(self, groups: list[list[tuple[Drawn, Details]]], archive: Archive) -> None:
        self.groups, self.archive = groups, archive

    def __len__(self) -> int:
        return len(self.groups)

    def __getitem__(self, position: int) -> tuple[Archive, list[tuple[Drawn, Details]]]:  # type: ignore[override]
        drawings = [drawn.drawing for drawn, _ in self.groups[position]]
        names = [name for drawing in drawings for name in _names(drawing)]
        frames = {figure.frame_of_reference for drawing in drawings for figure in drawing.figures}
        return self.archive.near(names, frames), self.groups[position]


def _names(drawing: Drawing) -> list[ImageName]:
    """Those that tell its series best come first."""
    drawn_on = [figure.image for figure in (*drawing.regions, *drawing.figures) if figure.image.uid]
    return [*drawn_on, *drawing.images, *(segment.image for segment in drawing.segments)]


def _work_on(
    work: "Callable[[Scene, Drawn, Details], T]", parcel: tuple[Archive, list[tuple[Drawn, Details]]]
) -> list[T]:
    from aimgraph.images.scene import Scene

    archive, tasks = parcel
    scene = Scene(archive)
    return [work(scene, drawn, details) for drawn, details in tasks]
