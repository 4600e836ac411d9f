"""RDF terms as N-Triples text. The bulk path builds these strings and no term objects."""

import re
from urllib.parse import quote

from aimgraph.base.namespaces import AG, DATA, RDF, XSD
from aimgraph.document.values import is_oid, spell

TYPE = f"<{RDF}type>"
TRUE = f'"true"^^<{XSD}boolean>'
_NEEDS_ESCAPE = re.compile(r'["\\\x00-\x1f\x7f\x85\u2028\u2029]')
_ESCAPES = {'"': r"\"", "\\": r"\\", "\n": r"\n", "\r": r"\r", "\t": r"\t"}


def ag(name: str) -> str:
    return f"<{AG}{name}>"


def text(value: str) -> str:
    if value.isprintable():
        if '"' in value or "\\" in value:
            value = value.replace("\\", "\\\\").replace('"', '\\"')
        return f'"{value}"'
    return '"' + _NEEDS_ESCAPE.sub(lambda m: _ESCAPES.get(m[0]) or f"\\u{ord(m[0]):04X}", value) + '"'


def typed(lexical: str, datatype: str) -> str:
    return f'"{lexical}"^^<{XSD}{datatype}>'


def double(value: float) -> str:
    """With an exponent, which lets Turtle write the number bare."""
    lexical = spell(value)
    return typed(lexical if "e" in lexical or "N" in lexical else lexical + "e0", "double")


def dicom_object(uid: str) -> str:
    """The IRI of a DICOM study, series or instance."""
    return f"<urn:oid:{uid}>" if is_oid(uid) else f"<{DATA}uid/{quote(uid, safe='')}>"


def block(subject: str, pairs: list[str]) -> str:
    """The lines of one subject, from `predicate object` pairs."""
    return subject + " " + f" .\n{subject} ".join(pairs) + " .\n" if pairs else ""


def document_of(node: str) -> str:
    """The IRI of the collection that holds a node."""
    return node.partition("#")[0] + "#document>"
