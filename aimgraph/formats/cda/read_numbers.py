"""A Quantity Measurement as a calculation."""

from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import Element
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import scalar_result, set_unknown
from aimgraph.document.values import in_words
from aimgraph.formats.cda.elements import attribute, find, find_all, text_of
from aimgraph.formats.cda.entries import Entry
from aimgraph.formats.cda.naming import Naming
from aimgraph.formats.cda.terms import read_qualifiers, read_term
from aimgraph.model import Model


def naming_in(entry: Entry, *, is_ours: bool = False) -> Naming:
    is_marked = entry.own_name == "calculationEntity"
    term = read_term(entry.code, is_ours=is_ours) or Code()
    if is_marked and term.code == entry.own_name:  # it has no code of its own
        term = Code(displayName=text_of(find(entry.code, "originalText")) or None)
    methods = [read_term(one, is_ours=is_ours) for one in find_all(entry.element, "methodCode")]
    return Naming(term, read_qualifiers(entry.code, is_ours=is_ours), list(filter(None, methods)))


def calculation_for(entry: Entry, naming: Naming, model: Model, log: Log) -> Node:
    """With a result for each value."""
    calculation = make(
        model,
        "CalculationEntity",
        uniqueIdentifier=entry.uid,
        typeCode=naming.type_codes,
        questionTypeCode=naming.questions,
        description=naming.description.strip() or None,
        place=entry.place,
    )
    set_unknown(calculation, "description")
    for value in entry.values:
        text, unit = amount_in(value)
        if text:
            result = scalar_result(model, text, unit or None, naming.type_codes[-1].meaning)
            vars(result)["place"] = value.sourceline
            set_unknown(result, "unitOfMeasure")
            calculation.calculationResult.append(result)
        else:
            log.warn("no-value", f"the measurement {excerpt(in_words(naming.term))} has no value", entry.place)
    return calculation


def amount_in(value: Element) -> tuple[str, str]:
    """Its number as text, and its unit. A range is words, so that no bound is taken for the value."""
    text, unit = attribute(value, "value"), attribute(value, "unit") or "1"
    flavour = attribute(value, "nullFlavor")
    as_written = find(value, "translation")
    is_ucum = not flavour and not (unit.startswith("{") and unit.endswith("}"))
    if not is_ucum and attribute(as_written, "value") and text in ("", attribute(as_written, "value")):
        return attribute(as_written, "value"), text_of(find(as_written, "originalText")) or attribute(
            as_written, "code"
        )
    if flavour:
        return "", ""
    return (text, unit) if text else _range_in(value)


def _range_in(value: Element) -> tuple[str, str]:
    low, center, high = (find(value, name) for name in ("low", "center", "high"))
    given = [bound for bound in (low, center, high) if attribute(bound, "value")]
    units = {attribute(bound, "unit") or "1" for bound in given}
    if len(units) != 1:
        return " to ".join(f"{attribute(bound, 'value')} {attribute(bound, 'unit')}" for bound in given), ""
    numbers = [attribute(bound, "value") for bound in given]
    if width := attribute(find(value, "width"), "value"):
        return f"{' to '.join(numbers)}, in a range of {width}", units.pop()
    if given == [low] or given == [high]:
        signs = (">", "≥") if given == [low] else ("<", "≤")
        sign = signs[0] if attribute(given[0], "inclusive") == "false" else signs[1]
        return f"{sign} {numbers[0]}", units.pop()
    if given == [center]:
        return f"about {numbers[0]}", units.pop()
    return " to ".join(dict.fromkeys(numbers)), units.pop()
