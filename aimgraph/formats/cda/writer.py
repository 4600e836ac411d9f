"""A document as an imaging report: a subsection of its Findings for each annotation."""

from lxml import etree

from aimgraph.base.report import Log
from aimgraph.base.syntax import XSI, Element
from aimgraph.document import Document, Node
from aimgraph.document.identity import document_key
from aimgraph.document.node import values_of
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import SUBJECT, kept
from aimgraph.facts.annotations import is_deleted
from aimgraph.facts.content import contents_of
from aimgraph.facts.labels import shown_name
from aimgraph.formats.cda import names, narrative
from aimgraph.formats.cda.acts import Acts
from aimgraph.formats.cda.elements import add
from aimgraph.formats.cda.fields import add_member, add_these_fields
from aimgraph.formats.cda.losses import name_losses
from aimgraph.formats.cda.reader import read_cda
from aimgraph.formats.cda.terms import add_term
from aimgraph.formats.cda.write_annotation import AnnotationWriter
from aimgraph.formats.cda.write_catalog import Catalog, add_procedure_section
from aimgraph.formats.cda.write_header import add_header

_NAMESPACES = {None: names.HL7, "xsi": XSI, "ps3-20": names.PS3_20}


def write_cda(document: Document, log: Log) -> bytes:
    report = etree.Element(f"{{{names.HL7}}}ClinicalDocument", nsmap=_NAMESPACES)
    catalog, acts = Catalog(document), Acts(derived_uid("cda", "acts", document_key(document), document.root.dateTime))
    add_header(report, document, catalog, log)
    body = add(add(report, "component"), "structuredBody")
    add_procedure_section(acts, body, catalog)
    findings = acts.section(body, names.FINDINGS_SECTION, names.FINDINGS, "Findings")
    _add_collection(acts, findings, document)
    for content in contents_of(document, Log()):
        AnnotationWriter(acts, _section_for(acts, findings, content.annotation), content, catalog).write()
    _add_impression(acts, body, document)
    data: bytes = etree.tostring(report, xml_declaration=True, encoding="UTF-8", pretty_print=True)
    (read_back,) = read_cda(report, document.root.uml.model, Log())
    name_losses(document.root, read_back, log)
    return data


def _add_collection(acts: Acts, findings: Element, document: Document) -> None:
    """What the header has no place for. Nothing of the patient stands here, where no de-identifier would look."""
    root = document.root
    acts.line(findings, f"Annotations: {len(document.annotations)}")
    act = acts.plain(findings, names.own(names.COLLECTION, "Annotation collection"))
    add_these_fields(acts, act, root, ("studyInstanceUid", "seriesInstanceUid", "description", "equipment"))
    in_header = ("name", "loginName")
    if root.user and values_of(root.user).keys() - in_header:
        add_member(acts, act, root.uml.fields["user"], root.user, in_header)
    if root.description:
        acts.line(findings, root.description)
    if root.equipment:
        acts.line(findings, narrative.fields_in_words(root.equipment))


def _section_for(acts: Acts, findings: Element, annotation: Node) -> Element:
    """An annotation of a fetus or a specimen lies in a section about that."""
    subjects = [str(subject) for subject in kept(annotation, SUBJECT)]
    if not subjects:
        return findings
    kinds = (term for term in names.SUBJECTS if subjects[0].casefold().startswith(term.meaning.casefold()))
    kind = next(kinds, names.SPECIMEN)
    if kind == names.FETUS:
        section = acts.section(findings, names.FETUS_SECTION, names.FETUS_FINDINGS, subjects[0])
    else:
        section = acts.section(findings, names.SUBSECTION, None, subjects[0])
    related = add(add(section, "subject"), "relatedSubject")
    add_term(related, "code", kind)
    add(add(related, "subject"), "name", subjects[0])
    return section


def _add_impression(acts: Acts, body: Element, document: Document) -> None:
    section = acts.section(body, names.IMPRESSION_SECTION, names.IMPRESSIONS, "Impression")
    live = [annotation for annotation in document.annotations if not is_deleted(annotation, Log())]
    lines = []
    for annotation in live:
        name = shown_name(annotation) or "Unnamed"
        lines += [f"{name}: {narrative.answer_in_words(inference)}" for inference in annotation.inferenceEntity]
    for words in lines or ["The annotations state no impression."]:
        acts.line(section, words)
