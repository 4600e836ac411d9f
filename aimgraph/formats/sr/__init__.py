"""DICOM SR: TID 1500 in and out, after DICOM PS3.21, and NCI's older AIM SR in.

Its modules import pydicom, which is slow to start, so they are imported only when a report is met.
"""
