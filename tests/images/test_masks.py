"""Masks of what was drawn, read back by SimpleITK. All images are made up."""

import math
import zipfile
from concurrent.futures import ThreadPoolExecutor

import nibabel
import numpy as np
import pytest
import SimpleITK as sitk
from PIL import Image

import aimgraph
from aimgraph import aim
from images.series import AXIAL, LENGTH, OBLIQUE, SAGITTAL, Series, centres, in_order, outline, rectangle
from support import cli

GRIDS = {
    "axial": {},
    "oblique": {"orientation": OBLIQUE},
    "reversed": {"heights": (8, 6, 4, 2, 0)},
    "shuffled and sagittal": {"orientation": SAGITTAL, "heights": (4, 0, 2, 8, 6)},
}


def pixels_of(study, series, *shapes):
    """The columns and rows of the mask of shapes on the first slice."""
    study.store(*series.images)
    study.annotate(series.images[0], *shapes)
    (mask,) = aimgraph.masks(study.notes, study.images)
    return {(column, row) for column, row, _ in np.argwhere(mask.array).tolist()}


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("form", ["2D", "3D", "enhanced"])
def test_a_mask_lies_where_it_was_drawn(grid, form, study):
    series, boxes = Series(**GRIDS[grid]), {0: (3, 2, 9, 6), 2: (4, 3, 6, 20)}
    images = [series.enhanced((3, 0, 4, 2, 1))] if form == "enhanced" else series.images
    shapes = {
        "2D": lambda n, box: outline(series.images[n], *box),
        "3D": lambda n, box: aim.shape("Polygon", [series.point(x, y, n) for x, y in rectangle(*box)], images[0]),
        "enhanced": lambda n, box: outline(images[0], *box, referencedFrameNumber={0: 2, 2: 4}[n]),
    }
    study.store(*images)
    study.annotate(images, *(shapes[form](n, box) for n, box in boxes.items()))
    (row,) = study.masks("--with-images")
    drawn = [(x, y, n) for n, (a, b, c, d) in boxes.items() for x in range(a, c) for y in range(b, d)]
    expected = in_order([series.point(x + 0.5, y + 0.5, n) for x, y, n in drawn])
    assert centres(study.out / row["mask"]) == pytest.approx(expected, abs=1e-3)
    assert (int(row["voxels"]), float(row["volume_mm3"])) == (58, pytest.approx(58 * 0.5 * 0.8 * 2))
    image, mask = (sitk.ReadImage(str(study.out / row[column])) for column in ("image", "mask"))
    assert (image.GetSize(), image.GetOrigin(), image.GetDirection()) == (
        (27, 21, 5),
        mask.GetOrigin(),
        mask.GetDirection(),
    )
    for x, y, n in drawn:
        index = image.TransformPhysicalPointToIndex(series.point(x + 0.5, y + 0.5, n).tolist())
        assert image[index] == 2 * int(series.stored(n)[y, x]) - 1000


def test_the_image_is_the_series_as_simpleitk_reads_it(study):
    series = Series(OBLIQUE, heights=(8, 6, 4, 2, 0))
    study.store(*series.images)
    study.annotate(series.images[1], outline(None, 3, 2, 9, 6))
    ours = sitk.ReadImage(str(study.out / study.masks("--with-images")[0]["image"]))
    theirs = sitk.ReadImage(sitk.ImageSeriesReader.GetGDCMSeriesFileNames(str(study.images)))
    assert np.array_equal(sitk.GetArrayFromImage(ours), sitk.GetArrayFromImage(theirs))
    for name in ("GetOrigin", "GetSpacing", "GetDirection"):
        assert getattr(ours, name)() == pytest.approx(getattr(theirs, name)(), abs=1e-4)


@pytest.mark.parametrize(
    ("left", "right", "columns"),
    [(0, 1, [0]), (2.49, 4.51, [2, 3, 4]), (2.51, 4.49, [3]), (2.5, 4.5, [3, 4]), (26, 27, [26])],
)
def test_a_pixel_is_inside_if_its_centre_is(left, right, columns, study):
    assert pixels_of(study, Series(), outline(None, left, 0, right, 1)) == {(column, 0) for column in columns}


