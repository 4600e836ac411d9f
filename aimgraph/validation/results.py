"""What validation finds."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from aimgraph.base.namespaces import RULE
from aimgraph.store.results import to_frame

if TYPE_CHECKING:
    import pandas

VIOLATION, WARNING = "violation", "warning"


class Result(NamedTuple):
    """One broken rule. The fields from `focus` on are SHACL's, as N-Triples terms, and are empty where it has none."""

    severity: str
    source: str
    place: str
    entity: str
    rule: str
    field: str
    value: str | None
    message: str
    focus: str = ""
    path: str = ""
    term: str = ""
    shape: str = ""
    component: str = ""


def is_about_a_missing_end(result: Result) -> bool:
    """Another document may supply it."""
    return result.shape.endswith((".sought>", "#missing-referent>"))


def is_about_a_missing_size(result: Result) -> bool:
    """The lesion's other annotations may settle it."""
    return result.shape.startswith(f"<{RULE}recist-diameter.")


COLUMNS = Result._fields[: Result._fields.index("focus")]


@dataclass
class ValidationReport:
    """`results` holds a `Result` for each finding. A report is true if nothing in it is a violation."""

    results: list[Result]

    @property
    def conforms(self) -> bool:
        return all(result.severity != VIOLATION for result in self.results)

    def __bool__(self) -> bool:
        return self.conforms

    def to_pandas(self) -> "pandas.DataFrame":
        return to_frame(COLUMNS, (result[: len(COLUMNS)] for result in self.results))
