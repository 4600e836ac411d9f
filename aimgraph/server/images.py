"""The pixels of an annotation's image, from a folder or from a DICOMweb server."""

import json
import os
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
import pydicom
from pydicom.errors import InvalidDicomError
from pydicom.pixels.processing import apply_color_lut, apply_modality_lut
from pydicom.pixels.utils import pixel_array

from aimgraph.base.errors import UsageError
from aimgraph.document.document import images_of, studies_of
from aimgraph.document.values import clean_uid, is_oid
from aimgraph.server.api import stored
from aimgraph.server.exchange import Call, RefusalError, Reply
from aimgraph.store.location import is_url


def index(folder: Path, say: Callable[[str], None]) -> dict[str, str]:
    """Each DICOM file below a folder, by its SOP Instance UID."""
    if not folder.is_dir():
        raise UsageError(f"{folder}: not a folder, and not the URL of a DICOMweb server")
    found: dict[str, str] = {}
    for path in (paths := sorted(path for path in folder.rglob("*") if path.is_file())):
        try:
            with warnings.catch_warnings(action="ignore"):
                uid = pydicom.dcmread(path, stop_before_pixels=True, specific_tags=["SOPInstanceUID"]).SOPInstanceUID
        except Exception:  # anything but a DICOM object
            continue
        if found.setdefault(str(uid), str(path)) != str(path):
            say(f"warning: {path} has the UID of {found[str(uid)]}, which is the one shown")
    say(f"{len(found):,} DICOM objects in the {len(paths):,} files of {folder}")
    return found


def pixels(call: Call) -> Reply:
    """One frame as 32-bit floats in the modality's units, so that the browser can window it."""
    image, frame = _dataset(call), call.number("frame", 1)
    if frame > (frames := int(image.get("NumberOfFrames") or 1)):
        raise RefusalError(404, f"The annotation names frame {frame}, and the image has {frames}.")
    try:
        values = pixel_array(image, index=frame - 1)
        if image.PhotometricInterpretation == "PALETTE COLOR":
            values = apply_color_lut(values, image)
        elif values.ndim == 2:
            values = apply_modality_lut(values, _group(image, frame, "PixelValueTransformationSequence"))
    except Exception as error:  # codecs raise errors of all kinds
        raise RefusalError(422, f"The image cannot be decoded: {' '.join(str(error).split())[:200]}") from None
    values = np.nan_to_num(values.astype("<f4"))
    low, high = float(values.min()), float(values.max())
    window, spacing = (
        _group(image, frame, "FrameVOILUTSequence"),
        _numbers(_group(image, frame, "PixelMeasuresSequence"), "PixelSpacing"),
    )
    centre, width = (_numbers(window, name) * (values.ndim == 2) for name in ("WindowCenter", "WindowWidth"))
    about = {
        "rows": values.shape[0],
        "columns": values.shape[1],
        "samples": 1 if values.ndim == 2 else values.shape[2],
        "window": [centre[0], width[0]]
        if centre and width and width[0] > 0
        else [(low + high) / 2, max(high - low, 1)],
        "inverted": image.PhotometricInterpretation == "MONOCHROME1",
        "aspect": spacing[0] / spacing[1] if len(spacing) == 2 and min(spacing) > 0 else 1,
        "modality": str(image.get("Modality", "")),
        "patient": str(image.get("PatientID", ""))[:200],
    }
    return Reply(values.tobytes(), "application/octet-stream", 200, (("Aimgraph-Image", json.dumps(about)),))


def _dataset(call: Call) -> Any:
    if not call.images:
        raise RefusalError(404, "The image is not to hand, so only the shapes are drawn.")
    if not is_url(call.images):
        with suppress(OSError, InvalidDicomError):
            if (image := pydicom.dcmread(call.images)).get("SOPInstanceUID") == call.get("uid"):
                return image
        raise RefusalError(404, "The image's file has changed since the server started, so only the shapes are drawn.")
    with call.view() as view:
        studies = [study for note in stored(call, view).annotations for study in studies_of(note)]
    for study in studies:
        if call.get("uid") in (clean_uid(image.sopInstanceUid) for image in images_of(study)):
            uids = (clean_uid(study.instanceUid), clean_uid(study.imageSeries.instanceUid), call.get("uid"))
            if all(map(is_oid, uids)):  # so that a file's text cannot change the path
                return _retrieve(call.images, *uids)
    raise RefusalError(404, "The annotation does not give the image's study and series, so only the shapes are drawn.")


def _retrieve(url: str, *uids: str) -> Any:
    from dicomweb_client import DICOMwebClient

    authorization = os.environ.get("AIMGRAPH_IMAGES_AUTHORIZATION")
    client = DICOMwebClient(url.rstrip("/"), headers={"Authorization": authorization} if authorization else None)
    client.set_http_retry_params(retry=False)
    try:
        return client.retrieve_instance(uids[0], uids[1], uids[2], media_types=(("application/dicom", "*"),))
    except (OSError, ValueError) as error:
        status = getattr(getattr(error, "response", None), "status_code", None)
        cause = "does not have the image" if status == 404 else f"answered {status}" if status else "cannot be reached"
        raise RefusalError(
            404 if status == 404 else 502, f"The image server {cause}, so only the shapes are drawn."
        ) from None


def _group(image: Any, frame: int, keyword: str) -> Any:
    """Where an image keeps these attributes: an enhanced one has them by frame, or once for all frames."""
    groups = (
        *image.get("PerFrameFunctionalGroupsSequence", [])[frame - 1 : frame],
        *image.get("SharedFunctionalGroupsSequence", []),
    )
    return next((group[keyword][0] for group in groups if group.get(keyword)), image)


def _numbers(dataset: Any, keyword: str) -> list[float]:
    try:
        return [float(one) for one in np.atleast_1d(dataset.get(keyword)) if np.isfinite(float(one))]
    except (TypeError, ValueError):
        return []
