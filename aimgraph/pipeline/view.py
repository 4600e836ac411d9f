"""Any sources as one graph to ask, with the terminologies that go with it."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from aimgraph.base.namespaces import AG, CODE, curie
from aimgraph.base.report import Insisting, Notice, Report
from aimgraph.model import Model
from aimgraph.store import extensions
from aimgraph.store.engine import Engine, Result
from aimgraph.store.library import Query, library
from aimgraph.store.location import Folder, Location, Memory, existing_store
from aimgraph.store.releases import releases
from aimgraph.terminology.by_name import name_matches
from aimgraph.terminology.schemes import is_iri, is_public
from aimgraph.terminology.vocabulary import Vocabulary, simplified

if TYPE_CHECKING:
    from aimgraph.pipeline.listing import Sources
    from aimgraph.pipeline.workers import Jobs
    from aimgraph.terminology.readers import Paths

_IN_MEMORY = 8 * 2**20


class View(NamedTuple):
    engine: Engine
    vocabulary: Vocabulary

    @property
    def model(self) -> Model:
        return extensions.stored_model(self.engine)

    def _in_use(self) -> Iterator[tuple[str, str]]:
        query = "SELECT DISTINCT ?concept ?name { ?coding ag:concept ?concept ; aim:code|ag:meaning ?name }"
        yield from ((concept.value, name.value) for concept, name in self.engine.select(query))

    def resolve(self, text: str, report: Report | None = None, *, several: bool = False) -> list[str]:
        """The concepts that a text names. The report hears of codes that have such a name, and are not linked."""
        found = self.vocabulary.resolve(text, self._in_use(), several=several)
        if report:
            names = {simplified(name) for iri in found for name in (text, self.vocabulary.label(iri))} - {""}
            for iri in sorted({iri for iri, name in self._in_use() if simplified(name) in names}):
                if set(found).isdisjoint(self.vocabulary.above(iri, within=True)):
                    message = (
                        f"the code {_shown(iri)} reads as {text!r} too, but is not linked to it and does not match"
                    )
                    advice = "`query --match-names` takes it by its name, and `terms report --suggest` helps to link it"
                    report.warn(Notice("unlinked-code", f"{message}; {advice}"))
        return found

    def ask(self, query: Query, parameters: Mapping[str, object], report: Report, *, by_name: bool = False) -> Result:
        """`by_name` changes the graph, so it needs a scratch view."""
        report.extend(self.doubts(query))
        if not by_name:
            return self.engine.query(self.sparql(query, parameters, report))
        bound = Query(self._prologue() + query.bind(parameters, lambda text: self.resolve(text, several=True)))
        if query.needs_hierarchy:
            self.match_names([iri for iri in bound.iris() if self._is_concept(iri)], report)
        else:
            message = "the query follows neither ag:isA nor ag:within, so matching names changes nothing"
            report.warn(Notice("matched-name", message))
        return self.engine.query(bound.text)

    def match_names(self, wanted: Collection[str], report: Report) -> None:
        """Link the codes whose meaning names one of these concepts or one below it; with none given, any term."""
        from aimgraph.store.concepts import meanings

        lines, taken = [], []
        for match in name_matches(meanings(self.engine), self.vocabulary):
            if wanted and (match.kinds | match.wholes).isdisjoint(wanted):
                continue
            code = f"{_shown(match.concept)} {match.meaning!r}"
            if match.objection:
                report.warn(Notice("unlinked-code", f"{code} is not taken by its name, as {match.objection}"))
                continue
            taken.append(code)
            lines += [f"<{match.concept}> <{AG}isA> <{iri}> .\n" for iri in match.kinds]
            lines += [f"<{match.concept}> <{AG}within> <{iri}> .\n" for iri in match.wholes]
        if taken:
            self.engine.change([], lines)
            report.warn(Notice("matched-name", f"taken by name alone: {', '.join(taken)}"))

    def _is_concept(self, iri: str) -> bool:
        return is_public(iri) or iri.startswith(CODE) or (is_iri(iri) and bool(self.vocabulary.names(iri)))

    def doubts(self, query: Query) -> Iterator[Notice]:
        """What may make the answer to this query wrong, whatever its parameters."""
        if query not in library().values():
            yield from self._unknown_terms(query)
        if query.needs_hierarchy and not self.vocabulary:
            message = (
                "the query follows a hierarchy and none is loaded, so only exact codes match; see `aimgraph terms load`"
            )
            yield Notice("no-terminology", message)
        if query.uses("size"):
            yield from self.disputes()

    def _unknown_terms(self, query: Query) -> Iterator[Notice]:
        from aimgraph.model.known_terms import namespaces, unknown_terms

        prologue = self._prologue()
        return unknown_terms(Query(prologue + query.text).iris(), namespaces(self.model if prologue else None))

    def disputes(self) -> Iterator[Notice]:
        """A warning for each reading that an answer about sizes must leave out."""
        query = """SELECT ?id ?visit ?label { ?note ag:disputed ?any OPTIONAL { ?note ag:patientId ?id }
            OPTIONAL { ?note ag:timePoint ?visit } OPTIONAL { ?note ag:label ?label } }"""
        for row in sorted([term.value if term else "?" for term in row] for row in self.engine.select(query)):
            patient_id, visit, label = row
            message = f"patient {patient_id}, {visit}: {label} has annotations that disagree, so it has no size"
            yield Notice("contradiction", message)

    def sparql(self, query: Query, parameters: Mapping[str, object], report: Report | None = None) -> str:
        """The query with its parameters bound, and the prefixes of any extensions declared."""
        return self._prologue() + query.bind(parameters, lambda text: self.resolve(text, report))

    def _prologue(self) -> str:
        return "".join(f"PREFIX {one.prefix}: <{one.namespace}> " for one in extensions.stored(self.engine))


def _shown(iri: str) -> str:
    return curie(iri).removeprefix(CODE)


@contextmanager
def viewing(
    sources: "Sources",
    report: Report,
    jobs: "Jobs" = 1,
    terms: "Paths" = (),
    model: "Paths" = (),
    *,
    scratch: bool = False,
) -> Iterator[View]:
    """A single store is used as it is. Anything else goes into a store that lasts for the block.

    The graph of a `scratch` view may be changed, and no store sees that.
    """
    only = sources[0] if isinstance(sources, list | tuple) and len(sources) == 1 else sources
    location = None if model else existing_store(only)
    with ExitStack() as stack:
        if location and not (terms or scratch):
            engine = stack.enter_context(location.open())
            if engine.ask("{ ?node ag:pending ?any } UNION { ?node ag:stale ?any }"):
                message = "a change was cut short, so answers may be wrong; run it again, or run `aimgraph upgrade`"
                report.warn(Notice("unfinished", message, str(location)))
            yield View(engine, Vocabulary(releases(engine)))
        elif isinstance(location, Folder):
            yield _with_terms(location, terms, report, stack)
        else:
            yield _in_scratch_store(sources, report, jobs, terms, model, stack)


# These import what they need when they run, so that a query on a store starts quickly.


def _with_terms(folder: Folder, files: "Paths", report: Report, stack: ExitStack) -> View:
    from aimgraph.store import folders, terms
    from aimgraph.terminology.readers import read_terminologies

    stored = releases(stack.enter_context(folder.open()))
    given = read_terminologies(files, Insisting(report))
    vocabulary = Vocabulary(stored).with_releases(given, report)
    engine = folders.overlay(folder.path, _scratch_folder(stack))
    stack.callback(delattr, engine, "store")  # closes its files before they go
    terms.apply(engine, vocabulary, report)
    terms.warn_of_idle(engine, given, vocabulary, report)
    return View(engine, vocabulary)


def _in_scratch_store(
    sources: "Sources", report: Report, jobs: "Jobs", terms: "Paths", model: "Paths", stack: ExitStack
) -> View:
    from aimgraph.pipeline.duplicates import check_anything_read
    from aimgraph.pipeline.listing import list_sources
    from aimgraph.pipeline.loading import load
    from aimgraph.store.terms import warn_of_idle

    listing = stack.enter_context(list_sources(sources, report, terms, model))
    scratch: Location = Folder(_scratch_folder(stack)) if listing.size > _IN_MEMORY else Memory()
    engine = stack.enter_context(scratch.open(write=True))
    load(engine, listing, listing.vocabulary, report, jobs)
    check_anything_read(report)
    warn_of_idle(engine, listing.terminologies, listing.vocabulary, report)
    for key in ("added", "unchanged"):
        del report.counts[key]
    return View(engine, listing.vocabulary)


def _scratch_folder(stack: ExitStack) -> Path:
    from tempfile import TemporaryDirectory

    return Path(stack.enter_context(TemporaryDirectory(prefix="aimgraph-")))
