"""Old characteristics, quantifications and calculation results."""

from aimgraph.document import Code, Node
from aimgraph.document.completion import DOUBLE, set_unknown
from aimgraph.formats.aim3.old import Old

# AIM 1 typed annotations and calculations with names from its own lists. They become codes of this scheme.
AIM1_SCHEME = "99AIM1"
_TELLTALE = {"minValue": "Interval", "ucumString": "Numerical", "bin": "Quantile", "codeValue": "NonQuantifiable"}


def type_codes(old: Old, *attributes: str) -> list[Code]:
    names = filter(None, map(old.take, attributes))
    return [*filter(None, [old.code()]), *(Code(name, AIM1_SCHEME, name.replace("_", " ")) for name in names)]


def characteristics(owner: Old, old_name: str, class_name: str) -> list[Node]:
    return [node for old in owner.members(old_name) for node in _characteristic(old, class_name)]


def _characteristic(old: Old, class_name: str) -> list[Node]:
    amounts = [
        _quantification(one) for one in old.members("CharacteristicQuantification", *_TELLTALE.values(), "Scale")
    ]
    node = old.node(class_name, typeCode=type_codes(old), characteristicQuantification=amounts)
    nested = [found for one in old.related() for found in _characteristic(one, class_name)]
    if nested:
        old.keep(node, "related", [code.code for one in nested for code in one.typeCode])
    return [old.finish(node), *nested]


def _quantification(old: Old) -> Node:
    named = next((name for name in (*_TELLTALE.values(), "Scale") if name.lower() == old.kind.lower()), None)
    kind = named or next((name for attribute, name in _TELLTALE.items() if old.has(attribute)), "Scale")
    node = old.node(kind, {"label": "name", "valueDescription": "description", "bins": "bin"})
    if kind == "NonQuantifiable" and (term := old.code()):
        vars(node)["typeCode"] = term
    elif kind == "Quantile":
        set_unknown(node, "selectedBin", "minValue", "maxValue")
    elif kind == "Scale" and not node.type:
        vars(node)["type"] = "Nominal"
        old.log.warn("assumed", "AIM 4 needs a scale's type; it is given Nominal, which claims no order", old.place)
    return old.finish(node)


def result(old: Old) -> Node:
    data = [
        one.finish(one.node("CalculationData", coordinate=_plain(one, "Coordinate")))
        for one in old.members("CalculationData", "Data")
    ]
    dimensions = _plain(old, "Dimension")
    node = old.node("ExtendedCalculationResult", dataType=DOUBLE, dimension=dimensions, calculationData=data)
    vars(node).setdefault("type", "Scalar" if len(data) == 1 else "Array")
    if (count := old.take("numberOfDimensions")) and count.strip() != str(len(dimensions)):
        old.keep(node, "numberOfDimensions", count)
    return old.finish(node)


def _plain(owner: Old, class_name: str) -> list[Node]:
    return [one.finish(one.node(class_name)) for one in owner.members(class_name)]
