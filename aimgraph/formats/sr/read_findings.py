"""CODE and TEXT items as observations and their characteristics, with the numbers and shapes below them."""

from aimgraph.document import Node
from aimgraph.document.completion import set_unknown
from aimgraph.facts.code_lists import OF_A_CHARACTERISTIC
from aimgraph.facts.denials import presence_said
from aimgraph.facts.findings import UNKNOWN
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, LINK, MODIFIER, Item
from aimgraph.formats.sr.private import absorb, is_private, private
from aimgraph.formats.sr.read_entities import Entities
from aimgraph.formats.sr.read_numbers import Context, Numbers

FINDING_LABEL = "Finding"


def is_answer(item: Item) -> bool:
    return item.type in ("CODE", "TEXT") and item.relationship == CONTAINS


class Findings:
    def __init__(self, entities: Entities, numbers: Numbers, context: Context) -> None:
        self.entities, self.numbers, self.context, self.log = entities, numbers, context, entities.log

    def read(self, finding: Item | None, answers: list[Item]) -> None:
        """In others' reports, answers describe the group's finding. In ours, one with a UID is an observation, and
        those after it are its characteristics."""
        entities = self.entities
        current = self._main(finding) if finding and (finding.uid or not entities.is_ours) else None
        for one in answers:
            is_own = one.is_named(codes.FINDING) or _presence_item(one) or (entities.is_ours and one.uid)
            if one.is_named(private("inferenceEntity")):
                inference = absorb(one, entities.answer("InferenceEntity", one), self.log)
                entities.note.inferenceEntity.append(inference)
            elif current and not is_own:
                self._characteristic(one, current)
            else:
                observation = self._observation(one, entities.answer("ImagingObservationEntity", one))
                current = observation if entities.is_ours else current

    def _main(self, item: Item) -> Node:
        entities = self.entities
        node = entities.node("ImagingObservationEntity", item, typeCode=[item.value], label=FINDING_LABEL)
        if not entities.is_ours:
            entities.link(node, "isFoundIn", [*self.context.sites])
        return self._observation(item, node)

    def _observation(self, item: Item, node: Node) -> Node:
        entities = self.entities
        entities.note.imagingObservationEntity.append(node)
        if stated := _presence_item(item):
            item.without([stated])
            if _presence_said(stated) == UNKNOWN:
                set_unknown(node, "isPresent")
            else:
                vars(node)["isPresent"] = False
        if not entities.is_ours and not item.is_in(codes.CAD_ATTEMPTS):
            self._details(item, node)
        return absorb(item, node, self.log)

    def _details(self, item: Item, node: Node) -> None:
        entities = self.entities
        sites = [entities.site(one) for one in item.take(codes.SITE, types=("CODE",))]
        entities.link(node, "isFoundIn", sites)
        self._marks(item, node, self.context._replace(regions=()))
        for one in item.without(child for child in item.children if _describes(child)):
            if one.is_in(codes.CAD_FINDINGS):  # the same thing on another image, or a part of it
                self._observation(one, entities.answer("ImagingObservationEntity", one))
            elif one.is_in(codes.CAD_FINDING_MODIFIERS) and one.type == "CODE" and not one.children:
                node.typeCode.append(one.value)
            else:
                self._characteristic(one, node)

    def _characteristic(self, item: Item, holder: Node) -> None:
        part = self.entities.answer("ImagingObservationCharacteristic", item)
        holder.imagingObservationCharacteristic.append(part)
        if item.children and not self.entities.is_ours:
            named = Item(MODIFIER, "CODE", item.name, part.typeCode[0]) if item.type == "CODE" else None
            modifiers = (*self.context.modifiers, *filter(None, [named]))
            self._marks(item, holder, Context(modifiers=modifiers, question=OF_A_CHARACTERISTIC))
        absorb(item, part, self.log)

    def _marks(self, item: Item, observation: Node, context: Context) -> None:
        entities = self.entities
        shapes = [shape for one in entities.take_shapes(item) for shape in entities.shapes_at(one)]
        entities.link(observation, "isIdentifiedBy", shapes)
        numbers = item.without(one for one in item.children if one.type == "NUM" and one.relationship != CONTEXT)
        entities.link(observation, "has", [self.numbers.calculation(one, context) for one in numbers])
        entities.follow_links(observation, item.take(types=(LINK,)))
        entities.see_images(item)


def _describes(item: Item) -> bool:
    is_told = item.relationship != CONTEXT or item.is_named(codes.ALGORITHM_NAME, codes.ALGORITHM_VERSION)
    return item.type in ("CODE", "TEXT") and is_told and not is_private(item)


def says_if_present(item: Item) -> bool:
    return bool(_presence_said(item))


def _presence_said(item: Item) -> str:
    if item.type != "CODE" or not item.name:
        return ""
    return presence_said(item.name, item.value, is_modifier=item.relationship == MODIFIER)


def _presence_item(finding: Item) -> Item | None:
    return next(filter(says_if_present, finding.children), None)
