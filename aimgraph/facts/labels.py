"""What a reader calls a lesion, and the UID that a tool tracks it by."""

import re
from functools import lru_cache

from aimgraph.document import Document, Node
from aimgraph.document.document import full_uid, members
from aimgraph.document.identity import patient_key
from aimgraph.document.uids import derived_uid, valid_uid
from aimgraph.document.unrecognised import SUBJECT, kept
from aimgraph.document.values import as_name
from aimgraph.facts import code_lists
from aimgraph.facts.people import patient_id

_TOOL_NAME = re.compile("|".join(code_lists.TOOL_NAMES), re.IGNORECASE)
_DEFAULT_NAME = re.compile("|".join(code_lists.DEFAULT_NAMES), re.IGNORECASE)


def plain_name(name: str | None) -> str:
    """An annotation's name, without the display settings that ePAD appends to it."""
    return as_name(name).partition("~sp1~")[0].strip()


def label_of(annotation: Node) -> str:
    """The user's label, or "" if there is none. It names the fetus or specimen too, so that twins stay apart."""
    label = own_label(annotation)
    if not (label and annotation.unrecognised):
        return label
    return ", ".join([label, *map(str, kept(annotation, SUBJECT))])


def own_label(annotation: Node) -> str:
    """The user's label, wherever the tool put it."""
    if label := as_label(annotation.name):
        return label
    candidates = [seen.__dict__.get("trackingIdentifier") for seen in members(annotation, "lesionObservationEntity")]
    for node in (annotation, *annotation.imagingObservationEntity, *annotation.imagingPhysicalEntity):
        candidates += [term.meaning for term in node.typeCode if term.code in code_lists.FREE_TEXT_CODES]
    # OHIF writes its tool where the label belongs. Any other comment is prose.
    if _TOOL_NAME.fullmatch(plain_name(annotation.name)):
        candidates.append(annotation.comment)
    return next(filter(None, map(as_label, candidates)), "")


def label_to_show(annotation: Node) -> str:
    """For a viewer's caption: the user's label, or else any name but a tool's."""
    name = plain_name(annotation.name)
    return own_label(annotation) or ("" if _TOOL_NAME.fullmatch(name) else name)


def shown_name(annotation: Node) -> str:
    return label_of(annotation) or plain_name(annotation.name)


@lru_cache(maxsize=4096)
def label_key(label: str) -> str:
    """The same for all spellings of one label."""
    return " ".join(label.casefold().split())


def lesion_uids(document: Document, annotation: Node) -> tuple[str, ...]:
    """The tracking UID and the lesion UIDs, in valid form. One that `tracking_uid` made up says nothing new."""
    uids = _given_uids(annotation)
    if not uids:
        return ()
    made_up = uid_for_label(patient_key(document), plain_name(annotation.name))
    return tuple(uid for uid in uids if uid != made_up)


def predecessor_uids(annotation: Node) -> tuple[str, ...]:
    observations = members(annotation, "lesionObservationEntity")
    if not observations:
        return ()
    written = [full_uid(observation, "predecessorLesionTrackingUid") for observation in observations]
    return tuple(valid_uid(uid) for uid in dict.fromkeys(written) if uid)


def whole_of(label: str) -> str:
    """What a fragment's label says that it split from: T01 for CDISC's T01.1. Otherwise ""."""
    whole, _, number = label.rpartition(".")
    return whole.strip() if number.isdecimal() else ""


def tracking_uid(document: Document, annotation: Node) -> str:
    """For formats that need one. Without a UID of its own, a labelled lesion gets the same one at every visit."""
    if uids := _given_uids(annotation):
        return uids[0]
    if patient_id(document) and as_label(annotation.name):
        return uid_for_label(patient_id(document), plain_name(annotation.name))
    return ""


@lru_cache(maxsize=256)
def uid_for_label(patient: str, label: str) -> str:
    return derived_uid("lesion", patient, label)


def _given_uids(annotation: Node) -> list[str]:
    written = [full_uid(annotation, "trackingUniqueIdentifier")]
    for seen in members(annotation, "lesionObservationEntity"):
        written.append(full_uid(seen, "lesionUniqueIdentifier"))
    return [valid_uid(uid) for uid in dict.fromkeys(written) if uid]


@lru_cache(maxsize=4096)
def as_label(text: str | None) -> str:
    """The text, unless it is a tool's name or a default."""
    name = plain_name(text)
    return "" if _TOOL_NAME.fullmatch(name) or _DEFAULT_NAME.fullmatch(name) else name
