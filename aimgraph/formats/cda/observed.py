"""What another writer's entry says, in whichever of CDA's ways it says it."""

import re
from enum import Enum
from functools import cached_property

from aimgraph.base.syntax import Element
from aimgraph.document import Code, Node
from aimgraph.document.completion import NO_INFORMATION, NOT_CODED
from aimgraph.document.results import number
from aimgraph.facts.code_lists import LENGTH, LESION_CODES, LONG, NO, STATUS_ANSWERS, YES_OR_NO
from aimgraph.facts.denials import presence_said
from aimgraph.facts.findings import ABSENT, PRESENT, UNKNOWN, side_of_site
from aimgraph.facts.measurements import quantity_in
from aimgraph.facts.questions import names_a_property
from aimgraph.facts.time_points import TIME_POINT, TIME_POINT_TYPE
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import attribute, find, find_all, read_id, text_of, type_of
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.read_numbers import amount_in, naming_in
from aimgraph.formats.cda.sites import kind_of, qualify, read_site
from aimgraph.formats.cda.terms import Qualifier, original_text_of, read_qualifiers, read_term
from aimgraph.model import Model
from aimgraph.terminology import units
from aimgraph.terminology.schemes import concept


class Role(Enum):
    ANSWER = "answer"  # a coded value, or a null flavour in its place
    SENTENCE = "sentence"
    MEASUREMENT = "measurement"
    GROUP = "group"  # it only holds others
    OBJECT = "object"  # of DICOM
    SITE = "site"
    SIDE = "side"
    LABEL = "label"
    TRACKING_UID = "tracking UID"
    TIME_POINT = "time point"
    OTHER = "other"


CONTENT = (Role.ANSWER, Role.SENTENCE, Role.MEASUREMENT, Role.GROUP)


def _concepts(scheme: str, *codes: str) -> frozenset[str | None]:
    return names.concepts(*(Code(code, scheme) for code in codes))


# Finding, clinical finding, condition, problem, diagnosis and morphology: each asks only what is there.
_GENERAL = _concepts("DCM", "121071", "121070", "111059") | _concepts("LN", "18782-3", "59776-5", "29308-4", "75321-0")
_GENERAL |= _concepts("SCT", "404684003", "64572001", "55607006", "282291009", "439401001", "116676008")
_CONCLUSIONS = _concepts("DCM", "121073", "121077") | _concepts("LN", "19005-8", "55110-1")
# History, indication, request, previous finding and recommendation.
_NOT_FOUND_HERE = _concepts("DCM", "121060", "121109", "121062", "121069", "121075") | _concepts("SCT", "432678004")
_NOT_FOUND_HERE |= _concepts("LN", "11329-0", "11348-0", "18785-6", "59768-2", "18783-1", "10157-6", "29299-5")
_NOT_FOUND_HERE |= _concepts("SCT", "417662000")
_HISTORY_WORDS = re.compile(
    r"\b(history|indications?|reason for (visit|exam|study|referral)|recommendations?)\b", re.IGNORECASE
)
_PART_WORDS = re.compile(r"\b(component|part|portion|solid|core|rim|wall|capsule|sept\w+)\b", re.IGNORECASE)
_WHOSE, _THE_PATIENT = _concepts("SCT", "408732007"), _concepts("SCT", "410604004")
_THE_PAST = _concepts("SCT", "410513005", "410587003", "410588008")
_CONTEXT = {
    concept(names.SITE): Role.SITE,
    concept(names.LATERALITY): Role.SIDE,
    concept(names.TOPOGRAPHY): Role.SIDE,
    concept(names.TRACKING_ID): Role.LABEL,
    concept(names.TRACKING_UID): Role.TRACKING_UID,
    concept(TIME_POINT): Role.TIME_POINT,
    concept(TIME_POINT_TYPE): Role.TIME_POINT,
}
_OWN_RELATIONSHIPS = ("", "SPRT", "SUBJ", "COMP", "REFR")
_TRUTHS = {"true": Code("373066001", "SCT", "Yes"), "false": Code("373067005", "SCT", "No")}


