"""The quick way through a familiar layout gives what the XML parser and the reader give, or stands aside."""

import random
import re

import pytest

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log
from aimgraph.base.syntax import parse_xml
from aimgraph.document.node import walk
from aimgraph.formats.aim4 import read_by_layout, read_collection
from aimgraph.model import load_model
from support import TRIAL, collection

SAMPLE = (TRIAL / "DEMO-1-visit1-readerA.xml").read_text()
VALUES = [
    *("", " ", "7", "7.0", "1e999", "nan", "TRUE", "true", "é", "日本", "a'b>c", "\ue0003", "--", "]]>"),
    *("&amp;", "&#10;", "&", "<", "a\tb", "a\nb", "\x00", "\uffff", "\x85", 'a"b', 'a" b="c'),
    *("TwoDimensionCircle", "Vector", "uri:other"),
]
INSERTIONS = [
    *(
        '<!-- a="b" -->',
        '<!-- " -->',
        '<?pi a="b"?>',
        'say "hi"',
        "<comment value='a \"b\" c'/>",
        "<comment value='a'/>",
    ),
    *('<comment value="a" nullFlavor="NI"/>', '<comment><![CDATA["a"]]></comment>', '<colour value="red"/>', "\n\n"),
]


def agrees(text):
    """Returns whether the quick way was taken."""
    data, log = text.encode(), Log()
    *_, quick = (read_by_layout(data, load_model()) for _ in range(4))
    if quick is None:
        return False
    try:
        ordinary = read_collection(parse_xml(data), load_model(), log)
    except ReadError:
        pytest.fail(f"took what is not XML: {text}")
    assert [(type(node), repr(vars(node))) for node in walk(quick)] == [
        (type(node), repr(vars(node))) for node in walk(ordinary)
    ]
    assert log.take() == []
    return True


def test_other_values_in_a_known_layout():
    assert agrees(SAMPLE)
    chooser, spans = random.Random(1), [match.span(1) for match in re.finditer('"([^"]*)"', SAMPLE)]
    taken = [
        agrees(SAMPLE[:start] + value + SAMPLE[end:]) for start, end in spans for value in chooser.sample(VALUES, 3)
    ]
    assert 0.2 < sum(taken) / len(taken) < 0.8


@pytest.mark.parametrize("insertion", INSERTIONS)
def test_unusual_layouts(insertion):
    text = collection().replace("<imageReferenceEntityCollection>", insertion + "<imageReferenceEntityCollection>")
    assert agrees(text) == (insertion == "\n\n")


def test_documents_share_no_node():
    first, second = [read_by_layout(SAMPLE.encode(), load_model()) for _ in range(4)][2:]
    first.imageAnnotation[0].typeCode.clear()
    first.person.id = "changed"
    assert (second.person.id, len(second.imageAnnotation[0].typeCode)) == ("DEMO-1", 1)
