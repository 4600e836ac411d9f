import copy
import json

import pydicom
import pytest
from lxml import etree
from pydicom.dataset import Dataset
from pydicom.uid import DeflatedExplicitVRLittleEndian, ExplicitVRBigEndian, ImplicitVRLittleEndian

import aimgraph
from formats.sr.trees import groups, name, numbers, walk
from support import cli, each_shared, kinds, rows, schema_errors, shared

KIDNEY = "data/sr/dicom4qi-rsna2018_dataset4_1.dcm"


@each_shared("data/sr/*.dcm")
def test_every_value_that_an_independent_walk_finds(path, tmp_path):
    found = groups(pydicom.dcmread(path))
    table = aimgraph.table("measurements", path)
    assert sorted(map(float, table.value)) == sorted(value for group in found for value in numbers(group))
    assert len(aimgraph.read(path)[0].annotations) == len(found)
    aimgraph.write(path, tmp_path / "x.xml")
    assert schema_errors(tmp_path / "x.xml") == []


def test_siemens_and_lidc(load):
    siemens = load(shared("data/sr/siemens-input-sr.dcm"))
    assert (siemens.info()["annotations"], len(aimgraph.table("measurements", siemens))) == (9, 45)
    assert len(siemens.query("SELECT * { ?calculation aim:references [ a aim:TwoDimensionPolyline ] }")) == 18
    assert siemens.query("""ASK { ?note ag:modality dcm:CT ; ag:reader "AI-Rad Companion Chest CT" .
      [] aim:typeCode/ag:concept radlex:RID50149 ; aim:isFoundIn [ aim:typeCode/ag:concept sct:39607008 ;
        aim:imagingPhysicalEntityCharacteristic/aim:typeCode/ag:concept sct:42400003 ] }""")
    assert len(aimgraph.table("measurements", shared("data/sr/dicom4qi-rsna2018_dataset3_lidc.dcm"))) > 1500


def test_method_derivation_time_point_and_segment(load):
    corpus = load(shared("data/sr/qiicr-sr.dcm"))
    first = aimgraph.table("measurements", corpus).iloc[0]
    assert (first.quantity, first.derivation, first.value) == ("SUVbw", "Mean", "6.01529")
    assert first.modifiers == "SUV body weight calculation method"
    assert corpus.query('ASK { [] aim:roleCode/aim:code "1" . [] aim:references [ aim:segmentNumber 1 ] }')
    assert len(corpus.query("SELECT ?image { ?note ag:image ?image }")) == 191


@each_shared("data/nci-trial/sr/*.dcm")
def test_nci_reports_agree_with_their_xml_twins(path):
    twin = etree.parse(path.parents[1] / "xml" / f"{path.stem}.xml")
    (document,) = aimgraph.read(path)
    (note,) = document.annotations
    assert (document.patient_id, document.reader) == (
        twin.find(".//{*}Person").get("id"),
        twin.find(".//{*}User").get("name"),
    )
    ours = [
        *aimgraph.table("findings", document).code,
        note.typeCode[0].code,
        note.calculationEntity[0].typeCode[0].code,
    ]
    assert sorted(ours) == sorted(twin.xpath("//@codeValue"))
    points = [(float(p.get("x")), float(p.get("y"))) for p in twin.iter("{*}SpatialCoordinate")]
    assert [(p.x, p.y) for p in note.markupEntity[0].twoDimensionSpatialCoordinate] == points
    length = float(twin.find(".//{*}CalculationData").get("value"))
    assert float(note.calculationEntity[0].calculationResult[0].value) == pytest.approx(length, rel=1e-6)


def test_twins_have_one_identity():
    assert json.loads(cli("info", shared("data/nci-trial"), "--format", "json").stdout)["annotations"] == 20


def test_other_kinds_are_skipped_in_a_folder_and_named_alone():
    assert "2 skipped, 1 document" in cli("info", shared("data/sr-other")).stderr  # DCMTK's has two diameters
    dose = cli("info", shared("data/sr-other/dose-siemens_axiom_example_procedure.dcm"), status=1).stderr
    assert "X-Ray Radiation Dose Report" in dose
    assert "CT Image Storage" in cli("info", shared("data/nci-trial/images/0022Baseline.dcm"), status=1).stderr


