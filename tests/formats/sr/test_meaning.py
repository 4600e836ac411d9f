"""What made-up reports of each template mean."""

import json

import pydicom
import pytest

import aimgraph
from formats.sr.reports import (
    CONTEXT,
    FINDING,
    INFERRED,
    KIDNEY,
    LEFT,
    LONG,
    MOD,
    NODULE,
    PROPERTY,
    RIGHT,
    SHORT,
    SIDE,
    SITE,
    coded,
    container,
    dataset,
    group,
    image,
    item,
    link,
    measurements,
    number,
    person,
    report,
    scoord,
    term,
    text,
)
from formats.sr.trees import numbers
from support import cli, kinds, rows, shared

LENGTH, METHOD = "410668003 SCT Length", "370129005 SCT Measurement Method"
CLASS, SUBJECT_ID = "121024 DCM Subject Class", "121030 DCM Subject ID"


def table(name, path, *columns):
    return [tuple(row[column] for column in columns) for row in rows("table", name, path)]


def sizes(path):
    query = "SELECT ?size { ?note ag:size ?size } ORDER BY ?size"
    return [float(row["size"]) for row in rows("query", path, "-q", query)]


def ruler(length=20, *more):
    return number(LONG, length, scoord("POLYLINE", 10, 10, 30, 10), *more)


@pytest.fixture(params=["file", "store", "sr", "sr-ohif"])
def source(request, file, tmp_path):
    """A report as it is, in a store, or written again."""

    def source(made):
        path, way = file(made), request.param
        if way == "store":
            cli("load", tmp_path / "store", path)
        elif way != "file":
            cli("convert", path, "--to", way, "-o", tmp_path / "again.dcm")
        return {"file": path, "store": tmp_path / "store"}.get(way, tmp_path / "again.dcm")

    return source


def test_an_input_is_a_parameter_and_no_size(source):
    prior = number(LONG, 40, scoord("POLYLINE", 0, 0, 40, 0), how=INFERRED)
    path = source(report(measurements(group("L1", ruler(), number("C 99X Change", -50, prior, unit="%")))))
    assert table("measurements", path, "value", "parameters") == [("20.0", ""), ("-50.0", "Long axis=40.0 mm")]
    assert sizes(path) == [20]


def test_a_link_copies_nothing_and_leaves_its_target_the_lesions_own(source):
    change = number("C 99X Change", -50, link(1, 1, 1, 2), unit="%")
    total = number("S 99X Sum", 32, link(1, 1, 1, 2), link(1, 1, 2, 2), link(1, 1, 2, 2, 1))
    groups = measurements(group("L1", number(LONG, 12), change), group("L2", ruler()))
    path = source(report(groups, container("126011 DCM Derived Imaging Measurements", total)))
    assert table("measurements", path, "value", "lesion") == [
        ("12.0", "L1"),
        ("-50.0", "L1"),
        ("20.0", "L2"),
        ("32.0", ""),
    ]
    assert (len(rows("table", "markups", path)), sizes(path)) == (1, [12, 20])


@pytest.mark.parametrize(
    ("modifier", "is_present"),
    [
        (coded("C 99X Calcification", "2667000 SCT Absent", how=PROPERTY), "true"),
        (coded("C 99X Calcification", "2667000 SCT Absent", how=MOD), "true"),
        (coded("C 99X Calcification", "410516002 SCT Known absent", how=MOD), "true"),
        (coded("408729009 SCT Finding context", "410516002 SCT Known absent", how=MOD), "false"),
        (coded("705057003 SCT Presence", "272519000 SCT Absent", how=PROPERTY), "false"),
        (coded("408729009 SCT Finding context", "261665006 SCT Unknown", how=MOD), ""),
    ],
)
def test_only_a_modifier_that_says_so_denies(modifier, is_present, source):
    path = source(report(measurements(group("L1", coded(FINDING, NODULE, modifier)))))
    assert table("findings", path, "meaning", "is_present")[0] == ("Nodule", is_present)


def test_each_measurement_has_its_own_site_side_and_method(source):
    left = number(LENGTH, 101, coded(SITE, KIDNEY, coded(SIDE, LEFT, how=MOD), how=MOD))
    right = number(
        LENGTH, 88, coded(SITE, KIDNEY, how=MOD), coded(SIDE, RIGHT, how=MOD), coded(METHOD, "2 99X Own", how=MOD)
    )
    common = (coded(SITE, "10200004 SCT Liver", how=MOD), coded(METHOD, "1 99X Common", how=MOD))
    path = source(report(measurements(group("Organs", *common, left, right, number(LENGTH, 150)))))
    assert table("measurements", path, "site", "laterality", "modifiers") == [
        ("Kidney", "Left", "Common"),
        ("Kidney", "Right", "Right | Own"),
        ("Liver", "", "Common"),
    ]


