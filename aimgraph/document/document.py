"""One AIM collection in memory."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from aimgraph.base.report import Notice
from aimgraph.document.geometry import point_nodes
from aimgraph.document.node import Node, detail
from aimgraph.document.uids import derived_uid, valid_uid
from aimgraph.document.values import PLACEHOLDERS, as_name, clean_uid

if TYPE_CHECKING:
    import pandas
    import rdflib


@dataclass
class Document:
    """An `ImageAnnotationCollection` or `AnnotationOfAnnotationCollection`, with where it came from.

    `root` is the collection. Its fields, and those of every node below it, have their UML names:
    `document.root.person.id`, `document.annotations[0].calculationEntity`.
    """

    root: Node
    source: str = field(default="", compare=False)
    warnings: list[Notice] = field(default_factory=list, compare=False)

    def __repr__(self) -> str:
        return f"<Document {self.uid} of patient {self.patient_id!r}, {len(self.annotations)} annotation(s)>"

    @property
    def uid(self) -> str:
        return self.root.uniqueIdentifier or ""

    @property
    def annotations(self) -> list[Node]:
        name = "imageAnnotation" if "imageAnnotation" in self.root.uml.fields else "annotationOfAnnotation"
        annotations: list[Node] = getattr(self.root, name)
        return annotations

    @property
    def patient_id(self) -> str:
        person = vars(self.root).get("person")
        given = as_name(person.id) if person else ""
        return "" if given.lower() in PLACEHOLDERS else given

    @property
    def reader(self) -> str:
        """The user's name, or the login name where there is none."""
        user = self.root.user
        name = as_name(user.name) if user else ""
        # ePAD writes this for an account without a name.
        return name if name.strip("^ ") and name != "undefined undefined" else ((user and user.loginName) or "").strip()

    def to_rdflib(self) -> "rdflib.Graph":
        """The triples that a corpus of this document alone would hold."""
        from aimgraph.api.corpus import Corpus

        (corpus := Corpus()).load(self)
        return corpus.to_rdflib()

    def to_pandas(self, table: str = "measurements") -> "pandas.DataFrame":
        """One of the tables of `aimgraph.table`."""
        from aimgraph.api import frames

        return frames.table(table, self)


def patient_key(document: Document) -> str:
    """What tells this document's patient from others: the id, else the name, else nothing."""
    person = vars(document.root).get("person")
    name = as_name(person.name).strip("^ ") if person else ""
    return document.patient_id or (f"name:{name}" if name and name.lower() not in PLACEHOLDERS else "")


def full_uid(node: Node, name: str) -> str:
    """A UID with its extension, if it has one, or "" for a placeholder."""
    root, extension = clean_uid(getattr(node, name)), detail(node, name, "extension")
    return f"{root}^{extension}" if extension else root


def lesion_name(annotation: Node) -> str:
    return plain_name(annotation.name)


def plain_name(name: str | None) -> str:
    """An annotation's name, without the display settings that ePAD appends to it."""
    return as_name(name).partition("~sp1~")[0].strip()


def lesion_uid(document: Document, annotation: Node) -> str:
    """The tracking UID, else the lesion UID, else one that follows from patient and name. It is a valid UID, so that a
    lesion is the same one in AIM and in SR. Without any of those it is empty."""
    observed = (
        full_uid(seen, "lesionUniqueIdentifier") for seen in vars(annotation).get("lesionObservationEntity", ())
    )
    if uid := full_uid(annotation, "trackingUniqueIdentifier") or next(filter(None, observed), ""):
        return valid_uid(uid)
    patient, name = patient_key(document), lesion_name(annotation)
    return derived_uid("lesion", patient, name) if patient and name else ""


def statements_of(annotation: Node) -> list[Node]:
    kind = "imageAnnotation" if "imageAnnotationStatement" in annotation.uml.fields else "annotationOfAnnotation"
    statements: list[Node] = getattr(annotation, kind + "Statement")
    return statements


def studies_of(annotation: Node) -> list[Node]:
    references = vars(annotation).get("imageReferenceEntity", ())
    return [study for reference in references if (study := vars(reference).get("imageStudy"))]


def images_of(study: Node) -> list[Node]:
    return study.imageSeries.image if study.imageSeries else []


def shapes_of(annotation: Node) -> Iterator[Node]:
    """The annotation's shapes, with the arrows of its texts."""
    for markup in vars(annotation).get("markupEntity", ()):
        if shape := markup if "shapeIdentifier" in markup.uml.fields else vars(markup).get("geometricShapeEntity"):
            yield shape


def image_uids(annotation: Node) -> list[str]:
    """The UIDs of the images that an annotation lists, without placeholders."""
    uids = (clean_uid(image.sopInstanceUid) for study in studies_of(annotation) for image in images_of(study))
    return [uid for uid in uids if uid]


def is_cut_out(shape: Node, annotation: Node) -> bool:
    """Tools also clear `includeFlag` on lines and on lone regions that they measured, where it can mean nothing."""
    is_region = len(point_nodes(shape)) > 2 or shape.uml.name.endswith("Circle")
    return shape.includeFlag is False and is_region and any(one.includeFlag is True for one in shapes_of(annotation))


def characteristics_of(entity: Node) -> list[tuple[str, Node]]:
    """Each with the name of its field."""
    names = ("imagingPhysicalEntityCharacteristic", "imagingObservationCharacteristic")
    return [(name, part) for name in names for part in vars(entity).get(name, ())]
