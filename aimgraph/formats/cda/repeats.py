"""Entries that tell again what another has told."""

from collections import Counter

from aimgraph.formats.cda.observed import CONTENT, Observed, Role
from aimgraph.formats.cda.sections import Kind, Section
from aimgraph.formats.cda.sites import are_known_apart


class Told:
    """What the findings have said so far."""

    def __init__(self) -> None:
        self._entries: list[tuple[Section, Observed]] = []

    def add(self, section: Section, siblings: list[Observed]) -> None:
        if section.kind in (Kind.FINDINGS, Kind.UNTITLED):
            self._entries += [(section, one) for entry in siblings for one in entry.below()]

    def is_repeated_by(self, observed: Observed, section: Section) -> bool:
        """An impression may tell a finding again, and any section may repeat an act under its id."""
        uid, day = observed.entry.uid, observed.entry.time[:8]
        for told in self._comparable(observed, section):
            may_repeat = section.kind == Kind.SUMMARY or (uid and uid == told.entry.uid)
            is_of_then = not day or told.entry.time[:8] in ("", day)
            is_same = told.statement == observed.statement and observed.statements <= told.statements
            if may_repeat and is_of_then and is_same:
                return True
        return False

    def is_echoed_by(self, observed: Observed, section: Section) -> bool:
        """Whether an impression has a finding like an earlier one, but says more or gives another size."""
        if section.kind != Kind.SUMMARY or not observed.is_finding or observed.entry.time:
            return False
        for told in self._comparable(observed, section):
            is_elsewhere = any(are_known_apart(site, other) for site in observed.sites for other in told.sites)
            if told.statement == observed.statement and not is_elsewhere:
                return True
        return False

    def _comparable(self, observed: Observed, section: Section) -> list[Observed]:
        """An entry with a name is never left out: the rules for a lesion's readings decide what counts."""
        is_named = section.label or any(one.role in (Role.LABEL, Role.TRACKING_UID) for one in observed.below())
        if is_named or observed.role not in CONTENT:
            return []
        context = (section.author, section.subject)
        return [told for where, told in self._entries if (where.author, where.subject) == context]


def follow_references(sections: list[list[Observed]]) -> None:
    """An act that has only another's id stands for that. A measurement that one finding so claims moves under it."""
    everything = [one for siblings in sections for entry in siblings for one in entry.below()]
    bare = [one for one in everything if one.entry.relationship and not (one.entry.values or one.parts)]
    claims = Counter(one.entry.uid for one in bare if not one.entry.is_instance)
    given = Counter(one.entry.uid for one in everything if one.entry.values)
    claimed = {}
    for siblings in sections:
        for one in siblings[:]:
            uid = one.entry.uid
            if (
                uid
                and claims[uid] == given[uid] == 1
                and one.entry.is_quantity
                and all(part.entry.uid != uid for part in one.below()[1:])
            ):
                claimed[uid] = one
                siblings.remove(one)
    for holder in everything:
        holder.parts = [claimed.get(part.entry.uid or "", part) if part in bare else part for part in holder.parts]
