"""Other writers' reports. What each must give follows from PS3.20, or stands in the file."""

import pytest

import aimgraph
from formats.cda.reports import (
    ASSERTION,
    CALCIFICATION,
    CATALOG,
    COMPARISON,
    EARLIER,
    FINDING,
    FINDINGS,
    HISTORY,
    IMPRESSIONS,
    KIDNEY,
    LEFT,
    LIVER,
    LONG,
    LUNG,
    MASS,
    NODULE,
    RIGHT,
    SHORT,
    SITE,
    SPICULATED,
    STUDY,
    TODAY,
    TRACKING_ID,
    Read,
    act,
    author,
    coded,
    event,
    image,
    measured,
    qualifier,
    report,
    section,
    sentence,
    study,
    subject,
    term,
)
from support import ROOT, TRIAL, cli, schema_errors, shared

NEGATED = 'negationInd="true"'
LIVER_MASS = coded(MASS, measured(30), site=LIVER)
LUNG_NODULE = coded(NODULE, measured(6), site=LUNG)
BOTH = [(30, "Mass", "Liver"), (6, "Nodule", "Lung")]


def organizer(*parts):
    components = "".join(f"<component>{part}</component>" for part in parts)
    return f'<organizer classCode="CLUSTER" moodCode="EVN"><statusCode code="completed"/>{components}</organizer>'


@pytest.mark.parametrize(
    "content",
    [
        [LIVER_MASS, LUNG_NODULE],
        [sentence("Two lesions.", LIVER_MASS, LUNG_NODULE)],
        [organizer(LIVER_MASS, LUNG_NODULE)],
        [section(FINDINGS, section("Lesion 1", LIVER_MASS, LUNG_NODULE))],
        [coded(MASS, measured(30), ("SUBJ", LUNG_NODULE), site=LIVER)],
        [coded(MASS, measured(30, site=LIVER)), coded(NODULE, ("COMP", measured(6, site=LUNG)))],
        [coded(MASS, measured(30), ("SUBJ", coded(LIVER, question=SITE))), LUNG_NODULE],
        [measured(30, coded(MASS), site=LIVER), measured(6, coded(NODULE), site=LUNG)],
        [organizer(coded(MASS, site=LIVER), measured(30)), organizer(coded(NODULE), measured(6, site=LUNG))],
    ],
)
def test_a_measurement_stays_with_its_finding_and_site(content):
    read = Read(report(*content))
    assert read.sizes == BOTH
    assert (read.cohort(MASS, LIVER), read.cohort(MASS, LUNG), read.cohort(NODULE, LUNG)) == ([30], [], [6])
    assert len(set(read.table("measurements", "lesion_id"))) == 2


def test_one_finding_that_is_measured_in_two_organs_is_two_lesions():
    read = Read(report(coded(MASS, measured(30, site=LIVER), measured(6, site=LUNG))))
    assert (read.cohort(MASS, LIVER), read.cohort(MASS, LUNG)) == ([30], [6])


def test_a_measurement_of_another_organ_is_not_the_findings():
    read = Read(report(coded(MASS, measured(120, site=KIDNEY), site=LUNG)))
    assert (read.sizes, read.cohort(MASS, LUNG)) == ([(120, None, "Kidney")], [None])


def test_the_two_sides_are_two_sites():
    read = Read(report(coded(MASS, measured(9, site=LUNG, side=LEFT), measured(7, site=LUNG, side=RIGHT), site=LUNG)))
    assert read.table("measurements", "canonical_value", "laterality") == [(7, "Right"), (9, "Left")]
    assert read.cohort(MASS, LUNG) == [7, 9]


@pytest.mark.parametrize("heading", [FINDINGS, "Liver"])
def test_a_neighbour_is_no_holder(heading):
    read = Read(report(section(heading, coded(MASS, site=LIVER), measured(160, site=LIVER))))
    assert (read.cohort(MASS, LIVER), read.table("measurements", "lesion")) == ([None], [(None,)])


def test_a_subsection_for_one_lesion_joins_its_entries_and_links_visits():
    def visit(uid, day, mm):
        lesion = section("Lesion 1", coded(MASS, site=LIVER), measured(mm, site=LIVER), measured(5, name=SHORT))
        return report(section(FINDINGS, lesion), events=event(uid, day), written=day + "120000")

    read = Read(visit("2.25.2", "20240110", 40), visit("2.25.3", "20240310", 20))
    assert read.cohort(MASS, LIVER) == [20, 40]
    assert list(aimgraph.recist(read.documents, report=read.report)["sum_mm"]) == [40, 20]


