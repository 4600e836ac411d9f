"""For every rule, made-up files that break only it, and a near miss that passes."""

from support import annotation, calculation, calculations, code, collection, statements

FOUND_IN = "ImagingObservationEntityIsFoundInImagingPhysicalEntity"
USES = "CalculationEntityUsesCalculationEntity"


def wrap(name, *members):
    return f"<{name}Collection>{''.join(members)}</{name}Collection>"


def site(uid="2.25.40", more=""):
    return f'<ImagingPhysicalEntity><uniqueIdentifier root="{uid}"/>{code("RID58")}{more}</ImagingPhysicalEntity>'


SITE = wrap("imagingPhysicalEntity", site())


def finding(more="", amount=""):
    part = code("RID5713") + (amount and wrap("characteristicQuantification", amount))
    parts = wrap(
        "imagingObservationCharacteristic",
        f"<ImagingObservationCharacteristic>{part}</ImagingObservationCharacteristic>",
    )
    entity = f'<ImagingObservationEntity><uniqueIdentifier root="2.25.41"/>{code("RID3874")}{more}{parts}</ImagingObservationEntity>'
    return wrap("imagingObservationEntity", entity)


def amount(kind, attributes="", **fields):
    inner = "".join(f'<{name} value="{value}"/>' for name, value in fields.items())
    tag = "CharacteristicQuantification"
    return note(finding(amount=f'<{tag} xsi:type="{kind}" {attributes}><label value="x"/>{inner}</{tag}>'))


def shape(kind, points, number=1, image="2.25.9", more="", tag="MarkupEntity", indexes=None, uid=None):
    space = "ThreeDimension" if kind.startswith("Three") else "TwoDimension"
    coordinates = (
        f'<{space}SpatialCoordinate><coordinateIndex value="{index}"/>'
        + "".join(f'<{axis} value="{value}"/>' for axis, value in zip("xyz", point, strict=False))
        + f"</{space}SpatialCoordinate>"
        for index, point in zip(indexes or range(len(points)), points, strict=True)
    )
    where = image and f'<{"frameOfReferenceUid" if "Three" in kind else "imageReferenceUid"} root="{image}"/>'
    return f"""<{tag} xsi:type="{kind}"><uniqueIdentifier root="{uid or f"2.25.5{number}"}"/><shapeIdentifier value="{number}"/>
      <includeFlag value="true"/>{where}{more}{wrap(f"t{space[1:]}SpatialCoordinate", *coordinates)}</{tag}>"""


def drawn(*args, **options):
    return note(wrap("markupEntity", shape(*args, **options)))


def text(kind, count):
    arrow = shape(kind, [(n, n) for n in range(count)], tag="geometricShapeEntity")
    head = '<MarkupEntity xsi:type="TextAnnotationEntity"><uniqueIdentifier root="2.25.60"/><text value="x"/>'
    return note(wrap("markupEntity", f"{head}{arrow}</MarkupEntity>"))


def segments(*numbers):
    entities = (
        f"""<SegmentationEntity xsi:type="DicomSegmentationEntity"><uniqueIdentifier root="2.25.7{n}"/>
        <sopInstanceUid root="2.25.70"/><sopClassUid root="1.2.3"/><referencedSopInstanceUid root="2.25.9"/>
        <segmentNumber value="{number}"/></SegmentationEntity>"""
        for n, number in enumerate(numbers, 1)
    )
    return note(wrap("segmentationEntity", *entities))


def extended(*coordinates, sizes=(2,)):
    places = (f'<Coordinate><dimensionIndex value="{d}"/><position value="{p}"/></Coordinate>' for d, p in coordinates)
    data = wrap(
        "calculationData", f'<CalculationData><value value="1"/>{wrap("coordinate", *places)}</CalculationData>'
    )
    return note(
        calculations(calculation(sizes=sizes).replace("Compact", "Extended").replace('<value value="12"/>', data))
    )


def lesion_sites(*uids):
    lesion = f"""<LesionObservationEntity xsi:type="GeneralLesionObservationEntity"><uniqueIdentifier root="2.25.45"/>
      <lesionUniqueIdentifier root="2.25.46"/><trackingIdentifier value="L"/>{code("1", "99X", tag="lesionType")}
      </LesionObservationEntity>"""
    said = statements(*(("2.25.45", "GeneralLesionObservationEntityHasImagingPhysicalEntity", uid) for uid in uids))
    return note(wrap("imagingPhysicalEntity", site(), site("2.25.42")) + wrap("lesionObservationEntity", lesion) + said)


