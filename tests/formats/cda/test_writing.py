"""Written reports, judged by PS3.20's rules, by HL7's schema and by the files that went in."""

import re
from collections import Counter

import pytest
from lxml import etree

import aimgraph
from facts.histories import JAN, LIVER, MAR, MASS, NECROSIS, saved
from formats.cda import reports
from formats.cda.reports import Warnings
from formats.cda.requirements import CODED, INSTANCE, QUANTITY, SNOMED, broken_rules, cda_schema_errors, xpath
from support import ROOT, TRIAL, annotation, calculation, calculations, cli, code, collection, rows, shared, statements
from validation.cases import wrap

ONE = TRIAL / "DEMO-1-visit1-readerB.xml"
TABLES = ("measurements", "findings", "markups", "features")


def written(tmp_path, *sources):
    """The path of each report, and the messages of what the writer left out."""
    documents = [one for one in aimgraph.read(sources, report=aimgraph.Report()) if one.is_about_images]
    warnings, paths = Warnings(), []
    for number, document in enumerate(documents):
        document.warnings.clear()
        paths.append(tmp_path / f"{number:03}.cda.xml")
        aimgraph.write(document, paths[-1], report=warnings)
    assert paths
    return documents, paths, warnings.messages


def tree_of(tmp_path, source):
    _, (path,), _ = written(tmp_path, source.encode() if isinstance(source, str) else source)
    tree = etree.parse(path)
    assert broken_rules(tree) == []
    return tree


def changed_columns(before, after):
    """No row may come or go. A shape's id and an unnamed lesion's follow from the id of their document."""
    changed = set()
    for name in TABLES:
        one, other = (aimgraph.table(name, source, report=aimgraph.Report()).astype(str) for source in (before, after))
        assert (len(one), set(one)) == (len(other), set(other)), name
        assert one["lesion_id"].nunique() == other["lesion_id"].nunique()
        same = []
        for column in set(one) - {"source", "shape_id", "lesion_id"}:
            is_same = Counter(one[column].fillna("")) == Counter(other[column].fillna(""))
            (same.append if is_same else changed.add)(column)
        assert Counter(map(tuple, one[same].fillna("").values)) == Counter(map(tuple, other[same].fillna("").values))
    return changed


def lost_fields(messages):
    """Those of AIM. What was kept from another format has a warning of its own."""
    fields = set()
    for match in filter(None, (re.match(r"CDA has no form here for (.*);", message) for message in messages)):
        names, _, owner = match[1].rpartition(" of ")
        fields.update(f"{owner}.{name}" for name in names.split(", "))
    return fields


LABEL, UNIT, VERSION = "Dimension.label", "CalculationResult.unitOfMeasure", "ImageAnnotationCollection.aimVersion"
STYLE = {f"{kind}DimensionMultiPoint.line{part}" for kind in ("Two", "Three") for part in ("Color", "Opacity", "Style")}
# A unit changes only to its UCUM code: `linear` to cm, `HU` to [hnsf'U], and `no units` to 1.
LOSSES = {
    "aim4": {LABEL, UNIT, VERSION},
    "epad-json": {LABEL, UNIT, VERSION},
    "tcga": {LABEL, UNIT, "Person.birthDate"},  # a placeholder
    "nci-trial/xml": set(),
    "aim1-2": {LABEL, *STYLE},
    # An SR's UID is its own, the sex is O, and one question is spelt in SRT.
    "sr": {"ImageAnnotationCollection.uniqueIdentifier", "Person.sex", "CalculationEntity.questionTypeCode"},
}


@pytest.mark.slow
@pytest.mark.parametrize("folder", LOSSES)
def test_real_files_conform_and_lose_exactly_this(tmp_path, folder):
    documents, paths, messages = written(tmp_path, shared("data") / folder)
    for path in paths:
        tree = etree.parse(path)
        assert cda_schema_errors(tree) + broken_rules(tree) == []
    assert lost_fields(messages) == LOSSES[folder]
    assert changed_columns(documents, paths) == ({"unit"} if UNIT in LOSSES[folder] else set())


