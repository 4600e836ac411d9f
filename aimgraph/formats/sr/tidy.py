"""Puts right the habits of other writers that would hide a container's context from its content."""

from collections.abc import Iterator
from dataclasses import replace

from aimgraph.document import Code
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, MODIFIER, Item
from aimgraph.formats.sr.private import private
from aimgraph.formats.sr.read_images import Library

TRACKING = codes.concepts(codes.TRACKING_ID, codes.TRACKING_UID)
WHERE = codes.concepts(codes.SITE, *codes.SITE_MODIFIERS)
_WHO = codes.concepts(codes.SUBJECT_CLASS, codes.SUBJECT_ID, codes.FETUS_ID, codes.FETUS_NUMBER, codes.SPECIMEN_ID)
# Another value of one of these starts another part.
_STARTS = _WHO | codes.concepts(codes.TRACKING_ID, codes.TIME_POINT, codes.PERSON_NAME, codes.DEVICE_UID)
_SECTION = private("section")


def set_relationships(container: Item) -> None:
    """Identifiers and sites are context, though some writers give them as content."""
    for one in container.children[:]:
        if one.is_in(TRACKING) or one.is_in(_WHO):
            one.relationship = CONTEXT
        elif one.is_in(WHERE) and one.type == "CODE":
            one.relationship = MODIFIER
        elif one.is_named(codes.PROCEDURE):  # a breast report's sections give their side here
            container.children += [side.copy() for side in one.children if side.is_named(codes.LATERALITY)]


def flatten(container: Item) -> None:
    """A container within a lesion's only sorts its content. Its name and modifiers go to its numbers."""
    if not container.find(codes.TRACKING_ID) and not container.find(codes.TRACKING_UID):
        return
    while inner := next(filter(_only_sorts, container.children), None):
        named = [Item(MODIFIER, "CODE", _SECTION, inner.name)] if inner.name else []
        contents = (one for one in inner.walk() if one.type == "CONTAINER")
        numbers = [one for parent in contents for one in parent.children if one.type == "NUM"]
        modifiers = inner.without(one for one in inner.children if numbers and one.relationship == MODIFIER)
        for number in numbers:
            number.children += [one.copy() for one in (*named, *modifiers)]
        position = container.children.index(inner)
        container.children[position : position + 1] = inner.children


def _only_sorts(item: Item) -> bool:
    is_other = any(one.is_in(_STARTS) or one.is_in(TRACKING) or one.is_named(codes.FINDING) for one in item.children)
    return item.type == "CONTAINER" and not is_other and not item.is_named(codes.GROUP)


def take_later_runs(container: Item) -> Iterator[Item]:
    """Some writers put twins, or several lesions, one after another in one container."""
    given: dict[Code | None, object] = {}
    runs: list[list[Item]] = [[]]
    last_content = -1
    for one in container.children:
        if one.is_in(_STARTS) and given.setdefault(one.name, one.value) != one.value and last_content >= 0:
            context = [other for other in runs[-1][last_content + 1 :] if other.relationship == CONTEXT]
            runs[-1] = [other for other in runs[-1] if other not in context]
            runs.append(context)
            last_content = -1
        if one.is_in(_STARTS):
            given[one.name] = one.value
        if one.relationship == CONTAINS:
            last_content = len(runs[-1])
        runs[-1].append(one)
    if len(runs) > 1 and last_content >= 0:
        container.children = runs[0]
        for run in runs[1:]:
            yield replace(container, children=run, uid="", place=run[0].place, orphans=[])


def take_other_visits(container: Item, library: Library) -> Iterator[Item]:
    """A number of another time point or study, beside numbers of this one, is a reading of its own."""
    numbers = [one for one in container.children if one.type == "NUM" and one.relationship == CONTAINS]
    own = container.find(codes.TIME_POINT, "TEXT")
    visits: dict[tuple[str, str], list[Item]] = {}
    for number in numbers if len(numbers) > 1 else ():
        visits.setdefault(_visit_of(number, own, library), []).append(number)
    if len(visits) < 2:
        return
    staying = ("", "") if ("", "") in visits else next((visit for visit in visits if not visit[1]), None)
    for visit, members in visits.items():
        contexts = [one.take(codes.TIME_POINT, codes.TIME_POINT_TYPE, codes.TIME_POINT_ORDER) for one in members]
        if visit != staying:
            children = [*contexts[0], *container.without(members)]
            yield replace(container, children=children, uid="", place=members[0].place, orphans=[])
        elif visit[0]:
            container.take(codes.TIME_POINT, codes.TIME_POINT_TYPE, codes.TIME_POINT_ORDER)
            container.children += contexts[0]


def _visit_of(number: Item, own_time_point: Item | None, library: Library) -> tuple[str, str]:
    """Its time point and its study, each if it is not the group's."""
    if not number.children:
        return "", ""
    named = number.find(codes.TIME_POINT, "TEXT")
    is_other = named and not (own_time_point and own_time_point.value == named.value)
    direct = (one for child in number.children if child.type != "NUM" for one in child.walk())
    studies = {library.other_study(one.value) for one in direct if one.type == "IMAGE"}
    return named.value if named and is_other else "", min(studies, default="")


def add_sites_of_images(finding: Item, library: Library) -> None:
    """A mammogram's CAD report says which breast only of each image."""
    if finding.find(codes.SITE) or finding.find(codes.LATERALITY):
        return
    described = (one for item in finding.walk() if item.type == "IMAGE" for one in library.entry(item.value).others)
    sides = {one.value for one in described if one.is_named(codes.IMAGE_LATERALITY) and one.type == "CODE"}
    if len(sides) == 1:
        finding.children.append(Item(MODIFIER, "CODE", codes.SITE, sides.pop(), place=finding.place))
        return
    for inner in finding.children:
        if inner.is_in(codes.CAD_FINDINGS):
            add_sites_of_images(inner, library)
