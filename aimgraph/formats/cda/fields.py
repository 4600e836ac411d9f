"""The fields that PS3.20 has no form for, as observations that are coded with the field's name."""

import math
from collections.abc import Container, Iterable
from typing import Any

from aimgraph.base.syntax import Element
from aimgraph.document import Code, Node, make
from aimgraph.document.coordinates import pack, unpack
from aimgraph.document.document import written_uid
from aimgraph.document.node import values_of
from aimgraph.document.values import PARSERS, spell
from aimgraph.formats.cda import names
from aimgraph.formats.cda.acts import Acts
from aimgraph.formats.cda.elements import add, add_id, attribute, read_id, type_of
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.terms import add_term, read_term
from aimgraph.model import Field
from aimgraph.model.owl import words
from aimgraph.terminology import dicom
from aimgraph.terminology.schemes import concept

# These say how a tool lays things out, and nothing of the patient.
_LAYOUT = (
    *("questionIndex", "characteristicQuantificationIndex", "lineColor", "lineOpacity", "lineStyle", "lineThickness"),
    *("font", "fontColor", "fontEffect", "fontSize", "fontStyle", "fontOpacity", "textJustify"),
)
_STANDARD_CODES = {
    "accessionNumber": Code("121022", "DCM", "Accession Number"),
    "comment": Code("121106", "DCM", "Comment"),
    "frameOfReferenceUid": Code("112227", "DCM", "Frame of Reference UID"),
    "modality": names.MODALITY,
    "roleInTrial": Code("121011", "DCM", "Person Observer's Role in this Procedure"),
    "trackingUniqueIdentifier": names.TRACKING_UID,
    **dicom.PLANE,
    **dicom.ORIENTATION,
}
_FIELD_BY_CONCEPT = {concept(term): name for name, term in _STANDARD_CODES.items()}


def add_fields(acts: Acts, act: Element, node: Node, carried: Container[str]) -> None:
    """All that the node has, but for the fields that are `carried` in a standard form."""
    add_these_fields(acts, act, node, [name for name in values_of(node) if name not in carried])


def add_these_fields(acts: Acts, act: Element, node: Node, field_names: Iterable[str]) -> None:
    for name in field_names:
        field, value = node.uml.fields[name], getattr(node, name)
        if name in _LAYOUT or value is None or not _is_aim(field):
            continue
        if field.target and field.target.packed and (points := pack(value, field.target)):
            add(acts.plain(act, _code(name)), "value", points, kind="ST")
            continue
        if field.type == "II":
            value = written_uid(node, name)
        for member in value if field.many else [value]:
            add_member(acts, act, field, member)


def add_member(acts: Acts, parent: Element, field: Field, member: Any, carried: Container[str] = ()) -> None:
    """One value of a field."""
    if isinstance(member, Node):
        if is_aim(member):
            act = acts.plain(parent, _code(field.name))
            add_term(act, "value", names.own(member.uml.name), kind="CD")
            add_fields(acts, act, member, carried)
    elif isinstance(member, Code):
        if member.code or member.meaning:
            add_term(acts.plain(parent, _code(field.name)), "value", member, kind="CD")
    elif member != "":
        _add_plain_value(acts.plain(parent, _code(field.name)), field, member)


def _add_plain_value(act: Element, field: Field, value: str | float) -> None:
    if field.type == "II":
        add_id(act, str(value), "value", "II")
    elif isinstance(value, str) or not math.isfinite(value):
        add(act, "value", spell(value), kind="ST")
    else:
        add(act, "value", kind=field.type, value=spell(value))


def is_aim(node: Node) -> bool:
    """Whether its class is AIM's own. A reader may lack an extension."""
    return node.uml.module is node.uml.model.modules[0]


def _is_aim(field: Field) -> bool:
    return field.module.prefix == "aim"


def _code(name: str) -> Code:
    return _STANDARD_CODES.get(name) or names.own(name, words(name).capitalize())


def read_fields(entries: Iterable[Entry], node: Node) -> list[Entry]:
    """Gives the node the fields among the entries, and returns the others."""
    others, replaced = [], set()
    for entry in entries:
        field = node.uml.fields.get(entry.own_name or _FIELD_BY_CONCEPT.get(concept(entry.question), ""))
        value = _value(entry, field, node) if field and entry.value is not None else None
        if not field or value is None:
            others.append(entry)
        elif not field.many or (isinstance(value, list) and field.target):
            vars(node)[field.name] = value
        elif field.target or field.name in replaced:
            getattr(node, field.name).append(value)
        else:  # the standard form had only the first of them
            vars(node)[field.name] = [value]
            replaced.add(field.name)
    return others


def _value(entry: Entry, field: Field, owner: Node) -> Any:
    value = entry.values[0]
    if field.target:
        return _points(value, field) if type_of(value) == "ST" else _node(entry, field, owner)
    if field.type == "CD":
        return read_term(value, is_ours=True)
    if field.type == "II":
        return read_id(value)
    text = attribute(value, "value") or value.text
    if text and field.type in PARSERS:
        return PARSERS[field.type](text)[0]
    return text


def _points(value: Element, field: Field) -> list[Node] | None:
    if not (field.target and field.target.packed):
        return None
    try:
        return unpack(value.text or "", field.target)
    except ValueError:
        return None


def _node(entry: Entry, field: Field, owner: Node) -> Node | None:
    """It adds to the one that a standard form has given."""
    uml = owner.uml.model.classes.get(attribute(entry.value, "code"))
    if not uml or field.type not in uml.lineage:
        return None
    given = None if field.many else getattr(owner, field.name)
    node = given or make(uml.model, uml.name, place=entry.place)
    return None if read_fields(entry.parts, node) else node
