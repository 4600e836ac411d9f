"""The viewer, in Chromium."""

import csv
import io
import re

import pydicom
import pytest
import SimpleITK as sitk
from lxml import etree
from PIL import Image
from playwright.sync_api import expect

from support import TRIAL, cli, differences, shared


def shade_under(page, x, y):
    """How bright the screen is at a point of the shapes' own coordinates, with the shapes hidden."""
    page.uncheck("#shapes")
    at = page.evaluate(
        "([x, y]) => new DOMPoint(x, y).matrixTransform(document.querySelector('.plane.shown').getScreenCTM()).toJSON()",
        [x, y],
    )
    return (
        Image.open(io.BytesIO(page.screenshot(clip={"x": at["x"], "y": at["y"], "width": 1, "height": 1})))
        .convert("L")
        .getpixel((0, 0))
    )


def test_from_a_patient_to_a_lesion_and_its_file(page, tmp_path):
    page.goto("/")
    page.click("text=DEMO-3")
    expect(page.locator("#recist")).to_contain_text("PD")
    page.wait_for_load_state()
    assert page.evaluate("document.querySelector('.chart').naturalWidth") > 500
    page.click("#lesions >> text='27 mm'")
    page.wait_for_selector("#viewer[data-state=image]")
    page.hover("#measurements >> text=Long axis")
    expect(page.locator(".figure.lit text")).to_have_text("27 mm")
    expect(page.locator("#statements")).to_contain_text("is found in")
    # The made-up mass has its centre at column 355 and row 300, in dark lung.
    for button in ("#whole", "#close", "#in"):
        page.click(button)
        assert shade_under(page, 355, 300) > 200 and shade_under(page, 355, 272) < 150
    page.select_option("#preset", label="Bone")
    assert 50 < shade_under(page, 355, 300) < 100
    with page.expect_download() as got:
        page.click("text=AIM XML")
    assert differences(TRIAL / "DEMO-3-visit3-readerA.xml", got.value.path()) == []
    expect(page.locator("#validation")).to_contain_text("conforms")
    page.click("text=What HL7 CDA leaves out")
    expect(page.locator("details[open]")).to_contain_text("Nothing")
    page.click("#findings >> text=lower lobe of left lung")
    expect(page.locator("main")).to_contain_text("RID1301")


def test_pages_and_filters(page):
    page.goto("/annotations")
    expect(page.locator("tbody tr")).to_have_count(50)
    page.click("text=Next")
    expect(page.locator("tbody tr")).to_have_count(6)
    for name, text, total in (
        ("site", "lung", 24),
        ("finding", "spiculated margin", 18),
        ("modality", "CT", 18),
        ("patient", "DEMO-2", 6),
        ("modality", "MR", 0),
    ):
        page.fill(f"[name={name}]", text)
        page.click("text=Filter")
        expect(page.locator("#total")).to_have_text(f"{total} annotations")
    page.goto("/annotations?site=nonsense")
    expect(page.locator(".notice")).to_contain_text("no term is called")
    page.goto("/patient?id=DEMO-1")
    page.click("text=4 annotations")
    page.select_option("[name=reader]", "Reader B")
    page.click("text=Filter")
    expect(page.locator("#total")).to_have_text("2 annotations")


def test_queries(page):
    page.goto("/query")
    page.click("text=Run")
    page.click("#answer a")
    expect(page.locator("#measurements")).to_contain_text("31.2 mm")
    page.goto("/query")
    page.click("text=shrinking-lesions")
    page.fill("[name='p.shrunk_pct']", "40")
    with page.expect_download() as got:
        page.click("text=Download CSV")
    assert [row["patient"] for row in csv.DictReader(got.value.path().read_text().splitlines())] == ["DEMO-2"]
    page.goto("/query")
    page.fill("textarea", "SELECT ?x WHERE")
    page.click("text=Run")
    expect(page.locator(".notice")).to_contain_text("syntax error")


def test_markup_in_a_name_stays_text_and_shapes_need_no_image(page, trial):
    def check():
        expect(page.locator("main")).to_contain_text(trial.markup)
        assert page.locator("img[src=x]").count() == 0

    page.goto("/")
    for selector in ("tbody a", "text=20 annotations", "tbody a"):
        check()
        page.click(selector)
    page.wait_for_selector("#viewer[data-state=shapes]")
    check()
    expect(page.locator(".figure text")).to_have_text(trial.markup)
    expect(page.locator(".figure text")).to_be_in_viewport()
    names = {"text": "SELECT DISTINCT ?name { [] aim:name ?name }"}
    page.goto(str(trial.build_request("GET", "/query", params=names | {"run": "page"}).url))
    check()
    assert ["'=" + trial.markup] in list(
        csv.reader(trial.get("/query", params=names | {"run": "csv"}).text.splitlines())
    )


