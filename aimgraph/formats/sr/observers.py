"""Who made a report, or a part of it (TID 1002)."""

from typing import Any, NamedTuple

from aimgraph.document import Code
from aimgraph.document.values import parse_integer
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import Item

DEVICE_ROLE = "Device"
_NCI_LOGIN_NAME, _NCI_NUMBER_IN_ROLE = Code("zzz026", "99NCIAIM"), Code("zzz045", "99NCIAIM")


class Observer(NamedTuple):
    """The fields of AIM's User."""

    name: str
    loginName: str | None = None
    roleInTrial: str | None = None
    numberWithinRoleOfClinicalTrial: Any = None


def take_observer(item: Item) -> Observer | None:
    """The first person, or else the first device. Any others stay in the item, and are kept."""
    for kind in item.children[:]:
        if kind.is_named(codes.OBSERVER_TYPE):  # NCI's reports nest the rest below it
            position = item.children.index(kind) + 1
            item.children[position:position], kind.children = kind.children, []
    if (name := item.take_one(codes.PERSON_NAME, "PNAME", "TEXT")) is not None:
        _take_type(item, is_device=False)
        login = item.take_one(codes.LOGIN_NAME, "TEXT") or item.take_one(_NCI_LOGIN_NAME, "TEXT")
        role = item.take_one(codes.ROLE, "CODE")
        number = item.take_one(codes.NUMBER_IN_ROLE, "TEXT") or item.take_one(_NCI_NUMBER_IN_ROLE, "TEXT")
        return Observer(name, login, role and role.meaning, number and parse_integer(number)[0])
    if uid := item.take_one(codes.DEVICE_UID, "UIDREF"):
        _take_type(item, is_device=True)
        model_name = item.find(codes.DEVICE_MODEL, "TEXT")
        name = item.take_one(codes.DEVICE_NAME, "TEXT") or (model_name.value if model_name else "")
        return Observer(name, uid, DEVICE_ROLE)
    return None


def _take_type(item: Item, *, is_device: bool) -> None:
    kinds = [child for child in item.children if child.is_named(codes.OBSERVER_TYPE) and child.type == "CODE"]
    item.without([kind for kind in kinds if (kind.value.code == codes.DEVICE.code) == is_device][:1])
