"""An AIM 4 element tree as nodes. It goes by local names, in any order, and keeps what it cannot place."""

from functools import cache
from typing import Any, NamedTuple

from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import XSI, Element, as_plain, local
from aimgraph.document import Code, Node
from aimgraph.document.node import add_details, node_class
from aimgraph.document.unrecognised import keep_unrecognised
from aimgraph.document.values import PARSERS, WRITTEN, Details, spell
from aimgraph.formats.aim4.iso import main_attribute, read_code, read_text
from aimgraph.model import Class, Field, Model

ROOTS = ("ImageAnnotationCollection", "AnnotationOfAnnotationCollection")
_XSI_TYPE = f"{{{XSI}}}type"
_new = object.__new__


def read_collection(element: Element, model: Model, log: Log) -> Node:
    return _Reader(model, log).node(element, model.classes[local(element.tag)])


class _Slot(NamedTuple):
    """How to read one element name. `main` is set for a single plain value, which has a quick way."""

    name: str
    main: str | None
    parse: Any
    field: Field
    is_wrapper: bool


@cache
def _slots(uml: Class) -> tuple[type[Node], dict[str, _Slot], dict[str, _Slot]]:
    """The node class, its slots by exact tag, and its slots by any spelling in lower case."""
    exact, loose = {}, {}
    for field in uml.fields.values():
        is_plain = not (field.many or field.target or field.type == "CD")
        slot = _Slot(
            field.name, main_attribute(field) if is_plain else None, PARSERS.get(field.type), field, field.wrapped
        )
        loose[field.name.lower()] = slot._replace(is_wrapper=False)
        exact[f"{{{field.module.xml_namespace}}}{field.role}"] = exact[field.role] = loose[field.role.lower()] = slot
    return node_class(uml), exact, loose