def test_the_example_trial_conforms_and_loses_nothing(tmp_path):
    documents, paths, messages = written(tmp_path, TRIAL)
    assert [broken_rules(etree.parse(path)) for path in paths] == [[]] * len(paths)
    assert (messages, changed_columns(documents, paths)) == ([], set())
    assert aimgraph.recist(paths).equals(aimgraph.recist(documents))
    found = rows("query", tmp_path, "--terms", TRIAL.parent / "terms.ttl", "-q", "shrinking-lesions")
    assert [row["patient"] for row in found] == ["DEMO-1", "DEMO-2"]
    assert aimgraph.validate(tmp_path).conforms


def test_the_rules_fail_the_first_releases_report():
    sections = {
        rule.partition(",")[0] for rule in broken_rules(etree.parse(ROOT / "tests/fixtures/first-release.cda.xml"))
    }
    assert {"7.1", "8.1", "8.2", "9.3", "10.1", "10.5", "10.7", "ids and status"} <= sections


def test_another_reader_ties_each_measurement_to_its_finding_site_and_image(tmp_path):
    tree, source = tree_of(tmp_path, ONE), etree.parse(ONE)
    found = [
        (
            *xpath(one, "h:value/@value"),
            *xpath(one, f"parent::*[@typeCode='SPRT']/parent::*[{CODED}]/h:value/@displayName"),
            *xpath(one, "h:targetSiteCode/@displayName"),
            *xpath(one, f"h:entryRelationship[@typeCode='SPRT']/*[{INSTANCE}]/h:id/@root"),
        )
        for one in xpath(tree, f"//*[{QUANTITY}]")
    ]
    first, second = (one.get("root") for one in source.iter("{*}imageReferenceUid"))
    assert found == [("1.46", "mass", "upper lobe of right lung", first), ("2.29", "mass", "liver", second)]
    assert xpath(tree, f"//*[@typeCode='SUBJ']/*[{CODED}]/h:value/@code") == ["RID5713", "RID5709"]
    assert xpath(tree, "//h:code/@code[contains(., 'Statement')]") == []
    assert {"Finding: mass; Margin: spiculated margin", "Long axis: 1.46 cm"} <= set(xpath(tree, "//h:content/text()"))


def test_the_header_has_what_aim_knows(tmp_path):
    text = collection().replace("<dateTime", '<accessionNumber value="A 17"/><dateTime', 1)
    tree = tree_of(tmp_path, text)
    assert xpath(tree, "//h:order/d:accessionNumber/@extension") == ["A 17"]
    (event,) = xpath(tree, "//h:serviceEvent")
    assert xpath(event, "h:id/@root | h:code/h:translation/@code | */h:low/@value") == [
        "2.25.7",
        "CT",
        "20240318090000",
    ]
    assert xpath(tree, "//h:procedure/h:methodCode/@code") == ["CT"]


def test_codes_have_their_systems(tmp_path):
    sized = calculations(calculation(codes=code("G-A185", "SRT", "Long Axis") + code("C0681921", "UMLS", "CV")))
    (name,) = xpath(tree_of(tmp_path, collection(annotation(sized))), f"//*[{QUANTITY}]/h:code")
    assert (name.get("code"), name.get("codeSystem"), xpath(name, "h:translation/@code")) == (
        "103339001",
        SNOMED,
        ["G-A185"],
    )
    assert xpath(name, "h:qualifier/h:value/@codeSystem") == ["2.16.840.1.113883.6.86"]
    assert aimgraph.read(tmp_path)[0].annotations[0].calculationEntity[0].typeCode[0][:2] == ("G-A185", "SRT")


