import json
from decimal import Decimal, InvalidOperation

import pytest
from lxml import etree

import aimgraph
from support import ROOT, cli, each_shared, kinds, schema_errors, shared

EVERYTHING = ROOT / "tests/fixtures/aim3-everything.xml"
OLD = each_shared("data/tcga/*/*.xml", "data/aim1-2/*/*.xml", "data/nci-trial/xml/*.xml")


def info(*sources):
    return json.loads(cli("info", *sources, "--format", "json").stdout)


def normal(text):
    text = text.strip().strip('"')
    try:
        return Decimal(text)
    except InvalidOperation:
        return text


def lost_values(path, tmp_path):
    """The file's attribute values that are neither in the AIM 4 output nor named in a warning."""
    result = cli("convert", path, "-o", tmp_path / "new.xml", "--verbose")
    new = {normal(text) for text in etree.parse(tmp_path / "new.xml").xpath("//@*")}
    lost = set()
    for element in etree.parse(path).iter("{*}*"):
        for name, text in element.items():
            is_key = name in ("cagridId", "aimVersion") or (name == "id" and not element.tag.endswith("Person"))
            if "time" in name.lower() or "date" in name.lower():
                digits = "".join(filter(str.isdigit, text))
                found = {normal(digits[:n]) for n in (6, 8, 14)} & new
            else:
                found = normal(text) in new
            if not (found or is_key or name.startswith("{") or not normal(text) or text in result.stderr):
                lost.add((name, text))
    return lost


@OLD
def test_real_files_become_valid_aim_4_2_with_every_value(path, tmp_path):
    assert lost_values(path, tmp_path) == set()
    assert schema_errors(tmp_path / "new.xml") == []


def test_counts_of_the_real_folders(load):
    tcga = load(shared("data/tcga"))
    files = [etree.parse(path) for path in shared("data/tcga").glob("*/*.xml")]
    assert tcga.info()["documents"] == len(files) == 90
    for old, pattern, expected in [
        ("CalculationData", "?x ag:value ?y", 149),
        ("ImagingObservationCharacteristic", "?x aim:imagingObservationCharacteristic ?y", 533),
        ("CharacteristicQuantification", "?x aim:characteristicQuantification ?y", 278),
        ("GeometricShape", "?x ag:coordinates ?y", 107),
        ("ReferencedGeometricShape", "?x aim:references ?y", 149),
    ]:
        assert sum(len(file.findall(f".//{{*}}{old}")) for file in files) == expected
        assert len(tcga.query(f"SELECT * {{ {pattern} }}")) == expected
    trial = info(shared("data/nci-trial/xml"))
    assert (trial["annotations"], trial["patients"]) == (20, 5)


def test_files_that_share_uids_stay_apart():
    documents = aimgraph.read(shared("data/aim1-2/RECIST_Data_rv_12"))
    assert len({document.annotations[0].uniqueIdentifier for document in documents}) == 3
    assert info(shared("data/aim1-2/RECIST_Data_rv_12"))["annotations"] == 9


def test_a_database_key_is_no_patient_id():
    assert aimgraph.read(shared("data/aim1-2/AD_Preload_JUnit_Tests/AVT-AIM.xml"))[0].patient_id == ""
    assert aimgraph.read(next(shared("data/aim1-2/AIM_2").glob("Vasari*")))[0].patient_id == "TCGA-08-0244"


def test_pixel_spacing_and_nested_sites():
    (note,) = aimgraph.read(shared("data/aim1-2/AIM_rv9_Test/0022BaselineA.xml"))[0].annotations
    assert note.imageReferenceEntity[0].imageStudy.imageSeries.image[0].imagePlane.verticalPixelSpacing == 0.580078125
    assert [site.typeCode[0].meaning for site in note.imagingPhysicalEntity] == ["LUNG", "RIGHT UPPER LOBE"]


def test_each_point_stays_on_its_own_image():
    path = shared("data/aim1-2/AIM_2/1V9553.xml")
    expected = [(p.get("imageReferenceUID"), float(p.get("x"))) for p in etree.parse(path).iter("{*}SpatialCoordinate")]
    shapes = aimgraph.read(path)[0].annotations[0].markupEntity
    assert [(s.imageReferenceUid, p.x) for s in shapes for p in s.twoDimensionSpatialCoordinate] == expected


