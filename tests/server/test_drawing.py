"""Scrolling, drawing, correcting and following up, on made-up series."""

import io
import math
from copy import deepcopy
from itertools import count

import pydicom
import pytest
from lxml import html
from playwright.sync_api import expect
from pydicom.uid import generate_uid

import aimgraph
from aimgraph import aim
from images.series import Series, Study
from support import ROOT, TRIAL, cli, rows, shared

LIVER = ["http://www.radlex.org/RID/RID58", "liver"]
LABELS = (f"Made-up {number}" for number in count())


@pytest.fixture(scope="module")
def site(writing, tmp_path_factory):
    """Pixels are 2 mm wide and 3 mm high. Two patients have two visits each, and the store starts with a third."""
    study = Study(tmp_path_factory.mktemp("drawing"))
    visits = {}
    for patient in ("ONE", "TWO"):
        for visit, day in enumerate(("20300102", "20300402")):
            series = visits[patient, visit] = Series(
                column_spacing=2, row_spacing=3, heights=(8, 6, 4, 2, 0), patient=patient
            )
            for image in series.images:
                image.StudyDate, image.SeriesDescription = day, f"Visit {visit}"
            study.store(*series.images)
    series = visits["TWO", 0]
    bare = deepcopy(series.images[0])
    bare.SOPInstanceUID, bare.SeriesInstanceUID, bare.SeriesDescription = generate_uid(), generate_uid(), "Bare"
    del bare.PixelSpacing
    study.store(bare)
    ring = aim.shape("Polygon", [series.point(x, y, 3) for x, y in ((2, 2), (9, 2), (9, 6))])
    study.annotate(series.images[0], ring, name="In 3D")
    store = study.folder / "store"
    cli("load", store, study.notes, "--terms", ROOT / "examples/terms.ttl")
    with writing(store, "--images", study.images) as client:
        client.store, client.visits, client.images, client.bare = store, visits, study.images, bare
        yield client


def on_screen(page, x, y):
    script = (
        "([x, y]) => new DOMPoint(x, y).matrixTransform(document.querySelector('.plane.shown').getScreenCTM()).toJSON()"
    )
    at = page.evaluate(script, [x, y])
    return at["x"], at["y"]


def drag(page, *points):
    page.mouse.move(*on_screen(page, *points[0]))
    page.mouse.down()
    for point in points[1:]:
        page.mouse.move(*on_screen(page, *point), steps=2)
    page.mouse.up()


def open_series(page, site, patient, visit):
    page.goto(f"{site.base_url}/series?patient={patient}")
    expect(page.locator("#series")).to_contain_text("2030-04-02")
    page.click(f"text=Visit {visit}")
    page.wait_for_selector("#viewer[data-state=image]")


def save(page):
    page.click("#save")
    expect(page.locator("#said")).to_contain_text("Saved.")


def test_scrolling_keeps_zoom_and_window_and_finds_a_shape_in_3d(page, site):
    page.goto(f"{site.base_url}/annotations?q=In+3D")
    page.click("td.name a")
    page.wait_for_selector("#viewer[data-state=image]")
    expect(page.locator("#position")).to_have_text("2 / 5")
    assert page.get_attribute(".plane.shown .halo", "d") == "M2.0 2.0L9.0 2.0L9.0 6.0L2.0 2.0"
    assert page.locator(".letter").all_inner_texts() == ["L", "P", "R", "A"]
    page.select_option("#preset", label="Bone")
    page.click("#in")
    place = on_screen(page, 13.5, 10.5)
    mm = float(page.inner_text("#scale").split()[0])
    assert page.locator("#scale").bounding_box()["width"] == pytest.approx(
        on_screen(page, 13.5 + mm / 2, 0)[0] - place[0], abs=1
    )
    page.mouse.move(*place)
    page.mouse.wheel(0, 100)
    expect(page.locator("#position")).to_have_text("3 / 5")
    page.keyboard.press("ArrowDown")
    expect(page.locator("#position")).to_have_text("4 / 5")
    page.mouse.move(place[0] + 1, place[1])
    expect(page.locator("#value")).to_have_text(f"(13, 10) {2 * int(Series.stored(1)[10, 13]) - 1000} HU")
    assert (on_screen(page, 13.5, 10.5), page.inner_text("#window").split()) == (place, ["W", "1800", "L", "400"])
    expect(page.locator(".plane.shown .figure")).to_have_count(0)