@pytest.fixture
def report():
    return pydicom.dcmread(shared(KIDNEY))


@pytest.fixture
def saved(tmp_path):
    def saved(report, **options):
        pydicom.dcmwrite(tmp_path / "bent", report, **options)
        return tmp_path / "bent"

    return saved


def number(report):
    return next(item for item in walk(report) if item.get("ValueType") == "NUM")


def no_meanings(report):
    for item in walk(report):
        if name(item) and item.ValueType != "NUM":
            name(item).CodeMeaning = "x"


def no_template(report):
    del report.ContentTemplateSequence


def no_library(report):
    report.ContentSequence = report.ContentSequence[1:2] + report.ContentSequence[-1:]


def shape_beside(report):
    (shape,) = number(report).ContentSequence
    del number(report).ContentSequence
    shape.RelationshipType = "CONTAINS"
    groups(report)[0].ContentSequence.append(shape)


def by_reference(report):
    shape_beside(report)
    link = Dataset()
    link.RelationshipType = "INFERRED FROM"
    link.ReferencedContentItemIdentifier = [1, len(report.ContentSequence), 1, len(groups(report)[0].ContentSequence)]
    number(report).ContentSequence = [link]


def snomed_ct(report):
    site = next(name(item) for item in walk(report) if name(item) and name(item).CodeValue == "G-C0E3")
    site.CodeValue, site.CodingSchemeDesignator = "363698007", "SCT"


QUESTION = """SELECT ?mm ?points ?date { ?note ag:patientId "TCGA-BP-4343" ; ag:studyDate ?date ; ag:reader "accomplished_peafowl" ;
  aim:imagingPhysicalEntity/aim:typeCode/ag:concept sct:64033007 ; aim:calculationEntity [ ag:value ?mm ; aim:references/ag:coordinates ?points ] }"""


@pytest.mark.parametrize("bend", [no_meanings, no_template, no_library, shape_beside, by_reference, snomed_ct])
def test_bent_reports_give_the_same_answer(bend, report, saved):
    bend(report)
    (expected,) = rows("query", shared(KIDNEY), "-q", QUESTION)
    assert rows("query", saved(report), "-q", QUESTION) == [expected]


@pytest.mark.parametrize("syntax", [ImplicitVRLittleEndian, ExplicitVRBigEndian, DeflatedExplicitVRLittleEndian, None])
def test_transfer_syntaxes_and_no_preamble(syntax, report, saved):
    list(report.iterall())
    if syntax:
        report.file_meta.TransferSyntaxUID = syntax
    else:
        report.preamble, report.file_meta = None, pydicom.dataset.FileMetaDataset()
    options = (
        {"implicit_vr": False, "little_endian": False, "force_encoding": True} if syntax == ExplicitVRBigEndian else {}
    )
    assert aimgraph.read(saved(report, **options)) == aimgraph.read(shared(KIDNEY))


@pytest.mark.parametrize(
    ("charset", "text"),
    [("ISO_IR 100", "Läsion"), ("ISO_IR 144", "Очаг"), (["", "ISO 2022 IR 87"], "病変"), ("GB18030", "病灶")],
)
def test_character_sets(charset, text, report, saved):
    report.SpecificCharacterSet, groups(report)[0].ContentSequence[0].TextValue = charset, text
    assert aimgraph.read(saved(report))[0].annotations[0].name == text


def test_long_and_urn_codes(report, saved):
    quantity, site = (
        name(number(report)),
        next(i for i in walk(report) if name(i) and name(i).CodeValue == "G-C0E3").ConceptCodeSequence[0],
    )
    del quantity.CodeValue, site.CodeValue, site.CodingSchemeDesignator
    quantity.LongCodeValue, site.URNCodeValue = "a-code-of-more-than-16", "http://www.radlex.org/RID/RID205"
    query = 'ASK { [] aim:code "a-code-of-more-than-16" . [] ag:concept radlex:RID205 }'
    assert cli("query", saved(report), "-q", query).stdout == "true\n"


