"""An engine's results in a curator's terms: which line, which entity, which value."""

import json
import re
from functools import cached_property

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, curie
from aimgraph.base.report import describe_place, excerpt
from aimgraph.document import Code, Document, Node, is_a, walk
from aimgraph.document.amounts import describe_amount
from aimgraph.document.node import values_of
from aimgraph.document.values import spell
from aimgraph.facts.labels import shown_name
from aimgraph.graph.access import Term
from aimgraph.graph.codings import coding
from aimgraph.validation.engines import Breach
from aimgraph.validation.results import Result
from aimgraph.validation.shapes import ShapeSet


class Explainer:
    def __init__(self, document: Document, iris: dict[int, str], shapes: ShapeSet) -> None:
        self.document, self.iris, self.shapes = document, iris, shapes

    @cached_property
    def nodes(self) -> dict[str, tuple[Node, Node | None, Code | None]]:
        """By IRI, each node with its annotation, and each coding with the first node that uses it."""
        found: dict[str, tuple[Node, Node | None, Code | None]] = {}
        holders = {id(node): note for note in self.document.annotations for node in walk(note)}
        for node in walk(self.document.root):
            if id(node) in self.iris:
                found[self.iris[id(node)]] = node, holders.get(id(node)), None
                for value in values_of(node).values():
                    for term in value if isinstance(value, list) else (value,):
                        if isinstance(term, Code):
                            found.setdefault(coding(term).node, (node, holders.get(id(node)), term))
        return found

    def result(self, breach: Breach) -> Result:
        # Where the offending value is a node, that is the place to look, and not the node that holds it.
        culprit = breach.term if breach.term in self.nodes and not self.nodes[breach.term][2] else breach.focus
        node, note, term = self.nodes.get(culprit, (self.document.root, None, None))
        rule = self.shapes.rule(breach.shape, breach.component)
        field = curie(breach.path[1:-1]).removeprefix("aim:")
        if rule == "statement-end" and (end := re.search(r"\.(subject|object)>", breach.shape)):
            field = end[1] + "UniqueIdentifier"
        value = _shown(term) if term else self.value(breach, node, field)
        if field == "ag:unrecognised" and value:
            field, value = _kept(value)
            rule = "repeated-field" if field in vars(node) else rule
        message = self.shapes.message(breach.shape, breach.component, breach.message)
        place, terms = describe_place(node.place), (breach.focus, breach.path, breach.term, breach.shape)
        field = "" if field.startswith("ag:") else field
        return Result(
            self.shapes.severity(breach.shape),
            self.document.source,
            place,
            entity_name(node, note),
            rule,
            field,
            value,
            message,
            *terms,
            breach.component,
        )

    def value(self, breach: Breach, node: Node, field: str) -> str | None:
        given = vars(node).get(field)
        if isinstance(given, str | int | float):
            return spell(given)
        if breach.term in self.nodes:
            codes = vars(node).get("typeCode") if breach.term != breach.focus else None
            amounts = map(describe_amount, vars(node).get("characteristicQuantification", ()))
            return ", ".join([*map(_shown, codes), *amounts]) if isinstance(codes, list) else None
        if not breach.term or breach.term.startswith("_:"):
            return None
        term: Term = next(ox.parse(f"<a:> <a:> {breach.term} .", ox.RdfFormat.N_TRIPLES)).object
        text = str(term.value)
        return text.removeprefix(AIM).removeprefix(AG)


def entity_name(node: Node, note: Node | None) -> str:
    fields = vars(node)
    codes = fields.get("typeCode")
    name = fields.get("label") or fields.get("description") or (isinstance(codes, list) and codes and codes[0].meaning)
    if is_a(node, "AnnotationEntity"):
        name = shown_name(node)
    within = f" in {excerpt(shown_name(note), 40)}" if note and note is not node else ""
    return node.uml.name + (f" {excerpt(name, 40)}" if name else "") + within


def _shown(term: Code) -> str:
    return f"({term.code or ''}, {term.scheme}, {term.meaning})"


def _kept(entry: str) -> tuple[str, str]:
    try:
        ((name, content),) = json.loads(entry).items()
    except (ValueError, AttributeError):
        return "", entry
    while isinstance(content, dict) and len(content) == 1:
        (content,) = content.values()
    return name, content if isinstance(content, str) else json.dumps(content, ensure_ascii=False)
