"""Holding an annotation against its images: where its shapes lie, and whether its numbers are those of the pixels."""

from collections.abc import Iterable
from typing import NamedTuple

from pydicom import Dataset

from aimgraph.facts.claims import Claim, Remeasured
from aimgraph.facts.persons import other_patient
from aimgraph.images.archive import OTHER_PATIENT, ImageError
from aimgraph.images.planes import patient_in
from aimgraph.images.remeasure import Remeasurer
from aimgraph.images.scene import Placed, Scene
from aimgraph.images.segments import segmented
from aimgraph.pipeline.imaging import Drawn


class Position(NamedTuple):
    """Where a shape lies. These are columns of the table of markups."""

    slice_index: int | None = None
    points_mm: list[list[float]] | None = None
    column_spacing_mm: float | None = None
    row_spacing_mm: float | None = None
    slice_spacing_mm: float | None = None


class Checked(NamedTuple):
    """A position for each of an annotation's figures, a result for each claim, and each fault with its place."""

    positions: list[Position]
    remeasured: list[Remeasured | None]
    faults: list[tuple[ImageError, str]]


def check(scene: Scene, drawn: Drawn, claims: list[Claim | None] | None) -> Checked:
    """Without `claims`, only the shapes are looked at. What another patient's image gives is given, with that fault."""
    drawing = drawn.drawing
    positions, headers = [], []
    faults: dict[str, tuple[ImageError, str]] = {}

    def note(error: ImageError, place: str = drawing.place) -> None:
        faults.setdefault(str(error), (error, place))

    for figure in drawing.figures:
        positions.append(Position())
        try:
            placed = scene.place(figure, drawing)
            positions[-1] = _position(placed)
            headers.append(placed.plane.header)
            placed.check_inside()
        except ImageError as error:
            note(error, figure.place)
    remeasurer, remeasured = Remeasurer(scene, drawing), []
    for claim in claims or ():
        try:
            remeasured.append(remeasurer.measure(claim) if claim else None)
        except ImageError as error:
            remeasured.append(None)
            note(error)
    for segment in drawing.segments if claims is not None else ():
        try:
            found = segmented(scene, [segment], drawing)
            headers += [*found.headers, found.best.stack.first.header]
        except ImageError as error:
            note(error)
    try:
        check_patient(drawn, headers)
    except ImageError as error:
        note(error)
    return Checked(positions, remeasured, list(faults.values()))


def check_patient(drawn: Drawn, headers: Iterable[Dataset]) -> None:
    for header in {id(header): header for header in headers}.values():
        if difference := other_patient(drawn.facts, patient_in(header)):
            raise ImageError(f"its image is of another patient: {difference}", OTHER_PATIENT)


def _position(placed: Placed) -> Position:
    """To the nanometre, which hides the noise of the arithmetic."""
    column_spacing, row_spacing = placed.plane.spacing or (None, None)
    slice_spacing = placed.stack.slice_spacing
    points = None if placed.points_mm is None else (placed.points_mm.round(6) + 0.0).tolist()
    return Position(placed.slice_index, points, column_spacing, row_spacing, slice_spacing and round(slice_spacing, 6))
