"""One frame of an image: where it lies in the patient, and what its values mean."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydicom import Dataset, FileMetaDataset
from pydicom.pixels.processing import apply_color_lut, apply_modality_lut, apply_voi
from pydicom.uid import ExplicitVRLittleEndian

from aimgraph.facts.people import Patient, described, real_id
from aimgraph.images.archive import ImageError, decoding

Floats = NDArray[np.floating[Any]]
_CENTIMETRES = 3  # in an ultrasound region
_REGION_CORNERS = (("MinX0", "MinY0"), ("MaxX1", "MaxY1"))
# These give a pixel's shape, and not its size in the patient.
_ASPECTS = ("PixelAspectRatio", "NominalScannedPixelSpacing", "ImagePlanePixelSpacing")


@dataclass(frozen=True, eq=False)
class Plane:
    """`spacing` is that of the columns and then the rows, in mm, which is the other way round from DICOM's.

    `position` is the centre of the first pixel. It and `orientation` are empty unless both are known.
    """

    header: Dataset
    frame: int
    spacing: tuple[float, ...]
    position: tuple[float, ...]
    orientation: tuple[float, ...]

    @property
    def uid(self) -> str:
        return str(self.header.SOPInstanceUID).strip()

    @property
    def size(self) -> tuple[int, int]:
        """The rows and the columns."""
        return int(self.header.Rows), int(self.header.Columns)

    @property
    def frame_of_reference(self) -> str:
        return str(self.header.get("FrameOfReferenceUID") or "").strip()

    @property
    def affine(self) -> Floats:
        """From a pixel's column and row, and mm along the normal, to the patient. It needs a position."""
        from highdicom.spatial import create_affine_matrix_from_attributes  # the viewer has no use for it

        affine = create_affine_matrix_from_attributes(self.position, self.orientation, self.spacing[::-1])
        return np.asarray(affine, np.float64)

    def in_patient(self, points: Floats) -> Floats:
        """An annotation counts from the corner of the first pixel, and `affine` from its centre."""
        return transformed(self.affine, np.column_stack([points - 0.5, np.zeros(len(points))]))

    def on_image(self, points: Floats) -> tuple[Floats, Floats]:
        """The reverse of `in_patient`, and how far each point lies off the plane."""
        local = transformed(np.linalg.inv(self.affine), points)
        return local[:, :2] + 0.5, local[:, 2]

    def group(self, keyword: str) -> Any:
        return functional_group(self.header, self.frame, keyword)

    def values(self, stored: NDArray[Any]) -> NDArray[Any]:
        """In the modality's units, or as red, green and blue."""
        with decoding(f"the image {self.uid} cannot be decoded"):
            if self.header.get("PhotometricInterpretation") == "PALETTE COLOR":
                return apply_color_lut(stored, self.header)
            return (
                apply_modality_lut(stored, self.group("PixelValueTransformationSequence"))
                if stored.ndim == 2
                else stored
            )

    @property
    def aspect(self) -> float:
        """A pixel's height over its width."""
        if self.spacing:
            return self.spacing[1] / self.spacing[0]
        pairs = (numbers(self.header, keyword) for keyword in _ASPECTS)
        return next((pair[0] / pair[1] for pair in pairs if len(pair) == 2 and min(pair) > 0), 1.0)

    @property
    def is_at_the_detector(self) -> bool:
        """Whether its spacing is a radiograph's, in which all is larger than in the patient."""
        return bool(self.spacing) and list(self.spacing[::-1]) == _at_the_detector(self.header, self.frame)

    @property
    def magnification(self) -> float:
        factors = numbers(self.header, "EstimatedRadiographicMagnificationFactor") if self.is_at_the_detector else []
        return max([*factors[:1], 1.0])

    def has_scale_at(self, points: Floats) -> bool:
        """Beside its picture, an ultrasound image may show a trace over time, in which millimetres mean nothing."""
        regions = _regions_with_scale(self.header)
        if not regions or numbers(self.header, "PixelSpacing"):
            return True
        for region in regions:
            low, high = ([region.get(f"RegionLocation{end}") for end in ends] for ends in _REGION_CORNERS)
            if None in (*low, *high) or ((points >= low) & (points <= np.add(high, 1))).all():
                return True
        return False

    def window(self, values: NDArray[Any]) -> tuple[float, float]:
        """The centre and the width that the image suggests, or else those of its values without the padding."""
        if values.ndim > 2:
            is_palette = self.header.get("PhotometricInterpretation") == "PALETTE COLOR"
            top = 2 ** (8 * values.itemsize if is_palette else int(self.header.get("BitsStored") or 8)) - 1
            return top / 2, top
        centres, widths = (numbers(self.group("FrameVOILUTSequence"), name) for name in ("WindowCenter", "WindowWidth"))
        if centres and widths and widths[0] > 0:
            return centres[0], widths[0]
        shown = values[np.isfinite(values) & ~self._is_padding(values)]
        low, high = (float(shown.min()), float(shown.max())) if shown.size else (0.0, 0.0)
        return (low + high) / 2, high - low or abs(high) or 1.0

    def _is_padding(self, values: NDArray[Any]) -> NDArray[np.bool_]:
        kinds = ("", "Float", "DoubleFloat")
        keywords = [f"{kind}PixelPadding{part}" for kind in kinds for part in ("Value", "RangeLimit")]
        stored = np.array([[end for keyword in keywords for end in numbers(self.header, keyword)]])
        if not stored.size:
            return np.zeros(values.shape, bool)
        if "PixelPaddingValue" in self.header:  # files mix up US and SS here
            stored = stored.astype(np.int64).astype(np.int16 if self.header.get("PixelRepresentation") else np.uint16)
        ends = self.values(stored).astype(values.dtype)
        return np.asarray((values >= ends.min()) & (values <= ends.max()))

    def shades(self, values: NDArray[Any]) -> NDArray[Any] | None:
        """From 0 to 1, if the image has a VOI LUT or asks for a sigmoid curve. Otherwise `window` says all."""
        holder = self.group("FrameVOILUTSequence")
        if values.ndim == 2 and holder.get("VOILUTSequence"):
            with suppress(ImageError), decoding("a damaged table leaves the window"):
                lookup = Dataset()
                lookup.VOILUTSequence, lookup.file_meta = holder.VOILUTSequence, _little_endian()
                looked_up = apply_voi(np.round(np.nan_to_num(values)).astype(np.int64), lookup)
                top = 2 ** int(holder.VOILUTSequence[0].LUTDescriptor[2]) - 1
                return np.asarray(np.clip(looked_up / top, 0, 1))
        if values.ndim == 2 and holder.get("VOILUTFunction") == "SIGMOID":
            centre, width = self.window(values)
            return np.asarray((1 + np.tanh(2 * (values - centre) / width)) / 2)  # PS3.3's C.11-1, without overflow
        return None

    @property
    def is_inverted(self) -> bool:
        return bool(self.header.get("PhotometricInterpretation") == "MONOCHROME1")


