"""The docs' examples run, their links lead somewhere, and generated pages are current."""

import os
import re
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page):
    return re.findall(r"^```(console|python)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)


def test_generated_pages_are_current():
    for path, text in runpy.run_path(ROOT / "docs/generate.py")["generate"]().items():
        assert path.read_text() == text, "run `python docs/generate.py`"


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_examples_run(page, tmp_path):
    """In a console block, a line without a prompt must appear in what its command prints."""
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    environment = {**os.environ, "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    options = {
        "cwd": tmp_path,
        "env": environment,
        "stdout": subprocess.PIPE,
        "stderr": subprocess.STDOUT,
        "text": True,
    }
    for text in (text for kind, text in blocks(page) if kind == "console"):
        for step in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
            command, *expected = step.splitlines()
            done = subprocess.run(command, shell=True, **options)
            assert done.returncode == 0, done.stdout
            for line in expected:
                assert " ".join(line.strip("… ").split()) in " ".join(done.stdout.split())
    script = "\n".join(text for kind, text in blocks(page) if kind == "python")
    (tmp_path / "example.py").write_text(script)
    done = subprocess.run([sys.executable, "example.py"], **options)
    assert done.returncode == 0, done.stdout


def test_links_lead_somewhere():
    links = [(page, link) for page in PAGES for link in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text())]
    assert links
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
