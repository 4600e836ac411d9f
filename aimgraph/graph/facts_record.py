"""A document's facts as one literal, so that its timeline can be made again without rebuilding it.

The patient's name, birth date and sex are not in it. Whoever removes those from a graph must not leave a copy behind.
"""

import json
from typing import Any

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
_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


def document_iri(key: str) -> str:
    return f"<{DATA}{key}#document>"


def key_of(iri: str) -> str:
    """The key of the document that holds a node. The IRI may have its brackets."""
    return iri.partition("#")[0].rpartition("/")[2]


def group_iri(facts: Facts) -> str:
    return f"<{DATA}group/{fingerprint(facts.group)}>"


def record_lines(facts: Facts) -> str:
    patient = facts.patient
    issued = [patient.id, patient.issuer, patient.universal_issuer]
    about = [facts.uid, facts.reader, facts.is_about_images, facts.study_uid, facts.saved]
    about += [facts.predecessors, facts.former_uids]
    record = nt.text(_encode([RULES, issued, *about, facts.trial, facts.reader_in_trial, facts.annotations]))
    document = document_iri(facts.key)
    return f"{document} <{AG}facts> {record} .\n{document} <{AG}filedUnder> {group_iri(facts)} .\n"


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
    fields: dict[str, Any] = {}
    for name, value in zip(Annotation._fields, values, strict=True):
        fields[name] = tuple(value) if type(value) is list else value
    fields["study"] = Study(*fields["study"])
    fields["time_point"] = TimePoint(*fields["time_point"])
    fields["sites"] = tuple(map(Named._make, fields["sites"]))
    fields["findings"] = tuple(map(Named._make, fields["findings"]))
    fields["measured"] = tuple(map(Measured._make, fields["measured"]))
    if fields["verdict"]:
        accepted, rejected, is_for_all_visits = fields["verdict"]
        fields["verdict"] = Verdict(tuple(accepted), tuple(rejected), is_for_all_visits)
    return Annotation(**fields)
