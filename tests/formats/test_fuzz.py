"""Damaged copies of real files. Every outcome is a document or one of our errors.

Set AIMGRAPH_TEST_SEEDS to try more than the usual few.
"""

import gzip
import io
import json
import os
import random
import re
import traceback
import warnings
import zipfile
from contextlib import suppress
from copy import deepcopy

import pydicom
import pytest
from lxml import etree

import aimgraph
from aimgraph.base.report import Log
from aimgraph.formats.targets import TARGETS
from support import ROOT, shared

SEEDS = range(int(os.environ.get("AIMGRAPH_TEST_SEEDS", "16")))
AWKWARD = [
    *("", " ", "0", "-1", "1e999", "NaN", "9" * 5000, "99999999999", "²", "٣", "true", "00000000", "99991231235960-1200"),
    *("a b", '<">\\', "%", "http://[", "x:y", "a\nb", "\u2028", "😀", "x" * 70, "[]", "{}", "[[1]]", "1\\2", "1 2,3"),
]  # fmt: skip
NOT_FOR_XML = ["\0", "\x0b", "\ud800", "\uffff"]


def change_bytes(data, rng):
    at, other, length = rng.randrange(len(data)), rng.randrange(len(data)), rng.choice([1, 1, 2, 4, 40])
    new = rng.choice([b"", rng.randbytes(length), b"\xff" * length, b"\0" * length, data[other : other + length]])
    return data[:at] + new + rng.choice([b"", data[at:], *[data[at + length :]] * 8]) or b" "


def change_xml(data, rng):
    root = etree.fromstring(data)
    elements = list(root.iter(etree.Element))
    for _ in range(6):
        one, other = rng.choice(elements), rng.choice(elements[1:])
        match rng.randrange(8):
            case 0 if one.getparent() is not None:
                one.getparent().remove(one)
            case 1:
                one.append(deepcopy(other))
            case 2:
                other.tag = one.tag
            case 3:
                one.attrib.update(other.attrib)
            case 4:
                one.text = rng.choice(AWKWARD)
            case 5 if one.attrib:
                del one.attrib[rng.choice(one.keys())]
            case _ if one.attrib:
                one.set(rng.choice(one.keys()), rng.choice(AWKWARD))
    return etree.tostring(root)


def change_json(data, rng):
    def places(value):
        for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
            yield value, key
            yield from places(value[key])

    root = json.loads(data)
    found = list(places(root))
    for _ in range(3):
        (parent, key), (donor, name) = rng.choices(found, k=2)
        value = rng.choice([None, True, 1.5, [], {}, [parent[key]], donor[name], *rng.sample(AWKWARD + NOT_FOR_XML, 5)])
        if isinstance(parent, dict) and rng.random() < 0.3:
            key = rng.choice([str(name), *AWKWARD[:12], *NOT_FOR_XML])
        parent[key] = deepcopy(value)
    return json.dumps(root).encode()


def change_words(data, rng):
    """For Turtle and tables: a name, a literal or a cell takes another's place."""
    parts = re.split(r'("[^"\n]*"(?:\^\^\S+)?|<[^>\s]*>|[\w:-]+)', data.decode())
    for _ in range(3):
        at = rng.randrange(1, len(parts), 2)
        alike = [part for part in parts[1::2] if part[0] == parts[at][0]]
        awkward = json.dumps(rng.choice(AWKWARD + NOT_FOR_XML))
        parts[at] = rng.choice([rng.choice(parts[1::2]), rng.choice(alike), awkward, "[]"])
    return "".join(parts).encode()


def change_triples(data, rng):
    triples = [line[:-2].split(" ", 2) for line in data.decode().splitlines()]
    for _ in range(4):
        one, other = rng.choices(triples, k=2)
        literal = json.dumps(rng.choice(AWKWARD + NOT_FOR_XML[:2]), ensure_ascii=False)
        changed = rng.choice([[*one[:2], literal], [*one[:2], rng.choice([*other, "_:b"])], [one[0], *other[1:]]])
        triples.append(changed)
        if rng.random() < 0.7:
            triples.remove(one)
    return "".join(" ".join(triple) + " .\n" for triple in triples).encode()


def change_dicom(data, rng):
    root, out = pydicom.dcmread(io.BytesIO(data)), io.BytesIO()
    datasets = [root, *(item for element in root.iterall() if element.VR == "SQ" for item in element.value)]
    found = [(dataset, element) for dataset in datasets for element in dataset if element.tag != 0x00080005]
    with warnings.catch_warnings(action="ignore"):
        for dataset, element in rng.sample(found, 4):
            alike = rng.choice([other for _, other in found if other.tag == element.tag])
            if rng.random() < 0.3:
                del dataset[element.tag]
            elif element.VR == "SQ":
                element.value = deepcopy([*element.value[rng.randrange(2) :], *alike.value[:1]])
            elif element.VR in ("FL", "FD"):
                element.value = rng.choices([0.0, -1.5, 1e38, float("inf"), float("nan")], k=rng.randrange(9))
            elif element.VR in ("US", "UL"):
                element.value = rng.choices(range(4), k=rng.randrange(4))
            elif rng.random() < 0.5:
                element.value = alike.value
            else:
                dataset.add_new(element.tag, "LT", rng.choice([text for text in AWKWARD if text.isascii()]))
        root.save_as(out)
    return out.getvalue()


