"""What a report puts on a finding to deny it, or to put it in doubt. "Calcification: Absent" does neither."""

from aimgraph.document import Code
from aimgraph.facts.code_lists import squeezed
from aimgraph.facts.findings import ABSENT, UNKNOWN
from aimgraph.terminology.schemes import concept


def _concepts(*terms: Code) -> frozenset[str | None]:
    return frozenset(map(concept, terms))


_FINDING_CONTEXT = Code("408729009", "SCT", "Finding context")
_PRESENCE = _concepts(Code("705057003", "SCT", "Presence"), Code("246103008", "SCT", "Certainty"))
_PRESENCE_WORDS = ("findingcontext", "presence", "presenceabsence", "presenceoffinding", "negation")
_GENERAL_WORDS = ("modifier", "qualifier", "context", "status", "findingmodifier", "findingstatus")
_DENIALS = _concepts(Code("410516002", "SCT", "Known absent"), Code("410594000", "SCT", "Definitely NOT present"))
_ABSENT = _concepts(Code("272519000", "SCT"), Code("2667000", "SCT"), Code("RID28473", "RadLex"))
_DOUBTS = _concepts(Code("261665006", "SCT", "Unknown"), Code("410593006", "SCT", "Probably NOT present"))


def presence_said(question: Code, answer: Code, *, is_modifier: bool) -> str:
    """`ABSENT`, `UNKNOWN`, or "" if the answer is about something else."""
    said, wording = concept(answer), squeezed(question.meaning)
    if question.code == _FINDING_CONTEXT.code or concept(question) == concept(_FINDING_CONTEXT):
        if said in _DOUBTS:
            return UNKNOWN
        is_denied = said in _DENIALS | _ABSENT
    elif concept(question) in _PRESENCE or wording in _PRESENCE_WORDS:
        is_denied = said in _DENIALS | _ABSENT or squeezed(answer.meaning) == "absent"
    else:
        is_denied = is_modifier and wording in _GENERAL_WORDS and said in _DENIALS
    return ABSENT if is_denied else ""
