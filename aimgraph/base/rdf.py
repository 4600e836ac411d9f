"""RDF files, parsed safely."""

import re
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from typing import IO, cast

import pyoxigraph as ox

from aimgraph.base.errors import ReadError
from aimgraph.base.namespaces import DATA
from aimgraph.base.rdf_limits import TOO_LONG, Checked

TURTLE_START = re.compile(
    rb"(\s|#[^\n\r]*+)*+(@prefix\s|@base\s|(prefix\s+\S*:\s*|base\s+)<|(<[^\s<>]*:[^\s<>]*>|_:\S+)\s*(<[^\s<>]*/[^\s<>]+>|a\s))",
    re.IGNORECASE,
)
Opener = Callable[[], AbstractContextManager[IO[bytes]]]


def parse_quads(
    stream: IO[bytes], syntax: ox.RdfFormat, *, rename: bool = False, lenient: bool = False
) -> Iterator[ox.Quad]:
    """A remote JSON-LD context is an error, as no loader is given. A `lenient` parser does not check IRIs."""
    checked = cast(IO[bytes], Checked(stream, syntax))
    try:
        yield from ox.parse(checked, syntax, base_iri=DATA + "file/", rename_blank_nodes=rename, lenient=lenient)
    except MemoryError:  # how the parser reports its full buffer
        raise ReadError(TOO_LONG) from None


def parse_rdf(stream: IO[bytes], syntax: ox.RdfFormat) -> Iterator[ox.Quad]:
    """The triples of all graphs in a file."""
    for quad in parse_quads(stream, syntax, rename=True):
        yield quad if quad.graph_name == ox.DefaultGraph() else ox.Quad(quad.subject, quad.predicate, quad.object)


def syntax_error(error: SyntaxError, syntax: ox.RdfFormat) -> ReadError:
    cause = re.sub(r"^Parser error (at|between) .*?: ", "", " ".join(error.msg.split()))
    if "LoadDocumentCallback" in cause or "remote context" in cause:
        cause = "its context is remote, and nothing is fetched; put the context in the file"
    name = "Turtle" if syntax == ox.RdfFormat.TRIG else syntax.name
    return ReadError(f"not valid {name}: {cause}", place=f"line {error.lineno}" if error.lineno else "")
