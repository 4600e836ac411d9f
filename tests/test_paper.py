"""The use case of the AIM paper, step by step, through the public API. The findings are made up."""

from copy import deepcopy

import pydicom
from pydicom.sr.codedict import codes

import aimgraph
from aimgraph import aim
from support import ROOT

LOBE = ("RID1303", "RadLex", "upper lobe of right lung")
MASS = ("RID3874", "RadLex", "mass")
SPICULATED = ("RID5713", "RadLex", "spiculated margin")


def scan(day):
    image = deepcopy(pydicom.examples.ct)
    image.StudyDate, image.StudyInstanceUID = day, f"2.25.{day}"
    image.SeriesInstanceUID, image.SOPInstanceUID = f"2.25.{day}.1", f"2.25.{day}.1.1"
    return image


def observe(name, image, mm):
    site, mass = aim.site(LOBE), aim.finding(MASS, SPICULATED)
    line = aim.shape("Polyline", [(10, 20), (10 + mm / float(image.PixelSpacing[1]), 20)])
    size = aim.measurement(codes.SCT.LongAxis, mm, "mm")
    said = (mass, "isFoundIn", site), (mass, "has", size), (size, "references", line)
    return aim.annotation(name, image, aim.TARGET, site, mass, line, size, *said)


def test_the_nine_steps(tmp_path):
    first, second = scan("20240110"), scan("20240410")
    corpus = aimgraph.Corpus(tmp_path / "store")

    # 1 to 4: Observer 1 annotates, measures and names each observation, and the software gives it a UID.
    baseline = aim.document(observe("Lesion 1", first, 10), observe("Lesion 2", first, 20), reader="Observer 1")
    assert len({note.uniqueIdentifier for note in baseline.annotations}) == 2
    aimgraph.write(baseline, tmp_path / "baseline.xml")

    # 5 and 6: for each name, Observer 2 annotates and measures it at the second time point, with another tool.
    names = [note.name for note in aimgraph.read(tmp_path / "baseline.xml")[0].annotations]
    notes = [observe(name, second, mm) for name, mm in zip(names, (6, 19), strict=True)]
    aimgraph.write(aim.document(*notes, reader="Observer 2"), tmp_path / "follow-up.dcm")

    # 7: the researcher retrieves both.
    corpus.load([tmp_path / "baseline.xml", tmp_path / "follow-up.dcm"])
    by_reader = {document.reader: document for document in corpus.documents(patient=first.PatientID)}

    # 8: and calculates with their measurements.
    visits = aimgraph.recist(corpus)
    assert (list(visits.reader), list(visits.sum_mm)) == (["Observer 1", "Observer 2"], [30, 25])
    assert visits.response.iloc[1] == "SD"

    # 9: and documents the change in an annotation of those annotations.
    pairs = zip(by_reader["Observer 1"].annotations, by_reader["Observer 2"].annotations, strict=True)
    corpus.load(aim.document(*(aim.change(before, after) for before, after in pairs), reader="Researcher"))
    assert aimgraph.validate(corpus).conforms
    changes = aimgraph.table("measurements", corpus).query("reader == 'Researcher'")
    assert (set(changes.patient_id), list(changes.canonical_value)) == ({first.PatientID}, [-4, -40, -1, -5])

    # Which CT images of the lung show a spiculated mass of 5 to 7 mm that has shrunk by at least 10%?
    corpus.load_terms(ROOT / "examples/terms.ttl")
    (found,) = corpus.query("shrinking-lesions")
    assert (found["image"], found["name"]) == (f"urn:oid:{second.SOPInstanceUID}", "Lesion 1")
    assert (found["mm"], found["prior_mm"]) == (6, 10)
