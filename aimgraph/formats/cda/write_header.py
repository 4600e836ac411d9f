"""The General Header and the Imaging Header. What they require and AIM does not have is a null flavour."""

from lxml import etree

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log
from aimgraph.base.syntax import Element
from aimgraph.document import Code, Document, Node
from aimgraph.document.document import studies_of, written_uid
from aimgraph.document.identity import document_key
from aimgraph.document.instances import source_instance
from aimgraph.document.uids import derived_uid
from aimgraph.document.unrecognised import ADDENDED, ISSUER, PREDECESSOR, UNIVERSAL_ISSUER, kept
from aimgraph.document.values import clean_uid
from aimgraph.facts.people import patient_of, real_birth_date
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import add, add_id, add_name, add_templates, add_time, add_unknown, for_xml, is_root
from aimgraph.formats.cda.terms import add_term
from aimgraph.formats.cda.write_catalog import Catalog, add_procedure_code


def add_header(report: Element, document: Document, catalog: Catalog, log: Log) -> None:
    root = document.root
    parents = _parents(root, log)
    add(report, "typeId", root="2.16.840.1.113883.1.3", extension="POCD_HD000040")
    add_templates(report, names.REPORT, names.GENERAL_HEADER, names.IMAGING_HEADER)
    if parents:
        add_templates(report, names.PARENT_DOCUMENT)
    add_id(report, _report_id(document))
    add_term(report, "code", names.DOCUMENT_TYPE)
    add(report, "title", "Image annotations")
    add_time(report, "effectiveTime", root.dateTime)
    add(report, "confidentialityCode", code="N", codeSystem="2.16.840.1.113883.5.25")
    add(report, "languageCode", code="en")
    _add_patient(report, document)
    _add_author(report, root)
    custodian = add(add(add(report, "custodian"), "assignedCustodian"), "representedCustodianOrganization")
    add_unknown(custodian, "id", "name", "telecom", "addr")
    referrer = add(add(report, "participant", typeCode="REF"), "associatedEntity", classCode="PROV")
    add_unknown(add(referrer, "associatedPerson"), "name")
    _add_orders(report, document)
    for study in catalog.reported:
        event = add(add(report, "documentationOf"), "serviceEvent")
        add_id(event, study.uid)
        add_procedure_code(event, catalog, study)
        add_time(add(event, "effectiveTime"), "low", study.time)
    for relation, uid in parents.items():
        add_id(add(add(report, "relatedDocument", typeCode=relation), "parentDocument"), uid)
    add_unknown(add(add(report, "componentOf"), "encompassingEncounter"), "effectiveTime")


def _report_id(document: Document) -> str:
    if source_instance(document.root):
        return _id_for_sr(document.uid)
    if not clean_uid(document.uid):
        return derived_uid("cda", document_key(document))
    return written_uid(document.root, "uniqueIdentifier")


def _id_for_sr(uid: str) -> str:
    """An SR's UID is that object's alone."""
    return derived_uid("cda", uid)


def _parents(root: Node, log: Log) -> dict[str, str]:
    """The report that this one replaces, and the SR that it is made from."""
    replaced = []
    for earlier in kept(root, PREDECESSOR):
        if isinstance(earlier, dict) and earlier.get("purpose") != ADDENDED:
            uid = str(earlier.get("uid", ""))
            replaced.append(uid if earlier.get("sop_class") == names.CDA_STORAGE else _id_for_sr(uid))
    if len(replaced) < len(kept(root, PREDECESSOR)) or len(replaced) > 1:
        message = "CDA names only one earlier report, which it replaces; any other is left out"
        log.warn("not-written", message, harm=Harm.ANSWER if len(replaced) > 1 else None)
    parents = {"RPLC": replaced[-1]} if replaced else {}
    if source := source_instance(root):
        parents["XFRM"] = source.uid
    return parents


def _add_patient(report: Element, document: Document) -> None:
    person = document.person
    fields = vars(person) if person else {}
    role = add(add(report, "recordTarget"), "patientRole")
    issuer = _first_kept(person, UNIVERSAL_ISSUER)
    if is_root(issuer) and fields.get("id"):
        add(role, "id", root=issuer, extension=fields["id"])
    else:
        add(role, "id", nullFlavor="UNK", extension=fields.get("id"))
    add_unknown(role, "addr", "telecom")
    patient = add(role, "patient")
    add_name(patient, fields.get("name"))
    if sex := patient_of(document).sex:
        add(patient, "administrativeGenderCode", code=sex, codeSystem="2.16.840.1.113883.5.1")
    else:
        add(patient, "administrativeGenderCode", nullFlavor="UNK")
    birth_date = fields.get("birthDate") or ""
    add_time(patient, "birthTime", birth_date if real_birth_date(birth_date) else "")
    if fields.get("ethnicGroup"):
        add_term(patient, "ethnicGroupCode", Code(displayName=fields["ethnicGroup"]))
    if name := _first_kept(person, ISSUER):
        add(add(role, "providerOrganization"), "name", name)


def _first_kept(person: Node | None, name: str) -> str:
    values = kept(person, name) if person else []
    return str(values[0]) if values else ""


def _add_author(report: Element, root: Node) -> None:
    user = vars(root.user) if root.user else {}
    author = add(report, "author")
    add_time(author, "time", root.dateTime)
    assigned = add(author, "assignedAuthor")
    add(assigned, "id", nullFlavor="UNK", extension=user.get("loginName"))  # AIM does not say who issued it
    add_unknown(assigned, "addr", "telecom")
    add_name(add(assigned, "assignedPerson"), user.get("name"))


def _add_orders(report: Element, document: Document) -> None:
    numbers = [document.root.accessionNumber]
    for annotation in document.annotations:
        numbers += [study.accessionNumber for study in studies_of(annotation)]
    for number in dict.fromkeys(filter(None, numbers)) or [""]:
        order = add(add(report, "inFulfillmentOf"), "order")
        add_unknown(order, "id")
        accession = etree.SubElement(order, f"{{{names.PS3_20}}}accessionNumber", nullFlavor="UNK")
        if number:
            accession.set("extension", for_xml(number))
