"""The Imaging Procedure Description, with its DICOM Object Catalog."""

from collections.abc import Iterator

from aimgraph.base.report import Log
from aimgraph.base.syntax import Element
from aimgraph.document import Code, Document, Node
from aimgraph.document.document import images_of, shapes_of, studies_of
from aimgraph.document.times import parse_time
from aimgraph.document.uids import valid_uid
from aimgraph.document.values import clean_uid, in_words
from aimgraph.facts.shapes import image_of, study_of
from aimgraph.formats.cda import names
from aimgraph.formats.cda.acts import Acts
from aimgraph.formats.cda.elements import add, add_time, is_root
from aimgraph.formats.cda.studies import Instance, Series, Study
from aimgraph.formats.cda.terms import Qualifier, add_term, is_coded
from aimgraph.terminology.dicom import modality, modality_of
from aimgraph.terminology.schemes import oid

_SEGMENTATION = modality("SEG")
_NOT_ACQUIRED = ("SEG", "PR", "KO", "SR", "RTSTRUCT", "RWV")


class Catalog:
    """All that a document refers to. `reported` has the studies that its annotations are filed under."""

    def __init__(self, document: Document) -> None:
        self.studies: dict[Study, dict[Series, dict[str, Instance]]] = {}
        self.instances: dict[str, Instance] = {}
        self.reported: list[Study] = []
        for annotation in document.annotations:
            self._list_images(annotation)
        for annotation in document.annotations:
            self._list_others(annotation)
        if not self.reported:
            self.reported.append(Study(_as_root(document.root.studyInstanceUid)))

    def _list_images(self, annotation: Node) -> None:
        for node in studies_of(annotation):
            study, series = _study(node), _series(node)
            self.studies.setdefault(study, {}).setdefault(series, {})
            for image in images_of(node):
                self._list(Instance(clean_uid(image.sopInstanceUid), clean_uid(image.sopClassUid), study, series))

    def _list_others(self, annotation: Node) -> None:
        filed_under = _filed_under(annotation)
        if filed_under != Study() and filed_under not in self.reported:
            self.reported.append(filed_under)
        for instance in self._others(annotation, filed_under):
            if instance.uid not in self.instances:
                self._list(instance)

    def _others(self, annotation: Node, study: Study) -> Iterator[Instance]:
        """Images that are drawn on but not listed, segmentations and presentation states."""
        for shape in shapes_of(annotation):
            yield Instance(image_of(shape), "", study)
        for mask in annotation.segmentationEntity:
            fields = vars(mask)
            uid = _as_root(fields.get("studyInstanceUid")) or study.uid
            own_study = next((one for one in (study, *self.studies) if one.uid == uid), Study(uid))
            series = Series(_as_root(fields.get("seriesInstanceUid")), _SEGMENTATION)
            sop_class = clean_uid(fields.get("sopClassUid"))
            yield Instance(clean_uid(fields.get("sopInstanceUid")), sop_class, own_study, series)
            yield Instance(clean_uid(fields.get("referencedSopInstanceUid")), "", study)
        for node in studies_of(annotation):
            for other in node.referencedDicomObject:
                yield Instance(clean_uid(other.sopInstanceUid), "", _study(node), Series("", other.modality))

    def _list(self, instance: Instance) -> None:
        if instance.uid:
            self.studies.setdefault(instance.study, {}).setdefault(instance.series, {})[instance.uid] = instance
            self.instances.setdefault(instance.uid, instance)

    def sop_class(self, uid: str) -> str:
        return self.instances[uid].sop_class if uid in self.instances else ""

    def modalities(self, study: Study) -> list[Code]:
        """Those that images were made with. It is one unknown code if there is none."""
        found = {}
        for series in self.studies.get(study, ()):
            if series.modality and series.modality.code not in _NOT_ACQUIRED:
                found[series.modality.code] = series.modality
        return list(found.values()) or [Code()]


def _filed_under(annotation: Node) -> Study:
    filed = study_of(annotation, Log())
    studies = [_study(node) for node in studies_of(annotation)]
    same = (study for study in studies if study.uid == _as_root(filed.uid) and study.date.startswith(filed.date))
    return next(same, Study())


def _as_root(written: str | None) -> str:
    """The id of a study or series has no extension, so one that is no OID gets the UID that it has in an SR."""
    uid = clean_uid(written)
    return uid if not uid or is_root(uid) else valid_uid(uid)


def _study(node: Node) -> Study:
    day, time_of_day = parse_time(node.startDate or ""), parse_time(node.startTime or "", True)
    time = day.date.replace("-", "") if day and day.date[:4] not in ("0001", "9999") else ""
    if day and day.day and time_of_day and time_of_day.time:
        time += time_of_day._replace(date="").text
    return Study(_as_root(node.instanceUid), time, " ".join((node.procedureDescription or "").split()))


def _series(study: Node) -> Series:
    """PS3.20 takes only DICOM's code for a modality."""
    if not study.imageSeries:
        return Series()
    term = study.imageSeries.modality
    if not (term and is_coded(term) and oid(term.scheme) == oid("DCM")):
        term = modality_of(clean_uid(image.sopClassUid) for image in images_of(study))
    return Series(_as_root(study.imageSeries.instanceUid), term)


def add_procedure_code(parent: Element, catalog: Catalog, study: Study) -> None:
    """AIM has only words for the procedure."""
    add_term(parent, "code", Code(displayName=study.description), translations=catalog.modalities(study))


def add_procedure_section(acts: Acts, body: Element, catalog: Catalog) -> None:
    section = acts.section(body, names.PROCEDURE_SECTION, names.PROCEDURE, "Procedure")
    line = acts.line(section, "; ".join(_in_words(catalog, study) for study in catalog.reported))
    technique = acts.start(section, acts.new_id(), [names.TECHNIQUE], class_code="PROC")
    add_procedure_code(technique, catalog, catalog.reported[0])
    acts.finish(technique, line)
    add_time(technique, "effectiveTime", catalog.reported[0].time)
    for term in catalog.modalities(catalog.reported[0]):
        add_term(technique, "methodCode", term)
    add(technique, "targetSiteCode", nullFlavor="NI")
    listing = acts.section(section, names.CATALOG_SECTION, names.CATALOG, "DICOM Object Catalog")
    for study, series in catalog.studies.items():
        _add_study(acts, listing, study, series)


def _in_words(catalog: Catalog, study: Study) -> str:
    modalities = " and ".join(filter(None, map(in_words, catalog.modalities(study))))
    description = f" ({study.description})" if study.description else ""
    return f"{modalities or 'Study'} of {study.date or 'an unknown date'}{description}"


def _add_study(acts: Acts, section: Element, study: Study, all_series: dict[Series, dict[str, Instance]]) -> None:
    study_act = acts.start(section, study.uid, names.STUDY_ACT, class_code="ACT")
    add_term(study_act, "code", names.STUDY)
    if study.description:
        add(study_act, "text", study.description)
    acts.finish(study_act)
    add_time(study_act, "effectiveTime", study.time)
    for series, instances in all_series.items():
        series_act = acts.start(study_act, series.uid, names.SERIES_ACT, class_code="ACT")
        add_term(series_act, "code", names.SERIES, qualifiers=[Qualifier(names.MODALITY, series.modality or Code())])
        acts.finish(series_act)
        for instance in instances.values() or [Instance("", "")]:  # a series must list one
            acts.instance(series_act, instance.uid, instance.sop_class)
