"""Which codes and words mean what. `docs/meaning.md` prints these lists."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from aimgraph.document import Code
from aimgraph.terminology.schemes import concept, concept_iri

TARGET, NON_TARGET, NEW, BENIGN = "target", "non-target", "new", "non-cancer"
GONE, PROGRESSED, NOT_EVALUABLE, EVALUABLE = "gone", "progressed", "not evaluable", "evaluable"
BASELINE, FOLLOW_UP, SCREENING, NUMBERED = "baseline", "follow-up", "screening", "numbered"
LONG, SHORT, LENGTH = "long axis", "short axis", "length"
OTHER_LENGTH, AREA, VOLUME = "other length", "area", "volume"
MAXIMUM, STATISTIC, COMBINED = "maximum", "statistic", "combined"
DELETED, RESTORED = "deleted", "restored"
LEFT, RIGHT = "left", "right"


class Row(NamedTuple):
    code: str
    scheme: str
    meaning: str
    implies: tuple[str, ...]


def row(code: str, scheme: str, meaning: str, *implies: str) -> Row:
    return Row(code, scheme, meaning, implies)


@lru_cache(maxsize=4096)
def squeezed(text: str) -> str:
    """Only the letters and digits, in lower case. AIM 1's own list spells follow-up "Fellow-up"."""
    return re.sub(r"[\W_]", "", text.casefold()).replace("fellowup", "followup")


class CodeList:
    """Codes with what each implies. `names` serve for any other code whose meaning, or else whose value, is one."""

    def __init__(self, title: str, rows: Iterable[Row], names: dict[tuple[str, ...], tuple[str, ...]]) -> None:
        self.title = title
        self.rows = list(rows)
        self.names = names

    def implied(self, term: Code) -> tuple[str, ...]:
        by_code = self.by_concept.get(concept(term))
        return by_code or self._by_name.get(squeezed(term.meaning or term.code or ""), ())

    @cached_property
    def by_concept(self) -> dict[str | None, tuple[str, ...]]:
        return {concept_iri(one.code, one.scheme): one.implies for one in self.rows}

    @cached_property
    def _by_name(self) -> dict[str, tuple[str, ...]]:
        return {squeezed(name): implies for implies, names in self.names.items() for name in names}


def _epad(code: str, meaning: str, *implies: str) -> list[Row]:
    """ePAD's first RECIST template has the same codes under another name."""
    return [row(code, scheme, meaning, *implies) for scheme in ("99EPAD", "RECIST-AMS")]


def _lesion_types(visit: str, role: str) -> tuple[str, ...]:
    names = (f"{visit} {role}", f"{visit} {role} lesion", f"RECIST {visit} {role} lesion")
    return (*names, f"brain tumor {visit} {role} lesion")


