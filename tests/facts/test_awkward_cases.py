"""The shared cases, each run through the installed command by their own judge."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import shared


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["meaning", "trial", "sr", "terms", "cda"])
def test_every_case_is_right(folder):
    environment = {**os.environ, "AIMGRAPH": str(Path(sys.executable).with_name("aimgraph"))}
    command = [sys.executable, shared("tools/check_cases.py"), shared("awkward") / folder]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
