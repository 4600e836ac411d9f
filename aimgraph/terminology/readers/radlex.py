"""What RadLex's releases have in common."""

import re

from aimgraph.terminology.entries import EXCERPT, Terminology
from aimgraph.terminology.schemes import RADLEX

_OBSOLETE = RADLEX.stem + "RID15849"
_OWN_IRI = re.compile(r"https?://((www\.)?radlex\.org|([\w.]+\.)?bioontology\.org/.*(radlex|/RID))", re.IGNORECASE)


def finish(found: Terminology, form: str) -> Terminology:
    """If it is RadLex, name it by its form, so that a newer file replaces it whatever that is called."""
    if _is_radlex(found, form):
        found.header.name = f"RadLex {form}"
        if len(found.own) > EXCERPT:
            found.header.complete = (RADLEX.stem,)
    obsolete = {_OBSOLETE}
    while new := {iri for iri, entry in found.entries.items() if not obsolete.isdisjoint(entry.parents)} - obsolete:
        obsolete |= new
    for iri, entry in found.entries.items():
        entry.obsolete |= iri in obsolete or bool(entry.replacements)
    return found


def _is_radlex(found: Terminology, form: str) -> bool:
    """A user's own file may be all about RadLex's terms too, with synonyms or a translation."""
    its_terms = [iri for iri in found.own if iri.startswith(RADLEX.stem)]
    if 10 * len(its_terms) <= 9 * len(found.own):
        return False
    if found.header.is_declared:
        return _OWN_IRI.match(found.header.name) is not None
    placed = sum(1 for iri in its_terms if found[iri].parents)
    return placed > (EXCERPT if form == "OWL" else 0)
