"""What a stated number says of what was drawn, where that is certain, and when a new measurement bears it out."""

from typing import NamedTuple

from aimgraph.base.report import describe_place
from aimgraph.document import Node
from aimgraph.document.document import members
from aimgraph.document.values import in_words
from aimgraph.facts.code_lists import (
    AREA,
    AROUND_AND_ACROSS,
    DERIVATIONS,
    LENGTH,
    LONG,
    MAXIMUM,
    OF_A_CHARACTERISTIC,
    OTHER_LENGTH,
    PERIMETER,
    PIXEL_STATISTICS,
    PIXEL_VALUES,
    PLAIN_METHODS,
    QUANTITIES,
    SIDES,
    VOLUME,
    squeezed,
)
from aimgraph.facts.content import Content
from aimgraph.facts.drawings import LINE, REGIONS, Drawing
from aimgraph.facts.measurements import Amount, Measurement, Quantity, is_asked_as, is_input

HOUNSFIELD, BECQUERELS = "[hnsf'U]", "Bq/ml"
_SIZE_UNITS = {AREA: "mm2", VOLUME: "mm3"}
_PIXEL_UNITS = (HOUNSFIELD, BECQUERELS, "1", "")
_TOLERANCE = 0.02


class Claim(NamedTuple):
    """That some of a drawing's figures, or of its segments, have this `measure`. Those go by their positions."""

    measure: str  # an axis, OTHER_LENGTH, AREA, VOLUME, or one of AROUND_AND_ACROSS or PIXEL_STATISTICS
    stated: Amount
    figures: tuple[int, ...]
    segments: tuple[int, ...]
    name: str
    place: str


class Remeasured(NamedTuple):
    """`rival` is the result of another usual method, and `half_pixel` is in the value's own unit."""

    value: float
    half_pixel: float
    rival: float | None = None

    def bears_out(self, stated: float) -> bool:
        values = [self.value] if self.rival is None else [self.value, self.rival]
        return any(abs(stated - value) <= max(_TOLERANCE * abs(value), self.half_pixel) for value in values)


def claims_of(content: Content, drawing: Drawing) -> list[Claim | None]:
    """One for each of the annotation's rows in the table of measurements."""
    measurements = [one for one in content.measurements if not is_input(one.calculation)]
    claims: list[Claim | None] = []
    for measurement in measurements:
        scalars = measurement.scalars
        claim = (
            _claim(measurement, scalars[0][1], content, drawing)
            if len(measurement.values) == len(scalars) == 1
            else None
        )
        claims += [claim] * len(measurement.values)
    return [None if claim and _has_a_rival(claim, claims, drawing) else claim for claim in claims]


def _claim(measurement: Measurement, stated: Amount, content: Content, drawing: Drawing) -> Claim | None:
    calculation, quantity, _ = measurement
    measure = _measure(quantity, stated.unit)
    if not measure or id(calculation) in content.ties.inputs or is_asked_as(calculation, OF_A_CHARACTERISTIC):
        return None
    figures, segments = _what_is_measured(calculation, content, drawing)
    if not (figures or segments) or (figures and segments):
        return None
    name = " ".join(filter(None, map(in_words, (quantity.term, quantity.derivation))))
    return Claim(measure, stated, figures, segments, name, describe_place(calculation.place))


def _measure(quantity: Quantity, unit: str) -> str:
    """Empty for what the pixels cannot give, such as a mean of diameters, an SUV, or a number in another unit."""
    if not quantity.term:
        return ""
    statistic = DERIVATIONS.implied(quantity.derivation) if quantity.derivation else ()
    # Cornerstone gives an area the code of a length.
    kind = AREA if unit == "mm2" and squeezed(quantity.term.meaning) == AREA else quantity.kind
    if kind in _SIZE_UNITS:
        is_plain = all(SIDES.implied(term) or PLAIN_METHODS.implied(term) for term in quantity.modifiers)
        return kind if unit == _SIZE_UNITS[kind] and is_plain and not statistic else ""
    if quantity.axis or kind == OTHER_LENGTH:
        own = next(iter(AROUND_AND_ACROSS.implied(quantity.term)), quantity.axis or OTHER_LENGTH)
        if unit != "mm" or statistic not in ((), (MAXIMUM,)):
            return ""
        return LONG if statistic and own == LENGTH else own
    terms = [term for term in (quantity.term, quantity.derivation, *quantity.modifiers) if term]
    statistics = {name for term in terms for name in PIXEL_STATISTICS.implied(term)}
    is_understood = all(any(codes.implied(term) for codes in (PIXEL_STATISTICS, PIXEL_VALUES, SIDES)) for term in terms)
    is_of_pixels = is_understood and unit in _PIXEL_UNITS and not QUANTITIES.implied(quantity.term)
    return statistics.pop() if is_of_pixels and len(statistics) == 1 else ""


def _what_is_measured(calculation: Node, content: Content, drawing: Drawing) -> tuple[tuple[int, ...], tuple[int, ...]]:
    """By statement. Without any, all that the annotation has, if that is one shape, one segment or one region."""
    segmentations = members(content.annotation, "segmentationEntity")
    figures = _positions(content.shapes_measured(calculation), content.shapes)
    segments = _positions(content.ties.among(calculation, segmentations), segmentations)
    if figures or segments:
        is_region = any(drawing.figures[n].kind in REGIONS for n in figures)
        holes = [n for n, figure in enumerate(drawing.figures) if figure.is_hole and n not in figures]
        is_of_holes = all(drawing.figures[n].is_hole for n in figures)
        return (*figures, *(holes if is_region and not is_of_holes else ())), segments
    calculations = members(content.annotation, "calculationEntity")
    if any(content.ties.among(node, calculations) for node in (*content.shapes, *segmentations)):
        return (), ()
    if len(segmentations) == 1 and not content.shapes:
        return (), (0,)
    planes = [(figure.image, figure.frame) for figure in drawing.figures if not figure.is_hole and not figure.is_3d]
    is_one_region = len(drawing.regions) == len(drawing.figures) and len(set(planes)) == len(planes)
    return (tuple(range(len(drawing.figures))), ()) if is_one_region and not segmentations else ((), ())


def _positions(some: list[Node], every: list[Node]) -> tuple[int, ...]:
    return tuple(position for position, node in enumerate(every) if any(node is one for one in some))


def _has_a_rival(claim: Claim, claims: list[Claim | None], drawing: Drawing) -> bool:
    """Two different lengths of one ruler do not tell which is the ruler's. An SR ties a whole group to its shape."""
    is_ruler = [drawing.figures[position].kind for position in claim.figures] == [LINE]
    for other in filter(None, claims):
        is_of_the_same = (other.figures, other.segments) == (claim.figures, claim.segments)
        is_alike = other.measure == claim.measure or (is_ruler and _is_a_span(other) and _is_a_span(claim))
        differs = abs(other.stated.value - claim.stated.value) > _TOLERANCE * abs(claim.stated.value)
        if is_of_the_same and is_alike and differs:
            return True
    return False


def _is_a_span(claim: Claim) -> bool:
    return claim.stated.unit == "mm" and claim.measure != PERIMETER
