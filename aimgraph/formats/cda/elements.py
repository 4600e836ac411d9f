"""HL7's elements and plain data types, in both directions. What one cannot hold becomes a null flavour."""

import re
from typing import Any

from lxml import etree

from aimgraph.base.syntax import NOT_XML, XSI, Element
from aimgraph.document.times import parse_time
from aimgraph.formats.cda.names import AS_WRITTEN, HL7, WITHDRAWN

_OID = re.compile(r"[0-2](\.(0|[1-9][0-9]*))+")
_UUID = re.compile(r"[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}")
_NAME_PARTS = ("family", "given", "given", "prefix", "suffix")


def add(parent: Element, name: str, text: str | None = None, /, kind: str = "", **attributes: Any) -> Element:
    """`kind` is the xsi:type. An attribute without a value is left out."""
    element: Element = etree.SubElement(parent, f"{{{HL7}}}{name}")
    if kind:
        element.set(f"{{{XSI}}}type", kind)
    for key, value in attributes.items():
        if value not in (None, ""):
            element.set(key, for_xml(str(value)))
    if text:
        element.text = for_xml(text)
    return element


def for_xml(text: str) -> str:
    return NOT_XML.sub("\ufffd", text)


def add_unknown(parent: Element, *names: str) -> None:
    for name in names:
        add(parent, name, nullFlavor="NI")


def add_templates(parent: Element, *templates: str) -> None:
    for template in templates:
        add(parent, "templateId", root=template)


def find(element: Element | None, path: str) -> Element | None:
    found = find_all(element, path)
    return found[0] if found else None


def find_all(element: Element | None, path: str) -> list[Element]:
    """In any namespace."""
    if element is None:
        return []
    return list(element.iterfind("/".join("{*}" + step for step in path.split("/"))))


def attribute(element: Element | None, name: str) -> str:
    return "" if element is None else (element.get(name) or "").strip()


def text_of(element: Element | None) -> str:
    """With runs of white space as one space."""
    return "" if element is None else " ".join("".join(element.itertext()).split())


def templates_of(element: Element) -> set[str]:
    templates = [(attribute(one, "root"), attribute(one, "extension")) for one in find_all(element, "templateId")]
    return {extension if root == WITHDRAWN else root for root, extension in templates}


def type_of(value: Element) -> str:
    """The xsi:type, without any prefix."""
    return attribute(value, f"{{{XSI}}}type").rpartition(":")[2]


def is_root(uid: str) -> bool:
    """Whether HL7 allows it as the root of an id."""
    return bool(_OID.fullmatch(uid) or _UUID.fullmatch(uid))


def add_id(parent: Element, uid: str | None, name: str = "id", kind: str = "") -> Element:
    root, _, extension = (uid or "").partition("^")
    if not uid:
        return add(parent, name, kind=kind, nullFlavor="UNK")
    if is_root(root):
        return add(parent, name, kind=kind, root=root, extension=extension)
    return add(parent, name, kind=kind, root=AS_WRITTEN, extension=uid)


def read_id(element: Element | None) -> str | None:
    """With a null flavour, a lone root names only the issuer."""
    root, extension = attribute(element, "root"), attribute(element, "extension")
    if root == AS_WRITTEN or not root:
        return extension or None
    if extension:
        return f"{root}^{extension}"
    return None if attribute(element, "nullFlavor") else root


def add_time(parent: Element, name: str, text: str | None) -> None:
    moment = parse_time(text or "")
    if not moment:
        add(parent, name, nullFlavor="UNK")
    elif moment.time:
        add(parent, name, value=moment.text)
    else:  # HL7 allows a zone only after an hour
        add(parent, name, value=moment._replace(zone="").text)


def read_time(element: Element | None) -> str:
    """A point in time as it is written. An interval is taken by its start."""
    candidates = (element, *(find(element, name) for name in ("low", "center", "high")))
    return next(filter(None, (attribute(one, "value") for one in candidates)), "")


def add_name(parent: Element, name: str | None) -> None:
    """A DICOM name has parts. Any other is text."""
    if not (name or "").strip("^ "):
        add_unknown(parent, "name")
    elif name and "^" in name:
        element = add(parent, "name")
        for tag, text in zip(_NAME_PARTS, name.split("^", len(_NAME_PARTS) - 1), strict=False):
            add(element, tag, text)
    else:
        add(parent, "name", name)


def read_name(element: Element | None) -> str | None:
    """In DICOM's form, if it has parts."""

    def parts(tag: str) -> list[str]:
        return [text_of(part) for part in find_all(element, tag)]

    given = parts("given")
    in_order = [parts("family"), given[:1], given[1:], parts("prefix"), parts("suffix")]
    if not any(in_order[:3]):
        return text_of(element) or None
    return "^".join(map(" ".join, in_order)).rstrip("^") or None
