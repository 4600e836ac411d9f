"""Walking reports with pydicom alone, as a check that shares no code with aimgraph."""

import aimgraph


def name(item):
    return item.ConceptNameCodeSequence[0] if item.get("ConceptNameCodeSequence") else None


def walk(item):
    for child in item.get("ContentSequence", ()):
        yield child
        yield from walk(child)


def groups(report):
    return [item for item in walk(report) if name(item) and name(item).get("CodeValue") == "125007"]


def numbers(group):
    measured = (
        m for item in walk(group) if item.get("ValueType") == "NUM" for m in item.get("MeasuredValueSequence", ())
    )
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


def essence(source):
    """Measurements, codes, geometry and references, in a form that order and mended UIDs do not change."""

    def rows(table, *columns):
        frame = aimgraph.table(table, corpus)
        if table == "markups":
            frame["points"] = [[v and float(f"{v:.5g}") for point in points for v in point] for points in frame.points]
        return sorted(
            map(str, frame[["patient_id", "study_date", "annotation_name", "reader", *columns]].to_numpy().tolist())
        )

    corpus = aimgraph.Corpus()
    corpus.load(source)
    links = "SELECT ?a ?p ?b { ?s ag:subject ?x ; ag:object ?y . ?x ?p ?y ; a ?a . ?y a ?b }"
    references = (
        "SELECT ?p ?o { VALUES ?p { ag:image ag:series ag:study aim:sopInstanceUid aim:segmentNumber } ?s ?p ?o }"
    )
    return {
        "measurements": rows(
            "measurements", "concept", "derivation", "modifiers", "description", "canonical_value", "canonical_unit"
        ),
        "findings": rows(
            "findings", "kind", "label", "concept", "is_present", "quantification", "parent_kind", "comment"
        ),
        "markups": rows("markups", "shape", "image_uid", "frame", "include", "points", "column_spacing_mm", "label"),
        "links": sorted(map(str, corpus.query(links))),
        "lesions": sorted(map(str, corpus.query("SELECT ?lesion { ?note ag:patientId ?id ; ag:lesion ?lesion }"))),
        "references": sorted(map(str, corpus.query(references))),
    }
