"""What an annotation holds, in words for a report's narrative."""

from aimgraph.document import Code, Node, is_a
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import images_of
from aimgraph.document.geometry import point_nodes
from aimgraph.document.node import values_of
from aimgraph.document.results import number
from aimgraph.document.times import real_day
from aimgraph.document.values import in_words, spell
from aimgraph.facts.findings import ABSENT, UNKNOWN, parts_of, presence, side_of_site
from aimgraph.facts.measurements import Measurement, meant_unit
from aimgraph.model.owl import words
from aimgraph.terminology import units

PRESENCE = {ABSENT: " (absent)", UNKNOWN: " (presence not known)"}
_MOST_VALUES = 12


def terms_in_words(terms: list[Code]) -> str:
    return " ".join(map(in_words, terms)).strip() or "not given"


def with_comment(text: str, node: Node) -> str:
    comment = vars(node).get("comment")
    return f"{text} ({comment})" if comment else text


def answer_in_words(node: Node) -> str:
    """A site, finding or inference, with its characteristics."""
    phrases = [terms_in_words(node.typeCode) + PRESENCE.get(presence(node), "")]
    if isinstance(confidence := node.annotatorConfidence, float) and 0 < confidence < 1:
        phrases.append(f"confidence {spell(confidence)}")
    for part in parts_of(node):
        label = [f"{part.label}:"] if part.label else []
        amounts = map(describe_amount, part.characteristicQuantification)
        phrases.append(" ".join(filter(None, [*label, terms_in_words(part.typeCode), *amounts])))
    return "; ".join(phrases)


def belonging(findings: list[Node], sites: list[Node]) -> str:
    words = ""
    for preposition, nodes in (("of", findings), ("in", sites)):
        if nodes:
            words += f", {preposition} {' and '.join(map(_with_its_side, nodes))}"
    return words


def _with_its_side(node: Node) -> str:
    name = terms_in_words(node.typeCode)
    side = side_of_site(node) if is_a(node, "ImagingPhysicalEntity") else ""
    return name if side in name.casefold() else f"{name} ({side})"


def measurement_in_words(measurement: Measurement) -> str:
    calculation, quantity, values = measurement
    shown = []
    for value in values[:_MOST_VALUES]:
        unit, amount = meant_unit(value.result.unitOfMeasure, quantity), number(value.text)
        if amount is not None:
            shown.append(units.for_people(amount, units.ucum(unit) or unit))
        elif value.text.strip():
            shown.append(f"{value.text.strip()} {unit}".strip())
    if len(values) > _MOST_VALUES:
        shown.append("…")
    name, description = terms_in_words(calculation.typeCode), (calculation.description or "").strip()
    if description.casefold() not in name.casefold():
        name += f" ({description})"
    return f"{name}: {', '.join(shown) or 'no value'}"


def shape_in_words(shape: Node, *, is_hole: bool) -> str:
    kind = shape.uml.name.partition("Dimension")[2] if not shape.uml.abstract else "Outline"
    return f"{'Excluded region' if is_hole else 'Region'}: {kind} of {len(point_nodes(shape))} point(s)"


def images_in_words(study: Node) -> str:
    known = [image for image in images_of(study) if image.sopInstanceUid]
    return f"Images: {len(known)}, of {real_day(study.startDate) or 'no date'}"


def fields_in_words(node: Node) -> str:
    """For a node that has no wording of its own. UIDs mean nothing to a person."""
    phrases = []
    for name, value in values_of(node).items():
        field = node.uml.fields[name]
        if not (field.target or field.many or field.type == "II"):
            text = in_words(value) if isinstance(value, Code) else spell(value)
            if text:
                phrases.append(f"{words(name)}: {text}")
    title = words(node.uml.name.removesuffix("Entity")).capitalize()
    return f"{title} ({'; '.join(phrases)})" if phrases else title
