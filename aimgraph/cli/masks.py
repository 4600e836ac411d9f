"""The command that makes masks."""

import click

from aimgraph.base.report import Report
from aimgraph.cli import console, paths


@click.command(short_help="Write a mask for each annotation.")
@console.sources
@console.images(required=True)
@click.option("--output", "-o", "out", type=paths.WRITTEN, required=True, metavar="DIR", help="Where to write.")
@click.option("--to", type=click.Choice(["nifti", "png", "seg"]), default="nifti", show_default=True)
@click.option("--with-images", is_flag=True, help="Write each mask's image too, on the same grid.")
@click.option("--crop", type=click.FloatRange(min=0), metavar="MM", help="Cut both to the lesion, with this margin.")
@console.terms
@console.model
@console.jobs
@console.reported
def masks(
    sources: tuple[str, ...],
    images: str,
    out: str,
    to: str,
    with_images: bool,
    crop: float | None,
    terms: tuple[str, ...],
    model: tuple[str, ...],
    jobs: int | None,
    report: Report,
) -> None:
    """Write a mask for each annotation, from its outlines or its DICOM SEG, and list them in DIR/masks.csv.

    A point or a ruler has no mask, but gets an image with --crop. Readings that were replaced are left out.
    """
    from aimgraph.api.masks import write_masks

    write_masks(
        sources, images, out, to, with_images=with_images, crop=crop, terms=terms, model=model, jobs=jobs, report=report
    )
