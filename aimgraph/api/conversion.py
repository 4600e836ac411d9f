"""Reading and writing documents."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from gzip import GzipFile
from itertools import groupby
from pathlib import Path

from aimgraph.api.document import Document as PublicDocument
from aimgraph.api.document import for_programs
from aimgraph.base.errors import UsageError, WriteError
from aimgraph.base.output import whole_file
from aimgraph.base.report import Log, Report, reporting
from aimgraph.document import Document
from aimgraph.facts.referrals import Referrals
from aimgraph.facts.timeline import Timelines
from aimgraph.formats.rdf.writer import N_TRIPLES, RdfSyntax
from aimgraph.formats.targets import TARGETS, target_name
from aimgraph.graph.concepts import concept_lines, meanings_in
from aimgraph.graph.index import DocumentIndex
from aimgraph.graph.statements import OpenStatement, link_across
from aimgraph.graph.timeline_lines import referral_lines, timeline_lines
from aimgraph.graph.to_triples import to_triples
from aimgraph.pipeline.duplicates import distinct
from aimgraph.pipeline.files import as_files
from aimgraph.pipeline.listing import Listing, Sources, each_source, list_sources
from aimgraph.pipeline.overwriting import Inputs, is_in_store
from aimgraph.pipeline.workers import Jobs, run
from aimgraph.store import extensions
from aimgraph.store.changes import Prepared, source_line
from aimgraph.store.engine import batched
from aimgraph.terminology.readers import Paths, each_path


def read(sources: Sources, *, model: Paths = (), report: Report | None = None) -> list[PublicDocument]:
    """The documents in a file, folder, zip file or store, in bytes, an open binary file or a pydicom dataset, or in a
    list of those. Anything else raises `UsageError`.

    Raises `ReadError` at the first input that fails. With a `report`, failures go there and the rest is read.
    `model` names the files of any extensions to the model.
    """
    with reporting(report) as report, list_sources(sources, report, (), model) as listing:
        return list(run(lambda document, log: for_programs(document), listing, report))


def write(
    sources: Sources,
    out: str | os.PathLike[str],
    to: str | None = None,
    *,
    terms: Paths = (),
    model: Paths = (),
    shard_size: int | None = None,
    jobs: Jobs = 1,
    report: Report | None = None,
) -> Report:
    """Write documents, or anything that `read` takes, to a file, to a folder (a name that ends in `/`) or to `-`.

    The format is `to`, or follows from the extension. Each file is written whole or not at all, and never over an
    input. Failures are handled as in `read`. One RDF file also gets the hierarchy above its codes, from `terms`
    and from any store among the sources. With `shard_size`, the folder gets what a store would hold, as gzipped
    N-Triples files of that many documents each, for a server's bulk loader.
    """
    out = os.fspath(out)
    is_folder = out.endswith(("/", os.sep)) or (out != "-" and Path(out).is_dir())
    if shard_size is not None and (not is_folder or to not in (None, "ntriples") or shard_size < 1):
        raise UsageError("shards are N-Triples of at least one document each, and go to a folder, as in -o out/")
    to = target_name(to, out + "/" if is_folder else out)
    if terms and not shard_size and (is_folder or not isinstance(TARGETS[to].writer, RdfSyntax)):
        raise UsageError("a terminology adds to the output only when that is one RDF file")
    sources, terms, model = each_source(sources), each_path(terms), each_path(model)
    inputs = Inputs(sources, [*terms, *model])
    inputs.check(out)
    if out != "-" and is_in_store(Path(out)):
        raise UsageError(f"{out} lies in a store; choose another output")
    with reporting(report) as report, list_sources(sources, report, terms, model) as listing:
        if shard_size:
            _write_shards(listing, Path(out), shard_size, jobs, report)
        elif is_folder:
            _write_each(listing, inputs, Path(out), to, jobs, report)
        elif isinstance(syntax := TARGETS[to].writer, RdfSyntax):
            _write_graph(_pieces(listing, syntax, jobs, report), out, syntax)
        else:
            _write_only(listing, out, to, report)
    return report


def write_each(documents: list[Document], folder: Path, inputs: Inputs) -> int:
    """Write documents that were made from `inputs` as AIM files, and return how many. Raises at the first failure."""
    names: dict[str, int] = {}
    for document in documents:
        inputs.check(folder / (_free_name(document.source, names) + TARGETS["aim"].extension))
    return write(documents, f"{folder}/", "aim").counts["written"]


def _write_only(listing: Listing, out: str, to: str, report: Report) -> None:
    files = as_files(listing, to, report)
    first = next(files, None)
    if next(files, None):
        raise UsageError(f"the format {to} holds one document, and there are more; name a folder, as in -o out/")
    if first:
        with whole_file(out) as stream:
            stream.write(first.content)
        report.counts["written"] += 1


def _write_each(listing: Listing, inputs: Inputs, folder: Path, to: str, jobs: Jobs, report: Report) -> None:
    taken: dict[str, int] = {}
    for source, uid, content in as_files(listing, to, report, jobs):
        path = f"{folder}{os.sep}{_free_name(source or uid, taken)}{TARGETS[to].extension}"
        if inputs.holds(path):
            report.fail(WriteError(f"{source}: {path} is one of the inputs, and is not replaced"))
            continue
        with whole_file(path) as stream:
            stream.write(content)
        report.counts["written"] += 1


def _free_name(source: str, taken: dict[str, int]) -> str:
    """The source's own name, made safe, and numbered if it repeats. Some file systems ignore case."""
    stem = re.sub(r"(\.cda)?(\.[A-Za-z]\w{0,5})?(\.gz)?$", "", re.split(r"[/\\]", source)[-1], count=1)
    stem = name = re.sub(r"[^\w.+ -]", "_", stem).lstrip(". -").encode()[:200].decode(errors="ignore") or "document"
    while name.casefold() in taken:
        taken[stem.casefold()] += 1
        name = f"{stem}-{taken[stem.casefold()]}"
    taken[name.casefold()] = 1
    return name


