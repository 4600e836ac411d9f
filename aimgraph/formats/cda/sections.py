"""The sections of a report, and which of them tell what was found in its study."""

import re
from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from aimgraph.base.syntax import Element
from aimgraph.document import Code
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import find, find_all, read_id, read_name, templates_of, text_of
from aimgraph.formats.cda.entries import Entry, entries_of
from aimgraph.formats.cda.read_header import Author, Authors
from aimgraph.formats.cda.terms import coded_terms, read_term
from aimgraph.terminology.schemes import concept


class Kind(Enum):
    FINDINGS = "findings"
    SUMMARY = "summary"  # findings too, but they may repeat others
    PRIOR = "prior"  # the findings of an earlier study
    PROCEDURE = "procedure"  # how this study was made, and its objects
    BACKGROUND = "background"
    UNTITLED = "untitled"  # it has no code, and its title does not tell, so it is taken for findings
    UNKNOWN = "unknown"


class _Signs(NamedTuple):
    """How a kind of section is known: by its template, else by its code, else by its title."""

    templates: tuple[str, ...]
    loinc: tuple[str, ...]
    dcm: tuple[str, ...]
    title: str


# The codes are those of PS3.20's table C.4-1, and the DICOM codes that those replaced.
_SIGNS = {
    Kind.PRIOR: _Signs(
        ("1.2.840.10008.9.4",),
        ("18834-2", "55114-3"),
        ("121066", "121068"),
        r"^(comparison|prior|previous)",
    ),
    Kind.BACKGROUND: _Signs(
        (
            *(
                "1.2.840.10008.9.2",
                "1.2.840.10008.9.7",
                "1.2.840.10008.9.8",
                "1.2.840.10008.9.11",
                "1.2.840.10008.9.12",
            ),
            *("2.16.840.1.113883.10.20.22.2.29", "2.16.840.1.113883.10.20.22.2.37", "2.16.840.1.113883.10.20.22.2.39"),
        ),
        (
            *("55752-0", "55108-5", "11329-0", "55115-0", "59768-2", "18785-6", "55109-3", "73569-6", "29549-3"),
            *("73568-8", "18783-1"),
        ),
        ("121060", "121062", "121074", "121109", "121110", "121113", "113923"),
        r"^(\w+ ){0,2}history|^(indication|clinical|anamnes|reason for|request|recommendation)",
    ),
    Kind.PROCEDURE: _Signs(
        (names.PROCEDURE_SECTION, names.CATALOG_SECTION),
        ("55111-9",),
        ("121064", "121181"),
        r"^(technique|procedure|protocol)(?!.*finding)",
    ),
    Kind.SUMMARY: _Signs(
        (names.IMPRESSION_SECTION, "1.2.840.10008.9.6", "1.3.6.1.4.1.19376.1.4.1.2.14"),
        ("19005-8", "55110-1", "55112-7", "55107-7", "55113-5"),
        ("121072", "121076", "121078", "121111", "121180"),
        r"impression|conclusion|summary|addendum",
    ),
    Kind.FINDINGS: _Signs(
        (names.FINDINGS_SECTION, names.FETUS_SECTION),
        ("59776-5", "18782-3", "76514-9"),
        ("121070", "126010", "125007"),
        r"finding|measurement",
    ),
}
_BY_TEMPLATE = {template: kind for kind, signs in _SIGNS.items() for template in signs.templates}
_BY_CONCEPT = {concept(Code(code, "LN")): kind for kind, signs in _SIGNS.items() for code in signs.loinc}
_BY_CONCEPT |= {concept(Code(code, "DCM")): kind for kind, signs in _SIGNS.items() for code in signs.dcm}
# A subsection's title is an organ as often as a lesion, and only a lesion's may link it to the next visit.
_LESION_TITLE = re.compile(
    r".*\b(lesion|target|mass|nodule|tumou?r|metastasis|cyst|focus)(\b|\d).*"
    r"|.*\b(node|finding)\W*\d+"
    r"|[a-z]{1,3}[ -]?[\d.]+",
    re.IGNORECASE,
)
_SEVERAL = re.compile(r"\b(lesions|targets|masses|nodules|nodes|metastases|findings|sum|response)\b", re.IGNORECASE)
_OF_THE_PAST = re.compile(r"\b(prior|previous)\b", re.IGNORECASE)
_COMPARED = re.compile(r"\b(compar\w+|since|vs|versus|from)\b", re.IGNORECASE)
# The role that a title gives the lesions under it. The first that is found counts.
_ROLES = (
    (re.compile(r"\bnew (non.?target |target )?lesion", re.IGNORECASE), Code("C94522", "NCIt", "NEW")),
    (re.compile(r"\bnon.?target", re.IGNORECASE), Code("C94521", "NCIt", "NON-TARGET")),
    (re.compile(r"\btarget", re.IGNORECASE), Code("C94520", "NCIt", "TARGET")),
)
OTHER_PERSON = "another person"


