"""Walking reports with pydicom alone, as a check that shares no code with aimgraph."""


def name(item):
    return item.ConceptNameCodeSequence[0] if item.get("ConceptNameCodeSequence") else None


def walk(item):
    for child in item.get("ContentSequence", ()):
        yield child
        yield from walk(child)


def groups(report):
    return [item for item in walk(report) if name(item) and name(item).get("CodeValue") == "125007"]


def numbers(parent):
    """The values of its own measurements, without their inputs."""
    own = (item for item in walk(parent) if item.get("ValueType") == "NUM" and item.RelationshipType == "CONTAINS")
    measured = (value for item in own for value in item.get("MeasuredValueSequence", ()))
    values = (m.get("FloatingPointValue") or m.get("NumericValue") for m in measured)
    return [float(value) for value in values if value is not None]


def tree(item, place="1"):
    """Lines in the notation of PS3.21."""

    def code(one):
        return f'({one.CodeValue},{one.CodingSchemeDesignator},"{one.CodeMeaning}")'

    kind = item.ValueType
    if kind == "CONTAINER":
        value = f"[{item.ContinuityOfContent}]" + (" (DCMR,1500)" if place == "1" else "")
    elif kind == "CODE":
        value = "= " + code(item.ConceptCodeSequence[0])
    elif kind == "NUM":
        value = f"= {item.MeasuredValueSequence[0].NumericValue} {code(item.MeasuredValueSequence[0].MeasurementUnitsCodeSequence[0])}"
    elif kind == "IMAGE":
        to = item.ReferencedSOPSequence[0]
        value = f"= ({to.ReferencedSOPClassUID},{to.ReferencedSOPInstanceUID})"
        value += f" [Segment {to.ReferencedSegmentNumber}]" if "ReferencedSegmentNumber" in to else ""
    else:
        value = f'= "{next(item[k].value for k in ("TextValue", "PersonName", "UID", "Date", "Time") if k in item)}"'
    seen = f"({item.get('ObservationDateTime', '')},{item.ObservationUID})" if "ObservationUID" in item else ""
    parts = (
        f"{'>' * place.count('.')}{place}:",
        f"{item.get('RelationshipType', '')}:",
        f"{kind}:",
        name(item) and code(name(item)),
        value,
        seen,
    )
    yield " ".join(filter(None, parts))
    for position, child in enumerate(item.get("ContentSequence", ()), 1):
        yield from tree(child, f"{place}.{position}")


def graphics(parent):
    """Each distinct shape: its kind and its coordinates."""
    return {(one.GraphicType, *one.GraphicData) for one in walk(parent) if "GraphicType" in one}


def spacings(report):
    """Of each library entry or group that has them, the horizontal and the vertical."""
    found = set()
    for entry in walk(report):
        given = {name(one).get("CodeValue"): one for one in entry.get("ContentSequence", ()) if name(one)}
        if {"111026", "111066"} <= given.keys():
            pair = (given[code].MeasuredValueSequence[0] for code in ("111026", "111066"))
            found.add(tuple(float(one.get("FloatingPointValue") or one.NumericValue) for one in pair))
    return found


def answers(report):
    terms = (one.ConceptCodeSequence[0] for one in walk(report) if one.get("ValueType") == "CODE")
    return {term.get("CodeValue") or term.get("LongCodeValue") or term.URNCodeValue for term in terms}
