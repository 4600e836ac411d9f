"""A report that is read and written again, as highdicom and pydicom see it."""

import highdicom
import pydicom
import pytest

import aimgraph
from formats.sr.judges import complaints, highdicom_groups, pixelmed_errors
from formats.sr.reports import LONG, MOD, coded, dataset, group, measurements, number, report, scoord
from formats.sr.trees import graphics, groups, name, numbers, walk
from support import TRIAL, cli, each_shared, rows, shared

# highdicom reads neither: one has numbers without a value, and the other 3D shapes without a frame of reference.
UNREADABLE = ("dcmjs-microscopy-report.dcm", "dcmjs-structured_report.dcm")


def again(path, tmp_path, way="x.ttl"):
    aimgraph.write(path, tmp_path / way)
    aimgraph.write(tmp_path / way, tmp_path / "again.dcm")
    return tmp_path / "again.dcm"


def region_of(group):
    segment = getattr(group, "referenced_segment", None)
    if segment:
        return segment.referenced_sop_instance_uid, segment.referenced_segment_numbers
    roi = getattr(group, "roi", None)
    if isinstance(roi, highdicom.sr.VolumeSurface):
        return roi.graphic_type, roi.graphic_data.tolist()
    items = [roi] if isinstance(roi, pydicom.Dataset) else roi or ()
    return [(one.GraphicType, list(one.GraphicData)) for one in items]


def seen_by_highdicom(path):
    return [
        (
            kind,
            one.tracking_identifier,
            one.tracking_uid,
            one.finding_type and one.finding_type.value,
            [site.value.value for site in one.finding_sites],
            region_of(one),
            [(value.name.value, value.value, value.unit.value) for value in one.get_measurements()],
            [(answer.name.value, answer.value.value) for answer in one.get_qualitative_evaluations()],
        )
        for kind, found in highdicom_groups(path).items()
        for one in found
    ]


@each_shared("data/sr/*.dcm")
def test_public_reports(path, tmp_path):
    written = again(path, tmp_path)
    before, after = pydicom.dcmread(path), pydicom.dcmread(written)
    assert complaints(written) == []
    assert [sorted(numbers(one)) for one in groups(after)] == [sorted(numbers(one)) for one in groups(before)]
    if path.name != UNREADABLE[0]:
        assert [*map(graphics, groups(after))] == [*map(graphics, groups(before))]
    if path.name not in UNREADABLE:
        assert seen_by_highdicom(written) == seen_by_highdicom(path) != []


@pytest.mark.slow
@each_shared(
    "data/sr/highdicom-sr_document.dcm", "data/sr/*multiple*", "data/sr/*dataset[14]*", "data/sr/dcmjs-sample*"
)
def test_pixelmed_finds_no_more_errors_than_before(path, tmp_path):
    errors = pixelmed_errors(again(path, tmp_path))
    assert not errors or len(errors) <= len(pixelmed_errors(path))


@pytest.mark.parametrize("way", ["x.ttl", "x.dcm"])
def test_the_header_and_the_context(way, file, tmp_path):
    header = {"CompletionFlag": "PARTIAL", "PatientIdentityRemoved": "YES", "DeidentificationMethod": ["a", "b"]}
    header |= {"IssuerOfPatientID": "SITE-A", "TimezoneOffsetFromUTC": "+0200", "PatientWeight": 70.5}
    header |= {"SeriesDescription": "Läsionen", "OtherPatientIDsSequence": [dataset(PatientID="X1")]}
    header |= {"ClinicalTrialSiteID": "", "SoftwareVersions": ["1", "2"]}
    language = coded("121049 DCM Language of Content Item and Descendants", "de RFC5646 German", how=MOD)
    procedure = coded("121058 DCM Procedure reported", "24627-2 LN CT Chest", how=MOD)
    content = (language, procedure, measurements(group("L1", number(LONG, 20))))
    path = file(report(*content, title="126001 DCM Oncology Measurement Report", **header))
    after = pydicom.dcmread(again(again(path, tmp_path, way), tmp_path, "y.ttl"))
    assert {keyword: after.get(keyword) for keyword in header} == header
    answers = [one.ConceptCodeSequence[0].CodeValue for one in after.ContentSequence if one.ValueType == "CODE"]
    assert (name(after).CodeValue, answers) == ("126001", ["de", "24627-2"])


