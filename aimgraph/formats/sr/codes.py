"""The concept names of TID 1500, of the templates that it includes, and of the CAD templates."""

from aimgraph.document import Code
from aimgraph.document.unrecognised import ADDENDED, REWRITTEN
from aimgraph.facts import time_points
from aimgraph.terminology import dicom
from aimgraph.terminology.schemes import OWN_SCHEME, concept

PRIVATE = OWN_SCHEME


def dcm(code: str, meaning: str) -> Code:
    return Code(code, "DCM", meaning)


def dcm_range(first: int, last: int) -> list[Code]:
    return [dcm(str(code), "") for code in range(first, last + 1)]


def concepts(*terms: Code) -> frozenset[str | None]:
    return frozenset(map(concept, terms))


REPORT = dcm("126000", "Imaging Measurement Report")
# Obstetric, vascular and cardiac. They measure anatomy, and not lesions.
OBSTETRIC_REPORT = dcm("125000", "OB-GYN Ultrasound Procedure Report")
ULTRASOUND_REPORTS = concepts(OBSTETRIC_REPORT, dcm("125100", ""), dcm("125200", ""), *dcm_range(125195, 125197))
REPORT_TITLES = concepts(*dcm_range(126000, 126003))
LANGUAGE = dcm("121049", "Language of Content Item and Descendants")
COUNTRY = dcm("121046", "Country of Language")
PROCEDURE = dcm("121058", "Procedure reported")
OBSERVER_TYPE = dcm("121005", "Observer Type")
PERSON, DEVICE = dcm("121006", "Person"), dcm("121007", "Device")
PERSON_NAME = dcm("121008", "Person Observer Name")
LOGIN_NAME = dcm("128774", "Person Observer's Login Name")
ROLE = dcm("121011", "Person Observer's Role in this Procedure")
NUMBER_IN_ROLE = dcm("128775", "Identifier within Person Observer's Role")
DEVICE_UID = dcm("121012", "Device Observer UID")
DEVICE_NAME = dcm("121013", "Device Observer Name")
DEVICE_MODEL = dcm("121015", "Device Observer Model Name")
OBSERVER_CONTEXT = concepts(
    *dcm_range(121005, 121017), LOGIN_NAME, NUMBER_IN_ROLE, dcm("113876", ""), dcm("110119", "")
)
STUDY_OF_PROCEDURE = dcm("121018", "Procedure Study Instance UID")
ORIGINAL_SOURCE = dcm("111040", "Original Source")

SUBJECT_CLASS = dcm("121024", "Subject Class")
SUBJECT_ID = dcm("121030", "Subject ID")
FETUS_ID = Code("11951-1", "LN", "Fetus ID")
FETUS_NUMBER = dcm("121037", "Fetus number")
SPECIMEN_ID = dcm("121041", "Specimen Identifier")
ISSUER = dcm("110190", "Issuer of Identifier")
SUBJECT_CONTEXT = concepts(*dcm_range(121024, 121044), *dcm_range(121193, 121198), FETUS_ID, Code("11878-6", "LN"))
SUBJECT_CONTEXT |= concepts(
    ISSUER, dcm("111700", "Specimen Container Identifier"), dcm("111724", ""), Code("371439000", "SCT")
)

LIBRARY = dcm("111028", "Image Library")
LIBRARY_GROUP = dcm("126200", "Image Library Group")
MODALITY = dcm("121139", "Modality")
ACCESSION = dcm("121022", "Accession Number")
STUDY_DATE = dcm("111060", "Study Date")
STUDY_TIME = dcm("111061", "Study Time")
IMAGE_LATERALITY = dcm("111027", "Image Laterality")
ORIENTATION, PLANE = dicom.ORIENTATION, dicom.PLANE

