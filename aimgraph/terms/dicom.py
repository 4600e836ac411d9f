"""The code tables that pydicom ships."""

import importlib.util
from functools import cache
from pathlib import Path
from typing import Any


@cache
def _table(module: str) -> dict[str, Any]:
    """Load one data module alone: importing pydicom whole takes longer than converting a thousand files."""
    package = importlib.util.find_spec("pydicom")
    assert package and package.origin
    spec = importlib.util.spec_from_file_location(module, Path(package.origin).parent / f"{module}.py")
    assert spec and spec.loader
    loaded = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(loaded)
    return vars(loaded)


def snomed_id(srt_code: str) -> str | None:
    """The SNOMED CT id of an old SNOMED RT code such as `G-A185`."""
    found: str | None = _table("sr/_snomed_dict")["mapping"]["SRT"].get(srt_code)
    return found