def test_a_tracking_identifier_is_the_label():
    read = Read(report(coded(MASS, measured(30), ("SUBJ", sentence("T01", question=TRACKING_ID)), site=LIVER)))
    assert read.table("measurements", "lesion") == [("T01",)]


def test_loose_axes_are_one_lesion_only_if_nothing_else_can_be_meant():
    def lesions(*entries):
        return len(set(Read(report(*entries)).table("measurements", "lesion_id")))

    pair = [measured(20, site=LIVER), measured(10, name=SHORT, site=LIVER)]
    assert (lesions(*pair), lesions(*pair, measured(15, site=LIVER)), lesions(pair[0], measured(5, site=LUNG))) == (
        1,
        3,
        2,
    )


@pytest.mark.parametrize("how", ["SUBJ", "COMP"])
def test_a_characteristic_and_its_measurement(how):
    parts = [(how, coded(SPICULATED, site=LUNG)), (how, coded(CALCIFICATION, measured(44)))]
    read = Read(report(coded(MASS, measured(12), *parts, site=LUNG), coded(NODULE, site=LUNG)))
    described = [row for row in read.table("findings", "kind", "meaning", "parent") if row[0] == "characteristic"]
    assert described == [("characteristic", "Calcification", "Mass"), ("characteristic", "Spiculated lesion", "Mass")]
    assert read.cohort(MASS, LUNG) == [12]


@pytest.mark.parametrize(
    ("entry", "is_present"),
    [
        (coded(MASS, site=LUNG), True),
        (coded(MASS, site=LUNG, status="COMPLETED"), True),
        (coded(MASS, site=LUNG, attributes='negationInd="false"'), True),
        (coded(MASS, site=LUNG, attributes=NEGATED), False),
        (coded(MASS, site=LUNG, attributes='nullFlavor="NI"'), None),
        (act(ASSERTION, term("value", MASS, more='xsi:type="CD" nullFlavor="UNK"'), site=LUNG), None),
        (act(MASS, '<value xsi:type="BL" value="true"/>', site=LUNG), True),
        (act(MASS, '<value xsi:type="BL" value="false"/>', site=LUNG), False),
        (coded(("2667000", "SCT", "Absent"), question=MASS, site=LUNG), False),
        (coded(MASS, ("SUBJ", coded(("410516002", "SCT", "Known absent"))), site=LUNG), False),
        (coded(NODULE, ("SUBJ", coded(MASS, attributes=NEGATED)), site=LUNG), False),
        (
            act(
                ASSERTION,
                term(
                    "value",
                    MASS,
                    qualifier(("408729009", "SCT", "Finding context"), ("410516002", "SCT", "Known absent")),
                    'xsi:type="CD"',
                ),
                site=LUNG,
            ),
            False,
        ),
    ],
)
def test_presence(entry, is_present):
    read = Read(report(entry))
    assert ("Mass", is_present) in read.table("findings", "meaning", "is_present")
    assert len(read.cohort(MASS, LUNG)) == bool(is_present)


@pytest.mark.parametrize(
    "value",
    [
        '<value xsi:type="CD" nullFlavor="NI"><originalText>No mass is seen.</originalText></value>',
        '<value xsi:type="CD" nullFlavor="OTH" codeSystem="2.16.840.1.113883.6.96"><originalText>No mass is seen.</originalText></value>',
        '<value xsi:type="ED"><reference value="#words"/></value>',
        '<value xsi:type="ST">No mass\n is seen.</value>',
    ],
)
def test_a_sentence_is_text(value):
    narrative = '<text><content ID="words">No <content>mass</content> is seen.</content></text>'
    read = Read(report(section(FINDINGS, act(FINDING, value), more=narrative)))
    assert read.table("findings", "meaning", "code", "concept", "is_present") == [
        ("No mass is seen.", None, None, None)
    ]


