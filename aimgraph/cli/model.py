"""Commands for the UML model."""

from pathlib import Path

import click

from aimgraph.cli import console, rows
from aimgraph.report import Report


@click.group()
def model() -> None:
    """Work with the UML model."""


@model.command()
@click.option("--output", "-o", "out", default=".", type=Path, metavar="DIR", help="Where to write. [default: here]")
@console.reported
def build(out: Path, report: Report) -> None:
    """Generate ontology/aim.ttl and shapes/aim.ttl from the model."""
    from aimgraph.model import load_model
    from aimgraph.model.build import generate
    from aimgraph.output import whole_file

    for name, text in generate(load_model()).items():
        with whole_file(out / name) as stream:
            stream.write(text.encode())
        click.echo(out / name)


@model.command("import-xmi")
@click.argument("file", type=Path)
@rows.output
@console.reported
def import_xmi(file: Path, out: str, report: Report) -> None:
    """Turn Enterprise Architect XMI 1.1 into a model file."""
    from aimgraph.model import xmi
    from aimgraph.output import whole_file

    content = xmi.import_xmi(file)
    rows.check_output(out, [str(file)])
    with whole_file(out) as stream:
        stream.write(xmi.dump(content).encode())
