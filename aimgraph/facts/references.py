"""What an annotation of annotations refers to, and what it decides."""

import re
from typing import NamedTuple

from aimgraph.document import Node, walk
from aimgraph.document.document import full_uid, statements_of
from aimgraph.document.statements import ENDS, means_something_elsewhere
from aimgraph.document.values import in_words, unquote

_FOLLOWED_CLASSES = frozenset(("AnnotationEntity", "CalculationEntity"))
_WHOLE_PATIENT = re.compile(r"\b(patient|subject|case|global|all)\b", re.IGNORECASE)


class Verdict(NamedTuple):
    """An adjudication. The readers are named as it names them."""

    accepted: tuple[str, ...]
    rejected: tuple[str, ...]
    is_for_all_visits: bool


def referred_uids(annotation: Node) -> tuple[str, ...]:
    """The annotations and calculations that its statements name, but for its own."""
    own = {unquote(node.__dict__.get("uniqueIdentifier") or "") for node in walk(annotation)}
    uids = []
    for statement in statements_of(annotation):
        for end in ENDS if statement.uml.statement else ():
            field = end + "UniqueIdentifier"
            uid = unquote(getattr(statement, field) or "")
            is_followed = not _FOLLOWED_CLASSES.isdisjoint(getattr(statement.uml.statement, end).lineage)
            if is_followed and uid not in own and means_something_elsewhere(uid):
                uids.append(full_uid(statement, field))
    return tuple(dict.fromkeys(uids))


def verdict_of(annotation: Node) -> Verdict | None:
    observation = annotation.__dict__.get("adjudicationObservation")
    if not observation:
        return None
    scope = in_words(observation.observationScope) if observation.observationScope else ""
    return Verdict(
        accepted=_names(observation.identifierWithinAcceptedPersonObserversRole),
        rejected=_names(observation.identifierWithinRejectedPersonObserversRole),
        is_for_all_visits=bool(_WHOLE_PATIENT.search(scope)),
    )


def _names(written: list[str]) -> tuple[str, ...]:
    return tuple(name.strip() for name in written if name.strip())
