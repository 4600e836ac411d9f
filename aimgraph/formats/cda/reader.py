"""An imaging report as AIM collections: one, or one for each author if its sections or entries name their own."""

from collections import defaultdict
from copy import deepcopy

from aimgraph.base.errors import NotAnAnnotationError
from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import Element, as_plain
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import complete
from aimgraph.document.node import add_details, values_of, walk
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import keep_foreign
from aimgraph.formats.cda import names
from aimgraph.formats.cda.drafts import Draft, keep_entry
from aimgraph.formats.cda.elements import attribute, find, is_root, read_id, read_time, templates_of, text_of
from aimgraph.formats.cda.fields import read_fields
from aimgraph.formats.cda.read_findings import Findings
from aimgraph.formats.cda.read_header import (
    Author,
    Authors,
    accession_numbers,
    keep_predecessors,
    read_person,
    replaced_reports,
    user_for,
)
from aimgraph.formats.cda.read_own import OwnAnnotation
from aimgraph.formats.cda.read_studies import Studies, is_procedure
from aimgraph.formats.cda.scopes import Scopes
from aimgraph.formats.cda.sections import OTHER_PERSON, Kind, Section, sections_of
from aimgraph.formats.cda.studies import fill_in
from aimgraph.formats.cda.terms import coded_terms
from aimgraph.model import Model
from aimgraph.terminology.schemes import concept

_REPORT_TEMPLATES = {names.REPORT, names.ADDENDUM_REPORT, *names.HL7_REPORTS}
_SECTION_TEMPLATES = {names.FINDINGS_SECTION, names.CATALOG_SECTION, names.PROCEDURE_SECTION}
# Diagnostic imaging study, and radiology study.
_REPORT_CODES = names.concepts(names.DOCUMENT_TYPE, Code("18726-0", "LN"))
_OF_FINDINGS = (Kind.FINDINGS, Kind.SUMMARY, Kind.PRIOR, Kind.UNTITLED)


def read_cda(report: Element, model: Model, log: Log) -> list[Node]:
    _resolve_references(report)
    authors = Authors(log)
    author = authors.of(report)[0] or Author()
    sections = sections_of(report, authors, author, read_time(find(report, "effectiveTime")))
    _check_is_imaging_report(report, sections)
    own_fields = [entry for one in sections for entry in one.entries if entry.own_name == names.COLLECTION]
    is_ours = bool(own_fields) or any(section.is_ours for section in sections)
    studies = Studies(report, sections, log)
    collection = _collection(report, author, studies, model, log, is_ours=is_ours)
    for entry in own_fields:
        for other in read_fields(entry.parts, collection):
            keep_entry(collection, other, log)
    if not is_ours:
        studies.check_dates(sections)
    keep_predecessors(report, collection, log)
    drafts = _drafts(sections, Scopes(sections, studies, authors, model, log), collection, is_ours=is_ours)
    if not drafts:
        log.warn("empty", "the report has no coded findings")
    collections = _by_author(collection, drafts, author, Log() if is_ours else log)
    for draft in drafts:
        draft.make_statements()
    for own in collections:
        _part_ids(own)
    return collections


def _check_is_imaging_report(report: Element, sections: list[Section]) -> None:
    is_imaging = (
        not _REPORT_TEMPLATES.isdisjoint(templates_of(report))
        or not _REPORT_CODES.isdisjoint(map(concept, coded_terms(find(report, "code"))))
        or any(not _SECTION_TEMPLATES.isdisjoint(templates_of(section.element)) for section in sections)
    )
    if not is_imaging:
        raise NotAnAnnotationError("a CDA document that is not an imaging report")
    if not any(section.entries for section in sections) and not replaced_reports(report):
        raise NotAnAnnotationError("an imaging report that has only narrative, and no coded entries")


def _resolve_references(report: Element) -> None:
    """An entry's text may only point into the narrative. It is given those words."""
    narrative = {element.get("ID"): element for element in report.iterfind(".//*[@ID]")}
    for reference in report.iter("{*}reference"):
        holder, address = reference.getparent(), attribute(reference, "value")
        target = narrative.get(address.removeprefix("#"))
        if target is not None and not text_of(holder):
            holder.text = _words_in(target)


