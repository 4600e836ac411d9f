"""What a program may hand to `read`."""

import gzip
import io

import pydicom
import pytest

import aimgraph
from support import TRIAL

ONE = TRIAL / "DEMO-1-visit1-readerA.xml"


@pytest.mark.parametrize("wrap", [bytes, bytearray, memoryview, io.BytesIO, gzip.compress])
def test_bytes_and_streams(wrap):
    assert aimgraph.read(wrap(ONE.read_bytes())) == aimgraph.read(ONE)


def test_an_open_file_is_named_and_stays_open():
    with ONE.open("rb") as file:
        (document,) = aimgraph.read(file)
        assert (document.source, file.closed) == (str(ONE), False)


def test_a_dataset_is_read_as_its_file_is(tmp_path):
    aimgraph.write(ONE, tmp_path / "report.dcm")
    dataset = pydicom.dcmread(tmp_path / "report.dcm")
    without_file = pydicom.Dataset.from_json(dataset.to_json())
    assert aimgraph.read([dataset, ONE]) == aimgraph.read([tmp_path / "report.dcm", ONE])
    assert list(aimgraph.table("measurements", without_file).canonical_value) == [14, 22]


@pytest.mark.parametrize("source", [None, 7, {"a": 1}, [[ONE]], [ONE, None], io.StringIO("<a/>"), object()])
def test_anything_else_is_wrong_usage(source):
    with pytest.raises(aimgraph.UsageError):
        aimgraph.read(source)


@pytest.mark.parametrize("source", [b"", b"<ImageAnnotationCollection>", pydicom.Dataset()])
def test_bad_content_is_a_read_error(source):
    with pytest.raises(aimgraph.ReadError):
        aimgraph.read(source)
