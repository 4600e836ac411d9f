"""Made-up readings of lesions."""

from itertools import count

from support import annotation, calculation, calculations, code, collection
from validation.cases import wrap

AXES = {
    "long": ("103339001", "SCT", "Long axis"),
    "short": ("103340004", "SCT", "Short axis"),
    "length": ("G-A22A", "SRT", "Length"),
}
ROLES = {"target": ("112074", "DCM"), "non-target": ("112075", "DCM"), "new": ("S73", "99EPAD")}
_uids = (f"2.25.{n}" for n in count(1000))


def entity(tag, term, more=""):
    return f'<{tag}><uniqueIdentifier root="{next(_uids)}"/>{code(*term)}{more}</{tag}>'


def reading(
    name,
    month,
    role="target",
    site=("RID1301", "RadLex", "lung"),
    seen="",
    present="",
    reader="A",
    patient="P1",
    **sizes,
):
    """`seen` is more of the time point observation, and `sizes` are in mm, by axis."""
    lesion = f'<uniqueIdentifier root="{next(_uids)}"/><lesionUniqueIdentifier root=""/>'
    observations = (
        role
        and f"""<LesionObservationEntity xsi:type="GeneralLesionObservationEntity">{lesion}
      <trackingIdentifier value="{name}"/>{code(*ROLES[role], tag="lesionType")}</LesionObservationEntity>"""
    )
    observations += (
        seen
        and f'<LesionObservationEntity xsi:type="TimePointLesionObservationEntity">{lesion}{seen}</LesionObservationEntity>'
    )
    margin = f"<ImagingObservationCharacteristic>{code('RID5713')}</ImagingObservationCharacteristic>"
    details = (present and f'<isPresent value="{present}"/>') + wrap("imagingObservationCharacteristic", margin)
    body = wrap("imagingPhysicalEntity", entity("ImagingPhysicalEntity", site))
    body += (
        calculations(*(calculation(next(_uids), mm, codes=code(*AXES[axis])) for axis, mm in sizes.items()))
        if sizes
        else ""
    )
    body += observations and wrap("lesionObservationEntity", observations)
    body += wrap("imagingObservationEntity", entity("ImagingObservationEntity", ("RID3874",), details))
    note = annotation(body, next(_uids), name, f"2024{month:02}01", image=f"2.25.9.{month}")
    return collection(note, uid=next(_uids), reader=reader, patient=patient)
