"""Where `ontology/`, `shapes/` and `queries/` are: inside the wheel, or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
FILES = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent
