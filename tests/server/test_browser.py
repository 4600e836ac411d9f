"""The viewer, in Chromium."""

import csv
import io
import re

import pytest
from lxml import etree
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from support import TRIAL, cli, differences, shared, tool

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=tool("chromium"))


@pytest.fixture
def page(browser, trial):
    """It fails the test on a script error, or a request that leaves the machine."""
    made, faults = browser.new_page(base_url=str(trial.base_url), viewport={"width": 1300, "height": 900}), []
    made.on("pageerror", lambda error: faults.append(error))
    made.on("request", lambda request: request.url.startswith("http://127.0.0.1:") or faults.append(request.url))
    yield made
    made.close()
    assert faults == []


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
