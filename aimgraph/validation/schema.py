"""Holding an AIM 4 file to the model's XML Schema, for what its graph does not show: namespaces, order and spelling."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import Any, NamedTuple

from lxml import etree

from aimgraph.base.namespaces import ISO
from aimgraph.base.report import describe_place
from aimgraph.base.syntax import local
from aimgraph.document import Document
from aimgraph.formats.aim4 import ROOTS
from aimgraph.model import Model
from aimgraph.model.xsd import schemas
from aimgraph.validation.results import VIOLATION, Result

_ABOUT_VALUES = ("wrong-type", "null-flavor")
_MODEL_RULES = ("missing-field", "repeated-field", "unknown-field", "abstract-class", "misspelt", *_ABOUT_VALUES)
_MESSAGE = re.compile(r"Element '(\{(?P<namespace>[^}]*)\})?(?P<name>[^']*)'(, attribute '(?P<attribute>[^']*)')?: ")
_OUT_OF_PLACE = "This element is not expected"


class _Fault(NamedTuple):
    """`lines` are those of the element and of the two around it, one of which is its entity's."""

    lines: tuple[int | None, ...]
    name: str
    attribute: str
    message: str


def schema_results(document: Document, found: list[Result]) -> Iterator[Result]:
    """What the schema rejects, and the results that were `found` do not already say."""
    if not document.xml:
        return
    said = [result for result in found if result.rule in _MODEL_RULES and result.severity == VIOLATION]
    for line, faults in _faults(document.xml, document.root.uml.model):
        for fault in faults if line in (None, document.root.place) else ():
            if not any(_explains(result, fault) for result in said):
                place, field = describe_place(fault.lines[0]), "@".join(filter(None, (fault.name, fault.attribute)))
                yield Result(VIOLATION, document.source, place, "", "schema", field, None, fault.message)


def _explains(result: Result, fault: _Fault) -> bool:
    field = re.split("[#/:]", result.field)[-1]
    if result.rule in _ABOUT_VALUES and field == fault.attribute != "value":  # the graph has no line for an attribute
        return True
    if result.place not in map(describe_place, fault.lines):
        return False
    if not field:  # a reader's own words
        return True
    is_about_children = not fault.attribute and result.rule not in _ABOUT_VALUES
    return is_about_children or field in (fault.name, fault.attribute)


class _Files(etree.Resolver):
    def __init__(self, texts: dict[str, str]) -> None:
        self.texts = texts

    def resolve(self, url: Any, public_id: Any, context: Any) -> Any:
        return self.resolve_string(self.texts[url].encode(), context, base_url=url)


@cache
def _schema(model: Model) -> etree.XMLSchema:
    texts = schemas(model)
    parser = etree.XMLParser()
    parser.resolvers.add(_Files(texts))
    name, text = next(iter(texts.items()))
    return etree.XMLSchema(etree.fromstring(text.encode(), parser, base_url=name))


@lru_cache(maxsize=1)  # a file may hold many collections
def _faults(xml: bytes, model: Model) -> list[tuple[int | None, list[_Fault]]]:
    """By the line of each collection, or by None for the whole file."""
    try:
        root = etree.fromstring(xml, etree.XMLParser(encoding="utf-8", resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:  # the reader mends a few such faults
        return [(None, [_Fault((error.lineno,), "", "", f"The XML is not well-formed: {error.msg}.")])]
    collections = [root] if local(str(root.tag)) in ROOTS else [one for one in root if local(str(one.tag)) in ROOTS]
    schema, found = _schema(model), []
    for collection in collections:
        if not schema.validate(collection):
            faults = [_fault(error, collection, model) for error in schema.error_log]
            found.append((None if collection is root else collection.sourceline, faults))
    return found


def _fault(error: Any, collection: Any, model: Model) -> _Fault:
    match = _MESSAGE.match(error.message)
    if not match:
        return _Fault((error.line,), "", "", error.message)
    namespace, name, message = match["namespace"] or "", match["name"], error.message[match.end() :]
    namesakes = collection.iter(f"{{{namespace}}}{name}")
    element = next((one for one in namesakes if one.sourceline == error.line), collection)
    lines = (error.line, *(one.sourceline for one in element.iterancestors()))[:3]
    own = (ISO, *(module.xml_namespace for module in model.modules))
    expected = re.search(rf"\{{([^}}]*)\}}{re.escape(name)}[ ,]", message)
    if (expected and expected[1] != namespace) or (element is collection and namespace not in own):
        message = (
            f"It is in the namespace {namespace or 'of none'}, and belongs in {expected[1] if expected else own[1]}."
        )
    else:
        message = re.sub(r"\{[^{}']*\}(?=\w)", "", message).replace(
            _OUT_OF_PLACE, "It is out of order, or has no place here"
        )
    return _Fault(lines, name, local(match["attribute"] or ""), message)
