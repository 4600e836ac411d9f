"""Validating sources: each document alone, and then the rules that span documents."""

import warnings
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple

from aimgraph.base.errors import AimError, AimWarning, ReadError, UsageError
from aimgraph.base.namespaces import DATA, curie
from aimgraph.base.report import Collecting, Log, Notice, Report, describe_place
from aimgraph.document import Document
from aimgraph.facts.annotations import Facts
from aimgraph.facts.claims import Claim, claims_of
from aimgraph.facts.content import contents_of
from aimgraph.facts.drawings import drawing_of
from aimgraph.facts.timeline import Timelines
from aimgraph.graph.concepts import concept_lines, meanings_in
from aimgraph.graph.facts_record import document_iri
from aimgraph.graph.index import DocumentIndex
from aimgraph.graph.statements import OpenStatement, candidates
from aimgraph.graph.timeline_lines import annotation_iri
from aimgraph.graph.to_triples import Triples, lines_alone, to_triples
from aimgraph.images import require_extra
from aimgraph.model import Model
from aimgraph.pipeline.duplicates import Duplicates
from aimgraph.pipeline.imaging import Drawn, Images, open_archive
from aimgraph.pipeline.listing import Listing, Sources, list_sources
from aimgraph.pipeline.workers import Jobs, run_numbered
from aimgraph.store.extensions import hierarchy_lines
from aimgraph.store.library import Query
from aimgraph.terminology.readers import Paths, each_path
from aimgraph.terminology.vocabulary import Vocabulary
from aimgraph.validation.engines import ENGINES
from aimgraph.validation.explain import Explainer, entity_name
from aimgraph.validation.own_shapes import read_shapes
from aimgraph.validation.results import (
    VIOLATION,
    Result,
    ValidationReport,
    is_about_a_missing_end,
    is_about_a_missing_size,
)
from aimgraph.validation.routing import checker, torn_shapes
from aimgraph.validation.rules import FROM_GRAPH, FROM_READING, FROM_TIMELINES, OTHER_RULES
from aimgraph.validation.schema import schema_results
from aimgraph.validation.shapes import built_in, shape_set
from aimgraph.validation.templates import Template, read_templates


class _Plan(NamedTuple):
    engine: str
    own_shapes: tuple[str, ...]
    own_files: str
    templates: tuple[Template, ...]
    # By concept in use, what a store would say of it, if the user's shapes ask.
    concepts: dict[str, str]
    has_images: bool = False


class _Checked(NamedTuple):
    triples: Triples
    results: list[Result]
    on_images: list[tuple[Drawn, list[Claim | None]]]


def validate(
    sources: Sources,
    *,
    shapes: Paths = (),
    templates: Paths = (),
    terms: Paths = (),
    model: Paths = (),
    images: Images | None = None,
    engine: str = "shacl",
    jobs: Jobs = 1,
) -> ValidationReport:
    """Check documents, or anything that `read` takes, against the model, its rules, and any shapes and templates.

    `engine` is "shacl" or the slower reference, "pyshacl". An input that cannot be read is a violation.
    With `images`, a folder, a zip file or a DICOMweb server, shapes and numbers are held against the pixels.
    Raises `ReadError` for a file of shapes that is ill-formed.
    """
    report = Report()
    results = list(find_results(sources, shapes, templates, terms, model, engine, jobs, report, images))
    for line in report.grouped_warnings():  # about the shapes and the terminologies
        warnings.warn(line, AimWarning, stacklevel=2)
    return ValidationReport(results)


def find_results(
    sources: Sources,
    shapes: Paths,
    templates: Paths,
    terms: Paths,
    model: Paths,
    engine: str,
    jobs: Jobs,
    report: Report,
    images: Images | None = None,
) -> Iterator[Result]:
    with list_sources(sources, report, terms, model) as listing:
        yield from check_listing(listing, shapes, templates, engine, jobs, report, images)


