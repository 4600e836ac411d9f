"""A document from its triples. Shortcuts are ignored, and the order of the triples does not matter."""

import json
import re
from functools import cache
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.harm import Harm
from aimgraph.base.namespaces import AG, AIM, DATA, RDF, XSD, curie
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node
from aimgraph.document.coordinates import unpack
from aimgraph.document.node import add_details, node_class
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import keep_unrecognised
from aimgraph.document.values import NESTED, PARSERS, WRITTEN, Details, spell
from aimgraph.graph.access import Description, Term
from aimgraph.graph.codings import CODE_ATTRIBUTES
from aimgraph.model import TIME_OF_DAY, Class, Field, Model

MAX_DEPTH = 100
MAX_REUSE = 100_000
_TYPE = RDF + "type"
_DETAIL = AG + "detail"
_STRING = ox.NamedNode(XSD + "string")
_WITH_TEXT = (ox.Literal, ox.NamedNode)
_CD = ox.NamedNode(AIM + "CD")


class Builder:
    """Builds the nodes of one document. `nodes` then maps each term that was used to its node.

    Builders of one store's documents may share `codes`, which holds each coding that has been read.
    """

    def __init__(
        self, graph: dict[Term, Description], model: Model, log: Log, codes: dict[Term, Code] | None = None
    ) -> None:
        self.graph, self.model, self.log = graph, model, log
        self.codes = {} if codes is None else codes
        self.nodes: dict[Term, Node] = {}
        self.reused = 0

    def collection(self, term: Term) -> Node:
        return self.node(term, self.model.classes["AnnotationCollection"], 0)

    def node(self, term: Term, declared: Class, depth: int) -> Node:
        self.reused += term in self.nodes
        if depth > MAX_DEPTH or self.reused > MAX_REUSE:
            raise ReadError("its nodes contain each other, or nest too deeply", self.log.source, str(term))
        description = self.graph[term]
        uml = self.class_of(description, declared)
        node = self.nodes[term] = object.__new__(node_class(uml))
        fields, values = _fields_by_iri(uml), node.__dict__
        notes: dict[str, list[Description]] = {}
        for note in self.ordered(description[_DETAIL]) if _DETAIL in description else ():
            for field_term in self.graph.get(note, {}).get(AG + "field", ()):
                notes.setdefault(field_term.value, []).append(self.graph[note])
        if AG + "coordinates" in description:
            self.points(node, term, description[AG + "coordinates"])
        for predicate, objects in sorted(description.items()):
            field = fields.get(predicate)
            if field and field.name not in values:
                self.field(node, field, objects, notes.get(predicate, []), depth)
            elif predicate == AG + "unrecognised":
                values.setdefault("unrecognised", []).extend(sorted(_text(entry) for entry in objects))
            elif not (predicate == _TYPE or predicate.startswith(AG) or predicate in _predicates(self.model)):
                for other in sorted(objects, key=str):
                    keep_unrecognised(node, curie(predicate).removeprefix("aim:"), _text(other), self.log, str(term))
        return node

    def class_of(self, description: Description, declared: Class) -> Class:
        """The most specific type that fits, as a reasoner may have added the ancestors."""
        types = description.get(_TYPE, ())
        only = self.model.classes_by_iri.get(_text(types[0])) if len(types) == 1 else None
        if only and not only.abstract and declared.name in only.lineage:
            return only
        known = [uml for t in types if (uml := self.model.classes_by_iri.get(_text(t)))]
        fitting = [uml for uml in known if declared.name in uml.lineage]
        uml = max(fitting, key=lambda uml: (len(uml.lineage), uml.name), default=declared)
        if other := next((one for one in known if one.name not in uml.lineage), None):
            self.log.warn("guessed-class", f"a {other.name} stands where a {declared.name} belongs, and is read as one")
        if uml.abstract:
            self.log.warn("abstract-class", f"a {uml.name} does not say which kind it is")
        return uml

    def field(self, node: Node, field: Field, objects: list[Term], notes: list[Description], depth: int) -> None:
        if len(objects) == 1 and not notes and (plain := self.plain_value(objects[0], field, depth)) is not None:
            node.__dict__[field.name] = [plain] if field.many else plain
            return
        members: list[Any] = []
        for term, note in self.in_order(objects, notes, field):
            is_node = isinstance(term, ox.NamedNode | ox.BlankNode)
            is_literal = isinstance(term, ox.Literal)
            fits = is_node if field.target or field.type == "CD" else is_literal or (field.enumeration and is_node)
            if not fits or (members and not field.many):
                keep_unrecognised(node, field.name, _text(term), self.log)
                continue
            value: Any
            if field.target:
                value = self.node(term, field.target, depth + 1)
            elif field.type == "CD":
                value = self.code(term)
            else:
                if field.type in ("ST", "II") and not (term.language or term.datatype.value == XSD + "string"):
                    message = f"{field.name} {term.value} is not quoted as text, so any leading zeros are lost"
                    self.log.warn("misspelt-value", message)
                value, details = _scalar(term, field, self.details(note) if note else {})
                if details:
                    add_details(node, field.name, len(members), details)
            members.append(value)
            vars(node)[field.name] = members if field.many else value

    def plain_value(self, term: Term, field: Field, depth: int) -> Any:
        """A text, a code or a node that is as it should be, as most are. Otherwise `None`."""
        if type(term) is ox.Literal:
            return term.value if field.type in ("ST", "II") and term.datatype == _STRING else None
        if type(term) is not ox.NamedNode:
            return None
        if field.target:
            return self.node(term, field.target, depth + 1)
        return self.code(term) if field.type == "CD" else None

    def in_order(self, objects: list[Term], notes: list[Description], field: Field) -> list[tuple[Term, Description]]:
        """Each value with its detail node. Those of repeated values give their order and their repeats."""
        if len(objects) == 1 and not notes:
            return [(objects[0], {})]
        placed = [(term, note) for note in notes for term in note.get(RDF + "value", ()) if term in objects]
        rest = self.ordered([term for term in objects if all(term != other for other, _ in placed)])
        only = next((note for note in notes if RDF + "value" not in note), {})
        return placed + [(term, {} if position else only) for position, term in enumerate(rest)]

    def ordered(self, terms: list[Term]) -> list[Term]:
        def key(term: Term) -> tuple[Any, ...]:
            index = PARSERS["INT"](_text(self.graph.get(term, {}).get(AG + "index", [""])[0]))[0]
            # A parser names blank nodes at random, so those are ordered by what they say.
            name = _content(self.graph.get(term, {})) if isinstance(term, ox.BlankNode) else _text(term)
            return isinstance(index, str), index, re.sub(r"\d+", lambda digits: digits[0].zfill(12), name)

        if len(terms) < 2:
            return terms
        by_index = {_text(self.graph.get(term, {}).get(AG + "index", [""])[0]): term for term in terms}
        in_order = [by_index.get(str(position)) for position in range(len(terms))]
        return sorted(terms, key=key) if None in in_order else in_order

    def code(self, term: Term) -> Code:
        if term not in self.codes:
            self.codes[term] = self.read_code(term)
        return self.codes[term]

    def read_code(self, term: Term) -> Code:
        found = self.details(self.graph[term], CODE_ATTRIBUTES)
        if not found and isinstance(term, ox.NamedNode) and _CD not in self.graph[term].get(_TYPE, ()):
            if term.value.startswith(DATA):
                self.log.warn("missing-field", f"the coding {term} is not described")
            else:  # a concept in place of a coding node
                found["code"] = term.value
        main = {name: found.pop(name, None) for name in CODE_ATTRIBUTES}
        return Code(**main, details=tuple(sorted(found.items())))

    def details(self, description: Description, also: tuple[str, ...] = ()) -> dict[str, str]:
        found = {}
        for predicate, objects in description.items():
            name = predicate.rpartition("#")[2]
            known = name in also or any(name in names for names in self.model.iso_attributes.values())
            if predicate in (AG + NESTED, AG + WRITTEN) or (known and predicate == AIM + name):
                found[name] = min(map(_text, objects))
                if name == NESTED and not _is_tree(found[name]):
                    raise ReadError(f"ag:nested {excerpt(found[name])} is not a JSON object of text", self.log.source)
                if len(objects) > 1:
                    self.log.warn(
                        "repeated-field", f"a value has {name} more than once; {excerpt(found[name])} is used"
                    )
            elif not predicate.startswith((AG, RDF)):
                self.log.warn(
                    "unknown-attribute", f"a value has no place for {curie(predicate)}; it is left out", harm=Harm.LOSS
                )
        return found

    def points(self, node: Node, term: Term, literals: list[Term]) -> None:
        field = next((f for f in node.uml.fields.values() if f.target and f.target.packed), None)
        try:
            if not (field and field.target) or len(literals) > 1:
                raise ValueError(f"a {node.uml.name} has no place for this ag:coordinates")
            vars(node)[field.name] = unpack(_text(literals[0]), field.target)
        except ValueError as error:
            raise ReadError(f"bad coordinates: {error}", self.log.source, str(term)) from None


