"""Tables as delimited text, Excel workbooks and SAS transport files. Every cell comes out as text."""

import csv
import datetime as dt
import io
import math
import re
import warnings
from collections import Counter
from itertools import islice
from typing import Any, NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import ZIP_MAGIC, Input, zip_members
from aimgraph.base.report import Log
from aimgraph.base.text import to_utf8

TRANSPORT_MAGIC = b"HEADER RECORD*******LIB"
OLD_EXCEL_MAGIC = b"\xd0\xcf\x11\xe0"
HEADER_LINES = 30  # how far down a header may lie
_MEMBER = re.compile(rb"(?=HEADER RECORD\*{7}MEMB(?:ER|V8))")
_FIRST_ROW = re.compile(rb"HEADER RECORD\*{7}OBS.{57}", re.DOTALL)
_CUT_SHORT = "a SAS transport file that is cut short: it ends within a record"
_DELIMITERS = ",;\t|"
_ESCAPED_FORMULA = re.compile(r"^'(?=\s*[=+\-@])")


class Line(NamedTuple):
    number: int
    cells: list[str]


class Sheet(NamedTuple):
    """It has no empty lines. Only one of several in a file has a `name`."""

    name: str
    lines: list[Line]


def sheets_in(data: bytes, log: Log, most_lines: int | None = None) -> list[Sheet]:
    if data.startswith(ZIP_MAGIC):
        return _workbook(data, most_lines)
    if data.startswith(TRANSPORT_MAGIC):
        return _transport(data, log, most_lines)
    if data.startswith(OLD_EXCEL_MAGIC):
        raise ReadError("a workbook in Excel's old format, or an encrypted one; save it as .xlsx or .csv")
    return [_delimited(to_utf8(data, log).decode(), most_lines)]


def is_workbook(members: list[Input]) -> bool:
    """Of a zip file's members."""
    return any(member.name.endswith("/xl/workbook.xml") for member in members)


def as_text(value: Any) -> str:
    if value is None or (isinstance(value, float) and math.isnan(value)):
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"  # which is all that a spreadsheet keeps
    if isinstance(value, dt.datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return str(value).strip()


def _delimited(text: str, most_lines: int | None) -> Sheet:
    text = re.sub(r"\r\n?", "\n", text)
    head = text.split("\n", HEADER_LINES)[:HEADER_LINES]
    delimiter = max(_DELIMITERS, key=lambda mark: _cells_in_common(head, mark))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=delimiter != "\t")
    lines = []
    try:
        for row in islice(reader, most_lines):
            cells = [_ESCAPED_FORMULA.sub("", cell.strip()) for cell in row]
            if any(cells) and not (reader.line_num == 1 and cells[0].startswith("sep=")):
                lines.append(Line(reader.line_num, cells))
    except csv.Error as error:
        raise ReadError(f"not a table: {error}", place=f"line {reader.line_num}") from None
    return Sheet("", lines)


def _cells_in_common(lines: list[str], delimiter: str) -> int:
    """The true delimiter parts many lines alike. A decimal comma or a title does not."""
    widths = Counter(re.sub(r'"[^"]*"', "", line).count(delimiter) for line in lines)
    return max(width * count for width, count in widths.items())


def _workbook(data: bytes, most_lines: int | None) -> list[Sheet]:
    import openpyxl

    if not is_workbook(zip_members(Input("", data, len(data)))):  # which also refuses one that expands too far
        raise ReadError("a zip file, and not a table; unpack it first")
    sheets = []
    try:
        with warnings.catch_warnings(action="ignore"):  # of styles and extensions that it does not keep
            for worksheet in openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
                worksheet.reset_dimensions()  # some writers state them wrongly
                rows = enumerate(islice(worksheet.iter_rows(), most_lines), 1)
                lines = [Line(number, list(map(_shown, row))) for number, row in rows]
                sheets.append(Sheet(worksheet.title, [line for line in lines if any(line.cells)]))
    except Exception as error:  # openpyxl raises many kinds on a damaged file
        raise ReadError(f"not a workbook that can be read: {error}") from None
    return sheets


def _shown(cell: Any) -> str:
    """Excel turns 2014-02 into a date that it shows without a day, and 0022 into a number that it pads."""
    value = cell.value
    if isinstance(value, dt.date) and not re.search("d", cell.number_format, re.IGNORECASE):
        return f"{value:%Y-%m}"
    if type(value) is int and re.fullmatch("00+", cell.number_format):
        return str(value).zfill(len(cell.number_format))
    return as_text(value)


def _transport(data: bytes, log: Log, most_lines: int | None) -> list[Sheet]:
    if len(data) % 80 and not most_lines:
        raise ReadError(_CUT_SHORT)
    library, *members = _MEMBER.split(data)
    return [_member(library + member, log, most_lines, is_named=len(members) > 1) for member in members]


def _member(data: bytes, log: Log, most_lines: int | None, *, is_named: bool) -> Sheet:
    import pyreadstat

    def read(encoding: str | None) -> Any:
        return pyreadstat.read_xport(
            io.BytesIO(data), output_format="dict", row_limit=most_lines or 0, encoding=encoding
        )

    try:
        try:
            columns, about = read(None)
        except UnicodeDecodeError:
            columns, about = read("WINDOWS-1252")
            log.warn("encoding", "not UTF-8; read as Windows-1252, so check accented text")
    except Exception as error:  # as pyreadstat does
        raise ReadError(f"not a SAS transport file that can be read: {error}") from None
    if not most_lines and _ends_within_a_row(data, sum(about.variable_storage_width.values())):
        raise ReadError(_CUT_SHORT)
    rows = enumerate(zip(*columns.values(), strict=True), 1)
    lines = [Line(0, list(columns)), *(Line(number, list(map(as_text, row))) for number, row in rows)]
    return Sheet(about.table_name if is_named else "", [line for line in lines if any(line.cells)])


def _ends_within_a_row(data: bytes, width: int) -> bool:
    """After the last row there are only blanks, to fill the record."""
    header = _FIRST_ROW.search(data)
    rest = (len(data) - header.end()) % width if header and width else 0
    return rest >= 80 or bool(data[len(data) - rest :].strip(b" \0"))