def check_listing(
    listing: Listing,
    shapes: Paths,
    templates: Paths,
    engine: str,
    jobs: Jobs,
    report: Report,
    images: Images | None = None,
) -> Iterator[Result]:
    if engine not in ENGINES:
        raise UsageError(f"there is no engine {engine!r}; choose {' or '.join(ENGINES)}")
    forms = tuple(template for path in each_path(templates) for template in read_templates(path))
    plan = _plan(listing, each_path(shapes), forms, engine, jobs, report)._replace(has_images=images is not None)
    if images is not None:
        require_extra("Checking against images")
    archive = None if images is None else open_archive(images, report, jobs)
    on_images: list[tuple[Drawn, list[Claim | None]]] = []
    waiting: list[tuple[OpenStatement, list[Result]]] = []
    unmeasured: list[Result] = []
    duplicates = Duplicates(listing, jobs)
    with closing(DocumentIndex()) as index:
        for position, (triples, results, drawn) in run_numbered(
            partial(_check, plan), listing, report, jobs, warn=False
        ):
            if duplicates.is_first(triples.packed.key, position):
                index.add(triples.packed, triples.entities)
                on_images += drawn
            yield from _doubtful_codes(triples, listing.vocabulary)
            held: dict[str, list[Result]] = {statement.iri: [] for statement in triples.open_statements}
            for result in results:
                if result.focus in held and is_about_a_missing_end(result):
                    held[result.focus].append(result)
                elif is_about_a_missing_size(result):
                    unmeasured.append(result)
                else:
                    yield result
            waiting += [(statement, held[statement.iri]) for statement in triples.open_statements]
        for repeat in duplicates.repeats():
            if not repeat.is_same:
                yield _other("same-identity", repeat.source, value=repeat.first_source, focus=document_iri(repeat.key))
        yield from _by_timelines(index, listing.vocabulary, unmeasured)
        for statement, results in waiting:
            yield from _still_open(statement, results, index, listing.model)
        yield from _reused_uids(index)
    if archive:
        from aimgraph.validation.images import image_results  # it needs the extra

        yield from image_results(on_images, archive, report, jobs)
    if not (report.counts["documents"] or report.errors):
        yield _other("nothing-read", "", value=None)
    for error in report.errors:
        where = (error.source, error.place, error.cause) if isinstance(error, ReadError) else ("", "", str(error))
        yield _other("unreadable", where[0], where[1], value=where[2])


def _plan(
    listing: Listing, files: list[Path], templates: tuple[Template, ...], engine: str, jobs: Jobs, report: Report
) -> _Plan:
    own_shapes = read_shapes(files, listing.model, report)
    plan = _Plan(engine, own_shapes, ", ".join(map(str, files)), templates, {})
    shapes = shape_set(_texts(plan, listing.model))
    try:
        checker(engine, shapes)  # fails early, and forked workers inherit it
    except AimError as error:
        raise ReadError(str(error), plan.own_files) from None
    for shape in torn_shapes(shapes) if own_shapes else ():
        message = f"the shape {shape} has parts that need different engines, so its results may be wrong; split it"
        report.warn(Notice("doubtful-shape", message, plan.own_files))
    if not listing.vocabulary and any(Query(text).needs_hierarchy for text in own_shapes):
        message = "the shapes follow a hierarchy and none is loaded, so only exact codes pass; see --terms"
        report.warn(Notice("no-terminology", message, plan.own_files))
    return plan._replace(concepts=_concepts(own_shapes, listing, jobs))


def _concepts(own_shapes: tuple[str, ...], listing: Listing, jobs: Jobs) -> dict[str, str]:
    """Workers cannot reach the terminologies, so the concepts are gathered first."""
    if not any(word in text for text in own_shapes for word in ("isA", "within", "label")):
        return {}
    meanings = defaultdict[str, set[str]](set)
    for _, found in run_numbered(_meanings, listing, Report(), jobs):
        for iri, written in found.items():
            meanings[iri] |= written
    return {f"<{iri}>": lines for iri, lines in concept_lines(meanings, listing.vocabulary).items()}