def test_draw_save_correct_and_follow_up(page, site):
    open_series(page, site, "ONE", 0)
    page.keyboard.press("ArrowUp")
    expect(page.locator("#position")).to_have_text("2 / 5")
    drag(page, (2, 4), (20, 4))
    expect(page.locator("#sizes")).to_have_text("Length 36 mm")
    page.fill("[name=label]", "<b>Liver 1</b>")
    for name, text in (("site", "liver"), ("finding", "mass")):
        page.fill(f"[name={name}]", text)
        page.locator(f"[data-term={name}] button", has_text="RID").first.click()
    page.select_option("[name=role]", "target")
    page.click("#save")
    expect(page.locator("#problem")).to_contain_text("reader's name")
    assert page.get_attribute(".draft .halo", "d") == "M2,4L20,4"
    page.fill("[name=reader]", "Made^Up")
    save(page)
    expect(page.locator("h1")).to_have_text("<b>Liver 1</b>")
    expect(page.locator("#statements")).to_contain_text("is found in")

    page.click("a:text-is('Correct')")
    page.wait_for_selector("#viewer[data-state=image]")
    page.click("text=Crossed diameters")
    drag(page, (2, 4), (22, 4))
    drag(page, (10, 1), (11, 7))
    expect(page.locator("#sizes")).to_have_text("Long axis 40 mm · Short axis 18 mm")
    page.fill("[name=reason]", "It reaches further")
    save(page)
    expect(page.locator("#source")).to_contain_text("It reaches further")
    report = pydicom.dcmread(io.BytesIO(site.get(page.get_attribute("a:text-is('DICOM SR')", "href")).content))
    found = {
        name: [one.value for one in report.iterall() if one.keyword == name]
        for name in ("NumericValue", "GraphicData", "ReferencedSOPInstanceUID", "CodeValue")
    }
    assert (report.PatientID, found["NumericValue"]) == ("ONE", [40, 18])
    assert {tuple(points) for points in found["GraphicData"]} == {(2, 4, 22, 4), (10, 1, 10, 7)}
    assert site.visits["ONE", 0].images[3].SOPInstanceUID in found["ReferencedSOPInstanceUID"]
    assert {"RID58", "RID3874"} <= set(found["CodeValue"])

    page.click("a:text-is('Follow up')")
    page.click("text=Visit 1")
    page.wait_for_selector("#viewer[data-state=image]")
    page.click("text=Circle")
    drag(page, (12, 10), (18, 10))
    expect(page.locator("#sizes")).to_contain_text("Diameter 24 mm")
    save(page)
    page.click("#lesion")
    expect(page.locator("#sizes tbody td")).to_have_text(["● Up Made", "40 mm", "24 mm"])
    expect(page.locator("#corrections")).to_contain_text("36 mm became 40 mm")
    visits = [row for row in rows("recist", site.store) if row["patient_id"] == "ONE"]
    assert [(float(row["sum_mm"]), row["response"]) for row in visits][1:] == [(24, "PR")]
    assert float(visits[1]["change_from_baseline_pct"]) == -40
    assert [result.rule for result in aimgraph.validate(site.store, images=site.images).results] == []


def test_an_ellipse_and_an_outline(page, site):
    open_series(page, site, "TWO", 0)
    page.click("text=Ellipse")
    drag(page, (2, 2), (12, 10))
    expect(page.locator("#sizes")).to_contain_text(f"Long axis 24 mm · Short axis 20 mm · Area {math.pi * 120:.4g}")
    page.click("text=Outline")
    for corner in ((2, 2), (22, 2), (22, 12), (2, 12), (2, 2)):
        page.mouse.click(*on_screen(page, *corner))
    expect(page.locator("#sizes")).to_contain_text("Long axis 50 mm · Short axis 37.5 mm · Area 1200")


def post(site, image=None, /, **fields):
    image = image or site.visits["TWO", 0].images[0]
    drawn = {"uid": image.SOPInstanceUID, "tool": "ruler", "points": [[1, 1], [11, 1]], "reader": "Made up"}
    return site.post("/viewer/save", json=drawn | {"label": next(LABELS)} | fields)


