"""Any sources as one graph to ask, with the terminologies that go with it."""

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from aimgraph.base.errors import NothingReadError
from aimgraph.base.namespaces import CODE, curie
from aimgraph.base.report import Notice, Report
from aimgraph.model import Model
from aimgraph.store import extensions
from aimgraph.store.engine import Engine, Result
from aimgraph.store.library import Query
from aimgraph.store.location import Folder, Location, Memory, existing_store
from aimgraph.store.terms import releases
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
                    code = curie(iri).removeprefix(CODE)
                    message = f"the code {code} reads as {text!r} too, but is not linked to it and does not match"
                    report.warn(Notice("unlinked-code", f"{message}; see `aimgraph terms report --suggest`"))
        return found

    def ask(self, query: Query, parameters: Mapping[str, object], report: Report) -> Result:
        if query.needs_hierarchy and not self.vocabulary:
            message = (
                "the query follows a hierarchy and none is loaded, so only exact codes match; see `aimgraph terms load`"
            )
            report.warn(Notice("no-terminology", message))
        return self.engine.query(self.sparql(query, parameters, report))

    def sparql(self, query: Query, parameters: Mapping[str, object], report: Report | None = None) -> str:
        """The query with its parameters bound, and the prefixes of any extensions declared."""
        own = "".join(f"PREFIX {one.prefix}: <{one.namespace}> " for one in extensions.stored(self.engine))
        return own + query.bind(parameters, lambda text: self.resolve(text, report))


@contextmanager
def viewing(
    sources: "Sources", report: Report, jobs: "Jobs" = 1, terms: "Paths" = (), model: "Paths" = ()
) -> Iterator[View]:
    """A single store is used as it is. Anything else goes into a store that lasts for the block."""
    only = sources[0] if isinstance(sources, list | tuple) and len(sources) == 1 else sources
    with ExitStack() as stack:
        if not terms and not model and (location := existing_store(only)):
            engine = stack.enter_context(location.open())
            if engine.ask("?node ag:pending ?any"):
                message = "a change was cut short, so some statements may not be linked; run it again"
                report.warn(Notice("unfinished", message, str(location)))
            yield View(engine, Vocabulary(releases(engine)))
            return
        # Imported here, so that a query on a store starts quickly.
        from tempfile import TemporaryDirectory

        from aimgraph.pipeline.listing import list_sources
        from aimgraph.pipeline.workers import run
        from aimgraph.store import documents

        listing = stack.enter_context(list_sources(sources, report, terms, model))
        scratch: Location = Memory()
        if listing.size > _IN_MEMORY:
            scratch = Folder(Path(stack.enter_context(TemporaryDirectory(prefix="aimgraph-"))))
        engine = stack.enter_context(scratch.open(write=True))
        extensions.remember(engine, listing.model)
        documents.add(engine, run(documents.prepare, listing, report, jobs), listing.model, listing.vocabulary, report)
        if report.errors and not report.counts["documents"]:
            raise NothingReadError("no input could be read")
        for key in ("added", "unchanged"):
            del report.counts[key]
        yield View(engine, listing.vocabulary)
