"""DICOM SEG, read and written."""

import subprocess

import highdicom
import numpy as np
import pydicom
import pytest
import SimpleITK as sitk

import aimgraph
from aimgraph import aim
from images.series import OBLIQUE, ORIGIN, VOLUME, Series, centres, in_order, item, outline
from support import cli, rows, shared, tool

LIVER = "data/sr/dicom4qi-rsna2018_dataset1_sr-tid1500-ct-liver-example.dcm"
TISSUE = highdicom.sr.CodedConcept("85756007", "SCT", "Tissue")
LABELS = np.zeros((5, 21, 27), np.uint8)
LABELS[0, 2:5, 3:8] = 1
LABELS[1, 10:13, 20:27] = LABELS[4, 20, 26] = 2


def segmentation(series, kind="BINARY", pixels=LABELS, **options):
    for image in series.images:
        image.update(dict.fromkeys(("PatientBirthDate", "PatientSex", "AccessionNumber", "StudyID")))
    segments = [highdicom.seg.SegmentDescription(n, f"Part {n}", TISSUE, TISSUE, "MANUAL") for n in (1, 2)]
    if kind == "FRACTIONAL":
        pixels = np.stack([np.where(pixels == n, 0.6, 0.4) for n in (1, 2)], axis=-1)
    uids = highdicom.UID(), 2, highdicom.UID(), 1
    return highdicom.seg.Segmentation(series.images, pixels, kind, segments, *uids, "Made up", "x", "1", "1", **options)


def refer(seg, series, number):
    uids = {"sopInstanceUid": seg.SOPInstanceUID, "sopClassUid": seg.SOPClassUID}
    return aim.DicomSegmentationEntity(
        **uids, referencedSopInstanceUid=series.images[0].SOPInstanceUID, segmentNumber=number
    )


def second_segment(series):
    return in_order([series.point(x + 0.5, y + 0.5, n) for n, y, x in np.argwhere(LABELS == 2)])


@pytest.mark.parametrize("kind", ["BINARY", "FRACTIONAL", "LABELMAP"])
@pytest.mark.parametrize("has_images", [True, False])
def test_a_segment_with_or_without_its_images(kind, has_images, study):
    series = Series(OBLIQUE, heights=(8, 6, 4, 2, 0))
    seg = segmentation(series, kind)
    study.store(seg, *series.images * has_images)
    study.annotate(series.images[0], refer(seg, series, 2), aim.measurement(VOLUME, 17.6, "mm3"))
    (row,) = study.masks("--with-images")
    assert centres(study.out / row["mask"]) == pytest.approx(second_segment(series), abs=1e-3)
    assert (float(row["volume_mm3"]), bool(row["image"])) == (pytest.approx(22 * 0.8), has_images)
    assert study.remeasured() == [22 * 0.8]


def test_a_segmentation_that_is_flipped_and_cut_goes_on_the_series_grid(study):
    series = Series(OBLIQUE)
    whole = highdicom.get_volume_from_series(series.images)
    labels = whole.with_array(LABELS if np.allclose(whole.position, series.point(0.5, 0.5, 0)) else LABELS[::-1])
    seg = segmentation(series, pixels=labels[:, :1:-1, 3:].permute_spatial_axes([0, 2, 1]))
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    (mask,) = aimgraph.masks(study.notes, study.images)
    assert np.array_equal(mask.array.T, LABELS == 2)


def test_a_segmentation_on_a_finer_grid_is_resampled_with_a_warning(study):
    series = Series()
    fine = LABELS.repeat(3, axis=1).repeat(3, axis=2)
    corner = series.point(1 / 6, 1 / 6, 0)
    affine = np.array([[0, 0, 0.5 / 3, corner[0]], [0, 0.8 / 3, 0, corner[1]], [2, 0, 0, corner[2]], [0, 0, 0, 1]])
    seg = segmentation(series, pixels=highdicom.Volume(fine, affine, "PATIENT", series.images[0].FrameOfReferenceUID))
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    assert centres(study.out / study.masks()[0]["mask"]) == pytest.approx(second_segment(series), abs=1e-3)
    assert "resampled" in study.said


