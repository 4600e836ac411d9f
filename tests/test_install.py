import subprocess
import sys
import zipfile

from support import ROOT, TRIAL


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "site")
    script = "import aimgraph.base.resources as r, aimgraph.cli as c; print(r.FILES); c.main()"
    done = subprocess.run(
        [sys.executable, "-c", script, "info", TRIAL], cwd=tmp_path / "site", capture_output=True, text=True, check=True
    )
    assert done.stdout.startswith(str(tmp_path / "site/aimgraph/data"))
    assert (tmp_path / "site/aimgraph/py.typed").exists()
    for folder in ("ontology", "shapes", "queries"):
        packed = {path.name for path in (tmp_path / "site/aimgraph/data" / folder).glob("*")}
        assert packed == {path.name for path in (ROOT / folder).glob("*")}
