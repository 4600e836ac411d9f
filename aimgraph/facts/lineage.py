"""What has become of the baseline's lesions at later visits, where they may have split or merged."""

import math
import re
from collections import defaultdict
from typing import NamedTuple

from aimgraph.facts.code_lists import MERGED, NEW, PROGRESSED, SPLIT
from aimgraph.facts.labels import label_key, whole_of
from aimgraph.facts.organs import are_apart
from aimgraph.facts.readings import Reading
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.visits import Visit

_JOINER = re.compile(r"\s*[/+&,]\s*")
_STEM = re.compile(r"(.*?)([a-z]*)[\d.]*")


class Piece(NamedTuple):
    """A baseline lesion, a fragment of one, or several grown together. `roots` are those baseline lesions.

    It has no `reading` if the visit leaves it out. `parents` are the lesions that it split from, or took in.
    """

    lesion: str
    name: str
    roots: frozenset[str]
    reading: Reading | None
    parents: frozenset[str]
    is_merger: bool


class Doubt(NamedTuple):
    reading: Reading
    text: str


def inherit_nodes(lesions: list[list[Sighting]]) -> None:
    """A fragment or a merger of nodes is one too, unless it has a site of its own. The lesions are in order."""
    names: set[str] = set()
    for sightings in lesions:
        label = label_key(sightings[0].label)
        if names and not any(sighting.places for sighting in sightings):
            first_part = _JOINER.split(label)[0]
            parents = {uid for sighting in sightings for uid in sighting.annotation.parent_uids}
            if not names.isdisjoint((*parents, whole_of(first_part), first_part if first_part != label else "")):
                for sighting in sightings:
                    sighting.is_node = True
        if any(sighting.is_node for sighting in sightings):
            names.update(filter(None, (label, *(uid for one in sightings for uid in one.annotation.lesion_uids))))


