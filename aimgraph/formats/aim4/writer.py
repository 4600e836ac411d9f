"""Nodes as AIM 4. They become ePAD's JSON tree, which is then spelt as JSON or as XML."""

import json
import math
from functools import cache, lru_cache
from typing import Any, NamedTuple

from aimgraph.base.errors import WriteError
from aimgraph.base.namespaces import ISO, RDF
from aimgraph.base.report import Log
from aimgraph.base.syntax import XSI
from aimgraph.document import Code, Document, Node
from aimgraph.document.unrecognised import warn_of_unrecognised
from aimgraph.document.values import NESTED, PARSERS, WRITTEN, Details, spell
from aimgraph.formats.aim4.iso import main_attribute
from aimgraph.formats.aim4.spelling import Tree, as_xml
from aimgraph.model import Class, Field, Model
from aimgraph.model.metamodel import Module


def write_json(document: Document, log: Log) -> bytes:
    return json.dumps({document.root.uml.name: _root(document, log)}, ensure_ascii=False, indent=2).encode() + b"\n"


def write_xml(document: Document, log: Log) -> bytes:
    modules = document.root.uml.model.modules
    namespaces = {"": modules[0].xml_namespace, "iso": ISO, "xsi": XSI}
    namespaces.update({module.prefix: module.xml_namespace for module in _foreign(document.root.uml.model)})
    try:
        return as_xml(document.root.uml.name, _root(document, log), namespaces, log)
    except (ValueError, IndexError) as error:
        raise WriteError(f"{document.source}: kept content has a name that XML cannot hold: {error}") from None


def _root(document: Document, log: Log) -> Tree:
    root, modules = document.root, document.root.uml.model.modules
    schema = (
        "AIM_v4_rv44_XML.xsd" if root.aimVersion == "AIMv4_0" and not root.studyInstanceUid else "AIM_v4.2_rv2_XML.xsd"
    )
    return {
        "xmlns": modules[0].xml_namespace,
        "xmlns:rdf": RDF,
        "xmlns:xsi": XSI,
        **{f"xmlns:{module.prefix}": module.xml_namespace for module in _foreign(root.uml.model)},
        "xsi:schemaLocation": f"{modules[0].xml_namespace} {schema}",
        **_node(root, root.uml, log),
    }


def _foreign(model: Model) -> list[Module]:
    """The extensions whose XML is not in AIM's own namespace."""
    return [module for module in model.modules if module.xml_namespace != model.modules[0].xml_namespace]


def _prefix(module: Module, aims_namespace: str) -> str:
    return "" if module.xml_namespace == aims_namespace else module.prefix + ":"


class _Place(NamedTuple):
    """Where a field stands in the tree. `member` is empty unless its values lie within one element."""

    field: Field
    key: str
    member: str
    attribute: str  # the one that holds its value, if that is text


@cache
def _places(uml: Class) -> list[_Place]:
    base = uml.model.modules[0].xml_namespace
    places = []
    for field in uml.fields.values():
        prefix = "" if field.enumeration else _prefix(field.module, base)
        attribute = main_attribute(field) if field.type in ("ST", "II", "TS") and not field.many else ""
        places.append(_Place(field, prefix + field.role, prefix + field.member if field.wrapped else "", attribute))
    return places


def _node(node: Node, declared: Class, log: Log) -> Tree:
    uml, values, details = node.uml, node.__dict__, node.details or {}
    tree: Tree = {}
    if uml is not declared:
        tree["xsi:type"] = _prefix(uml.module, uml.model.modules[0].xml_namespace) + uml.name
    if node.unrecognised:
        warn_of_unrecognised(node, log)
    for field, key, member, attribute in _places(uml):
        value = values.get(field.name)
        if value is None or value == []:
            continue
        if attribute and not details:
            tree[key] = {attribute: value}
        elif not field.many:
            tree[key] = _value(value, field, details.get((field.name, 0), ()), log)
        else:
            members = [_value(one, field, details.get((field.name, n), ()), log) for n, one in enumerate(value)]
            tree[key] = {member: members} if member else members
    return tree


def _value(value: Any, field: Field, details: Details, log: Log) -> Any:
    if field.target:
        return _node(value, field.target, log)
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


@lru_cache(maxsize=4096)
def _code(term: Code) -> Tree:
    tree: Tree = {name: text for name, text in zip(Code._fields, term[:-1], strict=False) if text is not None}
    rest = _details(term.details)
    if "displayName" in tree:
        shown = {"xmlns:iso": ISO, "value": tree.pop("displayName")}
        more = rest.pop("iso:displayName", {})
        tree["iso:displayName"] = shown | more if isinstance(more, dict) else [shown | more[0], *more[1:]]
    return tree | rest


def _details(details: Details) -> Tree:
    if not details:
        return {}
    tree: Tree = dict(details)
    nested = json.loads(tree.pop(NESTED, "{}"))
    return {**tree, **nested}
