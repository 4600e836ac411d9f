"""What a template's question asks, by its wording."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from aimgraph.facts import code_lists

_CLAUSE = re.compile(r"(?<=\w)\W+(at(?! (the )?(last|prior|previous))|vs|versus|from|since|compared|relative)\b.*")
_SUBJECTS = frozenset(map(str.casefold, code_lists.QUESTION_SUBJECTS))
_FILLERS = frozenset(code_lists.QUESTION_FILLERS)
_STATUS = frozenset(map(str.casefold, code_lists.STATUS_QUESTIONS))


class Asks(IntEnum):
    """Those that say most come first."""

    STATUS = 0
    TIME_POINT = 1
    CERTAINTY = 2
    RELATED = 3  # which a status may answer, among other things
    ELSEWHERE = 4  # not about this lesion today
    PROPERTY = 5
    UNKNOWN = 6
    NOTHING = 7


class Question(NamedTuple):
    """`words` are those that say what it asks."""

    asks: Asks
    names_the_lesion: bool = False
    is_about_new_lesions: bool = False
    words: frozenset[str] = frozenset()


@lru_cache(maxsize=4096)
def question_in(wording: str) -> Question:
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", wording).casefold()
    text = _CLAUSE.sub("", re.sub(r"time.point", "timepoint", text)).replace("lymph node state", "lesion state")
    words = set(re.findall(r"[^\W\d_]+", text))
    asked = frozenset(words - _SUBJECTS - _FILLERS)
    # SR gives every finding this name, so it asks nothing.
    asks = Asks.NOTHING if words <= {"finding"} else _asks(asked)
    return Question(asks, not words.isdisjoint(_SUBJECTS), "new" in words, asked)


def names_a_property(text: str) -> bool:
    return any(word in text.casefold() for word in code_lists.PROPERTIES)


def _asks(words: frozenset[str]) -> Asks:
    if not words.isdisjoint(code_lists.OTHER_QUESTIONS):
        return Asks.ELSEWHERE
    if any(map(names_a_property, words)):
        return Asks.PROPERTY
    if not words.isdisjoint(code_lists.CERTAINTY_QUESTIONS):
        return Asks.CERTAINTY
    rest = words.difference(code_lists.TIME_POINT_QUESTIONS)
    if words and not rest:
        return Asks.TIME_POINT
    if not rest <= _STATUS.union(code_lists.RELATED_QUESTIONS):
        return Asks.UNKNOWN
    return Asks.RELATED if rest.isdisjoint(_STATUS) else Asks.STATUS
