"""What DICOM PS3.20 says that an Imaging Report SHALL have, as XPath. Each rule names its section."""

from copy import deepcopy

from lxml import etree

from support import schema

NAMESPACES = {"h": "urn:hl7-org:v3", "d": "urn:dicom-org:ps3-20", "xsi": "http://www.w3.org/2001/XMLSchema-instance"}
DCM, LOINC, SNOMED = "1.2.840.10008.2.16.4", "2.16.840.1.113883.6.1", "2.16.840.1.113883.6.96"


def template(root):
    return f"h:templateId/@root='{root}'"


def code(value, system, tag="code"):
    return f"h:{tag}[@code='{value}' and @codeSystem='{system}']"


def one(*paths):
    return [f"count({path})=1" for path in paths]


def section(*more):
    return [*one("h:id", "h:title", "h:text"), *more]


CODED, QUANTITY = template("2.16.840.1.113883.10.20.6.2.13"), template("2.16.840.1.113883.10.20.6.2.14")
INSTANCE, CATALOG = template("1.2.840.10008.9.18"), template("2.16.840.1.113883.10.20.6.1.1")
SUBSECTION = template("1.2.840.10008.9.10")
_BODY = "h:component/h:structuredBody/h:component/h:section"
_OBSERVATION = [
    "self::h:observation[@classCode='OBS' and @moodCode='EVN']",
    *one("h:id", "h:code", "h:value", "h:targetSiteCode"),
    "h:statusCode/@code='completed'",
    "starts-with(h:text/h:reference/@value, '#')",
]
RULES = {
    ("7.1", "/h:ClinicalDocument"): [
        *map(template, ("1.2.840.10008.9.1", "1.2.840.10008.9.20", "1.2.840.10008.9.21")),
        code("18748-4", LOINC),
        *one(f"{_BODY}[{template('1.2.840.10008.9.3')}]", f"{_BODY}[{template('1.2.840.10008.9.5')}]"),
        "not(//h:regionOfInterest)",
    ],
    ("8.1", "/h:ClinicalDocument"): [
        "h:typeId[@root='2.16.840.1.113883.1.3' and @extension='POCD_HD000040']",
        *one("h:id/@root", "h:title", "h:effectiveTime", "h:confidentialityCode/@code", "h:languageCode/@code"),
        "h:recordTarget/h:patientRole[h:id and h:addr and h:telecom]",
        "h:recordTarget/h:patientRole/h:patient[h:name and h:administrativeGenderCode and h:birthTime]",
        "h:author[h:time]/h:assignedAuthor[h:id and h:addr and h:telecom and h:assignedPerson/h:name]",
        "h:custodian//h:representedCustodianOrganization[h:id and h:name and h:addr and h:telecom]",
    ],
    ("8.2", "/h:ClinicalDocument"): [
        *one("h:componentOf/h:encompassingEncounter/h:effectiveTime"),
        *one("h:participant[@typeCode='REF']/h:associatedEntity[@classCode='PROV']/h:associatedPerson/h:name"),
        "h:inFulfillmentOf/h:order",
        "h:documentationOf/h:serviceEvent",
    ],
    ("8.2", "//h:order"): one("h:id", "d:accessionNumber"),
    ("8.2", "//h:serviceEvent"): [
        *one("h:id", "h:code", "h:effectiveTime/h:low"),
        f"h:code/h:translation[@nullFlavor or @codeSystem='{DCM}']",
    ],
    ("8.3", "//h:relatedDocument"): [f"../{template('1.2.840.10008.9.22')}", *one("h:parentDocument/h:id/@root")],
    ("9.3", f"//h:section[{template('1.2.840.10008.9.3')}]"): section(
        code("55111-9", LOINC),
        *one(f"h:entry/h:procedure[{template('1.2.840.10008.9.14')}]", f"h:component/h:section[{CATALOG}]"),
    ),
    ("9.5", f"//h:section[{template('2.16.840.1.113883.10.20.6.1.2')}]"): section(code("59776-5", LOINC)),
    ("9.6", f"//h:section[{template('1.2.840.10008.9.5')}]"): section(code("19005-8", LOINC)),
    ("9.8.7", f"//h:section[{CATALOG}]"): section(
        code("121181", DCM), f"not(.//h:observation[{INSTANCE}]/h:entryRelationship)"
    ),
    ("9.8.8", f"//h:section[{template('1.2.840.10008.9.9')}]"): section(
        code("76514-9", LOINC), f"h:subject/h:relatedSubject[{code('121026', DCM)}]/h:subject/h:name"
    ),
    ("9.8.9", f"//h:section[{SUBSECTION}]"): section("not(h:code)", "normalize-space(h:title)"),
    ("10.1", f"//*[{CODED}]"): [*_OBSERVATION, "h:value/@xsi:type='CD'", "not(@negationInd='false')"],
    ("10.4", f"//*[{template('1.2.840.10008.9.14')}]"): [
        "self::h:procedure[@classCode='PROC' and @moodCode='EVN']",
        *one("h:id", "h:code"),
        "h:methodCode/@nullFlavor or h:methodCode/@code=//h:serviceEvent/h:code/h:translation/@code",
    ],
    ("10.5", f"//*[{QUANTITY}]"): [
        *_OBSERVATION,
        "h:value[@xsi:type='PQ' and @value and @unit]",
        "parent::h:entry or ../@typeCode='SPRT'",
    ],
    ("10.6", f"//*[{template('1.2.840.10008.9.16')}]"): [
        *one("h:id[not(@extension)]"),
        code("113014", DCM),
        f"h:entryRelationship[@typeCode='COMP']/h:act[{template('1.2.840.10008.9.17')}]",
    ],
    ("10.7", f"//*[{template('1.2.840.10008.9.17')}]"): [
        *one("h:id[not(@extension)]", f"{code('113015', DCM)}/h:qualifier[{code('121139', DCM, 'name')}]/h:value"),
        f"ancestor::h:section[{CATALOG}]",
        f"h:entryRelationship[@typeCode='COMP']/h:observation[{INSTANCE}]",
    ],
    ("10.8", f"//*[{INSTANCE}]"): [
        "self::h:observation[@classCode='DGIMG' and @moodCode='EVN']",
        "h:id",
        "h:code[(@code or @nullFlavor) and @codeSystem='1.2.840.10008.2.6.1']",
    ],
    ("10.8", f"//h:observation[{code('121190', DCM)}]"): [
        "@classCode='ROIBND'",
        f"parent::*[@typeCode='COMP']/parent::h:observation[{INSTANCE}]",
        f"h:entryRelationship[@typeCode='COMP']/h:observation[{code('113036', DCM)}]/h:value[@value >= 1]",
    ],
    ("5.2.7.2", "//*[@code and @codeSystemName]"): [
        "@codeSystem or not(contains(' SCT SRT DCM LN RADLEX RadLex NCI NCIt UMLS IBSI ', concat(' ', @codeSystemName, ' ')))"
    ],
    ("ids and status", "//h:entry/* | //h:entryRelationship/h:observation | //h:entryRelationship/h:act"): one(
        "h:id", "h:statusCode/@code"
    ),
}
_COMPILED = [
    (name, test, etree.XPath(f"({context})[not({test})]", namespaces=NAMESPACES))
    for (name, context), tests in RULES.items()
    for test in tests
]


def xpath(tree, path):
    return tree.xpath(path, namespaces=NAMESPACES)


def broken_rules(tree):
    broken = [
        f"{name}, line {found[0].sourceline}: {test}" for name, test, query in _COMPILED if (found := query(tree))
    ]
    objects = f"//h:observation[{INSTANCE}]/h:id/@root"
    if unlisted := set(xpath(tree, objects)) - set(xpath(tree, f"//h:section[{CATALOG}]{objects}")):
        broken.append(f"9.8.7, the catalog lacks {unlisted}")
    for holder in xpath(tree, "//h:section"):
        lines = {f"#{key}" for key in xpath(holder, "h:text//@ID")}
        if missing := set(xpath(holder, "h:entry//h:reference/@value")) - lines:
            broken.append(f"10.1.2, the narrative lacks {missing}")
    return broken


def cda_schema_errors(tree):
    """CDA R2 says that an extension is removed before its schema is applied."""
    plain, judge = deepcopy(tree), schema("cda/infrastructure/cda/CDA.xsd")
    etree.strip_elements(plain, "{urn:dicom-org:ps3-20}*")
    return [] if judge.validate(plain) else [entry.message for entry in judge.error_log]