class Lineage:
    """Takes a series' visits in order, from the baseline on. Lesions are known by their IRIs."""

    def __init__(self, baseline: Visit) -> None:
        self.baseline = baseline.counted
        self.latest: dict[str, Reading] = {}
        self.parents: dict[str, set[str]] = {}
        self.expected = set(self.baseline)  # the pieces of the previous visit
        self.doubts: list[Doubt] = []  # of the last visit taken
        self._by_uid: dict[str, set[str]] = defaultdict(set)
        self._by_label: dict[str, set[str]] = defaultdict(set)
        self._unindexed: list[Visit] = []
        self._holders: dict[str, set[str]] = {}  # of each label that this visit has asked for

    def pieces_at(self, visit: Visit) -> list[Piece]:
        """Together they cover every baseline lesion, and none twice."""
        self.doubts = []
        readings = visit.counted
        if self.latest:
            self._note_parents(readings)
        self.latest.update(readings)
        self._unindexed.append(visit)
        if self.parents:
            self.expected = self._standing(readings)
        pieces = []
        for lesion in self.expected:
            name, parents = self.latest[lesion].name, frozenset(self.parents.get(lesion, ()))
            pieces.append(
                Piece(lesion, name, self.roots(lesion), readings.get(lesion), parents, self._is_merger(lesion))
            )
        self._check_fragments(pieces)
        return sorted(pieces, key=lambda piece: (piece.name, piece.lesion))

    def _check_fragments(self, pieces: list[Piece]) -> None:
        names = {reading.name for reading in self.latest.values()} if self.parents else set()
        for piece in pieces:
            if not piece.reading:
                continue
            is_alone = (
                SPLIT in piece.reading.states and sum(not piece.roots.isdisjoint(one.roots) for one in pieces) == 1
            )
            whole, _, number = piece.name.rpartition(".")
            is_after_gap = piece.parents and number in tuple("3456789") and f"{whole}.{int(number) - 1}" not in names
            if _mm(piece.reading) and (is_alone or is_after_gap):
                self.doubts.append(Doubt(piece.reading, f"{piece.name} is a fragment, and another seems to be missing"))

    def roots(self, lesion: str) -> frozenset[str]:
        """Empty for a lesion that does not descend from the baseline."""
        return frozenset(one for one in (lesion, *self._ancestors(lesion)) if one in self.baseline)

    def _ancestors(self, lesion: str) -> set[str]:
        found: set[str] = set()
        waiting = [lesion]
        while waiting:
            parents = self.parents.get(waiting.pop(), set()) - found
            found |= parents
            waiting += parents
        return found - {lesion}

    def _note_parents(self, readings: dict[str, Reading]) -> None:
        self._holders = {}
        sized = {lesion for lesion, reading in readings.items() if _mm(reading)}
        stated = {lesion: self._stated_parents(reading) for lesion, reading in readings.items()}
        for lesion, parents in stated.items():
            # A lesion that went into another may be the one that says so.
            if lesion in self.baseline and lesion not in sized and len(parents & sized) == 1:
                (survivor,) = parents & sized
                stated[survivor].add(lesion)
                parents.clear()
        self._add_coded(stated, readings, sized)
        for lesion, parents in stated.items():
            if parents:
                self.parents[lesion] = parents
            elif lesion in self.baseline and lesion in self.parents:  # what it took in may have come apart again
                self.parents[lesion] -= sized

    def _add_coded(self, stated: dict[str, set[str]], readings: dict[str, Reading], sized: set[str]) -> None:
        """Lesions that are only coded as merged, or as split, belong together if there is one way that they can."""
        merged = {lesion for lesion, reading in readings.items() if MERGED in reading.states}
        have_one_size = merged <= sized and len({_mm(readings[lesion]) for lesion in merged}) == 1  # the whole's
        if have_one_size or len(merged & sized) == 1:
            survivor = min(merged & sized, key=lambda lesion: (not stated[lesion], readings[lesion].name))
            stated[survivor] |= merged - {survivor}
        split = {lesion for lesion, reading in readings.items() if SPLIT in reading.states}
        if len(split & self.expected) == 1:
            for lesion in split - self.latest.keys():
                stated[lesion] = stated[lesion] or split & self.expected

    def _stated_parents(self, reading: Reading) -> set[str]:
        uids = [uid for sighting in reading.sightings for uid in sighting.annotation.parent_uids]
        label = label_key(reading.name)
        at_baseline = self.baseline.get(reading.lesion)
        is_as_before = at_baseline and at_baseline.name == reading.name
        if NEW in reading.roles or (is_as_before and not uids):
            return set()
        self._index()
        parents = set() if is_as_before else self._named_in(label, reading, may_be_fragment=not at_baseline)
        for uid in uids:
            parents |= self._by_uid[uid]
            if not self._by_uid[uid] and not parents:
                self.doubts.append(Doubt(reading, f"{reading.name} names a predecessor that no earlier visit has"))
        return parents - {reading.lesion}

    def _index(self) -> None:
        """Left until needed, as most lesions neither split nor merge."""
        for visit in self._unindexed:
            for lesion, reading in visit.counted.items():
                self._by_label[label_key(reading.name)].add(lesion)
                for sighting in reading.sightings:
                    for uid in (*sighting.annotation.lesion_uids, sighting.annotation.uid):
                        self._by_uid[uid].add(lesion)
        self._unindexed.clear()

    def _named_in(self, label: str, reading: Reading, *, may_be_fragment: bool) -> set[str]:
        """The lesions that a label such as T01/T02 or T01.1 is made of."""
        while label:
            first, *others = _JOINER.split(label)
            parts = [self._called(first), *(self._called(other, beside=first) for other in others)]
            if others and all(parts):
                return set(parts)
            label = whole_of(label) if may_be_fragment else ""
            if whole := self._called(label):
                is_elsewhere = are_apart(self.latest[whole].sighting.places, reading.sighting.places)
                return set() if is_elsewhere else {whole}
        return set()

    def _called(self, label: str, beside: str = "") -> str:
        """The one lesion with a label. In R1-T01/T02 and T01/02, the second leaves out what it shares."""
        stem = _STEM.fullmatch(beside)
        prefix, letters = stem.groups() if stem else ("", "")
        for spelling in (prefix + label, prefix + letters + label, label) if label else ():
            if spelling not in self._holders:
                lesions = self._by_label.get(spelling, set())
                self._holders[spelling] = {lesion for lesion in lesions if self.roots(lesion)} or lesions
            if len(self._holders[spelling]) == 1:
                return min(self._holders[spelling])
        return ""

    def _standing(self, readings: dict[str, Reading]) -> set[str]:
        """The lesions that are pieces now, whether or not the visit has them."""
        standing = set(self.expected)
        with_heirs = {ancestor for lesion in readings for ancestor in self._ancestors(lesion)}
        above_standing = {ancestor for lesion in standing for ancestor in self._ancestors(lesion)}
        for lesion, reading in readings.items():
            is_first_seen = lesion in self.parents and lesion not in above_standing
            is_over = reading.is_gone and lesion not in with_heirs
            is_back = bool(_mm(reading)) or PROGRESSED in reading.states or is_over
            if self.roots(lesion) and (is_first_seen or is_back):
                standing.add(lesion)
                above_standing |= self._ancestors(lesion)
        arrived = standing - self.expected
        for lesion in standing - readings.keys():
            if not arrived.isdisjoint(self._ancestors(lesion)):  # what it came from is whole again
                standing.remove(lesion)
        for lesion in sorted(standing & readings.keys(), key=lambda one: (-_mm(readings[one]), one)):
            if lesion in standing and self._is_merger(lesion):
                standing -= self._absorbed_by(readings[lesion], standing, readings)
        children = defaultdict(list)
        for lesion in sorted(standing & readings.keys()):
            for parent in self.parents.get(lesion, ()):
                children[parent].append(lesion)
        for lesion in sorted(standing):
            fragments = [
                readings[one] for one in children[lesion] if one in standing and self._is_fragment(one, lesion)
            ]
            if fragments and self._gives_way(lesion, readings.get(lesion), fragments, arrived):
                standing.remove(lesion)
        covered = {root for lesion in standing for root in self.roots(lesion)}
        return standing | (self.baseline.keys() - covered)

    def _is_merger(self, lesion: str) -> bool:
        return len(self.parents.get(lesion, ())) + (lesion in self.baseline) > 1

    def _is_fragment(self, lesion: str, whole: str) -> bool:
        return lesion != whole and not self._is_merger(lesion) and self.parents.get(lesion) == {whole}

    def _absorbed_by(self, merger: Reading, standing: set[str], readings: dict[str, Reading]) -> set[str]:
        parents = self.parents[merger.lesion]
        absorbed = set()
        for lesion in sorted(standing - {merger.lesion}):
            own = readings.get(lesion)
            if own is None:
                if lesion in parents or not parents.isdisjoint(self._ancestors(lesion)):
                    absorbed.add(lesion)
            elif lesion in parents and (_mm(own) or PROGRESSED not in own.states):
                absorbed.add(lesion)
                if _mm(own):
                    text = f"{own.name} has a size of its own and is part of {merger.name}; only the whole counts"
                    self.doubts.append(Doubt(own, text))
        return absorbed

    def _gives_way(self, lesion: str, own: Reading | None, fragments: list[Reading], arrived: set[str]) -> bool:
        """Whether its fragments stand for all of a lesion. Otherwise it is one of them."""
        if own and _mm(own):
            if len(fragments) > 1 and math.isclose(_mm(own), sum(map(_mm, fragments)), abs_tol=0.1):
                self.doubts.append(Doubt(own, f"{own.name} measures the sum of its fragments, which count once"))
                return True
            if any(fragment.name.endswith(".1") for fragment in fragments):
                self.doubts.append(Doubt(own, f"{own.name} has a size beside its first fragment; all are summed"))
            return False
        if own and (own.is_gone or PROGRESSED in own.states):
            return own.is_gone
        if arrived.isdisjoint(fragment.lesion for fragment in fragments):
            return False
        # Nothing splits into one fragment, so another is missing. Under any other name, it is the lesion itself.
        return len(fragments) > 1 or whole_of(label_key(fragments[0].name)) != label_key(self.latest[lesion].name)


def _mm(reading: Reading) -> float:
    return reading.size.mm if reading.size else 0.0
