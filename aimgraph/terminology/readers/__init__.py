"""Readers for the terminology files that people download."""

import io
import json
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from aimgraph.base.errors import ReadError
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.inputs import IO_ERRORS, Input, is_zip, printable, read_error, read_limited, zip_members
from aimgraph.base.report import Log, Report
from aimgraph.base.syntax import TOO_DEEP
from aimgraph.base.text import marked_encoding, to_utf8
from aimgraph.terminology.entries import MAPPINGS, Terminology
from aimgraph.terminology.readers import anatomic, obo, obograph, owl, rf2, sssom, tables
from aimgraph.terminology.succession import latest

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]

_KNOWN = re.compile(r"(^|/)(?!\.|release_package)[^/]*\.(owl|rdf|ttl|nt|obo|csv|tsv|json|jsonld)(\.gz)?$", re.I)
_METADATA = re.compile(r"\.ya?ml$", re.IGNORECASE)
_HEAD = 2**16


def each_path(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def read_terminologies(paths: Paths, report: Report) -> list[Terminology]:
    """The terminologies in files, folders and zip files. Each path that fails goes to `report`."""
    inputs: dict[Path, list[Input]] = {}
    for path in each_path(paths):
        try:
            inputs[path] = _inputs(path)
        except (ReadError, *IO_ERRORS) as error:
            report.fail(read_error(error, str(path)))
    everything = [item for items in inputs.values() for item in items]
    # The files of one package of SNOMED CT may be named one by one.
    loose_parts = [item for item in everything if item.named and rf2.is_part(item.name)]
    found = _read(str(Path(loose_parts[0].name).parent), loose_parts, [], report) if loose_parts else []
    for path, items in inputs.items():
        parts = [item for item in items if rf2.is_part(item.name)]
        files = [item for item in items if not rf2.is_part(item.name) and (item.named or _KNOWN.search(item.name))]
        if not (parts or files):
            report.fail(ReadError("holds no terminology", str(path)))
        found += _read(str(path), [item for item in parts if not item.named], [], report)
        for item in files:
            if not _is_metadata_of_another(item, everything):
                found += _read(item.name, [item], everything, report)
    return latest(found, report)


def _inputs(path: Path) -> list[Input]:
    files = sorted(one for one in path.rglob("*") if one.is_file()) if path.is_dir() else [path]
    items = [Input(printable(str(one)), str(one), one.stat().st_size, one == path) for one in files]
    return [member for item in items for member in (zip_members(item) if is_zip(item) else [item])]


def _read(path: str, items: list[Input], neighbours: list[Input], report: Report) -> list[Terminology]:
    """One file, or the files of RF2."""
    if not items:
        return []
    log = Log(path)
    try:
        found = rf2.read(items) if rf2.is_part(items[0].name) else [_read_file(items[0], neighbours, log)]
        # A mapping set may well say only that terms have no match.
        found = [one for one in found if one.entries or one.header.kind == MAPPINGS]
        if not found:
            raise ReadError("holds no terms")
    except (ReadError, *IO_ERRORS) as error:
        report.fail(read_error(error, path))
        found = []
    report.extend(log.take())
    for terminology in found:
        terminology.path = path
        terminology.header.file = fingerprint(os.path.realpath(path))
        terminology.header.size = len(terminology.own)
    return found


def _read_file(item: Input, neighbours: list[Input], log: Log) -> Terminology:
    if _METADATA.search(item.name):
        raise ReadError("YAML is no terminology; if it describes a mapping set, give the table that lies beside it")
    with item.open() as stream:
        head = stream.read(_HEAD)
        is_json = head.lstrip()[:1] in (b"{", b"[") and not obo.is_obo(head)
        if not marked_encoding(head) and not is_json and owl.syntax_of(head) and len(head) == _HEAD:
            return owl.read(item.open, head, log)  # streamed, as it may be very large
        data = to_utf8(read_limited(stream, head), log)
    if obo.is_obo(data[:_HEAD]) and not owl.syntax_of(data[:_HEAD]):
        return obo.read(data.decode(), lambda: io.BytesIO(data), log)
    if data.lstrip()[:1] in (b"{", b"["):
        return _read_json(data, log)
    if owl.syntax_of(data[:_HEAD]):
        return owl.read(lambda: io.BytesIO(data), data, log)
    return tables.read(data.decode(), _metadata_beside(item, neighbours), log)


def _read_json(data: bytes, log: Log) -> Terminology:
    expected = "JSON-LD, OBO Graph JSON, SSSOM or Anatomic Locations"
    try:
        content = json.loads(data)
        json.dumps(content, ensure_ascii=False).encode()  # fails on half of a surrogate pair, which no store can hold
        keys = content.keys() if isinstance(content, dict) else ()
        if "graphs" in keys:
            expected = "OBO Graph JSON"
            return obograph.read(content, lambda: io.BytesIO(data), log)
        if "mappings" in keys:
            expected = "SSSOM"
            return sssom.read_json(content, log)
        if "bodyParts" not in keys and owl.syntax_of(data[:_HEAD]):
            return owl.read(lambda: io.BytesIO(data), data, log)
        return anatomic.read(content)
    except json.JSONDecodeError as error:
        raise ReadError(f"not valid JSON: {error.msg}", place=f"line {error.lineno}") from None
    except RecursionError:
        raise ReadError(TOO_DEEP) from None
    except (KeyError, TypeError, ValueError, AttributeError):
        raise ReadError(f"JSON that is not {expected}") from None


def _stem(name: str) -> str:
    return re.sub(r"(\.sssom)?(\.\w+?)?(\.gz)?$", "", name, count=1, flags=re.IGNORECASE)


def _is_metadata_of_another(item: Input, everything: list[Input]) -> bool:
    tables_given = (other for other in everything if not _METADATA.search(other.name))
    return bool(_METADATA.search(item.name)) and any(_stem(other.name) == _stem(item.name) for other in tables_given)


def _metadata_beside(table: Input, neighbours: list[Input]) -> dict[str, Any]:
    """SSSOM lets a table's metadata lie in a YAML file of the same name."""
    candidates = [other for other in neighbours if _METADATA.search(other.name)]
    if table.named and isinstance(table.origin, str):
        paths = [Path(_stem(table.origin) + end) for end in (".sssom.yml", ".sssom.yaml", ".yml", ".yaml")]
        candidates += [Input(printable(str(path)), str(path), 0) for path in paths if path.is_file()]
    for item in candidates:
        if _stem(item.name) == _stem(table.name):
            with item.open() as stream:
                return sssom.metadata(to_utf8(read_limited(stream), Log()).decode(), item.name)
    return {}
