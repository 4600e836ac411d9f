"""Made-up series, and annotations on them."""

import csv
from copy import deepcopy
from dataclasses import dataclass

import numpy as np
import pytest
import SimpleITK as sitk
from pydicom import Dataset, FileMetaDataset, uid

import aimgraph
from aimgraph import aim
from support import cli

AXIAL = (1, 0, 0, 0, 1, 0)
SAGITTAL = (0, 1, 0, 0, 0, -1)
# Two rows of a rotation about all three axes.
OBLIQUE = (2 / 3, 2 / 3, 1 / 3, -2 / 3, 1 / 3, 2 / 3)
ORIGIN = np.array([-11.0, 23.5, 40.25])
LENGTH, LONG, SHORT = (
    ("410668003", "SCT", "Length"),
    ("103339001", "SCT", "Long axis"),
    ("103340004", "SCT", "Short axis"),
)
AREA, VOLUME = ("42798000", "SCT", "Area"), ("118565006", "SCT", "Volume")
ATTENUATION, MEAN = ("112031", "DCM", "Attenuation Coefficient"), ("373098007", "SCT", "Mean")
HU = "[hnsf'U]"


@dataclass
class Series:
    """Slices of 21 rows and 27 columns. The value of a pixel tells where it is."""

    orientation: tuple = AXIAL
    column_spacing: float = 0.5
    row_spacing: float = 0.8
    heights: tuple = (0, 2, 4, 6, 8)
    patient: str = "MADE-UP"

    def __post_init__(self):
        self.across, self.down = np.reshape(self.orientation, (2, 3)).astype(float)
        self.normal = np.cross(self.across, self.down)
        shared = {name: uid.generate_uid() for name in ("StudyInstanceUID", "SeriesInstanceUID", "FrameOfReferenceUID")}
        self.images = [self._image(number, shared) for number in range(len(self.heights))]

    def _image(self, number, shared):
        image = Dataset()
        image.file_meta = FileMetaDataset()
        image.file_meta.TransferSyntaxUID = uid.ExplicitVRLittleEndian
        image.update(shared)
        image.SOPClassUID, image.Modality, image.InstanceNumber = uid.CTImageStorage, "CT", number + 1
        image.PatientID, image.PatientName, image.StudyDate, image.StudyTime = (
            self.patient,
            "Made^Up",
            "20300102",
            "090000",
        )
        image.ImageOrientationPatient = [f"{cosine:.8f}" for cosine in self.orientation]
        image.ImagePositionPatient = [f"{mm:.6f}" for mm in self.point(0.5, 0.5, number)]
        image.PixelSpacing, image.SliceThickness = [self.row_spacing, self.column_spacing], 7
        image.RescaleSlope, image.RescaleIntercept = 2, -1000
        image.set_pixel_data(self.stored(number), "MONOCHROME2", 16)
        return image

    @staticmethod
    def stored(number):
        return (1000 * number + np.arange(21 * 27).reshape(21, 27)).astype(np.uint16)

    def point(self, x, y, number):
        """By PS3.3's equation C.7.6.2.1-1, for an annotation's coordinates, which count from the corner."""
        in_plane = (x - 0.5) * self.column_spacing * self.across + (y - 0.5) * self.row_spacing * self.down
        return ORIGIN + in_plane + self.heights[number] * self.normal

    def enhanced(self, order):
        """The same slices as the frames of one image, in this order."""
        image = deepcopy(self.images[0])
        image.SOPClassUID = uid.EnhancedCTImageStorage
        image.set_pixel_data(np.stack([self.stored(number) for number in order]), "MONOCHROME2", 16)
        image.SharedFunctionalGroupsSequence = [
            item(
                PlaneOrientationSequence=[item(ImageOrientationPatient=image.ImageOrientationPatient)],
                PixelMeasuresSequence=[item(PixelSpacing=image.PixelSpacing, SliceThickness=7)],
                PixelValueTransformationSequence=[item(RescaleSlope=2, RescaleIntercept=-1000, RescaleType="HU")],
            )
        ]
        positions = [self.images[number].ImagePositionPatient for number in order]
        image.PerFrameFunctionalGroupsSequence = [
            item(PlanePositionSequence=[item(ImagePositionPatient=position)]) for position in positions
        ]
        for keyword in (
            "ImageOrientationPatient",
            "ImagePositionPatient",
            "PixelSpacing",
            "RescaleSlope",
            "RescaleIntercept",
        ):
            del image[keyword]
        return image


def item(**attributes):
    dataset = Dataset()
    dataset.update(attributes)
    return dataset


def rectangle(left, top, right, bottom):
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]


def outline(image, *corners, **fields):
    return aim.shape("Polyline", rectangle(*corners), image, **fields)


class Study:
    """A folder of images, one of annotations, and the commands that take both."""

    def __init__(self, folder):
        self.folder, self.images, self.notes, self.out = folder, folder / "images", folder / "notes", folder / "out"
        self.images.mkdir()
        self.notes.mkdir()

    def store(self, *images):
        for image in images:
            image.save_as(self.images / f"{image.SOPInstanceUID}.dcm", enforce_file_format=True)

    def annotate(self, images, *parts, name=None, **fields):
        count = len(list(self.notes.iterdir()))
        note = aim.annotation(name or f"Lesion {count}", images, *parts, **fields)
        aimgraph.write(aim.document(note, reader="Made up"), self.notes / f"{count}.xml")

    def masks(self, *options, status=0, images=None):
        self.said = cli(
            "masks", self.notes, "--images", images or self.images, "-o", self.out, *options, status=status
        ).stderr
        with (self.out / "masks.csv").open(newline="") as stream:
            return list(csv.DictReader(stream))

    def remeasured(self):
        report = aimgraph.Report()
        values = aimgraph.table("measurements", self.notes, images=self.images, report=report).remeasured_value
        return [None if value is None or np.isnan(value) else pytest.approx(value, rel=1e-5) for value in values]

    def rules(self):
        return sorted(result.rule for result in aimgraph.validate(self.notes, images=self.images).results)


def centres(path):
    """Where SimpleITK finds the voxels that are set, in the patient."""
    image = sitk.ReadImage(str(path))
    indexes = np.argwhere(sitk.GetArrayFromImage(image))[:, ::-1].tolist()
    return in_order([image.TransformIndexToPhysicalPoint(index) for index in indexes])


def in_order(points):
    points = np.array(points)
    return points[np.argsort(points @ [1, np.pi, np.e**2])]
