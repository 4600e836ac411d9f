"""The model's classes. Their types are in the generated stub beside this file."""

from aimgraph.document.node import node_class
from aimgraph.model import load_model

__all__ = list(load_model().classes)
globals().update({name: node_class(uml) for name, uml in load_model().classes.items()})
