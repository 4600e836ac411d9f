"""Making DICOM UIDs. They lie under 2.25, the arc for UUIDs, which needs no registration."""

import uuid


def derived_uid(*key: object) -> str:
    """The same UID whenever the key is the same."""
    return f"2.25.{uuid.uuid5(uuid.NAMESPACE_OID, ascii(('aimgraph', *key))).int}"