def test_a_series_that_lacks_slices_does_not_cut_the_mask(study):
    series = Series()
    seg = segmentation(series)
    study.store(seg, *series.images[:3])
    study.annotate(series.images[0], refer(seg, series, 2))
    assert centres(study.out / study.masks()[0]["mask"]) == pytest.approx(second_segment(series), abs=1e-3)
    assert "beyond the images" in study.said


def test_a_segment_that_is_not_there(study):
    series = Series()
    seg = segmentation(series)
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 3))
    study.masks(status=1)
    assert "names segment 3, and its segmentation has 1, 2" in study.said


def test_the_liver(tmp_path):
    images = shared("peers/pixels/liver/images")
    cli("masks", shared(LIVER), "--images", images, "-o", tmp_path, "--strict")
    (mask,) = (tmp_path / "masks").iterdir()
    ours, theirs = (sitk.ReadImage(str(path)) for path in (mask, shared("peers/pixels/liver/liver_seg.nrrd")))
    on_their_grid = sitk.GetArrayFromImage(sitk.Resample(ours, theirs, interpolator=sitk.sitkNearestNeighbor))
    assert np.array_equal(on_their_grid, sitk.GetArrayFromImage(theirs) > 0)
    assert sitk.GetArrayFromImage(ours).sum() == on_their_grid.sum() == 107_098
    measured = rows("table", "measurements", shared(LIVER), "--images", images)
    assert [float(f"{float(row['remeasured_value']):.6g}") for row in measured] == [
        float(row["canonical_value"]) for row in measured
    ]
    assert len(measured) == 6


@pytest.mark.parametrize(
    ("notes", "images", "voxels"),
    [("data/sr/qiicr-sr.dcm", "head-neck", 795), ("data/epad-json/testsegaim.json", "epad", 2492)],
)
def test_real_segmentations_without_their_images(notes, images, voxels, tmp_path):
    (mask,) = aimgraph.masks(shared(notes), shared("peers/pixels") / images)
    assert mask.voxels == mask.array.sum() == voxels
    aimgraph.write_masks(shared(notes), shared("peers/pixels") / images, tmp_path, "seg")
    (path,) = (tmp_path / "masks").iterdir()
    assert (errors_in(path), pydicom.dcmread(path).pixel_array.sum()) == ([], voxels)


def errors_in(path):
    said = subprocess.run([tool("dciodvfy"), path], capture_output=True, text=True, errors="replace").stderr
    assert "Segmentation" in said
    return [line for line in said.splitlines() if line.startswith("Error")]


@pytest.mark.parametrize("options", [(), ("--crop", 1)])
@pytest.mark.parametrize("is_enhanced", [False, True])
def test_a_mask_as_a_segmentation(options, is_enhanced, study):
    series = Series(OBLIQUE, heights=(8, 6, 4, 2, 0))
    images = [series.enhanced((3, 0, 4, 2, 1))] if is_enhanced else series.images
    shapes = [
        outline(images[0], *box, referencedFrameNumber=frame) if is_enhanced else outline(images[n], *box)
        for n, frame, box in ((1, 5, (20, 10, 27, 13)), (4, 3, (26, 20, 27, 21)))
    ]
    codes = aim.site(("RID58", "RadLex", "liver")), aim.finding(("RID3874", "RadLex", "mass"))
    study.store(*images)
    study.annotate(images, *shapes, *codes, name="Läsion\\" + "x" * 80, trackingUniqueIdentifier="2.25.77")
    path = study.out / study.masks("--to", "seg", *options)[0]["mask"]
    assert errors_in(path) == []
    seg = highdicom.seg.segread(path)
    volume = seg.get_volume(combine_segments=True)
    found = in_order(volume.map_indices_to_reference(np.argwhere(volume.array)))
    assert found == pytest.approx(second_segment(series), abs=1e-3)
    (segment,) = seg.SegmentSequence
    said = (
        segment.SegmentedPropertyTypeCodeSequence[0].CodeValue,
        segment.AnatomicRegionSequence[0].CodeValue,
        segment.TrackingUID,
    )
    assert (*said, segment.SegmentLabel[:6]) == ("RID3874", "RID58", "2.25.77", "Läsion")


