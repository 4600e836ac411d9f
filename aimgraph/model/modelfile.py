"""Reading model files. `docs/model.md` describes their form."""

import re
from collections.abc import Sequence
from functools import cache
from typing import Any

from aimgraph.base.errors import ModelError
from aimgraph.base.resources import FILES
from aimgraph.model.checks import check_form, check_types
from aimgraph.model.metamodel import (
    ISO_TYPES,
    TIME_OF_DAY,
    Class,
    Enumeration,
    Field,
    Model,
    Module,
    Predicate,
    Statement,
)

MODEL_FILE = FILES / "ontology" / "aim.yaml"
_LESIONS = ("AnnotationEntity", "lesionObservationEntityCollection")
# By class and role, where a field goes that is not to come last.
_Positions = dict[tuple[str, str], int]
_FIELD = re.compile(r"(?P<type>[\w.]+)(?: \[(?P<lower>[01])\.\.(?P<upper>[1*])\])?(?: since (?P<since>\S+))?")


def load_model(extensions: Sequence[str] = ()) -> Model:
    """AIM 4.2, with the extensions whose model files have these texts."""
    return _load(tuple(extensions))


@cache
def _load(extensions: tuple[str, ...]) -> Model:
    texts = (MODEL_FILE.read_text(encoding="utf-8"), *extensions)
    base, *added = map(parse, texts)
    lesions = {name for name, spec in base["classes"].items() if spec.get("since") == "4.0"}
    positions: _Positions = {}
    for content in added:
        if isinstance(content.get("classes"), dict) and lesions <= content["classes"].keys() and not positions:
            # The guide's own example: it extends the Foundation model to AIM 4, so its XML is AIM's.
            content.setdefault("xmlNamespace", base["xmlNamespace"])
            base["classes"] = {name: spec for name, spec in base["classes"].items() if name not in lesions}
            owner, role = _LESIONS
            positions[_LESIONS] = list(base["classes"][owner]["fields"]).index(role)
            del base["classes"][owner]["fields"][role]
    return build_model([base, *added], extensions, positions)


def parse(text: str) -> dict[str, Any]:
    import yaml  # a query has no use for it

    try:
        # Every scalar stays text, so that a value named `No` or a version `4.0` is not reinterpreted.
        loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
        content = yaml.load(text, type("Loader", (loader,), {"construct_mapping": _mapping}))
    except yaml.YAMLError as error:
        raise ModelError("not valid YAML: " + " ".join(str(error).split())) from None
    if not isinstance(content, dict):
        raise ModelError("a model file is a YAML mapping with `name`, `prefix`, `namespace` and `classes`")
    return content


def _mapping(loader: Any, node: Any, deep: bool = False) -> dict[str, Any]:
    """Left to itself, YAML keeps the last of a repeated key in silence."""
    found = {}
    for key, value in node.value:
        if not isinstance(key.value, str) or key.value in found:
            raise ModelError(f"line {key.start_mark.line + 1}: a key is given twice, or is not a name")
        found[key.value] = loader.construct_object(value, deep)
    return found


def build_model(
    contents: Sequence[dict[str, Any]], extensions: tuple[str, ...] = (), positions: _Positions | None = None
) -> Model:
    model = Model(extensions)
    for content in contents:
        if model.modules:
            check_form(content, model)
        _add_module(model, {key: value for key, value in content.items() if value}, positions or {})
    if len(contents) > 1:
        check_types(model)
    return model


def _add_module(model: Model, content: dict[str, Any], positions: _Positions) -> None:
    namespace = content["namespace"]
    module = Module(
        content["name"],
        content["prefix"],
        namespace,
        content.get("xmlNamespace", namespace),
        content.get("description", ""),
        content.get("version", ""),
        content.get("license", ""),
    )
    model.modules.append(module)
    model.glossary.update({namespace + name: text for name, text in content.get("glossary", {}).items()})
    model.iso_attributes.update({name: tuple(names) for name, names in content.get("isoAttributes", {}).items()})
    for name, text in content.get("predicates", {}).items():
        model.predicates[name] = Predicate(name, namespace + name, text)
    for name, spec in content.get("enumerations", {}).items():
        model.enumerations[name] = Enumeration(name, module, tuple(spec["values"]), spec.get("description", ""))
    classes = {name: spec or {} for name, spec in content.get("classes", {}).items()}
    for name, spec in classes.items():
        model.classes[name] = model.classes.get(name) or Class(
            name,
            module,
            model,
            abstract=spec.get("abstract") == "true",
            description=spec.get("description", ""),
            since=spec.get("since", ""),
            packed=spec.get("packed") == "true",
        )
    for name, spec in classes.items():
        uml = model.classes[name]
        if "parent" in spec:
            uml.parent = _find(model.classes, spec["parent"], name)
        if "states" in spec:
            subject, predicate, target = spec["states"].split()
            uml.statement = Statement(
                _find(model.classes, subject, name),
                _find(model.predicates, predicate, name),
                _find(model.classes, target, name),
            )
        for role, kind in (spec.get("fields") or {}).items():
            position = positions.get((name, role), len(uml.own_fields))
            uml.own_fields.insert(position, _field(model, module, name, role, kind))


def _find(known: dict[str, Any], name: str, user: str) -> Any:
    if name not in known:
        raise ModelError(f"{user} refers to {name}, which is not defined")
    return known[name]


def _field(model: Model, module: Module, owner: str, role: str, spec: str) -> Field:
    match = _FIELD.fullmatch(spec)
    if not match:
        raise ModelError(f"{owner}.{role}: {spec!r} is not of the form `ST` or `ST [0..1]`")
    kind, many = match["type"], match["upper"] == "*"
    enumeration = model.enumerations.get(kind)
    if not (target := model.classes.get(kind)) and not enumeration and kind not in (*ISO_TYPES, TIME_OF_DAY):
        raise ModelError(
            f"{owner}.{role}: {kind} is not defined; use a class, an enumeration or {', '.join(ISO_TYPES)}"
        )
    name = re.sub("(Collection|s)$", "", role) if many and target else role
    required = match["lower"] != "0"
    return Field(
        role, name, kind, required, many, module.namespace + name, module, match["since"] or "", target, enumeration
    )
