"""The concept names of TID 1500 and the templates that it includes."""

from aimgraph.document import Code
from aimgraph.facts import time_points
from aimgraph.terminology.schemes import OWN_SCHEME

PRIVATE = OWN_SCHEME


def dcm(code: str, meaning: str) -> Code:
    return Code(code, "DCM", meaning)


REPORT = dcm("126000", "Imaging Measurement Report")
LANGUAGE = dcm("121049", "Language of Content Item and Descendants")
COUNTRY = dcm("121046", "Country of Language")
PROCEDURE = dcm("121058", "Procedure reported")
OBSERVER_TYPE = dcm("121005", "Observer Type")
DEVICE = dcm("121007", "Device")
PERSON_NAME = dcm("121008", "Person Observer Name")
LOGIN_NAME = dcm("128774", "Person Observer's Login Name")
ROLE = dcm("121011", "Person Observer's Role in this Procedure")
NUMBER_IN_ROLE = dcm("128775", "Identifier within Person Observer's Role")
SUBJECT_ID = dcm("121030", "Subject ID")
DEVICE_UID = dcm("121012", "Device Observer UID")
DEVICE_NAME = dcm("121013", "Device Observer Name")
DEVICE_MODEL = dcm("121015", "Device Observer Model Name")

LIBRARY = dcm("111028", "Image Library")
LIBRARY_GROUP = dcm("126200", "Image Library Group")
MODALITY = dcm("121139", "Modality")
ACCESSION = dcm("121022", "Accession Number")
STUDY_DATE = dcm("111060", "Study Date")
STUDY_TIME = dcm("111061", "Study Time")
ORIENTATION = {
    "patientOrientationRow": dcm("111044", "Patient Orientation Row"),
    "patientOrientationColumn": dcm("111043", "Patient Orientation Column"),
}
PLANE = {
    "horizontalPixelSpacing": dcm("111026", "Horizontal Pixel Spacing"),
    "verticalPixelSpacing": dcm("111066", "Vertical Pixel Spacing"),
    "sliceThickness": dcm("112225", "Slice Thickness"),
    **{f"imagePosition{a}": dcm(str(110901 + n), f"Image Position (Patient) {a}") for n, a in enumerate("XYZ")},
    **{
        f"{line}ImageOrientation{a}": dcm(str(first + n), f"Image Orientation (Patient) {line.title()} {a}")
        for line, first in (("row", 110904), ("column", 110907))
        for n, a in enumerate("XYZ")
    },
}

MEASUREMENTS = dcm("126010", "Imaging Measurements")
DERIVED = dcm("126011", "Derived Imaging Measurements")
EVALUATIONS = Code("C0034375", "UMLS", "Qualitative Evaluations")
GROUP = dcm("125007", "Measurement Group")
TRACKING_ID = dcm("112039", "Tracking Identifier")
TRACKING_UID = dcm("112040", "Tracking Unique Identifier")
FINDING = dcm("121071", "Finding")
COMMENT = dcm("121106", "Comment")
SITE = Code("363698007", "SCT", "Finding Site")
SITE_MODIFIERS = (Code("272741003", "SCT", "Laterality"), Code("106233006", "SCT", "Topographical modifier"))
METHOD = Code("370129005", "SCT", "Measurement Method")
DERIVATION = dcm("121401", "Derivation")
ALGORITHM_NAME = dcm("111001", "Algorithm Name")
ALGORITHM_VERSION = dcm("111003", "Algorithm Version")
ALGORITHM_PARAMETERS = dcm("111002", "Algorithm Parameters")
TIME_POINT, TIME_POINT_SCHEME = time_points.TIME_POINT, time_points.TIME_POINT_SCHEME
TIME_POINT_TYPE = time_points.TIME_POINT_TYPE
TIME_POINT_ORDER = dcm("126073", "Time Point Order")

REGION = dcm("111030", "Image Region")
SEGMENT = dcm("121191", "Referenced Segment")
SEGMENT_FRAME = dcm("121214", "Referenced Segmentation Frame")
SOURCE_IMAGE = dcm("121233", "Source image for segmentation")
SOURCE_SERIES = dcm("121232", "Source series for segmentation")
SOURCE_OF_MEASUREMENT = dcm("121112", "Source of Measurement")

QUALIFIERS = {
    "NaN": dcm("114000", "Not a number"),
    "-INF": dcm("114001", "Negative Infinity"),
    "INF": dcm("114002", "Positive Infinity"),
}
GRAPHIC_TYPES = ("Point", "MultiPoint", "Polyline", "Polygon", "Circle", "Ellipse", "Ellipsoid")
