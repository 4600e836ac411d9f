"""A document as N-Triples, driven by a table that is built once for each class of the model."""

import hashlib
from collections.abc import Sequence
from enum import IntEnum
from functools import cache
from typing import Any, NamedTuple

from aimgraph.base.namespaces import AG, DATA, RDF, XSD
from aimgraph.base.report import Log, Report, excerpt
from aimgraph.document import Code, Document, Node
from aimgraph.document.completion import warn_missing
from aimgraph.document.coordinates import pack
from aimgraph.document.identity import document_key
from aimgraph.document.instances import is_mark
from aimgraph.document.statements import Placed
from aimgraph.document.times import parse_time
from aimgraph.document.values import WRITTEN, Details, spell
from aimgraph.facts.annotations import Facts, facts_of
from aimgraph.facts.content import contents_of
from aimgraph.facts.timeline import Timelines
from aimgraph.graph import ntriples as nt
from aimgraph.graph.codings import coding, detail_pairs
from aimgraph.graph.facts_record import document_iri, record_lines
from aimgraph.graph.shortcuts import Iris, shortcut_lines
from aimgraph.graph.statements import EntityFields, OpenStatement, findable, link_within
from aimgraph.graph.timeline_lines import timeline_lines
from aimgraph.graph.values_record import values_line
from aimgraph.model import TIME_OF_DAY, Class, Field
from aimgraph.terminology import units
from aimgraph.terminology.vocabulary import Vocabulary


class Triples(NamedTuple):
    """One document's triples, and what is needed to merge them with others'.

    `digest` follows from its AIM content. `text` holds the lines that are the document's own, and `shared` those that
    others may repeat, by subject. Its timeline's lines are not among them.
    """

    facts: Facts
    digest: str
    text: str
    shared: dict[str, str]
    entities: list[EntityFields]
    open_statements: list[OpenStatement]

    @property
    def iri(self) -> str:
        return document_iri(self.facts.key)


def to_triples(document: Document, log: Log, iris: Iris | None = None) -> Triples:
    """`iris`, if given, receives the IRI of each node by the node's `id`."""
    emitter = _emitted(document, document_key(document), log, {} if iris is None else iris)
    digest = emitter.digest()
    facts, derived, open_statements = _derive(document, emitter)
    text = f'{"".join(emitter.blocks)}{emitter.marks}{document_iri(facts.key)} <{AG}digest> "{digest}" .\n{derived}'
    return Triples(facts, digest, text, emitter.shared, findable(emitter.entities), open_statements)


def digest_of(document: Document) -> str:
    return _emitted(document, document_key(document), Log(), {}).digest()


def lines_alone(triples: Triples) -> str:
    """All that a corpus of one document holds."""
    (timeline,) = Timelines(Vocabulary(), Report()).of_group([triples.facts])
    return "".join((triples.text, *timeline_lines(timeline), *triples.shared.values()))


def derive_again(document: Document, key: str, iris: Iris) -> tuple[Facts, str]:
    """The facts and shortcuts of a stored document, whose nodes keep the IRIs that they have."""
    emitter = _emitted(document, key, Log(), {})
    emitter.iris = iris
    emitter.entities = [placed._replace(iri=iris[id(placed.node)]) for placed in emitter.entities]
    emitter.statements = [placed._replace(iri=iris[id(placed.node)]) for placed in emitter.statements]
    facts, derived, _ = _derive(document, emitter)
    return facts, derived


def _emitted(document: Document, key: str, log: Log, iris: Iris) -> "_Emitter":
    emitter = _Emitter(key, log, iris)
    emitter.emit(document.root, document_iri(key), [])
    return emitter


def _derive(document: Document, emitter: "_Emitter") -> tuple[Facts, str, list[OpenStatement]]:
    log, iris = emitter.log, emitter.iris
    lines, open_statements = link_within(emitter.statements, emitter.entities, log)
    for node, unit in emitter.odd_units:
        lines.append(f"{iris[id(node)]} <{AG}nonUcumUnit> {nt.text(unit)} .\n")
    names = {id(node): iri[:-1].partition("#")[2] for node, iri, _ in emitter.entities}
    measuring = Log()
    contents = contents_of(document, measuring)
    notices = measuring.take()
    for notice in notices:
        log.warn(notice.kind, notice.message, notice.place)
    facts = facts_of(document, contents, log, names, emitter.key)
    lines += shortcut_lines(facts, contents, iris)
    lines.append(record_lines(facts))
    lines.append(values_line(facts, contents, notices))
    return facts, "".join(lines), open_statements


