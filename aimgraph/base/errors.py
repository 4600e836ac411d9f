"""Everything aimgraph raises or warns with."""

import importlib
from types import ModuleType


class AimError(Exception):
    """The base of all aimgraph errors. Its text is one line that a user can act on."""


class UsageError(AimError, ValueError):
    """The call itself is wrong, whatever the data."""


class ReadError(AimError):
    """An input could not be read."""

    def __init__(self, cause: str, source: str = "", place: str = "") -> None:
        super().__init__(cause, source, place)
        self.cause, self.source, self.place = cause, source, place

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.source, self.place, self.cause)))


class NotAnAnnotationError(ReadError):
    """An input is something else, such as an image or a schema. In a folder it is skipped."""


class NothingReadError(AimError):
    """Every input failed, and each has been reported, so there is no result."""


class WriteError(AimError):
    """An output could not be written."""


class StoreError(AimError):
    """A store is missing, busy, damaged or of an unknown format."""


class QueryError(AimError):
    """A SPARQL query does not parse, or failed while running."""


class ModelError(AimError):
    """A model file is wrong, or a value does not fit the model."""


class AimWarning(UserWarning):
    """Something in the data deserves a look."""


def require(module: str, feature: str, extra: str) -> ModuleType:
    """Import an optional dependency, or say which extra provides it."""
    try:
        return importlib.import_module(module)
    except ImportError:
        raise AimError(
            f"{feature} needs {module.partition('.')[0]}: install aimgraph with its [{extra}] extra"
        ) from None
