"""Numbers measured again, and shapes in millimetres."""

import json
import math

import numpy as np
import pytest

from aimgraph import aim
from images.series import (
    AREA,
    ATTENUATION,
    HU,
    LENGTH,
    LONG,
    MEAN,
    OBLIQUE,
    SHORT,
    VOLUME,
    Series,
    item,
    outline,
    rectangle,
)
from support import cli, rows, shared

RULER = [(2, 3), (8, 8)]  # 3 mm across and 4 mm down
RADIUS = ("131190003", "SCT", "Radius")


def tied(shape, *numbers):
    return [(number, "references", shape) for number in numbers]


@pytest.fixture
def series(study):
    made = Series(OBLIQUE, heights=(8, 6, 4, 2, 0))
    study.store(*made.images)
    return made


def test_a_length_in_any_unit(study, series):
    study.annotate(series.images[0], aim.shape("MultiPoint", RULER), aim.measurement(LENGTH, 0.5, "cm"))
    ends = [series.point(2, 3, 0), series.point(8, 3, 2)]
    study.annotate(series.images[0], aim.shape("Polyline", ends), aim.measurement(LENGTH, 5, "mm"))
    assert (study.remeasured(), study.rules()) == ([5, 5], [])


@pytest.mark.parametrize(("stated", "differs"), [(5.39, False), (5.41, True), (4.59, True)])
def test_half_a_pixel_is_allowed(stated, differs, study, series):
    study.annotate(series.images[0], aim.shape("MultiPoint", RULER), aim.measurement(LENGTH, stated, "mm"))
    assert study.rules() == ["measurement-differs"] * differs


@pytest.mark.parametrize(("stated", "differs"), [(163.1, False), (163.3, True)])
def test_two_percent_is_allowed(stated, differs, study, series):
    study.annotate(series.images[0], outline(None, 0, 0, 20, 20), aim.measurement(AREA, stated, "mm2"))
    assert study.rules() == ["measurement-differs"] * differs


def test_a_region(study, series):
    first, second = series.images[:2]
    shapes = outline(first, 1, 1, 11, 11), outline(first, 3, 3, 9, 9, includeFlag=False), outline(second, 1, 1, 3, 3)
    statistics = [
        MEAN,
        ("255605001", "SCT", "Minimum"),
        ("56851009", "SCT", "Maximum"),
        ("386136009", "SCT", "Standard Deviation"),
    ]
    numbers = [aim.measurement(ATTENUATION, 0, HU, statistic) for statistic in statistics]
    study.annotate(series.images, *shapes, aim.measurement(VOLUME, 1, "ml"), aim.measurement(AREA, 1, "cm2"), *numbers)
    ring = np.zeros((21, 27), bool)
    ring[1:11, 1:11], ring[3:9, 3:9] = True, False
    values = 2.0 * np.concatenate([series.stored(0)[ring], series.stored(1)[1:3, 1:3].ravel()]) - 1000
    assert study.remeasured() == [68 * 0.8, None, values.mean(), values.min(), values.max(), values.std(ddof=1)]


def test_statements_say_which_shape_is_meant(study, series):
    long, short = aim.shape("Polyline", RULER), aim.shape("Polyline", [(1, 1), (5, 1)])
    ellipse = aim.shape("Ellipse", [(2, 10), (22, 10), (12, 7), (12, 13)])
    polygon = aim.shape("Polygon", [series.point(*corner, 1) for corner in rectangle(0, 0, 10, 5)])
    pairs = [
        (SHORT, "mm", short),
        (LONG, "mm", long),
        (AREA, "mm2", ellipse),
        (SHORT, "mm", ellipse),
        (AREA, "mm2", polygon),
    ]
    study.annotate(
        series.images[0], *((aim.measurement(term, 1, unit), "references", shape) for term, unit, shape in pairs)
    )
    assert study.remeasured() == [2, 5, math.pi * 5 * 2.4, 4.8, 20]


@pytest.mark.parametrize(
    "parts",
    [
        lambda: [
            aim.shape("Polyline", RULER),
            aim.shape("Polyline", [(1, 1), (5, 1)]),
            aim.measurement(LENGTH, 5, "mm"),
        ],
        lambda: [aim.shape("Polyline", RULER), aim.measurement(LONG, 5, "mm"), aim.measurement(SHORT, 2, "mm")],
        lambda: [
            aim.shape("Polyline", RULER),
            aim.measurement(AREA, 5, "mm2"),
            aim.measurement(ATTENUATION, 5, HU, MEAN),
        ],
        lambda: [aim.shape("Polyline", RULER), aim.measurement(LENGTH, 5, "mm", MEAN)],
        lambda: [aim.shape("Polyline", RULER), aim.measurement(LENGTH, 5, "{pixels}")],
        lambda: [outline(None, 1, 1, 5, 5), aim.measurement(VOLUME, 5, "mm3"), aim.measurement(LONG, 5, "mm")],
        lambda: [outline(None, 1, 1, 5, 5), aim.measurement(("126401", "DCM", "SUVbw"), 5, "g/ml{SUVbw}", MEAN)],
        lambda: [outline(None, 1, 1, 5, 5), outline(None, 7, 7, 9, 9), aim.measurement(AREA, 5, "mm2")],
        lambda: [aim.shape("Circle", [(9, 9), (12, 9)]), aim.measurement(("131197000", "SCT", "Depth"), 35, "mm")],
        lambda: [aim.shape("Polyline", RULER), aim.measurement(LENGTH, 5, "mm"), aim.measurement(RADIUS, 2.5, "mm")],
        lambda: [outline(None, 1, 1, 5, 5), aim.measurement(AREA, 5, "mm2", ("6574001", "SCT", "Necrosis"))],
        lambda: tied(aim.shape("Polyline", RULER), aim.measurement(LONG, 5, "mm"), aim.measurement(SHORT, 2, "mm")),
    ],
)
def test_what_is_not_certain_is_empty(parts, study, series):
    study.annotate(series.images[0], *parts())
    assert set(study.remeasured()) == {None}
    assert "measurement-differs" not in study.rules()


