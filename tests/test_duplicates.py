"""A document that the sources hold more than once counts once, and one that only claims to be it is named."""

import itertools

import pytest

import aimgraph
from support import annotation, calculation, calculations, collection

ORIGINAL = collection(annotation(calculations(calculation(value="12"))))
FILES = {
    "same bytes": ORIGINAL,
    "other spacing": ORIGINAL.replace("<person>", " <person>"),
    "other value, same length": ORIGINAL.replace('value="12"', 'value="13"'),
}


@pytest.mark.parametrize("kinds", list(itertools.product(FILES, repeat=3)), ids="; ".join)
def test_each_file_is_the_first_a_repeat_or_a_conflict(kinds, save):
    files = [save(FILES[kind]) for kind in ("same bytes", *kinds)]
    report = aimgraph.Report()
    assert list(aimgraph.table("measurements", files, report=report).value) == ["12"]
    conflicts = kinds.count("other value, same length")
    assert (report.counts["repeated"], report.counts["left out"]) == (3 - conflicts, conflicts)
    assert ("same-identity" in report.warnings) == bool(conflicts)
