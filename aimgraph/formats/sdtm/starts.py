"""A table of each patient's start of treatment."""

from collections.abc import Iterable

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import IO_ERRORS, Input, read_error, read_limited
from aimgraph.base.report import Log, excerpt
from aimgraph.document.values import as_name
from aimgraph.facts.code_lists import squeezed
from aimgraph.formats.sdtm.dates import Dates
from aimgraph.formats.sdtm.sheets import HEADER_LINES, Line, Sheet, sheets_in
from aimgraph.formats.sdtm.tables import MISSING, place_of

# The names of the two columns, those that say most first. Case and punctuation do not count.
PATIENT_COLUMNS = ("USUBJID", "patient_id", "patient", "SUBJID", "subject_id", "subject", "id")
START_COLUMNS = (
    *("start_date", "start", "start of treatment", "treatment start", "treatment start date"),
    *("TRTSDT", "RFXSTDTC", "RANDDT", "RFSTDTC", "date"),
)


def read_starts(item: Input, log: Log) -> dict[str, str]:
    """YYYY-MM-DD or YYYY-MM, by patient id. Raises a `ReadError` that names the input."""
    try:
        with item.open() as stream:
            sheets = sheets_in(read_limited(stream), log)
        found = [_starts(sheet, log) for sheet in sheets]
        if all(starts is None for starts in found):
            raise ReadError("a table of starts has patient_id and start_date, or USUBJID with TRTSDT or RANDDT")
        return checked_starts([(*entry, "") for starts in found for entry in (starts or {}).items()], "the table")
    except (ReadError, *IO_ERRORS) as error:
        raise read_error(error, item.name) from None


def _columns(header: Line, names: tuple[str, ...]) -> list[int]:
    written = list(map(squeezed, header.cells))
    return [written.index(squeezed(name)) for name in names if squeezed(name) in written]


def _starts(sheet: Sheet, log: Log) -> dict[str, str] | None:
    for header in sheet.lines[:HEADER_LINES]:
        patients, starts = _columns(header, PATIENT_COLUMNS), _columns(header, START_COLUMNS)
        if patients and starts:
            return _below(header, sheet, patients[0], starts, log)
    return None


def _below(header: Line, sheet: Sheet, patient: int, starts: list[int], log: Log) -> dict[str, str]:
    lines = [line for line in sheet.lines if line.number > header.number and line.cells != header.cells]
    filled = [column for column in starts if any(_cell(line, column) for line in lines)] or starts
    name = header.cells[filled[0]]
    for column in filled[1:]:
        if any(_cell(line, column) != _cell(line, filled[0]) for line in lines):
            message = f"the start is taken from {name}; {header.cells[column]} differs, so remove {name} to use that"
            log.warn("no-start", message)
    entries = [(_cell(line, patient), _cell(line, filled[0]), place_of(sheet, line)) for line in lines]
    return checked_starts(entries, name)


def _cell(line: Line, column: int) -> str:
    text = line.cells[column] if column < len(line.cells) else ""
    return "" if text in MISSING else text


def checked_starts(entries: Iterable[tuple[str, str, str]], variable: str) -> dict[str, str]:
    """An entry is a patient id, a date and where it stands. One that lacks either says nothing."""
    given = [(as_name(patient_id), text, place) for patient_id, text, place in entries if patient_id and text]
    dates = Dates(variable, (text for _, text, _ in given))
    starts: dict[str, str] = {}
    for patient_id, text, place in given:
        date = dates.iso(text, place)
        if len(date) < len("YYYY-MM"):
            raise ReadError(f"the start {excerpt(text)} has no month", place=place)
        if starts.setdefault(patient_id, date) != date:
            raise ReadError(f"{excerpt(patient_id)} has two starts, {starts[patient_id]} and {date}", place=place)
    return starts
