"""A mask as a DICOM SEG."""

import copy
import io
from importlib.metadata import version
from typing import Any, NamedTuple

import highdicom
import numpy as np
from pydicom import Dataset
from pydicom.uid import SecondaryCaptureImageStorage

from aimgraph.base.fingerprint import fingerprint
from aimgraph.document import Code
from aimgraph.document.uids import derived_uid
from aimgraph.facts.code_lists import LESION
from aimgraph.images.archive import ImageError, decoding
from aimgraph.images.planes import Plane, frame_count, numbers
from aimgraph.images.scene import Region
from aimgraph.images.stacks import Box, Stack
from aimgraph.terminology.schemes import designator

_ABNORMAL = Code("49755003", "SCT", "Morphologically Abnormal Structure")
# highdicom copies these from the images, where DICOM wants them even if they are empty.
_NEEDED = (
    "PatientID",
    "PatientName",
    "PatientBirthDate",
    "PatientSex",
    "AccessionNumber",
    "StudyID",
    "StudyDate",
    "StudyTime",
)
_TRIAL = ("SponsorName", "ProtocolID", "ProtocolName", "SiteID", "SiteName")
_OF_FRAMES = ("NumberOfFrames", "SharedFunctionalGroupsSequence", "PerFrameFunctionalGroupsSequence")


class Description(NamedTuple):
    """What a segmentation says of its lesion. `key` is the same whenever the annotation is."""

    key: str
    label: str
    tracking_uid: str
    reader: str
    findings: list[Code]
    sites: list[Code]


def seg(region: Region, box: Box, description: Description) -> bytes:
    """Its UIDs follow from its content."""
    content = fingerprint(description, box, region.voxels.box, np.packbits(region.voxels.inside).tobytes())
    with decoding("no DICOM SEG can be made of it"):
        sources, geometry = _geometry(region, box)
        segmentation = highdicom.seg.Segmentation(
            source_images=sources,
            segmentation_type="BINARY",
            segment_descriptions=[_segment(description)],
            series_instance_uid=derived_uid("mask series", content),
            series_number=300,
            sop_instance_uid=derived_uid("mask", content),
            instance_number=1,
            manufacturer="aimgraph",
            manufacturer_model_name="aimgraph",
            software_versions=version("aimgraph"),
            device_serial_number="none",
            content_label="MASK",
            series_description=_short(description.label),
            specific_character_set="ISO_IR 192",
            **geometry,
        )
        segmentation.ContentCreatorName = _short(description.reader).replace("=", " ")
        _carry_over(region.segment, segmentation.SegmentSequence[0], description)
        _drop_trial_if_incomplete(segmentation)
        _name_the_sources(segmentation, region.stack, is_cropped=box.shape[1:] != region.stack.first.size)
        if not region.stack.first.position:
            segmentation.PatientOrientation = region.stack.first.header.get("PatientOrientation")
        segmentation.save_as(out := io.BytesIO())
    return out.getvalue()


def _carry_over(source: Dataset | None, segment: Dataset, description: Description) -> None:
    """A segment that is copied keeps what it says of how it was made, and of what the annotation leaves open."""
    keywords = ["SegmentedPropertyCategoryCodeSequence", "SegmentAlgorithmType", "SegmentAlgorithmName"]
    if not description.findings:
        keywords.append("SegmentedPropertyTypeCodeSequence")
    if source is None or (source.get("SegmentAlgorithmType") != "MANUAL") != ("SegmentAlgorithmName" in source):
        keywords = [keyword for keyword in keywords if "Algorithm" not in keyword]
    for keyword in keywords:
        if source and source.get(keyword):
            segment[keyword] = copy.deepcopy(source[keyword])


def _drop_trial_if_incomplete(segmentation: Dataset) -> None:
    """De-identifiers leave parts of that module in images, and highdicom copies them."""
    has_subject = "ClinicalTrialSubjectID" in segmentation or "ClinicalTrialSubjectReadingID" in segmentation
    if not has_subject or not all(f"ClinicalTrial{name}" in segmentation for name in _TRIAL):
        for keyword in segmentation.dir("ClinicalTrial"):
            del segmentation[keyword]


