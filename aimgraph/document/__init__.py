"""A document in memory, and the ISO 21090 values in it."""

from aimgraph.document.document import Document
from aimgraph.document.node import Node, is_a, make, walk
from aimgraph.document.values import Code

__all__ = ["Code", "Document", "Node", "is_a", "make", "walk"]