def note(body="", kind="Lesion", **options):
    return collection(annotation(body, **options)).replace('value="Lesion"', f'value="{kind}"')


def about(*targets, kind="Grouping", body=""):
    said = (
        statements(*(("2.25.80", "AnnotationOfAnnotationHasImageAnnotation", uid) for uid in targets))
        if targets
        else ""
    )
    inner = f"""<ImageAnnotation><uniqueIdentifier root="2.25.80"/>{code("1", "99X", kind)}<dateTime value="20240801"/>
      <name value="About"/>{body}{said}</ImageAnnotation>"""
    whole = collection(inner, uid="2.25.81").replace('<person><name value="Made^Up"/><id value="P1"/></person>', "")
    for old, new in [("<Image", "<AnnotationOf"), ("</Image", "</AnnotationOf"), ("imageAnn", "annotationOfAnn")]:
        whole = whole.replace(old, new)
    return whole


def swap(old, new, base=None):
    base = base or note()
    assert old in base
    return base.replace(old, new)


LENGTH = calculations(calculation())
CIRCLE = shape("TwoDimensionCircle", [(1, 1), (2, 2)])
OTHER = collection(annotation(uid="2.25.3", name="Lesion 2"), uid="2.25.11")
SQUARE = [(0, 0, 0), (9, 0, 0), (9, 9, 0), (0, 9, 0), (0, 0, 0)]
BOUNDS = 'minOperator="LessThan" maxOperator="LessThan"'
NO_STUDY = swap('<studyInstanceUid root="2.25.7"/>', "")
TARGET, FOLLOW_UP, LIDC = "RECIST baseline target lesion", "RECIST follow-up target lesion", "LIDC chest CT nodule"
SUM, CHANGE = "RECIST baseline sum of longest diameter", "Interval change"
REFERENCE = note()[note().index("<imageReferenceEntityCollection") : note().index("</ImageAnnotation>")]


def line(count, axes=2):
    return [(n,) * axes for n in range(count)]


def second_study(uid):
    return collection(annotation(), annotation(uid="2.25.3").replace('"2.25.7"', f'"{uid}"'))


# (rule, broken, near miss). A list is several files.
def another(body="", name="Made^Up"):
    """A second document of the same patient, study and lesion."""
    return collection(annotation(body, "2.25.3"), uid="2.25.4").replace("Made^Up", name)


