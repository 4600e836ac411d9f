"""Images on a DICOMweb server."""

import os
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from numpy.typing import NDArray
from pydicom import Dataset
from pydicom.pixels.decoders.base import get_decoder
from pydicom.pixels.utils import as_pixel_options
from pydicom.uid import ExplicitVRLittleEndian

from aimgraph.base.errors import require
from aimgraph.document.values import is_oid
from aimgraph.facts.drawings import ImageName
from aimgraph.images.archive import MISSING, SUMMARY, UNUSABLE, ImageError, Instance, decoding, summary_of
from aimgraph.images.files import decoded_frames
from aimgraph.images.planes import frame_count

_FRAMES_AT_ONCE = 100
MOST_SERIES = 1000


class UnreachableError(ImageError):
    """The server failed, which says nothing of what it has."""


class Server:
    def __init__(self, url: str) -> None:
        self.url = url.rstrip("/")
        self._client: Any = None
        self._headers: dict[str, Dataset] = {}  # of one series
        self._last: Dataset | None = None

    def find(self, name: ImageName) -> Instance:
        """Archives and de-identifiers give a series a new UID more often than its images."""
        if name.uid in self._headers:
            return _instance(self._headers[name.uid])
        if not is_oid(name.uid):  # so that a file's text cannot change the path of a request
            raise ImageError(f"the image's UID {name.uid!r} is none that a server could have", MISSING)
        if is_oid(name.series) and is_oid(name.study):
            instance = Instance(name.uid, name.series, name.study)
            with self._asking(), suppress(_AbsentError), _absent_on(400, 404):
                self._header(instance)
                return instance
        with self._asking(), suppress(_AbsentError), _absent_on(404):
            fields = ["StudyInstanceUID", "SeriesInstanceUID"]
            for match in self.client.search_for_instances(fields=fields, search_filters={"SOPInstanceUID": name.uid}):
                instance = _instance(_dataset(match))
                if instance.uid == name.uid and is_oid(instance.series) and is_oid(instance.study):
                    return instance
        raise ImageError(f"the image server does not have the image {name.uid}", MISSING)

    def series_in(self, frame_of_reference: str, studies: Collection[str]) -> list[Instance]:
        """A search cannot go by frame of reference, so these are all series of the studies."""
        found = []
        for study in sorted(filter(is_oid, studies)):
            with self._asking(), suppress(_AbsentError), _absent_on(404):
                uids = [str(_dataset(match).get("SeriesInstanceUID")) for match in self.client.search_for_series(study)]
                found += [Instance("", series, study) for series in sorted(filter(is_oid, uids))]
        return found

    def all_series(self, patient_id: str) -> list[Instance]:
        """No more than a list can use."""
        filters = {"PatientID": patient_id} if patient_id else {}
        with self._asking():
            fields = ["StudyInstanceUID", *SUMMARY]
            matches = self.client.search_for_series(fields=fields, search_filters=filters, limit=MOST_SERIES)
            found = [_instance(header)._replace(summary=summary_of(header)) for header in map(_dataset, matches)]
        return [instance for instance in found if patient_id in ("", instance.summary[0])]

    def header(self, instance: Instance) -> Dataset:
        with self._asking():
            return self._header(instance)

    def _header(self, instance: Instance) -> Dataset:
        if not self._last or self._last.get("SOPInstanceUID") != instance.uid:
            self._last = _dataset(self.client.retrieve_instance_metadata(instance.study, instance.series, instance.uid))
        return self._last

    def headers(self, instance: Instance) -> list[Dataset]:
        if not (is_oid(instance.study) and is_oid(instance.series)):
            raise ImageError("the series' UIDs are none that a server could have", MISSING)
        with self._asking():
            headers = list(map(_dataset, self.client.retrieve_series_metadata(instance.study, instance.series)))
        self._headers = {str(header.SOPInstanceUID): header for header in headers if "Rows" in header}
        return list(self._headers.values())

    def whole(self, instance: Instance) -> Dataset:
        with self._asking():
            uids = (instance.study, instance.series, instance.uid)
            dataset: Dataset = self.client.retrieve_instance(*uids, media_types=(("application/dicom", "*"),))
        return dataset

    def frames(self, header: Dataset, numbers: Sequence[int]) -> list[NDArray[Any]]:
        instance = _instance(header)
        is_grey = "ModalityLUTSequence" not in header and str(header.get("PhotometricInterpretation")).startswith(
            "MONOCHROME"
        )
        if is_grey and header.get("BitsAllocated", 0) >= 8 and len(numbers) < frame_count(header):
            # A server that cannot unpack frames still gives the whole.
            with self._asking(), suppress(_AbsentError), _absent_on(400, 406, 415, 501):
                return self._unpacked_frames(instance, header, numbers)
        whole = self.whole(instance)
        header.update(whole.group_dataset(0x0028))  # lookup tables are bulk data, which the metadata lacks
        return decoded_frames(whole, numbers)

    def near(self, names: Iterable[ImageName], frames_of_reference: Collection[str]) -> "Server":
        return Server(self.url)

    def series_of(self, name: ImageName) -> str:
        return name.series

    def _unpacked_frames(self, instance: Instance, header: Dataset, numbers: Sequence[int]) -> list[NDArray[Any]]:
        uids, media_types = (
            (instance.study, instance.series, instance.uid),
            (("application/octet-stream", ExplicitVRLittleEndian),),
        )
        contents = []
        for start in range(0, len(numbers), _FRAMES_AT_ONCE):
            some = list(numbers[start : start + _FRAMES_AT_ONCE])
            contents += self.client.retrieve_instance_frames(*uids, some, media_types)
        size = header.Rows * header.Columns * header.BitsAllocated // 8
        if len(contents) != len(numbers) or any(not size <= len(content) <= size + 1 for content in contents):
            raise _AbsentError
        with decoding(f"the image {instance.uid} cannot be decoded"):
            options = as_pixel_options(header, number_of_frames=1, pixel_keyword="PixelData")
            return [get_decoder(ExplicitVRLittleEndian).as_array(content, **options)[0] for content in contents]

    @property
    def client(self) -> Any:
        if not self._client:
            module = require("dicomweb_client", "Reading from a DICOMweb server", "images")
            authorization = os.environ.get("AIMGRAPH_IMAGES_AUTHORIZATION")
            headers = {"Authorization": authorization} if authorization else None
            self._client = module.DICOMwebClient(self.url, headers=headers)
            self._client.set_http_retry_params(retry=False)
        return self._client

    @contextmanager
    def _asking(self) -> Iterator[None]:
        """An error's own text may quote the URL, and with it a secret."""
        try:
            yield
        except (OSError, ValueError, LookupError, TypeError, AttributeError) as error:
            status = _status(error)
            if status == 404:
                raise ImageError("the image server does not have the image", MISSING) from None
            cause = "cannot be reached" if isinstance(error, OSError) else "gave an answer that is not DICOMweb"
            raise UnreachableError(f"the image server {f'answered {status}' if status else cause}", UNUSABLE) from None


class _AbsentError(Exception):
    """One way of asking came to nothing, and another may do."""


@contextmanager
def _absent_on(*statuses: int) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if _status(error) in statuses:
            raise _AbsentError from None
        raise


def _status(error: Exception) -> int | None:
    return getattr(getattr(error, "response", None), "status_code", None)


def _dataset(content: dict[str, Any]) -> Dataset:
    """Bulk data is not fetched, and nor are the private elements read, which have most of the flaws."""
    public = {tag: element for tag, element in content.items() if int(tag[:4], 16) % 2 == 0}
    with decoding("the image server's metadata cannot be read"):
        return Dataset.from_json(public, bulk_data_uri_handler=lambda tag, vr, uri: None)


def _instance(header: Dataset) -> Instance:
    uids = (str(header.get(keyword) or "") for keyword in ("SOPInstanceUID", "SeriesInstanceUID", "StudyInstanceUID"))
    return Instance(next(uids), next(uids), next(uids))
