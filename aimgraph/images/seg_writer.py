"""A mask as a DICOM SEG."""

import copy
import io
from importlib.metadata import version
from typing import Any, NamedTuple

import highdicom
import numpy as np
from pydicom import Dataset

from aimgraph.base.fingerprint import fingerprint
from aimgraph.document import Code
from aimgraph.document.uids import derived_uid
from aimgraph.images.archive import decoding
from aimgraph.images.planes import frame_count
from aimgraph.images.scene import Region
from aimgraph.images.stacks import Box
from aimgraph.terminology.schemes import designator

_ABNORMAL = Code("49755003", "SCT", "Morphologically Abnormal Structure")
_LESION = Code("52988006", "SCT", "Lesion")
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
            source_images=list(map(_completed, sources)),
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
    """The source images, and the pixels with their place. Frames that match the images say which each is of."""
    stack, voxels = region.stack, region.voxels
    planes = stack.planes[voxels.box.ranges[0]]
    headers = list({plane.uid: plane.header for plane in planes}.values()) or [stack.first.header]
    has_frames = frame_count(headers[0]) > 1
    if not planes or box.shape[1:] != stack.first.size or (has_frames and len(headers) > 1):
        affine = stack.affine(box)[:, [2, 1, 0, 3]]
        volume = highdicom.Volume(voxels.array(box), affine, "PATIENT", stack.first.frame_of_reference or None)
        return headers[:1] if has_frames else headers, {"pixel_array": volume}
    pixels = voxels.array(Box((voxels.box.start[0], 0, 0), (voxels.box.stop[0], *stack.first.size)))
    if has_frames:
        in_stack_order, pixels = pixels, np.zeros((frame_count(headers[0]), *stack.first.size), np.uint8)
        pixels[[plane.frame - 1 for plane in planes]] = in_stack_order
    if not stack.slice_spacing:
        return headers, {"pixel_array": pixels}
    measures = highdicom.PixelMeasuresSequence(stack.first.spacing[::-1], stack.slice_spacing, stack.slice_spacing)
    return headers, {"pixel_array": pixels, "pixel_measures": measures}


def _completed(header: Dataset) -> Dataset:
    whole = copy.copy(header) if all(keyword in header for keyword in _NEEDED) else copy.deepcopy(header)
    for keyword in _NEEDED:
        whole.setdefault(keyword, None)
    return whole


def _segment(description: Description) -> highdicom.seg.SegmentDescription:
    findings = [term for term in description.findings if term.code]
    return highdicom.seg.SegmentDescription(
        segment_number=1,
        segment_label=_short(description.label),
        segmented_property_category=_coded(_ABNORMAL),
        segmented_property_type=_coded(findings[0] if findings else _LESION),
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
