"""Lesions that split and merge. RECIST 1.1 sums fragments, and measures a merger once."""

import pytest

from facts.histories import LIVER, LUNG, NODE, Meaning, day, private, saved

MERGED = {"answers": [("Lesion Status", private("Merged"))]}
NOT_DONE = {"answers": [("Lesion Status", private("Not done"))]}


def trial(*visits):
    """A visit has a size, or more for `saved`, by label."""
    documents = []
    for number, visit in enumerate(visits):
        for label, said in visit.items():
            fields = said if isinstance(said, dict) else {"long": said}
            documents.append(
                saved(label.strip(), day(60 * number), **{"site": LIVER, "image": len(documents), **fields})
            )
    return documents


def tracked(number, mm, *predecessors):
    seen = "".join(f'<predecessorLesionTrackingUid root="2.25.4.{one}"/>' for one in predecessors)
    return {"tracking": f"2.25.4.{number}", "seen": seen, **({"long": mm} if mm else {})}


CASES = {
    "fragments": ([{"T01": 40}, {"T01.1": 14, "T01.2": 10}, {"T01.1": 12, "T01.2": 0}], [40, 24, 12], ""),
    "its own row is not done": ([{"T01": 40}, {"T01": NOT_DONE, "T01.1": 14, "T01.2": 10}], [40, 24], ""),
    "it stays as a fragment": ([{"T1": 40}, {"T1": 14, "T1.2": 10}, {"T1.2": 9}], [40, 24, None], "missing-target"),
    "a lone fragment": ([{"T01": 40}, {"T01.1": 14}], [40, None], "missing-target"),
    "a fragment is forgotten": ([{"T01": 40}, {"T01.1": 14, "T01.2": 10}, {"T01.1": 9}], [40, 24, None], "missing-target"),
    "a fragment splits": ([{"T01": 40}, {"T01.1": 20, "T01.2": 10}, {"T01.1.1": 8, "T01.1.2": 7, "T01.2": 9}], [40, 30, 24], ""),
    "whole again": ([{"T01": 40}, {"T01.1": 14, "T01.2": 10}, {"T01": 33}], [40, 24, 33], ""),
    "fragments merge": ([{"T01": 40}, {"T01.1": 14, "T01.2": 10}, {"T01.1/T01.2": 33}], [40, 24, 33], ""),
    "whole and in parts": ([{"T01": 40}, {"T01": 24, "T01.1": 14, "T01.2": 10}], [40, 24], "contradiction"),
    "fragments keep the UID": ([{"T1": tracked(1, 40)}, {"T1.1": tracked(1, 14), "T1.2": tracked(1, 10)}], [40, 24], ""),
    "by predecessor": ([{"A": tracked(1, 40)}, {"B": tracked(2, 14, 1), "C": tracked(3, 10, 1)}, {"B": tracked(2, 9), "C": tracked(3, 8)}], [40, 24, 17], ""),
    "another name": ([{"A": tracked(1, 40)}, {"B": tracked(2, 30, 1)}, {"C": tracked(3, 20, 2)}], [40, 30, 20], ""),
    "a dotted name at baseline": ([{"T1": 20, "T1.2": 20}, {"T1": 10}], [40, None], "missing-target"),
    "a dotted name elsewhere": ([{"T1": 20}, {"T1": 10, "T1.2": {"long": 12, "site": LUNG}}], [20, 10], "inferred-new"),
    "a merger": ([{"T01": 20, "T02": 20}, {"T01/T02": 35}, {"T01/T02": 60}], [40, 35, 60], ""),
    "a short label": ([{"R1-T01": 20, "R1-T02": 20}, {"R1-T01/T02": 35}], [40, 35], ""),
    "apart again": ([{"T01": 20, "T02": 20}, {"T01/T02": 35}, {"T01": 15, "T02": 12}], [40, 35, 27], ""),
    "only one is back": ([{"T01": 20, "T02": 20}, {"T01/T02": 35}, {"T01": 15}], [40, 35, None], "missing-target"),
    "a merger and a part": ([{"T01": 20, "T02": 20}, {"T01/T02": 35, "T02": 35}], [40, 35], "contradiction"),
    "one takes the other in": ([{"A": tracked(1, 20), "B": tracked(2, 20)}, {"A": tracked(1, 45, 2)}, {"A": tracked(1, 46)}], [40, 45, 46], ""),
    "the other says so": ([{"A": tracked(1, 20), "B": tracked(2, 20)}, {"A": tracked(1, 45), "B": tracked(2, None, 1)}], [40, 45], ""),
    "both are coded as merged": ([{"A": 20, "B": 20}, {"A": {"long": 45, **MERGED}, "B": MERGED}], [40, 45], ""),
    "each has the whole's size": ([{"A": 40, "B": 20}, {"A": {"long": 50, **MERGED}, "B": {"long": 50, **MERGED}}], [60, 50], "contradiction"),
    "a gap in the numbers": ([{"T01": 40}, {"T01.1": 14, "T01.3": 10}], [40, 24], "contradiction"),
    "gone under its old name": ([{"T01": 40}, {"T01.1": 14, "T01.2": 10}, {"T01": 0}], [40, 24, 0], ""),
    "a node's fragments": ([{"T01": {"site": NODE, "short": 30}}, {f"T01.{n}": {"site": None, "long": 20, "short": 8} for n in (1, 2)}], [30, 16], ""),
    "merged with nothing": ([{"A": 20, "B": 20}, {"A": 45, "B": MERGED}], [40, None], "missing-target"),
    "a merger splits": ([{"T01": 20, "T02": 20}, {"T01/T02": 35}, {"T01/T02.1": 15, "T01/T02.2": 12}], [40, 35, 27], ""),
    "a fragment and another": ([{"T01": 40, "T02": 20}, {"T01.1": 14, "T01.2": 10, "T02": 20}, {"T01.1/T02": 30, "T01.2": 9}], [60, 44, 39], ""),
}  # fmt: skip


@pytest.mark.parametrize("name", CASES)
def test_sums(name):
    visits, sums, warning = CASES[name]
    meaning = Meaning(*trial(*visits))
    assert (meaning.sums, meaning.warnings) == (sums, {warning} - {""})
    assert ("PD" in meaning.responses and any(meaning.column("new_lesions"))) == (warning == "inferred-new")


@pytest.mark.parametrize("name", CASES)
def test_sdtm_keeps_them(name, tmp_path):
    visits, sums, _ = CASES[name]
    before = Meaning(*trial(*visits), sdtm=tmp_path)
    after = Meaning(tmp_path)
    assert (after.sums, after.responses) == (sums, before.responses)


def test_what_is_coded_as_new_is_no_fragment():
    meaning = Meaning(*trial({"T1": 40}, {"T1": 14, "T1.2": {"long": 10, "role": "new"}}))
    assert (meaning.sums, meaning.responses) == ([40, 14], [None, "PD"])


def test_a_non_targets_fragments_are_not_new():
    other = {"role": "non-target"}
    meaning = Meaning(*trial({"NT01": other}, {"NT01.1": other, "NT01.2": {"role": "resolved"}}))
    assert (meaning.responses, meaning.warnings) == ([None, "Non-CR/Non-PD"], set())
