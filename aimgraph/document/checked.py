"""Values that a program gives to a field: checked against the model, and put into the form that documents hold."""

import datetime as dt
import numbers
import uuid
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Any, Protocol

from aimgraph.base.errors import ModelError
from aimgraph.base.report import excerpt
from aimgraph.document.times import parse_time
from aimgraph.document.values import Code
from aimgraph.model import TIME_OF_DAY, Class, Field


class _DicomCode(Protocol):
    @property
    def scheme_designator(self) -> str: ...


# A `Code`, one of pydicom's or highdicom's, or (code, scheme, meaning).
Term = Code | _DicomCode | tuple[str, str, str]
_EXPECTED = {
    "BL": "True or False",
    "CD": "a Code, a pydicom Code or (code, scheme, meaning)",
    "II": "a UID as text",
    "INT": "a whole number",
    "REAL": "a number",
    "ST": "text",
    "TS": "a date, a datetime or text such as 20240318093000",
    TIME_OF_DAY: "a time or text such as 093000",
}


def new_uid() -> str:
    return f"2.25.{uuid.uuid4().int}"


# The values of `FILLED_IN` fields that are not given. Any other is a new UID.
DEFAULTS: dict[str, Callable[[], Any]] = {
    "dateTime": lambda: dt.datetime.now().replace(microsecond=0),
    "aimVersion": lambda: "AIMv4_2",
    "includeFlag": lambda: True,
}


def checked(uml: Class, name: str, value: Any) -> Any:
    if not (field := uml.fields.get(name)):
        raise ModelError(f"{uml.name} has no field {name!r}; it has {', '.join(uml.fields)}")
    if value is None:
        return [] if field.many else None
    is_one = not field.many or isinstance(value, str) or not isinstance(value, Iterable) or _code(value) is not None
    members = [value] if is_one else list(value)
    converted = [_convert(field, member) for member in members]
    for given, result in zip(members, converted, strict=True):
        if result is None:
            kinds = (
                [c.name for c in field.target.concrete]
                if field.target
                else field.enumeration and field.enumeration.values
            )
            expected = " or ".join(kinds) if kinds else _EXPECTED.get(field.type, field.type)
            expected += " from 0 to 1" * (name == "annotatorConfidence")
            raise ModelError(f"{uml.name}.{name} takes {expected}, not the {type(given).__name__} {excerpt(given)}")
    return converted if field.many else converted[0]


def _convert(field: Field, value: Any) -> Any:
    if field.target:
        return value if isinstance(uml := getattr(value, "uml", None), Class) and field.type in uml.lineage else None
    if field.enumeration:
        return value if value in field.enumeration.values else None
    if field.type == "CD":
        return _code(value)
    is_flag = type(value).__name__ in ("bool", "bool_")  # NumPy's too
    if field.type == "BL" or is_flag:
        return bool(value) if field.type == "BL" and is_flag else None
    if field.type == "INT":
        return int(value) if isinstance(value, numbers.Integral) else None
    if field.type == "REAL":
        is_number = isinstance(value, numbers.Real | Decimal)
        return real(value) if is_number and (field.name != "annotatorConfidence" or 0 <= value <= 1) else None
    if isinstance(value, dt.date | dt.time) and field.type.startswith("TS"):
        value = value.isoformat()
    if not isinstance(value, str) and type(value).__name__ != "PersonName":
        return None
    if field.type.startswith("TS"):
        moment = parse_time(str(value), field.type == TIME_OF_DAY)
        return moment.text if moment else None
    return str(value) if value or field.type == "ST" else None


def real(value: Any) -> float:
    """By way of text, a NumPy float32 keeps its own shortest digits and gains no noise."""
    return float(str(value) if hasattr(value, "dtype") else value)


def _code(value: Any) -> Code | None:
    if isinstance(value, Code):
        return value
    if hasattr(value, "scheme_designator"):
        return Code(value.value, value.scheme_designator, value.meaning, codeSystemVersion=value.scheme_version)
    if type(value) is tuple and len(value) == 3 and all(isinstance(part, str) for part in value):
        return Code(*value)
    return None
