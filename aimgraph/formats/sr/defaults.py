"""The items that TID 1500 requires and AIM does not have. A report's own are kept, and take their place."""

from aimgraph.document import Code, Document
from aimgraph.document.document import studies_of
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import MODIFIER, Item

_ENGLISH, _UNITED_STATES = Code("eng", "RFC5646", "English"), Code("US", "ISO3166_1", "United States")
_ANY_PROCEDURE = Code("363679005", "SCT", "Imaging procedure")
_PROCEDURES = {
    "CT": Code("25045-6", "LN", "CT unspecified body region"),
    "MR": Code("25056-3", "LN", "MRI unspecified body region"),
    "NM": Code("49118-3", "LN", "NM unspecified body region"),
    "PT": Code("44136-0", "LN", "PET unspecified body region"),
}


def language() -> Item:
    return Item(MODIFIER, "CODE", codes.LANGUAGE, _ENGLISH, [Item(MODIFIER, "CODE", codes.COUNTRY, _UNITED_STATES)])


def procedure(document: Document) -> Item:
    series = [study.imageSeries for note in document.annotations for study in studies_of(note) if study.imageSeries]
    modalities = [one.modality.code for one in series if one.modality]
    term = next(filter(None, map(_PROCEDURES.get, modalities)), _ANY_PROCEDURE)
    return Item(MODIFIER, "CODE", codes.PROCEDURE, term)


def remove_from(root: Item, *, is_ours: bool) -> None:
    """Those that a writer would give again."""
    for one in root.children:  # validators no longer know the scheme's earlier name
        if one.is_named(codes.LANGUAGE) and one.type == "CODE" and one.value.scheme in ("RFC3066", "IETF4646"):
            one.value = one.value._replace(codeSystemName=_ENGLISH.scheme)
    default = language().as_json()
    root.without(one for one in root.children if one.is_named(codes.LANGUAGE) and one.as_json() == default)
    procedures = [one for one in root.children if one.is_named(codes.PROCEDURE)]
    if is_ours and len(procedures) == 1 and procedures[0].value in (_ANY_PROCEDURE, *_PROCEDURES.values()):
        root.without(procedures)
