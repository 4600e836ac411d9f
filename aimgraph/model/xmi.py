"""Enterprise Architect's XMI 1.1 export, turned into the content of a model file."""

import re
from pathlib import Path
from typing import Any

import yaml
from lxml import etree

from aimgraph.base.errors import ReadError

_UML = "{omg.org/UML1.3}"
# caCORE models carry stand-ins for Java's own types in these packages.
_JAVA_PACKAGES = ("lang", "util")


def import_xmi(path: Path) -> dict[str, Any]:
    """The classes and enumerations of an XMI file. Its documentation is left behind: describe them afresh."""
    root = _parse(path)
    elements = {
        element.get("xmi.id"): element
        for element in root.iter(_UML + "Class")
        if _tags(element).get("package_name") not in (None, *_JAVA_PACKAGES)
    }
    if not elements:
        raise ReadError("holds no UML classes; export the model from Enterprise Architect as XMI 1.1", str(path))
    names = {key: element.get("name", "") for key, element in elements.items()}
    parents = {g.get("subtype"): names.get(g.get("supertype")) for g in root.iter(_UML + "Generalization")}
    classes: dict[str, dict[str, Any]] = {}
    enumerations = {}
    for key, element in elements.items():
        attributes = sorted(element.iter(_UML + "Attribute"), key=lambda a: int(_tags(a).get("position", 0)))
        if re.search("enumeration|value domain", _tags(element).get("stereotype", ""), re.IGNORECASE):
            enumerations[names[key]] = {"values": [a.get("name") for a in attributes]}
            continue
        classes[names[key]] = {
            "parent": parents.get(key),
            "abstract": element.get("isAbstract") == "true",
            "states": None,
            "fields": {a.get("name"): _attribute(a) for a in attributes},
        }
    for association in root.iter(_UML + "Association"):
        owner, part = sorted(association.iter(_UML + "AssociationEnd"), key=lambda end: not _is_owner(end))
        if owner.get("type") in names and part.get("type") in names:
            lower, _, upper = part.get("multiplicity", "1").partition("..")
            target = names[part.get("type")]
            role = part.get("name") or target[0].lower() + target[1:]
            classes[names[owner.get("type")]]["fields"][role] = _spec(target, lower, upper or lower)
    predicates = {}
    for name, spec in classes.items():
        if not spec["abstract"] and (said := _statement(name, classes)):
            spec["states"] = " ".join(said)
            predicates[said[1]] = ""
    return {
        "predicates": dict(sorted(predicates.items())),
        "enumerations": dict(sorted(enumerations.items())),
        "classes": {name: {k: v for k, v in spec.items() if v} for name, spec in sorted(classes.items())},
    }


def additions(content: dict[str, Any], base: dict[str, Any]) -> dict[str, Any]:
    """What a whole model has beyond its base."""
    new = {key: {n: spec for n, spec in content[key].items() if n not in base[key]} for key in content}
    for name, spec in content["classes"].items():
        if name in base["classes"]:
            known = {role.lower() for role in base["classes"][name].get("fields", ())}
            if fields := {role: kind for role, kind in spec.get("fields", {}).items() if role.lower() not in known}:
                new["classes"][name] = {"fields": fields}
    return new


def dump(content: dict[str, Any]) -> str:
    return yaml.safe_dump({key: value for key, value in content.items() if value}, sort_keys=False, width=120)


def _parse(path: Path) -> etree._Element:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        return etree.fromstring(path.read_bytes(), parser)
    except OSError as error:
        raise ReadError(error.strerror or str(error), str(path)) from None
    except etree.XMLSyntaxError as error:
        raise ReadError(f"not well-formed XML: {error.msg}", str(path)) from None


def _tags(element: etree._Element) -> dict[str, str]:
    found = element.iterfind(f"{_UML}ModelElement.taggedValue/{_UML}TaggedValue")
    return {tag.get("tag", ""): tag.get("value", "") for tag in found}


def _attribute(attribute: etree._Element) -> str:
    tags = _tags(attribute)
    return _spec(tags.get("type", "ST"), tags.get("lowerBound", "1"), tags.get("upperBound", "1"))


def _spec(kind: str, lower: str, upper: str) -> str:
    bounds = f"{0 if lower in ('0', '*') else 1}..{1 if upper == '1' else '*'}"
    return kind if bounds == "1..1" else f"{kind} [{bounds}]"


def _is_owner(end: etree._Element) -> bool:
    """A part belongs to exactly one owner. Where both ends say 1, the stable sort leaves the source first."""
    return end.get("multiplicity", "1") == "1"


def _statement(name: str, classes: dict[str, Any]) -> tuple[str, str, str] | None:
    """Split a name such as `AHasBStatement`. The longest class names win, as one may begin another."""
    if not name.endswith("Statement"):
        return None
    stem = name.removesuffix("Statement")
    subject = max((c for c in classes if stem.startswith(c)), key=len, default="")
    target = max((c for c in classes if stem[len(subject) + 1 :].endswith(c)), key=len, default="")
    verb = stem[len(subject) : len(stem) - len(target)]
    return (subject, verb[0].lower() + verb[1:], target) if subject and target else None
