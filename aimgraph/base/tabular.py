"""Rows for people, spreadsheets and programs."""

import csv
import datetime as dt
import io
import json
import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, BinaryIO, TextIO

from aimgraph.base.errors import require
from aimgraph.base.output import whole_file

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)


def visible(text: str) -> str:
    """Text that cannot move the cursor or start a new line."""
    return _CONTROL.sub(lambda match: ascii(match[0])[1:-1], text)


def cell(value: Any) -> str:
    if value is None:
        return ""
    if type(value) is float:
        return str(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list):
        return json.dumps(value, separators=(",", ":"))
    return value.isoformat() if isinstance(value, (dt.date, dt.time)) else str(value)


def inert(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. A negative number stays a number."""
    risky = text.lstrip()[:1] in ("=", "+", "-", "@") or text[:1] in ("\t", "\r")
    return "'" + text if risky and not _NUMBER.fullmatch(text) else text


def _for_spreadsheet(value: Any) -> str:
    """Nearly every cell is empty, or text that starts with a letter or digit. Those need no closer look."""
    if type(value) is str:
        return value if value[:1].isalnum() else inert(value)
    return "" if value is None else cell(value)


def _write_delimited(text: TextIO, delimiter: str, rows: Iterable[Sequence[Any]]) -> None:
    """The csv module looks at each character, so it gets only the rows that need quoting."""
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\r\n")
    for row in rows:
        cells = list(map(_for_spreadsheet, row))
        line = delimiter.join(cells)
        if line and line.count(delimiter) < len(cells) and not ('"' in line or "\n" in line or "\r" in line):
            text.write(line + "\r\n")
        else:
            writer.writerow(cells)


def write_rows(stream: BinaryIO, form: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    if form == "parquet":
        return _write_parquet(stream, columns, rows)
    text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
    try:
        if form == "json":
            text.write("[")
            for position, row in enumerate(rows):
                values = (cell(v) if isinstance(v, float) and not math.isfinite(v) else v for v in row)
                record = json.dumps(dict(zip(columns, values, strict=True)), ensure_ascii=False, default=cell)
                text.write(f"{',' * bool(position)}\n  {record}")
            text.write("\n]\n")
        elif form == "table":
            from tabulate import tabulate

            # People have no use for the noise in the last digits of an average. The other formats keep it.
            cells = [[visible(cell(float(f"{v:.15g}") if type(v) is float else v)) for v in row] for row in rows]
            text.write(tabulate(cells, list(map(visible, columns)), disable_numparse=True) + "\n")
        else:
            _write_delimited(text, "," if form == "csv" else "\t", chain([columns], rows))
    finally:
        text.detach()


def _write_parquet(stream: BinaryIO, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    arrow, parquet = (require(module, "Parquet", "pandas") for module in ("pyarrow", "pyarrow.parquet"))
    arrays = []
    for values in list(zip(*rows, strict=True)) or [()] * len(columns):
        try:
            arrays.append(arrow.array(values))
        except (arrow.ArrowException, OverflowError):  # numbers and text in one column
            arrays.append(arrow.array([None if value is None else cell(value) for value in values]))
    parquet.write_table(arrow.table(arrays, names=list(columns)), stream)


def write_table(out: str, form: str, columns: Sequence[str], rows: Iterable[Sequence[Any]]) -> None:
    with whole_file(out) as stream:
        write_rows(stream, form, columns, rows)
