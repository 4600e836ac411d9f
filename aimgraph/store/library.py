"""The named queries, and binding parameters to any query.

A parameter is a variable with a `VALUES` clause of its own, which holds its default. So each file runs as it stands
on any engine, and a value is bound as an RDF term in that clause, never pasted among the query's own text.
"""

import datetime as dt
import math
import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from aimgraph.base.errors import UsageError
from aimgraph.base.namespaces import PREFIXES, XSD
from aimgraph.base.resources import FILES
from aimgraph.terminology.schemes import RADLEX, expand, is_public

_PARAMETER = re.compile(r"^# *(\w+) \((concept|number|text|date)\): *(.*)$", re.MULTILINE)
_SKIPPED = r"""\"\"\"(?s:.*?)\"\"\"|'''(?s:.*?)'''|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|<[^<>"{}\s]*>|\#[^\n]*"""
_TOKEN = (
    rf"(?i:PREFIX)\s+(?P<declared>[\w.-]*):\s*<(?P<stem>[^<>]*)>|{_SKIPPED}|[?$]\w+"
    r"|(?P<prefix>(?:[^\W\d_][\w.-]*)?):(?P<name>(?:[\w%-]|\\.|\.(?=\w))*)"
)


class Parameter(NamedTuple):
    kind: str
    description: str
    default: str


class Query(NamedTuple):
    text: str

    @property
    def question(self) -> str:
        """The comment that opens the file, up to its parameters."""
        opening = re.match(r"(#.*\n)*", self.text)
        lines = (
            line[1:].strip() for line in (opening[0] if opening else "").splitlines() if not _PARAMETER.match(line)
        )
        return " ".join(filter(None, lines))

    @property
    def parameters(self) -> dict[str, Parameter]:
        found = {}
        for name, kind, description in _PARAMETER.findall(self.text):
            clause = re.search(_values(name), masked(self.text))
            default = self.text[slice(*clause.span(1))].strip() if clause else ""
            found[name] = Parameter(kind, description, default.replace("UNDEF", ""))
        return found

    @property
    def needs_hierarchy(self) -> bool:
        return self.uses("isA") or self.uses("within")

    def uses(self, shortcut: str) -> bool:
        """Whether it names this `ag:` property."""
        without_comments = re.sub(r"(?m)^\s*#.*", "", self.text)
        return re.search(rf"(\bag:|aimgraph/ag#){shortcut}\b", without_comments) is not None

    def iris(self, prefixes: Mapping[str, str] = PREFIXES) -> list[str]:
        """Those that it names, in full or by a prefix. Its own declarations come before `prefixes`."""
        stems, found = dict(prefixes), []
        for token in re.finditer(_TOKEN, self.text):
            if token["stem"] is not None:
                stems[token["declared"]] = token["stem"]
            elif token["name"] and token["prefix"] in stems:
                found.append(stems[token["prefix"]] + token["name"].replace("\\", ""))
            elif token[0].startswith("<"):
                found.append(token[0][1:-1])
        return found

    def bind(self, values: Mapping[str, object], resolve: Callable[[str], list[str]]) -> str:
        """The query with these values. `resolve` gives the IRIs that the text for a concept names."""
        text, declared = self.text, self.parameters
        for name, value in values.items():
            bare = masked(text)
            if (declared and name not in declared) or not re.search(rf"[?$]{re.escape(name)}\b", bare):
                known = f"; it has {', '.join(declared)}" if declared else ""
                raise UsageError(f"the query has no parameter {name!r}{known}")
            kind = declared[name].kind if declared else ""
            if not kind and re.search(rf"\baim:code\s+[?$]{re.escape(name)}\b", bare):
                kind = "text"  # no concept could match there
            each = value if isinstance(value, list | tuple | set) else [value]
            terms = " ".join(dict.fromkeys(term for one in each for term in _terms(name, one, kind, resolve)))
            for start, end in reversed([clause.span(1) for clause in re.finditer(_values(name), bare)]) or ():
                text = f"{text[:start]} {terms} {text[end:]}"
            if not re.search(_values(name), bare):
                text = _with_values(text, bare, name, terms)
        return text


@cache
def library() -> dict[str, Query]:
    return {path.stem: Query(path.read_text("utf-8")) for path in sorted((FILES / "queries").glob("*.rq"))}