def _meanings(document: Document, log: Log) -> dict[str, set[str]]:
    return meanings_in(to_triples(document, log).shared.values())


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
    lines = [lines_alone(triples)]
    if plan.own_shapes:
        lines += hierarchy_lines(model)
        lines += [plan.concepts.get(subject, "") for subject in triples.shared]
    for note in document.annotations if plan.templates and document.is_about_images else ():
        chosen = [one for one in plan.templates if len(plan.templates) == 1 or one.matches(note)]
        chosen = [one for one in chosen if one.uid == note.templateUid] or chosen
        lines += [f"{one.marker} {one.marker} {iris[id(note)]} .\n" for one in chosen]
        if not chosen:
            place, name = describe_place(note.place), entity_name(note, note)
            results.append(_other("template-unmatched", document.source, place, name, value=None, focus=iris[id(note)]))
    try:
        breaches = checker(plan.engine, shapes)("".join(lines))
    except Exception as error:  # only a user's shapes can make an engine fail
        cause = " ".join(str(error).split())[:300]
        raise AimError(f"{document.source}: the shapes in {plan.own_files} failed on it: {cause}") from None
    results += map(Explainer(document, iris, shapes).result, breaches)
    results += list(schema_results(document, results))
    results.sort(key=lambda result: (len(result.place), result.place, result.rule, str(result)))
    on_images = list(_drawn(document, triples.packed.unpacked())) if plan.has_images else []
    return _Checked(triples._replace(text=""), results, on_images)


def _drawn(document: Document, facts: Facts) -> Iterator[tuple[Drawn, list[Claim | None]]]:
    for position, content in enumerate(contents_of(document, Log())):
        drawing = drawing_of(content, facts.annotation_ids[position])
        yield Drawn(facts, position, drawing), claims_of(content, drawing)


def _by_timelines(index: DocumentIndex, vocabulary: Vocabulary, unmeasured: list[Result]) -> Iterator[Result]:
    """What timelines leave in doubt, and the targets that have no size even with the other documents known."""
    doubts = Collecting()
    suspects = {result.focus for result in unmeasured}
    for timeline in index.timelines(Timelines(vocabulary, doubts)):
        if suspects:
            suspects.difference_update(map(annotation_iri, timeline.without_need_of_a_size()))
    yield from (result for result in unmeasured if result.focus in suspects)
    yield from _from_notices(doubts.notices, FROM_TIMELINES)


def _from_notices(notices: list[Notice], rules: dict[str, tuple[str, str]]) -> Iterator[Result]:
    for kind, message, source, place in notices:
        if kind in rules:
            rule, severity = rules[kind]
            yield Result(severity, source, place, "", rule, "", None, message[0].upper() + message[1:] + ".")


def _still_open(
    statement: OpenStatement, results: list[Result], index: DocumentIndex, model: Model
) -> Iterator[Result]:
    """What was said of a statement's ends before the other documents were known, corrected."""
    for result in results:
        end = next(end for end, uid in statement.sought.items() if uid == result.value)
        found = index.find(statement.sought[end])
        matches = candidates(statement, index, model)[end]
        if len(matches) > 1:
            message = f"Several entities in these sources have this UID, so the statement's {end} is not known."
            yield result._replace(severity=VIOLATION, rule="statement-end", message=message)
        elif found and not matches:
            message = "The entity with this UID is another patient's, or not of the class that the statement needs."
            yield result._replace(severity=VIOLATION, rule="statement-class", message=message)
        elif not found:
            yield result


def _doubtful_codes(triples: Triples, vocabulary: Vocabulary) -> Iterator[Result]:
    for subject in triples.shared if vocabulary else ():
        if not subject.startswith(f"<{DATA}") and (status := vocabulary.status(subject[1:-1])) in (
            "obsolete",
            "unknown",
        ):
            yield _other(f"{status}-code", triples.packed.source, value=curie(subject[1:-1]), focus=subject)


def _reused_uids(index: DocumentIndex) -> Iterator[Result]:
    for uid in index.repeated_annotation_uids():
        notes = {one.iri.partition("#")[0]: one for one in index.find(uid) if "Annotation" in one.class_name}
        for note in notes.values() if len(notes) > 1 else ():
            yield _other("uid-reused", index.source_of(note.iri), "", note.class_name, value=uid, focus=note.iri)
