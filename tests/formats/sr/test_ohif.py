import pytest

import aimgraph
from formats.sr import sources
from formats.sr.judges import complaints, ohif_tools
from support import calculation, calculations, cli, code, rows, shared, statements
from validation.cases import finding, note, shape, text, wrap

OF_SHAPE = "CalculationEntityReferencesMarkupEntity"


def in_sr(points):
    """OHIF counts from the middle of the first pixel, and SR and AIM from its corner."""
    return [coordinate + 0.5 for x, y, _ in points for coordinate in (x, y)]


def lesions(source):
    columns = ("patient_id", "study_date", "reader", "lesion_id", "lesion", "concept", "canonical_value", "site")
    return sorted(tuple(row[column] for column in columns) for row in rows("table", "measurements", source))


@pytest.mark.parametrize("pattern", ["nci-trial/xml/*", "epad-json/**/*.json", "tcga/*/*"])
def test_every_ruler_is_a_labelled_tool(pattern, tmp_path):
    paths = sorted(shared("data").glob(pattern))
    written = [tmp_path / f"{number}.dcm" for number in range(len(paths))]
    for path, out in zip(paths, written, strict=True):
        aimgraph.write(path, out, to="sr-ohif")
    count = 0
    for path, tools in zip(paths, ohif_tools(*written), strict=True):
        lines = [tool["points"] for tool in tools if tool["tool"] in ("Length", "Bidirectional")]
        drawn = sorted(in_sr(points[n : n + 2]) for points in lines for n in range(0, len(points), 2))
        rulers = sorted([*a, *b] for a, b in (one for one in sources.shapes(path) if len(one) == 2))
        assert drawn == [pytest.approx(ruler, abs=1e-3) for ruler in rulers], path
        assert all(tool.get("label") for tool in tools), path
        count += len(drawn)
    assert count >= 10


def test_the_trial_reads_back_as_the_same_lesions(tmp_path):
    source = shared("data/epad-json/recist")
    cli("convert", source, "--to", "sr-ohif", "-o", f"{tmp_path}/out/")
    assert [row[:5] for row in lesions(tmp_path / "out")] == [row[:5] for row in lesions(source)]


def test_each_tool(save, tmp_path):
    square = [(1, 1), (9, 1), (9, 9), (1, 9)]
    shapes = [
        shape("TwoDimensionMultiPoint", [(10, 50), (50, 50)]),
        shape("TwoDimensionMultiPoint", [(30, 40), (30, 60)], 2),
        shape("TwoDimensionCircle", [(5, 5), (9, 5)], 3),
        shape("TwoDimensionEllipse", [(5, 3), (5, 7), (1, 5), (9, 5)], 4),
        shape("TwoDimensionPolyline", square, 5),
        shape("TwoDimensionPoint", [(7, 8)], 6),
        shape("TwoDimensionPolyline", [(2, 2), (4, 4)], 7),
    ]
    short = calculation("2.25.31", "20", codes=code("103340004", "SCT", "Short axis"))
    said = statements(("2.25.30", OF_SHAPE, "2.25.51"), ("2.25.31", OF_SHAPE, "2.25.52"))
    body = '<comment value="prose"/>' + calculations(calculation(value="40"), short) + wrap("markupEntity", *shapes)
    source, out = save(note(body + said)), tmp_path / "x.dcm"
    aimgraph.write(source, out, to="sr-ohif")
    (tools,) = ohif_tools(out)
    assert sorted((tool["tool"], tool["label"], in_sr(tool["points"])) for tool in tools) == [
        ("Bidirectional", "Lesion 1", [10, 50, 50, 50, 30, 40, 30, 60]),
        ("CircleROI", "Lesion 1", [5, 5, 9, 5]),
        ("EllipticalROI", "Lesion 1", [1, 5, 9, 5, 5, 3, 5, 7]),
        ("Length", "Lesion 1", [2, 2, 4, 4]),
        ("PlanarFreehandROI", "Lesion 1", [1, 1, 9, 1, 9, 9, 1, 9]),
        ("Probe", "Lesion 1", [7, 8]),
    ]
    assert complaints(out) == []
    (back,) = aimgraph.read(out)[0].annotations
    assert (back.name, back.comment, len(back.markupEntity)) == ("Lesion 1", "prose", len(shapes))
    assert lesions(out) == lesions(source)


def test_without_statements_the_longer_line_is_the_long_axis(tmp_path):
    aimgraph.write(shared("awkward/sr/shapes-without-statements.xml"), tmp_path / "x.dcm", to="sr-ohif")
    ((tool,),) = ohif_tools(tmp_path / "x.dcm")
    assert (tool["tool"], in_sr(tool["points"])) == ("Bidirectional", [10, 50, 50, 50, 30, 40, 30, 60])


def test_an_arrow(save, tmp_path):
    aimgraph.write(save(text("TwoDimensionMultiPoint", 2)), tmp_path / "x.dcm", to="sr-ohif")
    ((tool,),) = ohif_tools(tmp_path / "x.dcm")
    assert (tool["tool"], tool["label"], in_sr(tool["points"])) == ("ArrowAnnotate", "Lesion 1", [0, 0, 1, 1])


def test_rulers_beside_an_outline_and_a_label_that_is_not_ascii(save, tmp_path):
    shapes = (shape("TwoDimensionCircle", [(5, 5), (9, 5)]), shape("TwoDimensionMultiPoint", [(1, 5), (9, 5)], 2))
    source = save(note(calculations(calculation()) + wrap("markupEntity", *shapes), name="Läsion"))
    aimgraph.write(source, tmp_path / "x.dcm", to="sr-ohif")
    (tools,) = ohif_tools(tmp_path / "x.dcm")
    assert sorted((tool["tool"], tool["label"]) for tool in tools) == [("CircleROI", "Läsion"), ("Length", "Läsion")]


def test_an_absent_finding_says_so_in_its_label(save, tmp_path):
    drawn = wrap("markupEntity", shape("TwoDimensionCircle", [(5, 5), (9, 5)]))
    aimgraph.write(save(note(finding('<isPresent value="false"/>') + drawn)), tmp_path / "x.dcm", to="sr-ohif")
    ((tool,),) = ohif_tools(tmp_path / "x.dcm")
    assert tool["label"] == "Lesion 1 (not present)"
