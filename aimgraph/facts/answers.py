"""What one coded answer says of a lesion's role, state or time point. That may depend on its question."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.facts import code_lists
from aimgraph.facts.code_lists import FREE_TEXT_CODES, LESION_CODES, STATUS_ANSWERS, YES, YES_OR_NO

# The kinds of question, those that say most first.
STATUS, TIME_POINT, RELATED, NOT_THIS_LESION, OTHER, NO_QUESTION = range(6)
# SR gives every finding this name, so it asks nothing.
_EMPTY_QUESTIONS: tuple[list[str], ...] = ([], ["finding"])
_OPPOSITES: dict[tuple[str, ...], tuple[str, ...]] = {
    (code_lists.THERE,): (code_lists.GONE,),
    (code_lists.EVALUABLE,): (code_lists.NOT_EVALUABLE,),
}


class Answer(NamedTuple):
    """`implied` holds wherever the answer stands, and `if_of_the_lesion` only if it describes the lesion itself."""

    question: int
    implied: tuple[str, ...] = ()
    if_of_the_lesion: tuple[str, ...] = ()
    is_understood: bool = True


def answers_of(node: Node, holder: Node | None = None) -> tuple[Answer, ...]:
    """One for each type code of an entity, or of a characteristic of its `holder`."""
    fields = node.__dict__
    label, questions = fields.get("label"), fields.get("questionTypeCode") or ()
    if holder and not (label or questions):  # AIM 3 files the question as the finding
        questions = _as_questions(tuple(holder.typeCode))
    return _answers(tuple(node.typeCode), label, tuple(questions))


def is_bookkeeping(entity: Node) -> bool:
    """Templates file a lesion's role or status as a site or a finding. It is then neither."""
    answers = answers_of(entity)
    return bool(answers) and all(answer.implied or answer.question == TIME_POINT for answer in answers)


@lru_cache(maxsize=4096)
def names_a_lesion(term: Code) -> bool:
    return any(word in term.meaning.casefold() for word in code_lists.LESION_WORDS)


@lru_cache(maxsize=4096)
def _as_questions(terms: tuple[Code, ...]) -> tuple[Code, ...]:
    unknown = [term for term in terms if not LESION_CODES.implied(term)]
    return tuple(term for term in unknown if _kind_of_question(term.meaning) in (STATUS, TIME_POINT, NOT_THIS_LESION))


@lru_cache(maxsize=8192)
def _answers(terms: tuple[Code, ...], label: str | None, questions: tuple[Code, ...]) -> tuple[Answer, ...]:
    wordings = [label or "", *(question.meaning for question in questions)]
    kind = min(map(_kind_of_question, wordings))
    named = [Code(displayName=label), *questions]
    return tuple(_yes_or_no(term, named) or answer_to(kind, term) for term in terms)


@lru_cache(maxsize=8192)
def answer_to(question: int, term: Code) -> Answer:
    if term.code in FREE_TEXT_CODES or question == NOT_THIS_LESION:  # a user's label stands for nothing
        return Answer(OTHER)
    if implied := LESION_CODES.implied(term):
        return Answer(question, implied)
    if question == NO_QUESTION:
        return Answer(question, if_of_the_lesion=STATUS_ANSWERS.implied(term))
    implied = STATUS_ANSWERS.implied(term) if question in (STATUS, RELATED) else ()
    is_given = bool(term.code or term.meaning)
    return Answer(question, implied, is_understood=bool(implied) or question != STATUS or not is_given)


def _yes_or_no(term: Code, questions: list[Code]) -> Answer | None:
    """The question itself may name the state, as in "Unequivocal progression: yes"."""
    verdict = YES_OR_NO.implied(term)
    for question in questions if verdict else ():
        implied = LESION_CODES.implied(question) or STATUS_ANSWERS.implied(question)
        if not implied:
            continue
        if YES in verdict:
            return Answer(STATUS, implied)
        return Answer(STATUS, _OPPOSITES.get(implied, ()))
    return None


def _kind_of_question(wording: str) -> int:
    words = re.findall(r"[^\W\d_]+", re.sub(r"time.point", "timepoint", wording.casefold()))
    if words in _EMPTY_QUESTIONS:
        return NO_QUESTION
    asked = set(words) - _subjects()
    if not asked.isdisjoint(code_lists.OTHER_QUESTIONS):
        return NOT_THIS_LESION
    if asked and asked <= set(code_lists.TIME_POINT_QUESTIONS):
        return TIME_POINT
    asked.difference_update(code_lists.TIME_POINT_QUESTIONS)
    if not asked <= {*code_lists.STATUS_QUESTIONS, *code_lists.RELATED_QUESTIONS}:
        return OTHER
    return RELATED if asked.isdisjoint(code_lists.STATUS_QUESTIONS) else STATUS


@cache
def _subjects() -> frozenset[str]:
    return frozenset(map(str.casefold, code_lists.QUESTION_SUBJECTS))
