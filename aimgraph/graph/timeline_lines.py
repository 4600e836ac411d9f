"""A timeline as `ag:` triples."""

from collections.abc import Iterator

from aimgraph.base.namespaces import AG, DATA, XSD
from aimgraph.facts.annotations import Annotation
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.timeline import Timeline
from aimgraph.graph import ntriples as nt

_NAMES = ("patient", "lesion", "label", "size", "disputed", "role", "timePoint", "current", "prior", "first", "keeps")
PREDICATES = frozenset(AG + name for name in _NAMES)
_CURRENT = {True: f'<{AG}current> "true"^^<{XSD}boolean>', False: f'<{AG}current> "false"^^<{XSD}boolean>'}


def timeline_lines(timeline: Timeline) -> Iterator[str]:
    """A line to each triple."""
    person = timeline.person.iri
    for sighting in timeline.sightings:
        subject = annotation_iri(sighting)
        for pair in _pairs(sighting, person):
            yield f"{subject} {pair} .\n"
        if sighting.replaced or sighting.has_wrong_site or sighting.kept:
            for node, is_current in _parts_that_differ(sighting).items():
                yield f"{node_iri(sighting, node)} {_CURRENT[is_current]} .\n"


def node_iri(sighting: Sighting, node: str) -> str:
    return f"<{DATA}{sighting.facts.key}#{node}>"


def annotation_iri(sighting: Sighting) -> str:
    return node_iri(sighting, sighting.annotation.node)


def part_nodes(annotation: Annotation) -> set[str]:
    """Those that a timeline may mark."""
    named = {part.node for part in (*annotation.sites, *annotation.findings)}
    return named | {measured.node for measured in annotation.measured}


def _pairs(sighting: Sighting, person: str) -> Iterator[str]:
    yield _CURRENT[sighting.is_current]
    if sighting.label:
        yield f"<{AG}label> {nt.text(sighting.label)}"
    if not sighting.facts.is_about_images:
        return
    yield f"<{AG}patient> <{person}>"
    yield f"<{AG}lesion> <{sighting.lesion}>"
    if sighting.size is not None:
        yield f"<{AG}size> {nt.double(sighting.size)}"
    if sighting.is_disputed:
        yield f"<{AG}disputed> {nt.TRUE}"
    if sighting.role:
        yield f'<{AG}role> "{sighting.role}"'
    if sighting.time_point:
        yield f"<{AG}timePoint> {nt.text(sighting.time_point)}"
    if sighting.prior:
        yield f"<{AG}prior> {annotation_iri(sighting.prior)}"
    if sighting.first:
        yield f"<{AG}first> {annotation_iri(sighting.first)}"
    for kept in dict.fromkeys(node_iri(giver, part.node) for giver, part in sighting.keeps):
        yield f"<{AG}keeps> {kept}"


def _parts_that_differ(sighting: Sighting) -> dict[str, bool]:
    """Of an annotation that is replaced only in part, the nodes that do not share its standing."""
    annotation = sighting.annotation
    standing = {measured.node: sighting.counts(measured.topic) for measured in annotation.measured}
    standing.update((site.node, sighting.describes("site")) for site in annotation.sites)
    standing.update((finding.node, sighting.describes("observation")) for finding in annotation.findings)
    return {node: is_current for node, is_current in standing.items() if is_current != sighting.is_current}


def referral_lines(sighting: Sighting) -> Iterator[str]:
    """Whom an annotation of annotations is about."""
    if sighting.owner:
        yield f"{annotation_iri(sighting)} <{AG}patient> <{sighting.owner.iri}> .\n"
    if sighting.patient_id:
        yield f"{annotation_iri(sighting)} <{AG}patientId> {nt.text(sighting.patient_id)} .\n"
