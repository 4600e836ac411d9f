"""What an ontology says of its terms, whichever syntax it came in."""

import html
import re
from collections import defaultdict
from functools import lru_cache
from pathlib import PurePath

from aimgraph.base.namespaces import OBO, OWL, PREFIXES, RDF, RDFS, SKOS
from aimgraph.base.rdf import Opener
from aimgraph.base.report import Log, excerpt
from aimgraph.terminology.entries import Header, Terminology
from aimgraph.terminology.readers import radlex
from aimgraph.terminology.schemes import canonical_iri, concept_iri, expand, is_iri, is_term

# Properties go by their local names in lower case, since RadLex has moved its namespace more than once.
PART_OF = {
    *("part_of", "partof", "regional_part_of", "constitutional_part_of", "segment_of", "bfo_0000050"),
    "anatomic_structure_is_physical_part_of",
}
UP = {"subclassof", "broader", "broadertransitive", "broadmatch"}
DOWN = {"narrower", "narrowertransitive", "narrowmatch", "superclassof"}
SAME = {"equivalentclass", "exactmatch", "sameas"}
_LABELS = ("preferred_name", "preflabel", "label", "preferred_name_for_obsolete")
_SYNONYMS = {"synonym", "altlabel", "hiddenlabel", "hasexactsynonym", "full_syn"}
_REPLACED = {"replaced_by", "iao_0100001", "isreplacedby"}
_NCIT_NAMES = {"R82": "anatomic_structure_is_physical_part_of", "P108": "preferred_name", "P90": "full_syn"}
_ONTOLOGY_TYPES = {OWL + "Ontology", SKOS + "ConceptScheme"}
_PROPERTY_AXIOMS = {RDFS + "subPropertyOf", RDFS + "domain", RDFS + "range"}
_OBO_TERM = re.compile(re.escape(OBO) + r"([A-Za-z][A-Za-z0-9_]*)_[^_/#]+")
_PLACED = 100


@lru_cache(maxsize=4096)
def property_name(iri: str) -> str:
    """The local name in lower case. NCIt gives its properties codes, which other ontologies use for other things."""
    for stem in (PREFIXES["ncit"], OBO + "NCIT_"):
        if iri.startswith(stem) and iri.removeprefix(stem) in _NCIT_NAMES:
            return _NCIT_NAMES[iri.removeprefix(stem)]
    return re.split("[#/]", iri)[-1].lower()