def test_the_rules_for_images(study, series):
    study.annotate(series.images[0], aim.shape("Polyline", [(2, 3), (28, 3)]), aim.measurement(LENGTH, 13, "mm"))
    study.annotate(Series().images[0], aim.shape("Polyline", RULER))
    frames = Series().enhanced(range(5))
    study.store(frames)
    del frames.NumberOfFrames
    study.annotate(frames, aim.shape("Polyline", RULER))
    series.images[1].PatientID = "OTHER"
    study.annotate(series.images[1], aim.shape("Polyline", RULER))
    assert study.rules() == ["image-patient", "missing-image", "shape-outside-image", "unusable-image"]


def test_markups_get_their_slice_and_their_points(study, series, tmp_path):
    study.annotate(series.images[1], aim.shape("Polyline", RULER))
    study.annotate(Series().images[0], aim.shape("Polyline", RULER))
    found, missing = rows("table", "markups", study.notes, "--images", study.images)
    assert np.array(json.loads(found["points_mm"])) == pytest.approx(
        np.array([series.point(*end, 1) for end in RULER]), abs=1e-5
    )
    columns = ("slice_index", "column_spacing_mm", "row_spacing_mm", "slice_spacing_mm")
    assert [float(found[column]) for column in columns] == pytest.approx([3, 0.5, 0.8, 2])
    assert (missing["slice_index"], missing["points_mm"], list(found)[-1]) == ("", "", "source")
    cli("load", tmp_path / "store", study.notes)
    assert rows("table", "markups", tmp_path / "store", "--images", study.images) == [found, missing]


@pytest.mark.parametrize("form", ["xml", "sr"])
def test_ncis_trial_states_18_lengths_that_were_not_drawn(form):
    trial = shared("data/nci-trial")
    report = json.loads(
        cli("validate", trial / form, "--images", trial / "images", "--format", "json", status=1).stdout
    )
    flagged = [result["source"] for result in report["results"] if result["rule"] == "measurement-differs"]
    assert len(set(flagged)) == len(flagged) == 18
    assert not any("0022Baseline" in source for source in flagged)


def test_other_names_of_an_area_and_an_axis(study, series):
    for term, unit, *more in (
        (("G-A16A", "SRT", "Area of defined region"), "mm2"),
        (("G-D7FE", "SRT", "AREA"), "mm2"),
        (("131189007", "SCT", "Perpendicular axis"), "mm"),
        (("81827009", "SCT", "Diameter"), "mm", ("56851009", "SCT", "Maximum")),
    ):
        ellipse = aim.shape("Ellipse", [(2, 10), (22, 10), (12, 7), (12, 13)])
        study.annotate(series.images[0], ellipse, aim.measurement(term, 1, unit, *more))
    assert study.remeasured() == [math.pi * 5 * 2.4] * 2 + [4.8, 10]


def test_a_bare_number_on_pet_may_be_an_suv(study):
    image = Series().images[0]
    image.Modality, image.Units = "PT", "BQML"
    study.store(image)
    study.annotate(image, outline(None, 1, 1, 5, 5), aim.measurement(MEAN, 2.5, "1"))
    assert study.remeasured() == [None]


def test_ultrasound_has_a_scale_only_in_its_picture(study):
    image = Series().images[0]
    del image.PixelSpacing
    corners = {"RegionLocationMinX0": 0, "RegionLocationMinY0": 0, "RegionLocationMaxX1": 26, "RegionLocationMaxY1": 9}
    scale = {"PhysicalUnitsXDirection": 3, "PhysicalUnitsYDirection": 3, "PhysicalDeltaX": 0.1, "PhysicalDeltaY": 0.1}
    image.SequenceOfUltrasoundRegions = [item(**corners, **scale)]
    study.store(image)
    for top in (2, 12):
        study.annotate(image, aim.shape("Polyline", [(5, top), (5, top + 4)]), aim.measurement(LENGTH, 4, "mm"))
    assert study.remeasured() == [4, None]


@pytest.mark.parametrize(("stated", "differs"), [(15, False), (10, False), (12, True)])
def test_a_length_may_be_corrected_for_magnification(stated, differs, study):
    image = Series().images[0]
    del image.PixelSpacing
    image.ImagerPixelSpacing, image.EstimatedRadiographicMagnificationFactor = [1, 1], 1.5
    study.store(image)
    study.annotate(image, aim.shape("Polyline", [(2, 5), (17, 5)]), aim.measurement(LENGTH, stated, "mm"))
    assert study.rules() == ["measurement-differs"] * differs
