"""Write a CT series with two outlined nodules, all of it made up: `python examples/make_outlines.py FOLDER`."""

import sys
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5

import numpy as np
from pydicom import Dataset, FileMetaDataset
from pydicom.uid import CTImageStorage, ExplicitVRLittleEndian

import aimgraph
from aimgraph import aim

SIZE, SPACING, SLICES, SLICE_SPACING = 256, 0.7, 24, 2.0
# Each nodule's centre, as a column, a row and a slice, and its radius in mm.
NODULES = {"Nodule 1": ((84, 118, 9), 11), "Nodule 2": ((176, 140, 15), 7)}
AREA = ("42798000", "SCT", "Area")


def uid(*key: object) -> str:
    return f"2.25.{uuid5(NAMESPACE_OID, repr(('aimgraph outlines', *key))).int}"


def radius(name: str, number: int, angle: np.ndarray) -> np.ndarray:
    """In pixels, on one slice. The nodule is a lobed ball."""
    (_, _, middle), mm = NODULES[name]
    on_slice = np.sqrt(max(mm**2 - ((number - middle) * SLICE_SPACING) ** 2, 0))
    return on_slice / SPACING * (1 + 0.15 * np.sin(3 * angle + number / 3))


def image(number: int) -> Dataset:
    y, x = np.mgrid[:SIZE, :SIZE] + 0.5
    pixels = np.where(np.hypot((x - 128) / 124, (y - 128) / 96) < 1, 40.0, -1000.0)
    pixels[np.hypot((np.abs(x - 128) - 54) / 46, (y - 128) / 76) < 1] = -840
    for name, ((column, row, _), _) in NODULES.items():
        pixels[np.hypot(x - column, y - row) < radius(name, number, np.arctan2(y - row, x - column))] = 30
    pixels += np.random.default_rng(number).normal(0, 25, pixels.shape)
    ct = Dataset()
    ct.file_meta = FileMetaDataset()
    ct.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
    ct.set_pixel_data(pixels.astype(np.int16), "MONOCHROME2", 16)
    ct.PatientID = ct.PatientName = "DEMO-4"
    ct.StudyInstanceUID, ct.SeriesInstanceUID, ct.FrameOfReferenceUID = uid("study"), uid("series"), uid("frame")
    ct.SOPClassUID, ct.SOPInstanceUID, ct.Modality = CTImageStorage, uid(number), "CT"
    ct.StudyDate, ct.StudyTime, ct.ImageComments = "20240115", "090000", "Made-up image"
    ct.ImagePositionPatient, ct.ImageOrientationPatient = [-90, -90, number * SLICE_SPACING], [1, 0, 0, 0, 1, 0]
    ct.PixelSpacing, ct.WindowCenter, ct.WindowWidth = [SPACING, SPACING], -500, 1400
    return ct


def annotation(name: str, series: list[Dataset]) -> aim.ImageAnnotation:
    """An outline on each slice, and the area of the largest."""
    (column, row, middle), mm = NODULES[name]
    angles, outlines = np.linspace(0, 2 * np.pi, 49), {}
    for number, ct in enumerate(series):
        reach = radius(name, number, angles)
        if reach.min() > 0:
            points = np.column_stack([column + reach * np.cos(angles), row + reach * np.sin(angles)]).round(2)
            outlines[number] = aim.shape("Polyline", points.tolist(), ct)
    area = aim.measurement(AREA, round(np.pi * mm**2 * (1 + 0.15**2 / 2)), "mm2")
    drawn_on = [series[number] for number in outlines]
    parts = (*outlines.values(), (area, "references", outlines[middle]))
    return aim.annotation(name, drawn_on, *parts, uniqueIdentifier=uid(name), comment="Made-up data")


if __name__ == "__main__":
    folder, series = Path(sys.argv[1]), [image(number) for number in range(SLICES)]
    (folder / "images").mkdir(parents=True, exist_ok=True)
    for number, ct in enumerate(series):
        ct.save_as(folder / "images" / f"{number}.dcm", enforce_file_format=True)
    notes = [annotation(name, series) for name in NODULES]
    aimgraph.write(aim.document(*notes, reader="Made up", uniqueIdentifier=uid()), folder / "annotations/DEMO-4.xml")
