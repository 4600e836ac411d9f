"""The nodes of a document: one Python class for each class of the model, made when first needed."""

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar

from aimgraph.base.errors import ModelError
from aimgraph.document.checked import DEFAULTS, checked, new_uid
from aimgraph.document.values import Details
from aimgraph.model import Class, Model, load_model


class Node:
    """An instance of a UML class. Its fields are attributes: `None` when absent, or a list if they may repeat."""

    uml: ClassVar[Class]
    # Where the node was read from: a line number, or a path within the file.
    place: int | str | None = None
    # What the values of plain fields carry beside their main attribute, by field name and position.
    details: dict[tuple[str, int], Details] | None = None
    # What the file had here that the model has no room for, each as a JSON object of one key.
    unrecognised: list[str] | None = None

    def __init__(self, **fields: Any) -> None:
        """UIDs and times that are not given are filled in. Raises `ModelError` for what the model does not allow."""
        uml = self.uml
        if uml.abstract:
            raise ModelError(f"{uml.name} is abstract; make a {' or '.join(kind.name for kind in uml.concrete)}")
        for name, value in fields.items():
            setattr(self, name, value)
        for name, field in uml.fields.items():
            if field.required and vars(self).get(name) in (None, []):
                if field.is_needed:
                    raise ModelError(f"{uml.name} needs {', '.join(n for n, f in uml.fields.items() if f.is_needed)}")
                setattr(self, name, DEFAULTS.get(name, new_uid)())

    def __setattr__(self, name: str, value: Any) -> None:
        values = vars(self)
        values[name] = checked(self.uml, name, value)
        if self.details:  # they were about the old value
            values["details"] = {key: details for key, details in self.details.items() if key[0] != name}

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

    def __repr__(self) -> str:
        return f"{self.uml.name}({', '.join(f'{name}={value!r}' for name, value in values_of(self).items())})"

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Node)
            and self.uml.iri == other.uml.iri
            and values_of(self) == values_of(other)
            and (self.details or {}) == (other.details or {})
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return _blank, (self.uml.model.extensions, self.uml.name), vars(self)


class _Repeated:
    """Gives a node its own empty list on first use, so that `append` works."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, node: Node | None, owner: type) -> Any:
        return self if node is None else vars(node).setdefault(self.name, [])


@cache
def node_class(uml: Class) -> type[Node]:
    defaults = {f.name: _Repeated(f.name) if f.many else None for f in uml.own_fields}
    parent = node_class(uml.parent) if uml.parent else Node
    return type(uml.name, (parent,), {"uml": uml, "__doc__": uml.description, **defaults})


def make(model: Model, class_name: str, /, **fields: Any) -> Node:
    """A node with these fields, unchecked: for readers, which keep what they find. `None` is left out."""
    node = object.__new__(node_class(model.classes[class_name]))
    vars(node).update({name: value for name, value in fields.items() if value is not None})
    return node


def _blank(extensions: tuple[str, ...], class_name: str) -> Node:
    return make(load_model(extensions), class_name)


def values_of(node: Node) -> dict[str, Any]:
    """The fields that are set, in the model's order."""
    present = vars(node)
    return {name: present[name] for name in node.uml.fields if present.get(name) not in (None, [])}


def is_a(node: Node, class_name: str) -> bool:
    return class_name in node.uml.lineage


def walk(node: Node) -> Iterator[Node]:
    """A node and all below it, in document order."""
    yield node
    for name, value in values_of(node).items():
        field = node.uml.fields[name]
        if field.target:
            for child in value if field.many else (value,):
                yield from walk(child)


def add_details(node: Node, name: str, position: int, details: Details) -> None:
    vars(node).setdefault("details", {})[name, position] = details


def detail(node: Node, name: str, key: str) -> str | None:
    """One ISO 21090 attribute of a single-valued field."""
    return dict(node.details.get((name, 0), ())).get(key) if node.details else None
