"""An annotation while it is read."""

from aimgraph.base.report import Log
from aimgraph.base.syntax import as_plain
from aimgraph.document import Node
from aimgraph.document.statements import statement
from aimgraph.document.unrecognised import keep_foreign
from aimgraph.formats.cda.elements import find_all
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.read_header import Author

# What an observation may have that AIM's findings and calculations do not.
_WITHOUT_A_FIELD = ("interpretationCode", "referenceRange", "performer", "participant", "reference", "precondition")


class Draft:
    """Statements go by UID, so they are made last, when every entity has one."""

    def __init__(self, note: Node, author: Author) -> None:
        self.note, self.author = note, author
        self.links: list[tuple[Node, str, Node]] = []

    def link(self, subject: Node, predicate: str, target: Node) -> None:
        self.links.append((subject, predicate, target))

    def make_statements(self) -> None:
        distinct = {(id(one[0]), one[1], id(one[2])): one for one in self.links}
        self.note.imageAnnotationStatement.extend(filter(None, (statement(*link) for link in distinct.values())))


def keep_entry(node: Node, entry: Entry, log: Log) -> None:
    keep_foreign(node, "cda:entry", as_plain(entry.element), log, entry.place)


def keep_aside(node: Node, entry: Entry, log: Log) -> None:
    """For an entry among the findings. A number in it may be missed."""
    keep_entry(node, entry, log)
    if entry.is_live and any(one.is_quantity or len(one.values) > 1 for one in entry.below()):
        message = "a value is not read: it is negated, or the report does not say which finding or study it is of"
        log.warn("left-out", message, entry.place)


def keep_details(node: Node, entry: Entry, log: Log, *others: str) -> None:
    for name in (*_WITHOUT_A_FIELD, *others):
        for element in find_all(entry.element, name):
            if len(element) or set(element.keys()) - {"nullFlavor"}:
                keep_foreign(node, f"cda:{name}", as_plain(element), log, element.sourceline)