def insist(site, image=None, /, **fields):
    reply = post(site, image, **fields)
    return post(site, image, accepted=reply.json()["doubts"], **fields) if "doubts" in reply.json() else reply


def place(reply):
    assert reply.status_code == 201, reply.text
    return reply.json()["page"].removeprefix("/annotation/")


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"points": [[1, 1], [1, 1]]}, "no size"),
        ({"points": [[1, 1], [28, 1]]}, "beyond the image"),
        ({"points": [[1, "x"], [2, 1]]}, "a column and a row"),
        ({"tool": "circle", "points": [[2, 9], [9, 9]]}, "beyond the image"),
        ({"tool": "cross", "points": [[1, 1], [9, 1], [3, 4], [3, 8]]}, "do not cross"),
        ({"tool": "outline", "points": [[1, 1], [9, 9], [9, 1], [1, 9]]}, "crosses itself"),
        ({"label": " "}, "a label"),
        ({"label": "a\x00"}, "control character"),
        ({"site": ["liver"]}, "from the terms"),
        ({"frame": "1"}, "not a drawing"),
        ({"uid": "2.25.1"}, "is missing"),
        ({"follows": "x> ?p ?o"}, "no such annotation"),
    ],
)
def test_what_cannot_be_saved(site, fields, cause):
    before = site.get("/api/documents").json()["total"]
    assert cause in post(site, **fields).json()["error"]
    assert site.get("/api/documents").json()["total"] == before


def test_nothing_is_replaced_or_joined_by_accident(site):
    first = place(insist(site, label="Once", site=LIVER))
    later = site.visits["TWO", 1].images[0]
    assert "Correct that" in post(site, label="once").json()["error"]
    assert (
        "of patient 'ONE'" in post(site, site.visits["ONE", 1].images[0], label="Once", follows=first).json()["error"]
    )
    assert "another study" in post(site, later, corrects=first, reason="Made up").json()["error"]
    (doubt,) = post(site, later, label="Once").json()["doubts"]
    assert "one lesion with Once of 2030-01-02" in doubt
    place(post(site, later, label="Once", accepted=[doubt]))
    assert "no scale" in insist(site, site.bare, label="Bare").json()["notes"][0]


def test_a_correction_keeps_all_that_it_does_not_change(site):
    assert ">0 annotations" in site.get("/annotations?q=Kept").text
    first = place(insist(site, label="Kept", site=LIVER, role="target", time_point="Week 0"))
    change = {"corrects": first, "reason": "Made up", "tool": "", "role": "non-target", "changed": ["role"]}
    second = place(insist(site, **change))
    assert "has been replaced" in post(site, **change).json()["error"]
    kept = [row for row in rows("table", "measurements", site.store) if row["lesion"] == "Kept"]
    assert sorted((row["is_current"], row["value"], row["site"], row["time_point"]) for row in kept) == [
        (flag, "20.0", "liver", "Week 0") for flag in ("false", "true")
    ]
    assert ">2 annotations" in site.get("/annotations?q=Kept").text
    assert "Non-target" in site.get(f"/annotation/{second}").text


def test_a_correction_of_another_tools_annotation_says_what_it_would_change(page, writing, tmp_path):
    trial = shared("data/nci-trial")
    cli("load", store := tmp_path / "store", *trial.glob("xml/0023*A.xml"), shared("data/sr/siemens-input-sr.dcm"))
    with writing(store, "--images", trial / "images") as client:

        def correct(words, **fields):
            (link, *_) = html.fromstring(client.get("/annotations", params={"q": words}).text).xpath(
                "//td[@class='name']/a/@href"
            )
            named = link.removeprefix("/annotation/").partition("?")[0]
            return client.post(
                "/viewer/save", json={"corrects": named, "reason": "Made up", "changed": list(fields), **fields}
            )

        assert "no longer be one lesion with 0023" in correct("0023BaselineA", label="Other").json()["error"]
        assert "other lesions have no role" in correct("siemens L4", role="target").json()["error"]
        assert "Upper lobe of right lung" in correct("siemens L1", site=LIVER).json()["error"]
        assert "characteristics would describe liver" in correct("0023BaselineA", finding=LIVER).json()["error"]
        assert correct("0023BaselineA", time_point="Week 1").status_code == 400
        assert correct("0023BaselineA", state="present").status_code == 201
        image = pydicom.dcmread(trial / "images/0023Baseline.dcm")
        page.goto(f"{client.base_url}/draw?study={image.StudyInstanceUID}&series={image.SeriesInstanceUID}")
        page.wait_for_selector("#viewer[data-state=image]")
        drag(page, (100, 100), (200, 100))
        page.fill("[name=label]", "Another")
        page.fill("[name=reader]", "Made up")
        page.click("#save")
        expect(page.locator("#problem")).to_contain_text("This study has annotations of patient")
        save(page)


