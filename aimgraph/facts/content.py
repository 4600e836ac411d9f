"""What one annotation holds: its measurements, sites, findings and shapes, and which of them belong together."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Document, Node
from aimgraph.document.document import members, shapes_of, statements_of
from aimgraph.document.statements import Placed, find_end
from aimgraph.document.values import unquote
from aimgraph.facts.answers import is_bookkeeping
from aimgraph.facts.code_lists import AREA, INPUT, LONG, NO_LESION, OF_A_CHARACTERISTIC, SHORT, VOLUME
from aimgraph.facts.findings import is_in_words, is_present
from aimgraph.facts.measurements import Measurement, is_asked_as, measurement_of

_LINKED_FIELDS = (
    "calculationEntity",
    "imagingObservationEntity",
    "imagingPhysicalEntity",
    "markupEntity",
    "segmentationEntity",
)


class Diameter(NamedTuple):
    mm: float
    axis: str
    measurement: Measurement


class Ties:
    """The statements between a document's entities, by the `id` of an end."""

    def __init__(self, document: Document) -> None:
        self.partners: dict[int, set[int]] = {}  # both ways round
        self.inputs: dict[int, list[Node]] = {}  # what each calculation uses
        annotations = document.annotations
        if not any(map(statements_of, annotations)):
            return
        by_uid: dict[str, list[Placed]] = {}
        for position, annotation in enumerate(annotations):
            entities = [annotation]
            for name in _LINKED_FIELDS:
                entities += members(annotation, name)
            for entity in entities:
                by_uid.setdefault(unquote(entity.uniqueIdentifier or ""), []).append(Placed(entity, "", position))
        for position, annotation in enumerate(annotations):
            for statement in statements_of(annotation):
                self._add(statement, position, by_uid)

    def _add(self, statement: Node, position: int, by_uid: dict[str, list[Placed]]) -> None:
        if not statement.uml.statement:
            return
        subjects, _ = find_end(statement, "subject", position, by_uid)
        objects, _ = find_end(statement, "object", position, by_uid)
        if len(subjects) != 1 or len(objects) != 1:
            return
        subject, target = subjects[0].node, objects[0].node
        self.partners.setdefault(id(subject), set()).add(id(target))
        self.partners.setdefault(id(target), set()).add(id(subject))
        if statement.uml.statement.predicate.name == "uses" and "CalculationEntity" in target.uml.lineage:
            self.inputs.setdefault(id(subject), []).append(target)

    def among(self, node: Node, others: Iterable[Node]) -> list[Node]:
        """Those of `others` that a statement ties to the node."""
        partners = self.partners.get(id(node))
        return [other for other in others if id(other) in partners] if partners else []


