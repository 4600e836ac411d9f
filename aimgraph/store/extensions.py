"""The model in a store: its class hierarchy, and the extensions that documents need. So any engine has them."""

import json
from typing import NamedTuple

from aimgraph.base.namespaces import DATA, RDFS
from aimgraph.graph import ntriples as nt
from aimgraph.model import Model, load_model
from aimgraph.store.engine import Engine


class Extension(NamedTuple):
    position: int
    prefix: str
    namespace: str
    text: str


def stored(engine: Engine) -> list[Extension]:
    rows = engine.select("SELECT ?about { ?module ag:extension ?about }")
    return sorted(Extension(*json.loads(about.value)) for (about,) in rows)


def stored_model(engine: Engine) -> Model:
    return load_model([extension.text for extension in stored(engine)])


def lines(model: Model) -> list[str]:
    pairs = enumerate(zip(model.modules[1:], model.extensions, strict=True))
    return [
        f"<{DATA}extension/{n}> {nt.ag('extension')} {nt.text(json.dumps([n, one.prefix, one.namespace, text]))} .\n"
        for n, (one, text) in pairs
    ]


def hierarchy_lines(model: Model) -> list[str]:
    return [f"<{uml.iri}> <{RDFS}subClassOf> <{uml.parent.iri}> .\n" for uml in model.classes.values() if uml.parent]


def settle_hierarchy(engine: Engine, model: Model) -> None:
    """A store has the hierarchy for as long as it has documents."""
    rows = engine.select("SELECT ?child ?parent { ?child rdfs:subClassOf ?parent }")
    present = {f"{child} <{RDFS}subClassOf> {parent} .\n" for child, parent in rows}
    own = set(hierarchy_lines(model))
    wanted = own if engine.ask("?document ag:digest ?digest") else set()
    if own & present != wanted:
        engine.change((own & present) - wanted, wanted - present)


def remember(engine: Engine, model: Model) -> None:
    """`model` has the store's own extensions, or later versions of them."""
    earlier = stored_model(engine)
    before, after = set(lines(earlier)), set(lines(model))
    if before != after:
        outdated = set(hierarchy_lines(earlier)) - set(hierarchy_lines(model))
        engine.change((before - after) | outdated, after - before)
