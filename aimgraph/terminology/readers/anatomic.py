"""Anatomic Locations: part-of for RadLex's anatomy, and its SNOMED CT and FMA codes."""

from collections import defaultdict
from typing import Any

from aimgraph.terminology.entries import Header, Terminology
from aimgraph.terminology.schemes import concept_iri


def read(content: dict[str, Any]) -> Terminology:
    found = Terminology(Header("Anatomic Locations", str(content.get("$version", ""))))
    mapped = defaultdict(set)
    for part in content["bodyParts"]:
        iri = _radlex(part["radlexId"])
        found.name(iri, str(part["description"]))
        entry = found[iri]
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