def test_a_side_and_a_frame_have_their_standard_forms(tmp_path):
    side = (
        f"<ImagingPhysicalEntityCharacteristic>{code('RID5824', meaning='left')}</ImagingPhysicalEntityCharacteristic>"
    )
    text = ONE.read_text().replace(
        "<twoDimensionSpatialCoordinateCollection>",
        '<referencedFrameNumber value="7"/><twoDimensionSpatialCoordinateCollection>',
    )
    text = text.replace(
        "</ImagingPhysicalEntity>", wrap("imagingPhysicalEntityCharacteristic", side) + "</ImagingPhysicalEntity>"
    )
    last = xpath(tree_of(tmp_path, text), f"//*[{QUANTITY}]")[-1]
    assert xpath(last, "h:targetSiteCode/h:qualifier[h:name/@code='272741003']/h:value/@code") == ["7771000"]
    assert xpath(last, f"*/*[{INSTANCE}]//*[h:code/@code='113036']/h:value/@value") == ["7"]
    assert list(aimgraph.table("markups", tmp_path)["frame"]) == [7, 7]


def observation(uid, term, more=""):
    return f'<ImagingObservationEntity><uniqueIdentifier root="{uid}"/>{code(*term)}{more}</ImagingObservationEntity>'


def site(uid, term):
    return f'<ImagingPhysicalEntity><uniqueIdentifier root="{uid}"/>{code(*term)}</ImagingPhysicalEntity>'


SITES = wrap("imagingPhysicalEntity", site("2.25.41", LIVER) + site("2.25.42", ("RID1301", "RadLex", "lung")))
TWO_FINDINGS = wrap(
    "imagingObservationEntity",
    observation("2.25.51", MASS) + observation("2.25.52", NECROSIS, '<isPresent value="false"/>'),
)
TWO_SIZES = calculations(calculation("2.25.31", "30"), calculation("2.25.32", "6"))
TIED = statements(
    ("2.25.51", "ImagingObservationEntityIsFoundInImagingPhysicalEntity", "2.25.42"),
    ("2.25.52", "ImagingObservationEntityHasCalculationEntity", "2.25.31"),
    ("2.25.41", "ImagingPhysicalEntityHasImagingObservationEntity", "2.25.52"),
    ("2.25.31", "CalculationEntityUsesCalculationEntity", "2.25.32"),
)
AWKWARD = {
    "no statements": annotation(SITES + TWO_SIZES + TWO_FINDINGS),
    "statements": annotation(SITES + TWO_SIZES + TWO_FINDINGS + TIED),
    "one UID for all": annotation(re.sub(r"2\.25\.\d+", "2.25.2", SITES + TWO_SIZES + TWO_FINDINGS)),
    "UIDs that are no OIDs": annotation(SITES + TWO_SIZES + TWO_FINDINGS + TIED).replace("2.25.", "a b.0"),
    "a vector": annotation(calculations(calculation(value="1 2", kind="Vector", sizes=(2,)))),
    "a text": annotation(calculations(calculation(value="undefined"))),
    "odd units": annotation(calculations(calculation(unit="{a} µ b"), calculation("2.25.31", unit=""))),
    "a code with a space": annotation(wrap("imagingPhysicalEntity", site("2.25.41", ("left lobe", "99X", "Lobe")))),
    "presence unknown": annotation(
        wrap("imagingObservationEntity", observation("2.25.51", MASS, '<isPresent nullFlavor="NI"/>'))
    ),
    "a month, and markup in a name": annotation(TWO_SIZES, name="&lt;b&gt;", date="202403"),
    "one image on two dates": annotation(TWO_SIZES) + annotation(TWO_SIZES, uid="2.25.3", date="20240518"),
}


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_annotations_come_back(tmp_path, name):
    (document,), (path,), messages = written(tmp_path, collection(AWKWARD[name]).encode())
    assert broken_rules(etree.parse(path)) == []
    assert changed_columns(document, path) == set()
    assert lost_fields(messages) <= {LABEL}
    before, after = (len(one.annotations[0].imageAnnotationStatement) for one in (document, aimgraph.read(path)[0]))
    assert before == after


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_annotations_fit_the_schema(tmp_path, name):
    assert cda_schema_errors(tree_of(tmp_path, collection(AWKWARD[name]))) == []


