"""The files that are generated from a model."""

from aimgraph.model.metamodel import Model
from aimgraph.model.owl import ontology
from aimgraph.model.shacl import shapes


def generate(model: Model) -> dict[str, str]:
    """The text of each file, by its path."""
    prefix = model.modules[-1].prefix
    return {f"ontology/{prefix}.ttl": ontology(model), f"shapes/{prefix}.ttl": shapes(model)}
