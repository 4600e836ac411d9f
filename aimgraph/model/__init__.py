"""The AIM UML model, and what is generated from it."""

from aimgraph.model.metamodel import ISO_TYPES, TIME_OF_DAY, Class, Field, Model
from aimgraph.model.modelfile import load_model

__all__ = ["ISO_TYPES", "TIME_OF_DAY", "Class", "Field", "Model", "load_model"]
