"""HL7 CDA R2 imaging reports, after DICOM PS3.20."""

from aimgraph.formats.cda.reader import read_cda
from aimgraph.formats.cda.writer import write_cda

__all__ = ["read_cda", "write_cda"]
