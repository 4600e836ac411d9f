"""Validating sources: each document alone, and then the rules that span documents."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial
from typing import NamedTuple

from aimgraph.base.errors import AimError, ReadError, UsageError
from aimgraph.base.namespaces import DATA, RDFS, curie
from aimgraph.base.report import Log, Notice, Report, describe_place
from aimgraph.document import Document
from aimgraph.graph.index import EntityIndex
from aimgraph.graph.statements import OpenStatement, fitting
from aimgraph.graph.to_triples import Triples, to_triples
from aimgraph.model import Model
from aimgraph.pipeline.listing import Listing, Sources, list_sources
from aimgraph.pipeline.workers import Jobs, run
from aimgraph.terminology.readers import Paths, each_path
from aimgraph.terminology.vocabulary import Vocabulary
from aimgraph.validation.engines import ENGINES, checker
from aimgraph.validation.explain import Explainer, entity_name
from aimgraph.validation.results import VIOLATION, Result, ValidationReport, is_about_a_missing_end
from aimgraph.validation.rules import FROM_GRAPH, FROM_READING, OTHER_RULES
from aimgraph.validation.shapes import built_in, read_shapes, shape_set
from aimgraph.validation.templates import Template, read_templates


class _Plan(NamedTuple):
    engine: str
    own_shapes: tuple[str, ...]
    templates: tuple[Template, ...]


class _Checked(NamedTuple):
    triples: Triples
    source: str
    results: list[Result]


def validate(
    sources: Sources,
    *,
    shapes: Paths = (),
    templates: Paths = (),
    terms: Paths = (),
    model: Paths = (),
    engine: str = "shacl",
    jobs: Jobs = 1,
) -> ValidationReport:
    """Check documents, or anything that `read` takes, against the model, its rules, and any shapes and templates.

    `engine` is "shacl" or the slower reference, "pyshacl". An input that cannot be read is a violation.
    """
    return ValidationReport(list(find_results(sources, shapes, templates, terms, model, engine, jobs, Report())))


def find_results(
    sources: Sources,
    shapes: Paths,
    templates: Paths,
    terms: Paths,
    model: Paths,
    engine: str,
    jobs: Jobs,
    report: Report,
) -> Iterator[Result]:
    with list_sources(sources, report, terms, model) as listing:
        yield from check_listing(listing, shapes, templates, engine, jobs, report)


def check_listing(
    listing: Listing, shapes: Paths, templates: Paths, engine: str, jobs: Jobs, report: Report
) -> Iterator[Result]:
    if engine not in ENGINES:
        raise UsageError(f"there is no engine {engine!r}; choose {' or '.join(ENGINES)}")
    forms = tuple(template for path in each_path(templates) for template in read_templates(path))
    plan = _Plan(engine, tuple(map(read_shapes, each_path(shapes))), forms)
    waiting: list[tuple[OpenStatement, list[Result]]] = []
    with closing(EntityIndex()) as index:
        checker(engine, shape_set(_texts(plan, listing.model)).text)  # fails early, and forked workers inherit it
        for triples, source, results in run(partial(_check, plan), listing, report, jobs, warn=False):
            earlier = index.add(triples.iri, triples.digest, source, triples.entities)
            if earlier and earlier[0] != triples.digest:
                yield _other("same-identity", source, value=earlier[1], focus=triples.iri)
            yield from _doubtful_codes(triples, source, listing.vocabulary)
            held: dict[str, list[Result]] = {statement.iri: [] for statement in triples.open_statements}
            for result in results:
                if result.focus in held and is_about_a_missing_end(result):
                    held[result.focus].append(result)
                else:
                    yield result
            waiting += [(statement, held[statement.iri]) for statement in triples.open_statements]
        for statement, results in waiting:
            yield from _still_open(statement, results, index, listing.model)
        yield from _reused_uids(index)
    for error in report.errors:
        where = (error.source, error.place, error.cause) if isinstance(error, ReadError) else ("", "", str(error))
        yield _other("unreadable", where[0], where[1], value=where[2])


def _texts(plan: _Plan, model: Model) -> tuple[str, ...]:
    return (*built_in(model), *plan.own_shapes, *(template.shapes for template in plan.templates))


def _other(rule: str, source: str, place: str = "", entity: str = "", *, value: str | None, focus: str = "") -> Result:
    severity, message = OTHER_RULES[rule]
    return Result(severity, source, place, entity, rule, "", value, message, focus)


def _check(plan: _Plan, document: Document, log: Log) -> _Checked:
    model, own_log, iris = document.root.uml.model, Log(document.source), dict[int, str]()
    shapes = shape_set(_texts(plan, model))
    triples = to_triples(document, own_log, iris)
    results = [*_from_notices(document.warnings, FROM_READING), *_from_notices(own_log.take(), FROM_GRAPH)]
    lines = [triples.text, *triples.shared.values()]
    if plan.own_shapes:  # so that they may name abstract classes
        lines += [f"<{c.iri}> <{RDFS}subClassOf> <{c.parent.iri}> .\n" for c in model.classes.values() if c.parent]
    for note in document.annotations if plan.templates and "person" in document.root.uml.fields else ():
        chosen = [one for one in plan.templates if len(plan.templates) == 1 or one.matches(note)]
        chosen = [one for one in chosen if one.uid == note.templateUid] or chosen
        lines += [f"{one.marker} {one.marker} {iris[id(note)]} .\n" for one in chosen]
        if not chosen:
            place, name = describe_place(note.place), entity_name(note, note)
            results.append(_other("template-unmatched", document.source, place, name, value=None, focus=iris[id(note)]))
    try:
        breaches = checker(plan.engine, shapes.text)("".join(lines))
    except Exception as error:  # only a user's shapes can make an engine fail
        raise AimError(f"{document.source}: the shapes failed on it: {' '.join(str(error).split())[:300]}") from None
    results += map(Explainer(document, iris, shapes).result, breaches)
    results.sort(key=lambda result: (len(result.place), result.place, result.rule, str(result)))
    return _Checked(triples._replace(text=""), document.source, results)


def _from_notices(notices: list[Notice], rules: dict[str, tuple[str, str]]) -> Iterator[Result]:
    for kind, message, source, place in notices:
        if kind in rules:
            rule, severity = rules[kind]
            yield Result(severity, source, place, "", rule, "", None, message[0].upper() + message[1:] + ".")


def _still_open(statement: OpenStatement, results: list[Result], index: EntityIndex, model: Model) -> Iterator[Result]:
    """What was said of a statement's ends before the other documents were known, corrected."""
    for result in results:
        end = next(end for end, uid in statement.sought.items() if uid == result.value)
        found = index.find(statement.sought[end])
        if len(matches := fitting(statement, end, found, model)) > 1:
            message = f"Several entities in these sources have this UID, so the statement's {end} is not known."
            yield result._replace(severity=VIOLATION, rule="statement-end", message=message)
        elif found and not matches:
            message = "The entity with this UID is another patient's, or not of the class that the statement needs."
            yield result._replace(severity=VIOLATION, rule="statement-class", message=message)
        elif not found:
            yield result


def _doubtful_codes(triples: Triples, source: str, vocabulary: Vocabulary) -> Iterator[Result]:
    for subject in triples.shared if vocabulary else ():
        if not subject.startswith(f"<{DATA}") and (status := vocabulary.status(subject[1:-1])) in (
            "obsolete",
            "unknown",
        ):
            yield _other(f"{status}-code", source, value=curie(subject[1:-1]), focus=subject)


def _reused_uids(index: EntityIndex) -> Iterator[Result]:
    for uid in index.repeated_annotation_uids():
        notes = {one.iri.partition("#")[0]: one for one in index.find(uid) if "Annotation" in one.class_name}
        for note in notes.values() if len(notes) > 1 else ():
            yield _other("uid-reused", index.document(note.iri)[1], "", note.class_name, value=uid, focus=note.iri)
