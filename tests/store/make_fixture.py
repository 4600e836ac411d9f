"""Write a store of made-up documents, with its sources and exports, for later releases to open.

usage: PYTHONPATH=tests python tests/store/make_fixture.py COMMAND OUT.zip

Never write a released fixture again: it stands for what users have on disk.
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from facts.histories import AXES, JAN, LATE, LIVER, MAR, MAY, NECROSIS, NODE, saved
from support import ROOT, calculation, calculations, code, statements


def documents():
    compared = "ImageAnnotationIsComparedWithImageAnnotation"
    pixels = calculation("2.25.80", "55.5", "linear", code("112031", "DCM", "Attenuation Coefficient"))
    uptake = calculation("2.25.81", "4.2", "{SUVbw}g/ml", code("126401", "DCM", "SUVbw"))
    yield saved("A", JAN, long=200, site=("RID1303", "RadLex3.10_NS", "upper lobe of right lung"))
    yield saved("A", JAN, long=20, at=LATE, uid="&quot;2.25.50.1&quot;")
    yield saved("a", MAR, long=12, tracking="2.25.60", uid="2.25.50.2", absent=NECROSIS)
    yield saved("A", MAY, role="resolved", uid="2.25.50.3", more=statements(("2.25.50.3", compared, "2.25.50.1")))
    yield saved("N", JAN, site=NODE, long=30, short=18, time_point="Baseline")
    yield saved("N", MAR, site=NODE, short=8, reader="Reader A^^")
    yield saved("N", MAR, site=NODE, short=80, at=LATE, trail=[("Deleted", LATE)])
    yield saved("A", JAN, patient="P2", sex="F", site=LIVER, more=calculations(pixels, uptake))
    yield saved("A", MAR, patient="P2", sex="M", more=calculations(calculation(codes=code(*AXES["length"]))))
    yield saved("A", JAN, patient="ANON", long=10, uid="2.25.51.1")
    yield saved("A", MAR, patient="ANON", uid="2.25.51.2", more=statements(("2.25.51.2", compared, "2.25.51.1")))


def main(command, out):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "sources").mkdir()
        for number, document in enumerate(documents()):
            (folder / f"sources/{number:02}.xml").write_bytes(document)
        for name in ("terms.ttl", "pathology.yaml", "trial/DEMO-1-visit1-readerA.xml"):
            shutil.copy(ROOT / "examples" / name, folder / "sources" if "/" in name else folder)
        for arguments in (
            "convert sources/DEMO-1-visit1-readerA.xml -o sources/report.dcm",
            "load store sources --terms terms.ttl --model pathology.yaml",
            "convert store -o exports/ --to aim",
            "convert store -o graph.nt",
        ):
            subprocess.run([command, *arguments.split()], cwd=folder, check=True)
            if arguments.endswith(".dcm"):
                (folder / "sources/DEMO-1-visit1-readerA.xml").unlink()
        for log in folder.glob("store/graph/LOG*"):  # they name this machine
            log.unlink()
        shutil.make_archive(out.removesuffix(".zip"), "zip", folder)


if __name__ == "__main__":
    main(*sys.argv[1:])
