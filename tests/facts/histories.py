"""Made-up annotations, each in a document of its own, and short ways to see what aimgraph makes of them."""

import datetime as dt
from functools import cached_property
from itertools import count
from xml.sax.saxutils import quoteattr

import aimgraph
from support import calculation, calculations, code
from validation.cases import wrap

LUNG = ("RID1301", "RadLex", "lung")
RIGHT_UPPER_LOBE = ("RID1303", "RadLex", "upper lobe of right lung")
LEFT_LUNG = ("RID1326", "RadLex", "left lung")
LIVER = ("RID58", "RadLex", "liver")
ABDOMEN = ("RID56", "RadLex", "abdomen")
NODE = ("RID13296", "RadLex", "lymph node")
MASS = ("RID3874", "RadLex", "mass")
NECROSIS = ("RID5171", "RadLex", "necrosis")
AXES = {
    "long": ("103339001", "SCT", "Long axis"),
    "short": ("103340004", "SCT", "Short axis"),
    "length": ("410668003", "SCT", "Length"),
}
ROLES = {
    "target": ("S71", "99EPAD", "Target Lesion"),
    "non-target": ("S72", "99EPAD", "Non-Target Lesion"),
    "new": ("S73", "99EPAD", "New Lesion"),
    "resolved": ("S74", "99EPAD", "Resolved Lesion"),
}
JAN, MAR, MAY = "20240110", "20240310", "20240510"
EARLY, LATE, LAST = "20240801090000", "20240801100000", "20240801110000"
_uids = (f"2.25.777.{n}" for n in count(1))


def value(tag, text, attribute="value"):
    return "" if text is None else f"<{tag} {attribute}={quoteattr(str(text))}/>"


def entity(tag, term, more=""):
    return f'<{tag}><uniqueIdentifier root="{next(_uids)}"/>{code(*term)}{more}</{tag}>'


def saved(
    label,
    day,
    *,
    at=EARLY,
    site=LUNG,
    finding=MASS,
    absent=None,
    role="target",
    time_point=None,
    tracking=None,
    precedent=None,
    trail=(),
    uid=None,
    document=None,
    study=None,
    image="1",
    reader="Reader A",
    patient="P1",
    name="Made^Up",
    born=None,
    sex=None,
    answers=(),
    seen="",
    modality="CT",
    more="",
    **sizes,
):
    """A document as bytes. `sizes` are in mm, by axis. `trail` has pairs of status and time.

    `answers` are characteristics of the finding, as pairs of label and term. `seen` is the XML of a time point
    observation's fields, and `more` that of the annotation's.
    """
    study = study or f"2.25.7.{day or 0}"
    margin = f"<ImagingObservationCharacteristic>{code('RID5713')}</ImagingObservationCharacteristic>"
    for question, term in answers:
        margin += f"<ImagingObservationCharacteristic>{code(*term)}{value('label', question)}</ImagingObservationCharacteristic>"
    findings = []
    if finding:
        findings.append(entity("ImagingObservationEntity", finding, wrap("imagingObservationCharacteristic", margin)))
    if absent:
        findings.append(entity("ImagingObservationEntity", absent, value("isPresent", "false")))
    if role:
        findings.append(entity("ImagingObservationEntity", ROLES[role], value("label", "Type")))
    body = value("precedentReferencedAnnotationUid", precedent, "root")
    body += value("trackingUniqueIdentifier", tracking, "root")
    if trail:
        body += wrap("auditTrail", "".join(_audit_entry(*entry) for entry in trail))
    if site:
        body += wrap("imagingPhysicalEntity", entity("ImagingPhysicalEntity", site))
    if sizes:
        body += calculations(*(calculation(next(_uids), mm, codes=code(*AXES[axis])) for axis, mm in sizes.items()))
    if time_point:
        role_code = code(time_point, "99TIMEPOINT", time_point, "roleCode")
        member = f'<AnnotationRoleEntity><uniqueIdentifier root="{next(_uids)}"/>{role_code}</AnnotationRoleEntity>'
        body += wrap("annotationRoleEntity", member)
    if seen:
        fields = f'<uniqueIdentifier root="{next(_uids)}"/><lesionUniqueIdentifier root="{tracking or ""}"/>{seen}'
        member = (
            f'<LesionObservationEntity xsi:type="TimePointLesionObservationEntity">{fields}</LesionObservationEntity>'
        )
        body += wrap("lesionObservationEntity", member)
    if findings:
        body += wrap("imagingObservationEntity", "".join(findings))
    return f"""<ImageAnnotationCollection aimVersion="AIMv4_2"
      xmlns="gme://caCORE.caCORE/4.4/edu.northwestern.radiology.AIM"
      xmlns:iso="uri:iso.org:21090" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
      <uniqueIdentifier root="{document or next(_uids)}"/><studyInstanceUid root="{study}"/>
      <seriesInstanceUid root="2.25.5"/><dateTime value="{at}"/>
      <user>{value("name", reader)}<loginName value=""/></user>
      <person>{value("name", name)}{value("id", patient)}{value("birthDate", born)}{value("sex", sex)}</person>
      <imageAnnotations><ImageAnnotation><uniqueIdentifier root="{uid or next(_uids)}"/>
      {code("52988006", "SCT", "Lesion")}<dateTime value="{at}"/>{value("name", label)}{body}{more}
      <imageReferenceEntityCollection><ImageReferenceEntity xsi:type="DicomImageReferenceEntity">
        <uniqueIdentifier root="{next(_uids)}"/><imageStudy><instanceUid root="{study}"/><startDate value="{day}"/>
        <startTime value="090000"/><imageSeries><instanceUid root="{study}.1"/>{code(modality, "DCM", modality, "modality")}
        <imageCollection><Image><sopClassUid root="1.2.840.10008.5.1.4.1.1.2"/>
        <sopInstanceUid root="{study}.1.{image}"/></Image></imageCollection></imageSeries></imageStudy>
      </ImageReferenceEntity></imageReferenceEntityCollection></ImageAnnotation></imageAnnotations>
      </ImageAnnotationCollection>""".encode()