def test_a_circle(study):
    found = pixels_of(study, Series(row_spacing=0.5), aim.shape("Circle", [(10, 9), (13.3, 13.4)]))
    assert found == {(x, y) for x in range(27) for y in range(21) if math.hypot(x + 0.5 - 10, y + 0.5 - 9) < 5.5}


def test_a_slanted_ellipse(study):
    found = pixels_of(study, Series(), aim.shape("Ellipse", [(5, 4), (21, 16), (14.5, 8), (11.5, 12)]))
    offsets = [(x, y, x + 0.5 - 13, y + 0.5 - 10) for x in range(27) for y in range(21)]
    assert found == {
        (x, y) for x, y, u, v in offsets if math.hypot((0.8 * u + 0.6 * v) / 10, (0.6 * u - 0.8 * v) / 2.5) < 1
    }


def test_an_ellipsoid(study):
    series = Series(OBLIQUE)
    centre, radii = series.point(13, 10, 2), np.array([3.1, 2.2, 3.7])
    ends = [centre + sign * axis for axis in np.diag(radii) for sign in (-1, 1)]
    study.store(*series.images)
    study.annotate(series.images[0], aim.shape("Ellipsoid", ends))
    every = np.array([series.point(x + 0.5, y + 0.5, n) for x in range(27) for y in range(21) for n in range(5)])
    expected = in_order(every[np.linalg.norm((every - centre) / radii, axis=1) < 1])
    assert centres(study.out / study.masks()[0]["mask"]) == pytest.approx(expected, abs=1e-3)


def test_holes_are_cut_out_and_islands_stay(study):
    series = Series()
    first, second = series.images[:2]
    rings = [outline(first, 1, 1, 11, 11), outline(first, 3, 3, 9, 9, includeFlag=False), outline(first, 5, 5, 7, 7)]
    study.store(*series.images)
    study.annotate(series.images, *rings, outline(second, 1, 1, 5, 5, includeFlag=False))
    assert study.masks()[0]["voxels"] == str(100 - 36 + 4)


def test_a_crop(study):
    series = Series(OBLIQUE)
    study.store(*series.images)
    study.annotate(series.images[1], outline(None, 1, 8, 9, 12))
    whole = centres(study.out / study.masks()[0]["mask"])
    (row,) = study.masks("--crop", 2, "--with-images")
    assert centres(study.out / row["mask"]) == pytest.approx(whole, abs=1e-3)
    image = sitk.ReadImage(str(study.out / row["image"]))
    assert image.GetSize() == (1 + 8 + 4, 3 + 4 + 3, 1 + 1 + 1)
    assert (
        image[image.TransformPhysicalPointToIndex(series.point(1.5, 8.5, 1).tolist())] == 2 * (1000 + 8 * 27 + 1) - 1000
    )


def test_a_ruler_has_a_crop_and_no_mask(study):
    series = Series()
    study.store(*series.images)
    study.annotate(series.images[1], aim.shape("MultiPoint", [(4, 5), (10, 5)]))
    study.annotate(series.images[1], aim.shape("Point", [(4.5, 5.5)]))
    study.annotate(
        series.images[1], aim.shape("Polyline", [(4, 5), (10, 5), (10, 9)]), aim.measurement(LENGTH, 6.2, "mm")
    )
    assert [(row["mask"], row["image"], row["voxels"]) for row in study.masks("--with-images")] == [("", "", "")] * 3
    rows = study.masks("--crop", 0.5)
    assert [(row["mask"], nibabel.load(study.out / row["image"]).shape) for row in rows[:2]] == [
        ("", (8, 3, 3)),
        ("", (3, 3, 3)),
    ]


