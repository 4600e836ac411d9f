"""What happened during a run: counts, errors and warnings."""

import re
import warnings
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from aimgraph.base.errors import AimError, AimWarning
from aimgraph.base.harm import BY_KIND, Harm

# Of warnings that may change an answer, this many causes of a kind are shown. The rest are counted.
_SHOWN_IF_HARMFUL = 3


class Notice(NamedTuple):
    """One warning. `kind` is a stable name that warnings are grouped by."""

    kind: str
    message: str
    source: str = ""
    place: str = ""

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.source, self.place, self.message)))


class _Weighed(Notice):
    """A notice whose harm is not the usual one of its kind. It unpacks to four fields, like any other."""

    harm: Harm


def weighed(notice: Notice, harm: Harm | None) -> Notice:
    if harm is None:
        return notice
    copy = _Weighed(*notice)
    copy.harm = harm
    return copy


def harm_of(notice: Notice) -> Harm:
    return notice.harm if isinstance(notice, _Weighed) else BY_KIND.get(notice.kind, Harm.ROUTINE)


def _cause(notice: Notice) -> str:
    """The message without its numbers and quoted values."""
    return re.sub(r"\B'[^']*'|\d+", "", notice.message)


class Log:
    """Collects the warnings about one input. One that repeats word for word is kept once."""

    def __init__(self, source: str = "") -> None:
        self.source = source
        self._notices: dict[tuple[str, str], Notice] = {}

    def warn(self, kind: str, message: str, place: int | str | None = None, harm: Harm | None = None) -> None:
        if (kind, message) not in self._notices:
            self._notices[kind, message] = weighed(Notice(kind, message, self.source, describe_place(place)), harm)

    def take(self) -> list[Notice]:
        """Hand over the warnings so far, and forget them."""
        notices, self._notices = self._notices, {}
        return list(notices.values())


def describe_place(place: int | str | None) -> str:
    return f"line {place}" if isinstance(place, int) else place or ""


def excerpt(value: object, width: int = 60) -> str:
    """A user's value, quoted and short enough for a one-line message."""
    text = str(value)
    return repr(text if len(text) <= width else text[: width - 1] + "…")


class Report:
    """The outcome of work on many inputs.

    `counts` has keys such as `documents`, `added`, `unchanged` and `skipped`. `errors` has one entry per
    input that failed. `warnings` counts the warnings of each kind, and `examples` holds the gravest of each.
    """

    def __init__(self) -> None:
        self.counts: Counter[str] = Counter()
        self.errors: list[AimError] = []
        self.warnings: Counter[str] = Counter()
        self.examples: dict[str, Notice] = {}
        self._shown: dict[tuple[Harm, str], list[Notice]] = {}
        self._folded: Counter[tuple[Harm, str]] = Counter()

    def warn(self, notice: Notice) -> None:
        """Called for every warning. Override it to see them all."""
        self.warnings[notice.kind] += 1
        harm = harm_of(notice)
        if harm < harm_of(self.examples.setdefault(notice.kind, notice)):
            self.examples[notice.kind] = notice
        shown = self._shown.setdefault((harm, notice.kind), [])
        room = _SHOWN_IF_HARMFUL if harm <= Harm.ANSWER else 1
        if len(shown) < room and all(_cause(notice) != _cause(other) for other in shown):
            shown.append(notice)
        else:
            self._folded[harm, notice.kind] += 1

    def note(self, message: str) -> None:
        """Called for what a user should hear of, and is no fault, such as a terminology that was replaced."""
        import logging

        logging.getLogger("aimgraph").warning("%s", message)

    def fail(self, error: AimError) -> None:
        """Called for every input that fails. The others go on, unless an override raises."""
        self.errors.append(error)

    def skip(self, reason: AimError) -> None:
        """Called for every file in a folder or zip file that is not an annotation."""

    def progress(self, done: int, total: int) -> None:
        """Called as inputs are finished."""

    def extend(self, notices: Iterable[Notice]) -> None:
        for notice in notices:
            self.warn(notice)

    def grouped_warnings(self) -> list[str]:
        """A line for each kind of warning, or a few if it may change an answer. The most harmful come first."""
        lines = []
        for group in sorted(self._shown, key=lambda group: group[0]):
            lines += [f"[{notice.kind}] {notice}" for notice in self._shown[group]]
            if self._folded[group]:
                lines[-1] += f" (and {self._folded[group]:,} more)"
        return lines

    def __repr__(self) -> str:
        counts = {**self.counts, "errors": len(self.errors), "warnings": self.warnings.total()}
        return f"Report({', '.join(f'{key}={count}' for key, count in counts.items())})"


class Insisting(Report):
    """Raises at the first failure. Warnings go to `other`, if there is one."""

    def __init__(self, other: Report | None = None) -> None:
        super().__init__()
        self.other = other

    def warn(self, notice: Notice) -> None:
        if self.other:
            self.other.warn(notice)
        else:
            super().warn(notice)

    def note(self, message: str) -> None:
        (self.other or Report()).note(message)

    def fail(self, error: AimError) -> None:
        raise error


class Collecting(Report):
    """Keeps every warning."""

    def __init__(self) -> None:
        super().__init__()
        self.notices: list[Notice] = []

    def warn(self, notice: Notice) -> None:
        self.notices.append(notice)


@contextmanager
def reporting(report: Report | None, *, go_on: bool = False) -> Iterator[Report]:
    """The caller's report. Without one, nothing may go unseen: warnings go to Python's `warnings`, and an input
    that fails raises, or is a warning too if the work should `go_on`."""
    used = report or (Report() if go_on else Insisting())
    yield used
    if not report:
        for line in (*map(str, used.errors), *used.grouped_warnings()):
            warnings.warn(line, AimWarning, stacklevel=4)
