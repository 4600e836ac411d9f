"""Finding the tables TU and TR among inputs, and reading their rows."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import PurePath
from typing import NamedTuple, TypeVar
from unicodedata import normalize

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import IO_ERRORS, ZIP_MAGIC, Input, read_error, read_limited
from aimgraph.base.report import Log, excerpt
from aimgraph.facts.code_lists import squeezed
from aimgraph.formats.sdtm.dates import Dates
from aimgraph.formats.sdtm.sheets import HEADER_LINES, OLD_EXCEL_MAGIC, TRANSPORT_MAGIC, Line, Sheet, sheets_in

DOMAINS = ("TU", "TR")
# How R, SAS, pandas and Excel write that there is no value.
MISSING = frozenset(("", ".", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NaT", "NULL", "null", "None", "<NA>"))
_TELLING = ("TESTCD", "TEST", "LNKID", "ORRES", "STRESC", "STRESN", "DTC", "LOC", "EVAL", "SEQ")
_NEEDED = {
    "TU": (("LNKID",), ("STRESC", "ORRES")),
    "TR": (("LNKID",), ("TESTCD",), ("STRESN", "STRESC", "ORRES"), ("DTC",)),
}
_TABLE_SUFFIX = re.compile(r"\.(csv|tsv|tab|txt|psv|xpt|xport|xls[xm]?)(\.gz)?$", re.IGNORECASE)
_OTHER_SUFFIX = (".xml", ".json", ".dcm", ".ttl", ".nt", ".zip")
_NUMBERS = ("SEQ", "VISITNUM", "VISITDY", "DY")
_CODED = ("TESTCD", "STRESN", "STRESC", "STRESU", "VISITNUM")
_HEAD = 2**16
T = TypeVar("T")


class Trial(NamedTuple):
    """The inputs whose tables are read together."""

    inputs: tuple[Input, ...]


class Row(NamedTuple):
    """`values` has those that are given, by variable without the domain's letters. `date` is --DTC in ISO form."""

    domain: str
    values: dict[str, str]
    date: str
    source: str
    place: str
    names: dict[str, str]  # as the header has them

    def get(self, variable: str) -> str:
        return self.values.get(variable, "")


def domains_in(item: Input) -> set[str]:
    """Empty for anything else. A table that is named as a domain is taken for it, so that its flaw is reported."""
    stem = _TABLE_SUFFIX.sub("", PurePath(item.name).name).upper()
    is_named_so = stem in DOMAINS and item.name.lower().endswith((".csv", ".xpt", ".xlsx"))
    return _by_header(item) or ({stem} if is_named_so else set())


def _by_header(item: Input) -> set[str]:
    with suppress(ReadError, *IO_ERRORS), item.open() as stream:
        data = stream.read(_HEAD)
        if data.startswith((*ZIP_MAGIC, TRANSPORT_MAGIC, OLD_EXCEL_MAGIC)):
            data = read_limited(stream, data)
        if data.startswith(OLD_EXCEL_MAGIC):  # which is refused when it is read, and not passed over
            return {domain for domain in DOMAINS if f"{domain}TESTCD".encode() in data}
        if data.startswith(ZIP_MAGIC):
            is_possible = b"xl/workbook." in data
        else:
            is_possible = bool(re.search(rb"T[UR](TESTCD|LNKID)", data.replace(b"\0", b""), re.IGNORECASE))
        sheets = sheets_in(data, Log(), HEADER_LINES) if is_possible else []
        return {found[0] for found in map(_header, sheets) if found}
    return set()


def with_trials(items: Sequence[T | Input]) -> list[T | Input | Trial]:
    """With the tables of each folder as one item. If any folder lacks a TU or a TR, all tables are one."""
    folders: dict[PurePath, list[Input]] = defaultdict(list)
    found: dict[PurePath, set[str]] = defaultdict(set)
    others: list[T | Input | Trial] = []
    for item in items:
        if isinstance(item, Input) and may_be_table(item) and (domains := domains_in(item)):
            folders[PurePath(item.name).parent].append(item)
            found[PurePath(item.name).parent] |= domains
        else:
            others.append(item)
    if all(len(domains) == len(DOMAINS) for domains in found.values()):
        return [*others, *(Trial(tuple(inputs)) for inputs in folders.values())]
    return [*others, Trial(tuple(item for inputs in folders.values() for item in inputs))]