def test_what_is_below_an_answer(source):
    calcified = coded("C 99X Calcification", "52101004 SCT Present", number(LONG, 3, how=PROPERTY))
    remark = text("R 99X Remark", "No enlarged lymph node", scoord("POINT", 95, 301))
    path = source(report(measurements(group("L1", coded(FINDING, NODULE), calcified, remark, number(SHORT, 9)))))
    assert ("Remark", "No enlarged lymph node", "") in table("findings", path, "label", "meaning", "code")
    assert table("markups", path, "points") == [("[[95.0,301.0]]",)]
    assert ("3.0", "Present") in table("measurements", path, "value", "modifiers")
    assert sizes(path) == []


def test_text_names_no_node(file):
    remark = text("R 99X Remark", "No enlarged lymph node")
    assert sizes(file(report(measurements(group("L1", remark, number(LONG, 30), number(SHORT, 12)))))) == [30]


def fetus(name):
    return coded(CLASS, "121026 DCM Fetus", how=CONTEXT), text(SUBJECT_ID, name, how=CONTEXT)


def test_twins_with_one_label_stay_apart(source):
    groups = (group("Cyst", *fetus(name), number(LONG, size)) for name, size in (("A", 31), ("B", 27)))
    assert table("measurements", source(report(measurements(*groups))), "value", "lesion", "modifiers") == [
        ("31.0", "Cyst, Fetus A", "Fetus A"),
        ("27.0", "Cyst, Fetus B", "Fetus B"),
    ]


@pytest.mark.parametrize(
    "context",
    [
        [text(SUBJECT_ID, "P2", how=CONTEXT)],
        [text(SUBJECT_ID, "P1", text("110190 DCM Issuer of Identifier", "B", how=MOD), how=CONTEXT)],
        [person("121029 DCM Subject Name", "Someone^Else")],
        [*fetus("A"), person("121036 DCM Mother of fetus", "Someone^Else")],
        [coded("121032 DCM Subject Sex", "M DCM Male", how=CONTEXT)],
        [text("121041 DCM Specimen Identifier", "S1", how=CONTEXT), text(SUBJECT_ID, "P2", how=CONTEXT)],
    ],
)
def test_another_person_is_refused(context, file):
    done = cli(
        "table",
        "measurements",
        file(report(measurements(group("L1", *context, ruler(33))), PatientSex="F", IssuerOfPatientID="A")),
        status=1,
    )
    assert ("not its patient" in done.stderr, "33" in done.stdout) == (True, False)


def test_a_subject_known_by_uid_alone_warns(file, load):
    uid = item("UIDREF", "121028 DCM Subject UID", (), CONTEXT, UID="2.25.44")
    assert "patient-conflict" in kinds(load(file(report(measurements(group("L1", uid, ruler()))))).report)


def test_an_obstetric_report(source):
    def biometry(name, size):
        part = container("125005 DCM Biometry Group", number("11963-6 LN Femur Length", size))
        return container("125003 DCM Fetal Long Bones", text(SUBJECT_ID, name, how=CONTEXT), part)

    path = source(report(biometry("1", 31), biometry("2", 27), title="125000 DCM OB-GYN Ultrasound Procedure Report"))
    assert table("measurements", path, "value", "modifiers") == [("31.0", "Fetus 1"), ("27.0", "Fetus 2")]


def test_an_echocardiogram_has_no_lesions(source):
    mode = coded("399264008 SCT Image Mode", "399064001 SCT 2D mode", how="HAS ACQ CONTEXT")
    inner = container("125007 DCM Measurement Group", mode, number("81827009 SCT Diameter", 22))
    section = container("121070 DCM Findings", coded(SITE, "34202007 SCT Aortic valve", how=MOD), inner)
    path = source(report(section, title="125200 DCM Adult Echocardiography Procedure Report"))
    assert (table("measurements", path, "site", "modifiers"), sizes(path)) == ([("Aortic valve", "2D mode")], [])


def test_a_vascular_report_names_the_vessel_by_a_container(source):
    def side(which, speed):
        vessel = container("32062004 SCT Common carotid artery", number("11726-7 LN Peak velocity", speed, unit="cm/s"))
        where = coded(SITE, "119568004 SCT Artery of neck", how=MOD), coded(SIDE, which, how=MOD)
        return container("121070 DCM Findings", *where, vessel)

    path = source(report(side(LEFT, 80), side(RIGHT, 95), title="125100 DCM Vascular Ultrasound Procedure Report"))
    assert table("measurements", path, "value", "site", "laterality") == [
        ("80.0", "Common carotid artery", "Left"),
        ("95.0", "Common carotid artery", "Right"),
    ]


