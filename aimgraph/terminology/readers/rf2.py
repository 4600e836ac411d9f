"""A SNOMED CT release in RF2. Only its snapshot is read."""

import io
import re
from collections.abc import Iterator
from sys import intern

from aimgraph.base.errors import ReadError
from aimgraph.base.inputs import Input
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.schemes import SNOMED

_IS_A, _FULL_NAME = "116680003", "900000000000003001"
_PART_OF = {"123005000", "774081006", "733928003", "733930001", "733931002", "733932009"}
_SUCCESSOR = {"900000000000526001", "900000000000527005"}  # replaced by, same as
_TAG = re.compile(r" \(([^()]+)\)$")


def is_part(name: str) -> bool:
    return re.search(r"(^|/)x?(sct2|der2)_[^/]*\.txt$", name) is not None


def read(items: list[Input]) -> Terminology:
    def files(kind: str) -> list[Input]:
        return [item for item in items if re.search(rf"(sct2|der2)_{kind}[^/]*Snapshot[^/]*$", item.name)]

    if not files("Concept_"):
        raise ReadError("an RF2 release needs its Snapshot files, with sct2_Concept_Snapshot among them")
    version = re.search(r"(\d{8})\.txt$", files("Concept_")[0].name)
    found = Terminology("SNOMED CT", version[1] if version else "", (SNOMED.stem,))
    for code, active in _rows(files("Concept_"), "id", "active"):
        found[_iri(code)].obsolete = active != "1"
    anatomy = set()
    for active, code, language, kind, name in _rows(
        files("Description_"), "active", "conceptId", "languageCode", "typeId", "term"
    ):
        if active == "1":
            entry = found[_iri(code)]
            if kind == _FULL_NAME and (language == "en" or not entry.label):
                entry.label = _TAG.sub("", name)
                if name.endswith("(body structure)"):
                    anatomy.add(_iri(code))
            else:
                entry.synonyms += (name,)
    relationships = files("Relationship_") or files("StatedRelationship_")
    for active, source, target, kind in _rows(relationships, "active", "sourceId", "destinationId", "typeId"):
        if active == "1" and (kind == _IS_A or kind in _PART_OF):
            entry, above = found[_iri(source)], _iri(target)
            is_part_of = kind != _IS_A or (above in anatomy and _means_part(entry.label, found[above].label))
            entry.add("wholes" if is_part_of else "parents", above)
    for active, refset, code, target in _rows(
        files("cRefset_Association"), "active", "refsetId", "referencedComponentId", "targetComponentId"
    ):
        if active == "1" and refset in _SUCCESSOR and _iri(code) in found.entries:
            found[_iri(code)].add("replacements", _iri(target))
    return found


def _means_part(name: str, above: str) -> bool:
    """In SNOMED CT, "lung structure" is the lung or any part of it, so a lobe "is a" lung structure. That is part-of,
    unless the child is just the entire organ or one side's."""
    filler = {"structure", "of", "entire", "left", "right"}
    words, words_above = (set(text.lower().split()) for text in (name, above))
    return "structure" in words_above and words - filler != words_above - filler


def _iri(code: str) -> str:
    if not (code.isascii() and code.isdigit()):
        raise ReadError(f"{code[:30]!r} is not a SNOMED CT id")
    return intern(SNOMED.stem + code)


def _rows(items: list[Input], *columns: str) -> Iterator[list[str]]:
    for item in items:
        with item.open() as stream:
            lines = (line.rstrip("\r\n").split("\t") for line in io.TextIOWrapper(stream, "utf-8-sig", newline="\n"))
            number = 1
            try:
                header = next(lines, [])
                positions = [header.index(column) for column in columns]
                for number, cells in enumerate(lines, 2):  # noqa: B007 - for the error
                    if cells != [""]:
                        yield [cells[position] for position in positions]
            except (ValueError, IndexError):
                raise ReadError(f"line {number} of {item.name.rpartition('/')[2]} is not RF2") from None
