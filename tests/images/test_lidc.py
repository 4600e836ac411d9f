"""LIDC's real contours on made-up blank series, beside pylidc's own masks."""

import configparser

import numpy as np
import pytest
from pydicom import uid
from scipy.ndimage import binary_dilation

import aimgraph
from images.series import Series
from support import shared_module

pytestmark = [pytest.mark.slow, pytest.mark.filterwarnings("ignore")]
SCANS = 10


@pytest.fixture
def pylidc(monkeypatch):
    """It was written for an older NumPy and Python."""
    for kind in (int, float):
        monkeypatch.setattr(np, kind.__name__, kind, raising=False)
    monkeypatch.setattr(configparser, "SafeConfigParser", configparser.ConfigParser, raising=False)
    import pylidc

    return pylidc


def store_blank_series(study, scan):
    (image,) = Series(heights=(0,), patient=scan.patient_id).images
    image.set_pixel_data(np.zeros((512, 512), np.uint16), "MONOCHROME2", 16)
    image.compress(uid.RLELossless)
    image.StudyInstanceUID, image.SeriesInstanceUID = scan.study_instance_uid, scan.series_instance_uid
    image.PixelSpacing = [scan.pixel_spacing] * 2
    drawn = {contour.image_z_position for nodule in scan.annotations for contour in nodule.contours}
    for height in scan.slice_zvals.tolist():
        name = next((z for z in drawn if abs(z - height) < 0.01), height)
        image.SOPInstanceUID = image.file_meta.MediaStorageSOPInstanceUID = shared_module("make_corpus").uid(
            scan.id, name
        )
        image.ImagePositionPatient = [0, 0, height]
        study.store(image)


def test_masks_differ_from_pylidcs_only_on_the_contour(pylidc, study):
    """pylidc takes a point for a pixel, and leaves the pixels of the contour out unless it is told otherwise."""
    shared_module("make_corpus").lidc(study.notes, SCANS, 1)
    scans = pylidc.query(pylidc.Scan).order_by(pylidc.Scan.id).limit(SCANS).all()
    for scan in scans:
        store_blank_series(study, scan)
    nodules = {shared_module("make_corpus").uid("lidc", one.id): one for scan in scans for one in scan.annotations}
    report, counts = aimgraph.Report(), []
    for mask in aimgraph.masks(study.notes, study.images, report=report):
        nodule = nodules[mask.annotation_uid]
        ours = mask.array.transpose(1, 0, 2)[nodule.bbox()].astype(bool)
        inside, on_contour = nodule.boolean_mask(), np.zeros_like(ours)
        on_contour[tuple((nodule.contours_matrix - nodule.bbox_matrix()[:, 0]).T)] = True
        assert ours.sum() == mask.voxels
        # A contour that skips a pixel passes between centres, which are half a pixel apart in the two.
        strays = (ours & ~on_contour) != inside
        assert not (strays & ~binary_dilation(on_contour, np.ones((3, 3, 1)))).any()
        counts.append((inside.sum(), ours.sum(), (inside | on_contour).sum(), strays.sum()))
    assert (len(counts), report.errors) == (len(nodules), [])
    assert len(counts) >= 50
    without_contour, own, with_contour, strays = np.sum(counts, axis=0)
    print(f"{len(counts)} nodules: {own} voxels, between {without_contour} and {with_contour}; {strays} strays")
    assert strays < own / 10_000
