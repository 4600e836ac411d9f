"""What one annotation says of a lesion, in RECIST's terms."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from aimgraph.base.report import Log
from aimgraph.document import Code, Document, Node
from aimgraph.document.document import lesion_name, lesion_uid
from aimgraph.document.times import parse_time
from aimgraph.graph.diameters import diameters, is_present
from aimgraph.graph.quantities import quantity_and_derivation, scalar_amount
from aimgraph.graph.shortcuts import study_date
from aimgraph.graph.statements import means_something_elsewhere
from aimgraph.graph.to_triples import to_triples
from aimgraph.terminology.schemes import concept

TARGET, NON_TARGET, NEW, BENIGN = "target", "non-target", "new", "non-cancer"
GONE, PROGRESSED, NOT_EVALUABLE = "gone", "progressed", "not evaluable"


def _concepts(scheme: str, **codes: str) -> dict[str | None, tuple[str, ...]]:
    return {concept(Code(code.removeprefix("_"), scheme)): tuple(said.split("+")) for code, said in codes.items()}


_SAYS = {
    **_concepts("DCM", _112074=TARGET, _112041=f"{TARGET}+{GONE}", _112042=TARGET, _112043=TARGET, _112044=TARGET),
    **_concepts(
        "DCM",
        _112075=NON_TARGET,
        _112046=NON_TARGET,
        _112045=f"{NON_TARGET}+{GONE}",
        _112047=f"{NON_TARGET}+{PROGRESSED}",
    ),
    **_concepts("DCM", _112076=BENIGN),
    **_concepts("99EPAD", S71=TARGET, S72=NON_TARGET, S73=NEW, S74=GONE, S75=BENIGN),
    **_concepts("RadLex", RID39162=PROGRESSED, RID11515=PROGRESSED, RID39225=NOT_EVALUABLE),
}
# No scheme has codes for all of the roles, so tools spell them out.
_ROLE_NAMES = re.compile(r"(?:recist)?(?:baseline|followup|fellowup)?(nontarget|target|new)(?:lesion)?")


class Size(NamedTuple):
    mm: float
    axis: str
    name: str
    uid: str  # empty if it would not name this calculation alone


class Reading(NamedTuple):
    patient_id: str
    reader: str
    day: str
    lesion: str
    name: str
    uid: str
    made: str
    says: frozenset[str]
    sites: tuple[tuple[str, str], ...]
    sizes: tuple[Size, ...]
    source: str
    present: frozenset[str]
    absent: frozenset[str]


def readings(document: Document, log: Log) -> tuple[str, str, str, list[Reading]]:
    """The document's IRI, digest and source, and a reading for each image annotation."""
    triples = to_triples(document, log)
    uses = Counter(uid for uid, *_ in triples.entities)
    notes = document.annotations if "person" in document.root.uml.fields else []
    return triples.iri, triples.digest, document.source, [_reading(document, note, uses) for note in notes]


def _reading(document: Document, note: Node, uses: Counter[str]) -> Reading:
    quiet, sizes = Log(), []
    for calculation in note.calculationEntity:
        quantity, _ = quantity_and_derivation(calculation.typeCode)
        amounts = (
            scalar_amount(result, concept(quantity) if quantity else None, quiet)
            for result in calculation.calculationResult
        )
        uid = calculation.uniqueIdentifier if uses[calculation.uniqueIdentifier] == 1 else ""
        for mm, axis, _ in diameters(calculation, filter(None, amounts)):
            sizes.append(
                Size(
                    mm,
                    axis,
                    (quantity.meaning or quantity.code or "") if quantity else "",
                    uid if means_something_elsewhere(uid) else "",
                )
            )
    made = parse_time(note.dateTime or "")
    return Reading(
        document.patient_id,
        document.reader,
        study_date(note, quiet),
        lesion_uid(document, note) or note.uniqueIdentifier or "",
        lesion_name(note),
        note.uniqueIdentifier or "",
        made.lexical if made else "",
        _says(note),
        tuple(
            (concept(t) or "", t.meaning)
            for site in filter(is_present, note.imagingPhysicalEntity)
            for t in site.typeCode
        ),
        tuple(sizes),
        document.source,
        _concepts_of(one for one in note.imagingObservationEntity if one.isPresent is not False),
        _concepts_of(one for one in note.imagingObservationEntity if one.isPresent is False),
    )


def _concepts_of(findings: Iterable[Node]) -> frozenset[str]:
    return frozenset(concept(term) or term.meaning for finding in findings for term in finding.typeCode)


def _says(note: Node) -> frozenset[str]:
    findings = note.imagingObservationEntity
    holders = [note, *filter(is_present, (*findings, *note.imagingPhysicalEntity))]
    holders += [part for finding in findings for part in finding.imagingObservationCharacteristic]
    terms = [term for node in holders for term in node.typeCode] + [role.roleCode for role in note.annotationRoleEntity]
    says: set[str] = set()
    for seen in map(vars, vars(note).get("lesionObservationEntity", ())):
        terms += [seen.get(name) for name in ("lesionType", "therapeuticResponse", "qualitativeAssessment")]
        says |= {PROGRESSED} if seen.get("isUnequivocalProgression") is True else set()
        says |= {NOT_EVALUABLE} if seen.get("canEvaluateLesion") is False else set()
    for term in filter(None, terms):
        if known := _SAYS.get(concept(term)):
            says.update(known)
        elif match := _ROLE_NAMES.fullmatch(re.sub("[^a-z]", "", term.meaning.lower())):
            says.add(match[1].replace("nontarget", NON_TARGET))
    return frozenset(says)
