"""Dates and times: ISO 21090 TS text, its ISO 8601 spellings, and XML Schema's literals."""

import datetime as dt
import re
from functools import lru_cache
from typing import NamedTuple

_ZONE = r"\ ?(?P<zone>Z|[+-]\d\d(?::?\d\d)?)?"
_FRACTION = r"(?:[.,](?P<fraction>\d+))?"
_DAY_AND_TIME = (
    rf"(?P<year>\d{{4}})(?:(?P<month>\d\d)(?:(?P<day>\d\d)"
    rf"(?:T?(?P<hour>\d\d)(?:(?P<minute>\d\d)(?:(?P<second>\d\d){_FRACTION})?)?)?)?)?\ ?(?P<zone>Z|[+-]\d{{4}})?",
    rf"(?P<year>\d{{4}})(?P<mark>[-/.])(?P<month>\d\d)(?:(?P=mark)(?P<day>\d\d)"
    rf"(?:[T ](?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d){_FRACTION})?)?{_ZONE})?",
)
_TIME = (
    rf"(?P<hour>\d\d)(?:(?P<minute>\d\d)(?:(?P<second>\d\d){_FRACTION})?)?{_ZONE}",
    # NCI's toolkit writes a time of day with a sign: +00:00:00.000000
    rf"\+?(?P<hour>\d\d?):(?P<minute>\d\d)(?::(?P<second>\d\d){_FRACTION})?{_ZONE}",
)
_PATTERNS = {
    False: [re.compile(p, re.ASCII) for p in _DAY_AND_TIME],
    True: [re.compile(p, re.ASCII) for p in (*_TIME, *(f"(?=.{{8}}){p}" for p in _DAY_AND_TIME))],
}


class Moment(NamedTuple):
    """A date, a time or both, to the precision given. Each part is normalised, so equal moments compare equal."""

    date: str  # YYYY, YYYY-MM, YYYY-MM-DD or ""
    time: str  # hh:mm:ss with any fraction, or ""
    zone: str  # +hh:mm or ""

    @property
    def lexical(self) -> str:
        """The XML Schema spelling. A zone without a time is left out, as RDF tools drop it."""
        return "T".join(filter(None, (self.date, self.time))) + (self.zone if self.time else "")

    @property
    def datatype(self) -> str:
        if self.time:
            return "dateTime" if self.date else "time"
        return {4: "gYear", 7: "gYearMonth", 10: "date"}[len(self.date)]

    @property
    def text(self) -> str:
        """The ISO 21090 and DICOM spelling."""
        return self.date.replace("-", "") + self.time.replace(":", "") + self.zone.replace(":", "")

    @property
    def day(self) -> str:
        """YYYY-MM-DD, or "" if the date is partial or is the first or last year, which tools write for "unknown"."""
        return self.date if len(self.date) == 10 and self.date[:4] not in ("0001", "9999") else ""


@lru_cache(maxsize=4096)
def parse_time(text: str, time_of_day: bool = False) -> Moment | None:
    """Read a TS. `None` if it is no real moment, or if its order of day and month cannot be known."""
    bare = text.strip()
    match = next(filter(None, (pattern.fullmatch(bare) for pattern in _PATTERNS[time_of_day])), None)
    if not match:
        return None
    part = {name: digits for name, digits in match.groupdict().items() if digits}
    clock = [int(part.get(name, 0)) for name in ("hour", "minute", "second")]
    zone = part.get("zone", "").replace("Z", "+00").replace(":", "")
    zone = zone and f"{zone[:3]}:{zone[3:] or '00'}".replace("-00:00", "+00:00")
    try:
        dt.date(*(int(part.get(name, 1)) for name in ("year", "month", "day")))
        time = dt.time(clock[0], clock[1], clock[2]).isoformat()
    except ValueError:
        return None
    if zone and (zone[1:] > "14:00" or zone[4:] > "59"):
        return None
    fraction = part.get("fraction", "")[:6].rstrip("0")
    date = "-".join(part[name] for name in ("year", "month", "day") if name in part)
    return Moment(date, time + (fraction and "." + fraction) if "hour" in part else "", zone)


def real_day(text: str | None) -> str:
    """The calendar day of a TS as YYYY-MM-DD, or "" if it names none."""
    moment = parse_time(text) if text else None
    return moment.day if moment else ""
