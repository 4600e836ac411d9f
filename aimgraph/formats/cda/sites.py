"""A site as an observation's targetSiteCode."""

from aimgraph.base.syntax import Element
from aimgraph.document import Code, Node, make
from aimgraph.document.values import in_words
from aimgraph.facts.code_lists import LEFT, RIGHT, SIDES
from aimgraph.facts.findings import is_present, parts_of, side_of_site
from aimgraph.facts.organs import Place, are_apart, place_of, side_of
from aimgraph.formats.cda import names
from aimgraph.formats.cda.elements import add
from aimgraph.formats.cda.terms import Qualifier, add_term, read_qualifiers, read_term
from aimgraph.model import Model
from aimgraph.terminology.schemes import concept
from aimgraph.terminology.vocabulary import Vocabulary

_SIDES = {LEFT: Code("7771000", "SCT", "Left"), RIGHT: Code("24028007", "SCT", "Right")}


def add_site(act: Element, sites: list[Node], lesion_side: str = "") -> Element:
    """PS3.20 gives an observation exactly one. Of several that may be meant, none is stated."""
    if not sites:
        return add(act, "targetSiteCode", nullFlavor="NI")
    site, *others = sites
    if not all(are_known_together(site, other) for other in others):
        words = " or ".join(dict.fromkeys(in_words(_term_of(one)) for one in sites))
        return add_term(act, "targetSiteCode", Code(displayName=words))
    term = _term_of(site)
    qualifiers = []
    side = side_of_site(site) or lesion_side
    sides = [_SIDES[side]] if side in _SIDES else _answers(site, names.LATERALITY)
    if sides and not side_of(concept(term) or "", term.meaning):
        qualifiers.append(Qualifier(names.LATERALITY, sides[0]))
    regions = _answers(site, names.TOPOGRAPHY)
    # The French Schematron takes no other qualifier without this one.
    if regions or qualifiers:
        qualifiers.append(Qualifier(names.TOPOGRAPHY, regions[0] if regions else Code()))
    return add_term(act, "targetSiteCode", term, qualifiers=qualifiers)


def _answers(site: Node, question: Code) -> list[Code]:
    """Its characteristics that answer this, by their question's code or by their label."""
    answers = []
    for part in parts_of(site):
        is_labelled = (part.label or "").casefold() == question.meaning.casefold()
        if is_labelled or concept(question) in map(concept, part.questionTypeCode):
            answers += part.typeCode[:1]
    return answers


def _term_of(site: Node) -> Code:
    """Some tools give the side as a code before the organ's."""
    return next((term for term in site.typeCode if not SIDES.implied(term)), next(iter(site.typeCode), Code()))


def read_site(element: Element, model: Model, *, is_ours: bool = False) -> Node | None:
    """From a targetSiteCode, or from the value of an observation that gives the site."""
    term = read_term(element, is_ours=is_ours)
    if not term:
        return None
    site = make(model, "ImagingPhysicalEntity", typeCode=[term], label="Location", place=element.sourceline)
    for qualifier in read_qualifiers(element):
        qualify(site, qualifier)
    return site


def qualify(site: Node, qualifier: Qualifier) -> None:
    part = make(site.uml.model, "ImagingPhysicalEntityCharacteristic", typeCode=[qualifier.value])
    if qualifier.name:
        vars(part).update(questionTypeCode=[qualifier.name], label=qualifier.name.meaning or None)
    site.imagingPhysicalEntityCharacteristic.append(part)


def kind_of(site: Node) -> str:
    term = _term_of(site)
    return concept(term) or term.meaning.casefold()


def first_alike(site: Node, others: list[Node]) -> Node | None:
    """The first that a targetSiteCode for this site may mean: one on the same side, or else one without a side."""
    alike = [other for other in others if is_present(other) and kind_of(other) == kind_of(site)]
    on_this_side = [other for other in alike if side_of_site(other) == side_of_site(site)]
    sideless = [other for other in alike if not side_of_site(other)]
    return next(iter(on_this_side + sideless), None)


def are_known_apart(site: Node, other: Node) -> bool:
    """In different organs, or on different sides."""
    sides = {side_of_site(site), side_of_site(other)}
    is_paired = kind_of(site) == kind_of(other) and sides == {LEFT, RIGHT}
    return is_paired or are_apart(_places(site), _places(other))


def are_known_together(site: Node, other: Node) -> bool:
    """The same site, or two in one organ."""
    is_known = kind_of(site) == kind_of(other) or bool(_places(site) and _places(other))
    return is_known and not are_known_apart(site, other)


def _places(site: Node) -> frozenset[Place]:
    term = _term_of(site)
    place = place_of(concept(term) or "", term.meaning, side_of_site(site), Vocabulary())
    return frozenset([place] if place else [])
