"""What RadLex's releases have in common."""

from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.schemes import RADLEX

PART_OF = {"part_of", "regional_part_of", "constitutional_part_of", "segment_of", "bfo_0000050", "partof"}
_OBSOLETE = RADLEX.stem + "RID15849"
# Fewer terms than any release has: an excerpt, whose silence on a code says nothing.
_EXCERPT = 1000


def finish(found: Terminology, form: str) -> Terminology:
    """If it is RadLex, name it by its form, so that a newer file replaces it whatever that is called."""
    named = [iri for iri, entry in found.entries.items() if entry.label]
    has_own_name = "://" in found.name and "radlex" not in found.name.lower()
    if not has_own_name and sum(iri.startswith(RADLEX.stem) for iri in named) * 10 > len(named) * 9:
        found.name, found.complete = f"RadLex {form}", (RADLEX.stem,) * (len(named) > _EXCERPT)
    obsolete = {_OBSOLETE}
    while new := {iri for iri, entry in found.entries.items() if not obsolete.isdisjoint(entry.parents)} - obsolete:
        obsolete |= new
    for iri, entry in found.entries.items():
        entry.obsolete |= iri in obsolete or bool(entry.replacements)
    return found
