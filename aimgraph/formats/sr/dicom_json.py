"""Reports in DICOM JSON (PS3.18 Annex F): one instance, or the list that a DICOMweb server gives."""

import json
import struct
from collections.abc import Iterator
from typing import Any

from pydicom.dataset import Dataset

from aimgraph.base.errors import NotAnAnnotationError, ReadError
from aimgraph.base.report import Log
from aimgraph.document import Document
from aimgraph.formats.sr.decode import Decoded, decoding
from aimgraph.formats.sr.reader import read_sr
from aimgraph.model import Model
from aimgraph.terminology.dicom import STORAGE

_SOP_CLASS, _CONTENT, _VALUE_TYPE = "00080016", "0040A730", "0040A040"


def read_dicom_json(data: bytes, model: Model, log: Log) -> Iterator[Document | ReadError]:
    """A study's metadata lists its images too. One report that cannot be read does not stop the others."""
    with decoding(log):
        content = json.loads(data, parse_float=str, strict=False)  # a decimal keeps its digits
    reports = [one for one in (content if isinstance(content, list) else [content]) if _is_report(one)]
    skipped = NotAnAnnotationError("DICOM JSON without the content of a report")
    has_any = False
    for position, instance in enumerate(reports, 1):
        try:
            with decoding(log):
                report = Decoded(Dataset.from_json(_regular(instance, log)), log)
            roots = list(read_sr(report, model, log))
        except NotAnAnnotationError as error:
            skipped = error
            continue
        except ReadError as error:
            if len(reports) == 1:
                raise
            log.take()
            yield ReadError(f"report {position} of {len(reports)}: {error}")
        else:
            yield from (Document(root, log.source, log.take()) for root in roots)
        has_any = True
    if not has_any:
        raise skipped


def _is_report(instance: Any) -> bool:
    """The answer to a search names the class too, but has no content."""
    if not isinstance(instance, dict):
        return False
    tags = {tag.upper(): element for tag, element in instance.items()}
    is_other_class = _SOP_CLASS in tags and STORAGE + "88." not in str(tags[_SOP_CLASS])
    return not is_other_class and (_CONTENT in tags or _VALUE_TYPE in tags)


def _regular(instance: dict[str, Any], log: Log, *, is_content: bool = False) -> dict[str, Any]:
    """Servers also give a bare value where a list belongs, and a name as a string."""
    regular = {}
    for tag, element in instance.items():
        vr, values = element["vr"], element.get("Value")
        is_in_content = is_content or tag.upper() == _CONTENT
        if "BulkDataURI" in element and values is None:
            if is_in_content:
                raise ReadError(f"the value of {tag} is left on the server (BulkDataURI); fetch the instance whole")
            log.warn("not-in-aim4", f"the header's {tag} is left on the server (BulkDataURI), and is left out")
            continue
        if values is None:
            regular[tag] = {name: value for name, value in element.items() if name != "Value"}
            continue
        values = values if isinstance(values, list) else [values]
        if vr == "SQ":
            values = [_regular(item or {}, log, is_content=is_in_content) for item in values]
        elif vr == "PN":
            values = [{"Alphabetic": name} if isinstance(name, str) else name for name in values]
        elif vr == "FL":  # as in the file, so that both give one document
            values = list(struct.unpack(f"{len(values)}f", struct.pack(f"{len(values)}f", *map(float, values))))
        elif vr == "DS" and is_in_content:  # as text, which keeps its digits
            vr, values = "LO", ["" if value is None else str(value) for value in values]
        regular[tag] = {"vr": vr, "Value": values}
    return regular