@pytest.mark.slow
def test_each_line_of_the_nci_trial_is_drawn_where_its_file_says(page, serving, tmp_path):
    folder = shared("data/nci-trial")
    cli("load", tmp_path / "store", folder / "xml")
    with serving(tmp_path / "store", "--images", folder / "images") as client:
        listed = client.get("/api/documents").json()["documents"]
        assert len(listed) == 20
        for one in listed:
            page.goto(f"{client.base_url}/annotation/{one['id']}/document")
            page.wait_for_selector("#viewer[data-state=image]")
            given = [
                float(point.get(axis))
                for point in etree.parse(one["source"]).iter("{*}SpatialCoordinate")
                for axis in "xy"
            ]
            assert sorted(map(float, re.findall(r"[\d.]+", page.get_attribute(".halo", "d")))) == sorted(given)


def test_every_word_of_the_list_finds_the_rows_that_it_counts(page, trial):
    page.goto("/annotations")
    facets = page.locator(".facets li").evaluate_all(
        "all => all.map(one => [one.firstChild.href, one.lastChild.textContent])"
    )
    assert len(facets) > 15
    for address, count in facets:
        assert f'id="total">{count} annotation' in trial.get(address).text
    page.click("#list >> text=liver")
    expect(page.locator("#total")).to_have_text("12 annotations")
    for arrow in "▲▼":
        page.click("th >> text=Size")
        expect(page.locator("th.size")).to_contain_text(arrow)
    expect(page.locator("td.size").first).to_have_text("31.2 mm")
    with page.expect_download() as got:
        page.click("#download")
    sizes = [float(row["size_mm"]) for row in csv.DictReader(got.value.path().read_text().splitlines())]
    assert (len(sizes), sizes[:2]) == (12, [31.2, 30])
    page.click("td.name a")
    expect(page.locator("#source")).to_contain_text("DEMO-3-visit3-readerB.xml")
    page.click("[rel=next]")
    expect(page.locator("#measurements")).to_contain_text("30 mm")
    page.goto("/annotations?q=nodule+demo-2+reader+b")
    expect(page.locator("#total")).to_contain_text("annotations")
    assert set(page.locator("tbody td:nth-child(6)").all_inner_texts()) == {"nodule"}


@pytest.mark.parametrize("width", [1300, 375])
def test_the_list_fits(page, width):
    page.set_viewport_size({"width": width, "height": 800})
    page.goto("/annotations")
    assert (
        page.evaluate("Math.max(...[...document.querySelectorAll('td')].map(one => one.getBoundingClientRect().right))")
        < width
    )


def test_a_lesion_has_its_visits_side_by_side(page):
    page.goto("/patient?id=DEMO-1")
    page.click("#lesions >> text=Lesion 1")
    expect(page.locator("#sizes tbody tr").first.locator("a")).to_have_text(["14 mm", "9 mm", "6.2 mm"])
    expect(page.locator(".viewer[data-state=image] .plane.shown text").first).to_have_text("14 mm")
    tops = [visit.bounding_box()["y"] for visit in page.locator("#visits > section").all()]
    assert (len(tops), len(set(tops))) == (3, 1)


def test_the_livers_overlay_is_where_its_nrrd_is(page, serving, tmp_path):
    liver = shared("peers/pixels/liver")
    cli("load", tmp_path / "store", shared("data/sr/dicom4qi-rsna2018_dataset1_sr-tid1500-ct-liver-example.dcm"))
    mask = sitk.ReadImage(str(liver / "liver_seg.nrrd"))
    images = {one.SOPInstanceUID: one for one in map(pydicom.dcmread, (liver / "images").glob("0*.dcm"))}
    points = [(column, row) for column in range(3, 512, 7) for row in range(3, 512, 7)]
    with serving(tmp_path / "store", "--images", liver / "images") as client:
        page.goto(f"{client.base_url}/annotation/{client.get('/api/documents').json()['documents'][0]['id']}/document")
        page.wait_for_selector("#viewer[data-state=image]")
        page.hover(".stage")
        for key, position in (("Home", 1), ("ArrowDown", 2), ("End", 3)):
            page.keyboard.press(key)
            expect(page.locator("#position")).to_have_text(f"{position} / 3")
            image = images[page.get_attribute("#viewer", "data-uid")]
            (x, y, z), spacing = map(float, image.ImagePositionPatient), float(image.PixelSpacing[0])
            places = [(x + column * spacing, y + row * spacing, z) for column, row in points]
            expected = [mask[mask.TransformPhysicalPointToIndex(place)] > 0 for place in places]
            test = "(path, all) => all.map(([x, y]) => path.isPointInFill(new DOMPoint(x + 0.5, y + 0.5)))"
            assert page.locator(".plane.shown .segment path").first.evaluate(test, points) == expected
            assert any(expected)
