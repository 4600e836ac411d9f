"""Linking statements to their ends: in their annotation, then their document, then the corpus."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from aimgraph.base.report import Log, excerpt
from aimgraph.document.node import detail
from aimgraph.document.statements import ENDS, Placed, find_end, means_something_elsewhere
from aimgraph.document.values import unquote
from aimgraph.graph import ntriples as nt
from aimgraph.model import Class, Model

SEEKS = {"subject": nt.ag("seeksSubject"), "object": nt.ag("seeksObject")}
# The fields of `Entity`. Plain tuples travel between processes faster.
EntityFields = tuple[str, str, str]


class Entity(NamedTuple):
    """What another document's statement needs to know of an entity."""

    uid: str
    iri: str
    class_name: str


class OpenStatement(NamedTuple):
    """A statement with an end that its own document lacks. `found` has IRIs and `sought` UIDs, by end."""

    iri: str
    class_name: str
    found: dict[str, str]
    sought: dict[str, str]


class Lookup(Protocol):
    """The documents that a statement may reach into."""

    def find(self, uid: str) -> list[Entity]: ...

    def person_of(self, node: str) -> str:
        """Whom the document that holds a node is about. Annotations of annotations are about nobody, and fit any."""


def link_within(
    statements: Sequence[Placed], entities: Sequence[Placed], log: Log
) -> tuple[list[str], list[OpenStatement]]:
    """The lines that link one document's statements to their ends, and the statements left open."""
    lines: list[str] = []
    by_uid = defaultdict(list)
    for entity in entities:
        written = entity.node.uniqueIdentifier or ""
        uid = unquote(written)
        by_uid[uid].append(entity)
        if uid != written:
            log.warn("quoted-value", "a UID has quotation marks or spaces around it", entity.node.place)
            lines.append(f"{entity.iri} {nt.ag('bareUid')} {nt.text(uid)} .\n")
    unfinished = []
    for statement in statements:
        if not statement.node.uml.statement:
            continue
        found, sought = _ends(statement, by_uid, log)
        lines += [f"{statement.iri} {SEEKS[end]} {nt.text(uid)} .\n" for end, uid in sought.items()]
        lines += link_lines(statement.iri, statement.node.uml, found)
        if sought:
            unfinished.append(OpenStatement(statement.iri, statement.node.uml.name, found, sought))
    return list(dict.fromkeys(lines)), unfinished


def _ends(statement: Placed, by_uid: dict[str, list[Placed]], log: Log) -> tuple[dict[str, str], dict[str, str]]:
    """The IRIs of the ends that the document has, and the UIDs of those that another may have."""
    node = statement.node
    found, sought = {}, {}
    for end in ENDS:
        matches, uid = find_end(node, end, statement.annotation, by_uid)
        if len(matches) == 1:
            found[end] = matches[0].iri
        elif matches:
            message = f"{len(matches)} entities have the UID {excerpt(uid)}, so a statement's {end} is not linked"
            log.warn("ambiguous-statement", message, node.place)
        elif means_something_elsewhere(uid) and not detail(node, end + "UniqueIdentifier", "extension"):
            sought[end] = uid
        else:
            wanted = getattr(node.uml.statement, end).name
            message = f"no {wanted} has the UID {excerpt(uid)}, so a statement's {end} is not linked"
            log.warn("dangling-statement", message, node.place)
    return found, sought


def link_lines(statement: str, uml: Class, ends: dict[str, str]) -> list[str]:
    """A line for each known end and, when both are known, the statement as a direct triple."""
    lines = [f"{statement} {nt.ag(end)} {iri} .\n" for end, iri in ends.items()]
    if len(ends) == 2 and uml.statement:
        lines.append(f"{ends['subject']} <{uml.statement.predicate.iri}> {ends['object']} .\n")
    return lines


def link_across(statement: OpenStatement, lookup: Lookup, model: Model) -> list[str]:
    """The lines that other documents add to a statement. Only a single match links, so load order does not matter."""
    ends = dict(statement.found)
    for end, matches in candidates(statement, lookup, model).items():
        if len(matches) == 1:
            ends[end] = matches[0].iri
    return link_lines(statement.iri, model.classes[statement.class_name], ends)[len(statement.found) :]


def candidates(statement: OpenStatement, lookup: Lookup, model: Model) -> dict[str, list[Entity]]:
    """For each end that is sought, the entities that can be it: of the right class, and not another person's."""
    person = lookup.person_of(statement.iri)
    found: dict[str, list[Entity]] = {}
    for end, uid in statement.sought.items():
        wanted = getattr(model.classes[statement.class_name].statement, end).name
        fitting = [entity for entity in lookup.find(uid) if wanted in model.classes[entity.class_name].lineage]
        found[end] = [entity for entity in fitting if not person or lookup.person_of(entity.iri) in ("", person)]
    people = {lookup.person_of(matches[0].iri) for matches in found.values() if len(matches) == 1}
    if len(people - {""}) > 1:
        return {end: [] for end in found}
    return found


def findable(entities: Iterable[Placed]) -> list[EntityFields]:
    """With an extension, the root alone does not name an entity."""
    found = []
    for node, iri, _ in entities:
        if node.uniqueIdentifier and not (node.details and detail(node, "uniqueIdentifier", "extension")):
            found.append((unquote(node.uniqueIdentifier), iri, node.uml.name))
    return found
