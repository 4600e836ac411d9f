"""Finding the ends of statements: in their annotation, then their document, then the corpus."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from aimgraph.base.report import Log, excerpt
from aimgraph.document import Node
from aimgraph.document.node import detail
from aimgraph.document.values import clean_uid, unquote
from aimgraph.graph import ntriples as nt
from aimgraph.model import Class, Model

ENDS = ("subject", "object")
# Stands for the patient of an image annotation without an id. Annotations of annotations have none, and fit any.
UNKNOWN_PATIENT = " "
SEEKS = {"subject": nt.ag("seeksSubject"), "object": nt.ag("seeksObject")}


class Placed(NamedTuple):
    """A node with its IRI, and the position in the document of the annotation that holds it."""

    node: Node
    iri: str
    annotation: int


class Entity(NamedTuple):
    """What another document's statement needs to know of an entity."""

    uid: str
    iri: str
    class_name: str
    patient: str


class OpenStatement(NamedTuple):
    """A statement with an end that its own document lacks. `found` has IRIs and `sought` UIDs, by end."""

    iri: str
    class_name: str
    found: dict[str, str]
    sought: dict[str, str]
    patient: str


def link_within(
    statements: Sequence[Placed], entities: Sequence[Placed], patient: str, log: Log
) -> tuple[list[str], list[tuple[Node, Node]], list[OpenStatement]]:
    """The lines that link one document's statements to their ends, those ends, and the statements left open."""
    by_uid = defaultdict(list)
    for entity in entities:
        by_uid[bare := unquote(written := entity.node.uniqueIdentifier or "")].append(entity)
        if bare != written:
            log.warn("quoted-value", "a UID has quotation marks or spaces around it", entity.node.place)
    lines: dict[str, None] = {}
    unfinished, pairs = [], []
    for node, iri, annotation in statements:
        if not (said := node.uml.statement):
            continue
        found, sought, ends = {}, {}, []
        for end in ENDS:
            matches, uid = find_end(node, end, annotation, by_uid)
            if len(matches) == 1:
                found[end] = matches[0].iri
                ends.append(matches[0].node)
            elif (
                not matches
                and not detail(node, end + "UniqueIdentifier", "extension")
                and means_something_elsewhere(uid)
            ):
                sought[end] = uid
                lines[f"{iri} {SEEKS[end]} {nt.text(uid)} .\n"] = None
            else:
                count = f"{len(matches)} entities have" if matches else f"no {getattr(said, end).name} has"
                message = f"{count} the UID {excerpt(uid)}, so a statement's {end} is not linked"
                log.warn("ambiguous-statement" if matches else "dangling-statement", message, node.place)
        lines.update(dict.fromkeys(link_lines(iri, node.uml, found)))
        if len(ends) == 2:
            pairs.append((ends[0], ends[1]))
        elif sought:
            unfinished.append(OpenStatement(iri, node.uml.name, found, sought, patient))
    return list(lines), pairs, unfinished


def find_end(said: Node, end: str, annotation: int, by_uid: dict[str, list[Placed]]) -> tuple[list[Placed], str]:
    """The entities of a document that an end may mean, and its UID. Those of its own annotation come first."""
    field, wanted = end + "UniqueIdentifier", getattr(said.uml.statement, end).name
    uid = unquote(getattr(said, field) or "")
    matches = [entity for entity in by_uid.get(uid, ()) if uid and wanted in entity.node.uml.lineage]
    if len(matches) == 1 and not (said.details or matches[0].node.details):
        return matches, uid
    if said.details or any(entity.node.details for entity in matches):
        extension = detail(said, field, "extension")
        matches = [entity for entity in matches if detail(entity.node, "uniqueIdentifier", "extension") == extension]
    if len(matches) > 1:
        matches = [entity for entity in matches if entity.annotation == annotation] or matches
    return matches, uid


def link_lines(statement: str, uml: Class, ends: dict[str, str]) -> list[str]:
    """A line for each known end and, when both are known, the statement as a direct triple."""
    lines = [f"{statement} {nt.ag(end)} {iri} .\n" for end, iri in ends.items()]
    if len(ends) == 2 and uml.statement:
        lines.append(f"{ends['subject']} <{uml.statement.predicate.iri}> {ends['object']} .\n")
    return lines


def link_across(statement: OpenStatement, candidates: Callable[[str], Iterable[Entity]], model: Model) -> list[str]:
    """The lines that other documents add to a statement. Only a single match links, so load order does not matter."""
    uml, ends = model.classes[statement.class_name], dict(statement.found)
    for end, uid in statement.sought.items():
        if len(matches := fitting(statement, end, candidates(uid), model)) == 1:
            ends[end] = matches[0].iri
    return link_lines(statement.iri, uml, ends)[len(statement.found) :]


def fitting(statement: OpenStatement, end: str, entities: Iterable[Entity], model: Model) -> list[Entity]:
    """Those that can be this end: of the right class, and not another patient's."""
    wanted = getattr(model.classes[statement.class_name].statement, end).name
    return [
        entity
        for entity in entities
        if wanted in model.classes[entity.class_name].lineage
        and (entity.patient == statement.patient or not (entity.patient and statement.patient))
    ]


def findable(entities: Iterable[Placed], patient: str) -> list[tuple[str, str, str, str]]:
    return [
        (uid, iri, node.uml.name, patient)
        for node, iri, _ in entities
        if (uid := node.uniqueIdentifier) and not (node.details and detail(node, "uniqueIdentifier", "extension"))
    ]


def means_something_elsewhere(uid: str | None) -> bool:
    """A small number counts within its own file. Matching it to another would tie unrelated patients together."""
    cleaned = clean_uid(uid)
    return bool(cleaned) and not (len(cleaned) < 10 and cleaned.lstrip("-").isdigit())
