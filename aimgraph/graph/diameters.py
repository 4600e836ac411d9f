"""Which of an annotation's calculations are diameters, and which sites and diameters belong to each finding."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from aimgraph.base.namespaces import CODE, PREFIXES
from aimgraph.document import Code, Node
from aimgraph.graph.quantities import Amount, quantity_and_derivation
from aimgraph.terminology.schemes import concept

LONG, SHORT, LENGTH = "long", "short", "length"
_SCT = PREFIXES["sct"]
_AXES = {
    _SCT + "103339001": LONG,  # long axis
    _SCT + "131187009": LONG,  # major axis
    _SCT + "103340004": SHORT,  # short axis
    _SCT + "131188004": SHORT,  # minor axis
    _SCT + "410668003": LENGTH,
    _SCT + "81827009": LENGTH,  # diameter
    PREFIXES["radlex"] + "RID13432": LENGTH,  # diameter
    PREFIXES["radlex"] + "RID39123": LENGTH,
}
# A private code can only be told by its meaning.
_PRIVATE = {"longaxis": LONG, "longestdiameter": LONG, "shortaxis": SHORT, "length": LENGTH, "diameter": LENGTH}
_MAXIMUM = _SCT + "56851009"


class Diameter(NamedTuple):
    mm: float
    axis: str
    calculation: Node


def diameters(calculation: Node, amounts: Iterable[Amount]) -> list[Diameter]:
    axis = _axis(tuple(calculation.typeCode))
    return (
        [Diameter(value, axis, calculation) for value, unit in amounts if unit == "mm" and value >= 0] if axis else []
    )


@lru_cache(maxsize=4096)
def _axis(codes: tuple[Code, ...]) -> str | None:
    quantity, derivation = quantity_and_derivation(list(codes))
    if derivation and concept(derivation) != _MAXIMUM:
        return None
    axes = []
    for term in codes:
        iri = concept(term) or CODE
        axes.append(
            _PRIVATE.get(re.sub("[^a-z]", "", term.meaning.lower())) if iri.startswith(CODE) else _AXES.get(iri)
        )
    # A length may be qualified as the long or short axis by a further code.
    return next((axis for axis in (SHORT, LONG) if axis in axes), axes[codes.index(quantity)] if quantity else None)


def longest(found: Iterable[Diameter]) -> Diameter | None:
    """The greatest long axis, or else the greatest plain length."""
    return max((one for one in found if one.axis != SHORT), key=lambda one: (one.axis == LONG, one.mm), default=None)


def is_present(node: Node) -> bool:
    return node.isPresent is None or node.isPresent is True


def describe_findings(
    annotation: Node, found: list[Diameter], links: list[tuple[Node, Node]]
) -> Iterable[tuple[Node, list[Node], Diameter | None]]:
    """Each finding that is present, with its sites and its diameter. `links` are the ends of the statements.

    Where statements tie a finding to some, those count. Otherwise it has the annotation's sites, and the diameters that
    no other finding claims.
    """
    findings = annotation.imagingObservationEntity
    tied = {(id(a), id(b)) for pair in links for a, b in (pair, pair[::-1])}
    for finding in filter(is_present, findings):
        sites = [site for site in annotation.imagingPhysicalEntity if (id(finding), id(site)) in tied]
        own = [one for one in found if (id(finding), id(one.calculation)) in tied]
        own = own or [one for one in found if not any((id(other), id(one.calculation)) in tied for other in findings)]
        yield finding, list(filter(is_present, sites or annotation.imagingPhysicalEntity)), longest(own)
