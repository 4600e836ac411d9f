"""Which time point of a trial an annotation says that it belongs to."""

import re
from functools import lru_cache
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.document.document import members
from aimgraph.document.values import in_words, parse_integer
from aimgraph.facts.code_lists import BASELINE, FOLLOW_UP, LESION_CODES, NUMBERED, SCREENING, VISIT_NAMES, squeezed
from aimgraph.terminology.schemes import concept

# AIM has no text for a role, so the name of a time point becomes a code of this scheme.
TIME_POINT_SCHEME = "99TIMEPOINT"
TIME_POINT = Code("C2348792", "UMLS", "Time Point")
TIME_POINT_TYPE = Code("126072", "DCM", "Time Point Type")
_NUMBERED_VISIT = re.compile(r"(week|month|cycle|visit|time ?point|TP|FU|follow.?up) ?\d+", re.IGNORECASE)
_UNPLANNED = ("unscheduled", "unscheduledvisit")
_ANY_FOLLOW_UP = re.compile(r"(followup|restaging|ontreatment|posttreatment|postbaseline)(visit|scan)?")
_KINDS = (BASELINE, FOLLOW_UP, SCREENING)


class TimePoint(NamedTuple):
    """`key` is the same for all annotations of one visit. It is empty if only the `kind` of visit is known."""

    key: str = ""
    name: str = ""
    kind: str = ""
    order: int | None = None

    @property
    def is_unplanned(self) -> bool:
        """Such a visit may as well lie before the treatment."""
        return self.name.casefold().startswith("unscheduled")


NO_TIME_POINT = TimePoint()


def time_point_of(annotation: Node, said: set[str], answers: list[Node]) -> TimePoint:
    """`said` is what the annotation's codes imply, and `answers` has its answers to a question for the visit."""
    kinds = [kind for kind in _KINDS if kind in said]
    if kinds == [BASELINE, SCREENING]:  # a screening scan often serves as the baseline
        kinds = [BASELINE]
    kind = kinds[0] if len(kinds) == 1 else ""
    for answer in answers:
        if time_point := _from_answer(answer, kind):
            return time_point
    for role in members(annotation, "annotationRoleEntity"):
        order = role.roleSequenceNumber if isinstance(role.roleSequenceNumber, int) else None
        if role.roleCode and _is_time_point(role, order):
            return time_point_named(in_words(role.roleCode), order, kind)
    return TimePoint(kind=kind) if kind else NO_TIME_POINT


def _is_time_point(role: Node, order: int | None) -> bool:
    if role.roleCode.scheme == TIME_POINT_SCHEME or concept(TIME_POINT) in map(concept, role.questionTypeCode):
        return True
    is_counted_follow_up = order is not None and LESION_CODES.implied(role.roleCode) == (FOLLOW_UP,)
    return is_counted_follow_up or bool(_NUMBERED_VISIT.fullmatch(in_words(role.roleCode)))


def _from_answer(answer: Node, kind: str) -> TimePoint | None:
    """ePAD counts follow-ups, with 0 for the baseline. Other templates list the visits by name."""
    term = answer.typeCode[0]
    implied = LESION_CODES.implied(term)
    for amount in members(answer, "characteristicQuantification"):
        name = (amount.valueLabel or "").strip() or in_words(amount.__dict__.get("typeCode"))
        number, _ = parse_integer(str(amount.__dict__.get("value", "")))
        if NUMBERED not in implied or not isinstance(number, int) or number < 0:
            return time_point_named(name, None, kind) if name else None
        if number == 0:
            return TimePoint(BASELINE, name or "Baseline", BASELINE, 0)
        return TimePoint(f"fu{number}", name or f"FU{number}", FOLLOW_UP, number)
    # A code that only gives the kind of visit names none.
    return None if implied or not in_words(term) else time_point_named(in_words(term), None, kind)


@lru_cache(maxsize=4096)
def time_point_named(name: str, order: int | None = None, kind: str = "") -> TimePoint:
    """`kind` is what other codes say of the visit."""
    name = name.strip()
    named_kind = next((one for one, pattern in VISIT_NAMES if re.search(pattern, name, re.IGNORECASE)), "")
    if squeezed(name) in _UNPLANNED:  # trials give all such visits one number
        return TimePoint("", name, FOLLOW_UP)
    if _ANY_FOLLOW_UP.fullmatch(squeezed(name)):  # every later visit may be called that, so only its order tells which
        return TimePoint("" if order is None else f"{FOLLOW_UP} {order}", name, FOLLOW_UP, order)
    key = re.sub(r"^followup(?=\d)", "fu", squeezed(name))
    # Punctuation matters between digits: week 1.2 is not week 12, and day -7 is not day 7.
    if re.search(r"\d\W+\d|(^|\s)-\d", name):
        key = " ".join(name.casefold().split())
    return TimePoint(key, name, kind or named_kind, order)