def _scalar(term: Term, field: Field, details: dict[str, str]) -> tuple[Any, Details]:
    """A literal's value. The recorded spelling is used only while it agrees, so an edit of the literal wins."""
    text, written = _text(term), details.pop(WRITTEN, None)
    value: Any = text
    if field.enumeration:
        value = text.removeprefix(field.enumeration.module.namespace)
    elif field.type in PARSERS:
        value = PARSERS[field.type](text)[0]
        if written is not None:
            exact, is_standard = PARSERS[field.type](written)
            if _agrees(exact, value):
                value = exact
                if not is_standard:
                    details[WRITTEN] = written
    elif field.type in ("TS", TIME_OF_DAY) and term.datatype.value != XSD + "string":
        is_time = term.datatype.value == XSD + "time"
        if moment := parse_time(text, is_time):
            before = parse_time(written, field.type == TIME_OF_DAY) if written else None
            value = written if before and before.lexical == moment.lexical else moment.text
    return value, tuple(sorted(details.items()))


def _is_tree(text: str) -> bool:
    def fits(value: Any) -> bool:
        if isinstance(value, list):
            return all(isinstance(member, dict) and fits(member) for member in value)
        return all(map(fits, value.values())) if isinstance(value, dict) else isinstance(value, str)

    try:
        return isinstance(tree := json.loads(text), dict) and fits(tree)
    except (ValueError, RecursionError):
        return False


def _agrees(exact: Any, value: Any) -> bool:
    """Whether `value` is `exact`, or what a tool that writes fewer digits makes of it."""
    if isinstance(exact, float) and isinstance(value, float):
        return any(spell(float(f"{exact:.{digits}g}")) == spell(value) for digits in range(6, 18))
    return bool(exact == value)


def _text(term: Term) -> str:
    return term.value if isinstance(term, _WITH_TEXT) else ""


def _content(description: Description) -> str:
    return str(sorted((predicate, _text(term)) for predicate, terms in description.items() for term in terms))


@cache
def _fields_by_iri(uml: Class) -> dict[str, Field]:
    return {field.iri: field for field in uml.fields.values()}


@cache
def _predicates(model: Model) -> frozenset[str]:
    return frozenset(predicate.iri for predicate in model.predicates.values())
