"""Radiology image annotations as an RDF knowledge graph. The public API is `__all__`, and nothing else."""

import importlib
from typing import TYPE_CHECKING, Any

from aimgraph.base.errors import (
    AimError,
    AimWarning,
    ModelError,
    QueryError,
    ReadError,
    StoreError,
    UsageError,
    WriteError,
)

if TYPE_CHECKING:
    from aimgraph import aim
    from aimgraph.analysis.reasoning import reason
    from aimgraph.api.conversion import read, write
    from aimgraph.api.corpus import Corpus
    from aimgraph.api.document import Document
    from aimgraph.api.frames import table
    from aimgraph.api.masks import Mask, masks, write_masks
    from aimgraph.api.responses import recist
    from aimgraph.base.report import Report
    from aimgraph.document import Code
    from aimgraph.store.results import QueryResult
    from aimgraph.validation.results import ValidationReport
    from aimgraph.validation.run import validate

__all__ = [
    "AimError",
    "AimWarning",
    "Code",
    "Corpus",
    "Document",
    "Mask",
    "ModelError",
    "QueryError",
    "QueryResult",
    "ReadError",
    "Report",
    "StoreError",
    "UsageError",
    "ValidationReport",
    "WriteError",
    "aim",
    "masks",
    "read",
    "reason",
    "recist",
    "table",
    "validate",
    "write",
    "write_masks",
]

# Imported on first use, so that the command starts quickly.
_HOMES = {
    "Code": "document",
    "Corpus": "api.corpus",
    "Document": "api.document",
    "Mask": "api.masks",
    "masks": "api.masks",
    "write_masks": "api.masks",
    "QueryResult": "store.results",
    "Report": "base.report",
    "read": "api.conversion",
    "reason": "analysis.reasoning",
    "recist": "api.responses",
    "table": "api.frames",
    "validate": "validation.run",
    "ValidationReport": "validation.results",
    "write": "api.conversion",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> Any:
        if name == "aim":
            return importlib.import_module("aimgraph.aim")
        if name not in _HOMES:
            raise AttributeError(f"module 'aimgraph' has no attribute {name!r}")
        return getattr(importlib.import_module(f"aimgraph.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