def _little_endian() -> FileMetaDataset:
    meta = FileMetaDataset()
    meta.TransferSyntaxUID = ExplicitVRLittleEndian
    return meta


def transformed(affine: Floats, points: Floats) -> Floats:
    return np.asarray(points @ affine[:3, :3].T + affine[:3, 3])


def volume_of(slices: Iterable[NDArray[Any]], shape: tuple[int, ...]) -> NDArray[Any]:
    """In 16-bit integers as long as those hold every value, which halves the memory of a CT."""
    volume: NDArray[Any] = np.zeros(shape, np.int16)
    for index, values in enumerate(slices):
        if values.ndim > 2:
            raise ImageError("its image is in colour; ask for PNG")
        with np.errstate(invalid="ignore"):
            if volume.dtype == np.int16 and not np.array_equal(values.astype(np.int16), values):
                volume = volume.astype(np.float32)
        volume[index] = values
    return volume


def frame_count(header: Dataset) -> int:
    return int(next(iter(numbers(header, "NumberOfFrames")), 1)) or 1


def planes_of(header: Dataset) -> list[Plane]:
    return [plane_of(header, frame) for frame in range(1, frame_count(header) + 1)]


def plane_of(header: Dataset, frame: int) -> Plane:
    with decoding(f"the header of the image {header.get('SOPInstanceUID')} cannot be read"):
        spacing = _spacing(header, frame)
        holder = functional_group(header, frame, "PlanePositionSequence")
        position = numbers(holder, "ImagePositionPatient")
        orientation = numbers(functional_group(header, frame, "PlaneOrientationSequence"), "ImageOrientationPatient")
    is_for_all_frames = holder is header and frame_count(header) > 1
    if len(position) != 3 or not _is_orientation(orientation) or not spacing or is_for_all_frames:
        position = orientation = []
    return Plane(header, frame, tuple(spacing), tuple(position), tuple(orientation))


def _is_orientation(cosines: list[float]) -> bool:
    if len(cosines) != 6:
        return False
    axes = np.reshape(cosines, (2, 3))
    return bool(np.allclose(axes @ axes.T, np.eye(2), atol=0.01))


def _spacing(header: Dataset, frame: int) -> list[float]:
    """At the detector, if a radiograph gives no other."""
    measures = functional_group(header, frame, "PixelMeasuresSequence")
    choices = [numbers(measures, "PixelSpacing")[::-1], _at_the_detector(header, frame)[::-1]]
    scales = set()
    for region in _regions_with_scale(header):
        scales.add(tuple(10 * abs(cm) for axis in "XY" for cm in numbers(region, f"PhysicalDelta{axis}")))
    if len(scales) == 1:
        choices.append(list(scales.pop()))
    return next((spacing for spacing in choices if len(spacing) == 2 and min(spacing) > 0), [])


def _at_the_detector(header: Dataset, frame: int) -> list[float]:
    return numbers(functional_group(header, frame, "FramePixelDataPropertiesSequence"), "ImagerPixelSpacing")


def _regions_with_scale(header: Dataset) -> list[Dataset]:
    return [
        region
        for region in header.get("SequenceOfUltrasoundRegions") or ()
        if region.get("PhysicalUnitsXDirection") == region.get("PhysicalUnitsYDirection") == _CENTIMETRES
    ]


def functional_group(header: Dataset, frame: int, keyword: str) -> Any:
    """Where an image keeps these attributes: an enhanced one has them by frame, or once for all frames."""
    by_frame = header.get("PerFrameFunctionalGroupsSequence") or ()
    own = [by_frame[frame - 1]] if frame <= len(by_frame) else []
    groups = (*own, *(header.get("SharedFunctionalGroupsSequence") or ()))
    return next((group[keyword][0] for group in groups if group.get(keyword)), header)


def numbers(dataset: Any, keyword: str) -> list[float]:
    """Empty unless all are finite numbers."""
    try:
        found = [float(one) for one in np.atleast_1d(dataset.get(keyword))]
    except (TypeError, ValueError):
        return []
    return found if np.isfinite(found).all() else []


def patient_in(header: Dataset) -> Patient:
    def text(keyword: str) -> str:
        return str(header.get(keyword) or "")

    issued = Patient(real_id(text("PatientID")), real_id(text("IssuerOfPatientID")).casefold())
    return described(issued, text("PatientName"), text("PatientBirthDate"), text("PatientSex"))
