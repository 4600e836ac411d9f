"""What a report says of one lesion, or of no one lesion, as annotations: one for each study and author."""

from typing import NamedTuple

from aimgraph.document import Code, Node, make
from aimgraph.document.completion import NOT_CODED, set_unknown
from aimgraph.document.unrecognised import SEGMENT_FRAMES, SUBJECT, keep, keep_foreign
from aimgraph.document.values import in_words, parse_integer
from aimgraph.facts.code_lists import LESION_CODES, OF_A_CHARACTERISTIC, OF_A_SUBJECT, REPORT_SECTION
from aimgraph.facts.findings import ABSENT, PRESENT, UNKNOWN, presence
from aimgraph.facts.time_points import TIME_POINT, TIME_POINT_SCHEME
from aimgraph.formats.cda import names
from aimgraph.formats.cda.annotations import Annotation
from aimgraph.formats.cda.drafts import keep_aside, keep_details
from aimgraph.formats.cda.observed import Observed, Role
from aimgraph.formats.cda.read_numbers import calculation_for, naming_in
from aimgraph.formats.cda.scopes import Scope, Scopes
from aimgraph.formats.cda.studies import Instance
from aimgraph.formats.cda.terms import Qualifier
from aimgraph.terminology.dicom import STORAGE, sop_class_name

_SEGMENTATION = STORAGE + "66.4"


class Tracking(NamedTuple):
    """What a report calls a lesion, and which visit it says this is."""

    label: str = ""
    uid: str = ""
    time_points: tuple[Observed, ...] = ()

    def with_those_in(self, siblings: list[Observed]) -> "Tracking":
        label = next((in_words(one.term) for one in siblings if one.role == Role.LABEL), "")
        uid = next((in_words(one.term) for one in siblings if one.role == Role.TRACKING_UID), "")
        time_points = tuple(one for one in siblings if one.role == Role.TIME_POINT)
        if label or uid:
            return Tracking(label or self.label, uid, time_points or self.time_points)
        return self._replace(time_points=time_points or self.time_points)


