"""What one coded answer says of a lesion's role, state or time point. That may depend on its question."""

import re
from functools import lru_cache
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.facts.code_lists import (
    CERTAINTIES,
    EVALUABLE,
    FREE_TEXT_CODES,
    GONE,
    LESION_CODES,
    NO,
    NODAL,
    NOT_EVALUABLE,
    NOT_UNEQUIVOCAL,
    PROGRESSED,
    STATUS_ANSWERS,
    THERE,
    YES_OR_NO,
)
from aimgraph.facts.organs import names_a_node
from aimgraph.facts.questions import Asks, Question, question_in

FOR_THE_STATUS = Question(Asks.STATUS, names_the_lesion=True)
FOR_THE_TYPE = Question(Asks.RELATED, names_the_lesion=True)
_OPPOSITES: dict[tuple[str, ...], tuple[str, ...]] = {(THERE,): (GONE,), (EVALUABLE,): (NOT_EVALUABLE,)}
_PROGRESSION_WORDS = frozenset(("unequivocal", "progression", "progressive", "pd", "presence"))
_SOUNDS_WORSE = re.compile(r"progress|worsen|\bPD\b", re.IGNORECASE)


class Answer(NamedTuple):
    """Unless it `holds_anywhere`, it counts only on a finding that is the lesion itself."""

    asks: Asks
    implied: tuple[str, ...] = ()
    holds_anywhere: bool = True
    is_understood: bool = True
    is_nodal: bool = False

    @property
    def is_silent(self) -> bool:
        return self.is_understood and not (self.implied or self.is_nodal or self.asks == Asks.TIME_POINT)


def answers_of(node: Node, holder: Node | None = None) -> tuple[Answer, ...]:
    """One for each type code of an entity, or of a part of its `holder`."""
    fields = node.__dict__
    label, questions = fields.get("label"), fields.get("questionTypeCode") or ()
    if holder and not (label or questions):  # AIM 3 files the question as the finding
        questions = as_questions(tuple(holder.typeCode))
    return answers_to(label, tuple(questions), tuple(node.typeCode))


def is_bookkeeping(entity: Node) -> bool:
    """Templates file a lesion's role or status as a site or a finding. It is then neither."""
    answers = answers_of(entity)
    for answer in answers:
        is_bare_word = answer.asks == Asks.NOTHING and not answer.holds_anywhere
        if answer.asks != Asks.TIME_POINT and (is_bare_word or not answer.implied):
            return False
    return bool(answers)


@lru_cache(maxsize=4096)
def as_questions(terms: tuple[Code, ...]) -> tuple[Code, ...]:
    """Those that read as one."""
    unknown = [term for term in terms if not LESION_CODES.implied(term) and not STATUS_ANSWERS.implied(term)]
    kinds = (Asks.STATUS, Asks.TIME_POINT, Asks.CERTAINTY, Asks.ELSEWHERE)
    return tuple(term for term in unknown if question_in(term.meaning).asks in kinds)


@lru_cache(maxsize=8192)
def answers_to(label: str | None, questions: tuple[Code, ...], terms: tuple[Code, ...]) -> tuple[Answer, ...]:
    named = [Code(displayName=label), *questions]
    question = min((question_in(term.meaning) for term in named), key=lambda one: one.asks)
    return tuple(_yes_or_no(term, question, named) or answer_to(question, term) for term in terms)


@lru_cache(maxsize=8192)
def answer_to(question: Question, term: Code) -> Answer:
    asks = question.asks
    if term.code in FREE_TEXT_CODES or asks == Asks.ELSEWHERE:  # a user's label stands for nothing
        return Answer(Asks.ELSEWHERE)
    term = term._replace(displayName=re.sub(r"\s*\([A-Z]{2,4}\)$", "", term.meaning))  # as in "Stable disease (SD)"
    is_nodal = asks == Asks.RELATED and names_a_node(term)
    if implied := LESION_CODES.implied(term):
        return Answer(asks, implied, is_nodal=is_nodal or NODAL in implied)
    if asks == Asks.CERTAINTY:
        return Answer(asks, CERTAINTIES.implied(term), question.names_the_lesion)
    if asks in (Asks.TIME_POINT, Asks.PROPERTY) or not (term.code or term.meaning) or as_questions((term,)):
        return Answer(asks)
    implied = STATUS_ANSWERS.implied(term)
    sounds_worse = PROGRESSED in implied or bool(_SOUNDS_WORSE.search(term.meaning))
    if asks == Asks.UNKNOWN:
        return Answer(asks, holds_anywhere=False, is_understood=not sounds_worse)
    if question.is_about_new_lesions and GONE in implied:  # there are none, which says nothing of this one
        return Answer(asks)
    is_understood = bool(implied) or not (asks == Asks.STATUS or sounds_worse)
    return Answer(asks, implied, question.names_the_lesion, is_understood, is_nodal)


def _yes_or_no(term: Code, question: Question, named: list[Code]) -> Answer | None:
    """The question itself may name the state, as in "Unequivocal progression: yes"."""
    verdict = YES_OR_NO.implied(term)
    if not verdict or question.asks in (Asks.ELSEWHERE, Asks.PROPERTY, Asks.NOTHING):
        return None
    implied = next(filter(None, (LESION_CODES.implied(one) or STATUS_ANSWERS.implied(one) for one in named)), ())
    if not implied and question.words - {"presence"} and question.words <= _PROGRESSION_WORDS:
        implied = (PROGRESSED,)
    if implied and NO in verdict:
        is_doubted = PROGRESSED in implied and ("unequivocal" in question.words or question.is_about_new_lesions)
        return Answer(Asks.STATUS, (NOT_UNEQUIVOCAL,) if is_doubted else _OPPOSITES.get(implied, ()))
    if implied:
        return Answer(Asks.STATUS, implied)
    if question.is_about_new_lesions and question.words <= {"presence", "present"}:  # of the patient, and not of this
        return Answer(Asks.STATUS, is_understood=NO in verdict)
    if question.words in ({"lymph", "node"}, {"nodal"}) and (term.meaning or term.code or "").casefold() in (
        "yes",
        "y",
    ):
        return Answer(Asks.RELATED, is_nodal=True)
    return None
