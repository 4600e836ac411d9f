"""The fields that TID 1500 has no item for, as private-coded items. The code of each is the field's name."""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import NO_INFORMATION, NOT_CODED
from aimgraph.document.coordinates import pack, unpack
from aimgraph.document.instances import is_mark
from aimgraph.document.node import values_of
from aimgraph.document.unrecognised import UNDERSTOOD, is_kept_as, keep_foreign
from aimgraph.document.values import PARSERS, WRITTEN, spell
from aimgraph.formats.sr import kept_items
from aimgraph.formats.sr.codes import PRIVATE
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, LINK, PROPERTY, Item
from aimgraph.model import Field
from aimgraph.model.owl import words

_CLASS = "class"


def private(name: str) -> Code:
    return Code(name, PRIVATE, words(name).capitalize())


def shortened(term: Code) -> Code:
    """highdicom fails on a long code in a group. A long name's code is cut, and its meaning is then the name."""
    name = term.code or ""
    if len(name) <= 16 or term != private(name):
        return term
    return Code(f"{name[:11]}~{fingerprint(name)[:4]}", PRIVATE, name)


def in_full(term: Code) -> Code:
    is_shortened = term.codeSystemName == PRIVATE and shortened(private(term.meaning)) == term
    return private(term.meaning) if is_shortened else term


def words_of(item: Item) -> str:
    return item.name.meaning if item.name else item.type


def is_private(item: Item) -> bool:
    return item.name is not None and item.name.codeSystemName == PRIVATE


class Leftovers:
    """Keeps account of which fields standard items carry, and writes the rest."""

    def __init__(self, log: Log) -> None:
        self.log = log
        self.carried: dict[int, set[str]] = defaultdict(set)
        self.written: set[int] = set()  # nodes that are in the tree whole, or are left out on purpose

    def carry(self, node: Node, *names: str) -> None:
        self.carried[id(node)].update(names)

    def inline(self, node: Node, item: Item) -> Item:
        """Put a node's other fields below the item that stands for it."""
        item.children += self.items(node, item.type)
        self.written.add(id(node))
        return item

    def items(self, node: Node, parent_type: str) -> list[Item]:
        found: list[Item] = []
        for name, value in values_of(node).items():
            field = node.uml.fields[name]
            members = value if field.many else [value]
            self._check(node, field, members)
            if name not in self.carried.get(id(node), ()):
                found += self._field_items(field, members, parent_type)
        return found + list(self._foreign(node, parent_type))

    def _field_items(self, field: Field, members: list[Any], parent_type: str) -> Iterator[Item]:
        in_container = parent_type == "CONTAINER"
        # Under CONTAINS, other software would take a code or a text for an evaluation of the lesion.
        relationship, name = CONTEXT if in_container else PROPERTY, private(field.name)
        if field.target and field.target.packed and (points := pack(members, field.target)):
            yield Item(relationship, "TEXT", name, points)
            return
        for member in members:
            if isinstance(member, Node):
                yield from self._node_item(member, field, in_container)
            elif isinstance(member, Code) and (member.code or "").strip():
                yield Item(relationship, "CODE", name, member)
            elif text := (member.meaning if isinstance(member, Code) else spell(member)).strip():
                yield Item(relationship, "TEXT", name, text)
            elif field.name == "isPresent":  # left out, it would mean present
                yield Item(relationship, "TEXT", name, "unknown")

    def _node_item(self, node: Node, field: Field, in_container: bool) -> Iterator[Item]:
        if id(node) in self.written:
            return
        is_partial = id(node) in self.carried
        children = self.items(node, "CONTAINER" if in_container else "TEXT")
        if is_partial and not children:
            return
        if is_partial and (uid := vars(node).get("uniqueIdentifier")):
            children.insert(0, Item(CONTEXT, "UIDREF", private("uniqueIdentifier"), uid))
        if not in_container:
            yield Item(PROPERTY, "TEXT", private(field.name), node.uml.name, children)
            return
        if node.uml is not field.target:
            children.insert(0, Item(CONTEXT, "TEXT", private(_CLASS), node.uml.name))
        if children:
            yield Item(CONTAINS, "CONTAINER", private(field.name), None, children)

    def _check(self, node: Node, field: Field, members: list[Any]) -> None:
        details = [found for (name, _), found in (node.details or {}).items() if name == field.name]
        details += [member.details for member in members if isinstance(member, Code)]
        details = [found for found in details if found not in (NO_INFORMATION, NOT_CODED)]
        parts = {name for found in details for name, text in found if not is_mark(text)}
        for name in parts - {WRITTEN}:
            self.log.warn("not-written", f"SR has no place for the ISO 21090 part {name} of {field.name}", node.place)
        if field.module is not node.uml.model.modules[0] or node.uml.module is not node.uml.model.modules[0]:
            message = f"{node.uml.name}.{field.name} is an extension, which SR cannot carry but as private items"
            self.log.warn("not-written", message + "; they are read only with the same model", node.place)

    def _foreign(self, node: Node, parent_type: str) -> Iterator[Item]:
        routine = list(kept_items.below(node, parent_type))
        yield from routine
        for entry in node.unrecognised or ():
            is_stranded = is_kept_as(entry, kept_items.ITEMS) and not routine and node.uml.name != "Image"
            if is_kept_as(entry, *UNDERSTOOD, *kept_items.NAMES) and not is_stranded:  # each has a place of its own
                continue
            try:
                ((name, (was_under, content)),) = json.loads(entry).items()
                if name.startswith("sr:") and was_under == parent_type:
                    yield Item.from_json(content)
                    continue
            except (ValueError, TypeError, AttributeError, IndexError):
                pass
            self.log.warn("not-written", f"{excerpt(entry, 90)} in {node.uml.name} has no place in SR", node.place)


