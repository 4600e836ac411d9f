"""Anatomic Locations: part-of for RadLex's anatomy, and its SNOMED CT and FMA codes."""

import json
from collections import defaultdict
from typing import Any

from aimgraph.base.errors import ReadError
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.schemes import concept_iri


def read(data: bytes) -> Terminology:
    try:
        content = json.loads(data)
        json.dumps(content, ensure_ascii=False).encode()  # fails on half of a surrogate pair, which no store can hold
        return _read(content["bodyParts"], str(content.get("$version", "")))
    except json.JSONDecodeError as error:
        raise ReadError(f"not valid JSON: {error.msg}", place=f"line {error.lineno}") from None
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError):
        raise ReadError("JSON that is not Anatomic Locations' list of bodyParts") from None


def _read(parts: list[dict[str, Any]], version: str) -> Terminology:
    found = Terminology("Anatomic Locations", version)
    mapped = defaultdict(set)
    for part in parts:
        iri = _radlex(part["radlexId"])
        entry = found[iri]
        entry.label = str(part["description"])
        entry.add("synonyms", *map(str, part.get("synonyms", ())))
        entry.add(
            "wholes", *(whole for key in ("partOfId", "containedById") if (whole := _radlex(part.get(key))) != iri)
        )
        # unsidedId is not to be trusted: the right lung's is the thorax.
        if part.get("leftId") and part.get("rightId") and part["radlexId"] not in (part["leftId"], part["rightId"]):
            for side in ("leftId", "rightId"):
                found[_radlex(part[side])].add("parents", iri)
        for code in part.get("codes", ()):
            if code["system"] in ("SNOMED", "FMA") and (other := concept_iri(str(code["code"]), code["system"])):
                mapped[other].add(iri)
    for other, iris in mapped.items():
        for iri in sorted(iris):
            # One code for both leg and lower extremity must not make those the same.
            found.equate(iri, other) if len(iris) == 1 else found[iri].add("parents", other)
    found.entries.pop("", None)
    return found


def _radlex(code: str | None) -> str:
    return concept_iri(code or "", "RadLex") or ""
