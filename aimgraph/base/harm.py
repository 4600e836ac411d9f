"""How much a warning matters. Warnings are shown in this order, and never folded behind a lesser one."""

from enum import IntEnum


class Harm(IntEnum):
    PERSON = 0  # something may be filed under the wrong person
    ANSWER = 1  # a number or an answer may be wrong, or missing
    LOSS = 2  # a value is left out or changed
    ROUTINE = 3


# The harm of a warning that does not state its own. Any other kind is routine.
BY_KIND = {
    "patient-conflict": Harm.PERSON,
    "image-patient": Harm.PERSON,
    "no-patient-id": Harm.PERSON,
    "ambiguous-lesion": Harm.ANSWER,
    "broken-reference": Harm.ANSWER,
    "contradiction": Harm.ANSWER,
    "doubtful-mask": Harm.ANSWER,
    "doubtful-shape": Harm.ANSWER,
    "inferred-new": Harm.ANSWER,
    "inferred-target": Harm.ANSWER,
    "left-out": Harm.ANSWER,
    "matched-name": Harm.ANSWER,
    "many-per-organ": Harm.ANSWER,
    "many-targets": Harm.ANSWER,
    "missing-image": Harm.ANSWER,
    "missing-target": Harm.ANSWER,
    "modality-change": Harm.ANSWER,
    "nested-store": Harm.ANSWER,
    "no-baseline": Harm.ANSWER,
    "no-start": Harm.ANSWER,
    "no-study-date": Harm.ANSWER,
    "no-target": Harm.ANSWER,
    "no-terminology": Harm.ANSWER,
    "not-measurable": Harm.ANSWER,
    "nothing-read": Harm.ANSWER,
    "partial-release": Harm.ANSWER,
    "prefix-conflict": Harm.ANSWER,
    "same-identity": Harm.ANSWER,
    "several-diameters": Harm.ANSWER,
    "several-study-dates": Harm.ANSWER,
    "shape-outside-image": Harm.ANSWER,
    "tilted-series": Harm.ANSWER,
    "unfinished": Harm.ANSWER,
    "unknown-state": Harm.ANSWER,
    "unknown-term": Harm.ANSWER,
    "unlinked-code": Harm.ANSWER,
    "unusable-image": Harm.ANSWER,
    "unused-mappings": Harm.ANSWER,
    "value-mismatch": Harm.ANSWER,
    "bad-row": Harm.LOSS,
    "bad-statement": Harm.LOSS,
    "changed": Harm.LOSS,
    "earlier-release": Harm.LOSS,
    "encoding": Harm.LOSS,
    "no-value": Harm.LOSS,
    "not-a-number": Harm.LOSS,
    "not-written": Harm.LOSS,
    "repeated-field": Harm.LOSS,
    "unit-mismatch": Harm.LOSS,
    "unknown-unit": Harm.LOSS,
    "unreadable-result": Harm.LOSS,
    "unreadable-time": Harm.LOSS,
    "unreadable-value": Harm.LOSS,
}
