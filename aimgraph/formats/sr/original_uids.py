"""Other objects' UIDs that DICOM does not allow. A valid one stands in, and a private item has the original."""

from collections.abc import Iterable

from aimgraph.document.uids import valid_uid
from aimgraph.formats.sr.decode import Decoded
from aimgraph.formats.sr.items import CONTAINS, CONTEXT, Graphic, Item, Reference
from aimgraph.formats.sr.private import private

_ORIGINALS, _ORIGINAL = private("originalUids"), private("originalUid")


def listing(originals: Iterable[str]) -> Item:
    return Item(CONTAINS, "CONTAINER", _ORIGINALS, None, [Item(CONTEXT, "TEXT", _ORIGINAL, uid) for uid in originals])


def restore(report: Decoded) -> None:
    listed = [one for container in report.root.take(_ORIGINALS) for one in container.take(types=("TEXT",))]
    originals = {valid_uid(one.value): one.value for one in listed}
    if not originals:
        return

    def original(uid: str) -> str:
        return str(originals.get(uid, uid))

    def referring(to: Reference) -> Reference:
        return to._replace(uid=original(to.uid), study=original(to.study), series=original(to.series))

    report.header["StudyInstanceUID"] = original(report.header["StudyInstanceUID"])
    report.evidence = {original(uid): referring(one) for uid, one in report.evidence.items()}
    report.predecessors = [*map(referring, report.predecessors)]
    for item in report.root.walk():
        if isinstance(item.value, Reference):
            item.value = referring(item.value)
        elif isinstance(item.value, Graphic):
            item.value = item.value._replace(frame_of_reference=original(item.value.frame_of_reference))
        elif item.type == "UIDREF":
            item.value = original(item.value)