LESION_CODES = CodeList(
    "Roles, states and time points",
    [
        row("112074", "DCM", "Target Lesion at Baseline", TARGET),
        row("112041", "DCM", "Target Lesion Complete Response", TARGET, GONE),
        row("112042", "DCM", "Target Lesion Partial Response", TARGET),
        row("112043", "DCM", "Target Lesion Progressive Disease", TARGET),
        row("112044", "DCM", "Target Lesion Stable Disease", TARGET),
        row("112075", "DCM", "Non-Target Lesion at Baseline", NON_TARGET),
        row("112045", "DCM", "Non-Target Lesion Complete Response", NON_TARGET, GONE),
        row("112046", "DCM", "Non-Target Lesion Incomplete Response or Stable Disease", NON_TARGET),
        row("112047", "DCM", "Non-Target Lesion Progressive Disease", NON_TARGET, PROGRESSED),
        row("112076", "DCM", "Non-Lesion at Baseline", BENIGN),
        *_epad("S71", "Target Lesion", TARGET),
        *_epad("S72", "Non-Target Lesion", NON_TARGET),
        *_epad("S73", "New Lesion", NEW),
        *_epad("S74", "Resolved Lesion", GONE),
        *_epad("S75", "Non-cancer Lesion", BENIGN),
        *_epad("S81", "Lesion Baseline Evaluation", BASELINE),
        *_epad("S82", "Lesion Followup Evaluation", FOLLOW_UP),
        *_epad("S83", "tracked", EVALUABLE),
        *_epad("S86", "Evaluable", EVALUABLE),
        *_epad("S90", "FU Number (0=Baseline)", NUMBERED),
        row("RID39162", "RadLex", "progressive", PROGRESSED),
        row("RID11515", "RadLex", "progressive disease", PROGRESSED),
        row("RID39225", "RadLex", "nonevaluable", NOT_EVALUABLE),
        row("RID49571", "RadLex", "baseline", BASELINE),
        row("C1442488", "UMLS", "Baseline", BASELINE),
        row("126074", "DCM", "Posttreatment", FOLLOW_UP),
        row("126075", "DCM", "Eligibility", SCREENING),
    ],
    {
        (TARGET,): ("target", "target lesion", "RECIST target", "RECIST target lesion"),
        (NON_TARGET,): ("non-target", "non-target lesion", "RECIST non-target", "RECIST non-target lesion"),
        (NEW,): ("new", "new lesion", "RECIST new", "RECIST new lesion"),
        (TARGET, BASELINE): _lesion_types("baseline", "target"),
        (TARGET, FOLLOW_UP): _lesion_types("follow-up", "target"),
        (NON_TARGET, BASELINE): _lesion_types("baseline", "non-target"),
        (NON_TARGET, FOLLOW_UP): _lesion_types("follow-up", "non-target"),
        (NEW, FOLLOW_UP): ("follow-up new", "follow-up new lesion", "RECIST follow-up new lesion"),
        (BASELINE,): ("baseline", "baseline visit", "baseline scan", "baseline assessment"),
        (FOLLOW_UP,): ("follow-up", "follow-up visit", "unscheduled", "unscheduled visit"),
        (SCREENING,): ("screening", "screening visit", "pre-study", "pre-baseline"),
    },
)

QUANTITIES = CodeList(
    "Quantities",
    [
        row("103339001", "SCT", "Long axis", LONG),
        row("131187009", "SCT", "Major axis", LONG),
        row("103340004", "SCT", "Short axis", SHORT),
        row("131188004", "SCT", "Minor axis", SHORT),
        row("410668003", "SCT", "Length", LENGTH),
        row("81827009", "SCT", "Diameter", LENGTH),
        row("RID39123", "RadLex", "length", LENGTH),
        row("RID13432", "RadLex", "diameter", LENGTH),
        row("G-A22A", "SRT", "Length", LENGTH),
        row("131191004", "SCT", "Perimeter", OTHER_LENGTH),
        row("74551000", "SCT", "Circumference", OTHER_LENGTH),
        row("131190003", "SCT", "Radius", OTHER_LENGTH),
        row("131189007", "SCT", "Perpendicular axis", OTHER_LENGTH),
        row("103355008", "SCT", "Width", OTHER_LENGTH),
        row("131197000", "SCT", "Depth", OTHER_LENGTH),
        row("121206", "DCM", "Distance", OTHER_LENGTH),
        row("121207", "DCM", "Height", OTHER_LENGTH),
        row("121211", "DCM", "Path length", OTHER_LENGTH),
        row("42798000", "SCT", "Area", AREA),
        row("118565006", "SCT", "Volume", VOLUME),
        row("RID28668", "RadLex", "volume", VOLUME),
    ],
    {
        (LONG,): ("long axis", "long axis diameter", "long axis length", "longest diameter"),
        (SHORT,): ("short axis", "short axis diameter", "short axis length"),
        (LENGTH,): ("length", "line length", "diameter"),
        (OTHER_LENGTH,): ("perimeter", "circumference", "radius", "distance", "width", "height", "depth", "thickness"),
        (AREA,): ("area",),
        (VOLUME,): ("volume",),
    },
)

