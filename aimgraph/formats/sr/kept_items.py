"""What a report has and AIM has no field for, kept on nodes without a warning so that SR can have it back."""

from collections.abc import Iterable, Iterator
from contextlib import suppress

from aimgraph.document import Code, Node
from aimgraph.document.unrecognised import SEGMENT_FRAMES, keep, kept
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import Item, Reference

ITEMS = "sr:ContentItems"  # routine items, in their order, with the type of the item that they were below
HEADER = "sr:Header"  # attributes in DICOM JSON: the patient's on the person, and the rest on the collection
EVIDENCE = "sr:Evidence"  # the objects that a report lists and no annotation refers to
TITLE = "sr:DocumentTitle"
TEMPLATE = "sr:TemplateIdentifier"  # of a volume that has one region
VERIFIED = "sr:VerifiedContent"  # a digest of what a verified report says
NAMES = (ITEMS, HEADER, EVIDENCE, TITLE, SEGMENT_FRAMES, TEMPLATE, VERIFIED)
# What Turtle that was edited by hand may give.
MALFORMED = (ValueError, TypeError, AttributeError, IndexError, KeyError)


def is_routine(item: Item) -> bool:
    return (item.is_in(codes.ROUTINE) or is_for_display(item)) and is_whole(item)


def is_for_display(item: Item) -> bool:
    is_caption = "".join(item.meaning.casefold().split()) in ("textposition", "labelposition", "captionposition")
    return is_caption or (item.name is not None and item.name.scheme == codes.DISPLAY_SCHEME)


def is_whole(item: Item) -> bool:
    """Whether its value was decoded, and those of all below it. Temporal coordinates and tables are not."""
    return all(one.value is not None or one.type == "CONTAINER" for one in item.walk())


def keep_below(node: Node, parent_type: str, items: Iterable[Item]) -> None:
    if content := [item.as_json() for item in items]:
        keep(node, ITEMS, [parent_type, content])


def below(node: Node, parent_type: str) -> Iterator[Item]:
    for entry in kept(node, ITEMS):
        with suppress(*MALFORMED):
            if entry[0] == parent_type:
                yield from [*map(Item.from_json, entry[1])]


def evidence_of(collection: Node) -> Iterator[Reference]:
    for entry in kept(collection, EVIDENCE):
        with suppress(*MALFORMED):
            for sop_class, uid, study, series in entry:
                yield Reference(str(sop_class), str(uid), study=str(study), series=str(series))


def title_of(collection: Node) -> Code | None:
    for entry in kept(collection, TITLE):
        with suppress(*MALFORMED):
            return Code(str(entry[0]), str(entry[1]), str(entry[2]))
    return None
