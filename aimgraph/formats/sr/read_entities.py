"""What the readers of one annotation share: its sites and shapes, and the statements still to be made."""

from typing import Any, NamedTuple

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import NOT_CODED
from aimgraph.document.document import statements_of
from aimgraph.document.statements import statement
from aimgraph.formats.sr import codes, kept_items
from aimgraph.formats.sr.items import SHAPES, Item
from aimgraph.formats.sr.private import absorb, is_private, private
from aimgraph.formats.sr.read_images import Entry, Library, read_shapes

LABEL_PREFIX = "label-"
# Says that shapes stand below numbers only because PS3.21 puts them there.
WITHOUT_STATEMENTS = private("withoutStatements")
# The statement for a link by reference, by whether it starts at a calculation, and by the type of its target.
_PREDICATES = {(True, "NUM"): "uses", (False, "NUM"): "has"}
_PREDICATES |= {(True, kind): "references" for kind in SHAPES} | {(False, kind): "isIdentifiedBy" for kind in SHAPES}


class _Link(NamedTuple):
    note: Node
    subject: Node
    predicate: str
    target: Node


class Statements:
    """Those of a whole report. They go by UID, so they are made last, when every entity has one."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.made_of: dict[Item, tuple[Node, list[Node]]] = {}  # the annotation and the entities of a NUM or SCOORD
        self.links: list[_Link] = []
        self.by_reference: list[tuple[Node, Node, Item]] = []

    def make(self) -> None:
        for note, subject, link in self.by_reference:
            self._follow(note, subject, link)
        seen = set()
        for note, subject, predicate, target in reversed(self.links):
            key = (id(subject), predicate, id(target))
            if key not in seen and (said := statement(subject, predicate, target)):
                statements_of(note).insert(0, said)
            seen.add(key)

    def _follow(self, note: Node, subject: Node, link: Item) -> None:
        owner, targets = self.made_of.get(link.value, (note, []))
        predicate = _PREDICATES.get((subject.uml.name == "CalculationEntity", link.value.type))
        if not (predicate and targets):
            message = f"AIM 4 has no statement for the link to {link.value.place}; it is left out"
            self.log.warn("not-in-aim4", message, link.place, Harm.LOSS)
            return
        for target in targets:
            self.links.append(_Link(note, subject, predicate, target))
            if predicate == "uses" and owner is note:  # it is this lesion's measurement all the same
                self.links.append(_Link(note, note, "has", target))


class Entities:
    """A report that aimgraph wrote (`is_ours`) says all that its source said, so nothing is read into it."""

    def __init__(self, item: Item, library: Library, statements: Statements, *, is_ours: bool) -> None:
        self.library, self.statements, self.is_ours = library, statements, is_ours
        self.model, self.log = library.model, library.log
        self.entries: list[Entry] = []
        self._shapes: dict[object, list[Node]] = {}
        self._uids: set[str] = set()
        self._has_statements = not item.take(WITHOUT_STATEMENTS)
        self.note = self.node("ImageAnnotation", item, dateTime=item.time or None)

    def node(self, class_name: str, item: Item, **fields: Any) -> Node:
        is_entity = "uniqueIdentifier" in self.model.classes[class_name].fields
        uid = item.uid if is_entity else ""
        return make(self.model, class_name, place=item.place, uniqueIdentifier=uid or None, **fields)

    def link(self, subject: Node, predicate: str, targets: list[Node]) -> None:
        if self._has_statements or predicate != "references":
            self.statements.links += [_Link(self.note, subject, predicate, target) for target in targets]

    def follow_links(self, subject: Node, links: list[Item]) -> None:
        self.statements.by_reference += [(self.note, subject, link) for link in links]

    def made_of(self, item: Item, nodes: list[Node]) -> None:
        self.statements.made_of[item] = (self.note, nodes)

    def see_images(self, item: Item) -> None:
        images = [one.value for one in item.children if one.type == "IMAGE" and not one.is_in(codes.PICTURES)]
        self.entries += map(self.library.entry, images)

    def own_uid(self, item: Item) -> None:
        """Statements go by UID, so an item that repeats another's must do without."""
        if item.uid in self._uids:
            message = f"different items have the UID {item.uid}; the later is given another"
            self.log.warn("repeated-uid", message, item.place)
            item.uid = ""
        self._uids.update(filter(None, [item.uid]))

    def answer(self, class_name: str, item: Item) -> Node:
        """A question and its answer, which is a code or a text."""
        term = item.value if item.type == "CODE" else Code(displayName=item.value, details=NOT_CODED)
        name, node = item.name or Code(), self.node(class_name, item, typeCode=[term])
        if (is_private(item) and (name.code or "").startswith(LABEL_PREFIX)) or not self.is_ours:
            vars(node)["label"] = name.meaning
        if not is_private(item):
            node.questionTypeCode.append(name)
        return node

    def site(self, item: Item) -> Node:
        """One that equals an earlier site is that site."""
        label = None if self.is_ours else "Location"
        site = self.node("ImagingPhysicalEntity", item, typeCode=[item.value], label=label)
        for one in item.take(*codes.SITE_MODIFIERS, types=("CODE",)):
            part = absorb(one, self.answer("ImagingPhysicalEntityCharacteristic", one), self.log)
            site.imagingPhysicalEntityCharacteristic.append(part)
        absorb(item, site, self.log)
        sites: list[Node] = self.note.imagingPhysicalEntity
        if site not in sites:
            sites.append(site)
        return sites[sites.index(site)]

    def take_shapes(self, parent: Item) -> list[Item]:
        return parent.without(
            one for one in parent.children if one.type in SHAPES and not kept_items.is_for_display(one)
        )

    def shapes_at(self, item: Item) -> list[Node]:
        """Several measurements may each repeat one shape."""
        key = (item.uid, item.value, *(child.value for child in item.children))
        if key not in self._shapes:
            self.own_uid(item)
            self._shapes[key] = self._new_shapes(item)
        self.made_of(item, self._shapes[key])
        return self._shapes[key]

    def _new_shapes(self, item: Item) -> list[Node]:
        shapes = []
        for shape, image in read_shapes(item, self.model, self.log):
            vars(shape)["shapeIdentifier"] = len(self.note.markupEntity) + 1
            question = _question_of(item)
            if question and (self._has_statements or not item.is_named(codes.REGION, codes.SOURCE_OF_MEASUREMENT)):
                shape.questionTypeCode.append(question)
            self.entries += [self.library.entry(image)] if image else []
            self.note.markupEntity.append(absorb(item, shape, self.log))
            shapes.append(shape)
        return shapes


def _question_of(shape: Item) -> Code | None:
    """What a shape is in its report. That a ruler is the source of a measurement goes without saying."""
    if is_private(shape) or (shape.name and shape.name.scheme == "99NCIAIM"):
        return None
    if shape.name and not shape.is_named(codes.SOURCE_OF_MEASUREMENT):
        return shape.name
    axes = 3 if shape.type == "SCOORD3D" else 2
    is_ruler = shape.value.kind == "POLYLINE" and len(shape.value.data) == 2 * axes
    return None if is_ruler else codes.SOURCE_OF_MEASUREMENT
