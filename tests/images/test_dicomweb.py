"""Images from a real Orthanc."""

import re
from copy import deepcopy

import pytest
import requests
from pydicom import uid

import aimgraph
from aimgraph import aim
from images.series import ATTENUATION, HU, MEAN, OBLIQUE, Series, outline, rectangle
from images.test_segmentations import errors_in, refer, segmentation
from servers import free_port


@pytest.fixture
def fetched(monkeypatch):
    """What is asked of the server after each series' UID. The requests go on to it."""
    paths, send = [], requests.Session.send

    def watched(session, request, **options):
        paths.append(re.sub(r".*/series/[\d.]+/", "", request.url))
        return send(session, request, **options)

    monkeypatch.setattr(requests.Session, "send", watched)
    return paths


def files_in(folder):
    return {path.name: path.read_bytes() for path in folder.rglob("*.gz")}


def test_a_server_gives_what_a_folder_does(study, orthanc):
    series, frames = Series(OBLIQUE), Series().enhanced((3, 0, 4, 2, 1))
    frames.compress(uid.RLELossless)
    seg = segmentation(series)
    for place in (study, orthanc):
        place.store(*series.images, frames, seg)
    stale = deepcopy(series.images[1])
    stale.SeriesInstanceUID = "2.25.404"
    unnamed = deepcopy(stale)
    unnamed.SOPInstanceUID = "2.25.405"
    study.annotate(stale, outline(None, 1, 1, 5, 5))
    study.annotate(frames, outline(None, 1, 1, 5, 6, referencedFrameNumber=2))
    study.annotate(series.images[0], refer(seg, series, 2))
    study.annotate(unnamed, aim.shape("Polygon", [series.point(*corner, 2) for corner in rectangle(1, 1, 3, 3)]))
    options = ("--with-images", "--crop", 1)
    local, local_files = study.masks(*options), files_in(study.out)
    assert sorted(int(row["voxels"]) for row in local) == [4, 16, 20, 22]
    assert (study.masks(*options, images=orthanc.url), files_in(study.out)) == (local, local_files)
    assert [errors_in(study.out / row["mask"]) for row in study.masks("--to", "seg", images=orthanc.url)] == [[]] * 4


def test_only_the_frames_that_are_needed_are_fetched(study, orthanc, fetched):
    series, frames = Series(), Series().enhanced((3, 0, 4, 2, 1))
    orthanc.store(*series.images, frames)
    for image, fields in ((series.images[1], {}), (frames, {"referencedFrameNumber": 3})):
        study.annotate(image, outline(None, 0, 0, 1, 1, **fields), aim.measurement(ATTENUATION, 0, HU, MEAN))
    assert len(list(aimgraph.masks(study.notes, orthanc.url))) == 2
    assert all(path.endswith("metadata") for path in fetched)
    assert sorted(aimgraph.table("measurements", study.notes, images=orthanc.url).remeasured_value) == [1000, 7000]
    pixels = {path for path in fetched if not path.endswith("metadata")}
    assert pixels == {f"instances/{series.images[1].SOPInstanceUID}", f"instances/{frames.SOPInstanceUID}/frames/3"}


def test_what_the_server_lacks_and_a_server_that_is_away(study, orthanc):
    study.annotate(Series().images[0], outline(None, 1, 1, 5, 5))
    study.masks(images=orthanc.url, status=1)
    assert "does not have the image" in study.said
    study.masks(images=f"http://127.0.0.1:{free_port()}/dicom-web", status=1)
    assert "cannot be reached" in study.said
