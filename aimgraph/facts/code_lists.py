"""Which codes and words mean what. `docs/meaning.md` prints these lists."""

import re
from collections.abc import Iterable
from functools import cached_property, lru_cache
from typing import NamedTuple

from aimgraph.document import Code
from aimgraph.terminology.schemes import OWN_SCHEME, concept, concept_iri

TARGET, NON_TARGET, NEW, BENIGN = "target", "non-target", "new", "non-cancer"
THERE, GONE, PROGRESSED, EQUIVOCAL, TOO_SMALL = "present", "gone", "progressed", "equivocal", "too small"
EVALUABLE, NOT_EVALUABLE, MEASURABLE, NOT_MEASURABLE = "evaluable", "not evaluable", "measurable", "not measurable"
SPLIT, MERGED, NODAL, ACCEPTED = "split", "merged", "nodal", "accepted"
# That progression is denied to be unequivocal. Some tools write that on everything.
NOT_UNEQUIVOCAL = "not unequivocal"
YES, NO = "yes", "no"
BASELINE, FOLLOW_UP, SCREENING, NUMBERED = "baseline", "follow-up", "screening", "numbered"
LONG, SHORT, LENGTH = "long axis", "short axis", "length"
OTHER_LENGTH, AREA, VOLUME = "other length", "area", "volume"
MAXIMUM, STATISTIC, COMBINED = "maximum", "statistic", "combined"
MEAN, MINIMUM, DEVIATION, OF_PIXELS = "mean", "minimum", "standard deviation", "pixel value"
PERIMETER, RADIUS = "perimeter", "radius"
DELETED, RESTORED = "deleted", "restored"
LEFT, RIGHT = "left", "right"
# The type of an annotation or a segment that says no more of what it is.
LESION = Code("52988006", "SCT", "Lesion")
# Marks the reading that an adjudication chose, as SDTM's TRACPTFL does.
ACCEPTED_READING = Code("AcceptedReading", OWN_SCHEME, "Accepted reading")
# The type of an annotation that stands for a section of a report, such as an echocardiogram's left ventricle.
REPORT_SECTION = Code("reportSection", OWN_SCHEME, "Section of a report")
# Questions of a calculation: one that a report gives only as the input of another, and one that measures a
# characteristic of the lesion, such as its calcification.
INPUT = Code("input", OWN_SCHEME, "Input of another number")
OF_A_CHARACTERISTIC = Code("ofCharacteristic", OWN_SCHEME, "Measures a characteristic")
# The question whose answer, among a calculation's type codes, is the fetus or specimen that was measured.
OF_A_SUBJECT = Code("subject", OWN_SCHEME, "Subject")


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


def _of_a_lesion(*words: str) -> tuple[str, ...]:
    return tuple(name for word in words for name in (f"{word} lesion", f"lesion {word}"))


