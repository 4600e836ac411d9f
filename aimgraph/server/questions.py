"""An AIM template's questions as a form, and the form's answers as AIM entities."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from aimgraph import aim
from aimgraph.aim.parts import Kind
from aimgraph.base.errors import ModelError, ReadError
from aimgraph.base.syntax import Element, local
from aimgraph.document import Code, Node
from aimgraph.document.amounts import describe_amount
from aimgraph.document.results import number
from aimgraph.document.values import in_words
from aimgraph.facts.findings import parts_of
from aimgraph.server.exchange import RefusalError
from aimgraph.terminology.schemes import concept
from aimgraph.validation.templates import cardinality, children, template_elements

# By a template's element, the class of its answers and the field that holds those.
_KINDS = {
    "AnatomicEntity": ("ImagingPhysicalEntity", "imagingPhysicalEntity"),
    "ImagingObservation": ("ImagingObservationEntity", "imagingObservationEntity"),
    "Inference": ("InferenceEntity", "inferenceEntity"),
    "AnatomicEntityCharacteristic": ("ImagingPhysicalEntityCharacteristic", "imagingPhysicalEntityCharacteristic"),
    "ImagingObservationCharacteristic": ("ImagingObservationCharacteristic", "imagingObservationCharacteristic"),
}
# By a question's key, the positions of its chosen answers; under the key and "=", a number that was typed.
Answers = Mapping[str, list[str]]


class Choice(NamedTuple):
    """`amount` has the class and the fields of a quantification, and `typed` the field that the reader fills in."""

    text: str
    terms: tuple[Code, ...]
    amount: tuple[str, dict[str, Any]] | None = None
    typed: str = ""


class Question(NamedTuple):
    key: str
    kind: str
    label: str
    help: str
    asked: list[Code]
    least: int
    most: int
    choices: list[Choice]
    parts: list["Question"]

    @property
    def field(self) -> str:
        return _KINDS[self.kind][1]


class Form(NamedTuple):
    key: str
    file: str
    name: str
    uid: str
    term: Code
    shapes: list[str]
    questions: list[Question]

    @property
    def ruler(self) -> Kind:
        return "MultiPoint" if "MultiPoint" in self.shapes else "Polyline"


@cache
def forms_in(files: tuple[str, ...]) -> dict[str, Form]:
    """Raises `ReadError` for a file that is no template."""
    forms = {}
    for file in files:
        for key, element in template_elements(Path(file)).items():
            try:
                forms[key] = _form(key, file, element)
            except ModelError as error:
                raise ReadError(f"offers an answer that AIM cannot hold: {error}", file) from None
    return forms


def _form(key: str, file: str, template: Element) -> Form:
    questions, shapes = [], []
    for position, component in enumerate(children(template, "Component")):
        shapes += [(one.text or one.get("value") or "").strip() for one in children(component, "GeometricShape")]
        shapes.append(component.get("GeometricShape") or "")
        for kind in children(component, *_KINDS):
            parts = [_question(f"{position}.{n}", part, part, []) for n, part in enumerate(children(kind, *_KINDS))]
            questions.append(_question(str(position), component, kind, parts))
    name, uid = template.get("name") or "Template", template.get("uid") or ""
    return Form(key, file, name, uid, _code(template), shapes, questions)


def _question(key: str, element: Element, kind: Element, parts: list[Question]) -> Question:
    terms = children(element, "AllowedTerm")
    return Question(
        key=key,
        kind=local(kind.tag),
        label=element.get("label") or "",
        help=element.get("explanatoryText") or "",
        asked=[_code(one) for one in children(element, "QuestionType")],
        least=cardinality(element, "minCardinality"),
        most=cardinality(element, "maxCardinality"),
        choices=[choice for term in terms for choice in _choices(term, (), is_alone=len(terms) == 1)],
        parts=parts,
    )


def _code(element: Element) -> Code:
    return Code(element.get("codeValue"), element.get("codingSchemeDesignator"), element.get("codeMeaning"))


def _choices(term: Element, above: tuple[Code, ...], *, is_alone: bool) -> Iterator[Choice]:
    """The only term of a question with quantifications just names the question."""
    terms = (*above, _code(term))
    text = ", ".join(map(in_words, terms))
    offers = [one for group in children(term, "CharacteristicQuantification") for one in _offers(group)]
    for said, amount, typed in offers:
        yield Choice(said if is_alone else f"{text}: {said}", terms, amount, typed)
    if not offers:
        yield Choice(text, terms)
    for inner in children(term, "ValidTerm"):
        yield from _choices(inner, terms, is_alone=False)


def _offers(group: Element) -> Iterator[tuple[str, tuple[str, dict[str, Any]], str]]:
    for offer in children(group, "NonQuantifiable", "Scale", "Numerical", "Interval", "Quantile"):
        kind = local(offer.tag)
        for fields in _amount_fields(kind, offer):
            fields = {"label": group.get("name") or kind, "valueLabel": offer.get("valueLabel"), **fields}
            if kind == "Numerical" and offer.get("askForInput") == "true":
                yield f"a number in {fields['ucumString']}", (kind, fields), "value"
            else:
                said = describe_amount(getattr(aim, kind)(**fields))
                yield fields["valueLabel"] if kind == "Scale" and fields["valueLabel"] else said, (kind, fields), ""


def _amount_fields(kind: str, offer: Element) -> list[dict[str, Any]]:
    def numbers(*names: str) -> dict[str, Any]:
        return {name: number(offer.get(name) or "") for name in names}

    def texts(*names: str) -> dict[str, Any]:
        return {name: offer.get(name) for name in names}

    if kind == "NonQuantifiable":
        return [{"typeCode": _code(offer)}]
    if kind == "Scale":
        scale = offer.get("scaleType") or "Nominal"
        levels = children(offer, "ScaleLevel")
        return [{"value": one.get("value"), "valueLabel": one.get("valueLabel"), "type": scale} for one in levels]
    if kind == "Numerical":
        return [numbers("value") | texts("ucumString", "operator")]
    if kind == "Interval":
        return [numbers("minValue", "maxValue") | texts("ucumString", "minOperator", "maxOperator")]
    bins = min(cardinality(offer, "bins"), 100)
    return [numbers("minValue", "maxValue") | {"bins": bins, "selectedBin": n} for n in range(1, bins + 1)]


def entities(question: Question, answers: Answers) -> list[Node]:
    """One for each answer. The first has the answers to the question's parts."""
    made = []
    for position in answers.get(question.key, ()):
        if not (position.isdecimal() and int(position) < len(question.choices)):
            raise RefusalError(400, f"“{question.label}” has no such answer.")
        made.append(_entity(question, question.choices[int(position)], answers))
    for part in question.parts:
        inner = entities(part, answers)
        if inner and not made:
            raise RefusalError(422, f"“{part.label}” needs an answer to “{question.label}”.")
        if inner:
            setattr(made[0], part.field, [*getattr(made[0], part.field), *inner])
    return made


