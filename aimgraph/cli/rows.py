"""Options for where a command writes, and in which format."""

import sys
from pathlib import Path

import click

from aimgraph.base.errors import UsageError
from aimgraph.cli.console import Command
from aimgraph.cli.paths import WRITTEN

output = click.option("--output", "-o", "out", type=WRITTEN, default="-", metavar="OUT", help="Write to a file.")


def output_options(*formats: str) -> Command:
    def decorate(command: Command) -> Command:
        help_text = "[default: from OUT's extension; else table on a terminal, and csv in a pipe]"
        command = output(command)
        return click.option("--format", "form", type=click.Choice(formats), help=help_text)(command)

    return decorate


def choose_format(form: str | None, out: str) -> str:
    target = Path(out)
    if form == "parquet" and out == "-" and sys.stdout.isatty():
        raise UsageError("Parquet is not for a terminal; give -o FILE")
    if form:
        return form
    if out == "-":
        return "table" if sys.stdout.isatty() else "csv"
    option = next(p for p in click.get_current_context().command.params if p.name == "form")
    assert isinstance(option.type, click.Choice)
    if (suffix := target.suffix[1:].lower().replace("ttl", "turtle")) not in option.type.choices:
        endings = ", ".join(f".{one}".replace("turtle", "ttl") for one in option.type.choices if one != "table")
        raise UsageError(f"the name {out!r} does not say which format to write; end it in {endings}, or give --format")
    return suffix