LESION_CODES = CodeList(
    "Roles, states and time points",
    [
        row("112074", "DCM", "Target Lesion at Baseline", TARGET),
        row("112041", "DCM", "Target Lesion Complete Response", TARGET, GONE),
        row("112042", "DCM", "Target Lesion Partial Response", TARGET),
        row("112043", "DCM", "Target Lesion Progressive Disease", TARGET, PROGRESSED),
        row("112044", "DCM", "Target Lesion Stable Disease", TARGET),
        row("112075", "DCM", "Non-Target Lesion at Baseline", NON_TARGET),
        row("112045", "DCM", "Non-Target Lesion Complete Response", NON_TARGET, GONE),
        row("112046", "DCM", "Non-Target Lesion Incomplete Response or Stable Disease", NON_TARGET, THERE),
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
        row("C94520", "NCIt", "TARGET", TARGET),
        row("C103442", "NCIt", "TARGET EXTRA NODAL", TARGET),
        row("C103443", "NCIt", "TARGET NODAL", TARGET, NODAL),
        row("C103444", "NCIt", "TARGET NODULE", TARGET),
        row("C94521", "NCIt", "NON-TARGET", NON_TARGET),
        row("C132469", "NCIt", "NON-TARGET EXTRA NODAL", NON_TARGET),
        row("C132470", "NCIt", "NON-TARGET NODAL", NON_TARGET, NODAL),
        row("C132468", "NCIt", "NON-TARGET ENHANCING", NON_TARGET),
        row("C132471", "NCIt", "NON-TARGET NON-ENHANCING", NON_TARGET),
        row("C94522", "NCIt", "NEW", NEW),
        row("C139126", "NCIt", "NEW NON-TARGET", NEW),
        row("C139127", "NCIt", "NEW TARGET", NEW),
        row("C191353", "NCIt", "NEW NODAL", NEW, NODAL),
        row("C132467", "NCIt", "NEW BONE LESION", NEW),
        row("C191354", "NCIt", "NEW EXTRA NODAL", NEW),
        row("C4870", "NCIt", "Complete Remission", GONE),
        row("C18058", "NCIt", "Partial Remission", THERE),
        row("C18213", "NCIt", "Stable Disease", THERE),
        row("C96700", "NCIt", "NON-CR/NON-PD", THERE),
        row("C35571", "NCIt", "Progressive Disease", PROGRESSED),
        row("C96642", "NCIt", "Tumor Split", SPLIT),
        row("C94525", "NCIt", "Tumor Merged", MERGED),
        row("RID11511", "RadLex", "complete imaging response", GONE),
        row("RID11512", "RadLex", "residual disease", THERE),
        row("RID11513", "RadLex", "partial response", THERE),
        row("RID11514", "RadLex", "stable disease", THERE),
        row("RID11515", "RadLex", "progressive disease", PROGRESSED),
        row("RID29041", "RadLex", "disease progression", PROGRESSED),
        row("RID11520", "RadLex", "local tumor progression", PROGRESSED),
        row("RID49571", "RadLex", "baseline", BASELINE),
        row("C1442488", "UMLS", "Baseline", BASELINE),
        row("C1699701", "UMLS", "Unscheduled", FOLLOW_UP),
        row("C3539075", "UMLS", "Pretreatment", SCREENING),
        row("126074", "DCM", "Posttreatment", FOLLOW_UP),
        row("126075", "DCM", "Eligibility", SCREENING),
        row("AcceptedReading", OWN_SCHEME, "Accepted reading", ACCEPTED),
    ],
    {
        (TARGET,): ("target", "target lesion", "RECIST target", "RECIST target lesion"),
        (TARGET, NODAL): ("target nodal", "nodal target", "nodal target lesion", "target lymph node"),
        (NON_TARGET, NODAL): ("non-target nodal", "nodal non-target", "non-target lymph node"),
        (NON_TARGET,): ("non-target", "non-target lesion", "RECIST non-target", "RECIST non-target lesion"),
        (NEW,): ("new lesion", "RECIST new", "RECIST new lesion", "new target", "new non-target"),
        (NEW, EQUIVOCAL): (
            "equivocal new",
            "equivocal new lesion",
            "new equivocal lesion",
            "new lesion, equivocal",
            "possible new lesion",
        ),
        (NEW, PROGRESSED): ("unequivocal new", "unequivocal new lesion", "confirmed new lesion", "new tumor confirmed"),
        (BENIGN,): ("non-cancer lesion", "non-lesion"),
        (THERE,): (
            *_of_a_lesion("present", "stable"),
            *("partial response", "stable disease", "non-CR/non-PD", "incomplete response/stable disease"),
        ),
        (GONE,): (*_of_a_lesion("resolved", "absent", "disappeared"), "complete response", "complete remission"),
        (PROGRESSED,): (
            *_of_a_lesion("progressive"),
            *("progressive disease", "disease progression", "unequivocal progression"),
            *("unequivocal PD", "unequivocal progressive disease", "present with unequivocal progression"),
        ),
        (EQUIVOCAL,): ("equivocal progression", "equivocal lesion"),
        (TOO_SMALL,): ("too small to measure", "TSTM", "present but too small to measure"),
        (NOT_EVALUABLE,): _of_a_lesion("not evaluable", "non-evaluable"),
        (SPLIT,): (*_of_a_lesion("split"), "tumor split"),
        (MERGED,): (*_of_a_lesion("merged"), "tumor merged"),
        (TARGET, BASELINE): _lesion_types("baseline", "target"),
        (TARGET, FOLLOW_UP): _lesion_types("follow-up", "target"),
        (NON_TARGET, BASELINE): _lesion_types("baseline", "non-target"),
        (NON_TARGET, FOLLOW_UP): _lesion_types("follow-up", "non-target"),
        (NEW, FOLLOW_UP): ("follow-up new", "follow-up new lesion", "RECIST follow-up new lesion"),
        (BASELINE,): ("baseline", "baseline visit", "baseline scan", "baseline assessment"),
        (FOLLOW_UP,): ("follow-up", "follow-up visit", "unscheduled", "unscheduled visit"),
        (SCREENING,): ("screening", "screening visit", "pre-study", "pre-baseline", "trial screening"),
    },
)

