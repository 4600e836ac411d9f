"""The parts of UML that AIM uses."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

ISO_TYPES = ("BL", "CD", "II", "INT", "REAL", "ST", "TS")
# The UML types a study's start time as TS, but files hold a time of day there.
TIME_OF_DAY = "TS.Time"
# Required fields that a program need not give.
FILLED_IN = ("uniqueIdentifier", "studyInstanceUid", "seriesInstanceUid", "dateTime", "aimVersion", "includeFlag")


@dataclass(frozen=True)
class Module:
    """One model file: AIM itself, or an extension."""

    name: str
    prefix: str
    namespace: str
    xml_namespace: str
    description: str = ""
    version: str = ""
    license: str = ""


@dataclass(eq=False)
class Enumeration:
    name: str
    module: Module
    values: tuple[str, ...]
    description: str = ""

    @property
    def iri(self) -> str:
        return self.module.namespace + self.name


@dataclass(eq=False)
class Field:
    """An attribute or an association end.

    `role` is the UML's name, which XML uses. `name` drops a collection's suffix, and is the name in RDF and Python.
    """

    role: str
    name: str
    type: str
    required: bool
    many: bool
    iri: str
    module: Module
    since: str = ""
    target: "Class | None" = None
    enumeration: Enumeration | None = None

    @property
    def multiplicity(self) -> str:
        return f"{int(self.required)}..{'*' if self.many else 1}".replace("1..1", "1")

    @property
    def is_needed(self) -> bool:
        return self.required and not (self.name in FILLED_IN and self.module.prefix == "aim")

    @property
    def wrapped(self) -> bool:
        """Whether XML puts the members inside one element that is named after the role."""
        return self.many and self.target is not None

    @cached_property
    def member(self) -> str:
        """The XML name of each member of a wrapped field."""
        return self.name[0].upper() + self.name[1:]


@dataclass(eq=False)
class Predicate:
    name: str
    iri: str
    description: str = ""


class Statement(NamedTuple):
    """What a statement class says."""

    subject: "Class"
    predicate: Predicate
    object: "Class"


@dataclass(eq=False, repr=False)
class Class:
    name: str
    module: Module
    model: "Model"
    abstract: bool = False
    description: str = ""
    since: str = ""
    packed: bool = False
    parent: "Class | None" = None
    statement: Statement | None = None
    own_fields: list[Field] = field(default_factory=list)

    def __repr__(self) -> str:
        return f"<class {self.name}>"

    @property
    def iri(self) -> str:
        return self.module.namespace + self.name

    @cached_property
    def lineage(self) -> tuple[str, ...]:
        """The names of this class and its ancestors, nearest first."""
        return (self.name, *(self.parent.lineage if self.parent else ()))

    @cached_property
    def fields(self) -> dict[str, Field]:
        """Inherited and own fields by name, in XML order."""
        return {**(self.parent.fields if self.parent else {}), **{f.name: f for f in self.own_fields}}

    @cached_property
    def concrete(self) -> tuple["Class", ...]:
        """The classes that can stand where this one is asked for."""
        return tuple(c for c in self.model.classes.values() if self.name in c.lineage and not c.abstract)


@dataclass(eq=False, repr=False)
class Model:
    """AIM with any extensions. `extensions` holds the text of their files, from which the model can be built again."""

    extensions: tuple[str, ...] = ()
    modules: list[Module] = field(default_factory=list)
    classes: dict[str, Class] = field(default_factory=dict)
    enumerations: dict[str, Enumeration] = field(default_factory=dict)
    predicates: dict[str, Predicate] = field(default_factory=dict)
    glossary: dict[str, str] = field(default_factory=dict)
    iso_attributes: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @cached_property
    def classes_by_iri(self) -> dict[str, Class]:
        return {c.iri: c for c in self.classes.values()}

    def statement_class(self, subject: Class, predicate: str, target: Class) -> Class | None:
        """The class of the statement `subject predicate target`, if the model has one."""
        for candidate in self.classes.values():
            said = candidate.statement
            if (
                said
                and said.predicate.name == predicate
                and said.subject.name in subject.lineage
                and said.object.name in target.lineage
            ):
                return candidate
        return None
