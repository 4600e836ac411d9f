"""Masks and images as arrays, and those as NIfTI and PNG."""

import gzip
import io
from typing import Any

import nibabel
import numpy as np
from numpy.typing import NDArray
from PIL import Image

from aimgraph.images.planes import Floats, Plane

# DICOM's axes point to the left, the back and the head, and NIfTI's to the right, the front and the head.
_LPS_TO_RAS = np.diag([-1.0, -1.0, 1.0, 1.0])
_SCANNER_SPACE = 1


def in_ras(affine: Floats) -> Floats:
    return _LPS_TO_RAS @ affine


def nifti(volume: NDArray[Any], affine: Floats, *, is_sheared: bool) -> bytes:
    """`volume` is by slice, row and column, and `affine` leads to DICOM's coordinates."""
    image: Any = nibabel.Nifti1Image(volume.T, in_ras(affine))  # type: ignore[no-untyped-call]
    image.set_sform(in_ras(affine), _SCANNER_SPACE)
    if not is_sheared:  # a quaternion cannot hold that
        image.set_qform(in_ras(affine), _SCANNER_SPACE)
    image.header.set_xyzt_units("mm")
    return gzip.compress(image.to_bytes(), compresslevel=1, mtime=0)


def png(pixels: NDArray[Any]) -> bytes:
    Image.fromarray(pixels.astype(np.uint8)).save(out := io.BytesIO(), "PNG")
    return out.getvalue()


def windowed(values: NDArray[Any], plane: Plane) -> NDArray[Any]:
    """From 0 to 255, as a reader first sees it."""
    shades = plane.shades(values)
    if shades is None:
        centre, width = plane.window(values)
        shades = np.clip((np.nan_to_num(values) - centre) / width + 0.5, 0, 1)
    return np.asarray(np.round(255 * (1 - shades if plane.is_inverted else shades)))