def _audit_entry(status, time):
    reason = code("R", "99TEST", "made up", "changeReason")
    return f"<AuditTrail>{code('S', '99TEST', status, 'statusCode')}{value('dateTime', time)}{reason}</AuditTrail>"


def day(number):
    """That many days after the baseline."""
    return (dt.date(2024, 1, 10) + dt.timedelta(number)).strftime("%Y%m%d")


def target(*sizes, every=60, **options):
    """One lesion at regular visits."""
    return [saved("T1", day(every * number), long=mm, **options) for number, mm in enumerate(sizes)]


def private(meaning):
    return "X1", "99TEST", meaning


def records(frame):
    """With `None` for what is missing."""
    return frame.astype(object).where(frame.notna(), None).to_dict("records")


class Meaning:
    """What RECIST and the graph say of some documents. `options` go to `recist`."""

    def __init__(self, *documents, **options):
        self.documents = list(documents)
        self.report = aimgraph.Report()
        self.visits = records(aimgraph.recist(self.documents, report=self.report, **options))

    @cached_property
    def corpus(self):
        corpus = aimgraph.Corpus()
        corpus.load(self.documents)
        return corpus

    def column(self, name):
        """With dates as text."""
        return [str(row[name])[:10] if row[name] and name.endswith("date") else row[name] for row in self.visits]

    @property
    def warnings(self):
        return set(self.report.warnings)

    @property
    def sums(self):
        return [visit["sum_mm"] for visit in self.visits]

    @property
    def responses(self):
        return [visit["response"] for visit in self.visits]

    def count(self, shortcut):
        return len(self.corpus.query(f"SELECT DISTINCT ?value {{ ?note ag:{shortcut} ?value }}"))

    @property
    def sizes(self):
        """Those that count, least first."""
        return sorted(row["mm"] for row in self.corpus.query("SELECT ?mm { ?note ag:current true ; ag:size ?mm }"))
