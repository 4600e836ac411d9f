"""A document as programs get it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from aimgraph.base.report import reporting
from aimgraph.document import Document as PlainDocument
from aimgraph.document import Node
from aimgraph.facts.people import patient_id, reader_name
from aimgraph.pipeline.view import viewing
from aimgraph.store.results import QueryResult, unpack

if TYPE_CHECKING:
    import pandas
    import rdflib


@dataclass(repr=False, eq=False)
class Document(PlainDocument):
    """An `ImageAnnotationCollection` or `AnnotationOfAnnotationCollection`, with where it came from.

    `root` is the collection. Its fields, and those of every node below it, have their UML names:
    `document.root.person.id`, `document.annotations[0].calculationEntity`.
    """

    def __repr__(self) -> str:
        return f"<Document {self.uid} of patient {self.patient_id!r}, {len(self.annotations)} annotation(s)>"

    @property
    def uid(self) -> str:
        """The collection's UID, as written."""
        return super().uid

    @property
    def annotations(self) -> list[Node]:
        """The collection's image annotations, or its annotations of annotations."""
        return super().annotations

    @property
    def patient_id(self) -> str:
        """The patient's id, or "" if it is missing or a placeholder such as ANON."""
        return patient_id(self)

    @property
    def reader(self) -> str:
        """The user's name, or the login name where there is none."""
        return reader_name(self)

    def to_rdflib(self) -> "rdflib.Graph":
        """The triples that a corpus of this document alone would hold."""
        with reporting(None) as report, viewing(self, report) as view:
            return QueryResult(*unpack(view.engine.query("CONSTRUCT WHERE { ?s ?p ?o }"))).to_rdflib()

    def to_pandas(self, table: str = "measurements") -> "pandas.DataFrame":
        """One of the tables of `aimgraph.table`."""
        from aimgraph.api.frames import table as table_of  # the readers take a while to import

        return table_of(table, self)


def for_programs(plain: PlainDocument) -> Document:
    return plain if isinstance(plain, Document) else Document(plain.root, plain.source, plain.warnings)
