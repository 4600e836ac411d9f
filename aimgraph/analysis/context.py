"""What every table needs: the annotations with their context, and the nodes and codes below them."""

import datetime as dt
import re
from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Code, Node
from aimgraph.graph.access import gather
from aimgraph.graph.from_triples import Builder
from aimgraph.model import Model
from aimgraph.store.engine import Engine, Term
from aimgraph.store.results import python_value
from aimgraph.terminology.vocabulary import Vocabulary


class Note(NamedTuple):
    """An annotation, and whose it is."""

    node: Term
    patient_id: str | None
    study_date: dt.date | None
    annotation_uid: str | None
    annotation_name: str | None
    reader: str | None
    source: str | None


_NOTES = """?document aim:imageAnnotation|aim:annotationOfAnnotation ?note .
  OPTIONAL { ?note ag:patientId ?patient } OPTIONAL { ?note ag:studyDate ?date }
  OPTIONAL { ?note aim:uniqueIdentifier ?uid } OPTIONAL { ?note aim:name ?name }
  OPTIONAL { ?note ag:reader ?reader } OPTIONAL { ?document ag:source ?source }"""


def notes(engine: Engine, only: Iterable[Term] | None = None) -> list[Note]:
    """All annotations, or only some, by patient, date and reader."""
    variables = "?note ?patient ?date ?uid ?name ?reader ?source"
    rows = (
        engine.select(f"SELECT {variables} {{ {_NOTES} }}")
        if only is None
        else engine.select_each(variables, only, _NOTES)
    )
    found = [Note(node, *map(python_value, rest)) for node, *rest in rows]
    found.sort(
        key=lambda n: (n.patient_id or "", str(n.study_date or ""), n.reader or "", n.source or "", place(n.node))
    )
    return found


def place(node: Term) -> tuple[str, int]:
    """Sorts the nodes of a document as they stand in it."""
    stem, _, name = node.value.rpartition("#")
    return stem, int(re.sub(r"^\D*", "", name) or 0)


class Reader:
    """Fetches parts of documents, and remembers the codings that it has seen."""

    def __init__(self, engine: Engine, vocabulary: Vocabulary, model: Model) -> None:
        self.engine, self.vocabulary, self.model = engine, vocabulary, model
        self._codes: dict[Term, Code] = {}

    def below(self, parents: Iterable[Term], variables: str, pattern: str) -> dict[Term, list[tuple[Any, ...]]]:
        """The solutions for each parent, which is the first variable, in the document order of the second."""
        found = defaultdict(list)
        for parent, *rest in self.engine.select_each(variables, parents, pattern):
            found[parent].append(tuple(rest))
        for solutions in found.values():
            if len(solutions) > 1:
                solutions.sort(key=lambda solution: place(solution[0]))
        return found

    def nodes(self, terms: Collection[Term], class_name: str) -> dict[Term, Node]:
        """Whole nodes, with all that they contain."""
        builder = Builder(gather(terms, self.engine.describe, self.model), self.model, Log())
        return {term: builder.node(term, self.model.classes[class_name], 0) for term in terms}

    def members(self, parents: Iterable[Term], field: str, class_name: str) -> dict[Term, list[Node]]:
        """The whole nodes in one field of each parent."""
        found = self.below(parents, "?parent ?member", f"?parent aim:{field} ?member")
        nodes = self.nodes([member for rows in found.values() for (member,) in rows], class_name)
        return defaultdict(list, {parent: [nodes[member] for (member,) in rows] for parent, rows in found.items()})

    def type_codes(self, codings: dict[Term, list[Term]]) -> dict[Term, list[Code]]:
        """Each node's codings as codes, in the order of the file."""
        several = [node for node, terms in codings.items() if len(terms) > 1]
        pattern = "?node ag:detail ?detail . ?detail ag:field aim:typeCode ; rdf:value ?coding"
        for node, rows in self.below(several, "?node ?detail ?coding", pattern).items():
            codings[node] = [coding for _, coding in rows]
        new = {term for terms in codings.values() for term in terms} - self._codes.keys()
        builder = Builder(self.engine.describe(new), self.model, Log())
        self._codes.update({term: builder.code(term) for term in new})
        return {node: [self._codes[term] for term in terms] for node, terms in codings.items()}


def words(term: Code | None) -> str | None:
    """A term for people: its meaning, or its code where it has none."""
    return (term.meaning.strip() or (term.code or "").strip() or None) if term else None
