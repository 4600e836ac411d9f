"""A calculation's values, as physical quantities."""

import re

from aimgraph.base.syntax import Element
from aimgraph.document.results import number
from aimgraph.facts.measurements import Measurement, meant_unit
from aimgraph.formats.cda.elements import add
from aimgraph.terminology import units


def is_one_number(measurement: Measurement) -> bool:
    values = measurement.values
    return len(values) == 1 and values[0].result.type != "Binary" and number(values[0].text) is not None


def add_numbers(act: Element, measurement: Measurement) -> None:
    """A unit that is not UCUM's becomes one of its annotations, and is given as written beside that."""
    for value in measurement.values:
        if number(value.text) is None or value.result.type == "Binary":
            add(act, "value", kind="PQ", nullFlavor="NI")
            continue
        text, written = value.text.strip(), meant_unit(value.result.unitOfMeasure, measurement.quantity)
        code = units.ucum(written) if written else None
        if code and not re.search(r"\s", code):
            add(act, "value", kind="PQ", value=text, unit=code)
            continue
        annotation = written.replace(" ", "_") if re.fullmatch(r"[ -z|~]+", written) else "unknown"
        quantity = add(act, "value", kind="PQ", value=text, unit=f"{{{annotation}}}")
        as_written = add(quantity, "translation", value=text, nullFlavor="OTH" if written else "UNK")
        if written:
            add(as_written, "originalText", written)
