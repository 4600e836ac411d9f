"""A row for each code of each site, observation, characteristic and inference."""

from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import CHARACTERISTIC_FIELDS, members
from aimgraph.document.values import in_words
from aimgraph.facts.content import Content
from aimgraph.facts.findings import ABSENT, KINDS, PRESENT, parts_of, presence
from aimgraph.facts.measured_values import SEPARATOR, joined
from aimgraph.terminology.schemes import concept

# What a stored document must bring.
PARTS = frozenset((*KINDS.values(), *CHARACTERISTIC_FIELDS, "characteristicQuantification"))
_IS_PRESENT = {PRESENT: True, ABSENT: False}


class FindingRow(NamedTuple):
    kind: str
    label: str | None
    code: str | None
    scheme: str | None
    meaning: str | None
    concept: str | None
    is_present: bool | None
    quantification: str | None
    parent_kind: str | None
    parent: str | None
    confidence: float | None
    comment: str | None


def finding_rows(content: Content, annotation_id: str) -> list[FindingRow]:
    rows = []
    for kind, field in KINDS.items():
        for entity in members(content.annotation, field):
            is_present = _IS_PRESENT.get(presence(entity))
            rows += _rows(entity, kind, is_present)
            for part in parts_of(entity):
                rows += _rows(part, "characteristic", is_present, kind, joined(tuple(entity.typeCode)))
    return rows


def _rows(
    node: Node, kind: str, is_present: bool | None, parent_kind: str | None = None, parent: str | None = None
) -> list[FindingRow]:
    question = next(iter(members(node, "questionTypeCode")), None)
    amounts = map(describe_amount, members(node, "characteristicQuantification"))
    quantification = SEPARATOR.join(filter(None, amounts))
    return [
        FindingRow(
            kind=kind,
            label=(node.label or "").strip() or in_words(question) or None,
            code=(term.code or "").strip() or None,
            scheme=term.scheme or None,
            meaning=term.meaning.strip() or None,
            concept=concept(term),
            is_present=is_present,
            quantification=quantification or None,
            parent_kind=parent_kind,
            parent=parent,
            confidence=_as_number(node.annotatorConfidence),
            comment=node.comment or None,
        )
        for term in node.typeCode or [Code()]
    ]


def _as_number(value: object) -> float | None:
    return float(value) if isinstance(value, float | int) else None
