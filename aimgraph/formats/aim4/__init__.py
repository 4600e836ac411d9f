"""AIM 4.0 to 4.2, as XML and as ePAD's JSON, which is the same tree in another syntax."""

from aimgraph.formats.aim4.layouts import read_by_layout
from aimgraph.formats.aim4.reader import ROOTS, read_collection
from aimgraph.formats.aim4.writer import write_json, write_xml

__all__ = ["ROOTS", "read_by_layout", "read_collection", "write_json", "write_xml"]
