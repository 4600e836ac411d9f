"""N-Triples text respelt in each RDF syntax, a piece at a time, so that one file can hold any number of documents."""

from collections.abc import Callable
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.namespaces import DATA, PREFIXES
from aimgraph.base.report import Log
from aimgraph.document import Document
from aimgraph.formats.rdf import json_ld
from aimgraph.graph.concepts import concept_lines, meanings_in
from aimgraph.graph.to_triples import lines_alone, to_triples
from aimgraph.terminology.vocabulary import Vocabulary

_PREFIXES = {**PREFIXES, "coding": DATA + "coding/", "lesion": DATA + "lesion/"}


class RdfSyntax(NamedTuple):
    """A file is `head`, the pieces with `between` between them, and `foot`."""

    piece: Callable[[str], bytes]
    head: bytes = b""
    between: bytes = b""
    foot: bytes = b""

    def write(self, document: Document, log: Log) -> bytes:
        """One document as a whole file."""
        triples = to_triples(document, log)
        concepts = concept_lines(meanings_in(triples.shared.values()), Vocabulary())
        return self.head + self.piece(lines_alone(triples) + "".join(concepts.values())) + self.foot


def _grouped(lines: str) -> list[ox.Quad]:
    """The triples with each subject's together, and subjects in the order they first appear."""
    groups: dict[object, list[ox.Quad]] = {}
    for quad in ox.parse(lines, ox.RdfFormat.N_TRIPLES, lenient=True):
        groups.setdefault(quad.subject, []).append(quad)
    return [quad for group in groups.values() for quad in group]


def _turtle(lines: str) -> bytes:
    first = lines[1 : lines.index(">")]
    own = {"": first.removesuffix("document")} if first.endswith("#document") else {}
    text = ox.serialize(_grouped(lines), format=ox.RdfFormat.TURTLE, prefixes=_PREFIXES | own) or b""
    body = b"\n".join(line for line in text.split(b"\n") if not line.startswith(b"@prefix") or line[8:9] == b":")
    return body.replace(b" .\n", b" .\n\n").replace(b"\n\t", b"\n    ")


def _json_ld(lines: str) -> bytes:
    return json_ld.nodes(ox.parse(lines, ox.RdfFormat.N_TRIPLES, lenient=True))


TURTLE = RdfSyntax(_turtle, "".join(f"@prefix {p}: <{stem}> .\n" for p, stem in _PREFIXES.items()).encode() + b"\n")
N_TRIPLES = RdfSyntax(str.encode)
JSON_LD = RdfSyntax(_json_ld, json_ld.HEAD, json_ld.BETWEEN, json_ld.FOOT)
