"""A document's measured values as one literal. Fetching their triples for a table takes five times as long."""

import json

from aimgraph.base.namespaces import AG
from aimgraph.base.report import Log, Notice
from aimgraph.facts.annotations import Facts
from aimgraph.facts.content import Content
from aimgraph.facts.measured_values import MeasuredValue, Values, measured_values
from aimgraph.graph import ntriples as nt
from aimgraph.graph.facts_record import as_json, document_iri

# Engines limit a literal's size. A document without the record is fetched whole.
_MOST_VALUES = 5000
_LONGEST = 2**21


def values_line(facts: Facts, contents: list[Content], notices: list[Notice]) -> str:
    """`notices` are what working out the values warned of."""
    if sum(len(measurement.values) for content in contents for measurement in content.measurements) > _MOST_VALUES:
        return ""
    values = list(map(measured_values, contents, facts.annotation_ids))
    warnings = [(notice.kind, notice.message) for notice in notices]
    record = as_json([values, warnings])
    return f"{document_iri(facts.key)} <{AG}values> {nt.text(record)} .\n" if len(record) <= _LONGEST else ""


def read_values(record: str, log: Log) -> list[Values]:
    """Those of each annotation."""
    annotations, warnings = json.loads(record)
    for kind, message in warnings:
        log.warn(kind, message)
    return [[(topic, MeasuredValue._make(fields)) for topic, fields in values] for values in annotations]
