"""Whether a site or finding is present, and on which side."""

from functools import lru_cache
from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.document.document import CHARACTERISTIC_FIELDS, members
from aimgraph.facts.code_lists import SIDES
from aimgraph.facts.organs import side_of
from aimgraph.terminology.schemes import concept

PRESENT, ABSENT, UNKNOWN = "present", "absent", "unknown"
# The fields of an annotation that name something, by what tables and pages call it.
KINDS = {"site": "imagingPhysicalEntity", "observation": "imagingObservationEntity", "inference": "inferenceEntity"}


class Named(NamedTuple):
    """A site or finding of an annotation. `node` is its name in the graph."""

    concept: str
    meaning: str
    side: str = ""
    node: str = ""


def presence(entity: Node) -> str:
    """What is named is present, unless the file says that it is not, or gives a value that is neither."""
    stated = entity.__dict__.get("isPresent")
    if stated is None or stated is True:
        return PRESENT
    return ABSENT if stated is False else UNKNOWN


def is_present(entity: Node) -> bool:
    return presence(entity) == PRESENT


def is_denied(annotation: Node) -> bool:
    """Whether its observations name what it is, and none of them as present."""
    kinds = {concept(term) for term in annotation.typeCode[:1]} - {None}
    observations = members(annotation, "imagingObservationEntity")
    same = [one for one in observations if not kinds.isdisjoint(map(concept, one.typeCode))]
    return bool(same) and not any(map(is_present, same))


def marks_nothing_present(annotation: Node) -> bool:
    """Whether it is denied, or has no measurement and only observations that are not present."""
    observations = members(annotation, "imagingObservationEntity")
    is_all_absent = bool(observations) and not any(map(is_present, observations))
    return is_denied(annotation) or (is_all_absent and not members(annotation, "calculationEntity"))


def is_in_words(entity: Node) -> bool:
    """An answer in free text. It names no finding: "no enlarged nodes" is no node."""
    return bool(entity.__dict__.get("questionTypeCode")) and not any(term.code for term in entity.typeCode)


def parts_of(entity: Node) -> list[Node]:
    """An entity's characteristics. They are as present as it is."""
    physical, observed = CHARACTERISTIC_FIELDS
    return members(entity, physical) + members(entity, observed)


def side_of_site(site: Node) -> str:
    """Left, right or "": by a characteristic, else by the site's own code or name."""
    qualifiers = [term for part in parts_of(site) for term in part.typeCode]
    return _side(tuple(site.typeCode), tuple(qualifiers))


@lru_cache(maxsize=4096)
def _side(terms: tuple[Code, ...], qualifiers: tuple[Code, ...]) -> str:
    sides = {side for term in qualifiers for side in SIDES.implied(term)}
    if not sides:
        sides = {side_of(concept(term) or "", term.meaning) for term in terms} - {""}
    return sides.pop() if len(sides) == 1 else ""
