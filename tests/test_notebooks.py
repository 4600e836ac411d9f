import nbclient
import nbformat
import pytest

from support import ROOT


@pytest.mark.slow
@pytest.mark.parametrize("file", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda file: file.stem)
def test_a_notebook_runs_and_draws(file):
    book = nbclient.NotebookClient(nbformat.read(file, 4), resources={"metadata": {"path": file.parent}}).execute()
    assert any("image/png" in output.get("data", {}) for cell in book.cells for output in cell.get("outputs", ()))
