"""AIM templates, as XML or as ePAD's JSON, compiled to SHACL."""

from collections.abc import Generator, Iterator
from pathlib import Path
from typing import NamedTuple

from aimgraph.base.errors import ReadError
from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.inputs import read_error
from aimgraph.base.namespaces import RULE
from aimgraph.base.report import Log
from aimgraph.base.syntax import Element, find_json, json_element, local, parse_json, parse_xml
from aimgraph.base.text import to_utf8
from aimgraph.document import Code, Node
from aimgraph.document.results import number
from aimgraph.graph.ntriples import text as literal
from aimgraph.model import load_model
from aimgraph.model.turtle import Turtle, blank, members
from aimgraph.terminology.schemes import concept

_FIELDS = {
    "AnatomicEntity": "aim:imagingPhysicalEntity",
    "ImagingObservation": "aim:imagingObservationEntity",
    "Inference": "aim:inferenceEntity",
    "Calculation": "aim:calculationEntity",
    "AnatomicEntityCharacteristic": "aim:imagingPhysicalEntityCharacteristic",
    "ImagingObservationCharacteristic": "aim:imagingObservationCharacteristic",
}
# ePAD's names for its drawing tools, as patterns of the classes that it saves them as.
_SHAPES = {
    "Line": "TwoDimension(MultiPoint|Polyline)",
    "AnyShape": "Dimension",
    "AnyClosedShape": "Polyline|Polygon|Circle|Ellips",
}


class Template(NamedTuple):
    """`shapes` apply to every annotation that is the object of `marker`."""

    name: str
    uid: str
    concept: str | None
    marker: str
    shapes: str

    def matches(self, annotation: Node) -> bool:
        return annotation.templateUid == self.uid or any(
            self.concept == (concept(t) or "") for t in annotation.typeCode
        )


def read_templates(path: Path) -> list[Template]:
    return [_Compiler(element, key).template() for key, element in template_elements(path).items()]


def template_elements(path: Path) -> dict[str, Element]:
    """Each by a key that follows from the file's content."""
    try:
        data = to_utf8(path.read_bytes(), Log())
        if data.lstrip().startswith(b"<"):
            elements: list[Element] = list(parse_xml(data).iter("{*}Template"))
        else:
            elements = [json_element(name, value) for name, value in find_json(parse_json(data), ("Template",))]
        if not elements:
            raise ReadError("holds no AIM template")
        return {fingerprint(data, position): element for position, element in enumerate(elements)}
    except (OSError, ReadError) as error:
        raise read_error(error, str(path)) from None


def children(element: Element, *names: str) -> list[Element]:
    return [child for child in element if local(child.tag) in names]


def _concept(element: Element) -> str | None:
    return concept(Code(element.get("codeValue"), element.get("codingSchemeDesignator")))


def _coded(elements: list[Element]) -> str:
    concepts = members(f"<{iri}>" for iri in map(_concept, elements) if iri)
    return "sh:property " + blank("sh:path ( aim:typeCode ag:concept )", "sh:minCount 1", f"sh:in {concepts}")


def _with_subterms(term: Element) -> list[Element]:
    return [term, *(inner for child in children(term, "ValidTerm") for inner in _with_subterms(child))]


def _any_of(shapes: list[str]) -> str:
    return f"sh:or {members(shapes)}"