NODE = SITE.replace("RID58", "RID13296")
SHORT_AXIS = calculations(calculation(codes=code("103340004", "SCT")))
CASES = [
    ("missing-field", swap('<name value="Lesion 1"/>', ""), swap('value="Lesion 1"', 'nullFlavor="NI"')),
    ("missing-field", NO_STUDY, swap("AIMv4_2", "AIMv4_0", NO_STUDY)),
    (
        "missing-field",
        swap(wrap("twoDimensionSpatialCoordinate"), "", drawn("TwoDimensionMultiPoint", [])),
        drawn("TwoDimensionMultiPoint", line(1)),
    ),
    ("misspelt", note(wrap("markupEntity")), note(wrap("markupEntity", CIRCLE))),
    ("uid-form", note(image="2.25.9&#10;"), note()),
    (
        "recist-diameter",
        note(SITE + calculations(calculation(codes=code("112225", "DCM"))), TARGET),
        note(NODE + SHORT_AXIS, TARGET),
    ),
    ("recist-diameter", note(SITE + SHORT_AXIS, TARGET), note(NODE + SHORT_AXIS, TARGET)),
    (
        "recist-diameter",
        [note(SITE + SHORT_AXIS, TARGET)],
        [note(SITE + SHORT_AXIS, TARGET), note(SITE + LENGTH, TARGET, uid="2.25.3").replace('"2.25.1"', '"2.25.4"')],
    ),
    ("nothing-read", [], [note()]),
    ("patient-conflict", [note(), another(name="Other^One")], [note(), another(name="UP^MADE^B")]),
    ("contradiction", [note(LENGTH), another(LENGTH.replace('"12"', '"13"'))], [note(LENGTH), another(LENGTH)]),
    (
        "ambiguous-lesion",
        collection(*(annotation(f'<trackingUniqueIdentifier root="2.25.7{n}"/>', f"2.25.2{n}") for n in (1, 2))),
        collection(*(annotation('<trackingUniqueIdentifier root="2.25.71"/>', f"2.25.2{n}") for n in (1, 2))),
    ),
    ("repeated-field", note('<comment value="a"/><comment value="b"/>'), note('<comment value="a"/>')),
    ("unknown-field", note('<remark value="a"/>'), note('<comment value="a"/>')),
    ("unknown-field", note('<comment colour="red"/>'), note('<comment value="a" language="en"/>')),
    ("wrong-type", note(finding('<isPresent value="yes"/>')), note(finding('<isPresent value="1"/>'))),
    (
        "wrong-type",
        note(finding('<questionIndex value="2147483648"/>')),
        note(finding('<questionIndex nullFlavor="NI"/>')),
    ),
    ("wrong-type", swap("AIMv4_2", "AIMv5"), swap("AIMv4_2", "AIMv4_0")),
    ("misspelt", note(finding('<isPresent value="True"/>')), note(finding('<isPresent value="true"/>'))),
    (
        "abstract-class",
        swap(' xsi:type="TwoDimensionCircle"', "", drawn("TwoDimensionCircle", line(2))),
        drawn("TwoDimensionCircle", line(2)),
    ),
    ("null-flavor", note('<comment nullFlavor="WHAT"/>'), note('<comment nullFlavor="MSK"/>')),
    ("wrong-type", note('<comment updateMode="WHAT"/>'), note('<comment updateMode="A"/>')),
    ("schema", note(LENGTH + SITE), note(SITE + LENGTH)),
    ("uid-form", note(uid="2.25.02"), note(uid="2.25.0")),
    ("uid-form", note(image="2." + "1" * 63), note(image="2." + "1" * 62)),
    ("uid-empty", note(image=""), note('<precedentReferencedAnnotationUid root=""/>')),
    (
        "uid-repeated",
        note(calculations(calculation(), calculation())),
        note(calculations(calculation(), calculation("2.25.31"))),
    ),
    ("uid-reused", [note(), swap("2.25.3", "2.25.2", OTHER)], [note(), OTHER, note()]),
    ("same-identity", [note(), note(LENGTH)], [note(), note()]),
    (
        "statement-end",
        note(finding() + statements(("2.25.41", FOUND_IN, "1"))),
        note(SITE + finding() + statements(("2.25.41", FOUND_IN, "2.25.40"))),
    ),
    (
        "statement-end",
        note(finding() + statements(("2.25.41", FOUND_IN, "2.25.40"))),
        [note(finding() + statements(("2.25.41", FOUND_IN, "2.25.40"))), note(SITE, uid="2.25.3", name="B")],
    ),
    (
        "statement-class",
        note(SITE + LENGTH + statements(("2.25.30", USES, "2.25.40"))),
        note(LENGTH + statements(("2.25.30", USES, "2.25.30"))),
    ),
    ("statement-class", [note(LENGTH), about("2.25.30")], [note(LENGTH), about("2.25.2")]),
    ("missing-referent", about("2.25.2"), [about("2.25.2"), note()]),
    ("no-referent", about(), [note(), about("2.25.2")]),
    ("lesion-site", lesion_sites("2.25.40", "2.25.42"), lesion_sites("2.25.40", "2.25.40")),
    ("no-patient", swap('"P1"', '""'), swap('"P1"', '"0"')),
    ("no-image", swap(REFERENCE, ""), note()),
    ("one-study", second_study("2.25.17"), second_study("2.25.7")),
    ("real-date", note(date="20230229"), note(date="20240229")),
    ("placeholder-date", note(date="00010101"), note(date="18860131")),
    ("segment-number", segments(0), segments(1)),
    ("segment-repeated", segments(1, 1), segments(1, 2)),
    ("no-code", swap('code="52988006"', 'code=""'), swap('code="52988006" codeSystemName="SCT"', 'nullFlavor="UNK"')),
    (
        "confidence",
        note(finding('<annotatorConfidence value="1.01"/>')),
        note(finding('<annotatorConfidence value="1"/>')),
    ),
    (
        "interval-order",
        amount("Interval", BOUNDS, minValue=10, maxValue=9.5, ucumString="%"),
        amount("Interval", BOUNDS, minValue=5, maxValue=5, ucumString="%"),
    ),
    (
        "quantile-bin",
        amount("Quantile", bins=4, selectedBin=5, minValue=0, maxValue=1),
        amount("Quantile", bins=4, selectedBin=4, minValue=0, maxValue=1),
    ),
    ("ucum-unit", note(calculations(calculation(unit="HU"))), note(calculations(calculation(unit="mm2/s")))),
    ("result-value", note(calculations(calculation(value="1,5"))), note(calculations(calculation(value="1.5e0")))),
    (
        "dimension-index",
        swap('<index value="0"', '<index value="1"', note(LENGTH)),
        note(calculations(calculation(sizes=(1, 1)))),
    ),
    (
        "dimension-index",
        swap('<index value="1"', '<index value="0"', note(calculations(calculation(sizes=(1, 1))))),
        note(LENGTH),
    ),
    ("dimension-size", note(calculations(calculation(sizes=(-1,)))), note(calculations(calculation(sizes=(0,))))),
    ("data-position", extended((0, 2)), extended((0, 1))),
    ("data-position", extended((1, 0)), extended((1, 0), sizes=(2, 2))),
    ("data-dimension", extended((0, 0), (0, 1)), extended((0, 0), (1, 1), sizes=(2, 2))),
    *(
        ("point-count", drawn(kind, line(wrong, axes)), drawn(kind, line(right, axes)))
        for kind, axes, wrong, right in [
            ("TwoDimensionPoint", 2, 2, 1),
            ("TwoDimensionCircle", 2, 3, 2),
            ("TwoDimensionEllipse", 2, 3, 4),
            ("ThreeDimensionEllipsoid", 3, 7, 6),
            ("TwoDimensionPolyline", 2, 1, 2),
        ]
    ),
    ("point-count", text("TwoDimensionMultiPoint", 3), text("TwoDimensionMultiPoint", 2)),
    ("arrow-shape", text("TwoDimensionPolyline", 2), text("TwoDimensionMultiPoint", 1)),
    (
        "polygon-closed",
        drawn("ThreeDimensionPolygon", SQUARE[:4]),
        drawn("ThreeDimensionPolygon", SQUARE, indexes=range(1, 6)),
    ),
    (
        "polygon-coplanar",
        drawn("ThreeDimensionPolygon", [SQUARE[0], (9, 0, 1), *SQUARE[2:]]),
        drawn("ThreeDimensionPolygon", [(x, y, x + y) for x, y, _ in SQUARE]),
    ),
    (
        "coordinate-index",
        drawn("TwoDimensionPolyline", line(2), indexes=[0, 0]),
        drawn("TwoDimensionPolyline", line(2), indexes=[1, 0]),
    ),
    (
        "shape-identifier",
        note(wrap("markupEntity", CIRCLE, CIRCLE.replace("2.25.51", "2.25.52"))),
        note(wrap("markupEntity", CIRCLE, shape("TwoDimensionPoint", line(1), 2))),
    ),
    (
        "frame-number",
        *(drawn("TwoDimensionPoint", line(1), more=f'<referencedFrameNumber value="{n}"/>') for n in (0, 1)),
    ),
    (
        "shape-image",
        drawn("TwoDimensionPoint", line(1), image="2.25.99"),
        drawn("ThreeDimensionPoint", line(1, 3), image="2.25.99"),
    ),
    (
        "shape-unplaced",
        drawn("TwoDimensionPoint", line(1), image=""),
        drawn("TwoDimensionPoint", line(1), image="", more='<uri value="a.png"/>'),
    ),
    ("recist-site", note(LENGTH, TARGET), note(SITE + LENGTH, TARGET)),
    (
        "recist-diameter",
        note(SITE + calculations(calculation(unit="mm2")), TARGET),
        note(SITE + calculations(calculation(unit="cm")), TARGET),
    ),
    (
        "recist-diameter",
        note(SITE + finding(), FOLLOW_UP),
        note(SITE + finding('<isPresent value="false"/>'), FOLLOW_UP),
    ),
    ("recist-sum", [note(), about("2.25.2", kind=SUM)], [note(), about("2.25.2", kind=SUM, body=LENGTH)]),
    ("lidc-outline", note(finding(), LIDC), note(finding() + wrap("markupEntity", CIRCLE), LIDC)),
    ("lidc-ratings", note(wrap("markupEntity", CIRCLE), LIDC), note(wrap("markupEntity", CIRCLE))),
    (
        "interval-change",
        [note(), about("2.25.2", kind=CHANGE, body=LENGTH)],
        [note(), OTHER, about("2.25.2", "2.25.3", kind=CHANGE, body=LENGTH)],
    ),
    (
        "interval-change",
        [note(), OTHER, about("2.25.2", "2.25.3", kind=CHANGE)],
        [note(), OTHER, about("2.25.2", "2.25.3")],
    ),
    ("mended", note(name="Läsion").encode("cp1252"), note(name="Läsion")),
    ("unreadable", note()[:500], note()),
]
