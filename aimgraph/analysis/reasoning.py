"""A corpus in owlready2, for OWL reasoning."""

import io
import re
import shutil
from collections.abc import Iterable, Sequence
from typing import Any

import pyoxigraph as ox

from aimgraph.base.errors import AimError, require
from aimgraph.base.namespaces import AG, AIM, DATA, OWL, RDF, XSD
from aimgraph.base.resources import FILES
from aimgraph.model import Model
from aimgraph.model.owl import ontology
from aimgraph.store.engine import Term

# OWL 2 has no dates or times of day, and a reasoner refuses an ontology that has one.
_NOT_OWL = {XSD + name for name in ("date", "time", "gYear", "gYearMonth")}
_RECORDS = (AG + "release", AG + "extension", AG + "detail", AG + "field", RDF + "value")


def world(triples: Iterable[Sequence[Term]], model: Model) -> Any:
    owlready = require("owlready2", "OWL reasoning", "owl")
    texts = (ontology(model), (FILES / "ontology/ag.ttl").read_text("utf-8"))
    schema = [quad for text in texts for quad in ox.parse(text, ox.RdfFormat.TURTLE, rename_blank_nodes=True)]
    headers = {quad.subject for quad in schema if quad.object == ox.NamedNode(OWL + "Ontology")}
    known = {quad.subject for quad in schema}
    lines = [f"<{AIM[:-1]}> <{RDF}type> <{OWL}Ontology> .\n", *(f"{q} .\n" for q in schema if q.subject not in headers)]
    individuals: set[Term] = set()
    for subject, predicate, value in triples:
        if predicate.value not in _RECORDS and not predicate.value.startswith(DATA):
            lines.append(f"{subject} {predicate} {_for_owl(value)} .\n")
            individuals.update(term for term in (subject, value) if isinstance(term, ox.NamedNode))
    lines += [
        f"{term} <{RDF}type> <{OWL}{kind}> .\n" for term in individuals - known for kind in ("NamedIndividual", "Thing")
    ]
    made = owlready.World()
    made.get_ontology(AIM).load(fileobj=io.BytesIO("".join(lines).encode()), format="ntriples")
    return made


def _for_owl(value: Term) -> Term:
    if not isinstance(value, ox.Literal):
        return value
    if value.datatype.value in _NOT_OWL:
        return ox.Literal(value.value)
    if value.datatype.value == XSD + "dateTime":  # OWL 2 asks a reasoner for milliseconds, and HermiT takes no more
        return ox.Literal(re.sub(r"(?<=\.\d{3})\d+", "", value.value), datatype=value.datatype)
    return value


def reason(world: Any) -> bool:
    """Run HermiT on an owlready2 world, so that its classes gain their members. False if it is inconsistent."""
    owlready = require("owlready2", "OWL reasoning", "owl")
    if not shutil.which(owlready.JAVA_EXE):
        raise AimError("the reasoner needs Java: install a runtime, such as Debian's default-jre-headless or Temurin")
    try:
        owlready.sync_reasoner_hermit(world, debug=0)
    except owlready.OwlReadyInconsistentOntologyError:
        return False
    except owlready.OwlReadyJavaError as error:
        raise AimError(f"the reasoner failed: {' '.join(str(error).split())[:300]}") from None
    return True
