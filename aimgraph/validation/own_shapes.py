"""A user's files of shapes: reading them, and finding their mistakes before any engine runs them."""

import importlib.resources
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import pyoxigraph as ox

from aimgraph.base.errors import QueryError, ReadError
from aimgraph.base.inputs import read_error
from aimgraph.base.namespaces import OWL, PREFIXES, SH, XSD, curie
from aimgraph.base.rdf import parse_rdf, syntax_error
from aimgraph.base.report import Log, Notice, Report, excerpt
from aimgraph.base.text import to_utf8
from aimgraph.model import Model
from aimgraph.model.known_terms import Namespaces, namespaces, unknown_terms
from aimgraph.store.embedded import check_syntax
from aimgraph.store.library import Query, keyword, masked
from aimgraph.validation.engines import ENGINES, Breach, engines_for_pattern
from aimgraph.validation.shapes import built_in, shape_set

_SELECT = ox.NamedNode(SH + "select")
_QUERIES = f"""PREFIX sh: <{SH}> SELECT ?query ?prefix ?namespace {{ ?holder sh:select|sh:ask|sh:construct ?query
  OPTIONAL {{ ?holder sh:prefixes/<{OWL}imports>*/sh:declare [ sh:prefix ?prefix ; sh:namespace ?namespace ] }} }}"""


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
            _check_patterns(_store(text))
        except ReadError as error:
            raise read_error(error, str(path)) from None
        report.extend(unknown_terms(iris, _namespaces(model), str(path)))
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
    if breach.component in ("MinCount", "MaxCount"):
        return f"{shape} has too {'few' if breach.component == 'MinCount' else 'many'} values of {name}"
    return f"{shape} has a wrong value of {name}" + ("" if breach.term.startswith("_:") else f": {breach.term}")


def _iris(text: str) -> Iterator[str]:
    for quad in ox.parse(text, ox.RdfFormat.N_TRIPLES):
        for term in (quad.predicate, quad.object):
            if isinstance(term, ox.NamedNode | ox.Literal):
                yield term.datatype.value if isinstance(term, ox.Literal) else term.value


def _checked_queries(file: ox.Store, everything: ox.Store) -> Iterator[str]:
    """The IRIs that the file's queries name."""
    for quad in file.quads_for_pattern(None, ox.NamedNode(SH + "sparql"), None):
        if isinstance(quad.object, ox.BlankNode) and not any(file.quads_for_pattern(quad.object, _SELECT, None)):
            raise ReadError("a shape is ill-formed: its sh:sparql has no sh:select")
    prologues: dict[str, str] = {}
    own = {row["query"].value for row in file.query(_QUERIES)}  # type: ignore[union-attr]
    for query, prefix, namespace in everything.query(_QUERIES):  # type: ignore[union-attr]
        declaration = f"PREFIX {prefix.value}: <{namespace.value}> " if prefix else ""
        prologues[query.value] = prologues.get(query.value, "") + declaration
    for text in sorted(own):
        _check_pre_binding(text)
        whole = prologues[text] + "\n" + text.replace("$PATH", "<urn:path>")
        try:
            check_syntax(whole, prefixes={})
        except QueryError as error:
            raise ReadError(f"the query {excerpt(text)} is ill-formed: {str(error).rpartition('): ')[2]}") from None
        yield from Query(whole).iris(PREFIXES)


def _check_pre_binding(query: str) -> None:
    """A constraint runs with `$this` bound, which rules some SPARQL out. The query of a target binds it itself."""
    bare = masked(query)
    is_target = re.search(r"(?i)\bSELECT\s+(DISTINCT\s+)?\?this\s*(WHERE\s*)?\{", bare) and "$this" not in bare
    if forbidden := re.search(keyword("SERVICE" if is_target else "SERVICE|MINUS|VALUES"), bare):
        raise ReadError(f"SHACL allows no {forbidden[0].upper()} in a query, and {excerpt(query)} has one")
    projections = re.findall(r"(?i)\{\s*SELECT\b([^{]*)", bare)
    if "$this" in bare and not all(re.search(r"[?$]this\b|^\s*(DISTINCT\s*)?\*", one) for one in projections):
        raise ReadError(f"SHACL wants each subquery to return $this, and one in {excerpt(query)} does not")


def _check_patterns(file: ox.Store) -> None:
    for quad in file.quads_for_pattern(None, ox.NamedNode(SH + "pattern"), None):
        if not engines_for_pattern(str(quad.object)):
            raise ReadError(f"the sh:pattern {quad.object} is no regular expression")


def _namespaces(model: Model) -> Namespaces:
    import rdflib

    standard = {SH: ("sh", rdflib.SH), XSD: ("xsd", rdflib.XSD)}
    names = {
        stem: (prefix, frozenset(terms.__annotations__) | set(terms._extras))
        for stem, (prefix, terms) in standard.items()
    }
    return namespaces(model if model.extensions else None) | names