def test_pictures(study):
    series = Series(heights=(0, 2, 9))
    series.images[1].WindowCenter, series.images[1].WindowWidth = 1000, 1020
    study.store(*series.images)
    study.annotate(series.images, outline(series.images[1], 0, 0, 3, 2), outline(series.images[2], 5, 5, 6, 6))
    rows = study.masks("--to", "png", "--with-images")
    assert [(row["voxels"], row["volume_mm3"]) for row in rows] == [("6", ""), ("1", "")]
    mask, image = (np.array(Image.open(study.out / rows[0][column])) for column in ("mask", "image"))
    assert (mask.shape, mask.sum(), mask[:2, :3].min()) == ((21, 27), 6 * 255, 255)
    assert (image[0, 0], image[0, 2], image[-1, -1]) == (128, 128, 255)


def test_a_radiograph(study):
    (image,) = Series(heights=(0,)).images
    del image.ImagePositionPatient, image.ImageOrientationPatient, image.PixelSpacing
    image.ImagerPixelSpacing = [0.2, 0.1]
    study.store(image)
    study.annotate(image, outline(None, 1, 1, 4, 3))
    (row,) = study.masks()
    assert (row["voxels"], row["volume_mm3"], "[no-position]" in study.said) == ("6", "", True)
    assert nibabel.load(study.out / row["mask"]).header.get_zooms()[:2] == pytest.approx((0.1, 0.2))


def test_a_scout_and_another_phase_are_no_part_of_the_volume(study):
    series, later, scout = Series(), Series(), Series(SAGITTAL, heights=(3,))
    for number, other in enumerate((series, later, scout)):
        for image in other.images:
            image.update(series.images[0].group_dataset(0x0020)[0x0020000D:0x0020000F])
            image.FrameOfReferenceUID, image.AcquisitionNumber = series.images[0].FrameOfReferenceUID, number
            image.RescaleIntercept = number
        study.store(*other.images)
    study.annotate(later.images[0], outline(None, 0, 0, 1, 1))
    (mask,) = aimgraph.masks(study.notes, study.images, with_images=True)
    assert (mask.image.shape, mask.image[mask.array == 1].tolist()) == ((27, 21, 5), [1])


def test_a_tilted_gantry_gives_a_sheared_affine(study):
    series = Series()
    for number, image in enumerate(series.images):
        image.ImagePositionPatient[1] += 0.07 * number
    study.store(*series.images)
    study.annotate(series.images[4], outline(None, 0, 0, 1, 1))
    mask = nibabel.load(study.out / study.masks()[0]["mask"])
    (voxel,) = np.argwhere(mask.get_fdata())
    assert mask.affine[:3] @ [*voxel, 1] * [-1, -1, 1] == pytest.approx(
        list(series.images[4].ImagePositionPatient), abs=1e-4
    )
    assert "[tilted-series]" in study.said


def missing(study, series):
    study.annotate(Series().images[0], outline(None, 1, 1, 5, 5), name="Bad")


def with_a_gap(study, series):
    other = Series(heights=(0, 2, 6, 8))
    study.store(*other.images)
    study.annotate(other.images[0], outline(None, 1, 1, 5, 5), name="Bad")


def outside(study, series):
    study.annotate(series.images[0], outline(None, 20, 1, 30, 5), name="Bad")


def beyond_the_slices(study, series):
    corners = [series.point(x, y, 4) + 3 * series.normal for x, y in rectangle(1, 1, 5, 5)]
    study.annotate(series.images[0], aim.shape("Polygon", corners), name="Bad")


def across_the_slices(study, series):
    corners = [series.point(1, 1, 0), series.point(5, 1, 0), series.point(5, 1, 3), series.point(1, 1, 3)]
    study.annotate(series.images[0], aim.shape("Polygon", corners), name="Bad")


def of_another_patient(study, series):
    series.images[0].PatientID = "OTHER"
    study.annotate(series.images[0], outline(None, 1, 1, 5, 5), name="Bad")


def partly_missing(study, series):
    images = [series.images[0], Series().images[0]]
    study.annotate(images, *(outline(image, 1, 1, 5, 5) for image in images), name="Bad")


def on_two_series(study, series):
    images = [series.images[0], Series(heights=(0,)).images[0]]
    study.store(images[1])
    study.annotate(images, *(outline(image, 1, 1, 5, 5) for image in images), name="Bad")


