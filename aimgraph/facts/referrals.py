"""Whom an annotation of annotations is about: the person of all that it refers to."""

from collections import defaultdict
from collections.abc import Iterable

from aimgraph.base.harm import Harm
from aimgraph.base.report import Notice, Report, excerpt, weighed
from aimgraph.facts.annotations import Facts
from aimgraph.facts.sightings import Referral, Sighting
from aimgraph.facts.timeline import Timeline


def referred_to_by(documents: Iterable[Facts]) -> set[str]:
    return {uid for facts in documents for annotation in facts.annotations for uid in annotation.refers_to}


def refer(timelines: list[Timeline], report: Report) -> None:
    """Give each annotation of annotations among these timelines its referral."""
    wanted = referred_to_by(facts for timeline in timelines for facts in timeline.person.documents)
    referrals = Referrals(wanted)
    for timeline in timelines if wanted else ():
        referrals.add(timeline)
    referrals.settle(report)


class Referrals:
    """Takes timelines one at a time, and keeps only those that hold one of the `wanted` UIDs."""

    def __init__(self, wanted: set[str]) -> None:
        self.wanted = wanted
        self.referrers: list[Sighting] = []
        self.holders: dict[str, list[Sighting]] = defaultdict(list)
        self.timeline_of: dict[Sighting, Timeline] = {}

    def add(self, timeline: Timeline) -> None:
        for sighting in timeline.sightings if self.wanted else ():
            annotation = sighting.annotation
            if annotation.refers_to:
                self.referrers.append(sighting)
            for uid in self.wanted.intersection((annotation.uid, *(one.uid for one in annotation.measured))):
                self.holders[uid].append(sighting)
                self.timeline_of[sighting] = timeline

    def settle(self, report: Report) -> list[Sighting]:
        """Returns the annotations of annotations that refer to anything."""
        for sighting in self.referrers:
            reached, missing = self._reach(sighting)
            referents = self._choose(reached)
            timelines = {self._person(one): self.timeline_of[one] for one in referents}
            for timeline in timelines.values():
                timeline.about.append(sighting)
            people = [timeline.person for timeline in timelines.values()]
            sighting.referral = Referral(referents, missing, people[0] if len(people) == 1 else None)
            report.extend(_doubts(sighting, missing, len(people)))
        return self.referrers

    def _reach(self, referrer: Sighting) -> tuple[list[list[Sighting]], list[str]]:
        """For each UID that it leads to, the image annotations that have it; and the UIDs that nothing has."""
        reached, missing = [], []
        uids = list(referrer.annotation.refers_to)
        known = set(uids)
        for uid in uids:  # which grows
            holders = self.holders.get(uid, [])
            if not holders:
                missing.append(uid)
            if of_images := [holder for holder in holders if holder.facts.is_about_images]:
                reached.append(of_images)
            further = {one for holder in holders for one in holder.annotation.refers_to} - known
            known |= further
            uids += sorted(further)
        return reached, missing

    def _choose(self, reached: list[list[Sighting]]) -> list[Sighting]:
        """Tools reuse UIDs. If only one person has them all, that person's are meant."""
        people = [set(map(self._person, holders)) for holders in reached]
        common = set.intersection(*people) if people else set()
        every = dict.fromkeys(holder for holders in reached for holder in holders)
        return [holder for holder in every if len(common) != 1 or self._person(holder) in common]

    def _person(self, sighting: Sighting) -> str:
        return self.timeline_of[sighting].person.key


def _doubts(referrer: Sighting, missing: list[str], people: int) -> list[Notice]:
    name, source = excerpt(referrer.name), referrer.facts.source
    notices = []
    if missing:
        outcome = "so it has no patient" if not people else "and is filed by the rest"
        text = f"{name} refers to {excerpt(missing[0], 70)}, which is not among the sources, {outcome}"
        notices.append(Notice("broken-reference", text, source))
    if people > 1:
        text = f"{name} refers to annotations of {people} people, and is filed under none of them"
        notices.append(weighed(Notice("no-patient-id", text, source), Harm.ROUTINE))
    return notices
