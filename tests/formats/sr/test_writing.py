import json
import subprocess
import sys
from pathlib import Path

import highdicom
import pydicom
import pytest

import aimgraph
from formats.sr.trees import essence, groups, name, numbers, tree, walk
from support import (
    ROOT,
    TRIAL,
    annotation,
    calculation,
    calculations,
    cli,
    code,
    collection,
    each_shared,
    kinds,
    shared,
    statements,
    tool,
    unavailable,
)
from validation.cases import SQUARE, finding, line, note, shape, wrap

SAMPLE = "data/aim4/ps3.21-sample.xml"
EVERYTHING = ROOT / "tests/fixtures/aim3-everything.xml"
AIM = (
    "data/aim4/*",
    "data/epad-json/**/*.json",
    "data/tcga/*/*",
    "data/nci-trial/xml/*",
    "data/aim1-2/*/*",
    "cases/[dt]*",
)
OF_SHAPE = "CalculationEntityReferencesMarkupEntity"


def outlined(*shapes):
    said = statements(*(("2.25.30", OF_SHAPE, f"2.25.5{n}") for n in range(1, len(shapes) + 1)))
    return note(calculations(calculation()) + wrap("markupEntity", *shapes) + said)


# One for each group template, and one that needs Comprehensive 3D SR.
MADE_UP = {
    "1410": outlined(shape("TwoDimensionCircle", line(2))),
    "1411": outlined(shape("TwoDimensionCircle", line(2)), shape("TwoDimensionEllipse", line(4), 2)),
    "1501": (TRIAL / "DEMO-1-visit1-readerA.xml").read_text(),
    "3d": outlined(shape("ThreeDimensionPolygon", SQUARE)),
    "everything": EVERYTHING.read_text(),
}


def run(*command):
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    return done.returncode, done.stdout + done.stderr


def check_with_other_software(path, expected):
    assert [line for line in run(tool("dciodvfy"), path)[1].splitlines() if line.startswith("Error")] == []
    status, output = run(tool("dsrdump"), path)
    assert (status, [line for line in output.splitlines() if line.startswith(("E:", "F:")) or "violates" in line]) == (
        0,
        [],
    )
    content = highdicom.sr.srread(path).content
    found = (
        *content.get_image_measurement_groups(),
        *content.get_planar_roi_measurement_groups(),
        *content.get_volumetric_roi_measurement_groups(),
    )
    assert sorted(m.value for group in found for m in group.get_measurements()) == pytest.approx(expected)
    run(
        Path(sys.executable).with_name("tid1500reader"),
        "--inputDICOM",
        path,
        "--outputMetadata",
        path.with_suffix(".json"),
    )
    read = json.loads(path.with_suffix(".json").read_text()).get("Measurements") or []
    assert sorted(float(m["value"]) for group in read for m in group.get("measurementItems") or ()) == pytest.approx(
        expected
    )


def written_values(source):
    table = aimgraph.table("measurements", source)
    return sorted(map(float, table.value[table.canonical_value.notna()]))


def test_the_sample_gives_the_tree_in_the_standard(tmp_path):
    assert not aimgraph.write(shared(SAMPLE), tmp_path / "x.dcm").warnings
    report = pydicom.dcmread(tmp_path / "x.dcm")
    expected = [
        " ".join(line.split()) for line in shared("data/expected/ps3.21-sample-tree.txt").read_text().splitlines()
    ]
    assert list(tree(report)) == expected
    assert (report.SOPClassUID, report.SeriesNumber) == (pydicom.uid.EnhancedSRStorage, 7291)
    (before,), (after,) = aimgraph.read(shared(SAMPLE)), aimgraph.read(tmp_path / "x.dcm")
    assert after.annotations == before.annotations
    assert (after.uid, after.root.user, after.root.seriesInstanceUid) == (
        before.uid,
        before.root.user,
        before.root.seriesInstanceUid,
    )


@each_shared(*AIM)
def test_real_aim_files(path, tmp_path):
    aimgraph.write(path, tmp_path / "x.dcm")
    check_with_other_software(tmp_path / "x.dcm", written_values(path))
    assert essence(tmp_path / "x.dcm") == essence(path)


@pytest.mark.parametrize("kind", MADE_UP)
def test_each_group_template(kind, save, tmp_path):
    source = save(MADE_UP[kind])
    aimgraph.write(source, tmp_path / "x.dcm")
    report = pydicom.dcmread(tmp_path / "x.dcm")
    if kind.isdigit():
        assert groups(report)[0].ContentTemplateSequence[0].TemplateIdentifier == kind
    assert ("3D" in report.SOPClassUID.name) == (kind in ("3d", "everything"))
    check_with_other_software(tmp_path / "x.dcm", written_values(source))
    assert essence(tmp_path / "x.dcm") == essence(source)


@pytest.mark.slow
@pytest.mark.parametrize("kind", [*MADE_UP, "sample"])
def test_pixelmed(kind, save, tmp_path):
    jar = next(Path("/usr/share/java").glob("pixelmed.jar"), None) or unavailable("needs Debian's libpixelmed-java")
    aimgraph.write(save(MADE_UP[kind]) if kind in MADE_UP else shared(SAMPLE), tmp_path / "x.dcm")
    limits = [f"-Djdk.xml.xpath{name}Limit=0" for name in ("ExprOp", "ExprGrp", "TotalOp")]
    _, output = run(
        tool("java"), "-Xss16m", *limits, "-cp", jar, "com.pixelmed.validate.DicomSRValidator", tmp_path / "x.dcm"
    )
    assert "Root Template Validation Complete" in output
    assert [line for line in output.splitlines() if line.startswith("Error")] == []


