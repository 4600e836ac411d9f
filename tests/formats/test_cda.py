"""HL7 CDA, judged by HL7's schema and by the files that went in."""

from collections import Counter

import pytest
from lxml import etree

import aimgraph
from support import TRIAL, annotation, calculation, calculations, cli, code, collection, rows, schema_errors, shared

CDA = "cda/infrastructure/cda/CDA.xsd"
ONE = TRIAL / "DEMO-1-visit1-readerB.xml"


@pytest.mark.parametrize("folder", ["aim4", "epad-json", "tcga", "nci-trial/xml", "aim1-2", "sr"])
def test_real_files_give_valid_reports_that_keep_their_entries(tmp_path, folder):
    documents = [
        one
        for one in aimgraph.read(shared("data") / folder, report=aimgraph.Report())
        if "person" in one.root.uml.fields
    ]
    for number, document in enumerate(documents[::3]):
        aimgraph.write(document, tmp_path / f"{number}.cda.xml")
        assert schema_errors(tmp_path / f"{number}.cda.xml", CDA) == []
    for name, columns in (
        ("markups", ["shape", "image_uid", "points"]),
        ("findings", ["kind", "concept"]),
        ("measurements", ["concept", "canonical_value", "canonical_unit"]),
    ):
        before, after = (
            Counter(map(str, aimgraph.table(name, one)[["patient_id", *columns]].fillna("").values.tolist()))
            for one in (documents[::3], tmp_path)
        )
        assert after <= before
        assert after.total() >= 0.8 * before.total()


def test_the_narrative_is_readable_and_each_entry_points_into_it(tmp_path):
    cli("convert", ONE, "--to", "cda", "-o", tmp_path / "a.xml")
    tree = etree.parse(tmp_path / "a.xml")
    lines = {"#" + one.get("ID"): one.text for one in tree.iter("{*}content")}
    assert {
        "Location: upper lobe of right lung",
        "Finding: mass; Margin: spiculated margin",
        "Long axis: 1.46 cm",
    } <= set(lines.values())
    assert {one.get("value") for one in tree.iter("{*}reference")} == set(lines)
    assert tree.find(".//{*}value[@code='RID3874']").get("codeSystem") == "2.16.840.1.113883.6.256"


def test_the_same_query_finds_a_lesion_that_came_as_cda(tmp_path):
    cli("convert", TRIAL, "--to", "cda", "-o", f"{tmp_path}/")
    found = rows("query", tmp_path, "--terms", TRIAL.parent / "terms.ttl", "-q", "shrinking-lesions")
    assert [row["patient"] for row in found] == ["DEMO-1", "DEMO-2"]
    assert aimgraph.validate(tmp_path).conforms


def test_losses_are_named_and_an_absent_finding_stays_absent(tmp_path):
    absent = f'<imagingObservationEntityCollection><ImagingObservationEntity><uniqueIdentifier root="2.25.4"/>{code("RID3874")}<annotatorConfidence value="0.5"/><isPresent value="false"/></ImagingObservationEntity></imagingObservationEntityCollection>'
    (tmp_path / "a.xml").write_text(
        collection(
            annotation(calculations(calculation(value="1 2", kind="Vector", sizes=(2,))) + absent, name="&lt;b&gt;")
        )
    )
    said = cli("convert", tmp_path / "a.xml", "-o", tmp_path / "a.cda.xml", "-v").stderr
    assert "a CalculationEntity" in said and "annotatorConfidence of a ImagingObservationEntity" in said
    assert "Long axis (size): 1 mm, 2 mm" in (tmp_path / "a.cda.xml").read_text()
    (note,) = aimgraph.read(tmp_path / "a.cda.xml")[0].annotations
    assert (note.name, note.imagingObservationEntity[0].isPresent) == ("<b>", False)


def test_foreign_content_is_kept_and_a_second_patient_is_refused(tmp_path):
    cli("convert", ONE, "-o", path := tmp_path / "a.cda.xml")
    text = path.read_text()
    path.write_text(
        text.replace(
            "<entry>",
            '<entry><procedure classCode="PROC" moodCode="INT"><id root="2.25.77"/></procedure></entry><entry>',
            1,
        )
    )
    done = cli("convert", path, "-o", "-")
    assert "cda:entry" in done.stderr and "2.25.77" in done.stdout
    path.write_text(text.replace("<author>", "<recordTarget><patientRole/></recordTarget><author>"))
    assert "exactly one patient" in cli("info", path, status=1).stderr
    path.write_text(text.replace('"1.2.840.10008.9.1"', '"2.25.1"'))
    assert "not an imaging report" in cli("info", path, status=1).stderr


def test_a_measured_line_is_not_called_excluded(tmp_path):
    cli("convert", shared("data/nci-trial/xml/0022BaselineA.xml"), "-o", path := tmp_path / "a.cda.xml")
    assert "Region: Polyline" in path.read_text() and "negationInd" not in path.read_text()
    assert "Length (Linear Measurement): 39.58 mm" in path.read_text()


def test_what_other_writers_put_in_a_report(tmp_path):
    cli("convert", ONE, "-o", path := tmp_path / "a.cda.xml")
    text = path.read_text()

    def read(old, new):
        assert old in text
        path.write_text(text.replace(old, new))
        return aimgraph.read(path, report=aimgraph.Report())[0]

    patient = '<id nullFlavor="UNK" extension="DEMO-1"/>'
    assert read(patient, '<id root="2.25.9" nullFlavor="UNK"/>').patient_id == ""
    assert "second" in read(patient, patient + '<id root="2.25.9" extension="second"/>').root.person.unrecognised[0]
    assert read('"completed"', '"nullified"').annotations[0].calculationEntity == []
    note = read(
        'unit="cm"/>',
        'unit="cm"/><methodCode code="M1"/><targetSiteCode code="10200004" codeSystem="2.16.840.1.113883.6.96"/>',
    ).annotations[0]
    assert (
        note.imagingPhysicalEntity[-1].typeCode[0][:2] == ("10200004", "SCT")
        and "M1" in note.calculationEntity[0].unrecognised[0]
    )
    assert "big mass" in str(
        read(
            'xsi:type="CD" code="RID3874" codeSystem="2.16.840.1.113883.6.256" codeSystemName="RadLex" displayName="mass"/>',
            'xsi:type="ST">big mass</value>',
        )
        .annotations[0]
        .unrecognised
    )