def _words_in(narrative: Element | None) -> str:
    """Cells, items and paragraphs stay apart."""
    if narrative is None:
        return ""
    copy = deepcopy(narrative)
    for element in copy.iter("{*}td", "{*}th", "{*}item", "{*}paragraph", "{*}caption", "{*}br"):
        element.tail = " " + (element.tail or "")
    return text_of(copy)


def _collection(report: Element, author: Author, studies: Studies, model: Model, log: Log, *, is_ours: bool) -> Node:
    uid = read_id(find(report, "id"))
    return make(
        model,
        "ImageAnnotationCollection",
        aimVersion="AIMv4_2",
        uniqueIdentifier=uid or derived_uid(as_plain(report)),
        studyInstanceUid=studies.current[0].uid or derived_uid(uid, "study"),
        seriesInstanceUid=derived_uid(uid, "series"),
        accessionNumber=next(iter(accession_numbers(report)), None),
        dateTime=studies.written or None,
        user=user_for(author, model),
        person=read_person(report, model, log, is_ours=is_ours),
    )


def _drafts(sections: list[Section], scopes: Scopes, collection: Node, *, is_ours: bool) -> list[Draft]:
    drafts: list[Draft] = []
    of_findings = []
    for section in sections:
        is_of_findings = section.kind in _OF_FINDINGS and section.subject != OTHER_PERSON
        if section.is_ours and section.subject != OTHER_PERSON:
            drafts.append(OwnAnnotation(section, scopes.studies.listed, scopes.model, scopes.log).read())
        elif is_of_findings:
            if section.kind == Kind.UNTITLED and section.entries:
                message = f"the section {excerpt(section.title)} has no code, and is taken for this study's findings"
                scopes.log.warn("not-given", message, section.element.sourceline, Harm.ANSWER)
            others = [entry for entry in section.entries if entry.own_name != names.COLLECTION]
            of_findings.append(section._replace(entries=others))
        else:
            _keep_section(section, collection, scopes.log)
        if not is_ours and (words := _words_in(find(section.element, "text"))):
            narrative = {"title": section.title, "text": words}
            keep_foreign(collection, "cda:text", narrative, scopes.log, section.element.sourceline)
    for number, topic in enumerate(Findings(scopes, collection).read(of_findings)):
        drafts += topic.finish(derived_uid(collection.uniqueIdentifier, "lesion", number))
    return drafts


def _keep_section(section: Section, collection: Node, log: Log) -> None:
    """One that does not tell what was found."""
    entries = [entry for entry in section.entries if not (entry.is_study or is_procedure(entry, section))]
    for entry in entries:
        keep_entry(collection, entry, log)
    title, place = excerpt(section.title or "untitled"), section.element.sourceline
    if entries and section.subject == OTHER_PERSON:
        log.warn("patient-conflict", f"the section {title} is about another person, and is not read", place)
    elif section.kind == Kind.UNKNOWN and any(one.tag == "observation" for entry in entries for one in entry.below()):
        log.warn("left-out", f"the section {title} is not known to hold this study's findings, and is not read", place)


def _by_author(collection: Node, drafts: list[Draft], author: Author, log: Log) -> list[Node]:
    """The report's own author comes first, and has its UID."""
    notes: dict[Author, list[Node]] = defaultdict(list)
    for draft in sorted(drafts, key=lambda one: one.author != author):
        notes[draft.author].append(draft.note)
        for reference in draft.note.imageReferenceEntity:
            if vars(reference).get("imageStudy"):
                fill_in(reference)
    collections = []
    for position, (own_author, own_notes) in enumerate(notes.items() or [(author, [])]):
        own = deepcopy(collection)
        if position:
            vars(own)["uniqueIdentifier"] = derived_uid(collection.uniqueIdentifier, position)
        if own_author != author:
            vars(own)["user"] = user_for(own_author, collection.uml.model)
        own.imageAnnotation.extend(own_notes)
        complete(own, log)
        del own.imageAnnotation[len(own_notes) :]
        collections.append(own)
    return collections


def _part_ids(collection: Node) -> None:
    """While a report is read, an id is its root and its extension as one text. AIM has them apart too."""
    for node in walk(collection):
        for name, value in values_of(node).items():
            if node.uml.fields[name].type == "II" and isinstance(value, str):
                root, _, extension = value.partition("^")
                if extension and is_root(root):
                    vars(node)[name] = root
                    add_details(node, name, 0, (("extension", extension),))
