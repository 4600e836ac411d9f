"""Combining extensions, and holding them to the rules of NCI's guide."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from aimgraph.base.errors import ModelError
from aimgraph.model.metamodel import Model
from aimgraph.model.modelfile import load_model, parse


def extend(model: Model, files: Iterable[Path]) -> Model:
    """The model with the extensions in these files too."""
    for path in files:
        try:
            model = merge(model, [path.read_text("utf-8-sig")])
        except OSError as error:
            raise ModelError(f"{path}: {error.strerror}") from None
        except UnicodeError:
            raise ModelError(f"{path}: not UTF-8; save it as that") from None
        except ModelError as error:
            raise ModelError(f"{path}: {error}") from None
    return model


def merge(model: Model, texts: Sequence[str]) -> Model:
    """An extension takes the place of one with its namespace, provided that all data of that one still fits."""
    if not (new := [text for text in texts if text not in model.extensions]):
        return model
    merged = load_model(list({str(parse(text).get("namespace")): text for text in (*model.extensions, *new)}.values()))
    if lost := sorted(_offered(model) - _offered(merged)):
        raise ModelError(f"an earlier version of this extension is in use, and this one drops or changes {lost[0]}")
    return merged


def _offered(model: Model) -> set[str]:
    own = model.modules[1:]
    classes = [uml for uml in model.classes.values() if uml.module in own]
    fields = ((uml, field) for uml in model.classes.values() for field in uml.fields.values() if field.module in own)
    return {
        *(f"the class {uml.name}, a kind of {name}" for uml in classes for name in uml.lineage),
        *(f"{uml.name}.{field.role}: {field.type}{' (repeated)' * field.many}" for uml, field in fields),
        *(f"the predicate {uml.statement.predicate.iri}" for uml in classes if uml.statement),
        *(f"{one.name}.{value}" for one in model.enumerations.values() if one.module in own for value in one.values),
    }


def naming_faults(model: Model) -> Iterator[str]:
    """Where extensions break the guide's conventions. Its typing rules are enforced whenever a model is loaded."""
    own = model.modules[1:]
    for uml in model.classes.values():
        for field in uml.own_fields:
            if field.module in own and field.target:
                role = field.type[0].lower() + field.type[1:] + "Collection" * field.many
                if field.role != role:
                    yield f"{uml.name}.{field.role}: an association is named after its class, here {role}"
            elif field.module in own and not field.role[0].islower():
                yield f"{uml.name}.{field.role}: an attribute's name starts with a small letter"
        if uml.module not in own:
            continue
        if not re.fullmatch(r"([A-Z][a-z0-9]+)+", uml.name):
            yield f"{uml.name}: each word of a class's name has one capital, in abbreviations too (Dicom, not DICOM)"
        if ("Entity" in uml.lineage) != uml.name.endswith("Entity"):
            yield f"{uml.name}: the name of a kind of Entity ends in Entity, and no other does"
        if said := uml.statement:
            verb = said.predicate.name
            if uml.name != (name := f"{said.subject.name}{verb[0].upper()}{verb[1:]}{said.object.name}Statement"):
                yield f"{uml.name}: a statement is named after its subject, predicate and object, here {name}"
