"""Terminologies as tables: BioPortal's CSV, RadLex's is-a tree, and SSSOM mappings."""

import csv
import re
from pathlib import PurePath
from typing import Any

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import Header, Terminology
from aimgraph.terminology.readers import radlex, sssom
from aimgraph.terminology.readers.ontology import PART_OF, property_name
from aimgraph.terminology.schemes import concept_iri, expand, is_term

_EXPECTED = "not a terminology in any known form: OWL, SKOS, OBO, RF2, SSSOM, BioPortal's CSV or RadLex's tree"
# Each with its line.
_Rows = list[tuple[int, list[str]]]


def read(text: str, metadata: dict[str, Any], log: Log) -> Terminology:
    """`metadata` is what a file beside it says of a mapping set."""
    whole = re.sub(r"\r\n?", "\n", text)
    notes, body = _split_off_notes(re.sub(r"\Asep=.\s", "", whole))
    sample = body[:5000]
    delimiter = max("\t,;", key=sample.partition("\n")[0].count if "\t" in sample else sample.count)
    rows = _rows(body, delimiter, whole.count("\n") - body.count("\n") + 1, log)
    for start, (_, row) in enumerate(rows[:5]):
        header = [property_name(cell) for cell in row]
        records = ((line, dict(zip(header, cells, strict=False))) for line, cells in rows[start + 1 :])
        if sssom.is_header(header):
            return sssom.read(records, metadata | sssom.embedded_metadata(notes, delimiter), log)
        if "class id" in header:
            return _bioportal(records, log)
        if len(row) >= 3 and re.fullmatch(r"RID\d+", row[1], re.IGNORECASE):
            return _tree(rows[start:], log)
    raise ReadError(_EXPECTED)


def _split_off_notes(text: str) -> tuple[str, str]:
    """A title above SSSOM's notes must not hide the prefixes that they declare."""
    match = re.search(r'^[ \t]*("?#.*\s+)+', text, re.MULTILINE)
    if match and (not text[: match.start()].strip() or match.end() <= text.find("predicate_id")):
        return match[0], text[match.end() :]
    return "", text


def _rows(body: str, delimiter: str, first_line: int, log: Log) -> _Rows:
    csv.field_size_limit(2**24)
    lines = body.split("\n")
    reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter)
    rows: _Rows = []
    start = 0
    try:
        for cells in reader:
            spanned = lines[start : reader.line_num]
            # A cell may span lines, but not lines that each look like a row.
            later = [line for line in spanned[1:] if line]
            is_unclosed = reader.line_num == len(lines) and "".join(spanned).count('"') % 2
            if later and (is_unclosed or (delimiter == "\t" and all(line.count("\t") > 1 for line in later))):
                log.warn("bad-row", "a quotation mark is not closed, and is read as text", first_line + start)
                rows += [(first_line + start + n, line.split(delimiter)) for n, line in enumerate(spanned)]
            else:
                rows.append((first_line + start, cells))
            start = reader.line_num
    except csv.Error as error:
        raise ReadError(f"{_EXPECTED} ({error})") from None
    return [(line, [cell.strip() for cell in cells]) for line, cells in rows if any(cells)]


def _tree(rows: _Rows, log: Log) -> Terminology:
    found = Terminology(Header(PurePath(log.source).name))
    for line, row in rows:
        label, code, parent = [*row, "", ""][:3]
        if not re.fullmatch(r"RID\d+", code, re.IGNORECASE) or not re.fullmatch(r"(RID\d+)?", parent, re.IGNORECASE):
            message = f"the row {excerpt(','.join(row))} is not a label, an id and a parent; it is left out"
            log.warn("bad-row", message, line)
            continue
        (iri,) = _terms(code, line, log)
        found.name(iri, label)
        found[iri].add("parents", *_terms(parent, line, log))
    return radlex.finish(found, "tree")


def _bioportal(records: sssom.Records, log: Log) -> Terminology:
    found = Terminology(Header(PurePath(log.source).name))
    for line, record in records:
        for iri in _terms(record["class id"], line, log):
            cells = (
                record.get(name, "") for name in ("preferred label", "preferred_name", "preferred_name_for_obsolete")
            )
            labels = [label for label in _values("|".join(cells)) if not iri.endswith("/" + label)]
            found.name(iri, labels[0] if labels else "")
            entry = found[iri]
            entry.obsolete = record.get("obsolete", "").lower() == "true"
            entry.add("synonyms", *_values(record.get("synonyms", "")))
            entry.add("parents", *_terms(record.get("parents", ""), line, log))
            for column in sorted(PART_OF & record.keys()):
                entry.add("wholes", *_terms(record[column], line, log))
            entry.add("replacements", *_terms(record.get("replaced_by", ""), line, log))
    return radlex.finish(found, "CSV")


def _values(cell: str) -> list[str]:
    return [value.strip() for value in cell.split("|") if value.strip()]


def _terms(cell: str, line: int | None, log: Log) -> list[str]:
    iris = []
    for text in _values(cell):
        iri = expand(text) if "://" in text else expand(text) or concept_iri(text, "RadLex")
        if not iri:
            log.warn("bad-row", f"{excerpt(text, 100)} is not a valid IRI, so that term is left out", line)
        elif is_term(iri):
            iris.append(iri)
    return iris
