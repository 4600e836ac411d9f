"""Writing sections and acts. Each gets an id of its own, and each act a status."""

from collections.abc import Iterable
from itertools import count

from aimgraph.base.syntax import Element, local
from aimgraph.document import Code
from aimgraph.document.values import clean_uid
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import add, add_id, add_templates
from aimgraph.formats.cda.entries import COMPLETED
from aimgraph.formats.cda.terms import add_term

_TAGS = {"ACT": "act", "PROC": "procedure"}


class Acts:
    """`root` is that of the ids which AIM does not give. `status` is that of the acts that come next."""

    def __init__(self, root: str) -> None:
        self.root = root
        self.status = COMPLETED
        self._numbers = count(1)
        self._used: set[str] = set()

    def new_id(self) -> str:
        return f"{self.root}^{next(self._numbers)}"

    def free_id(self, uid: str | None) -> str:
        """An entity's UID, unless it is a placeholder or is taken: to HL7, acts with one id are one act."""
        if not uid or clean_uid(uid) != uid or uid in self._used:
            return self.new_id()
        self._used.add(uid)
        return uid

    def section(self, parent: Element, template: str, code: Code | None, title: str, uid: str = "") -> Element:
        section = add(add(parent, "component"), "section")
        add_templates(section, template)
        add_id(section, uid or self.new_id())
        if code:
            add_term(section, "code", code)
        add(section, "title", title)
        add(section, "text")
        return section

    def start(
        self,
        parent: Element,
        uid: str | None,
        templates: Iterable[str] = (),
        *,
        class_code: str = "OBS",
        relationship: str = "COMP",
        is_implied: bool = False,
    ) -> Element:
        """An act up to its id, as an entry of a section or as a part of another act."""
        if local(parent.tag) == "section":
            link = add(parent, "entry")
        else:
            link = add(parent, "entryRelationship", typeCode=relationship)
        if is_implied:
            add_templates(link, names.IMPLIED)
        act = add(link, _TAGS.get(class_code, "observation"), classCode=class_code, moodCode="EVN")
        for template in templates:
            if self.status != COMPLETED and template in (names.CODED, names.QUANTITY):  # they allow no other status
                add(act, "templateId", root=names.WITHDRAWN, extension=template)
            else:
                add_templates(act, template)
        add_id(act, uid)
        return act

    def finish(self, act: Element, line: str = "") -> None:
        """What follows the code. `line` is the ID of the narrative that tells of it."""
        if line:
            add(add(act, "text"), "reference", value=f"#{line}")
        add(act, "statusCode", code=self.status)

    def plain(
        self, parent: Element, code: Code, uid: str = "", relationship: str = "COMP", *, is_implied: bool = False
    ) -> Element:
        """An observation of no template, up to its value. With another's id and no value, it refers to that."""
        act = self.start(parent, uid or self.new_id(), relationship=relationship, is_implied=is_implied)
        add_term(act, "code", code)
        self.finish(act)
        return act

    def line(self, section: Element, words: str) -> str:
        """Adds a paragraph to a section's narrative, and returns its ID."""
        key = f"line{next(self._numbers)}"
        add(add(section.find("{*}text"), "paragraph"), "content", words, ID=key)
        return key

    def instance(
        self, parent: Element, uid: str | None, sop_class: str, relationship: str = "COMP", *, is_implied: bool = False
    ) -> Element:
        """A SOP Instance Observation."""
        act = self.start(
            parent, uid, names.SOP_INSTANCE, class_code="DGIMG", relationship=relationship, is_implied=is_implied
        )
        add_term(act, "code", Code(sop_class, "DCMUID")).set("codeSystem", "1.2.840.10008.2.6.1")
        self.finish(act)
        return act

    def frames(self, instance: Element, numbers: Iterable[int]) -> None:
        frames = self.start(instance, self.new_id(), [names.REFERENCED_FRAMES], class_code="ROIBND")
        add_term(frames, "code", names.FRAMES)
        self.finish(frames)
        boundary = self.start(frames, self.new_id(), [names.BOUNDARY])
        add_term(boundary, "code", names.FRAMES_FOR_DISPLAY)
        self.finish(boundary)
        for number in numbers:
            add(boundary, "value", kind="INT", value=number)
