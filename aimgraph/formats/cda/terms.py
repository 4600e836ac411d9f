"""Coded values (CD), with the OIDs of their systems."""

import re
from collections.abc import Iterable
from typing import Any, NamedTuple

from aimgraph.base.syntax import Element
from aimgraph.document import Code
from aimgraph.document.completion import NOT_CODED
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import is_oid
from aimgraph.formats.cda.elements import add, attribute, find, find_all, is_root, text_of
from aimgraph.terminology import schemes
from aimgraph.terminology.schemes import OWN_SCHEME, code_of, concept, is_public

# From DICOM PS3.16, table 8-1, beside those of `schemes`. A UUID's OID needs no registration.
_OIDS = {
    OWN_SCHEME: derived_uid("cda", "code system", OWN_SCHEME),
    "ActCode": "2.16.840.1.113883.5.4",
    "ACR": "2.16.840.1.113883.6.76",
    "C4": "2.16.840.1.113883.6.12",
    "caDSR": "2.16.840.1.113883.3.26.2",
    "CTV3": "2.16.840.1.113883.6.6",
    "DCMUID": "1.2.840.10008.2.6.1",
    "I10": "2.16.840.1.113883.6.3",
    "I10P": "2.16.840.1.113883.6.4",
    "I9": "2.16.840.1.113883.6.42",
    "I9C": "2.16.840.1.113883.6.2",
    "IBSI": "1.2.840.10008.2.16.13",
    "MA": "1.2.840.10008.2.16.5",
    "MDC": "2.16.840.1.113883.6.24",
    "MSH": "2.16.840.1.113883.6.177",
    "NEU": "2.16.840.1.113883.6.210",
    "PATHLEX": "1.3.6.1.4.1.19376.1.8.2.1",
    "RADELEMENT": "1.2.840.10008.2.16.15",
    "RO": "1.2.840.10008.2.16.14",
    "RXNORM": "2.16.840.1.113883.6.88",
    "UBERON": "1.2.840.10008.2.16.6",
    "UCUM": "2.16.840.1.113883.6.8",
    "UMLS": "2.16.840.1.113883.6.86",
}
_OID_BY_NAME = {name.upper(): oid for name, oid in _OIDS.items()}
_NAME_BY_OID = {oid: name for name, oid in _OIDS.items()}
_WORD = re.compile(r"\S+")


class Qualifier(NamedTuple):
    name: Code | None
    value: Code


def add_term(
    parent: Element,
    name: str,
    term: Code,
    *,
    kind: str = "",
    label: str | None = None,
    qualifiers: Iterable[Qualifier] = (),
    translations: Iterable[Code] = (),
) -> Element:
    """`label` is the text that the code stands for. The code that others know best comes first, as PS3.20 asks."""
    usual = _usual(term)
    element = add(parent, name, kind=kind, **_attributes(usual))
    if original_text := _in_place_of_a_code(term) or label:
        add(element, "originalText", original_text)
    for qualifier in qualifiers:
        holder = add(element, "qualifier")
        if qualifier.name:
            add(holder, "name", **_attributes(_usual(qualifier.name)))
        add_term(holder, "value", qualifier.value)
    as_written = [term] if usual is not term else []
    for other in (*as_written, *translations):
        add(element, "translation", **_attributes(other))
    return element


def add_terms(parent: Element, name: str, terms: list[Code], kind: str = "") -> Element:
    """The first, with the others as its qualifiers."""
    qualifiers = [Qualifier(None, term) for term in terms[1:]]
    return add_term(parent, name, terms[0] if terms else Code(), kind=kind, qualifiers=qualifiers)


def is_coded(term: Code) -> bool:
    """Whether it has a code that HL7 allows."""
    return _WORD.fullmatch(term.code or "") is not None


def _in_place_of_a_code(term: Code) -> str:
    return "" if is_coded(term) else (term.code or "").strip() or term.meaning


def _attributes(term: Code) -> dict[str, Any]:
    if not (term.code or "").strip():
        return {"nullFlavor": "NI"}
    return {
        "code": term.code if is_coded(term) else None,
        "nullFlavor": None if is_coded(term) else "OTH",
        "codeSystem": _oid_of(term),
        "codeSystemName": None if is_oid(term.scheme) else term.scheme,
        "codeSystemVersion": term.codeSystemVersion,
        "displayName": term.meaning,
    }


def _oid_of(term: Code) -> str | None:
    given = (name for name in (term.codeSystem, term.codeSystemName) if name and is_root(name))
    return _known_oid(term.scheme) or next(given, None)


def _known_oid(scheme: str) -> str | None:
    return schemes.oid(scheme) or _OID_BY_NAME.get(scheme.strip().upper())


def _usual(term: Code) -> Code:
    """The term itself, unless its system spells it otherwise, as SNOMED CT does an SRT code."""
    iri = concept(term)
    if not (iri and is_public(iri) and is_coded(term)):
        return term
    usual = code_of(iri, term.meaning)
    is_same = (usual.code, _oid_of(usual)) == (term.code, _oid_of(term))
    return term if is_same or usual.scheme == OWN_SCHEME else usual


def read_term(element: Element | None, *, is_ours: bool = False) -> Code | None:
    """Of a code and its translations, the first that is public. Words without a code stay words."""
    if element is None:
        return None
    original_text = original_text_of(element, is_ours=is_ours)
    if is_ours and attribute(element, "nullFlavor") == "OTH" and original_text:  # a code with a space in it
        return _term(element, original_text)
    terms = coded_terms(element)
    if not terms:
        words = original_text or attribute(element, "displayName")
        return Code(displayName=words, details=NOT_CODED) if words else None
    if is_ours:
        return [term for term in terms if concept(term) == concept(terms[0])][-1]
    return next((term for term in terms if is_public(concept(term) or "")), terms[0])


def original_text_of(element: Element | None, *, is_ours: bool = False) -> str:
    """Other writers indent it."""
    holder = find(element, "originalText")
    return holder.text or "" if is_ours and holder is not None else text_of(holder)


def read_terms(element: Element | None, *, is_ours: bool = False) -> list[Code]:
    """A term, and the values of its qualifiers."""
    term = read_term(element, is_ours=is_ours)
    qualifiers = read_qualifiers(element, is_ours=is_ours)
    if not qualifiers:
        return [term] if term else []
    return [term or Code(), *(qualifier.value for qualifier in qualifiers)]


def read_qualifiers(element: Element | None, *, is_ours: bool = False) -> list[Qualifier]:
    """A qualifier's own qualifiers follow it. One without a value says nothing."""
    qualifiers = []
    for holder in find_all(element, "qualifier"):
        value = find(holder, "value")
        if term := read_term(value, is_ours=is_ours):
            qualifiers.append(Qualifier(read_term(find(holder, "name")), term))
        qualifiers += read_qualifiers(value, is_ours=is_ours)
    return qualifiers


def coded_terms(element: Element | None) -> list[Code]:
    """The code and its translations."""
    holders = [element, *find_all(element, "translation")]
    return [_term(holder, attribute(holder, "code")) for holder in holders if attribute(holder, "code")]


def _term(element: Element, code: str) -> Code:
    """The name of a system is only a hint, and its OID decides."""
    name, oid = attribute(element, "codeSystemName"), attribute(element, "codeSystem")
    known_name = _NAME_BY_OID.get(oid) or schemes.designator(oid)
    if known_name != oid:
        name, oid = name if _known_oid(name) == oid else known_name, ""
    elif name and not is_oid(oid):
        oid = ""
    version = element.get("codeSystemVersion")
    return Code(code, name or None, element.get("displayName"), oid or None, version)