MEASUREMENTS = dcm("126010", "Imaging Measurements")
DERIVED = dcm("126011", "Derived Imaging Measurements")
EVALUATIONS = Code("C0034375", "UMLS", "Qualitative Evaluations")
GROUP = dcm("125007", "Measurement Group")
TRACKING_ID = dcm("112039", "Tracking Identifier")
TRACKING_UID = dcm("112040", "Tracking Unique Identifier")
FINDING = dcm("121071", "Finding")
COMMENT = dcm("121106", "Comment")
SITE = Code("363698007", "SCT", "Finding Site")
LATERALITY = Code("272741003", "SCT", "Laterality")
SITE_MODIFIERS = (LATERALITY, Code("106233006", "SCT", "Topographical modifier"))
METHOD = Code("370129005", "SCT", "Measurement Method")
DERIVATION = dcm("121401", "Derivation")
ALGORITHM_NAME = dcm("111001", "Algorithm Name")
ALGORITHM_VERSION = dcm("111003", "Algorithm Version")
ALGORITHM_PARAMETERS = dcm("111002", "Algorithm Parameters")
TIME_POINT, TIME_POINT_SCHEME = time_points.TIME_POINT, time_points.TIME_POINT_SCHEME
TIME_POINT_TYPE = time_points.TIME_POINT_TYPE
TIME_POINT_ORDER = dcm("126073", "Time Point Order")

REGION = dcm("111030", "Image Region")
VOLUME_SURFACE = dcm("121231", "Volume Surface")
SEGMENT = dcm("121191", "Referenced Segment")
SEGMENT_FRAME = dcm("121214", "Referenced Segmentation Frame")
SOURCE_IMAGE = dcm("121233", "Source image for segmentation")
SOURCE_SERIES = dcm("121232", "Source series for segmentation")
SOURCE_OF_MEASUREMENT = dcm("121112", "Source of Measurement")
PICTURES = concepts(dcm("121200", "Illustration of ROI"), dcm("130401", "Visual explanation"))

# OHIF's scheme for how a tool is shown: where its caption lies, and the handles of a spline.
DISPLAY_SCHEME = "99CS3D"

CAD_FINDINGS = concepts(dcm("111059", "Single Image Finding"), dcm("111015", "Composite Feature"))
CAD_FINDING_MODIFIERS = concepts(dcm("112024", "Single Image Finding Modifier"), dcm("112023", ""))
CAD_SUMMARY = dcm("111017", "CAD Processing and Findings Summary")
# These list what was looked for, and not what was found.
CAD_ATTEMPTS = concepts(dcm("111064", "Summary of Detections"), dcm("111065", "Summary of Analyses"))
RENDERING_INTENT = dcm("111056", "Rendering Intent")

# Items that say how a report came about, and nothing of a lesion. They are kept without a warning.
ROUTINE = OBSERVER_CONTEXT | SUBJECT_CONTEXT | PICTURES
ROUTINE |= concepts(LANGUAGE, COUNTRY, PROCEDURE, TRACKING_ID, TRACKING_UID, ORIGINAL_SOURCE, RENDERING_INTENT)
ROUTINE |= concepts(ALGORITHM_NAME, ALGORITHM_VERSION, ALGORITHM_PARAMETERS, SOURCE_IMAGE, SOURCE_SERIES)
ROUTINE |= concepts(*dcm_range(121018, 121023))  # the procedure's context
ROUTINE |= concepts(*dcm_range(126070, 126071))  # the time point's identifiers
ROUTINE |= concepts(
    dcm("113011", "Document Title Modifier"),
    dcm("121050", "Equivalent Meaning of Concept Name"),
    dcm("126100", "Real World Value Map used for measurement"),
    dcm("111000", "Algorithm Family"),
    dcm("122405", "Algorithm Manufacturer"),
    dcm("111062", "Successful Analyses"),
    dcm("111063", "Successful Detections"),
    Code("C67447", "NCIt", "Activity Session"),
    Code("260753009", "SCT", "Source"),
)

# Why a report names a predecessor (CID 7009). The last says that aimgraph wrote that report again.
PURPOSES = {
    term.code: term
    for term in (
        dcm("121360", "Replaced report"),
        dcm(ADDENDED, "Addended report"),
        dcm("121362", "Preliminary report"),
        dcm("121363", "Partial report"),
        dcm("121364", "Composed report"),
        Code(REWRITTEN, PRIVATE, "Report that was written again"),
    )
}

QUALIFIERS = {
    "NaN": dcm("114000", "Not a number"),
    "-INF": dcm("114001", "Negative Infinity"),
    "INF": dcm("114002", "Positive Infinity"),
}
GRAPHIC_TYPES = ("Point", "MultiPoint", "Polyline", "Polygon", "Circle", "Ellipse", "Ellipsoid")