def _geometry(region: Region, box: Box) -> tuple[list[Dataset], dict[str, Any]]:
    """The source images, and the pixels with their place."""
    stack, voxels = region.stack, region.voxels
    first = stack.first
    if not stack.planes and first.position:
        affine = stack.affine(box)[:, [2, 1, 0, 3]]
        volume = highdicom.Volume(voxels.array(box), affine, "PATIENT", first.frame_of_reference or None)
        return [_changed(first.header)], {"pixel_array": volume}
    filled = Box((voxels.box.start[0], *box.start[1:]), (voxels.box.stop[0], *box.stop[1:]))
    if not first.position and filled.shape != (1, *first.size):
        raise ImageError("its image has no place in the patient, so a DICOM SEG can hold only one whole frame of it")
    sources = [_stand_in(stack, index, filled) for index in range(filled.start[0], filled.stop[0])]
    if not first.position:
        return sources, {"pixel_array": voxels.array(filled)}
    thickness = stack.slice_spacing or next(iter(numbers(first.group("PixelMeasuresSequence"), "SliceThickness")), 0)
    if thickness <= 0:
        raise ImageError("its slice has no thickness, which a DICOM SEG must state; ask for NIfTI")
    measures = highdicom.PixelMeasuresSequence(first.spacing[::-1], thickness, stack.slice_spacing)
    return sources, {"pixel_array": voxels.array(filled), "pixel_measures": measures}


def _stand_in(stack: Stack, index: int, box: Box) -> Dataset:
    """A slice as an image of its own, cut to the box. highdicom takes only regular sources, and most are not."""
    plane = _planes(stack)[index]
    place: dict[str, Any] = {"FrameOfReferenceUID": None}
    if plane.position:
        corner = plane.in_patient(np.array([box.start[:0:-1]]) + 0.5)[0]
        place = {
            "ImagePositionPatient": _decimals(corner),
            "PixelSpacing": _decimals(plane.spacing[::-1]),
            "ImageOrientationPatient": _decimals(_at_right_angles(stack.first.orientation)),
            "FrameOfReferenceUID": plane.frame_of_reference or derived_uid("frame of reference", stack.first.uid),
        }
    return _changed(
        plane.header,
        SOPClassUID=SecondaryCaptureImageStorage,
        SOPInstanceUID=_stand_in_uid(index),
        Rows=box.shape[1],
        Columns=box.shape[2],
        **place,
        **dict.fromkeys(_OF_FRAMES),
    )


def _at_right_angles(cosines: tuple[float, ...]) -> Any:
    """The nearest that are, since files round them."""
    left, _, right = np.linalg.svd(np.reshape(cosines, (2, 3)), full_matrices=False)
    return (left @ right).ravel().round(9) + 0.0


def _planes(stack: Stack) -> list[Plane]:
    return stack.planes or [stack.first]


def _stand_in_uid(index: int) -> str:
    return f"2.25.{index + 1}"


def _decimals(values: Any) -> list[str]:
    return [f"{value:.9g}" for value in values]


def _changed(header: Dataset, **values: Any) -> Dataset:
    """A copy with these values, without those that are None, and with all that highdicom needs."""
    changed = Dataset()
    for element in header:
        if element.keyword not in values:
            changed.add(element)
    for keyword, value in values.items():
        if value is not None:
            setattr(changed, keyword, value)
    for keyword in _NEEDED:
        changed.setdefault(keyword, None)
    return changed


def _name_the_sources(segmentation: Dataset, stack: Stack, *, is_cropped: bool) -> None:
    """Each image and frame takes the place of its stand-in."""
    planes = {_stand_in_uid(index): plane for index, plane in enumerate(_planes(stack))}
    for element in list(segmentation.iterall()):
        if element.keyword not in ("SourceImageSequence", "ReferencedInstanceSequence"):
            continue
        for item in element.value:
            if plane := planes.get(item.ReferencedSOPInstanceUID):
                item.ReferencedSOPClassUID, item.ReferencedSOPInstanceUID = plane.header.SOPClassUID, plane.uid
                is_of_a_frame = "PurposeOfReferenceCodeSequence" in item
                if is_of_a_frame and frame_count(plane.header) > 1:
                    item.ReferencedFrameNumber = plane.frame
                if is_of_a_frame and is_cropped:
                    item.SpatialLocationsPreserved = "NO"
        element.value = list({item.ReferencedSOPInstanceUID: item for item in element.value}.values())


def _segment(description: Description) -> highdicom.seg.SegmentDescription:
    findings = [term for term in description.findings if term.code]
    return highdicom.seg.SegmentDescription(
        segment_number=1,
        segment_label=_short(description.label),
        segmented_property_category=_coded(_ABNORMAL),
        segmented_property_type=_coded(findings[0] if findings else LESION),
        algorithm_type="MANUAL",
        tracking_uid=description.tracking_uid,
        tracking_id=_short(description.label),
        anatomic_regions=[_coded(term) for term in description.sites if term.code] or None,
    )


def _coded(term: Code) -> highdicom.sr.CodedConcept:
    code = (term.code or "").strip().replace("\\", "/")
    scheme = _short(designator(term.scheme), 16) or "99UNKNOWN"
    return highdicom.sr.CodedConcept(code, scheme, _short(term.meaning) or _short(code))


def _short(text: str, length: int = 64) -> str:
    """As a string of DICOM's may be."""
    plain = "".join(char if char.isprintable() else " " for char in text).replace("\\", "/")
    return plain.strip().encode()[:length].decode(errors="ignore")
