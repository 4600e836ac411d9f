"""An annotation's calculations as NUM items."""

from collections.abc import Iterator

from aimgraph.base.report import excerpt
from aimgraph.document import Code, Node
from aimgraph.document.completion import DOUBLE
from aimgraph.document.results import ResultError, number, result_values
from aimgraph.facts.code_lists import INPUT, OF_A_CHARACTERISTIC
from aimgraph.facts.measurements import is_derivation, is_input, meant_unit, quantity_of
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import CONTAINS, INFERRED, MODIFIER, PROPERTY, Item, Number
from aimgraph.formats.sr.prepare import Links
from aimgraph.formats.sr.private import Leftovers, private
from aimgraph.formats.sr.read_numbers import UNNAMED_MODIFIER, default_description
from aimgraph.terminology import units
from aimgraph.terminology.schemes import concept

_RESERVED = codes.concepts(codes.FINDING, codes.SITE, codes.TIME_POINT_TYPE, codes.COMMENT) | codes.ROUTINE


def is_reserved(question: Code) -> bool:
    """Whether an answer under this name would be read as something else."""
    return concept(question) in _RESERVED


class NumberWriter:
    """`items` are for the group. `firsts` has each calculation that is written, with the item of its first result."""

    def __init__(self, note: Node, leftovers: Leftovers, links: Links) -> None:
        self.leftovers, self.carry, self.log, self.links = leftovers, leftovers.carry, leftovers.log, links
        self.items: list[Item] = []
        self.firsts: list[tuple[Node, Item]] = []
        self._waiting = {id(one): one for one in note.calculationEntity}
        for calculation in sorted(note.calculationEntity, key=is_input):
            if id(calculation) in self._waiting:
                self.items += self._numbers(calculation, CONTAINS)

    def _numbers(self, calculation: Node, relationship: str) -> list[Item]:
        """A NUM for each result. None at all unless every result is one number: the rest goes into private items."""
        del self._waiting[id(calculation)]
        results = calculation.calculationResult
        texts = [_scalar(result) for result in results]
        has_shape = any(predicate == "references" for _, predicate, _ in self.links.get(id(calculation), ()))
        is_coded = all((term.code or "").strip() for term in calculation.typeCode or [Code()])
        if not ((texts or has_shape) and all(texts) and is_coded):
            message = f"{excerpt(calculation.description or '')} is not a coded number; it is written as private items"
            self.log.warn("changed", message, calculation.place)
            return []
        quantity = quantity_of(calculation).term
        calculation.typeCode.insert(0, calculation.typeCode.pop(calculation.typeCode.index(quantity)))
        self.carry(calculation, "uniqueIdentifier", "typeCode", "calculationResult")
        if calculation.description == default_description(calculation):
            self.carry(calculation, "description")
        values = [Number(text, self._unit(result, calculation)) for result, text in zip(results, texts, strict=True)]
        items = []
        for value in values or [Number("", None)]:
            modifiers = list(self._modifiers(calculation, relationship))
            items.append(Item(relationship, "NUM", quantity, value, modifiers, calculation.uniqueIdentifier))
        for item, result in zip(items, results, strict=False):
            item.children += self._result_details(result, calculation.typeCode[-1].meaning)
        first = items[0]
        first.children += self._algorithm(calculation.algorithm) if calculation.algorithm else []
        self.firsts.append((calculation, self.leftovers.inline(calculation, first)))
        first.children += self._inputs(calculation)
        return items

    def _inputs(self, calculation: Node) -> Iterator[Item]:
        for said, predicate, used in self.links.get(id(calculation), ()):
            is_due = predicate == "uses" and id(used) in self._waiting and is_input(used)
            if is_due and (items := self._numbers(used, INFERRED)):
                self.leftovers.written.add(id(said))
                yield from items

    def _modifiers(self, calculation: Node, relationship: str) -> Iterator[Item]:
        others = calculation.typeCode[1:]
        derivation = next((n for n, term in enumerate(others) if is_derivation(term)), None)
        questions = calculation.questionTypeCode
        if relationship == INFERRED:  # its place says so
            questions = [term for term in questions if concept(term) != concept(INPUT)]
        names = [term for term in questions if (term.code or "").strip() and not is_reserved(term)]
        is_marked = any(term in (INPUT, OF_A_CHARACTERISTIC) for term in names)
        if len(names) == len(questions) == len(others) - (derivation is not None) and not is_marked:
            self.carry(calculation, "questionTypeCode")
        else:
            names = [UNNAMED_MODIFIER] * len(others)
        for position, term in enumerate(others):
            yield Item(MODIFIER, "CODE", codes.DERIVATION if position == derivation else names.pop(0), term)

    def _unit(self, result: Node, calculation: Node) -> Code:
        written = (result.unitOfMeasure or "").strip()
        meant = meant_unit(written, quantity_of(calculation))
        code = units.ALIASES.get(meant, meant)
        if units.lookup(code).is_ucum:
            self.carry(result, "unitOfMeasure")
        else:  # UCUM's way to say a unit in words
            code = "{" + "".join(c if "!" <= c <= "~" and c not in "{}\\" else "_" for c in written or "unknown") + "}"
        if code != written:
            self.log.warn("changed", f"the unit {excerpt(written)} is not UCUM, and becomes {code!r}", result.place)
        return Code(code, "UCUM", "no units" if code == "1" else code)

    def _result_details(self, result: Node, label: str) -> list[Item]:
        self.carry(result, "value", "calculationData", "encoding", "compression")
        if result.type == "Scalar":
            self.carry(result, "type")
        if not result.dataType or concept(result.dataType) == concept(DOUBLE):
            self.carry(result, "dataType")
        if [(one.index, one.size, one.label) for one in result.dimension] == [(0, 1, label)]:
            self.carry(result, "dimension")
        rest = self.leftovers.items(result, "TEXT")
        return [Item(PROPERTY, "TEXT", private("calculationResult"), "CalculationResult", rest)] if rest else []

    def _algorithm(self, algorithm: Node) -> list[Item]:
        """TID 4019 needs both a name and a version."""
        if not ((algorithm.name or "").strip() and (algorithm.version or "").strip()):
            return []
        self.carry(algorithm, "name", "version")
        texts = [(codes.ALGORITHM_NAME, algorithm.name), (codes.ALGORITHM_VERSION, algorithm.version)]
        if all(map(_fits_in_text, algorithm.parameter)):
            self.carry(algorithm, "parameter")
            texts += [(codes.ALGORITHM_PARAMETERS, f"{one.name}={one.value or ''}") for one in algorithm.parameter]
        return [Item(MODIFIER, "TEXT", name, text) for name, text in texts]


def _fits_in_text(parameter: Node) -> bool:
    return bool(parameter.name) and "=" not in parameter.name and not (parameter.dataType and parameter.dataType.code)


def _scalar(result: Node) -> str:
    try:
        data = result_values(result) if result.type != "Binary" else []
    except ResultError:
        return ""
    return data[0].text if len(data) == 1 and number(data[0].text) is not None else ""
