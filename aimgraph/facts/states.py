"""What all of an annotation's answers say of its lesion: its role, its state and its time point."""

from collections.abc import Iterable

from aimgraph.document import Code, Node
from aimgraph.document.document import members
from aimgraph.document.values import in_words
from aimgraph.facts.answers import FOR_THE_STATUS, FOR_THE_TYPE, Answer, answer_to, answers_of, answers_to, as_questions
from aimgraph.facts.code_lists import (
    BENIGN,
    EQUIVOCAL,
    GONE,
    MERGED,
    NEW,
    NON_TARGET,
    NOT_EVALUABLE,
    NOT_MEASURABLE,
    NOT_UNEQUIVOCAL,
    NUMBERED,
    PROGRESSED,
    SPLIT,
    TARGET,
    THERE,
    TOO_SMALL,
)
from aimgraph.facts.content import Content
from aimgraph.facts.findings import is_present, parts_of
from aimgraph.facts.organs import names_a_node
from aimgraph.facts.questions import Asks, names_a_property

ROLES = frozenset((TARGET, NON_TARGET, NEW, BENIGN))
STATES = frozenset(
    (THERE, GONE, PROGRESSED, EQUIVOCAL, NOT_UNEQUIVOCAL, TOO_SMALL, NOT_EVALUABLE, NOT_MEASURABLE, SPLIT, MERGED)
)
_QUESTION_OF_FIELD = {
    "lesionType": FOR_THE_TYPE,
    "therapeuticResponse": FOR_THE_STATUS,
    "qualitativeAssessment": FOR_THE_STATUS,
    "reasonUnableToMeasure": FOR_THE_TYPE,
}
# By a field of a lesion observation and its value.
_FLAGS = {
    ("isUnequivocalProgression", True): PROGRESSED,
    ("isUnequivocalProgression", False): NOT_UNEQUIVOCAL,
    ("canEvaluateLesion", False): NOT_EVALUABLE,
    ("canMeasureLesion", False): NOT_MEASURABLE,
}


class Said:
    """`unknown` has the words of status answers that are not understood, and `visits` the answers that name a visit."""

    def __init__(self, content: Content) -> None:
        self.content = content
        self.implied: set[str] = set()
        self.unknown: list[str] = []
        self.visits: list[Node] = []
        annotation = content.annotation
        self.is_nodal = any(map(names_a_node, annotation.typeCode))
        self._take(annotation, None)
        for field in ("imagingObservationEntity", "imagingPhysicalEntity", "inferenceEntity"):
            for entity in filter(is_present, members(annotation, field)):
                self._take(entity, None)
                for part in parts_of(entity):
                    self._take(part, entity)
        for role in members(annotation, "annotationRoleEntity"):
            if role.roleCode:
                self._count(answer_to(FOR_THE_TYPE, role.roleCode), role.roleCode)
        for observation in members(annotation, "lesionObservationEntity"):
            self._take_lesion_observation(observation.__dict__)

    def _take(self, node: Node, holder: Node | None) -> None:
        for answer, term in _answers(node, holder):
            if answer.is_silent:
                continue
            if answer.asks == Asks.TIME_POINT or NUMBERED in answer.implied:
                self.visits.append(node)
            if answer.holds_anywhere or self._is_of_the_lesion(answer, node, holder):
                self._count(answer, term)

    def _count(self, answer: Answer, term: Code) -> None:
        self.implied.update(answer.implied)
        self.is_nodal |= answer.is_nodal
        if not answer.is_understood:
            self.unknown.append(in_words(term))

    def _is_of_the_lesion(self, answer: Answer, node: Node, holder: Node | None) -> bool:
        """An answer on a further finding, such as calcification, is about that finding."""
        if any(site is (holder or node) for site in self.content.sites):
            return answer.asks == Asks.STATUS
        findings = self.content.findings
        if not holder or not any(finding is holder for finding in findings):
            return True
        if any(not ROLES.isdisjoint(one.implied) for part in parts_of(holder) for one in _certain(part, holder)):
            return True
        lesions = [one for one in findings if not any(names_a_property(term.meaning) for term in one.typeCode)]
        return bool(lesions) and lesions[0] is holder

    def _take_lesion_observation(self, fields: dict[str, object]) -> None:
        for name, value in fields.items():
            if isinstance(value, Code) and name in _QUESTION_OF_FIELD:
                self._count(answer_to(_QUESTION_OF_FIELD[name], value), value)
            elif isinstance(value, bool) and (name, value) in _FLAGS:
                self.implied.add(_FLAGS[name, value])


def _certain(part: Node, holder: Node) -> list[Answer]:
    return [answer for answer in answers_of(part, holder) if answer.holds_anywhere]


def _answers(node: Node, holder: Node | None) -> Iterable[tuple[Answer, Code]]:
    """A characteristic may be the question, with the answer in its quantification."""
    pairs = zip(answers_of(node, holder), node.typeCode, strict=True)
    amounts = node.__dict__.get("characteristicQuantification")
    questions = as_questions(tuple(node.typeCode)) if amounts else ()
    if not amounts or not questions:
        return pairs
    terms = tuple(amount.__dict__.get("typeCode") or Code(displayName=amount.valueLabel) for amount in amounts)
    return zip(answers_to(None, questions, terms), terms, strict=True)
