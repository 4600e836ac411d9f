"""A lesion's page: its visits side by side, its sizes over time, and what was corrected or adjudicated."""

import datetime as dt
from collections import defaultdict
from typing import Any, NamedTuple

from aimgraph.base.report import Report
from aimgraph.document.document import members
from aimgraph.document.values import in_words
from aimgraph.facts.sightings import Sighting
from aimgraph.graph import ntriples as nt
from aimgraph.graph.timeline_lines import annotation_iri
from aimgraph.pipeline.view import View
from aimgraph.server.api import document_at, sighting_at
from aimgraph.server.exchange import Call, RefusalError, Reply
from aimgraph.store.referrals import timelines_around

# The plot's left, top, width and height within its picture.
_LEFT, _TOP, _WIDTH, _HEIGHT = 50, 24, 440, 140


class Replaced(NamedTuple):
    sighting: Sighting
    reason: str


def show(call: Call) -> Reply:
    with call.view() as view:
        call.root(view)
        timeline, named = sighting_at(view, call.path["id"], call.path["node"])
        if not named.lesion:
            raise RefusalError(404, "the annotation is about no lesion")
        own = [one for one in timeline.sightings if one.lesion == named.lesion]
        replaced = [Replaced(one, _reason(view, one)) for one in own if not one.is_current or one.replaced]
        verdicts = [(one, _note(view, one).adjudicationObservation) for one in _adjudications(view, own)]
    visits = defaultdict[str, list[Sighting]](list)
    for sighting in own:
        if sighting.is_current:
            visits[sighting.time_point or sighting.study.date or "No date"].append(sighting)
    firsts = list({one.lesion: one for one in timeline.sightings if one.lesion}.values())
    position = [one.lesion for one in firsts].index(named.lesion)
    return call.page(
        "lesion",
        named=named,
        latest=next((one for one in reversed(own) if one.is_current), named),
        person_note=timeline.person.note,
        visits=visits,
        readers=sorted({one.reader: one.facts.reader for one in own if one.is_current}.items()),
        chart=_chart(own),
        replaced=replaced,
        verdicts=verdicts,
        neighbours=[firsts[(position + step) % len(firsts)] for step in (-1, 1)] if len(firsts) > 1 else [],
        words=in_words,
    )


def _note(view: View, sighting: Sighting) -> Any:
    return document_at(view, sighting.facts.key).annotations[sighting.position]


def _reason(view: View, sighting: Sighting) -> str:
    """By the audit trail of what took its place, or of its own deletion."""
    teller = sighting if sighting.annotation.is_deleted else sighting.successor
    entries = members(_note(view, teller), "auditTrail") if teller else []
    return ": ".join(filter(None, (in_words(entries[-1].changeReason), entries[-1].comment))) if entries else ""


def _adjudications(view: View, own: list[Sighting]) -> list[Sighting]:
    """A verdict is for a whole visit, so it holds for a lesion that it does not name."""
    first, studies = own[0], {sighting.study for sighting in own}
    rows = view.engine.select(
        f"SELECT ?note {{ {annotation_iri(first)} ag:patient ?person . ?note ag:patient ?person }}"
    )
    roots = {nt.document_of(str(note)) for (note,) in rows}
    timelines = timelines_around(view.engine, view.vocabulary, roots, Report())
    theirs = [one for one in timelines if any(facts.key == first.facts.key for facts in one.person.documents)]
    found = []
    for sighting in (one for timeline in theirs for one in timeline.about):
        verdict, referents = sighting.annotation.verdict, sighting.referral.referents if sighting.referral else []
        if verdict and (verdict.is_for_all_visits or any(one.study in studies for one in referents)):
            found.append(sighting)
    return found


def _chart(own: list[Sighting]) -> dict[str, Any] | None:
    """A line for each reader, from 0 mm."""
    sized = [(one, one.size) for one in own if one.is_current and one.size is not None and one.study.day]
    days = {one.study.day: dt.date.fromisoformat(one.study.day).toordinal() for one, _ in sized}
    if len(days) < 2:
        return None
    first, last, top = min(days.values()), max(days.values()), max(size for _, size in sized) or 1
    xs = {day: _LEFT + _WIDTH * (number - first) / (last - first) for day, number in days.items()}
    lines = defaultdict[str, list[tuple[float, float]]](list)
    for sighting, size in sized:
        lines[sighting.reader].append((xs[sighting.study.day], _TOP + _HEIGHT * (1 - size / top)))
    ends = [(day, xs[day]) for day in (min(xs), max(xs))]
    return {"lines": lines, "days": ends, "sizes": [(top, _TOP), (top / 2, _TOP + _HEIGHT / 2), (0, _TOP + _HEIGHT)]}
