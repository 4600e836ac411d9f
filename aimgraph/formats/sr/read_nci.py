"""The SR that NCI's AIM 3 toolkit wrote: one annotation, under private codes."""

from aimgraph.document import Code, Node, make
from aimgraph.document.completion import scalar_result
from aimgraph.document.values import clean_uid, parse_integer
from aimgraph.formats.sr import codes
from aimgraph.formats.sr.items import SHAPES, Item
from aimgraph.formats.sr.private import absorb
from aimgraph.formats.sr.read_group import Group


def nci(number: int) -> Code:
    return Code(f"zzz{number:03}", "99NCIAIM")


REPORT, ANNOTATION, VERSION = map(nci, (1, 2, 3))
_NO = Code("R-00339", "SRT")


class NciGroup(Group):
    def read(self) -> Node:
        item, note = self.item, self.note
        fields = {
            "uniqueIdentifier": item.take_one(codes.TRACKING_UID, "UIDREF"),
            "name": item.take_one(codes.TRACKING_ID, "TEXT"),
            "comment": item.take_one(codes.COMMENT, "TEXT"),
        }
        vars(note).update({name: value for name, value in fields.items() if value})
        note.typeCode.extend(one.value for one in item.take(nci(5), types=("CODE",)))
        note.imagingPhysicalEntity.extend(
            self.term("ImagingPhysicalEntity", one) for one in item.take(nci(8), types=("CODE",))
        )
        for one in item.take(nci(9), types=("CODE",)):
            parts = [self.term("ImagingObservationCharacteristic", part) for part in one.take(nci(10), types=("CODE",))]
            note.imagingObservationEntity.append(self.term("ImagingObservationEntity", one))
            note.imagingObservationEntity[-1].imagingObservationCharacteristic.extend(parts)
        note.calculationEntity.extend(map(self.measurement, item.take(nci(11), types=("CONTAINER",))))
        for markup in item.take(nci(30), types=("CONTAINER",)):
            for one in markup.take(nci(22)):
                self.figure(one)
            absorb(markup, note, self.log)
        return note

    def term(self, class_name: str, item: Item) -> Node:
        node = self.entities.node(class_name, item, typeCode=[item.value], comment=item.take_one(codes.COMMENT, "TEXT"))
        return absorb(item, node, self.log)

    def measurement(self, item: Item) -> Node:
        uid = clean_uid(item.take_one(codes.TRACKING_UID, "UIDREF")) or None
        kinds = [one.value for one in item.take(codes.METHOD, types=("CODE",))]
        description = item.take_one(codes.dcm("112034", "Calculation Description"), "TEXT")
        node = make(
            self.model,
            "CalculationEntity",
            place=item.place,
            uniqueIdentifier=uid,
            typeCode=kinds,
            description=description,
        )
        for one in item.take(nci(15), types=("NUM",)):
            unit, label = one.value.unit and one.value.unit.code, one.take_one(nci(18), "TEXT") or ""
            node.calculationResult.append(absorb(one, scalar_result(self.model, one.value.text, unit, label), self.log))
        return absorb(item, node, self.log)

    def figure(self, item: Item) -> None:
        flag, number = item.take_one(nci(21), "CODE"), item.take_one(codes.TRACKING_ID, "TEXT")
        for shape in (shape for one in item.take(types=SHAPES) for shape in self.entities.shapes_at(one)):
            vars(shape)["includeFlag"] = not (flag and flag[:2] == _NO[:2])
            vars(shape).update({"shapeIdentifier": parse_integer(number)[0]} if number else {})
        absorb(item, self.note, self.log)
