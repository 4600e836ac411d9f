"""CDISC's names for one series' lesions: T01, NT01 and NEW01, with T01.1 for a fragment and T01/T02 for a merger."""

import re
from collections import Counter, defaultdict

from aimgraph.analysis.recist.assessments import Course
from aimgraph.facts.code_lists import NEW, NON_TARGET, TARGET
from aimgraph.facts.labels import label_key
from aimgraph.facts.lineage import Piece
from aimgraph.facts.readings import Reading

_PREFIXES = {TARGET: "T", NON_TARGET: "NT", NEW: "NEW"}
_OWN_FORM = re.compile(r"(\w+-)?(T|NT|NEW)\d+", re.ASCII)


class LinkIds:
    """Takes the visits in order. A label that already has CDISC's form stays."""

    def __init__(self, course: Course) -> None:
        assert course.baseline
        self.current: dict[str, str] = {}  # by lesion
        self.whole: dict[str, str] = {}  # by lesion, the id that its fragments extend
        self.fragments: Counter[str] = Counter()
        self.taken: set[str] = set()
        readings = course.baseline.visit.counted
        for lesion in sorted(course.roles, key=lambda one: not _OWN_FORM.fullmatch(readings[one].name)):
            self.current[lesion] = self._free(readings[lesion], course.roles[lesion])

    def of_new(self, reading: Reading) -> str:
        if reading.lesion not in self.current:
            self.current[reading.lesion] = self._free(reading, NEW)
        return self.current[reading.lesion]

    def forget(self, reading: Reading) -> None:
        """A new lesion that went and comes back is identified afresh."""
        del self.current[reading.lesion]

    def of_pieces(self, pieces: list[Piece]) -> list[str]:
        standing = {piece.lesion for piece in pieces}
        arrived = defaultdict(list)
        for piece in pieces:
            if piece.lesion not in self.current and not piece.is_merger:
                arrived[min(piece.parents)].append(piece.lesion)
        for parent, fragments in arrived.items():
            self._split(parent, fragments, is_standing=parent in standing)
        return [self._of_piece(piece) for piece in pieces]

    def _split(self, parent: str, fragments: list[str], *, is_standing: bool) -> None:
        whole = self.whole.setdefault(parent, self.current[parent])
        if len(fragments) == 1 and not is_standing and not self.fragments[whole]:  # it only has another name
            self.current[fragments[0]] = whole
            return
        if is_standing and self.current[parent] == whole:
            fragments = [parent, *fragments]
        for lesion in fragments:
            self.fragments[whole] += 1
            self.current[lesion] = f"{whole}.{self.fragments[whole]}"

    def _of_piece(self, piece: Piece) -> str:
        if not piece.is_merger:
            return self.current[piece.lesion]
        members = piece.parents | (piece.roots & {piece.lesion})
        link_id = "/".join(sorted({self.current[member] for member in members if member in self.current}))
        if piece.lesion not in piece.roots:
            self.current[piece.lesion] = link_id
        return link_id

    def _free(self, reading: Reading, role: str) -> str:
        link_id, number = reading.name, 0
        while not _OWN_FORM.fullmatch(link_id) or label_key(link_id) in self.taken:
            number += 1
            link_id = f"{_PREFIXES[role]}{number:02}"
        self.taken.add(label_key(link_id))
        return link_id