def test_every_class(tmp_path, load):
    assert schema_errors(EVERYTHING, "AIM_v3_rv11_XML.xsd") == []
    assert lost_values(EVERYTHING, tmp_path) == {("annotationVersion", "1.5"), ("authorizedBy", "Reader B")}
    assert schema_errors(tmp_path / "new.xml") == []
    corpus = load(EVERYTHING)
    assert kinds(corpus.report) == {"assumed"}
    assert corpus.query("""ASK {
      ?note ag:modality dcm:MR ; ag:studyDate "2011-01-25"^^xsd:date ;
            aim:auditTrail/aim:comment "version 1.5; authorized by Reader B" .
      ?length ag:value 12345e0 ; aim:references [ a aim:TwoDimensionCircle ], [ aim:description "Input" ] .
      [] aim:label "Finding" ; aim:isPresent false ; aim:isIdentifiedBy [ ag:coordinates "-1.5,2.5,31" ] .
      [] aim:segmentNumber 2 ; aim:has/aim:label "Segment" .
      [] aim:startTime "15:14:21"^^xsd:time ; aim:referencedDicomObject/aim:modality/ag:concept dcm:PR .
      [] aim:text "look here" ; aim:geometricShapeEntity/ag:coordinates "50,60" }""")


def test_probability_map(save, load):
    mask = """<probabilityMapCollection><ProbabilityMap id="0" instatnceUID="2.25.5" referencedInstanceUID="2.25.322">
      <imagingObservation><ImagingObservation codeValue="F" codeMeaning="fat" codingSchemeDesignator="99TEST"/>
      </imagingObservation></ProbabilityMap></probabilityMapCollection><person>"""
    corpus = load(EVERYTHING.read_text().replace("<person>", mask))
    assert corpus.query("""ASK { [] a aim:DicomSegmentationEntity ; aim:sopInstanceUid "2.25.5" ;
      aim:referencedSopInstanceUid "2.25.322" ; aim:has/aim:typeCode/ag:meaning "fat" }""")


def test_annotation_of_annotations(save, load, tmp_path):
    path = save("""<AnnotationOfAnnotation uniqueIdentifier="2.25.400" name="Change" dateTime="2011-03-01T00:00:00"
      codeValue="X" codeMeaning="Change" codingSchemeDesignator="99TEST"><referencedAnnotationCollection>
      <ReferencedAnnotation referencedAnnotationUID="2.25.300"><annotationRole><AnnotationRole codeValue="B"
      codeMeaning="baseline" codingSchemeDesignator="99TEST" roleSequenceNumber="1"/></annotationRole>
      </ReferencedAnnotation></referencedAnnotationCollection></AnnotationOfAnnotation>""")
    assert lost_values(path, tmp_path) == set()
    assert schema_errors(tmp_path / "new.xml") == []
    assert load(path, EVERYTHING).query(
        'ASK { [] aim:name "Change" ; aim:has [ ag:patientId "P3" ; aim:has/aim:roleCode/ag:meaning "baseline" ] }'
    )


@pytest.mark.parametrize("order", [1, -1])
def test_interval_change_links_to_the_nci_trial(order):
    corpus = aimgraph.Corpus()
    for source in [shared("cases/interval-change.xml"), shared("data/nci-trial/xml")][::order]:
        corpus.load(source)
    (row,) = corpus.query("""SELECT ?before ?after ?mm {
      ?change aim:has ?a, ?b ; aim:calculationEntity/aim:uses/ag:value ?mm .
      ?b aim:isComparedWith ?a . ?a ag:studyDate ?before . ?b ag:studyDate ?after }""")
    assert (str(row["before"]), str(row["after"]), int(row["mm"] * 100)) == ("2000-07-01", "2000-08-10", 4222)


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ('uniqueIdentifier="2.25.300"', 'uniqueIdentifier=""', "derived-uid"),
        ('uid="2.25.302"', 'uid="2.25.301"', "repeated-uid"),
        ('referencedShapeIdentifier="2"', 'referencedShapeIdentifier="9"', "dangling-statement"),
        ('<Person cagridId="0"', '<Person height="170"', "unknown-field"),
        ("</person>", '<Person name="x" id="P4"/></person>', "repeated-field"),
        (' unitOfMeasure="cm"', "", "missing-field"),
    ],
)
def test_flaws_are_named_and_the_output_stays_valid(old, new, kind, save, tmp_path):
    report = aimgraph.write(save(EVERYTHING.read_text().replace(old, new)), tmp_path / "new.xml")
    assert kind in kinds(report)
    assert schema_errors(tmp_path / "new.xml") == []
