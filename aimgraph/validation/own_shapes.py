"""A user's files of shapes: reading them, and finding their mistakes before any engine runs them."""

import importlib.resources
import io
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, ReadError
from aimgraph.base.inputs import read_error
from aimgraph.base.namespaces import OWL, PREFIXES, RDFS, SH, XSD, curie
from aimgraph.base.rdf import parse_rdf, syntax_error
from aimgraph.base.report import Log, Notice, Report, excerpt
from aimgraph.base.text import to_utf8
from aimgraph.model import Model
from aimgraph.model.known_terms import Namespaces, namespaces, unknown_terms
from aimgraph.store.embedded import check_syntax
from aimgraph.store.library import Query, keyword, masked
from aimgraph.validation.engines import ENGINES, Breach, engines_for_pattern
from aimgraph.validation.shapes import built_in, shape_set

_PREFIXES = {"sh": SH, "owl": OWL}
_QUERIES = """SELECT DISTINCT ?query ?role { ?holder sh:select|sh:ask ?query
  OPTIONAL { VALUES ?role { sh:sparql sh:target } ?shape ?role ?holder . ?holder sh:select ?query } }"""
_DECLARED = """SELECT ?query ?prefix ?namespace { ?holder sh:select|sh:ask ?query ;
  sh:prefixes/owl:imports*/sh:declare [ sh:prefix ?prefix ; sh:namespace ?namespace ] }"""
_IGNORED = {
    SH + "rule": "sh:rule is not run",
    SH + "js": "sh:js is not run",
    OWL + "imports": "owl:imports fetches nothing",
}
_TO_SHAPES = {SH + name for name in ("node", "not", "qualifiedValueShape")}


def read_shapes(paths: Sequence[Path], model: Model, report: Report) -> tuple[str, ...]:
    """Each file as N-Triples. Raises `ReadError` for an ill-formed shape, and warns of terms that do not exist."""
    texts = tuple(map(_read, paths))
    if not texts:
        return ()
    # One file may use the shapes and the prefixes of another.
    faults = set(_faults(texts, model))
    everything = _store("".join((*texts, shape_set(built_in(model)).text)))
    for path, text in zip(paths, texts, strict=True):
        try:
            own_faults = faults if len(texts) == 1 or not faults else faults.intersection(_faults([text], model))
            if own_faults:
                raise ReadError(f"a shape is ill-formed: {min(own_faults)}")
            iris = [*_iris(text), *_checked_queries(_store(text), everything)]
            _check_values(_store(text), everything)
        except ReadError as error:
            raise read_error(error, str(path)) from None
        report.extend(unknown_terms(iris, _namespaces(model), str(path)))
        report.extend(Notice(kind, message, str(path)) for kind, message in _doubts(_store(text), everything))
    if faults:
        raise ReadError(f"together they make a shape ill-formed: {min(faults)}", ", ".join(map(str, paths)))
    if shape_set((*built_in(model), *texts)).targets == shape_set(built_in(model)).targets:
        report.warn(Notice("no-target", "no shape has a target, so these shapes check nothing", str(paths[0])))
    return texts


def _read(path: Path) -> str:
    syntax = ox.RdfFormat.from_extension(path.suffix[1:].lower()) or ox.RdfFormat.TURTLE
    try:
        data = to_utf8(path.read_bytes(), Log())
        text = "".join(f"{quad} .\n" for quad in parse_rdf(io.BytesIO(data), syntax))
    except SyntaxError as error:
        raise read_error(syntax_error(error, syntax), str(path)) from None
    except (OSError, ReadError) as error:
        raise read_error(error, str(path)) from None
    if SH not in text:
        raise ReadError(f"holds no SHACL shapes, which have terms in <{SH}>", str(path))
    return text


def _store(text: str) -> ox.Store:
    store = ox.Store()
    store.extend(ox.parse(text, ox.RdfFormat.N_TRIPLES))
    return store


def _faults(texts: Sequence[str], model: Model) -> Iterator[str]:
    """By the W3C's shapes for shapes, which pySHACL ships."""
    rules = (importlib.resources.files("pyshacl") / "assets/shacl-shacl.ttl").read_bytes()
    check = ENGINES["shacl"]("".join(f"{quad} .\n" for quad in ox.parse(rules, ox.RdfFormat.TURTLE)))
    return map(_described, check("".join((*texts, shape_set(built_in(model)).text))))


def _described(breach: Breach) -> str:
    shape = f"<{curie(breach.focus[1:-1])}>" if breach.focus.startswith("<") else "a shape without a name"
    name = breach.path[1:-1].replace(SH, "sh:")
    if not name:
        return f"{shape} has a bad sh:path or list, or lacks the path that its constraints need"
    if name == "sh:path" and breach.component == "MaxCount":
        return f"{shape} has several paths, or has one where a node shape belongs, as after sh:node"
    if breach.component in ("MinCount", "MaxCount"):
        return f"{shape} has too {'few' if breach.component == 'MinCount' else 'many'} values of {name}"
    return f"{shape} has a wrong value of {name}" + ("" if breach.term.startswith("_:") else f": {breach.term}")