class Ontology:
    """A reader says the file's statements, in any order, and then asks for the `terminology`.

    A term that is some part of another is said as a direct link. IRIs are checked only at the end.
    """

    def __init__(self, log: Log, opener: Opener) -> None:
        self.log, self.opener = log, opener
        self.links: dict[str, list[tuple[str, str]]] = defaultdict(list)
        self.texts: dict[str, list[tuple[str, str, str]]] = defaultdict(list)
        self.properties: set[str] = set()
        self.ontologies: list[str] = []
        self.stems: dict[str, str] = {}
        self._terms: dict[str, str] = {}
        self._bad_iris: list[str] = []

    def link(self, subject: str, predicate: str, target: str) -> None:
        if predicate != RDF + "type":
            self.links[subject].append((predicate, target))
        if predicate in _PROPERTY_AXIOMS:
            self.properties.add(subject)
        elif predicate == RDF + "type" and target in _ONTOLOGY_TYPES:
            self.ontologies.append(subject)
        elif predicate == RDF + "type" and target.startswith((OWL, RDF)) and target.endswith("Property"):
            self.properties.add(subject)

    def text(self, subject: str, predicate: str, text: str, language: str = "") -> None:
        self.texts[subject].append((predicate, text, language))

    def terminology(self) -> Terminology:
        found = Terminology(self._header())
        synonyms, part_of = self._properties_below(_SYNONYMS), self._properties_below(PART_OF)
        no_terms = self.properties.union(self.ontologies)
        for subject in dict.fromkeys((*self.texts, *self.links)):
            iri = "" if subject in no_terms else self._term(subject)
            if iri:
                self._add_texts(found, iri, self.texts.get(subject, []), synonyms)
                self._add_links(found, iri, self.links.get(subject, []), part_of)
        self._warn_of_bad_iris()
        found.header.stems = obo_stems(found) | self.stems
        return radlex.finish(found, "OWL")

    def _header(self) -> Header:
        imported: set[str] = set()
        for iri in self.ontologies:
            imported.update(target for predicate, target in self.links.get(iri, ()) if predicate == OWL + "imports")
        own = [iri for iri in self.ontologies if iri not in imported]
        if not own:
            return Header(PurePath(self.log.source).name)
        versions = [text for predicate, text, _ in self.texts.get(own[0], ()) if predicate == OWL + "versionInfo"]
        versions += [iri for predicate, iri in self.links.get(own[0], ()) if predicate == OWL + "versionIRI"]
        return Header(own[0], next(iter(versions), ""), is_declared=True)

    def _properties_below(self, names: set[str]) -> set[str]:
        """The local names of these properties, of those that have such a label, and of all their sub-properties."""
        found = set(names)
        parents = defaultdict[str, set[str]](set)
        for iri in self.properties:
            labels = [text for predicate, text, _ in self.texts.get(iri, ()) if predicate == RDFS + "label"]
            parents[property_name(iri)].update(label.lower().replace(" ", "_") for label in labels)
            for predicate, parent in self.links.get(iri, ()):
                if predicate in (RDFS + "subPropertyOf", OWL + "equivalentProperty"):
                    parents[property_name(iri)].add(property_name(parent))
        while new := {name for name, above in parents.items() if above & found} - found:
            found |= new
        return found

    def _term(self, written: str) -> str:
        """The canonical IRI, or empty for what is no term."""
        if written not in self._terms:
            iri = canonical_iri(written)
            if not is_iri(iri):
                self._bad_iris.append(written)
            self._terms[written] = iri if is_iri(iri) and is_term(iri) else ""
        return self._terms[written]

    def _add_texts(self, found: Terminology, iri: str, texts: list[tuple[str, str, str]], synonyms: set[str]) -> None:
        labels, other_names = [], []
        for predicate, text, language in texts:
            name = property_name(predicate)
            if name == "preferred_name_for_obsolete" or (name == "deprecated" and text.lower() in ("true", "1")):
                found[iri].obsolete = True
            if not text.strip() or iri.endswith("/" + text):  # in RadLex 4.1 rdfs:label holds the id
                continue
            if name in _LABELS:
                is_foreign = not (language or "en").lower().startswith("en")
                is_lookalike = name == "label" and predicate != RDFS + "label"
                labels.append((is_foreign, is_lookalike, _LABELS.index(name), text))
            elif name in synonyms:
                other_names.append(text)
            elif name in _REPLACED:
                found[iri].add("replacements", self._written_as_text(text))
        names = [text for *_, text in sorted(labels)]
        if names:
            found.name(iri, names[0])
        if names or other_names:
            found[iri].add("synonyms", *(text for text in (*names, *sorted(other_names)) if text != found[iri].label))

    def _written_as_text(self, text: str) -> str:
        prefix, colon, code = text.partition(":")
        if colon and f"{OBO}{prefix}_{code}" in self.texts:
            return self._term(f"{OBO}{prefix}_{code}")
        return expand(text) or concept_iri(text, "RadLex") or ""

    def _add_links(self, found: Terminology, iri: str, links: list[tuple[str, str]], part_of: set[str]) -> None:
        for predicate, target in links:
            name = property_name(predicate)
            is_followed = name in UP or name in DOWN or name in SAME or name in _REPLACED or name in part_of
            other = self._term(target) if is_followed else ""
            if other and name in _REPLACED:
                found[iri].add("replacements", other)
            elif other:
                relate(found, iri, "part_of" if name in part_of else name, other)

    def _warn_of_bad_iris(self) -> None:
        """No parser says where a statement stood, so the text is searched."""
        if not self._bad_iris:
            return
        with self.opener() as stream:
            content = stream.read()
        for count, iri in enumerate(self._bad_iris):
            line = _line_of(iri, content) if count < _PLACED else None
            self.log.warn("bad-row", f"{excerpt(iri, 100)} is not a valid IRI, so that term is left out", line)


def relate(found: Terminology, subject: str, relation: str, target: str) -> bool:
    """Link two terms by a property's local name. False if it is not one that a hierarchy follows."""
    if relation in SAME:
        found.equate(subject, target)
    elif relation in UP:
        found[subject].add("parents", target)
    elif relation in DOWN:
        found[target].add("parents", subject)
    elif relation in PART_OF:
        found[subject].add("wholes", target)
    else:
        return False
    return True


def obo_stems(found: Terminology) -> dict[str, str]:
    """The term `obo:ABC_1` is the code 1 of the scheme ABC."""
    spaces = {match[1] for match in map(_OBO_TERM.fullmatch, found.entries) if match}
    return {space.upper(): f"{OBO}{space}_" for space in sorted(spaces)}


def _line_of(iri: str, content: bytes) -> int | None:
    local_name = re.split("[#/]", iri)[-1]
    for text in filter(None, (iri, html.escape(iri), local_name, local_name.replace("_", ":", 1))):
        position = content.find(text.encode())
        if position >= 0:
            return content.count(b"\n", 0, position) + 1
    return None
