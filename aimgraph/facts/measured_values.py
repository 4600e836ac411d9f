"""Each value of each calculation, with what it is a measure of. These are the rows of the table of measurements."""

from functools import lru_cache
from typing import NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Code, Node
from aimgraph.document.values import in_words
from aimgraph.facts.annotations import lesion_side
from aimgraph.facts.code_lists import SIDES
from aimgraph.facts.content import Content
from aimgraph.facts.findings import side_of_site
from aimgraph.facts.measurements import Quantity, is_input, measurement_of

SEPARATOR = " | "


class MeasuredValue(NamedTuple):
    quantity: str | None
    derivation: str | None
    value: str | None
    unit: str | None
    canonical_value: float | None
    canonical_unit: str | None
    concept: str | None
    modifiers: str | None
    description: str | None
    position: str | None
    site: str | None
    laterality: str | None
    finding: str | None
    shape_id: str | None
    parameters: str | None


# An annotation's values, each with its topic, by which a timeline knows whether it counts.
Values = list[tuple[str, MeasuredValue]]


def measured_values(content: Content, annotation_id: str) -> Values:
    ids = content.shape_ids(annotation_id)
    rows = []
    for measurement in content.measurements:
        calculation, quantity, values = measurement
        if is_input(calculation):
            continue
        name, derivation, modifiers = _names(quantity)
        sites = content.sites_measured(calculation)
        topic = content.topic_of(measurement)
        site = _in_words(sites)
        laterality = _side(quantity, sites, content)
        finding = _in_words(content.findings_measured(calculation))
        shape_id = SEPARATOR.join([ids[id(shape)] for shape in content.shapes_measured(calculation)])
        parameters = _parameters(calculation, content)
        for result, text, position, amount in values:
            row = MeasuredValue(
                quantity=name,
                derivation=derivation,
                value=text or None,
                unit=result.unitOfMeasure,
                canonical_value=amount.value if amount else None,
                canonical_unit=amount.unit if amount else None,
                concept=quantity.concept,
                modifiers=modifiers,
                description=calculation.description,
                position=None if position is None else " ".join(map(str, position)),
                site=site,
                laterality=laterality,
                finding=finding,
                shape_id=shape_id or None,
                parameters=parameters,
            )
            rows.append((topic, row))
    return rows


@lru_cache(maxsize=8192)
def _names(quantity: Quantity) -> tuple[str | None, str | None, str | None]:
    return in_words(quantity.term) or None, in_words(quantity.derivation) or None, joined(quantity.modifiers)


@lru_cache(maxsize=8192)
def joined(terms: tuple[Code, ...]) -> str | None:
    return SEPARATOR.join(filter(None, map(in_words, terms))) or None


def _in_words(entities: list[Node]) -> str | None:
    return joined(tuple(dict.fromkeys([term for entity in entities for term in entity.typeCode])))


def _side(quantity: Quantity, sites: list[Node], content: Content) -> str | None:
    """The measurement's own, else that of its sites if they agree, else the lesion's."""
    sides = {side for term in quantity.modifiers for side in SIDES.implied(term)}
    sides = sides or set(map(side_of_site, sites)) - {""} or {lesion_side(content.annotation)}
    return sides.pop().capitalize() or None if len(sides) == 1 else None


def _parameters(calculation: Node, content: Content) -> str | None:
    """The settings of its algorithm, and the numbers that it uses."""
    texts = []
    for parameter in calculation.algorithm.parameter if calculation.algorithm else ():
        texts.append("=".join(filter(None, (parameter.name, parameter.value))))
    for used in content.ties.inputs.get(id(calculation), ()):
        _, quantity, values = measurement_of(used, Log())
        numbers = ", ".join(f"{value.text} {value.result.unitOfMeasure or ''}".strip() for value in values)
        texts.append(f"{in_words(quantity.term)}={numbers}")
    return SEPARATOR.join(filter(None, texts)) or None
