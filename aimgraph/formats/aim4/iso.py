"""Reading the elements that hold ISO 21090 values."""

import json
from typing import Any

from aimgraph.base.harm import Harm
from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import Element, as_plain, local
from aimgraph.document import Code
from aimgraph.document.values import MISSPELT_CODE_ATTRIBUTES, NESTED, Details
from aimgraph.model import Field, Model

_CODE_ATTRIBUTES = {name.lower(): name for name in Code._fields[:-1]}
# The children and other attributes that ISO 21090 allows. They are kept whole, as nested content.
_ISO_PARTS = {"xsi:type", "iso:translation", "iso:originalText", "iso:expression", "iso:uncertainty"}
_ISO_PARTS |= {"iso:displayName", "iso:qualifier", "iso:group", "iso:source"}
_known_codes: dict[tuple[Any, ...], Code] = {}


def main_attribute(field: Field) -> str:
    return "root" if field.type == "II" else "value"


def read_text(element: Element, field: Field, model: Model, log: Log) -> tuple[str | None, Details]:
    """The main attribute of a value that is not coded, and whatever else its element has."""
    rest, main = as_plain(element), main_attribute(field)
    text = rest.pop(main, None)
    if text is None and (other := next((k for k in rest if k.lower() in ("value", "root", "#text")), None)):
        text = rest.pop(other)
        log.warn("misspelt-field", f"{field.role} has {other} where `{main}` belongs", element.sourceline)
    return text, _details(rest, field, model, log, element)


def read_code(element: Element, field: Field, model: Model, log: Log) -> Code:
    key = None
    if len(element) == 1 and not len(child := element[0]) and not (element.text or child.text or child.tail):
        key = (*element.items(), child.tag, *child.items())
        if term := _known_codes.get(key):
            return term
    rest = as_plain(element)
    main = {}
    if isinstance(shown := rest.get("iso:displayName"), list):
        shown = shown[0]
        log.warn(
            "unknown-attribute",
            "a code has more than one display name; the first is used",
            element.sourceline,
            Harm.LOSS,
        )
    if isinstance(shown, dict) and (text := _pop_text(shown)) is not None:
        main["displayName"] = text
    if rest.get("iso:displayName") == {}:
        del rest["iso:displayName"]
    for name in [name for name, text in rest.items() if isinstance(text, str)]:
        spelling = local(name).lower()
        proper = _CODE_ATTRIBUTES.get(spelling) or MISSPELT_CODE_ATTRIBUTES.get(spelling)
        if proper and proper not in main and (proper == name or proper not in rest):
            main[proper] = rest.pop(name)
            if proper != name or proper == "displayName":
                key = None
                log.warn(
                    "misspelt-field", f"the attribute {name} of a code is read as its {proper}", element.sourceline
                )
    term = Code(**main, details=_details(rest, field, model, log, element))
    if key and not term.details and len(_known_codes) < 50_000:
        _known_codes[key] = term
    return term


def _pop_text(shown: dict[str, Any]) -> str | None:
    text: str | None = shown.pop("value" if "value" in shown else "#text", None)
    return text


def _details(rest: dict[str, Any], field: Field, model: Model, log: Log, element: Element) -> Details:
    if not rest:
        return ()
    allowed = (*model.iso_attributes["ANY"], *model.iso_attributes[field.type.partition(".")[0]])
    details = {name: rest.pop(name) for name in allowed if name in rest}
    for name in sorted(rest.keys() - _ISO_PARTS):
        message = f"{field.role} has {excerpt(local(name))}, which is not ISO 21090; it is kept as written"
        log.warn("unknown-attribute", message, element.sourceline)
    if rest:
        details[NESTED] = json.dumps(rest, ensure_ascii=False)
    return tuple(sorted(details.items()))