# "Absent" may answer whether there is calcification, and "progressive" how a lesion enhances.
STATUS_ANSWERS = CodeList(
    "Answers that count only as a lesion's status",
    [
        row("121053", "DCM", "Present", THERE),
        row("121054", "DCM", "Absent", GONE),
        row("112133", "DCM", "Too small", TOO_SMALL),
        row("RID28472", "RadLex", "present", THERE),
        row("RID5734", "RadLex", "stable", THERE),
        row("RID39268", "RadLex", "unchanged", THERE),
        row("RID36043", "RadLex", "increased", THERE),
        row("RID36044", "RadLex", "decreased", THERE),
        row("RID39105", "RadLex", "improved", THERE),
        row("RID28473", "RadLex", "absent", GONE),
        row("RID39162", "RadLex", "progressive", PROGRESSED),
        row("RID49821", "RadLex", "unequivocal", PROGRESSED),
        row("RID39147", "RadLex", "equivocal", EQUIVOCAL),
        row("RID39225", "RadLex", "nonevaluable", NOT_EVALUABLE),
        row("RID5720", "RadLex", "new", NEW),
        row("RID15654", "RadLex", "benign", BENIGN),
        row("52101004", "SCT", "Present", THERE),
        row("58158008", "SCT", "Stable", THERE),
        row("260388006", "SCT", "No change", THERE),
        row("1250004", "SCT", "Decreased", THERE),
        row("2667000", "SCT", "Absent", GONE),
        row("272519000", "SCT", "Absent", GONE),
        row("723506003", "SCT", "Resolved", GONE),
        row("255314001", "SCT", "Progressive", PROGRESSED),
        row("42425007", "SCT", "Equivocal", EQUIVOCAL),
        row("7147002", "SCT", "New", NEW),
        row("30807003", "SCT", "Benign", BENIGN),
        row("C25626", "NCIt", "PRESENT", THERE),
        row("C25610", "NCIt", "PATHOLOGICAL", THERE),
        row("C71687", "NCIt", "UNCHANGED", THERE),
        row("C25533", "NCIt", "INCREASED", THERE),
        row("C25640", "NCIt", "DECREASED", THERE),
        row("C73432", "NCIt", "ENLARGEMENT", THERE),
        row("C48190", "NCIt", "ABSENT", GONE),
        row("C213767", "NCIt", "RESOLVED", GONE),
        row("C126054", "NCIt", "NON-PATHOLOGICAL", GONE),
        row("C123645", "NCIt", "UNEQUIVOCAL", PROGRESSED),
        row("C86071", "NCIt", "EQUIVOCAL", EQUIVOCAL),
        row("C62222", "NCIt", "NE", NOT_EVALUABLE),
        row("C49484", "NCIt", "NOT DONE", NOT_EVALUABLE),
        row("C103423", "NCIt", "NON-MEASURABLE", NOT_MEASURABLE),
        row("C14172", "NCIt", "BENIGN", BENIGN),
    ],
    {
        (THERE,): (
            *("present", "persistent", "stable", "unchanged", "no change", "increased", "decreased", "improved"),
            *("enlargement", "enlargement from nadir", "further enlargement", "further enlargement from nadir"),
            *("pathological", "PR", "SD"),
        ),
        (GONE,): ("absent", "resolved", "disappeared", "gone", "not present", "non-pathological", "CR"),
        (PROGRESSED,): ("progressive", "progressed", "progressing", "progression", "unequivocal", "PD"),
        (EQUIVOCAL,): ("equivocal",),
        (TOO_SMALL,): ("too small",),
        (EVALUABLE,): ("evaluable", "tracked"),
        (MEASURABLE,): ("measurable",),
        (NOT_EVALUABLE,): (
            *("not evaluable", "non-evaluable", "unevaluable", "inevaluable", "not evaluated", "NE"),
            *("not assessable", "not assessed", "not imaged", "not done"),
        ),
        (NOT_MEASURABLE,): ("not measurable", "non-measurable"),
        (SPLIT,): ("split", "fragmented"),
        (MERGED,): ("merged", "coalesced"),
        (NEW,): ("new",),
        (BENIGN,): ("benign", "non-cancer", "not malignant"),
    },
)

