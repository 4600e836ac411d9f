"""An old annotation as a collection of one. What it says by nesting or by id becomes statements."""

from collections import Counter, defaultdict
from itertools import count

from aimgraph.base.errors import ReadError
from aimgraph.base.report import Log, excerpt
from aimgraph.base.syntax import Element, as_plain, local
from aimgraph.document import Document, Node, make
from aimgraph.document.completion import complete, set_unknown
from aimgraph.document.document import statements_of
from aimgraph.document.identity import collection_uids
from aimgraph.document.statements import statement
from aimgraph.document.uids import derived_uid
from aimgraph.document.values import clean_uid, parse_integer
from aimgraph.formats.aim3 import findings, images
from aimgraph.formats.aim3.old import Old
from aimgraph.model import Model

ROOTS = ("ImageAnnotation", "AnnotationOfAnnotation")


def read_annotation(element: Element, model: Model, log: Log) -> Node:
    if any(local(child.tag) in ("uniqueIdentifier", "typeCode") for child in element):
        raise ReadError("an AIM 4 annotation without the collection that must be around it")
    old = Old(element, model, log)
    if not old.attributes and not old.children:
        raise ReadError(f"the {old.name} is empty")
    reader = _Reader(old)
    if not clean_uid(reader.note.uniqueIdentifier):
        vars(reader.note)["uniqueIdentifier"] = derived_uid(as_plain(element))
        log.warn("derived-uid", "the annotation has no UID, and is given one that follows from its content", old.place)
    return reader.collection()


