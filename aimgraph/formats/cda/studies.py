"""Studies, series and DICOM objects: as a report lists them, and as AIM refers to them."""

from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple
from urllib.parse import parse_qsl, urlsplit

from aimgraph.base.report import Log
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import complete, set_unknown
from aimgraph.document.times import parse_time
from aimgraph.formats.cda.elements import attribute, find
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.terms import read_qualifiers
from aimgraph.model import Model
from aimgraph.terminology.dicom import modality_of


class Study(NamedTuple):
    """`time` is as the report spells it. What is not known is empty."""

    uid: str = ""
    time: str = ""
    description: str = ""
    accession: str = ""
    modality: Code | None = None

    @property
    def date(self) -> str:
        moment = parse_time(self.time)
        return moment.date if moment else ""


class Series(NamedTuple):
    uid: str = ""
    modality: Code | None = None


class Instance(NamedTuple):
    uid: str
    sop_class: str
    study: Study = Study()
    series: Series = Series()


def study_in(act: Entry) -> Study:
    return Study(act.uid or "", act.time, act.text)


def series_in(act: Entry) -> Iterator[tuple[Series, list[Entry]]]:
    """Those of a Study Act, each with its objects."""
    for part in act.parts:
        if part.tag == "act":
            modality = next((qualifier.value for qualifier in read_qualifiers(part.code)), None)
            yield Series(part.uid or "", modality), [one for one in part.parts if one.is_instance]


def instance_in(entry: Entry) -> Instance:
    """With the study and series that its WADO address gives, if it has one."""
    address = attribute(find(entry.element, "text/reference"), "value")
    try:
        parts = urlsplit(address)
    except ValueError:
        parts = urlsplit("")
    steps = parts.path.split("/")
    named = {name.strip(): value.strip() for name, value in (*pairwise(steps), *parse_qsl(parts.query))}
    study = Study(named.get("studyUID") or named.get("studies", ""))
    series = Series(named.get("seriesUID") or named.get("series", ""))
    return Instance(entry.uid or "", attribute(entry.code, "code"), study, series)


def reference(model: Model, study: Study, series: Series, images: Iterable[Instance]) -> Node:
    """AIM requires a series and an image, and a report does not, so those may be unknown."""
    nodes = [make(model, "Image", sopClassUid=one.sop_class or None, sopInstanceUid=one.uid or None) for one in images]
    modality = series.modality or modality_of(node.sopClassUid for node in nodes) or study.modality
    series_node = make(model, "ImageSeries", instanceUid=series.uid or None, modality=modality, image=nodes)
    day, time_of_day = _day_and_time(study.time)
    study_node = make(
        model,
        "ImageStudy",
        instanceUid=study.uid or None,
        startDate=day or None,
        startTime=time_of_day or None,
        procedureDescription=study.description or None,
        accessionNumber=study.accession or None,
        imageSeries=series_node,
    )
    return make(model, "DicomImageReferenceEntity", imageStudy=study_node)


def fill_in(reference: Node) -> None:
    """Marks as unknown, without a warning, what reports seldom give."""
    set_unknown(reference.imageStudy, "startTime")
    if reference.imageStudy.imageSeries:
        complete(reference.imageStudy.imageSeries, Log())


def _day_and_time(written: str) -> tuple[str, str]:
    """What is no time stays as it is, for the warning that it then gets."""
    moment = parse_time(written)
    if not moment:
        return written, ""
    time_of_day = moment._replace(date="").text if moment.time else ""
    return moment.date.replace("-", ""), time_of_day
