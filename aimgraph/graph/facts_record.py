"""A document's facts as one literal, so that its timeline can be made again without rebuilding it.

The patient's name, birth date and sex are not in it. Whoever removes those from a graph must not leave a copy behind.
"""

import json
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.namespaces import AG, DATA
from aimgraph.facts import RULES
from aimgraph.facts.annotations import Annotation, Facts, Measured
from aimgraph.facts.findings import Named
from aimgraph.facts.people import Patient, Reader
from aimgraph.facts.references import Verdict
from aimgraph.facts.shapes import Study
from aimgraph.facts.time_points import TimePoint
from aimgraph.graph import ntriples as nt

# How a record of today's rules begins.
CURRENT = f"[{RULES},"
as_json = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def document_iri(key: str) -> str:
    return f"<{DATA}{key}#document>"


def key_of(iri: str) -> str:
    """The key of the document that holds a node. The IRI may have its brackets."""
    return iri.partition("#")[0].rpartition("/")[2]


def group_iri(group: str) -> str:
    return f"<{DATA}group/{_fingerprint(group)}>"


_fingerprint = lru_cache(maxsize=256)(fingerprint)


class Packed(NamedTuple):
    """Facts as they go between processes and wait on disk: the record, and beside it what is needed without that."""

    key: str
    source: str
    group: str
    refers_to: tuple[str, ...]
    patient: tuple[str, ...]
    record: str

    def unpacked(self) -> Facts:
        return read_record(self.record, self.key, self.source)._replace(patient=Patient(*self.patient))

    def lines(self) -> str:
        document = document_iri(self.key)
        return (
            f"{document} <{AG}facts> {nt.text(self.record)} .\n{document} <{AG}filedUnder> {group_iri(self.group)} .\n"
        )


def packed(facts: Facts) -> Packed:
    patient = facts.patient
    issued = [patient.id, patient.issuer, patient.universal_issuer]
    about = [facts.uid, facts.reader, facts.is_about_images, facts.study_uid, facts.saved]
    about += [facts.predecessors, facts.former_uids]
    record = as_json([RULES, issued, *about, facts.trial, facts.reader_in_trial, facts.annotations])
    refers_to = tuple([uid for annotation in facts.annotations for uid in annotation.refers_to])
    return Packed(facts.key, facts.source, facts.group, refers_to, tuple(patient), record)


def read_record(record: str, key: str, source: str) -> Facts:
    _, issued, *about, trial, reader_in_trial, annotations = json.loads(record)
    uid, reader, is_about_images, study_uid, saved, predecessors, former_uids = about
    return Facts(
        key=key,
        source=source,
        uid=uid,
        patient=Patient(*issued),
        reader=reader,
        is_about_images=is_about_images,
        study_uid=study_uid,
        saved=saved,
        predecessors=tuple(predecessors),
        former_uids=tuple(former_uids),
        trial=trial,
        reader_in_trial=Reader(*reader_in_trial),
        annotations=tuple(map(_annotation, annotations)),
    )


def _annotation(values: list[Any]) -> Annotation:
    """JSON has only lists."""
    fields = [tuple(value) if type(value) is list else value for value in values]
    for position, restore in _RESTORERS:
        fields[position] = restore(fields[position])
    return Annotation._make(fields)


def _verdict(values: tuple[Any, ...] | None) -> Verdict | None:
    if not values:
        return None
    accepted, rejected, is_for_all_visits = values
    return Verdict(tuple(accepted), tuple(rejected), is_for_all_visits)


_BY_FIELD: dict[str, Callable[[Any], object]] = {
    "study": Study._make,
    "time_point": TimePoint._make,
    "sites": lambda sites: tuple(map(Named._make, sites)),
    "findings": lambda findings: tuple(map(Named._make, findings)),
    "measured": lambda measured: tuple(map(Measured._make, measured)),
    "verdict": _verdict,
}
_RESTORERS = [(Annotation._fields.index(name), restore) for name, restore in _BY_FIELD.items()]
