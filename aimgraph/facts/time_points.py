"""Which time point of a trial an annotation says that it belongs to."""

import re
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.document.document import members
from aimgraph.document.values import parse_integer
from aimgraph.facts.code_lists import BASELINE, FOLLOW_UP, LESION_CODES, SCREENING, squeezed
from aimgraph.terminology.schemes import concept

# AIM has no text for a role, so the name of a time point becomes a code of this scheme.
TIME_POINT_SCHEME = "99TIMEPOINT"
TIME_POINT = Code("C2348792", "UMLS", "Time Point")
_WELL_INTO_TREATMENT = re.compile(r"(week|month|cycle) ?0*([2-9]|[1-9]\d+)", re.IGNORECASE)
_KINDS = (BASELINE, FOLLOW_UP, SCREENING)


class TimePoint(NamedTuple):
    """`key` is the same for all annotations of one visit. It is empty if only the `kind` of visit is known."""

    key: str = ""
    name: str = ""
    kind: str = ""
    order: int | None = None


NO_TIME_POINT = TimePoint()


def time_point_of(annotation: Node, said: set[str], numbered: list[Node]) -> TimePoint:
    """`said` is what the annotation's codes imply, and `numbered` has its answers to ePAD's Timepoint question."""
    kinds = [kind for kind in _KINDS if kind in said]
    kind = kinds[0] if len(kinds) == 1 else ""
    for answer in numbered:
        if time_point := _from_number(answer):
            return time_point
    for role in members(annotation, "annotationRoleEntity"):
        if role.roleCode and _is_time_point(role):
            order = role.roleSequenceNumber if isinstance(role.roleSequenceNumber, int) else None
            return _from_name(role.roleCode.meaning or role.roleCode.code or "", order, kind)
    return TimePoint(kind=kind) if kind else NO_TIME_POINT


def _is_time_point(role: Node) -> bool:
    return role.roleCode.scheme == TIME_POINT_SCHEME or concept(TIME_POINT) in map(concept, role.questionTypeCode)


def _from_number(answer: Node) -> TimePoint | None:
    """ePAD counts follow-ups, with 0 for the baseline."""
    for amount in members(answer, "characteristicQuantification"):
        number, _ = parse_integer(str(amount.__dict__.get("value", "")))
        if isinstance(number, int) and number >= 0:
            name = (amount.valueLabel or "").strip()
            if number == 0:
                return TimePoint(BASELINE, name or "Baseline", BASELINE, 0)
            return TimePoint(f"fu{number}", name or f"FU{number}", FOLLOW_UP, number)
    return None


def _from_name(name: str, order: int | None, kind: str) -> TimePoint:
    name = name.strip()
    named_kinds = [one for one in LESION_CODES.implied(Code(displayName=name)) if one in _KINDS]
    if named_kinds == [FOLLOW_UP]:  # every later visit may be called that, so only its order tells which
        return TimePoint("" if order is None else f"{FOLLOW_UP} {order}", name, FOLLOW_UP, order)
    key = re.sub(r"^followup(?=\d)", "fu", squeezed(name))
    if re.fullmatch(r"fu0*[1-9]\d*", key) or _WELL_INTO_TREATMENT.fullmatch(name):
        named_kinds = [FOLLOW_UP]
    # Punctuation matters between digits: week 1.2 is not week 12, and day -7 is not day 7.
    if re.search(r"\d\W+\d|(^|\s)-\d", name):
        key = " ".join(name.casefold().split())
    return TimePoint(key, name, kind or "".join(named_kinds), order)