def may_be_table(item: Input) -> bool:
    return not item.name.endswith(_OTHER_SUFFIX) and (item.named or bool(_TABLE_SUFFIX.search(item.name)))


def rows_of(item: Input, log: Log) -> list[Row]:
    """Raises a `ReadError` that names the input."""
    rows: list[Row] = []
    try:
        with item.open() as stream:
            sheets = sheets_in(read_limited(stream), log)
        for sheet in sheets:
            if found := _header(sheet):
                rows += _rows(sheet, *found, log)
            elif len(sheets) == 1:
                raise ReadError(
                    "it has no header with the variables of TU or TR" if sheet.lines else "the table is empty"
                )
            elif sheet.lines:
                log.warn("unknown-field", f"the sheet {excerpt(sheet.name)} is neither TU nor TR, and is not read")
    except (ReadError, *IO_ERRORS) as error:
        raise read_error(error, item.name) from None
    return rows


def _header(sheet: Sheet) -> tuple[str, Line] | None:
    """A title, or the variables' labels, may stand above it. ADaM copies these variables, and adds PARAMCD."""
    for line in sheet.lines[:HEADER_LINES]:
        names = {cell.upper() for cell in line.cells}
        for domain in DOMAINS:
            if len(names.intersection(domain + name for name in _TELLING)) > 1 and "PARAMCD" not in names:
                return domain, line
    return None


def place_of(sheet: Sheet, line: Line) -> str:
    return f"{sheet.name}, line {line.number}" if sheet.name else f"line {line.number}"


def _rows(sheet: Sheet, domain: str, header: Line, log: Log) -> Iterator[Row]:
    variables = _variables(domain, header, place_of(sheet, header))
    names = {variable: cell or variable for variable, cell in zip(variables, header.cells, strict=True)}
    records = []
    for line in sheet.lines:
        if line.number <= header.number or line.cells == header.cells:
            continue
        place = place_of(sheet, line)
        if any(line.cells[len(variables) :]):
            raise ReadError(f"the row has {len(line.cells)} cells, and the header {len(variables)}", place=place)
        values = {name: cell for name, cell in zip(variables, line.cells, strict=False) if cell not in MISSING}
        if values.get("USUBJID", "").casefold() == "unique subject identifier":  # the variables' labels
            continue
        if "USUBJID" in values and squeezed(normalize("NFKC", values.get("DOMAIN", domain))) == domain.lower():
            records.append((values, place))
        else:
            log.warn("bad-row", f"{place} is no row of {domain} with a USUBJID, and is left out")
    _check_end(sheet, header, log)
    dates = Dates(f"{domain}DTC", (values.get("DTC", "") for values, _ in records))
    for values, place in records:
        for name in values.keys() & _CODED:  # East Asian keyboards type wide letters and digits
            values[name] = normalize("NFKC", values[name])
        for name in values.keys() & _NUMBERS:
            values[name] = re.sub(r"\.0+$", "", values[name].replace(",", "."))
        yield Row(domain, values, dates.iso(values.get("DTC", ""), place), log.source, place, names)


def _variables(domain: str, header: Line, place: str) -> list[str]:
    written = [cell.upper() or f"COLUMN{number}" for number, cell in enumerate(header.cells, 1)]
    variables = [name.removeprefix(domain) for name in written]
    for name, variable in zip(written, variables, strict=True):
        if variables.count(variable) > 1:
            raise ReadError(f"the header has {excerpt(name)} twice", place=place)
    if "USUBJID" not in variables:
        raise ReadError(f"{domain} has no variable USUBJID", place=place)
    for choices in _NEEDED[domain]:
        if set(choices).isdisjoint(variables):
            raise ReadError(f"{domain} has no variable {' or '.join(domain + name for name in choices)}", place=place)
    return variables


def _check_end(sheet: Sheet, header: Line, log: Log) -> None:
    """Some programs leave out the empty cells at the end of each row, so only a lone short row is a sign."""
    short = [line for line in sheet.lines if line.number > header.number and len(line.cells) < len(header.cells)]
    if short == sheet.lines[-1:] and not sheet.name:
        log.warn("bad-row", "the last row has too few cells; the file may be cut short", place_of(sheet, short[0]))