def test_floating_point_value_and_missing_values(report, saved, load):
    number(report).MeasuredValueSequence[0].FloatingPointValue = 66.438561341234567
    assert rows("table", "measurements", saved(report))[0]["value"] == repr(66.438561341234567)
    number(report).MeasuredValueSequence = []
    assert "no-value" in kinds(load(saved(report)).report)
    qualifier = Dataset()
    qualifier.CodeValue, qualifier.CodingSchemeDesignator, qualifier.CodeMeaning = "114000", "DCM", "Not a number"
    number(report).NumericValueQualifierCodeSequence = [qualifier]
    assert [(row["value"], row["canonical_value"]) for row in rows("table", "measurements", saved(report))] == [
        ("NaN", "")
    ]


def test_a_root_with_no_content(report, saved, load):
    del report.ContentSequence
    corpus = load(saved(report))
    assert (corpus.info()["documents"], corpus.info()["annotations"], "empty" in kinds(corpus.report)) == (1, 0, True)


def test_a_group_is_filed_under_its_own_observer(report, saved):
    other = pydicom.dcmread(shared(KIDNEY))
    other.ContentSequence[1].PersonName = "Second^Reader"
    groups(other)[0].ContentSequence.append(other.ContentSequence[1])
    report.ContentSequence[-1].ContentSequence.append(groups(other)[0])
    assert [row["reader"] for row in rows("table", "measurements", saved(report))] == [
        "Second^Reader",
        "accomplished_peafowl",
    ]


@each_shared(KIDNEY, "data/sr/highdicom-sr_document.dcm", "data/nci-trial/sr/0022BaselineA.dcm")
def test_a_cut_file_is_never_read_as_a_shorter_report(path, save):
    data = path.read_bytes()
    for end in range(140, len(data) - 1, 97):
        report = aimgraph.Report()
        documents = aimgraph.read(save(data[:end], "cut.dcm"), report=report)
        # A cut just before the content leaves a valid report without any.
        assert report.errors or (documents[0].annotations == [] and "empty" in kinds(report))


def test_an_observer_holds_only_for_what_follows(report, saved):
    other = pydicom.dcmread(shared(KIDNEY))
    other.ContentSequence[1].PersonName, number(other).MeasuredValueSequence[0].NumericValue = "Second", "2"
    third = pydicom.dcmread(shared(KIDNEY)).ContentSequence[-1]
    report.ContentSequence[-1].ContentSequence += [other.ContentSequence[1], groups(other)[0]]
    report.ContentSequence.append(third)
    found = [(row["reader"], row["value"]) for row in rows("table", "measurements", saved(report))]
    assert found == [("Second", "2"), *[("accomplished_peafowl", "66.43856134")] * 2]


def test_items_that_share_a_uid_stay_apart(report, saved):
    other = number(pydicom.dcmread(shared(KIDNEY)))
    name(other).CodeValue, name(other).CodeMeaning = "G-A186", "Short Axis"
    other.ContentSequence[0].GraphicData = [1.0, 2.0, 3.0, 4.0]
    for item in (number(report), other):
        item.ObservationUID, item.ContentSequence[0].ObservationUID = "2.25.1", "2.25.2"
    groups(report)[0].ContentSequence.append(other)
    query = "SELECT ?name ?points { [] aim:description ?name ; aim:references/ag:coordinates ?points } ORDER BY ?name"
    first, second = rows("query", saved(report), "-q", query)
    assert (first["name"], second) == ("Length", {"name": "Short Axis", "points": "1,2 3,4"})


def test_a_finding_that_is_known_absent(saved):
    report = pydicom.dcmread(shared("data/sr/qiicr-sr.dcm"))
    finding = next(item for item in walk(report) if name(item) and name(item).CodeValue == "121071")
    context = copy.deepcopy(finding)
    context.RelationshipType, name(context).CodeValue = "HAS CONCEPT MOD", "408729009"
    context.ConceptCodeSequence[0].CodeValue, context.ConceptCodeSequence[0].CodingSchemeDesignator = "410516002", "SCT"
    finding.ContentSequence = [context]
    assert [row["is_present"] for row in rows("table", "findings", saved(report)) if row["kind"] == "observation"] == [
        "false"
    ]


def test_a_property_is_not_a_measurement(report, saved):
    limit = number(pydicom.dcmread(shared(KIDNEY)))
    limit.RelationshipType, limit.ContentSequence = "HAS PROPERTIES", []
    number(report).ContentSequence.append(limit)
    assert len(rows("table", "measurements", saved(report))) == 1
