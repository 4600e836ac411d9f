"""The SHACL shapes of a model.

Data carries no class hierarchy, so every concrete class gets a closed shape that lists its inherited fields too.
A shape's name begins with its rule, up to the first dot.
"""

import re

from aimgraph.base.resources import FILES
from aimgraph.model.iso21090 import enumerated_attributes
from aimgraph.model.metamodel import Class, Field, Model
from aimgraph.model.turtle import Turtle, blank, literal, members

_TYPES = {
    "BL": ("true or false", "sh:datatype xsd:boolean"),
    "INT": ("a whole number", "sh:datatype xsd:integer ; sh:minInclusive -2147483648 ; sh:maxInclusive 2147483647"),
    "REAL": ("a number", "sh:datatype xsd:double"),
}


def shapes(model: Model) -> str:
    out = Turtle(model)
    derived = re.findall(r"^ag:\w+(?= a owl:\w+Property)", (FILES / "ontology/ag.ttl").read_text("utf-8"), re.MULTILINE)
    out.add("rule:derived", "rdf:first rdf:type", f"rdf:rest {members(derived)}")
    for name, (_, constraint) in _TYPES.items():
        out.add(f"rule:value.{name}", "a sh:NodeShape", "sh:or " + members([blank(constraint), blank('sh:in ( "" )')]))
    for name, values in enumerated_attributes().items():
        message = literal(f"ISO 21090's {name} is one of {', '.join(values)}.")
        path, choice = f"sh:path aim:{name}", f"sh:in {members(map(literal, values))}"
        out.add(
            f"rule:wrong-type.{name}",
            "a sh:PropertyShape",
            f"sh:targetSubjectsOf aim:{name}",
            path,
            choice,
            f"sh:message {message}",
        )
    kinds: dict[tuple[Class, ...], str] = {}
    for uml in model.classes.values():
        for field in uml.own_fields:
            _field_shape(out, uml, field, kinds)
        if uml.abstract:
            message = f"{uml.name} is abstract: xsi:type must name one of its kinds."
            out.add(
                f"rule:abstract-class.{uml.name}",
                *_node_shape(out, [uml], message),
                f"sh:not [ sh:path rdf:type ; sh:hasValue {out.name(uml.iri)} ]",
            )
        else:
            _class_shape(out, uml, kinds)
    for classes, name in kinds.items():
        family = (out.name(c.iri) for c in model.classes.values() if any(k.name in c.lineage for k in classes))
        out.add(
            name,
            "a sh:NodeShape",
            "sh:property " + blank("sh:path rdf:type", "sh:minCount 1", f"sh:in {members(family)}"),
        )
    return out.text()


def _node_shape(out: Turtle, classes: list[Class], message: str) -> list[str]:
    targets = ", ".join(out.name(uml.iri) for uml in classes)
    return ["a sh:NodeShape", f"sh:targetClass {targets}", f"sh:message {literal(message)}"]


def _kind(out: Turtle, kinds: dict[tuple[Class, ...], str], *classes: Class) -> str:
    """The constraint that a value is an instance of one of these classes."""
    if len(classes) == 1 and classes[0].concrete == classes:
        return f"sh:class {out.name(classes[0].iri)}"
    return "sh:node " + kinds.setdefault(classes, "rule:kind." + "-".join(uml.name for uml in classes))


def _field_shape(out: Turtle, owner: Class, field: Field, kinds: dict[tuple[Class, ...], str]) -> None:
    if field.target:
        expected, constraint = f"of the class {field.target.name}", _kind(out, kinds, field.target)
    elif field.enumeration:
        values = [out.name(field.enumeration.module.namespace + value) for value in field.enumeration.values]
        expected, constraint = "one of " + ", ".join(field.enumeration.values), f"sh:in {members(values)}"
    elif field.type in _TYPES:
        expected, constraint = _TYPES[field.type][0], f"sh:node rule:value.{field.type}"
    elif field.type == "CD":
        expected, constraint = "a coded term", "sh:class aim:CD"
    else:
        is_time = field.type.startswith("TS")
        expected, constraint = ("a time", "sh:nodeKind sh:Literal") if is_time else ("text", "sh:datatype xsd:string")
    is_packed = field.target and field.target.packed
    count = {"1": "exactly one", "0..1": "at most one", "1..*": "at least one", "0..*": "any number of"}
    message = f"{owner.name} takes {count[field.multiplicity]} {field.name}, which is {expected}."
    path = f"sh:path {out.name(field.iri)}"
    out.add(
        f"rule:field.{owner.name}.{field.name}",
        "a sh:PropertyShape",
        path,
        "sh:minCount 1" if field.required and not (field.since == "4.2" or is_packed) else "",
        "" if field.many else "sh:maxCount 1",
        constraint,
        f"sh:message {literal(message)}",
    )
    if field.required and (field.since == "4.2" or is_packed):
        excuse = "sh:path ag:coordinates ; sh:minCount 1"
        if not is_packed:
            excuse = "sh:path aim:aimVersion ; sh:not [ sh:in ( aim:AIMv4_2 ) ]"
            message = f"In AIM 4.2, {message}"
        either = members([blank(excuse), blank(path, "sh:minCount 1")])
        out.add(
            f"rule:missing-field.{owner.name}.{field.name}",
            *_node_shape(out, [*owner.concrete], message),
            f"sh:or {either}",
        )


def _class_shape(out: Turtle, uml: Class, kinds: dict[tuple[Class, ...], str]) -> None:
    model = uml.model
    ancestors = (model.classes[name] for name in reversed(uml.lineage))
    properties = [f"rule:field.{owner.name}.{field.name}" for owner in ancestors for field in owner.own_fields]
    links: dict[str, list[Class]] = {}
    for said in filter(None, (other.statement for other in model.classes.values())):
        if said.subject.name in uml.lineage:
            links.setdefault(out.name(said.predicate.iri), []).append(said.object)
    if uml.statement:
        links = {"ag:subject": [uml.statement.subject], "ag:object": [uml.statement.object]}
    for path, classes in links.items():
        name = path.partition(":")[2]
        properties.append(f"rule:statement-class.{uml.name}.{name}")
        message = f"From {uml.name}, {name} leads to {' or '.join(c.name for c in classes)}."
        out.add(
            properties[-1],
            "a sh:PropertyShape",
            f"sh:path {path}",
            _kind(out, kinds, *classes),
            f"sh:message {literal(message)}",
        )
    out.add(
        f"rule:unknown-field.{uml.name}",
        *_node_shape(out, [uml], f"{uml.name} has no such field."),
        "sh:closed true",
        "sh:ignoredProperties rule:derived",
        "sh:property " + ",\n        ".join(properties) if properties else "",
    )