class Topic:
    """One that is not a lesion is named after its section."""

    def __init__(self, scopes: Scopes, tracking: Tracking, *, is_lesion: bool) -> None:
        self.scopes, self.tracking, self.is_lesion = scopes, tracking, is_lesion
        self.model, self.log = scopes.model, scopes.log
        self.annotations: dict[object, Annotation] = {}
        self.elsewhere: list[tuple[Observed, Scope]] = []  # what it holds that is another topic
        self.first: Observed | None = None  # its first finding

    def annotation(self, scope: Scope) -> Annotation:
        key = (scope.studies, scope.author, scope.subject)
        if key not in self.annotations:
            self.annotations[key] = Annotation(scope, self.model, self.log)
        return self.annotations[key]

    def add(self, observed: Observed, scope: Scope, without: frozenset[Observed] = frozenset()) -> None:
        """`scope` is the entry's own. A finding is read `without` the measurements that are another topic's."""
        annotation = self.annotation(scope)
        for site in scope.sites:
            annotation.site(site)
        if observed.role == Role.MEASUREMENT:
            self._measurement(observed, scope, None)
        elif observed.role == Role.OBJECT:
            self._object(observed, annotation, None)
        elif observed.role == Role.ANSWER and observed.is_conclusion and not observed.parts and not scope.subject:
            self._inference(observed, annotation)
        elif observed.role in (Role.ANSWER, Role.SENTENCE):
            self._finding(observed, scope, without)

    def add_holder(self, observed: Observed, scope: Scope) -> None:
        """A sentence or a group, without what it holds."""
        annotation = self.annotation(scope)
        holder = self._observation(observed, scope) if observed.role == Role.SENTENCE else annotation.note
        for part in observed.with_role(Role.OBJECT):
            self._object(part, annotation, None)
        for part in observed.with_role(Role.OTHER):
            keep_aside(holder, part.entry, self.log)

    def _inference(self, observed: Observed, annotation: Annotation) -> None:
        uid = annotation.free_uid(observed.entry.uid)
        node = make(self.model, "InferenceEntity", uniqueIdentifier=uid, typeCode=[observed.term])
        set_unknown(node, "imageEvidence", *(["isPresent"] if observed.presence == UNKNOWN else []))
        if observed.presence == ABSENT:
            vars(node)["isPresent"] = False
        node.typeCode.extend(qualifier.value for qualifier in observed.qualifiers)
        keep_details(node, observed.entry, self.log, "methodCode")
        annotation.note.inferenceEntity.append(node)

    def _observation(self, observed: Observed, scope: Scope) -> Node:
        """What is found in a fetus or a specimen describes that, so that no search takes it for the patient's."""
        annotation, entry = self.annotation(scope), observed.entry
        if scope.subject and observed.presence == PRESENT:
            node = annotation.observation(
                Code(displayName=scope.subject, details=NOT_CODED), OF_A_SUBJECT, None, PRESENT
            )
            annotation.characteristic(node, observed.term, observed.question, observed.label)
        else:
            node = annotation.observation(observed.term, observed.question, observed.label, observed.presence)
        vars(node)["place"] = entry.place
        if uid := annotation.free_uid(entry.uid):
            vars(node)["uniqueIdentifier"] = uid
        if entry.text and entry.text != observed.term.meaning:
            vars(node)["comment"] = entry.text
        self._qualify(node, observed, annotation)
        keep_details(node, entry, self.log, "methodCode")
        return node

    def _qualify(self, node: Node, observed: Observed, annotation: Annotation) -> None:
        for name, value in observed.qualifiers:
            annotation.characteristic(node, value, name, name.meaning if name else None)

    def _finding(self, observed: Observed, scope: Scope, without: frozenset[Observed]) -> Node:
        annotation = self.annotation(scope)
        node = self._observation(observed, scope)
        if observed.role == Role.ANSWER:
            is_better = not self.first or (self.first.describes_another and observed.is_finding)
            self.first = observed if is_better else self.first
            for site in scope.sites:
                annotation.link(node, "isFoundIn", annotation.site(site))
        self.tracking = self.tracking.with_those_in(observed.parts)
        self._parts(observed, scope, _Holder(observed, node, scope), without)
        return node

    def _parts(self, observed: Observed, scope: Scope, holder: "_Holder", without: frozenset[Observed]) -> None:
        annotation = self.annotation(scope)
        for part in observed.parts:
            inner = self.scopes.within(part, scope)
            if (
                part in without
                or part.denial
                or part.role in (Role.SITE, Role.LABEL, Role.TRACKING_UID, Role.TIME_POINT)
            ):
                continue
            if not inner or part.role == Role.OTHER:
                keep_aside(holder.node, part.entry, self.log)
            elif part.role == Role.OBJECT:
                self._object(part, annotation, holder.node)
            elif part.role == Role.MEASUREMENT:
                self._measurement(part, inner, holder)
            elif part.role == Role.GROUP:
                self._parts(part, inner, holder, without)
            elif part.role != Role.SIDE or not observed.sites:
                self._describe(part, inner, holder, without)

    def _describe(self, part: Observed, scope: Scope, holder: "_Holder", without: frozenset[Observed]) -> None:
        """AIM's characteristics have no presence, site or time of their own. One that needs them is a finding."""
        if self.scopes.is_another_topic(part, scope, holder.scope):
            self.elsewhere.append((part, scope))
            return
        annotation = self.annotation(scope)
        is_evidence = part.entry.relationship == "SPRT" and part.is_finding and not part.describes_another
        is_not_there = part.role == Role.ANSWER and part.presence != PRESENT
        if annotation is not self.annotation(holder.scope) or is_evidence or is_not_there:
            first = self.first
            self._finding(part, scope, without)
            self.first = first
            return
        label = part.label if part.question else None
        node = annotation.characteristic(holder.node, part.term, part.question, label)
        self._qualify(holder.node, part, annotation)
        keep_details(node, part.entry, self.log, "methodCode")
        within = holder if part.role == Role.SENTENCE else holder._replace(characteristic=part)
        self._parts(part, scope, within, without)

    def _measurement(self, observed: Observed, scope: Scope, holder: "_Holder | None") -> Node:
        annotation, entry = self.annotation(scope), observed.entry
        naming = naming_in(entry)
        modifiers = [part for part in observed.with_role(Role.ANSWER, Role.SIDE) if _is_modifier(part)]
        naming.qualifiers.extend(Qualifier(part.entry.question, part.term) for part in modifiers)
        if holder and holder.characteristic:
            naming.qualifiers.append(Qualifier(holder.characteristic.question, holder.characteristic.term))
        if scope.subject:
            naming.qualifiers.append(Qualifier(OF_A_SUBJECT, names.own(scope.subject, scope.subject)))
        node = calculation_for(entry, naming, self.model, self.log)
        vars(node)["uniqueIdentifier"] = annotation.free_uid(entry.uid)
        annotation.note.calculationEntity.append(node)
        keep_details(node, entry, self.log)
        if holder and holder.characteristic:
            node.questionTypeCode.append(OF_A_CHARACTERISTIC)
        if holder and (finding := self._finding_in(annotation, holder)):
            annotation.link(finding, "has", node)
        for site in scope.sites:
            own_site = annotation.site(site)
            if observed.sites:
                annotation.link(own_site, "has", node)
        self.tracking = self.tracking.with_those_in(observed.parts)
        for part in observed.parts:
            if part not in modifiers:
                self._under_a_measurement(part, scope, node)
        return node

    def _under_a_measurement(self, part: Observed, scope: Scope, calculation: Node) -> None:
        annotation, inner = self.annotation(scope), self.scopes.within(part, scope)
        if not inner or part.role in (Role.OTHER, Role.GROUP):
            keep_aside(calculation, part.entry, self.log)
        elif part.role == Role.OBJECT:
            self._object(part, annotation, calculation)
        elif part.role == Role.MEASUREMENT and self.scopes.is_elsewhere(inner, scope):
            self.elsewhere.append((part, inner))
        elif part.role == Role.MEASUREMENT:
            used = self._measurement(part, inner, None)
            if part.entry.relationship == "SPRT":
                annotation.link(calculation, "uses", used)
        elif part.role in (Role.ANSWER, Role.SENTENCE):
            finding = self._finding(part, inner, frozenset())
            if part.is_finding:
                annotation.link(finding, "has", calculation)

    def _finding_in(self, annotation: Annotation, holder: "_Holder") -> Node | None:
        """A finding that was measured in another study too was there then."""
        if not holder.observed.term.code:
            return None
        if annotation is self.annotation(holder.scope):
            return holder.node
        if presence(holder.node) != PRESENT or LESION_CODES.implied(holder.observed.term):
            return None
        known = (one for one in annotation.note.imagingObservationEntity if one.typeCode == holder.node.typeCode)
        return next(known, None) or annotation.observation(
            holder.node.typeCode[0], next(iter(holder.node.questionTypeCode), None), holder.node.label, PRESENT
        )

    def _object(self, observed: Observed, annotation: Annotation, holder: Node | None) -> None:
        entry = observed.entry
        instance = self.scopes.studies.instance(entry)
        name = sop_class_name(instance.sop_class)
        if instance.sop_class == _SEGMENTATION:
            self._segmentation(observed, instance, annotation, holder)
        elif "Image" in name or name == instance.sop_class:
            annotation.images.append((holder, instance))
            if entry.frames:  # AIM has a frame only for a shape
                keep_foreign(
                    holder or annotation.note, "cda:frames", {instance.uid: entry.frames}, self.log, entry.place
                )
        else:
            keep_aside(holder or annotation.note, entry, self.log)
        for part in observed.with_role(Role.OBJECT):
            self._object(part, annotation, holder)

    def _segmentation(
        self, observed: Observed, instance: Instance, annotation: Annotation, holder: Node | None
    ) -> None:
        """A report does not say which segment is meant."""
        masks = annotation.note.segmentationEntity
        mask = next((one for one in masks if one.sopInstanceUid == instance.uid), None)
        if not mask:
            source = next((part.entry.uid for part in observed.with_role(Role.OBJECT)), None)
            mask = make(
                self.model,
                "DicomSegmentationEntity",
                sopInstanceUid=instance.uid,
                sopClassUid=instance.sop_class,
                studyInstanceUid=instance.study.uid or None,
                seriesInstanceUid=instance.series.uid or None,
                referencedSopInstanceUid=source,
                place=observed.entry.place,
            )
            set_unknown(mask, "referencedSopInstanceUid")
            if observed.entry.frames:
                keep(mask, SEGMENT_FRAMES, [parse_integer(frame)[0] for frame in observed.entry.frames])
            masks.append(mask)
        if holder:
            annotation.link(holder, "references", mask)

    def finish(self, made_up_uid: str) -> list[Annotation]:
        """`made_up_uid` ties the annotations of a lesion that the report does not name."""
        tracking = self.tracking
        uid = tracking.uid or (made_up_uid if len(self.annotations) > 1 and not tracking.label else "")
        for annotation in self.annotations.values():
            note, scope = vars(annotation.note), annotation.scope
            section = scope.section
            if self.is_lesion and not scope.subject:
                note.update(name=tracking.label or "Unnamed", typeCode=[self._kind()])
                if uid:
                    note["trackingUniqueIdentifier"] = uid
                if section.role:
                    annotation.note.annotationRoleEntity.append(
                        make(self.model, "AnnotationRoleEntity", roleCode=section.role)
                    )
                if section.title and section.title != tracking.label:
                    note["comment"] = section.title
            else:
                note["name"] = section.title or in_words(section.code) or REPORT_SECTION.meaning
                note["typeCode"] = [*filter(None, [section.code]), REPORT_SECTION]
            if scope.subject:
                keep(annotation.note, SUBJECT, scope.subject)
            for one in tracking.time_points:
                given_for = self.scopes.within(one, self.scopes.of_section(section))
                if len(self.annotations) == 1 or (given_for and given_for.studies == scope.studies):
                    annotation.note.annotationRoleEntity.append(self._time_point(one))
            annotation.add_references()
        return list(self.annotations.values())

    def _kind(self) -> Code:
        """A role or a state that is denied must not become the annotation's type, which would state it."""
        if not self.first:
            return names.MEASUREMENT_GROUP
        is_stated = self.first.presence == PRESENT
        is_denied = self.first.presence == ABSENT and not self.first.describes_another
        return self.first.term if (is_stated or is_denied) and not self.first.question else names.FINDING

    def _time_point(self, observed: Observed) -> Node:
        term, question = observed.term, observed.entry.question
        if not term.code:
            term, question = Code(term.meaning, TIME_POINT_SCHEME, term.meaning), TIME_POINT
        return make(self.model, "AnnotationRoleEntity", roleCode=term, questionTypeCode=[question])


class _Holder(NamedTuple):
    """A finding, with the characteristic of it that is being read."""

    observed: Observed
    node: Node
    scope: Scope
    characteristic: Observed | None = None


def _is_modifier(part: Observed) -> bool:
    """An answer to a question about a measurement, such as its derivation."""
    return part.question is not None and part.presence == PRESENT and not part.parts
