"""Pixels, from a folder and from a real Orthanc."""

import json
from copy import deepcopy

import numpy as np
import pydicom
import pytest
from pydicom import uid

import aimgraph
from aimgraph import aim
from aimgraph.images.planes import plane_of
from images.series import item

STORED = np.arange(2 * 64 * 48, dtype=np.uint16).reshape(2, 64, 48) % 4000
SYNTAXES = [uid.ExplicitVRLittleEndian, uid.RLELossless, uid.JPEGLSLossless, uid.JPEG2000Lossless]


@pytest.fixture(scope="module")
def images(tmp_path_factory):
    """Made-up pixels in two frames, in each syntax, and a store that annotates them."""
    folder, found = tmp_path_factory.mktemp("images"), []
    for number, syntax in enumerate(SYNTAXES):
        image = deepcopy(pydicom.examples.ct)
        image.set_pixel_data(STORED, "MONOCHROME1" if number else "MONOCHROME2", 12)
        image.RescaleSlope, image.RescaleIntercept, image.PixelSpacing = 2, -1000, [1, 0.5]
        if syntax.is_compressed:
            image.compress(syntax)
        image.save_as(folder / f"{number}.dcm")
        found.append(image)
    aimgraph.Corpus(folder / "store").load(aim.document(aim.annotation("Made up", found), reader="Made up"))
    return folder, found


def check(client, found):
    path = "/image/" + client.get("/api/documents").json()["documents"][0]["id"]
    for image in found:
        reply = client.get(path, params={"uid": image.SOPInstanceUID, "frame": 2})
        about = json.loads(reply.headers["Aimgraph-Image"])
        assert (
            np.frombuffer(reply.content, "<f4").reshape(about["rows"], about["columns"]) == STORED[1] * 2.0 - 1000
        ).all()
        assert (about["inverted"], about["aspect"]) == (image.PhotometricInterpretation == "MONOCHROME1", 2)
    assert client.get(path, params={"uid": found[0].SOPInstanceUID, "frame": 3}).status_code == 404
    assert client.get(path, params={"uid": "2.25.1"}).status_code == 404
    return path


def test_a_folder(serving, images):
    folder, found = images
    with serving(folder / "store", "--images", folder) as client:
        path = check(client, found)
        assert client.get(path, params={"uid": str(folder / "0.dcm")}).status_code == 404
        client.get(path, params={"uid": found[1].SOPInstanceUID})  # the last file that was read is kept
        original = (folder / "0.dcm").read_bytes()
        (folder / "0.dcm").write_bytes((folder / "1.dcm").read_bytes())
        assert "has changed" in client.get(path, params={"uid": found[0].SOPInstanceUID}).text
        (folder / "0.dcm").write_bytes(original)


def test_orthanc(serving, images, orthanc):
    folder, found = images
    orthanc.store(*found[:-1])
    with serving(folder / "store", "--images", orthanc.url) as client:
        path = check(client, found[:-1])
        stranger = deepcopy(found[0])
        stranger.SOPInstanceUID, stranger.SeriesInstanceUID, stranger.StudyInstanceUID = "2.25.5", "2.25.6", "2.25.7"
        orthanc.store(stranger)
        assert "does not list" in client.get(path, params={"uid": "2.25.5"}).text
        assert "does not have the image" in client.get(path, params={"uid": found[-1].SOPInstanceUID}).text


def test_what_an_image_says_of_how_to_show_it():
    def plane(**attributes):
        return plane_of(item(SOPInstanceUID="2.25.1", Rows=1, Columns=3, **attributes), 1)

    assert plane(PixelAspectRatio=[4, 3]).aspect == pytest.approx(4 / 3)
    assert plane(NominalScannedPixelSpacing=[1, 2]).aspect == plane(ImagerPixelSpacing=[1, 2]).aspect == 0.5
    padded = plane(PixelRepresentation=1, RescaleSlope=1, RescaleIntercept=-1000)
    padded.header.add_new("PixelPaddingValue", "SS", -2000)
    assert padded.window(np.array([[-3000.0, 0, 100]])) == (50, 100)
    assert plane().window(np.array([[0, 1e-6, 4e-6]])) == (2e-6, 4e-6)
    assert plane(BitsStored=8).window(np.full((1, 3, 3), 100, np.uint8)) == (127.5, 255)
    table = item()
    table.add_new("LUTDescriptor", "US", [3, 10, 8])
    table.add_new("LUTData", "US", [0, 51, 255])
    assert plane(VOILUTSequence=[table]).shades(np.array([[5.0, 11, 99]])).tolist() == [[0, 0.2, 1]]
