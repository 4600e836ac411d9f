"""An image annotation as a measurement group, or as a section about the whole report."""

from collections.abc import Iterator

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Document, Node
from aimgraph.document.values import spell
from aimgraph.facts.answers import is_bookkeeping
from aimgraph.facts.code_lists import REPORT_SECTION
from aimgraph.facts.findings import is_denied, is_in_words, is_present
from aimgraph.facts.labels import tracking_uid
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, MODIFIER, Item, Number
from aimgraph.formats.sr.parts import WHOLE_REPORT
from aimgraph.formats.sr.prepare import Links
from aimgraph.formats.sr.private import private
from aimgraph.formats.sr.read_entities import LABEL_PREFIX
from aimgraph.formats.sr.read_findings import FINDING_LABEL
from aimgraph.formats.sr.read_group import UNNAMED
from aimgraph.formats.sr.write_images import Images, dicom_time
from aimgraph.formats.sr.write_numbers import NumberWriter, is_reserved
from aimgraph.formats.sr.write_shapes import ShapeWriter
from aimgraph.terminology.schemes import concept

_UTC = "+0000"


def _has_code(node: Node) -> bool:
    return bool(node.typeCode and (node.typeCode[0].code or "").strip())


def _has_answer(node: Node) -> bool:
    """A code, or one text for a question."""
    is_text = is_in_words(node) and len(node.typeCode) == 1 and bool(node.typeCode[0].meaning.strip())
    return is_text or _has_code(node)