def test_a_null_flavour_is_no_finding_and_no_number():
    read = Read(
        report(
            act(ASSERTION, '<value xsi:type="CD" nullFlavor="UNK"/>'),
            act(LONG, '<value xsi:type="PQ" nullFlavor="NI"/>'),
        )
    )
    assert (True,) not in read.table("findings", "is_present")
    assert read.query("SELECT ?mm { [] ag:diameter ?mm }") == []
    assert "no-value" in read.kinds


def test_a_public_translation_is_the_term():
    value = term("value", ("M1", "local", "Raumforderung"), term("translation", MASS), 'xsi:type="CD"')
    assert Read(report(act(ASSERTION, value, measured(9), site=LUNG))).cohort(MASS, LUNG) == [9]


@pytest.mark.parametrize(
    ("value", "row"),
    [
        ('<value xsi:type="PQ" value="1.2" unit="cm"/>', ("1.2", "cm", 12)),
        ('<value xsi:type="IVL_PQ"><high value="5" unit="mm" inclusive="false"/></value>', ("< 5", "mm", None)),
        (
            '<value xsi:type="IVL_PQ"><low value="4" unit="mm"/><high value="6" unit="mm"/></value>',
            ("4 to 6", "mm", None),
        ),
        (
            '<value xsi:type="PQ" nullFlavor="OTH"><translation value="3" nullFlavor="OTH"><originalText>pixels</originalText></translation></value>',
            ("3", "pixels", 3),
        ),
    ],
)
def test_values(value, row):
    assert Read(report(act(LONG, value))).table("measurements", "value", "unit", "canonical_value") == [row]


def test_a_mean_is_no_diameter_and_a_sum_is_no_size():
    derivation, mean = ("121401", "DCM", "Derivation"), ("373098007", "SCT", "Mean")
    averaged = measured(9, ("SUBJ", coded(mean, question=derivation)), site=KIDNEY)
    total = measured(36, measured(30, site=LIVER), measured(6, site=LUNG), name=("S", "local", "Sum of diameters"))
    read = Read(report(averaged, total))
    assert len(read.sizes) == 4
    assert sorted(row["mm"] for row in read.query("SELECT ?mm { [] aim:name [] ; ag:diameter ?mm }")) == [6, 30]


@pytest.mark.parametrize(
    "elsewhere",
    [
        section(HISTORY, LIVER_MASS),
        section(("55752-0", "LN", "Clinical Information"), section("Lesion 1", LIVER_MASS)),
        section(("121109", "DCM", "Indications for Procedure"), LIVER_MASS),
        section("Clinical history", LIVER_MASS),
        section(IMPRESSIONS, section(("18783-1", "LN", "Recommendation"), LIVER_MASS)),
        section(("55111-9", "LN", "Procedure"), section(("73569-6", "LN", "Radiation"), LIVER_MASS)),
        coded(MASS, measured(30), question=("121060", "DCM", "History"), site=LIVER),
        coded(MASS, measured(30), site=LIVER, status="NULLIFIED"),
        LIVER_MASS.replace("EVN", "RQO", 1),
        coded(NODULE, ("RSON", LIVER_MASS), site=KIDNEY),
    ],
)
def test_what_is_no_finding_of_this_study_is_kept_apart(elsewhere):
    read = Read(report(elsewhere, LUNG_NODULE))
    assert (read.sizes, read.cohort(MASS, LIVER)) == (BOTH[1:], [])
    assert MASS[0] in read.kept


@pytest.mark.parametrize(
    ("elsewhere", "kind"),
    [
        (section(("10157-6", "LN", "Family"), LIVER_MASS), "left-out"),
        (section(COMPARISON, LIVER_MASS), "left-out"),
        (measured(30, attributes=NEGATED), "left-out"),
        (coded(MASS, ("REFR", measured(30)), site=KIDNEY), "left-out"),
        (section(FINDINGS, LIVER_MASS, more=subject(("MTH", "local", "Mother"), "Her")), "patient-conflict"),
        (coded(MASS, measured(30), more=subject(("MTH", "local", "Mother"), "Her")), "patient-conflict"),
    ],
)
def test_a_number_that_cannot_be_placed_is_named(elsewhere, kind):
    read = Read(report(elsewhere, LUNG_NODULE))
    assert (read.sizes, kind in read.kinds, '"30"' in read.kept) == (BOTH[1:], True, True)