class Content:
    """`sites` and `findings` are those that are present, and that describe the lesion."""

    def __init__(self, annotation: Node, ties: Ties, log: Log) -> None:
        self.annotation = annotation
        self.ties = ties
        self.observations = members(annotation, "imagingObservationEntity")
        self.shapes = list(shapes_of(annotation))
        self.measurements = [measurement_of(node, log) for node in members(annotation, "calculationEntity")]
        self.findings = [node for node in self.observations if _is_finding(node)]
        self.sites = [node for node in members(annotation, "imagingPhysicalEntity") if self._is_site(node)]
        self.is_about_a_lesion = not any(map(NO_LESION.implied, annotation.typeCode))
        self.diameters = self._diameters(log) if self.is_about_a_lesion else []

    def shape_ids(self, annotation_id: str) -> dict[int, str]:
        """A name for each shape, by its `id`. Tools repeat UIDs, so this goes by position."""
        return {id(shape): f"{annotation_id}-{number}" for number, shape in enumerate(self.shapes, 1)}

    def topic_of(self, measurement: Measurement) -> str:
        """What a later annotation must measure to replace it: for a diameter, its axis."""
        is_diameter = any(diameter.measurement is measurement for diameter in self.diameters)
        return measurement.quantity.axis if is_diameter else measurement.quantity.topic

    def sites_of(self, finding: Node) -> list[Node]:
        """The sites that statements give a finding, or else the annotation's."""
        tied = self.ties.among(finding, members(self.annotation, "imagingPhysicalEntity"))
        return [site for site in tied if is_present(site)] if tied else self.sites

    def diameters_of(self, finding: Node) -> list[Diameter]:
        """The diameters that statements give a finding, or else those that no other finding claims."""
        own, unclaimed = [], []
        for diameter in self.diameters:
            claimants = self.ties.among(diameter.measurement.calculation, self.observations)
            if any(claimant is finding for claimant in claimants):
                own.append(diameter)
            elif not claimants:
                unclaimed.append(diameter)
        return own or unclaimed

    def findings_measured(self, calculation: Node) -> list[Node]:
        tied = self.ties.among(calculation, self.observations)
        return [finding for finding in tied if is_present(finding)] if tied else self.findings

    def sites_measured(self, calculation: Node) -> list[Node]:
        if own := self.ties.among(calculation, self.sites):
            return own
        if not self.ties.partners:
            return self.sites
        of_findings = []
        for finding in self.ties.among(calculation, self.observations):
            of_findings += self.ties.among(finding, self.sites)
        return of_findings or [site for site in self.sites if not self._is_of_other_measurements(site)]

    def shapes_measured(self, calculation: Node) -> list[Node]:
        """The shapes that statements give a calculation. With none, a lone shape is all that it can have measured."""
        if tied := self.ties.among(calculation, self.shapes):
            return tied
        if len(self.shapes) != 1 or members(self.annotation, "segmentationEntity"):
            return []
        is_claimed = self.ties.among(self.shapes[0], members(self.annotation, "calculationEntity"))
        return [] if is_claimed else self.shapes

    def _is_site(self, site: Node) -> bool:
        return is_present(site) and not is_bookkeeping(site) and not self._is_of_something_absent(site)

    def _is_of_other_measurements(self, site: Node) -> bool:
        is_claimed = self.ties.among(site, members(self.annotation, "calculationEntity"))
        return bool(is_claimed) and not self.ties.among(site, self.observations)

    def _is_of_something_absent(self, node: Node) -> bool:
        """Whether statements tie it only to findings that are not present, beside one that is."""
        if not self.findings or len(self.observations) == 1:
            return False
        tied = self.ties.among(node, self.observations)
        return bool(tied) and not any(map(is_present, tied))

    def _diameters(self, log: Log) -> list[Diameter]:
        found = []
        for measurement in self.measurements:
            if not measurement.quantity.axis or self._is_of_something_absent(measurement.calculation):
                continue
            if is_asked_as(measurement.calculation, INPUT, OF_A_CHARACTERISTIC):
                continue
            for _, amount in measurement.scalars:
                if amount.unit == "mm" and amount.value >= 0:
                    found.append(Diameter(amount.value, measurement.quantity.axis, measurement))
        if not self.ties.inputs:
            return found
        own = [diameter for diameter in found if not self._is_sum(diameter, found) and not self._is_input(diameter)]
        if found and not own:
            message = "every diameter of an annotation is a sum or the input of another number, so it has no size"
            log.warn("left-out", message, self.annotation.place)
        return own

    def _is_sum(self, diameter: Diameter, diameters: list[Diameter]) -> bool:
        inputs = self.ties.inputs.get(id(diameter.measurement.calculation), [])
        if len(inputs) < 2:
            return False
        quiet = Log()
        total = 0.0
        for calculation in inputs:
            total += sum(amount.value for _, amount in measurement_of(calculation, quiet).scalars)
        return math.isclose(total, diameter.mm, abs_tol=0.1)

    def _is_input(self, diameter: Diameter) -> bool:
        """An input may be an earlier visit's or another lesion's. It is this one's if it was drawn here, if it is
        said to have it, or if the lesion's own area or volume follows from it."""
        calculation = diameter.measurement.calculation
        users = []
        for measurement in self.measurements:
            if any(node is calculation for node in self.ties.inputs.get(id(measurement.calculation), ())):
                users.append(measurement)
        if all(user.quantity.kind in (AREA, VOLUME) for user in users):
            return False
        drawn = (*self.shapes, *members(self.annotation, "segmentationEntity"))
        return not self.ties.among(calculation, (*drawn, *self.findings, *self.sites, self.annotation))


def _is_finding(observation: Node) -> bool:
    return is_present(observation) and not is_bookkeeping(observation) and not is_in_words(observation)


def contents_of(document: Document, log: Log) -> list[Content]:
    ties = Ties(document)
    return [Content(annotation, ties, log) for annotation in document.annotations]


def longest(diameters: Iterable[Diameter]) -> Diameter | None:
    """The greatest long axis, or else the greatest plain length."""
    candidates = [diameter for diameter in diameters if diameter.axis != SHORT]
    return max(candidates, key=lambda diameter: (diameter.axis == LONG, diameter.mm), default=None)