class Observed:
    """An entry with its meaning."""

    def __init__(self, entry: Entry, model: Model) -> None:
        self.entry, self.model = entry, model
        self.parts = [Observed(part, model) for part in entry.parts]

    def with_role(self, *roles: Role) -> list["Observed"]:
        return [part for part in self.parts if part.role in roles]

    def below(self) -> list["Observed"]:
        """Itself and all that it holds."""
        return [self, *(one for part in self.parts for one in part.below())]

    @cached_property
    def role(self) -> Role:
        entry = self.entry
        if not entry.is_live or entry.relationship not in _OWN_RELATIONSHIPS or self._is_history:
            return Role.OTHER
        if entry.is_instance:  # one that is only referred to is there for comparison
            return Role.OBJECT if entry.uid and entry.relationship != "REFR" else Role.OTHER
        if entry.is_quantity:
            return Role.OTHER if entry.is_negated or entry.is_in_doubt else Role.MEASUREMENT
        if role := _CONTEXT.get(concept(entry.question)):
            return role if self.answer and not (entry.is_negated or entry.is_in_doubt) else Role.OTHER
        if entry.tag == "observation" and len(entry.values) == 1 and self.answer:
            if self.answer.details != NOT_CODED:
                return Role.ANSWER
            # Nothing says which of the things that it holds are denied.
            return Role.OTHER if self.parts and (entry.is_negated or entry.is_in_doubt) else Role.SENTENCE
        if entry.tag == "observation" and not entry.values and self._is_named_by_its_code:
            return Role.ANSWER
        if entry.tag in ("observation", "organizer", "act") and not entry.values and not entry.is_negated:
            return Role.GROUP if self.parts and not entry.is_study else Role.OTHER
        return Role.OTHER

    @property
    def _is_history(self) -> bool:
        """By its code, or by a qualifier that puts it in the past or in a relative."""
        entry = self.entry
        if entry.is_in(_NOT_FOUND_HERE) or _HISTORY_WORDS.search(entry.question.meaning):
            return True
        for name, value in (*read_qualifiers(entry.code), *read_qualifiers(entry.value)):
            is_of_a_relative = name and concept(name) in _WHOSE and concept(value) not in _THE_PATIENT
            if is_of_a_relative or concept(value) in _THE_PAST:
                return True
        return False

    @cached_property
    def answer(self) -> Code | None:
        """Its value as a term. It has no code if it is words or a null flavour."""
        value = self.entry.value
        if value is None:
            return None
        kind = type_of(value)
        if kind == "BL" and (truth := _TRUTHS.get(attribute(value, "value").lower())):
            return truth
        if kind == "II" and (uid := read_id(value)):
            return Code(displayName=uid, details=NOT_CODED)
        if term := read_term(value):
            return term
        if attribute(value, "representation") != "B64" and (words := text_of(value)):
            return Code(displayName=words, details=NOT_CODED)
        is_missing = attribute(value, "nullFlavor") or kind in ("ED", "ST")
        return Code(details=NO_INFORMATION) if is_missing else None

    @property
    def is_general(self) -> bool:
        """Whether its code asks nothing but what is there."""
        question = self.entry.question
        return not question.code or question.code.upper() == "ASSERTION" or self.entry.is_in(_GENERAL | _CONCLUSIONS)

    @property
    def is_conclusion(self) -> bool:
        return self.entry.is_in(_CONCLUSIONS)

    @property
    def _is_named_by_its_code(self) -> bool:
        """Some writers put the finding in the code, with a yes or a no as the value, or with none."""
        if self.is_general or quantity_in((self.entry.question,)).kind:
            return False
        if self.answer:
            return not self.entry.relationship and bool(YES_OR_NO.implied(self.answer))
        has_details = self.parts or find(self.entry.element, "targetSiteCode") is not None
        return self.entry.is_negated or (bool(has_details) and not self.entry.is_named(names.MEASUREMENT_GROUP))

    @property
    def term(self) -> Code:
        """What it says is there."""
        return self.entry.question if self._is_named_by_its_code else self.answer or Code(details=NO_INFORMATION)

    @property
    def question(self) -> Code | None:
        """What it answers, unless that goes without saying. Words always have a question."""
        if self.role == Role.SENTENCE:
            return self.entry.question if self.entry.question.code else names.FINDING
        return None if self.is_general or self._is_named_by_its_code else self.entry.question

    @property
    def label(self) -> str | None:
        if not self.question:
            return "Finding"
        return self.question.meaning or original_text_of(self.entry.code) or None

    @cached_property
    def presence(self) -> str:
        """A null flavour is not present, and neither is whatever a sentence may tell of."""
        entry = self.entry
        flavour = attribute(entry.value, "nullFlavor")
        if entry.is_in_doubt or not self.term.code or flavour not in ("", "OTH"):
            return UNKNOWN
        qualifiers = [*read_qualifiers(entry.value), *read_qualifiers(entry.code)]
        said = {_presence_said(qualifier) for qualifier in qualifiers} | {part.denial for part in self.parts}
        if self._is_named_by_its_code and self.answer and NO in YES_OR_NO.implied(self.answer):
            said.add(ABSENT)
        if UNKNOWN in said or (ABSENT in said and entry.is_negated and self.answer and self._is_named_by_its_code):
            return UNKNOWN
        return ABSENT if ABSENT in said or entry.is_negated else PRESENT

    @property
    def denial(self) -> str:
        """What it says of the presence of its holder."""
        if self.role != Role.ANSWER or not self.answer or self.entry.is_negated:
            return ""
        return _presence_said(Qualifier(self.entry.question, self.answer))

    @property
    def qualifiers(self) -> list[Qualifier]:
        """Those of its term that describe it, and give neither its site nor its presence."""
        holder = self.entry.code if self._is_named_by_its_code else self.entry.value
        taken = (Role.SITE, Role.SIDE) if self.sites else (Role.SITE,)
        return [one for one in read_qualifiers(holder) if not _presence_said(one) and _role_of(one) not in taken]

    @cached_property
    def sites(self) -> list[Node]:
        entry = self.entry
        elements = find_all(entry.element, "targetSiteCode")
        qualifiers = []
        for holder in (entry.code, entry.value):
            for element in find_all(holder, "qualifier"):
                name = read_term(find(element, "name"))
                if name and concept(name) == concept(names.SITE):
                    elements += find_all(element, "value")
            qualifiers += [one for one in read_qualifiers(holder) if _role_of(one) == Role.SIDE]
        sites = list(filter(None, (read_site(element, self.model) for element in elements)))
        return _with_sides([*sites, *sites_among(self.parts)], [*qualifiers, *_sides_among(self.parts)])

    @property
    def axis(self) -> str:
        """Of a measurement that is a diameter."""
        return quantity_in(tuple(naming_in(self.entry).type_codes)).axis if self.role == Role.MEASUREMENT else ""

    @property
    def measurements(self) -> list["Observed"]:
        """Its own, and those of the groups and sentences within it."""
        found = self.with_role(Role.MEASUREMENT)
        for part in self.with_role(Role.GROUP, Role.SENTENCE):
            found += part.measurements
        return found

    @property
    def is_finding(self) -> bool:
        """Whether it names something that is there, and no mere answer to a question."""
        if self.role != Role.ANSWER:
            return False
        return bool(self.measurements) or (self.presence == PRESENT and not self.question and not self.is_conclusion)

    @property
    def describes_another(self) -> bool:
        """Whether its term is a part, a property, a role or a state, which only something else can have."""
        term = self.term
        is_a_part = names_a_property(term.meaning) or _PART_WORDS.search(term.meaning)
        return bool(is_a_part or LESION_CODES.implied(term) or STATUS_ANSWERS.implied(term))

    @property
    def is_holder(self) -> bool:
        """Whether it is a group, or a sentence with something in it."""
        content = self.with_role(Role.ANSWER, Role.SENTENCE, Role.MEASUREMENT, Role.GROUP)
        return self.role == Role.GROUP or (self.role == Role.SENTENCE and bool(content))

    @cached_property
    def statement(self) -> object:
        """The same for entries that say the same, whatever they hold."""
        if self.role == Role.MEASUREMENT:
            is_longest = self.axis in (LONG, LENGTH)
            return is_longest or concept(self.entry.question), *map(_canonical_amount, self.entry.values)
        if self.role in (Role.OBJECT, Role.OTHER):
            return self.entry.uid or id(self)
        return concept(self.term) or self.term.meaning, self.presence

    @cached_property
    def statements(self) -> set[object]:
        """With its sites, and all that it holds."""
        sites = {(kind_of(site), side_of_site(site)) for site in self.sites}
        return {self.statement, *sites}.union(*(part.statements for part in self.parts))


