"""Which report a document was read from, so that a different one never gets its SOP Instance UID.

The mark is the `identifierName` of the collection's UID. It lasts through AIM XML, and goes when the UID is set anew.
"""

from typing import NamedTuple

from aimgraph.document.node import Node, add_details, detail

_PREFIX = "DICOM SR: "


class Instance(NamedTuple):
    sop_class: str
    uid: str
    digest: str


def mark(collection: Node, instance: Instance) -> None:
    add_details(collection, "uniqueIdentifier", 0, (("identifierName", _PREFIX + " ".join(instance)),))


def is_mark(text: object) -> bool:
    return isinstance(text, str) and text.startswith(_PREFIX)


def source_instance(collection: Node) -> Instance | None:
    text = detail(collection, "uniqueIdentifier", "identifierName") or ""
    words = text.removeprefix(_PREFIX).split(" ")
    return Instance(*words) if is_mark(text) and len(words) == len(Instance._fields) else None
