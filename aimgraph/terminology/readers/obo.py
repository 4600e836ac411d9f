"""Ontologies in the OBO flat file format, 1.2 and 1.4, by its own mapping to OWL."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from aimgraph.base.namespaces import OBO, OWL, PREFIXES, RDF, RDFS, SKOS
from aimgraph.base.rdf import Opener
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers.ontology import Ontology
from aimgraph.terminology.schemes import expand, is_public

REPLACED_BY = OBO + "IAO_0100001"
_START = re.compile(rb"\A\s*format-version:|^\[(Term|Typedef)\][ \t]*(!.*)?\r?$", re.MULTILINE)
_STANZA = re.compile(r"\[(\w+)\]\s*(!.*)?")
_QUOTED = r'"(?:\\.|[^"\\])*"'
# A value ends at its qualifiers in braces, or at a comment.
_CLAUSE = re.compile(
    rf"(?P<tag>[\w-]+):\s*(?P<value>(?:{_QUOTED}|\\.|[^\\])*?)"
    rf"\s*(?P<qualifiers>(?<!\S)\{{[^\s=}}]+\s*=(?:{_QUOTED}|[^}}\"])*+\}})?\s*((?<!\S)!.*)?"
)
_SYNONYM = re.compile(rf"({_QUOTED})\s*(\w*)")
# Such a clause holds only under a condition, or says that there is no such link.
_NO_PLAIN_LINK = re.compile(r'gci_relation|all_only\s*=\s*"?true|\b(c|minC)ardinality\s*=\s*"?0|maxCardinality')
_XREFS = {"treat-xrefs-as-equivalent": "equivalent_to", "treat-xrefs-as-is_a": "is_a"}
_ESCAPES = {"n": "\n", "t": "\t", "W": " "}


class _Clause(NamedTuple):
    tag: str
    value: str
    qualifiers: str
    line: int


def is_obo(head: bytes) -> bool:
    return _START.search(head) is not None


def iri_of(identifier: str, stems: dict[str, str]) -> str:
    """The IRI of an id such as `UBERON:0002048`. `stems` are the id spaces that the file declares."""
    space, colon, local_id = identifier.partition(":")
    if space in stems and colon:
        return stems[space] + local_id
    if space in ("http", "https", "urn"):
        return identifier
    if space in ("owl", "rdf", "rdfs", "skos"):
        return PREFIXES[space] + local_id
    if is_public(code := expand(identifier) or ""):
        return code
    return f"{OBO}{space}_{local_id}" if colon else f"{OBO}#{identifier}"


def read(text: str, opener: Opener, log: Log) -> Terminology:
    ontology, stems, xrefs = Ontology(log, opener), dict[str, str](), dict[str, str]()
    for kind, line, clauses in _stanzas(text, log):
        ids = [clause.value for clause in clauses if clause.tag == "id"]
        if not kind:
            stems = _read_header(clauses, ontology)
            xrefs = {clause.value: _XREFS[clause.tag] for clause in clauses if clause.tag in _XREFS}
        elif len(ids) != 1:
            log.warn("bad-row", f"the [{kind}] of line {line} needs one id, and is left out", line)
        elif kind == "Term":
            meant = [_meant(clause, xrefs) for clause in clauses]
            _read_term(iri_of(_unescaped(ids[0]), stems), meant, stems, ontology)
        elif kind == "Typedef":
            _read_relation(iri_of(_unescaped(ids[0]), stems), clauses, stems, ontology)
    ontology.stems = {space.upper(): stem for space, stem in stems.items()}
    return ontology.terminology()


def _stanzas(text: str, log: Log) -> Iterator[tuple[str, int, list[_Clause]]]:
    """The kind, first line and clauses of each. The header has no kind."""
    kind, start, clauses = "", 1, list[_Clause]()
    for number, line in enumerate(map(str.strip, re.split(r"\r\n?|\n", text)), 1):
        if stanza := _STANZA.fullmatch(line):
            yield kind, start, clauses
            kind, start, clauses = stanza[1], number, []
        elif not line or line.startswith(("!", "def:", "comment:", "remark:")):
            continue
        elif clause := _CLAUSE.fullmatch(line):
            clauses.append(_Clause(clause["tag"], clause["value"], clause["qualifiers"] or "", number))
        else:
            log.warn("bad-row", f"{excerpt(line)} is not a tag with a value, and is left out", number)
    yield kind, start, clauses


def _read_header(clauses: list[_Clause], ontology: Ontology) -> dict[str, str]:
    """Returns the stems of the id spaces."""
    values = {clause.tag: _unescaped(clause.value) for clause in clauses}
    if name := values.get("ontology"):
        iri = name if "://" in name else f"{OBO}{name.removesuffix('.obo').removesuffix('.owl')}.owl"
        ontology.link(iri, RDF + "type", OWL + "Ontology")
        ontology.text(iri, OWL + "versionInfo", values.get("data-version", ""))
    spaces = [_unescaped(clause.value).split() for clause in clauses if clause.tag == "idspace"]
    return {words[0]: words[1] for words in spaces if len(words) > 1}


def _meant(clause: _Clause, xrefs: dict[str, str]) -> _Clause:
    """The header may say what a cross-reference into an id space means."""
    tag = xrefs.get(clause.value.partition(":")[0]) if clause.tag == "xref" else None
    return clause._replace(tag=tag, value=clause.value.split()[0]) if tag else clause


def _read_term(term: str, clauses: list[_Clause], stems: dict[str, str], ontology: Ontology) -> None:
    for tag, value, qualifiers, line in clauses:
        synonym = _SYNONYM.match(value)
        if tag == "name":
            ontology.text(term, RDFS + "label", _unescaped(value))
        elif synonym and (tag == "exact_synonym" or (tag == "synonym" and synonym[2] == "EXACT")):
            ontology.text(term, SKOS + "altLabel", _unescaped(synonym[1][1:-1]))
        elif tag == "is_obsolete":
            ontology.text(term, OWL + "deprecated", value)
        elif tag not in ("xref", "synonym") and not _NO_PLAIN_LINK.search(value + qualifiers):
            ids = re.split("[{!]", value)[0].split()  # no space need come before qualifiers or a comment here
            _read_link(term, tag, [iri_of(_unescaped(one), stems) for one in ids], line, ontology)


def _read_link(term: str, tag: str, iris: list[str], line: int, ontology: Ontology) -> None:
    match tag, iris:
        case "is_a" | "intersection_of", [parent]:
            ontology.link(term, RDFS + "subClassOf", parent)
        case "relationship" | "intersection_of" | "property_value", [relation, target]:
            ontology.link(term, relation, target)
        case "equivalent_to", [other]:
            ontology.link(term, OWL + "equivalentClass", other)
        case "union_of", [member]:
            ontology.link(member, RDFS + "subClassOf", term)
        case "replaced_by", [successor]:
            ontology.link(term, REPLACED_BY, successor)
        case "alt_id", [former]:
            ontology.link(former, REPLACED_BY, term)
        case "is_a" | "intersection_of" | "relationship" | "equivalent_to" | "replaced_by", _:
            ontology.log.warn("bad-row", f"a clause {tag} of {excerpt(term, 100)} is malformed, and is left out", line)


def _read_relation(relation: str, clauses: list[_Clause], stems: dict[str, str], ontology: Ontology) -> None:
    ontology.link(relation, RDF + "type", OWL + "ObjectProperty")
    for tag, value, *_ in clauses:
        if tag == "name":
            ontology.text(relation, RDFS + "label", _unescaped(value))
        elif tag in ("is_a", "xref") and value:  # the xref of a relation gives its real id
            ontology.link(relation, RDFS + "subPropertyOf", iri_of(value.split()[0], stems))


def _unescaped(text: str) -> str:
    return re.sub(r"\\(.)", lambda match: _ESCAPES.get(match[1], match[1]), text)
