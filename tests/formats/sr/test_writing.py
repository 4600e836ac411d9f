import highdicom
import pydicom
import pytest

import aimgraph
from formats.sr import sources
from formats.sr.judges import complaints, dcmqi_values, highdicom_groups, pixelmed_errors
from formats.sr.trees import answers, graphics, groups, name, numbers, spacings, tree, walk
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


def check_with_other_software(path, expected):
    assert complaints(path) == []
    found = [group for groups in highdicom_groups(path).values() for group in groups]
    assert sorted(m.value for group in found for m in group.get_measurements()) == pytest.approx(expected)
    assert dcmqi_values(path) == pytest.approx(expected)


def rounded(points):
    return frozenset((f"{x:.5g}", f"{y:.5g}") for x, y in points)


def check_against_source(path, source):
    """The report has what the AIM file has, and is read back as that."""
    check_with_other_software(path, sources.values(source))
    report, shapes = pydicom.dcmread(path), {*map(rounded, sources.shapes(source))}
    is_2d = [one for one in walk(report) if one.ValueType == "SCOORD"]
    assert {rounded(zip(one.GraphicData[::2], one.GraphicData[1::2], strict=True)) for one in is_2d} <= shapes
    assert spacings(report) == sources.spacings(source)
    assert sources.codes(source) <= answers(report)

    markups, measured = aimgraph.table("markups", path), aimgraph.table("measurements", path)
    assert shapes <= {rounded(point[:2] for point in points) for points in markups.points}
    read = markups[["column_spacing_mm", "row_spacing_mm"]].dropna().itertuples(index=False, name=None)
    assert set(read) <= spacings(report)
    assert sorted(
        map(float, measured.value[measured.position.isna() & measured.canonical_value.notna()])
    ) == pytest.approx(sources.values(source))
    assert sources.codes(source) <= set(aimgraph.table("findings", path).code)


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
    check_against_source(tmp_path / "x.dcm", path)


@pytest.mark.parametrize("kind", MADE_UP)
def test_each_group_template(kind, save, tmp_path):
    source = save(MADE_UP[kind])
    aimgraph.write(source, tmp_path / "x.dcm")
    report = pydicom.dcmread(tmp_path / "x.dcm")
    if kind.isdigit():
        assert groups(report)[0].ContentTemplateSequence[0].TemplateIdentifier == kind
    assert ("3D" in report.SOPClassUID.name) == (kind in ("3d", "everything"))
    check_against_source(tmp_path / "x.dcm", source)


@pytest.mark.slow
@pytest.mark.parametrize("kind", [*MADE_UP, "sample"])
def test_pixelmed(kind, save, tmp_path):
    aimgraph.write(save(MADE_UP[kind]) if kind in MADE_UP else shared(SAMPLE), tmp_path / "x.dcm")
    assert pixelmed_errors(tmp_path / "x.dcm") == []


def test_row_and_column_spacing_are_not_swapped(save, tmp_path):
    plane = '<imagePlane><verticalPixelSpacing value="2"/><horizontalPixelSpacing value="0.5"/></imagePlane></Image>'
    wide = shape("TwoDimensionEllipse", [(1, 5), (9, 5), (5, 3), (5, 7)])  # 4 mm across, and 8 mm high
    aimgraph.write(save(note(wrap("markupEntity", wide)).replace("</Image>", plane)), tmp_path / "x.dcm")
    report = pydicom.dcmread(tmp_path / "x.dcm")
    assert (spacings(report), graphics(report)) == ({(0.5, 2)}, {("ELLIPSE", 5, 3, 5, 7, 1, 5, 9, 5)})
    (row,) = aimgraph.table("markups", tmp_path / "x.dcm").itertuples()
    assert (row.column_spacing_mm, row.row_spacing_mm, row.points[0]) == (0.5, 2, [1, 5])


@pytest.mark.parametrize(
    ("quantity", "expected"),
    [(("42798000", "SCT", "Area"), (1, 1, 9, 1, 9, 9, 1, 1)), (("410668003", "SCT", "Length"), (1, 1, 9, 1, 9, 9))],
)
def test_an_outline_is_closed_and_a_path_is_not(quantity, expected, save, tmp_path):
    drawn = wrap("markupEntity", shape("TwoDimensionPolyline", [(1, 1), (9, 1), (9, 9)]))
    aimgraph.write(save(note(calculations(calculation(codes=code(*quantity))) + drawn)), tmp_path / "x.dcm")
    assert graphics(pydicom.dcmread(tmp_path / "x.dcm")) == {("POLYLINE", *expected)}
    assert list(aimgraph.table("markups", tmp_path / "x.dcm").points) == [[[1, 1], [9, 1], [9, 9]]]


def test_a_hole_that_a_statement_makes_is_no_region(save, tmp_path):
    rings = (shape("TwoDimensionCircle", [(5, 5), (9, 5)]), shape("TwoDimensionCircle", [(5, 5), (6, 5)], 2))
    kind = "TwoDimensionGeometricShapeEntityExcludesTwoDimensionGeometricShapeEntity"
    aimgraph.write(
        save(note(wrap("markupEntity", *rings) + statements(("2.25.51", kind, "2.25.52")))), tmp_path / "x.dcm"
    )
    assert graphics(pydicom.dcmread(tmp_path / "x.dcm")) == {("CIRCLE", 5, 5, 9, 5)}
    assert list(aimgraph.table("markups", tmp_path / "x.dcm").is_hole) == [False, True]


def test_another_objects_uid_comes_back_as_it_was(save, tmp_path):
    drawn = wrap("markupEntity", shape("TwoDimensionPoint", [(1, 2)], image="1.2.03"))
    assert "broken-reference" in kinds(aimgraph.write(save(note(drawn, image="1.2.03")), tmp_path / "x.dcm"))
    assert complaints(tmp_path / "x.dcm") == []
    assert list(aimgraph.table("markups", tmp_path / "x.dcm").image_uid) == ["1.2.03"]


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
    assert set(aimgraph.table("findings", tmp_path / "x.dcm").concept) >= {"http://snomed.info/id/4147007"}
