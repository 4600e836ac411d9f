"""An act of a report, with what it holds."""

from functools import cached_property

from aimgraph.base.syntax import Element, local
from aimgraph.document import Code
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import attribute, find, find_all, read_id, read_time, templates_of, text_of, type_of
from aimgraph.formats.cda.terms import coded_terms, read_term
from aimgraph.terminology.schemes import OWN_SCHEME, concept

_ACTS = (
    *("act", "encounter", "observation", "observationMedia", "organizer"),
    *("procedure", "regionOfInterest", "substanceAdministration", "supply"),
)
_NUMERIC_TYPES = ("PQ", "IVL_PQ", "REAL", "INT")
COMPLETED, NULLIFIED = "completed", "nullified"


class Entry:
    """`relationship` is how its holder has it, such as SPRT. A section's own entries have none."""

    def __init__(self, element: Element) -> None:
        self.element = element
        self.link = element.getparent()
        is_held = local(self.link.tag) != "entry"
        self.relationship = (attribute(self.link, "typeCode").upper() or "COMP") if is_held else ""
        self.place = element.sourceline
        self.templates = templates_of(element)
        self.uid = read_id(find(element, "id"))
        self.code = find(element, "code")
        self.values = find_all(element, "value")
        self.parts = entries_of(element)

    @property
    def value(self) -> Element | None:
        return self.values[0] if self.values else None

    @cached_property
    def question(self) -> Code:
        return read_term(self.code) or Code()

    def is_named(self, *terms: Code) -> bool:
        return self.is_in(names.concepts(*terms))

    def is_in(self, concepts: frozenset[str | None]) -> bool:
        return concept(self.question) in concepts

    @cached_property
    def own_name(self) -> str:
        """The class or field of AIM that its code, or a translation of that, names."""
        own = [term.code for term in coded_terms(self.code) if term.scheme == OWN_SCHEME]
        return own[-1] or "" if own else ""

    @property
    def text(self) -> str:
        return text_of(find(self.element, "text"))

    @property
    def time(self) -> str:
        return read_time(find(self.element, "effectiveTime"))

    @property
    def status(self) -> str:
        return attribute(find(self.element, "statusCode"), "code").lower() or COMPLETED

    @property
    def has_happened(self) -> bool:
        """It is not merely planned, proposed or aimed at."""
        return attribute(self.element, "moodCode").upper() in ("EVN", "")

    @property
    def is_live(self) -> bool:
        """It has happened, and is not withdrawn."""
        return self.has_happened and self.status not in (NULLIFIED, "aborted", "cancelled", "obsolete")

    @property
    def is_negated(self) -> bool:
        """A negated relationship denies what it leads to."""
        flags = [attribute(one, "negationInd") for one in (self.element, self.link)]
        flags += [text for name, text in self.element.items() if local(name) == "valueNegationInd"]
        return any(flag.lower() in ("true", "1") for flag in flags)

    @property
    def is_in_doubt(self) -> bool:
        """A null flavour on an act says that it is not known to have happened."""
        return bool(attribute(self.element, "nullFlavor"))

    @property
    def tag(self) -> str:
        return local(self.element.tag)

    @property
    def is_instance(self) -> bool:
        """A DICOM object."""
        return attribute(self.element, "classCode") == "DGIMG" or not self.templates.isdisjoint(names.SOP_INSTANCE)

    @property
    def is_study(self) -> bool:
        return self.is_named(names.STUDY) or not self.templates.isdisjoint(names.STUDY_ACT)

    @property
    def is_quantity(self) -> bool:
        return self.tag == "observation" and bool(self.values) and all(map(_is_numeric, self.values))

    @property
    def frames(self) -> list[str]:
        """The frames of an image that are meant, as they are written."""
        numbers = []
        for part in self.parts:
            if part.is_named(names.FRAMES):
                for holder in (part, *part.parts):
                    for value in holder.values:
                        numbers += (attribute(value, "value") or text_of(value)).split()
        return numbers

    def below(self) -> list["Entry"]:
        """Itself and all that it holds."""
        return [self, *(entry for part in self.parts for entry in part.below())]


def entries_of(holder: Element) -> list[Entry]:
    """Those of a section, of an organizer or of another act."""
    links = holder.iterchildren("{*}entry", "{*}entryRelationship", "{*}component")
    return [Entry(child) for link in links for child in link.iterchildren("{*}*") if local(child.tag) in _ACTS]


def _is_numeric(value: Element) -> bool:
    return type_of(value) in _NUMERIC_TYPES or (not type_of(value) and bool(attribute(value, "unit")))
