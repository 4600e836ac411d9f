"""Names for a lesion's role, state and time point. Each is a part for `annotation`."""

from aimgraph.aim import classes as aim
from aimgraph.base.errors import ModelError
from aimgraph.document import Code, Node
from aimgraph.facts.answers import FOR_THE_TYPE, answer_to
from aimgraph.facts.states import ROLES, STATES
from aimgraph.facts.time_points import TIME_POINT, TIME_POINT_SCHEME, TIME_POINT_TYPE

TARGET = Code("C94520", "NCIt", "Target lesion")
NON_TARGET = Code("C94521", "NCIt", "Non-target lesion")
NEW = Code("C94522", "NCIt", "New lesion")
NON_CANCER = Code("S75", "99EPAD", "Non-cancer Lesion")

PRESENT = Code("52101004", "SCT", "Present")
RESOLVED = Code("723506003", "SCT", "Resolved")
PROGRESSED = Code("C35571", "NCIt", "Progressive Disease")
EQUIVOCAL = Code("42425007", "SCT", "Equivocal")
TOO_SMALL = Code("112133", "DCM", "Too small")
NOT_EVALUABLE = Code("RID39225", "RadLex", "nonevaluable")

SCREENING = Code("126075", "DCM", "Eligibility")
BASELINE = Code("C1442488", "UMLS", "Baseline")
FOLLOW_UP = Code("126074", "DCM", "Posttreatment")


def time_point(name: str, order: int | None = None) -> aim.AnnotationRoleEntity:
    """The visit, such as "Baseline" or "Week 8". A patient's annotations with one name are one visit."""
    if not isinstance(name, str) or not name.strip():
        raise ModelError('a time point takes a name, such as "Week 8"')
    term = Code(name, TIME_POINT_SCHEME, name)
    return aim.AnnotationRoleEntity(roleCode=term, questionTypeCode=[TIME_POINT], roleSequenceNumber=order)


def entity_for(term: Code) -> Node:
    """What holds a role, a state or a kind of visit in an annotation."""
    implied = answer_to(FOR_THE_TYPE, term).implied
    if not ROLES.isdisjoint(implied):
        return aim.ImagingObservationEntity(typeCode=term, label="Type")
    if not STATES.isdisjoint(implied):
        return aim.ImagingObservationEntity(typeCode=term, label="Lesion Status")
    if term in (SCREENING, BASELINE, FOLLOW_UP):
        return aim.AnnotationRoleEntity(roleCode=term, questionTypeCode=[TIME_POINT_TYPE])
    raise ModelError(
        f"{term.meaning or term.code!r} is no role, state or kind of visit; give it to `finding` or `site`"
    )