# The codes are DICOM's context group 7464. A length that any but Maximum qualifies is no diameter.
DERIVATIONS = CodeList(
    "Statistics and combinations",
    [
        row("56851009", "SCT", "Maximum", MAXIMUM),
        row("255605001", "SCT", "Minimum", STATISTIC),
        row("373098007", "SCT", "Mean", STATISTIC),
        row("373099004", "SCT", "Median", STATISTIC),
        row("373100007", "SCT", "Mode", STATISTIC),
        row("386136009", "SCT", "Standard Deviation", STATISTIC),
        row("255619001", "SCT", "Total", COMBINED),
        row("126031", "DCM", "Peak Value Within ROI", STATISTIC),
        row("126051", "DCM", "Skewness", STATISTIC),
        row("126052", "DCM", "Kurtosis", STATISTIC),
        row("C0681921", "UMLS", "Coefficient of Variance", STATISTIC),
        row("C1711260", "UMLS", "Variance", STATISTIC),
        row("C2347976", "UMLS", "Root Mean Square", STATISTIC),
    ],
    {
        (STATISTIC,): ("minimum", "mean", "average", "median", "standard deviation"),
        (COMBINED,): ("sum", "total", "sum of diameters", "sum of longest diameters", "change", "difference"),
    },
)

NO_LESION = CodeList(
    "Types of annotation that are about no one lesion",
    [
        row("126011", "DCM", "Derived Imaging Measurements", COMBINED),
        row("C0034375", "UMLS", "Qualitative Evaluations", COMBINED),
    ],
    {
        (COMBINED,): (
            "sum of diameters",
            "sum of longest diameters",
            "RECIST baseline sum of longest diameter",
            "RECIST follow-up sum of longest diameter",
        )
    },
)

AUDIT_STATUSES = CodeList(
    "Statuses in an audit trail",
    [],
    {
        (DELETED,): ("deleted", "delete", "removed", "retracted", "withdrawn", "nullified", "entered in error"),
        (RESTORED,): ("restored", "undeleted", "reinstated", "active"),
    },
)

SIDES = CodeList(
    "Sides",
    [
        row("7771000", "SCT", "Left", LEFT),
        row("24028007", "SCT", "Right", RIGHT),
        row("RID5824", "RadLex", "left", LEFT),
        row("RID5825", "RadLex", "right", RIGHT),
    ],
    {(LEFT,): ("left",), (RIGHT,): ("right",)},
)

# What tools write where they have no value. Case and punctuation do not count, and neither does repeating a word.
NOBODY = (
    "anon",
    "anonymous",
    "anonymized",
    "anonymised",
    "deidentified",
    "removed",
    "redacted",
    "unknown",
    "unk",
    "undefined",
    "unspecified",
    "not available",
    "not specified",
    "n/a",
    "nan",
    "null",
    "none",
    "no id",
    "no name",
    "patient",
    "patient id",
    "patient name",
)
NO_NUMBER = ("undefined", "NaN", "null", "none", "n/a", "unknown")
NO_BIRTH_DATE = ("1899-12-30", "1899-12-31", "1900", "1900-01", "1900-01-01", "1901-01-01")
EARLIEST_BIRTH_YEAR, LATEST_BIRTH_YEAR = "1880", "2999"

# Names that a tool gives when the user gave none. Each pattern is matched whole, in any case.
TOOL_NAMES = (
    r"cornerstone\w*@.*",
    r"length|bidirectional|ruler|probe|arrow ?annotate|(elliptical|circle|rectangle|freehand|planar ?freehand) ?roi",
)
DEFAULT_NAMES = (
    r"measurements? ?group( ?\d+)?",
    r"(web|new|image)? ?annotation",
    r"(planar|volumetric) roi measurements|(derived )?imaging measurements|qualitative evaluations",
    r"unnamed|untitled|unlabell?ed|no name|\(?empty\)?|default|undefined|unknown|null|none|n/?a",
)
# OHIF writes the user's label as the meaning of this code.
FREE_TEXT_CODES = ("CORNERSTONEFREETEXT",)