def absorb(item: Item, node: Node, log: Log) -> Node:
    """Give a node what is left of an item's children: private ones as fields, and others to be kept as they are."""
    replaced = set()
    for orphan in item.orphans:
        log.warn(
            "not-in-aim4",
            f"AIM 4 has no place for the modifier {excerpt(words_of(orphan))}; it is left out",
            orphan.place,
            Harm.LOSS,
        )
    kept_items.keep_below(node, item.type, item.without(filter(kept_items.is_routine, item.children)))
    for child in item.children:
        if any(one.type == LINK for one in child.walk()):
            log.warn("not-in-aim4", "AIM 4 has no statement for a link here; it is left out", child.place, Harm.LOSS)
        if child.type == LINK:
            continue
        field = node.uml.fields.get(child.name.code or "") if child.name and is_private(child) else None
        if field and field.target and (child.children or not field.target.packed):
            _absorb_node(child, node, field, log)
        elif not kept_items.is_whole(child):
            log.warn(
                "not-in-aim4",
                f"AIM 4 has no place for {excerpt(words_of(child))} of that type; it is left out",
                child.place,
                Harm.LOSS,
            )
        elif field and (value := _value(child, field)) is not None:
            if field.many and field.name in replaced:
                getattr(node, field.name).extend(value)
            else:
                vars(node)[field.name] = value
            replaced.add(field.name)
        else:
            keep_foreign(node, f"sr:{words_of(child)}", [item.type, child.as_json()], log, child.place)
    item.children = []
    return node


def _value(item: Item, field: Field) -> Any:
    value = item.value
    if field.target:
        try:
            return unpack(str(value), field.target)
        except ValueError:
            return None
    if field.type == "CD" and isinstance(value, str):
        value = Code(displayName=value, details=NOT_CODED)
    elif not isinstance(value, Code if field.type == "CD" else str):
        return None
    elif field.type in PARSERS:
        value = PARSERS[field.type](str(value))[0]
    return [value] if field.many else value


def _absorb_node(item: Item, owner: Node, field: Field, log: Log) -> None:
    """Add to the node that standard items have already made, if there is one."""
    name = item.take_one(private(_CLASS), "TEXT") or item.value or field.type
    uml = owner.uml.model.classes.get(name) if isinstance(name, str) else None
    if not uml or field.type not in uml.lineage:
        keep_foreign(owner, f"sr:{field.name}", ["", item.as_json()], log, item.place)
        return
    uid = next((child.value for child in item.children if child.is_named(private("uniqueIdentifier"))), None)
    present = getattr(owner, field.name)
    node = next((one for one in present if uid and one.uniqueIdentifier == uid), None) if field.many else present
    if not node:
        node = make(owner.uml.model, uml.name, place=item.place)
        vars(owner)[field.name] = [*present, node] if field.many else node
    absorb(item, node, log)
