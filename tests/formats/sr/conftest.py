from itertools import count

import pytest

from formats.sr.reports import saved


@pytest.fixture
def file(tmp_path):
    """Saves a made-up report."""
    numbers = count(1)
    return lambda report: saved(report, tmp_path / f"report{next(numbers)}.dcm")
