"""The ISO 21090 datatypes that AIM uses, as XML has them."""

from typing import NamedTuple


class Datatype(NamedTuple):
    """Attributes and children are `name:type`, with spaces between. A child that may repeat ends in `*`, and an
    attribute that is required in `!`. A type that begins with a small letter is XML Schema's."""

    base: str = ""
    attributes: str = ""
    children: str = ""


ENUMERATIONS = {
    "NullFlavor": "NI INV OTH NINF PINF UNC DER UNK ASKU NAV QS NASK TRC MSK NA",
    "UpdateMode": "A AU U R I D REF K",
    "IdentifierScope": "BUSN OBJ VER VW",
    "IdentifierReliability": "ISS VRF USE",
    "UncertaintyType": "U N LN G E X2 T F B",
    "CodingRationale": "O P R S",
}
# An attribute of this type holds any number of its values.
LISTS = ("CodingRationale",)
ABSTRACT = ("ANY", "QTY")
DATATYPES = {
    "ANY": Datatype(
        attributes="validTimeLow:string validTimeHigh:string controlActRoot:string controlActExtension:string "
        "nullFlavor:NullFlavor flavorId:string updateMode:UpdateMode"
    ),
    "BL": Datatype("ANY", "value:boolean"),
    "II": Datatype(
        "ANY",
        "root:string extension:string identifierName:string displayable:boolean scope:IdentifierScope "
        "reliability:IdentifierReliability",
    ),
    "ST": Datatype("ANY", "value:string language:string", "translation:ST*"),
    "SC": Datatype("ST", children="code:CD"),
    "CD": Datatype(
        "ANY",
        "code:string codeSystem:string codeSystemName:string codeSystemVersion:string valueSet:string "
        "valueSetVersion:string id:ID codingRationale:CodingRationale",
        "displayName:ST originalText:ED.Text qualifier:CR* group:CDGroup* translation:CD* source:XReference",
    ),
    "PQR": Datatype("CD", "value:double precision:int"),
    "CR": Datatype(attributes="inverted:boolean", children="name:CD value:CD"),
    "CDGroup": Datatype(children="qualifier:CR*"),
    "XReference": Datatype(attributes="xref:IDREF!"),
    "ED.Text": Datatype("ANY", "value:string mediaType:string! charset:string language:string", "reference:anyType"),
    "QTY": Datatype(
        "ANY",
        "expressionLanguage:string uncertaintyType:UncertaintyType",
        "expression:anyType originalText:ED.Text uncertainty:QTY",
    ),
    "INT": Datatype("QTY", "value:int"),
    "REAL": Datatype("QTY", "value:double precision:int"),
    "TS": Datatype("QTY", "value:string"),
    "PQ": Datatype("QTY", "value:double precision:int unit:string codingRationale:CodingRationale", "translation:PQR*"),
    # What `xsi:type` may name. Their own limits are not checked.
    "BL.NonNull": Datatype("BL"),
    "ST.NT": Datatype("ST"),
    "SC.NT": Datatype("SC"),
    **dict.fromkeys(("CD.CE", "CD.CV", "CD.CE.None"), Datatype("CD")),
    **dict.fromkeys(("INT.NonNeg", "INT.Positive"), Datatype("INT")),
    **dict.fromkeys(("TS.Date", "TS.Date.Full", "TS.DateTime", "TS.DateTime.Full", "TS.Birth"), Datatype("TS")),
}


def enumerated_attributes() -> dict[str, list[str]]:
    """The attributes that take one of a few values. `nullFlavor` has a rule of its own."""
    found = {}
    for datatype in DATATYPES.values():
        for name, kind in (attribute.split(":") for attribute in datatype.attributes.split()):
            if kind in ENUMERATIONS and kind not in (*LISTS, "NullFlavor"):
                found[name] = ENUMERATIONS[kind].split()
    return found
