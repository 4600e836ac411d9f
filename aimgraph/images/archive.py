"""What aimgraph needs of a place that has DICOM images."""

import sys
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol
from warnings import catch_warnings

from aimgraph.base.errors import AimError
from aimgraph.base.inputs import Input
from aimgraph.document.times import parse_time
from aimgraph.facts.drawings import ImageName

if TYPE_CHECKING:
    from numpy.typing import NDArray
    from pydicom import Dataset

# The kinds of `ImageError`, which are also the names of warnings and rules.
MISSING, UNUSABLE, OUTSIDE, OTHER_PATIENT = "missing-image", "unusable-image", "shape-outside-image", "image-patient"

# What a list of series shows of each.
SUMMARY = ("PatientID", "StudyDate", "Modality", "SeriesDescription")


class ImageError(AimError):
    """What was drawn cannot be put on an image."""

    def __init__(self, cause: str, kind: str = UNUSABLE) -> None:
        super().__init__(cause, kind)
        self.cause, self.kind = cause, kind

    def __str__(self) -> str:
        return self.cause


class Instance(NamedTuple):
    """Where a DICOM object is. Of other files with its UID, a `rival` has another header, and `copies` do not."""

    uid: str
    series: str
    study: str
    frame_of_reference: str = ""
    file: Input | None = None
    rival: str = ""
    copies: tuple[Input, ...] = ()
    summary: tuple[str, ...] = ()  # the values of SUMMARY


class Archive(Protocol):
    def find(self, name: ImageName) -> Instance:
        """Raises `ImageError` if it is not there, as the other methods do for what they cannot get."""

    def series_in(self, frame_of_reference: str, studies: Collection[str]) -> list[Instance]:
        """An instance of each series that may have this frame of reference."""

    def all_series(self, patient_id: str) -> list[Instance]:
        """An instance of each series of a patient, or of anyone, with its summary."""

    def header(self, instance: Instance) -> "Dataset":
        """It may lack the pixels."""

    def headers(self, instance: Instance) -> "list[Dataset]":
        """Of all in its series, without their pixels."""

    def whole(self, instance: Instance) -> "Dataset": ...

    def frames(self, header: "Dataset", numbers: Sequence[int]) -> "list[NDArray[Any]]":
        """The stored values of these frames, which count from 1."""

    def near(self, names: Iterable[ImageName], frames_of_reference: Collection[str]) -> "Archive":
        """The part that a worker needs for these."""

    def series_of(self, name: ImageName) -> str:
        """Its series' UID, as far as that is known without asking a server."""


def summary_of(header: "Dataset") -> tuple[str, ...]:
    patient_id, _, *others = (str(header.get(keyword) or "").strip() for keyword in SUMMARY)
    return tuple(map(sys.intern, (patient_id, study_date(header), *others)))


def study_date(header: "Dataset") -> str:
    """Spelt as an annotation's is, or empty."""
    moment = parse_time(str(header.get("StudyDate") or ""))
    return moment.date if moment else ""


@contextmanager
def decoding(what: str) -> Iterator[None]:
    """pydicom and its codecs raise errors of all kinds, and warn of flaws that do no harm here."""
    try:
        with catch_warnings(action="ignore"):
            yield
    except (AimError, MemoryError):
        raise
    except Exception as error:
        raise ImageError(f"{what}: {' '.join(str(error).split())[:200]}") from None
