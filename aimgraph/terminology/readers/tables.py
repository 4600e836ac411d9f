"""Terminologies as tables: BioPortal's CSV, RadLex's is-a tree, and SSSOM mappings."""

import csv
import io
import re
from collections.abc import Iterable
from pathlib import PurePath

import yaml

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers import radlex
from aimgraph.terminology.schemes import concept_iri, expand

_EXPECTED = "not a terminology in any known form: OWL, SKOS, RF2, SSSOM, BioPortal's CSV or RadLex's tree"


def read(text: str, name: str, log: Log) -> Terminology:
    notes, body = "", re.sub(r"\Asep=.\s", "", re.sub(r"\r\n?", "\n", text))
    # A title above SSSOM's notes must not hide the prefixes that they declare.
    match = re.search(r'^[ \t]*("?#.*\s+)+', body, re.MULTILINE)
    if match and (not body[: match.start()].strip() or match.end() <= body.find("predicate_id")):
        notes, body = match[0], body[match.end() :]
    sample = body[:5000]
    try:
        csv.field_size_limit(2**24)
        reader = csv.reader(
            io.StringIO(body, newline=""),
            delimiter=max("\t,;", key=sample.partition("\n")[0].count if "\t" in sample else sample.count),
        )
        rows = [[cell.strip() for cell in row] for row in reader if any(row)]
    except csv.Error as error:
        raise ReadError(f"{_EXPECTED} ({error})") from None
    for start, row in enumerate(rows[:5]):
        header = [re.split("[#/]", cell)[-1].lower() for cell in row]
        records = (dict(zip(header, cells, strict=False)) for cells in rows[start + 1 :])
        if {"subject_id", "predicate_id", "object_id"} <= set(header):
            return _sssom(records, notes, PurePath(name).name, log)
        if "class id" in header:
            return _bioportal(records, PurePath(name).name)
        if len(row) >= 3 and re.fullmatch(r"RID\d+", row[1], re.IGNORECASE):
            return _tree(rows[start:], log)
    raise ReadError(_EXPECTED)


def _term(text: str) -> str:
    return expand(text) or concept_iri(text, "RadLex") or ""


def _tree(rows: list[list[str]], log: Log) -> Terminology:
    found = Terminology("RadLex tree")
    for row in rows:
        label, code, parent = [*row, "", ""][:3]
        if not re.fullmatch(r"RID\d+", code, re.IGNORECASE) or not re.fullmatch(r"(RID\d+)?", parent, re.IGNORECASE):
            log.warn("bad-row", f"the row {excerpt(','.join(row))} is not a label, an id and a parent; it is left out")
            continue
        found[_term(code)].label = label
        found[_term(code)].add("parents", _term(parent))
    return radlex.finish(found, "tree")


def _bioportal(records: Iterable[dict[str, str]], name: str) -> Terminology:
    found = Terminology(name)
    for record in records:
        if not (iri := _term(record["class id"])):
            continue

        def cells(*columns: str, record: dict[str, str] = record) -> list[str]:
            return [cell.strip() for column in columns for cell in record.get(column, "").split("|") if cell.strip()]

        entry = found[iri]
        labels = cells("preferred label", "preferred_name", "preferred_name_for_obsolete")
        entry.label = next((label for label in labels if not iri.endswith("/" + label)), "")
        entry.obsolete = record.get("obsolete", "").lower() == "true"
        entry.add("synonyms", *cells("synonyms"))
        entry.add("parents", *(_term(cell) for cell in cells("parents") if not cell.startswith("http://www.w3.org/")))
        entry.add("wholes", *map(_term, cells(*sorted(radlex.PART_OF))))
        entry.add("replacements", *map(_term, cells("replaced_by")))
    return radlex.finish(found, "CSV")


def _sssom(records: Iterable[dict[str, str]], notes: str, name: str, log: Log) -> Terminology:
    try:
        # A spreadsheet pads and quotes these lines when it saves the file.
        lines = (re.sub(r'^"?#', "", line.rstrip('\t,;" ')).replace('""', '"') for line in notes.strip().splitlines())
        metadata = yaml.load("\n".join(lines), yaml.BaseLoader)
    except yaml.YAMLError:
        raise ReadError("the lines that begin with # are not YAML, as SSSOM asks") from None
    metadata = metadata if isinstance(metadata, dict) else {}
    prefixes = given if isinstance(given := metadata.get("curie_map"), dict) else {}
    found = Terminology(str(metadata.get("mapping_set_id") or name), str(metadata.get("mapping_set_version", "")))
    for record in records:
        ends = []
        for text in (record.get("subject_id", ""), record.get("object_id", "")):
            prefix, _, code = text.partition(":")
            ends.append(expand(f"{prefixes[prefix]}{code}" if prefix in prefixes else text))
        (subject, target), predicate = ends, re.split("[#:]", record.get("predicate_id", ""))[-1].lower()
        if record.get("predicate_modifier", "").lower() == "not" or "NoTermFound" in record.get("object_id", ""):
            continue
        if not (subject and target):
            log.warn(
                "bad-row",
                f"{excerpt(record.get('object_id' if subject else 'subject_id'))} is no CURIE; its row is left out",
            )
        elif predicate in ("exactmatch", "equivalentclass", "sameas"):
            found.equate(subject, target)
        elif predicate in ("broadmatch", "subclassof"):
            found[subject].add("parents", target)
        elif predicate == "narrowmatch":
            found[target].add("parents", subject)
        else:
            found[subject]
            log.warn(
                "loose-mapping",
                f"{excerpt(record.get('predicate_id'))} is not exact, broad or narrow, and links nothing",
            )
    return found
