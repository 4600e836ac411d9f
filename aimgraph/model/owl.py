"""The OWL 2 DL ontology of a model."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from aimgraph.model.metamodel import Class, Field, Model, Module, Predicate
from aimgraph.model.turtle import Turtle, blank, literal, members

DCTERMS, VANN = "http://purl.org/dc/terms/", "http://purl.org/vocab/vann/"
_CODE_ATTRIBUTES = ("code", "codeSystemName", "displayName", "codeSystem", "codeSystemVersion")
# Times have no range, since OWL 2 has no dates or partial dates.
_RANGES = {"ST": "xsd:string", "II": "xsd:string", "BL": "xsd:boolean", "INT": "xsd:integer", "REAL": "xsd:double"}


def ontology(model: Model) -> str:
    """An extension widens what predicates may connect, which an import could not do. So it gets a whole ontology."""
    out, module = Turtle(model), model.modules[-1]
    _header(out, module)
    for uml in model.classes.values():
        _class(out, uml)
    _enumerations(out, model)
    _coded_value(out)
    _properties(out, model)
    for predicate in model.predicates.values():
        _predicate(out, predicate, model)
    _disjointness(out, model)
    return out.text()


def _header(out: Turtle, module: Module) -> None:
    annotations = {
        f"<{DCTERMS}license>": module.license and f"<{module.license}>",
        f"<{VANN}preferredNamespacePrefix>": literal(module.prefix),
        f"<{VANN}preferredNamespaceUri>": literal(module.namespace),
    }
    out.add(
        f"<{module.namespace.rstrip('#/')}>",
        "a owl:Ontology",
        *_described(module.name, module.description),
        module.version and f"owl:versionInfo {literal(module.version)}",
        *(f"{name} {value}" for name, value in annotations.items() if value),
    )
    for name in annotations:  # OWL 2 DL wants them declared
        out.add(name, "a owl:AnnotationProperty")


def words(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).lower()


def _described(label: str, description: str) -> list[str]:
    return [f"rdfs:label {literal(label)}@en", description and f"rdfs:comment {literal(description)}@en"]


def _restriction(prop: str, *pairs: str) -> str:
    return "rdfs:subClassOf " + blank("a owl:Restriction", f"owl:onProperty {prop}", *pairs)


def _union(names: Iterable[str]) -> str:
    unique = sorted(set(names))
    return unique[0] if len(unique) == 1 else blank("a owl:Class", f"owl:unionOf {members(unique)}")


def _class(out: Turtle, uml: Class) -> None:
    said = uml.statement
    sentence = f"Says that {said.subject.name} {said.predicate.name} {said.object.name}." if said else ""
    out.add(
        out.name(uml.iri),
        "a owl:Class",
        *_described(words(uml.name), uml.description or sentence),
        f"rdfs:subClassOf {out.name(uml.parent.iri)}" if uml.parent else "",
        *(axiom for field in uml.own_fields for axiom in _field_axioms(out, field)),
    )


def _field_axioms(out: Turtle, field: Field) -> Iterator[str]:
    prop = out.name(field.iri)
    if kind := field.target or field.enumeration:
        yield _restriction(prop, f"owl:allValuesFrom {out.name(kind.iri)}")
    elif field.type == "CD":
        yield _restriction(prop, "owl:allValuesFrom aim:CD")
    elif datatype := _RANGES.get(field.type):
        yield _restriction(prop, f"owl:allValuesFrom {datatype if datatype == 'xsd:string' else _or_empty(datatype)}")
    # A field that 4.2 requires is absent from 4.0 documents, and packed points are no nodes.
    needed = field.required and not field.since and not (field.target and field.target.packed)
    if needed or not field.many:
        bound = "minCardinality" if field.many else "cardinality" if needed else "maxCardinality"
        yield _restriction(prop, f'owl:{bound} "1"^^xsd:nonNegativeInteger')


def _or_empty(datatype: str) -> str:
    """A value with a null flavour is the empty string."""
    return blank("a rdfs:Datatype", "owl:unionOf " + members([datatype, blank("a rdfs:Datatype", 'owl:oneOf ( "" )')]))


def _enumerations(out: Turtle, model: Model) -> None:
    for enumeration in model.enumerations.values():
        name = out.name(enumeration.iri)
        values = [out.name(enumeration.module.namespace + value) for value in enumeration.values]
        closed = "owl:equivalentClass " + blank("a owl:Class", f"owl:oneOf {members(values)}")
        out.add(name, "a owl:Class", *_described(words(enumeration.name), enumeration.description), closed)
        for value, label in zip(values, enumeration.values, strict=True):
            out.add(value, f"a owl:NamedIndividual, {name}", *_described(label, ""))
        if len(values) > 1:
            out.add("[]", "a owl:AllDifferent", f"owl:distinctMembers {members(values)}")


def _coded_value(out: Turtle) -> None:
    single = (
        _restriction(f"aim:{name}", 'owl:maxCardinality "1"^^xsd:nonNegativeInteger') for name in _CODE_ATTRIBUTES
    )
    out.add("aim:CD", "a owl:Class", *_described("coded value", "A term as a file writes it (ISO 21090 CD)."), *single)


def _properties(out: Turtle, model: Model) -> None:
    iso_names = (*_CODE_ATTRIBUTES, *(name for names in model.iso_attributes.values() for name in names))
    fields: dict[str, Field | None] = {model.modules[0].namespace + name: None for name in iso_names}
    fields.update({field.iri: field for uml in model.classes.values() for field in uml.own_fields})
    for iri, field in sorted(fields.items()):
        name, target = out.name(iri), field.target if field else None
        is_object = field and (target or field.enumeration or field.type == "CD")
        out.add(
            name,
            "a owl:ObjectProperty" if is_object else "a owl:DatatypeProperty",
            *_described(words(name.partition(":")[2]), model.glossary.get(iri, target.description if target else "")),
            f"rdfs:range {out.name(target.iri)}" if target else "",
        )


def _predicate(out: Turtle, predicate: Predicate, model: Model) -> None:
    """What a predicate may connect, stated for each subject class of the statement classes."""
    name = out.name(predicate.iri)
    pairs = [c.statement for c in model.classes.values() if c.statement and c.statement.predicate is predicate]
    if not pairs:
        return
    subjects = list(dict.fromkeys(pair.subject for pair in pairs))
    out.add(
        name,
        "a owl:ObjectProperty",
        *_described(words(predicate.name), predicate.description),
        f"rdfs:domain {_union(out.name(subject.iri) for subject in subjects)}",
        f"rdfs:range {_union(out.name(pair.object.iri) for pair in pairs)}",
    )
    for subject in subjects if len(subjects) > 1 else ():
        # A subclass may have pairs of its own, which its ancestor's restriction must leave room for.
        related = (p for p in pairs if p.subject.name in subject.lineage or subject.name in p.subject.lineage)
        allowed = _union(out.name(pair.object.iri) for pair in related)
        out.add(out.name(subject.iri), _restriction(name, f"owl:allValuesFrom {allowed}"))


def _disjointness(out: Turtle, model: Model) -> None:
    siblings = defaultdict(list)
    for uml in model.classes.values():
        siblings[uml.parent].append(uml)
    for parent, group in siblings.items():
        names = [out.name(uml.iri) for uml in group]
        if parent is None:
            names += ["aim:CD", *(out.name(enumeration.iri) for enumeration in model.enumerations.values())]
        if len(names) == 2:
            out.add(names[0], f"owl:disjointWith {names[1]}")
        elif len(names) > 2:
            out.add("[]", "a owl:AllDisjointClasses", f"owl:members {members(names)}")