def test_a_lone_group(file):
    lone = group("L1", person("121008 DCM Person Observer Name", "Reader^One"), ruler())
    path = file(report(*lone.ContentSequence, title="125007 DCM Measurement Group"))
    assert table("measurements", path, "lesion", "reader", "value") == [("L1", "Reader^One", "20.0")]


def cad(*findings):
    def entry(uid, date):
        side = coded("111027 DCM Image Laterality", "80248007 SCT Left breast", how="HAS ACQ CONTEXT")
        return image(uid, side, item("DATE", "111060 DCM Study Date", (), "HAS ACQ CONTEXT", Date=date), how="CONTAINS")

    library = container("111028 DCM Image Library", entry("2.25.9", "20240318"), entry("2.25.10", "20230301"))
    impression = container("111034 DCM Individual Impression/Recommendation", *findings, how=INFERRED)
    summary = coded(
        "111017 DCM CAD Processing and Findings Summary", "111242 DCM Succeeded", *[impression] * bool(findings)
    )
    looked_for = coded("111022 DCM Detection Performed", NODULE, link(1, 1, 1, how=PROPERTY))
    tried = container("111063 DCM Successful Detections", looked_for, how=INFERRED)
    detections = coded("111064 DCM Summary of Detections", "111222 DCM Succeeded", tried)
    return report(library, summary, detections, title="111036 DCM Mammography CAD Report", sop_class="50")


def density(size, on_image):
    on = link(1, 1, on_image, how="SELECTED FROM")
    centre = scoord("POINT", size, 5, name="111010 DCM Center", on=on, how=PROPERTY)
    diameter = number("81827009 SCT Diameter", size, how=PROPERTY)
    return coded("111059 DCM Single Image Finding", "129793001 SCT Density", centre, diameter, how=INFERRED)


def test_cad_files_a_prior_finding_under_its_own_study(source):
    path = source(cad(coded("111015 DCM Composite Feature", "4147007 SCT Mass", density(14, 1), density(22, 2))))
    found = table("measurements", path, "study_date", "value", "laterality", "lesion_id")
    assert sorted(row[:3] for row in found) == [("2023-03-01", "22.0", "Left"), ("2024-03-18", "14.0", "Left")]
    assert found[0][3] == found[1][3] != ""
    assert sorted(table("markups", path, "image_uid", "x_min")) == [("2.25.10", "22.0"), ("2.25.9", "14.0")]


def test_what_cad_looked_for_is_not_found(file, load):
    path = file(cad())
    assert table("findings", path, "meaning") == [("Succeeded",), ("Succeeded",)]
    assert "not-in-aim4" not in kinds(load(path).report)


def test_key_objects_are_skipped(file):
    path = file(report(ruler(), title="113000 DCM Of Interest", sop_class="59"))
    assert "holds no annotations" in cli("info", path, status=1).stderr


@pytest.mark.parametrize("name", ["qiicr-sr", "dicom4qi-rsna2018_dataset1_sr-tid1500-ct-liver-example"])
def test_routine_items_give_no_warning(name, load):
    assert "not-in-aim4" not in kinds(load(shared(f"data/sr/{name}.dcm")).report)


@pytest.mark.parametrize("name", ["siemens-input-sr", "highdicom-sr_document_with_multiple_groups"])
def test_dicom_json_is_read_like_the_file(name, save):
    path = shared(f"data/sr/{name}.dcm")
    picture = pydicom.dcmread(shared("data/nci-trial/images/0022Baseline.dcm"), stop_before_pixels=True)
    listed = save(json.dumps([picture.to_json_dict(), pydicom.dcmread(path).to_json_dict()]), "study.json")
    assert table("markups", listed, "lesion", "points") == table("markups", path, "lesion", "points")
    assert sorted(aimgraph.table("measurements", listed).value.map(float)) == sorted(numbers(pydicom.dcmread(path)))


def test_public_dicom_json_and_a_value_left_on_the_server(save):
    (path,) = shared("peers/dicom-json").glob("*.json")
    (document,) = aimgraph.read(path)
    assert (document.root.accessionNumber, len(aimgraph.table("measurements", path))) == ("ACSN-235813", 3)
    content = report(measurements(group("L1", ruler()))).to_json()
    content = content.replace('"Value": [10.0, 10.0, 30.0, 10.0]', '"BulkDataURI": "bulk/1"')
    assert "BulkDataURI" in cli("info", save(content, "x.json"), status=1).stderr


