"""XML and JSON, parsed safely into one kind of element tree."""

import json
import re
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

from lxml import etree

from aimgraph.base.errors import ReadError
from aimgraph.base.namespaces import ISO

XSI = "http://www.w3.org/2001/XMLSchema-instance"
NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
MAX_DEPTH = 256  # libxml2's own limit
TOO_DEEP = f"nested more than {MAX_DEPTH} deep"
# lxml's element or a JsonElement: readers use only what both offer.
Element = Any


class JsonElement(ElementTree.Element):
    """A JSON object seen as XML: scalars are attributes, objects are children, and a list repeats its name."""

    sourceline: str = ""


class Pairs(list[tuple[str, Any]]):
    """A JSON object that keeps repeated keys."""


def local(name: str) -> str:
    return name.rpartition("}")[2].rpartition(":")[2]


def xml_parser() -> etree.XMLParser:
    # Leave collect_ids alone: turning it off makes libxml2 load external DTDs.
    return etree.XMLParser(
        encoding="utf-8",
        resolve_entities=False,
        no_network=True,
        remove_blank_text=True,
        remove_comments=True,
        remove_pis=True,
    )


def parse_xml(data: bytes) -> etree._Element:
    """Parse UTF-8. Nothing is fetched, and a file that declares entities is refused."""
    if data[:1] != b"<":  # white space may not come before a declaration, but lines should keep their numbers
        data = re.sub(rb"\A(\s+)(<\?xml.*?\?>)", rb"\2\1", data, count=1, flags=re.DOTALL)
    parser = xml_parser()
    try:
        root = etree.fromstring(data, parser)
    except etree.XMLSyntaxError as error:
        root = _despite_undeclared_prefixes(data, parser, error)
    if b"<!DOCTYPE" in data:
        dtd = root.getroottree().docinfo.internalDTD
        if (dtd is not None and any(True for _ in dtd.iterentities())) or parser.error_log.filter_types([27]):
            raise ReadError("uses XML entities, which are not expanded or fetched")
    return root


def _despite_undeclared_prefixes(data: bytes, parser: etree.XMLParser, error: etree.XMLSyntaxError) -> etree._Element:
    """Dropping the namespace declarations leaves `xsi:` and `iso:` undefined, and harms nothing else."""
    if len(parser.error_log) and all(entry.type_name == "NS_ERR_UNDEFINED_NAMESPACE" for entry in parser.error_log):
        missing = [(p, uri) for p, uri in (("xsi", XSI), ("iso", ISO)) if f"xmlns:{p}=".encode() not in data]
        declarations = "".join(f' xmlns:{prefix}="{uri}"' for prefix, uri in missing).encode()
        if missing:
            start = re.compile(rb"(<!--.*?-->)|(<[\w:]+)", re.DOTALL)
            tag = next((match for match in start.finditer(data) if match[2]), None)
            if tag:
                return parse_xml(data[: tag.end()] + declarations + data[tag.end() :])
    cause = re.sub(r",? line \d+, column \d+$|,? (use|try) XML_PARSE_HUGE.*", "", error.msg or "", flags=re.DOTALL)
    if "Excessive depth" in cause:
        cause = TOO_DEEP
    elif re.search("Text node too long|huge text node|Buffer size limit|AttValue length too long", cause):
        cause = "one value is longer than the limit of 10 MB"
    else:
        cause = f"not well-formed XML: {cause.strip()}"
    raise ReadError(cause, place=f"line {error.lineno}") from None


def parse_json(data: bytes) -> Any:
    """Numbers stay as their text, so that an id such as 1.10 or 007 is not respelt."""
    try:
        return json.loads(
            data, object_pairs_hook=Pairs, parse_int=str, parse_float=str, parse_constant=str, strict=False
        )
    except json.JSONDecodeError as error:
        raise ReadError(f"not valid JSON: {error.msg}", place=f"line {error.lineno}, column {error.colno}") from None
    except RecursionError:
        raise ReadError(TOO_DEEP) from None


def find_json(value: Any, names: tuple[str, ...], depth: int = 0) -> Iterator[tuple[str, Any]]:
    """The objects under these keys, whatever lists or envelopes a server put around them."""
    if depth < 6 and isinstance(value, list):
        for item in value:
            key, inner = item if isinstance(value, Pairs) else ("", item)
            if local(key) in names:
                yield from ((local(key), one) for one in _each(inner) if isinstance(one, Pairs))
            else:
                yield from find_json(inner, names, depth + 1)


def json_element(name: str, value: Any, path: str = "", depth: int = 0) -> JsonElement:
    if depth > MAX_DEPTH:
        raise ReadError(TOO_DEEP)
    element = JsonElement(name)
    element.sourceline = path
    if not isinstance(value, Pairs):
        element.text = _text(value)
        return element
    for key, inner in value:
        key = _text(key).removeprefix("@")
        if inner is None or key.startswith("xmlns"):
            continue
        attribute = f"{{{XSI}}}{local(key)}" if key.startswith("xsi:") else key
        if key == "#text" and not isinstance(inner, list):
            element.text = _text(inner)
        elif isinstance(inner, list) or attribute in element.attrib:
            members = list(_each(inner))
            for position, member in enumerate(members):
                step = f"{path}/{key}" + (f"[{position + 1}]" if len(members) > 1 else "")
                element.append(json_element(local(key), member, step, depth + 1))
        else:
            element.set(attribute, _text(inner))
    return element


def _each(value: Any) -> Iterator[Any]:
    if type(value) is list:
        for member in value:
            yield from _each(member)
    elif value is not None:
        yield value


def _text(value: str | bool) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if not value.isascii() and re.search("[\ud800-\udfff]", value):
        raise ReadError(f"the text {value[:60]!a} has half of a surrogate pair")
    return value


def as_plain(element: Element) -> dict[str, Any]:
    """An element as JSON in ePAD's convention, for content that is kept but not understood."""
    plain: dict[str, Any] = {plain_name(name): text for name, text in element.items()}
    for child in element:
        name, content = local(child.tag), as_plain(child)
        key = f"iso:{name}"
        plain[key] = [*_each(plain[key]), content] if key in plain else content
    if text := "".join(part or "" for part in (element.text, *(child.tail for child in element))).strip():
        plain["#text"] = text
    return plain


def plain_name(attribute: str) -> str:
    return f"xsi:{local(attribute)}" if attribute.startswith(f"{{{XSI}}}") else attribute