def _iris(text: str) -> Iterator[str]:
    for quad in ox.parse(text, ox.RdfFormat.N_TRIPLES):
        for term in (quad.subject, quad.predicate, quad.object):
            if isinstance(term, ox.NamedNode | ox.Literal):
                yield term.datatype.value if isinstance(term, ox.Literal) else term.value


def _rows(store: ox.Store, query: str) -> Any:
    return store.query(query, prefixes=_PREFIXES)


def _checked_queries(file: ox.Store, everything: ox.Store) -> Iterator[str]:
    """The IRIs that the file's queries name."""
    prologues = defaultdict[str, str](str)
    for query, prefix, namespace in _rows(everything, _DECLARED):
        prologues[query.value] += f"PREFIX {prefix.value}: <{namespace.value}> "
    for query, role in _rows(file, _QUERIES):
        text = query.value
        whole = prologues[text] + "\n" + text.replace("$PATH", "<urn:path>")
        if fault := _fault_of_query(whole, role.value.removeprefix(SH) if role else ""):
            raise ReadError(f"the query {excerpt(text)} is ill-formed: {fault}")
        yield from Query(whole).iris(PREFIXES)


def _fault_of_query(query: str, role: str) -> str:
    """A constraint runs with `$this` bound, which rules some SPARQL out. The query of a target binds it itself."""
    bare = masked(query).replace("$this", "?this")
    if forbidden := re.search(keyword("SERVICE" if role == "target" else r"SERVICE|MINUS|VALUES|AS\s+\?this"), bare):
        return f"SHACL allows no {forbidden[0]} there"
    try:
        check_syntax(query, prefixes={})
    except QueryError as error:
        return str(error).rpartition("): ")[2]
    projections = re.findall(keyword("SELECT") + "([^{]*)", bare)
    outer, *inner = projections or [""]
    if role and not (re.search(r"\?this\b|^\s*(DISTINCT\s*)?\*", outer) and "?this" in bare):
        return "it must be a SELECT that returns $this"
    if role == "sparql" and not all(re.search(r"\?this\b", projection) for projection in inner):
        return "each subquery must return $this by name"
    return ""


def _check_values(file: ox.Store, everything: ox.Store) -> None:
    """What the W3C's shapes for shapes let pass."""
    for _, predicate, value, _ in file:
        name = predicate.value.removeprefix(SH)
        if name == "pattern" and not engines_for_pattern(str(value)):
            raise ReadError(f"the sh:pattern {value} is no regular expression that either engine can read")
        if name == "flags" and not set(value.value) <= set("smixq"):
            raise ReadError(f"a shape is ill-formed: sh:flags takes s, m, i, x and q, and not {value}")
        if name.endswith(("Count", "Length")) and predicate.value != name and value.value.startswith("-"):
            raise ReadError(f"a shape is ill-formed: its sh:{name} is negative")
        if name == "sparql" and not any(everything.quads_for_pattern(value, ox.NamedNode(SH + "select"), None)):
            raise ReadError("a shape is ill-formed: its sh:sparql has no sh:select")
        if name == "entailment":
            raise ReadError("sh:entailment is not supported; the data has the class hierarchy without it")


def _doubts(file: ox.Store, everything: ox.Store) -> Iterator[tuple[str, str]]:
    """What checks less than its author may think."""
    for _, predicate, value, _ in file:
        if not isinstance(value, ox.NamedNode | ox.BlankNode):
            continue
        is_undefined = isinstance(value, ox.NamedNode) and not any(everything.quads_for_pattern(value, None, None))
        if predicate.value in _IGNORED and (is_undefined or predicate.value != OWL + "imports"):
            yield "doubtful-shape", _IGNORED[predicate.value]
        elif predicate.value in _TO_SHAPES and is_undefined:
            yield "unknown-term", f"no file defines the shape {value}, so everything conforms to it"
        elif predicate.value in (SH + "class", SH + "targetClass") and re.match(r"(aim|ag):[a-z]", curie(value.value)):
            yield "unknown-term", f"{curie(value.value)} is no class; the name of a class begins with a capital"


def _namespaces(model: Model) -> Namespaces:
    import rdflib

    standard = {SH: ("sh", rdflib.SH), XSD: ("xsd", rdflib.XSD), RDFS: ("rdfs", rdflib.RDFS)}
    names = {
        stem: (prefix, frozenset(terms.__annotations__) | set(terms._extras))
        for stem, (prefix, terms) in standard.items()
    }
    return namespaces(model if model.extensions else None) | names