def test_thick_frames_fill_the_slices_that_they_cover(study):
    series = Series(heights=range(9))
    affine = np.array([[0, 0, 0.5, ORIGIN[0]], [0, 0.8, 0, ORIGIN[1]], [3, 0, 0, ORIGIN[2] + 1], [0, 0, 0, 1]])
    labels = np.zeros((3, 21, 27), np.uint8)
    labels[:, 2:4, 2:5] = 2
    seg = segmentation(series, pixels=highdicom.Volume(labels, affine, "PATIENT", series.images[0].FrameOfReferenceUID))
    seg.SharedFunctionalGroupsSequence[0].PixelMeasuresSequence = [item(PixelSpacing=[0.8, 0.5], SliceThickness=3)]
    for group in seg.PerFrameFunctionalGroupsSequence:
        group.pop("DerivationImageSequence", None)
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    assert float(study.masks()[0]["volume_mm3"]) == pytest.approx(18 * 0.5 * 0.8 * 3)


def test_an_edited_copy_with_the_same_uid_is_not_chosen_in_silence(study):
    series = Series()
    seg = segmentation(series)
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    seg.save_as(study.images / "copy.dcm")
    study.masks("--strict")
    seg.PixelData = bytes(len(seg.PixelData))
    seg.save_as(study.images / "copy.dcm")
    study.masks(status=1)
    assert "have one UID, and different pixels" in study.said


def test_a_segment_on_two_phases_is_not_merged(study):
    series = Series()
    seg = segmentation(series)
    frames = seg.PerFrameFunctionalGroupsSequence
    frames[-1].PlanePositionSequence = frames[-2].PlanePositionSequence
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    study.masks(status=1)
    assert "several volumes" in study.said


def test_a_segmentation_of_an_uneven_series_gets_no_invented_grid(study):
    series = Series(heights=(0, 2, 5, 10, 15))
    labels = np.zeros_like(LABELS)
    labels[1:4, 2:4, 2:5] = 2
    seg = segmentation(series, pixels=labels)
    study.store(seg, *series.images)
    study.annotate(series.images[0], refer(seg, series, 2))
    study.masks(status=1)
    assert "uneven spacing" in study.said


def test_images_that_are_missing_do_not_thin_a_segment(study):
    series = Series()
    seg = segmentation(series)
    study.store(seg, *series.images[::2])
    study.annotate(series.images[0], refer(seg, series, 2))
    assert centres(study.out / study.masks()[0]["mask"]) == pytest.approx(second_segment(series), abs=1e-3)


@pytest.mark.parametrize("options", [(), ("--crop", 1)])
def test_a_segmentation_names_the_frame_of_its_own_phase(options, study):
    image = Series().enhanced([*range(5), *range(5)])
    for number, group in enumerate(image.PerFrameFunctionalGroupsSequence):
        group.FrameContentSequence = [item(TemporalPositionIndex=1 + number // 5)]
    study.store(image)
    study.annotate(image, outline(image, 3, 2, 9, 6, referencedFrameNumber=9))
    path = study.out / study.masks("--to", "seg", *options)[0]["mask"]
    (frame,) = pydicom.dcmread(path).PerFrameFunctionalGroupsSequence
    (source,) = frame.DerivationImageSequence[0].SourceImageSequence
    assert (source.ReferencedSOPInstanceUID, source.ReferencedFrameNumber) == (image.SOPInstanceUID, 9)
    assert errors_in(path) == []


def test_a_segmentation_of_a_radiograph(study):
    image = Series().images[0]
    del image.ImagePositionPatient, image.ImageOrientationPatient, image.FrameOfReferenceUID
    study.store(image)
    study.annotate(image, outline(image, 3, 2, 9, 6))
    path = study.out / study.masks("--to", "seg")[0]["mask"]
    assert (errors_in(path), pydicom.dcmread(path).pixel_array.sum()) == ([], 24)
