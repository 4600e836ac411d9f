"""What does not come back when a report is read. It is found by reading, so that no list can fall behind."""

from collections import Counter
from collections.abc import Iterator

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.document import Code, Node, is_a
from aimgraph.document.completion import NO_INFORMATION, NOT_CODED
from aimgraph.document.document import written_uid
from aimgraph.document.instances import is_mark
from aimgraph.document.node import values_of, walk
from aimgraph.document.results import ResultError, result_values
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import PREDECESSOR, UNDERSTOOD, is_kept_as
from aimgraph.document.values import WRITTEN, spell
from aimgraph.model import Field

# A class, one of its fields or "" for the node itself, and the value.
Fact = tuple[str, str, object]
# What says how values are stored. The values themselves are compared.
_STORAGE = ("value", "calculationData", "encoding", "compression", "type")
# What is lost of these changes no row of any table.
_BOOKKEEPING = ("Dimension", "ImageAnnotationCollection")


def name_losses(before: Node, after: Node, log: Log) -> None:
    lost: dict[str, dict[str, None]] = {}
    for class_name, name, _ in Counter(_facts(before)) - Counter(_facts(after)):
        lost.setdefault(class_name, {})[name] = None
    for class_name, fields in lost.items():
        what = class_name if "" in fields else f"{', '.join(fields)} of {class_name}"
        harm = Harm.ROUTINE if class_name in _BOOKKEEPING else None
        log.warn("not-written", f"CDA has no form here for {what}; it is left out or changed", harm=harm)
    returned = {entry for node in walk(after) for entry in node.unrecognised or ()}
    for node in walk(before):
        for entry in node.unrecognised or ():
            if entry not in returned and not is_kept_as(entry, PREDECESSOR):  # the header has its own warning
                message = f"{excerpt(entry, 90)} in {node.uml.name} is not AIM 4, and is left out"
                log.warn("not-written", message, node.place, Harm.ANSWER if is_kept_as(entry, *UNDERSTOOD) else None)


def _facts(node: Node) -> Iterator[Fact]:
    is_result = is_a(node, "CalculationResult")
    class_name = "CalculationResult" if is_result else node.uml.name
    yield class_name, "", None
    if is_result:
        yield class_name, "value", _values(node)
    for name, value in values_of(node).items():
        field = node.uml.fields[name]
        if is_result and name in _STORAGE:
            continue
        for member in value if field.many else [value]:
            if isinstance(member, Node):
                yield from _facts(member)
            elif compared := _compared(node, field, member):
                yield class_name, name, compared
            if isinstance(member, Code):
                yield from _details(class_name, name, member.details)
    for (name, _), details in (node.details or {}).items():
        is_uid = name in node.uml.fields and node.uml.fields[name].type == "II"
        yield from _details(class_name, name, tuple(one for one in details if not (is_uid and one[0] == "extension")))


def _values(result: Node) -> object:
    try:
        return tuple(datum.text.strip() for datum in result_values(result))
    except ResultError:
        return vars(result).get("value")


def _compared(node: Node, field: Field, value: Code | str | float) -> object:
    """The same for two spellings of one value."""
    if isinstance(value, Code):
        has_content = value.code or value.meaning
        return has_content and ((value.code or "").strip(), value.meaning, value.codeSystemVersion or None)
    if field.type == "II":
        return written_uid(node, field.name)
    if field.type.startswith("TS"):
        return parse_time(str(value), field.name == "startTime") or value
    if field.name == "isPresent":
        return value is False
    return spell(value).rstrip("^") if field.name == "name" else spell(value)


def _details(class_name: str, name: str, details: tuple[tuple[str, str], ...]) -> Iterator[Fact]:
    """ISO 21090 attributes. That a value is missing goes without saying."""
    if details not in (NO_INFORMATION, NOT_CODED):
        for key, text in details:
            if key != WRITTEN and not is_mark(text):
                yield class_name, f"{name}/@{key}", text
