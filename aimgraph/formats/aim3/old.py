"""An element of an old file, from which values are taken until nothing is left."""

from typing import Any

from aimgraph.base.report import Log
from aimgraph.base.syntax import XSI, Element, as_plain, local
from aimgraph.document import Code, Node, make
from aimgraph.document.times import parse_time
from aimgraph.document.unrecognised import keep_foreign, keep_unrecognised
from aimgraph.document.values import MISSPELT_CODE_ATTRIBUTES, PARSERS, unquote
from aimgraph.model import TIME_OF_DAY, Field, Model

# Database keys and schema hints, which say nothing about the image.
_BOOKKEEPING = ("cagridid", "id", "schemalocation", "nonamespaceschemalocation", "aimversion")
# What AIM 1 to 3 define and AIM 4 dropped.
_RETIRED = ("protocolname", "imagelaterality", "acquisitiondatetime", "imageview", "type", "numberofdimensions")


class Old:
    def __init__(self, element: Element, model: Model, log: Log) -> None:
        self.model, self.log, self.place = model, log, element.sourceline
        self.name = local(element.tag)
        self.kind = local(element.get(f"{{{XSI}}}type") or self.name).strip()
        self.attributes: dict[str, tuple[str, str]] = {
            local(k).lower(): (local(k), v) for k, v in element.items() if k != f"{{{XSI}}}type"
        }
        self.children = list(element)
        if (element.text or "").strip():
            self.attributes["#text"] = ("#text", element.text)

    def take(self, *names: str) -> str | None:
        """The first of these attributes that has a value. Names match in any case."""
        for name in names:
            if (text := self.attributes.pop(name.lower(), ("", ""))[1]).strip():
                return text
        return None

    def has(self, name: str) -> bool:
        return name.lower() in self.attributes

    def code(self) -> Code | None:
        parts: dict[str, Any] = {}
        for old, new in MISSPELT_CODE_ATTRIBUTES.items():
            parts[new] = parts.get(new) or self.take(old)
        return Code(**parts) if any(parts.values()) else None

    def members(self, *names: str) -> list["Old"]:
        """Take the children of these classes, whether or not a role's element is around them."""
        wanted = {name.lower() for name in names}
        found, rest = [], []
        for child in self.children:
            inner = [one for one in child if local(one.tag).lower() in wanted]
            if inner and not _has_values(child) and not local(child.tag).lower().startswith("related"):
                found += inner
                rest += [one for one in child if one not in inner]
            elif local(child.tag).lower() in wanted and (_has_values(child) or len(child)):
                found.append(child)
            else:
                rest.append(child)
        self.children = rest
        return [Old(element, self.model, self.log) for element in found]

    def first(self, *names: str) -> "Old | None":
        """As `members`, for a class that may appear once. Others stay, to be reported."""
        before = list(self.children)
        if len(found := self.members(*names)) > 1:
            self.log.warn("repeated-field", f"{self.name} has more than one {names[0]}; the first is used", self.place)
            self.children = before
        return found[0] if found else None

    def related(self) -> list["Old"]:
        """AIM 1 nests a site or finding in another of its class."""
        wrappers = [child for child in self.children if local(child.tag).lower().startswith("related")]
        self.children = [child for child in self.children if child not in wrappers]
        return [Old(element, self.model, self.log) for wrapper in wrappers for element in wrapper]

    def node(self, class_name: str, renamed: dict[str, str] | None = None, **fields: Any) -> Node:
        """A node with these fields, and with every attribute that has the name of a plain field.

        `renamed` gives other names for a field, with spaces between them.
        """
        node = make(self.model, class_name, place=self.place, **fields)
        for name, field in node.uml.fields.items():
            if not (field.target or field.type == "CD" or name in fields):
                names = (*(renamed or {}).get(name, "").split(), name)
                is_given = any(map(self.has, names))
                if (text := self.take(*names)) is not None:
                    vars(node)[name] = self.value(text, field)
                elif is_given and field.required and field.type == "ST":
                    vars(node)[name] = ""
        return node

    def value(self, text: str, field: Field) -> Any:
        if field.type in PARSERS:
            return PARSERS[field.type](text)[0]
        if field.enumeration:
            return next((one for one in field.enumeration.values if one.lower() == text.strip().lower()), text)
        if field.type in ("TS", TIME_OF_DAY):
            moment = parse_time(text, field.type == TIME_OF_DAY)
            is_day = moment and field.name.endswith("Date") and moment.time == "00:00:00"
            return (moment.date.replace("-", "") if is_day else moment.text) if moment else text
        return self.unquoted(text) if field.type == "II" or field.name in ("id", "name", "sex") else text

    def unquoted(self, text: str) -> str:
        if (bare := unquote(text)) != text.strip():
            self.log.warn("quoted-value", "UIDs or ids have quotation marks around them, which are dropped", self.place)
        return bare

    def finish(self, node: Node) -> Node:
        """Keep on `node` whatever was not taken."""
        left: list[tuple[str, Any]] = [
            (name, text) for key, (name, text) in self.attributes.items() if text.strip() and key not in _BOOKKEEPING
        ]
        left += [(local(c.tag), as_plain(c)) for c in self.children if any(map(_has_values, c.iter()))]
        for name, content in left:
            if name.lower() in _RETIRED:
                self.keep(node, name, content)
            else:
                keep_unrecognised(node, name, content, self.log, self.place)
        return node

    def keep(self, node: Node, name: str, content: Any) -> None:
        keep_foreign(node, f"aim3:{name}", content, self.log, self.place)


def _has_values(element: Element) -> bool:
    return any(text for _, text in element.items()) or bool((element.text or "").strip())
