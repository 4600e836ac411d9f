"""Annotations that are replaced whole: those that are deleted, and those that a correction names."""

from collections import defaultdict
from collections.abc import Iterator

from aimgraph.base.report import Notice
from aimgraph.document.uids import derived_uid
from aimgraph.facts import instants
from aimgraph.facts.annotations import Facts
from aimgraph.facts.labels import label_key
from aimgraph.facts.sightings import Sighting


def withdraw(sightings: list[Sighting], documents: list[Facts], notices: list[Notice]) -> None:
    by_uid = by_annotation_uid(sightings)
    for sighting in sightings:
        if sighting.annotation.is_deleted:
            _withdraw_deleted(sighting, by_uid)
        if sighting.annotation.precedent:
            _withdraw_precedent(sighting, by_uid, notices)
    named = []
    for facts in documents:
        if facts.predecessors:
            named += _withdraw_predecessors(facts, sightings, len(documents))
    for sighting in named:
        if not sighting.is_withdrawn:
            text = "a report that names this as its predecessor is earlier or another reader's, and does not replace it"
            notices.append(sighting.notice("contradiction", text))
    _check_renamed(by_uid, notices)


def misfiled(documents: list[Facts]) -> Iterator[Notice]:
    """A correction may give another patient id. Nothing joins two people, so the report before it still counts."""
    successors = {uid: facts for facts in documents for uid in facts.predecessors}
    for facts in documents if successors else ():
        successor = successors.get(facts.uid)
        if successor and successor.patient.id != facts.patient.id:
            text = (
                f"it counts for patient {facts.patient.id!r}, though {successor.source or 'a report'} names it as "
                f"its predecessor and is about {successor.patient.id!r}; if it was misfiled, leave it out"
            )
            yield Notice("patient-conflict", text, facts.source)


def by_annotation_uid(sightings: list[Sighting]) -> dict[str, list[Sighting]]:
    by_uid = defaultdict(list)
    for sighting in sightings:
        if sighting.annotation.uid:
            by_uid[sighting.annotation.uid].append(sighting)
    return by_uid


def narrowed_by_label(sighting: Sighting, candidates: list[Sighting]) -> list[Sighting]:
    """Some tools give many annotations one UID. The label may still tell which is meant."""
    label = label_key(sighting.annotation.label)
    return [other for other in candidates if label_key(other.annotation.label) == label] or candidates


def _withdraw_deleted(deleted: Sighting, by_uid: dict[str, list[Sighting]]) -> None:
    """Its earlier copies, from before the deletion, go with it."""
    deleted.is_withdrawn = True
    for other in by_uid.get(deleted.annotation.uid, ()):
        is_namesake = label_key(other.annotation.label) == label_key(deleted.annotation.label)
        is_copy = is_namesake and other.facts is not deleted.facts
        if is_copy and other.occasion == deleted.occasion and not other.is_later_than(deleted):
            other.is_withdrawn = True


def _withdraw_precedent(sighting: Sighting, by_uid: dict[str, list[Sighting]], notices: list[Notice]) -> None:
    named = []
    for other in by_uid.get(sighting.annotation.precedent, ()):
        if other is not sighting and other.occasion == sighting.occasion:
            named.append(other)
    named = narrowed_by_label(sighting, named)
    if len({label_key(other.annotation.label) for other in named}) > 1:
        text = f"several annotations have the UID of the precedent of {sighting.name}, so none is replaced"
        notices.append(sighting.notice("ambiguous-lesion", text))
        return
    for other in named:
        # Naming another shows that it came later, unless their times say otherwise or they name each other.
        is_mutual = other.annotation.precedent == sighting.annotation.uid
        if sighting.is_later_than(other) or not (is_mutual or other.is_later_than(sighting)):
            other.is_withdrawn = True
            other.successor = sighting
        elif not is_mutual:
            text = f"{sighting.name} names a later annotation as its precedent, and does not replace it"
            notices.append(sighting.notice("contradiction", text))


def _withdraw_predecessors(facts: Facts, sightings: list[Sighting], most_observers: int) -> list[Sighting]:
    """Returns all that it names in its own studies."""
    # A report with several observers is read as a document for each, whose UIDs follow from the report's.
    uids = set(facts.predecessors)
    for position in range(1, min(most_observers, 20)):
        uids.update(derived_uid(uid, position) for uid in facts.predecessors)
    studies = {annotation.study.uid for annotation in facts.annotations} or {facts.study_uid}
    superseded = set(facts.predecessors) - set(facts.former_uids)  # in whatever form they are now
    named = [one for one in sightings if one.facts.uid in uids or not superseded.isdisjoint(one.facts.former_uids)]
    named = [one for one in named if one.study.uid in studies and one.facts is not facts]
    if facts.former_uids:  # a report with several observers is written again as one for each
        named = [one for one in named if one.reader == facts.reader.casefold() or one.facts.uid in superseded]
    for sighting in named:
        if sighting.reader == facts.reader.casefold() and not instants.is_later(sighting.facts.saved, facts.saved):
            sighting.is_withdrawn = True
    return named


def _check_renamed(by_uid: dict[str, list[Sighting]], notices: list[Notice]) -> None:
    for sightings in by_uid.values():
        versions: dict[object, Sighting] = {}
        for sighting in sightings if len(sightings) > 1 else ():
            if sighting.is_withdrawn or sighting.annotation.lesion_uids or not sighting.facts.uid:
                continue
            other = versions.setdefault((sighting.facts.uid, sighting.occasion, sighting.annotation.images), sighting)
            is_renamed = label_key(other.annotation.label) != label_key(sighting.annotation.label)
            if is_renamed and other.facts is not sighting.facts:
                text = (
                    f"{sighting.name} has the UIDs and images of {other.name} in {other.facts.source or 'a document'}, "
                    "and both count; if it was renamed, leave one out or use `load --replace`"
                )
                notices.append(sighting.notice("ambiguous-lesion", text))
