"""Nodes as AIM 4. They become ePAD's JSON tree, which is then spelt as JSON or as XML."""

import json
import math
from typing import Any

from lxml import etree

from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import ISO, RDF
from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import NOT_XML, XSI
from aimgraph.document import Code, Document, Node
from aimgraph.document.node import values_of
from aimgraph.document.unrecognised import warn_of_unrecognised
from aimgraph.document.values import NESTED, PARSERS, WRITTEN, Details, spell
from aimgraph.formats.aim4.iso import main_attribute
from aimgraph.model import Class, Field, Model
from aimgraph.model.metamodel import Module

Tree = dict[str, Any]


def write_json(document: Document, log: Log) -> bytes:
    return json.dumps({document.root.uml.name: _root(document, log)}, ensure_ascii=False, indent=2).encode() + b"\n"


def write_xml(document: Document, log: Log) -> bytes:
    modules = document.root.uml.model.modules
    prefixes = {None: modules[0].xml_namespace, "iso": ISO, "xsi": XSI} | {
        m.prefix: m.xml_namespace for m in _foreign(document.root.uml.model)
    }
    root = etree.Element(f"{{{prefixes[None]}}}{document.root.uml.name}", nsmap=prefixes)
    try:
        _fill(root, _root(document, log), prefixes, log)
    except (ValueError, KeyError) as error:
        raise WriteError(f"{document.source}: kept content has a name that XML cannot hold: {error}") from None
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)


def _root(document: Document, log: Log) -> Tree:
    root, modules = document.root, document.root.uml.model.modules
    warn_of_unrecognised(root, log)
    schema = (
        "AIM_v4_rv44_XML.xsd" if root.aimVersion == "AIMv4_0" and not root.studyInstanceUid else "AIM_v4.2_rv2_XML.xsd"
    )
    return {
        "xmlns": modules[0].xml_namespace,
        "xmlns:rdf": RDF,
        "xmlns:xsi": XSI,
        **{f"xmlns:{module.prefix}": module.xml_namespace for module in _foreign(root.uml.model)},
        "xsi:schemaLocation": f"{modules[0].xml_namespace} {schema}",
        **_node(root, root.uml),
    }


def _foreign(model: Model) -> list[Module]:
    """The extensions whose XML is not in AIM's own namespace."""
    return [module for module in model.modules if module.xml_namespace != model.modules[0].xml_namespace]


def _prefix(module: Module, aims_namespace: str) -> str:
    return "" if module.xml_namespace == aims_namespace else module.prefix + ":"


def _node(node: Node, declared: Class) -> Tree:
    base = node.uml.model.modules[0].xml_namespace
    tree: Tree = {}
    if node.uml is not declared:
        tree["xsi:type"] = _prefix(node.uml.module, base) + node.uml.name
    for name, value in values_of(node).items():
        field = node.uml.fields[name]
        prefix = "" if field.enumeration else _prefix(field.module, base)
        members = [
            _value(member, field, (node.details or {}).get((name, position), ()))
            for position, member in enumerate(value if field.many else (value,))
        ]
        content = members if field.many else members[0]
        tree[prefix + field.role] = {prefix + field.member: content} if field.wrapped else content
    return tree


def _value(value: Any, field: Field, details: Details) -> Any:
    if field.target:
        return _node(value, field.target)
    if field.enumeration:
        return value
    if isinstance(value, Code):
        return _code(value)
    tree = _details(details)
    written = tree.pop(WRITTEN, None)
    if written is not None and field.type in PARSERS and spell(PARSERS[field.type](written)[0]) == spell(value):
        value = written
    elif isinstance(value, float) and not math.isfinite(value):
        value = spell(value)
    # An empty attribute is fine for text, but is no number, and may not stand beside a null flavour.
    if value == "" and (tree or field.type in PARSERS):
        return tree
    return {main_attribute(field): value, **tree}


def _code(term: Code) -> Tree:
    tree: Tree = {name: text for name, text in zip(Code._fields, term[:-1], strict=False) if text is not None}
    rest = _details(term.details)
    if "displayName" in tree:
        shown = {"xmlns:iso": ISO, "value": tree.pop("displayName")}
        more = rest.pop("iso:displayName", {})
        tree["iso:displayName"] = shown | more if isinstance(more, dict) else [shown | more[0], *more[1:]]
    return tree | rest


def _details(details: Details) -> Tree:
    tree: Tree = dict(details)
    nested = json.loads(tree.pop(NESTED, "{}"))
    return {**tree, **nested}


def _fill(element: etree._Element, tree: Tree, prefixes: dict[str | None, str], log: Log) -> None:
    for key, value in tree.items():
        prefix, _, name = ("", "", key) if key.startswith("{") else key.rpartition(":")
        if isinstance(value, dict | list):
            for member in value if isinstance(value, list) else (value,):
                _fill(etree.SubElement(element, f"{{{prefixes[prefix or None]}}}{name}"), member, prefixes, log)
        elif key == "#text":
            element.text = _legal(value, log)
        elif not key.startswith("xmlns"):
            element.set(f"{{{prefixes[prefix]}}}{name}" if prefix else name, _legal(spell(value), log))


def _legal(text: str, log: Log) -> str:
    legal, count = NOT_XML.subn("\ufffd", text)
    if count:
        log.warn("not-written", f"XML cannot hold the control characters in {excerpt(text)}; they become U+FFFD")
    return legal
