"""What a core lab would query. Each check warns, and changes no response."""

from collections import defaultdict

from aimgraph.analysis.recist.assessments import Assessment
from aimgraph.base.harm import Harm
from aimgraph.base.report import excerpt
from aimgraph.facts.code_lists import BENIGN, NON_TARGET, NOT_MEASURABLE, PROGRESSED, REGIONS, TARGET
from aimgraph.facts.lineage import Piece
from aimgraph.facts.organs import LYMPH_NODE
from aimgraph.facts.readings import Reading

_MOST_TARGETS, _MOST_PER_ORGAN = 5, 2
_LEAST_TARGET_MM, _LEAST_NODE_MM = 10, 15


def check_readings(row: Assessment) -> None:
    for reading in row.visit.counted.values():
        if reading.is_disputed:
            row.warn("left-out", f"{reading.name} has annotations that disagree, and none is later", reading)
        elif reading.was_measured_again:
            text = f"{reading.name} was measured more than once; the latest counts"
            row.warn("left-out", text, reading, Harm.ROUTINE)
        if reading.contradiction:
            row.warn("contradiction", f"{reading.name} {reading.contradiction}", reading)
        for words in reading.unknown_states:
            row.warn("unknown-state", f"the status {excerpt(words)} of {reading.name} is not understood", reading)


def check_sizes(row: Assessment) -> None:
    for reading, size in row.measured.values():
        if size.others:
            others = " and ".join(f"{mm:.6g}" for mm in size.others)
            text = f"{reading.name} has several diameters; {size.mm:.6g} mm counts, and not {others}"
            row.warn("several-diameters", text, reading)
        if NOT_MEASURABLE in reading.states and size.uid:
            row.warn("contradiction", f"{reading.name} is coded as not measurable, but its size counts", reading)


def check_targets(row: Assessment, targets: list[Reading]) -> None:
    """At the baseline."""
    if len(targets) > _MOST_TARGETS:
        row.warn("many-targets", f"RECIST 1.1 allows {_MOST_TARGETS} targets; all are summed")
    by_organ = defaultdict(list)
    for reading in targets:
        by_organ[_organ(reading)].append(reading)
        least = _LEAST_NODE_MM if reading.is_node else _LEAST_TARGET_MM
        if reading.size and reading.size.mm < least:
            kind = "node" if reading.is_node else "target"
            text = f"the {kind} {reading.name} is under {least} mm at baseline, too small for a target; it is summed"
            row.warn("not-measurable", text, reading)
    for organ, readings in by_organ.items():
        if organ and len(readings) > _MOST_PER_ORGAN:
            text = f"RECIST 1.1 allows {_MOST_PER_ORGAN} targets in an organ, and {organ} has {len(readings)}"
            row.warn("many-per-organ", f"{text}; all are summed", readings[-1])


def _organ(reading: Reading) -> str:
    """A pair is one organ, and so are all lymph nodes. Any other site stands for itself, unless it is a region."""
    if reading.is_node:
        return LYMPH_NODE
    sightings = [one for one in reading.sightings if one.annotation.sites and not one.has_wrong_site]
    if not sightings:
        return ""
    if sightings[-1].places:
        return min(place.organ for place in sightings[-1].places)
    name = sightings[-1].annotation.sites[0].meaning.casefold()
    return "" if name in REGIONS else name


def check_against_baseline(row: Assessment, piece: Piece, at_baseline: Reading, role: str) -> None:
    reading = piece.reading
    if not reading:
        return
    before, now = _modalities(at_baseline), _modalities(reading)
    if before and now and before.isdisjoint(now):
        text = f"{reading.name} is assessed on {min(now)}, and was on {min(before)} at baseline"
        row.warn("modality-change", text, reading)
    if len(piece.roots) > 1:
        return
    if other_roles := reading.roles & ({TARGET, NON_TARGET, BENIGN} - {role}):
        text = f"{reading.name} is coded as {min(other_roles)}, but it stays a {role}"
        row.warn("contradiction", text, reading)
    if role == TARGET and reading.is_node != at_baseline.is_node:
        text = f"only one of {reading.name} and {at_baseline.name}, which it comes from, is known as a node"
        row.warn("contradiction", text, reading)


def check_bystander(row: Assessment, lesion: str) -> None:
    """Of a lesion that is at the baseline, but no target or non-target."""
    reading = row.visit.counted.get(lesion)
    if (
        reading
        and (PROGRESSED in reading.states or reading.roles & {TARGET, NON_TARGET})
        and BENIGN not in reading.roles
    ):
        text = f"{reading.name} is coded as disease, but was not at baseline, and is left out"
        row.warn("contradiction", text, reading)


def _modalities(reading: Reading) -> set[str]:
    return set(reading.sighting.annotation.modalities)