class _Reader:
    def __init__(self, model: Model, log: Log) -> None:
        self.model, self.log = model, log

    def node(self, element: Element, uml: Class) -> Node:
        attributes = element.items()
        if attributes or uml.abstract:
            uml = self.class_of(element, uml)
        python_class, exact, _ = _slots(uml)
        node = _new(python_class)
        values = node.__dict__
        values["place"] = element.sourceline
        for child in element:
            if (text := child.tail) and not text.isspace():
                keep_unrecognised(node, "#text", text, self.log, child.sourceline)
            slot = exact.get(child.tag) or self.other_slot(child.tag, node, child.sourceline)
            if not slot:
                keep_unrecognised(node, local(child.tag), as_plain(child), self.log, child.sourceline)
                continue
            name, main, parse, field, is_wrapper = slot
            if main and name not in values:
                given = child.items()
                if len(given) == 1 and given[0][0] == main and child.text is None and not len(child):
                    if not parse:
                        values[name] = given[0][1]
                    elif (parsed := parse(given[0][1]))[1]:
                        values[name] = parsed[0]
                    else:
                        self.put_text(node, field, given[0][1])
                    continue
            if is_wrapper:
                self.members(child, node, field)
            else:
                self.put(child, node, field)
        for name, text in attributes:
            if text != uml.name or name != _XSI_TYPE:
                self.attribute(node, name, text)
        if (text := element.text) and not text.isspace():
            keep_unrecognised(node, "#text", text, self.log)
        return node

    def class_of(self, element: Element, declared: Class) -> Class:
        given = element.get(_XSI_TYPE) or element.tag
        named = self.model.classes.get(given) or self.model.classes.get(local(given).strip())
        uml = named if named and declared.name in named.lineage else declared
        if uml.abstract:
            names = {local(child.tag).lower() for child in element}
            fitting = [c for c in uml.concrete if names <= _slots(c)[2].keys()]
            if len(fitting) == 1 and not element.get(_XSI_TYPE):
                uml = fitting[0]
            elif fitting:  # the nearest class that they share still has room for their fields
                uml = self.model.classes[next(n for n in fitting[0].lineage if all(n in c.lineage for c in fitting))]
                uml = uml if uml.abstract else declared
            outcome = "it is kept without one" if uml.abstract else f"its fields make it a {uml.name}"
            self.log.warn(
                "abstract-class" if uml.abstract else "guessed-class",
                f"a {declared.name} names no known kind; {outcome}",
                element.sourceline,
            )
        return uml

    def other_slot(self, tag: str, node: Node, place: int | str | None) -> _Slot | None:
        _, exact, loose = _slots(node.uml)
        name = local(tag)
        slot = exact.get(name)
        if not slot and (slot := loose.get(name.lower())):
            self.log.warn("misspelt-field", f"{excerpt(name)} in {node.uml.name} is read as {slot.field.role}", place)
        return slot

    def members(self, wrapper: Element, node: Node, field: Field) -> None:
        target, member = field.target, field.member
        assert target
        found = node.__dict__.setdefault(field.name, [])
        if (found or not len(wrapper)) and isinstance(wrapper.sourceline, int):  # in JSON an empty list is usual
            flaw = "is given more than once" if found else "is empty"
            self.log.warn("odd-collection", f"{field.role} {flaw}", wrapper.sourceline)
        for child in wrapper:
            if child.tag.endswith(member) or self.is_member(local(child.tag), field):
                found.append(self.node(child, target))
            elif (
                not found and any(local(child.tag) in _slots(uml)[1] for uml in target.concrete) and child is wrapper[0]
            ):
                message = f"{field.role} holds fields with no {member} around them"
                self.log.warn("misspelt-field", message, wrapper.sourceline)
                found.append(self.node(wrapper, target))
                return
            else:
                keep_unrecognised(node, local(child.tag), as_plain(child), self.log, child.sourceline)
        if wrapper.text is None and not wrapper.keys():
            return
        for name, text in (*wrapper.items(), ("#text", wrapper.text or "")):
            if text.strip():
                keep_unrecognised(node, f"{field.role}/{local(name)}", text, self.log, wrapper.sourceline)

    def is_member(self, name: str, field: Field) -> bool:
        named = self.model.classes.get(name)
        return name.lower() == field.name.lower() or bool(named and field.type in named.lineage)

    def put(self, element: Element, node: Node, field: Field) -> None:
        values = node.__dict__
        if field.name in values and not field.many:
            keep_unrecognised(node, field.role, as_plain(element), self.log, element.sourceline)
        elif field.target:
            self.put_value(node, field, self.node(element, field.target))
        elif field.type == "CD":
            term = read_code(element, field, self.model, self.log)
            if field.required or term != Code():
                self.put_value(node, field, term)
        elif field.enumeration:
            self.put_value(node, field, element.get("value") or element.text or "")
            self.log.warn("misspelt-field", f"{field.role} should be an attribute", element.sourceline)
        else:
            text, details = read_text(element, field, self.model, self.log)
            if text is not None or details or field.required:
                self.put_text(node, field, text or "", details)

    def put_text(self, node: Node, field: Field, text: str, details: Details = ()) -> None:
        value: Any = text
        if parse := PARSERS.get(field.type):
            value, is_standard = parse(text)
            if not is_standard:
                details = tuple(sorted((*details, (WRITTEN, text))))
                self.log.warn("misspelt-value", f"{field.role} {excerpt(text)} is read as {spell(value)}", node.place)
        if details:
            add_details(node, field.name, len(getattr(node, field.name)) if field.many else 0, details)
        self.put_value(node, field, value)

    @staticmethod
    def put_value(node: Node, field: Field, value: Any) -> None:
        if field.many:
            node.__dict__.setdefault(field.name, []).append(value)
        else:
            node.__dict__[field.name] = value

    def attribute(self, node: Node, name: str, text: str) -> None:
        if name == _XSI_TYPE:
            if local(text).strip() not in node.uml.lineage:
                keep_unrecognised(node, "xsi:type", text, self.log)
        elif local(name) not in ("schemaLocation", "noNamespaceSchemaLocation"):
            slot = _slots(node.uml)[1].get(name) or self.other_slot(name, node, node.place)
            if slot and slot.main and slot.name not in vars(node):
                self.put_text(node, slot.field, text)
                if not slot.field.enumeration:
                    self.log.warn("misspelt-field", f"{name} is a bare value, not an element of its own", node.place)
            elif text:
                keep_unrecognised(node, local(name), text, self.log)
