"""An annotation's statements, while they are written. One that a standard link shows needs no other form."""

from collections import defaultdict

from aimgraph.document import Node
from aimgraph.document.document import written_uid
from aimgraph.document.statements import ENDS, statement
from aimgraph.formats.cda.fields import is_aim
from aimgraph.formats.cda.sites import first_alike


class Unshown:
    def __init__(self, annotation: Node) -> None:
        self.sites = annotation.imagingPhysicalEntity
        self._by_key: dict[tuple[str, ...], list[Node]] = defaultdict(list)
        for said in annotation.imageAnnotationStatement:
            ends = [written_uid(said, end + "UniqueIdentifier") for end in ENDS]
            self._by_key[(said.uml.name, *ends)].append(said)

    def has(self, subject: Node, predicate: str, target: Node) -> bool:
        return bool(self._making(subject, predicate, target))

    def show(self, subject: Node, predicate: str, target: Node) -> bool:
        """Whether a statement makes this link. The link then stands for it."""
        statements = self._making(subject, predicate, target)
        return bool(statements and statements.pop())

    def show_site(self, site: Node, subject: Node, predicate: str, target: Node) -> bool:
        """A targetSiteCode cannot tell two sites of one kind apart."""
        return first_alike(site, self.sites) is site and self.show(subject, predicate, target)

    def rest(self) -> list[Node]:
        return [said for statements in self._by_key.values() for said in statements]

    def _making(self, subject: Node, predicate: str, target: Node) -> list[Node]:
        said = statement(subject, predicate, target)
        if not (said and is_aim(said)):
            return []
        ends = [written_uid(end, "uniqueIdentifier") for end in (subject, target)]
        return self._by_key.get((said.uml.name, *ends), [])
