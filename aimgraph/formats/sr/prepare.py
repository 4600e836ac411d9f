"""A copy of a document in which every entity has a valid UID of its own, as SR needs."""

from collections import Counter, defaultdict
from copy import deepcopy

from aimgraph.base.namespaces import DATA
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Document, Node, is_a, walk
from aimgraph.document.document import full_uid, statements_of
from aimgraph.document.identity import document_key
from aimgraph.document.statements import ENDS, Placed, find_end, means_something_elsewhere
from aimgraph.document.uids import derived_uid, valid_uid
from aimgraph.document.values import unquote

# By the `id` of a subject: each statement about it, its predicate and its object.
Links = dict[int, list[tuple[Node, str, Node]]]


def prepared(document: Document, log: Log) -> tuple[Document, Links]:
    copy = Document(deepcopy(document.root), document.source)
    entities = [
        Placed(node, "", n) for n, note in enumerate(copy.annotations) for node in walk(note) if is_a(node, "Entity")
    ]
    by_uid = defaultdict(list)
    for entity in entities:
        by_uid[unquote(entity.node.uniqueIdentifier or "")].append(entity)
    found = [
        (said, _ends(said, note, n, by_uid, log))
        for n, note in enumerate(copy.annotations)
        for said in statements_of(note)[:]
    ]
    _rename([copy.root, *(entity.node for entity in entities)], f"{DATA}{document_key(document)}#", log)
    links: Links = defaultdict(list)
    for said, ends in found:
        for end in ENDS:
            name = end + "UniqueIdentifier"
            vars(said)[name] = ends[end].uniqueIdentifier if end in ends else valid_uid(getattr(said, name) or "")
        if len(ends) == 2 and said.uml.statement:
            links[id(ends["subject"])].append((said, said.uml.statement.predicate.name, ends["object"]))
    return copy, links


def _ends(said: Node, note: Node, position: int, by_uid: dict[str, list[Placed]], log: Log) -> dict[str, Node]:
    """A statement whose end cannot be known would name the wrong thing, or nothing, once UIDs are mended."""
    ends = {}
    for end in ENDS if said.uml.statement else ():
        matches, uid = find_end(said, end, position, by_uid)
        if len(matches) == 1:
            ends[end] = matches[0].node
        elif matches or not means_something_elsewhere(uid):
            log.warn(
                "not-written",
                f"a statement is left out, since its {end} {excerpt(uid)} names no single entity",
                said.place,
            )
            statements_of(note)[:] = [other for other in statements_of(note) if other is not said]
            return {}
    return ends


def _rename(nodes: list[Node], key: str, log: Log) -> None:
    uses: Counter[str] = Counter()
    for position, node in enumerate(nodes):
        given = full_uid(node, "uniqueIdentifier")
        uses[given] += 1
        uid = valid_uid(given) if given and uses[given] == 1 else derived_uid(key, position)
        if uid != node.uniqueIdentifier:
            log.warn(
                "changed",
                f"the UID {excerpt(node.uniqueIdentifier or '')} is not valid or not unique, and is replaced",
                node.place,
            )
            vars(node)["uniqueIdentifier"] = uid
