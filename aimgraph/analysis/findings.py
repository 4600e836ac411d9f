"""Every code of every site, observation, characteristic and inference."""

from collections.abc import Iterator
from typing import NamedTuple

from aimgraph.analysis.context import Note, Reader, words
from aimgraph.base.report import Report
from aimgraph.document import Code, Node
from aimgraph.document.amounts import describe_amount
from aimgraph.document.document import characteristics_of
from aimgraph.terminology.schemes import concept

_KINDS = {
    "site": ("imagingPhysicalEntity", "ImagingPhysicalEntity"),
    "observation": ("imagingObservationEntity", "ImagingObservationEntity"),
    "inference": ("inferenceEntity", "InferenceEntity"),
}


class Finding(NamedTuple):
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
    concept_label: str | None = None


def findings(reader: Reader, notes: list[Note], report: Report) -> Iterator[tuple[Note, Finding]]:
    for note, row in _findings(reader, notes):
        yield (
            note,
            row._replace(concept_label=reader.vocabulary.entry(row.concept).label or None) if row.concept else row,
        )


def _findings(reader: Reader, notes: list[Note]) -> Iterator[tuple[Note, Finding]]:
    entities = {kind: reader.members((note.node for note in notes), *where) for kind, where in _KINDS.items()}
    for note in notes:
        for kind, found in entities.items():
            for entity in found[note.node]:
                # What is named is present, unless the file says that it is not, or that this is not known.
                present = (
                    True
                    if entity.isPresent is None
                    else entity.isPresent
                    if isinstance(entity.isPresent, bool)
                    else None
                )
                yield from ((note, row) for row in _rows(entity, kind, present, None, None))
                parent = " | ".join(filter(None, map(words, entity.typeCode))) or None
                for _, part in characteristics_of(entity):
                    yield from ((note, row) for row in _rows(part, "characteristic", present, kind, parent))


def _rows(
    node: Node, kind: str, present: bool | None, parent_kind: str | None, parent: str | None
) -> Iterator[Finding]:
    label = (node.label or "").strip() or next(map(words, node.questionTypeCode), None)
    amount = " | ".join(filter(None, map(describe_amount, vars(node).get("characteristicQuantification", ())))) or None
    confidence = node.annotatorConfidence if isinstance(node.annotatorConfidence, float) else None
    for term in node.typeCode or [Code()]:
        coded = ((term.code or "").strip() or None, term.scheme or None, term.meaning.strip() or None, concept(term))
        yield Finding(kind, label, *coded, present, amount, parent_kind, parent, confidence, node.comment or None)
