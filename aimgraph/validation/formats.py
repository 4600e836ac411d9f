"""A validation report as text, JSON or Turtle. Results are written as they come, or wait on disk."""

import json
import sqlite3
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing

from aimgraph.base.namespaces import RULE, SH
from aimgraph.base.report import excerpt
from aimgraph.graph import ntriples as nt
from aimgraph.validation.results import COLUMNS, VIOLATION, Result

_EXAMPLES = 5


def as_text(results: Iterable[Result], *, everything: bool) -> Iterator[str]:
    """Lines that group the results by rule, violations first."""
    counts: Counter[tuple[bool, str, str]] = Counter()
    with closing(sqlite3.connect("")) as spool:
        spool.execute("CREATE TABLE line (rule, message, source, text)")
        for result in results:
            counts[result.severity != VIOLATION, result.rule, result.severity] += 1
            what = " ".join(filter(None, (result.field, "" if result.value is None else excerpt(result.value, 100))))
            text = ": ".join(filter(None, (result.source, result.place, result.entity, what))) or "all sources"
            spool.execute(
                "INSERT INTO line VALUES (?, ?, ?, ?)",
                (result.rule + result.severity, result.message, result.source, text),
            )
        spool.execute("CREATE INDEX by_rule ON line (rule, message)")
        for (_, rule, severity), count in sorted(counts.items()):
            key = rule + severity
            (files,) = spool.execute("SELECT count(DISTINCT source) FROM line WHERE rule = ?", (key,)).fetchone()
            yield f"{rule}: {_counted(count, severity)} in {files:,} file{'s' * (files > 1)}"
            query = "SELECT message, count(*) FROM line WHERE rule = ? GROUP BY message ORDER BY 2 DESC, 1 LIMIT ?"
            messages, shown = spool.execute(query, (key, -1 if everything else 2 * _EXAMPLES)).fetchall(), 0
            for message, _ in messages:
                yield f"  {message}"
                limit = -1 if everything else max(_EXAMPLES // len(messages), 1)
                query = "SELECT text FROM line WHERE rule = ? AND message = ? ORDER BY rowid LIMIT ?"
                for (text,) in spool.execute(query, (key, message, limit)):
                    shown += 1
                    yield f"    {text}"
            if count > shown:
                yield f"  and {count - shown:,} more (--verbose lists them)"
            yield ""
    totals: Counter[str] = Counter()
    for (_, _, severity), count in sorted(counts.items()):
        totals[severity] += count
    summary = ", ".join(_counted(count, severity) for severity, count in totals.items())
    yield (summary if VIOLATION in totals else ", ".join(filter(None, ("No violations", summary)))) + "."


def _counted(count: int, severity: str) -> str:
    if ":" in severity:
        return f"{count:,} of the severity <{severity}>"
    return f"{count:,} {severity}{'s' * (count > 1)}"


def as_json(results: Iterable[Result]) -> Iterator[str]:
    conforms, last = True, None
    yield '{"results": ['
    for result in results:
        conforms &= result.severity != VIOLATION
        if last:
            yield last + ","
        last = "  " + json.dumps(dict(zip(COLUMNS, result, strict=False)), ensure_ascii=False)
    yield from filter(None, [last])
    yield f'], "conforms": {json.dumps(conforms)}}}'


def as_turtle(results: Iterable[Result]) -> Iterator[str]:
    """A W3C validation report. There, a warning too makes `sh:conforms` false."""
    yield f"@prefix sh: <{SH}> ."
    yield "@prefix dcterms: <http://purl.org/dc/terms/> ."
    conforms = True
    for result in results:
        conforms, rule = False, f"<{RULE}{result.rule}>"
        component = result.component or rule
        pairs = {
            "sh:resultSeverity": f"<{result.severity}>" if ":" in result.severity else f"sh:{result.severity.title()}",
            "sh:focusNode": result.focus or nt.text(result.source),
            "sh:resultPath": result.path,
            "sh:value": result.term or (result.value and nt.text(result.value)),
            "sh:resultMessage": nt.text(result.message),
            "sh:sourceShape": result.shape or rule,
            "sh:sourceConstraintComponent": component
            if component.startswith("<")
            else f"sh:{component}ConstraintComponent",
            "dcterms:source": nt.text(": ".join(filter(None, (result.source, result.place)))),
        }
        yield ""
        yield "_:report sh:result [ a sh:ValidationResult"
        yield from (f"    ; {name} {term}" for name, term in pairs.items() if term)
        yield "] ."
    yield ""
    yield f"_:report a sh:ValidationReport ; sh:conforms {json.dumps(conforms)} ."
