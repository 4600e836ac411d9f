"""The pixels of an annotation's image."""

import json

import numpy as np

from aimgraph.document.document import images_of, studies_of
from aimgraph.document.values import clean_uid
from aimgraph.facts.drawings import ImageName
from aimgraph.images.archive import MISSING, Archive, ImageError, Instance
from aimgraph.images.dicomweb import Server, UnreachableError
from aimgraph.images.files import Files
from aimgraph.images.planes import frame_count, plane_of
from aimgraph.server.api import stored
from aimgraph.server.exchange import Call, RefusalError, Reply


def pixels(call: Call) -> Reply:
    """One frame as 32-bit floats in the modality's units, so that the browser can window it."""
    frame = call.number("frame", 1)
    try:
        archive, name = _where(call)
        header = archive.header(archive.find(name))
        if frame > frame_count(header):
            raise RefusalError(404, f"The annotation names frame {frame}, and the image has {frame_count(header)}.")
        (stored_values,) = archive.frames(header, [frame])
        plane = plane_of(header, frame)
        values = np.nan_to_num(plane.values(stored_values).astype("<f4"))
    except ImageError as error:
        status = 502 if isinstance(error, UnreachableError) else 404 if error.kind == MISSING else 422
        raise RefusalError(
            status, f"{error.cause[0].upper()}{error.cause[1:]}, so only the shapes are drawn."
        ) from None
    about = {
        "rows": values.shape[0],
        "columns": values.shape[1],
        "samples": 1 if values.ndim == 2 else values.shape[2],
        "window": plane.window(values),
        "inverted": plane.is_inverted,
        "aspect": plane.spacing[1] / plane.spacing[0] if plane.spacing else 1,
        "modality": str(header.get("Modality", "")),
        "patient": str(header.get("PatientID", ""))[:200],
    }
    return Reply(values.tobytes(), "application/octet-stream", 200, (("Aimgraph-Image", json.dumps(about)),))


def _where(call: Call) -> tuple[Archive, ImageName]:
    """A server is asked only for what an annotation lists."""
    uid = call.get("uid")
    if isinstance(call.images, Instance):
        return Files({uid: call.images}), ImageName(uid)
    if not call.images:
        raise ImageError("the image is not to hand", MISSING)
    with call.view() as view:
        studies = [study for note in stored(call, view).annotations for study in studies_of(note)]
    for study in studies:
        if uid in (clean_uid(image.sopInstanceUid) for image in images_of(study)):
            return Server(call.images), ImageName(
                uid, clean_uid(study.imageSeries.instanceUid), clean_uid(study.instanceUid)
            )
    raise ImageError("the annotation does not list the image", MISSING)
