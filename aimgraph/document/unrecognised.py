"""Content that the model has no room for. Every reader keeps it the same way."""

import json
from typing import Any

from aimgraph.base.report import Log, excerpt
from aimgraph.document.node import Node, walk


def keep_unrecognised(node: Node, name: str, content: Any, log: Log, place: int | str | None = None) -> None:
    """For what should not have been in the file."""
    _keep(node, name, content)
    field = next((f for f in node.uml.fields.values() if name in (f.name, f.role)), None)
    place = place or node.place
    if field and not field.many and field.name in vars(node):
        log.warn("repeated-field", f"{node.uml.name} has {name} more than once; the first is used", place)
    else:
        log.warn(
            "unknown-field", f"{node.uml.name} has no place for {excerpt(name)}; it is kept as ag:unrecognised", place
        )


def keep_foreign(node: Node, name: str, content: Any, log: Log, place: int | str | None = None) -> None:
    """For what is right in the file's own format. `name` begins with that format and a colon."""
    _keep(node, name, content)
    log.warn("not-in-aim4", f"AIM 4 has no place for {name} in {node.uml.name}; it is kept as ag:unrecognised", place)


def _keep(node: Node, name: str, content: Any) -> None:
    vars(node).setdefault("unrecognised", []).append(json.dumps({name: content}, ensure_ascii=False, sort_keys=True))


def warn_of_unrecognised(root: Node, log: Log) -> None:
    """For writers of formats that cannot carry it."""
    for node in walk(root):
        for entry in node.unrecognised or ():
            log.warn(
                "not-written", f"{excerpt(entry, 90)} in {node.uml.name} is not AIM 4, and is left out", node.place
            )
