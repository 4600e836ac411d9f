"""The templates and codes of an imaging report."""

from aimgraph.document import Code
from aimgraph.document.uids import derived_uid
from aimgraph.terminology.schemes import OWN_SCHEME, concept


def concepts(*terms: Code) -> frozenset[str | None]:
    return frozenset(map(concept, terms))


def own(name: str, meaning: str | None = None) -> Code:
    """The private code for a class or field of AIM."""
    return Code(name, OWN_SCHEME, meaning)


HL7 = "urn:hl7-org:v3"
PS3_20 = "urn:dicom-org:ps3-20"

REPORT = "1.2.840.10008.9.1"
GENERAL_HEADER = "1.2.840.10008.9.20"
IMAGING_HEADER = "1.2.840.10008.9.21"
PARENT_DOCUMENT = "1.2.840.10008.9.22"
ADDENDUM_REPORT = "1.2.840.10008.9.24"
HL7_REPORTS = ("2.16.840.1.113883.10.20.22.1.5", "2.16.840.1.113883.10.20.6")

PROCEDURE_SECTION = "1.2.840.10008.9.3"
CATALOG_SECTION = "2.16.840.1.113883.10.20.6.1.1"
FINDINGS_SECTION = "2.16.840.1.113883.10.20.6.1.2"
IMPRESSION_SECTION = "1.2.840.10008.9.5"
FETUS_SECTION = "1.2.840.10008.9.9"
SUBSECTION = "1.2.840.10008.9.10"

CODED = "2.16.840.1.113883.10.20.6.2.13"
QUANTITY = "2.16.840.1.113883.10.20.6.2.14"
TECHNIQUE = "1.2.840.10008.9.14"
PROCEDURE_CONTEXT = "2.16.840.1.113883.10.20.6.2.5"
REFERENCED_FRAMES = "2.16.840.1.113883.10.20.6.2.10"
BOUNDARY = "2.16.840.1.113883.10.20.6.2.11"
# Each is DICOM's template, and HL7's that it was derived from.
STUDY_ACT = ("1.2.840.10008.9.16", "2.16.840.1.113883.10.20.6.2.6")
SERIES_ACT = ("1.2.840.10008.9.17", "2.16.840.1.113883.10.20.22.4.63")
SOP_INSTANCE = ("1.2.840.10008.9.18", "2.16.840.1.113883.10.20.6.2.8")

# On a relationship, or on an observation for its site: that it follows from being in one annotation, and from no
# statement.
IMPLIED = derived_uid("cda", "template", "implied")
# Its extension is the template that an act would have, were it not nullified.
WITHDRAWN = derived_uid("cda", "template", "withdrawn")
# The root of an id that AIM has in a form that is no OID.
AS_WRITTEN = derived_uid("cda", "id", "as written")

DOCUMENT_TYPE = Code("18748-4", "LN", "Diagnostic Imaging Report")
PROCEDURE = Code("55111-9", "LN", "Current Imaging Procedure Description")
CATALOG = Code("121181", "DCM", "DICOM Object Catalog")
FINDINGS = Code("59776-5", "LN", "Procedure Findings")
IMPRESSIONS = Code("19005-8", "LN", "Impressions")
FETUS_FINDINGS = Code("76514-9", "LN", "Fetal Study observation")
FETUS = Code("121026", "DCM", "Fetus")
SPECIMEN = Code("121027", "DCM", "Specimen")
DEVICE = Code("121192", "DCM", "Device")
SUBJECTS = (FETUS, SPECIMEN, DEVICE)
# The class of a CDA document as a DICOM object.
CDA_STORAGE = "1.2.840.10008.5.1.4.1.1.104.2"

STUDY = Code("113014", "DCM", "Study")
SERIES = Code("113015", "DCM", "Series")
MODALITY = Code("121139", "DCM", "Modality")
IMAGE_GROUP = Code("126200", "DCM", "Image Library Group")
FRAMES = Code("121190", "DCM", "Referenced Frames")
FRAMES_FOR_DISPLAY = Code("113036", "DCM", "Frames for Display")

ASSERTION = Code("ASSERTION", "ActCode", "Assertion")
FINDING = Code("121071", "DCM", "Finding")
IMPRESSION = Code("121073", "DCM", "Impression")
SITE = Code("363698007", "SCT", "Finding site")
LATERALITY = Code("272741003", "SCT", "Laterality")
TOPOGRAPHY = Code("106233006", "SCT", "Topographical modifier")
DERIVATION = Code("121401", "DCM", "Derivation")
METHOD = Code("370129005", "SCT", "Measurement Method")
REGION = Code("111030", "DCM", "Image Region")
MEASUREMENT_GROUP = Code("125007", "DCM", "Measurement Group")
TRACKING_ID = Code("112039", "DCM", "Tracking Identifier")
TRACKING_UID = Code("112040", "DCM", "Tracking Unique Identifier")

# The code of an answer that has no question, by the field of the annotation that holds it.
USUAL_QUESTIONS = {
    "imagingObservationEntity": ASSERTION,
    "imagingPhysicalEntity": SITE,
    "inferenceEntity": IMPRESSION,
}
NO_QUESTION = concepts(FINDING, *USUAL_QUESTIONS.values())
# The private codes of the observations that stand for an annotation, and for its collection.
ANNOTATION, COLLECTION = "typeCode", "collection"
# That of something which was kept on a shape, and says how its points are meant.
KEPT = "unrecognised"
