"""A request and its reply, as they travel to and from a worker."""

import json
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple
from urllib.parse import urlencode

import jinja2
import pyoxigraph as ox

from aimgraph.base.errors import AimError
from aimgraph.base.namespaces import DATA, curie
from aimgraph.base.tabular import cell
from aimgraph.facts.sightings import Sighting
from aimgraph.images.archive import Archive
from aimgraph.pipeline.view import View
from aimgraph.store.folders import open_snapshot
from aimgraph.store.location import Folder
from aimgraph.store.releases import releases
from aimgraph.terminology.vocabulary import Vocabulary

_NODE = re.compile(re.escape(DATA) + r"([0-9a-f]{24})#(\w+)")


class RefusalError(AimError):
    def __init__(self, status: int, message: str) -> None:
        super().__init__(message)
        self.status = status


class Reply(NamedTuple):
    body: bytes
    media_type: str
    status: int = 200
    headers: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Means:
    """What a server has beside its store. Only workers that read images get the `archive`, which may be large."""

    can_write: bool = False
    has_images: bool = False
    templates: tuple[str, ...] = ()
    archive: Archive | None = None

    @property
    def can_draw(self) -> bool:
        return self.can_write and self.has_images


@dataclass
class Call:
    """`files` are those of a multipart body, each with its name. A worker adds the `means`."""

    store: Folder
    parameters: dict[str, list[str]]
    path: dict[str, str] = field(default_factory=dict)
    accept: str = ""
    body: bytes = b""
    files: list[tuple[str, bytes]] = field(default_factory=list)
    url: str = ""
    means: Means = Means()

    def get(self, name: str) -> str:
        return self.parameters.get(name, [""])[0]

    def number(self, name: str, default: int) -> int:
        if not re.fullmatch("[1-9][0-9]{0,8}", text := self.get(name) or str(default)):
            raise RefusalError(400, f"{name} takes a whole number from 1")
        return int(text)

    @contextmanager
    def view(self) -> Iterator[View]:
        with self.store.open() as engine:
            yield View(engine, Vocabulary(releases(engine)))

    @contextmanager
    def snapshot(self) -> Iterator[View]:
        """For work that may take long. It holds up no writer, and so nobody who waits behind one."""
        with open_snapshot(self.store.path, self.store.wait) as engine:
            yield View(engine, Vocabulary(releases(engine)))

    def page(self, name: str, status: int = 200, /, **values: Any) -> Reply:
        return page(name, status, means=self.means, **values)

    def root(self, view: View) -> ox.NamedNode:
        """The collection of the document that the path names."""
        iri = f"{DATA}{self.path['id']}#document"
        if not (_NODE.fullmatch(iri) and view.engine.ask(f"<{iri}> ag:digest ?digest")):
            raise RefusalError(404, "there is no such document")
        return ox.NamedNode(iri)


class Slice(NamedTuple):
    """One page of a list."""

    number: int
    last: int
    total: int
    members: Sequence[Any]


def paged(call: Call, every: Sequence[Any], size: int = 50) -> Slice:
    last = max(1, -(-len(every) // size))
    number = min(call.number("page", 1), last)
    return Slice(number, last, len(every), every[(number - 1) * size : number * size])


def as_json(content: object, status: int = 200) -> Reply:
    return Reply(json.dumps(content, default=cell).encode(), "application/json", status)


def download(body: bytes, media_type: str, name: str) -> Reply:
    """`name` is never a user's text."""
    return Reply(body, media_type, 200, (("Content-Disposition", f'attachment; filename="{name}"'),))


def document_id(iri: str) -> str:
    return iri.removeprefix(DATA).partition("#")[0]


def page_of(iri: object) -> str:
    """The page of the annotation that holds a node, or "" for any other value."""
    match = _NODE.fullmatch(str(getattr(iri, "value", iri)))
    return f"/annotation/{match[1]}/{match[2]}" if match else ""


def link(path: str, /, **parameters: object) -> str:
    return f"{path}?{urlencode({name: value for name, value in parameters.items() if value}, doseq=True)}".rstrip("?")


def place_of(sighting: Sighting) -> str:
    """How a path names an annotation."""
    return f"{sighting.facts.key}/{sighting.annotation.node}"


def as_a_name(written: str) -> str:
    """DICOM's Doe^John^^Dr as Dr John Doe, with any spelling in another script after it."""
    if "^" not in written:
        return written
    spellings = []
    for group in written.split("="):
        family, given, middle, prefix, *suffixes = [*group.split("^"), "", "", ""][: max(4, group.count("^") + 1)]
        spellings.append(" ".join(filter(None, map(str.strip, (prefix, given, middle, family, *suffixes)))))
    return " / ".join(filter(None, spellings))


def page(name: str, status: int = 200, /, **values: Any) -> Reply:
    return Reply(rendered(name, **values).encode(), "text/html", status)


def rendered(name: str, /, **values: Any) -> str:
    return _templates().get_template(f"{name}.html").render(values)


@cache
def _templates() -> jinja2.Environment:
    made = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: "" if value is None else value,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.globals.update(link=link, page_of=page_of, place_of=place_of, curie=curie, means=Means())
    made.filters.update(person=as_a_name)
    return made
