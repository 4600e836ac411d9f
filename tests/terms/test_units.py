import subprocess
import sys

import pytest

from aimgraph.terminology import units
from support import TRIAL


@pytest.mark.parametrize("code", units.COMMON)
def test_the_quick_table_agrees_with_the_ucum_library(code):
    assert units.COMMON[code] == units.from_library(code)


def test_common_files_need_neither_the_ucum_library_nor_rdflib(tmp_path):
    script = f"import aimgraph, sys; aimgraph.write({str(TRIAL)!r}, 'x.nt'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=True)
    assert "lxml" in loaded.stdout.split()
    assert not {"ucumvert", "pint", "rdflib", "pydicom", "pandas"} & set(loaded.stdout.split())


@pytest.mark.parametrize(
    ("one", "other", "are_one"),
    [
        ("{SUVbw}g/ml", "g/ml{SUVbw}", True),
        ("g/mL{SUVbw}", "g/ml{SUVbw}", True),
        ("Bq/mL", "Bq/ml", True),
        ("HU", "[hnsf'U]", True),
        ("g/ml{SUVlbm}", "g/ml{SUVbw}", False),
        ("g/ml", "g/ml{SUVbw}", False),
        ("mg/ml", "g/ml", False),
    ],
)
def test_spellings_of_one_unit(one, other, are_one):
    assert (units.lookup(one).canonical == units.lookup(other).canonical) == are_one