CERTAINTIES = CodeList(
    "Answers to a question for the certainty",
    [row("RID39147", "RadLex", "equivocal", EQUIVOCAL), row("42425007", "SCT", "Equivocal", EQUIVOCAL)],
    {(EQUIVOCAL,): ("equivocal", "possible", "probable", "questionable", "uncertain", "indeterminate")},
)

YES_OR_NO = CodeList(
    "Answers to a question that names a role or a state",
    [
        row("373066001", "SCT", "Yes", YES),
        row("52101004", "SCT", "Present", YES),
        row("RID28472", "RadLex", "present", YES),
        row("373067005", "SCT", "No", NO),
        row("2667000", "SCT", "Absent", NO),
        row("RID28473", "RadLex", "absent", NO),
    ],
    {(YES,): ("yes", "Y", "true", "present"), (NO,): ("no", "N", "false", "absent", "none")},
)

# What a question asks for is in its words. A clause such as "at follow-up" or "since baseline" does not count.
QUESTION_SUBJECTS = ("lesion", "lesions", "tumor", "tumour", "disease", "target", "non", "nontarget", "RECIST")
QUESTION_FILLERS = (
    *("current", "follow", "up", "followup", "interval", "therapeutic", "treatment", "qualitative", "radiologic"),
    *("new", "name", "of", "the", "this", "is", "there", "a", "any"),
)
STATUS_QUESTIONS = ("status", "state", "response", "progression", "TUMSTATE")
RELATED_QUESTIONS = (
    *("assessment", "evaluation", "quality", "presence", "change", "diagnosis"),
    *("type", "kind", "category", "classification", "role", "designation"),
)
CERTAINTY_QUESTIONS = ("certainty", "confidence", "likelihood")
TIME_POINT_QUESTIONS = ("timepoint", "visit")
# With one of these, a question is not about this lesion today.
OTHER_QUESTIONS = (
    *("overall", "best", "prior", "previous", "last", "compared", "comparison"),
    *("reason", "indication", "history", "recommendation", "recommended", "plan"),
)
# A question or a finding whose name holds one of these is about a property of the lesion.
PROPERTIES = (
    *("calcif", "necro", "enhanc", "kinetic", "washout", "uptake", "margin", "spicul", "cavit", "edema", "effect"),
    *("hemorrh", "haemorrh", "thromb", "satellite", "invasion"),
)
# What the name of a time point says of its kind. Each pattern is searched for in any case, and the first counts.
VISIT_NAMES = (
    (FOLLOW_UP, r"post.?(baseline|treatment|dose)|on.?treatment|restaging|end of (cycle|treatment|study)|\bEOT\b"),
    (SCREENING, r"pre.?(baseline|treatment|dose|study)|eligibility"),
    (BASELINE, r"baseline|\bBL\b|^(week|wk|month|day|FU) ?0+$"),
    (SCREENING, r"screen"),
    (FOLLOW_UP, r"follow.?up|unscheduled|\b(FU|month) ?0*[1-9]|\b(week|wk|w|cycle|c) ?0*([2-9]|[1-9]\d)"),
    (FOLLOW_UP, r"\bday ?([2-9]\d|\d{3})|(?<!-)\b\d+ ?(weeks|months?)\b"),
)

