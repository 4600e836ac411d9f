"""The pixels of one frame, with what a reader needs beside them."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from aimgraph.facts.drawings import ImageName
from aimgraph.graph import ntriples as nt
from aimgraph.images.archive import MISSING, Archive, ImageError, Instance
from aimgraph.images.dicomweb import Server, UnreachableError
from aimgraph.images.planes import Plane, planes_of
from aimgraph.images.scene import named_frame
from aimgraph.server.exchange import Call, RefusalError, Reply

# Where each axis of the patient points, and where it comes from.
_LETTERS = ("LR", "PA", "HF")
_OPPOSITES = str.maketrans("LRPAHF", "RLAPFH")
_UNITS = {"BQML": "Bq/ml", "CNTS": "counts", "GML": "g/ml"}


def archive_of(call: Call) -> Archive:
    if not call.means.archive:
        raise ImageError("the image is not to hand", MISSING)
    return call.means.archive


@contextmanager
def refusing(consequence: str = "") -> Iterator[None]:
    try:
        yield
    except ImageError as error:
        status = 502 if isinstance(error, UnreachableError) else 404 if error.kind == MISSING else 422
        raise RefusalError(status, f"{error.cause[0].upper()}{error.cause[1:]}{consequence}.") from None


def pixels(call: Call) -> Reply:
    """32-bit floats in the modality's units, so that the browser can window them. Any shades of a VOI LUT follow."""
    number = call.number("frame", 1)
    with refusing(", so only the shapes are drawn"):
        archive = archive_of(call)
        instance = archive.find(ImageName(call.get("uid"), call.get("series"), call.get("study")))
        _check_listed(call, archive, instance)
        header = archive.header(instance)
        try:
            plane = named_frame(planes_of(header), number)
        except ImageError as error:
            raise ImageError(error.cause, MISSING) from None
        (stored,) = archive.frames(header, [plane.frame])
        values = plane.values(stored)
        shades = plane.shades(values)
    about = {
        "rows": values.shape[0],
        "columns": values.shape[1],
        "samples": 1 if values.ndim == 2 else values.shape[2],
        "window": plane.window(values),
        "shaded": shades is not None,
        "inverted": plane.is_inverted,
        "aspect": plane.aspect,
        "spacing": plane.spacing[0] if plane.spacing else None,
        "letters": _letters(plane),
        "unit": "HU" if header.get("Modality") == "CT" else _UNITS.get(str(header.get("Units")), ""),
        "modality": str(header.get("Modality", ""))[:16],
        "patient": str(header.get("PatientID", ""))[:200],
    }
    body = b"".join(np.nan_to_num(array.astype("<f4")).tobytes() for array in (values, shades) if array is not None)
    return Reply(body, "application/octet-stream", 200, (("Aimgraph-Image", json.dumps(about)),))


def _check_listed(call: Call, archive: Archive, instance: Instance) -> None:
    """A server has other patients too. Unless users may draw on those, they get only the studies of a document."""
    if call.means.can_write or not isinstance(archive, Server):
        return
    with call.view() as view:
        holds = f"{call.root(view)} aim:imageAnnotation ?note"
        if view.engine.ask(f"{holds} . ?note ag:study {nt.dicom_object(instance.study)}"):
            return
        if view.engine.ask(f"{holds} . ?note ag:image {nt.dicom_object(instance.uid)}"):
            return
        listed = list(view.engine.select(f"SELECT ?image {{ {holds} . ?note ag:image ?image }} LIMIT 1"))
    # The study may have a new UID on the server.
    if not any(archive.find(ImageName(one.value.rpartition(":")[2])).study == instance.study for (one,) in listed):
        raise ImageError("the annotation does not list the image", MISSING)


def _letters(plane: Plane) -> list[str]:
    """What lies to the right of the image, below it, to its left and above it."""
    if plane.orientation:
        ends = []
        for cosines in (plane.orientation[:3], plane.orientation[3:]):
            axes = sorted((axis for axis in range(3) if abs(cosines[axis]) > 0.25), key=lambda n: -abs(cosines[n]))
            ends.append("".join(_LETTERS[axis][cosines[axis] < 0] for axis in axes))
    else:
        ends = [str(end)[:3] for end in np.atleast_1d(plane.header.get("PatientOrientation") or [])]
    if len(ends) != 2 or plane.header.get("AnatomicalOrientationType") == "QUADRUPED":
        return []
    return [*ends, *(end.translate(_OPPOSITES) for end in ends)]
