"""A document as N-Triples, driven by a table that is built once for each class of the model."""

import hashlib
from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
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
from aimgraph.facts.annotations import facts_of
from aimgraph.facts.content import contents_of
from aimgraph.facts.timeline import Timelines
from aimgraph.graph import ntriples as nt
from aimgraph.graph.codings import coding, detail_pairs
from aimgraph.graph.facts_record import Packed, document_iri, packed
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

    packed: Packed
    digest: str
    text: str
    shared: dict[str, str]
    entities: list[EntityFields]
    open_statements: list[OpenStatement]

    @property
    def iri(self) -> str:
        return document_iri(self.packed.key)


def to_triples(document: Document, log: Log, iris: Iris | None = None) -> Triples:
    """`iris`, if given, receives the IRI of each node by the node's `id`."""
    emitter = _emitted(document, document_key(document), log, {} if iris is None else iris)
    content = "".join(emitter.blocks)
    digest = _digest(content)
    facts, derived, open_statements = _derive(document, emitter)
    text = f'{content}{emitter.marks}{document_iri(facts.key)} <{AG}digest> "{digest}" .\n{derived}'
    return Triples(facts, digest, text, emitter.shared, findable(emitter.entities), open_statements)


def digest_of(document: Document) -> str:
    return _digest("".join(_emitted(document, document_key(document), Log(), {}).blocks))


def _digest(content: str) -> str:
    return hashlib.sha256(content.encode()).hexdigest()[:24]


def lines_alone(triples: Triples) -> str:
    """All that a corpus of one document holds."""
    (timeline,) = Timelines(Vocabulary(), Report()).of_group([triples.packed.unpacked()])
    return "".join((triples.text, *timeline_lines(timeline), *triples.shared.values()))


def derive_again(document: Document, key: str, iris: Iris) -> tuple[Packed, str]:
    """The facts and shortcuts of a stored document, whose nodes keep the IRIs that they have."""
    emitter = _emitted(document, key, Log(), {})
    emitter.iris = iris
    emitter.entities = [placed._replace(iri=iris[id(placed.node)]) for placed in emitter.entities]
    emitter.statements = [placed._replace(iri=iris[id(placed.node)]) for placed in emitter.statements]
    facts, derived, _ = _derive(document, emitter)
    return facts, derived


def _emitted(document: Document, key: str, log: Log, iris: Iris) -> "_Emitter":
    emitter = _Emitter(key, log, iris)
    emitter.emit(document.root, document_iri(key))
    return emitter


def _derive(document: Document, emitter: "_Emitter") -> tuple[Packed, str, list[OpenStatement]]:
    log, iris = emitter.log, emitter.iris
    lines, open_statements = link_within(emitter.statements, emitter.entities, log)
    for node, unit in emitter.odd_units:
        lines.append(f"{iris[id(node)]} <{AG}nonUcumUnit> {nt.text(unit)} .\n")
    names = {id(node): iri[iri.find("#") + 1 : -1] for node, iri, _ in emitter.entities}
    measuring = Log()
    contents = contents_of(document, measuring)
    notices = measuring.take()
    for notice in notices:
        log.warn(notice.kind, notice.message, notice.place)
    facts = facts_of(document, contents, log, names, emitter.key)
    lines += shortcut_lines(facts, contents, iris)
    record = packed(facts)
    lines.append(record.lines())
    lines.append(values_line(facts, contents, notices))
    return record, "".join(lines), open_statements


_MOST_KNOWN = 999
_PYTHON_TYPES = {"BL": (bool,), "INT": (int,), "REAL": (float, int)}
_EXPECTED = {"BL": "true or false", "INT": "a whole number", "REAL": "a number"}


class _Form(Enum):
    """`PLAIN` is one value of any other type. `DETAILED` values have an order or attributes."""

    TEXT, CODES, NODES, POINTS, PLAIN, DETAILED = range(6)


# Looking a member up in its class takes as long as writing a triple.
_TEXT, _CODES, _NODES, _POINTS, _PLAIN, _DETAILED = _Form


def _form(field: Field, *, has_details: bool) -> _Form:
    if field.target:
        return _POINTS if field.target.packed else _NODES
    if has_details or (field.many and field.type != "CD"):
        return _DETAILED
    if field.type == "CD":
        return _CODES
    return _TEXT if field.type in ("ST", "II") else _PLAIN