def test_twins_or_lesions_one_after_another_in_one_container(source):
    def twin(name, size):
        return text("11951-1 LN Fetus ID", name), number("11820-8 LN Biparietal Diameter", size)

    lesions = group("L1", coded(SITE, KIDNEY, how=MOD), ruler(20), *group("L2", ruler(35)).ContentSequence)
    path = source(report(measurements(lesions), container("125002 DCM Fetal Biometry", *twin("A", 41), *twin("B", 45))))
    assert table("measurements", path, "value", "lesion", "site", "modifiers") == [
        ("20.0", "L1", "Kidney", ""),
        ("35.0", "L2", "", ""),
        ("41.0", "", "", "Fetus A"),
        ("45.0", "", "", "Fetus B"),
    ]


def test_a_container_in_a_group_is_the_same_lesion(source):
    path = source(report(measurements(group("L1", coded(SITE, KIDNEY), container("S 99X Sizes", ruler(25))))))
    assert (table("measurements", path, "lesion", "site"), sizes(path)) == ([("L1", "Kidney")], [25])


def test_a_prior_number_beside_todays_is_filed_under_its_own_study(source):
    date = item("DATE", "111060 DCM Study Date", (), "HAS ACQ CONTEXT", Date="20230301")
    library = container("111028 DCM Image Library", image("2.25.10", date, how="CONTAINS"))
    prior = number(LONG, 35, scoord("POLYLINE", 0, 0, 35, 0, on=image("2.25.10")))
    path = source(report(library, measurements(group("L1", number(LONG, 20), prior))))
    assert [(row["study_date"], float(row["sum_mm"])) for row in rows("recist", path)] == [
        ("2023-03-01", 35),
        ("2024-03-18", 20),
    ]


def test_a_denial_beside_the_finding(source):
    denial = coded("408729009 SCT Finding context", "410516002 SCT Known absent", how=MOD)
    path = source(report(measurements(group("L1", coded(FINDING, NODULE), denial))))
    assert table("findings", path, "meaning", "is_present") == [("Nodule", "false")]


def test_a_numbers_own_site_is_on_its_sections_side(source):
    speed = number("11726-7 LN Peak velocity", 80, coded(SITE, "86117002 SCT Internal carotid", how=MOD), unit="cm/s")
    section = container("121070 DCM Findings", coded(SITE, KIDNEY, how=MOD), coded(SIDE, RIGHT, how=MOD), speed)
    path = source(report(section, title="125100 DCM Vascular Ultrasound Procedure Report"))
    assert table("measurements", path, "site", "laterality") == [("Internal carotid", "Right")]


@pytest.mark.parametrize(("purpose", "expected"), [(None, 25), ("121361 DCM Addended report", 65)])
@pytest.mark.parametrize("is_converted", [False, True])
def test_a_correction_replaces_its_predecessor_and_an_addendum_does_not(
    purpose, expected, is_converted, file, tmp_path
):
    named = dataset(ReferencedSOPClassUID="1.2.840.10008.5.1.4.1.1.88.33", ReferencedSOPInstanceUID="2.25.1")
    named.update({"PurposeOfReferenceCodeSequence": term(purpose)} if purpose else {})
    series = dataset(SeriesInstanceUID="2.25.5", ReferencedSOPSequence=[named])
    header = {"PredecessorDocumentsSequence": [dataset(StudyInstanceUID="2.25.7", ReferencedSeriesSequence=[series])]}
    paths = [
        file(report(measurements(group("L1", ruler(20)), group("L2", ruler(40))))),
        file(report(measurements(group("L1", ruler(25))), SOPInstanceUID="2.25.2", ContentTime="130000", **header)),
    ]
    if is_converted:
        cli("convert", *paths, "--to", "sr", "-o", f"{tmp_path}/out/")
        paths = [tmp_path / "out"]
    assert [float(row["sum_mm"]) for row in rows("recist", *paths)] == [expected]


def test_a_predecessor_under_another_patient_warns(file):
    named = dataset(ReferencedSOPClassUID="1.2.840.10008.5.1.4.1.1.88.33", ReferencedSOPInstanceUID="2.25.1")
    earlier = [dataset(ReferencedSeriesSequence=[dataset(ReferencedSOPSequence=[named])])]
    content = measurements(group("L1", ruler()))
    corrected = report(content, SOPInstanceUID="2.25.2", PatientID="P2", PredecessorDocumentsSequence=earlier)
    assert "[patient-conflict]" in cli("table", "measurements", file(report(content)), file(corrected)).stderr
