"""Made-up documents that follow the model, with awkward values."""

import datetime as dt

from hypothesis import strategies as st

from aimgraph.document import Code, Document, make
from aimgraph.document.node import add_details
from aimgraph.model import load_model

MODEL = load_model()
AWKWARD = [
    '"',
    "\\",
    "a\r\nb\tc",
    " padded ",
    "<b>&amp;</b>",
    "]]>",
    "Müller 肝 🫁",
    "\u2028\x85",
    '""" .',
    "\\u0041",
    "007",
]
TEXT = st.sampled_from(AWKWARD) | st.text(
    st.characters(codec="utf-8", min_codepoint=32, max_codepoint=0xFFFD), max_size=8
)
UIDS = st.sampled_from(["0", "2.25.1", "2.25.2", "not an oid", ""]) | st.integers(3, 10**30).map("2.25.{}".format)
ZONES = st.sampled_from(["", "", "+0000", "-0500", "+0530", "-0000"])
MOMENTS = st.datetimes(dt.datetime(1, 1, 1)).map(lambda t: f"{t.year:04}{t:%m%d%H%M%S.%f}")
PARTIAL = st.builds(lambda t, n, z: t[:n] + z, MOMENTS, st.sampled_from([4, 6, 8, 10, 12, 14, 16, 18, 21]), ZONES)
TIMES = PARTIAL | st.sampled_from(["19500001000000", "2024-03-18T09:30:00.1234567Z", "15:14:21", "soon", ""])
VALUES = {
    "ST": TEXT,
    "II": UIDS,
    "TS": TIMES,
    "TS.Time": TIMES | st.builds(lambda t, n, z: t[8:n] + z, MOMENTS, st.sampled_from([10, 12, 14, 17]), ZONES),
    "BL": st.booleans(),
    "INT": st.integers(-(2**31), 2**31 - 1) | st.integers(0, 2),
    "REAL": st.floats(allow_nan=False),
    "CD": st.builds(
        Code, TEXT, TEXT | st.just("SRT"), st.none() | TEXT, st.none() | UIDS, st.none() | TEXT, st.just(())
    )
    | st.just(Code(details=(("nullFlavor", "UNK"),))),
}


def contains(uml, wanted, seen=()):
    """Whether an instance of `wanted` can lie at or below an instance of `uml`."""
    below = (c for field in uml.fields.values() if field.target for c in field.target.concrete)
    return uml is wanted or (uml not in seen and any(contains(c, wanted, (*seen, uml)) for c in below))


def node(draw, uml, wanted, depth=0):
    built = make(MODEL, uml.name)
    route = None
    if wanted not in (None, uml):
        route = next(
            (field, c)
            for field in uml.fields.values()
            for c in (field.target.concrete if field.target else ())
            if contains(c, wanted)
        )
    for field in uml.fields.values():
        count = int(field.required)
        if uml is wanted or (not field.target and draw(st.booleans())):
            count = draw(st.integers(1, 3)) if field.many else 1
        members = [member(draw, built, field, position, depth) for position in range(count)]
        if route and route[0] is field:
            members[:1] = [node(draw, route[1], wanted, depth + 1)]
        if members:
            vars(built)[field.name] = members if field.many else members[0]
    return built


def member(draw, owner, field, position, depth):
    if field.target:
        return node(draw, draw(st.sampled_from(field.target.concrete)), None, depth + 1)
    if field.enumeration:
        return "AIMv4_2" if field.name == "aimVersion" else draw(st.sampled_from(field.enumeration.values))
    if field.type != "CD" and draw(st.integers(0, 9)) == 9:
        add_details(owner, field.name, position, (("nullFlavor", draw(st.sampled_from(["NI", "UNK", "MSK"]))),))
        return ""
    return draw(VALUES[field.type])


@st.composite
def documents(draw, wanted):
    """A document with an instance of `wanted` that has all its fields."""
    root = next(uml for uml in MODEL.classes["AnnotationCollection"].concrete if contains(uml, wanted))
    return Document(node(draw, root, wanted))
