"""HL7's data types. What one cannot hold becomes a null flavour, and the writer names the loss."""

import re
from typing import Any

from lxml import etree

from aimgraph.base.syntax import NOT_XML, XSI, Element
from aimgraph.document import Code
from aimgraph.document.times import parse_time
from aimgraph.document.values import is_dicom_uid
from aimgraph.formats.cda.names import HL7
from aimgraph.terminology.schemes import designator, oid

_WORD = re.compile(r"\S+")


def add(parent: Element, name: str, text: str | None = None, /, kind: str = "", **attributes: Any) -> Element:
    given = {key: NOT_XML.sub("\ufffd", str(value)) for key, value in attributes.items() if value not in (None, "")}
    element: Element = etree.SubElement(parent, f"{{{HL7}}}{name}", ({f"{{{XSI}}}type": kind} if kind else {}) | given)
    element.text = text and NOT_XML.sub("\ufffd", text)
    return element


def add_id(parent: Element, uid: str | None, name: str = "id", kind: str = "") -> None:
    if uid and is_dicom_uid(uid):
        add(parent, name, kind=kind, root=uid)
    else:
        add(parent, name, kind=kind, nullFlavor="UNK", extension=uid)


def read_id(element: Element) -> str | None:
    return None if element is None else "^".join(filter(None, map(element.get, ("root", "extension")))) or None


def add_time(parent: Element, name: str, text: str | None) -> None:
    moment = parse_time(text or "")
    if moment and not moment.time:  # HL7 allows a zone only after an hour
        moment = moment._replace(zone="")
    add(parent, name, value=moment and moment.text, nullFlavor=None if moment else "UNK")


def add_code(parent: Element, name: str, codes: list[Code], kind: str = "") -> Element:
    """The first code, with the others as qualifiers."""
    term = codes[0] if codes else Code()
    is_coded = term.code and _WORD.fullmatch(term.code)
    element = add(
        parent,
        name,
        kind=kind,
        code=term.code if is_coded else None,
        nullFlavor=None if is_coded else "OTH" if term.code else "UNK",
        codeSystem=oid(term.scheme),
        codeSystemName=term.scheme,
        codeSystemVersion=term.codeSystemVersion,
        displayName=term.meaning,
    )
    if term.code and not is_coded:
        add(element, "originalText", term.code)
    for other in codes[1:]:
        add_code(add(element, "qualifier"), "value", [other])
    return element


def read_codes(element: Element) -> list[Code]:
    if element is None:
        return []
    get = element.get
    code = get("code") or element.findtext("{*}originalText") or None
    scheme = get("codeSystemName") or designator(get("codeSystem") or "") or None
    if (by_oid := designator(get("codeSystem") or "")) != get("codeSystem", "") and oid(scheme or "") != oid(by_oid):
        scheme = by_oid  # the name is only a hint, and the OID decides
    own = [Code(code, scheme, get("displayName"), None, get("codeSystemVersion"))] * bool(code or get("displayName"))
    return own + [term for value in element.iterfind("{*}qualifier/{*}value") for term in read_codes(value)]


def add_name(parent: Element, name: str | None) -> None:
    parts = (name or "").split("^")
    element = add(parent, "name", name if len(parts) == 1 else None)
    for tag, text in zip(
        ("family", "given", "given", "prefix", "suffix"), parts if len(parts) > 1 else (), strict=False
    ):
        add(element, tag, text)


def read_name(element: Element) -> str | None:
    if element is None or not len(element):
        return None if element is None else element.text
    family, given, prefix, suffix = (
        [part.text or "" for part in element.iterfind("{*}" + tag)] for tag in ("family", "given", "prefix", "suffix")
    )
    parts = [" ".join(family), "".join(given[:1]), " ".join(given[1:]), " ".join(prefix), " ".join(suffix)]
    return "^".join(parts).rstrip("^")
