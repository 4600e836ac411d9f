"""AIM 1, 2 and 3, read into the AIM 4.2 model. They share a namespace, so this goes by names and structure."""

from aimgraph.formats.aim3.annotation import ROOTS, read_annotation

__all__ = ["ROOTS", "read_annotation"]
