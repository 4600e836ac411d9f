"""The sixteen types of annotation in the AIM paper. No scheme has codes for them, so they are known by name."""

from functools import cache, lru_cache

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, RDF, RDFS
from aimgraph.base.resources import FILES
from aimgraph.document import Code, Node
from aimgraph.facts.annotations import Annotation
from aimgraph.facts.code_lists import squeezed

_OTHER_NAMES = {"targetlesionatbaseline": "recistbaselinetargetlesion"}  # DICOM's code 112074


def annotation_type(node: Node, annotation: Annotation) -> str | None:
    """The IRI of the type in `ontology/ag.ttl`."""
    kind = "ImageAnnotation" if "markupEntity" in node.uml.fields else "AnnotationOfAnnotation"
    for term in node.typeCode:
        if found := _named(term, kind):
            return found
        if term.codeSystemName == "99EPAD" and (term.code or "").startswith("RECIST"):
            # ePAD's RECIST templates give the visit and the role as answers.
            names = [f"RECIST {annotation.time_point.kind} {role} lesion" for role in annotation.roles]
            return next(filter(None, (_types().get((kind, squeezed(name))) for name in names)), None)
    return None


@lru_cache(maxsize=4096)
def _named(term: Code, kind: str) -> str | None:
    for text in (term.code or "", term.meaning):
        name = squeezed(text)
        if found := _types().get((kind, _OTHER_NAMES.get(name, name))):
            return found
    return None


@cache
def _types() -> dict[tuple[str, str], str]:
    """By the class of annotation and the squeezed label."""
    kinds, labels = {}, {}
    for quad in ox.parse(path=FILES / "ontology/ag.ttl"):
        subject, value = str(quad.subject)[1:-1], getattr(quad.object, "value", "")
        if quad.predicate.value == RDFS + "label":
            labels[subject] = squeezed(value)
        elif quad.predicate.value == RDF + "type" and value.startswith(AG):
            kinds[subject] = value.removeprefix(AG).removesuffix("Type")
    return {(kind, labels[iri]): iri for iri, kind in kinds.items()}
