"""A corpus's codes, held against its terminologies."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from aimgraph.base.fingerprint import fingerprint
from aimgraph.base.namespaces import CODE, DATA, PREFIXES, SKOS, curie
from aimgraph.store.engine import Engine
from aimgraph.store.results import python_value
from aimgraph.terminology.vocabulary import Vocabulary, simplified

_USES = """SELECT ?concept ?scheme ?code ?meaning ?uses {
  { SELECT ?coding (COUNT(*) AS ?uses) {
      ?coding a aim:CD . ?node ?field ?coding FILTER (?field != rdf:value) } GROUP BY ?coding }
  ?coding ag:concept ?concept ; aim:code ?code .
  OPTIONAL { ?coding aim:codeSystemName ?scheme } OPTIONAL { ?coding ag:meaning ?meaning } }"""


class Use(NamedTuple):
    status: str
    scheme: str
    code: str
    meaning: str
    uses: int
    concept: str
    label: str
    note: str


def uses(engine: Engine, vocabulary: Vocabulary) -> list[Use]:
    """A row for each code and meaning, with what needs attention first."""
    counts: Counter[tuple[str, ...]] = Counter()
    for *key, count in engine.select(_USES):
        counts[tuple((python_value(term) or "").strip() for term in key)] += python_value(count)
    meanings: dict[str, set[str]] = defaultdict(set)
    for iri, _, _, meaning in counts:
        meanings[iri].update(filter(None, [simplified(meaning)]))
    vocabulary.fetch(meanings)
    rows = []
    for (iri, scheme, code, meaning), count in counts.items():
        names, entry, notes = vocabulary.names(iri), vocabulary.entry(iri), []
        if names and meaning and simplified(meaning) not in map(simplified, names):
            notes.append("the meaning disagrees with the terminology")
        elif not names and len(meanings[iri]) > 1:
            notes.append("the code has several meanings")
        notes += [f"replaced by {curie(other)}" for other in entry.replacements]
        notes += [f"mapped to {curie(other)}" for other in (*entry.equivalents, *entry.parents) if iri.startswith(CODE)]
        rows.append(
            Use(vocabulary.status(iri), scheme, code, meaning, count, iri, vocabulary.label(iri), "; ".join(notes))
        )
    order = ("obsolete", "unknown", "private", "linked")
    return sorted(rows, key=lambda row: (order.index(row.status), not row.note, -row.uses, row))


def suggestions(rows: list[Use], vocabulary: Vocabulary) -> tuple[str, list[str], list[tuple[str, ...]]]:
    """SSSOM's header, columns and rows, for private codes whose meaning is a public term's name.

    A match is `exactMatch` only if it is the one reading. `closeMatch` links nothing until someone changes it.
    """
    private = [row for row in rows if row.status == "private"]
    wanted: dict[str, set[str]] = {simplified(row.meaning): set() for row in private if simplified(row.meaning)}
    for iri, entry in vocabulary.matching(()):
        for name in set(map(simplified, entry.names)) & wanted.keys():
            wanted[name].update([iri] * (not entry.obsolete and not iri.startswith(CODE)))
    found = []
    for row in private:
        matches = sorted(wanted.get(simplified(row.meaning), ()))
        is_one = not row.note and vocabulary.are_one(matches)
        subject, predicate = (
            "code:" + row.concept.removeprefix(CODE),
            "skos:exactMatch" if is_one else "skos:closeMatch",
        )
        found += [
            (subject, row.meaning, predicate, curie(iri), vocabulary.label(iri), "semapv:LexicalMatching")
            for iri in matches
        ]
    stems = {
        "code": CODE,
        **{p: PREFIXES[p] for p in ("radlex", "sct", "dcm", "loinc", "ncit", "fma", "obo")},
        "skos": SKOS,
    }
    stems["semapv"] = "https://w3id.org/semapv/vocab/"
    header = "# comment: Suggested by name alone. Delete what is wrong before loading this file.\n"
    header += f"# mapping_set_id: {DATA}mappings/{fingerprint(*found)}\n"
    header += "# license: https://w3id.org/sssom/license/unspecified\n# curie_map:\n"
    header += "".join(f"#   {prefix}: {stem}\n" for prefix, stem in stems.items())
    columns = ["subject_id", "subject_label", "predicate_id", "object_id", "object_label", "mapping_justification"]
    return header, columns, list(dict.fromkeys(found))


def describe_concept(iri: str, engine: Engine, vocabulary: Vocabulary) -> Iterator[tuple[str, Any]]:
    entry = vocabulary.entry(iri)

    def named(iris: list[str] | tuple[str, ...]) -> list[str]:
        return [f"{curie(other)} {vocabulary.label(other)}".strip() for other in iris]

    def count(pattern: str) -> int:
        query = f"SELECT (COUNT(*) AS ?n) {{ {pattern} . ?node ?field ?coding FILTER (?field != rdf:value) }}"
        return int(python_value(next(engine.select(query))[0]))

    kinds = vocabulary.above(iri, within=False)
    same = [other for other in kinds[1:] if iri in vocabulary.above(other, within=False)]
    yield from {"concept": iri, "label": vocabulary.label(iri), "status": vocabulary.status(iri)}.items()
    yield "synonyms", [name for name in dict.fromkeys(vocabulary.names(iri)) if name != vocabulary.label(iri)]
    yield "same as", named(same)
    yield "replaced by", named(entry.replacements)
    yield "is a", named([other for other in kinds[1:] if other not in same])
    yield "within", named([other for other in vocabulary.above(iri, within=True) if other not in kinds])
    yield "uses", count(f"?coding ag:concept <{iri}>")
    yield "uses within it", count(f"?concept ag:within <{iri}> . ?coding ag:concept ?concept")