class GroupWriter:
    def __init__(self, document: Document, note: Node, images: Images, links: Links) -> None:
        self.document, self.note, self.images, self.links = document, note, images, links
        self.leftovers, self.carry, self.log = images.leftovers, images.leftovers.carry, images.log

    def group(self, *, will_be_split: bool = False) -> Item:
        note = self.note
        listed = [one.uniqueIdentifier for one in note.imageReferenceEntity if self.images.add(one)]
        numbers = NumberWriter(note, self.leftovers, self.links)
        shapes = ShapeWriter(note, numbers.firsts, self.images, self.links)
        if not will_be_split:
            shapes.carry_identifiers()
        is_section = _has_code(note) and len(note.typeCode) == 1 and concept(note.typeCode[0]) in WHOLE_REPORT
        main = None if is_section else self._main_finding()
        children = [] if is_section else [*self._identity(), *self._finding(main)]
        children += [*self._time_points(), *shapes.regions, *self._sites(numbers.firsts), *numbers.items]
        children += [*shapes.beside, *self._evaluations(main)]
        if (note.comment or "").strip():
            children.append(Item(CONTAINS, "TEXT", codes.COMMENT, note.comment))
        if len(self.document.annotations) > 1:
            children += [Item(CONTEXT, "UIDREF", private("imageLibraryGroup"), uid) for uid in listed]
        self.carry(note, "uniqueIdentifier", "dateTime", "comment")
        time = "".join(dicom_time(note, "dateTime", self.log))
        if dicom_time(self.document.root, "dateTime", Log())[2] == _UTC:  # the header says so, and DCMTK rejects it
            time = time.removesuffix(_UTC)
        item = Item(CONTAINS, "CONTAINER", codes.GROUP, None, children, note.uniqueIdentifier, time, shapes.template)
        if is_section:
            item.name, item.template = note.typeCode[0], ""
            self.carry(note, "typeCode", *(["name"] if note.name == item.meaning else []))
        return self.leftovers.inline(note, item)

    def _identity(self) -> Iterator[Item]:
        note = self.note
        self.carry(note, "name", "trackingUniqueIdentifier")
        yield Item(CONTEXT, "TEXT", codes.TRACKING_ID, (note.name or "").strip() or UNNAMED)
        uid = tracking_uid(self.document, note) or note.uniqueIdentifier
        if (given := note.trackingUniqueIdentifier) and given != uid:
            self.log.warn("changed", f"the UID {excerpt(given)} is not valid, and becomes {uid}", note.place)
        yield Item(CONTEXT, "UIDREF", codes.TRACKING_UID, uid)

    def _main_finding(self) -> Node | None:
        """The observation that a report's Finding was read as."""
        first: Node | None = next(iter(self.note.imagingObservationEntity), None)
        if not (first and _has_code(first) and first.typeCode[:1] == self.note.typeCode[:1] and is_present(first)):
            return None
        return first if first.label == FINDING_LABEL and not first.questionTypeCode else None

    def _finding(self, main: Node | None) -> Iterator[Item]:
        """The annotation's type. Other software heeds no modifier, so one that is denied goes into private items."""
        note = self.note
        if not _has_code(note) or REPORT_SECTION in note.typeCode or is_denied(note):
            return
        if len(note.typeCode) == 1:
            self.carry(note, "typeCode")
        if main:
            self.carry(main, "label")
            self.leftovers.written.update(map(id, filter(_has_answer, main.imagingObservationCharacteristic)))
            yield self.leftovers.inline(main, self._answer(main, codes.FINDING))
        elif concept(note.typeCode[0]) != concept(codes.GROUP):
            yield Item(CONTAINS, "CODE", codes.FINDING, note.typeCode[0])

    def _time_points(self) -> Iterator[Item]:
        roles = [role for role in self.note.annotationRoleEntity if role.roleCode]
        of_scheme = (role for role in roles if role.roleCode.scheme == codes.TIME_POINT_SCHEME and role.roleCode.code)
        named = next(of_scheme, None)
        if not named or id(named) in self.links:
            return
        self.leftovers.written.add(id(named))
        yield Item(CONTEXT, "TEXT", codes.TIME_POINT, named.roleCode.code)
        for role in roles:
            if _is_asked(role, codes.TIME_POINT_TYPE):
                self.carry(role, "uniqueIdentifier", "roleCode", "questionTypeCode")
                item = Item(CONTEXT, "CODE", codes.TIME_POINT_TYPE, role.roleCode, uid=role.uniqueIdentifier)
                yield self.leftovers.inline(role, item)
        if named.roleSequenceNumber not in (None, ""):
            yield Item(CONTEXT, "NUM", codes.TIME_POINT_ORDER, Number(spell(named.roleSequenceNumber), None))

    def _answer(self, node: Node, name: Code, relationship: str = CONTAINS) -> Item:
        self.carry(node, "uniqueIdentifier", *(["typeCode"] if len(node.typeCode) == 1 else []))
        term, uid = node.typeCode[0], vars(node).get("uniqueIdentifier", "")
        if _has_code(node):
            return Item(relationship, "CODE", name, term, uid=uid)
        return Item(relationship, "TEXT", name, term.meaning, uid=uid)

    def _question(self, node: Node, field: str) -> Code:
        """The name for an answer: its question, or else its label as a private code, or else what it is."""
        question: Code = next(iter(node.questionTypeCode), Code())
        if (question.code or "").strip() and not is_reserved(question) and concept(question) != concept(codes.METHOD):
            if len(node.questionTypeCode) == 1:
                self.carry(node, "questionTypeCode")
            return question
        label = node.label or ""
        if label.strip() and label.isprintable() and len(label.encode()) <= 64 and "\\" not in label:
            self.carry(node, "label")
            return Code(LABEL_PREFIX + fingerprint(label)[:10], codes.PRIVATE, label)
        return private(field)

    def _sites(self, numbers: list[tuple[Node, Item]]) -> Iterator[Item]:
        """Those of the group. One that only measurements have goes below them."""
        items = {id(calculation): item for calculation, item in numbers}
        found_in = {id(target) for said in self.links.values() for _, _, target in said}
        for site in self.note.imagingPhysicalEntity:
            if not (_has_code(site) and is_present(site)) or is_bookkeeping(site):
                continue
            item = self._site(site)
            own = [(said, items[id(target)]) for said, _, target in self.links.get(id(site), ()) if id(target) in items]
            if id(site) in found_in or not own:
                yield item
                continue
            for said, number in own:
                number.children.append(item)
                self.leftovers.written.add(id(said))

    def _site(self, site: Node) -> Item:
        item = self._answer(site, codes.SITE, MODIFIER)
        for name in codes.SITE_MODIFIERS:
            parts = [one for one in site.imagingPhysicalEntityCharacteristic if _has_code(one) and _is_asked(one, name)]
            for part in parts[:1]:
                answer = self._answer(part, self._question(part, ""), MODIFIER)
                item.children.append(self.leftovers.inline(part, answer))
        return self.leftovers.inline(site, item)

    def _evaluations(self, main: Node | None) -> Iterator[Item]:
        """Other software takes any coded item for a positive finding, so one that is absent may not be one."""
        for finding in self.note.imagingObservationEntity:
            if not (_has_answer(finding) and is_present(finding)):
                continue
            parts = [
                self._evaluation(part, "imagingObservationCharacteristic")
                for part in filter(_has_answer, finding.imagingObservationCharacteristic)
            ]
            if finding is not main:
                yield self._evaluation(finding, "imagingObservationEntity")
            yield from parts
        for inference in self.note.inferenceEntity:
            if _has_code(inference) and is_present(inference):
                yield self.leftovers.inline(inference, self._answer(inference, private("inferenceEntity")))

    def _evaluation(self, node: Node, field: str) -> Item:
        return self.leftovers.inline(node, self._answer(node, self._question(node, field)))


def _is_asked(node: Node, question: Code) -> bool:
    return [*map(concept, node.questionTypeCode)] == [concept(question)]
