"""Each flaw gives the clean file's result, or a warning that names it."""

import gzip
import io
import json
import re
import zipfile

import pytest

import aimgraph
from support import ROOT, TRIAL, annotation, calculation, calculations, cli, collection, kinds, rows, shared

AIM3 = (ROOT / "tests/fixtures/aim3-everything.xml").read_text()
AIM4 = collection(annotation(calculations(calculation(value="1234.5")), name="Läsion 1"))


@pytest.fixture(params=["aim3", "aim4", "json"])
def text(request, save, tmp_path):
    if request.param != "json":
        return AIM3 if request.param == "aim3" else AIM4
    aimgraph.write(save(AIM4), tmp_path / "made.json")
    return (tmp_path / "made.json").read_text()


@pytest.fixture
def read(save):
    def read(content):
        report = aimgraph.Report()
        documents = aimgraph.read(save(content, "NO_EXTENSION"), report=report)
        assert report.errors == []
        return documents, kinds(report) - {"assumed"}

    return read


SAVED_AS = {
    "bom": lambda t: t.encode("utf-8-sig"),
    "utf-16, declared as utf-8": lambda t: t.encode("utf-16"),
    "utf-16 without a mark": lambda t: t.encode("utf-16-be"),
    "utf-32": lambda t: t.encode("utf-32"),
    "utf-8, declared as utf-16": lambda t: t.replace("UTF-8", "UTF-16"),
    "crlf": lambda t: t.replace("\n", "\r\n"),
    "cr": lambda t: t.replace("\n", "\r"),
    "padding": lambda t: f"\n  {t}\n\0\0",
    "no declaration": lambda t: re.sub(r"<\?xml.*?\?>", "", t),
    "no namespaces": lambda t: re.sub(r'\sxmlns(:\w+)?="[^"]*"', "", t),
    "a prefix": lambda t: re.sub(r"<(/?)(?=\w+[\s/>])", r"<\1a:", t).replace(" xmlns=", " xmlns:a="),
    "gzip": lambda t: gzip.compress(t.encode()),
}


@pytest.mark.parametrize("how", SAVED_AS)
def test_saved_another_way(text, how, read):
    assert read(SAVED_AS[how](text)) == read(text)


def test_a_legacy_code_page(text, read):
    clean, _ = read(text)
    assert read(text.encode("cp1252")) == (clean, {"encoding"})
    if "UTF-8" in text:
        assert read(text.replace("UTF-8", "ISO-8859-1").encode("latin-1")) == (clean, set())
        assert read(text.replace("UTF-8", "ISO-8859-1")) == (clean, {"encoding"})


@pytest.mark.parametrize("number", ["1234,5", "1,234.5", "1.234,5", "1 234.5", "1234.5 mm", "1.2345E3", " +1234.50 "])
def test_a_number_is_right_or_warned_of(text, number, load):
    query = "SELECT ?value { ?calculation ag:value ?value }"
    changed = load(text.replace("1234.5", number))
    if "not-a-number" in kinds(changed.report):
        assert not changed.query(query)
    else:
        assert list(changed.query(query)) == list(load(text).query(query)) != []


@pytest.mark.parametrize("day", ["2011-01-25", "20110125", "2011/01/25", "2011-01-25 00:00:00", "25.01.2011", "1/2/11"])
def test_a_date_is_right_or_warned_of(text, day, load):
    corpus = load(re.sub("20240318|2011-01-25T00:00:00", day, text))
    days = [str(row["day"]) for row in corpus.query("SELECT ?day { ?note ag:studyDate ?day }")]
    assert (days, "no-study-date" in kinds(corpus.report)) == (
        (["2011-01-25"], False) if day.startswith("2011") else ([], True)
    )


def test_elements_out_of_order(read):
    name = '<name value="Läsion 1"/>'
    assert read(AIM4.replace(name, "").replace("</ImageAnnotation>", name + "</ImageAnnotation>")) == read(AIM4)