class _Step(NamedTuple):
    """How one field is written. `known` has the pair of each value that has been seen to need no more than that."""

    name: str
    predicate: str
    form: _Form
    field: Field
    known: dict[object, str]


class _Plan(NamedTuple):
    """How nodes of one class, with the same fields set, are written."""

    type_pair: str
    steps: list[_Step]
    missing: list[str]  # the roles of required fields
    is_entity: bool
    is_statement: bool
    is_annotation: bool
    unit: str | None  # the field that has one


@lru_cache(maxsize=4096)
def _plan(uml: Class, names: tuple[str, ...]) -> _Plan:
    steps, missing = [], []
    for field in uml.fields.values():
        if field.name in names:
            form = _form(field, has_details="details" in names)
            steps.append(_Step(field.name, f"<{field.iri}> ", form, field, {}))
        elif field.required and not field.since:
            missing.append(field.role)
    return _Plan(
        type_pair=f"{nt.TYPE} <{uml.iri}>",
        steps=steps,
        missing=missing,
        is_entity="Entity" in uml.lineage,
        is_statement="AnnotationStatement" in uml.lineage,
        is_annotation="AnnotationEntity" in uml.lineage,
        unit=next((name for name in ("unitOfMeasure", "ucumString") if name in uml.fields), None),
    )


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

    def emit(self, node: Node, iri: str, index_pair: str = "") -> None:
        """Adds the block of a node's lines, and after it those of all that it holds."""
        values = node.__dict__
        plan = _plan(node.uml, tuple(values))
        slot = len(self.blocks)
        self.blocks.append("")
        self.iris[id(node)] = iri
        if plan.is_entity or plan.is_statement or plan.unit or plan.missing:
            self.take_note(node, iri, plan)
        pairs = [plan.type_pair]
        for name, predicate, form, field, known in plan.steps:
            value = values[name]
            if value is None:
                if field.required and not field.since:
                    warn_missing(node, field.role, self.log)
            elif form is _TEXT:
                pairs.append(predicate + nt.text(value))
            elif form is _POINTS and value and (points := pack(value, field.target)):  # type: ignore[arg-type]
                pairs.append(f'<{AG}coordinates> "{points}"')
            elif form is _NODES or form is _POINTS:
                members = value if field.many else (value,)
                for position, member in enumerate(members):
                    member_iri = f"<{self.stem}{name}{len(self.blocks)}>"
                    pairs.append(predicate + member_iri)
                    self.emit(member, member_iri, _index(position) if len(members) > 1 else "")
            elif form is _CODES and (not field.many or len(value) == 1):
                pairs.append(predicate + self.coding(value[0] if field.many else value, node))
            elif form is _PLAIN:
                pairs.append(known.get((value, type(value))) or self.plain_pair(node, field, value, known))
            else:
                pairs += self.detailed_pairs(node, field, value if field.many else (value,))
        if "unrecognised" in values:
            pairs += [f"<{AG}unrecognised> {nt.text(entry)}" for entry in sorted(set(values["unrecognised"]))]
        if index_pair:
            pairs.append(index_pair)
        self.blocks[slot] = f"{iri} " + f" .\n{iri} ".join(pairs) + " .\n"

    def take_note(self, node: Node, iri: str, plan: _Plan) -> None:
        """Of what the shortcuts need, and of what the node lacks."""
        if plan.is_entity:
            self.annotation += plan.is_annotation
            self.entities.append(Placed(node, iri, self.annotation))
        elif plan.is_statement:
            self.statements.append(Placed(node, iri, self.annotation))
        unit = node.__dict__.get(plan.unit) if plan.unit else None
        if unit and not units.lookup(unit).is_ucum:
            self.odd_units.append((node, unit))
        for role in plan.missing:
            warn_missing(node, role, self.log)

    def plain_pair(self, node: Node, field: Field, value: Any, known: dict[object, str]) -> str:
        """With a second line if the value's spelling must be kept."""
        term, spelling = self.term(value, field, node)
        pair = f"<{field.iri}> {term}"
        if spelling:
            return f"{pair} .\n{self.iris[id(node)]} {self.detail(field, spelling)}"
        if term.endswith(">") and field.type != "REAL" and len(known) < _MOST_KNOWN:  # it needed no warning
            known[value, type(value)] = pair  # to Python, 1 equals True
        return pair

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


@lru_cache(maxsize=1024)
def _index(position: int) -> str:
    return f'<{AG}index> "{position}"^^<{XSD}integer>'
