"""The sixteen types of annotation in the AIM paper. No scheme has codes for them, so they are known by name."""

import re
from functools import cache, lru_cache

from aimgraph.base.resources import FILES
from aimgraph.document import Code, Node

_EPAD_ROLES = {"S71": "target", "S72": "nontarget"}
_EPAD_VISITS = {"S81": "baseline", "S82": "followup"}
_OTHER_NAMES = {"targetlesionatbaseline": "recistbaselinetargetlesion"}  # DICOM's code 112074


def annotation_type(annotation: Node) -> str | None:
    """The local name of the type in `ontology/ag.ttl`."""
    kind = "ImageAnnotation" if "markupEntity" in annotation.uml.fields else "AnnotationOfAnnotation"
    for term in annotation.typeCode:
        if found := _named(term, kind):
            return found
        if term.codeSystemName == "99EPAD" and (term.code or "").startswith("RECIST"):
            answers = epad_answers(annotation)
            visit, role = (
                next((n for c, n in names.items() if c in answers), "") for names in (_EPAD_VISITS, _EPAD_ROLES)
            )
            return _types().get((kind, f"recist{visit}{role}lesion"))
    return None


def epad_answers(annotation: Node) -> set[str | None]:
    """The codes that an annotation has of ePAD's own scheme, in which its RECIST templates give their answers."""
    nodes = [*annotation.imagingPhysicalEntity, *annotation.imagingObservationEntity]
    nodes += [part for node in nodes for part in node.imagingObservationCharacteristic]
    return {term.code for node in nodes for term in node.typeCode if term.codeSystemName == "99EPAD"}


@lru_cache(maxsize=4096)
def _named(term: Code, kind: str) -> str | None:
    keys = (_key(text) for text in (term.code or "", term.meaning))
    return next(filter(None, (_types().get((kind, _OTHER_NAMES.get(key, key))) for key in keys)), None)


def _key(text: str) -> str:
    # AIM 1's own list spells it "Fellow-up".
    return re.sub("[^a-z]", "", text.lower()).replace("fellowup", "followup")


@cache
def _types() -> dict[tuple[str, str], str]:
    text = (FILES / "ontology/ag.ttl").read_text("utf-8")
    found = re.findall(r'^ag:(\w+) a owl:NamedIndividual, ag:(\w+)Type ; rdfs:label "(.*)"', text, re.MULTILINE)
    return {(kind, _key(label)): name for name, kind, label in found}
