"""Which of two times is the later."""

import calendar
import datetime as dt
from functools import lru_cache
from typing import NamedTuple

from aimgraph.document.times import parse_time

# How far the clock of a time without a zone may be from UTC.
_WIDEST_ZONE = dt.timedelta(hours=14)


class Instant(NamedTuple):
    """In UTC if it has a zone, and otherwise as the clock read. A date alone lasts a day."""

    start: dt.datetime
    end: dt.datetime
    has_zone: bool


def is_later(time: str, other: str) -> bool:
    """Whether it certainly is. A missing time is neither later nor earlier than any."""
    if not time or not other or time == other:
        return False
    instant, other_instant = instant_of(time), instant_of(other)
    margin = dt.timedelta() if instant.has_zone == other_instant.has_zone else _WIDEST_ZONE
    return instant.start - other_instant.end > margin


def with_zone_of(time: str, other: str) -> str:
    """A time without a zone is in that of its document."""
    moment, other_moment = parse_time(time), parse_time(other)
    if not moment or not other_moment or moment.zone:
        return time
    return moment._replace(zone=other_moment.zone).lexical


@lru_cache(maxsize=4096)
def instant_of(time: str) -> Instant:
    """`time` is a real day as XML Schema spells it, with or without a time and a zone."""
    moment = dt.datetime.fromisoformat(time)
    if "T" not in time:
        return Instant(moment, moment.replace(hour=23, minute=59, second=59), has_zone=False)
    in_utc = moment.replace(tzinfo=None) - (moment.utcoffset() or dt.timedelta())
    return Instant(in_utc, in_utc, has_zone=moment.tzinfo is not None)


def first_day(date: str) -> dt.date:
    """Of a date that is YYYY-MM-DD or YYYY-MM."""
    return dt.date.fromisoformat(f"{date}-01"[:10])


def last_day(date: str) -> dt.date:
    day = first_day(date)
    if len(date) == len("YYYY-MM"):
        return day.replace(day=calendar.monthrange(day.year, day.month)[1])
    return day
