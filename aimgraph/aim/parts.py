"""The parts of an annotation. Each function passes further keywords to its class."""

import math
import numbers
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, Literal, cast

from aimgraph.aim import classes as aim
from aimgraph.base.errors import ModelError
from aimgraph.document import Node, is_a, statements
from aimgraph.document.checked import Term, checked, real
from aimgraph.document.completion import scalar_result
from aimgraph.document.geometry import POINT_COUNTS, off_plane
from aimgraph.document.node import node_class
from aimgraph.facts.measurements import meant_unit, quantity_in
from aimgraph.model import load_model
from aimgraph.terminology import units

if TYPE_CHECKING:
    from pydicom import Dataset

Kind = Literal["Point", "MultiPoint", "Polyline", "Circle", "Ellipse", "Polygon", "Ellipsoid"]
_LEAST = {"MultiPoint": 1, "Polyline": 2, "Polygon": 4}


def site(term: Term, **fields: Any) -> aim.ImagingPhysicalEntity:
    """An anatomical site."""
    return aim.ImagingPhysicalEntity(typeCode=term, **fields)


def finding(
    term: Term, *characteristics: Term | aim.ImagingObservationCharacteristic, **fields: Any
) -> aim.ImagingObservationEntity:
    """What was seen, such as a mass, with characteristics such as a spiculated margin."""
    kind = aim.ImagingObservationCharacteristic
    parts = [one if isinstance(one, Node) else kind(typeCode=one) for one in characteristics]
    return aim.ImagingObservationEntity(typeCode=term, imagingObservationCharacteristic=cast(Any, parts), **fields)


def measurement(
    quantity: Term, value: float, unit: str | Term, *modifiers: Term, **fields: Any
) -> aim.CalculationEntity:
    """One number with its UCUM unit. A modifier qualifies the quantity, as Mean or Maximum does."""
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not math.isfinite(value):
        raise ModelError(f"a measurement takes a finite number, and {value!r} is not one")
    codes = checked(aim.CalculationEntity.uml, "typeCode", [quantity, *modifiers])
    name = " ".join(code.meaning or code.code for code in codes)
    written = getattr(unit, "value", unit)
    code = units.ucum(meant_unit(written, quantity_in(tuple(codes)))) if isinstance(written, str) else None
    if not code:
        raise ModelError(f"a measurement takes a UCUM unit, such as mm, cm3, [hnsf'U] or 1, and {unit!r} is not one")
    text = str(value) if isinstance(value, numbers.Integral) else repr(real(value))
    result: Any = scalar_result(load_model(), text, code, name)
    return aim.CalculationEntity(typeCode=codes, calculationResult=[result], **{"description": name, **fields})


def shape(
    kind: Kind, points: Iterable[Iterable[float]], image: "Dataset | None" = None, **fields: Any
) -> aim.GeometricShapeEntity:
    """Points (column, row) make a shape on an image, where (0, 0) is the top left corner of the top left pixel. Points
    (x, y, z) make one in the patient's coordinates. `image` is needed only if the annotation has several."""
    rows = [list(point) if isinstance(point, Iterable) else [] for point in points]
    sizes = {len(row) for row in rows}
    if sizes not in ({2}, {3}):
        raise ModelError("a shape takes a list of points that all have two coordinates, or all three")
    family = "TwoDimension" if sizes == {2} else "ThreeDimension"
    kinds = {
        uml.name.removeprefix(family): uml for uml in load_model().classes[family + "GeometricShapeEntity"].concrete
    }
    if kind not in kinds:
        raise ModelError(f"a shape with {len(rows[0])} coordinates to a point is one of {', '.join(kinds)}")
    point = getattr(aim, family + "SpatialCoordinate")
    if kind == "Polygon" and rows[0] != rows[-1]:
        rows.append(rows[0])
    nodes = [point(coordinateIndex=i, **dict(zip("xyz", row, strict=False))) for i, row in enumerate(rows)]
    if not all(math.isfinite(value) for row in rows for value in row):
        raise ModelError("a shape's coordinates must be finite")
    if len(rows) != POINT_COUNTS.get(kind, max(len(rows), _LEAST.get(kind, 0))):
        raise ModelError(
            f"a {kind} takes {POINT_COUNTS.get(kind) or f'at least {_LEAST[kind]}'} points, not {len(rows)}"
        )
    if kind == "Polygon" and off_plane(rows) > 0.1:
        raise ModelError("a Polygon's points must lie in one plane")
    fields = {"shapeIdentifier": 1, f"{family[0].lower()}{family[1:]}SpatialCoordinate": nodes, **fields}
    made = cast(aim.GeometricShapeEntity, node_class(kinds[kind])(**fields))
    if image is not None:
        put_on(made, image)
    return made


def put_on(drawn: Node, image: "Dataset") -> None:
    if is_a(drawn, "TwoDimensionGeometricShapeEntity"):
        drawn.imageReferenceUid = image.get("SOPInstanceUID")
    else:
        drawn.frameOfReferenceUid = image.get("FrameOfReferenceUID")


def statement(subject: aim.Entity, predicate: str, target: aim.Entity) -> aim.AnnotationStatement:
    """A statement, whose class follows from its three parts. Raises `ModelError` if the model has none for them."""
    if not all(isinstance(end, Node) and is_a(end, "Entity") for end in (subject, target)):
        raise ModelError("a statement links two entities")
    if said := statements.statement(subject, predicate, target):
        return cast(aim.AnnotationStatement, said)
    known = (uml.statement for uml in statements.widest([subject, target]).classes.values())
    allowed = [f"{one.predicate.name} {one.object.name}" for one in known if one and is_a(subject, one.subject.name)]
    raise ModelError(
        f"AIM has no statement '{subject.uml.name} {predicate} {target.uml.name}'; "
        f"with that subject it allows: {', '.join(allowed) or 'none'}"
    )
