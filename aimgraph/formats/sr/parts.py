"""The one walk over a report of any template. It cuts the tree into parts, and gives each the context above it.

A part is a measurement group, a finding with measurements or marks of its own, or a section that has content.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from aimgraph.document.uids import derived_uid
from aimgraph.formats.sr import codes, tidy
from aimgraph.formats.sr.items import ACQUISITION, CONTAINS, CONTEXT, LINK, MODIFIER, SHAPES, Item
from aimgraph.formats.sr.private import is_private
from aimgraph.formats.sr.read_images import Library
from aimgraph.formats.sr.tidy import TRACKING, WHERE
from aimgraph.terminology.schemes import concept

GROUP, FINDING, SECTION = "group", "finding", "section"
WHOLE_REPORT = codes.concepts(codes.DERIVED, codes.EVALUATIONS)
_ALGORITHM = codes.concepts(codes.ALGORITHM_NAME, codes.ALGORITHM_VERSION, codes.ALGORITHM_PARAMETERS)
_TIME_POINT = codes.concepts(codes.TIME_POINT, *codes.dcm_range(126070, 126073))
# What holds for every part, of all that a report says before its content.
_HANDED_DOWN = codes.SUBJECT_CONTEXT | WHERE | _TIME_POINT | codes.concepts(codes.METHOD)
# Giving one of these replaces all of its kind that came from above.
_KINDS = (codes.OBSERVER_CONTEXT, TRACKING, _ALGORITHM, _TIME_POINT)


class Part(NamedTuple):
    """`item` is a container. A part `is_quoted` when it comes from an earlier report."""

    item: Item
    kind: str
    is_quoted: bool = False


def is_context(item: Item) -> bool:
    return item.relationship in (CONTEXT, MODIFIER, ACQUISITION) and not is_private(item)


def take_body(root: Item) -> Item:
    """Leaves the root what is about the report itself: its language, its author, its procedure and the like."""
    if root.is_named(codes.GROUP):
        about_itself = codes.OBSERVER_CONTEXT | codes.concepts(codes.LANGUAGE, codes.PROCEDURE)
        return replace(root, children=root.without(one for one in root.children if not one.is_in(about_itself)))
    content = [one for one in root.children if not is_context(one) and not is_private(one)]
    start = root.children.index(content[0]) if content else len(root.children)
    handed_down = [one for one in root.children[:start] if content and one.is_in(_HANDED_DOWN)]
    later = [one for one in root.children[start:] if not is_private(one)]
    later = [one for one in later if not one.is_named(codes.LANGUAGE, codes.PROCEDURE)]
    return replace(root, children=root.without([*handed_down, *later]))


class Walk:
    def __init__(self, body: Item, library: Library, *, is_ours: bool) -> None:
        self.body, self.library, self.is_ours = body, library, is_ours

    def parts(self) -> Iterator[Part]:
        return self._container(self.body, [])

    def _container(self, item: Item, above: list[Item]) -> Iterator[Part]:
        """Where its context changes between its numbers, each run of them is a part."""
        if self.is_ours:
            yield from self._run(item, above)
            return
        tidy.set_relationships(item)
        tidy.flatten(item)
        for run in [item, *tidy.take_later_runs(item)]:
            other_visits = list(tidy.take_other_visits(run, self.library))
            context = self._merged(above, [one.copy() for one in run.children if is_context(one)])
            findings = [one.copy() for one in run.children if one.is_named(codes.FINDING) and not _is_marked(one)]
            if other_visits and not run.find(codes.STUDY_OF_PROCEDURE):  # the report's images may all be theirs
                study = self.library.report.header["StudyInstanceUID"]
                run.children += [Item(CONTEXT, "UIDREF", codes.STUDY_OF_PROCEDURE, study)] if study else []
            is_lesion = run.find(codes.TRACKING_ID) is not None
            yield from self._run(run, above)
            for visit in other_visits:
                visit.children += [one.copy() for one in findings]
                yield from self._run(visit, [one for one in context if not one.is_in(_TIME_POINT)])
            if not is_lesion:  # one lesion's site is not the next one's
                above = context

    def _run(self, item: Item, above: list[Item]) -> Iterator[Part]:
        is_group = item.is_named(codes.GROUP)
        inner = [] if is_group and self.is_ours else list(self._below(item, above, is_group=is_group))
        has_content = any(not is_context(child) and not is_private(child) for child in item.children)
        own = []
        if (is_group and (has_content or not inner)) or has_content or (self.is_ours and item.uid):
            item.children = [*self._inherited(above, item.children), *item.children]
            own = [Part(item, GROUP if is_group else SECTION)]
        yield from [*own, *inner] if is_group else [*inner, *own]

    def _below(self, parent: Item, above: list[Item], *, is_group: bool = False) -> Iterator[Part]:
        """Take the parts out of an item. Observation context holds for what follows it, until more is given."""
        has_findings = not (is_group or parent.is_in(WHOLE_REPORT))
        inner = [child for child in parent.children if _is_container(child) or (has_findings and _holds_marks(child))]
        if not inner:
            return
        last = parent.children.index(inner[-1])
        given = [(n, one) for n, one in enumerate(parent.children) if is_context(one) and one.type != "CONTAINER"]
        general = [one for n, one in given if one.relationship != CONTEXT or n > last]
        context, block, is_inner = self._merged(above, general), [], set(inner)
        for child in parent.children[: last + 1]:
            if child.relationship == CONTEXT and is_context(child):
                block.append(child)
            elif child in is_inner:
                context, block = self._merged(context, block), []
                yield from self._part(child, parent, context)

    def _part(self, item: Item, parent: Item, context: list[Item]) -> Iterator[Part]:
        if item.type == "CONTAINER":
            parent.without([item])
            yield from self._container(item, self._with_vessel(item, context))
        elif _is_marked(item):
            parent.without([item])
            yield from self._finding(item, context)
        else:  # as CAD's summary, which is an answer too
            yield from self._below(item, context)

    def _with_vessel(self, container: Item, context: list[Item]) -> list[Item]:
        """Vascular templates name a container after a vessel, within a section that has a site."""
        is_anatomy = container.name is not None and container.name.scheme in ("SCT", "SRT")
        if not (
            is_anatomy
            and self.body.is_in(codes.ULTRASOUND_REPORTS)
            and any(one.is_named(codes.SITE) for one in context)
        ):
            return context
        return self._merged(context, [Item(MODIFIER, "CODE", codes.SITE, container.name, place=container.place)])

    def _finding(self, finding: Item, above: list[Item]) -> Iterator[Part]:
        """It gets a container, as a group has. What it quotes from an earlier study is a part of its own."""
        quoted = list(self._take_quoted(finding))
        is_quoted = self._is_quoted(finding)
        if finding.is_in(codes.CAD_FINDINGS) and not any(one.is_in(WHERE) for one in above):
            tidy.add_sites_of_images(finding, self.library)
        tidy.set_relationships(finding)
        own = finding.without(one for one in finding.children if _is_about_the_whole(one))
        if quoted and not any(one.is_in(TRACKING) for one in own):  # they are one lesion
            uid = derived_uid(self.library.report.header["SOPInstanceUID"], finding.place)
            own.append(Item(CONTEXT, "UIDREF", codes.TRACKING_UID, uid))
        children = [*self._inherited(above, own), *own, finding]
        container = Item(CONTAINS, "CONTAINER", finding.name, None, children, time=finding.time, place=finding.place)
        tracking = [one.copy() for one in own if one.is_in(TRACKING)]
        finding.relationship = CONTAINS
        if finding.type == "CODE" and finding.is_in(codes.CAD_FINDINGS):
            finding.name = codes.FINDING
        yield Part(container, FINDING, is_quoted)
        for earlier in quoted:
            yield from self._finding(earlier, self._merged(above, tracking))

    def _take_quoted(self, finding: Item) -> Iterator[Item]:
        if self._is_quoted(finding):
            return
        for inner in [child for child in finding.children if child.is_in(codes.CAD_FINDINGS)]:
            yield from finding.without([inner]) if self._is_quoted(inner) else self._take_quoted(inner)

    def _is_quoted(self, finding: Item) -> bool:
        if finding.find(codes.ORIGINAL_SOURCE, "COMPOSITE"):
            return True
        images = [one.value for one in finding.walk() if one.type == "IMAGE"]
        return bool(images) and all(map(self.library.other_study, images))

    def _merged(self, above: list[Item], given: list[Item]) -> list[Item]:
        handed_down = [one for one in given if not one.is_named(codes.RENDERING_INTENT)]  # each finding has its own
        return [*self._inherited(above, given), *handed_down]

    def _inherited(self, above: list[Item], children: list[Item]) -> list[Item]:
        """Copies of the context that these children do not give anew."""
        if not above:
            return []
        given = {concept(one.name) for one in children if one.name}
        replaced = given.union(*(kind for kind in _KINDS if not kind.isdisjoint(given)))
        if not codes.SUBJECT_CONTEXT.isdisjoint(given):  # another id may be of the same class
            replaced |= codes.SUBJECT_CONTEXT - codes.concepts(codes.SUBJECT_CLASS)
        return [one.copy() for one in above if not one.is_in(frozenset(replaced))]


def _is_container(item: Item) -> bool:
    return item.type == "CONTAINER" and not is_context(item) and not is_private(item)


def _is_answer(item: Item) -> bool:
    is_coded_or_text = item.type in ("CODE", "TEXT") and not is_context(item)
    return is_coded_or_text and not is_private(item) and not item.is_in(codes.CAD_ATTEMPTS)


def _is_marked(answer: Item) -> bool:
    if answer.is_in(codes.CAD_FINDINGS):
        return True
    linked = (child.value if child.type == LINK else child for child in answer.children)
    return any(one.type in ("NUM", *SHAPES) for one in linked) and not answer.is_named(codes.CAD_SUMMARY)


def _holds_marks(item: Item) -> bool:
    if not _is_answer(item):
        return False
    return _is_marked(item) or any(_is_container(child) or _holds_marks(child) for child in item.children)


def _is_about_the_whole(item: Item) -> bool:
    """Of a finding's children, those that a group would have beside its finding."""
    is_given_as_context = item.relationship == CONTEXT and not item.is_in(_ALGORITHM)
    return is_given_as_context or item.is_in(TRACKING) or item.is_in(WHERE)
