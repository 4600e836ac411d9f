"""TU and TR as AIM: a document for each subject, reader and scan date, with an annotation for each lesion."""

import re
from collections import defaultdict
from collections.abc import Iterator

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, Notice
from aimgraph.document import Code, Document, Node, make
from aimgraph.document.completion import complete, scalar_result
from aimgraph.document.results import number
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import parse_integer
from aimgraph.facts.code_lists import ACCEPTED_READING, LESION, SIDES
from aimgraph.facts.people import TRIAL_PREFIX
from aimgraph.facts.time_points import TIME_POINT, TIME_POINT_SCHEME, TIME_POINT_TYPE
from aimgraph.formats.sdtm.lesions import Occasion, Record, records_in
from aimgraph.formats.sdtm.results import DIAMETERS, Amount, implied_by, result_of, term_for
from aimgraph.formats.sdtm.tables import DOMAINS, Row, Trial, rows_of
from aimgraph.model import Model
from aimgraph.terminology import cdisc

_NO_LESION = Code("126011", "DCM", "Derived Imaging Measurements")
_BASELINE = Code("C1442488", "UMLS", "Baseline")
_STATUS = cdisc.TESTS["TUMSTATE"][1]
# What has a place in AIM whatever its value. Any other variable goes into the annotation's comment.
_CARRIED = frozenset(("DOMAIN", "STUDYID", "USUBJID", "LNKID", "TESTCD", "EVAL", "EVALID", "VISIT"))
_LASTING_ROLE = re.compile(r"(NON.?)?TARGET\b.*", re.IGNORECASE)


def read_sdtm(trial: Trial, model: Model) -> Iterator[Document | ReadError]:
    """Nothing is read if any table cannot be."""
    rows: list[Row] = []
    notices: list[Notice] = []
    try:
        for item in trial.inputs:
            log = Log(item.name)
            rows += rows_of(item, log)
            notices += log.take()
        log = Log(_check_both(rows, trial))
        found = records_in(rows, log)
        notices += log.take()
        documents = [_document(occasion, records, model) for occasion, records in found.items()]
    except ReadError as error:
        yield error
        return
    documents[0].warnings[:0] = notices
    yield from documents


def _check_both(rows: list[Row], trial: Trial) -> str:
    """Returns the name of the first TR."""
    sources = {row.domain: row.source for row in reversed(rows)}
    for domain, needed in zip(DOMAINS, ("says what each lesion is", "has the measurements"), strict=True):
        if domain not in sources:
            source = next(iter(sources.values()), trial.inputs[0].name)
            raise ReadError(
                f"SDTM needs the table {domain}, which {needed}; it is missing from the sources, or empty", source
            )
    return sources["TR"]


def _document(occasion: Occasion, records: list[Record], model: Model) -> Document:
    rows = [row for record in records for row in record.rows]
    log = Log(next((row for row in rows if row.domain == "TR"), rows[0]).source)
    uid = derived_uid("SDTM", occasion.study, occasion.subject, occasion.reader, occasion.visit, occasion.date)
    user = make(model, "User", name=occasion.reader, loginName=occasion.reader, roleInTrial=occasion.role or None)
    root = make(
        model,
        "ImageAnnotationCollection",
        uniqueIdentifier=uid,
        aimVersion="AIMv4_2",
        description=TRIAL_PREFIX + occasion.study if occasion.study else None,
        user=user if occasion.reader else None,
        person=make(model, "Person", id=occasion.subject),
        imageAnnotation=[_Annotation(occasion, record, uid, model, log).node() for record in records],
    )
    complete(root, Log())  # SDTM has no images, and no time of reading, so all that is marked as not known
    return Document(root, log.source, log.take())


def _lesion_uid(occasion: Occasion, identity: Row) -> str:
    """Each evaluator numbers their own lesions. Two are taken to mean the same one if they also place it alike."""
    place = (identity.get(name).upper() for name in ("LNKID", "LOC", "LAT"))
    return derived_uid("SDTM lesion", occasion.study, occasion.subject, *place)


