"""The annotation that is made of another writer's entries on one topic."""

from copy import deepcopy

from aimgraph.base.report import Log
from aimgraph.document import Code, Node, make
from aimgraph.document.completion import set_unknown
from aimgraph.facts.findings import ABSENT, UNKNOWN, side_of_site
from aimgraph.formats.cda.drafts import Draft
from aimgraph.formats.cda.scopes import Scope
from aimgraph.formats.cda.sites import kind_of
from aimgraph.formats.cda.studies import Instance, Series, Study, reference
from aimgraph.model import Model


class Annotation(Draft):
    """One topic in one study, by one author."""

    def __init__(self, scope: Scope, model: Model, log: Log) -> None:
        super().__init__(make(model, "ImageAnnotation", dateTime=scope.time or None, place=scope.place), scope.author)
        self.scope, self.model, self.log = scope, model, log
        self.images: list[tuple[Node | None, Instance]] = []
        self.uids: set[str | None] = set()

    def free_uid(self, uid: str | None) -> str | None:
        """Statements go by UID, so an entry that repeats another's must do without."""
        is_free = uid not in self.uids
        self.uids.add(uid)
        return uid if is_free else None

    def site(self, given: Node) -> Node:
        """One that an earlier site equals, or only adds a side to, is that site."""
        sites: list[Node] = self.note.imagingPhysicalEntity
        for site in sites:
            is_plain = not given.imagingPhysicalEntityCharacteristic
            is_alike = side_of_site(site) == side_of_site(given) and _parts(given) <= _parts(site)
            if kind_of(site) == kind_of(given) and (is_plain or is_alike):
                return site
        sites.append(deepcopy(given))
        return sites[-1]

    def observation(self, term: Code, question: Code | None, label: str | None, state: str) -> Node:
        node = self._answer("ImagingObservationEntity", term, question, label)
        if state == ABSENT:
            vars(node)["isPresent"] = False
        elif state == UNKNOWN:
            set_unknown(node, "isPresent")
        self.note.imagingObservationEntity.append(node)
        return node

    def characteristic(self, holder: Node, term: Code, question: Code | None, label: str | None) -> Node:
        part = self._answer("ImagingObservationCharacteristic", term, question, label)
        holder.imagingObservationCharacteristic.append(part)
        return part

    def _answer(self, class_name: str, term: Code, question: Code | None, label: str | None) -> Node:
        return make(
            self.model, class_name, typeCode=[term], questionTypeCode=[question] if question else [], label=label
        )

    def add_references(self) -> None:
        """One for each series. Where its findings and measurements rest on different images, each has its own."""
        by_holder: dict[int, set[str]] = {}
        for holder, image in self.images:
            by_holder.setdefault(id(holder), set()).add(image.uid)
        are_shared = len(set(map(frozenset, by_holder.values()))) <= 1
        own_study = self.scope.studies[0] if len(self.scope.studies) == 1 else Study()
        groups: dict[tuple[int, Study, Series], tuple[Node | None, dict[str, Instance]]] = {}
        for holder, image in self.images:
            study = image.study if image.study.uid not in ("", own_study.uid) else own_study
            key = (0 if are_shared else id(holder), study, image.series)
            groups.setdefault(key, (None if are_shared else holder, {}))[1][image.uid] = image
        for (_, study, series), (holder, images) in groups.items():
            node = reference(self.model, study, series, images.values())
            self.note.imageReferenceEntity.append(node)
            if holder:
                self.link(node, "has", holder)
        for study in self.scope.studies:
            if all(study != with_images for _, with_images, _ in groups):
                self.note.imageReferenceEntity.append(reference(self.model, study, Series(), []))


def _parts(site: Node) -> set[str | None]:
    return {part.typeCode[0].code for part in site.imagingPhysicalEntityCharacteristic}
