"""Making DICOM UIDs. They lie under 2.25, the arc for UUIDs, which needs no registration."""

import uuid

from aimgraph.document.values import is_dicom_uid


def derived_uid(*key: object) -> str:
    """The same UID whenever the key is the same."""
    return f"2.25.{uuid.uuid5(uuid.NAMESPACE_OID, ascii(('aimgraph', *key))).int}"


def valid_uid(text: str) -> str:
    """The UID itself if DICOM allows it, and otherwise the same valid one every time."""
    return text if is_dicom_uid(text) else derived_uid("for", text)
