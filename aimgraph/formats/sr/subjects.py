"""Whom each part of a report is about (TID 1006): the patient, a fetus, a specimen or a device."""

from collections.abc import Iterator
from itertools import groupby

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code
from aimgraph.document.values import in_words
from aimgraph.facts.people import Patient, are_one_name, described, real_id, real_name
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.codes import dcm
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, Item, Number

PATIENT, FETUS, SPECIMEN, DEVICE = "Patient", "Fetus", "Specimen", "Device"
_CLASSES = {"121025": PATIENT, "121026": FETUS, "121027": SPECIMEN, "121192": DEVICE}
_UID, _NAME = dcm("121028", "Subject UID"), dcm("121029", "Subject Name")
_BIRTH_DATE, _SEX = dcm("121031", "Subject Birth Date"), dcm("121032", "Subject Sex")
_MOTHER, _SPECIMEN_UID = dcm("121036", "Mother of fetus"), dcm("121039", "Specimen UID")
_DEVICE_NAME = dcm("121193", "Device Subject Name")
_IDENTIFIERS = (
    codes.FETUS_ID,
    codes.SPECIMEN_ID,
    _DEVICE_NAME,
    codes.SUBJECT_ID,
    codes.FETUS_NUMBER,
    _SPECIMEN_UID,
    _UID,
)


def subject_of(context: list[Item]) -> str:
    """Words for a fetus, a specimen or a device, such as "Fetus A". The patient has none."""
    block = [item for item in context if item.is_in(codes.SUBJECT_CONTEXT)]
    kind = _class_in(block) or PATIENT
    if kind == PATIENT:
        return ""
    identifier = next(filter(None, (_text(block, name) for name in _IDENTIFIERS)), "")
    return identifier if identifier.casefold().startswith(kind.casefold()) else f"{kind} {identifier}".strip()


class SubjectCheck:
    """Refuses a report that has a part about another person. Any other subject's class is made explicit."""

    def __init__(self, header: dict[str, str], root: Item, log: Log) -> None:
        identified = Patient(real_id(header["PatientID"]), real_id(header["IssuerOfPatientID"]).casefold())
        self.patient = described(identified, header["PatientName"], header["PatientBirthDate"], header["PatientSex"])
        self.root, self.log = root, log
        self.uid = ""

    def check(self, item: Item, kind: str = PATIENT) -> None:
        for is_content, run in groupby(item.children[:], lambda child: child.relationship == CONTAINS):
            children = list(run)
            for block in _blocks(children, is_content=is_content):
                kind = _class_in(block) or _implied(block, self.root) or kind
                if kind != PATIENT and not _class_in(block):
                    item.children.insert(item.children.index(block[0]), _class_item(kind))
                self._check_block(block, kind, is_whole_report=item is self.root)
            for child in children:
                if child.children:
                    self.check(child, kind)

    def _check_block(self, block: list[Item], kind: str, *, is_whole_report: bool) -> None:
        # A specimen's context includes that of its patient. Without an identifier of its own, the id is its own.
        is_patient = kind == PATIENT or (
            kind == SPECIMEN and bool(_text(block, codes.SPECIMEN_ID) or _text(block, _SPECIMEN_UID))
        )
        name = _text(block, _MOTHER if kind == FETUS else _NAME)
        if not is_patient:
            self._compare(Patient(name=real_name(name)), "", block[0], is_whole_report=is_whole_report)
            return
        qualifiers = [one for item in block if item.is_named(codes.SUBJECT_ID) for one in item.children]
        issuer = _text(qualifiers + (block if kind == PATIENT else []), codes.ISSUER)
        identified = Patient(real_id(_text(block, codes.SUBJECT_ID)), real_id(issuer).casefold())
        subject = described(identified, name, _text(block, _BIRTH_DATE), _text(block, _SEX))
        self._compare(subject, _text(block, _UID), block[0], is_whole_report=is_whole_report)

    def _compare(self, subject: Patient, uid: str, item: Item, *, is_whole_report: bool) -> None:
        patient = self.patient
        has_other_name = bool(subject.name and patient.name) and not are_one_name(subject.name, patient.name)
        shortest = min(len(subject.birth_date), len(patient.birth_date))
        if (
            (subject.id and subject.id != patient.id)
            or (subject.id and subject.issuer and patient.issuer not in ("", subject.issuer))
            or (has_other_name and not subject.id)
            or (uid and self.uid and uid != self.uid)
            or subject.birth_date[:shortest] != patient.birth_date[:shortest]
            or {subject.sex, patient.sex} == {"F", "M"}
        ):
            who = excerpt(subject.id or subject.name or uid or subject.birth_date or subject.sex)
            raise ReadError(f"part of it is about the subject {who}, who is not its patient", place=item.place)
        is_known = subject.id or (subject.name and patient.name) or (uid and uid == self.uid) or is_whole_report
        if has_other_name or ((uid or subject.name) and not is_known):
            message = f"a part is about the subject {excerpt(subject.name or uid)}, who is taken for the patient"
            self.log.warn("patient-conflict", message, item.place)
        self.uid = self.uid or uid
        self.patient = patient._replace(name=patient.name or subject.name)


def _blocks(children: list[Item], *, is_content: bool) -> Iterator[list[Item]]:
    """The items that describe each subject. Some writers give an id or a name as content."""
    block: list[Item] = []
    for child in children:
        if not child.is_in(codes.SUBJECT_CONTEXT) or (is_content and child.is_named(_BIRTH_DATE, _SEX)):
            continue
        if any(other.name == child.name for other in block):
            yield block
            block = []
        block.append(child)
    if block:
        yield block


def _class_in(block: list[Item]) -> str:
    for item in block:
        if item.is_named(codes.SUBJECT_CLASS) and isinstance(item.value, Code):
            return _CLASSES.get(item.value.code or "") or _named(item.value)
    return ""


def _class_item(kind: str) -> Item:
    code = next(code for code, name in _CLASSES.items() if name == kind)
    return Item(CONTEXT, "CODE", codes.SUBJECT_CLASS, dcm(code, kind))


def _implied(block: list[Item], root: Item) -> str:
    """Obstetric templates identify a fetus without giving its class."""
    if any(_text(block, name) for name in (codes.FETUS_ID, _MOTHER, codes.FETUS_NUMBER)):
        return FETUS
    if _text(block, codes.SPECIMEN_ID) or _text(block, _SPECIMEN_UID):
        return SPECIMEN
    has_only_id = _text(block, codes.SUBJECT_ID) and not _text(block, _NAME)
    return FETUS if has_only_id and root.is_named(codes.OBSTETRIC_REPORT) and block[0] not in root.children else ""


def _named(term: Code) -> str:
    """A class that is not known may be another person, so it is checked as one."""
    meaning = term.meaning.strip().capitalize()
    return meaning if meaning in (FETUS, SPECIMEN) else PATIENT


def _text(block: list[Item], name: Code) -> str:
    value = next((item.value for item in block if item.is_named(name)), None)
    if isinstance(value, Code):
        return (value.code or in_words(value)).strip()
    if isinstance(value, Number):
        return value.text
    return value.strip() if isinstance(value, str) else ""
