"""What all of an annotation's answers say of its lesion: its role, its state and its time point."""

from aimgraph.document import Code, Node
from aimgraph.document.document import members
from aimgraph.document.values import in_words
from aimgraph.facts.answers import RELATED, STATUS, TIME_POINT, answer_to, answers_of, is_bookkeeping, names_a_lesion
from aimgraph.facts.code_lists import (
    BENIGN,
    EQUIVOCAL,
    GONE,
    MERGED,
    NEW,
    NON_TARGET,
    NOT_EVALUABLE,
    NOT_MEASURABLE,
    NUMBERED,
    PROGRESSED,
    SPLIT,
    TARGET,
    THERE,
    TOO_SMALL,
)
from aimgraph.facts.content import Content
from aimgraph.facts.findings import is_present, parts_of

# That `isUnequivocalProgression` is false. Some tools write it on everything.
NOT_UNEQUIVOCAL = "not unequivocal"
ROLES = frozenset((TARGET, NON_TARGET, NEW, BENIGN))
STATES = frozenset(
    (THERE, GONE, PROGRESSED, EQUIVOCAL, NOT_UNEQUIVOCAL, TOO_SMALL, NOT_EVALUABLE, NOT_MEASURABLE, SPLIT, MERGED)
)
_QUESTION_OF_FIELD = {
    "lesionType": RELATED,
    "therapeuticResponse": STATUS,
    "qualitativeAssessment": STATUS,
    "reasonUnableToMeasure": RELATED,
}


class Said:
    """`unknown` has the words of status answers that are not understood, and `visits` the answers that name a visit."""

    def __init__(self, content: Content) -> None:
        self.implied: set[str] = set()
        self.unknown: list[str] = []
        self.visits: list[Node] = []
        annotation = content.annotation
        self.implied.update(self._take(annotation))
        for observation in filter(is_present, content.observations):
            self.implied.update(self._take(observation))
            parts = parts_of(observation)
            bare = [state for part in parts for state in self._take(part, observation)]
            if bare and _is_the_lesion(observation, content):
                self.implied.update(bare)
        for site in filter(is_present, members(annotation, "imagingPhysicalEntity")):
            self._take(site)
            for part in parts_of(site):
                self._take(part, site)
        for inference in filter(is_present, members(annotation, "inferenceEntity")):
            self._take(inference)
        for role in members(annotation, "annotationRoleEntity"):
            if role.roleCode:
                self.implied.update(answer_to(RELATED, role.roleCode).implied)
        for observation in members(annotation, "lesionObservationEntity"):
            self._take_lesion_observation(observation)

    def _take(self, node: Node, holder: Node | None = None) -> list[str]:
        """Returns what it would imply too, if it were known to describe the lesion itself."""
        bare: list[str] = []
        for position, answer in enumerate(answers_of(node, holder)):
            self.implied.update(answer.implied)
            bare += answer.if_of_the_lesion
            if answer.question == TIME_POINT or NUMBERED in answer.implied:
                self.visits.append(node)
            if not answer.is_understood:
                self.unknown.append(in_words(node.typeCode[position]))
        return bare

    def _take_lesion_observation(self, observation: Node) -> None:
        fields = observation.__dict__
        for name, question in _QUESTION_OF_FIELD.items():
            term: Code | None = fields.get(name)
            if term:
                answer = answer_to(question, term)
                self.implied.update(answer.implied)
                if not answer.is_understood:
                    self.unknown.append(in_words(term))
        if fields.get("isUnequivocalProgression") is True:
            self.implied.add(PROGRESSED)
        if fields.get("isUnequivocalProgression") is False:
            self.implied.add(NOT_UNEQUIVOCAL)
        if fields.get("canEvaluateLesion") is False:
            self.implied.add(NOT_EVALUABLE)
        if fields.get("canMeasureLesion") is False:
            self.implied.add(NOT_MEASURABLE)


def _is_the_lesion(observation: Node, content: Content) -> bool:
    """A bare "absent" on any other finding, such as calcification, is about that finding."""
    if is_bookkeeping(observation) or any(map(names_a_lesion, observation.typeCode)):
        return True
    answers = [answer for part in parts_of(observation) for answer in answers_of(part, observation)]
    has_role = any(not ROLES.isdisjoint(answer.implied) for answer in answers)
    return has_role or (len(content.findings) == 1 and not content.diameters)
