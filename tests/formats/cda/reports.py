"""Made-up imaging reports, as another writer would make them from PS3.20."""

from itertools import count

import aimgraph

OIDS = {
    "SCT": "2.16.840.1.113883.6.96",
    "DCM": "1.2.840.10008.2.16.4",
    "LN": "2.16.840.1.113883.6.1",
    "ActCode": "2.16.840.1.113883.5.4",
    "local": "2.25.99",
}
ASSERTION = ("ASSERTION", "ActCode", "Assertion")
FINDING = ("121071", "DCM", "Finding")
MASS, NODULE = ("4147007", "SCT", "Mass"), ("27925004", "SCT", "Nodule")
SPICULATED, CALCIFICATION = ("129742005", "SCT", "Spiculated lesion"), ("18115005", "SCT", "Calcification")
LUNG, LIVER, KIDNEY = ("39607008", "SCT", "Lung"), ("10200004", "SCT", "Liver"), ("64033007", "SCT", "Kidney")
LEFT, RIGHT = ("7771000", "SCT", "Left"), ("24028007", "SCT", "Right")
SITE, LATERALITY = ("363698007", "SCT", "Finding site"), ("272741003", "SCT", "Laterality")
LONG, SHORT = ("103339001", "SCT", "Long axis"), ("103340004", "SCT", "Short axis")
VOLUME = ("118565006", "SCT", "Volume")
TRACKING_ID = ("112039", "DCM", "Tracking Identifier")
FINDINGS, IMPRESSIONS = ("59776-5", "LN", "Findings"), ("19005-8", "LN", "Impressions")
HISTORY, COMPARISON = ("11329-0", "LN", "History"), ("18834-2", "LN", "Comparison")
CATALOG = ("121181", "DCM", "DICOM Object Catalog")
CT_IMAGE = "1.2.840.10008.5.1.4.1.1.2"
STUDY, TODAY, EARLIER = "2.25.2", "2024-01-10", "2023-06-01"
_ids = (f"2.25.888.{number}" for number in count(1))


def term(tag, concept, inner="", more=""):
    code, system, meaning = concept
    return f'<{tag} {more} code="{code}" codeSystem="{OIDS[system]}" displayName="{meaning}">{inner}</{tag}>'


def qualifier(name, value):
    return f"<qualifier>{term('name', name)}{term('value', value)}</qualifier>"


def act(code, value, *parts, site=None, side=None, time="", uid="", status="completed", attributes="", more=""):
    """A part is an act, which is then held as SPRT, or a pair of a relationship and an act."""
    where = term("targetSiteCode", site, qualifier(LATERALITY, side) if side else "") if site else ""
    when = time if time.startswith("<") or not time else f'<effectiveTime value="{time}"/>'
    pairs = [part if isinstance(part, tuple) else ("SPRT", part) for part in parts]
    held = "".join(f'<entryRelationship typeCode="{how}">{part}</entryRelationship>' for how, part in pairs)
    return f"""<observation classCode="OBS" moodCode="EVN" {attributes}><id root="{uid or next(_ids)}"/>
      {term("code", code)}<statusCode code="{status}"/>{when}{value}{where}{more}{held}</observation>"""


def coded(value, *parts, question=ASSERTION, **options):
    return act(question, term("value", value, more='xsi:type="CD"'), *parts, **options)


def measured(number, *parts, name=LONG, unit="mm", **options):
    return act(name, f'<value xsi:type="PQ" value="{number}" unit="{unit}"/>', *parts, **options)


def sentence(words, *parts, question=FINDING, **options):
    return act(question, f'<value xsi:type="ED">{words}</value>', *parts, **options)


def image(uid, sop_class=CT_IMAGE, more=""):
    return f"""<observation classCode="DGIMG" moodCode="EVN"><id root="{uid}"/>
      <code code="{sop_class}" codeSystem="1.2.840.10008.2.6.1"/>{more}</observation>"""


