"""The facts and entities of many documents, kept on disk so that memory does not grow with them."""

import marshal
import sqlite3
from collections.abc import Iterator
from itertools import groupby

from aimgraph.facts.timeline import Timeline, Timelines
from aimgraph.graph.facts_record import Packed, key_of
from aimgraph.graph.statements import Entity, EntityFields


class DocumentIndex:
    """Add every document, go through `timelines`, and then look things up."""

    def __init__(self) -> None:
        self.database = sqlite3.connect("")  # a temporary file, which goes with the connection
        self.database.execute("CREATE TABLE arrived (filed_under, facts, entities)")
        self.database.execute("CREATE TABLE entity (uid, iri, class_name)")
        self.database.execute("CREATE TABLE document (key PRIMARY KEY, source, person) WITHOUT ROWID")
        self.has_entities = False

    def close(self) -> None:
        self.database.close()

    def add(self, facts: Packed, entities: list[EntityFields]) -> None:
        row = (facts.group, marshal.dumps(tuple(facts)), marshal.dumps(entities))
        self.database.execute("INSERT INTO arrived VALUES (?, ?, ?)", row)

    def timelines(self, maker: Timelines) -> Iterator[Timeline]:
        rows = self.database.execute("SELECT filed_under, facts FROM arrived ORDER BY filed_under")
        for _, group in groupby(rows, key=lambda row: row[0]):
            for timeline in maker.of_group([Packed(*marshal.loads(facts)).unpacked() for _, facts in group]):
                person = timeline.person.iri
                filed = [
                    (one.key, one.source, person if one.is_about_images else "") for one in timeline.person.documents
                ]
                self.database.executemany("INSERT INTO document VALUES (?, ?, ?)", filed)
                yield timeline

    def source_of(self, node: str) -> str:
        return str(self.database.execute("SELECT source FROM document WHERE key = ?", (key_of(node),)).fetchone()[0])

    def person_of(self, node: str) -> str:
        return str(self.database.execute("SELECT person FROM document WHERE key = ?", (key_of(node),)).fetchone()[0])

    def find(self, uid: str) -> list[Entity]:
        self._index_entities()
        return [Entity(*row) for row in self.database.execute("SELECT * FROM entity WHERE uid = ?", (uid,))]

    def repeated_annotation_uids(self) -> list[str]:
        self._index_entities()
        query = """SELECT uid FROM entity WHERE class_name IN ('ImageAnnotation', 'AnnotationOfAnnotation')
                   GROUP BY uid HAVING count(*) > 1"""
        return [uid for (uid,) in self.database.execute(query)]

    def _index_entities(self) -> None:
        """Left until needed, as most corpora have no statement that reaches across documents."""
        if self.has_entities:
            return
        for (entities,) in self.database.execute("SELECT entities FROM arrived"):
            self.database.executemany("INSERT INTO entity VALUES (?, ?, ?)", marshal.loads(entities))
        self.database.execute("CREATE INDEX by_uid ON entity (uid)")
        self.has_entities = True