def _canonical_amount(value: Element) -> tuple[object, str]:
    text, written = amount_in(value)
    amount, unit = number(text), units.lookup(written)
    return text if amount is None else units.to_canonical(amount, unit), unit.canonical


def sites_among(siblings: list[Observed]) -> list[Node]:
    """Those that are given as observations of their own, as they are in an SR."""
    sites = []
    for one in siblings:
        if one.role == Role.SITE and (site := read_site(one.entry.values[0], one.model)):
            sites += _with_sides([site], _sides_among(one.parts))
    return _with_sides(sites, _sides_among(siblings))


def _sides_among(siblings: list[Observed]) -> list[Qualifier]:
    return [Qualifier(one.entry.question, one.term) for one in siblings if one.role == Role.SIDE]


def _with_sides(sites: list[Node], qualifiers: list[Qualifier]) -> list[Node]:
    """A side that is given beside a site is that site's, unless it has one."""
    for site in sites:
        for qualifier in qualifiers:
            asked = [term for part in site.imagingPhysicalEntityCharacteristic for term in part.questionTypeCode]
            if concept(qualifier.name or Code()) not in map(concept, asked):
                qualify(site, qualifier)
    return sites


def _role_of(qualifier: Qualifier) -> Role | None:
    return _CONTEXT.get(concept(qualifier.name)) if qualifier.name else None


def _presence_said(qualifier: Qualifier) -> str:
    """Without a name, or as a bare assertion, "Known absent" can only be about its holder."""
    name = qualifier.name
    if not name or (name.code or "").upper() == "ASSERTION":
        name = Code(displayName="qualifier")
    return presence_said(name, qualifier.value, is_modifier=True)
