"""Each RECIST follow-up as an AIM annotation of annotations, whose statements point at its inputs."""

from collections.abc import Iterator
from itertools import pairwise

from aimgraph.analysis.recist.assessments import Assessment, Course
from aimgraph.document import Code, Document, Node, make
from aimgraph.document.completion import scalar_result
from aimgraph.document.statements import statement
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import spell
from aimgraph.facts.readings import Reading
from aimgraph.model import Model
from aimgraph.terminology.schemes import OWN_SCHEME

INTERVAL_CHANGE = Code("IntervalChange", OWN_SCHEME, "Interval change")


def interval_changes(courses: list[Course], model: Model) -> Iterator[Document]:
    """UIDs follow from the inputs, and the time is the inputs' latest, so the same data gives the same files."""
    for course in courses:
        known = [visit for visit in course.rows if visit.sum_mm is not None]
        for prior, visit in pairwise(known):
            yield _Change(model, prior, visit).document()


def _uid(reading: Reading) -> str:
    return reading.sighting.annotation.written_uid or ""


class _Change:
    def __init__(self, model: Model, prior: Assessment, visit: Assessment) -> None:
        self.model, self.prior, self.visit = model, prior, visit
        self.name = f"{visit.patient_id} {visit.reader} {visit.study_date}"
        self.key: list[object] = [self.name]
        for assessment in (prior, visit):
            self.key += [(_uid(reading), size.mm) for reading, size in assessment.measured.values()]
        self.links: list[tuple[Node, str, Node]] = []

    def entity(self, class_name: str, role: str, **fields: object) -> Node:
        return make(self.model, class_name, uniqueIdentifier=derived_uid(self.key, role), **fields)

    def calculation(self, code: str, meaning: str, value: float, unit: str, inputs: list[Node]) -> Node:
        result = scalar_result(self.model, spell(round(value, 9)), unit, meaning)
        node = self.entity(
            "CalculationEntity",
            code,
            typeCode=[Code(code, OWN_SCHEME, meaning)],
            description=meaning,
            calculationResult=[result],
        )
        self.links += [(node, "uses", one) for one in inputs]
        return node

    def total(self, visit: Assessment, code: str, meaning: str) -> Node:
        inputs = [
            make(self.model, "CalculationEntity", uniqueIdentifier=size.uid)
            for _, size in visit.measured.values()
            if size.uid
        ]
        return self.calculation(code, meaning, visit.sum_mm or 0, "mm", inputs)

    def pairs(self) -> Iterator[tuple[str, str]]:
        """The UIDs of each target's two annotations. One that split or merged has several such pairs."""
        for now in self.visit.pieces:
            for before in self.prior.pieces:
                is_summed = now.lesion in self.visit.measured and before.lesion in self.prior.measured
                are_both_lasting = now.lesion in self.prior.measured and before.lesion in self.visit.measured
                is_same = now.lesion == before.lesion or (now.roots & before.roots and not are_both_lasting)
                if now.reading and before.reading and is_summed and is_same:
                    yield _uid(before.reading), _uid(now.reading)

    def document(self) -> Document:
        visit, prior, model = self.visit, self.prior, self.model
        sums = [self.total(prior, "PriorSum", "Prior sum of diameters"), self.total(visit, "Sum", "Sum of diameters")]
        difference = (visit.sum_mm or 0) - (prior.sum_mm or 0)
        calculations = [*sums, self.calculation("Change", "Change in sum of diameters", difference, "mm", sums)]
        if prior.sum_mm:
            calculations.append(
                self.calculation(
                    "ChangePct", "Relative change in sum of diameters", 100 * difference / prior.sum_mm, "%", sums
                )
            )
        made = max(reading.sighting.annotation.made for reading, _ in visit.measured.values())[:19] or visit.date
        time = "".join(filter(str.isdigit, made))
        response = Code(visit.response, OWN_SCHEME, visit.response)
        note = self.entity(
            "AnnotationOfAnnotation",
            "note",
            typeCode=[INTERVAL_CHANGE],
            dateTime=time,
            name=self.name,
            comment=f"From {prior.study_date} to {visit.study_date}. For research, not for diagnosis.",
            calculationEntity=calculations,
            inferenceEntity=[
                self.entity(
                    "InferenceEntity", "response", imageEvidence=True, typeCode=[response], label="RECIST 1.1 response"
                )
            ],
        )
        for earlier, later in self.pairs():
            before, now = (make(model, "ImageAnnotation", uniqueIdentifier=uid) for uid in (earlier, later))
            self.links += [(note, "has", before), (note, "has", now)]
            if earlier != later:  # some tools give all visits one UID
                self.links.append((now, "isComparedWith", before))
        note.annotationOfAnnotationStatement.extend(statement(*link) for link in self.links)
        uids = {name: derived_uid(self.key, name) for name in ("studyInstanceUid", "seriesInstanceUid")}
        user = make(model, "User", name="aimgraph recist", loginName="aimgraph")
        root = self.entity(
            "AnnotationOfAnnotationCollection",
            "",
            aimVersion="AIMv4_2",
            dateTime=time,
            user=user,
            annotationOfAnnotation=[note],
            **uids,
        )
        return Document(root, self.name.replace("/", "_").replace("\\", "_").replace(" ", "-") + ".xml")