class _Compiler:
    def __init__(self, element: Element, key: str) -> None:
        self.element, self.key, self.name = element, key, element.get("name") or ""
        self.out = Turtle(load_model())
        # An answer may skip later questions, so a missing one is then only doubtful.
        self.branches = any(one.get("nextId") or one.get("noMoreQuestions") == "true" for one in element.iter())

    def template(self) -> Template:
        marker = f"<{RULE}applies.{self.key}>"
        components = children(self.element, "Component")
        properties = [shape for component in components for shape in self.component(component, components)]
        listed = "sh:property " + ", ".join(properties) if properties else ""
        self.out.add(f"rule:template.{self.key}", "a sh:NodeShape", f"sh:targetObjectsOf {marker}", listed)
        return Template(self.name, self.element.get("uid") or "", _concept(self.element), marker, self.out.text())

    def shape(self, rule: str, path: str, message: str, *pairs: str) -> str:
        name = f"rule:{rule}.{self.key}.{len(self.out.blocks)}"
        self.out.add(name, f"sh:path {path}", f"sh:message {literal(f'The template {self.name} {message}.')}", *pairs)
        return name

    def component(self, component: Element, siblings: list[Element]) -> Iterator[str]:
        shape = component.get("GeometricShape") or next(
            (s.text or s.get("value") for s in children(component, "GeometricShape")), None
        )
        if shape and cardinality(component, "minCardinality"):
            name = shape.strip()
            classes = _SHAPES.get(name, "ThreeDimension" + name[2:] if name.startswith("3D") else "TwoDimension" + name)
            known = name in _SHAPES or classes in load_model().classes
            wanted = blank(f"sh:pattern {literal(classes if known else 'Dimension')}")
            path = "( aim:markupEntity [ sh:zeroOrOnePath aim:geometricShapeEntity ] rdf:type )"
            yield self.shape(
                "template-shape",
                path,
                f"asks for a shape: {name}",
                f"sh:qualifiedValueShape {wanted}",
                "sh:qualifiedMinCount 1",
            )
        for kind in children(component, "AnatomicEntity", "ImagingObservation", "Inference", "Calculation"):
            path = _FIELDS[local(kind.tag)]
            terms = children(component, "AllowedTerm") + children(kind, "CalculationType")
            answer = yield from self.question(component, siblings, path, terms)
            parts = children(kind, "AnatomicEntityCharacteristic", "ImagingObservationCharacteristic")
            for part in parts:
                inner = f"( {path} {_FIELDS[local(part.tag)]} )"
                yield from self.question(part, parts, inner, children(part, "AllowedTerm"), (path, answer))

    def question(
        self,
        question: Element,
        siblings: list[Element],
        path: str,
        terms: list[Element],
        parent: tuple[str, str] | None = None,
    ) -> Generator[str, None, str]:
        """Yields the shapes of one question, and returns the shape that its answers have."""
        label = question.get("label") or ""
        labelled = blank("sh:path aim:label", f"sh:hasValue {literal(label)}")
        answer = labelled
        if terms:
            # Labels drift between versions of a template. Under no other question's label, an allowed term or the
            # name of its quantification tells the question too.
            others = members({literal(one.get("label") or ""): None for one in siblings if one.get("label") != label})
            free = "sh:property " + blank("sh:path aim:label", f"sh:not [ sh:in {others} ]")
            coded = _coded([inner for term in terms for inner in _with_subterms(term)])
            groups = [group for term in terms for group in children(term, "CharacteristicQuantification")]
            names = members(literal(group.get("name") or "") for group in groups)
            named = blank("sh:path ( aim:characteristicQuantification aim:label )", "sh:minCount 1", f"sh:in {names}")
            answer = blank(_any_of([labelled, blank(_any_of([blank(coded), named]), free)]))
            other = blank(f"sh:not {answer}")
            allowed = [blank(_coded(_with_subterms(term)), _amounts(term)) for term in terms]
            if len(terms) == 1 and groups:
                # The one term only names the question. The answer is its quantification.
                allowed.append(
                    blank(
                        _amounts(terms[0]), "sh:property [ sh:path aim:characteristicQuantification ; sh:minCount 1 ]"
                    )
                )
                message = f"has another code for the question “{label}”"
                yield self.shape(
                    "template-term", path, message, _any_of([other, blank(coded)]), "sh:severity sh:Warning"
                )
            yield self.shape(
                "template-answer", path, f"does not allow this answer to “{label}”", _any_of([other, *allowed])
            )
        least, most = cardinality(question, "minCardinality"), cardinality(question, "maxCardinality")
        repeats = sum(one.get("label") == label for one in siblings)
        own_path = path.split()[-2] if parent else path
        for rule, bound, count, words in (
            ("template-required", "Min", least, "least"),
            ("template-count", "Max", most * repeats, "most"),
        ):
            if count:
                pairs = [f"sh:qualifiedValueShape {answer}", f"sh:qualified{bound}Count {count}"]
                if parent:
                    pairs = [_any_of([blank(f"sh:not {parent[1]}"), blank(f"sh:path {own_path}", *pairs)])]
                severity = "sh:severity sh:Warning" if self.branches and bound == "Min" else ""
                message = f"asks for at {words} {count} answer{'s' * (count > 1)} to “{label}”"
                yield self.shape(rule, parent[0] if parent else path, message, *pairs, severity)
        return answer


def cardinality(element: Element, name: str) -> int:
    return max(int(number(element.get(name) or "") or 0), 0)


def _amounts(term: Element) -> str:
    """A term's quantifications must each be one that the template offers."""
    offers = [offer for group in children(term, "CharacteristicQuantification") for offer in group]
    if not offers:
        return ""
    return "sh:property " + blank("sh:path aim:characteristicQuantification", _any_of([_offer(one) for one in offers]))


def _offer(offer: Element) -> str:
    def equal(name: str) -> str:
        value = None if offer.get("askForInput") == "true" else number(offer.get(name) or "")
        bounds = f"sh:minInclusive {value:.17e} ; sh:maxInclusive {value:.17e}" if value is not None else ""
        return bounds and "sh:property " + blank(f"sh:path aim:{name}", bounds)

    kind = local(offer.tag)
    if kind == "NonQuantifiable":
        return blank(_coded([offer]))
    if kind == "Scale":
        levels = members(literal(level.get("value") or "") for level in offer)
        return blank("sh:class aim:Scale", "sh:property " + blank("sh:path aim:value", f"sh:in {levels}"))
    operator = offer.get("operator") or ""
    same_operator = (
        "sh:property " + blank("sh:path aim:operator", f"sh:in ( aim:{operator} )") if operator.isalpha() else ""
    )
    names = {"Interval": ("minValue", "maxValue"), "Numerical": ("value",), "Quantile": ("bins",)}.get(kind)
    return blank(f"sh:class aim:{kind}", same_operator, *map(equal, names)) if names else blank("sh:in ( )")
