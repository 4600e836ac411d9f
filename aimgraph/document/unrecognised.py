"""Content that the model has no room for. Every reader keeps it the same way."""

import json
from contextlib import suppress
from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document.node import Node

# On a person: who issued the id, by name and by universal id. On a collection: a report that it follows.
ISSUER = "sr:IssuerOfPatientID"
UNIVERSAL_ISSUER = "sr:UniversalEntityID"
ISSUER_TYPE = "sr:UniversalEntityIDType"
PREDECESSOR = "sr:PredecessorDocument"
# Purposes of a predecessor: this report only adds to it, or is that report in another form.
ADDENDED, REWRITTEN = "121361", "rewritten"
# On an annotation: the fetus or specimen that it is about. On a shape: that it counts from the corner of a whole slide.
SUBJECT = "sr:Subject"
PIXEL_ORIGIN = "sr:PixelOriginInterpretation"
# On a shape: those that say how its points are meant. The type may be that of a spline.
ABOUT_POINTS = (PIXEL_ORIGIN, "xsi:type")
# On a segmentation: the only frames that are meant.
SEGMENT_FRAMES = "sr:ReferencedFrameNumber"
UNDERSTOOD = (ISSUER, UNIVERSAL_ISSUER, ISSUER_TYPE, PREDECESSOR, SUBJECT, PIXEL_ORIGIN)


def keep_unrecognised(node: Node, name: str, content: Any, log: Log, place: int | str | None = None) -> None:
    """For what should not have been in the file."""
    keep(node, name, content)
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
    keep(node, name, content)
    log.warn("not-in-aim4", f"AIM 4 has no place for {name} in {node.uml.name}; it is kept as ag:unrecognised", place)


def keep(node: Node, name: str, content: Any) -> None:
    """Without a warning, for what aimgraph understands although AIM 4 has no field for it."""
    vars(node).setdefault("unrecognised", []).append(json.dumps({name: content}, ensure_ascii=False, sort_keys=True))


def kept(node: Node, name: str) -> list[Any]:
    """What was kept on a node under a name."""
    start = json.dumps({name: 0})[:-2]
    found = []
    for entry in node.unrecognised or ():
        if entry.startswith(start):
            with suppress(ValueError):  # Turtle may have been edited
                found.append(json.loads(entry)[name])
    return found


def is_kept_as(entry: str, *names: str) -> bool:
    return entry.startswith(tuple(f'{{"{name}":' for name in names))


def warn_of_unrecognised(node: Node, log: Log) -> None:
    """For writers of formats that cannot carry what is kept on a node."""
    for entry in node.unrecognised or ():
        message = f"{excerpt(entry, 90)} in {node.uml.name} is not AIM 4, and is left out"
        log.warn("not-written", message, node.place, Harm.ANSWER if is_kept_as(entry, *UNDERSTOOD) else None)
