"""Write the example trial, all of it made up: `python examples/make_trial.py FOLDER [IMAGE_FOLDER]`.

Three patients have two lesions each, which two readers measure at three visits. The images are drawn, not scanned.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from uuid import NAMESPACE_OID, uuid5

from pydicom import Dataset, FileMetaDataset
from pydicom.uid import CTImageStorage, ExplicitVRLittleEndian

import aimgraph
from aimgraph import aim

RIGHT_LOBE = ("RID1303", "RadLex", "upper lobe of right lung")
RIGHT_LOBE_SCT = ("42400003", "SCT", "Upper lobe of right lung")
LEFT_LOBE = ("RID1338", "RadLex", "lower lobe of left lung")
LIVER = ("RID58", "RadLex", "liver")
MASS, NODULE = ("RID3874", "RadLex", "mass"), ("RID3875", "RadLex", "nodule")
SPICULATED, INDISTINCT = ("RID5713", "RadLex", "spiculated margin"), ("RID5709", "RadLex", "indistinct margin")
LONG_AXIS = ("103339001", "SCT", "Long axis")
VISITS = ("20240115", "20240318", "20240520")
# Each lesion's site, kind, margin, and diameter in mm at each visit.
PATIENTS = {
    "DEMO-1": [(RIGHT_LOBE, MASS, SPICULATED, (14, 9, 6.2)), (LIVER, MASS, INDISTINCT, (22, 18, 15))],
    "DEMO-2": [(RIGHT_LOBE_SCT, MASS, SPICULATED, (12, 6.6, 6.4)), (LEFT_LOBE, NODULE, INDISTINCT, (16, 15, 15.5))],
    "DEMO-3": [(LEFT_LOBE, MASS, SPICULATED, (18, 21, 27)), (LIVER, MASS, INDISTINCT, (25, 26, 30))],
}
CENTRES = {RIGHT_LOBE: (150, 230), RIGHT_LOBE_SCT: (165, 205), LEFT_LOBE: (355, 300), LIVER: (165, 255)}
SIZE, SPACING = 512, 0.7


def uid(*key: object) -> str:
    return f"2.25.{uuid5(NAMESPACE_OID, repr(('aimgraph demo', *key))).int}"


def header(patient: str, visit: int, lesion: int) -> Dataset:
    image = Dataset()
    image.PatientID = image.PatientName = patient
    image.StudyInstanceUID, image.SeriesInstanceUID = uid(patient, visit), uid(patient, visit, "series")
    image.SOPClassUID, image.SOPInstanceUID = CTImageStorage, uid(patient, visit, lesion)
    image.Modality, image.StudyDate, image.StudyTime = "CT", VISITS[visit], "090000"
    return image


def annotations(patient: str, visit: int, reader: str) -> Iterator[aim.ImageAnnotation]:
    """Reader B measures 4% more than reader A, and in centimetres."""
    for number, (place, kind, margin, sizes) in enumerate(PATIENTS[patient], 1):
        mm, (x, y) = round(sizes[visit] * (1.04 if reader == "B" else 1), 1), CENTRES[place]
        site = aim.site(place, label="Location")
        finding = aim.finding(
            kind, aim.ImagingObservationCharacteristic(typeCode=margin, label="Margin"), label="Finding"
        )
        line = aim.shape("Polyline", [(round(x + side * mm / SPACING / 2, 2), y) for side in (-1, 1)])
        axis = aim.measurement(LONG_AXIS, *((round(mm / 10, 2), "cm") if reader == "B" else (mm, "mm")))
        for position, entity in enumerate((site, finding, line, axis)):  # so that every run gives the same files
            entity.uniqueIdentifier = uid(patient, visit, reader, number, position)
        note = aim.annotation(
            f"Lesion {number}",
            header(patient, visit, number),
            *(site, finding, line, axis),
            *((finding, "isFoundIn", site), (finding, "has", axis), (axis, "references", line)),
            uniqueIdentifier=uid(patient, visit, reader, number),
            trackingUniqueIdentifier=uid(patient, "lesion", number),
            dateTime=VISITS[visit] + "150000",
            comment="Made-up data",
        )
        note.imageReferenceEntity[0].uniqueIdentifier = uid(patient, visit, reader, number, "images")
        yield note


def write_annotations(folder: Path) -> None:
    for patient, visit, reader in ((p, v, r) for p in PATIENTS for v in range(len(VISITS)) for r in "AB"):
        document = aim.document(
            *annotations(patient, visit, reader),
            reader=f"Reader {reader}",
            uniqueIdentifier=uid(patient, visit, reader),
            seriesInstanceUid=uid(patient, visit, reader, "series"),
            dateTime=VISITS[visit] + "150000",
            description="Made-up data",
        )
        aimgraph.write(document, folder / f"{patient}-visit{visit + 1}-reader{reader}.xml")


def write_images(folder: Path) -> None:
    """A phantom for each lesion and visit, in Hounsfield units. Needs NumPy."""
    import numpy as np

    y, x = np.mgrid[:SIZE, :SIZE] + 0.5
    folder.mkdir(parents=True, exist_ok=True)

    def paint(value: float, cx: float, cy: float, rx: object, ry: object) -> None:
        cover = np.clip((1 - np.hypot((x - cx) / rx, (y - cy) / ry)) * np.minimum(rx, ry) / 1.5 + 0.5, 0, 1)
        pixels[:] += (value - pixels) * cover

    for patient, visit, index in ((p, v, i) for p in PATIENTS for v in range(len(VISITS)) for i in (0, 1)):
        place, _, margin, sizes = PATIENTS[patient][index]
        dice, pixels, (cx, cy) = np.random.default_rng(index), np.full((SIZE, SIZE), -1000.0), CENTRES[place]
        paint(-90, 256, 256, 235, 175)
        paint(40, 256, 256, 218, 158)
        if place is LIVER:
            paint(110, 175, 245, 115, 115)
        else:
            for side in (-1, 1):
                paint(-840, 256 + side * 102, 256, 86, 128)
                for _ in range(40):
                    paint(-250, 256 + side * dice.uniform(50, 155), dice.uniform(170, 340), *dice.uniform(1, 2.6, 2))
            paint(60, 272, 225, 55, 62)
        paint(150, 272, 312, 16, 16)
        paint(480, 256, 358, 27, 24)
        spikes = (
            0.3
            * np.sin(4.5 * np.arctan2(y - cy, x - cx)) ** 8
            * (margin is SPICULATED)
            * np.abs(np.sin(np.arctan2(y - cy, x - cx)))
        )
        radius = sizes[visit] / SPACING / 2 * (1 + spikes)
        paint(35, cx, cy, radius, radius * 0.75)
        image = header(patient, visit, index + 1)
        image.file_meta = FileMetaDataset()
        image.file_meta.TransferSyntaxUID = ExplicitVRLittleEndian
        image.set_pixel_data(
            (pixels + dice.normal(0, 8, pixels.shape)).astype(np.int16), "MONOCHROME2", 16, generate_instance_uid=False
        )
        image.PixelSpacing, image.ImageComments = [SPACING, SPACING], "Made-up image"
        image.WindowCenter, image.WindowWidth = (60, 350) if place is LIVER else (-500, 1400)
        image.save_as(folder / f"{patient}-visit{visit + 1}-{index + 1}.dcm", enforce_file_format=True)


if __name__ == "__main__":
    write_annotations(Path(sys.argv[1]))
    if len(sys.argv) > 2:
        write_images(Path(sys.argv[2]))
