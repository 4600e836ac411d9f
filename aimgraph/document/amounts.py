"""A characteristic's quantification in words."""

from collections import defaultdict

from aimgraph.document.node import Node, is_a
from aimgraph.document.values import spell

_SIGNS = {"NotEqual": "≠ ", "LessThan": "< ", "LessThanEqual": "≤ ", "GreaterThan": "> ", "GreaterThanEqual": "≥ "}
_STRICT = ("LessThan", "GreaterThan")


def describe_amount(amount: Node) -> str:
    text = {name: spell(value) for name, value in vars(amount).items() if isinstance(value, str | int | float)}
    get = defaultdict(str, text).__getitem__
    if is_a(amount, "NonQuantifiable"):
        said = amount.typeCode and (amount.typeCode.meaning or amount.typeCode.code)
    elif is_a(amount, "Quantile"):
        said = f"bin {get('selectedBin') or '?'} of {get('bins') or '?'}"
    elif is_a(amount, "Interval") and get("minValue") != get("maxValue"):
        # Files disagree on which way a bound's operator points, so only its strictness is used.
        low, high = (get("minOperator") in _STRICT) * "> ", (get("maxOperator") in _STRICT) * "< "
        said = f"{low}{get('minValue')} to {high}{get('maxValue')} {get('ucumString')}"
    elif is_a(amount, "Interval"):
        sign = _SIGNS.get(get("minOperator"), "") if get("minOperator") == get("maxOperator") else ""
        said = f"{sign}{get('minValue')} {get('ucumString')}"
    else:
        unit = "" if get("ucumString") == "1" else get("ucumString")
        said = f"{_SIGNS.get(get('operator'), '')}{get('value')} {unit}"
    return (said or "").strip() or get("valueLabel")