class Section(NamedTuple):
    """`label` is the title that names its lesion, if one does. `subject` is empty for the patient."""

    element: Element
    kind: Kind
    title: str
    code: Code | None
    label: str
    role: Code | None
    author: Author
    time: str
    subject: str
    entries: list[Entry]

    @property
    def uid(self) -> str | None:
        return read_id(find(self.element, "id"))

    @property
    def is_ours(self) -> bool:
        """Whether aimgraph wrote it for one annotation."""
        return any(entry.own_name == names.ANNOTATION for entry in self.entries)


def sections_of(report: Element, authors: Authors, author: Author, time: str) -> list[Section]:
    """All of them, each before those within it."""
    body = Section(report, Kind.UNKNOWN, "", None, "", None, author, time, "", [])
    return [one for element in find_all(report, "component/structuredBody") for one in _within(element, body, authors)]


def _within(holder: Element, above: Section, authors: Authors) -> Iterator[Section]:
    for element in find_all(holder, "component/section"):
        title, code = text_of(find(element, "title")), read_term(find(element, "code"))
        author, time = authors.of(element)
        names_a_lesion = _LESION_TITLE.fullmatch(title) and not _SEVERAL.search(title)
        section = Section(
            element=element,
            kind=_kind(element, title, above),
            title=title,
            code=code,
            label=title if names_a_lesion else above.label,
            role=_role(title) or above.role,
            author=author or above.author,
            time=time or above.time,
            subject=subject_of(element) or above.subject or _fetus(element, title),
            entries=entries_of(element),
        )
        yield section
        yield from _within(element, section, authors)


def _role(title: str) -> Code | None:
    """One that names several, as "Target and non-target lesions" does, gives none."""
    if re.search(r"\band\b|[&/,]", title) and _SEVERAL.search(title):
        return None
    return next((role for pattern, role in _ROLES if pattern.search(title)), None)


def _kind(section: Element, title: str, above: Section) -> Kind:
    """What lies within a history or a comparison is that too, whatever it is called."""
    terms = coded_terms(find(section, "code"))
    by_template = [_BY_TEMPLATE.get(template) for template in sorted(templates_of(section))]
    by_code = [_BY_CONCEPT.get(concept(term)) for term in terms]
    by_title = [kind for kind, signs in _SIGNS.items() if re.search(signs.title, title, re.IGNORECASE)]
    is_top = above.element is section.getroottree().getroot()
    if _LESION_TITLE.fullmatch(title) and Kind.BACKGROUND not in by_title:
        by_title = [Kind.PRIOR] if _OF_THE_PAST.search(title) and not _COMPARED.search(title) else [Kind.FINDINGS]
    stated = next(filter(None, (*by_template, *by_code)), None)
    kind = stated or next(iter(by_title), None)
    if is_top:
        return kind or (Kind.UNKNOWN if terms else Kind.UNTITLED)
    if kind in (None, Kind.FINDINGS, Kind.SUMMARY) and (above.kind != Kind.UNKNOWN or not stated):
        return above.kind
    return kind or above.kind


def subject_of(holder: Element) -> str:
    """Words for a fetus, a specimen or a device, such as "Fetus A". The patient has none."""
    if find(holder, "specimen") is not None:
        name = read_name(find(holder, "specimen/specimenRole/specimenPlayingEntity/name"))
        return _called(names.SPECIMEN, name or read_id(find(holder, "specimen/specimenRole/id")) or "")
    related = find(holder, "subject/relatedSubject")
    if related is None:
        return ""
    term = read_term(find(related, "code")) or Code()
    name = read_name(find(related, "subject/name")) or ""
    if term.code in ("121025", "SELF", "ONESELF") or (related.get("classCode") == "PAT" and not (term.code or name)):
        return ""
    for kind in names.SUBJECTS:
        if concept(term) == concept(kind) or term.meaning.casefold() == kind.meaning.casefold():
            return _called(kind, name)
    return _called(names.FETUS, name) if names.FETUS_SECTION in templates_of(holder) else OTHER_PERSON


def _fetus(section: Element, title: str) -> str:
    """A section for a fetus that does not say which."""
    is_coded = concept(names.FETUS_FINDINGS) in map(concept, coded_terms(find(section, "code")))
    return _called(names.FETUS, title) if is_coded or names.FETUS_SECTION in templates_of(section) else ""


def _called(kind: Code, name: str) -> str:
    return name if name.casefold().startswith(kind.meaning.casefold()) else f"{kind.meaning} {name}".strip()
