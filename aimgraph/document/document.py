"""One AIM collection in memory, and ways to its parts."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from aimgraph.base.report import Notice
from aimgraph.document.node import Node, detail
from aimgraph.document.values import clean_uid


@dataclass(eq=False)
class Document:
    """What a file says: a collection, with where it came from. Users get the subclass in `api`."""

    root: Node
    source: str = ""
    warnings: list[Notice] = field(default_factory=list)
    # The AIM 4 file that it was just read from, for validation.
    xml: bytes = field(default=b"", init=False, repr=False)

    def __eq__(self, other: object) -> bool:
        return self.root == other.root if isinstance(other, Document) else NotImplemented

    @property
    def uid(self) -> str:
        return self.root.uniqueIdentifier or ""

    @property
    def is_about_images(self) -> bool:
        """False for a collection of annotations of annotations."""
        return "imageAnnotation" in self.root.uml.fields

    @property
    def annotations(self) -> list[Node]:
        annotations: list[Node] = (
            self.root.imageAnnotation if self.is_about_images else self.root.annotationOfAnnotation
        )
        return annotations

    @property
    def person(self) -> Node | None:
        return self.root.__dict__.get("person")


def members(node: Node, name: str) -> list[Any]:
    """The values of a repeated field, which the node's class need not have."""
    return node.__dict__.get(name) or []


def full_uid(node: Node, name: str) -> str:
    """A UID with its extension, if it has one, or "" for a placeholder."""
    root = clean_uid(node.__dict__.get(name))
    extension = detail(node, name, "extension")
    return f"{root}^{extension}" if extension else root


def written_uid(node: Node, name: str) -> str:
    """Likewise, but with a placeholder as it is."""
    root = node.__dict__.get(name) or ""
    extension = detail(node, name, "extension")
    return f"{root}^{extension}" if extension else root


def statements_of(annotation: Node) -> list[Node]:
    kind = "imageAnnotation" if "imageAnnotationStatement" in annotation.uml.fields else "annotationOfAnnotation"
    statements: list[Node] = getattr(annotation, kind + "Statement")
    return statements


def studies_of(annotation: Node) -> list[Node]:
    studies = [reference.__dict__.get("imageStudy") for reference in members(annotation, "imageReferenceEntity")]
    return [study for study in studies if study]


def images_of(study: Node) -> list[Node]:
    return study.imageSeries.image if study.imageSeries else []


def shapes_of(annotation: Node) -> Iterator[Node]:
    """The annotation's shapes, with the arrows of its texts."""
    for markup in members(annotation, "markupEntity"):
        if "shapeIdentifier" in markup.uml.fields:
            yield markup
        elif arrow := markup.__dict__.get("geometricShapeEntity"):
            yield arrow


def image_uids(annotation: Node) -> list[str]:
    """The UIDs of the images that an annotation lists, without placeholders."""
    uids = []
    for study in studies_of(annotation):
        for image in images_of(study):
            if uid := clean_uid(image.sopInstanceUid):
                uids.append(uid)
    return uids


CHARACTERISTIC_FIELDS = ("imagingPhysicalEntityCharacteristic", "imagingObservationCharacteristic")


def characteristics_of(entity: Node) -> list[tuple[str, Node]]:
    """Each with the name of its field."""
    return [(name, part) for name in CHARACTERISTIC_FIELDS for part in members(entity, name)]
