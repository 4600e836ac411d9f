"""The templates and codes of an imaging report."""

from aimgraph.document import Code

HL7 = "urn:hl7-org:v3"
REPORT, SUBSECTION = "1.2.840.10008.9.1", "1.2.840.10008.9.10"
PROCEDURE_SECTION, IMPRESSION_SECTION = "1.2.840.10008.9.3", "1.2.840.10008.9.5"
FINDINGS_SECTION = "2.16.840.1.113883.10.20.6.1.2"
CODED, QUANTITY = "2.16.840.1.113883.10.20.6.2.13", "2.16.840.1.113883.10.20.6.2.14"
STUDY, SERIES, INSTANCE = "1.2.840.10008.9.16", "1.2.840.10008.9.17", "1.2.840.10008.9.18"
SOP_CLASSES = "1.2.840.10008.2.6.1"

# What a coded observation is about, by the class that it stands for.
SUBJECTS = {
    "ImagingObservationEntity": Code("121071", "DCM", "Finding"),
    "ImagingPhysicalEntity": Code("363698007", "SCT", "Finding site"),
    "InferenceEntity": Code("121073", "DCM", "Impression"),
}
REGION = Code("111030", "DCM", "Image Region")
TRACKING_UID = Code("112040", "DCM", "Tracking Unique Identifier")
FRAME = Code("121190", "DCM", "Referenced Frames")
FRAME_OF_REFERENCE = Code("112227", "DCM", "Frame of Reference UID")
