import itertools
import re
from collections import Counter

import pytest

import aimgraph
from servers import endpoint, orthanc, oxigraph, store, virtuoso  # noqa: F401 - fixtures
from support import shared

SLOW = re.compile(
    r"virtuoso|test_browser|test_reasoning|test_interruption|test_examples_run\[(?!README)|stub_checks|real_brain|dask|one_patient_grows|during_a_load|made_up_trial\[25|dataset3_lidc|test_writing.*ispy"
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """`make test` takes every fourth of the shared files that a test runs on, and leaves the costliest tests out."""
    seen = Counter()
    for item in items:
        name = item.nodeid.partition("[")[0]
        if SLOW.search(item.nodeid) or ("path" in item.fixturenames and seen[name] % 4):
            item.add_marker(pytest.mark.slow)
        seen[name] += 1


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