QUANTITIES = CodeList(
    "Quantities",
    [
        row("103339001", "SCT", "Long axis", LONG),
        row("131187009", "SCT", "Major axis", LONG),
        row("C96684", "NCIt", "Longest Diameter", LONG),
        row("103340004", "SCT", "Short axis", SHORT),
        row("C96685", "NCIt", "Longest Perpendicular", SHORT),
        row("131188004", "SCT", "Minor axis", SHORT),
        row("410668003", "SCT", "Length", LENGTH),
        row("81827009", "SCT", "Diameter", LENGTH),
        row("246120007", "SCT", "Nodule size", LENGTH),
        row("RID39123", "RadLex", "length", LENGTH),
        row("RID13432", "RadLex", "diameter", LENGTH),
        row("C25285", "NCIt", "Diameter", LENGTH),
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
        row("131184002", "SCT", "Area of defined region", AREA),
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

AROUND_AND_ACROSS = CodeList(
    "Lengths that are measured again in a way of their own",
    [
        row("131191004", "SCT", "Perimeter", PERIMETER),
        row("74551000", "SCT", "Circumference", PERIMETER),
        row("131190003", "SCT", "Radius", RADIUS),
        row("131189007", "SCT", "Perpendicular axis", SHORT),
    ],
    {(PERIMETER,): ("perimeter", "circumference"), (RADIUS,): ("radius",)},
)

PLAIN_METHODS = CodeList(
    "Methods that give the whole area or volume of what was drawn",
    [
        row("122501", "DCM", "Area of closed irregular polygon", AREA),
        row("122503", "DCM", "Integration of sum of closed areas on contiguous slices", VOLUME),
        row("126030", "DCM", "Sum of segmented voxel volumes", VOLUME),
    ],
    {},
)

PIXEL_STATISTICS = CodeList(
    "Statistics that are measured again",
    [
        row("373098007", "SCT", "Mean", MEAN),
        row("255605001", "SCT", "Minimum", MINIMUM),
        row("56851009", "SCT", "Maximum", MAXIMUM),
        row("386136009", "SCT", "Standard Deviation", DEVIATION),
        row("112181", "DCM", "Mean Attenuation Coefficient", MEAN),
        row("112179", "DCM", "Minimum Attenuation Coefficient", MINIMUM),
        row("112180", "DCM", "Maximum Attenuation Coefficient", MAXIMUM),
        row("112183", "DCM", "Standard Deviation of Attenuation Coefficient", DEVIATION),
    ],
    {
        (MEAN,): ("mean", "average"),
        (MINIMUM,): ("minimum", "min"),
        (MAXIMUM,): ("maximum", "max"),
        (DEVIATION,): ("standard deviation", "std dev", "SD"),
    },
)

PIXEL_VALUES = CodeList(
    "Quantities that are an image's own values",
    [
        row("112031", "DCM", "Attenuation Coefficient", OF_PIXELS),
        row("110852", "DCM", "MR signal intensity", OF_PIXELS),
    ],
    {
        (OF_PIXELS,): (
            *("attenuation coefficient", "attenuation", "density", "radiodensity", "Hounsfield unit", "HU"),
            *("intensity", "signal intensity", "pixel value", "activity concentration"),
        )
    },
)

NO_LESION = CodeList(
    "Types of annotation that are about no one lesion",
    [
        row("126011", "DCM", "Derived Imaging Measurements", COMBINED),
        row("C0034375", "UMLS", "Qualitative Evaluations", COMBINED),
        row("reportSection", OWN_SCHEME, REPORT_SECTION.meaning, COMBINED),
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
    r"(image )?measurements? ?group( ?\d+)?|single image finding|composite feature",
    r"(web|new|image)? ?annotation",
    r"(planar|volumetric) roi measurements|(derived )?imaging measurements|qualitative evaluations",
    r"unnamed|untitled|unlabell?ed|no name|\(?empty\)?|default|undefined|unknown|null|none|n/?a",
)
# OHIF writes the user's label as the meaning of this code.
FREE_TEXT_CODES = ("CORNERSTONEFREETEXT",)
# Sites that may hold targets of several organs.
REGIONS = (
    *("body", "whole body", "head", "neck", "head and neck", "chest", "thorax", "abdomen", "abdominal cavity"),
    *("pelvis", "other", "undefined organ", "unknown"),
)
