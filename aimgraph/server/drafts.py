"""What the drawing page sends, and the annotation that it stands for: a new one, or a correction."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field, fields
from typing import Any

from aimgraph import aim
from aimgraph.aim.trial import entity_for
from aimgraph.base.report import Log
from aimgraph.document import Code, Document, Node, is_a, walk
from aimgraph.document.checked import DEFAULTS, new_uid
from aimgraph.document.document import image_uids, members, statements_of
from aimgraph.document.statements import ENDS
from aimgraph.document.values import in_words
from aimgraph.facts import code_lists
from aimgraph.facts.answers import answers_of
from aimgraph.facts.content import Content, Ties
from aimgraph.facts.findings import parts_of
from aimgraph.facts.measurements import quantity_of
from aimgraph.facts.sightings import Sighting
from aimgraph.facts.states import ROLES, STATES
from aimgraph.images.archive import study_date
from aimgraph.server.exchange import RefusalError
from aimgraph.server.marks import Marked
from aimgraph.server.questions import Form, answering, entities
from aimgraph.terminology.schemes import OWN_SCHEME, code_of, is_iri

ROLE_CODES = {
    code_lists.TARGET: aim.TARGET,
    code_lists.NON_TARGET: aim.NON_TARGET,
    code_lists.NEW: aim.NEW,
    code_lists.BENIGN: aim.NON_CANCER,
}
STATE_CODES = {
    code_lists.THERE: aim.PRESENT,
    code_lists.GONE: aim.RESOLVED,
    code_lists.PROGRESSED: aim.PROGRESSED,
    code_lists.EQUIVOCAL: aim.EQUIVOCAL,
    code_lists.TOO_SMALL: aim.TOO_SMALL,
    code_lists.NOT_EVALUABLE: aim.NOT_EVALUABLE,
}
_CORRECTED, _BY_THE_READER = Code("Corrected", OWN_SCHEME, "Corrected"), Code("Correction", OWN_SCHEME, "Correction")
_CONTROLS = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST = 1000


@dataclass
class Draft:
    """`follows` and `corrects` name an annotation as a path does. A site or finding is a concept and its words.

    A correction changes only what `changed` names: fields, or the keys of a template's questions.
    """

    study: str = ""
    series: str = ""
    uid: str = ""
    frame: int = 1
    tool: str = ""
    points: list[Any] = field(default_factory=list)
    label: str = ""
    reader: str = ""
    site: list[str] = field(default_factory=list)
    finding: list[str] = field(default_factory=list)
    role: str = ""
    state: str = ""
    time_point: str = ""
    template: str = ""
    answers: dict[str, list[str]] = field(default_factory=dict)
    follows: str = ""
    corrects: str = ""
    reason: str = ""
    changed: list[str] = field(default_factory=list)
    accepted: list[str] = field(default_factory=list)  # the doubts that the reader has seen, and saves in spite of


def read_draft(body: bytes) -> Draft:
    try:
        draft, blank = Draft(**json.loads(body)), Draft()
        if any(type(getattr(draft, one.name)) is not type(getattr(blank, one.name)) for one in fields(Draft)):
            raise TypeError
        texts = [value for value in vars(draft).values() if isinstance(value, str)]
        texts += [
            *draft.site,
            *draft.finding,
            *draft.changed,
            *(one for some in draft.answers.values() for one in some),
        ]
        if not all(isinstance(doubt, str) for doubt in draft.accepted):
            raise TypeError
        is_plain = all(len(text) <= _LONGEST and not _CONTROLS.search(text) for text in texts)
    except (ValueError, TypeError, RecursionError):
        raise RefusalError(400, "The request is not a drawing.") from None
    if not is_plain:
        raise RefusalError(422, f"A text has a control character, or more than {_LONGEST} characters.")
    if draft.role not in ("", *ROLE_CODES) or draft.state not in ("", *STATE_CODES):
        raise RefusalError(400, "There is no such role or state.")
    draft.label, draft.reader, draft.reason = draft.label.strip(), draft.reader.strip(), draft.reason.strip()
    return draft


def new_annotation(draft: Draft, drawn: Marked, form: Form | None, followed: Sighting | None) -> Document:
    parts: list[Any] = []
    more: dict[str, Any] = {"trackingUniqueIdentifier": new_uid()}
    if form:
        parts += [entity for question in form.questions for entity in entities(question, draft.answers)]
        more |= {"templateUid": form.uid} | ({"typeCode": form.term} if form.term.code else {})
    if draft.site:
        parts.append(aim.site(_term(draft.site), label="Location"))
    if draft.finding:
        parts.append(aim.finding(_term(draft.finding), label="Finding"))
    parts += [codes[word] for codes, word in ((ROLE_CODES, draft.role), (STATE_CODES, draft.state)) if word]
    if draft.time_point.strip():
        parts.append(aim.time_point(draft.time_point.strip()))
    if followed:
        more["trackingUniqueIdentifier"] = next(iter(followed.annotation.lesion_uids), None)
        if followed.study.date < study_date(drawn.plane.header) and followed.annotation.uid:
            more["precedentReferencedAnnotationUid"] = followed.annotation.written_uid
    parts += [node for shape, numbers in drawn.shapes for node in (shape, *numbers)]
    document = aim.document(aim.annotation(draft.label, drawn.plane.header, *parts, **more), reader=draft.reader)
    _state_what_belongs_together(document, drawn)
    return document


def correction(
    draft: Draft, drawn: Marked | None, form: Form | None, old: Document, sighting: Sighting
) -> tuple[Document, list[str]]:
    """Its precedent counts for nothing afterwards, so it starts as a copy. Also says what it does not take over."""
    note = old.annotations[sighting.position]
    content = Content(note, Ties(old), Log())
    dropped: list[Node] = []
    losses = list(_losses(draft, content))
    if "label" in draft.changed:
        note.name = draft.label
    if "site" in draft.changed:
        dropped += content.sites
        note.imagingPhysicalEntity += [aim.site(_term(draft.site), label="Location")] if draft.site else []
    if "finding" in draft.changed:
        dropped += _change_finding(note, content, draft)
    if "role" in draft.changed:
        dropped += _change_answer(note, ROLES, ROLE_CODES.get(draft.role))
    if "state" in draft.changed:
        dropped += _change_answer(note, STATES, STATE_CODES.get(draft.state))
    for question in form.questions if form else ():
        if question.key in draft.changed:
            dropped += answering(question, getattr(note, question.field))
            setattr(note, question.field, [*getattr(note, question.field), *entities(question, draft.answers)])
    losses += _redraw(note, drawn, dropped) if drawn else []
    _take_out(note, dropped)
    precedent = note.uniqueIdentifier
    _renew_uids(note)
    note.precedentReferencedAnnotationUid, note.dateTime = precedent, DEFAULTS["dateTime"]()
    note.auditTrail += [aim.AuditTrail(statusCode=_CORRECTED, changeReason=_BY_THE_READER, comment=draft.reason)]
    kept = {name: getattr(old.root, name) for name in ("user", "equipment", "person", "description")}
    document = aim.document(note, reader=sighting.facts.reader or "unknown", **kept)  # type: ignore[arg-type]
    _state_what_belongs_together(document, drawn)
    return document, losses


def _losses(draft: Draft, content: Content) -> Iterator[str]:
    """The form shows one site and one finding, and an annotation may say more."""

    def names(nodes: list[Node]) -> str:
        return ", ".join(dict.fromkeys(in_words(term) for node in nodes for term in node.typeCode))

    unseen = [*content.sites[1:], *(part for site in content.sites for part in parts_of(site))]
    if "site" in draft.changed and unseen:
        yield f"These go with the old site: {names(unseen)}."
    if "finding" in draft.changed and content.findings and (parts := parts_of(content.findings[0])):
        fate = f"would describe {draft.finding[-1]}" if draft.finding else "go with it"
        yield f"The finding {names(content.findings[:1])} goes, and its characteristics {fate}: {names(parts)}."


def _term(given: list[str]) -> Code:
    if len(given) != 2 or not is_iri(given[0]):
        raise RefusalError(422, "Choose a site or a finding from the terms that the search offers.")
    return code_of(*given)


def _change_finding(note: Node, content: Content, draft: Draft) -> list[Node]:
    """A finding keeps its characteristics. Returns what is to go."""
    if draft.finding and content.findings:
        content.findings[0].typeCode = _term(draft.finding)
    elif draft.finding:
        note.imagingObservationEntity += [aim.finding(_term(draft.finding), label="Finding")]
    return [] if draft.finding else content.findings[:1]


def _change_answer(note: Node, kinds: frozenset[str], term: Code | None) -> list[Node]:
    """A template may keep the role or the state on any observation or characteristic. Returns what is to go."""
    _unpack_type(note, kinds)
    holders = []
    for observation in note.imagingObservationEntity:
        for node, whole in ((observation, None), *((part, observation) for part in parts_of(observation))):
            if any(not kinds.isdisjoint(answer.implied) for answer in answers_of(node, whole)):
                holders.append(node)
    if not term:
        return holders
    for node in holders:
        node.typeCode = term
    if not holders:
        note.imagingObservationEntity += [entity_for(term)]
    return []


def _unpack_type(note: Node, kinds: frozenset[str]) -> None:
    """A type such as "Target Lesion Complete Response" gives a role and a state in one. Each gets an entity."""
    codes = ROLE_CODES | STATE_CODES
    for term in list(note.typeCode):
        implied = set(code_lists.LESION_CODES.implied(term))
        if implied & kinds and implied <= codes.keys():
            note.typeCode = [other for other in note.typeCode if other != term] or code_lists.LESION
            note.imagingObservationEntity += [entity_for(codes[word]) for word in sorted(implied)]


def _redraw(note: Node, drawn: Marked, dropped: list[Node]) -> list[str]:
    """The old shapes go, and so do the numbers, which were theirs."""
    fresh = [number for _, numbers in drawn.shapes for number in numbers]
    others = [one for one in note.calculationEntity if not (fresh and quantity_of(one).axis)]  # every tool gives a size
    names = {" ".join(map(in_words, one.typeCode)) for one in others}
    lost = sorted(names - {in_words(one.typeCode[0]) for one in fresh})
    dropped += [*note.markupEntity, *note.segmentationEntity, *note.calculationEntity]
    made: Any = aim.annotation("Redrawn", drawn.plane.header, *(shape for shape, _ in drawn.shapes), *fresh)
    if drawn.plane.uid not in image_uids(note):
        dropped += note.imageReferenceEntity
        note.imageReferenceEntity = [*note.imageReferenceEntity, *made.imageReferenceEntity]
    note.markupEntity = [*note.markupEntity, *made.markupEntity]
    note.calculationEntity = [*note.calculationEntity, *made.calculationEntity]
    return (
        [f"These were measured on the old drawing, and would not be taken over: {', '.join(lost[:20])}."]
        if lost
        else []
    )


def _take_out(note: Node, dropped: list[Node]) -> None:
    """With the statements that name them."""
    leaving = set(map(id, dropped))
    for node in list(walk(note)):
        for name, member in node.uml.fields.items():
            if member.target and member.many and not leaving.isdisjoint(map(id, members(node, name))):
                setattr(node, name, [one for one in members(node, name) if id(one) not in leaving])
    gone = set(map(_uid, dropped)) - set(map(_uid, walk(note)))
    note.imageAnnotationStatement = [one for one in statements_of(note) if gone.isdisjoint(_ends(one))]


def _renew_uids(note: Node) -> None:
    """Two entities with one UID would leave every statement about either in doubt."""
    renewed: dict[str, str] = {}
    for node in walk(note):
        if is_a(node, "Entity"):
            node.uniqueIdentifier = renewed.setdefault(_uid(node), new_uid()) if _uid(node) else new_uid()
    for statement in statements_of(note):
        for end, uid in zip(ENDS, _ends(statement), strict=True):
            if uid in renewed:
                setattr(statement, end + "UniqueIdentifier", renewed[uid])


def _uid(node: Node) -> str:
    return vars(node).get("uniqueIdentifier") or ""


def _ends(statement: Node) -> list[str]:
    return [getattr(statement, end + "UniqueIdentifier") for end in ENDS]


def _state_what_belongs_together(document: Document, drawn: Marked | None) -> None:
    (note,) = document.annotations
    content = Content(note, Ties(document), Log())
    finding = content.findings[0] if len(content.findings) == 1 else None
    said: list[tuple[Any, str, Any]] = []
    if finding and not content.ties.among(finding, content.sites):
        said += [(finding, "isFoundIn", site) for site in content.sites]
    for shape, numbers in drawn.shapes if drawn else ():
        said += [(number, "references", shape) for number in numbers]
        said += [(finding, "isIdentifiedBy", shape), *((finding, "has", one) for one in numbers)] if finding else []
    note.imageAnnotationStatement = [*statements_of(note), *(aim.statement(*one) for one in said)]
