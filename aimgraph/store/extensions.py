"""The extensions of the model that a store's documents need. They are kept in the graph, so any engine has them."""

import json
from typing import NamedTuple

from aimgraph.base.namespaces import DATA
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


def remember(engine: Engine, model: Model) -> None:
    """`model` has the store's own extensions, or later versions of them."""
    before, after = set(lines(stored_model(engine))), set(lines(model))
    if before != after:
        engine.change(before - after, after - before)
