"""Telling a term that exists from a misspelt one, in a user's query or shapes."""

import re
from collections.abc import Collection, Iterable, Iterator
from difflib import get_close_matches
from functools import cache

import pyoxigraph as ox

from aimgraph.base.namespaces import AG, AIM, BASE
from aimgraph.base.report import Notice
from aimgraph.base.resources import FILES
from aimgraph.model.metamodel import Model
from aimgraph.model.owl import ontology

_NEARLY_OURS = re.compile(r"https?://(?:www\.)?w3id\.org/aimgraph/(aim|ag)[#/].", re.IGNORECASE)
# By namespace, its prefix and the local names that it has.
Namespaces = dict[str, tuple[str, frozenset[str]]]


@cache
def namespaces(extended: Model | None = None) -> Namespaces:
    """Those of the graph. Without an extension the files will do, which are quicker to read than the model."""
    aim = ontology(extended) if extended else (FILES / "ontology/aim.ttl").read_text("utf-8")
    iris: set[str] = set()
    for text in (aim, (FILES / "ontology/ag.ttl").read_text("utf-8")):
        iris.update(quad.subject.value for quad in ox.parse(text, ox.RdfFormat.TURTLE))
    prefixes = {AIM: "aim", AG: "ag"} | {one.namespace: one.prefix for one in (extended.modules if extended else ())}
    return {
        stem: (prefix, frozenset(iri.removeprefix(stem) for iri in iris if iri.startswith(stem)))
        for stem, prefix in prefixes.items()
    }


def unknown_terms(iris: Iterable[str], known: Namespaces, source: str = "") -> Iterator[Notice]:
    """A warning for each IRI that lies in one of these namespaces and is not one of its terms."""
    for iri in dict.fromkeys(iris):
        stem = max((stem for stem in known if iri.startswith(stem)), key=len, default="")
        name = iri.removeprefix(stem)
        if not stem and (near := _NEARLY_OURS.match(iri)):
            yield Notice("unknown-term", f"there is no <{iri}>; the namespace is <{BASE}{near[1].lower()}#>", source)
        elif stem and name and name not in known[stem][1]:
            # Users mix up aim: and ag:, so the nearest term may be in either.
            kin = [stem, *({AIM, AG} - {stem} if stem in (AIM, AG) else ())]
            nearest = _nearest(name, [known[one] for one in kin])
            yield Notice("unknown-term", f"there is no {known[stem][0]}:{name}; the nearest term is {nearest}", source)


def _nearest(name: str, choices: list[tuple[str, Collection[str]]]) -> str:
    """Letter case counts least, but tells a class from the property of its name."""
    curies: dict[str, str] = {}
    for prefix, names in choices:
        for other in sorted(names, key=lambda other: (other[:1].isupper() != name[:1].isupper(), other)):
            curies.setdefault(other.lower(), f"{prefix}:{other}")
    return curies[get_close_matches(name.lower(), curies, 1, 0)[0]]