def test_an_impression_that_repeats_a_finding_adds_no_lesion():
    again = [coded(MASS, site=LIVER), coded(MASS, measured(30), site=LIVER)]
    read = Read(report(section(IMPRESSIONS, *again, LUNG_NODULE), LIVER_MASS))
    assert (read.sizes, read.cohort(MASS, LIVER)) == (BOTH, [30])


def test_a_reference_stands_for_its_act():
    bare = '<observation classCode="OBS" moodCode="EVN"><id root="2.25.50"/><code nullFlavor="NP"/></observation>'
    assert Read(report(measured(30, uid="2.25.50"), coded(MASS, bare, site=LIVER))).sizes == BOTH[:1]


def test_entries_with_one_id_are_all_read():
    read = Read(report(coded(MASS, measured(30, uid="2.25.5"), measured(20, name=SHORT, uid="2.25.5"), site=LIVER)))
    assert read.sizes == [(20, "Mass", "Liver"), (30, "Mass", "Liver")]


LISTED = section(CATALOG, study(STUDY, "20240110", "2.25.20"), study("2.25.3", "20230601", "2.25.30"))


@pytest.mark.parametrize(
    "content",
    [
        [coded(MASS, measured(12), measured(20, time="20230601"), site=LUNG)],
        [
            coded(
                MASS, measured(12, time="20240112080000"), ("REFR", measured(20, time="20230601101500+0100")), site=LUNG
            )
        ],
        [coded(MASS, measured(12, image("2.25.20")), measured(20, image("2.25.30")), site=LUNG), LISTED],
        [measured(12), measured(20, time='<effectiveTime><low value="20230601"/></effectiveTime>')],
        [measured(12), coded(MASS, measured(20), time="20230601")],
        [measured(12), section(COMPARISON, study("2.25.3", "20230601"), measured(20))],
        [measured(12), section(COMPARISON, section("Lesion 1", measured(20, time="20230601")))],
    ],
)
def test_a_prior_value_is_of_its_own_study(content):
    read = Read(report(*content))
    assert read.dates == [(12, TODAY), (20, EARLIER)]
    assert read.query(f"SELECT ?mm {{ [] ag:studyDate '{TODAY}'^^xsd:date ; ag:diameter ?mm }}") == [{"mm": 12}]


def test_a_finding_and_its_prior_value_are_one_lesion():
    read = Read(report(coded(MASS, measured(12), measured(20, time="20230601"), site=LUNG)))
    assert len(set(read.table("measurements", "lesion_id"))) == 1


@pytest.mark.parametrize(
    "time", ["20240109233000-0500", '<effectiveTime><low value="20200101"/></effectiveTime>', "202401", "20240201"]
)
def test_a_time_that_does_not_make_a_finding_an_earlier_one(time):
    assert Read(report(coded(MASS, measured(12), time=time))).dates == [(12, TODAY)]


@pytest.mark.parametrize("events", ["", event(STUDY, "")])
def test_the_catalog_gives_what_the_header_lacks(events):
    read = Read(
        report(section(CATALOG, study(STUDY, "20240110", "2.25.20")), measured(12, image("2.25.20")), events=events)
    )
    (note,) = read.annotations
    listed = note.imageReferenceEntity[0].imageStudy
    assert read.dates == [(12, TODAY)]
    assert (listed.instanceUid, listed.imageSeries.instanceUid) == (STUDY, STUDY + ".1")
    assert [one.sopInstanceUid for one in listed.imageSeries.image] == ["2.25.20"]


def test_of_two_studies_the_image_tells_and_otherwise_there_is_a_warning():
    events = event("2.25.3", "20230601") + event(STUDY, "20240110")
    read = Read(report(LISTED, coded(MASS, measured(20, image("2.25.30")), site=LUNG), events=events))
    assert (read.dates, len(read.annotations), "several-study-dates" in read.kinds) == ([(20, EARLIER)], 1, False)
    read = Read(report(LISTED, LIVER_MASS, events=events))
    assert read.dates == [(30, TODAY)]
    assert "several-study-dates" in read.kinds


def test_each_finding_has_its_own_images():
    read = Read(report(coded(MASS, image("2.25.20"), site=LIVER), sentence("A nodule.", measured(6, image("2.25.21")))))
    images = [note.imageReferenceEntity[0].imageStudy.imageSeries.image for note in read.annotations]
    assert [[one.sopInstanceUid for one in own] for own in images] == [["2.25.20"], ["2.25.21"]]