def without_its_frame(study, series):
    image = Series().enhanced(range(5))
    study.store(image)
    del image.NumberOfFrames
    study.annotate(image, outline(None, 1, 1, 5, 5), name="Bad")


def on_one_of_two_with_its_uid(study, series):
    first, second = Series(heights=(0, 2)).images
    second.SOPInstanceUID = first.SOPInstanceUID
    study.store(first)
    second.save_as(study.images / "twin.dcm", enforce_file_format=True)
    study.annotate(first, outline(None, 1, 1, 5, 5), name="Bad")


def between_centres(study, series):
    study.annotate(series.images[0], outline(None, 1.6, 1.6, 2.4, 2.4), name="Bad")


def on_a_damaged_image(study, series):
    (image,) = Series(heights=(0,)).images
    image.PixelData = image.PixelData[:100]
    study.store(image)
    study.annotate(image, outline(None, 1, 1, 5, 5), name="Bad")


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (missing, "is missing"),
        (with_a_gap, "has gaps"),
        (outside, "outside its image"),
        (beyond_the_slices, "outside the slices"),
        (across_the_slices, "does not lie in one slice"),
        (of_another_patient, "another patient"),
        (partly_missing, "is missing"),
        (on_two_series, "several series"),
        (without_its_frame, "names no frame"),
        (on_one_of_two_with_its_uid, "different images"),
        (between_centres, "centre of no pixel"),
        (on_a_damaged_image, "cannot be decoded"),
    ],
)
def test_what_cannot_be_right_is_named_and_the_rest_goes_on(spoil, cause, study):
    series = Series()
    study.store(*series.images)
    study.annotate(series.images[1], outline(None, 1, 1, 5, 5), name="Good")
    spoil(study, series)
    rows = study.masks("--with-images", status=1)
    (error,) = [line for line in study.said.splitlines() if line.startswith("error")]
    assert all(words in error for words in ("1.xml", "'Bad'", cause))
    assert sorted(row["voxels"] for row in rows) == ["", "16"]
    assert len(list((study.out / "masks").iterdir())) == 1


@pytest.mark.parametrize(
    ("shapes", "doubt"),
    [
        (lambda s: [outline(s.images[n], 1, 1, 5, 5) for n in (0, 2)], "skip slices"),
        (lambda s: [aim.shape("Ellipse", [(0, 0), (8, 8), (7, 1), (1, 7)], s.images[0])], "is cut there"),
        (lambda s: [aim.shape("Circle", [(9, 9), (12, 9)], s.images[0])], "not square"),
        (
            lambda s: [
                aim.shape("Polygon", [s.point(*p, 1) + 0.7 * s.normal for p in rectangle(1, 1, 5, 5)], s.images[0])
            ],
            "0.7 mm off",
        ),
    ],
)
def test_a_doubtful_mask_is_written_with_a_warning(shapes, doubt, study):
    series = Series(AXIAL)
    study.store(*series.images)
    study.annotate(series.images, *shapes(series))
    assert study.masks()[0]["mask"]
    assert "[doubtful-mask]" in study.said and doubt in study.said


def test_a_replaced_reading_is_left_out(study):
    series = Series()
    study.store(*series.images)
    for hour, size in ((10, 5), (11, 3)):
        study.annotate(series.images[0], outline(None, 0, 0, size, size), name="Mass", dateTime=f"20300103{hour}0000")
    assert [row["voxels"] for row in study.masks()] == ["9"]


def test_users_text_in_file_names_is_made_safe(study):
    series = Series(patient="../=P")
    study.store(*series.images)
    for name in ("../../up", "a:b*\\c\n" + "é" * 300, "A B", "a-b"):
        study.annotate(series.images[0], outline(None, 1, 1, 5, 5), name=name)
    rows = study.masks("--with-images")
    written = {str(path.relative_to(study.out)) for path in study.folder.rglob("*.gz")}
    assert written == {row[column] for row in rows for column in ("mask", "image")}
    assert len({name.lower() for name in written}) == 4 + 1