class _Annotation:
    def __init__(self, occasion: Occasion, record: Record, document_uid: str, model: Model, log: Log) -> None:
        self.occasion = occasion
        self.record = record
        self.model = model
        self.log = log
        self.place = record.rows[-1].place
        self.note = self.make("ImageAnnotation", uniqueIdentifier=derived_uid(document_uid, record.link_id.upper()))
        self.method = next((row.get("METHOD") for row in reversed(record.rows) if row.get("METHOD")), "")
        self.order: int | None = None

    def make(self, class_name: str, **fields: object) -> Node:
        return make(self.model, class_name, place=self.place, **fields)

    def node(self) -> Node:
        record, fields = self.record, vars(self.note)
        fields["name"] = record.link_id or "Results of no one lesion"
        fields["typeCode"] = [LESION if record.link_id else _NO_LESION]
        self.add_visit()
        self.add_study()
        if record.link_id:
            self.add_lesion(record.identity or record.rows[0])
        remarks = []
        for row in record.rows:
            carried = self.add_identification(row) if row.domain == "TU" else self.add_result(row)
            if rest := self.rest_of(row, carried):
                remarks.append(f"{row.get('TESTCD') or row.domain}: {rest}")
        self.add_not_done()
        self.check_diameter()
        if remarks:
            fields["comment"] = "; ".join(remarks)
        return self.note

    def rest_of(self, row: Row, carried: dict[str, str]) -> str:
        """`carried` has the values that a row's own part of the annotation holds."""
        held = {"DTC": self.occasion.date, "METHOD": self.method, "VISITNUM": str(self.order), "ACPTFL": "Y", **carried}
        if row.domain == "TU" and row.get("VISIT").upper() not in ("", self.occasion.visit.upper()):
            carried_anyway = _CARRIED - {"VISIT"}
        else:
            carried_anyway = _CARRIED
        rest = {name: value for name, value in row.values.items() if name not in carried_anyway}
        if row.date == self.occasion.date and ":" not in rest.get("DTC", ""):
            rest.pop("DTC", None)
        return ", ".join(
            f"{row.names[name].upper()}={value}" for name, value in rest.items() if held.get(name) != value
        )

    def add_role(self, term: Code, **fields: object) -> None:
        self.note.annotationRoleEntity.append(self.make("AnnotationRoleEntity", roleCode=term, **fields))

    def add_observation(self, label: str, term: Code) -> None:
        self.note.imagingObservationEntity.append(self.make("ImagingObservationEntity", typeCode=[term], label=label))

    def add_visit(self) -> None:
        rows, visit = self.record.rows, self.occasion.visit
        order, _ = parse_integer(rows[-1].get("VISITNUM"))
        if visit:
            # A row of TU may have been filed with the results of a later visit.
            is_own = rows[-1].domain == "TR" or rows[-1].get("VISIT").upper() == visit.upper()
            self.order = order if isinstance(order, int) and is_own else None
            term = Code(visit, TIME_POINT_SCHEME, visit)
            self.add_role(term, questionTypeCode=[TIME_POINT], roleSequenceNumber=self.order)
        if any(row.domain == "TR" and row.get(flag).upper() == "Y" for row in rows for flag in ("BLFL", "LOBXFL")):
            self.add_role(_BASELINE, questionTypeCode=[TIME_POINT_TYPE])
        if any(row.get("ACPTFL").upper() == "Y" for row in rows if row.domain == rows[-1].domain):
            self.add_role(ACCEPTED_READING)

    def add_study(self) -> None:
        series = self.make("ImageSeries", modality=cdisc.modality_of(self.method) if self.method else None)
        day = self.occasion.date.replace("-", "") or None
        study = self.make("ImageStudy", startDate=day, procedureDescription=self.method or None, imageSeries=series)
        self.note.imageReferenceEntity.append(self.make("DicomImageReferenceEntity", imageStudy=study))

    def add_lesion(self, identity: Row) -> None:
        """What holds at every visit. Without a row of TU, the group of a result may give the role."""
        uid = _lesion_uid(self.occasion, identity)
        vars(self.note)["trackingUniqueIdentifier"] = uid
        role = _result(identity) if identity.domain == "TU" else identity.get("GRPID")
        is_identified_here = any(row.domain == "TU" for row in self.record.rows)
        is_unidentified_new = identity.domain == "TR" and role.upper() == "NEW"
        if not is_identified_here and (_LASTING_ROLE.fullmatch(role) or is_unidentified_new):
            self.add_observation("Type", term_for(role))
        described = next((row for row in (identity, *self.record.parents) if row.get("LOC")), identity)
        if described.get("LOC"):
            term = cdisc.location_term(described.get("LOC"))
            site = self.make("ImagingPhysicalEntity", typeCode=[term], label="Location")
            if described.get("LAT"):
                side = self.make("ImagingPhysicalEntityCharacteristic", typeCode=[_side(described)], label="Laterality")
                site.imagingPhysicalEntityCharacteristic.append(side)
            self.note.imagingPhysicalEntity.append(site)
        for parent in self.record.parents:
            self.add_lesion_observation(predecessorLesionTrackingUid=_lesion_uid(self.occasion, parent))

    def add_lesion_observation(self, **fields: object) -> None:
        uid = self.note.trackingUniqueIdentifier
        observation = self.make(
            "TimePointLesionObservationEntity", lesionUniqueIdentifier=uid, calibration=False, **fields
        )
        self.note.lesionObservationEntity.append(observation)

    def add_identification(self, row: Row) -> dict[str, str]:
        test, result = cdisc.test_term(row.get("TESTCD").upper(), row.get("TEST")), _result(row)
        if result:
            label = "Type" if self.record.link_id else test.meaning
            self.add_observation(label, term_for(result))
        identity = self.record.identity
        located = {name: identity.get(name) for name in ("LOC", "LAT")} if identity else {}
        return {"ORRES": result, "STRESC": result, "TEST": cdisc.TESTS["TUMIDENT"][1], **located}

    def add_result(self, row: Row) -> dict[str, str]:
        code = row.get("TESTCD").upper()
        test = cdisc.test_term(code, row.get("TEST"))
        amount, terms = result_of(row, self.log)
        if (amount or terms) and code in (*DIAMETERS, "TUMSTATE", "LNSTATE") and not self.record.link_id:
            self.log.warn("left-out", f"a {code} has no TRLNKID, so it counts for no lesion", row.place)
        held = {term.meaning for term in terms}
        for term in terms:
            self.add_observation(_STATUS if code in DIAMETERS else test.meaning, term)
        carried = {"BLFL": "Y"}
        if amount:
            self.add_calculation(test, amount)
            held.add(row.get(amount.variable))
            carried.update(STRESU=amount.unit, ORRESU=amount.unit)
            if code in DIAMETERS and not amount.unit:
                self.log.warn("left-out", f"a {code} has no unit, so it is no size", row.place)
        carried.update({name: row.get(name) for name in ("STRESN", "STRESC", "ORRES") if row.get(name) in held})
        return {**carried, "TEST": test.meaning} if amount or terms else carried

    def add_calculation(self, test: Code, amount: Amount) -> None:
        result = scalar_result(self.model, amount.text, amount.unit or "1", test.meaning)
        fields = {"typeCode": [test], "description": test.meaning, "calculationResult": [result]}
        self.note.calculationEntity.append(self.make("CalculationEntity", **fields))

    def check_diameter(self) -> None:
        """Which axis counts depends on the site. DIAMETER is the one that a trial sums, so it repeats one of them."""
        lengths = defaultdict(set)
        for row in self.record.rows:
            lengths[row.get("TESTCD").upper()].add(number(_result(row).replace(",", ".")))
        identity = self.record.identity
        is_target = identity and _result(identity).upper() == "TARGET" and not re.search("[./]", identity.get("LNKID"))
        if is_target and lengths["LPERP"] and not self.note.imagingPhysicalEntity:
            self.log.warn("several-diameters", "a target has no TULOC, so it is taken to be no node", self.place)
        axes = (lengths["LDIAM"] | lengths["LPERP"]) - {None}
        if axes and lengths["DIAMETER"] - axes - {None}:
            message = "a DIAMETER is neither the LDIAM nor the LPERP of its lesion; the size is taken from those"
            self.log.warn("several-diameters", message, self.place)

    def add_not_done(self) -> None:
        """One test that was not done says nothing of a lesion that has another result."""
        results = [row for row in self.record.rows if row.domain == "TR"]
        if not self.record.link_id or not results or any(map(_result, results)):
            return
        reason = next((row.get("REASND") for row in results if row.get("REASND")), "")
        term = term_for(reason) if reason else None
        is_found_here = any(row.domain == "TU" and "NEW" in _result(row).upper() for row in self.record.rows)
        if is_found_here or (term and implied_by(term)):
            self.add_lesion_observation(canMeasureLesion=False, reasonUnableToMeasure=term)
        else:
            self.add_lesion_observation(canEvaluateLesion=False, reasonUnableToEvaluate=term)


def _result(row: Row) -> str:
    return row.get("STRESC") or row.get("ORRES") or row.get("STRESN")


def _side(row: Row) -> Code:
    known = [
        Code(one.code, one.scheme, one.meaning) for one in SIDES.rows if one.meaning.upper() == row.get("LAT").upper()
    ]
    return known[0] if known else cdisc.own_term(row.get("LAT"))
