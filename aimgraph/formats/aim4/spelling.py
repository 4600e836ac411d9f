"""ePAD's JSON tree as indented XML. Text is joined here, since building lxml's elements takes four times as long."""

import re
from functools import lru_cache
from typing import Any

from lxml import etree

from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import NOT_XML
from aimgraph.document.values import spell

Tree = dict[str, Any]
_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_IS_SPECIAL = re.compile(r'[&<>"\x00-\x1f\ufffe\uffff]').search
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}
)


def as_xml(name: str, tree: Tree, namespaces: dict[str, str], log: Log) -> bytes:
    """`namespaces` has each prefix, with "" for the default. Raises `ValueError` for a name that XML cannot hold."""
    speller = _Speller(tuple(namespaces), log)
    declarations = "".join(
        f' xmlns{":" if prefix else ""}{prefix}="{speller.escaped(uri)}"' for prefix, uri in namespaces.items()
    )
    root = speller.element(name, tree, "\n", declarations)
    return f"<?xml version='1.0' encoding='UTF-8'?>{root}\n".encode()


class _Speller:
    def __init__(self, prefixes: tuple[str, ...], log: Log) -> None:
        self.names = _names(prefixes)
        self.log = log

    def element(self, name: str, tree: Tree, indent: str, attributes: str = "") -> str:
        """`indent` begins each line. Within text there is none, as it would become part of that."""
        names, content = self.names, ""
        inner = "" if "#text" in tree or not indent else indent + "  "
        for key, value in tree.items():
            kind = type(value)
            if kind is dict:
                content += self.element(names[key], value, inner)
            elif kind is list:
                content += "".join([self.element(names[key], member, inner) for member in value])
            elif key == "#text":
                content = self.escaped(value) + content
            elif key[0] == "{":
                attributes += self._foreign_attribute(key, spell(value), len(attributes))
            elif not key.startswith("xmlns"):
                attributes += f' {names[key]}="{self.escaped(value if kind is str else spell(value))}"'
        if not content:
            return f"{indent}<{name}{attributes}/>"
        return f"{indent}<{name}{attributes}>{content}{indent if inner else ''}</{name}>"

    def _foreign_attribute(self, key: str, text: str, number: int) -> str:
        """One in a namespace that the document does not declare."""
        name = etree.QName(key)
        if name.namespace == _XML_NAMESPACE:
            return f' xml:{name.localname}="{self.escaped(text)}"'
        declaration = f' xmlns:ns{number}="{self.escaped(name.namespace or "")}"'
        return f'{declaration} ns{number}:{name.localname}="{self.escaped(text)}"'

    def escaped(self, text: str) -> str:
        if not _IS_SPECIAL(text):
            return text
        legal, count = NOT_XML.subn("\ufffd", text)
        if count:
            self.log.warn(
                "not-written", f"XML cannot hold the control characters in {excerpt(text)}; they become U+FFFD"
            )
        return legal.translate(_ESCAPES)


class _Names(dict[str, str]):
    """Each name that has been found to be legal."""

    def __init__(self, prefixes: tuple[str, ...]) -> None:
        self.prefixes = prefixes

    def __missing__(self, key: str) -> str:
        prefix, _, name = key.rpartition(":")
        if prefix not in self.prefixes or name.startswith("{"):
            raise ValueError(f"{key!r} has a prefix that is not known")
        etree.QName(name)
        return self.setdefault(key, f"{prefix}:{name}" if prefix else name)


_names = lru_cache(maxsize=16)(_Names)
