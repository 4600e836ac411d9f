"""Which lesions are new, and since when."""

from aimgraph.analysis.recist.assessments import PD, Assessment
from aimgraph.facts.code_lists import (
    BENIGN,
    EQUIVOCAL,
    GONE,
    NEW,
    NOT_EVALUABLE,
    NOT_UNEQUIVOCAL,
    PROGRESSED,
    TOO_SMALL,
)
from aimgraph.facts.lineage import Lineage
from aimgraph.facts.readings import Reading


class NewLesions:
    """Goes through one series' follow-ups in order."""

    def __init__(self, lineage: Lineage, earlier: set[str]) -> None:
        """`earlier` has the lesions that were there before the baseline."""
        self.lineage = lineage
        self.certain: dict[str, Reading] = {}
        self.doubtful: dict[str, tuple[Reading, list[Assessment]]] = {}  # its first sight, and the rows since
        self.left_out = set(earlier)
        self.dismissed: set[str] = set()

    def find(self, row: Assessment) -> None:
        # An unknown lesion beside a missing one may be the same, under another name.
        is_all_seen = bool(row.pieces) and all(piece.reading for piece in row.pieces)
        for reading in sorted(row.visit.counted.values(), key=lambda one: (one.name, one.lesion)):
            if not self.lineage.roots(reading.lesion):
                self._judge(reading, row, is_all_seen=is_all_seen)
            elif NEW in reading.roles:
                text = f"{reading.name} is marked new, but its UID or precedent puts it at the baseline"
                row.warn("contradiction", text, reading)
        for lesion, (first, rows) in self.doubtful.items():
            rows.append(row)
            if lesion not in row.visit.counted:
                row.warn("missing-target", f"the equivocal new lesion {first.name} was not assessed", first)

    def warn_of_unseen(self, row: Assessment) -> bool:
        """Returns whether a lesion that was new at an earlier visit is unaccounted for."""
        unseen = [reading for lesion, reading in self.certain.items() if lesion not in row.visit.counted]
        for reading in unseen:
            row.warn("missing-target", f"the new lesion {reading.name} was not assessed", reading)
        return bool(unseen)

    def _judge(self, reading: Reading, row: Assessment, *, is_all_seen: bool) -> None:
        lesion = reading.lesion
        is_marked = NEW in reading.roles
        is_seen = bool(reading.is_measured or reading.roles or reading.states & {PROGRESSED, EQUIVOCAL, TOO_SMALL})
        is_seen &= NOT_EVALUABLE not in reading.states
        # A small node may be what makes a finding equivocal.
        is_doubtful_node = reading.is_node and EQUIVOCAL in reading.states and GONE not in reading.states
        if BENIGN in reading.roles or (reading.is_gone and not is_doubtful_node):
            self._dismiss(reading, row)
        elif lesion in self.certain:
            self._count(reading, row)
        elif lesion in self.doubtful:
            self._look_again(reading, row)
        elif (is_marked and _is_in_doubt(reading)) or (is_seen and EQUIVOCAL in reading.states):
            self._doubt(reading, row)
        elif is_marked:
            self._count(reading, row)
        elif is_all_seen and is_seen and lesion not in self.left_out:
            self._count(reading, row)
            row.warn("inferred-new", f"{reading.name} is not at baseline, so it is taken as new", reading)
        else:
            if not is_all_seen:
                self.left_out.add(lesion)
            row.warn("left-out", f"{reading.name} is not at baseline and not marked new, and is left out", reading)

    def _count(self, reading: Reading, row: Assessment) -> None:
        self.certain[reading.lesion] = reading
        row.new.append(reading)
        row.progression_dates.append(reading.date)

    def _dismiss(self, reading: Reading, row: Assessment) -> None:
        lesion = reading.lesion
        earlier = self.certain.pop(lesion, None)
        was_doubtful = self.doubtful.pop(lesion, None)
        if earlier or was_doubtful:
            row.dismissed.append(reading)
        if earlier and BENIGN in reading.roles:
            text = f"{reading.name} was a new lesion and is now non-cancer; the earlier PD stands"
            row.warn("contradiction", text, reading)
        elif NEW in reading.roles and BENIGN in reading.roles:
            row.remarks.append(f"{reading.name} is new, but non-cancer")
        elif NEW in reading.roles and not (earlier or was_doubtful or lesion in self.dismissed):
            text = f"{reading.name} is marked new, but is gone or a node of normal size, and does not count"
            row.warn("contradiction", text, reading)
        self.dismissed.add(lesion)

    def _doubt(self, reading: Reading, row: Assessment) -> None:
        self.doubtful.setdefault(reading.lesion, (reading, []))
        row.equivocal.append(reading)
        if EQUIVOCAL in reading.states:
            row.remarks.append(f"{reading.name} is an equivocal new lesion")
        else:
            doubt = "not evaluable" if NOT_EVALUABLE in reading.states else "no unequivocal progression"
            row.warn("unknown-state", f"{reading.name} is new but {doubt}, so it is taken as equivocal", reading)

    def _look_again(self, reading: Reading, row: Assessment) -> None:
        """Once it is confirmed, every visit since its first sight is PD."""
        if _is_in_doubt(reading):
            self._doubt(reading, row)
            return
        first, rows = self.doubtful.pop(reading.lesion)
        self._count(reading, row)
        if NEW not in reading.roles and PROGRESSED not in reading.states:
            row.warn("inferred-new", f"{reading.name} is no longer called equivocal, so it is taken as new", reading)
        for earlier in rows:
            then = earlier.visit.counted.get(reading.lesion)
            earlier.response = PD
            earlier.new.append(then or first)
            earlier.progression_dates.append(then.date if then else "")
            earlier.remarks.append(f"{reading.name} was confirmed on {reading.date or row.date}")


def _is_in_doubt(reading: Reading) -> bool:
    is_denied = NOT_UNEQUIVOCAL in reading.states and PROGRESSED not in reading.states
    return is_denied or not reading.states.isdisjoint((EQUIVOCAL, NOT_EVALUABLE))
