"""Who and what a report is about, and who wrote it."""

from typing import NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import Element, as_plain
from aimgraph.document import Node, make
from aimgraph.document.completion import set_unknown
from aimgraph.document.unrecognised import ISSUER, PREDECESSOR, UNIVERSAL_ISSUER, keep, keep_foreign
from aimgraph.document.values import in_words
from aimgraph.facts.people import are_one_name
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import attribute, find, find_all, is_root, read_id, read_name, read_time, text_of
from aimgraph.formats.cda.terms import read_term
from aimgraph.model import Model


class Author(NamedTuple):
    name: str = ""
    login: str = ""

    def is_also(self, other: "Author") -> bool:
        """A report may give one author's id in one place, and the name in another."""
        if self.login and other.login:
            return self.login == other.login and not self._has_other_name(other)
        return bool(self.name and other.name) and not self._has_other_name(other)

    def _has_other_name(self, other: "Author") -> bool:
        return bool(self.name and other.name) and not are_one_name(self.name, other.name)


class Authors:
    """Each of a report's authors once, as first given."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.known: list[Author] = []

    def of(self, holder: Element) -> tuple[Author | None, str]:
        """The author of a report, section or entry, and the time of writing. A person comes before a device."""
        elements = sorted(find_all(holder, "author"), key=_is_a_device)
        if not elements:
            return None, ""
        author, *others = map(_author, elements)
        for other, element in zip(others, elements[1:], strict=True):
            if not _is_a_device(element) and any(other) and not other.is_also(author):
                message = f"{excerpt(other.name or other.login)} is an author too; only the first counts as the reader"
                self.log.warn("not-in-aim4", message, element.sourceline)
        time = read_time(find(elements[0], "time"))
        if not any(author):
            return None, time
        self.known.append(author)
        return next(one for one in self.known if one is author or one.is_also(author)), time


def _is_a_device(author: Element) -> bool:
    return find(author, "assignedAuthor/assignedAuthoringDevice") is not None


def _author(element: Element) -> Author:
    assigned = find(element, "assignedAuthor")
    name = read_name(find(assigned, "assignedPerson/name"))
    for part in ("softwareName", "manufacturerModelName"):
        name = name or text_of(find(assigned, f"assignedAuthoringDevice/{part}"))
    identifier = find(assigned, "id")
    login = attribute(identifier, "extension") or ("" if name else read_id(identifier))
    return Author(name or "", login or "")


def user_for(author: Author, model: Model) -> Node | None:
    if not any(author):
        return None
    user = make(model, "User", name=author.name or None, loginName=author.login or None)
    set_unknown(user, "name", "loginName")
    return user


def read_person(report: Element, model: Model, log: Log, *, is_ours: bool) -> Node:
    roles = find_all(report, "recordTarget/patientRole")
    if len(roles) != 1:
        raise ReadError("an imaging report must be about exactly one patient")
    patient = find(roles[0], "patient")
    ids = [one for one in find_all(roles[0], "id") if read_id(one)]
    ids.sort(key=lambda one: not attribute(one, "extension"))  # a lone root may name only an issuer
    extension, root = (attribute(next(iter(ids), None), name) for name in ("extension", "root"))
    person = make(
        model,
        "Person",
        name=read_name(find(patient, "name")),
        id=extension or root or None,
        sex=attribute(find(patient, "administrativeGenderCode"), "code") or None,
        birthDate=read_time(find(patient, "birthTime")) or None,
        ethnicGroup=in_words(read_term(find(patient, "ethnicGroupCode"), is_ours=is_ours)) or None,
    )
    set_unknown(person, "name")
    has_issuer = bool(extension) and is_root(root)
    if has_issuer:
        keep(person, UNIVERSAL_ISSUER, root)
    # Beside an id's own root, other writers name whichever clinic saw the patient.
    if (provider := text_of(find(roles[0], "providerOrganization/name"))) and (is_ours or not has_issuer):
        keep(person, ISSUER, provider)
    for other in ids[1:]:
        keep_foreign(person, "cda:id", as_plain(other), log, other.sourceline)
    return person


def accession_numbers(report: Element) -> list[str]:
    numbers = (attribute(one, "extension") for one in find_all(report, "inFulfillmentOf/order/accessionNumber"))
    return list(dict.fromkeys(filter(None, numbers)))


def replaced_reports(report: Element) -> list[str]:
    related = [one for one in find_all(report, "relatedDocument") if attribute(one, "typeCode").upper() == "RPLC"]
    return list(filter(None, (read_id(find(one, "parentDocument/id")) for one in related)))


def keep_predecessors(report: Element, collection: Node, log: Log) -> None:
    version = attribute(find(report, "versionNumber"), "value")
    if version not in ("", "0", "1") and find(report, "relatedDocument") is None:
        message = f"it is version {excerpt(version)} of a report, but names none that it replaces, so others count too"
        log.warn("contradiction", message)
    for uid in replaced_reports(report):
        where = {"study": collection.studyInstanceUid, "series": collection.seriesInstanceUid}
        keep(collection, PREDECESSOR, {"uid": uid, "sop_class": names.CDA_STORAGE, **where})