class _Kind(IntEnum):
    TEXT, CODE, NODE, POINTS, OTHER = range(5)


_TEXT, _CODE, _NODE, _POINTS, _OTHER = _Kind
_PYTHON_TYPES = {"BL": (bool,), "INT": (int,), "REAL": (float, int)}
_EXPECTED = {"BL": "true or false", "INT": "a whole number", "REAL": "a number"}


class _Plan(NamedTuple):
    type_pair: str
    # Name, predicate, kind, field, and the pairs of values that have been seen and need no more than their triple.
    fields: list[tuple[str, str, _Kind, Field, dict[Any, str]]]
    is_entity: bool
    is_statement: bool
    is_annotation: bool
    unit: str | None


@cache
def _plan(uml: Class) -> _Plan:
    def kind(field: Field) -> _Kind:
        if field.target:
            return _POINTS if field.target.packed else _NODE
        return _CODE if field.type == "CD" else _TEXT if field.type in ("ST", "II") and not field.many else _OTHER

    fields: list[Any] = [(field.name, f"<{field.iri}> ", kind(field), field, {}) for field in uml.fields.values()]
    unit = next((name for name in ("unitOfMeasure", "ucumString") if name in uml.fields), None)
    entity, statement, note = (name in uml.lineage for name in ("Entity", "AnnotationStatement", "AnnotationEntity"))
    return _Plan(f"{nt.TYPE} <{uml.iri}>", fields, entity, statement, note, unit)


