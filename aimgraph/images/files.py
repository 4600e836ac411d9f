"""Images in a folder or a zip file."""

import io
import os
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pydicom
from numpy.typing import NDArray
from pydicom.pixels.utils import iter_pixels
from pydicom.uid import ExplicitVRBigEndian, ExplicitVRLittleEndian, ImplicitVRLittleEndian

from aimgraph.base.errors import ReadError, UsageError
from aimgraph.base.inputs import IO_ERRORS, Input, is_zip, printable, read_error, zip_members
from aimgraph.base.report import Notice, Report
from aimgraph.facts.drawings import ImageName
from aimgraph.images.archive import MISSING, SUMMARY, ImageError, Instance, decoding, summary_of

_NAMES = ("SOPInstanceUID", "SeriesInstanceUID", "StudyInstanceUID", "FrameOfReferenceUID")
# Copies of one object agree in these.
_TELLING = ("SeriesInstanceUID", "PatientID", "ImagePositionPatient", "PixelSpacing", "Rows", "Columns")
# By whether it has implicit VRs, and is little-endian.
_SYNTAXES = {(True, True): ImplicitVRLittleEndian, (False, True): ExplicitVRLittleEndian}
# A file's instance and what tells it from another, or why it cannot be read.
Indexed = tuple[Instance, str] | Notice


def list_files(place: str, report: Report) -> list[Input]:
    """All files below a folder, or in a zip file, with those of the zip files among them."""
    root = Path(place)
    if not (root.is_dir() or root.is_file()):
        raise UsageError(f"{place}: not a folder or a zip file, and not the URL of a DICOMweb server")
    found = []
    for path in _walk(root, set()):
        item = Input(printable(str(path)), str(path), 0)
        try:
            item = item._replace(size=path.stat().st_size)
            is_archive = (path == root or path.suffix.lower() == ".zip") and is_zip(item)
            found += zip_members(item) if is_archive else [item]
        except (ReadError, *IO_ERRORS) as error:
            report.warn(Notice("unusable-image", read_error(error, "").cause, item.name))
    return found


def _walk(path: Path, folders: set[str]) -> Iterator[Path]:
    if path.is_file():
        yield path
    elif path.is_dir() and os.path.realpath(path) not in folders:  # a link may lead back up
        folders.add(os.path.realpath(path))
        for child in sorted(path.iterdir()):
            yield from _walk(child, folders)


def index_files(files: list[Input]) -> list[Indexed]:
    """From the headers of those that are DICOM objects with pixels."""
    found: list[Indexed] = []
    for file in files:
        try:
            header = _read(file, stop_before_pixels=True, specific_tags=[*_NAMES, *_TELLING, *SUMMARY])
            with decoding("its header cannot be read"):
                uids = [str(header.get(keyword) or "").strip() for keyword in _NAMES]
                telling = repr([str(header.get(keyword)) for keyword in _TELLING])
                summary = summary_of(header)
        except _NotDicomError:
            continue
        except ImageError as error:
            found.append(Notice(error.kind, str(error)))
            continue
        uid, series, study, frame_of_reference = uids
        if uid and "Rows" in header:
            found.append((Instance(uid, series or uid, study, frame_of_reference, file, summary=summary), telling))
    return found


def instances_by_uid(indexed: Iterable[Indexed], report: Report) -> dict[str, Instance]:
    instances: dict[str, Instance] = {}
    tellings: dict[str, str] = {}
    for entry in indexed:
        if isinstance(entry, Notice):
            report.warn(entry)
            continue
        instance, telling = entry
        first = instances.setdefault(instance.uid, instance)
        if tellings.setdefault(instance.uid, telling) != telling and instance.file and first.file:
            instances[instance.uid] = first._replace(rival=instance.file.name)
            report.warn(
                Notice("unusable-image", f"has the UID of {first.file.name}, and is another image", instance.file.name)
            )
        elif first is not instance and instance.file:
            instances[instance.uid] = first._replace(copies=(*first.copies, instance.file))
    return instances


class _NotDicomError(ImageError):
    pass


def _read(file: Input, **options: Any) -> pydicom.Dataset:
    with decoding(f"{file.name} cannot be read"), file.open() as stream:
        head = stream.read(132)
        # Without a preamble, a dataset starts with an element of group 2 or 8.
        if head[128:] != b"DICM" and head[:2] not in (b"\x02\0", b"\x08\0"):
            raise _NotDicomError(f"{file.name} is no DICOM file")
        stream.seek(0)
        is_packed = file.members and not options  # a zip file is slow to seek in
        dataset = pydicom.dcmread(io.BytesIO(stream.read()) if is_packed else stream, force=True, **options)
    if "TransferSyntaxUID" not in dataset.file_meta:
        is_implicit, is_little_endian = dataset.original_encoding
        dataset.file_meta.TransferSyntaxUID = _SYNTAXES.get(
            (bool(is_implicit), bool(is_little_endian)), ExplicitVRBigEndian
        )
    return dataset


