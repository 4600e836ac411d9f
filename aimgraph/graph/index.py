"""The entities of many documents, by UID, kept on disk so that memory does not grow with them."""

import marshal
import sqlite3
from collections.abc import Iterator

from aimgraph.graph.ntriples import document_of
from aimgraph.graph.statements import Entity


class EntityIndex:
    def __init__(self) -> None:
        self.database = sqlite3.connect("")  # a temporary file, which goes with the connection
        self.database.execute("CREATE TABLE arrived (entities)")
        self.database.execute("CREATE TABLE entity (uid, iri, class_name, patient)")
        self.database.execute("CREATE TABLE document (iri PRIMARY KEY, digest, source) WITHOUT ROWID")

    def close(self) -> None:
        self.database.close()

    def add(
        self, iri: str, digest: str, source: str, entities: list[tuple[str, str, str, str]]
    ) -> tuple[str, str] | None:
        """Add a document. If one with its identity came earlier, return that one's digest and source instead."""
        if self.database.execute("INSERT OR IGNORE INTO document VALUES (?, ?, ?)", (iri, digest, source)).rowcount:
            self.database.execute("INSERT INTO arrived VALUES (?)", (marshal.dumps(entities),))
            return None
        return self.document(iri)

    def document(self, node: str) -> tuple[str, str]:
        """The digest and source of the document that holds a node."""
        iri = document_of(node)
        digest, source = self.database.execute("SELECT digest, source FROM document WHERE iri = ?", (iri,)).fetchone()
        return digest, source

    def _index(self) -> None:
        """Left until needed, as most corpora have no statement that reaches across documents."""
        for (entities,) in self.database.execute("SELECT entities FROM arrived"):
            self.database.executemany("INSERT INTO entity VALUES (?, ?, ?, ?)", marshal.loads(entities))
        self.database.execute("DELETE FROM arrived")
        self.database.execute("CREATE INDEX IF NOT EXISTS by_uid ON entity (uid)")

    def find(self, uid: str) -> list[Entity]:
        self._index()
        return [Entity(*row) for row in self.database.execute("SELECT * FROM entity WHERE uid = ?", (uid,))]

    def repeated_annotation_uids(self) -> Iterator[str]:
        self._index()
        query = """SELECT uid FROM entity WHERE class_name IN ('ImageAnnotation', 'AnnotationOfAnnotation')
                   GROUP BY uid HAVING count(*) > 1"""
        return (uid for (uid,) in self.database.execute(query).fetchall())
