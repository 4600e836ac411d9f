"""Dates as SDTM, SAS and spreadsheets spell them."""

import re
from collections.abc import Iterable

from aimgraph.base.errors import ReadError
from aimgraph.base.report import excerpt
from aimgraph.document.times import parse_time

_MONTHS = (
    *("january", "february", "march", "april", "may", "june"),
    *("july", "august", "september", "october", "november", "december"),
)
_TIME = r"(?:[T :,]+\d\d?:\d\d.*|T.*)?"
_PATTERNS = (
    rf"(?P<year>\d{{4}})([-/.])(?P<month>\d\d?)(?:\2(?:(?P<day>\d\d?)|-|UNK?))?{_TIME}",
    r"(?P<year>(?:19|20)\d\d)(?:---.*)?",
    r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)(?:T?\d{4,6})?",
    rf"(?:(?P<day>\d\d?)|UNK?)?[-/. ]*(?P<month>[a-z]{{3,9}})[-/., ]*(?P<year>\d{{4}}){_TIME}",
    rf"(?P<month>[a-z]{{3,9}})\.? (?P<day>\d\d?),? (?P<year>\d{{4}}){_TIME}",
    r"(?P<month>\d\d?)[-/.](?P<year>\d{4})",
    rf"(?P<day>\d\d?)\. ?(?P<month>\d\d?)\. ?(?P<year>\d{{4}}){_TIME}",  # no country has the month first with dots
)
_EITHER_ORDER = re.compile(rf"(\d\d?)[-/](\d\d?)[-/](\d{{4}}){_TIME}", re.ASCII)


class Dates:
    """One column's. In 01/02/2014, the column's other dates may show which number is the day."""

    def __init__(self, variable: str, texts: Iterable[str]) -> None:
        self.variable = variable
        pairs = [(int(match[1]), int(match[2])) for match in map(_EITHER_ORDER.fullmatch, set(texts)) if match]
        self.has_day_first = any(first > 12 for first, _ in pairs)
        self.has_month_first = any(second > 12 for _, second in pairs)
        self._known: dict[str, str] = {"": ""}

    def iso(self, text: str, place: str) -> str:
        """YYYY-MM-DD, YYYY-MM or YYYY. Raises `ReadError` if it is no date, or may be two."""
        if text not in self._known:
            date = "-".join(f"{number:02}" for number in self._numbers(text, place))
            if not parse_time(date):
                raise self._error(text, "is no date with a year of four digits", place)
            self._known[text] = date
        return self._known[text]

    def _numbers(self, text: str, place: str) -> list[int]:
        if match := _EITHER_ORDER.fullmatch(text):
            first, second, year = map(int, match.groups())
            if first != second and self.has_day_first == self.has_month_first:
                raise self._error(text, "is ambiguous: either number may be the day", place)
            return [year, second, first] if self.has_day_first else [year, first, second]
        for pattern in _PATTERNS:
            if match := re.fullmatch(pattern, text, re.ASCII | re.IGNORECASE):
                parts = match.groupdict()
                return [_number(parts[name]) for name in ("year", "month", "day") if parts.get(name)]
        return []

    def _error(self, text: str, fault: str, place: str) -> ReadError:
        return ReadError(f"the date {excerpt(text)} in {self.variable} {fault}; write it as YYYY-MM-DD", place=place)


def _number(part: str) -> int:
    """0 for a word that is no month."""
    if part.isdigit():
        return int(part)
    return next((number for number, name in enumerate(_MONTHS, 1) if name.startswith(part.lower())), 0)
