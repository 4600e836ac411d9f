"""Made-up reports, built with pydicom."""

import pydicom
from pydicom.dataset import Dataset, FileMetaDataset

CT = "1.2.840.10008.5.1.4.1.1.2"
CONTAINS, MOD, CONTEXT = "CONTAINS", "HAS CONCEPT MOD", "HAS OBS CONTEXT"
PROPERTY, INFERRED = "HAS PROPERTIES", "INFERRED FROM"
FINDING, SITE, SIDE = "121071 DCM Finding", "363698007 SCT Finding Site", "272741003 SCT Laterality"
NODULE, LONG, SHORT = "27925004 SCT Nodule", "103339001 SCT Long axis", "103340004 SCT Short axis"
LEFT, RIGHT, KIDNEY = "7771000 SCT Left", "24028007 SCT Right", "64033007 SCT Kidney"


def dataset(**attributes):
    made = Dataset()
    made.update({keyword: value for keyword, value in attributes.items() if value is not None})
    return made


def term(text):
    value, scheme, meaning = text.split(" ", 2)
    return [dataset(CodeValue=value, CodingSchemeDesignator=scheme, CodeMeaning=meaning)]


def item(kind, name, children, how, **value):
    return dataset(
        RelationshipType=how,
        ValueType=kind,
        ConceptNameCodeSequence=name and term(name),
        ContentSequence=list(children) or None,
        **value,
    )


def container(name, *children, how=CONTAINS):
    return item("CONTAINER", name, children, how, ContinuityOfContent="SEPARATE")


def coded(name, value, *children, how=CONTAINS):
    return item("CODE", name, children, how, ConceptCodeSequence=term(value))


def text(name, value, *children, how=CONTAINS):
    return item("TEXT", name, children, how, TextValue=value)


def person(name, value):
    return item("PNAME", name, (), CONTEXT, PersonName=value)


def number(name, value, *children, unit="mm", how=CONTAINS):
    measured = dataset(NumericValue=value, MeasurementUnitsCodeSequence=term(f"{unit} UCUM {unit}"))
    return item("NUM", name, children, how, MeasuredValueSequence=[measured])


def image(uid="2.25.9", *children, how="SELECTED FROM"):
    reference = dataset(ReferencedSOPClassUID=CT, ReferencedSOPInstanceUID=uid)
    return item("IMAGE", None, children, how, ReferencedSOPSequence=[reference])


def scoord(kind, *data, name=None, on=None, how=INFERRED):
    return item("SCOORD", name, [on or image()], how, GraphicType=kind, GraphicData=[*map(float, data)])


def link(*place, how=INFERRED):
    return dataset(RelationshipType=how, ReferencedContentItemIdentifier=list(place))


def group(label, *children):
    return container(
        "125007 DCM Measurement Group", text("112039 DCM Tracking Identifier", label, how=CONTEXT), *children
    )


def measurements(*groups):
    return container("126010 DCM Imaging Measurements", *groups)


def report(*children, title="126000 DCM Imaging Measurement Report", sop_class="33", **header):
    series = dataset(SeriesInstanceUID="2.25.8", ReferencedSOPSequence=image().ReferencedSOPSequence)
    made = container(title, *children, how=None)
    made.update(
        {
            "SOPClassUID": "1.2.840.10008.5.1.4.1.1.88." + sop_class,
            "SOPInstanceUID": "2.25.1",
            "StudyInstanceUID": "2.25.7",
            "SeriesInstanceUID": "2.25.5",
            "PatientID": "P1",
            "PatientName": "Made^Up",
            "StudyDate": "20240318",
            "ContentDate": "20240318",
            "ContentTime": "120000",
            "CompletionFlag": "COMPLETE",
            "CurrentRequestedProcedureEvidenceSequence": [
                dataset(StudyInstanceUID="2.25.7", ReferencedSeriesSequence=[series])
            ],
            **header,
        }
    )
    return made


def saved(made, path):
    made.file_meta = FileMetaDataset()
    made.file_meta.TransferSyntaxUID = pydicom.uid.ExplicitVRLittleEndian
    pydicom.dcmwrite(path, made, enforce_file_format=True)
    return path
