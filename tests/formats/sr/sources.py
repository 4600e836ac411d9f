"""What an AIM file says, read with lxml and json alone."""

import json
import math
from collections import defaultdict

from lxml import etree


def _from_json(name, value):
    element = etree.Element(name.rpartition(":")[2])
    for key, inner in value.items():
        for one in inner if isinstance(inner, list) else [inner]:
            if isinstance(one, dict):
                element.append(_from_json(key, one))
            elif one is not None and not key.startswith("xmlns"):
                element.set(key.rpartition(":")[2], str(one))
    return element


def parsed(path):
    text = path.read_bytes()
    root = _from_json("root", json.loads(text)) if path.suffix == ".json" else etree.fromstring(text)
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
    return root


def _field(element, *names):
    """AIM 3 has attributes where AIM 4 has elements."""
    for name in names:
        child = element.find(name)
        if name in element.attrib or child is not None:
            return element.get(name) or child.get("value") or child.get("root")
    return None


def _number(text):
    try:
        return float(text) if math.isfinite(float(text)) else None
    except (TypeError, ValueError):
        return None


def values(path):
    """Every result that is one finite number."""
    found = []
    for result in parsed(path).iter("CalculationResult"):
        data = [*result.iter("CalculationData", "Data")] or [result]
        if len(data) == 1:
            found.append(_number(_field(data[0], "value")))
    return sorted(value for value in found if value is not None)


def shapes(path):
    """The points of each 2D shape that is not the arrow of a text."""
    found = []
    for shape in parsed(path).iter("MarkupEntity", "GeometricShape"):
        points = list(shape.iter("SpatialCoordinate", "TwoDimensionSpatialCoordinate"))
        if points and _field(shape, "text") is None and _field(points[0], "z") is None:
            by_image = defaultdict(list)  # before AIM 4, each point names its own
            for point in points:
                by_image[point.get("imageReferenceUID")].append((float(_field(point, "x")), float(_field(point, "y"))))
            found += by_image.values()
    return found


def spacings(path):
    """Of each image that has them, the horizontal and the vertical."""
    planes = parsed(path).iter("imagePlane", "ImagePlane", "Image")
    names = [(f"{way.lower()}PixelSpacing", f"pixelSpacing{way}") for way in ("Horizontal", "Vertical")]
    pairs = (tuple(_number(_field(plane, *name)) for name in names) for plane in planes)
    return {pair for pair in pairs if all(pair)}


def codes(path):
    """Those of its sites, findings and characteristics."""
    kinds = ("ImagingPhysicalEntity", "AnatomicEntity", "ImagingObservationEntity", "ImagingObservation")
    found = set()
    for entity in parsed(path).iter(*kinds, "ImagingObservationCharacteristic"):
        found.update([entity.get("codeValue"), *(term.get("code") for term in entity.findall("typeCode"))])
    return {code.strip() for code in found if code and code.strip()}