def _write_graph(pieces: Iterable[bytes], out: str, syntax: RdfSyntax) -> None:
    pieces = iter(pieces)
    if (first := next(pieces, None)) is None:
        return  # nothing was read, so an earlier output stays
    with whole_file(out) as stream:
        stream.write(syntax.head + first)
        for piece in pieces:
            stream.write(syntax.between)
            stream.write(piece)
        stream.write(syntax.foot)


def _write_shards(listing: Listing, folder: Path, size: int, jobs: Jobs, report: Report) -> None:
    if any(folder.glob("part-*.nt.gz")):  # left among the new ones, they would be loaded too
        raise UsageError(f"{folder} already has shards; remove them, or choose another folder")
    before = report.counts["written"]
    pieces = _pieces(listing, N_TRIPLES, jobs, report, for_store=True)
    for number, shard in groupby(pieces, lambda _: (report.counts["written"] - before - 1) // size + 1):
        with whole_file(folder / f"part-{number:05}.nt.gz") as file, GzipFile("", "wb", 3, file, 0) as stream:
            stream.writelines(shard)
        report.counts["shards"] += 1


def _as_piece(syntax: RdfSyntax, document: Document, log: Log) -> Prepared:
    triples = to_triples(document, log)
    return Prepared(triples._replace(text=""), syntax.piece(triples.text))


def _pieces(
    listing: Listing, syntax: RdfSyntax, jobs: Jobs, report: Report, *, for_store: bool = False
) -> Iterator[bytes]:
    """All documents as one graph, the same that a store of them would hold. Only a store has the model."""
    shared: dict[str, str] = {}
    open_statements: list[OpenStatement] = []
    referrals = Referrals(set())
    with closing(DocumentIndex()) as index:
        for triples, lines, _ in distinct(partial(_as_piece, syntax), listing, report, jobs):
            index.add(triples.packed, triples.entities)
            referrals.wanted |= set(triples.packed.refers_to)
            report.counts["written"] += 1
            yield lines + source_line(triples.packed).encode() if for_store else lines
            if not shared.keys() >= triples.shared.keys():
                yield syntax.piece("".join(text for subject, text in triples.shared.items() if subject not in shared))
                shared.update(triples.shared)
            open_statements += triples.open_statements
        for timelines in batched(index.timelines(Timelines(listing.vocabulary, report)), 100):
            for timeline in timelines:
                referrals.add(timeline)
            if text := "".join(line for timeline in timelines for line in timeline_lines(timeline)):
                yield syntax.piece(text)
        last_lines = [line for statement in open_statements for line in link_across(statement, index, listing.model)]
        for sighting in referrals.settle(Report()):  # what it lacks may be in the graph that this one joins
            last_lines += referral_lines(sighting)
        last_lines += concept_lines(meanings_in(shared.values()), listing.vocabulary).values()
        if for_store and shared:
            last_lines += [*extensions.lines(listing.model), *extensions.hierarchy_lines(listing.model)]
        if last_lines:
            yield syntax.piece("".join(dict.fromkeys(last_lines)))
