"""Options and checks for where a command writes, and in which format."""

import sys
from collections.abc import Sequence
from pathlib import Path

import click

from aimgraph.cli.console import Command
from aimgraph.errors import UsageError

output = click.option("--output", "-o", "out", default="-", metavar="OUT", help="Write to a file.")


def output_options(*formats: str) -> Command:
    def decorate(command: Command) -> Command:
        help_text = "[default: from OUT's extension; else table on a terminal, and csv in a pipe]"
        command = output(command)
        return click.option("--format", "form", type=click.Choice(formats), help=help_text)(command)

    return decorate


def check_output(out: str, sources: Sequence[str]) -> None:
    """Refuse to replace an input. In an input folder that is an annotation, so an earlier table may be replaced."""
    target = Path(out).resolve()
    if out == "-" or not target.is_file():
        return
    from aimgraph.formats.detect import is_annotation
    from aimgraph.sources.listing import is_in_store, is_standard_input

    folders = [Path(source).resolve() for source in sources if Path(source).exists()]
    if (
        is_in_store(target)
        or ("-" in sources and is_standard_input(target))
        or any(target.samefile(one) or (target.is_relative_to(one) and is_annotation(target)) for one in folders)
    ):
        raise UsageError(f"{out} is one of the inputs, or lies in a store; choose another output")


def choose_format(form: str | None, out: str, sources: Sequence[str]) -> str:
    check_output(out, sources)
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