def test_no_other_reader_takes_an_absent_doubtful_or_deleted_finding_for_present(tmp_path):
    def plain_masses(source):
        is_plain = "h:statusCode/@code='completed' and not(@negationInd or @nullFlavor)"
        return len(xpath(tree_of(tmp_path, source), f"//h:observation[h:value/@code='RID3874' and {is_plain}]"))

    assert plain_masses(saved("A", JAN, long=20)) == 1
    assert plain_masses(saved("A", JAN, finding=None, absent=MASS)) == 0
    assert plain_masses(collection(AWKWARD["presence unknown"])) == 0
    assert plain_masses(saved("A", JAN, long=20, trail=[("Deleted", "20250101")])) == 0


def test_what_decides_a_response_comes_back(tmp_path):
    progressed = '<calibration value="false"/><isUnequivocalProgression value="true"/>'
    sources = [
        saved("A", JAN, long=40, time_point="Baseline"),
        saved("B", JAN, role="non-target", time_point="Baseline", tracking="2.25.60"),
        saved("Slip", JAN, long=99, trail=[("Deleted", "20250101")]),
        saved("A", MAR, long=200, time_point="Week 8", uid="2.25.61"),
        saved("A2", MAR, long=20, time_point="Week 8", precedent="2.25.61", role=None, at="20240901"),
        saved("Renamed", MAR, role=None, time_point="Week 8", tracking="2.25.60", seen=progressed),
    ]
    documents, paths, _ = written(tmp_path, *sources)
    response = aimgraph.recist(paths, report=aimgraph.Report())
    assert (response["sum_mm"][0], response["response"][1]) == (40, "PD")
    assert response.equals(aimgraph.recist(documents, report=aimgraph.Report()))
    assert changed_columns(documents, paths) == set()


def test_another_writers_report_comes_back(tmp_path):
    fetus = reports.section("Twin", reports.measured(3), more=reports.subject(("121026", "DCM", "Fetus"), "A"))
    sized = [reports.measured(12, reports.image("2.25.20")), reports.measured(20, time="20230601")]
    lesion = reports.coded(reports.MASS, *sized, site=reports.LUNG, side=reports.LEFT)
    replaces = (
        '<relatedDocument typeCode="RPLC"><parentDocument><id root="2.25.70"/></parentDocument></relatedDocument>'
    )
    source = reports.report(reports.section(reports.FINDINGS, lesion, reports.sentence("Clear."), fetus), more=replaces)
    documents, (path,), messages = written(tmp_path, source.encode())
    tree = etree.parse(path)
    assert (broken_rules(tree), messages, changed_columns(documents, path)) == ([], [], set())
    assert xpath(tree, "//h:patientRole/h:id/@root | //*[@typeCode='RPLC']//@root") == ["2.25.9", "2.25.70"]


def test_an_edit_of_a_written_report_counts(tmp_path):
    cli("convert", ONE, "-o", path := tmp_path / "a.cda.xml")
    tree = etree.parse(path)
    first, second = xpath(tree, f"//*[{QUANTITY}]")
    xpath(first, "h:statusCode")[0].set("code", "nullified")
    xpath(second, "h:value")[0].set("value", "3")
    xpath(second, "h:targetSiteCode")[0].attrib.update({"code": "RID205", "displayName": "kidney"})
    tree.write(path)
    assert [(row["value"], row["site"]) for row in rows("table", "measurements", path)] == [("3", "kidney")]


def test_a_measured_line_is_not_called_excluded(tmp_path):
    cli("convert", shared("data/nci-trial/xml/0022BaselineA.xml"), "-o", path := tmp_path / "a.cda.xml")
    assert "Region: Polyline" in path.read_text()
    assert "negationInd" not in path.read_text()
    assert "Length (Linear Measurement): 39.58 mm" in path.read_text()


def test_of_two_sites_none_is_stated_unless_a_statement_does(tmp_path):
    mass = "//*[h:value/@code='RID3874']/h:targetSiteCode"
    assert xpath(tree_of(tmp_path, collection(AWKWARD["no statements"])), mass + "/@code") == []
    tree = tree_of(tmp_path, collection(AWKWARD["statements"]))
    assert xpath(tree, mass + "/@code") == ["RID1301"]
    assert "Finding: mass, in lung" in xpath(tree, "//h:content/text()")
