"""Listing the work in files, folders, zip files, standard input and stores."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from aimgraph.base.errors import ReadError, UsageError
from aimgraph.base.inputs import IO_ERRORS, Input, is_zip, printable, read_error, read_limited, zip_members
from aimgraph.base.report import Insisting, Notice, Report, excerpt
from aimgraph.document import Document
from aimgraph.formats.sdtm.sheets import is_workbook
from aimgraph.formats.sdtm.tables import Trial, with_trials
from aimgraph.model import Model, load_model
from aimgraph.model.extensions import extend, merge
from aimgraph.pipeline.memory_sources import DicomDataset, Readable, as_input, is_in_memory, name_of
from aimgraph.store import documents, extensions
from aimgraph.store.engine import batched
from aimgraph.store.folders import MARKER
from aimgraph.store.location import Located, Location, existing_store
from aimgraph.store.releases import Release, releases
from aimgraph.terminology.entries import Terminology
from aimgraph.terminology.readers import Paths, each_path, read_terminologies
from aimgraph.terminology.vocabulary import Vocabulary

Source = str | os.PathLike[str] | Document | Located | bytes | Readable | DicomDataset
Sources = Source | Iterable[Source]
_STORED_BATCH = 250


class Stored(NamedTuple):
    """Some of a store's documents, by the IRIs of their collections. With `parts`, only those are fetched."""

    location: Location
    roots: tuple[str, ...]
    parts: frozenset[str] | None = None


Item = Input | Trial | Stored | Document


@dataclass
class Listing:
    """The work that sources hold, with the model and the terminologies that go with it."""

    model: Model
    vocabulary: Vocabulary = field(default_factory=Vocabulary)
    items: list[Item] = field(default_factory=list)
    # Those of the vocabulary that were given as files.
    terminologies: list[Terminology] = field(default_factory=list)

    @property
    def size(self) -> int:
        return sum(map(weight, self.items))


def weight(item: Item) -> int:
    """About how many bytes of documents an item holds."""
    if isinstance(item, Input):
        return item.size * (30 if item.name.endswith(".gz") else 1)
    if isinstance(item, Trial):  # a row of a table becomes an annotation
        return 20 * sum(map(weight, item.inputs))
    return 2**22 if isinstance(item, Stored) else 2**12


def each_source(sources: Any) -> list[Source]:
    """Raises `UsageError` for what is neither a source nor a list of them."""
    is_many = isinstance(sources, Iterable) and not isinstance(sources, Mapping) and not _is_source(sources)
    listed = list(sources) if is_many else [sources]
    for source in listed:
        if not _is_source(source):
            kinds = "a path, a URL, a Document, a Corpus, bytes, an open binary file or a pydicom dataset"
            raise UsageError(f"a source is {kinds}, not the {type(source).__name__} {excerpt(source)}")
    return listed


def _is_source(source: object) -> bool:
    return isinstance(source, str | os.PathLike | Document) or is_in_memory(source) or isinstance(source, Located)


@contextmanager
def list_sources(sources: Sources, report: Report, terms: Paths = (), model: Paths = ()) -> Iterator[Listing]:
    """Everything is listed before anything is written. Stores stay open for reading until the block ends."""
    listing, loaded = Listing(load_model()), dict[str, Release]()
    with ExitStack() as stack:
        for source in each_source(sources):
            if isinstance(source, Document):
                listing.items.append(source)
                listing.model = merge(listing.model, source.root.uml.model.extensions)
            elif is_in_memory(source):
                _add_from_memory(listing, source, report)
            elif location := existing_store(source):
                engine = stack.enter_context(location.open())
                loaded.update({release.iri: release for release in releases(engine)})
                listing.model = merge(listing.model, [one.text for one in extensions.stored(engine)])
                roots = (root.value for root in documents.find(engine))
                listing.items += (Stored(location, tuple(batch)) for batch in batched(roots, _STORED_BATCH))
            else:
                assert isinstance(source, str | os.PathLike)
                _add_path(listing, os.fspath(source), report, set(), named=True)
        listing.items = with_trials(listing.items)
        listing.model = extend(listing.model, each_path(model))
        # An answer without a terminology that was asked for would be a wrong one, so a failure here stops everything.
        listing.terminologies = read_terminologies(terms, Insisting(report))
        listing.vocabulary = Vocabulary(loaded.values()).with_releases(listing.terminologies, report)
        yield listing


def _add_from_memory(listing: Listing, source: object, report: Report) -> None:
    try:
        _add_input(listing, as_input(source))
    except (ReadError, *IO_ERRORS) as error:
        report.fail(read_error(error, name_of(source)))


def _add_path(listing: Listing, path: str, report: Report, folders: set[tuple[int, int]], *, named: bool) -> None:
    name = printable(path)
    try:
        if path == "-":
            data = read_limited(sys.stdin.buffer)
            return _add_input(listing, Input("standard input", data, len(data), named))
        found = os.stat(path)  # noqa: PTH116 - pathlib would double the time that listing takes
        identity = found.st_dev, found.st_ino
        if stat.S_ISREG(found.st_mode):
            _add_input(listing, Input(name, path, found.st_size, named))
        elif stat.S_ISDIR(found.st_mode):
            if identity not in folders:  # a link may lead back up
                folders.add(identity)
                _add_folder(listing, path, report, folders)
        elif named:
            with Path(path).open("rb") as pipe:
                data = read_limited(pipe)
            _add_input(listing, Input(name, data, len(data), named))
        else:
            report.counts["skipped"] += 1
    except (ReadError, *IO_ERRORS) as error:
        report.fail(read_error(error, name))


def _add_folder(listing: Listing, path: str, report: Report, folders: set[tuple[int, int]]) -> None:
    entries = sorted(entry.path for entry in os.scandir(path))
    if Path(path, MARKER).exists():
        report.warn(Notice("nested-store", "a store inside a folder is not read; name it itself", printable(path)))
        return
    if not entries and len(folders) == 1:
        report.warn(Notice("nothing-read", "the folder is empty", printable(path)))
    for entry in entries:
        _add_path(listing, entry, report, folders, named=False)


def _add_input(listing: Listing, item: Input) -> None:
    """A zip file is opened here, so that workers share its members. One under another name is found by its reader."""
    is_archive = (item.named or item.name.lower().endswith(".zip")) and is_zip(item)
    members = zip_members(item) if is_archive and isinstance(item.origin, str) else [item]
    listing.items += [item] if is_workbook(members) else members