def test_a_template_makes_the_form(page, writing, tmp_path):
    template, series, study = shared("data/templates/epad-RECIST_v2.xml"), Series(), Study(tmp_path)
    study.store(*series.images)
    cli("load", store := tmp_path / "store", TRIAL / "DEMO-1-visit1-readerA.xml")
    with writing(store, "--images", study.images, "--template", template) as client:
        page.goto(f"{client.base_url}/series")
        page.click("#series a")
        page.wait_for_selector("#viewer[data-state=image]")
        drag(page, (2, 4), (26, 4))
        page.fill("[name=label]", "By template")
        page.fill("[name=reader]", "Made up")
        page.click("#save")
        expect(page.locator("#problem")).to_contain_text("Location")
        for number in range(page.locator("[data-answer]").count()):
            page.locator("[data-answer]").nth(number).select_option("0")
        save(page)
        page.click("a:text-is('Correct')")
        page.wait_for_selector("#viewer[data-state=image]")
        assert {one.input_value() for one in page.locator("[data-answer]").all()} == {"0"}
        page.locator("[data-answer]").first.select_option(label="spleen")
        page.fill("[name=reason]", "Made up")
        save(page)
    (row,) = (
        one
        for one in rows("table", "measurements", store)
        if (one["lesion"], one["is_current"]) == ("By template", "true")
    )
    assert (row["site"], float(row["value"]), row["time_point"]) == ("spleen", 12, "Baseline")


def test_files_that_are_dropped_are_stored_with_their_warnings(page, site):
    def drop(name, text):
        script = (
            "([name, text]) => { const held = new DataTransfer(); held.items.add(new File([text], name)); return held }"
        )
        page.dispatch_event("main", "drop", {"dataTransfer": page.evaluate_handle(script, [name, text])})

    page.goto(f"{site.base_url}/")
    drop("<i>bad</i>.xml", "<nothing")
    expect(page.locator("#said")).to_contain_text("<i>bad</i>.xml")
    drop("odd.xml", (TRIAL / "DEMO-1-visit1-readerA.xml").read_text().replace('"mm"', '"ells"'))
    expect(page.locator("#said")).to_contain_text("unknown-unit")
    expect(page.locator("#said")).to_contain_text("1 added")


def test_without_write_nothing_can_be_drawn(trial):
    assert [trial.get(path).status_code for path in ("/draw", "/series", "/upload")] == [403] * 3
    assert trial.post("/viewer/save", json={}).status_code == 403


def test_the_series_of_a_dicomweb_server_can_be_drawn_on(writing, orthanc, tmp_path):
    series = Series(patient="ON-THE-SERVER")
    orthanc.store(*series.images)
    cli("load", tmp_path / "store", TRIAL / "DEMO-1-visit1-readerA.xml")
    with writing(tmp_path / "store", "--images", orthanc.url) as client:
        (link,) = html.fromstring(client.get("/series?patient=ON-THE-SERVER").text).xpath("//*[@id='series']//a/@href")
        assert "ON-THE-SERVER" in client.get(link).text
        (found,) = client.get(link.replace("/draw", "/viewer/series")).json()["series"]
        assert [uid for uid, _ in found["frames"]] == [image.SOPInstanceUID for image in series.images]
        assert "<b>5 mm</b>" in client.get("/annotation/" + place(post(client, series.images[2]))).text


def test_a_report_without_a_preamble_is_uploaded(site, tmp_path):
    cli("convert", TRIAL / "DEMO-2-visit1-readerA.xml", "-o", tmp_path / "sr.dcm")
    bare = (tmp_path / "sr.dcm").read_bytes()[132:]
    assert site.post("/api/documents", files={"file": ("sr.dcm", bare)}).status_code == 201
    assert "cut.dcm" in site.post("/api/documents", files={"file": ("cut.dcm", bare[:900])}).json()["error"]
