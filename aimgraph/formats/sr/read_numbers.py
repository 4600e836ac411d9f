"""NUM items (TID 300 and its like) as calculations."""

from typing import NamedTuple

from aimgraph.document import Code, Node, make
from aimgraph.document.completion import scalar_result, set_unknown
from aimgraph.facts.code_lists import INPUT, OF_A_SUBJECT
from aimgraph.facts.measurements import is_derivation
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import ACQUISITION, INFERRED, LINK, MODIFIER, SHAPES, Item, Number
from aimgraph.formats.sr.private import absorb, private
from aimgraph.formats.sr.read_entities import Entities
from aimgraph.formats.sr.subjects import subject_of
from aimgraph.model import Model

UNNAMED_MODIFIER = private("modifier")


class Context(NamedTuple):
    """What holds for a number unless it says otherwise."""

    regions: tuple[Node, ...] = ()
    sites: tuple[Node, ...] = ()
    sides: tuple[Item, ...] = ()
    modifiers: tuple[Item, ...] = ()
    algorithm: Node | None = None
    question: Code | None = None


def is_modifier(item: Item) -> bool:
    is_attached = item.type == "CODE" and item.relationship in (MODIFIER, ACQUISITION)
    return is_attached and not item.is_named(codes.SITE) and not item.is_in(codes.ROUTINE)


def subject_modifier(subject: str) -> Item:
    """So that a table tells twins apart."""
    return Item(MODIFIER, "CODE", OF_A_SUBJECT, Code(subject, codes.PRIVATE, subject))


def take_algorithm(item: Item, model: Model) -> Node | None:
    if not (name := item.take_one(codes.ALGORITHM_NAME, "TEXT")):
        return None
    algorithm = make(model, "Algorithm", name=name, version=item.take_one(codes.ALGORITHM_VERSION, "TEXT"))
    for one in item.take(codes.ALGORITHM_PARAMETERS, types=("TEXT",)):
        key, equals, value = one.value.partition("=")
        parameter = make(model, "Parameter", name=key if equals else "", value=value if equals else key)
        set_unknown(parameter, "dataType")
        algorithm.parameter.append(parameter)
    return algorithm


def default_description(calculation: Node) -> str:
    return " ".join(term.meaning for term in calculation.typeCode)


class Numbers:
    def __init__(self, entities: Entities) -> None:
        self.entities, self.model, self.log = entities, entities.model, entities.log
        self._calculations: dict[object, Node] = {}

    def calculation(self, item: Item, context: Context) -> Node:
        """Items with one UID and name are results of one calculation."""
        entities = self.entities
        sites = self._sites(item, context)
        modifiers = self._modifiers(item, context)
        key = (item.uid or item.place, item.name, *(one.value for one in modifiers))
        if is_new := key not in self._calculations:
            entities.own_uid(item)
            self._calculations[key] = entities.node("CalculationEntity", item, typeCode=[item.name or Code()])
        node = self._calculations[key]
        entities.made_of(item, [node])
        entities.see_images(item)
        if len(sites) != len(context.sites) or any(a is not b for a, b in zip(sites, context.sites, strict=True)):
            for site in sites:
                entities.link(site, "has", [node])
        shapes = [shape for one in entities.take_shapes(item) for shape in entities.shapes_at(one)]
        links = item.take(types=(LINK,))
        inputs = item.without(one for one in item.children if one.type == "NUM" and one.relationship == INFERRED)
        algorithm = take_algorithm(item, self.model) or context.algorithm
        if is_new:
            entities.note.calculationEntity.append(node)
            has_own = shapes or any(link.value.type in SHAPES for link in links)
            entities.link(node, "references", shapes if has_own else [*context.regions])
            self._describe(node, modifiers, inputs, algorithm)
            node.questionTypeCode.extend(filter(None, [context.question]))
        entities.follow_links(node, links)
        self._result(item, node)
        if node.algorithm:
            set_unknown(node.algorithm, "type")
        entities.link(node, "uses", [self.calculation(one, Context(question=INPUT)) for one in inputs])
        return node

    def _sites(self, item: Item, context: Context) -> list[Node]:
        """A side that is given beside a site, or above it, is that site's."""
        sites = item.take(codes.SITE, types=("CODE",))
        for site in sites if not self.entities.is_ours else ():
            for one in (*item.children, *context.sides):
                if is_side_for(site, one):
                    site.children.append(one.copy())
        return [self.entities.site(site) for site in sites]

    def _modifiers(self, item: Item, context: Context) -> list[Item]:
        own = item.without(filter(is_modifier, item.children))
        item.orphans += [child for one in own for child in one.children]
        if not self.entities.is_ours and (subject := subject_of(item.children)):
            own.append(subject_modifier(subject))
        inherited = [one for one in context.modifiers if not (one.name and any(o.is_named(one.name) for o in own))]
        return own + inherited

    def _describe(self, node: Node, modifiers: list[Item], inputs: list[Item], algorithm: Node | None) -> None:
        """A modifier's value is one more type code. Its name, unless that is Derivation, is the matching question."""
        for one in modifiers:
            node.typeCode.append(one.value)
            is_plain = one.is_named(UNNAMED_MODIFIER) or (one.is_named(codes.DERIVATION) and is_derivation(one.value))
            if one.name and not is_plain:
                node.questionTypeCode.append(one.name)
        settings = "".join(f", {one.meaning} {one.value.text}" for one in inputs if one.name)
        vars(node)["description"] = default_description(node) + settings
        if algorithm:
            vars(node)["algorithm"] = make(self.model, "Algorithm", **vars(algorithm))

    def _result(self, item: Item, node: Node) -> None:
        value: Number = item.value
        named = (text for text, term in codes.QUALIFIERS.items() if value.qualifier and value.qualifier[:2] == term[:2])
        text = value.text or next(named, "") or (value.qualifier.meaning if value.qualifier else "")
        details = item.take(private("calculationResult"))
        if text:
            result = scalar_result(self.model, text, value.unit and value.unit.code, node.typeCode[-1].meaning)
            vars(result)["place"] = item.place
            if "\\" in text:
                vars(result)["type"], vars(result.dimension[0])["size"] = "Vector", text.count("\\") + 1
            for one in details:
                if one.find(private("dimension")):
                    vars(result)["dimension"] = []
                absorb(one, result, self.log)
            set_unknown(result, "unitOfMeasure")
            node.calculationResult.append(result)
        else:
            self.log.warn("no-value", f"the measurement {node.typeCode[0].meaning!r} has no value", item.place)
        if value.text and value.qualifier:
            self.log.warn("value-qualifier", f"a value is qualified as {value.qualifier.meaning!r}", item.place)
            node.typeCode.append(value.qualifier)
        absorb(item, node, self.log)


def is_side_for(site: Item, item: Item) -> bool:
    """Whether an item beside a site qualifies it, in a way that the site does not itself."""
    return item.type == "CODE" and item.is_named(*codes.SITE_MODIFIERS) and not site.find(item.name or Code())