def predecessors(made):
    studies = made.get("PredecessorDocumentsSequence", ())
    return [
        i.ReferencedSOPInstanceUID for s in studies for r in s.ReferencedSeriesSequence for i in r.ReferencedSOPSequence
    ]


@pytest.mark.parametrize("way", ["x.ttl", "x.xml", "x.json"])
def test_other_content_gets_another_uid_and_replaces_the_report(way, tmp_path):
    path = shared("data/sr/dicom4qi-rsna2018_dataset4_1.dcm")
    written = again(path, tmp_path, way)
    before, after = pydicom.dcmread(path), pydicom.dcmread(written)
    assert after.file_meta.MediaStorageSOPInstanceUID == after.SOPInstanceUID != before.SOPInstanceUID
    assert predecessors(after) == [before.SOPInstanceUID]
    current = {row["source"]: row["is_current"] for row in rows("table", "measurements", path, written)}
    assert current == {str(path): "false", str(written): "true"}


def test_the_same_content_keeps_its_uid_and_an_edit_does_not(tmp_path):
    first = tmp_path / "first.dcm"
    aimgraph.write(TRIAL / "DEMO-1-visit1-readerA.xml", first)
    assert again(first, tmp_path).read_bytes() == first.read_bytes()
    (document,) = aimgraph.read(first)
    document.annotations[0].calculationEntity[0].calculationResult[0].value = "99"
    aimgraph.write(document, tmp_path / "edited.dcm")
    cli("convert", TRIAL / "DEMO-1-visit1-readerA.xml", "--to", "sr-ohif", "-o", tmp_path / "ohif.dcm")
    original, edited, ohif = (pydicom.dcmread(tmp_path / f"{one}.dcm") for one in ("first", "edited", "ohif"))
    assert len({original.SOPInstanceUID, edited.SOPInstanceUID, ohif.SOPInstanceUID}) == 3
    assert predecessors(edited) == [original.SOPInstanceUID]


def test_the_radiomics_reports_parameters_stay_below_their_numbers(tmp_path):
    path = shared("data/sr/dicom4qi-rsna2018_dataset3_lidc.dcm")
    inputs = [
        one for one in walk(pydicom.dcmread(path)) if one.ValueType == "NUM" and one.RelationshipType == "INFERRED FROM"
    ]
    parameters = aimgraph.table("measurements", path).parameters.dropna()
    assert parameters.str.contains("Kernel size").sum() == len(inputs) == 273


@pytest.mark.parametrize(("value", "flag"), [("20.0", "VERIFIED"), ("90", "UNVERIFIED")])
def test_an_edited_report_is_no_longer_verified(value, flag, file, tmp_path):
    header = {"VerificationFlag": "VERIFIED", "VerifyingObserverSequence": [dataset(VerifyingObserverName="Made^Up")]}
    made = report(measurements(group("L1", number(LONG, 20, scoord("POLYLINE", 0.1, 1, 2, 3)))), **header)
    aimgraph.write(file(made), tmp_path / "x.ttl")
    (document,) = aimgraph.read(tmp_path / "x.ttl")
    document.annotations[0].calculationEntity[0].calculationResult[0].value = value
    aimgraph.write(document, tmp_path / "x.dcm")
    after = pydicom.dcmread(tmp_path / "x.dcm")
    assert (after.VerificationFlag, "VerifyingObserverSequence" in after) == (flag, flag == "VERIFIED")


def test_a_report_by_way_of_cda_has_another_uid(tmp_path):
    path = shared("data/sr/dicom4qi-rsna2018_dataset4_1.dcm")
    assert pydicom.dcmread(again(path, tmp_path, "x.cda.xml")).SOPInstanceUID != pydicom.dcmread(path).SOPInstanceUID
