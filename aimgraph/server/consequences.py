"""What an annotation would do to its patient's timeline, found out before it is stored."""

from collections.abc import Iterator
from typing import NamedTuple

from aimgraph.base.report import Collecting, Notice
from aimgraph.facts.annotations import Facts
from aimgraph.facts.lesions import LINKED_BY_LABEL
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline, Timelines
from aimgraph.graph.facts_record import group_iri
from aimgraph.pipeline.view import View
from aimgraph.server.drafts import Draft
from aimgraph.server.exchange import RefusalError
from aimgraph.store.timelines import stored_facts

_Key = tuple[str, int]


class _Outcome(NamedTuple):
    timelines: list[Timeline]
    sightings: dict[_Key, Sighting]
    notices: list[Notice]


def consequences(view: View, draft: Draft, new: Facts, named: Sighting | None) -> list[str]:
    """Those that its reader may not expect. Raises `RefusalError` for what no reader can have meant.

    `named` is the annotation that it corrects or follows.
    """
    roots = view.engine.select(f"SELECT ?document {{ ?document ag:filedUnder {group_iri(new.group)} }}")
    stored = stored_facts(view.engine, [root for (root,) in roots])
    before, after = (_outcome(view, documents) for documents in (stored, [*stored, new]))
    own = after.sightings.pop((new.key, 0))
    if named and _key(named) not in after.sightings:
        raise RefusalError(409, f"The image is of patient {new.patient.id!r}, and the lesion of {named.patient_id!r}.")
    _refuse(draft, own, named and after.sightings[_key(named)], before, after)
    found = [*_of_its_lesion(own, named, before, after), *_of_its_role(draft, own, before)]
    for reading in (one for line in after.timelines for series in line.series for one in series.readings):
        if reading.contradiction and own in reading.sightings and (draft.state or not draft.corrects or draft.tool):
            found.append(f"It {reading.contradiction}.")
    known = {notice.message for notice in before.notices}
    return found + [f"{notice.message}." for notice in after.notices if notice.message not in known]


def _key(sighting: Sighting) -> _Key:
    return sighting.facts.key, sighting.position


def _outcome(view: View, documents: list[Facts]) -> _Outcome:
    report = Collecting()
    timelines = Timelines(view.vocabulary, report).of_group(documents) if documents else []
    sightings = {_key(one): one for timeline in timelines for one in timeline.sightings}
    return _Outcome(timelines, sightings, [notice for notice in report.notices if notice.kind != LINKED_BY_LABEL])


def _refuse(draft: Draft, own: Sighting, named: Sighting | None, before: _Outcome, after: _Outcome) -> None:
    if draft.corrects and named and not (named.is_withdrawn and own.is_current):
        raise RefusalError(409, "This would replace nothing: it is on another study or patient, or that one is later.")
    if not draft.corrects and named and own.lesion != named.lesion:
        raise RefusalError(409, f"This would not be {named.name}: its patient, site or role says that it is another.")
    for key, other in after.sightings.items():
        was_current = before.sightings[key].is_current
        is_displaced = was_current and not other.is_current
        is_twin = was_current and (other.lesion, other.occasion) == (own.lesion, own.occasion)
        if (is_displaced and other is not named) if draft.corrects else (is_displaced or is_twin):
            raise RefusalError(409, f"You have read {other.name} in this study. Correct that, or choose another label.")
    for word, said in (("role", own.annotation.roles), ("state", own.annotation.states)):
        if draft.corrects and word in draft.changed and set(said) != {getattr(draft, word)} - {""}:
            raise RefusalError(409, f"The annotation gives its {word} in a way that cannot be changed here.")


def _of_its_lesion(own: Sighting, named: Sighting | None, before: _Outcome, after: _Outcome) -> Iterator[str]:
    """Without a UID, only its label and its site tie an annotation to those of other visits."""
    lesion = before.sightings[_key(named)].lesion if named else None
    counting = {key: one for key, one in after.sightings.items() if one.is_current}
    were = {key for key in counting if before.sightings[key].lesion == lesion}
    are = {key for key, one in counting.items() if one.lesion == own.lesion}

    def listed(keys: set[_Key]) -> str:
        names = {f"{counting[key].name} of {counting[key].study.date or 'no date'}" for key in keys}
        return ", ".join(sorted(names)[:6])

    if were - are:
        yield f"It would no longer be one lesion with {listed(were - are)}, until those are corrected too."
    if are - were:
        yield f"By its label, it would be one lesion with {listed(are - were)}."


def _of_its_role(draft: Draft, own: Sighting, before: _Outcome) -> Iterator[str]:
    others = [one for one in before.sightings.values() if one.is_current and one.lesion != own.lesion]
    if own.annotation.roles and others and not any(one.role for one in before.sightings.values() if one.is_current):
        yield "The patient's other lesions have no role. Once one lesion has, those without count as no targets."
    if draft.role and draft.role != own.role and (not draft.corrects or "role" in draft.changed):
        yield f"It would count as {own.role or 'having no role'}, and not as {draft.role}, since the baseline decides."
