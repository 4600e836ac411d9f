"""Coding nodes: one shared node for each coded value as written."""

from functools import lru_cache
from typing import NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.namespaces import AG, AIM, DATA
from aimgraph.document import Code
from aimgraph.document.values import NESTED, WRITTEN, Details
from aimgraph.graph import ntriples as nt
from aimgraph.terminology.schemes import concept

CODE_ATTRIBUTES = Code._fields[:-1]


class Coding(NamedTuple):
    """`shared` maps each subject that documents may have in common, the node and its concept, to its lines."""

    node: str
    concept: str | None
    shared: dict[str, str]


@lru_cache(maxsize=65536)
def coding(term: Code) -> Coding:
    node = f"<{DATA}coding/{fingerprint(*term)}>"
    given = tuple((name, text) for name, text in zip(CODE_ATTRIBUTES, term[:-1], strict=True) if text is not None)
    pairs = [f"{nt.TYPE} <{AIM}CD>", *detail_pairs(given + term.details)]
    if term.meaning:
        pairs.append(f"{nt.ag('meaning')} {nt.text(term.meaning.strip())}")
    if not (iri := concept(term)):
        return Coding(node, None, {node: nt.block(node, pairs)})
    idea = f"<{iri}>"
    pairs.append(f"{nt.ag('concept')} {idea}")
    # Both relations are reflexive, so hierarchy queries find exact matches before any terminology is loaded.
    itself = nt.block(idea, [f"{nt.ag('isA')} {idea}", f"{nt.ag('within')} {idea}"])
    return Coding(node, iri, {node: nt.block(node, pairs), idea: itself})


def detail_pairs(details: Details) -> list[str]:
    return [f"<{AG if name in (NESTED, WRITTEN) else AIM}{name}> {nt.text(text)}" for name, text in details]
