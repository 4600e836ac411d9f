"""What an extension must be like for every format and generator to work with it."""

import re
from typing import Any

from aimgraph.base.errors import ModelError
from aimgraph.base.namespaces import BASE, ISO, PREFIXES
from aimgraph.model.metamodel import ISO_TYPES, Field, Model

_NAME = "[A-Za-z][A-Za-z0-9_]*"
_IRI = r"[a-z][a-z0-9+.-]*:[^\s<>\"{}|^`\\]+"
# A store of the first release may hold an extension that calls itself obo.
_BUILT_IN = {prefix: stem for prefix, stem in PREFIXES.items() if prefix != "obo"}
_TAKEN_PREFIXES = (*_BUILT_IN, "sh", "rule", "iso", "xsi", "xml", "xmlns", "coding", "lesion")
_TAKEN_FIELDS = ("uml", "place", "details", "unrecognised")
# A set of keys, or `str` for any name. A list holds the form of its members.
_CLASS = {"description": str, "parent": str, "abstract": str, "states": str, "fields": {str: str}}
_FORM = {
    **dict.fromkeys(("name", "description", "prefix", "namespace", "xmlNamespace", "version", "license"), str),
    "predicates": {str: str},
    "glossary": {str: str},
    "enumerations": {str: {"description": str, "values": [str]}},
    "classes": {str: _CLASS},
}


def check_form(content: dict[str, Any], model: Model) -> None:
    """Before the extension is added to the model."""
    _check(content, _FORM, "the file")
    if missing := [key for key in ("name", "prefix", "namespace") if not content.get(key)]:
        raise ModelError(
            f"an extension needs a {missing[0]}; `import-xmi` writes one if given --prefix and --namespace"
        )
    prefix, namespace = content["prefix"], content["namespace"]
    if not re.fullmatch(_NAME, prefix) or prefix in (*_TAKEN_PREFIXES, *(one.prefix for one in model.modules)):
        raise ModelError(f"the prefix {prefix!r} is taken, or is not a plain word")
    if not re.fullmatch(_IRI + "[#/]", namespace) or namespace.startswith((BASE, *_BUILT_IN.values())):
        raise ModelError(f"the namespace {namespace!r} must be an IRI of your own that ends in # or /")
    for key in ("xmlNamespace", "license"):
        if not re.fullmatch(_IRI, content.get(key, namespace)):
            raise ModelError(f"{key} must be an IRI")
    if content.get("xmlNamespace") == ISO:
        raise ModelError("xmlNamespace must be AIM's, or one of your own")
    taken = {*model.enumerations, *ISO_TYPES}
    for name, spec in (content.get("enumerations") or {}).items():
        if name in taken or name in model.classes or not (spec and spec.get("values")):
            raise ModelError(f"the enumeration {name} needs a new name, and values")
        if bad := [value for value in spec["values"] if not re.fullmatch(_NAME, value)]:
            raise ModelError(f"{name}: the value {bad[0]!r} is not a plain word")
        taken.add(name)
    for name, spec in (content.get("classes") or {}).items():
        if name in taken or (name in model.classes and set(spec or ()) != {"fields"}):
            raise ModelError(f"{name} is already defined; an extension can only add `fields` to a class")
        if spec and len(spec.get("states", "a b c").split()) != 3:
            raise ModelError(f"{name}: `states` has the form `Subject predicate Object`")
    if again := model.predicates.keys() & set(content.get("predicates") or ()):
        raise ModelError(f"the predicate {min(again)} is already defined; use it without declaring it")


def _check(value: Any, form: Any, where: str) -> None:
    kind: Any = form if form is str else type(form)
    if value == "":
        return
    if not isinstance(value, kind):
        raise ModelError(f"{where} must be {'text' if kind is str else 'a list' if kind is list else 'a mapping'}")
    members: Any = value
    for key in members if kind is not str else ():
        if kind is list:
            _check(key, form[0], where)
        elif str in form and not re.fullmatch(_NAME, key):
            raise ModelError(f"{where}: {key!r} is not a plain word")
        elif str not in form and key not in form:
            raise ModelError(f"{where} has no key {key!r}; it takes {', '.join(form)}")
        else:
            _check(members[key], form.get(key) or form[str], key)


def check_types(model: Model) -> None:
    """Once every extension is in."""
    for uml in model.classes.values():
        seen, above = [uml], uml.parent
        while above:
            if above in seen:
                raise ModelError(f"{above.name} is its own ancestor")
            seen.append(above)
            above = above.parent
    properties: dict[str, Field] = {}
    for uml in model.classes.values():
        inherited, own = uml.parent.fields if uml.parent else {}, [field.name for field in uml.own_fields]
        for field in (field for field in uml.own_fields if field.module is not model.modules[0]):
            below = (other for other in model.classes.values() if other is not uml and uml.name in other.lineage)
            others = {one.name for other in below for one in other.own_fields}
            if field.name in (*inherited, *others, *_TAKEN_FIELDS, *model.predicates) or own.count(field.name) > 1:
                raise ModelError(f"{uml.name}.{field.role}: the name {field.name} is taken")
            if properties.setdefault(field.iri, field).type != field.type:
                raise ModelError(
                    f"{uml.name}.{field.role}: it is one RDF property, so it needs one type in all classes"
                )
            if field.many and field.enumeration:
                raise ModelError(f"{uml.name}.{field.role}: an enumeration is an XML attribute, which cannot repeat")
        if (said := uml.statement) and not all("Entity" in end.lineage for end in (said.subject, said.object)):
            raise ModelError(f"{uml.name}: a statement's subject and object must be kinds of Entity")
        if not uml.abstract and ("AnnotationStatement" in uml.lineage) != bool(said):
            raise ModelError(f"{uml.name}: a statement needs both `states` and a kind of AnnotationStatement as parent")
