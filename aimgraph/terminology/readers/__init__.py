"""Readers for the terminology files that people download."""

import io
import os
import re
from collections.abc import Iterable
from pathlib import Path

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import IO_ERRORS, Input, is_zip, printable, read_error, read_limited, zip_members
from aimgraph.base.report import Log, Report
from aimgraph.base.text import marked_encoding, to_utf8
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers import anatomic, owl, rf2, tables
from aimgraph.terminology.vocabulary import merged

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def each_path(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def read_terminologies(paths: Paths, report: Report) -> list[Terminology]:
    """The terminologies in files, folders and zip files. Each path that fails goes to `report`."""
    found = []
    for path in each_path(paths):
        try:
            inputs = _inputs(path)
        except (ReadError, *IO_ERRORS) as error:
            report.fail(read_error(error, str(path)))
            continue
        release = [item for item in inputs if rf2.is_part(item.name)]
        others = [item for item in inputs if item.named or (item not in release and _KNOWN.search(item.name))]
        if not (release or others):
            report.fail(ReadError("holds no terminology", str(path)))
        for name, items in [
            *([(str(path), release)] if release else []),
            *((i.name, [i]) for i in others if i not in release),
        ]:
            log = Log(name)
            try:
                terminology = rf2.read(items) if items is release else _read(items[0], log)
                if not terminology.entries:
                    raise ReadError("holds no terms")
                found.append(terminology)
            except (ReadError, *IO_ERRORS) as error:
                report.fail(read_error(error, name))
            report.extend(log.take())
    return merged(found)


_KNOWN = re.compile(r"(^|/)(?!\.|release_package)[^/]*\.(owl|rdf|ttl|nt|csv|tsv|json|jsonld)(\.gz)?$", re.IGNORECASE)


def _inputs(path: Path) -> list[Input]:
    files = sorted(one for one in path.rglob("*") if one.is_file()) if path.is_dir() else [path]
    items = [Input(printable(str(one)), str(one), one.stat().st_size, one == path) for one in files]
    return [member for item in items for member in (zip_members(item) if is_zip(item) else [item])]


def _read(item: Input, log: Log) -> Terminology:
    with item.open() as stream:
        head = stream.read(2**16)
        if not marked_encoding(head) and owl.syntax_of(head) and len(head) == 2**16:
            return owl.read(item.open, head, item.name)  # streamed, as it may be very large
        data = to_utf8(read_limited(stream, head), log)
    if owl.syntax_of(data[: 2**16]):
        return owl.read(lambda: io.BytesIO(data), data, item.name)
    return (
        anatomic.read(data)
        if data.lstrip()[:1] in b"{[" and data.strip()
        else tables.read(data.decode(), item.name, log)
    )
