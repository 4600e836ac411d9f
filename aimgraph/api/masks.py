"""Masks, for any sources."""

import math
import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from aimgraph.base.errors import UsageError
from aimgraph.base.report import Report, reporting
from aimgraph.base.tabular import write_table
from aimgraph.images import require_extra
from aimgraph.pipeline.imaging import Images
from aimgraph.pipeline.listing import Sources, each_source, list_sources
from aimgraph.pipeline.overwriting import Inputs, is_in_store
from aimgraph.pipeline.workers import Jobs
from aimgraph.terminology.readers import Paths, each_path

if TYPE_CHECKING:
    from numpy.typing import NDArray

FORMS = ("nifti", "png", "seg")


class Mask(NamedTuple):
    """One annotation's mask, as nibabel would load it.

    `array` has ones and zeros by column, row and slice, and `affine` leads from there to the patient, in mm towards the
    right, the front and the head. `image` has the rescaled pixels on the same grid, if they were asked for. The crop
    around a point or a ruler has only an `image`.
    """

    patient_id: str | None
    annotation_uid: str | None
    lesion_id: str | None
    array: "NDArray[Any] | None"
    affine: "NDArray[Any]"
    image: "NDArray[Any] | None"
    voxels: int | None
    volume_mm3: float | None


def masks(
    sources: Sources,
    images: Images,
    *,
    with_images: bool = False,
    crop: float | None = None,
    terms: Paths = (),
    model: Paths = (),
    jobs: Jobs = 1,
    report: Report | None = None,
) -> Iterator[Mask]:
    """The mask of each annotation that has one and is not replaced, series by series, as they are asked for.

    `images` is a folder, a zip file or the URL of a DICOMweb server. `crop` cuts the mask and the image to the lesion,
    with that margin in mm. An annotation that fails is in the `report`'s errors, or else is a warning, and the rest go
    on. Raises `UsageError` for a wrong argument.

        for mask in aimgraph.masks("annotations", "images", with_images=True):
            print(mask.image[mask.array == 1].mean())
    """
    _check(crop)
    from aimgraph.analysis.masks import Wanted, as_arrays, each_mask

    def each(given: Report | None) -> Iterator[Mask]:
        with reporting(given, go_on=True) as report, list_sources(sources, report, terms, model) as listing:
            for _, lesion, made in each_mask(as_arrays, listing, images, Wanted(with_images, crop), report, jobs):
                if made:
                    array = made.inside.array(made.box).T if made.inside else None
                    yield Mask(*lesion[:3], array, made.affine, made.image, made.voxels, made.volume_mm3)

    return each(report)


def write_masks(
    sources: Sources,
    images: Images,
    out: str | os.PathLike[str],
    to: str = "nifti",
    *,
    with_images: bool = False,
    crop: float | None = None,
    terms: Paths = (),
    model: Paths = (),
    jobs: Jobs = 1,
    report: Report | None = None,
) -> Report:
    """Write what `masks` gives to the folder `out`, as "nifti", "png" or "seg", and list it in `masks.csv` there.

    Returns the report. Failures are handled as in `masks`, and each leaves a row with no file.

        aimgraph.write_masks("annotations", "images", "pairs", with_images=True, crop=10)
    """
    _check(crop)
    from aimgraph.analysis.mask_files import FileWriter
    from aimgraph.analysis.masks import COLUMNS, Wanted, each_mask

    folder, sources = Path(out), each_source(sources)
    if to not in FORMS:
        raise UsageError(f"a mask cannot be written as {to!r}; choose {', '.join(FORMS)}")
    if os.fspath(out) == "-" or folder.is_file() or is_in_store(folder):
        raise UsageError(f"{out} is no folder, or lies in a store; choose another output")
    Inputs(sources, [*each_path(terms), *each_path(model)]).check(folder / "masks.csv")
    with reporting(report, go_on=True) as report, list_sources(sources, report, terms, model) as listing:
        rows = {}
        make, wanted = FileWriter(folder.absolute(), to), Wanted(with_images, crop)
        for position, lesion, made in each_mask(make, listing, images, wanted, report, jobs):
            rows[position] = [(*lesion[:3], *files) for files in made or [(None,) * 4]]
            report.counts["masks" if made and made[0][0] else "without a mask"] += 1
        if rows or not report.errors:
            write_table(str(folder / "masks.csv"), "csv", COLUMNS, (row for key in sorted(rows) for row in rows[key]))
    return report


def _check(crop: float | None) -> None:
    require_extra("Making masks")
    if crop is not None and not 0 <= crop < math.inf:
        raise UsageError(f"the margin of a crop is a number of mm from 0, and {crop} is not one")