class _Emitter:
    def __init__(self, key: str, log: Log, iris: Iris) -> None:
        self.key, self.log, self.iris = key, log, iris
        self.stem = f"{DATA}{key}#"
        self.blocks: list[str] = []
        self.marks = ""
        self.shared: dict[str, str] = {}
        self.entities: list[Placed] = []
        self.statements: list[Placed] = []
        self.odd_units: list[tuple[Node, str]] = []
        self.annotation = 0

    def digest(self) -> str:
        return hashlib.sha256("".join(self.blocks).encode()).hexdigest()[:24]

    def emit(self, node: Node, iri: str, extra: list[str]) -> None:
        type_pair, fields, is_entity, is_statement, is_annotation, unit = _plan(node.uml)
        blocks, values, pairs = self.blocks, node.__dict__, [type_pair]
        slot = len(blocks)
        blocks.append("")  # a parent's lines come before its children's
        self.iris[id(node)] = iri
        if is_entity:
            self.annotation += is_annotation
            self.entities.append(Placed(node, iri, self.annotation))
        elif is_statement:
            self.statements.append(Placed(node, iri, self.annotation))
        if unit and (code := values.get(unit)) and not units.lookup(code).is_ucum:
            self.odd_units.append((node, code))
        plain = "details" not in values
        for name, predicate, kind, field, seen in fields:
            if name not in values or (value := values[name]) is None:
                if field.required and not field.since:
                    warn_missing(node, field.role, self.log)
                continue
            if kind is _TEXT and plain:
                pairs.append(predicate + nt.text(value))
                continue
            if seen and plain and (pair := seen.get((value, type(value)))):
                pairs.append(pair)
                continue
            members = value if field.many else (value,)
            if kind is _POINTS and members and (points := pack(members, field.target)):  # type: ignore[arg-type]
                pairs.append(f'<{AG}coordinates> "{points}"')
            elif field.target:
                for position, child in enumerate(members):
                    child_iri = f"<{self.stem}{name}{len(blocks)}>"
                    pairs.append(predicate + child_iri)
                    self.emit(child, child_iri, [_index(position)] if len(members) > 1 else [])
            elif len(members) == 1 and plain:
                term, written = (
                    (self.coding(members[0], node), ()) if kind is _CODE else self.term(members[0], field, node)
                )
                pairs.append(predicate + term)
                if written:
                    pairs.append(self.detail(field, written))
                elif kind is _OTHER and term[-1] == ">" and field.type != "REAL" and not field.many and len(seen) < 999:
                    seen[value, type(value)] = pairs[-1]
            else:
                pairs += self.detailed_pairs(node, field, members)
        if "unrecognised" in values:
            pairs += [f"<{AG}unrecognised> {nt.text(entry)}" for entry in sorted(set(values["unrecognised"]))]
        blocks[slot] = f"{iri} " + f" .\n{iri} ".join(pairs + extra if extra else pairs) + " .\n"

    def detailed_pairs(self, node: Node, field: Field, members: Sequence[Any]) -> list[str]:
        """Triples have no order and no attributes, so a value that has either gets a node beside its triple."""
        pairs = []
        for position, member in enumerate(members):
            term, written = self.term(member, field, node)
            details = tuple(
                sorted({**dict(written), **dict((node.details or {}).get((field.name, position), ()))}.items())
            )
            pairs.append(f"<{field.iri}> {term}")
            if len(members) > 1:
                pairs.append(self.detail(field, details, _index(position), f"<{RDF}value> {term}"))
            elif len(details) == 1 and is_mark(details[0][1]):
                self.mark(node, field, details)
            elif details:
                pairs.append(self.detail(field, details))
        return list(dict.fromkeys(pairs))

    def mark(self, node: Node, field: Field, details: Details) -> None:
        """Which report a document was read from is not content: it changes neither the digest nor any IRI."""
        owner = self.iris[id(node)]
        iri = f"{owner[:-1]}-{field.name}-source>"
        self.marks += nt.block(iri, [f"<{AG}field> <{field.iri}>", *detail_pairs(details)])
        self.marks += f"{owner} <{AG}detail> {iri} .\n"

    def detail(self, field: Field, details: Details, *more: str) -> str:
        iri = f"<{self.stem}detail{len(self.blocks)}>"
        self.blocks.append(nt.block(iri, [f"<{AG}field> <{field.iri}>", *more, *detail_pairs(details)]))
        return f"<{AG}detail> {iri}"

    def term(self, value: Any, field: Field, node: Node) -> tuple[str, Details]:
        """A value as an RDF term, with its spelling if the term alone would not bring that back."""
        kind = field.type
        if kind == "CD":
            return self.coding(value, node), ()
        if kind in ("ST", "II") or value == "":
            return nt.text(value), ()
        if field.enumeration:
            if value in field.enumeration.values:
                return f"<{field.enumeration.module.namespace}{value}>", ()
            expected = "one of " + ", ".join(field.enumeration.values)
        elif kind in ("TS", TIME_OF_DAY):
            if moment := parse_time(value, kind == TIME_OF_DAY):
                exact = moment.text == value and (moment.time or not moment.zone)
                return nt.typed(moment.lexical, moment.datatype), () if exact else ((WRITTEN, value),)
            expected = "a real date or time, year first"
        elif type(value) not in _PYTHON_TYPES[kind]:
            expected = _EXPECTED[kind]
        elif kind == "REAL":
            # rdflib and Virtuoso write doubles with about six digits.
            exact = value != value or float(f"{value:.6g}") == value
            return nt.double(float(value)), () if exact else ((WRITTEN, spell(value)),)
        else:
            return nt.typed(spell(value), "integer" if kind == "INT" else "boolean"), ()
        message = f"{field.role} {excerpt(value)} is not {expected}; it is kept as written"
        self.log.warn("unreadable-time" if kind.startswith("TS") else "unreadable-value", message, node.place)
        return nt.text(spell(value)), ()

    def coding(self, term: Code, node: Node) -> str:
        iri, _, shared = coding(term)
        self.shared.update(shared)
        if term.codeSystem and term.has_meaning_in_code_system:
            message = "a code has no display name, so its meaning is taken from codeSystem"
            self.log.warn("meaning-in-code-system", message, node.place)
        return iri


def _index(position: int) -> str:
    return f'<{AG}index> "{position}"^^<{XSD}integer>'