def test_every_source_and_every_way_to_work_gives_the_same(study, tmp_path):
    for number in range(3):
        series = Series(patient=f"P{number}")
        study.store(*series.images)
        study.annotate(series.images[number], outline(None, 1, 1, 5, 5))
    with zipfile.ZipFile(tmp_path / "images.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for number, path in enumerate(study.images.iterdir()):
            archive.writestr(f"deep/{number}", path.read_bytes()[132 * (number % 2) :])  # some without a preamble
        archive.writestr("README", "no image")
    cli("load", tmp_path / "store", study.notes)
    with ThreadPoolExecutor(2) as threads:
        ways = [
            (study.notes, study.images, 1),
            (study.notes, tmp_path / "images.zip", 2),
            (tmp_path / "store", study.images, threads),
        ]
        results = []
        for number, (notes, images, jobs) in enumerate(ways):
            out = tmp_path / str(number)
            assert aimgraph.write_masks(notes, images, out, with_images=True, jobs=jobs).counts["masks"] == 3
            results.append({path.name: path.read_bytes() for path in out.rglob("*.*")})
    assert len(results[0]) == 7
    assert results[0] == results[1] == results[2]


def test_an_array_comes_with_its_affine(study):
    series = Series(OBLIQUE)
    study.store(*series.images)
    study.annotate(series.images[3], outline(None, 7, 2, 8, 3))
    (mask,) = aimgraph.masks(study.notes, study.images, crop=1)
    (voxel,) = np.argwhere(mask.array)
    assert mask.affine[:3] @ [*voxel, 1] * [-1, -1, 1] == pytest.approx(series.point(7.5, 2.5, 3), abs=1e-4)


def test_wrong_usage(study):
    study.annotate(Series().images[0], outline(None, 1, 1, 5, 5))
    assert (
        "not a folder" in cli("masks", study.notes, "--images", study.folder / "no", "-o", study.out, status=2).stderr
    )
    assert (
        "margin"
        in cli("masks", study.notes, "--images", study.images, "-o", study.out, "--crop", "nan", status=2).stderr
    )
    assert "only to the tables" in cli("table", "features", study.notes, "--images", study.images, status=2).stderr
    assert not study.out.exists()


def test_positions_that_are_rounded_to_a_tenth_still_make_a_grid(study):
    series = Series(OBLIQUE, heights=[0.625 * n for n in range(7)])
    for image in series.images:
        image.ImagePositionPatient = [f"{mm:.1f}" for mm in image.ImagePositionPatient]
    study.store(*series.images)
    study.annotate(series.images[3], outline(None, 3, 2, 4, 3))
    (row,) = study.masks("--strict", "--crop", 1e30)
    assert centres(study.out / row["mask"]) == pytest.approx(np.array([series.point(3.5, 2.5, 3)]), abs=0.15)


@pytest.mark.parametrize("keyword", ["FrameReferenceTime", "AcquisitionTime", "InversionTime"])
def test_phases_are_told_apart_by_their_times(keyword, study):
    series = Series(heights=(0, 2, 4, 0, 2, 4))
    for number, image in enumerate(series.images):
        setattr(image, keyword, "120000" if number < 3 else "120100")
    study.store(*series.images)
    study.annotate(series.images[4], outline(None, 3, 2, 4, 3))
    (mask,) = aimgraph.masks(study.notes, study.images, with_images=True)
    assert mask.image[0, 0].tolist() == [5000, 7000, 9000]


def test_a_slanted_ellipsoid_that_is_cut_warns(study):
    series = Series(heights=range(12))
    study.store(*series.images)
    centre = series.point(6, 10, 6)
    axes = np.array([(2.8, 0, 2.8), (2.7, 0, -2.7), (0, 2, 0)])
    study.annotate(
        series.images[0], aim.shape("Ellipsoid", [centre + sign * axis for axis in axes for sign in (-1, 1)])
    )
    study.masks()
    assert "is cut there" in study.said