def test_json_with_lone_objects_and_quoted_numbers(read, save, tmp_path):
    def loosen(value):
        if isinstance(value, list):
            return loosen(value[0]) if len(value) == 1 else list(map(loosen, value))
        return {k: loosen(v) for k, v in value.items()} if isinstance(value, dict) else json.dumps(value).strip('"')

    clean = shared("data/epad-json/roi_sample_aim.json").read_text()
    assert read(json.dumps(loosen(json.loads(clean)))) == read(clean)
    assert read(f'{{"rows": [{clean}, {clean}]}}')[0] == read(clean)[0] * 2


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("codeSystemName", "codeSchemeDesignator", "misspelt-field"),
        ("sopInstanceUid", "sopInstanceUID", "misspelt-field"),
        ('<id value="P1"/>', "<id>P1</id>", "misspelt-field"),
        (' xsi:type="DicomImageReferenceEntity"', "", "guessed-class"),
        ("<person>", '<person><height value="170"/>', "unknown-field"),
        ("</person>", '<id value="P2"/></person>', "repeated-field"),
    ],
)
def test_mended_with_a_warning(old, new, kind, read):
    assert read(AIM4.replace(old, new)) == (read(AIM4)[0], {kind})


def test_unknown_elements_stay_in_the_graph(load):
    corpus = load(AIM4.replace("<person>", '<person><height value="170"/>'))
    assert [row["x"] for row in corpus.query("SELECT ?x { ?p ag:unrecognised ?x }")] == ['{"height": {"value": "170"}}']


def test_a_missing_part_is_named(load):
    assert "has no unitOfMeasure" in str(load(AIM4.replace('<unitOfMeasure value="mm"/>', "")).report.examples)


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def test_a_zip_as_people_send_it(save):
    members = {
        "a/b/ONE.XML": collection(patient="1"),
        "a/two": collection(patient="2"),
        "../inner.zip": zipped({"three.xml": collection(patient="3")}),
        "__MACOSX/a/b/._ONE.XML": b"\x00\x05\x16\x07" + bytes(30),
        "image.dcm": shared("data/nci-trial/images/0022Baseline.dcm").read_bytes(),
        "aim.xsd": shared("data/xsd/AIM_v3_rv11_XML.xsd").read_bytes(),
        "template.xml": shared("data/templates/epad-RECIST_v2.xml").read_bytes(),
        "template.json": shared("data/templates/epad-roi-only.json").read_bytes(),
        "notes.txt": "ImageAnnotation",
    }
    result = cli("info", save(zipped(members), "sent"), "--format", "json")
    assert json.loads(result.stdout)["patients"] == 3
    assert result.stderr == "3 documents, 6 skipped\n"


@pytest.mark.parametrize(
    "content",
    [
        "",
        "\0" * 99,
        AIM4[:30],
        AIM4[:900],
        AIM3[:900],
        f"<wrapper>{AIM4[39:]}</wrapper>",
        '{"ImageAnnotationCollection": {"a',
    ],
)
def test_a_damaged_annotation_is_an_error(content, save):
    assert "error: " in cli("info", save(content, "in/x.xml").parent, status=1).stderr


def test_named_alone_another_kind_of_file_is_an_error():
    assert "<schema>, not an annotation" in cli("info", shared("data/xsd/AIM_v3_rv11_XML.xsd"), status=1).stderr


def test_warnings_are_grouped(save, tmp_path):
    for n in range(30):
        save(collection(annotation(date=f"day {n}"), patient=n), f"in/{n}.xml")
    grouped = cli("info", tmp_path / "in").stderr.splitlines()
    assert len(grouped) == 3
    assert "(and 29 more)" in grouped[0]
    assert len(cli("info", tmp_path / "in", "--verbose").stderr.splitlines()) == 61


def test_a_zip_gives_the_same_table_as_its_folder(save):
    archive = save(zipped({path.name: path.read_bytes() for path in TRIAL.iterdir()}), "trial.zip")
    a, b = ([{**row, "source": ""} for row in rows("table", "features", source)] for source in (archive, TRIAL))
    assert a == b != []
