"""What holds for an entry unless it says otherwise: its study, author, time, subject and site."""

from itertools import product
from typing import NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Node
from aimgraph.document.times import parse_time, real_day
from aimgraph.formats.cda.elements import attribute, find
from aimgraph.formats.cda.entries import COMPLETED
from aimgraph.formats.cda.observed import Observed, Role
from aimgraph.formats.cda.read_header import Author, Authors
from aimgraph.formats.cda.read_studies import Candidates, Studies, is_earlier
from aimgraph.formats.cda.sections import OTHER_PERSON, Kind, Section, subject_of
from aimgraph.formats.cda.sites import are_known_apart, are_known_together
from aimgraph.model import Model


class Scope(NamedTuple):
    """It has several `studies` if the report does not say which of them is meant."""

    section: Section
    studies: Candidates
    author: Author
    time: str
    subject: str
    sites: tuple[Node, ...] = ()
    place: int | None = None


class Scopes:
    def __init__(self, sections: list[Section], studies: Studies, authors: Authors, model: Model, log: Log) -> None:
        self.studies, self.authors, self.model, self.log = studies, authors, model, log
        self._of_section: dict[object, Candidates] = {}
        for section in sections:
            above = self._of_section.get(section.element.getparent().getparent(), studies.current)
            self._of_section[section.element] = studies.of_section(section, above)

    def of_section(self, section: Section) -> Scope:
        studies = self._of_section[section.element]
        return Scope(section, studies, section.author, section.time, section.subject, (), section.element.sourceline)

    def within(self, observed: Observed, above: Scope) -> Scope | None:
        """`None` if the entry is about another person, or it cannot be known which study it is of."""
        entry = observed.entry
        subject = subject_of(entry.element) or above.subject
        if subject == OTHER_PERSON:
            self.log.warn("patient-conflict", "an entry is about another person, and is not read", entry.place)
            return None
        if observed.role in (Role.OBJECT, Role.OTHER):
            return above
        if entry.status != COMPLETED:
            self.log.warn("unfinished", f"an entry has the status {entry.status!r}, and counts", entry.place)
        time = self._time(observed, max(above.section.time, self.studies.written))
        studies = self._studies(observed, time, above)
        # A measurement that is only referred to is an earlier one or another lesion's, unless it is dated.
        is_loosely_held = entry.relationship == "REFR" and observed.role != Role.SITE and studies == above.studies
        if is_loosely_held or (not studies and not observed.parts):
            return None
        author, written = self.authors.of(entry.element)
        return Scope(
            section=above.section,
            studies=studies,
            author=author or above.author,
            time=written or (time if real_day(time) else above.time),
            subject=subject,
            sites=tuple(observed.sites) or (() if _has_an_unknown_site(observed) else above.sites),
            place=entry.place,
        )

    def _time(self, observed: Observed, above_time: str) -> str:
        """A finding with a start and no end has lasted until this study."""
        entry = observed.entry
        interval = find(entry.element, "effectiveTime")
        if observed.role != Role.MEASUREMENT and attribute(find(interval, "low"), "value"):
            return attribute(find(interval, "high"), "value")
        if entry.time and not parse_time(entry.time):
            message = f"an entry's time {entry.time!r} is no time; the entry is taken to be of this study"
            self.log.warn("unreadable-time", message, entry.place)
        if is_earlier(above_time, entry.time):
            message = "an entry is dated after its report was written; it is taken to be of the report's study"
            self.log.warn("contradiction", message, entry.place)
        return entry.time

    def _studies(self, observed: Observed, time: str, above: Scope) -> Candidates:
        in_section, is_prior = self._of_section[above.section.element], above.section.kind == Kind.PRIOR
        own = self.studies.of_entry(observed.entry, time, in_section, is_prior=is_prior)
        if own is not None:
            return own
        if len(above.studies) == 1:
            return above.studies
        # What it holds may tell which of several.
        parts = observed.with_role(Role.MEASUREMENT, Role.ANSWER, Role.SENTENCE, Role.GROUP)
        told = {self._studies(part, self._time(part, ""), above) for part in parts} - {above.studies}
        told = {studies for studies in told if not above.studies or set(studies) <= set(above.studies)}
        return told.pop() if len(told) == 1 else above.studies

    def is_elsewhere(self, scope: Scope, other: Scope) -> bool:
        """Whether the first has sites that are not known to be the other's."""
        pairs = product(scope.sites, other.sites)
        return bool(scope.sites) and not any(are_known_together(*pair) for pair in pairs)

    def is_another_topic(self, part: Observed, scope: Scope, holder_scope: Scope) -> bool:
        """Whether an answer within a finding is a lesion of its own, and no characteristic."""
        if part.role != Role.ANSWER or scope.subject != holder_scope.subject:
            return scope.subject != holder_scope.subject
        if part.question and not part.measurements:
            return any(are_known_apart(*pair) for pair in product(scope.sites, holder_scope.sites))
        if self.is_elsewhere(scope, holder_scope):
            return bool(holder_scope.sites) or not part.describes_another
        return bool(part.measurements) and not part.describes_another


def _has_an_unknown_site(observed: Observed) -> bool:
    """A finding that says so is not where its holder is. On a measurement, the null flavour is only a form."""
    flavour = attribute(find(observed.entry.element, "targetSiteCode"), "nullFlavor")
    return flavour in ("UNK", "ASKU") and bool(observed.measurements) and observed.role == Role.ANSWER