def study(uid, time, *images):
    held = "".join(f'<entryRelationship typeCode="COMP">{image(one)}</entryRelationship>' for one in images)
    return f"""<act classCode="ACT" moodCode="EVN"><id root="{uid}"/>{term("code", ("113014", "DCM", "Study"))}
      <effectiveTime value="{time}"/><entryRelationship typeCode="COMP"><act classCode="ACT" moodCode="EVN">
      <id root="{uid}.1"/>{term("code", ("113015", "DCM", "Series"))}{held}</act></entryRelationship></act>"""


def author(name, login=""):
    identifier = f'<id root="2.25.8" extension="{login}"/>' if login else '<id nullFlavor="UNK"/>'
    person = f"<assignedPerson><name>{name}</name></assignedPerson>" if name else ""
    return f'<author><time value="20240110150000"/><assignedAuthor>{identifier}{person}</assignedAuthor></author>'


def subject(concept, name):
    return f"<subject><relatedSubject>{term('code', concept)}<subject><name>{name}</name></subject></relatedSubject></subject>"


def section(heading, *content, title="", more=""):
    """`heading` is a code, or the title of a subsection that has none. `content` has acts and sections."""
    code = "" if isinstance(heading, str) else term("code", heading)
    title = title or (heading if isinstance(heading, str) else heading[2])
    inner = "".join(one if one.startswith("<component>") else f"<entry>{one}</entry>" for one in content)
    return f"<component><section>{code}<title>{title}</title>{more}{inner}</section></component>"


def event(uid, time):
    when = f'<effectiveTime><low value="{time}"/></effectiveTime>' if time else ""
    return f'<documentationOf><serviceEvent><id root="{uid}"/>{when}</serviceEvent></documentationOf>'


def report(*content, events=None, uid="", written="20240110120000", patient="", more=""):
    """Acts that are in no section are put under Findings."""
    sections = [one for one in content if one.startswith("<component>")]
    loose = [one for one in content if one not in sections]
    body = "".join([*sections, section(FINDINGS, *loose)] if loose else sections)
    return f"""<ClinicalDocument xmlns="urn:hl7-org:v3" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <templateId root="1.2.840.10008.9.1"/>{uid or f'<id root="{next(_ids)}"/>'}<effectiveTime value="{written}"/>
      <recordTarget><patientRole>{patient or '<id root="2.25.9" extension="P1"/>'}
      <patient><name>Made Up</name></patient></patientRole></recordTarget>{author("Reader A", "a")}
      {event(STUDY, "20240110090000") if events is None else events}{more}
      <component><structuredBody>{body}</structuredBody></component></ClinicalDocument>"""


class Warnings(aimgraph.Report):
    def __init__(self):
        super().__init__()
        self.messages = []

    def warn(self, notice):
        super().warn(notice)
        self.messages.append(notice.message)


class Read:
    """What aimgraph makes of some reports."""

    def __init__(self, *reports):
        self.report = Warnings()
        self.documents = aimgraph.read([one.encode() for one in reports], report=self.report)
        assert self.report.errors == []
        self.annotations = [note for document in self.documents for note in document.annotations]

    def table(self, name, *columns):
        frame = aimgraph.table(name, self.documents, report=self.report)[list(columns)]
        rows = [tuple(None if str(cell) in ("nan", "<NA>", "NaT") else cell for cell in row) for row in frame.values]
        return sorted(rows, key=str)

    @property
    def sizes(self):
        """Each number, with its finding and site."""
        return self.table("measurements", "canonical_value", "finding", "site")

    @property
    def dates(self):
        return [(mm, str(date)[:10]) for mm, date in self.table("measurements", "canonical_value", "study_date")]

    def query(self, text, **params):
        corpus = aimgraph.Corpus()
        corpus.load(self.documents)
        return list(corpus.query(text, **params))

    def cohort(self, finding, site):
        """The diameter of each match."""
        params = {"finding": f"sct:{finding[0]}", "site": f"sct:{site[0]}"}
        return sorted((row.get("mm") for row in self.query("cohort", **params)), key=str)

    @property
    def kept(self):
        nodes = (node for document in self.documents for node in aimgraph.document.walk(document.root))
        return " ".join(entry for node in nodes for entry in node.unrecognised or ())

    @property
    def kinds(self):
        return set(self.report.warnings)