def test_authors():
    read = Read(
        report(
            section(
                FINDINGS,
                measured(1),
                section("Liver", measured(2), section("Dome", measured(3)), more=author("Reader B")),
                section("Lung", measured(4), measured(5, name=SHORT, more=author("Reader C")), more=author("", "a")),
            )
        )
    )
    assert read.table("measurements", "canonical_value", "reader") == [
        *((1, "Reader A"), (2, "Reader B"), (3, "Reader B"), (4, "Reader A"), (5, "Reader C"))
    ]


def test_a_fetus_is_not_its_mother():
    fetus = ("121026", "DCM", "Fetus")
    twins = [
        section("Twin", LIVER_MASS.replace('"30"', f'"{mm}"'), more=subject(fetus, name)) for name, mm in ("A3", "B4")
    ]
    read = Read(report(section(FINDINGS, LUNG_NODULE, *twins)))
    assert read.table("measurements", "canonical_value", "modifiers") == [(3, "Fetus A"), (4, "Fetus B"), (6, None)]
    assert (read.cohort(MASS, LIVER), read.query("SELECT DISTINCT ?mm { [] ag:diameter ?mm }")) == ([], [{"mm": 6}])


def test_a_report_replaces_the_one_that_it_names():
    first = '<id root="2.25.70" extension="1"/>'
    replaces = f'<relatedDocument typeCode="RPLC"><parentDocument>{first}</parentDocument></relatedDocument>'
    second = report(
        coded(MASS, measured(13), site=LIVER), uid=first.replace('"1"', '"2"'), written="20240111", more=replaces
    )
    read = Read(report(LIVER_MASS, uid=first), second)
    assert read.cohort(MASS, LIVER) == [13]
    assert len(set(read.table("measurements", "annotation_uid"))) == 2
    assert aimgraph.validate(read.documents).conforms


def test_the_patient():
    def people(*ids):
        read = Read(*(report(LIVER_MASS, patient=one) for one in ids))
        return len(read.query("SELECT DISTINCT ?person { [] ag:patient ?person }"))

    one, other = '<id root="2.25.9" extension="P1"/>', '<id root="2.25.10" extension="P1"/>'
    assert (people(one, one), people(one, other)) == (1, 2)
    assert Read(report(LIVER_MASS, patient='<id root="2.25.9" nullFlavor="UNK"/>')).documents[0].patient_id == ""
    assert "second" in Read(report(LIVER_MASS, patient=one + '<id root="2.25.9" extension="second"/>')).kept


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (report(LIVER_MASS, more="<recordTarget><patientRole/></recordTarget>"), "exactly one patient"),
        (report(LIVER_MASS).replace("1.2.840.10008.9.1", "2.25.1"), "not an imaging report"),
        (report(section(FINDINGS, more="<text>A mass.</text>")), "only narrative"),
    ],
)
def test_refusals(save, text, cause):
    assert cause in cli("info", save(text), status=1).stderr


@pytest.mark.parametrize("name", ["ps3.20-annex-c-report.xml", "hl7-diagnostic-imaging-report.xml"])
def test_the_samples_of_the_standards(tmp_path, name):
    read = Read(shared("peers/cda").joinpath(name).read_text())
    assert (read.dates, "Sore throat" in read.kept) == ([(45, "2006-08-23")], True)
    assert "Sore throat." not in [meaning for (meaning,) in read.table("findings", "meaning")]
    series = read.annotations[0].imageReferenceEntity[0].imageStudy.imageSeries
    assert (series.modality.code, series.instanceUid[-20:]) == ("CR", "20060823223142485051")
    assert [one.sopInstanceUid[-17:] for one in series.image] == ["200608232232322.3"]
    aimgraph.write(read.documents, tmp_path / "a.xml")
    assert schema_errors(tmp_path / "a.xml") == []


def test_a_report_of_the_first_release():
    """It was written from this file of the example trial."""
    written, source = ROOT / "tests/fixtures/first-release.cda.xml", TRIAL / "DEMO-1-visit1-readerB.xml"
    for name, columns in (
        ("measurements", ["study_date", "lesion_id", "lesion", "value", "unit", "site", "finding"]),
        ("findings", ["annotation_uid", "kind", "concept", "parent", "is_present"]),
        ("markups", ["shape", "image_uid", "series_uid", "points"]),
    ):
        assert aimgraph.table(name, written)[columns].equals(aimgraph.table(name, source)[columns])
    (document,) = aimgraph.read(written)
    assert [len(note.imageAnnotationStatement) for note in document.annotations] == [3, 3]


