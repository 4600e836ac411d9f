"""The files that are generated from a model."""

from aimgraph.model.metamodel import Model
from aimgraph.model.owl import ontology
from aimgraph.model.shacl import shapes
from aimgraph.model.xsd import schemas


def generate(model: Model) -> dict[str, str]:
    """The text of each file, by its path."""
    prefix = model.modules[-1].prefix
    texts = {f"ontology/{prefix}.ttl": ontology(model), f"shapes/{prefix}.ttl": shapes(model)}
    return texts | {f"schema/{name}": text for name, text in schemas(model).items()}
