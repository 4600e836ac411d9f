"""HL7 CDA R2 imaging reports, by DICOM PS3.20."""
