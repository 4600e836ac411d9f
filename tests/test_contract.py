"""What programs rely on. A line of the snapshot may never change or go; a new one is added on purpose."""

import inspect
from pathlib import Path

import click
import rdflib

import aimgraph
from aimgraph.analysis import masks
from aimgraph.analysis.codes import Use
from aimgraph.base.namespaces import PREFIXES
from aimgraph.cli import main
from aimgraph.formats.targets import TARGETS
from aimgraph.server.app import Settings, routes
from aimgraph.store.library import library
from aimgraph.validation.results import COLUMNS
from support import ROOT, TRIAL

SNAPSHOT = ROOT / "tests/fixtures/contract.txt"
INTERNAL = (
    "has_meaning_in_code_system",
    "QueryResult.__init__",
    "Report.extend",
    "grouped_warnings",
    "/image/",
    "/viewer/",
    "recist.png",
)


def signature(name, function):
    for position, one in enumerate(inspect.signature(function).parameters.values()):
        place = "keyword" if one.kind is one.KEYWORD_ONLY else f"{one.kind.description} {position}"
        yield f"python {name}({one.name}{'' if one.default is one.empty else f'={one.default!r}'}): {place}"


def python():
    public = {name: getattr(aimgraph, name) for name in aimgraph.__all__}
    public |= {f"aim.{name}": value for name, value in vars(aimgraph.aim).items() if inspect.isfunction(value)}
    public |= {f"aim.{name}": value for name, value in vars(aimgraph.aim).items() if isinstance(value, aimgraph.Code)}
    for name, value in public.items():
        yield f"python {name}"
        if inspect.isfunction(value):
            yield from signature(name, value)
        elif inspect.isclass(value) and issubclass(value, Exception):
            yield from (f"python {name} is a {base.__name__}" for base in value.__bases__)
        elif inspect.isclass(value):
            for member, inner in vars(value).items():
                if not member.startswith("_") or member == "__init__":
                    yield f"python {name}.{member}"
                    yield from signature(f"{name}.{member}", inner) if inspect.isfunction(inner) else ()


def commands(name="aimgraph", command=main):
    yield f"command {name}"
    for one in command.params:
        for spelling in one.opts:
            yield f"command {name} {spelling}"
            yield from (
                f"command {name} {spelling} {choice}"
                for choice in (one.type.choices if isinstance(one.type, click.Choice) else ())
            )
    for inner, subcommand in getattr(command, "commands", {}).items():
        yield from commands(f"{name} {inner}", subcommand)
    yield from (f"format {target}" for target in TARGETS)


def answers():
    corpus = aimgraph.Corpus()
    corpus.load(TRIAL / "DEMO-1-visit1-readerA.xml")
    for name, query in library().items():
        yield from (f"query {name} takes {parameter}" for parameter in query.parameters)
        yield from (f"query {name} gives {column}" for column in corpus.query(name).columns)
    for name in ("measurements", "findings", "markups", "features"):
        yield from (f"table {name} gives {column}" for column in aimgraph.table(name, corpus))
    for name in ("measurements", "markups"):
        columns = aimgraph.table(name, corpus, images=ROOT / "queries", report=aimgraph.Report())
        yield from (f"table {name} with images gives {column}" for column in columns)
    yield from (f"masks gives {column}" for column in masks.COLUMNS)
    yield from (f"recist gives {column}" for column in aimgraph.recist(corpus))
    yield from (f"recist by patient gives {column}" for column in aimgraph.recist(corpus, by="patient"))
    yield from (f"info gives {key}" for key in corpus.info())
    (document,) = corpus.documents()
    for one in (document, aimgraph.Report(), corpus.query("patients"), aimgraph.validate(document)):
        yield from (f"python {type(one).__name__}.{name}" for name in vars(one) if not name.startswith("_"))
    yield from (f"validate gives {key}" for key in COLUMNS)
    yield from (f"terms report gives {column}" for column in Use._fields)
    yield f"identity {next(iter(corpus.query('SELECT * { ?document ag:digest ?digest }')))}"


def vocabulary():
    yield from (f"prefix {prefix} {stem}" for prefix, stem in PREFIXES.items())
    for name in ("aim", "ag"):
        terms = rdflib.Graph().parse(ROOT / f"ontology/{name}.ttl").subjects()
        yield from (
            f"term {name}:{term.removeprefix(PREFIXES[name])}" for term in terms if term.startswith(PREFIXES[name])
        )


def contract():
    served = routes(Settings(Path(), "", 0, (), None, False, 1, ""), {}).routes
    paths = (
        f"route {method} {one.path}" for one in served for method in getattr(one, "methods", ()) if method != "HEAD"
    )
    every = {*python(), *commands(), *answers(), *vocabulary(), *paths}
    return {line for line in every if not any(name in line for name in INTERNAL)}


def test_the_contract_holds():
    promised, offered = set(SNAPSHOT.read_text().splitlines()), contract()
    assert promised - offered == set(), "programs rely on these"
    assert offered - promised == set(), f"add these to {SNAPSHOT.name}, if they are meant to last"
