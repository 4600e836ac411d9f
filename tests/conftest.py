import itertools

import pytest

import aimgraph
from servers import endpoint, oxigraph, store, virtuoso  # noqa: F401 - fixtures
from support import shared


@pytest.fixture
def path(request):
    return shared(request.param)


@pytest.fixture
def save(tmp_path):
    """Write text or bytes to a new file."""
    numbers = itertools.count(1)

    def save(content, name=None):
        file = tmp_path / (name or f"file{next(numbers)}.xml")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return file

    return save


@pytest.fixture
def load(save):
    """A corpus in memory of these files or texts. Its `report` is that of the load."""

    def load(*sources):
        corpus = aimgraph.Corpus()
        corpus.report = corpus.load([save(s) if isinstance(s, str | bytes) else s for s in sources])
        return corpus

    return load