def find_query(given: str | Path) -> Query:
    """A query by its name, its file, or its own text."""
    if isinstance(given, str) and given in library():
        return library()[given]
    if isinstance(given, Path) or (given.lower().endswith((".rq", ".sparql")) and "{" not in given):
        from aimgraph.base.report import Log
        from aimgraph.base.text import to_utf8

        try:
            return Query(to_utf8(Path(given).read_bytes(), Log()).decode().replace("\r\n", "\n"))
        except OSError as error:
            raise UsageError(f"{given}: {error.strerror}") from None
    if re.fullmatch(r"[\w.-]*", given):
        raise UsageError(f"there is no query {given!r}; `aimgraph query --list` shows them")
    return Query(given)


def masked(text: str) -> str:
    """The text with its strings, IRIs and comments blanked, at the same positions."""
    return re.sub(_SKIPPED, lambda match: " " * len(match[0]), text)


def keyword(words: str) -> str:
    """A pattern for keywords in masked text."""
    return rf"(?i)(?<![\w?$:-])(?:{words})(?![\w:-])"


def without_services(text: str) -> str:
    """A query of the same syntax that calls no other endpoint, at the same positions."""
    for match in re.finditer(keyword(r"SERVICE(\s+SILENT)?"), masked(text)):
        text = text[: match.start()] + "GRAPH".ljust(len(match[0])) + text[match.end() :]
    return text


def _values(name: str) -> str:
    return rf"(?i:VALUES)\s+[?$]{re.escape(name)}\s*\{{([^{{}}]*)\}}"


def _with_values(text: str, bare: str, name: str, terms: str) -> str:
    """At the start of each group that uses the variable. A nested group and a subquery do not see the outer one's."""
    clause = f"VALUES ?{name} {{ {terms} }}"
    template = re.search(r"(?i)\bCONSTRUCT\s*\{[^}]*\}", bare)
    start = template.end() if template else 0
    if re.search(r"(?i)\bCONSTRUCT\s+WHERE", bare) or "{" not in bare[start:]:
        return f"{text}\n{clause}"
    group = re.compile(r"\{(?!\s*(?i:SELECT)\b)")
    opened, starts = [start], set()
    for token in re.finditer(rf"[{{}}]|[?$]{re.escape(name)}\b", bare):
        if token[0] == "{":
            opened.append(token.start())
        elif token[0] == "}":
            del opened[max(len(opened) - 1, 1) :]
        # Outside any group of patterns, the variable is that of the query's own WHERE, which comes next.
        elif own := group.search(bare, max(opened[-1], start)):
            starts.add(own.end())
    for position in sorted(starts, reverse=True):
        text = f"{text[:position]} {clause} {text[position:]}"
    return text


def _terms(name: str, value: object, kind: str, resolve: Callable[[str], list[str]]) -> list[str]:
    text = str(value).strip()
    if not kind and isinstance(value, str):
        is_literal = isinstance(value, _Quoted) or hasattr(value, "datatype")  # as rdflib's Literal has
        kind = "concept" if _names_a_term(text) and not is_literal else "text"
    elif not kind and isinstance(value, bool):
        return [str(ox.Literal(value))]
    try:
        if kind == "concept":
            return [str(ox.NamedNode(iri)) for iri in resolve(text)]
        if kind == "date" or isinstance(value, dt.date):
            return [str(ox.Literal(dt.date.fromisoformat(text[:10]).isoformat(), datatype=ox.NamedNode(XSD + "date")))]
        if kind == "text":
            return [str(ox.Literal(str(value)))]
        if math.isfinite(number := float(text)) and "_" not in text:
            return [str(ox.Literal(int(text) if re.fullmatch(r"[+-]?\d+", text) else number))]
    except UsageError as error:
        raise UsageError(f"{name}: {error}") from None
    except ValueError:
        pass
    raise UsageError(f"{name} takes a {kind or 'number'}{' as YYYY-MM-DD' * (kind == 'date')}, and {text!r} is not one")


def _names_a_term(text: str) -> bool:
    if text.startswith(("http://", "https://", "urn:", *(prefix + ":" for prefix in PREFIXES))):
        return True
    return bool(re.fullmatch(RADLEX.codes, text, re.IGNORECASE)) or is_public(expand(text) or "")


class _Quoted(str):
    """Text, whatever it looks like."""


def guess(text: str) -> object:
    """The value meant by text on a command line, for a query that does not say. Quotation marks keep it text."""
    if len(text) > 1 and text[0] == text[-1] == '"':
        return _Quoted(text[1:-1])
    if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d+)?", text):
        return float(text) if "." in text else int(text)
    try:
        return dt.date.fromisoformat(text) if re.fullmatch(r"\d{4}-\d\d-\d\d", text) else text
    except ValueError:
        return text