def zipped(files, method=zipfile.ZIP_DEFLATED):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data, method)
    return out.getvalue()


def change_zip(data, rng):
    """Most of a zip file's structure is in its index, at the end."""
    methods = [zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA]
    data = bytearray(
        zipped({"é.xml": data, "b.zip": zipped({"c.gz": gzip.compress(data, mtime=0)})}, rng.choice(methods))
    )
    for _ in range(2):
        data[rng.randrange(-130, 50)] = rng.choice([0, 255, rng.randrange(256)])
    return bytes(data)


def outcomes(data, change, file, use):
    """The first seed for each place where a foreign error arose."""
    faults = {}
    for seed in SEEDS:
        rng = random.Random(seed)
        file.write_bytes((change if seed % 4 else change_bytes)(data, rng))
        try:
            with suppress(aimgraph.AimError):
                use(file)
        except Exception as error:
            ours = [frame for frame in traceback.extract_tb(error.__traceback__) if "aimgraph" in frame.filename]
            faults.setdefault(f"{ours[-1].filename}:{ours[-1].lineno}", f"seed {seed}: {error!r:.150}")
    return "\n".join(f"{place}: {fault}" for place, fault in faults.items())


def read_and_write(file):
    documents = aimgraph.read(file, report=aimgraph.Report())
    for document in documents:
        for target in TARGETS.values():
            with suppress(aimgraph.AimError):
                target.write(document, Log())
    corpus = aimgraph.Corpus()
    corpus.load(documents)
    list(corpus.documents())


@pytest.mark.parametrize(
    ("path", "to", "change"),
    [
        ("data/aim4/ps3.21-sample.xml", None, change_xml),
        ("data/aim4/epad-recist.xml", None, change_xml),
        ("data/aim4/epad-recist.xml", "turtle", change_words),
        ("data/aim4/epad-recist.xml", "ntriples", change_triples),
        ("data/aim4/epad-recist.xml", "jsonld", change_json),
        ("data/aim4/epad-recist.xml", "sr", change_dicom),
        ("data/epad-json/teaching_aim1.json", None, change_json),
        ("data/epad-json/testsegaim.json", None, change_json),
        ("data/tcga/renal/annotation-renal-259.xml", None, change_xml),
        ("data/nci-trial/xml/0023FollowupA.xml", None, change_xml),
        ("data/nci-trial/sr/0025BaselineA.dcm", None, change_dicom),
        ("data/sr/highdicom-sr_document_with_multiple_groups.dcm", None, change_dicom),
        ("cases/interval-change.xml", None, change_zip),
    ],
    indirect=["path"],
)
def test_annotations(path, to, change, tmp_path):
    data = TARGETS[to].write(aimgraph.read(path)[0], Log()) if to else path.read_bytes()
    assert not (faults := outcomes(data, change, tmp_path / "input", read_and_write)), faults


def anatomic_locations():
    content = json.loads(shared("data/terms/anatomic-locations.json").read_bytes())
    return json.dumps({**content, "bodyParts": content["bodyParts"][:8]}).encode()


def rf2():
    return json.dumps({file.name: file.read_text()[:2000].rpartition("\n")[0] for file in rf2_files()}).encode()


def rf2_files():
    return sorted(shared("data/terms/snomed-rf2").rglob("*.txt"))


def change_rf2(data, rng):
    return zipped(
        {
            name: change_words(text.encode(), rng) if rng.random() < 0.2 else text
            for name, text in json.loads(data).items()
        }
    )


SSSOM = b"""#curie_map:
#  x: http://example.org/x/
#mapping_set_id: http://example.org/set
subject_id\tpredicate_id\tobject_id
x:1\tskos:exactMatch\tradlex:RID1
x:2\tskos:broadMatch\tsct:39607008
"""
BIOPORTAL = b"""Class ID,Preferred Label,Synonyms,Obsolete,Parents,http://www.radlex.org/RID/Part_Of
http://www.radlex.org/RID/RID1,a,b|c,false,http://www.radlex.org/RID/RID2,RID3
"""
TERMINOLOGIES = {
    "owl": (lambda: shared("data/terms/radlex-excerpt.owl").read_bytes(), change_xml),
    "turtle": ((ROOT / "examples/terms.ttl").read_bytes, change_words),
    "tree": (lambda: shared("data/terms/radlex-tree.csv").read_bytes()[:600].rpartition(b"\n")[0], change_words),
    "anatomic": (anatomic_locations, change_json),
    "rf2": (rf2, change_rf2),
    "sssom": (lambda: SSSOM, change_words),
    "bioportal": (lambda: BIOPORTAL, change_words),
    "zip": (lambda: BIOPORTAL, change_zip),
}


@pytest.mark.parametrize("kind", TERMINOLOGIES)
def test_terminologies(kind, tmp_path):
    def load(file):
        corpus = aimgraph.Corpus()
        corpus.load_terms(file)
        corpus.to_rdflib()

    content, change = TERMINOLOGIES[kind]
    assert not (faults := outcomes(content(), change, tmp_path / "input", load)), faults