def _entity(question: Question, choice: Choice, answers: Answers) -> Node:
    fields: dict[str, Any] = {
        "typeCode": list(choice.terms),
        "label": question.label,
        "questionTypeCode": question.asked,
    }
    if question.kind == "Inference":
        fields["imageEvidence"] = True
    if choice.amount and question.kind.endswith("Characteristic"):
        kind, amount = choice.amount
        if choice.typed:
            amount = amount | {choice.typed: number("".join(answers.get(question.key + "=", ())))}
            if amount[choice.typed] is None:
                raise RefusalError(422, f"“{question.label}” needs a number.")
        fields["characteristicQuantification"] = getattr(aim, kind)(**amount)
    made: Node = getattr(aim, _KINDS[question.kind][0])(**fields)
    return made


def answering(question: Question, holders: list[Node]) -> list[Node]:
    """Those that have the question's label."""
    return [node for node in holders if node.label == question.label]


def answers_in(questions: list[Question], note: Node) -> dict[str, list[str]]:
    """What a stored annotation answers, as far as the form offers it."""
    found: dict[str, list[str]] = {}
    for question in questions:
        nodes = answering(question, getattr(note, question.field))
        _recognise(question, nodes, found)
        for part in question.parts:
            _recognise(part, answering(part, [inner for node in nodes for inner in parts_of(node)]), found)
    return found


def _recognise(question: Question, nodes: list[Node], found: dict[str, list[str]]) -> None:
    for node in nodes:
        amounts = vars(node).get("characteristicQuantification") or []
        for position, choice in enumerate(question.choices):
            if list(map(concept, choice.terms)) != list(map(concept, node.typeCode)):
                continue
            if choice.typed and amounts and choice.typed in vars(amounts[0]):
                found[question.key + "="] = [str(getattr(amounts[0], choice.typed))]
            elif choice.typed or (choice.amount and _in_words(choice.amount) not in map(describe_amount, amounts)):
                continue
            found.setdefault(question.key, []).append(str(position))
            break


def _in_words(amount: tuple[str, dict[str, Any]]) -> str:
    return describe_amount(getattr(aim, amount[0])(**amount[1]))