class Files:
    def __init__(self, instances: dict[str, Instance]) -> None:
        self.instances = instances
        self._by_series = defaultdict[str, list[Instance]](list)
        for instance in instances.values():
            self._by_series[instance.series].append(instance)
        self._last: tuple[str, pydicom.Dataset] | None = None

    def find(self, name: ImageName) -> Instance:
        instance = self.instances.get(name.uid)
        if not instance:
            raise ImageError(f"the image {name.uid} is missing", MISSING)
        if instance.rival and instance.file:
            raise ImageError(f"{instance.file.name} and {instance.rival} are different images with the UID {name.uid}")
        return instance

    def series_in(self, frame_of_reference: str, studies: Collection[str]) -> list[Instance]:
        firsts = [instances[0] for instances in self._by_series.values()]
        if frame_of_reference:
            return [instance for instance in firsts if instance.frame_of_reference == frame_of_reference]
        return [instance for instance in firsts if instance.study in studies]

    def all_series(self, patient_id: str) -> list[Instance]:
        firsts = [instances[0] for instances in self._by_series.values()]
        return [instance for instance in firsts if patient_id in ("", instance.summary[0])]

    def header(self, instance: Instance) -> pydicom.Dataset:
        return self.whole(instance)

    def headers(self, instance: Instance) -> list[pydicom.Dataset]:
        return [self._dataset(one, stop_before_pixels=True) for one in self._by_series.get(instance.series, ())]

    def whole(self, instance: Instance) -> pydicom.Dataset:
        if not self._last or self._last[0] != instance.uid:
            dataset = self._dataset(instance)
            for copy in instance.copies:
                if instance.file and not _have_one_picture(dataset, _read(copy)):
                    raise ImageError(f"{instance.file.name} and {copy.name} have one UID, and different pixels")
            self._last = instance.uid, dataset
        return self._last[1]

    def frames(self, header: pydicom.Dataset, numbers: Sequence[int]) -> list[NDArray[Any]]:
        return decoded_frames(self.whole(self.find(ImageName(str(header.SOPInstanceUID)))), numbers)

    def near(self, names: Iterable[ImageName], frames_of_reference: Collection[str]) -> "Files":
        """A segmentation's images are in its study, or at least in its frame of reference."""
        names = list(names)
        known = [self.instances[name.uid] for name in names if name.uid in self.instances]
        studies = {*(name.study for name in names), *(instance.study for instance in known)} - {""}
        frames = {*frames_of_reference, *(instance.frame_of_reference for instance in known)} - {""}
        series = {instance.series for instance in known}
        wanted = {}
        for uid, instances in self._by_series.items():
            if uid in series or instances[0].study in studies or instances[0].frame_of_reference in frames:
                wanted.update({instance.uid: instance for instance in instances})
        return Files(wanted)

    def series_of(self, name: ImageName) -> str:
        return self.instances[name.uid].series if name.uid in self.instances else ""

    @staticmethod
    def _dataset(instance: Instance, **options: Any) -> pydicom.Dataset:
        assert instance.file
        dataset = _read(instance.file, **options)
        if str(dataset.get("SOPInstanceUID")).strip() != instance.uid:
            raise ImageError(f"the file of the image {instance.uid} has changed since it was indexed", MISSING)
        return dataset


def _have_one_picture(dataset: pydicom.Dataset, other: pydicom.Dataset) -> bool:
    """One may be compressed."""
    with decoding(f"the image {dataset.get('SOPInstanceUID')} cannot be decoded"):
        return dataset.get("PixelData") == other.get("PixelData") or np.array_equal(
            dataset.pixel_array, other.pixel_array
        )


def decoded_frames(dataset: pydicom.Dataset, numbers: Sequence[int]) -> list[NDArray[Any]]:
    with decoding(f"the image {dataset.get('SOPInstanceUID')} cannot be decoded"):
        if dataset.BitsAllocated != 1:
            return list(iter_pixels(dataset, indices=[number - 1 for number in numbers]))
        # A frame of single bits may start within a byte, which pydicom follows only when it decodes them all.
        every = dataset.pixel_array.reshape(-1, dataset.Rows, dataset.Columns)
        return [every[number - 1] for number in numbers]
