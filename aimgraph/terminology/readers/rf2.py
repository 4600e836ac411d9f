"""Packages of SNOMED CT in RF2: editions, extensions and translations."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator
from sys import intern
from typing import NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import Input
from aimgraph.terminology import snomed
from aimgraph.terminology.entries import RF2, Header, Terminology
from aimgraph.terminology.schemes import SNOMED

_FULLY_SPECIFIED_NAME = "900000000000003001"
_RELATIONS = {
    "116680003": snomed.IS_A,
    **dict.fromkeys(("123005000", "774081006", "733928003", "733930001", "733931002", "733932009"), snomed.PART_OF),
}
_SUCCESSORS = dict.fromkeys(("900000000000526001", "900000000000527005"), snomed.SUCCESSOR)  # replaced by, same as
# Only a whole edition has so many concepts.
_EDITION = 100_000
# A row that is not yet published has no time, and is later than any other.
_UNPUBLISHED = "99999999"
# A snapshot has the latest row of each id, a full file has all rows, and a delta has those that are new.
_RELEASE_TYPES = ("Snapshot", "Full", "Delta")
_FILE_NAME = re.compile(
    r"(sct2_(?P<content>Concept|Description|Relationship|StatedRelationship)_|der2_cRefset_Association(Reference)?)"
    r"(?P<summary>[^/]*?)(?P<release_type>Snapshot|Full|Delta)(-(?P<language>[A-Za-z-]+))?"
    r"(_(?P<namespace>[^/_]*)_(?P<date>\d{8}))?[^/]*$"
)


class _File(NamedTuple):
    item: Input
    content: str
    release_type: str
    date: str


def is_part(name: str) -> bool:
    return re.search(r"(^|/)x?(sct2|der2)_[^/]*\.txt(\.gz)?$", name) is not None


def read(items: list[Input]) -> list[Terminology]:
    """Files make one package if their names give one namespace and language."""
    packages = defaultdict(list)
    for item in items:
        if match := _FILE_NAME.search(item.name):
            parts = (match["summary"].strip("_"), match["namespace"], match["language"])
            name = " ".join([snomed.SNOMED_CT, *(part for part in parts if part not in (None, "", "INT", "en"))])
            file = _File(item, match["content"] or "Association", match["release_type"], match["date"] or "")
            packages[name].append(file)
    if not packages:
        raise ReadError("an RF2 package needs files of concepts, descriptions or relationships")
    return [_package(name, _without_repeats(files)) for name, files in sorted(packages.items())]


def _without_repeats(files: list[_File]) -> list[_File]:
    """A package has its content in up to three release types, and has stated relationships beside the inferred ones."""
    if any(file.content == "Relationship" for file in files):
        files = [file for file in files if file.content != "StatedRelationship"]
    kept = []
    for file in files:
        offered = {other.release_type for other in files if (other.content, other.date) == (file.content, file.date)}
        if file.release_type == min(offered, key=_RELEASE_TYPES.index):
            kept.append(file)
    return kept


def _package(name: str, files: list[_File]) -> Terminology:
    found = Terminology(Header(name, max(file.date for file in files), kind=RF2))
    for file in files:
        for code, row in _rows_of(file):
            iri = intern(SNOMED.stem + code)
            found[iri].rows += ("\t".join(row),)
            if row.says in (snomed.ENGLISH_NAME, snomed.OTHER_NAME, snomed.SYNONYM):
                found.own.add(iri)
    # What is not whole gets a name of its own, so that it never replaces what is.
    contents = {file.content for file in files}
    if all(file.release_type == "Delta" for file in files):
        found.header.name += f" changes of {found.header.version}"
    elif not ({"Concept", "Description"} <= contents and any("Relationship" in content for content in contents)):
        found.header.name += " " + " and ".join(content.lower() + "s" for content in sorted(contents))
    elif name == snomed.SNOMED_CT or len(found.entries) > _EDITION:
        found.header.complete = (SNOMED.stem,)
    return found


def _rows_of(file: _File) -> Iterator[tuple[str, snomed.Row]]:
    """Each row that matters here, with the id of its concept."""
    if file.content == "Concept":
        for key, time, is_active, (code,) in _lines(file.item, "id"):
            yield code, snomed.Row("c" + key, time, snomed.NOTHING if is_active else snomed.RETIRED, "")
    elif file.content == "Description":
        for key, time, is_active, cells in _lines(file.item, "conceptId", "languageCode", "typeId", "term"):
            code, language, kind, name = cells
            says = snomed.SYNONYM
            if kind == _FULLY_SPECIFIED_NAME:
                says = snomed.ENGLISH_NAME if language == "en" else snomed.OTHER_NAME
            yield code, _row("d" + key, time, is_active, says, name)
    else:
        letter, kinds, columns = "r", _RELATIONS, ("sourceId", "destinationId", "typeId")
        if file.content == "Association":
            letter, kinds, columns = "a", _SUCCESSORS, ("referencedComponentId", "targetComponentId", "refsetId")
        for key, time, is_active, (code, target, kind) in _lines(file.item, *columns):
            if kind in kinds:
                yield code, _row(letter + key, time, is_active, kinds[kind], target)


def _row(component: str, time: str, is_active: bool, says: str, value: str) -> snomed.Row:
    return snomed.Row(component, time, says, value) if is_active else snomed.Row(component, time, snomed.NOTHING, "")


def _lines(item: Input, *columns: str) -> Iterator[tuple[str, str, bool, list[str]]]:
    """Each line's id, effective time, whether it is active, and these cells."""
    numeric = [n for n, column in enumerate(columns) if column == "id" or column.endswith("Id")]
    with item.open() as stream:
        lines = (line.rstrip("\r\n").split("\t") for line in io.TextIOWrapper(stream, "utf-8-sig", newline="\n"))
        number = 1
        try:
            header = next(lines, [])
            active, *positions = (header.index(column) for column in ("active", *columns))
            key, time = (header.index(column) if column in header else None for column in ("id", "effectiveTime"))
            for number, line in enumerate(lines, 2):
                if line == [""]:
                    continue
                cells = [line[position] for position in positions]
                if not all(cells[n].isascii() and cells[n].isdigit() for n in numeric):
                    raise ValueError
                own_id = f"line {number}" if key is None else line[key]
                own_time = "" if time is None else line[time] or _UNPUBLISHED
                yield own_id, own_time, line[active] == "1", cells
        except (ValueError, IndexError):
            raise ReadError(f"line {number} of {item.name.rpartition('/')[2]} is not RF2") from None
