"""Rows for people, spreadsheets and programs."""

import csv
import datetime as dt
import io
import json
import math
import re
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, BinaryIO

import click

from aimgraph.cli.console import Command, visible
from aimgraph.errors import UsageError, require
from aimgraph.output import whole_file

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
output = click.option("--output", "-o", "out", default="-", metavar="OUT", help="Write to a file.")


def output_options(*formats: str) -> Command:
    def decorate(command: Command) -> Command:
        help_text = "[default: from OUT's extension; else table on a terminal, and csv in a pipe]"
        command = output(command)
        return click.option("--format", "form", type=click.Choice(formats), help=help_text)(command)

    return decorate


def check_output(out: str, sources: Sequence[str]) -> None:
    """Refuse to replace an input. In an input folder that is an annotation, so an earlier table may be replaced."""
    target = Path(out).resolve()
    if out == "-" or not target.is_file():
        return
    from aimgraph.formats.detect import is_annotation
    from aimgraph.sources.listing import is_in_store, is_standard_input

    folders = [Path(source).resolve() for source in sources if Path(source).exists()]
    if (
        is_in_store(target)
        or ("-" in sources and is_standard_input(target))
        or any(target.samefile(one) or (target.is_relative_to(one) and is_annotation(target)) for one in folders)
    ):
        raise UsageError(f"{out} is one of the inputs, or lies in a store; choose another output")


def choose_format(form: str | None, out: str, sources: Sequence[str]) -> str:
    check_output(out, sources)
    target = Path(out)
    if form == "parquet" and out == "-" and sys.stdout.isatty():
        raise UsageError("Parquet is not for a terminal; give -o FILE")
    if form:
        return form
    if out == "-":
        return "table" if sys.stdout.isatty() else "csv"
    option = next(p for p in click.get_current_context().command.params if p.name == "form")
    assert isinstance(option.type, click.Choice)
    if (suffix := target.suffix[1:].lower().replace("ttl", "turtle")) not in option.type.choices:
        raise UsageError(f"the name {out!r} does not say which format to write; give --format")
    return suffix


def cell(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, list):
        return json.dumps(value, separators=(",", ":"))
    return value.isoformat() if isinstance(value, dt.date | dt.time) else str(value)


def inert(text: str) -> str:
    """Text that a spreadsheet will not run as a formula. A negative number stays a number."""
    risky = text.lstrip()[:1] in ("=", "+", "-", "@") or text[:1] in ("\t", "\r")
    return "'" + text if risky and not _NUMBER.fullmatch(text) else text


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

            cells = [[visible(cell(value)) for value in row] for row in rows]
            text.write(tabulate(cells, list(map(visible, columns)), disable_numparse=True) + "\n")
        else:
            writer = csv.writer(text, dialect="excel" if form == "csv" else "excel-tab", lineterminator="\r\n")
            writer.writerow(map(inert, columns))
            writer.writerows([inert(v) if type(v) is str else cell(v) for v in row] for row in rows)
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
