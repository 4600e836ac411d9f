"""Mapping sets in SSSOM, as a table or as JSON."""

import csv
import re
from collections.abc import Iterable, Mapping
from pathlib import PurePath
from typing import Any

import yaml

from aimgraph.base.errors import ReadError
from aimgraph.base.namespaces import CODE
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import MAPPINGS, Header, Terminology
from aimgraph.terminology.readers.ontology import DOWN, SAME, UP, obo_stems, property_name, relate
from aimgraph.terminology.schemes import canonical_iri, expand, is_iri, is_public, is_term

_ENDS = ("subject", "object")
# What a spreadsheet leaves after a prefix where a cell is empty.
_NO_ID = ("", "NA", "N/A", "#N/A", "NAN", "NONE", "NULL")
# A mapping's slots by name, with its line if it has one.
Records = Iterable[tuple[int | None, Mapping[str, str]]]


def is_header(columns: Iterable[str]) -> bool:
    """A mapping from plain words has a label in place of an id."""
    names = set(columns)
    return "predicate_id" in names and all(names & {f"{end}_id", f"{end}_label"} for end in _ENDS)


def embedded_metadata(lines: str, delimiter: str) -> dict[str, Any]:
    """The lines that begin with #. A spreadsheet pads them when it saves the file, and quotes some."""
    plain = []
    for line in lines.strip().splitlines():
        line = line.rstrip(delimiter + " ")
        if line.startswith('"'):
            line = delimiter.join(next(csv.reader([line], delimiter=delimiter)))
        plain.append(line.removeprefix("#"))
    return metadata("\n".join(plain), "the lines that begin with #")


def metadata(text: str, what: str) -> dict[str, Any]:
    try:
        content = yaml.load(text, yaml.BaseLoader)
    except yaml.YAMLError as error:
        line = f" (line {error.problem_mark.line + 1})" if getattr(error, "problem_mark", None) else ""  # type: ignore[attr-defined]
        raise ReadError(f"{what} must be YAML, as SSSOM asks{line}") from None
    return content if isinstance(content, dict) else {}


def read_json(content: dict[str, Any], log: Log) -> Terminology:
    records = [(None, {name: str(value) for name, value in mapping.items()}) for mapping in content["mappings"]]
    return read(records, {"curie_map": content.get("@context"), **content}, log)


def read(records: Records, about: dict[str, Any], log: Log) -> Terminology:
    set_id = str(about.get("mapping_set_id") or "")
    version = str(about.get("mapping_set_version") or "")
    header = Header(set_id or PurePath(log.source).name, version, kind=MAPPINGS, is_declared=bool(set_id))
    declared = about.get("curie_map")
    reader = _Reader(Terminology(header), declared if isinstance(declared, dict) else {}, log)
    rows = list(records)
    denied = {reader.claim(record) for _, record in rows if _is_denied(record)}
    for line, record in rows:
        if _is_denied(record):
            continue
        ends = f"{excerpt(record.get('subject_id'))} and {excerpt(record.get('object_id'))}"
        if reader.claim(record) in denied:
            log.warn("loose-mapping", f"another row denies the mapping between {ends}, so it links nothing", line)
        elif _is_doubted(record):
            log.warn("loose-mapping", f"its own set rejects the mapping between {ends}, so it links nothing", line)
        else:
            reader.add({**_propagated(about), **{name: cell for name, cell in record.items() if cell}}, line)
    header.stems = obo_stems(reader.found) | header.stems
    return reader.found


def _propagated(about: dict[str, Any]) -> dict[str, str]:
    return {name: str(about[name]) for name in ("subject_type", "object_type") if name in about}


def _is_denied(record: Mapping[str, str]) -> bool:
    return record.get("predicate_modifier", "").lower() == "not"


def _is_doubted(record: Mapping[str, str]) -> bool:
    """Whether its reviewer disagrees, or its author has no confidence in it at all."""
    is_disputed = re.fullmatch(r"-[0.]*[1-9][\d.]*", record.get("reviewer_agreement", ""))
    return bool(is_disputed or re.fullmatch(r"0*\.?0+", record.get("confidence", "")))


class _Reader:
    def __init__(self, found: Terminology, stems: dict[str, Any], log: Log) -> None:
        self.found, self.stems, self.log = found, stems, log

    def claim(self, record: Mapping[str, str]) -> tuple[str, ...]:
        """The same for rows that say the same, whichever way round."""
        ends = [self.iri(record.get(f"{end}_id", "")) or record.get(f"{end}_label", "") for end in _ENDS]
        relation = self.relation(record)
        if relation in SAME:
            return "same", *sorted(ends)
        if relation in UP or relation in DOWN:
            return "below", *(ends if relation in UP else reversed(ends))
        return relation, *ends

    def relation(self, record: Mapping[str, str]) -> str:
        text = record.get("predicate_id", "")
        prefix, _, name = text.partition(":")
        return property_name(f"{self.stems[prefix]}{name}" if prefix in self.stems else expand(text) or text)

    def iri(self, text: str) -> str:
        """Of a CURIE or an IRI. A prefix that is not declared is taken for the name of a coding scheme."""
        prefix, colon, code = text.partition(":")
        if code.upper() in _NO_ID or "|" in code:
            return ""
        as_code = expand(text) or ""
        if not colon or prefix not in self.stems:
            return as_code
        iri = canonical_iri(f"{self.stems[prefix]}{code}")
        if not is_iri(iri):
            return ""
        if is_public(iri) or iri.startswith(CODE) or not is_term(iri):
            return iri
        if is_public(as_code):  # a stem of its own for a scheme that is known
            return as_code
        # Annotations know no stems, so a prefix that is declared still names their scheme.
        self.found.header.stems[prefix.upper()] = str(self.stems[prefix])
        return iri

    def add(self, record: Mapping[str, str], line: int | None) -> None:
        literals = [end for end in _ENDS if record.get(f"{end}_type", "").lower() == "rdfs literal"]
        ids = [record.get(f"{end}_id", "") for end in _ENDS if end not in literals]
        unreadable = [text for text in ids if not self.iri(text)]
        if unreadable:
            self.log.warn("bad-row", f"{excerpt(unreadable[0])} is no CURIE or IRI; its row is left out", line)
            return
        if not all(is_term(self.iri(text)) for text in ids):
            return
        terms, relation = [self.iri(text) for text in ids], self.relation(record)
        self.found.own.update(terms[:1])
        if len(terms) == 1 and relation in SAME:
            self.found[terms[0]].add("synonyms", record.get(f"{literals[0]}_label", ""))
        elif len(terms) < 2 or not relate(self.found, terms[0], relation, terms[1]):
            message = f"{excerpt(record.get('predicate_id', ''))} is not exact, broad or narrow, and links nothing"
            self.log.warn("loose-mapping", message, line)
        for iri in terms:
            self.found[iri]  # the set is about it, even if no edge leaves it