class _Reader:
    def __init__(self, old: Old) -> None:
        self.old, self.model, self.log = old, old.model, old.log
        codes = findings.type_codes(old, "imageAnnotationType", "annotationOfAnnotationType")
        self.note = old.node(old.name, {"uniqueIdentifier": "uid"}, typeCode=codes)
        self.is_image = old.name == "ImageAnnotation"
        self.links: list[tuple[Node, str, Node]] = []
        self.shapes: dict[object, list[list[Node]]] = defaultdict(list)

    def collection(self) -> Node:
        old, note = self.old, self.note
        root = make(self.model, old.name + "Collection", place=old.place, aimVersion="AIMv4_2", dateTime=note.dateTime)
        document = Document(root)
        document.annotations.append(note)
        self.people(root)
        if self.is_image:
            self.markup()
        self.content()
        old.finish(note)
        vars(root).update(collection_uids(document))
        set_unknown(root, "dateTime")
        complete(root, self.log, "missing-field" if old.has("cagridId") else "not-given")
        for subject, predicate, target in self.links:
            if said := statement(subject, predicate, target):
                statements_of(note).append(said)
        return root

    def people(self, root: Node) -> None:
        parts = vars(root)
        if user := self.old.first("User"):
            parts["user"] = user.finish(user.node("User", {"name": "authorName"}))
        if system := self.old.first("Equipment"):
            names = {"manufacturerName": "manufacturer", "softwareVersion": "softwareVersions"}
            parts["equipment"] = system.finish(system.node("Equipment", names))
        if not self.is_image:
            return
        if person := self.old.first("Person", "Patient"):
            # Before AIM 3, `id` is a database key, nearly always 0.
            if person.has("patientID") or (person.name == "Patient" and not person.has("cagridId")):
                key = person.take("id")
                if key and key.strip() != "0":
                    self.log.warn(
                        "not-given", f"a patient's id {excerpt(key)} is a database key, and is not used", person.place
                    )
            parts["person"] = person.finish(person.node("Person", {"id": "patientID"}))
            set_unknown(root.person, "name")
        else:
            self.log.warn("missing-field", "ImageAnnotation has no person", self.old.place)

    def markup(self) -> None:
        old, note = self.old, self.note
        for one in old.members("ImageReference", "DICOMImageReference", "WebImageReference"):
            note.imageReferenceEntity.extend(images.image_references(one))
        if not note.imageReferenceEntity:
            self.log.warn("missing-field", "ImageAnnotation has no image reference", old.place)
        pieces = []
        for one in old.members("GeometricShape", *images.SHAPES):
            made = images.shapes(one)
            self.shapes[made[0].shapeIdentifier].append(made)
            note.markupEntity.extend(made)
            pieces += made[1:]
        free = count(max((key for key in self.shapes if isinstance(key, int)), default=0) + 1)
        for piece in pieces:
            vars(piece)["shapeIdentifier"] = next(free)
        for one in old.members("TextAnnotation"):
            arrow = one.first("MultiPoint")
            first, *others = images.shapes(arrow) if arrow else [None]
            note.markupEntity.extend(
                [one.finish(one.node("TextAnnotationEntity", geometricShapeEntity=first)), *others]
            )
        for one in old.members("Segmentation", "ProbabilityMap"):
            # "instatnceUID" is how AIM 1's schema spells it.
            names = {"sopInstanceUid": "instanceUID instatnceUID", "referencedSopInstanceUid": "referencedInstanceUID"}
            mask = one.node("DicomSegmentationEntity", names)
            if one.name == "ProbabilityMap":
                set_unknown(mask, "sopClassUid", "segmentNumber")
                one.keep(mask, "class", one.name)
            self.links += [(mask, "has", self.observation(inner)) for inner in one.members("ImagingObservation")]
            note.segmentationEntity.append(one.finish(mask))

    def content(self) -> None:
        old, note = self.old, self.note
        for one in old.members("AnatomicEntity"):
            self.site(one)
        for one in old.members("ImagingObservation"):
            self.observation(one)
        for one in old.members("Inference"):
            note.inferenceEntity.append(one.finish(one.node("InferenceEntity", typeCode=findings.type_codes(one))))
        self.calculations(old.members("Calculation"))
        note.auditTrail.extend(map(_status, old.members("AimStatus")))
        for one in () if self.is_image else old.members("ReferencedAnnotation"):
            # The file does not say which kind of annotation it refers to.
            other = one.node("ImageAnnotation", {"uniqueIdentifier": "referencedAnnotationUID"})
            set_unknown(other, "uniqueIdentifier")
            self.links.append((note, "has", other))
            for role in one.members("AnnotationRole"):
                note.annotationRoleEntity.append(role.finish(role.node("AnnotationRoleEntity", roleCode=role.code())))
                self.links.append((other, "has", note.annotationRoleEntity[-1]))
            one.finish(note)

    def site(self, old: Old) -> Node:
        parts = findings.characteristics(old, "AnatomicEntityCharacteristic", "ImagingPhysicalEntityCharacteristic")
        node = old.node(
            "ImagingPhysicalEntity", typeCode=findings.type_codes(old), imagingPhysicalEntityCharacteristic=parts
        )
        self.note.imagingPhysicalEntity.append(node)
        return _with_related(old, node, [self.site(one) for one in old.related()])

    def observation(self, old: Old) -> Node:
        parts = findings.characteristics(old, "ImagingObservationCharacteristic", "ImagingObservationCharacteristic")
        node = old.node(
            "ImagingObservationEntity", typeCode=findings.type_codes(old), imagingObservationCharacteristic=parts
        )
        self.note.imagingObservationEntity.append(node)
        self.link_shapes(old, node, "isIdentifiedBy")
        return _with_related(old, node, [self.observation(one) for one in old.related()])

    def calculations(self, olds: list[Old]) -> None:
        nodes = [self.calculation(old) for old in olds]
        uses = Counter(node.uniqueIdentifier for node in nodes)
        for old, node in zip(olds, nodes, strict=True):
            # A statement made from nesting must name this calculation and no other.
            if (uid := node.uniqueIdentifier) and (not clean_uid(uid) or uses[uid] > 1):
                del vars(node)["uniqueIdentifier"]
                message = f"a calculation's UID {excerpt(uid)} does not identify it, so it is given another"
                self.log.warn("repeated-uid" if clean_uid(uid) else "placeholder-uid", message, old.place)
        self.note.calculationEntity.extend(nodes)

    def calculation(self, old: Old) -> Node:
        results = [findings.result(one) for one in old.members("CalculationResult")]
        name, version = old.take("algorithmName"), old.take("algorithmVersion")
        algorithm = make(self.model, "Algorithm", name=name, version=version) if name or version else None
        if algorithm:
            set_unknown(algorithm, "name", "type")
        codes = findings.type_codes(old, "type")
        node = old.node(
            "CalculationEntity",
            {"uniqueIdentifier": "uid"},
            typeCode=codes,
            calculationResult=results,
            algorithm=algorithm,
        )
        self.link_shapes(old, node, "references")
        for one in old.members("ReferencedCalculation"):
            other = one.node("CalculationEntity", {"uniqueIdentifier": "referencedCalculationUID"})
            set_unknown(other, "uniqueIdentifier")
            self.links.append((node, "references", other))
            one.finish(node)
        return old.finish(node)

    def link_shapes(self, old: Old, node: Node, predicate: str) -> None:
        for one in old.members("ReferencedGeometricShape"):
            written = one.take("referencedShapeIdentifier") or ""
            matches = self.shapes.get(parse_integer(written)[0], [])
            if len(matches) == 1:
                self.links += [(node, predicate, shape) for shape in matches[0]]
            else:
                message = f"{len(matches)} shapes have the identifier {excerpt(written)}, so none is linked"
                self.log.warn("ambiguous-statement" if matches else "dangling-statement", message, one.place)
                one.keep(node, "referencedShapeIdentifier", written)
            one.finish(node)


def _with_related(old: Old, node: Node, related: list[Node]) -> Node:
    if related:
        old.keep(node, "related", [code.code for one in related for code in one.typeCode])
    return old.finish(node)


def _status(old: Old) -> Node:
    notes = {"version": old.take("annotationVersion"), "authorized by": old.take("authorizedBy")}
    comment = "; ".join(f"{name} {text}" for name, text in notes.items() if text) or None
    node = old.node("AuditTrail", statusCode=old.code(), comment=comment)
    set_unknown(node, "dateTime", "changeReason")
    return old.finish(node)
