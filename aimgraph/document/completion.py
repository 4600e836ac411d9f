"""Filling in what AIM 4 requires and another format lacks, without inventing a value."""

from aimgraph.base.report import Log
from aimgraph.document.node import Node, add_details, make, walk
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import Code
from aimgraph.model import Model

NO_INFORMATION = (("nullFlavor", "NI"),)
NOT_CODED = (("nullFlavor", "OTH"),)  # of an answer in words
DOUBLE = Code("C48870", "NCI", "Double")


def scalar_result(model: Model, value: str, unit: str | None, label: str) -> Node:
    dimensions = [make(model, "Dimension", index=0, size=1, label=label)]
    return make(
        model,
        "CompactCalculationResult",
        type="Scalar",
        unitOfMeasure=unit,
        dataType=DOUBLE,
        dimension=dimensions,
        value=value,
    )


def set_unknown(node: Node, *names: str) -> None:
    """Mark those of these fields that are not set as having no information."""
    for name in names:
        field = node.uml.fields[name]
        if getattr(node, name) in (None, []):
            value = Code(details=NO_INFORMATION) if field.type == "CD" else ""
            vars(node)[name] = [value] if field.many else value
            if field.type != "CD":
                add_details(node, name, 0, NO_INFORMATION)


def complete(root: Node, log: Log, kind: str = "not-given") -> None:
    """Give entities without a UID one that follows from the collection's, and mark other required fields unknown.

    `kind` is that of the warnings: "missing-field" if the file's own format requires them too.
    """
    for position, node in enumerate(walk(root)):
        values = vars(node)
        for name, field in node.uml.fields.items():
            if not field.required or values.get(name) not in (None, []):
                continue
            if name == "uniqueIdentifier":
                values[name] = derived_uid(root.uniqueIdentifier, position)
                continue
            warn_missing(node, field.role, log, kind)
            if field.target:
                part = make(node.uml.model, field.target.concrete[0].name, place=node.place)
                values[name] = [part] if field.many else part
            elif not field.enumeration:
                set_unknown(node, name)


def warn_missing(node: Node, role: str, log: Log, kind: str = "missing-field") -> None:
    log.warn(kind, f"{node.uml.name} has no {role}", node.place)