ADDENDUM = ("55107-7", "LN", "Addendum")


def test_an_addendum_corrects_a_lesion_by_its_name():
    def lesions(*sizes):
        return [
            section(f"Lesion {n}", coded(MASS, measured(mm, uid="2.25.5"), site=LUNG, uid="2.25.6"))
            for n, mm in enumerate(sizes, 1)
        ]

    correction = section(ADDENDUM, *lesions(21, 12), more=author("Reader A", "a"))
    read = Read(report(section(FINDINGS, *lesions(12, 21, 21)), correction))
    current = [row[1:] for row in read.table("measurements", "is_current", "lesion", "canonical_value") if row[0]]
    assert current == [("Lesion 1", 21), ("Lesion 2", 12), ("Lesion 3", 21)]


@pytest.mark.parametrize(("centimetres", "rows"), [(3, 1), (3.1, 2)])
def test_an_impression_in_other_words_is_no_second_lesion(centimetres, rows):
    again = coded(MASS, measured(centimetres, unit="cm", name=("81827009", "SCT", "Diameter")), site=LIVER)
    read = Read(report(section(IMPRESSIONS, again), LIVER_MASS))
    assert read.query("SELECT DISTINCT ?mm { [] ag:diameter ?mm }") == [{"mm": 30}]
    assert (len(read.sizes), "ambiguous-lesion" in read.kinds) == (rows, rows == 2)


@pytest.mark.parametrize(
    "content",
    [
        section(COMPARISON, study("2.25.3", "20230601"), measured(12, time="20240110090000")),
        measured(12, ("REFR", image("2.25.30"))),
        section("Findings and comparison", study("2.25.3", "20230601"), measured(12)),
        section("Impression and recommendations", measured(12)),
        section(FINDINGS, section("Lesion 1, compared with prior", measured(12))),
        section(FINDINGS, section("Procedure findings", measured(12))),
        section(IMPRESSIONS, section(("55113-5", "LN", "Key Images"), measured(12))),
        measured(12, status="final"),
    ],
)
def test_what_is_of_this_study_all_the_same(content):
    assert Read(report(LISTED, content)).dates == [(12, TODAY)]


@pytest.mark.parametrize(
    "content",
    [
        section(FINDINGS, section("Target 1 previous", LIVER_MASS)),
        section(FINDINGS, section("History of liver mass", LIVER_MASS)),
        coded(MASS, question=("10157-6", "LN", "Relatives"), site=LIVER),
        act(
            ASSERTION,
            term("value", MASS, qualifier(("408731000", "SCT", "When"), ("410513005", "SCT", "Past")), 'xsi:type="CD"'),
            site=LIVER,
        ),
        coded(MASS, site=LIVER, attributes='xmlns:sdtc="urn:hl7-org:sdtc" sdtc:valueNegationInd="true"'),
        sentence("A mass.", LIVER_MASS, attributes=NEGATED),
    ],
)
def test_what_is_no_mass_of_today(content):
    assert Read(report(content, LUNG_NODULE)).cohort(MASS, LIVER) == []


def test_a_measured_finding_within_another_keeps_its_size():
    read = Read(report(coded(MASS, measured(12), ("COMP", coded(NODULE, measured(60))), site=LUNG)))
    assert read.sizes == [(12, "Mass", "Lung"), (60, "Nodule", "Lung")]


def test_a_title_gives_the_role():
    groups = [
        section("Target lesions", section("Lesion 1", LIVER_MASS)),
        section("Non-target lesions", section("Lesion 2", LUNG_NODULE)),
    ]
    assert list(aimgraph.recist(Read(report(section(FINDINGS, *groups))).documents)["sum_mm"]) == [30]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (report(section("Hallazgos", LIVER_MASS)), "has no code"),
        (report(LIVER_MASS, more='<versionNumber value="2"/>'), "version '2'"),
        (report(measured(12, time="20250101")), "after its report"),
    ],
)
def test_what_a_report_does_not_settle_is_said(text, words):
    assert words in " ".join(Read(text).report.messages)