@each_shared("data/sr/*.dcm", "data/nci-trial/sr/0022*")
def test_sr_to_turtle_to_sr(path, tmp_path):
    aimgraph.write(path, tmp_path / "x.ttl")
    aimgraph.write(tmp_path / "x.ttl", tmp_path / "x.dcm")
    assert essence(tmp_path / "x.dcm") == essence(path)
    before, after = pydicom.dcmread(path), pydicom.dcmread(tmp_path / "x.dcm")
    answers = [
        {
            i.ConceptCodeSequence[0].get("CodeValue") or i.ConceptCodeSequence[0].LongCodeValue
            for g in groups(r)
            for i in walk(g)
            if i.get("ValueType") == "CODE"
        }
        for r in (before, after)
    ]
    assert answers[0] <= answers[1]
    assert run(tool("dsrdump"), tmp_path / "x.dcm")[0] == 0


def test_what_dicom_cannot_hold_is_changed_with_a_warning(save, tmp_path):
    body = calculations(
        calculation("0", "0.12345678901234567", "linear", code("a-code-of-more-than-16", "99X", "é" * 70))
    )
    text = collection(
        annotation(body, name="病変", image="not an oid", date="20241301"),
        annotation(uid="2.25.3", image="not an oid"),
        patient="P" * 70,
    )
    messages = cli("convert", save(text), "-o", tmp_path / "x.dcm", "--verbose").stderr
    for cause in (
        "'not an oid' is not valid",
        "'0' is not valid",
        "'20241301' is no real",
        "FloatingPointValue",
        "'linear'",
        "the meaning",
        "id 'PPP",
    ):
        assert cause in messages
    report = pydicom.dcmread(tmp_path / "x.dcm")
    assert (report.StudyDate, numbers(groups(report)[0])) == ("", [0.12345678901234567])
    assert (
        name(next(item for item in walk(report) if item.ValueType == "NUM")).LongCodeValue == "a-code-of-more-than-16"
    )
    assert (
        len(report.CurrentRequestedProcedureEvidenceSequence[0].ReferencedSeriesSequence[0].ReferencedSOPSequence) == 1
    )
    check_with_other_software(tmp_path / "x.dcm", [0.12345678901234567])
    (back,) = aimgraph.read(tmp_path / "x.dcm")
    assert (back.patient_id, back.annotations[0].name) == ("P" * 70, "病変")
    cli("convert", save(text), "-o", tmp_path / "y.dcm")
    assert (tmp_path / "x.dcm").read_bytes() == (tmp_path / "y.dcm").read_bytes()


def test_other_software_does_not_see_an_absent_finding(save, tmp_path):
    for flag, seen in (("true", ["RID3874", "RID5713"]), ("false", [])):
        aimgraph.write(save(note(finding(f'<isPresent value="{flag}"/>'))), tmp_path / "x.dcm")
        (group,) = highdicom.sr.srread(tmp_path / "x.dcm").content.get_image_measurement_groups()
        assert [evaluation.value.value for evaluation in group.get_qualitative_evaluations()] == seen


def test_what_ohif_needs(tmp_path):
    aimgraph.write(TRIAL / "DEMO-1-visit1-readerA.xml", tmp_path / "x.dcm")
    report = pydicom.dcmread(tmp_path / "x.dcm")
    assert {"111028", "126010"} <= {name(item).CodeValue for item in report.ContentSequence}
    for group in groups(report):
        assert [name(item).CodeValue for item in group.ContentSequence[:2]] == ["112039", "112040"]
        (scoord,) = (item for item in walk(group) if item.ValueType == "SCOORD")
        assert [child.ValueType for child in scoord.ContentSequence] == ["IMAGE"]


def test_losses_are_named(save, tmp_path):
    report = aimgraph.write(save(note('<comment value="x" language="en"/>')), tmp_path / "x.dcm")
    assert (kinds(report), "language" in str(report.examples)) == ({"not-written"}, True)
    assert (
        "1.2.288.3.2205383238.1512.1207945935.1"
        in cli("convert", shared("cases/interval-change.xml"), "-o", tmp_path / "y.dcm", status=1).stderr
    )
    assert not (tmp_path / "y.dcm").exists()


def test_a_scheme_given_by_oid_a_reserved_question_and_a_bad_point(save, tmp_path):
    parts = finding().replace(
        'code="RID3874" codeSystemName="RadLex"', 'code="4147007" codeSystem="2.16.840.1.113883.6.96"'
    )
    parts = parts.replace(code("RID5713"), code("RID5713") + code("370129005", "SCT", "Method", "questionTypeCode"))
    source = save(
        note(
            calculations(calculation())
            + parts
            + wrap("markupEntity", shape("TwoDimensionPolyline", [("abc", 1), (2, 3)]))
        )
    )
    aimgraph.write(source, tmp_path / "x.dcm")
    check_with_other_software(tmp_path / "x.dcm", [12])
    assert essence(tmp_path / "x.dcm") == essence(source)
