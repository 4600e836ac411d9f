"""What a calculation measured, as a code with qualifiers and methods."""

from typing import NamedTuple

from aimgraph.document import Code, Node
from aimgraph.facts.code_lists import INPUT, OF_A_CHARACTERISTIC
from aimgraph.facts.measurements import is_derivation
from aimgraph.formats.cda import names
from aimgraph.formats.cda.terms import Qualifier, is_coded
from aimgraph.terminology.schemes import concept

_OF_THE_WHOLE = names.concepts(INPUT, OF_A_CHARACTERISTIC)


class Naming(NamedTuple):
    """A calculation's type codes, as PS3.20 arranges them."""

    term: Code
    qualifiers: list[Qualifier]
    methods: list[Code]

    @property
    def type_codes(self) -> list[Code]:
        return [self.term, *(qualifier.value for qualifier in self.qualifiers), *self.methods]

    @property
    def questions(self) -> list[Code]:
        """What each modifier answers. A derivation needs none."""
        named = [qualifier.name for qualifier in self.qualifiers if qualifier.name and not _is_plain(qualifier)]
        return named + [names.METHOD] * len(self.methods)

    @property
    def description(self) -> str:
        return " ".join(term.meaning for term in self.type_codes)


def _is_plain(qualifier: Qualifier) -> bool:
    is_named_so = qualifier.name is not None and concept(qualifier.name) == concept(names.DERIVATION)
    return is_named_so and is_derivation(qualifier.value)


def naming_of(calculation: Node) -> Naming:
    """Questions name the modifiers only if there is one for each."""
    term, *modifiers = calculation.typeCode or [Code()]
    questions = [one for one in calculation.questionTypeCode if concept(one) not in _OF_THE_WHOLE]
    asked = [one for one in modifiers if not is_derivation(one)]
    if len(questions) != len(asked) or not all(map(is_coded, questions)):
        questions = []
    unused = iter(questions)
    qualifiers = [Qualifier(names.DERIVATION if is_derivation(one) else next(unused, None), one) for one in modifiers]
    # PS3.20 allows one method, which is read after the qualifiers.
    if questions and concept(questions[-1]) == concept(names.METHOD):
        qualifiers.remove(Qualifier(questions[-1], asked[-1]))
        return Naming(term, qualifiers, [asked[-1]])
    return Naming(term, qualifiers, [])
